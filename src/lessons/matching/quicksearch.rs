//! Quicksearch: the shift table being written, and the letter past the window deciding each jump.

use super::skipping::{Rule, Skipping};
use crate::algorithms::Symbol;
use crate::algorithms::matching::shift_table::{Event, ShiftTable};
use crate::algorithms::matching::{Matches, Until, quicksearch};
use crate::lessons::{About, Notes, Pseudocode};
use crate::text::{Sentence, sentence};
use crate::trace::{Sink, Traced};

pub type Quicksearch = Skipping<PastTheWindow>;

pub struct PastTheWindow;

impl Rule for PastTheWindow {
    const ABOUT: About = super::about("quicksearch", "CADA ADABABCADABCABADACADADA");
    const TABLE_CODE: Pseudocode = Pseudocode("quicksearch-table");
    const SEARCH_CODE: Pseudocode = Pseudocode("quicksearch-search");
    const READS_LAST_LETTER: bool = false;

    fn search(
        until: Until,
        pattern: &[Symbol],
        text: &[Symbol],
        trace: &mut impl Sink<Event>,
    ) -> Traced<(ShiftTable, Matches)> {
        quicksearch::search_until(until, pattern, text, trace)
    }

    fn intro_sentence(pattern: String) -> Sentence {
        sentence!("quicksearch-intro", pattern)
    }

    fn table_begun_sentence(shift: u32) -> Sentence {
        sentence!("quicksearch-table-begun", shift)
    }

    fn search_begun_sentence() -> Sentence {
        sentence!("quicksearch-search-begun")
    }

    fn deciding_sentence(letter: String) -> Sentence {
        sentence!("quicksearch-deciding", letter)
    }

    fn deciding_term() -> Sentence {
        sentence!("term-past-the-window")
    }

    fn notes(example: Sentence) -> Notes {
        Notes {
            idea: sentence!("quicksearch-idea"),
            example,
            why_it_is_right: sentence!("skipping-why"),
            cost: sentence!("quicksearch-analysis"),
            uses: sentence!("skipping-uses"),
            other_books: sentence!("quicksearch-books"),
        }
    }

    fn exercise_sentence(pattern: String) -> Sentence {
        sentence!("state-quicksearch", pattern)
    }
}

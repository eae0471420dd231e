//! Horspool: the shift table being written, and the window's last letter deciding each jump.

use super::skipping::{Rule, Skipping};
use crate::algorithms::Symbol;
use crate::algorithms::matching::shift_table::{Event, ShiftTable};
use crate::algorithms::matching::{Matches, Until, horspool};
use crate::lessons::{About, Notes, Pseudocode};
use crate::text::{Sentence, sentence};
use crate::trace::{Sink, Traced};

pub type Horspool = Skipping<LastLetter>;

pub struct LastLetter;

impl Rule for LastLetter {
    const ABOUT: About = super::about("horspool", super::GENE_EXAMPLE);
    const TABLE_CODE: Pseudocode = Pseudocode("horspool-table");
    const SEARCH_CODE: Pseudocode = Pseudocode("horspool-search");
    const READS_LAST_LETTER: bool = true;

    fn search(
        until: Until,
        pattern: &[Symbol],
        text: &[Symbol],
        trace: &mut impl Sink<Event>,
    ) -> Traced<(ShiftTable, Matches)> {
        horspool::search_until(until, pattern, text, trace)
    }

    fn intro_sentence(pattern: String) -> Sentence {
        sentence!("horspool-intro", pattern)
    }

    fn table_begun_sentence(shift: u32) -> Sentence {
        sentence!("horspool-table-begun", shift)
    }

    fn search_begun_sentence() -> Sentence {
        sentence!("horspool-search-begun")
    }

    fn deciding_sentence(letter: String) -> Sentence {
        sentence!("horspool-deciding", letter)
    }

    fn deciding_term() -> Sentence {
        sentence!("term-last-of-the-window")
    }

    fn notes(example: Sentence) -> Notes {
        Notes {
            idea: sentence!("horspool-idea"),
            example,
            why_it_is_right: sentence!("skipping-why"),
            cost: sentence!("horspool-analysis"),
            uses: sentence!("skipping-uses"),
            other_books: sentence!("horspool-books"),
        }
    }

    fn exercise_sentence(pattern: String) -> Sentence {
        sentence!("state-horspool", pattern)
    }
}

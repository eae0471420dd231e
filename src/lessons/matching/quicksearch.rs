//! Quicksearch: the shift table being written, and the letter past the window deciding each jump.

use super::skipping::{Rule, Skipping};
use crate::algorithms::Symbol;
use crate::algorithms::matching::shift_table::{Event, ShiftTable};
use crate::algorithms::matching::{Matches, quicksearch};
use crate::lessons::About;
use crate::trace::{Sink, Traced};
use crate::words::{Sentence, tell};

pub type Quicksearch = Skipping<PastTheWindow>;

pub struct PastTheWindow;

impl Rule for PastTheWindow {
    const ABOUT: About = super::about("quicksearch", "CADA ADABABCADABCABADACADADA");
    const LISTINGS: [&'static str; 2] = ["quicksearch-table", "quicksearch-search"];
    const READS_LAST_LETTER: bool = false;

    fn search(pattern: &[Symbol], text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<(ShiftTable, Matches)> {
        quicksearch::search(pattern, text, trace)
    }

    fn tell_intro(pattern: String) -> Sentence {
        tell!("quicksearch-intro", pattern)
    }

    fn tell_table_begun(shift: u32) -> Sentence {
        tell!("quicksearch-table-begun", shift)
    }

    fn tell_search_begun() -> Sentence {
        tell!("quicksearch-search-begun")
    }

    fn tell_deciding(letter: String) -> Sentence {
        tell!("quicksearch-deciding", letter)
    }
}

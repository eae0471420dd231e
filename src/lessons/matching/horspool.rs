//! Horspool: the shift table being written, and the window's last letter deciding each jump.

use super::skipping::{Rule, Skipping};
use crate::algorithms::Symbol;
use crate::algorithms::matching::shift_table::{Event, ShiftTable};
use crate::algorithms::matching::{Matches, horspool};
use crate::lessons::About;
use crate::trace::{Sink, Traced};
use crate::words::{Sentence, tell};

pub type Horspool = Skipping<LastLetter>;

pub struct LastLetter;

impl Rule for LastLetter {
    const ABOUT: About = super::about("horspool", super::GENE_EXAMPLE);
    const LISTINGS: [&'static str; 2] = ["horspool-table", "horspool-search"];
    const READS_LAST_LETTER: bool = true;

    fn search(pattern: &[Symbol], text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<(ShiftTable, Matches)> {
        horspool::search(pattern, text, trace)
    }

    fn tell_intro(pattern: String) -> Sentence {
        tell!("horspool-intro", pattern)
    }

    fn tell_table_begun(shift: u32) -> Sentence {
        tell!("horspool-table-begun", shift)
    }

    fn tell_search_begun() -> Sentence {
        tell!("horspool-search-begun")
    }

    fn tell_deciding(letter: String) -> Sentence {
        tell!("horspool-deciding", letter)
    }
}

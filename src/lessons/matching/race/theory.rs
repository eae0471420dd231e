//! The race's problem and its notes.

use super::RaceLesson;
use crate::board::Mark;
use crate::lessons::{Introduction, Notes, Theory};
use crate::text::sentence;

impl Theory for RaceLesson {
    fn introduction(&self) -> Introduction {
        let terms = [
            sentence!("term-one-comparison"),
            sentence!("term-lane"),
            sentence!("term-brute-force-and-kmp"),
            sentence!("term-jumpers"),
        ];
        self.search
            .introduction(terms, &[Mark::Matched, Mark::Mismatched])
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("compare-search-idea"),
            example: self.result_sentence(),
            why_it_is_right: sentence!("compare-search-why"),
            cost: sentence!("compare-search-analysis"),
            uses: sentence!("compare-search-uses"),
            other_books: sentence!("compare-search-books"),
        }
    }
}

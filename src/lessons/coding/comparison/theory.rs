//! The comparison's problem and its notes.

use super::Comparison;
use crate::lessons::coding::{fixed_length_term, given_text};
use crate::lessons::{Introduction, Notes, Theory};
use crate::text::sentence;

impl Theory for Comparison {
    fn introduction(&self) -> Introduction {
        Introduction {
            task: sentence!("problem-compare-codes"),
            given: vec![given_text(&self.alphabet, &self.text)],
            terms: vec![
                fixed_length_term(&self.alphabet),
                sentence!("term-huffman"),
                sentence!("term-dictionary-codes"),
                sentence!("term-entropy"),
                sentence!("term-code-table"),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("compare-codes-idea"),
            example: self.result_sentence(),
            why_it_is_right: sentence!("compare-codes-why"),
            cost: sentence!("compare-codes-analysis"),
            uses: sentence!("compare-codes-uses"),
            other_books: sentence!("compare-codes-books"),
        }
    }
}

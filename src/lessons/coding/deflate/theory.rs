//! DEFLATE's problem and its notes, both ways.

use super::lesson::DeflateLesson;
use super::names;
use crate::lessons::{Introduction, Notes, Theory};
use crate::text::{abridged, grouped, sentence};

const MOST_BYTES_GIVEN: usize = 12;

impl Theory for DeflateLesson {
    fn introduction(&self) -> Introduction {
        let (task, given) = if self.is_encoder {
            let given = sentence!(
                "given-bytes",
                count = grouped(self.text.len()),
                text = names::quote_text(&self.text)
            );
            (sentence!("problem-deflate"), given)
        } else {
            let bytes = abridged(
                self.archive.bytes.iter().map(|&byte| names::hex(byte)),
                MOST_BYTES_GIVEN,
                " ",
            );
            (
                sentence!("problem-inflate"),
                sentence!("given-compressed", bytes),
            )
        };
        Introduction {
            task,
            given: vec![given],
            terms: vec![
                sentence!("term-literal"),
                sentence!("term-deflate-repeat"),
                sentence!("term-deflate-symbol"),
                sentence!("term-extra-bits"),
                sentence!("term-block"),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("deflate-idea"),
            example: self.result_sentence(),
            why_it_is_right: sentence!("deflate-why"),
            cost: sentence!("deflate-analysis"),
            uses: sentence!("deflate-uses"),
            other_books: sentence!("deflate-books"),
        }
    }
}

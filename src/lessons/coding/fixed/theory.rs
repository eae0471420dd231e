//! The fixed-length code's problem and its notes.

use super::lesson::FixedLesson;
use crate::lessons::coding::given_text;
use crate::lessons::coding::sums::{at_fixed_length, product};
use crate::lessons::{Introduction, Notes, Theory};
use crate::text::sentence;

impl Theory for FixedLesson {
    fn introduction(&self) -> Introduction {
        let mut terms = vec![
            sentence!("term-alphabet", d = self.symbols.len()),
            sentence!("term-code-word"),
            sentence!("term-width"),
        ];
        terms.push(if self.is_ascii {
            sentence!("term-ascii")
        } else {
            sentence!("term-lg")
        });
        Introduction {
            task: sentence!("problem-fixed"),
            given: vec![given_text(&self.coding.alphabet, &self.coding.text)],
            terms,
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let n = self.coding.text.len();
        Notes {
            idea: sentence!("fixed-idea"),
            example: sentence!(
                "fixed-example",
                d = self.symbols.len(),
                own = at_fixed_length(&self.coding.alphabet, n),
                ascii = product(n, 8)
            ),
            why_it_is_right: sentence!("fixed-why"),
            cost: sentence!("fixed-analysis"),
            uses: sentence!("fixed-uses"),
            other_books: sentence!("fixed-books"),
        }
    }
}

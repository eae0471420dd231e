//! What the matchers' introductions and notes share.

use super::Search;
use crate::algorithms::matching::Until;
use crate::board::Mark;
use crate::lessons::Introduction;
use crate::text::{Sentence, grouped, sentence};

/// The marks of a matcher that shows the whole pattern in each row.
pub const WINDOW_MARKS: &[Mark] = &[Mark::Matched, Mark::Mismatched, Mark::Untouched];

impl Search {
    pub(super) fn given_pattern(&self) -> Sentence {
        sentence!(
            "given-pattern",
            m = self.pattern.len(),
            pattern = self.alphabet.quote_text(&self.pattern)
        )
    }

    /// The problem of every matcher, and after its terms the matcher's own.
    pub(super) fn introduction(
        &self,
        own_terms: impl IntoIterator<Item = Sentence>,
        marks: &'static [Mark],
    ) -> Introduction {
        let text = sentence!(
            "given-text",
            n = grouped(self.text.len()),
            text = self.alphabet.quote_text(&self.text)
        );
        let mut terms = vec![sentence!("term-shift"), sentence!("term-valid-shift")];
        terms.extend(own_terms);
        Introduction {
            task: sentence!("problem-matching", first = self.until == Until::FirstMatch),
            given: vec![self.given_pattern(), text],
            terms,
            marks,
        }
    }

    /// What a search took, beside the most that any could.
    pub(super) fn cost_example(&self, comparisons: usize) -> Sentence {
        sentence!(
            "example-of-matching",
            shifts = grouped(self.possible_shifts()),
            m = self.pattern.len(),
            bound = grouped(self.worst_case()),
            count = grouped(comparisons)
        )
    }
}

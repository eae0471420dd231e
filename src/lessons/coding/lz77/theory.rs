//! LZ77's problem, its variables and its notes, both ways.

use super::Now;
use super::lesson::Lz77Lesson;
use crate::lessons::coding::{fixed_length_term, given_text};
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{abridged, sentence};

pub const MOST_TRIPLES_GIVEN: usize = 12;

impl Theory for Lz77Lesson {
    fn introduction(&self) -> Introduction {
        let [offset, length, symbol] = self.field_widths();
        let mut terms = vec![
            sentence!("term-triple"),
            sentence!(
                "term-triple-bits",
                offset,
                length,
                symbol,
                furthest = self.largest.offset,
                longest = self.largest.length
            ),
            fixed_length_term(&self.alphabet),
        ];
        let Some(limits) = self.limits else {
            let given = sentence!(
                "given-triples",
                triples = abridged(&self.first_triples, MOST_TRIPLES_GIVEN, " ")
            );
            return Introduction {
                task: sentence!("problem-lz77-decode"),
                given: vec![given],
                terms,
                marks: &[],
            };
        };
        terms.splice(
            1..1,
            [
                sentence!("term-lz77-window", window = limits.window),
                sentence!("term-lookahead", lookahead = limits.lookahead),
            ],
        );
        Introduction {
            task: sentence!("problem-lz77"),
            given: vec![given_text(&self.alphabet, &self.text)],
            terms,
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let longest = sentence!(
            "lz77-example",
            length = self.largest.length,
            offset = self.largest.offset
        );
        Notes {
            idea: sentence!("lz77-idea"),
            example: longest.then(self.size_sentence()),
            why_it_is_right: sentence!("lz77-why"),
            cost: sentence!("lz77-analysis"),
            uses: sentence!("lz77-uses"),
            other_books: sentence!("lz77-books"),
        }
    }
}

impl Lz77Lesson {
    pub(super) fn values(&self, now: Now<'_>) -> Variables {
        let triple = self.current_triple(now);
        let triple = triple.as_ref();
        let start = triple.map_or(self.covered_by(self.steps.count_to(now.step)), |triple| {
            triple.copy.start
        });
        let symbol = triple.and_then(|triple| self.text.get(triple.copy.end));
        Variables::default()
            .with("i", start + self.origin)
            .with("n", self.text.len())
            .maybe("off", triple.map(|triple| triple.offset))
            .maybe("len", triple.map(|triple| triple.copy.len()))
            .maybe("c", symbol.map(|&symbol| self.alphabet.show(symbol)))
    }
}

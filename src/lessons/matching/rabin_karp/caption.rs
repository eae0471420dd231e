//! What each step of Rabin–Karp says.

use super::rolling::Roll;
use super::{Now, RabinKarpLesson};
use crate::algorithms::Symbol;
use crate::algorithms::matching::rabin_karp::Event;
use crate::algorithms::matching::window;
use crate::lessons::matching::alignments::{Alignments, Comparison};
use crate::lessons::matching::window::{Start, compared_sentence};
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, glyphs, sentence};

const HASH: Pseudocode = Pseudocode("rabin-karp-hash");
const SEARCH: Pseudocode = Pseudocode("rabin-karp-search");

impl RabinKarpLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let search = self.search();
        let Some(event) = now.event else {
            return HASH.line(
                "start",
                sentence!("rabin-karp-intro", pattern = search.quote_pattern()),
            );
        };
        match event {
            Event::HashBegun => HASH.line(
                "start",
                sentence!(
                    "rabin-karp-begun",
                    radix = self.radix,
                    modulus = self.modulus
                ),
            ),
            Event::Hashed { j, hash } => {
                let j = j as usize;
                let sum = self.sum(self.prefix_hashes[j], search.pattern[j], hash);
                HASH.line(
                    "append",
                    sentence!("rabin-karp-hashed", letter = search.pattern_at(j), sum),
                )
            }
            Event::Rolled { shift: 0, hash } => {
                let first = sentence!("rabin-karp-first", hash);
                SEARCH.line("first", first.then(self.verdict_sentence(hash)))
            }
            Event::Rolled { shift, hash } => {
                let rolled = self.rolled_sentence(now, shift as usize, hash);
                SEARCH.line("roll", rolled.then(self.verdict_sentence(hash)))
            }
            Event::Spurious { shift } => {
                SEARCH.line("spurious", sentence!("rabin-karp-spurious", shift))
            }
            Event::Window(event) => self.explain_window(event),
        }
    }

    fn explain_window(&self, event: window::Event) -> Caption {
        let Alignments {
            search, matches, ..
        } = &self.alignments;
        match event {
            window::Event::SearchBegun => SEARCH.line(
                "start",
                sentence!(
                    "rabin-karp-search-begun",
                    hash = self.pattern_hash(),
                    weight = self.weight_sum()
                ),
            ),
            window::Event::Compared { i, j, equal } => {
                let comparison = Comparison::new(i, j, equal);
                SEARCH.line(
                    "compare",
                    compared_sentence(search, comparison, Start::Left),
                )
            }
            window::Event::Found { shift } => SEARCH.line("found", search.found_sentence(shift)),
            window::Event::Finished => {
                let cost = sentence!(
                    "rabin-karp-cost",
                    spurious = self.spurious.len(),
                    count = matches.comparisons(),
                    bound = search.worst_case()
                );
                search.last_caption(SEARCH, matches, cost)
            }
        }
    }

    /// `(3×10 + 1) mod 13 = 5`
    fn sum(&self, before: u32, added: Symbol, hash: u32) -> String {
        let radix = self.radix;
        let digit = added.index();
        let sum = format!("({before}×{radix} + {digit}) mod {} = {hash}", self.modulus);
        glyphs(&sum).into_owned()
    }

    fn rolled_sentence(&self, now: Now<'_>, shift: usize, hash: u32) -> Sentence {
        let Roll {
            old_hash,
            dropped,
            added,
        } = self
            .roll_to(now, shift)
            .expect("only the first window is not rolled to");
        let rest = i128::from(old_hash) - dropped as i128 * i128::from(self.weight);
        let rolled = sentence!("rabin-karp-rolled", shift, dropped, added, hash);
        if rest * (self.radix as i128) + (added as i128) < 0 {
            rolled.then(sentence!("rabin-karp-negative"))
        } else {
            rolled
        }
    }

    fn verdict_sentence(&self, hash: u32) -> Sentence {
        let wanted = self.pattern_hash();
        sentence!("rabin-karp-verdict", hit = hash == wanted, hash = wanted)
    }
}

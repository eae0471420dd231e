//! What each step of Rabin–Karp says.

use super::RabinKarpLesson;
use crate::algorithms::matching::rabin_karp::Event;
use crate::algorithms::matching::window::Event as Window;
use crate::lessons::Caption;
use crate::lessons::matching::window;
use crate::words::{Sentence, own, tell};

impl RabinKarpLesson {
    pub(super) fn explain(&self, step: usize) -> Caption {
        let (search, radix, modulus) = (&self.grid.search, self.radix(), self.modulus);
        let hashing = |line, sentence| Caption::new("rabin-karp-hash", line, sentence);
        let searching = |line, sentence| Caption::new("rabin-karp-search", line, sentence);
        match self.grid.trace.at(step) {
            None => hashing("start", tell!("rabin-karp-intro", pattern = search.quote_pattern(search.pattern.len()))),
            Some(Event::HashBegun) => hashing("start", tell!("rabin-karp-begun", radix, modulus)),
            Some(Event::Hashed { j, hash }) => {
                let j = j as usize;
                let sum = self.sum(self.prefix_hash(j), search.pattern[j].index(), hash);
                hashing("append", tell!("rabin-karp-hashed", letter = search.pattern_at(j), sum))
            }
            Some(Event::Rolled { shift, hash }) => {
                searching(if shift == 0 { "start" } else { "roll" }, self.tell_roll(shift as usize, hash))
            }
            Some(Event::Spurious { shift }) => searching("spurious", tell!("rabin-karp-spurious", shift)),
            Some(Event::Window(event)) => match event {
                Window::SearchBegun => searching("start", tell!("rabin-karp-search-begun", hash = self.wanted())),
                Window::Compared { i, j, equal } => {
                    searching("compare", window::tell_compared(search, i, j, equal, j as usize + usize::from(equal)))
                }
                Window::Found { shift } => searching("found", search.tell_found(shift as usize)),
                Window::Finished => {
                    let (spurious, count) = (self.spurious.len(), self.grid.matches.comparisons());
                    let cost = tell!("rabin-karp-cost", spurious, count, bound = window::bound(search));
                    searching("loop", search.tell_result(&self.grid.matches, cost))
                }
            },
        }
    }

    /// `(3×10 + 1) mod 13 = 5`
    fn sum(&self, before: impl std::fmt::Display, digit: usize, hash: u32) -> String {
        own(&format!("({before}×{} + {digit}) mod {} = {hash}", self.radix(), self.modulus)).into_owned()
    }

    fn tell_roll(&self, shift: usize, hash: u32) -> Sentence {
        let search = &self.grid.search;
        let update = match shift.checked_sub(1) {
            None => tell!("rabin-karp-first", hash),
            Some(before) => {
                let [dropped, added] = [before, before + search.pattern.len()].map(|i| search.text[i].index());
                let rest = format!("({} − {dropped}×{})", self.window_hash(before), self.weight);
                tell!("rabin-karp-rolled", shift, sum = self.sum(rest, added, hash))
            }
        };
        update.then(tell!("rabin-karp-verdict", hit = hash == self.wanted(), hash = self.wanted()))
    }
}

//! What each step of finding borders says.

use super::{BordersLesson, Now, followed_from, write_set};
use crate::algorithms::matching::borders::Event;
use crate::lessons::{Caption, Pseudocode};
use crate::text::sentence;

const SLIDE: Pseudocode = Pseudocode("borders-slide");
const CHAIN: Pseudocode = Pseudocode("borders-chain");

impl BordersLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let search = &self.search;
        let Some(event) = now.event else {
            return SLIDE.line("prefix", sentence!("borders-intro"));
        };
        match event {
            Event::PrefixBegun { j } => {
                let prefix = search.quote_prefix(j as usize);
                SLIDE.line("prefix", sentence!("borders-prefix", j, prefix))
            }
            Event::Slid { h, matched } => {
                let j = self.prefix_length(now);
                let start = search.quote_prefix(h as usize);
                if h == 0 {
                    SLIDE.line("add", sentence!("borders-empty", j))
                } else if matched == h {
                    SLIDE.line("add", sentence!("borders-found", start, h, j))
                } else {
                    let end = search.alphabet.quote(&search.pattern[j - h as usize..j]);
                    SLIDE.line("compare", sentence!("borders-differs", start, end, h))
                }
            }
            Event::Collected { j } => {
                let set = self.named_set(j as usize);
                let entry = self.next_entry(j as usize);
                SLIDE.line("max", sentence!("borders-collected", set, entry))
            }
            Event::ChainsBegun => CHAIN.line("start", sentence!("borders-chains-begun")),
            Event::Followed { j, h } => {
                let from = followed_from(now, j);
                let followed = sentence!(
                    "borders-followed",
                    prefix = search.quote_prefix(from),
                    first = from == j as usize,
                    h,
                    entry = self.next_entry(from)
                );
                let sequel = if h == 0 {
                    sentence!("borders-chain-ends", set = self.named_set(j as usize))
                } else {
                    sentence!("borders-chain-goes-on", h, j)
                };
                CHAIN.line("follow", followed.then(sequel))
            }
            Event::Finished => {
                let slides = self.slides.len();
                CHAIN.line(
                    "loop",
                    sentence!("borders-finished", slides, m = search.pattern.len()),
                )
            }
        }
    }

    /// `H(5) = {3, 1, 0}`
    fn named_set(&self, j: usize) -> String {
        format!("H({j}) = {}", write_set(&self.solution.sets[j - 1]))
    }

    /// `next(5) = 3`
    fn next_entry(&self, j: usize) -> String {
        format!("next({j}) = {}", self.solution.next[j - 1])
    }
}

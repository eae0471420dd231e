//! The steps that every shift-by-shift matcher shares.

use super::Search;
use super::alignments::{Sighted, Sighting};
use crate::algorithms::matching::Matches;
use crate::algorithms::matching::window::Event;
use crate::trace::Beat;
use crate::words::{Sentence, tell};

impl Sighted for Event {
    fn sighting(self) -> Option<Sighting> {
        match self {
            Self::Compared { i, j, equal } => Some(Sighting::compared(i, j, equal)),
            Self::Found { shift } => Some(Sighting::found(shift)),
            Self::SearchBegun | Self::Finished => None,
        }
    }
}

/// For a matcher whose rows end with a step of its own, such as a jump.
pub fn beat(event: Event) -> Beat {
    match event {
        Event::SearchBegun => Beat::phase("search"),
        Event::Compared { .. } => Beat::STEP,
        Event::Found { .. } => Beat::STEP.landmark(),
        Event::Finished => Beat::ROW,
    }
}

/// `matched` counts the letters that match at this shift, with this one if it does.
pub fn tell_compared(search: &Search, i: u32, j: u32, equal: bool, matched: usize) -> Sentence {
    let (text, pattern) = (search.text_at(i as usize), search.pattern_at(j as usize));
    match equal {
        true => tell!("window-matched", text, pattern, shift = i - j, count = matched, m = search.pattern.len()),
        false => tell!("window-mismatched", text, pattern, shift = i - j, count = matched + 1),
    }
}

/// The last sentence of a matcher that jumps.
pub fn tell_jumps_cost(search: &Search, matches: &Matches) -> Sentence {
    let cost = tell!("skipping-cost", count = matches.comparisons(), n = search.text.len(), bound = bound(search));
    search.tell_result(matches, cost)
}

/// The worst case of comparing every window in full.
pub fn bound(search: &Search) -> usize {
    (search.text.len() + 1).saturating_sub(search.pattern.len()) * search.pattern.len()
}

//! The steps that every shift-by-shift matcher shares.

use super::Search;
use super::alignments::{AlignmentEvent, Comparison, SearchEvent};
use crate::algorithms::matching::Matches;
use crate::algorithms::matching::window::Event;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, sentence};
use crate::trace::StepKind;

impl SearchEvent for Event {
    fn on_grid(self) -> Option<AlignmentEvent> {
        match self {
            Self::Compared { i, j, equal } => {
                Some(AlignmentEvent::Compared(Comparison::new(i, j, equal)))
            }
            Self::Found { shift } => Some(AlignmentEvent::Found {
                shift: shift as usize,
            }),
            Self::SearchBegun | Self::Finished => None,
        }
    }
}

/// For a matcher whose rows end with a step of its own, such as a jump.
pub fn step_kind<Phase: Copy>(event: Event, search: Phase) -> StepKind<Phase> {
    match event {
        Event::SearchBegun => StepKind::opens(search),
        Event::Compared { .. } => StepKind::STEP,
        Event::Found { .. } => StepKind::STEP.landmark(),
        Event::Finished => StepKind::ROW,
    }
}

/// Which end of the window is compared first.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    Left,
    Right,
}

pub fn compared_sentence(search: &Search, comparison: Comparison, start: Start) -> Sentence {
    let m = search.pattern.len();
    // This comparison's number at its shift.
    let count = match start {
        Start::Left => comparison.j + 1,
        Start::Right => m - comparison.j,
    };
    let text = search.text_at(comparison.i);
    let pattern = search.pattern_at(comparison.j);
    let shift = comparison.shift();
    if comparison.equal {
        sentence!("window-matched", text, pattern, shift, count, m)
    } else {
        sentence!("window-mismatched", text, pattern, shift, count)
    }
}

/// The last step of a matcher that jumps.
pub fn last_jumping_caption(code: Pseudocode, search: &Search, matches: &Matches) -> Caption {
    let cost = sentence!(
        "skipping-cost",
        count = matches.comparisons(),
        n = search.text.len(),
        bound = search.worst_case()
    );
    search.last_caption(code, matches, cost)
}

//! The trees.

pub mod region;
pub mod search_tree;
pub mod trie;

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use crate::board::Extent;
use crate::trace::{StepSet, Timeline};

/// A phase's tree is measured after at most this many of its changes.
const MEASURED_CHANGES: usize = 48;

/// The room that a tree takes in each phase, worked out when the phase is first shown.
struct Extents(Vec<OnceCell<Extent>>);

impl Extents {
    fn new(timeline: &Timeline) -> Self {
        Self(vec![OnceCell::new(); timeline.phases.len()])
    }

    /// `changes` holds the steps that change the tree's shape.
    fn at(&self, timeline: &Timeline, step: usize, changes: &StepSet, measure: impl Fn(usize) -> Extent) -> Extent {
        let phase = timeline.phase_at(step);
        *self.0[phase].get_or_init(|| largest(timeline.steps_of(phase), changes, measure))
    }
}

fn largest(steps: RangeInclusive<usize>, changes: &StepSet, measure: impl Fn(usize) -> Extent) -> Extent {
    let at_end = measure(*steps.end());
    let within = changes.count_before(*steps.start())..changes.count_to(*steps.end());
    if at_end.is_folded() || within.is_empty() {
        return at_end;
    }
    let sampled =
        within.clone().rev().step_by(within.len().div_ceil(MEASURED_CHANGES)).filter_map(|index| changes.nth(index));
    sampled.chain([*steps.start()]).map(measure).fold(at_end, Extent::max)
}

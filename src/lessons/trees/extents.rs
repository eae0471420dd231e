//! The room that a changing tree takes in each phase, so that its pane keeps its size.

use std::cell::OnceCell;
use std::ops::RangeInclusive;

use crate::board::Extent;
use crate::trace::{Cursor, StepSet, Trace};

/// A phase's tree is measured after at most this many of its changes.
const MEASURED_CHANGES: usize = 96;

/// Each is worked out when its phase is first shown.
pub struct Extents(Vec<OnceCell<Extent>>);

impl Extents {
    pub fn new<E, Phase>(trace: &Trace<E, Phase>) -> Self {
        Self(vec![OnceCell::new(); trace.timeline.phases.len()])
    }

    /// `changes` holds the steps that change the tree's shape.
    pub fn of_phase<'a, E: Copy, Phase: Copy>(
        &self,
        now: Cursor<'a, E, Phase>,
        changes: &StepSet,
        measure: impl Fn(Cursor<'a, E, Phase>) -> Extent,
    ) -> Extent {
        let phase = now.phase_index();
        let steps = now.trace.timeline.steps_of(phase);
        *self.0[phase]
            .get_or_init(|| largest(steps, changes, |step| measure(now.trace.cursor(step))))
    }
}

fn largest(
    steps: RangeInclusive<usize>,
    changes: &StepSet,
    measure: impl Fn(usize) -> Extent,
) -> Extent {
    let at_end = measure(*steps.end());
    let own_changes = changes.count_before(*steps.start())..changes.count_to(*steps.end());
    if at_end.is_folded() || own_changes.is_empty() {
        return at_end;
    }
    let stride = own_changes.len().div_ceil(MEASURED_CHANGES);
    let samples = own_changes
        .rev()
        .step_by(stride)
        .filter_map(|index| changes.nth(index));
    samples
        .chain([*steps.start()])
        .map(measure)
        .fold(at_end, Extent::max)
}

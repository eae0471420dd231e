//! How the steps of a run group into rows and phases.
//!
//! Steps count from 1. Step 0 is the board before anything has happened.

use std::ops::RangeInclusive;

use super::StepSet;

/// What an event means for moving through a run. A *row* is the steps that write one row of the
/// lecture's table. A *landmark* is a step worth jumping to, such as a match.
#[derive(Clone, Copy, Debug)]
pub struct StepKind<Phase> {
    pub(super) opens_phase: Option<Phase>,
    opens_row: bool,
    closes_row: bool,
    reopens_row: bool,
    is_landmark: bool,
}

impl<Phase: Copy> StepKind<Phase> {
    /// A step in the middle of a row.
    pub const STEP: Self = Self {
        opens_phase: None,
        opens_row: false,
        closes_row: false,
        reopens_row: false,
        is_landmark: false,
    };
    pub const OPENS_ROW: Self = Self {
        opens_row: true,
        ..Self::STEP
    };
    pub const CLOSES_ROW: Self = Self {
        closes_row: true,
        ..Self::STEP
    };
    /// A step that is a row by itself.
    pub const ROW: Self = Self {
        opens_row: true,
        ..Self::CLOSES_ROW
    };
    /// A step that still belongs to the row that was closed last, and closes it anew.
    pub const EXTENDS_ROW: Self = Self {
        reopens_row: true,
        ..Self::CLOSES_ROW
    };

    /// The first step of a phase.
    pub const fn opens(phase: Phase) -> Self {
        Self {
            opens_phase: Some(phase),
            ..Self::OPENS_ROW
        }
    }

    pub const fn landmark(self) -> Self {
        self.landmark_if(true)
    }

    pub const fn landmark_if(self, is_landmark: bool) -> Self {
        Self {
            is_landmark,
            ..self
        }
    }
}

/// A phase as front ends know it.
#[derive(Clone, Copy, Debug)]
pub struct PhaseStart {
    /// The name in traces and decks.
    pub name: &'static str,
    pub first_step: usize,
}

#[derive(Debug, Default)]
pub struct Timeline {
    pub steps: usize,
    /// The first event of every lesson opens a phase, so a recorded run has at least one.
    pub phases: Vec<PhaseStart>,
    pub row_ends: StepSet,
    pub landmarks: StepSet,
}

impl Timeline {
    /// Where this is inlined into an `emit`, `kind` is a constant, and most branches fall away.
    #[inline(always)]
    pub(super) fn push<Phase: Into<&'static str>>(&mut self, kind: StepKind<Phase>) {
        if kind.opens_row && self.steps > 0 {
            self.row_ends.push(self.steps);
        }
        if kind.reopens_row {
            self.row_ends.pop();
        }
        self.steps += 1;
        if let Some(phase) = kind.opens_phase {
            self.phases.push(PhaseStart {
                name: phase.into(),
                first_step: self.steps,
            });
        }
        if kind.closes_row {
            self.row_ends.push(self.steps);
        }
        if kind.is_landmark {
            self.landmarks.push(self.steps);
        }
    }

    /// The index of the phase that a step belongs to. Step 0 belongs to the first.
    pub fn phase_at(&self, step: usize) -> usize {
        let begun = self
            .phases
            .partition_point(|phase| phase.first_step <= step);
        begun.saturating_sub(1)
    }

    pub fn phase_name(&self, step: usize) -> &'static str {
        self.phases[self.phase_at(step)].name
    }

    pub fn steps_of(&self, phase: usize) -> RangeInclusive<usize> {
        let last_step = match self.phases.get(phase + 1) {
            Some(next) => next.first_step - 1,
            None => self.steps,
        };
        self.phases[phase].first_step..=last_step
    }
}

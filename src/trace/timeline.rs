//! A recorded run: its events, and how they group into rows and phases.
//!
//! Steps count from 1. Step 0 is the board before anything has happened.

use std::ops::RangeInclusive;

use super::{Progress, Sink, StepSet, Traced};

/// The place of an event in the rhythm of a lesson.
#[derive(Clone, Copy, Debug, Default)]
pub struct Beat {
    opens_phase: Option<&'static str>,
    opens_row: bool,
    closes_row: bool,
    landmark: bool,
}

impl Beat {
    pub const STEP: Self = Self { opens_phase: None, opens_row: false, closes_row: false, landmark: false };
    pub const OPENS_ROW: Self = Self { opens_row: true, ..Self::STEP };
    pub const CLOSES_ROW: Self = Self { closes_row: true, ..Self::STEP };
    /// A step that is a row by itself.
    pub const ROW: Self = Self { opens_row: true, ..Self::CLOSES_ROW };

    pub const fn phase(name: &'static str) -> Self {
        Self { opens_phase: Some(name), ..Self::OPENS_ROW }
    }

    pub const fn landmark_if(self, landmark: bool) -> Self {
        Self { landmark, ..self }
    }

    pub const fn landmark(self) -> Self {
        self.landmark_if(true)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Phase {
    pub name: &'static str,
    pub first_step: usize,
}

#[derive(Debug, Default)]
pub struct Timeline {
    pub steps: usize,
    /// Never empty: the first event of every lesson opens a phase.
    pub phases: Vec<Phase>,
    pub row_ends: StepSet,
    pub landmarks: StepSet,
}

impl Timeline {
    /// Inlined into each `emit`, the beat is a constant, and most of this falls away.
    #[inline(always)]
    fn push(&mut self, beat: Beat) {
        if beat.opens_row && self.steps > 0 {
            self.row_ends.push(self.steps);
        }
        self.steps += 1;
        if let Some(name) = beat.opens_phase {
            self.phases.push(Phase { name, first_step: self.steps });
        }
        if beat.closes_row {
            self.row_ends.push(self.steps);
        }
        if beat.landmark {
            self.landmarks.push(self.steps);
        }
    }

    /// The index of the phase that a step belongs to.
    pub fn phase_at(&self, step: usize) -> usize {
        self.phases.partition_point(|phase| phase.first_step <= step).saturating_sub(1)
    }

    pub fn phase_name(&self, step: usize) -> &'static str {
        self.phases[self.phase_at(step)].name
    }

    pub fn steps_of(&self, phase: usize) -> RangeInclusive<usize> {
        self.phases[phase].first_step..=self.phases.get(phase + 1).map_or(self.steps, |next| next.first_step - 1)
    }

    /// The first step of the first phase with this name.
    pub fn start_of(&self, name: &str) -> Option<usize> {
        self.phases.iter().find(|phase| phase.name == name).map(|phase| phase.first_step)
    }
}

#[derive(Debug)]
pub struct Trace<Event> {
    events: Vec<Event>,
    pub timeline: Timeline,
}

impl<Event: Copy> Trace<Event> {
    pub fn with_capacity(steps: usize) -> Self {
        Self { events: Vec::with_capacity(steps), timeline: Timeline::default() }
    }

    /// A sink that records into this trace, asking `beat` where each event stands.
    pub fn recorder<'a>(&'a mut self, beat: impl Fn(&Event) -> Beat, progress: &'a Progress) -> impl Sink<Event> {
        Recorder { trace: self, beat, progress }
    }

    /// The event of a step; step 0 has none.
    pub fn at(&self, step: usize) -> Option<Event> {
        self.events.get(step.checked_sub(1)?).copied()
    }

    /// The event of the step that has `index` members of `set` before it.
    pub fn nth(&self, set: &StepSet, index: usize) -> Option<Event> {
        self.at(set.nth(index)?)
    }

    pub fn iter(&self) -> impl Iterator<Item = (usize, Event)> {
        self.events.iter().enumerate().map(|(index, &event)| (index + 1, event))
    }

    pub fn steps_where(&self, wanted: impl Fn(Event) -> bool) -> StepSet {
        self.iter().filter(|&(_, event)| wanted(event)).map(|(step, _)| step).collect()
    }
}

struct Recorder<'a, Event, BeatOf> {
    trace: &'a mut Trace<Event>,
    beat: BeatOf,
    progress: &'a Progress,
}

impl<Event, BeatOf: Fn(&Event) -> Beat> Sink<Event> for Recorder<'_, Event, BeatOf> {
    #[inline(always)]
    fn emit(&mut self, event: Event) -> Traced<()> {
        self.trace.timeline.push((self.beat)(&event));
        self.trace.events.push(event);
        let steps = self.trace.events.len();
        if steps.is_multiple_of(1 << 18) { self.progress.reach(steps) } else { Ok(()) }
    }
}

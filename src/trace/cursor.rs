//! Where a lesson stands in its run.

use super::Trace;

/// A step, with its phase and its event. Other steps are found from here by their events, and never
/// by counting.
#[derive(Clone, Copy)]
pub struct Cursor<'a, Event, Phase> {
    pub step: usize,
    pub phase: Phase,
    /// `None` at step 0.
    pub event: Option<Event>,
    pub trace: &'a Trace<Event, Phase>,
}

impl<'a, Event: Copy, Phase: Copy> Cursor<'a, Event, Phase> {
    /// How things stood just before this step.
    pub fn before(self) -> Self {
        self.trace.cursor(self.step.saturating_sub(1))
    }

    pub fn is_last(self) -> bool {
        self.step == self.trace.last_step()
    }

    /// How many phases came before this one.
    pub fn phase_index(self) -> usize {
        self.trace.timeline.phase_at(self.step)
    }

    /// This step's event and all before it, the latest first.
    pub fn so_far(self) -> impl Iterator<Item = Event> + use<'a, Event, Phase> {
        self.trace.events[..self.step].iter().rev().copied()
    }

    /// The events before this step's, the latest first.
    pub fn earlier(self) -> impl Iterator<Item = Event> + use<'a, Event, Phase> {
        self.so_far().skip(1)
    }

    /// The events after this step's, in order.
    pub fn later(self) -> impl Iterator<Item = Event> + use<'a, Event, Phase> {
        self.trace.events[self.step..].iter().copied()
    }

    /// The first step from this one on whose event is wanted.
    pub fn find_ahead(self, is_wanted: impl Fn(Event) -> bool) -> Option<Self> {
        let mut steps = self.step..=self.trace.last_step();
        let found = steps.find(|&step| self.trace.event(step).is_some_and(&is_wanted))?;
        Some(self.trace.cursor(found))
    }
}

//! A recorded run, and the ways to find a step in it by its event.

use super::{Cursor, Progress, Sink, StepKind, StepSet, Stopped, Timeline, Traced};

const STEPS_BETWEEN_REPORTS: usize = 1 << 18;

#[derive(Debug)]
pub struct Trace<Event, Phase> {
    pub(super) events: Vec<Event>,
    /// The lesson's own value for each phase of the timeline.
    phases: Vec<Phase>,
    pub timeline: Timeline,
}

impl<Event: Copy, Phase: Copy> Trace<Event, Phase> {
    pub fn with_capacity(steps: usize) -> Self {
        Self {
            events: Vec::with_capacity(steps),
            phases: Vec::new(),
            timeline: Timeline::default(),
        }
    }

    /// Gives back the room that is left.
    pub fn finish(&mut self) {
        self.events.shrink_to_fit();
    }

    /// A sink that records into this trace, and stops the run when the trace is full. `step_kind` places each event on the timeline.
    pub fn recorder<'a>(
        &'a mut self,
        step_kind: impl Fn(Event) -> StepKind<Phase>,
        progress: &'a Progress,
    ) -> impl Sink<Event>
    where
        Phase: Into<&'static str>,
    {
        Recorder {
            trace: self,
            step_kind,
            progress,
        }
    }

    pub fn cursor(&self, step: usize) -> Cursor<'_, Event, Phase> {
        let phase = self.phases[self.timeline.phase_at(step)];
        Cursor {
            step,
            phase,
            event: self.event(step),
            trace: self,
        }
    }

    pub fn last_step(&self) -> usize {
        self.timeline.steps
    }

    /// The event of a step. Step 0 has none.
    pub fn event(&self, step: usize) -> Option<Event> {
        self.events.get(step.checked_sub(1)?).copied()
    }

    /// The event of the member of `steps` that has `index` members before it.
    pub fn nth_of(&self, steps: &StepSet, index: usize) -> Option<Event> {
        self.event(steps.nth(index)?)
    }

    /// Every step with its event.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (usize, Event)> {
        self.events
            .iter()
            .enumerate()
            .map(|(index, &event)| (index + 1, event))
    }

    /// The steps whose event is wanted. This reads the whole run, so keep the set if frames need
    /// it.
    pub fn steps_where(&self, is_wanted: impl Fn(Event) -> bool) -> StepSet {
        self.iter()
            .filter(|&(_, event)| is_wanted(event))
            .map(|(step, _)| step)
            .collect()
    }

    /// The first step whose event is wanted.
    pub fn find(&self, mut is_wanted: impl FnMut(Event) -> bool) -> Option<usize> {
        self.iter()
            .find(|&(_, event)| is_wanted(event))
            .map(|(step, _)| step)
    }

    /// The last step whose event is wanted.
    pub fn find_last(&self, is_wanted: impl Fn(Event) -> bool) -> Option<usize> {
        self.iter()
            .rfind(|&(_, event)| is_wanted(event))
            .map(|(step, _)| step)
    }

    /// The wanted step that has `index` wanted ones before it.
    pub fn find_nth(&self, index: usize, is_wanted: impl Fn(Event) -> bool) -> Option<usize> {
        self.steps_where(is_wanted).nth(index)
    }
}

struct Recorder<'a, Event, Phase, KindOf> {
    trace: &'a mut Trace<Event, Phase>,
    step_kind: KindOf,
    progress: &'a Progress,
}

impl<Event, Phase, KindOf> Sink<Event> for Recorder<'_, Event, Phase, KindOf>
where
    Event: Copy,
    Phase: Copy + Into<&'static str>,
    KindOf: Fn(Event) -> StepKind<Phase>,
{
    #[inline(always)]
    fn emit(&mut self, event: Event) -> Traced<()> {
        if self.trace.events.len() == self.trace.events.capacity() {
            return Err(Stopped);
        }
        let kind = (self.step_kind)(event);
        if let Some(phase) = kind.opens_phase {
            self.trace.phases.push(phase);
        }
        self.trace.timeline.push(kind);
        self.trace.events.push(event);

        let steps = self.trace.events.len();
        if steps.is_multiple_of(STEPS_BETWEEN_REPORTS) {
            self.progress.report(steps)?;
        }
        Ok(())
    }
}

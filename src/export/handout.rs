//! What a printed board holds, in any format: the finished table of each phase so far, then the board of the step.

use crate::board::Pane;
use crate::lessons::Run;
use crate::words::{Sentence, say};

pub struct Handout<'a> {
    pub run: &'a Run,
    pub step: usize,
}

pub struct Section<'a> {
    pub pane: Pane<'a>,
    /// Whether it shows a step in the middle of things, whose current cells are to be marked.
    pub is_running: bool,
}

impl<'a> Handout<'a> {
    fn is_finished(&self) -> bool {
        self.step == self.run.steps()
    }

    /// The convention in force, and the step unless it is the last.
    pub fn subtitle(&self) -> String {
        let counter = (!self.is_finished()).then(|| say!("step-counter", step = self.step, steps = self.run.steps()));
        let parts = std::iter::once(self.run.lesson.convention())
            .chain(self.run.seed.map(|seed| say!("notice-seed", seed = seed.to_string())))
            .chain(counter);
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ")
    }

    pub fn sections(&self) -> impl Iterator<Item = Section<'a>> + use<'a> {
        let (run, step, is_finished) = (self.run, self.step, self.is_finished());
        let current = run.timeline().phase_at(step);
        (0..=current).flat_map(move |phase| {
            let is_running = phase == current && !is_finished;
            let mut panes = run.lesson.board(step.min(*run.timeline().steps_of(phase).end()));
            panes.retain(|pane| is_running || pane.is_kept);
            panes.extend(is_running.then(|| run.pseudocode(&run.lesson.caption(step))));
            panes.into_iter().map(move |pane| Section { pane, is_running })
        })
    }

    pub fn sentence(&self) -> Sentence {
        self.run.lesson.caption(self.step).sentence
    }

    pub fn outcome(&self) -> Vec<(String, String)> {
        if self.is_finished() { self.run.lesson.outcome() } else { Vec::new() }
    }
}

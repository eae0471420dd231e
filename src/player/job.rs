//! Work on another thread, so that it can show its progress and be cancelled.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use anyhow::Result;

use crate::cli::Request;
use crate::deck::Deck;
use crate::lessons::Run;
use crate::limits;
use crate::trace::{Progress, Stopped};
use crate::words::Voice;

/// A deck, and the lesson of it that is on screen.
pub type Place = (Arc<Deck>, usize);

pub enum Outcome {
    /// A lesson, the step to open it at, and its place if that is a new one.
    Lesson(Box<(Request, Run)>, usize, Option<Place>),
    /// What to tell the user.
    Done(String),
}

impl Outcome {
    /// Opens a request at the start of a phase, or else at its `--step`.
    pub fn lesson(request: Request, phase: Option<usize>, progress: &Progress) -> Result<Self> {
        let run = request.open(limits::RECORDED_STEPS, progress)?;
        let start_of_phase = phase.and_then(|phase| run.timeline().phases.get(phase)).map(|phase| phase.first_step);
        let step = start_of_phase.or(request.output()?.step).unwrap_or(0);
        Ok(Self::Lesson(Box::new((request, run)), step, None))
    }

    pub fn slide(place: Place, progress: &Progress) -> Result<Self> {
        let (request, run, step) = place.0.open(place.1, progress)?;
        Ok(Self::Lesson(Box::new((request, run)), step.unwrap_or(0), Some(place)))
    }
}

pub struct Job {
    pub progress: Progress,
    outcome: Receiver<Result<Outcome>>,
}

impl Job {
    pub fn start(work: impl FnOnce(&Progress) -> Result<Outcome> + Send + 'static) -> Self {
        let (sender, outcome) = mpsc::channel();
        let (progress, voice) = (Progress::default(), Voice::current());
        let reported = progress.clone();
        thread::spawn(move || {
            voice.adopt();
            let _ = sender.send(work(&reported));
        });
        Self { progress, outcome }
    }

    pub fn wait(&self, patience: Duration) -> Option<Result<Outcome>> {
        match self.outcome.recv_timeout(patience) {
            Ok(outcome) => Some(outcome),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => Some(Err(Stopped::default().into())),
        }
    }
}

impl Drop for Job {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}

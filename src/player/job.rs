//! Work on another thread, so that it can show its progress and be cancelled.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use anyhow::Result;

use super::practising::Practice;
use crate::deck::{Deck, Opened, Slide};
use crate::keys::Direction;
use crate::text::Locale;
use crate::trace::{Progress, Stopped};

/// One lesson of a deck.
#[derive(Clone)]
pub struct Place {
    pub deck: Arc<Deck>,
    pub index: usize,
}

impl Place {
    pub fn slide(&self) -> &Slide {
        &self.deck.slides[self.index]
    }

    pub fn neighbour(&self, direction: Direction) -> Option<Self> {
        let index = self.index.checked_add_signed(direction.sign())?;
        (index < self.deck.slides.len()).then(|| Self {
            index,
            ..self.clone()
        })
    }
}

pub enum Outcome {
    /// With its place if that is a new one, and the practice that dealt it if one did.
    Lesson {
        opened: Box<Opened>,
        place: Option<Place>,
        practice: Option<Box<Practice>>,
    },
    TextPage(Place),
    /// What to tell the user.
    Done(String),
}

impl Outcome {
    pub fn lesson(opened: Opened, place: Option<Place>) -> Self {
        Self::Lesson {
            opened: Box::new(opened),
            place,
            practice: None,
        }
    }
}

pub struct Job {
    pub progress: Progress,
    outcome: Receiver<Result<Outcome>>,
}

impl Job {
    pub fn start(work: impl FnOnce(&Progress) -> Result<Outcome> + Send + 'static) -> Self {
        let (sender, outcome) = mpsc::channel();
        let locale = Locale::current();
        let progress = Progress::default();
        let reported = progress.clone();
        thread::spawn(move || {
            locale.set_for_thread();
            // If the job was cancelled, nobody listens.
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

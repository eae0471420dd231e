//! Opens a lesson on another thread, so that long work can show its progress and be cancelled.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use anyhow::Result;

use crate::cli::Request;
use crate::lessons::Run;
use crate::limits;
use crate::trace::{Progress, Stopped};
use crate::words::Voice;

pub struct Job {
    pub progress: Progress,
    outcome: Receiver<Result<(Request, Run)>>,
}

impl Job {
    /// `request` runs on the other thread too, since reading a file can take any time.
    pub fn start(request: impl FnOnce() -> Result<Request> + Send + 'static) -> Self {
        let (sender, outcome) = mpsc::channel();
        let (progress, voice) = (Progress::default(), Voice::current());
        let reported = progress.clone();
        thread::spawn(move || {
            voice.adopt();
            let open = |request: Request| request.open(limits::RECORDED_STEPS, &reported).map(|run| (request, run));
            let _ = sender.send(request().and_then(open));
        });
        Self { progress, outcome }
    }

    pub fn wait(&self, patience: Duration) -> Option<Result<(Request, Run)>> {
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

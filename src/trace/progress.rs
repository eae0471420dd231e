//! What a long run and the thread that waits for it know of each other.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::{Stopped, Traced};

#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    steps: AtomicUsize,
    total: AtomicUsize,
    cancelled: AtomicBool,
}

impl Progress {
    /// Reports how far the run is. The answer says whether anyone still waits for it.
    pub fn reach(&self, steps: usize) -> Traced<()> {
        self.0.steps.store(steps, Relaxed);
        if self.0.cancelled.load(Relaxed) { Err(Stopped) } else { Ok(()) }
    }

    pub fn expect(&self, total: usize) {
        self.0.steps.store(0, Relaxed);
        self.0.total.store(total, Relaxed);
    }

    pub fn cancel(&self) {
        self.0.cancelled.store(true, Relaxed);
    }

    /// The steps done, and their total once it has been counted.
    pub fn steps(&self) -> (usize, Option<usize>) {
        (self.0.steps.load(Relaxed), Some(self.0.total.load(Relaxed)).filter(|&total| total > 0))
    }
}

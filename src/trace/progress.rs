//! Lets a long run tell a waiting thread how far it is, and lets that thread cancel it.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicUsize};

use super::{Stopped, Traced};

#[derive(Clone, Debug, Default)]
pub struct Progress(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    steps: AtomicUsize,
    /// 0 until the steps have been counted.
    total: AtomicUsize,
    is_cancelled: AtomicBool,
}

impl Progress {
    /// Says how far the run is. The error means that nobody waits for it any more.
    pub fn report(&self, steps: usize) -> Traced<()> {
        self.0.steps.store(steps, Relaxed);
        if self.0.is_cancelled.load(Relaxed) {
            Err(Stopped)
        } else {
            Ok(())
        }
    }

    /// Starts again from 0, now that the number of steps is known.
    pub fn restart(&self, total: usize) {
        self.0.steps.store(0, Relaxed);
        self.0.total.store(total, Relaxed);
    }

    pub fn cancel(&self) {
        self.0.is_cancelled.store(true, Relaxed);
    }

    pub fn steps(&self) -> usize {
        self.0.steps.load(Relaxed)
    }

    pub fn total(&self) -> Option<usize> {
        match self.0.total.load(Relaxed) {
            0 => None,
            total => Some(total),
        }
    }
}

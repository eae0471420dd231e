//! Tells a log which step a change belongs to.

use std::sync::Arc;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;

use crate::trace::{Sink, Traced};

/// A sink that counts steps. Its clones share the count, so a log can read it while the algorithm
/// holds the sink.
#[derive(Clone, Debug, Default)]
pub struct Clock(Arc<AtomicUsize>);

impl Clock {
    /// The step of the latest event, or 0 before the first.
    pub fn step(&self) -> usize {
        self.0.load(Relaxed)
    }
}

impl<Event> Sink<Event> for Clock {
    #[inline]
    fn emit(&mut self, _: Event) -> Traced<()> {
        self.0.store(self.step() + 1, Relaxed);
        Ok(())
    }
}

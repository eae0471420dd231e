//! The `Sink` trait, a sink that records, and one that counts.

use anyhow::Result;

use super::Progress;

/// A sink ended the run before the algorithm did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, thiserror::Error)]
#[error("the run was stopped before its end")]
#[non_exhaustive]
pub struct Stopped;

/// The result of an algorithm, unless its sink stopped it.
pub type Traced<T> = Result<T, Stopped>;

/// Receives the events of a run, one for each step.
pub trait Sink<Event> {
    /// Takes one event.
    ///
    /// # Errors
    /// `Stopped::default()` makes the algorithm give up at once.
    fn emit(&mut self, event: Event) -> Traced<()>;
}

impl<Event> Sink<Event> for Vec<Event> {
    #[inline]
    fn emit(&mut self, event: Event) -> Traced<()> {
        self.push(event);
        Ok(())
    }
}

/// Counts steps and keeps nothing.
#[derive(Debug)]
pub struct Counter {
    /// Steps are counted down to a checkpoint, so that an ordinary one costs a decrement and a
    /// branch.
    until_checkpoint: usize,
    checkpoint: usize,
    limit: usize,
    progress: Option<Progress>,
}

const STEPS_BETWEEN_CHECKPOINTS: usize = 1 << 18;

impl Counter {
    /// A counter that stops the run after `limit` steps.
    pub fn with_limit(limit: usize) -> Self {
        Self {
            until_checkpoint: 0,
            checkpoint: 0,
            limit,
            progress: None,
        }
    }

    /// The number of steps so far.
    pub fn steps(&self) -> usize {
        self.checkpoint - self.until_checkpoint
    }

    pub(crate) fn reporting_to(self, progress: &Progress) -> Self {
        Self {
            progress: Some(progress.clone()),
            ..self
        }
    }

    /// Reports progress, and returns how many steps may follow before the next checkpoint.
    #[cold]
    fn pass_checkpoint(&mut self) -> Traced<usize> {
        if let Some(progress) = &self.progress {
            progress.report(self.checkpoint)?;
        }
        let stretch = STEPS_BETWEEN_CHECKPOINTS.min(self.limit - self.checkpoint);
        self.checkpoint += stretch;
        if stretch == 0 {
            Err(Stopped)
        } else {
            Ok(stretch)
        }
    }
}

impl Default for Counter {
    /// A counter without a limit.
    fn default() -> Self {
        Self::with_limit(usize::MAX)
    }
}

impl<Event> Sink<Event> for Counter {
    #[inline]
    fn emit(&mut self, _: Event) -> Traced<()> {
        if self.until_checkpoint == 0 {
            self.until_checkpoint = self.pass_checkpoint()?;
        }
        self.until_checkpoint -= 1;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_counter_allows_exactly_its_limit() {
        for limit in [
            0,
            3,
            STEPS_BETWEEN_CHECKPOINTS,
            STEPS_BETWEEN_CHECKPOINTS + 1,
        ] {
            let mut counter = Counter::with_limit(limit);
            assert_eq!(
                std::iter::repeat_with(|| counter.emit(()))
                    .take_while(Result::is_ok)
                    .count(),
                limit
            );
            assert_eq!(counter.steps(), limit);
        }
    }

    #[test]
    fn a_cancelled_run_stops() {
        let progress = Progress::default();
        progress.cancel();
        assert_eq!(
            Counter::default().reporting_to(&progress).emit(()),
            Err(Stopped)
        );
    }
}

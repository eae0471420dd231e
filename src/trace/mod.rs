//! Where an algorithm's events go.
//!
//! Every algorithm takes a [`Sink`]. A `Vec` records the events; a [`Counter`] only counts them,
//! and can stop a run.

mod cursor;
mod progress;
mod recording;
mod sink;
mod step_set;
mod timeline;

pub(crate) use cursor::Cursor;
pub(crate) use progress::Progress;
pub(crate) use recording::Trace;
pub use sink::{Counter, Sink, Stopped, Traced};
pub(crate) use step_set::StepSet;
pub(crate) use timeline::{StepKind, Timeline};

//! Where an algorithm's events go.
//!
//! Every algorithm takes a [`Sink`]. A `Vec` records the events; a [`Counter`] only counts them, and can stop a run.

mod census;
mod progress;
mod sink;
mod step_set;
mod timeline;

pub use sink::{Counter, Sink, Stopped, Traced};

pub(crate) use census::Census;
pub(crate) use progress::Progress;
pub(crate) use step_set::StepSet;
pub(crate) use timeline::{Beat, Timeline, Trace};

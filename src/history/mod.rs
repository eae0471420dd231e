//! Structures that change, as they were at any step.
//!
//! A lesson never replays an algorithm's changes. The real structure holds a [`TreeLog`] or an
//! [`ArrayLog`], and writes to it wherever it changes itself. A log does nothing unless it was
//! given a [`Clock`]. To get a history, a lesson runs the algorithm once more with that clock as
//! its sink, and finishes the logs into a [`VersionedTree`] or a [`VersionedArray`].

mod array;
mod child_lists;
mod clock;
mod population;
mod tree;
mod wavelet_matrix;

pub use array::{ArrayLog, VersionedArray, Write};
pub use child_lists::ChildLists;
pub use clock::Clock;
pub use population::{Change, Population};
pub use tree::{Link, NodeOrder, Subtree, TreeLog, VersionedTree};

//! Practice on a recorded run: marking answers, the quiz, and dealing exercises by how the earlier
//! ones went. Nothing here knows an algorithm.

pub mod attempt;
pub mod check;
pub mod convention;
mod dealer;
pub mod log;
pub mod marker;
mod quiz;
mod standing;

pub use dealer::{Dealer, record_of};
pub use quiz::{Quiz, Stop};
pub use standing::{MASTERY, Standing, State};

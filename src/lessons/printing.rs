//! What a lesson says of its steps for print: which a worked solution shows, and which get a slide.

use crate::text::Sentence;

/// A step that a worked solution shows, because the finished board no longer does.
pub struct Frame {
    /// Neighbouring frames with the same heading stand side by side.
    pub heading: String,
    pub reason: Sentence,
    /// Whether the board stands under the reason.
    pub shows_board: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Importance {
    /// Its phase does one simple thing again and again. Slides show that once, and the outcome.
    Routine,
    /// It has a slide if it ends a row, or is a landmark.
    Usual,
    /// A later sentence depends on it, so it has a slide.
    Key,
}

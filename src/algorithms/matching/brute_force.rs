//! Brute force: try every shift, and compare from the left up to the first mismatch.
//!
//! `BABA` in `ABABBABABAB` is found at the shifts 4 and 6, with 18 comparisons.

use super::Matches;
use super::window::{self, Event};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// Finds every valid shift.
pub fn search(pattern: &[Symbol], text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Matches> {
    let mut matches = Matches::default();
    trace.emit(Event::SearchBegun)?;
    for shift in window::shifts(pattern, text) {
        window::compare(pattern, text, shift, 0..pattern.len(), &mut matches, trace)?;
    }
    trace.emit(Event::Finished)?;
    Ok(matches)
}

//! Brute force: try every shift, and compare from the left up to the first mismatch.
//!
//! For a pattern of `m` symbols and a text of `n`, it takes from n − m + 1 to (n − m + 1)·m
//! comparisons.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::brute_force;
//!
//! let pattern = Symbol::from_chars("BABA");
//! let text = Symbol::from_chars("ABABBABABAB");
//! let matches = brute_force::search(&pattern, &text, &mut Vec::new())?;
//!
//! assert_eq!(matches.shifts(), [4, 6]);
//! assert_eq!(matches.comparisons(), 18);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use super::window::{self, Event};
use super::{Matches, Until};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// Finds every valid shift.
pub fn search(
    pattern: &[Symbol],
    text: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<Matches> {
    search_until(Until::End, pattern, text, trace)
}

pub(crate) fn search_until(
    until: Until,
    pattern: &[Symbol],
    text: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<Matches> {
    let mut matches = Matches::default();
    trace.emit(Event::SearchBegun)?;
    for shift in window::shifts(pattern, text) {
        window::compare(pattern, text, shift, 0..pattern.len(), &mut matches, trace)?;
        if matches.are_enough(until) {
            break;
        }
    }
    trace.emit(Event::Finished)?;
    Ok(matches)
}

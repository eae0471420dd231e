//! Sunday's Quicksearch: compare as brute force does, then let the symbol just past the window
//! decide the jump.
//!
//! `CADA` has the shifts A 1, C 4, D 2, and 5 for any other symbol.
//!
//! For a pattern of `m` symbols and a text of `n`, it takes about n/(m + 1) comparisons at best and
//! O(n·m) at worst.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::quicksearch;
//!
//! let pattern = Symbol::from_chars("CADA");
//! let text = Symbol::from_chars("ADABABCADABCABADACADADA");
//! let (table, matches) = quicksearch::search(&pattern, &text, &mut Vec::new())?;
//!
//! assert_eq!(table.shift('B'.into()), 5);
//! assert_eq!(matches.shifts(), [6, 17]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use super::shift_table::{Event, ShiftTable};
use super::{Matches, Until, window};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// Writes the shift table, and finds every valid shift.
pub fn search(
    pattern: &[Symbol],
    text: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<(ShiftTable, Matches)> {
    search_until(Until::End, pattern, text, trace)
}

pub(crate) fn search_until(
    until: Until,
    pattern: &[Symbol],
    text: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<(ShiftTable, Matches)> {
    let table = ShiftTable::build(pattern, trace)?;
    let m = pattern.len();

    let mut matches = Matches::default();
    let mut shift = 0;
    trace.emit(window::Event::SearchBegun.into())?;
    while window::shifts(pattern, text).contains(&shift) {
        window::compare(pattern, text, shift, 0..m, &mut matches, trace)?;
        let past_window = shift + m;
        if past_window == text.len() || matches.are_enough(until) {
            break;
        }
        let jump = table.shift(text[past_window]);
        trace.emit(Event::Jumped {
            i: past_window as u32,
            by: jump as u32,
        })?;
        shift += jump;
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((table, matches))
}

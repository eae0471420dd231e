//! Horspool: compare from the right, then let the window's last symbol decide the jump.
//!
//! `GCAGAGAG` has the shifts A 1, C 6, G 2, and 8 for any other symbol.
//!
//! For a pattern of `m` symbols and a text of `n`, it takes about n/m comparisons at best and
//! O(n·m) at worst.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::horspool;
//!
//! let pattern = Symbol::from_chars("GCAGAGAG");
//! let text = Symbol::from_chars("GCATCGCAGAGAGTATACAGTACG");
//! let (table, matches) = horspool::search(&pattern, &text, &mut Vec::new())?;
//!
//! assert_eq!(table.shift('C'.into()), 6);
//! assert_eq!(matches.shifts(), [5]);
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
    let m = pattern.len();
    // The last letter is left out, or its jump would be 0.
    let table = ShiftTable::build(&pattern[..m.saturating_sub(1)], trace)?;

    let mut matches = Matches::default();
    let mut shift = 0;
    trace.emit(window::Event::SearchBegun.into())?;
    while window::shifts(pattern, text).contains(&shift) {
        window::compare(pattern, text, shift, (0..m).rev(), &mut matches, trace)?;
        if matches.are_enough(until) {
            break;
        }
        let last = shift + m - 1;
        let jump = table.shift(text[last]);
        trace.emit(Event::Jumped {
            i: last as u32,
            by: jump as u32,
        })?;
        shift += jump;
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((table, matches))
}

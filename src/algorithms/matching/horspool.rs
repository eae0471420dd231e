//! Horspool: compare from the right, then let the window's last symbol decide the jump.
//!
//! `GCAGAGAG` has the shifts A 1, C 6, G 2, and 8 for any other symbol.

use super::shift_table::{Event, ShiftTable};
use super::{Matches, window};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// Writes the shift table, and finds every valid shift.
pub fn search(pattern: &[Symbol], text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<(ShiftTable, Matches)> {
    let (m, mut shift, mut matches) = (pattern.len(), 0, Matches::default());
    let table = ShiftTable::build(&pattern[..m.saturating_sub(1)], trace)?;
    trace.emit(window::Event::SearchBegun.into())?;
    while window::shifts(pattern, text).contains(&shift) {
        window::compare(pattern, text, shift, (0..m).rev(), &mut matches, trace)?;
        let last = shift + m - 1;
        trace.emit(Event::Jumped { i: last as u32, by: table.shift(text[last]) as u32 })?;
        shift += table.shift(text[last]);
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((table, matches))
}

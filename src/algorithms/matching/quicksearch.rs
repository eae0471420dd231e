//! Sunday's Quicksearch: compare as brute force does, then let the symbol just past the window decide the jump.
//!
//! `CADA` has the shifts A 1, C 4, D 2, and 5 for any other symbol.

use super::shift_table::{Event, ShiftTable};
use super::{Matches, window};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// Writes the shift table, and finds every valid shift.
pub fn search(pattern: &[Symbol], text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<(ShiftTable, Matches)> {
    let table = ShiftTable::build(pattern, trace)?;
    let (m, mut shift, mut matches) = (pattern.len(), 0, Matches::default());
    trace.emit(window::Event::SearchBegun.into())?;
    while window::shifts(pattern, text).contains(&shift) {
        window::compare(pattern, text, shift, 0..m, &mut matches, trace)?;
        let Some(&deciding) = text.get(shift + m) else { break };
        trace.emit(Event::Jumped { i: (shift + m) as u32, by: table.shift(deciding) as u32 })?;
        shift += table.shift(deciding);
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((table, matches))
}

//! The table that tells a matcher how far to jump for a symbol of the text.
//!
//! Writing it takes Θ(m + d) time for `m` letters and an alphabet of `d`.
//! [`quicksearch`](super::quicksearch) has an example.

use super::window;
use crate::algorithms::{Symbol, table_len};
use crate::trace::{Sink, Traced};

/// One step of writing a shift table, or of searching by it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// Every symbol has the longest jump, `shift`.
    TableBegun { shift: u32 },
    /// The symbol `pattern[j]` now has the jump `shift`.
    Wrote { j: u32, shift: u32 },
    /// The table is complete.
    TableFinished,
    /// The table's entry for `text[i]` moves the pattern on by `by`.
    Jumped { i: u32, by: u32 },
    /// A comparison, a match, or either end of the search.
    #[serde(untagged)]
    Window(window::Event),
}

impl From<window::Event> for Event {
    fn from(event: window::Event) -> Self {
        Self::Window(event)
    }
}

/// For each symbol, the distance from its last place in some letters to the place just after them.
#[derive(Clone, Debug)]
pub struct ShiftTable {
    shifts: Vec<usize>,
    longest: usize,
}

impl ShiftTable {
    pub(super) fn build<E: From<Event>>(
        letters: &[Symbol],
        trace: &mut impl Sink<E>,
    ) -> Traced<Self> {
        let longest = letters.len() + 1;
        let mut shifts = vec![longest; table_len(letters)];
        trace.emit(
            Event::TableBegun {
                shift: longest as u32,
            }
            .into(),
        )?;
        for (j, letter) in letters.iter().enumerate() {
            let shift = letters.len() - j;
            shifts[letter.index()] = shift;
            let wrote = Event::Wrote {
                j: j as u32,
                shift: shift as u32,
            };
            trace.emit(wrote.into())?;
        }
        trace.emit(Event::TableFinished.into())?;
        Ok(Self { shifts, longest })
    }

    /// The jump for a symbol.
    #[inline]
    pub fn shift(&self, symbol: Symbol) -> usize {
        self.shifts
            .get(symbol.index())
            .copied()
            .unwrap_or(self.longest)
    }
}

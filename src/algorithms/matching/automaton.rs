//! The string-matching automaton: a table that says, for each state and letter, which state comes
//! next.
//!
//! The state is the number of letters of the pattern that the text read so far ends in. For a
//! pattern of `m` symbols and an alphabet of `d`, the table takes Θ(md) time and memory. The search
//! then takes one look-up for each symbol of the text.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::automaton::Automaton;
//!
//! let pattern = Symbol::from_chars("aabab");
//! let automaton = Automaton::new(&pattern, &[], &mut Vec::new())?;
//! let walk = automaton.search(&Symbol::from_chars("aaababa"), &mut Vec::new())?;
//!
//! assert_eq!(walk.states().collect::<Vec<_>>(), [1, 2, 2, 3, 4, 5, 1]);
//! assert_eq!(walk.shifts(), [1]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use itertools::Itertools;

use super::{Matches, Until};
use crate::algorithms::{Symbol, table_len};
use crate::trace::{Sink, Traced};

/// One step of building the table, or of the search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The table is still empty.
    TableBegun,
    /// The row of `state` is next. It is made from the row of its longest `border`.
    #[non_exhaustive]
    RowBegun { state: u32, border: u32 },
    /// The cell of `state` and `symbol` was written.
    #[non_exhaustive]
    Wrote { state: u32, symbol: Symbol },
    /// The search starts, in state 0.
    SearchBegun,
    /// The text's symbol `i` has led to `state`.
    #[non_exhaustive]
    Read { i: u32, state: u32 },
    /// The last state has been reached.
    #[non_exhaustive]
    Found { shift: u32 },
    /// The search is over.
    Finished,
}

/// The automaton of one pattern.
#[derive(Clone, Debug)]
pub struct Automaton {
    last_state: usize,
    columns: usize,
    /// By symbol.
    column_of: Vec<Option<u32>>,
    /// Row by row.
    transitions: Vec<u32>,
    /// By state.
    pub(crate) borders: Vec<u32>,
}

/// The way that a text takes through an automaton.
#[derive(Clone, Debug, Default)]
pub struct Walk {
    pub(crate) states: Vec<u32>,
    pub(crate) matches: Matches,
}

impl Walk {
    /// The state after each symbol of the text.
    pub fn states(&self) -> impl Iterator<Item = usize> + Clone {
        self.states.iter().map(|&state| state as usize)
    }

    /// The valid shifts, in rising order.
    pub fn shifts(&self) -> &[usize] {
        self.matches.shifts()
    }
}

impl Automaton {
    /// Builds the table. It has a column for each symbol of the pattern and of `alphabet`.
    pub fn new(
        pattern: &[Symbol],
        alphabet: &[Symbol],
        trace: &mut impl Sink<Event>,
    ) -> Traced<Self> {
        let symbols = pattern
            .iter()
            .chain(alphabet)
            .copied()
            .sorted()
            .dedup()
            .collect_vec();
        let mut automaton = Self {
            last_state: pattern.len(),
            columns: symbols.len(),
            column_of: vec![None; table_len(&symbols)],
            transitions: Vec::new(),
            borders: Vec::new(),
        };
        for (symbol, column) in symbols.iter().zip(0..) {
            automaton.column_of[symbol.index()] = Some(column);
        }

        trace.emit(Event::TableBegun)?;
        let mut border = 0;
        for state in 0..=pattern.len() {
            automaton.borders.push(border as u32);
            trace.emit(Event::RowBegun {
                state: state as u32,
                border: border as u32,
            })?;
            for &symbol in &symbols {
                let next = if pattern.get(state) == Some(&symbol) {
                    state + 1
                } else if state == 0 {
                    0
                } else {
                    automaton.next(border, symbol)
                };
                automaton.transitions.push(next as u32);
                trace.emit(Event::Wrote {
                    state: state as u32,
                    symbol,
                })?;
            }
            // A border is shorter than its prefix, so the first letter has none.
            if 0 < state && state < pattern.len() {
                border = automaton.next(border, pattern[state]);
            }
        }
        Ok(automaton)
    }

    /// The state that a symbol leads to. What the table does not have leads to 0.
    #[inline]
    pub fn next(&self, state: usize, symbol: Symbol) -> usize {
        match self.column_of.get(symbol.index()) {
            Some(&Some(column)) if state <= self.last_state => {
                self.transitions[state * self.columns + column as usize] as usize
            }
            _ => 0,
        }
    }

    /// Finds every valid shift.
    pub fn search(&self, text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Walk> {
        self.search_until(Until::End, text, trace)
    }

    pub(crate) fn search_until(
        &self,
        until: Until,
        text: &[Symbol],
        trace: &mut impl Sink<Event>,
    ) -> Traced<Walk> {
        let mut walk = Walk::default();
        let mut state = 0;
        trace.emit(Event::SearchBegun)?;
        for (i, &symbol) in text.iter().enumerate() {
            state = self.next(state, symbol);
            walk.states.push(state as u32);
            trace.emit(Event::Read {
                i: i as u32,
                state: state as u32,
            })?;
            if state == self.last_state && state > 0 {
                let shift = i + 1 - state;
                walk.matches.shifts.push(shift);
                trace.emit(Event::Found {
                    shift: shift as u32,
                })?;
                if walk.matches.are_enough(until) {
                    break;
                }
            }
        }
        trace.emit(Event::Finished)?;
        Ok(walk)
    }
}

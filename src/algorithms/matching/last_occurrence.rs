//! Boyer–Moore with one rule, as Goodrich and Tamassia, and Sedgewick, teach it: after a mismatch,
//! bring the text's symbol under its last place in the pattern, but always move on by at least 1.
//!
//! For `abacab` the last places are a 4, b 5, c 3, and −1 for any other symbol.
//!
//! For a pattern of `m` symbols and a text of `n`, it takes about n/m comparisons at best and
//! O(n·m) at worst.

use super::boyer_moore::Event;
use super::{Matches, Until, window};
use crate::algorithms::{Symbol, table_len};
use crate::trace::{Sink, Traced};

/// For each symbol, its last place in the pattern, from 0, or −1.
pub struct LastPlaces(Vec<isize>);

impl LastPlaces {
    fn build(pattern: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Self> {
        let mut last = vec![-1; table_len(pattern)];
        trace.emit(Event::LastBegun)?;
        for (j, letter) in pattern.iter().enumerate() {
            last[letter.index()] = j as isize;
            trace.emit(Event::LastWrote { j: j as u32 })?;
        }
        trace.emit(Event::LastFinished)?;
        Ok(Self(last))
    }

    #[inline]
    pub fn of(&self, symbol: Symbol) -> isize {
        self.0.get(symbol.index()).copied().unwrap_or(-1)
    }
}

pub fn search_until(
    until: Until,
    pattern: &[Symbol],
    text: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<(LastPlaces, Matches)> {
    let last = LastPlaces::build(pattern, trace)?;
    let m = pattern.len();
    let mut matches = Matches::default();
    let mut shift = 0;

    trace.emit(window::Event::SearchBegun.into())?;
    while window::shifts(pattern, text).contains(&shift) {
        let mismatch = window::compare(pattern, text, shift, (0..m).rev(), &mut matches, trace)?;
        let jump = match mismatch {
            Some(j) => (j as isize - last.of(text[shift + j])).max(1) as usize,
            None if matches.are_enough(until) => break,
            None => 1,
        };
        trace.emit(Event::Slid { by: jump as u32 })?;
        shift += jump;
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((last, matches))
}

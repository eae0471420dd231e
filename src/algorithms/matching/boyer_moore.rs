//! Boyer–Moore: compare from the right, and after a mismatch take the longer of two safe jumps.
//!
//! The *bad letter* rule brings the text's mismatched symbol under its last place in the pattern. The strong *good
//! suffix* rule brings what has matched under its next occurrence that follows a different letter. For `GCAGAGAG`
//! the latter jumps are `7 7 7 2 7 4 7 1`.

use super::shift_table::{self, ShiftTable};
use super::{Matches, window};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// One step of writing the two tables, or of searching by them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The good-suffix table is empty.
    SuffixesBegun,
    /// A mismatch at `pattern[j]` allows the jump `shift`.
    Suffix { j: u32, shift: u32 },
    /// After a mismatch, the pattern moved by the larger of `bad` and `good`.
    Moved { bad: i32, good: u32 },
    /// After a match, the pattern moved by its period.
    Restarted { period: u32 },
    /// A step of writing the bad letter's table, or of comparing.
    #[serde(untagged)]
    Shared(shift_table::Event),
}

impl From<shift_table::Event> for Event {
    fn from(event: shift_table::Event) -> Self {
        Self::Shared(event)
    }
}

impl From<window::Event> for Event {
    fn from(event: window::Event) -> Self {
        Self::Shared(event.into())
    }
}

/// The tables of the two rules.
#[derive(Clone, Debug)]
pub struct Tables {
    bad_letter: ShiftTable,
    good_suffix: Vec<usize>,
}

impl Tables {
    /// Each symbol's jump after a mismatch at the pattern's last letter. It is Horspool's table.
    pub fn bad_letter(&self) -> &ShiftTable {
        &self.bad_letter
    }

    /// The jump after a mismatch at each place. The first is also the pattern's period.
    pub fn good_suffix(&self) -> &[usize] {
        &self.good_suffix
    }
}

/// Writes both tables, and finds every valid shift.
pub fn search(pattern: &[Symbol], text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<(Tables, Matches)> {
    let (m, mut shift, mut matches) = (pattern.len(), 0, Matches::default());
    let bad_letter = ShiftTable::build(&pattern[..m.saturating_sub(1)], trace)?;
    let good_suffix = good_suffixes(pattern, trace)?;
    trace.emit(window::Event::SearchBegun.into())?;
    while window::shifts(pattern, text).contains(&shift) {
        if let Some(j) = window::compare(pattern, text, shift, (0..m).rev(), &mut matches, trace)? {
            let bad = bad_letter.shift(text[shift + j]) as isize - (m - 1 - j) as isize;
            trace.emit(Event::Moved { bad: bad as i32, good: good_suffix[j] as u32 })?;
            shift += bad.max(good_suffix[j] as isize) as usize;
        } else {
            trace.emit(Event::Restarted { period: good_suffix[0] as u32 })?;
            shift += good_suffix[0];
        }
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((Tables { bad_letter, good_suffix }, matches))
}

/// By the definition: a slide fits if, from the right, it agrees exactly up to the mismatch, or up to its own start.
fn good_suffixes(pattern: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Vec<usize>> {
    let m = pattern.len();
    let agreement = |slide: usize| {
        pattern.iter().rev().zip(pattern[..m - slide].iter().rev()).take_while(|(still, slid)| still == slid).count()
    };
    let agreements: Vec<usize> = (0..m).map(agreement).collect();
    let mut shifts = vec![m; m];
    trace.emit(Event::SuffixesBegun)?;
    for (matched, j) in (0..m).rev().enumerate() {
        shifts[j] = (1..m).find(|&slide| agreements[slide] == matched.min(m - slide)).unwrap_or(m);
        trace.emit(Event::Suffix { j: j as u32, shift: shifts[j] as u32 })?;
    }
    Ok(shifts)
}

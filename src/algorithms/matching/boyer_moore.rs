//! Boyer–Moore: compare from the right, and after a mismatch take the longer of two safe jumps.
//!
//! The *bad letter* rule brings the text's mismatched symbol under its last place in the pattern.
//! The strong *good suffix* rule brings what has matched under its next occurrence that follows a
//! different letter. For `GCAGAGAG` the latter jumps are `7 7 7 2 7 4 7 1`.

//!
//! The good-suffix table is made by its definition, in O(m²) time. The search takes about n/m
//! comparisons at best, and O(n·m) at worst, when the pattern stands everywhere.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::boyer_moore;
//!
//! let pattern = Symbol::from_chars("GCAGAGAG");
//! let text = Symbol::from_chars("GCATCGCAGAGAGTATACAGTACG");
//! let (tables, matches) = boyer_moore::search(&pattern, &text, &mut Vec::new())?;
//!
//! assert_eq!(tables.good_suffix(), [7, 7, 7, 2, 7, 4, 7, 1]);
//! assert_eq!(matches.shifts(), [5]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use super::shift_table::{self, ShiftTable};
use super::{Matches, Until, window};
use crate::algorithms::{Symbol, common_length};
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
    /// By the last-occurrence rule, every symbol's last place starts as −1.
    LastBegun,
    /// The last place of the symbol `pattern[j]` is now `j`.
    LastWrote { j: u32 },
    /// The table of last places is complete.
    LastFinished,
    /// By that rule, the pattern moved on by `by`.
    Slid { by: u32 },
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
pub fn search(
    pattern: &[Symbol],
    text: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<(Tables, Matches)> {
    search_until(Until::End, pattern, text, trace)
}

pub(crate) fn search_until(
    until: Until,
    pattern: &[Symbol],
    text: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<(Tables, Matches)> {
    let m = pattern.len();
    let bad_letter = ShiftTable::build(&pattern[..m.saturating_sub(1)], trace)?;
    let good_suffix = good_suffixes(pattern, trace)?;

    let mut matches = Matches::default();
    let mut shift = 0;
    trace.emit(window::Event::SearchBegun.into())?;
    while window::shifts(pattern, text).contains(&shift) {
        let mismatch = window::compare(pattern, text, shift, (0..m).rev(), &mut matches, trace)?;
        if let Some(j) = mismatch {
            let matched = m - 1 - j;
            // This is negative if the bad letter's last place is among those that have matched.
            let bad = bad_letter.shift(text[shift + j]) as isize - matched as isize;
            let good = good_suffix[j];
            trace.emit(Event::Moved {
                bad: bad as i32,
                good: good as u32,
            })?;
            shift += bad.max(good as isize) as usize;
        } else if matches.are_enough(until) {
            break;
        } else {
            let period = good_suffix[0];
            trace.emit(Event::Restarted {
                period: period as u32,
            })?;
            shift += period;
        }
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((
        Tables {
            bad_letter,
            good_suffix,
        },
        matches,
    ))
}

/// For a mismatch at each place, the shortest slide of the pattern under itself that fits.
fn good_suffixes(pattern: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Vec<usize>> {
    let m = pattern.len();
    // For each slide, how many symbols of the slid pattern agree with the pattern, from the right.
    let mut agreeing = Vec::new();
    for slide in 0..m {
        let slid = &pattern[..m - slide];
        agreeing.push(common_length(pattern.iter().rev(), slid.iter().rev()));
    }

    let mut shifts = vec![m; m];
    trace.emit(Event::SuffixesBegun)?;
    for j in (0..m).rev() {
        let matched = m - 1 - j;
        // A slide fits if it agrees exactly up to the mismatch, or else as far as it reaches.
        let fits = |slide: usize| agreeing[slide] == matched.min(m - slide);
        if let Some(slide) = (1..m).find(|&slide| fits(slide)) {
            shifts[j] = slide;
        }
        trace.emit(Event::Suffix {
            j: j as u32,
            shift: shifts[j] as u32,
        })?;
    }
    Ok(shifts)
}

//! Knuth–Morris–Pratt: after a mismatch, keep the part of the match that is also a start of the
//! pattern.
//!
//! A *border* of a string is a proper prefix that is also a suffix, and `next(j)` is the length of
//! the longest border of the pattern's first `j` symbols. For `ABABBABA` that is `0 0 1 2 0 1 2 3`.
//!
//! Unlike many books, the search runs to the end of the text, even when the pattern overhangs it.

//!
//! The table takes fewer than 2m comparisons for a pattern of `m` symbols, and the search at most
//! 2n for a text of `n`. So the whole takes Θ(m + n) time.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::kmp::{self, Table};
//!
//! let mut events = Vec::new();
//! let table = Table::build(&Symbol::from_chars("ABABBABA"), &mut events)?;
//! let matches = kmp::search(&table, &Symbol::from_chars("ABABABBABABBABABA"), &mut events)?;
//!
//! assert_eq!(table.next(), [0, 0, 1, 2, 0, 1, 2, 3]);
//! assert_eq!(matches.shifts(), [2, 7]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use super::{Matches, Until};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// One step of building the table, or of searching.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// `next(1)` is 0.
    TableBegun,
    /// `pattern[i]` was compared with `pattern[j]`, to see whether a border of length `i` goes on.
    Tried { i: u32, j: u32, equal: bool },
    /// `next(j)` is `next`.
    Wrote { j: u32, next: u32 },
    /// The border of length `from` does not go on, so the one of length `to` is tried.
    Shortened { from: u32, to: u32 },
    /// The table is complete.
    TableFinished,
    /// Knuth's table starts as a copy of `next`.
    StrongBegun,
    /// The border of the first `j` symbols goes on differently from them, so its entry stays.
    Kept { j: u32 },
    /// The border of the first `j` symbols goes on as they do, so their entry becomes `next`.
    Skipped { j: u32, next: i32 },
    /// Knuth's table is complete.
    StrongFinished,
    /// The pattern stands at the start of the text.
    SearchBegun,
    /// `text[i]` was compared with `pattern[j]`.
    Compared { i: u32, j: u32, equal: bool },
    /// `shift` is valid.
    Found { shift: u32 },
    /// The pattern slid to `shift`, where its first `known` symbols are certain to match.
    FellBack { shift: u32, known: u32 },
    /// The text is used up.
    Finished,
}

/// A pattern with its `next` table.
#[derive(Clone, Debug)]
pub struct Table {
    pattern: Vec<Symbol>,
    next: Vec<isize>,
}

impl Table {
    /// Builds the table by searching the pattern in itself: `i` symbols match just before `j`.
    pub fn build(pattern: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Self> {
        // The book's `next(j)` is `next[j - 1]` here.
        let mut next = vec![0; pattern.len()];
        let mut i = 0;
        let mut j = 1;
        trace.emit(Event::TableBegun)?;
        while j < pattern.len() {
            let equal = pattern[i] == pattern[j];
            trace.emit(Event::Tried {
                i: i as u32,
                j: j as u32,
                equal,
            })?;
            if equal {
                i += 1;
                j += 1;
                next[j - 1] = i;
                trace.emit(Event::Wrote {
                    j: j as u32,
                    next: i as u32,
                })?;
            } else if i == 0 {
                j += 1;
                next[j - 1] = 0;
                trace.emit(Event::Wrote {
                    j: j as u32,
                    next: 0,
                })?;
            } else {
                let shorter = next[i - 1];
                trace.emit(Event::Shortened {
                    from: i as u32,
                    to: shorter as u32,
                })?;
                i = shorter;
            }
        }
        trace.emit(Event::TableFinished)?;
        Ok(Self {
            pattern: pattern.to_vec(),
            next: next.into_iter().map(usize::cast_signed).collect(),
        })
    }

    /// Knuth's table, which skips each border whose next letter is certain to fail again. Where
    /// that leaves none, the entry is −1.
    pub fn strengthened(&self, trace: &mut impl Sink<Event>) -> Traced<Self> {
        let pattern = &self.pattern;
        let mut next = self.next.clone();
        trace.emit(Event::StrongBegun)?;
        for j in 1..pattern.len() {
            if let Some(border) = self.border(j)
                && pattern[border] == pattern[j]
            {
                next[j - 1] = if border == 0 { -1 } else { next[border - 1] };
                trace.emit(Event::Skipped {
                    j: j as u32,
                    next: next[j - 1] as i32,
                })?;
            } else {
                trace.emit(Event::Kept { j: j as u32 })?;
            }
        }
        trace.emit(Event::StrongFinished)?;
        Ok(Self {
            pattern: pattern.clone(),
            next,
        })
    }

    /// `next(j)`, unless it is −1.
    #[inline]
    pub(crate) fn border(&self, j: usize) -> Option<usize> {
        usize::try_from(self.next[j - 1]).ok()
    }

    /// `next(1)` to `next(m)`.
    pub fn next(&self) -> &[isize] {
        &self.next
    }
}

/// Finds every valid shift. `j` symbols of the pattern match the text just before `i`.
pub fn search(table: &Table, text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Matches> {
    search_until(Until::End, table, text, trace)
}

pub(crate) fn search_until(
    until: Until,
    table: &Table,
    text: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<Matches> {
    let pattern = &table.pattern[..];
    let mut shifts = Vec::new();
    let mut comparisons = 0;
    let mut i = 0;
    let mut j = 0;
    trace.emit(Event::SearchBegun)?;
    // The second test fails only for an empty pattern.
    while i < text.len() && j < pattern.len() {
        let equal = text[i] == pattern[j];
        comparisons += 1;
        trace.emit(Event::Compared {
            i: i as u32,
            j: j as u32,
            equal,
        })?;
        if equal {
            i += 1;
            j += 1;
            if j == pattern.len() {
                shifts.push(i - j);
                trace.emit(Event::Found {
                    shift: (i - j) as u32,
                })?;
                if until == Until::FirstMatch {
                    break;
                }
                fall_back(table, &mut i, &mut j, trace)?;
            }
        } else if j == 0 {
            i += 1;
        } else {
            fall_back(table, &mut i, &mut j, trace)?;
        }
    }
    trace.emit(Event::Finished)?;
    Ok(Matches {
        shifts,
        comparisons,
    })
}

/// The book's `j := next(j)`. Where Knuth's table has no border left, the text's letter is passed
/// too.
#[inline(always)]
fn fall_back(
    table: &Table,
    i: &mut usize,
    j: &mut usize,
    trace: &mut impl Sink<Event>,
) -> Traced<()> {
    match table.border(*j) {
        Some(length) => *j = length,
        None => {
            *i += 1;
            *j = 0;
        }
    }
    trace.emit(Event::FellBack {
        shift: (*i - *j) as u32,
        known: *j as u32,
    })
}

//! Knuth–Morris–Pratt: after a mismatch, keep the part of the match that is also a start of the pattern.
//!
//! A *border* of a string is a proper prefix that is also a suffix, and `next(j)` is the length of the longest
//! border of the pattern's first `j` symbols. For `ABABBABA` that is `0 0 1 2 0 1 2 3`.
//!
//! Unlike many books, the search runs to the end of the text, even when the pattern overhangs it.

use super::Matches;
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
        let mut next = vec![0; pattern.len()];
        trace.emit(Event::TableBegun)?;
        let (mut i, mut j) = (0, 1);
        while j < pattern.len() {
            let equal = pattern[i] == pattern[j];
            trace.emit(Event::Tried { i: i as u32, j: j as u32, equal })?;
            if equal || i == 0 {
                (i, j) = (i + usize::from(equal), j + 1);
                next[j - 1] = i as isize;
                trace.emit(Event::Wrote { j: j as u32, next: i as u32 })?;
            } else {
                let shorter = next[i - 1] as usize;
                trace.emit(Event::Shortened { from: i as u32, to: shorter as u32 })?;
                i = shorter;
            }
        }
        trace.emit(Event::TableFinished)?;
        Ok(Self { pattern: pattern.to_vec(), next })
    }

    /// Knuth's table, which skips each border whose next letter is certain to fail again. Where that leaves none, the
    /// entry is −1.
    pub fn strengthened(&self, trace: &mut impl Sink<Event>) -> Traced<Self> {
        let (pattern, mut next) = (&self.pattern, self.next.clone());
        trace.emit(Event::StrongBegun)?;
        for j in 1..pattern.len() {
            match usize::try_from(next[j - 1]) {
                Ok(border) if pattern[border] == pattern[j] => {
                    next[j - 1] = if border == 0 { -1 } else { next[border - 1] };
                    trace.emit(Event::Skipped { j: j as u32, next: next[j - 1] as i32 })?;
                }
                _ => trace.emit(Event::Kept { j: j as u32 })?,
            }
        }
        trace.emit(Event::StrongFinished)?;
        Ok(Self { pattern: pattern.clone(), next })
    }

    /// `next(1)` to `next(m)`.
    pub fn next(&self) -> &[isize] {
        &self.next
    }
}

/// Finds every valid shift. `j` symbols of the pattern match the text just before `i`.
pub fn search(table: &Table, text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Matches> {
    let pattern = &table.pattern[..];
    let (mut shifts, mut comparisons) = (Vec::new(), 0);
    trace.emit(Event::SearchBegun)?;
    let (mut i, mut j) = (0, 0);
    while let (Some(symbol), Some(letter)) = (text.get(i), pattern.get(j)) {
        let equal = symbol == letter;
        comparisons += 1;
        trace.emit(Event::Compared { i: i as u32, j: j as u32, equal })?;
        if equal {
            (i, j) = (i + 1, j + 1);
            if j == pattern.len() {
                shifts.push(i - j);
                trace.emit(Event::Found { shift: (i - j) as u32 })?;
                (i, j) = fall_back(table, i, j, trace)?;
            }
        } else if j == 0 {
            i += 1;
        } else {
            (i, j) = fall_back(table, i, j, trace)?;
        }
    }
    trace.emit(Event::Finished)?;
    Ok(Matches { shifts, comparisons })
}

fn fall_back(table: &Table, i: usize, j: usize, trace: &mut impl Sink<Event>) -> Traced<(usize, usize)> {
    let (i, j) = usize::try_from(table.next[j - 1]).map_or((i + 1, 0), |border| (i, border));
    trace.emit(Event::FellBack { shift: (i - j) as u32, known: j as u32 })?;
    Ok((i, j))
}

//! The Burrows–Wheeler transform: sort all rotations of a text, and keep their last letters.
//!
//! Letters that stand before the same things gather in runs, which move-to-front then turns into
//! zeros. There is no end marker, and equal rotations are sorted by their start.
//!
//! For `n` symbols, the transform takes O(n log² n) time, and the way back O(n log n). With an
//! alphabet of `d`, move-to-front takes O(nd).
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::coding::bwt;
//!
//! let text = Symbol::from_chars("BANANA");
//! let sorted = bwt::transform(&text, &mut Vec::new())?;
//! assert_eq!(sorted.last(), Symbol::from_chars("NNBAAA"));
//!
//! let ranks = bwt::move_to_front(sorted.last(), &[], &mut Vec::new())?;
//! assert_eq!(ranks, [2, 0, 2, 2, 0, 0]);
//!
//! let restored = bwt::restore(sorted.last(), sorted.row(), &mut Vec::new())?;
//! assert_eq!(restored.unwrap().text(), text);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use itertools::Itertools;

use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// One step of the transform, or of move-to-front.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The rotations are about to be listed.
    RotationsBegun,
    /// The rotation from `start` was listed.
    #[non_exhaustive]
    Rotated { start: u32 },
    /// They are about to be sorted.
    SortBegun,
    /// The rotation from `start` has its place, in `row`.
    #[non_exhaustive]
    Placed { row: u32, start: u32 },
    /// The last column is complete.
    Sorted,
    /// Move-to-front starts, with the alphabet in order.
    MovesBegun,
    /// The symbol `i` had `rank` symbols before it in the list, and now has none.
    #[non_exhaustive]
    Moved { i: u32, rank: u32 },
    /// Every symbol has its rank.
    Finished,
}

/// One step of the way back.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum RestoreEvent {
    /// Only the last column is known.
    ColumnBegun,
    /// The first letter of `row` is the last one of the row `next`.
    #[non_exhaustive]
    Paired { row: u32, next: u32 },
    /// The walk starts, in the row of the text.
    WalkBegun,
    /// The first letter of `row` is the text's letter `i`.
    #[non_exhaustive]
    Output { i: u32, row: u32 },
    /// The text is complete.
    Finished,
}

/// The sorted rotations of a text.
#[derive(Clone, Debug)]
pub struct Transformed {
    /// By row.
    pub(crate) starts: Vec<u32>,
    last: Vec<Symbol>,
    row: usize,
}

impl Transformed {
    /// The last letter of each row.
    pub fn last(&self) -> &[Symbol] {
        &self.last
    }

    /// The row that holds the text itself, from 0.
    pub fn row(&self) -> usize {
        self.row
    }
}

/// Sorts the rotations, and reads their last column.
pub fn transform(text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Transformed> {
    let n = text.len();
    trace.emit(Event::RotationsBegun)?;
    for start in 0..n as u32 {
        trace.emit(Event::Rotated { start })?;
    }

    trace.emit(Event::SortBegun)?;
    let starts = sort_rotations(text);
    let mut last = Vec::with_capacity(n);
    let mut row_of_text = 0;
    for (row, &start) in starts.iter().enumerate() {
        // A rotation ends just before its start.
        last.push(text[(start as usize + n - 1) % n]);
        if start == 0 {
            row_of_text = row;
        }
        trace.emit(Event::Placed {
            row: row as u32,
            start,
        })?;
    }
    trace.emit(Event::Sorted)?;
    Ok(Transformed {
        starts,
        last,
        row: row_of_text,
    })
}

/// The starts of the rotations, in their order.
///
/// Comparing rotations letter by letter would take n steps each time on a text like `aaaa`. So they
/// are ranked by their first letter, then by their first 2, 4, 8 and so on: the first 2k letters of
/// a rotation are two blocks of k, whose ranks are known.
fn sort_rotations(text: &[Symbol]) -> Vec<u32> {
    let n = text.len();
    let mut ranks: Vec<u32> = text.iter().map(|symbol| symbol.index() as u32).collect();
    let mut sorted: Vec<([u32; 2], u32)> = (0..n as u32).map(|start| ([0, 0], start)).collect();
    let mut length = 1;
    while length < n {
        for (halves, start) in &mut sorted {
            let start = *start as usize;
            *halves = [ranks[start], ranks[(start + length) % n]];
        }
        sorted.sort_unstable();

        let mut different = 0;
        for equals in sorted.chunk_by(|a, b| a.0 == b.0) {
            for &(_, start) in equals {
                ranks[start as usize] = different;
            }
            different += 1;
        }
        if different as usize == n {
            break;
        }
        length *= 2;
    }
    sorted.into_iter().map(|(_, start)| start).collect()
}

/// Gives each symbol as its place in a list, from 0, and then moves it to the front of the list.
/// The list starts as the symbols of `symbols` and of `alphabet`, in order.
pub fn move_to_front(
    symbols: &[Symbol],
    alphabet: &[Symbol],
    trace: &mut impl Sink<Event>,
) -> Traced<Vec<usize>> {
    let mut list = symbols
        .iter()
        .chain(alphabet)
        .copied()
        .sorted()
        .dedup()
        .collect_vec();
    let mut ranks = Vec::with_capacity(symbols.len());
    trace.emit(Event::MovesBegun)?;
    for (i, symbol) in symbols.iter().enumerate() {
        let rank = list.iter().take_while(|&listed| listed != symbol).count();
        list[..=rank].rotate_right(1);
        ranks.push(rank);
        trace.emit(Event::Moved {
            i: i as u32,
            rank: rank as u32,
        })?;
    }
    trace.emit(Event::Finished)?;
    Ok(ranks)
}

/// A text that was brought back from its last column.
#[derive(Clone, Debug)]
pub struct Restored {
    /// For each row, the row of the rotation that starts one letter later.
    pub(crate) next: Vec<u32>,
    text: Vec<Symbol>,
}

impl Restored {
    /// The text.
    pub fn text(&self) -> &[Symbol] {
        &self.text
    }
}

/// The way back. It gives `None` if there is no such row, or if no text has this last column.
pub fn restore(
    last: &[Symbol],
    row_of_text: usize,
    trace: &mut impl Sink<RestoreEvent>,
) -> Traced<Option<Restored>> {
    let n = last.len();
    // The first column is the last one, sorted. Equal letters stand in the same order in both, so
    // a stable sort pairs them up.
    let mut next: Vec<u32> = (0..n as u32).collect();
    next.sort_by_key(|&row| last[row as usize]);
    if row_of_text >= n || !is_a_last_column(last, &next) {
        return Ok(None);
    }
    trace.emit(RestoreEvent::ColumnBegun)?;
    for (&next, row) in next.iter().zip(0..) {
        trace.emit(RestoreEvent::Paired { row, next })?;
    }

    trace.emit(RestoreEvent::WalkBegun)?;
    let mut text = Vec::with_capacity(n);
    let mut row = row_of_text;
    for i in 0..n as u32 {
        text.push(last[next[row] as usize]);
        trace.emit(RestoreEvent::Output { i, row: row as u32 })?;
        row = next[row] as usize;
    }
    trace.emit(RestoreEvent::Finished)?;
    Ok(Some(Restored { next, text }))
}

/// The walk must pass through every row. Only a text that is k copies of a word may close its circle
/// sooner, and then its rows come in groups of k equal ones.
fn is_a_last_column(last: &[Symbol], next: &[u32]) -> bool {
    let mut circle = 1;
    let mut row = next[0];
    while row != 0 {
        row = next[row as usize];
        circle += 1;
    }
    last.len().is_multiple_of(circle)
        && last
            .chunks(last.len() / circle)
            .all(|group| group.iter().all_equal())
}

//! What the matchers that try one shift at a time have in common: comparing the pattern with a
//! window of the text.

use std::ops::Range;

use super::Matches;
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// One step of such a search.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The pattern stands at the start of the text.
    SearchBegun,
    /// `text[i]` was compared with `pattern[j]`.
    Compared { i: u32, j: u32, equal: bool },
    /// `shift` is valid.
    Found { shift: u32 },
    /// No shift is left.
    Finished,
}

/// The shifts at which the pattern lies within the text.
pub(super) fn shifts(pattern: &[Symbol], text: &[Symbol]) -> Range<usize> {
    if pattern.is_empty() || pattern.len() > text.len() {
        return 0..0;
    }
    0..text.len() - pattern.len() + 1
}

/// Compares in the given order up to the first mismatch, and returns its place. A full match joins
/// `matches`.
#[inline]
pub(super) fn compare<E: From<Event>>(
    pattern: &[Symbol],
    text: &[Symbol],
    shift: usize,
    order: impl Iterator<Item = usize>,
    matches: &mut Matches,
    trace: &mut impl Sink<E>,
) -> Traced<Option<usize>> {
    for j in order {
        let equal = text[shift + j] == pattern[j];
        matches.comparisons += 1;
        let compared = Event::Compared {
            i: (shift + j) as u32,
            j: j as u32,
            equal,
        };
        trace.emit(compared.into())?;
        if !equal {
            return Ok(Some(j));
        }
    }
    matches.shifts.push(shift);
    let shift = shift as u32;
    trace.emit(Event::Found { shift }.into())?;
    Ok(None)
}

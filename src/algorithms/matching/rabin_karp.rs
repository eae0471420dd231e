//! Rabin–Karp: read each window as a number, and compare symbols only where its remainder is the pattern's.
//!
//! A symbol's digit is its [`Symbol::index`]. In radix 10 modulo 13, `31415` is found in `2359023141526739921` at
//! shift 6, and shift 12 is a spurious hit.

use std::num::NonZeroU32;

use super::{Matches, window};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// One step of hashing the pattern, or of searching.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The pattern's hash is 0 so far.
    HashBegun,
    /// The pattern up to and including `pattern[j]` has the hash `hash`.
    Hashed { j: u32, hash: u32 },
    /// The window at `shift` has the hash `hash`.
    Rolled { shift: u32, hash: u32 },
    /// The window at `shift` has the pattern's hash, but other symbols.
    Spurious { shift: u32 },
    /// A comparison, a match, or either end of the search.
    #[serde(untagged)]
    Window(window::Event),
}

impl From<window::Event> for Event {
    fn from(event: window::Event) -> Self {
        Self::Window(event)
    }
}

/// How a string is read as a number.
#[derive(Clone, Copy, Debug)]
pub struct Hashing {
    radix: u64,
    modulus: u64,
}

impl Hashing {
    /// Numbers in `radix`, of which only the remainder by `modulus` is kept.
    pub fn new(radix: u32, modulus: NonZeroU32) -> Self {
        Self { radix: radix.into(), modulus: modulus.get().into() }
    }

    /// What the first of `length` digits counts for.
    pub(crate) fn first_weight(self, length: usize) -> u64 {
        (1..length).fold(1 % self.modulus, |weight, _| weight * self.radix % self.modulus)
    }

    fn append(self, hash: u64, last: Symbol) -> u64 {
        (hash * self.radix + last.index() as u64) % self.modulus
    }

    fn remove(self, hash: u64, first: Symbol, weight: u64) -> u64 {
        (hash + self.modulus - first.index() as u64 * weight % self.modulus) % self.modulus
    }
}

/// Finds every valid shift, and beside them the shifts of the spurious hits.
pub fn search(
    pattern: &[Symbol],
    text: &[Symbol],
    hashing: Hashing,
    trace: &mut impl Sink<Event>,
) -> Traced<(Matches, Vec<usize>)> {
    let (m, mut matches, mut spurious) = (pattern.len(), Matches::default(), Vec::new());
    let mut wanted = 0;
    trace.emit(Event::HashBegun)?;
    for (j, &letter) in pattern.iter().enumerate() {
        wanted = hashing.append(wanted, letter);
        trace.emit(Event::Hashed { j: j as u32, hash: wanted as u32 })?;
    }

    let weight = hashing.first_weight(m);
    let mut hash = text.iter().take(m).fold(0, |hash, &symbol| hashing.append(hash, symbol));
    trace.emit(window::Event::SearchBegun.into())?;
    for shift in window::shifts(pattern, text) {
        if shift > 0 {
            hash = hashing.append(hashing.remove(hash, text[shift - 1], weight), text[shift + m - 1]);
        }
        trace.emit(Event::Rolled { shift: shift as u32, hash: hash as u32 })?;
        if hash == wanted && window::compare(pattern, text, shift, 0..m, &mut matches, trace)?.is_some() {
            spurious.push(shift);
            trace.emit(Event::Spurious { shift: shift as u32 })?;
        }
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((matches, spurious))
}

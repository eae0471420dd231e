//! Rabin–Karp: read each window as a number, and compare symbols only where its remainder is the
//! pattern's.
//!
//! A symbol's digit is its [`Symbol::index`]. In radix 10 modulo 13, `31415` is found in
//! `2359023141526739921` at shift 6, and shift 12 is a spurious hit.

//!
//! For a pattern of `m` symbols and a text of `n`, the hashes take Θ(m + n) time, and each hit up
//! to `m` comparisons more. That is O(n·m) at worst.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::rabin_karp::{self, Hashing};
//!
//! let digits = |text: &str| Vec::from_iter(text.bytes().map(|a| Symbol::from(a - b'0')));
//! let pattern = digits("31415");
//! let text = digits("2359023141526739921");
//! let hashing = Hashing::new(10, 13.try_into()?);
//! let (matches, spurious) = rabin_karp::search(&pattern, &text, hashing, &mut Vec::new())?;
//!
//! assert_eq!(matches.shifts(), [6]);
//! assert_eq!(spurious, [12]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::num::NonZeroU32;

use super::{Matches, Until, window};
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
        Self {
            radix: radix.into(),
            modulus: modulus.get().into(),
        }
    }

    /// What the first of `length` digits counts for.
    pub(crate) fn first_weight(self, length: usize) -> u64 {
        let mut weight = 1 % self.modulus;
        for _ in 1..length {
            weight = weight * self.radix % self.modulus;
        }
        weight
    }

    pub(crate) fn of(self, symbols: &[Symbol]) -> u64 {
        symbols
            .iter()
            .fold(0, |hash, &symbol| self.append(hash, symbol))
    }

    /// The hash of each window of `length` symbols, without a search.
    pub(crate) fn of_windows(self, text: &[Symbol], length: usize) -> impl Iterator<Item = u64> {
        let weight = self.first_weight(length);
        let mut hash = self.of(&text[..text.len().min(length - 1)]);
        text.windows(length).map(move |window| {
            let whole = self.append(hash, window[length - 1]);
            hash = self.remove(whole, window[0], weight);
            whole
        })
    }

    fn append(self, hash: u64, last: Symbol) -> u64 {
        (hash * self.radix + last.index() as u64) % self.modulus
    }

    fn remove(self, hash: u64, first: Symbol, weight: u64) -> u64 {
        let share = first.index() as u64 * weight % self.modulus;
        // Adding the modulus keeps the difference from going below 0.
        (hash + self.modulus - share) % self.modulus
    }
}

/// Finds every valid shift, and beside them the shifts of the spurious hits.
pub fn search(
    pattern: &[Symbol],
    text: &[Symbol],
    hashing: Hashing,
    trace: &mut impl Sink<Event>,
) -> Traced<(Matches, Vec<usize>)> {
    search_until(Until::End, pattern, text, hashing, trace)
}

pub(crate) fn search_until(
    until: Until,
    pattern: &[Symbol],
    text: &[Symbol],
    hashing: Hashing,
    trace: &mut impl Sink<Event>,
) -> Traced<(Matches, Vec<usize>)> {
    let m = pattern.len();
    let mut wanted = 0;
    trace.emit(Event::HashBegun)?;
    for (j, &letter) in pattern.iter().enumerate() {
        wanted = hashing.append(wanted, letter);
        trace.emit(Event::Hashed {
            j: j as u32,
            hash: wanted as u32,
        })?;
    }

    let weight = hashing.first_weight(m);
    let mut hash = 0;
    for &symbol in text.iter().take(m) {
        hash = hashing.append(hash, symbol);
    }

    let mut matches = Matches::default();
    let mut spurious = Vec::new();
    trace.emit(window::Event::SearchBegun.into())?;
    for shift in window::shifts(pattern, text) {
        if shift > 0 {
            hash = hashing.remove(hash, text[shift - 1], weight);
            hash = hashing.append(hash, text[shift + m - 1]);
        }
        trace.emit(Event::Rolled {
            shift: shift as u32,
            hash: hash as u32,
        })?;
        if hash == wanted {
            let mismatch = window::compare(pattern, text, shift, 0..m, &mut matches, trace)?;
            if mismatch.is_some() {
                spurious.push(shift);
                trace.emit(Event::Spurious {
                    shift: shift as u32,
                })?;
            } else if matches.are_enough(until) {
                break;
            }
        }
    }
    trace.emit(window::Event::Finished.into())?;
    Ok((matches, spurious))
}

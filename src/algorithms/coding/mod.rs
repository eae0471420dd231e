//! Coding and compression. A bit is a `bool`, and 1 is `true`.

pub mod bwt;
pub mod code;
pub mod deflate;
pub mod fixed;
pub mod huffman;
pub mod lz77;
pub mod lz78;
pub mod lzw;
pub mod prefix;
mod repeats;

use super::Symbol;
use crate::trace::Stopped;

/// Why a text could not be encoded, or a code not be read. Positions count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Error {
    /// The sink ended the run.
    #[error(transparent)]
    Stopped(#[from] Stopped),
    /// The text's symbol at `position` has no code word, or is not in the alphabet.
    #[error("the symbol at position {position} has no code")]
    NoCode { position: usize },
    /// No code word starts with the bits from `start` up to and including `position`.
    #[error("no code word starts with bits {start} to {position}")]
    DeadEnd { start: usize, position: usize },
    /// The bits from `start` to the end are only the start of a code word.
    #[error("the bits stop inside the code word that starts at {start}")]
    Unfinished { start: usize },
    /// The item at `position` refers to something beyond the `entries` that there are by then.
    #[error("the item at position {position} refers to something that does not exist yet")]
    NoEntry { position: usize, entries: usize },
    /// The codes are too narrow to number the alphabet.
    #[error("the alphabet does not fit in codes of this width")]
    TooFewBits,
    /// The decoded text would pass its limit.
    #[error("the decoded text is longer than its limit")]
    TooLong,
}

/// The bits of a fixed-length code word when there are `symbols` symbols: ⌈lg symbols⌉, and at
/// least 1.
pub(crate) fn width_for(symbols: usize) -> usize {
    symbols.max(2).next_power_of_two().ilog2() as usize
}

/// The entropy of some weights, in bits a symbol: no code that goes symbol by symbol averages less.
pub(crate) fn entropy(weights: &[(Symbol, u64)]) -> f64 {
    let total: u64 = weights.iter().map(|&(_, weight)| weight).sum();
    let total = total as f64;
    let mut entropy = 0.0;
    for &(_, weight) in weights {
        if weight > 0 {
            let weight = weight as f64;
            entropy += weight / total * (total / weight).log2();
        }
    }
    entropy
}

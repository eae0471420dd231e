//! LZ78: cut the text into phrases, each an earlier phrase with one more symbol.
//!
//! Phrase 0 is empty. `banana` is cut into `b a n an a`, and gives `(0,b) (0,a) (0,n) (2,n) (2,)`:
//! a text that ends inside a known phrase ends with a pair that has no symbol.

//!
//! Coding `n` symbols takes Θ(n) time either way, with the trie's edges in a hash table.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::coding::lz78;
//!
//! let text = Symbol::from_chars("banana");
//! let pairs = lz78::encode(&text, &mut Vec::new())?;
//!
//! assert_eq!(pairs[3..], [(2, Some('n'.into())), (2, None)]);
//! assert_eq!(lz78::decode(&pairs, 100, &mut Vec::new())?, text);
//! # Ok::<(), chalkstep::algorithms::coding::Error>(())
//! ```

use anyhow::Result;

use super::{Error, width_for};
use crate::algorithms::children::Children;
use crate::algorithms::{Symbol, table_len};
use crate::arena::NodeId;
use crate::trace::{Sink, Traced};

/// An earlier phrase's number, and the symbol that follows it.
pub type Pair = (u32, Option<Symbol>);

/// One step of encoding or decoding. The encoder reads one symbol in each `Descended` and each
/// `Output`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The trie is only its root.
    EncodingBegun,
    /// The next symbol led down to the node of `phrase`.
    Descended { phrase: u32 },
    /// The next symbol had no edge, so a pair was output and `phrase` was added.
    Output { phrase: u32 },
    /// The text ended at the node of `phrase`, so its number was output alone.
    RanOut { phrase: u32 },
    /// The decoder knows only the empty phrase.
    DecodingBegun,
    /// The next pair's phrase was written, which makes the text `end` symbols long.
    Wrote { end: u32 },
    /// The input is used up.
    Finished,
}

/// Walks down the trie while the next symbol matches, then outputs a pair and adds a node.
pub fn encode(text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Vec<Pair>> {
    // A phrase's number is that of its node, so the empty phrase is the root.
    const ROOT: NodeId = NodeId::FIRST;
    let mut trie = Children::for_at_most(text.len() + 1, table_len(text));
    let mut pairs = Vec::with_capacity(text.len() / 4);
    let mut node = ROOT;
    trace.emit(Event::EncodingBegun)?;
    for &symbol in text {
        if let Some(child) = trie.get(node, symbol) {
            node = child;
            trace.emit(Event::Descended {
                phrase: node.number(),
            })?;
        } else {
            pairs.push((node.number(), Some(symbol)));
            let added = NodeId::at(pairs.len());
            trie.insert(node, symbol, added);
            trace.emit(Event::Output {
                phrase: added.number(),
            })?;
            node = ROOT;
        }
    }
    if node != ROOT {
        pairs.push((node.number(), None));
        trace.emit(Event::RanOut {
            phrase: node.number(),
        })?;
    }
    trace.emit(Event::Finished)?;
    Ok(pairs)
}

/// Decodes to at most `limit` symbols. Each phrase is copied from where it already stands in the
/// text.
pub fn decode(
    pairs: &[Pair],
    limit: usize,
    trace: &mut impl Sink<Event>,
) -> Result<Vec<Symbol>, Error> {
    let mut text = Vec::new();
    // Where each phrase stands in the text.
    let mut phrases = Vec::with_capacity(pairs.len() + 1);
    phrases.push(0..0);
    trace.emit(Event::DecodingBegun)?;
    for (position, &(earlier, symbol)) in pairs.iter().enumerate() {
        let Some(earlier) = phrases.get(earlier as usize) else {
            let entries = phrases.len();
            return Err(Error::NoEntry { position, entries });
        };
        let start = text.len();
        text.extend_from_within(earlier.clone());
        text.extend(symbol);
        if text.len() > limit {
            return Err(Error::TooLong);
        }
        phrases.push(start..text.len());
        trace.emit(Event::Wrote {
            end: text.len() as u32,
        })?;
    }
    trace.emit(Event::Finished)?;
    Ok(text)
}

/// The smallest fixed width that holds every pair's number.
pub(crate) fn number_bits(pairs: &[Pair]) -> usize {
    let largest = pairs.iter().map(|&(phrase, _)| phrase).fold(0, u32::max);
    width_for(largest as usize + 1)
}

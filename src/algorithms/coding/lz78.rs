//! LZ78: cut the text into phrases, each an earlier phrase with one more symbol.
//!
//! Phrase 0 is empty. `banana` is cut into `b a n an a`, and gives `(0,b) (0,a) (0,n) (2,n) (2,)`: a text that ends
//! inside a known phrase ends with a pair that has no symbol.

use super::Error;
use crate::algorithms::children::Children;
use crate::algorithms::{Symbol, table_len};
use crate::trace::{Sink, Traced};

/// An earlier phrase's number, and the symbol that follows it.
pub type Pair = (u32, Option<Symbol>);

/// One step of encoding or decoding. The encoder reads one symbol in each `Descended` and each `Output`.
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
    let mut trie = Children::for_at_most(text.len() + 1, table_len(text));
    let (mut pairs, mut node) = (Vec::with_capacity(text.len() / 4), 0);
    trace.emit(Event::EncodingBegun)?;
    for &symbol in text {
        if let Some(child) = trie.get(node, symbol) {
            node = child;
            trace.emit(Event::Descended { phrase: node })?;
        } else {
            pairs.push((node, Some(symbol)));
            trie.insert(node, symbol, pairs.len() as u32);
            trace.emit(Event::Output { phrase: pairs.len() as u32 })?;
            node = 0;
        }
    }
    if node != 0 {
        pairs.push((node, None));
        trace.emit(Event::RanOut { phrase: node })?;
    }
    trace.emit(Event::Finished)?;
    Ok(pairs)
}

/// Decodes to at most `limit` symbols. Each phrase is copied from where it already stands in the text.
pub fn decode(pairs: &[Pair], limit: usize, trace: &mut impl Sink<Event>) -> Result<Vec<Symbol>, Error> {
    let (mut text, mut phrases) = (Vec::new(), Vec::with_capacity(pairs.len() + 1));
    phrases.push(0..0);
    trace.emit(Event::DecodingBegun)?;
    for (position, &(earlier, symbol)) in pairs.iter().enumerate() {
        let earlier = phrases.get(earlier as usize).ok_or(Error::NoEntry { position, entries: phrases.len() })?;
        let start = text.len();
        text.extend_from_within(earlier.clone());
        text.extend(symbol);
        if text.len() > limit {
            return Err(Error::TooLong);
        }
        phrases.push(start..text.len());
        trace.emit(Event::Wrote { end: text.len() as u32 })?;
    }
    trace.emit(Event::Finished)?;
    Ok(text)
}

/// The smallest fixed width that holds every pair's number.
pub(crate) fn number_bits(pairs: &[Pair]) -> usize {
    super::width_for(pairs.iter().map(|&(phrase, _)| phrase as usize + 1).max().unwrap_or(0))
}

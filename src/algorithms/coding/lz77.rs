//! LZ77: replace a repeat with how far back it starts and how long it is, and add the symbol after it.
//!
//! `aacaacab` gives `(0,0,a) (1,1,c) (3,4,b)`. The last repeat is longer than its offset: a copy may run on into
//! what it has just written.

use super::repeats::Repeats;
use super::{Error, width_for};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// An offset, a length, and the symbol that follows the repeat.
pub type Triple = (u32, u32, Symbol);

/// One step of encoding or decoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The window is empty.
    EncodingBegun,
    /// A triple was output for the text's next `length + 1` symbols.
    Output { offset: u32, length: u32 },
    /// The decoder has written nothing yet.
    DecodingBegun,
    /// A triple was written out as `length + 1` symbols.
    Wrote { offset: u32, length: u32 },
    /// The input is used up.
    Finished,
}

/// Takes the longest repeat that starts at most `window` back, the nearest among equals. It is at most `lookahead`
/// long, and always leaves a symbol to output.
pub fn encode(text: &[Symbol], window: usize, lookahead: usize, trace: &mut impl Sink<Event>) -> Traced<Vec<Triple>> {
    let (mut repeats, mut triples, mut place) = (Repeats::new(text, window), Vec::new(), 0);
    trace.emit(Event::EncodingBegun)?;
    while place < text.len() {
        let (offset, length) = repeats.longest(place, lookahead.min(text.len() - place - 1));
        triples.push((offset as u32, length as u32, text[place + length]));
        place += length + 1;
        trace.emit(Event::Output { offset: offset as u32, length: length as u32 })?;
    }
    trace.emit(Event::Finished)?;
    Ok(triples)
}

/// Decodes to at most `limit` symbols.
pub fn decode(triples: &[Triple], limit: usize, trace: &mut impl Sink<Event>) -> Result<Vec<Symbol>, Error> {
    let mut text = Vec::new();
    trace.emit(Event::DecodingBegun)?;
    for (position, &(offset, length, symbol)) in triples.iter().enumerate() {
        if offset as usize > text.len() || offset == 0 && length > 0 {
            return Err(Error::NoEntry { position, entries: text.len() });
        }
        if length as usize >= limit - text.len() {
            return Err(Error::TooLong);
        }
        for _ in 0..length {
            text.push(text[text.len() - offset as usize]);
        }
        text.push(symbol);
        trace.emit(Event::Wrote { offset, length })?;
    }
    trace.emit(Event::Finished)?;
    Ok(text)
}

/// The length of the text after each triple.
pub(crate) fn ends(triples: &[Triple]) -> impl Iterator<Item = usize> {
    triples.iter().scan(0, |end, &(_, length, _)| {
        *end += length as usize + 1;
        Some(*end)
    })
}

/// The largest offset and the largest length.
pub(crate) fn largest(triples: &[Triple]) -> [usize; 2] {
    triples
        .iter()
        .fold([0, 0], |[far, long], &(offset, length, _)| [far.max(offset as usize), long.max(length as usize)])
}

/// The smallest fixed widths that hold those.
pub(crate) fn number_bits(largest: [usize; 2]) -> [usize; 2] {
    largest.map(|number| width_for(number + 1))
}

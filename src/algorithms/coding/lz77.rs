//! LZ77: replace a repeat with how far back it starts and how long it is, and add the symbol after
//! it.
//!
//! `aacaacab` gives `(0,0,a) (1,1,c) (3,4,b)`. The last repeat is longer than its offset: a copy
//! may run on into what it has just written.

//!
//! With a window of `w`, encoding `n` symbols takes O(n·w) time at worst; an index of the window
//! makes it about linear on ordinary text. Decoding takes Θ(n).
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::coding::lz77;
//!
//! let text = Symbol::from_chars("aacaacab");
//! let triples = lz77::encode(&text, 7, 6, &mut Vec::new())?;
//!
//! assert_eq!(triples[2], (3, 4, 'b'.into()));
//! assert_eq!(lz77::decode(&triples, 100, &mut Vec::new())?, text);
//! # Ok::<(), chalkstep::algorithms::coding::Error>(())
//! ```

use anyhow::Result;

use super::repeats::{Repeat, Repeats};
use super::{Error, width_for};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// An offset, a length, and the symbol that follows the repeat.
pub type Triple = (u32, u32, Symbol);
pub(crate) type OpenTriple = (u32, u32, Option<Symbol>);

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

/// Takes the longest repeat that starts at most `window` back, the nearest among equals. It is at
/// most `lookahead` long, and always leaves a symbol to output.
pub fn encode(
    text: &[Symbol],
    window: usize,
    lookahead: usize,
    trace: &mut impl Sink<Event>,
) -> Traced<Vec<Triple>> {
    let mut repeats = Repeats::new(text, window);
    let mut triples = Vec::new();
    let mut position = 0;
    trace.emit(Event::EncodingBegun)?;
    while position < text.len() {
        let longest = lookahead.min(text.len() - position - 1);
        let Repeat { offset, length } = repeats.longest(position, longest);
        triples.push((offset as u32, length as u32, text[position + length]));
        position += length + 1;
        trace.emit(Event::Output {
            offset: offset as u32,
            length: length as u32,
        })?;
    }
    trace.emit(Event::Finished)?;
    Ok(triples)
}

/// Decodes to at most `limit` symbols.
pub fn decode(
    triples: &[Triple],
    limit: usize,
    trace: &mut impl Sink<Event>,
) -> Result<Vec<Symbol>, Error> {
    decode_open(
        triples
            .iter()
            .map(|&(offset, length, symbol)| (offset, length, Some(symbol))),
        limit,
        trace,
    )
}

/// The same for triples of which the last may have no symbol, as in some books.
pub(crate) fn decode_open(
    triples: impl Iterator<Item = OpenTriple>,
    limit: usize,
    trace: &mut impl Sink<Event>,
) -> Result<Vec<Symbol>, Error> {
    let mut text = Vec::new();
    trace.emit(Event::DecodingBegun)?;
    for (position, (offset, length, symbol)) in triples.enumerate() {
        let starts_before_text = offset as usize > text.len();
        let copies_from_nowhere = offset == 0 && length > 0;
        if starts_before_text || copies_from_nowhere {
            return Err(Error::NoEntry {
                position,
                entries: text.len(),
            });
        }
        if length as usize >= limit - text.len() {
            return Err(Error::TooLong);
        }
        for _ in 0..length {
            text.push(text[text.len() - offset as usize]);
        }
        text.extend(symbol);
        trace.emit(Event::Wrote { offset, length })?;
    }
    trace.emit(Event::Finished)?;
    Ok(text)
}

/// The length of the text after each triple, if it has its symbol.
pub(crate) fn ends<S>(triples: &[(u32, u32, S)]) -> impl Iterator<Item = usize> {
    let mut end = 0;
    triples.iter().map(move |&(_, length, _)| {
        end += length as usize + 1;
        end
    })
}

/// The largest numbers in some triples, which decide how many bits a triple needs.
#[derive(Clone, Copy, Default)]
pub(crate) struct Largest {
    pub offset: usize,
    pub length: usize,
}

impl Largest {
    pub fn of<S>(triples: &[(u32, u32, S)]) -> Self {
        let mut largest = Self::default();
        for &(offset, length, _) in triples {
            largest.offset = largest.offset.max(offset as usize);
            largest.length = largest.length.max(length as usize);
        }
        largest
    }

    pub fn offset_bits(self) -> usize {
        width_for(self.offset + 1)
    }

    pub fn length_bits(self) -> usize {
        width_for(self.length + 1)
    }
}

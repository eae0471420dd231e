//! Lempel–Ziv–Welch: output the code of the longest known word, and learn that word with one more symbol.
//!
//! Over `_ABCDNOS`, numbered from 0, `COCOA_AND_BANANAS` gives `3 6 8 1 0 1 5 4 0 2 13 18 7`. Codes have a fixed
//! width, and a full dictionary stays as it is; GIF and `compress` widen their codes and start afresh.

use super::Error;
use crate::algorithms::Symbol;
use crate::algorithms::children::Children;
use crate::trace::Sink;

/// One step of encoding or decoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The dictionary holds the alphabet.
    Initialized,
    /// The encoder's word is the first symbol.
    EncodingBegun,
    /// The word went on with `text[position]`, and now has the code `code`.
    Grew { position: u32, code: u32 },
    /// The word that ends before `text[end]` was output as `code`.
    Output { code: u32, end: u32 },
    /// The decoder has read nothing yet.
    DecodingBegun,
    /// `code` is the next free one, so the decoder has to work its string out.
    Unknown { code: u32 },
    /// The string of `code` was written, which makes the text `end` symbols long.
    Wrote { code: u32, end: u32 },
    /// The dictionary got the entry `code`.
    Added { code: u32 },
    /// That entry was the last there is room for.
    Filled,
    /// The input is used up.
    Finished,
}

/// The alphabet, and after it each entry as the entry that it extends and one more symbol.
#[derive(Clone, Debug)]
pub struct Dictionary {
    symbols: u32,
    first_code: u32,
    capacity: usize,
    /// Inside, entries are numbered from 0 whatever the first code.
    added: Vec<(u32, Symbol)>,
}

impl Dictionary {
    /// The first `symbols` symbols, with codes from `first_code` that must all fit in `bits` bits, at most 32.
    pub fn new(symbols: u32, first_code: u32, bits: u32) -> Result<Self, Error> {
        let codes = (1_u64 << bits.min(32)).saturating_sub(first_code.into());
        if codes < symbols.into() {
            return Err(Error::TooFewBits);
        }
        Ok(Self { symbols, first_code, capacity: codes.min(u32::MAX.into()) as usize, added: Vec::new() })
    }

    /// The strings that were added, in order.
    pub fn entries(&self) -> impl Iterator<Item = Vec<Symbol>> {
        (self.symbols..self.len()).map(|entry| {
            let mut string = Vec::new();
            self.spell(entry, &mut string);
            string
        })
    }

    fn len(&self) -> u32 {
        self.symbols + self.added.len() as u32
    }

    fn has_room(&self) -> bool {
        (self.len() as usize) < self.capacity
    }

    fn add(&mut self, prefix: u32, symbol: Symbol, trace: &mut impl Sink<Event>) -> Result<(), Error> {
        trace.emit(Event::Added { code: self.first_code + self.len() })?;
        self.added.push((prefix, symbol));
        if !self.has_room() {
            trace.emit(Event::Filled)?;
        }
        Ok(())
    }

    fn spell(&self, mut entry: u32, text: &mut Vec<Symbol>) {
        let start = text.len();
        while let Some(added) = entry.checked_sub(self.symbols) {
            let (prefix, symbol) = self.added[added as usize];
            text.push(symbol);
            entry = prefix;
        }
        text.push(Symbol::at(entry as usize));
        text[start..].reverse();
    }

    /// Encodes a text, and keeps the entries that this adds. Those of an earlier run are dropped first.
    pub fn encode(&mut self, text: &[Symbol], trace: &mut impl Sink<Event>) -> Result<Vec<u32>, Error> {
        self.added.clear();
        let (symbols, first_code) = (self.symbols as usize, self.first_code);
        if let Some(position) = text.iter().position(|symbol| symbol.index() >= symbols) {
            return Err(Error::NoCode { position });
        }
        let mut longer = Children::for_at_most(self.capacity.min(symbols + text.len()), symbols);
        let mut codes = Vec::new();
        trace.emit(Event::Initialized)?;
        if let Some(first) = text.first() {
            let mut word = first.index() as u32;
            trace.emit(Event::EncodingBegun)?;
            for (&symbol, position) in text[1..].iter().zip(1..) {
                if let Some(known) = longer.get(word, symbol) {
                    word = known;
                    trace.emit(Event::Grew { position, code: first_code + word })?;
                    continue;
                }
                codes.push(first_code + word);
                trace.emit(Event::Output { code: first_code + word, end: position })?;
                if self.has_room() {
                    longer.insert(word, symbol, self.len());
                    self.add(word, symbol, trace)?;
                }
                word = symbol.index() as u32;
            }
            codes.push(first_code + word);
            trace.emit(Event::Output { code: first_code + word, end: text.len() as u32 })?;
        }
        trace.emit(Event::Finished)?;
        Ok(codes)
    }

    /// Decodes to at most `limit` symbols, and rebuilds the encoder's entries, one step behind it.
    pub fn decode(&mut self, codes: &[u32], limit: usize, trace: &mut impl Sink<Event>) -> Result<Vec<Symbol>, Error> {
        self.added.clear();
        let (mut text, mut last) = (Vec::new(), None);
        trace.emit(Event::Initialized)?;
        trace.emit(Event::DecodingBegun)?;
        for (position, &code) in codes.iter().enumerate() {
            let start = text.len();
            let entry = code.wrapping_sub(self.first_code);
            match last {
                _ if code >= self.first_code && entry < self.len() => self.spell(entry, &mut text),
                Some(last) if code >= self.first_code && entry == self.len() && self.has_room() => {
                    trace.emit(Event::Unknown { code })?;
                    self.spell(last, &mut text);
                    text.push(text[start]);
                }
                _ => return Err(Error::NoEntry { position, entries: self.len() as usize }),
            }
            if text.len() > limit {
                return Err(Error::TooLong);
            }
            trace.emit(Event::Wrote { code, end: text.len() as u32 })?;
            if let Some(last) = last.filter(|_| self.has_room()) {
                self.add(last, text[start], trace)?;
            }
            last = Some(entry);
        }
        trace.emit(Event::Finished)?;
        Ok(text)
    }
}

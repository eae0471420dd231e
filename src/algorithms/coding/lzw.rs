//! Lempel–Ziv–Welch: output the code of the longest known word, and learn that word with one more
//! symbol.
//!
//! Over `_ABCDNOS`, numbered from 0, `COCOA_AND_BANANAS` gives `3 6 8 1 0 1 5 4 0 2 13 18 7`. Codes
//! have a fixed width, and a full dictionary stays as it is; GIF and `compress` widen their codes
//! and start afresh.

//!
//! Coding `n` symbols takes Θ(n) time either way.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::coding::lzw::Dictionary;
//!
//! // Two symbols, with the codes 1 and 2.
//! let mut dictionary = Dictionary::new(2, 1, 12)?;
//! let text = [0_u8, 1, 0, 1, 0, 1, 0].map(Symbol::from);
//! let codes = dictionary.encode(&text, &mut Vec::new())?;
//!
//! assert_eq!(codes, [1, 2, 3, 5]);
//! assert_eq!(dictionary.decode(&codes, 100, &mut Vec::new())?, text);
//! # Ok::<(), chalkstep::algorithms::coding::Error>(())
//! ```

use anyhow::Result;

use super::Error;
use crate::algorithms::Symbol;
use crate::algorithms::children::Children;
use crate::arena::NodeId;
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
    /// The stop code, `code`, was output or read.
    Stopped { code: u32 },
    /// The input is used up.
    Finished,
}

/// The alphabet, and after it each entry as the entry that it extends and one more symbol.
#[derive(Clone, Debug)]
pub struct Dictionary {
    symbols: usize,
    first_code: u32,
    capacity: usize,
    /// Whether the code after the alphabet's ends the text, and so belongs to no entry.
    has_stop_code: bool,
    /// The entries form a trie. Its first nodes are the symbols, and these come after them.
    added: Vec<Extension>,
}

#[derive(Clone, Copy, Debug)]
struct Extension {
    prefix: NodeId,
    symbol: Symbol,
}

impl Dictionary {
    /// The first `symbols` symbols, with codes from `first_code` that must all fit in `bits` bits,
    /// at most 32.
    pub fn new(symbols: u32, first_code: u32, bits: u32) -> Result<Self, Error> {
        let codes = (1_u64 << bits.min(32)).saturating_sub(first_code.into());
        if codes < symbols.into() {
            return Err(Error::TooFewBits);
        }
        Ok(Self {
            symbols: symbols as usize,
            first_code,
            capacity: codes.min(u32::MAX.into()) as usize,
            has_stop_code: false,
            added: Vec::new(),
        })
    }

    /// Keeps the first free code to end the text with.
    pub(crate) fn with_stop_code(self) -> Result<Self, Error> {
        if !self.has_room() {
            return Err(Error::TooFewBits);
        }
        Ok(Self {
            has_stop_code: true,
            ..self
        })
    }

    /// The strings that were added, in order.
    pub fn entries(&self) -> impl Iterator<Item = Vec<Symbol>> {
        (self.first_entry()..self.len()).map(|index| {
            let mut string = Vec::new();
            self.spell(NodeId::at(index), &mut string);
            string
        })
    }

    /// Encodes a text, and keeps the entries that this adds. Those of an earlier run are dropped
    /// first.
    pub fn encode(
        &mut self,
        text: &[Symbol],
        trace: &mut impl Sink<Event>,
    ) -> Result<Vec<u32>, Error> {
        self.added.clear();
        if let Some(position) = text
            .iter()
            .position(|symbol| symbol.index() >= self.symbols)
        {
            return Err(Error::NoCode { position });
        }
        let most_entries = self.capacity.min(self.first_entry() + text.len());
        let mut longer_words = Children::for_at_most(most_entries, self.symbols);
        let mut codes = Vec::new();
        trace.emit(Event::Initialized)?;

        if let Some((first, rest)) = text.split_first() {
            let mut word = NodeId::at(first.index());
            trace.emit(Event::EncodingBegun)?;
            for (&symbol, position) in rest.iter().zip(1..) {
                if let Some(longer) = longer_words.get(word, symbol) {
                    word = longer;
                    let code = self.code_of(word);
                    trace.emit(Event::Grew { position, code })?;
                } else {
                    let code = self.code_of(word);
                    codes.push(code);
                    trace.emit(Event::Output {
                        code,
                        end: position,
                    })?;
                    if self.has_room() {
                        longer_words.insert(word, symbol, self.next_free());
                        self.add(word, symbol, trace)?;
                    }
                    word = NodeId::at(symbol.index());
                }
            }
            let code = self.code_of(word);
            codes.push(code);
            trace.emit(Event::Output {
                code,
                end: text.len() as u32,
            })?;
        }
        if let Some(code) = self.stop_code() {
            codes.push(code);
            trace.emit(Event::Stopped { code })?;
        }
        trace.emit(Event::Finished)?;
        Ok(codes)
    }

    /// Decodes to at most `limit` symbols, and rebuilds the encoder's entries, one step behind it.
    pub fn decode(
        &mut self,
        codes: &[u32],
        limit: usize,
        trace: &mut impl Sink<Event>,
    ) -> Result<Vec<Symbol>, Error> {
        self.added.clear();
        let mut text = Vec::new();
        let mut last_word = None;
        trace.emit(Event::Initialized)?;
        trace.emit(Event::DecodingBegun)?;
        for (position, &code) in codes.iter().enumerate() {
            if Some(code) == self.stop_code() {
                trace.emit(Event::Stopped { code })?;
                break;
            }
            let no_entry = Error::NoEntry {
                position,
                entries: self.len(),
            };
            let word = NodeId::from(code.checked_sub(self.first_code).ok_or(no_entry)?);
            let start = text.len();
            if word < self.next_free() {
                self.spell(word, &mut text);
            } else if word == self.next_free()
                && self.has_room()
                && let Some(last_word) = last_word
            {
                // The encoder used this entry as soon as it had made it. So it is the last word
                // with one more symbol, and it starts with that same symbol.
                trace.emit(Event::Unknown { code })?;
                self.spell(last_word, &mut text);
                text.push(text[start]);
            } else {
                return Err(no_entry);
            }
            if text.len() > limit {
                return Err(Error::TooLong);
            }
            trace.emit(Event::Wrote {
                code,
                end: text.len() as u32,
            })?;

            if self.has_room()
                && let Some(last_word) = last_word
            {
                self.add(last_word, text[start], trace)?;
            }
            last_word = Some(word);
        }
        trace.emit(Event::Finished)?;
        Ok(text)
    }

    pub(crate) fn stop_code(&self) -> Option<u32> {
        self.has_stop_code
            .then(|| self.code_of(NodeId::at(self.symbols)))
    }

    fn first_entry(&self) -> usize {
        self.symbols + usize::from(self.has_stop_code)
    }

    fn len(&self) -> usize {
        self.first_entry() + self.added.len()
    }

    fn has_room(&self) -> bool {
        self.len() < self.capacity
    }

    fn next_free(&self) -> NodeId {
        NodeId::at(self.len())
    }

    fn code_of(&self, entry: NodeId) -> u32 {
        self.first_code + entry.number()
    }

    fn add(
        &mut self,
        prefix: NodeId,
        symbol: Symbol,
        trace: &mut impl Sink<Event>,
    ) -> Result<(), Error> {
        let code = self.code_of(self.next_free());
        self.added.push(Extension { prefix, symbol });
        trace.emit(Event::Added { code })?;
        if !self.has_room() {
            trace.emit(Event::Filled)?;
        }
        Ok(())
    }

    /// Appends an entry's string. The way up the trie gives it backwards.
    fn spell(&self, mut entry: NodeId, text: &mut Vec<Symbol>) {
        let start = text.len();
        while entry.index() >= self.symbols {
            let extension = self.added[entry.index() - self.first_entry()];
            text.push(extension.symbol);
            entry = extension.prefix;
        }
        text.push(Symbol::at(entry.index()));
        text[start..].reverse();
    }
}

//! The fixed-length code: `d` symbols get ⌈lg d⌉ bits each, counting up in alphabetical order.
//!
//! The five symbols of `ABRAKADABRA` get A 000, B 001, D 010, K 011 and R 100, and the word takes
//! 33 bits.
//!
//! Making the table takes Θ(d lg d) time, and coding `n` symbols either way Θ(n lg d).
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::coding::{code, fixed};
//!
//! let mut events = Vec::new();
//! let table = fixed::table(&Symbol::from_chars("ABDKR"), &mut events)?;
//! let text = Symbol::from_chars("ABRAKADABRA");
//! let bits = code::encode(&table, &text, &mut events)?;
//!
//! assert_eq!(bits.len(), 33);
//! assert_eq!(fixed::decode(&table, &bits, &mut events)?, text);
//! # Ok::<(), chalkstep::algorithms::coding::Error>(())
//! ```

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::Error;
use super::code::{self, Code};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// One step of making or using a fixed-length code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The table is empty.
    TableBegun,
    /// Words of `width` bits were counted, to see whether there are `enough`.
    Tried { width: u32, enough: bool },
    /// `symbol` got `value`, in binary, as its code word.
    Assigned { symbol: Symbol, value: u32 },
    /// The block of bits from `position` on is the code word of `symbol`.
    Cut { position: u32, symbol: Symbol },
    /// A lesson's last step. The functions here do not emit it.
    Finished,
    /// A step of [`code::encode`], or the start of decoding.
    #[serde(untagged)]
    Coding(code::Event),
}

impl From<code::Event> for Event {
    fn from(event: code::Event) -> Self {
        Self::Coding(event)
    }
}

/// The code with the fewest bits for an alphabet, in the order given.
pub fn table(alphabet: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Code> {
    trace.emit(Event::TableBegun)?;
    let mut width = 1;
    while 1 << width < alphabet.len() {
        trace.emit(Event::Tried {
            width,
            enough: false,
        })?;
        width += 1;
    }
    trace.emit(Event::Tried {
        width,
        enough: true,
    })?;
    assign(alphabet.iter().copied().zip(0..), width, trace)
}

/// The code that writes each symbol's byte in 8 bits.
pub fn byte_table(bytes: &[(Symbol, u8)], trace: &mut impl Sink<Event>) -> Traced<Code> {
    trace.emit(Event::TableBegun)?;
    assign(
        bytes.iter().map(|&(symbol, byte)| (symbol, byte.into())),
        u8::BITS,
        trace,
    )
}

fn assign(
    values: impl Iterator<Item = (Symbol, u32)>,
    width: u32,
    trace: &mut impl Sink<Event>,
) -> Traced<Code> {
    let mut code = Code::default();
    for (symbol, value) in values {
        let in_binary = (0..width).rev().map(|bit| (value >> bit) & 1 == 1);
        code.set(symbol, in_binary.collect());
        trace.emit(Event::Assigned { symbol, value })?;
    }
    Ok(code)
}

/// Cuts the bits into blocks as long as a code word, and looks each one up.
pub fn decode(
    code: &Code,
    bits: &[bool],
    trace: &mut impl Sink<Event>,
) -> Result<Vec<Symbol>, Error> {
    let symbols: FxHashMap<u64, Symbol> = code
        .words()
        .map(|(symbol, word)| (as_number(word), symbol))
        .collect();
    let width = code.words().next().map_or(1, |(_, word)| word.len());
    let mut text = Vec::with_capacity(bits.len() / width);
    trace.emit(code::Event::DecodingBegun.into())?;
    for (index, block) in bits.chunks(width).enumerate() {
        let start = index * width;
        if block.len() < width {
            return Err(Error::Unfinished { start });
        }
        let Some(&symbol) = symbols.get(&as_number(block)) else {
            let position = start + width - 1;
            return Err(Error::DeadEnd { start, position });
        };
        text.push(symbol);
        trace.emit(Event::Cut {
            position: start as u32,
            symbol,
        })?;
    }
    Ok(text)
}

fn as_number(bits: &[bool]) -> u64 {
    let mut number = 0;
    for &bit in bits {
        number = (number << 1) | u64::from(bit);
    }
    number
}

//! Answers that are one string, and are compared sign by sign.

use std::borrow::Cow;
use std::fmt::{self, Display};

use anyhow::Result;
use serde::{Serialize, Serializer};

use super::{Answer, Difference, Unreadable, first_difference_in};
use crate::algorithms::Symbol;
use crate::exercise::reading::is_none;
use crate::exercise::{Case, SymbolReader};
use crate::input::lists::{is_separator, plain_sign};
use crate::input::{Alphabet, graphemes};

/// Bits are written this many at a time.
const BITS_IN_A_CHUNK: usize = 1 << 12;

pub(super) fn first_differing_sign(given: &str, expected: &str) -> Option<Difference<usize>> {
    first_difference_in(
        graphemes(given),
        graphemes(expected),
        |a, b| a == b,
        str::to_owned,
        str::to_owned,
    )
}

/// A text of the input's symbols.
pub struct Text<'a> {
    alphabet: &'a Alphabet,
    symbols: Cow<'a, [Symbol]>,
}

impl<'a> Text<'a> {
    pub fn new(alphabet: &'a Alphabet, symbols: impl Into<Cow<'a, [Symbol]>>) -> Self {
        Self {
            alphabet,
            symbols: symbols.into(),
        }
    }
}

impl Serialize for Text<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.alphabet.spell(&self.symbols))
    }
}

impl Answer for Text<'_> {
    type Reply = String;
    type Place = usize;

    fn read(&self, written: &str, case: Case) -> Result<String, Unreadable> {
        if self.symbols.is_empty() && (is_none(written) || written.trim() == "ε") {
            return Ok(String::new());
        }
        Ok(SymbolReader::new(case, [self.alphabet.spell(&self.symbols)]).string(written))
    }

    fn is_lone(&self) -> bool {
        self.symbols.len() <= 1
    }

    fn first_difference(&self, reply: &String) -> Option<Difference<usize>> {
        first_differing_sign(reply, &self.alphabet.spell(&self.symbols))
    }

    fn write(&self) -> String {
        if self.symbols.is_empty() {
            "-".to_owned()
        } else {
            self.alphabet.show_all(&self.symbols)
        }
    }
}

/// Bits, written with a sign for 0 and one for 1.
pub struct Bits<'a> {
    pub bits: Cow<'a, [bool]>,
    pub signs: [char; 2],
}

pub fn spell_bits(bits: &[bool], signs: [char; 2]) -> String {
    bits.iter().map(|&bit| signs[usize::from(bit)]).collect()
}

/// Bits or Morse's signs, which spaces, commas or bars may group.
pub(super) fn read_signs(written: &str) -> Option<String> {
    let signs: String = written
        .chars()
        .filter(|&sign| !is_separator(sign) && sign != '|')
        .map(plain_sign)
        .collect();
    let is_valid = !signs.is_empty() && signs.chars().all(|sign| "01.-".contains(sign));
    is_valid.then_some(signs)
}

impl Display for Bits<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for chunk in self.bits.chunks(BITS_IN_A_CHUNK) {
            out.write_str(&spell_bits(chunk, self.signs))?;
        }
        Ok(())
    }
}

impl Serialize for Bits<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl Answer for Bits<'_> {
    type Reply = String;
    type Place = usize;

    fn read(&self, written: &str, _: Case) -> Result<String, Unreadable> {
        read_signs(written).ok_or(Unreadable::Unlike("0110"))
    }

    fn first_difference(&self, reply: &String) -> Option<Difference<usize>> {
        first_differing_sign(reply, &self.to_string())
    }

    fn write(&self) -> String {
        self.to_string()
    }

    fn is_lone(&self) -> bool {
        self.bits.len() <= 1
    }
}

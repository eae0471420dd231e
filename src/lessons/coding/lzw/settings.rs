//! What LZW's encoder and decoder must agree on.

use anyhow::Result;

use crate::algorithms::Symbol;
use crate::algorithms::coding::lzw::Dictionary;
use crate::algorithms::coding::width_for;
use crate::arguments::ArgumentRole::Convention;
use crate::arguments::{Argument, Arguments, Number, OptionalNumber, Switch};
use crate::exercise::answers::Hex;
use crate::input::Alphabet;
use crate::input::options::ALPHABET;
use crate::text::{bail, error, text};

pub const USUAL_FIRST_CODE: u32 = 1;
pub const USUAL_BITS: u32 = 12;

pub const FIRST_CODE: Argument<OptionalNumber> = Argument::optional_number(
    "first_code",
    Convention,
    0..=1_000_000,
    "The code of the alphabet's first symbol [default: 1, or 0 with --ascii or --seven-bit]",
);
pub const BITS: Argument<Number> = Argument::number(
    "bits",
    Convention,
    1..=32,
    USUAL_BITS,
    "The width of a code; the dictionary is full at 2^bits - 1",
);
pub const ASCII: Argument<Switch> = Argument::switch(
    "ascii",
    Convention,
    "Start the dictionary with the 256 byte values",
)
.conflicting_with(&[ALPHABET.id()]);
pub const SEVEN_BIT: Argument<Switch> = Argument::switch(
    "seven_bit",
    Convention,
    "Start the dictionary with the 128 ASCII codes",
)
.conflicting_with(&[ALPHABET.id(), ASCII.id()]);
pub const STOP_CODE: Argument<Switch> = Argument::switch(
    "stop_code",
    Convention,
    "Keep the first free code to end the text with",
);
pub const HEX: Argument<Switch> = Argument::switch(
    "hex",
    Convention,
    "Show and read codes in hexadecimal; JSON keeps numbers",
);
pub const GROW: Argument<Switch> = Argument::switch(
    "grow",
    Convention,
    "Give a code only the bits that the dictionary's largest code needs at that moment",
);

/// The character set that the dictionary starts with, if it starts with one.
pub fn character_set(arguments: &Arguments) -> Option<Alphabet> {
    if arguments.get(&ASCII) {
        Some(Alphabet::of_bytes())
    } else if arguments.get(&SEVEN_BIT) {
        Some(Alphabet::of_bytes_up_to(0x7f))
    } else {
        None
    }
}

fn has_character_set(arguments: &Arguments) -> bool {
    arguments.get(&ASCII) || arguments.get(&SEVEN_BIT)
}

fn first_code(arguments: &Arguments) -> u32 {
    match arguments.get(&FIRST_CODE) {
        Some(given) => given,
        None if has_character_set(arguments) => 0,
        None => USUAL_FIRST_CODE,
    }
}

/// The dictionary that both directions start with.
pub fn initial_dictionary(arguments: &Arguments, symbols: usize) -> Result<Dictionary> {
    let first_code = first_code(arguments);
    let bits = arguments.get(&BITS);
    let has_stop_code = arguments.get(&STOP_CODE);

    let mut dictionary = Dictionary::new(symbols as u32, first_code, bits);
    if has_stop_code {
        dictionary = dictionary.and_then(Dictionary::with_stop_code);
    }
    let Ok(dictionary) = dictionary else {
        let last = first_code as usize + symbols + usize::from(has_stop_code) - 1;
        bail!(
            "error-lzw-too-few-bits",
            bits,
            most = max_code(bits),
            count = symbols,
            last,
            needed = width_for(last + 1)
        );
    };
    Ok(dictionary)
}

/// A code as it is written.
pub fn show_code(code: u64, is_hex: bool) -> String {
    if is_hex {
        Hex(code).to_string()
    } else {
        code.to_string()
    }
}

pub struct Settings {
    pub alphabet: Alphabet,
    pub first_code: u32,
    pub bits: u32,
    pub has_character_set: bool,
    pub is_hex: bool,
    pub grows: bool,
    pub initial: Dictionary,
}

impl Settings {
    pub fn new(arguments: &Arguments, alphabet: Alphabet) -> Result<Self> {
        Ok(Self {
            initial: initial_dictionary(arguments, alphabet.len())?,
            alphabet,
            first_code: first_code(arguments),
            bits: arguments.get(&BITS),
            has_character_set: has_character_set(arguments),
            is_hex: arguments.get(&HEX),
            grows: arguments.get(&GROW),
        })
    }

    pub fn show(&self, code: impl Into<u64>) -> String {
        show_code(code.into(), self.is_hex)
    }

    pub fn max_code(&self) -> u64 {
        max_code(self.bits)
    }

    pub fn stop_code(&self) -> Option<u32> {
        self.initial.stop_code()
    }

    pub fn code_of(&self, symbol: Symbol) -> u32 {
        self.first_code + symbol.index() as u32
    }

    /// How many codes are taken before the first entry is added.
    pub fn initial_codes(&self) -> usize {
        self.alphabet.len() + usize::from(self.stop_code().is_some())
    }

    /// The code of the entry that has `added` new entries before it.
    pub fn new_code(&self, added: usize) -> u64 {
        u64::from(self.first_code) + (self.initial_codes() + added) as u64
    }

    pub fn convention(&self) -> String {
        let first = self.show(self.first_code);
        let mut parts = vec![if self.grows {
            text!("convention-lzw-growing", first, bits = self.bits)
        } else {
            text!("convention-lzw", first, bits = self.bits)
        }];
        if self.has_character_set && self.alphabet.len() < 256 {
            parts.push(text!("convention-seven-bit"));
        }
        if let Some(code) = self.stop_code() {
            parts.push(text!("convention-stop-code", code = self.show(code)));
        }
        if self.is_hex {
            parts.push(text!("convention-hex"));
        }
        parts.join(", ")
    }

    /// Why the code at a position is none of the dictionary's `entries`.
    pub fn no_such_code(&self, wrong: u32, position: usize, entries: usize) -> anyhow::Error {
        let number = position + 1;
        let code = self.show(wrong);
        let first = self.show(self.first_code);
        if wrong < self.first_code {
            error!("error-lzw-code-too-small", code, number, first)
        } else if u64::from(wrong) > self.max_code() {
            error!(
                "error-lzw-code-too-large",
                code,
                number,
                bits = self.bits,
                most = self.show(self.max_code())
            )
        } else if position == 0 {
            let last = self.code_of(Symbol::at(self.alphabet.len() - 1));
            error!("error-lzw-first-code", code, first, last = self.show(last))
        } else {
            let next = u64::from(self.first_code) + entries as u64;
            error!(
                "error-lzw-code-not-yet",
                code,
                number,
                next = self.show(next)
            )
        }
    }
}

fn max_code(bits: u32) -> u64 {
    (1 << bits) - 1
}

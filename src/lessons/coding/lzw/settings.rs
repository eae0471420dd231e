//! What LZW's encoder and decoder must agree on.

use anyhow::Result;

use crate::algorithms::coding::lzw::Dictionary;
use crate::algorithms::coding::width_for;
use crate::input::Alphabet;
use crate::words::fault;

pub const USUAL_FIRST_CODE: u32 = 1;
pub const USUAL_BITS: u32 = 12;

#[derive(Clone, Copy, clap::Args)]
#[command(about = None, long_about = None)]
pub struct SettingsOptions {
    /// The code of the alphabet's first symbol [default: 1, or 0 with --ascii]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(0..=1_000_000))]
    first_code: Option<u32>,

    /// The width of a code; the dictionary is full at 2^bits - 1
    #[arg(long, value_name = "N", default_value_t = USUAL_BITS, value_parser = clap::value_parser!(u32).range(1..=32))]
    pub bits: u32,

    /// Start the dictionary with the 256 byte values
    #[arg(long, conflicts_with = "alphabet")]
    pub ascii: bool,
}

impl SettingsOptions {
    pub fn first_code(&self) -> u32 {
        self.first_code.unwrap_or(if self.ascii { 0 } else { USUAL_FIRST_CODE })
    }
}

pub struct Settings {
    pub alphabet: Alphabet,
    pub first_code: u32,
    pub bits: u32,
    pub is_ascii: bool,
    pub initial: Dictionary,
}

impl Settings {
    pub fn new(options: &SettingsOptions, alphabet: Alphabet) -> Result<Self> {
        let (first_code, bits) = (options.first_code(), options.bits);
        let initial = Dictionary::new(alphabet.len() as u32, first_code, bits).map_err(|_| {
            let last = first_code as usize + alphabet.len() - 1;
            fault!(
                "error-lzw-too-few-bits",
                bits,
                most = max_code(bits),
                count = alphabet.len(),
                last,
                needed = width_for(last + 1)
            )
        })?;
        Ok(Self { alphabet, first_code, bits, is_ascii: options.ascii, initial })
    }

    pub fn max_code(&self) -> u64 {
        max_code(self.bits)
    }

    /// The code of the entry that has `added` new entries before it.
    pub fn new_code(&self, added: usize) -> usize {
        self.first_code as usize + self.alphabet.len() + added
    }

    pub fn entries(&self, dictionary: &Dictionary) -> Vec<String> {
        dictionary.entries().map(|entry| self.alphabet.spell(&entry)).collect()
    }

    pub fn no_such_code(&self, code: u32, position: usize, entries: usize) -> anyhow::Error {
        let (number, first, next) = (position + 1, self.first_code, u64::from(self.first_code) + entries as u64);
        match code {
            _ if code < first => fault!("error-lzw-code-too-small", code, number, first),
            _ if u64::from(code) > self.max_code() => {
                fault!("error-lzw-code-too-large", code, number, bits = self.bits, most = self.max_code())
            }
            _ if position == 0 => fault!("error-lzw-first-code", code, first, last = next - 1),
            _ => fault!("error-lzw-code-not-yet", code, number, next),
        }
    }
}

fn max_code(bits: u32) -> u64 {
    (1 << bits) - 1
}

//! Reads `--codes`.

use anyhow::Result;

use crate::algorithms::Symbol;
use crate::algorithms::coding::code::Code;
use crate::arguments::{Argument, ArgumentRole, Text};
use crate::input::assignments::{self, Assignment};
use crate::input::lists::{self, excerpt, plain_sign};
use crate::input::{Alphabet, Input, graphemes};
use crate::lessons::coding::view::BINARY;
use crate::limits;
use crate::text::{bail, error, message, visible_symbol};

const MORSE: [char; 2] = ['.', '-'];

pub const CODES: Argument<Text> = Argument::text(
    "codes",
    ArgumentRole::Input,
    "Each symbol's code word, in 0 and 1, or in . and - for Morse",
)
.value_name("A=0,B=10")
.allowing_leading_dash();

pub struct GivenCode {
    pub alphabet: Alphabet,
    /// In the order given.
    pub words: Vec<(Symbol, Vec<bool>)>,
    pub signs: [char; 2],
}

impl GivenCode {
    pub fn read(input: &Input) -> Result<Self> {
        let Some(written) = input.arguments.get(&CODES) else {
            bail!("error-no-codes")
        };
        let entries = assignments::read(&written, "A=010", |symbol| input.other_text(symbol))?;
        let is_morse = entries[0]
            .value
            .starts_with(|sign| MORSE.contains(&plain_sign(sign)));
        let signs = if is_morse { MORSE } else { BINARY };
        let symbols = entries.iter().map(|entry| entry.symbol.as_str());
        let alphabet = input.alphabet_of(message!("the-codes"), symbols)?;

        let mut words = Vec::new();
        for entry in &entries {
            match (
                alphabet.find(&entry.symbol),
                lists::bits(&entry.value, signs),
            ) {
                (Some(symbol), Ok(word)) if word.len() <= limits::CODE_WORD_SIGNS => {
                    words.push((symbol, word))
                }
                _ => return Err(malformed_word(entry, signs)),
            }
        }
        Ok(Self {
            alphabet,
            words,
            signs,
        })
    }

    pub fn code(&self) -> Code {
        self.words.iter().cloned().collect()
    }

    /// A text's symbols, each of which must have a word.
    pub fn cut(&self, text: &str) -> Result<Vec<Symbol>> {
        let code = self.code();
        let mut symbols = Vec::new();
        for (index, written) in graphemes(text).enumerate() {
            match self.alphabet.find(written) {
                Some(symbol) if code.word(symbol).is_some() => symbols.push(symbol),
                _ => bail!(
                    "error-no-code",
                    symbol = visible_symbol(written),
                    position = index + 1
                ),
            }
        }
        Ok(symbols)
    }
}

fn malformed_word(entry: &Assignment, signs: [char; 2]) -> anyhow::Error {
    let [zero, one] = signs.map(String::from);
    error!(
        "error-code-word",
        word = excerpt(&entry.value),
        symbol = visible_symbol(&entry.symbol),
        zero,
        one,
        limit = limits::CODE_WORD_SIGNS
    )
}

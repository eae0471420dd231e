//! Reads `--codes`.

use anyhow::Result;

use crate::algorithms::Symbol;
use crate::algorithms::coding::code::Code;
use crate::input::assignments::{self, Assignment};
use crate::input::lists::{self, excerpt, plain_sign};
use crate::input::{Alphabet, Input, graphemes};
use crate::lessons::coding::transmission::BINARY;
use crate::limits;
use crate::words::{fault, refuse, visible_symbol};

const MORSE: [char; 2] = ['.', '-'];

#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct CodesOption {
    /// Each symbol's code word, in 0 and 1, or in . and - for Morse
    #[arg(long, value_name = "A=0,B=10", allow_hyphen_values = true)]
    codes: Option<String>,
}

pub struct Words {
    pub alphabet: Alphabet,
    pub list: Vec<(Symbol, Vec<bool>)>,
    pub signs: [char; 2],
}

impl Words {
    pub fn read(option: CodesOption, input: &Input<'_>) -> Result<Self> {
        let Some(codes) = option.codes else { refuse!("error-no-codes") };
        let entries = assignments::read(&codes, "A=010", |symbol| input.argument(symbol))?;
        let signs = if entries[0].value.starts_with(|sign| MORSE.contains(&plain_sign(sign))) { MORSE } else { BINARY };
        let alphabet = Alphabet::of_list(
            input.given_alphabet().as_deref(),
            "the-codes",
            entries.iter().map(|entry| &*entry.symbol),
        )?;
        let word = |Assignment { symbol, value }: &Assignment| {
            let ([zero, one], limit) = (signs.map(String::from), limits::CODE_WORD_SIGNS);
            let malformed =
                || fault!("error-code-word", word = excerpt(value), symbol = visible_symbol(symbol), zero, one, limit);
            let word = lists::bits(value, signs).ok().filter(|word| word.len() <= limit);
            alphabet.find(symbol).zip(word).ok_or_else(malformed)
        };
        Ok(Self { list: entries.iter().map(word).collect::<Result<_>>()?, alphabet, signs })
    }

    pub fn code(&self) -> Code {
        self.list.iter().cloned().collect()
    }

    /// A text's symbols, each of which must have a word.
    pub fn cut(&self, text: &str) -> Result<Vec<Symbol>> {
        let code = self.code();
        let coded = |(index, symbol): (usize, &str)| {
            let known = self.alphabet.find(symbol).filter(|&known| code.word(known).is_some());
            known.ok_or_else(|| fault!("error-no-code", symbol = visible_symbol(symbol), position = index + 1))
        };
        graphemes(text).enumerate().map(coded).collect()
    }
}

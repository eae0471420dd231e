//! From what the user gave to what an algorithm takes.

mod alphabet;
pub mod assignments;
mod code_page;
pub mod encoding;
mod fasta;
pub mod keys;
pub mod lists;
pub mod options;
pub mod picture;
pub mod printed;
mod punctuation;
pub mod routes;
mod source;
mod symbols;
pub mod tuples;
pub mod weights;
pub mod word_list;

use std::cell::RefCell;

pub use alphabet::{Alphabet, NamedText, UnknownSymbol};
use anyhow::Result;
use options::{ALPHABET, BYTES, ENCODING, IGNORE_CASE, IGNORE_SPACES, LITERAL, ORIGIN, Origin};
pub use source::Source;
pub use symbols::graphemes;

use crate::algorithms::Symbol;
use crate::arguments::{Argument, Arguments, List, Text};
use crate::text::{Message, bail, text};

/// All that a lesson is given: its arguments, and the file or pipe that holds its main input, if
/// one does.
pub struct Input {
    pub arguments: Arguments,
    source: Option<Source>,
    notices: RefCell<Vec<String>>,
}

/// A text, and the alphabet of its symbols.
pub struct SymbolText {
    pub alphabet: Alphabet,
    pub text: Vec<Symbol>,
}

impl Input {
    pub fn new(arguments: Arguments, source: Option<Source>) -> Self {
        Self {
            arguments,
            source,
            notices: RefCell::default(),
        }
    }

    /// Tells the user something about how the input was read.
    pub fn notify(&self, notice: String) {
        let mut notices = self.notices.borrow_mut();
        if !notices.contains(&notice) {
            notices.push(notice);
        }
    }

    /// Whether the input may be read by what it looks like, and not only as it stands.
    pub fn may_guess(&self) -> bool {
        !self.arguments.get(&LITERAL) && !self.takes_bytes()
    }

    /// Tells the user of a guess, and how to turn it off.
    pub fn notify_guess(&self, guess: String) {
        self.notify(text!("notice-guess", guess));
    }

    /// The name of the file or pipe, if there is one.
    pub fn source_name(&self) -> Option<&str> {
        self.source.as_ref().map(|source| source.name.as_str())
    }

    pub fn take_notices(&self) -> Vec<String> {
        self.notices.take()
    }

    /// The bytes of the file and of all arguments.
    pub fn len(&self) -> usize {
        let typed: usize = self
            .arguments
            .0
            .iter()
            .map(|given| given.value.to_string().len())
            .sum();
        typed + self.source.as_ref().map_or(0, |source| source.bytes.len())
    }

    /// Where positions count from.
    pub fn origin(&self) -> usize {
        match self.arguments.get(&ORIGIN) {
            Origin::Zero => 0,
            Origin::One => 1,
        }
    }

    /// The text of the file or pipe, without its last line ends.
    pub fn file_text(&self) -> Result<Option<String>> {
        let Some(source) = &self.source else {
            return Ok(None);
        };
        if self.takes_bytes() {
            return Ok(Some(encoding::bytes_as_symbols(&source.bytes)));
        }
        let label = self.arguments.get(&ENCODING);
        let decoded = encoding::decode(&source.bytes, label.as_deref(), &source.name)?;
        if let Some(notice) = decoded.notice {
            self.notify(notice);
        }
        let mut text = symbols::normalize(decoded.text);
        text.truncate(text.trim_end_matches('\n').len());
        Ok(Some(text))
    }

    /// The bytes of the file or pipe, exactly. An option that would change them is an error.
    pub fn file_bytes(&self) -> Result<Option<&[u8]>> {
        for option in [
            &ENCODING.declaration,
            &IGNORE_SPACES.declaration,
            &IGNORE_CASE.declaration,
        ] {
            if self.arguments.has(option) {
                bail!("error-takes-bytes", option = option.usage());
            }
        }
        Ok(self.source.as_ref().map(|source| source.bytes.as_slice()))
    }

    /// The main input as it was written: the file's text if there is one, or else the argument's.
    pub fn written(&self, main: &Argument<Text>) -> Result<Option<String>> {
        match self.file_text()? {
            Some(text) => Ok(Some(text)),
            None => Ok(self.arguments.get(main).map(|typed| self.normalized(typed))),
        }
    }

    /// The main input of a lesson that takes a list, which may have been typed as several
    /// arguments.
    pub fn list(&self, main: &Argument<List>) -> Result<String> {
        match self.file_text()? {
            Some(text) => Ok(text),
            None => Ok(self.normalized(self.arguments.get(main).join(" "))),
        }
    }

    /// The main input as a text of symbols, with spaces and case ignored if that was asked for.
    pub fn text(&self, main: &Argument<Text>) -> Result<Option<String>> {
        let written = if self.takes_bytes() && self.source.is_none() {
            let typed = self.arguments.get(main);
            typed.map(|typed| encoding::bytes_as_symbols(typed.as_bytes()))
        } else {
            self.written(main)?
                .map(|text| self.without_fasta_frame(text))
        };
        Ok(written.map(|text| self.folded(text)))
    }

    /// The main input of a lesson that has nothing to show without one.
    pub fn required_text(&self, main: &Argument<Text>) -> Result<String> {
        match self.text(main)? {
            Some(text) if !text.is_empty() => Ok(text),
            _ => bail!("error-empty-text"),
        }
    }

    /// That text, cut into symbols.
    pub fn symbol_text(&self, main: &Argument<Text>) -> Result<SymbolText> {
        let written = self.required_text(main)?;
        let (alphabet, [text]) = self.symbols([NamedText::main(&written)])?;
        Ok(SymbolText { alphabet, text })
    }

    /// Another text of symbols, such as a pattern, read by the same rules as the main one.
    pub fn other_text(&self, typed: &str) -> String {
        self.folded(self.normalized(typed.to_owned()))
    }

    /// Cuts texts into symbols of one alphabet: that of `--alphabet`, or else their own.
    pub fn symbols<const N: usize>(
        &self,
        texts: [NamedText<'_>; N],
    ) -> Result<(Alphabet, [Vec<Symbol>; N])> {
        Alphabet::read(self.given_alphabet().as_deref(), texts)
    }

    /// The alphabet of symbols that were listed one by one. `name` is what an error calls the list.
    pub fn alphabet_of<'a>(
        &self,
        name: Message,
        symbols: impl Iterator<Item = &'a str>,
    ) -> Result<Alphabet> {
        Alphabet::of_list(self.given_alphabet().as_deref(), name, symbols)
    }

    pub fn given_alphabet(&self) -> Option<String> {
        let typed = self.arguments.get(&ALPHABET)?;
        Some(self.other_text(&typed))
    }

    fn without_fasta_frame(&self, text: String) -> String {
        match fasta::read(&text).filter(|_| self.may_guess()) {
            Some(genome) => {
                let masked = genome.has_both_cases() && !self.arguments.get(&IGNORE_CASE);
                self.notify_guess(text!("guess-fasta", records = genome.records));
                if masked {
                    self.notify(text!("notice-fasta-cases"));
                }
                genome.sequence
            }
            None => text,
        }
    }

    fn takes_bytes(&self) -> bool {
        self.arguments.get(&BYTES)
    }

    fn normalized(&self, typed: String) -> String {
        if self.takes_bytes() {
            symbols::compose(typed)
        } else {
            symbols::normalize(typed)
        }
    }

    /// Applies `--ignore-spaces` and `--ignore-case`. Among bytes, only those of ASCII are spaces
    /// or letters.
    fn folded(&self, mut text: String) -> String {
        let takes_bytes = self.takes_bytes();
        if self.arguments.get(&IGNORE_SPACES) {
            text.retain(|character| {
                !character.is_whitespace() || (takes_bytes && !character.is_ascii())
            });
        }
        if !self.arguments.get(&IGNORE_CASE) {
            text
        } else if takes_bytes {
            text.to_ascii_uppercase()
        } else {
            symbols::compose(text.to_uppercase())
        }
    }
}

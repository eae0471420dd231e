//! From what the user gave to what an algorithm takes.

mod alphabet;
pub mod assignments;
mod code_page;
mod encoding;
pub mod keys;
pub mod lists;
mod options;
pub mod picture;
pub mod printed;
mod source;
mod symbols;
pub mod tuples;
pub mod weights;

use std::cell::RefCell;

use anyhow::Result;

pub use alphabet::Alphabet;
pub use options::InputOptions;
pub use source::Source;
pub use symbols::graphemes;

use crate::algorithms::Symbol;
use crate::words::refuse;

/// The main input of a run, and the options that say how any of its texts are read.
pub struct Input<'a> {
    pub options: &'a InputOptions,
    source: Option<&'a Source>,
    notices: RefCell<Vec<String>>,
}

impl<'a> Input<'a> {
    pub fn new(options: &'a InputOptions, source: Option<&'a Source>) -> Self {
        Self { options, source, notices: RefCell::default() }
    }

    /// What the user should be told about how the input was read.
    pub fn into_notices(self) -> Vec<String> {
        self.notices.into_inner()
    }

    pub fn notify(&self, notice: String) {
        self.notices.borrow_mut().push(notice);
    }

    /// The main input as it was written: the file's text if there is one, or else the typed arguments.
    pub fn written(&self, typed: Option<String>) -> Result<Option<String>> {
        let Some(source) = self.source else { return Ok(typed.map(|typed| self.typed(&typed))) };
        if self.options.bytes {
            return Ok(Some(encoding::bytes_as_symbols(&source.bytes)));
        }
        let decoded = encoding::decode(&source.bytes, self.options.encoding.as_deref(), &source.name)?;
        self.notices.borrow_mut().extend(decoded.notice);
        let mut text = symbols::normalize(decoded.text);
        text.truncate(text.trim_end_matches('\n').len());
        Ok(Some(text))
    }

    /// The main input of a lesson that takes a list, which may have been typed as several arguments.
    pub fn list(&self, typed: &[String]) -> Result<String> {
        Ok(self.written(Some(typed.join(" ")))?.unwrap_or_default())
    }

    /// The main input as a text of symbols, with spaces and case ignored if that was asked for.
    pub fn text(&self, typed: Option<String>) -> Result<Option<String>> {
        let typed_bytes = typed.as_ref().filter(|_| self.options.bytes && self.source.is_none());
        let written = match typed_bytes {
            Some(typed) => Some(encoding::bytes_as_symbols(typed.as_bytes())),
            None => self.written(typed)?,
        };
        Ok(written.map(|text| self.fold(text)))
    }

    /// The main input of a lesson that has nothing to show without one.
    pub fn required_text(&self, typed: Option<String>) -> Result<String> {
        match self.text(typed)? {
            Some(text) if !text.is_empty() => Ok(text),
            _ => refuse!("error-empty-text"),
        }
    }

    /// Another text of symbols, such as a pattern, read by the same rules as the main one.
    pub fn argument(&self, typed: &str) -> String {
        self.fold(self.typed(typed))
    }

    /// Cuts texts into symbols of one alphabet: that of `--alphabet`, or else their own. Each text comes with the
    /// message that names it in an error.
    pub fn symbols<const N: usize>(&self, texts: [(&str, &str); N]) -> Result<(Alphabet, [Vec<Symbol>; N])> {
        Alphabet::read(self.given_alphabet().as_deref(), texts)
    }

    pub fn given_alphabet(&self) -> Option<String> {
        self.options.alphabet.as_deref().map(|alphabet| self.argument(alphabet))
    }

    fn typed(&self, text: &str) -> String {
        if self.options.bytes { symbols::compose(text.to_owned()) } else { symbols::normalize(text.to_owned()) }
    }

    fn fold(&self, mut text: String) -> String {
        let InputOptions { bytes, ignore_spaces, ignore_case, .. } = *self.options;
        if ignore_spaces {
            text.retain(|sign| !sign.is_whitespace() || bytes && !sign.is_ascii());
        }
        match (ignore_case, bytes) {
            (true, true) => text.to_ascii_uppercase(),
            (true, false) => symbols::compose(text.to_uppercase()),
            (false, _) => text,
        }
    }
}

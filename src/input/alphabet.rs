//! The symbols of a run, in alphabetical order, and how each is written.

use anyhow::Result;
use compact_str::{CompactString, format_compact};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;
use unicode_width::UnicodeWidthStr;

use super::graphemes;
use crate::algorithms::Symbol;
use crate::text::{Locale, Message, bail, error, glyphs, message, visible_symbol};

/// A sentence quotes at most this many symbols in a row.
const LONGEST_QUOTE: usize = 16;

/// A text, with what an error calls it.
#[derive(Clone, Copy)]
pub struct NamedText<'a> {
    pub name: Message,
    pub text: &'a str,
}

impl<'a> NamedText<'a> {
    pub fn main(text: &'a str) -> Self {
        Self {
            name: message!("the-text"),
            text,
        }
    }
}

/// A symbol of a text that an alphabet lacks.
#[derive(Debug)]
pub struct UnknownSymbol<'a> {
    pub symbol: &'a str,
    /// From 0.
    pub position: usize,
}

impl UnknownSymbol<'_> {
    fn outside_alphabet(&self, source: Message) -> anyhow::Error {
        error!(
            "error-outside-alphabet",
            symbol = visible_symbol(self.symbol),
            position = self.position + 1,
            source = source.text()
        )
    }
}

/// A [`Symbol`] is a place in this list, so algorithms get alphabetical order by comparing numbers.
#[derive(Clone, Debug, Default)]
pub struct Alphabet {
    texts: Vec<CompactString>,
    shown: Vec<CompactString>,
    places: Places,
    widest: usize,
    /// Whether some symbol is a name of several letters, so that symbols need spaces between them.
    pub has_names: bool,
}

impl Alphabet {
    /// Cuts texts into symbols: those of the `given` alphabet, or else their own.
    pub fn read<const N: usize>(
        given: Option<&str>,
        texts: [NamedText<'_>; N],
    ) -> Result<(Self, [Vec<Symbol>; N])> {
        let mut found = Self::in_order(given.unwrap_or_default())?;
        let mut cut_texts = texts.map(|named| Vec::with_capacity(named.text.chars().count()));
        for (named, symbols) in texts.into_iter().zip(&mut cut_texts) {
            for symbol in graphemes(named.text) {
                match found.find(symbol) {
                    Some(known) => symbols.push(known),
                    None if given.is_none() => symbols.push(found.add(symbol)),
                    None => {
                        let position = symbols.len();
                        return Err(UnknownSymbol { symbol, position }.outside_alphabet(named.name));
                    }
                }
            }
        }
        if given.is_some() {
            return Ok((found, cut_texts));
        }

        // The symbols were numbered as they were met, so that the texts are read only once.
        let sorted = Self::sorted(found.texts.iter().map(CompactString::as_str));
        let renumbered: Vec<Symbol> = found
            .texts
            .iter()
            .filter_map(|text| sorted.find(text))
            .collect();
        for symbols in &mut cut_texts {
            for symbol in symbols {
                *symbol = renumbered[symbol.index()];
            }
        }
        Ok((sorted, cut_texts))
    }

    /// The alphabet of symbols that were listed one by one: `given`, which must hold them all, or
    /// their own.
    pub fn of_list<'a>(
        given: Option<&str>,
        name: Message,
        symbols: impl Iterator<Item = &'a str>,
    ) -> Result<Self> {
        let Some(given) = given else {
            return Ok(Self::sorted(symbols));
        };
        let alphabet = Self::in_order(given)?;
        for (position, symbol) in symbols.enumerate() {
            if alphabet.find(symbol).is_none() {
                return Err(UnknownSymbol { symbol, position }.outside_alphabet(name));
            }
        }
        Ok(alphabet)
    }

    /// These names, in this order. They must all differ.
    pub fn of_names(names: impl Iterator<Item = String>) -> Self {
        let mut alphabet = Self::default();
        for name in names {
            alphabet.add(&name);
        }
        alphabet
    }

    /// The 256 byte values, each as the character of that number.
    pub fn of_bytes() -> Self {
        Self::of_bytes_up_to(u8::MAX)
    }

    pub fn of_bytes_up_to(last: u8) -> Self {
        let mut alphabet = Self::default();
        for byte in 0..=last {
            alphabet.add(char::from(byte).encode_utf8(&mut [0; 2]));
        }
        if Locale::is_ascii() {
            for byte in 0x80..=last {
                alphabet.shown[usize::from(byte)] = format_compact!("<{byte:02X}>");
            }
        }
        alphabet
    }

    /// Cuts a text into this alphabet's symbols.
    pub fn cut<'a>(&self, text: &'a str) -> Result<Vec<Symbol>, UnknownSymbol<'a>> {
        let mut symbols = Vec::new();
        for (position, symbol) in graphemes(text).enumerate() {
            symbols.push(
                self.find(symbol)
                    .ok_or(UnknownSymbol { symbol, position })?,
            );
        }
        Ok(symbols)
    }

    /// The same alphabet, with columns only as wide as the symbols of `text` need.
    pub fn narrowed_to(self, text: &[Symbol]) -> Self {
        let mut occurs = vec![false; self.len()];
        for symbol in text {
            occurs[symbol.index()] = true;
        }
        let occurring = self.symbols().filter(|symbol| occurs[symbol.index()]);
        let widest = occurring
            .map(|symbol| self.show(symbol).width())
            .fold(1, usize::max);
        Self { widest, ..self }
    }

    /// The columns that [`Self::quote`] takes for at most `length` symbols.
    pub fn quote_width(&self, length: usize) -> usize {
        length.min(LONGEST_QUOTE + 1) * self.width()
    }

    /// These symbols, in this order.
    pub fn in_order(symbols: &str) -> Result<Self> {
        let mut alphabet = Self::default();
        for (index, symbol) in graphemes(symbols).enumerate() {
            if let Some(first) = alphabet.find(symbol) {
                bail!(
                    "error-alphabet-repeat",
                    symbol = visible_symbol(symbol),
                    first = first.index() + 1,
                    second = index + 1
                );
            }
            alphabet.add(symbol);
        }
        Ok(alphabet)
    }

    /// Decomposed letters compare as people expect: A < Á < B.
    fn sorted<'a>(symbols: impl Iterator<Item = &'a str>) -> Self {
        let mut symbols = Vec::from_iter(symbols.collect::<FxHashSet<&str>>());
        symbols.sort_by_cached_key(|symbol| (symbol.nfd().collect::<CompactString>(), *symbol));
        let mut alphabet = Self::default();
        for symbol in symbols {
            alphabet.add(symbol);
        }
        alphabet
    }

    fn add(&mut self, text: &str) -> Symbol {
        let symbol = Symbol::at(self.len());
        let shown: CompactString = graphemes(text).map(visible_symbol).collect();
        self.has_names |= graphemes(text).nth(1).is_some();
        self.widest = self.widest.max(shown.width());
        self.texts.push(text.into());
        self.shown.push(shown);
        self.places.insert(text, symbol);
        symbol
    }

    #[inline]
    pub fn find(&self, text: &str) -> Option<Symbol> {
        self.places.get(text)
    }

    pub fn len(&self) -> usize {
        self.texts.len()
    }

    pub fn symbols(&self) -> impl Iterator<Item = Symbol> + use<> {
        (0..self.len()).map(Symbol::at)
    }

    /// The columns that the widest symbol takes on a board.
    pub fn width(&self) -> usize {
        self.widest.max(1)
    }

    /// The symbol itself, for results.
    pub fn text(&self, symbol: Symbol) -> &str {
        &self.texts[symbol.index()]
    }

    pub fn spell(&self, symbols: &[Symbol]) -> String {
        self.joined(symbols.iter().map(|&symbol| self.text(symbol)))
    }

    /// The symbol as it is drawn.
    pub fn show(&self, symbol: Symbol) -> &str {
        &self.shown[symbol.index()]
    }

    /// Each symbol as it is drawn, in alphabetical order.
    pub fn shown(&self) -> &[CompactString] {
        &self.shown
    }

    /// Each symbol itself, in the same order.
    pub fn texts(&self) -> &[CompactString] {
        &self.texts
    }

    pub fn show_all(&self, symbols: &[Symbol]) -> String {
        self.joined(symbols.iter().map(|&symbol| self.show(symbol)))
    }

    fn joined<'a>(&self, mut symbols: impl Iterator<Item = &'a str>) -> String {
        if self.has_names {
            symbols.join(" ")
        } else {
            symbols.collect()
        }
    }

    /// Symbols as a sentence quotes them: a long run loses its middle.
    pub fn quote(&self, symbols: &[Symbol]) -> String {
        self.quote_up_to(symbols, LONGEST_QUOTE)
    }

    /// A whole text, in a sentence that has room for more of it.
    pub fn quote_text(&self, symbols: &[Symbol]) -> String {
        self.quote_up_to(symbols, 3 * LONGEST_QUOTE / self.width())
    }

    fn quote_up_to(&self, symbols: &[Symbol], longest: usize) -> String {
        if symbols.len() <= longest {
            return self.show_all(symbols);
        }
        let kept = (longest / 2).saturating_sub(1);
        let start = self.show_all(&symbols[..kept]);
        let end = self.show_all(&symbols[symbols.len() - kept..]);
        format!("{start}{}{end}", glyphs("…"))
    }
}

/// Finds a symbol by its text. Most of any book is ASCII, which needs no hashing.
#[derive(Clone, Debug)]
struct Places {
    ascii: [Option<Symbol>; 128],
    others: FxHashMap<CompactString, Symbol>,
}

impl Default for Places {
    fn default() -> Self {
        Self {
            ascii: [None; 128],
            others: FxHashMap::default(),
        }
    }
}

impl Places {
    #[inline]
    fn get(&self, text: &str) -> Option<Symbol> {
        match text.as_bytes() {
            &[byte] => self.ascii[usize::from(byte)],
            _ => self.others.get(text).copied(),
        }
    }

    fn insert(&mut self, text: &str, symbol: Symbol) {
        match text.as_bytes() {
            &[byte] => self.ascii[usize::from(byte)] = Some(symbol),
            _ => {
                self.others.insert(text.into(), symbol);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accented_letters_follow_their_base_letter() {
        let (alphabet, [text]) = Alphabet::read(None, [NamedText::main("aZBÁA")]).unwrap();
        assert_eq!(
            alphabet.spell(&alphabet.symbols().collect::<Vec<_>>()),
            "AÁBZa"
        );
        assert_eq!(alphabet.spell(&text), "aZBÁA");
    }

    #[test]
    fn a_given_alphabet_sets_the_order() {
        let (_, [text]) = Alphabet::read(Some("_BA"), [NamedText::main("AB_")]).unwrap();
        assert_eq!(text, [2, 1, 0].map(Symbol::at));
    }
}

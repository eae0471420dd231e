//! The symbols of a run, in alphabetical order, and how each is written.

use anyhow::Result;
use compact_str::{CompactString, format_compact};
use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::UnicodeNormalization;
use unicode_width::UnicodeWidthStr;

use super::graphemes;
use crate::algorithms::Symbol;
use crate::words::{Voice, own, refuse, say, visible_symbol};

/// A sentence quotes at most this many symbols in a row.
const LONGEST_QUOTE: usize = 16;

/// A [`Symbol`] is a place in this list, so algorithms get alphabetical order by comparing numbers.
#[derive(Clone, Debug, Default)]
pub struct Alphabet {
    texts: Vec<CompactString>,
    shown: Vec<CompactString>,
    places: Places,
    widest: usize,
}

impl Alphabet {
    /// Cuts texts into symbols. Each text comes with the message that names it in an error.
    pub fn read<const N: usize>(given: Option<&str>, texts: [(&str, &str); N]) -> Result<(Self, [Vec<Symbol>; N])> {
        let mut found = Self::given(given)?;
        let mut cut = texts.map(|(_, text)| Vec::with_capacity(text.chars().count()));
        for ((name, text), symbols) in texts.into_iter().zip(&mut cut) {
            for symbol in graphemes(text) {
                let known = found.find(symbol);
                if known.is_none() && given.is_some() {
                    let (symbol, position) = (visible_symbol(symbol), symbols.len() + 1);
                    refuse!("error-outside-alphabet", symbol, position, source = say!(name));
                }
                symbols.push(known.unwrap_or_else(|| found.add(symbol)));
            }
        }
        if given.is_some() {
            return Ok((found, cut));
        }
        let sorted = Self::sorted(found.texts.iter().map(CompactString::as_str));
        let renumbered: Vec<Symbol> = found.texts.iter().filter_map(|text| sorted.find(text)).collect();
        cut.iter_mut().flatten().for_each(|symbol| *symbol = renumbered[symbol.index()]);
        Ok((sorted, cut))
    }

    /// The alphabet of symbols that were listed one by one: that of `given`, which must hold them all, or their own.
    pub fn of_list<'a>(given: Option<&str>, name: &str, symbols: impl Iterator<Item = &'a str>) -> Result<Self> {
        if given.is_none() {
            return Ok(Self::sorted(symbols));
        }
        let alphabet = Self::given(given)?;
        match symbols.enumerate().find(|(_, symbol)| alphabet.find(symbol).is_none()) {
            Some((index, symbol)) => {
                let (symbol, position) = (visible_symbol(symbol), index + 1);
                refuse!("error-outside-alphabet", symbol, position, source = say!(name))
            }
            None => Ok(alphabet),
        }
    }

    /// The 256 byte values, each as the character of that number.
    pub fn of_bytes() -> Self {
        let mut alphabet = Self::default();
        for byte in 0..=u8::MAX {
            alphabet.add(char::from(byte).encode_utf8(&mut [0; 2]));
        }
        if Voice::is_ascii() {
            (0x80..=0xff).for_each(|byte| alphabet.shown[byte] = format_compact!("<{byte:02X}>"));
        }
        alphabet
    }

    /// Cuts a text into this alphabet's symbols, or finds the first that is not among them, and its position.
    pub fn cut<'a>(&self, text: &'a str) -> Result<Vec<Symbol>, (&'a str, usize)> {
        graphemes(text).enumerate().map(|(position, symbol)| self.find(symbol).ok_or((symbol, position))).collect()
    }

    /// The same alphabet, with columns only as wide as the symbols of `text` need.
    pub fn narrowed_to(self, text: &[Symbol]) -> Self {
        let mut occurs = vec![false; self.len()];
        text.iter().for_each(|symbol| occurs[symbol.index()] = true);
        let widths = self.shown.iter().zip(occurs).filter(|&(_, occurs)| occurs).map(|(shown, _)| shown.width());
        Self { widest: widths.max().unwrap_or(1), ..self }
    }

    /// The columns that [`Self::quote`] takes for at most `length` symbols.
    pub fn quote_width(&self, length: usize) -> usize {
        length.min(LONGEST_QUOTE + 1) * self.width()
    }

    fn given(symbols: Option<&str>) -> Result<Self> {
        let mut alphabet = Self::default();
        for (index, symbol) in graphemes(symbols.unwrap_or_default()).enumerate() {
            if let Some(first) = alphabet.find(symbol) {
                let (first, second) = (first.index() + 1, index + 1);
                refuse!("error-alphabet-repeat", symbol = visible_symbol(symbol), first, second);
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
        let (symbol, shown) = (Symbol::at(self.len()), visible_symbol(text));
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
        symbols.iter().map(|&symbol| self.text(symbol)).collect()
    }

    /// The symbol as it is drawn.
    pub fn show(&self, symbol: Symbol) -> &str {
        &self.shown[symbol.index()]
    }

    pub fn show_all(&self, symbols: &[Symbol]) -> String {
        symbols.iter().map(|&symbol| self.show(symbol)).collect()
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
        [&self.show_all(&symbols[..kept]), &*own("…"), &self.show_all(&symbols[symbols.len() - kept..])].concat()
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
        Self { ascii: [None; 128], others: FxHashMap::default() }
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
            _ => drop(self.others.insert(text.into(), symbol)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn accented_letters_follow_their_base_letter() {
        let (alphabet, [text]) = Alphabet::read(None, [("the-text", "aZBÁA")]).unwrap();
        assert_eq!(alphabet.spell(&alphabet.symbols().collect::<Vec<_>>()), "AÁBZa");
        assert_eq!(alphabet.spell(&text), "aZBÁA");
    }

    #[test]
    fn a_given_alphabet_sets_the_order() {
        let (_, [text]) = Alphabet::read(Some("_BA"), [("the-text", "AB_")]).unwrap();
        assert_eq!(text, [2, 1, 0].map(Symbol::at));
    }
}

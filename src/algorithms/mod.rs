//! The algorithms, each as the textbook has it, with an event wherever something happens.
//!
//! They work on [`Symbol`]s and know nothing of files, boards or words. Positions in events count
//! from 0 and are kept in 32 bits, so an input must be shorter than 2³² symbols.

mod children;
pub mod coding;
pub mod coins;
pub mod matching;
pub mod tables;
pub mod trees;

/// A letter. Symbols compare in alphabetical order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
pub struct Symbol(u32);

impl Symbol {
    /// A symbol for each character of `text`, ordered by code point.
    pub fn from_chars(text: &str) -> Vec<Self> {
        text.chars().map(Self::from).collect()
    }

    /// The symbol's place in the alphabet: its code point, if it was made from a character or a
    /// byte.
    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub(crate) fn at(index: usize) -> Self {
        Self(index as u32)
    }
}

impl From<char> for Symbol {
    fn from(character: char) -> Self {
        Self(character.into())
    }
}

impl From<u8> for Symbol {
    fn from(byte: u8) -> Self {
        Self(byte.into())
    }
}

/// The length of a table that has a cell for each of these symbols.
pub(crate) fn table_len<'a>(symbols: impl IntoIterator<Item = &'a Symbol>) -> usize {
    symbols.into_iter().max().map_or(0, |last| last.index() + 1)
}

/// For how many symbols two strings agree, from the start.
#[inline]
fn common_length<'a>(
    first: impl IntoIterator<Item = &'a Symbol>,
    second: impl IntoIterator<Item = &'a Symbol>,
) -> usize {
    let pairs = first.into_iter().zip(second);
    pairs.take_while(|(a, b)| a == b).count()
}

//! Canonical codes: the words follow from their lengths alone.
//!
//! The symbols are taken by length, and among equal lengths by number. The first word is all
//! zeros. Each next word is the one before plus 1, with zeros added until it is long enough.

use std::sync::LazyLock;

use super::symbols::fixed_lengths;
use super::{Cause, Event, Table};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::CodeTree;
use crate::trace::{Sink, Traced};

const LONGEST_WORD: u8 = 15;
/// A word of up to this many bits is found by one look in a table.
const QUICK_BITS: u8 = 10;

/// A symbol with its code word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Word {
    pub number: u16,
    pub length: u8,
    /// Its first bit is the highest.
    pub value: u16,
}

impl Word {
    pub fn bits(self) -> impl Iterator<Item = bool> {
        (0..self.length)
            .rev()
            .map(move |place| self.value >> place & 1 == 1)
    }

    /// The word as a file has it, with its first bit lowest.
    #[inline]
    pub(super) fn reversed(self) -> u16 {
        self.value.reverse_bits() >> (16 - self.length)
    }

    fn padded(self) -> u16 {
        self.value << (LONGEST_WORD - self.length)
    }
}

/// The words for some lengths, in the order they are given out. A length of 0 means no word.
pub fn words(lengths: &[u8]) -> Vec<Word> {
    let mut words = Vec::new();
    for (number, &length) in (0..).zip(lengths) {
        if length > 0 {
            words.push(Word {
                number,
                length,
                value: 0,
            });
        }
    }
    words.sort_by_key(|word| word.length);
    for index in 1..words.len() {
        let before = words[index - 1];
        words[index].value = (before.value + 1) << (words[index].length - before.length);
    }
    words
}

pub(super) fn announce(table: Table, words: &[Word], trace: &mut impl Sink<Event>) -> Traced<()> {
    for &Word {
        number,
        length,
        value,
    } in words
    {
        trace.emit(Event::Coded {
            table,
            number,
            length,
            word: value,
        })?;
    }
    Ok(())
}

/// Kraft's sum says whether a prefix code has these lengths. As in zlib, only a code of one short
/// word, or of none, may leave words unused.
pub(super) fn check(table: Table, lengths: &[u8]) -> Result<(), Cause> {
    let used = lengths.iter().filter(|&&length| length > 0);
    let sum: usize = used
        .clone()
        .map(|length| 1 << (LONGEST_WORD - length))
        .sum();
    let may_be_incomplete =
        table != Table::Lengths && used.max().is_none_or(|&longest| longest == 1);
    if sum > 1 << LONGEST_WORD {
        Err(Cause::TooManyWords)
    } else if sum < 1 << LONGEST_WORD && !may_be_incomplete {
        Err(Cause::TooFewWords)
    } else {
        Ok(())
    }
}

/// The tree of some words. Each word's leaf is made after those of the words before it.
pub fn tree(words: &[Word]) -> CodeTree {
    let mut tree = CodeTree::default();
    tree.root = tree.add(None);
    for word in words {
        let mut node = tree.root;
        for bit in word.bits() {
            if tree.nodes[node].child(bit).is_none() {
                let child = tree.add(None);
                tree.link(node, bit, child);
            }
            node = tree.nodes[node].child(bit).expect("it was just made");
        }
        tree.nodes[node].symbol = Some(Symbol::at(word.number.into()));
    }
    tree
}

/// Finds the word that some bits start with, without walking a tree.
pub struct Lookup {
    pub words: Vec<Word>,
    /// By the next few bits. It is `None` where the word is longer, or there is none.
    quick: Vec<Option<Word>>,
}

impl Lookup {
    pub(super) fn new(lengths: &[u8]) -> Self {
        let words = words(lengths);
        let mut quick = vec![None; 1 << QUICK_BITS];
        for &word in words.iter().take_while(|word| word.length <= QUICK_BITS) {
            for bits in (usize::from(word.reversed())..quick.len()).step_by(1 << word.length) {
                quick[bits] = Some(word);
            }
        }
        Self { words, quick }
    }

    /// The fixed code of the literals, and that of the distances.
    pub fn fixed() -> &'static [Self; 2] {
        static FIXED: LazyLock<[Lookup; 2]> =
            LazyLock::new(|| Table::OF_CONTENTS.map(|table| Lookup::new(&fixed_lengths(table))));
        &FIXED
    }

    /// `bits` are as a file has them, the first lowest.
    #[inline]
    pub(super) fn find(&self, bits: u64) -> Option<Word> {
        self.quick[bits as usize % (1 << QUICK_BITS)].or_else(|| self.find_long(bits))
    }

    /// Padded with zeros, canonical words are in rising order.
    #[cold]
    fn find_long(&self, bits: u64) -> Option<Word> {
        let padded = (bits as u16).reverse_bits() >> (16 - LONGEST_WORD);
        let after = self.words.partition_point(|word| word.padded() <= padded);
        let word = *self.words[..after].last()?;
        (padded >> (LONGEST_WORD - word.length) == word.value).then_some(word)
    }
}

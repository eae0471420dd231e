//! Judges a code other than the lesson's own: any prefix code of the least length is right.

use itertools::Itertools;

use super::result::{Sizes, weighted_length};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::Code;
use crate::exercise::Judgement;
use crate::exercise::answers::{CodeWord, Map, spell_bits};
use crate::input::{Alphabet, lists};
use crate::lessons::coding::view::BINARY;
use crate::text::text;

/// The search for a code that fits some bits gives up after comparing this many words, and does
/// not start with more symbols than this.
const MOST_TRIES: usize = 20_000_000;
const MOST_SYMBOLS: usize = 256;

/// A reply as a code, if it has a word of bits for each of these symbols and for no other.
pub fn read_code(
    reply: &Map<CodeWord>,
    alphabet: &Alphabet,
    weights: &[(Symbol, u64)],
) -> Option<Code> {
    if reply.len() != weights.len() {
        return None;
    }
    let given = reply.index();
    let mut words = Vec::new();
    for &(symbol, _) in weights {
        let CodeWord(word) = given.get(alphabet.text(symbol))?;
        words.push((symbol, lists::bits(word, BINARY).ok()?));
    }
    Some(words.into_iter().collect())
}

pub fn judge_code(
    code: &Code,
    alphabet: &Alphabet,
    weights: &[(Symbol, u64)],
    sizes: Sizes,
) -> Judgement {
    let named = |(symbol, word): (Symbol, &[bool])| {
        format!("{} = {}", alphabet.show(symbol), spell_bits(word, BINARY))
    };
    // In sorted order, a word stands right before one that it starts, if there is any.
    for (shorter, longer) in code
        .words()
        .sorted_by_key(|&(_, word)| word)
        .tuple_windows()
    {
        if longer.1.starts_with(shorter.1) {
            return Judgement::Wrong(text!(
                "judge-not-prefix-free",
                shorter = named(shorter),
                longer = named(longer)
            ));
        }
    }
    let total = weighted_length(code, weights);
    if total == sizes.huffman {
        return Judgement::AlsoRight(text!("rival-optimal-code"));
    }
    Judgement::Wrong(text!(
        "judge-not-optimal",
        bits = sizes.unit.write(total),
        least = sizes.unit.write(sizes.huffman)
    ))
}

/// The text that some bits stand for in a prefix code, if they are whole words of it.
pub fn decode(code: &Code, mut bits: &[bool]) -> Option<Vec<Symbol>> {
    let mut text = Vec::new();
    while !bits.is_empty() {
        let (symbol, word) = code.words().find(|(_, word)| bits.starts_with(word))?;
        text.push(symbol);
        bits = &bits[word.len()..];
    }
    Some(text)
}

/// Whether some prefix code turns the text into exactly these bits.
pub fn fits_some_code(text: &[Symbol], weights: &[(Symbol, u64)], bits: &[bool]) -> bool {
    let mut search = CodeSearch {
        weights,
        words: Vec::new(),
        tries: 0,
    };
    weights.len() <= MOST_SYMBOLS && search.fits(text, bits)
}

/// Guesses each symbol's word where the symbol first occurs, and takes back a guess that fails.
struct CodeSearch<'a> {
    weights: &'a [(Symbol, u64)],
    words: Vec<(Symbol, &'a [bool])>,
    tries: usize,
}

impl<'a> CodeSearch<'a> {
    fn fits(&mut self, text: &[Symbol], mut bits: &'a [bool]) -> bool {
        for (position, &symbol) in text.iter().enumerate() {
            self.tries += 1;
            match self.words.iter().find(|&&(known, _)| known == symbol) {
                Some((_, word)) if bits.starts_with(word) => bits = &bits[word.len()..],
                Some(_) => return false,
                None => return self.guess(symbol, &text[position..], bits),
            }
        }
        bits.is_empty()
    }

    fn guess(&mut self, symbol: Symbol, text: &[Symbol], bits: &'a [bool]) -> bool {
        for length in 1..=self.weights.len().min(bits.len()) {
            self.tries += self.words.len();
            if self.tries > MOST_TRIES {
                return false;
            }
            if self.allows(symbol, &bits[..length]) {
                self.words.push((symbol, &bits[..length]));
                if self.fits(text, bits) {
                    return true;
                }
                self.words.pop();
            }
        }
        false
    }

    /// No word may start another, and in a shortest code a heavier symbol's is never the longer.
    fn allows(&self, symbol: Symbol, word: &[bool]) -> bool {
        let weight = |symbol: Symbol| {
            self.weights[self.weights.partition_point(|&(other, _)| other < symbol)].1
        };
        self.words.iter().all(|&(other, known)| {
            let by_weight = weight(symbol).cmp(&weight(other));
            let is_wasteful = by_weight.is_ne() && by_weight == word.len().cmp(&known.len());
            !is_wasteful && !word.starts_with(known) && !known.starts_with(word)
        })
    }
}

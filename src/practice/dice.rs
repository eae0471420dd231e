//! Random choices that are the same on every machine, and in every release.

use std::ops::RangeInclusive;

use rand_pcg::Pcg32;
use rand_pcg::rand_core::RngCore;

use crate::algorithms::Symbol;

/// Arguments by their ids.
pub type Invented = Vec<(&'static str, String)>;

const STREAM: u64 = 0xc4a1c;
/// No generator uses more letters than this.
const MOST_LETTERS: usize = 6;

pub struct Dice {
    random: Pcg32,
    letters: Vec<String>,
    /// The size of the alphabet that the user gave, if any.
    pub given_letters: Option<usize>,
    /// How many letters the texts so far have needed.
    pub letters_needed: usize,
}

impl Dice {
    /// Texts are spelt with the first letters of `alphabet`, or else from A on.
    pub fn new(seed: u64, alphabet: Option<Vec<String>>) -> Self {
        let given_letters = alphabet.as_ref().map(Vec::len);
        let letters = alphabet.unwrap_or_else(|| ('A'..).take(MOST_LETTERS).map(String::from).collect());
        Self { random: Pcg32::new(seed, STREAM), letters, given_letters, letters_needed: 0 }
    }

    /// Our own reduction, because a library's may change between its versions.
    pub fn roll(&mut self, range: RangeInclusive<usize>) -> usize {
        let faces = (range.end() - range.start() + 1) as u64;
        range.start() + ((u64::from(self.random.next_u32()) * faces) >> 32) as usize
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.roll(0..=choices.len() - 1)]
    }

    /// `count` different numbers, in random order.
    pub fn distinct(&mut self, count: usize, range: RangeInclusive<usize>) -> Vec<usize> {
        let mut pool: Vec<usize> = range.collect();
        (0..count).map(|_| pool.swap_remove(self.roll(0..=pool.len() - 1))).collect()
    }

    /// A text in which each of the first `letters` letters occurs.
    pub fn text(&mut self, lengths: RangeInclusive<usize>, letters: usize) -> Vec<Symbol> {
        self.letters_needed = self.letters_needed.max(letters);
        self.until(|dice| {
            let text: Vec<Symbol> =
                (0..dice.roll(lengths.clone())).map(|_| Symbol::at(dice.roll(0..=letters - 1))).collect();
            (0..letters).all(|letter| text.contains(&Symbol::at(letter))).then_some(text)
        })
    }

    /// Tries until an attempt has the wanted feature.
    pub fn until<T>(&mut self, mut attempt: impl FnMut(&mut Self) -> Option<T>) -> T {
        loop {
            if let Some(found) = attempt(self) {
                return found;
            }
        }
    }

    pub fn spell(&self, text: &[Symbol]) -> String {
        text.iter().filter_map(|symbol| self.letters.get(symbol.index())).map(String::as_str).collect()
    }
}

//! Random choices that are the same on every machine, and in every release.

use std::ops::RangeInclusive;

use itertools::Itertools;
use rand_pcg::Pcg32;
use rand_pcg::rand_core::RngCore;

use crate::algorithms::Symbol;
use crate::input::graphemes;

const STREAM: u64 = 0xc4a1c;
/// No generator uses more letters than this.
const MOST_LETTERS: usize = 6;

pub struct Rng {
    random: Pcg32,
    letters: Vec<String>,
    /// The size of the alphabet that the user gave, if any.
    pub given_letters: Option<usize>,
    /// How many letters the texts so far have needed.
    pub letters_needed: usize,
}

impl Rng {
    /// Texts are spelt with the first letters of `alphabet`, or else from A on.
    pub fn new(seed: u64, alphabet: Option<&str>) -> Self {
        let letters: Vec<String> = match alphabet {
            Some(alphabet) => graphemes(alphabet).map(str::to_owned).collect(),
            None => ('A'..).take(MOST_LETTERS).map(String::from).collect(),
        };
        Self {
            random: Pcg32::new(seed, STREAM),
            given_letters: alphabet.map(|_| letters.len()),
            letters,
            letters_needed: 0,
        }
    }

    /// A number in a range. The scaling is our own, because a library's may change between its
    /// versions.
    pub fn number(&mut self, range: RangeInclusive<usize>) -> usize {
        let count = (range.end() - range.start() + 1) as u64;
        let offset = (u64::from(self.random.next_u32()) * count) >> u32::BITS;
        range.start() + offset as usize
    }

    /// An index into a list of this length.
    pub fn index(&mut self, len: usize) -> usize {
        self.number(0..=len - 1)
    }

    /// `count` different numbers, in random order.
    pub fn distinct(&mut self, count: usize, range: RangeInclusive<usize>) -> Vec<usize> {
        let mut pool: Vec<usize> = range.collect();
        let mut drawn = Vec::new();
        for _ in 0..count {
            let index = self.index(pool.len());
            drawn.push(pool.swap_remove(index));
        }
        drawn
    }

    /// A text in which each of the first `letters` letters occurs.
    pub fn text(&mut self, lengths: RangeInclusive<usize>, letters: usize) -> Vec<Symbol> {
        self.letters_needed = self.letters_needed.max(letters);
        loop {
            let length = self.number(lengths.clone());
            let text: Vec<Symbol> = (0..length)
                .map(|_| Symbol::at(self.index(letters)))
                .collect();
            if (0..letters).all(|letter| text.contains(&Symbol::at(letter))) {
                return text;
            }
        }
    }

    /// Tries until an attempt gives something.
    pub fn until<T>(&mut self, mut attempt: impl FnMut(&mut Self) -> Option<T>) -> T {
        loop {
            if let Some(found) = attempt(self) {
                return found;
            }
        }
    }

    /// A letter that the user's alphabet lacks is left out; `letters_needed` then tells of it.
    pub fn spell(&self, text: &[Symbol]) -> String {
        text.iter()
            .filter_map(|symbol| self.letters.get(symbol.index()))
            .join("")
    }
}

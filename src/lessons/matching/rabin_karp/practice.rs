//! Rabin–Karp's questions and exercises.

use serde_json::Value;

use super::{Options, RabinKarp, RabinKarpLesson, hashing};
use crate::algorithms::Symbol;
use crate::algorithms::matching::rabin_karp::{self, Event};
use crate::lessons::matching::practice;
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::trace::Counter;
use crate::words::tell;

/// With any other modulus, three digits give too many spurious hits or none.
const INSTRUCTIVE_MODULI: std::ops::RangeInclusive<u32> = 5..=23;
const FEWEST_LETTERS: usize = 4;

impl Practice for RabinKarpLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let Event::Rolled { shift, hash } = self.grid.trace.at(step)? else { return None };
        let search = &self.grid.search;
        let window = search.alphabet.quote(&search.text[shift as usize..][..search.pattern.len()]);
        let hint = tell!("hint-hash", radix = self.radix(), modulus = self.modulus);
        Some(Question::number(tell!("ask-hash", window), hash, hint))
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        match (key, entry) {
            ("spurious", Entry::Index(index)) => self.spurious.nth(index),
            _ => self.grid.step_for(key, entry),
        }
    }

    fn rivals(&self, key: &str, value: &Value) -> Vec<(String, Value)> {
        practice::shifts_from_one(key, value)
    }
}

/// A match and a spurious hit, in decimal digits unless there is an alphabet.
impl Invent<Options> for RabinKarp {
    fn invent(dice: &mut Dice, options: &Options) -> Invented {
        let radix = dice.given_letters.map_or(10, |letters| letters.max(FEWEST_LETTERS));
        let modulus = if INSTRUCTIVE_MODULI.contains(&options.modulus) { options.modulus } else { 13 };
        dice.letters_needed = FEWEST_LETTERS;
        let (pattern, text) = dice.until(|dice| {
            let text: Vec<Symbol> = (0..12).map(|_| Symbol::at(dice.roll(0..=radix.min(10) - 1))).collect();
            let pattern = text[dice.roll(2..=9)..][..3].to_vec();
            let (matches, spurious) =
                rabin_karp::search(&pattern, &text, hashing(radix, modulus), &mut Counter::default()).ok()?;
            (matches.shifts().len() == 1 && (1..=2).contains(&spurious.len())).then_some((pattern, text))
        });
        let spell = |symbols: &[Symbol]| match dice.given_letters {
            Some(_) => dice.spell(symbols),
            None => symbols.iter().map(|digit| digit.index().to_string()).collect(),
        };
        vec![("pattern", spell(&pattern)), ("text", spell(&text))]
    }
}

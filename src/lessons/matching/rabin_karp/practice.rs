//! Rabin–Karp's questions and exercises.

use std::ops::RangeInclusive;

use itertools::Itertools;
use num_integer::Integer;

use super::{
    MODULUS, Now, RADIX, RabinKarp, RabinKarpLesson, USUAL_MODULUS, hashing, is_own_digits,
};
use crate::algorithms::Symbol;
use crate::algorithms::matching::rabin_karp::{self, Event};
use crate::algorithms::matching::{Until, window};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Exercise, Head, Question, Rng, Task};
use crate::lessons::Generate;
use crate::lessons::matching::{PATTERN, TEXT, tasks};
use crate::text::{sentence, text};
use crate::trace::Counter;

/// With any other modulus, three digits give too many spurious hits or none.
const INSTRUCTIVE_MODULI: RangeInclusive<u32> = 5..=23;
const FEWEST_LETTERS: usize = 4;
const PATTERN_LENGTH: usize = 3;
const TEXT_LENGTH: usize = 12;

impl RabinKarp {
    pub(super) fn state(&self) -> Exercise {
        let search = &self.search;
        let alphabet = &search.alphabet;
        let rules = sentence!(
            "state-rabin-karp",
            pattern = search.whole_pattern(),
            radix = self.radix,
            modulus = self.modulus
        );
        let mut exercise = search.exercise(rules);
        if !is_own_digits(alphabet) {
            exercise.say(sentence!("state-digits"));
            exercise.give(vec![
                Head::new(text!("heading-symbol"), alphabet.shown()),
                Head::new(text!("heading-digit"), 0..alphabet.len()),
            ]);
        }
        exercise.ask(Task::line(
            "pattern_hash",
            sentence!("task-pattern-hash"),
            "p",
        ));
        if search.possible_shifts() > 0 {
            let hashes =
                Task::line("hashes", sentence!("task-hashes"), text!("heading-hash")).quizzed();
            // A column for each window that is hashed would tell where the search stops.
            exercise.ask(match search.until {
                Until::End => hashes.under(vec![Head::new("s", 0..search.possible_shifts())]),
                Until::FirstMatch => hashes.numbered("s".to_owned(), 0),
            });
        }
        exercise.ask(tasks::shifts());
        exercise.ask(
            Task::line(
                "spurious",
                sentence!("task-spurious"),
                text!("outcome-spurious"),
            )
            .quizzed(),
        );
        exercise.offer(Task::line(
            "spurious_count",
            sentence!("task-spurious-count"),
            text!("outcome-spurious"),
        ));
        exercise.offer(Task::line(
            "comparisons",
            sentence!("task-hit-comparisons"),
            text!("outcome-comparisons"),
        ));
        exercise
    }
}

impl RabinKarpLesson {
    pub(super) fn ask(&self, now: Now<'_>) -> Option<Question<'_>> {
        match now.event? {
            Event::Rolled { shift, hash } => Some(self.hash_question(shift as usize, hash)),
            Event::Window(window::Event::Compared { i: shift, j: 0, .. }) => {
                let verdict = now.find_ahead(|event| {
                    matches!(
                        event,
                        Event::Spurious { .. } | Event::Window(window::Event::Found { .. })
                    )
                })?;
                let is_spurious = self.spurious.contains(verdict.step);
                let prompt = sentence!(
                    "ask-spurious",
                    shift,
                    pattern = self.search().quote_pattern()
                );
                Some(
                    Question::yes_or_no(prompt, is_spurious, sentence!("hint-spurious"))
                        .settled_at(verdict.step),
                )
            }
            _ => None,
        }
    }

    fn hash_question(&self, shift: usize, hash: u32) -> Question<'_> {
        let search = self.search();
        let window = search
            .alphabet
            .quote(&search.text[shift..shift + search.pattern.len()]);
        let hint = sentence!("hint-hash", radix = self.radix, modulus = self.modulus);
        Question::number(sentence!("ask-hash", window), hash, hint)
    }
}

/// A match and a spurious hit, in decimal digits unless there is an alphabet.
impl Generate for RabinKarp {
    fn generate(rng: &mut Rng, conventions: &Arguments) -> Vec<Given> {
        let radix = match rng.given_letters {
            Some(letters) => letters.max(FEWEST_LETTERS),
            None => 10,
        };
        let mut modulus = conventions.get(&MODULUS);
        if !INSTRUCTIVE_MODULI.contains(&modulus) {
            modulus = USUAL_MODULUS;
        }
        rng.letters_needed = FEWEST_LETTERS;
        // In a radix that shares a factor with the modulus, or in radix 1, the hits may not come.
        let given_radix = conventions
            .get(&RADIX)
            .filter(|radix| radix % modulus > 1 && radix.gcd(&modulus) == 1);
        rng.until(|rng| {
            let text: Vec<Symbol> = (0..TEXT_LENGTH)
                .map(|_| Symbol::at(rng.index(radix.min(10))))
                .collect();
            let shift = rng.number(2..=TEXT_LENGTH - PATTERN_LENGTH);
            let pattern = &text[shift..shift + PATTERN_LENGTH];
            let hashing = hashing(given_radix.map_or(radix, |given| given as usize), modulus);
            let (matches, spurious) =
                rabin_karp::search(pattern, &text, hashing, &mut Counter::default()).ok()?;
            if matches.shifts().len() != 1 || !(1..=2).contains(&spurious.len()) {
                return None;
            }
            Some(vec![
                PATTERN.with(spell(rng, pattern)),
                TEXT.with(spell(rng, &text)),
            ])
        })
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        solution: &Self::Solution,
        _: &crate::trace::Trace<Event, Self::Phase>,
    ) -> bool {
        !solution.matches.shifts().is_empty() && !solution.spurious.is_empty()
    }
}

fn spell(rng: &Rng, symbols: &[Symbol]) -> String {
    match rng.given_letters {
        Some(_) => rng.spell(symbols),
        None => symbols.iter().map(|digit| digit.index()).join(""),
    }
}

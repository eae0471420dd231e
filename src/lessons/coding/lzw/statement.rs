//! LZW's exercises.

use itertools::Itertools;

use super::settings::Settings;
use super::{Decode, Decoded, Encode, Encoded};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lzw::Dictionary;
use crate::exercise::{Exercise, Head, Task};
use crate::lessons::coding::{decoded_task, total_bits_task};
use crate::text::{Sentence, sentence, text};

impl Settings {
    /// `used` is the dictionary at the end. Of the 256 bytes, only those of the text are listed.
    fn exercise(&self, opening: Sentence, text: &[Symbol], used: &Dictionary) -> Exercise {
        let next = self.show(self.new_code(0));
        let mut rules = opening.then(sentence!(
            "state-lzw-dictionary",
            ascii = self.has_character_set,
            count = self.alphabet.len(),
            next
        ));
        if let Some(code) = self.stop_code() {
            rules = rules.then(sentence!("state-lzw-stop", code = self.show(code)));
        }
        if self.is_hex {
            rules = rules.then(sentence!("state-lzw-hex"));
        }
        if self.new_code(used.entries().count()) > self.max_code() {
            rules = rules.then(sentence!(
                "state-lzw-full",
                most = self.show(self.max_code())
            ));
        }
        let symbols: Vec<Symbol> = if self.has_character_set {
            text.iter().copied().sorted().dedup().collect()
        } else {
            self.alphabet.symbols().collect()
        };
        let mut exercise = Exercise::new(rules);
        exercise.give(vec![
            Head::new(
                text!("heading-symbol"),
                symbols.iter().map(|&symbol| self.alphabet.show(symbol)),
            ),
            Head::new(
                text!("heading-code"),
                symbols
                    .iter()
                    .map(|&symbol| self.show(self.code_of(symbol))),
            ),
        ]);
        exercise
    }

    fn ask_for_entries(&self, exercise: &mut Exercise, used: &Dictionary) {
        if used.entries().next().is_some() {
            let task = Task::line(
                "entries",
                sentence!("task-entries"),
                text!("heading-new-entry"),
            );
            // Blanks are numbered in decimal, which would not be these codes.
            let task = if self.is_hex {
                task.numbered("#".to_owned(), 1)
            } else {
                task.numbered(text!("heading-its-code"), self.new_code(0) as usize)
            };
            exercise.ask(task.quizzed());
        }
    }
}

impl Encode {
    pub(super) fn state(&self, solution: &Encoded) -> Exercise {
        let settings = &self.settings;
        let opening = sentence!("state-lzw", text = settings.alphabet.show_all(&self.text));
        let mut exercise = settings.exercise(opening, &self.text, &solution.dictionary);
        exercise.ask(
            Task::line(
                "codes",
                sentence!("task-lzw-codes"),
                text!("heading-output"),
            )
            .numbered(String::new(), 1)
            .quizzed(),
        );
        settings.ask_for_entries(&mut exercise, &solution.dictionary);
        exercise.ask(total_bits_task(if settings.grows {
            sentence!("task-lzw-growing-bits")
        } else {
            sentence!("task-lzw-bits", width = settings.bits)
        }));
        exercise
    }
}

impl Decode {
    pub(super) fn state(&self, solution: &Decoded) -> Exercise {
        let opening = sentence!(
            "state-lzw-decode",
            codes = self
                .codes
                .iter()
                .map(|&code| self.settings.show(code))
                .join(" ")
        );
        let mut exercise = self
            .settings
            .exercise(opening, &solution.text, &solution.dictionary);
        exercise.ask(decoded_task());
        self.settings
            .ask_for_entries(&mut exercise, &solution.dictionary);
        exercise
    }
}

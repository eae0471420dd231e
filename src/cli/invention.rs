//! `--random`: a request whose input is made up from a seed.

use anyhow::Result;
use clap::FromArgMatches;

use super::{Fields, Request, lesson_command};
use crate::input::{Input, InputOptions, graphemes};
use crate::practice::Dice;
use crate::words::{refuse, say};

/// A seed that is short enough to be read out to a class.
pub fn fresh_seed() -> u64 {
    use std::hash::{BuildHasher, RandomState};
    RandomState::new().hash_one(()) % 100_000
}

impl Request {
    /// The same conventions, with the input that the seed gives.
    pub fn invented(&self, seed: u64) -> Result<Self> {
        let options = InputOptions::from_arg_matches(&self.matches)?;
        let alphabet = Input::new(&options, None).given_alphabet();
        let mut dice = Dice::new(seed, alphabet.map(|alphabet| graphemes(&alphabet).map(str::to_owned).collect()));
        let invented = (self.entry.invent)(&self.matches, &mut dice)?;
        if dice.given_letters.is_some_and(|given| given < dice.letters_needed) {
            refuse!("error-alphabet-too-small", count = dice.letters_needed);
        }
        let (command, mut fields) = (lesson_command(self.entry), self.fields());
        let is_input = |id: &str| {
            self.is_input(&command, id) && !Fields::is_operation(&command, id) && id != "alphabet" && id != "decode"
        };
        if let Some((id, _)) = fields.0.iter().find(|(id, _)| {
            is_input(id) || !Fields::is_operation(&command, id) && invented.iter().any(|(own, _)| own == id)
        }) {
            refuse!("error-conflict", first = "--random", second = say!(&format!("field-{id}")));
        }
        ["random", "seed"].into_iter().for_each(|id| fields.remove(id));
        fields.0.splice(..0, invented.into_iter().map(|(id, value)| (id.to_owned(), value)));
        Ok(Self {
            seed: Some(seed),
            source: None,
            notices: vec![say!("notice-seed", seed = seed.to_string())],
            ..self.with_fields(&fields)?
        })
    }

    /// The same command and conventions, without the input or anything that depends on it.
    pub fn without_input(&self) -> Result<Self> {
        let (command, mut fields) = (lesson_command(self.entry), self.fields());
        fields.0.retain(|(id, _)| !self.is_input(&command, id) && id != "step");
        self.with_fields(&fields)
    }

    /// Conventions are chosen from a list, switched on, or numbers. Whatever is free text is input.
    pub fn is_input(&self, command: &clap::Command, id: &str) -> bool {
        let is_text = self.matches.try_get_one::<String>(id).is_ok_and(|value| value.is_some());
        let argument = command.get_arguments().find(|argument| argument.get_id() == id);
        id == "file"
            || is_text && argument.is_some_and(|argument| argument.get_possible_values().is_empty() && id != "check")
    }
}

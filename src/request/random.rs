//! `--random`: a request whose input is made up from a seed.

use std::hash::{BuildHasher, RandomState};

use anyhow::Result;

use super::Request;
use crate::arguments::{ArgumentRole, Arguments, Given};
use crate::exercise::Rng;
use crate::text::{bail, text};

/// A seed that is short enough to be read out to a class.
pub fn fresh_seed() -> u64 {
    RandomState::new().hash_one(()) % 100_000
}

impl Request {
    /// The same conventions, with the input that the seed gives.
    pub fn generated(&self, seed: u64) -> Result<Self> {
        let mut request = self.made_up(self.entry.generate, seed)?;
        request.seed = Some(seed);
        request.notices = vec![text!("notice-seed", seed = seed.to_string())];
        Ok(request)
    }

    /// The same for an exam or for practice. Nothing is promised of the seed, so it is not kept.
    pub fn variant(&self, seed: u64) -> Result<Self> {
        self.made_up(self.entry.generate_variant, seed)
    }

    fn made_up(&self, generate: fn(&mut Rng, &Arguments) -> Vec<Given>, seed: u64) -> Result<Self> {
        let mut rng = Rng::new(seed, self.input().given_alphabet().as_deref());
        let generated = generate(&mut rng, &self.arguments);
        if rng
            .given_letters
            .is_some_and(|given| given < rng.letters_needed)
        {
            bail!("error-alphabet-too-small", count = rng.letters_needed);
        }
        for Given { argument, .. } in &self.arguments.0 {
            if argument.role == ArgumentRole::Input && !argument.goes_with_random {
                bail!("error-input-with-random", argument = argument.usage());
            }
        }

        let mut request = self.clone();
        request.arguments.0.splice(..0, generated);
        request.practice.random = false;
        request.practice.seed = None;
        request.seed = None;
        request.source = None;
        request.notices.clear();
        Ok(request)
    }

    /// The same command and conventions, without the input or anything that depends on it.
    pub fn without_input(&self) -> Self {
        let mut request = self.clone();
        request
            .arguments
            .0
            .retain(|given| given.argument.role == ArgumentRole::Convention);
        request.output.step = None;
        request
    }
}

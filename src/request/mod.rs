//! A request for one lesson on one input. The command line, the menu, the form, decks and
//! worksheets all make these.

mod format;
mod line;
mod main_input;
mod options;
pub mod parser;
mod random;
pub mod usage;

use anyhow::Result;
use clap::{ArgMatches, FromArgMatches};
use itertools::Itertools;

use crate::arguments::{ArgumentRole, Arguments, Declaration, Given};
use crate::input::lists::excerpt;
use crate::input::options::FILE;
use crate::input::{Input, Source};
use crate::lessons::{self, Entry, LimitHint, Run, Solved};
use crate::limits;
use crate::text::{bail, grouped, text};
use crate::trace::{Progress, Stopped};

pub use format::Format;
pub use line::{join_line, split_line};
pub use main_input::InputPolicy;
pub use options::{Appearance, Output, PracticeOptions};
pub use random::fresh_seed;

#[derive(Clone, Debug)]
pub struct Request {
    pub entry: &'static Entry,
    /// What the lesson is given.
    pub arguments: Arguments,
    pub output: Output,
    /// Where the lesson's product is to be written. It is kept apart, as it is no part of the input.
    pub destination: Option<Given>,
    pub practice: PracticeOptions,
    /// The file or pipe that holds the main input, once it has been read.
    pub source: Option<Source>,
    /// What the input was made up from, if it was.
    pub seed: Option<u64>,
    notices: Vec<String>,
}

impl Request {
    pub fn from_matches(command: &str, matches: &ArgMatches) -> Result<Self> {
        let Some(entry) = lessons::find(command) else {
            bail!("error-unknown-command", command)
        };
        let mut arguments = Arguments::from_matches(entry.about.all_arguments(), matches);
        let destination = arguments
            .0
            .extract_if(.., |given| given.argument.role == ArgumentRole::Destination)
            .last();
        let request = Self {
            entry,
            arguments,
            destination,
            output: Output::from_arg_matches(matches)?,
            practice: PracticeOptions::from_arg_matches(matches)?,
            source: None,
            seed: None,
            notices: Vec::new(),
        };
        request.refuse_stray_input()?;
        Ok(request)
    }

    /// In `8 3 --insert 2 9`, the 9 would silently join the first keys.
    fn refuse_stray_input(&self) -> Result<()> {
        let main = self.entry.about.main_argument();
        let from_first_input = self
            .arguments
            .0
            .iter()
            .skip_while(|given| given.argument != main);
        for (before, given) in from_first_input.tuple_windows() {
            if before.argument.is_operation() && given.argument == main {
                bail!(
                    "error-input-after-operation",
                    argument = excerpt(&given.value.to_string()),
                    option = before.argument.name()
                );
            }
        }
        Ok(())
    }

    /// Parses a lesson's command and its arguments.
    pub fn parse(words: &[String]) -> Result<Self> {
        let matches =
            parser::parse(parser::lessons(), words).map_err(|error| usage::explain(&error))?;
        match matches.subcommand() {
            Some((command, matches)) => Self::from_matches(command, matches),
            None => bail!("error-unknown-command", command = ""),
        }
    }

    /// Parses a line that is quoted as for a shell. Nothing in it is expanded.
    pub fn parse_line(line: &str) -> Result<Self> {
        Self::parse(&split_line(line)?)
    }

    /// Parses a line of a deck or a worksheet, which may show a lesson and do nothing else.
    pub fn parse_shown(line: &str) -> Result<Self> {
        let request = Self::parse_line(line)?;
        if let Some(destination) = &request.destination {
            bail!("error-deck-option", option = destination.argument.name());
        }
        let option = if request.output.output.is_some() {
            "output"
        } else if request.output.format.is_some() {
            "format"
        } else if !request.practice.check.is_empty() {
            "check"
        } else if request.practice.solution {
            "solution"
        } else if request.output.notes {
            "notes"
        } else {
            return Ok(request);
        };
        bail!("error-deck-option", option)
    }

    fn conflict(&self, first: &Declaration, second: &Declaration) -> bool {
        let pair = [first, second];
        let gives_main_input_twice =
            pair.contains(&&FILE.declaration) && pair.contains(&self.entry.about.main_argument());
        gives_main_input_twice || first.conflicts_with(second)
    }

    /// The same command with `first`, and then those of `others` that these neither have nor
    /// conflict with.
    pub fn with_arguments(&self, first: Arguments, mut others: Arguments) -> Result<Self> {
        others.0.retain(|other| {
            let rules_out = |given: &Given| {
                given.argument == other.argument || self.conflict(given.argument, other.argument)
            };
            !first.0.iter().any(rules_out)
        });
        let arguments = Arguments([first.0, others.0].concat());

        let used = arguments
            .0
            .iter()
            .map(|given| given.argument)
            .unique_by(|argument| argument.id);
        for (first, second) in used
            .sorted_by_key(|argument| argument.is_positional)
            .tuple_combinations()
        {
            if self.conflict(first, second) {
                return Err(usage::conflict(&first.usage(), &second.usage()));
            }
        }
        Ok(Self {
            arguments,
            ..self.clone()
        })
    }

    /// Another lesson on the same input, with those of the options that it has too.
    pub fn for_lesson(&self, entry: &'static Entry) -> Self {
        let mut request = Self {
            entry,
            seed: None,
            ..self.clone()
        };
        request
            .arguments
            .0
            .retain(|given| entry.about.all_arguments().contains(given.argument));
        request.output.step = None;
        request
    }

    fn input(&self) -> Input {
        Input::new(self.arguments.clone(), self.source.clone())
    }

    /// Runs the algorithm and records it, for at most `limit` steps.
    pub fn open(&self, limit: usize, progress: &Progress) -> Result<Run> {
        let run = self.open_even_if_failing(limit, progress)?;
        run.refuse_failure()?;
        Ok(run)
    }

    /// The same for the player, which can show a run that ends without a result.
    pub fn open_even_if_failing(&self, limit: usize, progress: &Progress) -> Result<Run> {
        let mut run = (self.entry.record)(self.input(), limit, progress)
            .map_err(|error| name_limit(error, limit))?;
        run.notices.splice(..0, self.notices.clone());
        run.seed = self.seed;
        Ok(run)
    }

    /// Runs the algorithm for its result alone.
    pub fn solve(&self) -> Result<Solved> {
        let limit = limits::COUNTED_STEPS;
        let mut solved =
            (self.entry.solve)(self.input(), limit).map_err(|error| name_limit(error, limit))?;
        solved.notices.splice(..0, self.notices.clone());
        Ok(solved)
    }
}

/// If a run was stopped, says at which limit, and what to do about it.
fn name_limit(error: anyhow::Error, limit: usize) -> anyhow::Error {
    if !error.is::<Stopped>() {
        return error;
    }
    let hint = match (error.downcast::<LimitHint>(), limit) {
        (Ok(LimitHint(hint)), _) => hint,
        (_, limits::TYPESET_STEPS) => text!("cure-text"),
        (_, limits::COUNTED_STEPS) => text!("cure-smaller"),
        _ => text!("cure-json", limit = grouped(limits::COUNTED_STEPS)),
    };
    let cause = text!("error-too-many-steps", limit = grouped(limit));
    anyhow::Error::msg(format!("{cause}; {hint}"))
}

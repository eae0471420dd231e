//! Finds a request's main input: in its arguments, a file, a pipe, a seed, or the lecture's
//! example.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::{Request, fresh_seed, parser, split_line, usage};
use crate::arguments::{ArgumentRole, Arguments, Declaration, ValueKind};
use crate::input::options::FILE;
use crate::input::{Source, printed};
use crate::text::{bail, text};

/// The name of standard input, as a file.
const STANDARD_INPUT: &str = "-";

/// Where a request may take its main input from.
pub enum InputPolicy {
    /// Any file, or standard input.
    CommandLine,
    /// Any file, or the bytes that the lesson on screen was read from. Nothing stands in for an
    /// empty field.
    Form(Option<Source>),
    /// Only files inside this folder, if there is one.
    Deck(Option<PathBuf>),
}

impl InputPolicy {
    fn read(&self, name: &str) -> Result<Source> {
        let is_piped = name == STANDARD_INPUT;
        let path = Path::new(name);
        match self {
            Self::CommandLine if is_piped => Source::standard_input(),
            Self::Form(Some(on_screen)) if is_piped || path == Path::new(&on_screen.name) => {
                Ok(on_screen.clone())
            }
            Self::CommandLine | Self::Form(_) if !is_piped => Source::file(path),
            Self::Deck(Some(folder)) if !is_piped => Source::inside(folder, path),
            _ => bail!("error-no-standard-input"),
        }
    }
}

impl Request {
    /// Reads the file or pipe that holds the main input. Without any, the lecture's example stands
    /// in.
    pub fn with_input(mut self, policy: &InputPolicy) -> Result<Self> {
        if self.practice.random || self.practice.seed.is_some() {
            return self.generated(self.practice.seed.unwrap_or_else(fresh_seed));
        }
        self.source = None;
        self.seed = None;
        self.notices.clear();

        if let Some(file) = self.named_file() {
            let source = policy.read(&file)?;
            return self.reading(source);
        }

        if self.has_own_input() || matches!(policy, InputPolicy::Form(_)) {
            return Ok(self);
        }
        if matches!(policy, InputPolicy::CommandLine) && !io::stdin().is_terminal() {
            let piped = Source::standard_input()?;
            // Line ends are bytes like any others for a file that is to be written.
            if !piped.is_empty() || (self.destination.is_some() && !piped.bytes.is_empty()) {
                self.arguments.0.push(FILE.with(STANDARD_INPUT));
                return self.reading(piped);
            }
            self.notices.push(text!("notice-empty-pipe"));
        }
        self.with_example()
    }

    /// Whether its arguments hold an input, or name a file that does.
    pub fn has_own_input(&self) -> bool {
        let about = &self.entry.about;
        self.arguments.has(about.main_argument())
            || about
                .sufficient_argument
                .is_some_and(|argument| self.arguments.has(argument))
            || self.named_file().is_some()
    }

    /// A lesson may have a file option of its own, which conflicts with the shared one.
    pub fn named_file(&self) -> Option<String> {
        let file = self
            .arguments
            .0
            .iter()
            .find(|given| matches!(given.argument.kind, ValueKind::Path))?;
        Some(file.value.to_string())
    }

    /// A decoder that is given its encoder's JSON takes the options from there too.
    pub fn reading(mut self, source: Source) -> Result<Self> {
        let mut inherited = Arguments::default();
        for (argument, value) in printed::settings(&source, self.entry.about.inherited_options) {
            inherited.0.push(
                argument
                    .parse(&value)
                    .map_err(|error| usage::explain(&error))?,
            );
        }
        self.source = Some(source);
        self.with_arguments(self.arguments.clone(), inherited)
    }

    /// The example fills in whatever was not given. Its operations give way to any that were.
    fn with_example(mut self) -> Result<Self> {
        let about = &self.entry.about;
        let is_given_input = |argument: &&Declaration| {
            argument.role == ArgumentRole::Input && self.arguments.has(argument)
        };
        if about.arguments.iter().any(is_given_input) {
            self.notices = vec![text!(
                "notice-example-input",
                argument = about.main_argument().usage()
            )];
        }
        let mut example = parser::parse_arguments(about, &split_line(about.example)?)?;
        if self.arguments.operations().next().is_some() {
            example.take_operations();
        }
        self.with_arguments(self.arguments.clone(), example)
    }
}

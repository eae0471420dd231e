//! A request for one lesson on one input. The command line, the menu, the form and decks all make these.

use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::Result;
use clap::{ArgAction, ArgMatches, FromArgMatches};
use serde_json::{Map, Value};

use super::command::{self, Output, lesson_command};
use super::{Fields, usage};
use crate::input::{Input, InputOptions, Source};
use crate::lessons::{self, Entry, Run, Solved};
use crate::limits;
use crate::trace::{Progress, Stopped};
use crate::words::{fault, grouped, refuse, say};

/// Where a request may take its main input from.
pub enum Reach {
    /// Any file, or standard input.
    CommandLine,
    /// Any file, or the bytes that the lesson on screen was read from. Nothing stands in for an empty field.
    Form(Option<Source>),
    /// Nowhere but its own arguments.
    Deck,
}

#[derive(Clone, Debug)]
pub struct Request {
    pub entry: &'static Entry,
    pub source: Option<Source>,
    matches: ArgMatches,
    notices: Vec<String>,
}

impl Request {
    pub(super) fn new(name: &str, matches: ArgMatches) -> Result<Self> {
        let entry = lessons::find(name).ok_or_else(|| fault!("error-unknown-command", command = name))?;
        Ok(Self { entry, source: None, matches, notices: Vec::new() })
    }

    /// Parses a command and its arguments.
    pub fn parse(words: &[String]) -> Result<Self> {
        let mut matches = command::program().try_get_matches_from(words).map_err(|error| usage::explain(&error))?;
        let (name, matches) = matches.remove_subcommand().unwrap_or_default();
        Self::new(&name, matches)
    }

    /// Parses a line that is quoted as for a shell. Nothing in it is expanded.
    pub fn parse_line(line: &str) -> Result<Self> {
        // To a shell, `#` starts a comment; here it is a black pixel.
        let words = shlex::split(&line.replace('#', "\0")).ok_or_else(|| fault!("error-unclosed-quote", line))?;
        Self::parse(&words.iter().map(|word| word.replace('\0', "#")).collect::<Vec<_>>())
    }

    pub fn fields(&self) -> Fields {
        Fields::typed(&lesson_command(self.entry), &self.matches)
    }

    /// The same command with other arguments.
    pub fn with_fields(&self, fields: &Fields) -> Result<Self> {
        let matches = Self::parse(&fields.to_words(&lesson_command(self.entry)))?.matches;
        Ok(Self { matches, ..self.clone() })
    }

    pub fn output(&self) -> Result<Output> {
        Ok(Output::from_arg_matches(&self.matches)?)
    }

    /// Reads the file or pipe that holds the main input. Without any, the lecture's example stands in.
    pub fn with_input(mut self, reach: &Reach) -> Result<Self> {
        (self.source, self.notices) = (None, Vec::new());
        if let Some(path) = InputOptions::from_arg_matches(&self.matches)?.file {
            return Ok(Self { source: Some(read(&path, reach)?), ..self });
        }
        let about = &self.entry.about;
        let is_given = |id: &str| self.matches.contains_id(id);
        if is_given(about.main) || about.enough.is_some_and(is_given) || matches!(reach, Reach::Form(_)) {
            return Ok(self);
        }
        let mut fields = self.fields();
        if matches!(reach, Reach::CommandLine) && !io::stdin().is_terminal() {
            let piped = Source::standard_input()?;
            if !piped.is_empty() {
                fields.push("file", "-");
                return Self { source: Some(piped), ..self }.with_fields(&fields);
            }
            self.notices.push(say!("notice-empty-pipe"));
        }
        let example = Self::parse_line(&format!("{} {}", about.name, about.example))?;
        fields.fill_from(example.fields(), &lesson_command(self.entry));
        self.with_fields(&fields)
    }

    /// Runs the algorithm and records it, for as many steps as the player or a printed board can hold.
    pub fn open(&self, limit: usize, progress: &Progress) -> Result<Run> {
        let options = InputOptions::from_arg_matches(&self.matches)?;
        let input = Input::new(&options, self.source.as_ref());
        let lesson = (self.entry.teach)(&self.matches, &input, limit, progress)
            .map_err(|error| self.name_limit(error, limit))?;
        Ok(Run { about: &self.entry.about, lesson, notices: self.notices_with(input), origin: options.origin() })
    }

    /// Runs the algorithm for its result alone. The notices come with it.
    pub fn solve(&self) -> Result<(Solved, Vec<String>)> {
        let (options, limit) = (InputOptions::from_arg_matches(&self.matches)?, limits::COUNTED_STEPS);
        let input = Input::new(&options, self.source.as_ref());
        let solved = (self.entry.solve)(&self.matches, &input, limit, &Progress::default());
        Ok((solved.map_err(|error| self.name_limit(error, limit))?, self.notices_with(input)))
    }

    fn notices_with(&self, input: Input<'_>) -> Vec<String> {
        self.notices.iter().cloned().chain(input.into_notices()).collect()
    }

    fn name_limit(&self, error: anyhow::Error, limit: usize) -> anyhow::Error {
        if !error.is::<Stopped>() {
            return error;
        }
        let cure = match limit {
            limits::COUNTED_STEPS => say!("cure-smaller"),
            _ => say!("cure-json", limit = grouped(limits::COUNTED_STEPS)),
        };
        anyhow::Error::msg(format!("{}; {cure}", say!("error-too-many-steps", limit = grouped(limit))))
    }

    /// The arguments as they were understood, defaults included, for the JSON output.
    pub fn understood(&self) -> Map<String, Value> {
        let command = lesson_command(self.entry);
        let inputs = command.get_arguments().filter(|argument| argument.get_help_heading() != Some("Output"));
        let understood = |argument: &clap::Arg| {
            let id = argument.get_id().as_str();
            let mut values = self.matches.get_raw(id)?.map(|value| value.to_string_lossy().into_owned());
            let is_number = id == "origin" || self.matches.try_get_one::<u32>(id).is_ok();
            let value = match argument.get_action() {
                ArgAction::SetTrue => self.matches.get_flag(id).then_some(true.into())?,
                ArgAction::Append => values.collect(),
                _ if is_number => values.next()?.parse::<u32>().ok()?.into(),
                _ => values.next()?.into(),
            };
            Some((id.to_owned(), value))
        };
        inputs.filter_map(understood).collect()
    }
}

fn read(path: &Path, reach: &Reach) -> Result<Source> {
    match (reach, path == Path::new("-")) {
        (Reach::CommandLine, true) => Source::standard_input(),
        (Reach::Form(Some(on_screen)), true) => Ok(on_screen.clone()),
        (Reach::Deck, _) | (_, true) => refuse!("error-no-standard-input"),
        (_, false) => Source::file(path),
    }
}

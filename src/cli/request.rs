//! A request for one lesson on one input. The command line, the menu, the form and decks all make these.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::{ArgAction, ArgMatches, FromArgMatches};
use serde_json::{Map, Value};

use super::command::{self, Output, PracticeOptions, lesson_command};
use super::{Fields, split_line, usage};
use crate::input::lists::excerpt;
use crate::input::{Input, InputOptions, Source, printed};
use crate::lessons::{self, Cure, Entry, Run, Solved};
use crate::limits;
use crate::trace::{Progress, Stopped};
use crate::words::{fault, grouped, refuse, say};

/// Where a request may take its main input from.
pub enum Reach {
    /// Any file, or standard input.
    CommandLine,
    /// Any file, or the bytes that the lesson on screen was read from. Nothing stands in for an empty field.
    Form(Option<Source>),
    /// Only files inside this folder, if there is one.
    Deck(Option<PathBuf>),
}

#[derive(Clone, Debug)]
pub struct Request {
    pub entry: &'static Entry,
    pub source: Option<Source>,
    /// What the input was made up from, if it was.
    pub seed: Option<u64>,
    pub(super) matches: ArgMatches,
    pub(super) notices: Vec<String>,
}

impl Request {
    pub(super) fn new(name: &str, matches: ArgMatches) -> Result<Self> {
        let entry = lessons::find(name).ok_or_else(|| fault!("error-unknown-command", command = name))?;
        let request = Self { entry, source: None, seed: None, matches, notices: Vec::new() };
        request.refuse_stray_input()?;
        Ok(request)
    }

    /// In `8 3 --insert 2 9`, the 9 would silently join the first keys.
    fn refuse_stray_input(&self) -> Result<()> {
        let main = self.entry.about.main;
        if self.matches.get_raw(main).is_none_or(|values| values.len() < 2) {
            return Ok(());
        }
        let (command, Fields(fields)) = (lesson_command(self.entry), self.fields());
        let from_first = &fields[fields.iter().position(|(id, _)| id == main).unwrap_or(0)..];
        match from_first.windows(2).find(|pair| Fields::is_operation(&command, &pair[0].0) && pair[1].0 == main) {
            Some(pair) => refuse!("error-input-after-operation", argument = excerpt(&pair[1].1), option = pair[0].0),
            None => Ok(()),
        }
    }

    /// Parses a command and its arguments.
    pub fn parse(words: &[String]) -> Result<Self> {
        let mut matches = command::parse(words).map_err(|error| usage::explain(&error))?;
        let (name, matches) = matches.remove_subcommand().unwrap_or_default();
        Self::new(&name, matches)
    }

    /// Parses a line that is quoted as for a shell. Nothing in it is expanded.
    pub fn parse_line(line: &str) -> Result<Self> {
        Self::parse(&split_line(line)?)
    }

    /// Parses a line of a deck or a worksheet, which may show a lesson and do nothing else.
    pub fn parse_shown(line: &str) -> Result<Self> {
        let request = Self::parse_line(line)?;
        let fields = request.fields();
        ["output", "format", "check"]
            .into_iter()
            .find(|id| fields.has(id))
            .map_or(Ok(request), |option| Err(fault!("error-deck-option", option)))
    }

    pub fn fields(&self) -> Fields {
        let Fields(fields) = Fields::typed(&lesson_command(self.entry), &self.matches);
        Fields(fields.into_iter().map(|(id, value)| (id, self.as_typed(value))).collect())
    }

    /// Takes back the minus sign that got a negative number past the parser.
    fn as_typed(&self, value: String) -> String {
        value
            .strip_prefix('−')
            .filter(|_| self.entry.about.has_signed_numbers)
            .map_or(value.clone(), |number| format!("-{number}"))
    }

    /// The same command with other arguments.
    pub fn with_fields(&self, fields: &Fields) -> Result<Self> {
        let matches = Self::parse(&fields.to_words(&lesson_command(self.entry)))?.matches;
        Ok(Self { matches, ..self.clone() })
    }

    /// The same request under other conventions, such as `--ties shallow`.
    pub fn with_options(&self, options: &str) -> Result<Self> {
        let mut fields = Self::parse_line(&format!("{} {options}", self.entry.about.name))?.fields();
        fields.fill_from(self.fields(), &lesson_command(self.entry));
        self.with_fields(&fields)
    }

    /// Another lesson on the same input, with those of the options that it has too.
    pub fn for_lesson(&self, entry: &'static Entry) -> Result<Self> {
        let mut fields = self.fields();
        fields.remove("step");
        Self { entry, seed: None, ..self.clone() }.with_fields(&fields)
    }

    pub fn ignores_case(&self) -> bool {
        self.matches.get_flag("ignore_case")
    }

    pub fn practice(&self) -> Result<PracticeOptions> {
        Ok(PracticeOptions::from_arg_matches(&self.matches)?)
    }

    pub fn output(&self) -> Result<Output> {
        Ok(Output::from_arg_matches(&self.matches)?)
    }

    /// Reads the file or pipe that holds the main input. Without any, the lecture's example stands in.
    pub fn with_input(mut self, reach: &Reach) -> Result<Self> {
        let practice = self.practice()?;
        if practice.random || practice.seed.is_some() {
            return self.invented(practice.seed.unwrap_or_else(super::fresh_seed));
        }
        (self.source, self.seed, self.notices) = (None, None, Vec::new());
        if let Some(path) = InputOptions::from_arg_matches(&self.matches)?.file {
            return self.reading(read(&path, reach)?, self.fields());
        }
        let about = &self.entry.about;
        let is_given = |id: &str| self.matches.contains_id(id);
        if is_given(about.main) || about.enough.is_some_and(is_given) || matches!(reach, Reach::Form(_)) {
            return Ok(self);
        }
        let mut fields = self.fields();
        let command = lesson_command(self.entry);
        let is_partly_given = command.get_positionals().any(|argument| fields.has(argument.get_id().as_str()));
        if matches!(reach, Reach::CommandLine) && !io::stdin().is_terminal() {
            let piped = Source::standard_input()?;
            if !piped.is_empty() {
                fields.push("file", "-");
                return self.reading(piped, fields);
            }
            self.notices.push(say!("notice-empty-pipe"));
        }
        if is_partly_given {
            self.notices = vec![say!("notice-example-text")];
        }
        let mut example = Self::parse_line(&format!("{} {}", about.name, about.example))?.fields();
        if fields.0.iter().any(|(id, _)| Fields::is_operation(&command, id)) {
            example.take_operations(&command);
        }
        fields.fill_from(example, &command);
        self.with_fields(&fields)
    }

    fn reading(&self, source: Source, mut fields: Fields) -> Result<Self> {
        let inherited = printed::settings(&source.bytes, self.entry.about.inherited);
        fields.fill_from(Fields(inherited), &lesson_command(self.entry));
        Ok(Self { source: Some(source), ..self.with_fields(&fields)? })
    }

    /// Runs the algorithm and records it, for as many steps as the player or a printed board can hold.
    pub fn open(&self, limit: usize, progress: &Progress) -> Result<Run> {
        let options = InputOptions::from_arg_matches(&self.matches)?;
        let input = Input::new(&options, self.source.as_ref());
        let lesson = (self.entry.teach)(&self.matches, &input, limit, progress)
            .map_err(|error| self.name_limit(error, limit))?;
        Ok(Run {
            about: &self.entry.about,
            lesson,
            notices: self.notices_with(input),
            origin: options.origin(),
            seed: self.seed,
        })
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
        let cure = match (error.downcast::<Cure>(), limit) {
            (Ok(Cure(cure)), _) => cure,
            (_, limits::TYPESET_STEPS) => say!("cure-text"),
            (_, limits::COUNTED_STEPS) => say!("cure-smaller"),
            _ => say!("cure-json", limit = grouped(limits::COUNTED_STEPS)),
        };
        anyhow::Error::msg(format!("{}; {cure}", say!("error-too-many-steps", limit = grouped(limit))))
    }

    /// The arguments as they were understood, defaults included, for the JSON output.
    pub fn understood(&self) -> Map<String, Value> {
        let command = lesson_command(self.entry);
        let inputs =
            command.get_arguments().filter(|argument| matches!(argument.get_help_heading(), None | Some("Input")));
        let understood = |argument: &clap::Arg| {
            let id = argument.get_id().as_str();
            let mut values = self.matches.get_raw(id)?.map(|value| self.as_typed(value.to_string_lossy().into_owned()));
            let is_number = id == "origin" || self.matches.try_get_one::<u32>(id).is_ok();
            let value = match argument.get_action() {
                ArgAction::SetTrue => self.matches.get_flag(id).then_some(true.into())?,
                ArgAction::Append => values.collect(),
                _ if is_number => values.next()?.parse::<u32>().ok()?.into(),
                _ => values.next()?.into(),
            };
            // An option goes by its name on the command line.
            Some((argument.get_long().unwrap_or(id).replace('-', "_"), value))
        };
        inputs.filter_map(understood).chain(self.seed.map(|seed| ("seed".to_owned(), seed.into()))).collect()
    }
}

fn read(path: &Path, reach: &Reach) -> Result<Source> {
    match (reach, path == Path::new("-")) {
        (Reach::CommandLine, true) => Source::standard_input(),
        (Reach::Form(Some(on_screen)), is_piped) if is_piped || path == Path::new(&on_screen.name) => {
            Ok(on_screen.clone())
        }
        (Reach::Deck(Some(folder)), false) => Source::inside(folder, path),
        (Reach::Deck(_), _) | (_, true) => refuse!("error-no-standard-input"),
        (_, false) => Source::file(path),
    }
}

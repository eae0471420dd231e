//! The lessons' command-line parser, put together from the registry.

use anyhow::Result;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Arg, ArgMatches, Args, Command};
use itertools::Itertools;

use super::{Appearance, Output, PracticeOptions, usage};
use crate::arguments::{Arguments, NOT_AN_OPTION};
use crate::input::lists::excerpt;
use crate::input::options::{self, FILE};
use crate::lessons::{self, About, REGISTRY};
use crate::text::text;

/// The program, with a command for each lesson.
pub fn lessons() -> Command {
    // Only the command that is used gets its arguments, which keeps the start quick.
    let commands = REGISTRY.iter().map(|entry| {
        Command::new(entry.about.name)
            .about(entry.about.summary())
            .defer(with_all_options)
    });
    let program = Command::new("chalkstep")
        .bin_name("chalkstep")
        .no_binary_name(true)
        .version(env!("CARGO_PKG_VERSION"))
        .max_term_width(100)
        .subcommands(commands);
    // Adding a group of options clears the summary, so that comes last.
    Appearance::augment_args(program).about(text!("program-summary"))
}

fn with_all_options(command: Command) -> Command {
    let about = &lessons::find(command.get_name())
        .expect("this command was made from the registry")
        .about;
    let command = with_lesson_arguments(command, about);
    let command = Output::augment_args(command);
    let command = PracticeOptions::augment_args(command);
    let command = command.mut_arg(FILE.id(), |file| {
        file.conflicts_with(about.main_argument().id)
    });
    let example = format!("chalkstep {} {}", about.name, about.example);
    command.about(about.summary()).after_help(format!(
        "Example, which also runs when no input is given:\n  {example}"
    ))
}

fn with_lesson_arguments(command: Command, about: &About) -> Command {
    command
        .args(about.arguments.iter().map(|argument| argument.clap_arg()))
        .next_help_heading("Input")
        .args(options::ALL.iter().map(|argument| argument.clap_arg()))
}

pub fn parse(mut program: Command, words: &[String]) -> Result<ArgMatches, clap::Error> {
    let about = words
        .iter()
        .find_map(|word| lessons::find(word))
        .map(|entry| &entry.about);
    let parsed = match about {
        Some(about) => program.try_get_matches_from_mut(with_negative_values(about, words)),
        None => program.try_get_matches_from_mut(words),
    };
    parsed.map_err(|mut error| {
        let advice = similar_command(&program, about, &error)
            .or_else(|| advise_commas(about?, words, &error));
        if let Some(advice) = advice {
            error.insert(ContextKind::Custom, ContextValue::String(advice));
        }
        error
    })
}

/// The command that differs from an unknown one only in case, or that an unknown option makes of
/// this one, as `NAME --decode` does.
fn similar_command(
    program: &Command,
    about: Option<&About>,
    error: &clap::Error,
) -> Option<String> {
    let name = match error.kind() {
        ErrorKind::InvalidSubcommand => error
            .get(ContextKind::InvalidSubcommand)?
            .to_string()
            .to_lowercase(),
        ErrorKind::UnknownArgument => format!(
            "{}-{}",
            about?.name,
            error
                .get(ContextKind::InvalidArg)?
                .to_string()
                .strip_prefix("--")?
        ),
        _ => return None,
    };
    program.find_subcommand(&name)?;
    Some(text!(
        "cure-similar",
        suggestion = format!("chalkstep {name}")
    ))
}

/// For an option that takes a list, and whose members were given as words of their own.
fn advise_commas(about: &About, words: &[String], error: &clap::Error) -> Option<String> {
    if !matches!(
        error.kind(),
        ErrorKind::UnknownArgument | ErrorKind::ArgumentConflict
    ) {
        return None;
    }
    let blamed = [ContextKind::InvalidArg, ContextKind::PriorArg]
        .map(|kind| error.get(kind).map(ToString::to_string));
    if blamed
        .iter()
        .flatten()
        .all(|argument| argument.starts_with('-'))
    {
        return None;
    }
    let mut lists = about
        .arguments
        .iter()
        .filter(|argument| argument.takes_commas());
    lists.find_map(|argument| {
        let option = argument.usage();
        let after = words.iter().skip_while(|word| **word != option).skip(1);
        let members: Vec<&str> = after
            .take_while(|word| !word.starts_with('-'))
            .map(|word| word.trim_matches(','))
            .collect();
        let is_split = members.len() > 1 && members.iter().all(|member| !member.contains(','));
        is_split.then(|| {
            text!(
                "cure-commas",
                example = format!("{option} {}", excerpt(&members.iter().join(",")))
            )
        })
    })
}

/// Parses words that may hold a lesson's own arguments, and no other options.
pub fn parse_arguments(about: &About, words: &[String]) -> Result<Arguments> {
    let command = with_lesson_arguments(Command::new(about.name).no_binary_name(true), about);
    let matches = command
        .try_get_matches_from(with_negative_values(about, words))
        .map_err(|error| usage::explain(&error))?;
    Ok(Arguments::from_matches(about.all_arguments(), &matches))
}

/// The parser would take `-3` for an option. After an option that wants a value it is joined to
/// that, and elsewhere it is marked as a value.
fn with_negative_values(about: &About, words: &[String]) -> Vec<String> {
    let is_negative = |word: &str| {
        word.strip_prefix('-')
            .is_some_and(|rest| rest.starts_with(|sign: char| sign.is_ascii_digit() || sign == '.'))
    };
    let wants_value = |word: &str| {
        let is_named = |option: &Arg| {
            option
                .get_long()
                .is_some_and(|long| word == format!("--{long}"))
                || option
                    .get_short()
                    .is_some_and(|short| word == format!("-{short}"))
        };
        let command = with_all_options(Command::new(about.name));
        command
            .get_arguments()
            .any(|option| is_named(option) && option.get_action().takes_values())
    };
    let options_end = words
        .iter()
        .position(|word| word == "--")
        .unwrap_or(words.len());
    let mut passed: Vec<String> = Vec::new();
    for word in &words[..options_end] {
        match passed.last_mut() {
            Some(option) if is_negative(word) && option.starts_with('-') && wants_value(option) => {
                *option += &format!("={word}")
            }
            _ if is_negative(word) && about.has_signed_numbers => {
                passed.push(format!("{NOT_AN_OPTION}{word}"))
            }
            _ => passed.push(word.clone()),
        }
    }
    passed.extend_from_slice(&words[options_end..]);
    passed
}

//! The one parser, put together from the registry.

use std::path::PathBuf;

use clap::{ArgMatches, Args, Command};

use super::looks::Looks;
use super::tools::{TOOLS, Tool};
use crate::export::Format;
use crate::input::InputOptions;
use crate::lessons::{self, Entry, REGISTRY};
use crate::words::say;

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Output", about = None, long_about = None)]
pub struct Output {
    /// Open or print the board after this step [default: the start in the player, the end in print]
    #[arg(long, value_name = "N")]
    pub step: Option<usize>,

    /// Print, and do not open the player
    #[arg(long)]
    pub format: Option<Format>,

    /// Write a file, whole or not at all; its extension picks the format
    #[arg(short, long, value_name = "PATH", conflicts_with = "check")]
    pub output: Option<PathBuf>,

    /// Columns for printed boards
    #[arg(long, value_name = "N", default_value_t = 100, value_parser = clap::value_parser!(u16).range(20..=10_000))]
    pub width: u16,
}

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Practice", about = None, long_about = None)]
pub struct PracticeOptions {
    /// Make up an instructive input
    #[arg(long)]
    pub random: bool,

    /// The seed of --random, which it implies; the same seed always gives the same input
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,

    /// Ask before showing each decision
    #[arg(long, conflicts_with = "check")]
    pub quiz: bool,

    /// Judge your own answer for a key of the result; repeats
    #[arg(long, value_name = "KEY=ANSWER")]
    pub check: Vec<String>,

    /// With --check, accept only the convention in force
    #[arg(long)]
    pub strict: bool,
}

pub fn program() -> Command {
    let program = Command::new("chalkstep")
        .bin_name("chalkstep")
        .no_binary_name(true)
        .version(env!("CARGO_PKG_VERSION"))
        .about(say!("program-summary"))
        .max_term_width(100)
        .subcommands(REGISTRY.iter().map(deferred))
        .subcommands(TOOLS.iter().map(tool_command));
    Looks::augment_args(program)
}

pub fn parse(words: &[String]) -> Result<ArgMatches, clap::Error> {
    let has_signed_numbers =
        words.iter().find_map(|word| lessons::find(word)).is_some_and(|entry| entry.about.has_signed_numbers);
    // The parser would take -3 for an option, and every reader of numbers takes − for a minus.
    let signed = |word: &String| match word.strip_prefix('-') {
        Some(number) if has_signed_numbers && number.starts_with(|sign: char| sign.is_ascii_digit() || sign == '.') => {
            format!("−{number}")
        }
        _ => word.clone(),
    };
    program().try_get_matches_from(words.iter().map(signed))
}

/// Only the command that is used gets its arguments, which keeps the start quick.
fn deferred(entry: &Entry) -> Command {
    Command::new(entry.about.name).about(entry.about.summary()).defer(|command| {
        match lessons::find(command.get_name()) {
            Some(entry) => with_arguments(command, entry),
            None => command,
        }
    })
}

fn tool_command(tool: &Tool) -> Command {
    let example = format!("Example:\n  chalkstep {} {}", tool.name, tool.example);
    (tool.add_arguments)(Command::new(tool.name)).about(say!(&format!("{}-summary", tool.name))).after_help(example)
}

/// A lesson's command by itself, with all its arguments.
pub fn lesson_command(entry: &Entry) -> Command {
    with_arguments(Command::new(entry.about.name), entry)
}

fn with_arguments(command: Command, entry: &Entry) -> Command {
    let about = &entry.about;
    PracticeOptions::augment_args(Output::augment_args(InputOptions::augment_args((entry.add_arguments)(command))))
        .mut_arg("file", |file| file.conflicts_with(about.main))
        .about(about.summary())
        .after_help(format!(
            "Example, which also runs when no input is given:\n  chalkstep {} {}",
            about.name, about.example
        ))
}

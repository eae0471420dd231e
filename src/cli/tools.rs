//! The commands that are not lessons.

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::{ArgMatches, Args, Command, FromArgMatches};

use super::{manual, practising, presenting, program};
use crate::exam::{marking, worksheet};
use crate::lessons::WORKSHEET_EXAMPLE;
use crate::request::Appearance;
use crate::text::{Message, message};

pub struct Tool {
    pub name: &'static str,
    summary: Message,
    /// Its arguments in the help's example.
    example: &'static [&'static str],
    add_arguments: fn(Command) -> Command,
    pub run: fn(&ArgMatches, &Appearance) -> Result<ExitCode>,
}

pub const TOOLS: &[Tool] = &[
    Tool {
        name: "play",
        summary: message!("play-summary"),
        example: &["week7.toml"],
        add_arguments: presenting::Options::augment_args,
        run: play,
    },
    Tool {
        name: "practice",
        summary: message!("practice-summary"),
        example: &[WORKSHEET_EXAMPLE],
        add_arguments: practising::Options::augment_args,
        run: practise,
    },
    Tool {
        name: "worksheet",
        summary: message!("worksheet-summary"),
        example: &[WORKSHEET_EXAMPLE, "--count 30 --seed 7 --output exam/"],
        add_arguments: worksheet::Options::augment_args,
        run: write_worksheets,
    },
    Tool {
        name: "mark",
        summary: message!("mark-summary"),
        example: &["exam/answers.json exam/responses.csv --output marks.csv"],
        add_arguments: marking::Options::augment_args,
        run: mark,
    },
    Tool {
        name: "completions",
        summary: message!("completions-summary"),
        example: &["bash > ~/.local/share/bash-completion/completions/chalkstep"],
        add_arguments: Completions::augment_args,
        run: print_completions,
    },
    Tool {
        name: "man",
        summary: message!("man-summary"),
        example: &["> chalkstep.1"],
        add_arguments: |command| command,
        run: |_, _| print(&manual::page(program())?),
    },
];

impl Tool {
    pub fn command(&self) -> Command {
        let example = format!(
            "Example:\n  chalkstep {} {}",
            self.name,
            self.example.join(" ")
        );
        (self.add_arguments)(Command::new(self.name))
            .about(self.summary.text())
            .after_help(example)
    }
}

fn print(bytes: &[u8]) -> Result<ExitCode> {
    io::stdout().write_all(bytes)?;
    Ok(ExitCode::SUCCESS)
}

fn practise(matches: &ArgMatches, appearance: &Appearance) -> Result<ExitCode> {
    practising::practise(&practising::Options::from_arg_matches(matches)?, appearance)
}

fn play(matches: &ArgMatches, appearance: &Appearance) -> Result<ExitCode> {
    presenting::play(&presenting::Options::from_arg_matches(matches)?, appearance)
}

fn write_worksheets(matches: &ArgMatches, appearance: &Appearance) -> Result<ExitCode> {
    let written = worksheet::write(&worksheet::Options::from_arg_matches(matches)?, appearance)?;
    super::tell_notices(&written.notices);
    print(format!("{}\n", written.summary).as_bytes())
}

fn mark(matches: &ArgMatches, appearance: &Appearance) -> Result<ExitCode> {
    let marked = marking::mark(&marking::Options::from_arg_matches(matches)?, appearance)?;
    super::tell_notices(&marked.notices);
    let status = print(marked.table.as_bytes())?;
    for line in &marked.summary {
        super::warn(line);
    }
    Ok(status)
}

#[derive(Args)]
struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

fn print_completions(matches: &ArgMatches, _: &Appearance) -> Result<ExitCode> {
    let shell = Completions::from_arg_matches(matches)?.shell;
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut program(), "chalkstep", &mut script);
    print(&script)
}

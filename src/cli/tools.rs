//! The commands that are not lessons.

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use clap::{ArgMatches, Args, Command, FromArgMatches};

use super::looks::Looks;
use super::{command, presenting};
use crate::practice::worksheet;

pub struct Tool {
    /// Its summary is the message `NAME-summary`.
    pub name: &'static str,
    pub example: &'static str,
    pub add_arguments: fn(Command) -> Command,
    pub run: fn(&ArgMatches, &Looks) -> Result<ExitCode>,
}

pub const TOOLS: &[Tool] = &[
    Tool {
        name: "play",
        example: "week7.toml",
        add_arguments: presenting::Options::augment_args,
        run: |matches, looks| presenting::play(&presenting::Options::from_arg_matches(matches)?, looks),
    },
    Tool {
        name: "worksheet",
        example: "kmp huffman 'lzw --first-code 0' --count 30 --seed 7 --output exam/",
        add_arguments: worksheet::Options::augment_args,
        run: |matches, _| {
            print(format!("{}\n", worksheet::write(&worksheet::Options::from_arg_matches(matches)?)?).as_bytes())
        },
    },
    Tool {
        name: "completions",
        example: "bash > ~/.local/share/bash-completion/completions/chalkstep",
        add_arguments: Completions::augment_args,
        run: |matches, _| completions(Completions::from_arg_matches(matches)?.shell),
    },
    Tool { name: "man", example: "> chalkstep.1", add_arguments: std::convert::identity, run: |_, _| manual() },
];

#[derive(Args)]
struct Completions {
    /// The shell
    shell: clap_complete::Shell,
}

fn print(bytes: &[u8]) -> Result<ExitCode> {
    io::stdout().write_all(bytes)?;
    Ok(ExitCode::SUCCESS)
}

fn completions(shell: clap_complete::Shell) -> Result<ExitCode> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command::program(), "chalkstep", &mut script);
    print(&script)
}

/// One page, with each command's own arguments after the program's, and the shared ones once.
fn manual() -> Result<ExitCode> {
    let (mut program, mut page) = (command::program().disable_help_subcommand(true), Vec::new());
    program.build();
    clap_mangen::Man::new(program.clone()).render(&mut page)?;
    for (index, command) in program.get_subcommands().enumerate() {
        let is_repeated = |argument: &clap::Arg| {
            argument.is_global_set()
                || argument.get_id() == "help"
                || index > 0 && argument.get_help_heading().is_some()
        };
        let own =
            command.clone().mut_args(|argument| if is_repeated(&argument) { argument.hide(true) } else { argument });
        let (mut section, man) = (Vec::new(), clap_mangen::Man::new(own));
        man.render_description_section(&mut section)?;
        man.render_options_section(&mut section)?;
        man.render_extra_section(&mut section)?;
        writeln!(page, ".SH \"CHALKSTEP {}\"", command.get_name().to_uppercase())?;
        let section = String::from_utf8_lossy(&section);
        let mut lines = section
            .lines()
            .filter(|line| ![".SH DESCRIPTION", ".SH OPTIONS"].contains(line) && !line.contains(".ds Aq"));
        lines.try_for_each(|line| {
            writeln!(page, "{}", if line == ".SH EXTRA" { ".PP".to_owned() } else { line.replacen(".SH", ".SS", 1) })
        })?;
    }
    print(&page)
}

//! The command line: from arguments to a [`Request`], and from there to the player or a printed
//! format.

mod appearance;
mod checking;
mod help;
mod manual;
mod output;
mod practising;
mod presenting;
mod product;
mod tools;

use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Command, FromArgMatches};

use crate::export::{self, Document, Page};
use crate::player::{self, Opening};
use crate::request::{Appearance, Format, InputPolicy, Request, parser, usage};
use crate::text::{bail, error, text};
use crate::trace::Progress;
use crate::{lessons, limits};
use tools::{TOOLS, Tool};

const BAD_USAGE: u8 = 2;

/// Runs the program on the process's arguments, and returns its exit status.
pub fn run() -> ExitCode {
    let words: Option<Vec<String>> = std::env::args_os()
        .skip(1)
        .map(|word| word.into_string().ok())
        .collect();
    appearance::locale_of(words.as_deref().unwrap_or_default()).set_for_thread();
    let status = match words {
        Some(words) => dispatch(&words),
        None => Err(error!("error-not-unicode")),
    };
    status.unwrap_or_else(|error| report(&error))
}

fn report(error: &anyhow::Error) -> ExitCode {
    let message = match error.downcast_ref::<io::Error>() {
        Some(cause) if cause.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Some(cause)
            if cause
                .get_ref()
                .is_some_and(|inner| inner.is::<output::Enough>()) =>
        {
            tell_notices(&[text!("notice-enough", limit = limits::TERMINAL_BYTES >> 20)]);
            return ExitCode::SUCCESS;
        }
        Some(cause) => text!("error-cannot-write", cause = cause.to_string()),
        None => error.to_string(),
    };
    warn(&text!("error-prefix", message));
    ExitCode::from(BAD_USAGE)
}

/// If standard error is gone, there is nobody left to tell.
fn warn(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

fn tell_notices(notices: &[String]) {
    for message in notices {
        warn(&text!("note-prefix", message));
    }
}

/// The parser of the whole program.
pub fn program() -> Command {
    parser::lessons().subcommands(TOOLS.iter().map(Tool::command))
}

fn dispatch(words: &[String]) -> Result<ExitCode> {
    let colour = appearance::colour_of(words);
    // Grouping the help takes time, which a lesson's start should not wait for.
    let names_a_lesson = words.iter().any(|word| lessons::find(word).is_some());
    let parser = if names_a_lesson {
        program()
    } else {
        help::grouped(program())
    };
    let matches = match parser::parse(parser.color(colour), words) {
        Ok(matches) => matches,
        Err(error) if error.use_stderr() => return Err(usage::explain(&error)),
        Err(help) => {
            help.print()?;
            return Ok(ExitCode::SUCCESS);
        }
    };
    let appearance = Appearance::from_arg_matches(&matches)?;
    let Some((command, matches)) = matches.subcommand() else {
        if has_screen() {
            return player::play(Opening::Menu, appearance::theme(&appearance));
        }
        help::grouped(program()).color(colour).print_help()?;
        return Ok(ExitCode::SUCCESS);
    };
    match TOOLS.iter().find(|tool| tool.name == command) {
        Some(tool) => (tool.run)(matches, &appearance),
        None => show_lesson(Request::from_matches(command, matches)?, &appearance),
    }
}

fn has_screen() -> bool {
    io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
}

fn show_lesson(request: Request, appearance: &Appearance) -> Result<ExitCode> {
    let request = request.with_input(&InputPolicy::CommandLine)?;
    if let Some(destination) = &request.destination
        && product::write(&request, destination)? == product::Written::ToStandardOutput
    {
        return Ok(ExitCode::SUCCESS);
    }
    if !request.practice.check.is_empty() {
        return checking::check(&request);
    }
    let is_printed = request.output.format.is_some()
        || request.output.output.is_some()
        || request.output.notes
        || request.practice.solution;
    if !is_printed && has_screen() {
        // The player has a use for --phase alone.
        if let Some(option) = request
            .output
            .choice_of_slides()
            .filter(|&option| option != "--phase")
        {
            bail!("error-only-for-slides", option);
        }
        return player::play(
            Opening::Lesson(Box::new(request)),
            appearance::theme(appearance),
        );
    }
    if request.practice.quiz {
        bail!("quiz-needs-player");
    }
    print_lesson(&request, appearance)?;
    Ok(ExitCode::SUCCESS)
}

fn print_lesson(request: &Request, appearance: &Appearance) -> Result<()> {
    let path = request
        .output
        .output
        .as_deref()
        .filter(|&path| path != Path::new("-"));
    let format = Format::chosen(request.output.format, path)?;
    let document = Document::prepare(format, request, &Progress::default())?;
    tell_notices(document.notices());
    let page = Page::of(&request.output);
    if let Some(path) = path {
        return export::file::save(&document, &page, path, request, &Progress::default());
    }
    let mut out = output::buffered();
    document.write(
        &Page {
            theme: appearance::printed_theme(appearance),
            ..page
        },
        &mut out,
    )?;
    out.flush()?;
    Ok(())
}

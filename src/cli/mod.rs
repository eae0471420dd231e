//! The command line: from arguments to a [`Request`], and from there to the player or a printed format.

mod checking;
mod command;
mod fields;
mod invention;
mod looks;
mod presenting;
mod request;
mod tools;
mod usage;

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;

use anyhow::Result;
use clap::FromArgMatches;

pub use command::lesson_command;
pub use fields::{Fields, join_line, split_line};
pub use invention::fresh_seed;
pub use request::{Reach, Request};

use crate::export::{self, Format, Page};
use crate::player::{self, Opening};
use crate::trace::Progress;
use crate::words::{fault, refuse, say};
use looks::Looks;

const BAD_USAGE: u8 = 2;

/// Runs the program on the process's arguments, and returns its exit status.
pub fn run() -> ExitCode {
    let arguments: Result<Vec<String>, _> = std::env::args_os().skip(1).map(|word| word.into_string()).collect();
    Looks::voice_of(arguments.as_deref().unwrap_or_default()).adopt();
    match arguments.map_err(|_| fault!("error-not-unicode")).and_then(|arguments| dispatch(&arguments)) {
        Ok(status) => status,
        Err(error) => report(&error),
    }
}

fn report(error: &anyhow::Error) -> ExitCode {
    let message = match error.downcast_ref::<io::Error>() {
        Some(cause) if cause.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Some(cause) => say!("error-cannot-write", cause = cause.to_string()),
        None => error.to_string(),
    };
    warn(&say!("error-prefix", message));
    ExitCode::from(BAD_USAGE)
}

/// If standard error is gone, there is nobody left to tell.
fn warn(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

fn tell_notices(notices: &[String]) {
    notices.iter().for_each(|message| warn(&say!("note-prefix", message)));
}

fn dispatch(arguments: &[String]) -> Result<ExitCode> {
    let matches = match command::parse(arguments) {
        Ok(matches) => matches,
        Err(help) if !help.use_stderr() => return Ok(help.print().map(|()| ExitCode::SUCCESS)?),
        Err(error) => return Err(usage::explain(&error)),
    };
    let looks = Looks::from_arg_matches(&matches)?;
    match matches.subcommand() {
        Some((name, matches)) if let Some(tool) = tools::TOOLS.iter().find(|tool| tool.name == name) => {
            (tool.run)(matches, &looks)
        }
        Some((name, matches)) => lesson(Request::new(name, matches.clone())?, &looks),
        None if has_screen() => player::play(Opening::Menu, looks.theme()),
        None => Ok(command::program().print_help().map(|()| ExitCode::SUCCESS)?),
    }
}

fn has_screen() -> bool {
    io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
}

fn lesson(request: Request, looks: &Looks) -> Result<ExitCode> {
    let request = request.with_input(&Reach::CommandLine)?;
    let output = request.output()?;
    let practice = request.practice()?;
    if !practice.check.is_empty() {
        return checking::check(&request, &practice, output.format, &mut io::stdout());
    }
    let path = output.output.as_deref().filter(|path| *path != Path::new("-"));
    if output.format.is_none() && output.output.is_none() && has_screen() {
        return player::play(Opening::Lesson(Box::new(request)), looks.theme());
    }
    if practice.quiz {
        refuse!("quiz-needs-player");
    }
    let page = Page { step: output.step, width: output.width.into(), theme: looks.printed_theme() };
    let format = output.format.map_or_else(|| path.map_or(Ok(Format::Text), Format::of_path), Ok)?;
    let document = export::prepare(format, &request, &Progress::default())?;
    tell_notices(document.notices());
    if let Some(path) = path {
        return export::file::save(&document, &page, path, &request, &Progress::default()).map(|()| ExitCode::SUCCESS);
    }
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    document.write(&page, &mut out)?;
    out.flush()?;
    // Freeing a large result value by value takes as long as printing it, and the process is about to end.
    std::mem::forget(document);
    Ok(ExitCode::SUCCESS)
}

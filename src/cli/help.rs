//! The program's own `--help`, with its commands grouped by chapter.

use std::fmt::Write;

use clap::Command;
use clap::builder::StyledStr;

use crate::lessons;
use crate::text::text;

/// The parser can list commands only under one heading, so the others are put into its list.
pub fn grouped(program: Command) -> Command {
    let style = *program.get_styles().get_header();
    let list = program.clone().help_template("{subcommands}").render_help();
    let mut help = StyledStr::new();
    let mut chapter = String::new();
    let _ = write!(
        help,
        "{{about-with-newline}}\n{{usage-heading}} {{usage}}\n"
    );
    for (plain, styled) in list
        .to_string()
        .lines()
        .zip(list.ansi().to_string().lines())
    {
        if let Some(heading) = heading_of(plain)
            && heading != chapter
        {
            let _ = writeln!(help, "\n{style}{heading}:{style:#}");
            chapter = heading;
        }
        let _ = writeln!(help, "{styled}");
    }
    let _ = write!(help, "\n{style}Options:{style:#}\n{{options}}");
    program.help_template(help)
}

/// A line that only continues a summary is indented further, and has none.
fn heading_of(line: &str) -> Option<String> {
    let name = line.strip_prefix("  ")?.split(' ').next()?;
    match lessons::find(name) {
        Some(entry) => Some(entry.about.topic.title()),
        None if name.is_empty() => None,
        None => Some(text!("topic-tools")),
    }
}

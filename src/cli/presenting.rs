//! `play DECK.toml`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::sync::Arc;

use anyhow::Result;

use super::appearance;
use crate::deck::Deck;
use crate::export::lecture::Lecture;
use crate::export::{Page, file};
use crate::player::{self, Opening};
use crate::request::{Appearance, Format};
use crate::trace::Progress;

#[derive(clap::Args)]
pub struct Options {
    /// A TOML file with format = 1, and a [[lesson]] with a title and a run line for each lesson
    #[arg(value_name = "DECK.toml")]
    deck: PathBuf,
    /// Print the whole deck as text, markdown, latex, beamer or html
    #[arg(long, hide_possible_values = true)]
    format: Option<Format>,
    /// Write the whole deck to a file; its extension picks the format
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
}

pub fn play(options: &Options, appearance: &Appearance) -> Result<ExitCode> {
    let deck = Deck::read(&options.deck)?;
    if options.format.is_none() && options.output.is_none() && super::has_screen() {
        // A mistake in the last lesson is to be found before the lecture, not during it.
        for index in 0..deck.slides.len() {
            deck.open(index, &Progress::default())?;
        }
        return player::play(Opening::Deck(Arc::new(deck)), appearance::theme(appearance));
    }

    let path = options
        .output
        .as_deref()
        .filter(|&path| path != Path::new("-"));
    let lecture = Lecture::prepare(&deck, Format::chosen(options.format, path)?)?;
    for opened in lecture.opened() {
        super::tell_notices(&opened.run.notices);
    }
    let Some(path) = path else {
        let mut out = super::output::buffered();
        lecture.write(
            &Page {
                theme: appearance::printed_theme(appearance),
                ..Page::default()
            },
            &mut out,
        )?;
        out.flush()?;
        return Ok(ExitCode::SUCCESS);
    };

    let sources = lecture
        .opened()
        .filter_map(|opened| opened.request.source.as_ref()?.path.as_deref());
    file::spare_inputs(path, sources.chain([options.deck.as_path()]))?;
    let mut document = Vec::new();
    lecture.write(&Page::default(), &mut document)?;
    file::write(path, |out| out.write_all(&document))?;
    Ok(ExitCode::SUCCESS)
}

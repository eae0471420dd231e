//! `play DECK.toml`.

use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Arc;

use anyhow::Result;

use super::looks::Looks;
use crate::deck::Deck;
use crate::export::{Document, Page};
use crate::player::{self, Opening};
use crate::trace::Progress;

#[derive(clap::Args)]
pub struct Options {
    /// A TOML file with format = 1, and a [[lesson]] with a title and a run line for each lesson
    #[arg(value_name = "DECK.toml")]
    deck: PathBuf,
}

pub fn play(options: &Options, looks: &Looks) -> Result<ExitCode> {
    let deck = Deck::read(&options.deck)?;
    let open = |index: usize| deck.open(index, &Progress::default());
    // A mistake in the last lesson is to be found before the lecture, not during it.
    (0..deck.slides.len()).try_for_each(|index| open(index).map(drop))?;
    if super::has_screen() {
        return player::play(Opening::Deck(Arc::new(deck)), looks.theme());
    }
    let mut out = io::BufWriter::new(io::stdout().lock());
    writeln!(out, "{}", deck.title())?;
    for (index, slide) in deck.slides.iter().enumerate() {
        let (request, run, _) = open(index)?;
        let output = request.output()?;
        super::tell_notices(&run.notices);
        writeln!(out, "\n{}. {}", index + 1, slide.title())?;
        slide.note().map_or(Ok(()), |note| writeln!(out, "{note}"))?;
        writeln!(out)?;
        Document::text(run)
            .write(&Page { step: output.step, width: output.width.into(), theme: looks.printed_theme() }, &mut out)?;
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

//! The options that say what to do with a lesson. The lesson itself never sees them.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use clap::ColorChoice;

use super::Format;
use crate::text::{Glyphs, Language, text};

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Output", about = None, long_about = None)]
pub struct Output {
    /// Open or print the board after this step [default: the start in the player, the end in
    /// print]
    #[arg(long, value_name = "N")]
    pub step: Option<usize>,
    /// Print, and do not open the player
    #[arg(long)]
    pub format: Option<Format>,
    /// Write a file, whole or not at all; its extension picks the format
    #[arg(short, long, value_name = "PATH", conflicts_with = "check")]
    pub output: Option<PathBuf>,
    /// Print the lesson's notes: its idea, terms, proof and cost, on this input
    #[arg(long, conflicts_with_all = ["check", "quiz", "step", "exercise", "solution"])]
    pub notes: bool,

    /// Make slides of this phase only, or open the player there
    #[arg(long, value_name = "NAME", conflicts_with_all = NOT_WITH_SLIDES)]
    pub phase: Option<String>,
    /// Make a slide of each of these steps, both ends included
    #[arg(long, value_name = "A..B", value_parser = step_range, conflicts_with_all = NOT_WITH_SLIDES, conflicts_with = "step")]
    pub steps: Option<RangeInclusive<usize>>,
    /// Make a slide of every step, and not only of those that matter
    #[arg(long, conflicts_with_all = NOT_WITH_SLIDES)]
    pub every_step: bool,
    /// Columns for printed boards
    #[arg(long, value_name = "N", default_value_t = Output::USUAL_WIDTH)]
    #[arg(value_parser = clap::value_parser!(u16).range(20..=10_000))]
    pub width: u16,
}

const NOT_WITH_SLIDES: [&str; 4] = ["check", "exercise", "solution", "notes"];

impl Output {
    pub const USUAL_WIDTH: u16 = 100;

    /// An option that was given and that chooses slides.
    pub fn choice_of_slides(&self) -> Option<&'static str> {
        let options = [
            (self.steps.is_some(), "--steps"),
            (self.every_step, "--every-step"),
            (self.phase.is_some(), "--phase"),
        ];
        options
            .into_iter()
            .find(|(is_given, _)| *is_given)
            .map(|(_, option)| option)
    }
}

/// Reads `3..9`, `3-9`, `3..`, `..9` or `3`.
fn step_range(written: &str) -> Result<RangeInclusive<usize>, String> {
    let ends = written
        .split_once("..")
        .or(written.split_once('-'))
        .unwrap_or((written, written));
    let end = |end: &str, open: usize| match end.trim_start_matches('=').trim() {
        "" => Some(open),
        number => number.parse().ok(),
    };
    match (end(ends.0, 0), end(ends.1, usize::MAX)) {
        (Some(first), Some(last)) if first <= last => Ok(first..=last),
        _ => Err(text!("error-step-range")),
    }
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
    /// Fill in the exercise on this input; off a terminal, print it with its blanks
    #[arg(long, conflicts_with_all = ["check", "quiz", "step"])]
    pub exercise: bool,
    /// Print the exercise with its worked solution
    #[arg(long, conflicts_with_all = ["check", "quiz", "step"])]
    pub solution: bool,
    /// Judge your own answer for a key of the result; repeats
    #[arg(long, value_name = "KEY=ANSWER")]
    pub check: Vec<String>,
    /// With --check, accept only the convention in force
    #[arg(long)]
    pub strict: bool,
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Looks", about = None, long_about = None)]
pub struct Appearance {
    /// When to use colour; auto follows NO_COLOR
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
    /// The signs to draw with [default: by the locale]
    #[arg(long, global = true)]
    pub glyphs: Option<Glyphs>,
    /// The language [default: by the locale]
    #[arg(long, global = true)]
    pub lang: Option<Language>,
}

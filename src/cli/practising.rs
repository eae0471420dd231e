//! `practice [COMMAND…]`, and its report.

use std::io::{self, Write};
use std::process::ExitCode;

use anyhow::Result;
use serde_json::{Value, json};

use super::appearance;
use crate::board::{Cell, Heading, Role, Table, View, widest};
use crate::export::block::Block;
use crate::export::{self, Page};
use crate::player::{self, Opening};
use crate::practice::log::Log;
use crate::practice::{Dealer, Standing, State};
use crate::request::{Appearance, Format, fresh_seed};
use crate::text::{Variant, bail, text};

const REPORT_WIDTH: usize = 80;

#[derive(clap::Args)]
pub struct Options {
    /// The lessons to practise, each quoted with its conventions if it has any [default: all]
    #[arg(value_name = "COMMAND")]
    commands: Vec<String>,
    /// With the same log, the same seed deals the same exercises [default: a new one]
    #[arg(long, value_name = "N", conflicts_with = "report")]
    seed: Option<u64>,
    /// Print how each lesson has gone so far
    #[arg(long)]
    report: bool,
    /// The report's format: text or json
    #[arg(long, requires = "report", hide_possible_values = true)]
    format: Option<Format>,
}

pub fn practise(options: &Options, appearance: &Appearance) -> Result<ExitCode> {
    let dealer = Dealer::new(&options.commands, options.seed.unwrap_or_else(fresh_seed))?;
    if !options.report {
        if !super::has_screen() {
            bail!("practice-needs-player");
        }
        return player::play(
            Opening::Practice(Box::new(dealer)),
            appearance::theme(appearance),
        );
    }

    let log = Log::of_user();
    let history = log.read();
    let standings: Vec<_> = dealer
        .lessons()
        .map(|lesson| (lesson, Standing::of(lesson, &history.records)))
        .collect();
    super::tell_notices(&history.notices);
    let mut out = super::output::buffered();
    match options.format.unwrap_or(Format::Text) {
        Format::Text => write_report(&standings, appearance, &mut out)?,
        Format::Json => export::json::write_line(&json_report(&standings, &log), &mut out)?,
        _ => bail!("error-report-format"),
    }
    out.flush()?;
    Ok(ExitCode::SUCCESS)
}

/// The keys are promised.
fn json_report(standings: &[(&str, Standing)], log: &Log) -> Value {
    let lesson = |&(command, standing): &(&str, Standing)| {
        json!({
            "command": command,
            "tried": standing.tried,
            "right": standing.right,
            "streak": standing.streak,
            "mastered": standing.state() == State::Mastered,
            "state": <&str>::from(standing.state()),
        })
    };
    json!({
        "log": log.path().map(|path| path.to_string_lossy()),
        "lessons": standings.iter().map(lesson).collect::<Value>(),
    })
}

fn write_report(
    standings: &[(&str, Standing)],
    appearance: &Appearance,
    out: &mut dyn Write,
) -> io::Result<()> {
    let state_of =
        |standing: Standing| text!("practice-state", state = Variant::of(standing.state()));
    let headings = [
        Heading::text(
            text!("heading-lesson"),
            widest(standings.iter().map(|(lesson, _)| lesson)),
        ),
        Heading::number(text!("heading-tried"), 5),
        Heading::number(text!("heading-tried-right"), 5),
        Heading::number(text!("heading-streak"), 5),
        Heading::text(
            "",
            widest(standings.iter().map(|&(_, standing)| state_of(standing))),
        ),
    ];
    let row = |row: usize| {
        let (lesson, standing) = standings[row];
        let role = match standing.state() {
            State::Failed => Role::Alert,
            State::Untried => Role::Faint,
            State::Learning => Role::Plain,
            State::Mastered => Role::Good,
        };
        let counts = [standing.tried, standing.right, standing.streak].map(Cell::new);
        [
            &[Cell::new(lesson)],
            &counts[..],
            &[Cell::from(state_of(standing)).role(role)],
        ]
        .concat()
    };
    let table = View::from(Table::new(headings, standings.len(), row));
    let mastered = standings
        .iter()
        .filter(|(_, standing)| standing.state() == State::Mastered)
        .count();

    let mut blocks: Vec<Block> = table
        .whole(REPORT_WIDTH)
        .map(|piece| Block::Piece(piece, false))
        .collect();
    blocks.push(Block::Paragraph(vec![
        text!("practice-mastered", mastered, lessons = standings.len()).into(),
    ]));
    let page = Page {
        step: None,
        width: REPORT_WIDTH,
        theme: appearance::printed_theme(appearance),
    };
    export::text::write_blocks(&blocks, &page, out)
}

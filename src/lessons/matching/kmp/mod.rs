//! Knuth–Morris–Pratt: the `next` table row by row, then the search.

mod board;
mod caption;
mod practice;
mod strong;

use anyhow::Result;
use serde_json::{Value, json};

use super::alignments::{Alignments, Sighted, Sighting};
use super::{Search, SearchOptions};
use crate::algorithms::matching::Matches;
use crate::algorithms::matching::kmp::{self, Event, Table};
use crate::board::Board;
use crate::input::Input;
use crate::lessons::{About, Caption, Lesson, Problem, Record};
use crate::trace::{Beat, Sink, StepSet, Trace};
use crate::words::{own, say, signed};

#[derive(clap::Args)]
pub struct Options {
    #[command(flatten)]
    search: SearchOptions,

    /// Use Knuth's table, which skips the borders that are certain to fail again
    #[arg(long)]
    strong: bool,
}

pub struct Kmp {
    search: Search,
    is_strong: bool,
}

pub struct Solution {
    plain: Table,
    strong: Option<Table>,
    matches: Matches,
}

impl Problem for Kmp {
    const ABOUT: About = About {
        enough: Some("pattern"),
        conventions: &["--strong"],
        ..super::about("kmp", "ABABBABA ABABABBABABBABABA")
    };
    type Options = Options;
    type Event = Event;
    type Solution = Solution;

    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        Ok(Self { search: Search::read(options.search, input)?, is_strong: options.strong })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let Search { pattern, text, has_text, .. } = &self.search;
        let plain = Table::build(pattern, trace)?;
        let strong = self.is_strong.then(|| plain.strengthened(trace)).transpose()?;
        let table = strong.as_ref().unwrap_or(&plain);
        let matches = if *has_text { kmp::search(table, text, trace)? } else { Matches::default() };
        Ok(Solution { plain, strong, matches })
    }

    fn result(&self, Solution { plain, strong, matches }: &Solution) -> Value {
        let table = strong.as_ref().unwrap_or(plain);
        match self.search.has_text {
            true => json!({ "next": table.next(), "shifts": matches.shifts(), "comparisons": matches.comparisons() }),
            false => json!({ "next": table.next() }),
        }
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::TableBegun => Beat::phase("next-table"),
            Event::StrongBegun => Beat::phase("strong"),
            Event::Kept { .. } | Event::StrongFinished => Beat::ROW,
            Event::Skipped { .. } => Beat::ROW.landmark(),
            Event::SearchBegun => Beat::phase("search"),
            Event::Wrote { .. } | Event::Compared { j: 0, equal: false, .. } => Beat::CLOSES_ROW,
            Event::Shortened { .. } => Beat::CLOSES_ROW.landmark(),
            Event::Found { .. } => Beat::CLOSES_ROW.landmark(),
            Event::FellBack { .. } => Beat::OPENS_ROW,
            Event::TableFinished | Event::Finished => Beat::ROW,
            Event::Tried { .. } | Event::Compared { .. } => Beat::STEP,
        }
    }

    fn teach(self, Solution { plain, strong, matches }: Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let turns = trace.iter().take_while(|&(_, event)| event != Event::TableFinished);
        let turns = turns.filter(|(_, event)| matches!(event, Event::Tried { .. })).map(|(step, _)| step).collect();
        KmpLesson { plain, strong, turns, grid: Alignments::new(self.search, matches, trace) }
    }
}

impl Sighted for Event {
    const SHOWS_WHOLE_PATTERN: bool = false;

    fn sighting(self) -> Option<Sighting> {
        match self {
            Self::Compared { i, j, equal } => Some(Sighting::compared(i, j, equal)),
            Self::Found { shift } => Some(Sighting::found(shift)),
            Self::FellBack { shift, known } => Some(Sighting::Placed { shift: shift as usize, known: known as usize }),
            _ => None,
        }
    }
}

struct KmpLesson {
    grid: Alignments<Event>,
    plain: Table,
    strong: Option<Table>,
    /// The steps that start a row of the table's table.
    turns: StepSet,
}

impl KmpLesson {
    /// Courses that count from 0 call the table π.
    fn plain_name(&self) -> String {
        own(if self.grid.search.origin == 0 { "π" } else { "next" }).into_owned()
    }

    /// The table that the search reads.
    fn table(&self) -> &Table {
        self.strong.as_ref().unwrap_or(&self.plain)
    }

    fn table_name(&self) -> String {
        if self.strong.is_some() { "strong".to_owned() } else { self.plain_name() }
    }

    /// That table's entry for a prefix of this length: `next[4] = 2`.
    fn entry(&self, length: usize) -> String {
        self.entry_of(self.table(), &self.table_name(), length)
    }

    fn entry_of(&self, table: &Table, name: &str, length: usize) -> String {
        format!("{name}[{}] = {}", length - 1 + self.grid.search.origin, signed(table.next()[length - 1]))
    }

    /// How many letters had matched when the pattern fell back at this step.
    fn matched_before(&self, step: usize) -> usize {
        match self.grid.trace.at(step - 1) {
            Some(Event::Compared { j, .. }) => j as usize,
            _ => self.grid.search.pattern.len(),
        }
    }
}

impl Lesson for KmpLesson {
    fn record(&self) -> &dyn Record {
        &self.grid.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.grid.trace.timeline.phase_name(step) {
            "search" => vec![self.grid.pane(step, None), self.lookup_pane(step)],
            "strong" => vec![self.strengthening_pane(step)],
            _ => vec![self.building_pane(step)],
        }
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let next: Vec<String> = self.table().next().iter().map(|&next| signed(next)).collect();
        let search = self.grid.search.has_text.then(|| super::outcome(&self.grid.matches));
        std::iter::once((self.table_name(), next.join(" "))).chain(search.into_iter().flatten()).collect()
    }

    fn convention(&self) -> String {
        if self.strong.is_some() { say!("convention-strong") } else { self.grid.search.convention() }
    }
}

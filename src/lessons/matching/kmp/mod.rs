//! Knuth–Morris–Pratt: the `next` table row by row, then the search.

mod board;
mod caption;
mod practice;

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
use crate::words::{own, signed};

type Options = SearchOptions;

pub struct Kmp(Search);

impl Problem for Kmp {
    const ABOUT: About = About { enough: Some("pattern"), ..super::about("kmp", "ABABBABA ABABABBABABBABABA") };
    type Options = SearchOptions;
    type Event = Event;
    type Solution = (Table, Matches);

    fn read(options: SearchOptions, input: &Input<'_>) -> Result<Self> {
        Search::read(options, input).map(Self)
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        let table = Table::build(&self.0.pattern, trace)?;
        let matches = if self.0.has_text { kmp::search(&table, &self.0.text, trace)? } else { Matches::default() };
        Ok((table, matches))
    }

    fn result(&self, (table, matches): &Self::Solution) -> Value {
        match self.0.has_text {
            true => json!({ "next": table.next(), "shifts": matches.shifts(), "comparisons": matches.comparisons() }),
            false => json!({ "next": table.next() }),
        }
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::TableBegun => Beat::phase("next-table"),
            Event::SearchBegun => Beat::phase("search"),
            Event::Wrote { .. } | Event::Compared { j: 0, equal: false, .. } => Beat::CLOSES_ROW,
            Event::Shortened { .. } => Beat::CLOSES_ROW.landmark(),
            Event::Found { .. } => Beat::CLOSES_ROW.landmark(),
            Event::FellBack { .. } => Beat::OPENS_ROW,
            Event::TableFinished | Event::Finished => Beat::ROW,
            Event::Tried { .. } | Event::Compared { .. } => Beat::STEP,
        }
    }

    fn teach(self, (table, matches): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let turns = trace.iter().take_while(|&(_, event)| event != Event::TableFinished);
        let turns = turns.filter(|(_, event)| matches!(event, Event::Tried { .. })).map(|(step, _)| step).collect();
        KmpLesson { table, turns, grid: Alignments::new(self.0, matches, trace) }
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
    table: Table,
    /// The steps that start a row of the table's table.
    turns: StepSet,
}

impl KmpLesson {
    /// Courses that count from 0 call the table π.
    fn table_name(&self) -> String {
        own(if self.grid.search.origin == 0 { "π" } else { "next" }).into_owned()
    }

    /// The table's entry for a prefix of this length: `next[4] = 2`.
    fn entry(&self, length: usize) -> String {
        let index = length - 1 + self.grid.search.origin;
        format!("{}[{index}] = {}", self.table_name(), signed(self.table.next()[length - 1]))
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
            _ => vec![self.building_pane(step)],
        }
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let next: Vec<String> = self.table.next().iter().map(|&next| signed(next)).collect();
        let search = self.grid.search.has_text.then(|| super::outcome(&self.grid.matches));
        std::iter::once((self.table_name(), next.join(" "))).chain(search.into_iter().flatten()).collect()
    }

    fn convention(&self) -> String {
        self.grid.search.convention()
    }
}

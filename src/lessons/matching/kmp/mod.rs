//! Knuth–Morris–Pratt: the `next` table row by row, then the search.

mod board;
mod caption;
mod practice;
mod strong;
mod theory;

use anyhow::Result;

use super::alignments::{AlignmentEvent, Alignments, Comparison, SearchEvent};
use super::{PATTERN, Search, TEXT, parts};
use crate::algorithms::matching::Matches;
use crate::algorithms::matching::kmp::{self, Event, Table};
use crate::arguments::{Argument, ArgumentRole, Given, Switch};
use crate::board::{Board, Cell, Role};
use crate::exercise::{Effort, Exercise, Parts, Question};
use crate::input::Input;
use crate::lessons::matching::tasks;
use crate::lessons::{About, Caption, Importance, Lesson, Problem, Variables};
use crate::text::{glyphs, signed, text};
use crate::trace::{Cursor, Sink, StepKind, StepSet, Trace};

const STRONG: Argument<Switch> = Argument::switch(
    "strong",
    ArgumentRole::Convention,
    "Use Knuth's table, which skips the borders that are certain to fail again",
);

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    NextTable,
    Strong,
    Search,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Kmp {
    search: Search,
    is_strong: bool,
}

pub struct Solution {
    plain: NamedTable,
    strong: Option<NamedTable>,
    matches: Matches,
}

/// A table, with what the board calls it.
struct NamedTable {
    table: Table,
    name: String,
    origin: usize,
}

impl NamedTable {
    /// The entry for the prefix of this length.
    fn value(&self, length: usize) -> isize {
        self.table.next()[length - 1]
    }

    /// That entry's name: `next[4]`.
    fn cell_name(&self, length: usize) -> String {
        format!("{}[{}]", self.name, length - 1 + self.origin)
    }

    /// `next[4] = 2`
    fn entry(&self, length: usize) -> String {
        format!(
            "{} = {}",
            self.cell_name(length),
            signed(self.value(length))
        )
    }

    /// The entry in a column. `current` is the length of the prefix whose entry is marked.
    fn cell(&self, column: usize, current: Option<usize>) -> Cell {
        let length = column + 1;
        Cell::new(signed(self.value(length)))
            .role(Role::Strong)
            .current_if(current == Some(length))
    }
}

impl Problem for Kmp {
    const ABOUT: About = About {
        arguments: &[
            &PATTERN.declaration,
            &TEXT.declaration,
            &STRONG.declaration,
            &super::FIRST.declaration,
        ],
        sufficient_argument: Some(&PATTERN.declaration),
        ..super::about("kmp", "ABABBABA ABABABBABABBABABA")
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        Ok(Self {
            search: Search::read(input)?,
            is_strong: input.arguments.get(&STRONG),
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let search = &self.search;
        let named = |table: Table, name: &str| NamedTable {
            table,
            name: glyphs(name).into_owned(),
            origin: search.origin,
        };
        // Courses that count from 0 call the table π.
        let plain_name = if search.origin == 0 { "π" } else { "next" };
        let plain = named(Table::build(&search.pattern, trace)?, plain_name);
        let mut strong = None;
        if self.is_strong {
            strong = Some(named(plain.table.strengthened(trace)?, "strong"));
        }
        let mut matches = Matches::default();
        if search.has_text {
            let used = strong.as_ref().unwrap_or(&plain);
            matches = kmp::search_until(search.until, &used.table, &search.text, trace)?;
        }
        Ok(Solution {
            plain,
            strong,
            matches,
        })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let used = solution.strong.as_ref().unwrap_or(&solution.plain);
        let written = |index: usize| trace.find(|event| self.settles(event, index + 1));
        let mut parts = Parts::default();
        parts.add(
            parts::next_table(used.table.next())
                .labelled(used.name.clone())
                .settled_by(written),
        );
        if self.search.has_text {
            parts.add(parts::found_shifts(&solution.matches, trace));
            parts.add(parts::comparisons(&solution.matches));
        }
        parts
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        Ok(self.state(&solution.strong.as_ref().unwrap_or(&solution.plain).name))
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::TableBegun => StepKind::opens(Phase::NextTable),
            Event::StrongBegun => StepKind::opens(Phase::Strong),
            Event::SearchBegun => StepKind::opens(Phase::Search),
            Event::Wrote { .. }
            | Event::Compared {
                j: 0, equal: false, ..
            } => StepKind::CLOSES_ROW,
            Event::Shortened { .. } | Event::Found { .. } => StepKind::CLOSES_ROW.landmark(),
            Event::Tried { .. } | Event::Compared { .. } => StepKind::STEP,
            Event::FellBack { .. } => StepKind::OPENS_ROW,
            Event::Skipped { .. } => StepKind::ROW.landmark(),
            Event::Kept { .. } | Event::TableFinished | Event::StrongFinished | Event::Finished => {
                StepKind::ROW
            }
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(KmpLesson {
            alignments: Alignments::new(self.search, solution.matches, trace),
            plain: solution.plain,
            strong: solution.strong,
            turns: trace.steps_where(|event| matches!(event, Event::Tried { .. })),
        })
    }

    fn other_conventions() -> Vec<Vec<Given>> {
        vec![vec![STRONG.on()]]
    }

    fn effort(&self, solution: &Solution, trace: &Trace<Event, Phase>) -> Effort {
        tasks::effort(&solution.matches, trace)
    }
}

impl Kmp {
    /// Whether an event gives the prefix of this length its final entry.
    fn settles(&self, event: Event, length: usize) -> bool {
        match event {
            Event::TableBegun => !self.is_strong && length == 1,
            Event::Wrote { j, .. } => !self.is_strong && length == j as usize,
            Event::Kept { j } | Event::Skipped { j, .. } => length == j as usize,
            Event::StrongFinished => length >= self.search.pattern.len(),
            _ => false,
        }
    }
}

impl SearchEvent for Event {
    const SHOWS_WHOLE_PATTERN: bool = false;

    fn is_jump(self) -> bool {
        matches!(self, Self::FellBack { .. })
    }

    fn on_grid(self) -> Option<AlignmentEvent> {
        match self {
            Self::Compared { i, j, equal } => {
                Some(AlignmentEvent::Compared(Comparison::new(i, j, equal)))
            }
            Self::Found { shift } => Some(AlignmentEvent::Found {
                shift: shift as usize,
            }),
            Self::FellBack { shift, known } => Some(AlignmentEvent::Placed {
                shift: shift as usize,
                known: known as usize,
            }),
            _ => None,
        }
    }
}

/// The comparison that made the pattern fall back: a mismatch, or the last of a match.
fn comparison_before(now: Now<'_>) -> Comparison {
    now.earlier()
        .find_map(Event::comparison)
        .expect("a fall-back follows a comparison")
}

/// How many letters had matched when the pattern fell back at this step.
fn matched_before(now: Now<'_>) -> usize {
    let last = comparison_before(now);
    if last.equal { last.j + 1 } else { last.j }
}

struct KmpLesson {
    alignments: Alignments,
    plain: NamedTable,
    strong: Option<NamedTable>,
    /// The steps that start a turn of the loop that builds `next`.
    turns: StepSet,
}

impl KmpLesson {
    fn search(&self) -> &Search {
        &self.alignments.search
    }

    /// The table that the search reads.
    fn used_table(&self) -> &NamedTable {
        self.strong.as_ref().unwrap_or(&self.plain)
    }

    /// The longest border of the prefix of this length.
    fn border(&self, length: usize) -> usize {
        self.plain
            .table
            .border(length)
            .expect("only Knuth's table has a −1")
    }
}

impl Lesson<Event, Phase> for KmpLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::NextTable => vec![self.building_pane(now)],
            Phase::Strong => vec![self.strengthening_pane(now)],
            Phase::Search => vec![self.alignments.at(now).pane(None), self.lookup_pane(now)],
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.values(now)
    }

    fn convention(&self) -> String {
        if self.strong.is_some() {
            self.search().convention_with(text!("convention-strong"))
        } else {
            self.search().convention()
        }
    }

    /// The next row starts where the table has said.
    fn importance(&self, now: Now<'_>) -> Importance {
        match now.event {
            Some(Event::FellBack { .. }) => Importance::Key,
            _ => Importance::Usual,
        }
    }
}

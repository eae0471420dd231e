//! The tables of dynamic programming. One lesson fills a table and walks back through it, and a
//! [`Recurrence`] tells it what the cells mean.

mod board;
mod edit_distance;
mod knapsack;
mod lcs;
mod lesson;
mod recurrence;
mod strings;

use anyhow::Result;

use crate::arguments::{Arguments, Given};
use crate::exercise::{Effort, Exercise, Head, Notation, Part, Parts, Rng};
use crate::input::Input;
use crate::lessons::{About, Generate, Lesson, Problem};
use crate::limits;
use crate::text::{bail, grouped, message, sentence};
use crate::trace::{Cursor, Sink, StepKind, Trace};

pub use edit_distance::EditDistance;
pub use knapsack::Knapsack;
pub use lcs::Lcs;
use lesson::TableLesson;
use recurrence::Recurrence;

use crate::algorithms::tables::{Event, Position, Solution, at};
use crate::exercise::answers::{GridPlace, Number, NumberGrid};

const WITHOUT_MARGINS: Notation = Notation {
    subject: "table",
    name: message!("rival-table-without-margins"),
};

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Fill,
    WalkBack,
    Greedy,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Tabulated<R>(R);

/// Refuses a table with too many cells. Row 0 and column 0 count.
pub fn check_size(rows: usize, columns: usize) -> Result<()> {
    let cells = rows.saturating_mul(columns);
    if cells > limits::TABLE_CELLS {
        bail!(
            "error-table-too-large",
            cells = grouped(cells),
            limit = grouped(limits::TABLE_CELLS)
        );
    }
    Ok(())
}

/// The cell that an event writes, or walks to.
fn cell_of(event: Event) -> Option<Position> {
    match event {
        Event::Wrote { row, column } | Event::Walked { row, column } => {
            Some(at(row as usize, column as usize))
        }
        _ => None,
    }
}

fn step_writing(place: GridPlace, trace: &Trace<Event, Phase>) -> Option<usize> {
    if place.row == 0 || place.column == 0 {
        trace.find(|event| event == Event::TableBegun)
    } else {
        trace.find(|event| cell_of(event) == Some(at(place.row, place.column)))
    }
}

fn step_ending_walk(trace: &Trace<Event, Phase>) -> Option<usize> {
    trace.find(|event| event == Event::Finished)
}

/// The last cell, under the key that the problem has for it.
fn optimum_part<'a>(
    key: &'static str,
    solution: &Solution,
    trace: &'a Trace<Event, Phase>,
) -> Part<'a, Number> {
    let Position { row, column } = solution.table.last();
    Part::new(key, Number::from(solution.optimum()))
        .settled_by(move |()| step_writing(GridPlace { row, column }, trace))
}

impl<R: Recurrence> Problem for Tabulated<R> {
    const ABOUT: About = R::ABOUT;
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        Ok(Self(R::read(input)?))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        Ok(self.0.solve(trace)?)
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let table = &solution.table;
        let grid = NumberGrid::new(table.rows, table.columns, |place| {
            table[at(place.row, place.column)]
        });
        let inner = grid.without_margins();
        let written = |place: GridPlace| step_writing(place, trace);

        let mut parts = self.0.answers(solution, trace);
        parts.add_rows(&inner, written);
        parts.add(
            Part::new("table", grid)
                .or(WITHOUT_MARGINS, inner)
                .settled_by(written),
        );
        parts
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        let table = &solution.table;
        let mut heads = vec![Head::new(R::COLUMN_INDEX, 1..table.columns)];
        if let Some(strings) = self.0.strings() {
            heads.push(Head::new(
                "Y[j]",
                (1..table.columns).map(|j| strings.y_letter(j)),
            ));
        }
        let label = |row: usize| match self.0.strings() {
            Some(strings) => format!("i = {row} {}", strings.x_letter(row)),
            None => format!("i = {row}"),
        };
        let question = |row: usize| sentence!("task-table-row", row, table = R::LETTER);

        let mut exercise = self.0.statement();
        exercise.ask_rows(1..table.rows, &heads, question, label)?;
        self.0.ask_last(&mut exercise);
        Ok(exercise)
    }

    /// The unit is a cell, and the table's blank is all the room that is needed.
    fn effort(&self, solution: &Solution, _: &Trace<Event, Phase>) -> Effort {
        let last = solution.table.last();
        Effort::new(last.row * last.column, 2)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::TableBegun => StepKind::opens(Phase::Fill),
            Event::Wrote { column: 1, .. } => StepKind::OPENS_ROW,
            Event::Wrote { .. } => StepKind::STEP,
            Event::WalkBegun => StepKind::opens(Phase::WalkBack),
            Event::GreedyBegun => StepKind::opens(Phase::Greedy),
            Event::Walked { .. } | Event::Considered { .. } => StepKind::ROW,
            Event::Finished | Event::GreedyFinished => StepKind::ROW.landmark(),
        }
    }

    fn teach(self, solution: Solution, _: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        self.0.teach(solution)
    }
}

impl<R: Recurrence> Generate for Tabulated<R> {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        R::generate(rng)
    }

    #[cfg(test)]
    fn has_feature(&self, solution: &Solution, _: &Trace<Event, Phase>) -> bool {
        self.0.is_worth_setting(solution)
    }
}

fn goes_every_way<R: Recurrence>(solution: &Solution) -> bool {
    R::DIRECTIONS.iter().all(|&direction| {
        solution
            .moves
            .iter()
            .any(|step| step.direction() == direction)
    })
}

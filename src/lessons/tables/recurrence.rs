//! What tells one table from another.

use anyhow::Result;

use super::strings::Strings;
use super::{Phase, TableLesson};
use crate::algorithms::tables::{Direction, Event, Move, Position, Solution, Table};
use crate::arguments::Given;
use crate::board::Pane;
use crate::exercise::{Exercise, Parts, Rng};
use crate::input::Input;
use crate::lessons::{About, Caption, Introduction, Lesson, Notes, Variables};
use crate::text::Sentence;
use crate::trace::{Counter, Sink, Trace, Traced};

/// One way to make a cell from another.
pub struct Candidate {
    pub source: Position,
    /// What is added to the source.
    pub gain: u64,
    /// What this way does, in a few words.
    pub meaning: String,
}

impl Candidate {
    pub fn value(&self, table: &Table) -> u64 {
        table[self.source] + self.gain
    }
}

/// A number or a letter that goes with each row, and stands in its margin.
pub struct RowFact<'a> {
    pub name: &'static str,
    pub width: usize,
    pub of_row: Box<dyn Fn(usize) -> String + 'a>,
}

pub trait Recurrence: Sized + Send + 'static {
    const ABOUT: About;
    /// The table's name in formulas. Its rows are always `i`.
    const LETTER: &str;
    const COLUMN_INDEX: &str;
    const MOST_CANDIDATES: usize;
    /// The ways that the walk can go.
    const DIRECTIONS: &[Direction];

    fn read(input: &Input) -> Result<Self>;
    fn solve(&self, trace: &mut impl Sink<Event>) -> Traced<Solution>;

    /// The strings along the two sides, if the table is about strings.
    fn strings(&self) -> Option<&Strings>;
    fn row_facts(&self) -> Vec<RowFact<'_>>;

    /// The ways to make a cell, the one that the walk prefers first.
    fn candidates(&self, cell: Position) -> Vec<Candidate>;
    /// The columns that the widest meaning of a candidate takes.
    fn meaning_width(&self) -> usize;

    /// What a step of the fill or of the walk says.
    fn explain(&self, moment: Moment, solution: &Solution) -> Caption;
    /// The rule for a cell, as a hint.
    fn hint(&self) -> Sentence;
    /// The sizes of the problem, as the listings name them.
    fn sizes(&self) -> Variables;
    /// What the first `made` moves of the walk have found.
    fn findings<'a>(&'a self, solution: &'a Solution, made: usize) -> Pane<'a>;

    /// The parts of the result, but for the table.
    fn answers<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a>;
    fn statement(&self) -> Exercise;
    /// Adds the tasks that follow the table.
    fn ask_last(&self, exercise: &mut Exercise);

    fn introduction(&self) -> Introduction;
    fn notes(&self, solution: &Solution) -> Notes;
    fn convention(&self) -> String;

    fn generate(rng: &mut Rng) -> Vec<Given>;
    fn is_worth_setting(&self, solution: &Solution) -> bool;

    /// Solves a problem that was made up, to see whether it is worth setting.
    fn passes_trial(&self) -> bool {
        self.solve(&mut Counter::default())
            .is_ok_and(|solution| self.is_worth_setting(&solution))
    }

    fn teach(self, solution: Solution) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(TableLesson::new(self, solution))
    }

    /// `D[2,3]`
    fn name_of(cell: Position) -> String {
        format!("{}[{},{}]", Self::LETTER, cell.row, cell.column)
    }

    /// `D[2,3] = 1`
    fn entry(cell: Position, solution: &Solution) -> String {
        format!("{} = {}", Self::name_of(cell), solution.table[cell])
    }
}

/// A step, as a recurrence needs to know it.
#[derive(Clone, Copy)]
pub enum Moment {
    Before,
    TableBegun,
    Wrote(Position),
    WalkBegun,
    Walked(Move),
    Finished,
}

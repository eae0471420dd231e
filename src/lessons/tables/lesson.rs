//! The lesson that the tables share: its steps, its variables and its quiz.

use super::recurrence::{Moment, Recurrence};
use super::{Now, Phase, cell_of};
use crate::algorithms::tables::{Direction, Event, Move, Position, Solution};
use crate::board::Board;
use crate::exercise::Question;
use crate::lessons::{Caption, Importance, Introduction, Lesson, Notes, Theory, Variables};
use crate::text::{sentence, text};

/// The quiz asks for one cell in so many, and for others in each row.
const CELLS_PER_QUESTION: usize = 4;

pub struct TableLesson<R> {
    pub recurrence: R,
    pub solution: Solution,
    /// The digits of the greatest cell.
    pub digits: usize,
}

fn direction_name(direction: Direction) -> String {
    match direction {
        Direction::Diagonal => text!("choice-diagonal"),
        Direction::Up => text!("choice-up"),
        Direction::Left => text!("choice-left"),
    }
}

impl<R: Recurrence> TableLesson<R> {
    pub fn new(recurrence: R, solution: Solution) -> Self {
        // In each of the tables, the greatest cell is the last one, or the end of a margin.
        let last = solution.table.last();
        let corners = [
            last,
            Position { row: 0, ..last },
            Position { column: 0, ..last },
        ];
        let greatest = corners
            .into_iter()
            .map(|corner| solution.table[corner])
            .fold(0, u64::max);
        Self {
            recurrence,
            digits: greatest.to_string().len(),
            solution,
        }
    }

    /// How many moves the walk has made by a step.
    pub fn moves_made(&self, now: Now<'_>) -> usize {
        let moves = &self.solution.moves;
        match now.event.and_then(cell_of) {
            // Every move leads to an earlier cell.
            Some(reached) => moves.partition_point(|step| step.to >= reached),
            None if now.event == Some(Event::WalkBegun) => 0,
            None => moves.len(),
        }
    }

    pub fn moment(&self, now: Now<'_>) -> Moment {
        match (now.event, now.event.and_then(cell_of)) {
            (None, _) => Moment::Before,
            (Some(Event::TableBegun), _) => Moment::TableBegun,
            (Some(Event::Wrote { .. }), Some(cell)) => Moment::Wrote(cell),
            (Some(Event::WalkBegun), _) => Moment::WalkBegun,
            (Some(Event::Walked { .. }), _) => {
                Moment::Walked(self.solution.moves[self.moves_made(now) - 1])
            }
            _ => Moment::Finished,
        }
    }

    fn cell_question(&self, cell: Position) -> Question<'_> {
        let prompt = sentence!("ask-table-cell", cell = R::name_of(cell));
        Question::number(prompt, self.solution.table[cell], self.recurrence.hint())
    }

    fn move_question(&self, step: Move) -> Option<Question<'_>> {
        if step.from.row == 0 || step.from.column == 0 {
            return None;
        }
        let table = &self.solution.table;
        let choices: Vec<String> = R::DIRECTIONS.iter().copied().map(direction_name).collect();
        let right = R::DIRECTIONS
            .iter()
            .position(|&direction| direction == step.direction())?;
        let prompt = sentence!("ask-table-move", cell = R::name_of(step.from));
        let mut question = Question::one_of(prompt, &choices, right, self.recurrence.hint());
        let mut ties = self.recurrence.candidates(step.from);
        ties.retain(|candidate| candidate.value(table) == table[step.from]);
        if ties.len() == choices.len() {
            return None;
        }
        for tie in ties {
            let other = Move {
                to: tie.source,
                ..step
            };
            question = question.also(
                direction_name(other.direction()),
                sentence!("also-table-tie"),
            );
        }
        Some(question)
    }
}

impl<R: Recurrence> Lesson<Event, Phase> for TableLesson<R> {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        if now.phase == Phase::Fill {
            self.filling_board(now.event.and_then(cell_of))
        } else {
            self.walking_board(self.moves_made(now))
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.recurrence.explain(self.moment(now), &self.solution)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let cell = match self.moment(now) {
            Moment::Before | Moment::TableBegun => None,
            Moment::Wrote(cell) => Some(cell),
            Moment::WalkBegun | Moment::Walked(_) | Moment::Finished => {
                Some(self.reached(self.moves_made(now)))
            }
        };
        let sizes = self.recurrence.sizes();
        sizes
            .maybe("i", cell.map(|cell| cell.row))
            .maybe(R::COLUMN_INDEX, cell.map(|cell| cell.column))
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        match self.moment(now) {
            Moment::Wrote(cell) if (cell.row + cell.column).is_multiple_of(CELLS_PER_QUESTION) => {
                Some(self.cell_question(cell))
            }
            Moment::Walked(step) => self.move_question(step),
            _ => None,
        }
    }

    /// The slides show one row being filled, cell by cell.
    fn importance(&self, now: Now<'_>) -> Importance {
        match self.moment(now) {
            Moment::Wrote(Position {
                row: 2,
                column: ..=6,
            }) => Importance::Key,
            _ => Importance::Usual,
        }
    }

    fn convention(&self) -> String {
        self.recurrence.convention()
    }
}

impl<R: Recurrence> Theory for TableLesson<R> {
    fn introduction(&self) -> Introduction {
        self.recurrence.introduction()
    }

    fn notes(&self) -> Notes {
        self.recurrence.notes(&self.solution)
    }
}

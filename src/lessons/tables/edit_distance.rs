//! The edit distance, and the alignment that it ends in.

use anyhow::Result;

use super::recurrence::{Candidate, Moment, Recurrence, RowFact};
use super::strings::{self, Strings};
use super::{Phase, optimum_part};
use crate::algorithms::tables::{Direction, Event, Move, Position, Solution, at, edit_distance};
use crate::arguments::Given;
use crate::board::{Cell, Pane, Role, Strip, widest};
use crate::exercise::{Exercise, Parts, Rng, Task};
use crate::input::Input;
use crate::lessons::{About, Caption, Introduction, Notes, Pseudocode, Variables};
use crate::text::{Sentence, abridged, glyphs, grouped, sentence, text};
use crate::trace::{Sink, Trace, Traced};

const FILL: Pseudocode = Pseudocode("edit-fill");
const WALK: Pseudocode = Pseudocode("edit-walk");

pub struct EditDistance(Strings);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Edit {
    Keep,
    Replace,
    Delete,
    Insert,
}

impl EditDistance {
    fn edit_of(&self, step: Move) -> Edit {
        match step.direction() {
            Direction::Diagonal if self.0.agree_at(step.from) => Edit::Keep,
            Direction::Diagonal => Edit::Replace,
            Direction::Up => Edit::Delete,
            Direction::Left => Edit::Insert,
        }
    }

    fn cell_caption(&self, cell: Position, solution: &Solution) -> Caption {
        let values = self
            .candidates(cell)
            .into_iter()
            .map(|candidate| candidate.value(&solution.table));
        let x = self.0.x_at(cell.row);
        let y = self.0.y_at(cell.column);
        let pairing = if self.0.agree_at(cell) {
            sentence!("edit-same", x, y)
        } else {
            sentence!("edit-differ", x, y)
        };
        let least = sentence!(
            "edit-least",
            values = abridged(values, Self::MOST_CANDIDATES, ", "),
            entry = Self::entry(cell, solution)
        );
        FILL.line("write", pairing.then(least))
    }

    fn move_caption(&self, step: Move, solution: &Solution) -> Caption {
        let Position { row: i, column: j } = step.from;
        let entry = Self::entry(step.from, solution);
        let source = Self::entry(step.to, solution);
        match self.edit_of(step) {
            Edit::Keep => WALK.line(
                "diagonal",
                sentence!("edit-kept", entry, source, letter = self.0.x_letter(i)),
            ),
            Edit::Replace => WALK.line(
                "diagonal",
                sentence!(
                    "edit-replaced",
                    entry,
                    source,
                    x = self.0.x_at(i),
                    y = self.0.y_at(j)
                ),
            ),
            Edit::Delete => WALK.line(
                "up",
                sentence!("edit-deleted", entry, source, x = self.0.x_at(i)),
            ),
            Edit::Insert => WALK.line(
                "left",
                sentence!("edit-inserted", entry, source, y = self.0.y_at(j)),
            ),
        }
    }

    fn result_sentence(&self, solution: &Solution) -> Sentence {
        let count = |edit: Edit| {
            solution
                .moves
                .iter()
                .filter(|&&step| self.edit_of(step) == edit)
                .count()
        };
        sentence!(
            "edit-result",
            distance = solution.optimum(),
            replaced = count(Edit::Replace),
            deleted = count(Edit::Delete),
            inserted = count(Edit::Insert),
            cells = grouped(self.0.x.len() * self.0.y.len())
        )
    }

    /// A column of the alignment: the letter of X, a sign for the edit, and the letter of Y.
    fn column(&self, step: Move) -> [Cell; 3] {
        let x = || Cell::new(self.0.x_letter(step.from.row));
        let y = || Cell::new(self.0.y_letter(step.from.column));
        let gap = || Cell::faint(glyphs("·"));
        let sign = |sign: &str| Cell::sign(sign).role(Role::Alert);
        match self.edit_of(step) {
            Edit::Keep => [x(), Cell::new("=").role(Role::Good), y()],
            Edit::Replace => [x(), sign("×"), y()],
            Edit::Delete => [x(), sign("−"), gap()],
            Edit::Insert => [gap(), sign("+"), y()],
        }
    }
}

impl Recurrence for EditDistance {
    const ABOUT: About = strings::about("edit-distance", "kitten sitting");
    const LETTER: &str = "D";
    const COLUMN_INDEX: &str = "j";
    const MOST_CANDIDATES: usize = 3;
    const DIRECTIONS: &[Direction] = &[Direction::Diagonal, Direction::Up, Direction::Left];

    fn read(input: &Input) -> Result<Self> {
        Ok(Self(Strings::read(input)?))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Traced<Solution> {
        edit_distance::solve(&self.0.x, &self.0.y, trace)
    }

    fn strings(&self) -> Option<&Strings> {
        Some(&self.0)
    }

    fn row_facts(&self) -> Vec<RowFact<'_>> {
        self.0.row_facts()
    }

    fn candidates(&self, cell: Position) -> Vec<Candidate> {
        let Position { row: i, column: j } = cell;
        let x = self.0.x_letter(i);
        let y = self.0.y_letter(j);
        let source = at(i - 1, j - 1);
        let paired = if self.0.agree_at(cell) {
            Candidate {
                source,
                gain: 0,
                meaning: text!("way-keep", letter = x),
            }
        } else {
            Candidate {
                source,
                gain: 1,
                meaning: text!("way-replace", x, y),
            }
        };
        vec![
            paired,
            Candidate {
                source: at(i - 1, j),
                gain: 1,
                meaning: text!("way-delete", letter = x),
            },
            Candidate {
                source: at(i, j - 1),
                gain: 1,
                meaning: text!("way-insert", letter = y),
            },
        ]
    }

    fn meaning_width(&self) -> usize {
        let letter = "W".repeat(self.0.alphabet.width());
        widest([
            text!("way-keep", letter),
            text!("way-replace", x = letter, y = letter),
            text!("way-delete", letter),
            text!("way-insert", letter),
        ])
    }

    fn explain(&self, moment: Moment, solution: &Solution) -> Caption {
        match moment {
            Moment::Before => FILL.line("start", sentence!("edit-intro")),
            Moment::TableBegun => FILL.line("start", sentence!("edit-begun")),
            Moment::Wrote(cell) => self.cell_caption(cell, solution),
            Moment::WalkBegun => {
                let entry = Self::entry(solution.table.last(), solution);
                WALK.line("start", sentence!("edit-walk-begun", entry))
            }
            Moment::Walked(step) => self.move_caption(step, solution),
            Moment::Finished => WALK.line("loop", self.result_sentence(solution)),
        }
    }

    fn hint(&self) -> Sentence {
        sentence!("hint-edit")
    }

    fn sizes(&self) -> Variables {
        self.0.sizes()
    }

    fn findings<'a>(&'a self, solution: &'a Solution, made: usize) -> Pane<'a> {
        let moves = &solution.moves;
        // The walk finds the columns from the last to the first.
        let column = move |place: usize| {
            let index = moves.len() - 1 - place;
            if index < made {
                self.column(moves[index])
            } else {
                Default::default()
            }
        };
        let strip = Strip::equal(moves.len(), self.0.alphabet.width(), column);
        Pane::result(
            text!("pane-alignment"),
            strip.focus((moves.len() - made).saturating_sub(1)),
        )
        .note(Cell::faint(text!("edit-signs")))
    }

    fn answers<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let mut parts = Parts::default();
        parts.add(optimum_part("distance", solution, trace).labelled(text!("outcome-distance")));
        parts
    }

    fn statement(&self) -> Exercise {
        Exercise::new(sentence!(
            "state-edit",
            x = self.0.show(&self.0.x),
            y = self.0.show(&self.0.y)
        ))
    }

    fn ask_last(&self, exercise: &mut Exercise) {
        exercise.ask(Task::line(
            "distance",
            sentence!("task-distance"),
            text!("outcome-distance"),
        ));
    }

    fn introduction(&self) -> Introduction {
        Introduction {
            task: sentence!("problem-edit"),
            given: self.0.given(),
            terms: vec![
                sentence!("term-edit"),
                sentence!("term-edit-table"),
                sentence!("term-alignment"),
                sentence!("term-table-arrows"),
            ],
            marks: &[],
        }
    }

    fn notes(&self, solution: &Solution) -> Notes {
        Notes {
            idea: sentence!("edit-idea"),
            example: self.result_sentence(solution),
            why_it_is_right: sentence!("edit-why"),
            cost: sentence!("edit-analysis"),
            uses: sentence!("edit-uses"),
            other_books: sentence!("edit-books"),
        }
    }

    fn convention(&self) -> String {
        text!("convention-edit")
    }

    fn generate(rng: &mut Rng) -> Vec<Given> {
        Strings::generate(rng, |strings| Self(strings).passes_trial())
    }

    /// The alignment keeps a letter, replaces one and inserts one.
    fn is_worth_setting(&self, solution: &Solution) -> bool {
        let occurs = |edit: Edit| {
            solution
                .moves
                .iter()
                .any(|&step| self.edit_of(step) == edit)
        };
        occurs(Edit::Keep) && occurs(Edit::Replace) && occurs(Edit::Insert)
    }
}

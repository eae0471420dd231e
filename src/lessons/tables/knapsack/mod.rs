//! The 0/1 knapsack.

mod greedy;
mod reading;

use anyhow::Result;
use itertools::Itertools;

use super::recurrence::{Candidate, Moment, Recurrence, RowFact};
use super::strings::Strings;
use super::{Phase, TableLesson, optimum_part};
use crate::algorithms::tables::knapsack::{self, Item};
use crate::algorithms::tables::{Direction, Event, Move, Position, Solution, at};
use crate::arguments::Given;
use crate::board::{Cell, Heading, Pane, Role, Table, digits, widest};
use crate::exercise::answers::{List, Number, Set};
use crate::exercise::{Exercise, Head, Judgement, Part, Parts, Rng, Task};
use crate::input::{Input, lists};
use crate::lessons::{About, Caption, Introduction, Lesson, Notes, Pseudocode, Variables};
use crate::text::{Sentence, abridged, grouped, sentence, text};
use crate::trace::{Counter, Sink, Trace, Traced};
use greedy::WithGreedy;

const FILL: Pseudocode = Pseudocode("knapsack-fill");
const WALK: Pseudocode = Pseudocode("knapsack-walk");
const ITEMS_IN_A_SENTENCE: usize = 10;

pub struct Knapsack {
    capacity: usize,
    items: Vec<Item>,
    /// The digits of the greatest weight and of the greatest value.
    weight_digits: usize,
    value_digits: usize,
}

impl Knapsack {
    fn new(capacity: usize, items: Vec<Item>) -> Self {
        let weight_digits = widest(items.iter().map(|item| item.weight.to_string()));
        let value_digits = widest(items.iter().map(|item| item.value.to_string()));
        Self {
            capacity,
            items,
            weight_digits,
            value_digits,
        }
    }

    /// The item of a row.
    fn item(&self, i: usize) -> Item {
        self.items[i - 1]
    }

    fn weight_of(&self, indexes: &[usize]) -> usize {
        indexes.iter().map(|&index| self.items[index].weight).sum()
    }

    fn value_of(&self, indexes: &[usize]) -> u64 {
        indexes.iter().map(|&index| self.items[index].value).sum()
    }

    fn cell_caption(&self, cell: Position, solution: &Solution) -> Caption {
        let Position { row: i, column: c } = cell;
        let Item { weight, value } = self.item(i);
        let entry = Self::entry(cell, solution);
        if weight > c {
            return FILL.line(
                "leave",
                sentence!("knapsack-too-heavy", i, weight, c, entry),
            );
        }
        let without = solution.table[at(i - 1, c)];
        let rest = solution.table[at(i - 1, c - weight)];
        let sum = format!("{rest} + {value} = {}", rest + value);
        let fits = sentence!("knapsack-fits", i, without, room = c - weight, sum);
        if rest + value > without {
            FILL.line("take", fits.then(sentence!("knapsack-better", entry)))
        } else {
            FILL.line("try", fits.then(sentence!("knapsack-no-better", entry)))
        }
    }

    fn move_caption(&self, step: Move, solution: &Solution) -> Caption {
        let i = step.from.row;
        let entry = Self::entry(step.from, solution);
        if step.direction() == Direction::Up {
            return WALK.line("leave", sentence!("knapsack-left-out", i, entry));
        }
        let above = solution.table[at(i - 1, step.from.column)];
        WALK.line(
            "take",
            sentence!(
                "knapsack-taken",
                i,
                entry,
                above,
                weight = self.item(i).weight,
                room = step.to.column
            ),
        )
    }

    fn result_sentence(&self, solution: &Solution) -> Sentence {
        let taken = knapsack::taken(solution);
        sentence!(
            "knapsack-result",
            count = taken.len(),
            items = abridged(
                taken.iter().map(|index| index + 1),
                ITEMS_IN_A_SENTENCE,
                ", "
            ),
            value = solution.optimum(),
            weight = self.weight_of(&taken),
            capacity = self.capacity
        )
    }

    /// Any choice that fits and has the greatest value is right.
    fn judge(&self, reply: &[Number], best: u64) -> Option<Judgement> {
        let index = |number: &Number| {
            number
                .index()?
                .checked_sub(1)
                .filter(|&index| index < self.items.len())
        };
        let chosen: Vec<usize> = reply.iter().map(index).collect::<Option<_>>()?;
        if !chosen.iter().all_unique() {
            return Some(Judgement::Wrong(text!("knapsack-twice")));
        }
        let weight = self.weight_of(&chosen);
        let value = self.value_of(&chosen);
        Some(if weight > self.capacity {
            Judgement::Wrong(text!("knapsack-overfull", weight, capacity = self.capacity))
        } else if value < best {
            Judgement::Wrong(text!("knapsack-worth-less", value, best))
        } else {
            Judgement::AlsoRight(text!("rival-other-items"))
        })
    }

    /// A table of the items, with these further columns after the weight and the value.
    fn item_table<'a>(
        &'a self,
        further: Vec<Heading>,
        index_in_row: impl Fn(usize) -> usize + 'a,
        further_cells: impl Fn(usize) -> Vec<Cell> + 'a,
    ) -> Table<'a> {
        let mut headings = vec![
            Heading::number("i", digits(self.items.len())),
            Heading::number("w", self.weight_digits),
            Heading::number("v", self.value_digits),
        ];
        headings.extend(further);
        Table::new(headings, self.items.len(), move |row| {
            let index = index_in_row(row);
            let Item { weight, value } = self.items[index];
            let mut cells = vec![Cell::label(index + 1), Cell::new(weight), Cell::new(value)];
            cells.extend(further_cells(row));
            cells
        })
    }
}

fn taken_heading() -> Heading {
    Heading::symbol(text!("heading-taken"), taken_cell(true).width())
}

fn taken_cell(is_taken: bool) -> Cell {
    if is_taken {
        Cell::sign("✓").role(Role::Good)
    } else {
        Cell::sign("✗").role(Role::Faint)
    }
}

impl Knapsack {
    /// Many books give a 0 or a 1 for each item, as in `0 0 1 1`.
    fn flags_as_items(&self, written: &str) -> Option<String> {
        let flags = lists::whole_numbers(lists::unbracket(written)).ok()?;
        let are_flags = flags.len() == self.items.len()
            && flags.len() > 1
            && flags.iter().all(|&flag| flag <= 1);
        let mut taken = flags
            .iter()
            .positions(|&flag| flag == 1)
            .map(|index| index + 1);
        are_flags.then(|| format!("[{}]", taken.join(",")))
    }
}

impl Recurrence for Knapsack {
    const ABOUT: About = reading::ABOUT;
    const LETTER: &str = "K";
    const COLUMN_INDEX: &str = "c";
    const MOST_CANDIDATES: usize = 2;
    const DIRECTIONS: &[Direction] = &[Direction::Diagonal, Direction::Up];

    fn read(input: &Input) -> Result<Self> {
        reading::read(input)
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Traced<Solution> {
        let solution = knapsack::solve(&self.items, self.capacity, trace)?;
        knapsack::greedy(&self.items, self.capacity, trace)?;
        Ok(solution)
    }

    fn strings(&self) -> Option<&Strings> {
        None
    }

    fn row_facts(&self) -> Vec<RowFact<'_>> {
        vec![
            RowFact {
                name: "w",
                width: self.weight_digits,
                of_row: Box::new(|i| self.item(i).weight.to_string()),
            },
            RowFact {
                name: "v",
                width: self.value_digits,
                of_row: Box::new(|i| self.item(i).value.to_string()),
            },
        ]
    }

    fn candidates(&self, Position { row: i, column: c }: Position) -> Vec<Candidate> {
        let Item { weight, value } = self.item(i);
        let mut candidates = vec![Candidate {
            source: at(i - 1, c),
            gain: 0,
            meaning: text!("way-leave"),
        }];
        if weight <= c {
            candidates.push(Candidate {
                source: at(i - 1, c - weight),
                gain: value,
                meaning: text!("way-take"),
            });
        }
        candidates
    }

    fn meaning_width(&self) -> usize {
        widest([text!("way-leave"), text!("way-take")])
    }

    fn explain(&self, moment: Moment, solution: &Solution) -> Caption {
        match moment {
            Moment::Before => FILL.line("start", sentence!("knapsack-intro")),
            Moment::TableBegun => FILL.line("start", sentence!("knapsack-begun")),
            Moment::Wrote(cell) => self.cell_caption(cell, solution),
            Moment::WalkBegun => {
                let entry = Self::entry(solution.table.last(), solution);
                WALK.line("start", sentence!("knapsack-walk-begun", entry))
            }
            Moment::Walked(step) => self.move_caption(step, solution),
            Moment::Finished => WALK.line("loop", self.result_sentence(solution)),
        }
    }

    fn hint(&self) -> Sentence {
        sentence!("hint-knapsack")
    }

    fn sizes(&self) -> Variables {
        Variables::default()
            .with("n", self.items.len())
            .with("W", self.capacity)
    }

    fn findings<'a>(&'a self, solution: &'a Solution, made: usize) -> Pane<'a> {
        // The walk makes one move for each item, from the last one up.
        let count = self.items.len();
        let verdict = move |index: usize| match solution.moves[..made].get(count - 1 - index) {
            Some(step) => vec![taken_cell(step.direction() == Direction::Diagonal)],
            None => vec![Cell::default()],
        };
        let table = self.item_table(vec![taken_heading()], |row| row, verdict);
        Pane::aside(
            text!("pane-items"),
            table.focus((count - made).saturating_sub(1)),
        )
    }

    fn answers<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let numbers = knapsack::taken(solution)
            .into_iter()
            .map(|index| index + 1)
            .collect_vec();
        let decided = |item: Number| {
            let above = item.index()?.checked_sub(1)?;
            trace.find(|event| matches!(event, Event::Walked { row, .. } if row as usize == above))
        };
        let mut parts = Parts::default();
        parts.add(optimum_part("value", solution, trace).labelled(text!("outcome-value")));
        parts.add(
            Part::new("taken", Set(List::of_numbers(numbers.into_iter())))
                .labelled(text!("outcome-taken"))
                .rewritten_by(|written| {
                    self.flags_as_items(written)
                        .unwrap_or_else(|| written.to_owned())
                })
                .judged_by(|reply| self.judge(reply, solution.optimum()))
                .settled_by(decided),
        );
        parts
    }

    fn statement(&self) -> Exercise {
        let mut exercise = Exercise::new(sentence!("state-knapsack", capacity = self.capacity));
        exercise.give(vec![
            Head::new("i", 1..=self.items.len()),
            Head::new(
                text!("heading-weight"),
                self.items.iter().map(|item| item.weight),
            ),
            Head::new(
                text!("heading-value"),
                self.items.iter().map(|item| item.value),
            ),
        ]);
        exercise
    }

    fn ask_last(&self, exercise: &mut Exercise) {
        exercise.ask(Task::line(
            "taken",
            sentence!("task-taken"),
            text!("outcome-taken"),
        ));
        exercise.offer(Task::line(
            "value",
            sentence!("task-knapsack-value"),
            text!("outcome-value"),
        ));
    }

    fn introduction(&self) -> Introduction {
        let weights = abridged(
            self.items.iter().map(|item| item.weight),
            ITEMS_IN_A_SENTENCE,
            ", ",
        );
        let values = abridged(
            self.items.iter().map(|item| item.value),
            ITEMS_IN_A_SENTENCE,
            ", ",
        );
        Introduction {
            task: sentence!("problem-knapsack"),
            given: vec![
                sentence!("given-capacity", capacity = self.capacity),
                sentence!("given-item-weights", n = grouped(self.items.len()), weights),
                sentence!("given-item-values", values),
            ],
            terms: vec![
                sentence!("term-knapsack-table"),
                sentence!("term-table-arrows"),
                sentence!("term-knapsack-greedy"),
            ],
            marks: &[],
        }
    }

    fn notes(&self, solution: &Solution) -> Notes {
        Notes {
            idea: sentence!("knapsack-idea"),
            example: self.result_sentence(solution),
            why_it_is_right: sentence!("knapsack-why"),
            cost: sentence!("knapsack-analysis"),
            uses: sentence!("knapsack-uses"),
            other_books: sentence!("knapsack-books"),
        }
    }

    fn convention(&self) -> String {
        text!("convention-knapsack")
    }

    fn generate(rng: &mut Rng) -> Vec<Given> {
        reading::generate(rng)
    }

    /// Several items are taken, and greedy does worse.
    fn is_worth_setting(&self, solution: &Solution) -> bool {
        let packed = knapsack::greedy(&self.items, self.capacity, &mut Counter::default());
        knapsack::taken(solution).len() > 1
            && packed.is_ok_and(|packed| self.value_of(&packed) < solution.optimum())
    }

    fn teach(self, solution: Solution) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(WithGreedy::new(TableLesson::new(self, solution)))
    }
}

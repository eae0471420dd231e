//! The knapsack's last phase: what greedy gets, beside the table's answer.

use super::{Knapsack, taken_cell, taken_heading};
use crate::algorithms::tables::Event;
use crate::algorithms::tables::knapsack::{self, Item};
use crate::board::{Bar, Bars, Board, Cell, Heading, Pane, Role, digits};
use crate::exercise::Question;
use crate::lessons::tables::{Now, Phase, TableLesson};
use crate::lessons::{
    Caption, Importance, Introduction, Lesson, Notes, Pseudocode, Theory, Variables,
};
use crate::text::{decimal, sentence, text};

const CODE: Pseudocode = Pseudocode("knapsack-greedy");

/// The table's lesson, and one more phase.
pub struct WithGreedy {
    table: TableLesson<Knapsack>,
    turns: Vec<Turn>,
    /// For each item, the index of its turn.
    turn_of_item: Vec<usize>,
}

/// An item that greedy comes to, and how things stand after it.
#[derive(Clone, Copy)]
struct Turn {
    item: usize,
    is_taken: bool,
    room: usize,
    value: u64,
}

fn yield_of(item: Item) -> String {
    decimal(format!("{:.2}", item.value as f64 / item.weight as f64))
}

impl WithGreedy {
    pub fn new(table: TableLesson<Knapsack>) -> Self {
        let Knapsack {
            items, capacity, ..
        } = &table.recurrence;
        let mut events = Vec::new();
        knapsack::greedy(items, *capacity, &mut events).expect("a list never stops a run");

        let mut turns = Vec::new();
        let mut turn_of_item = vec![0; items.len()];
        let mut room = *capacity;
        let mut value = 0;
        for event in events {
            if let Event::Considered { item, taken } = event {
                let item = item as usize;
                if taken {
                    room -= items[item].weight;
                    value += items[item].value;
                }
                turn_of_item[item] = turns.len();
                turns.push(Turn {
                    item,
                    is_taken: taken,
                    room,
                    value,
                });
            }
        }
        Self {
            table,
            turns,
            turn_of_item,
        }
    }

    fn turns_so_far(&self, now: Now<'_>) -> &[Turn] {
        match now.event {
            Some(Event::GreedyBegun) => &[],
            Some(Event::Considered { item, .. }) => {
                &self.turns[..=self.turn_of_item[item as usize]]
            }
            _ => &self.turns,
        }
    }

    fn value_so_far(&self, now: Now<'_>) -> u64 {
        self.turns_so_far(now).last().map_or(0, |turn| turn.value)
    }

    fn greedy_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let problem = &self.table.recurrence;
        let done = self.turns_so_far(now).len();
        let headings = vec![
            Heading::number("v/w", problem.value_digits + ".00".len()),
            taken_heading(),
            Heading::number(text!("heading-room"), digits(problem.capacity)),
        ];
        let cells = move |row: usize| {
            let turn = self.turns[row];
            let ratio = Cell::from(yield_of(problem.items[turn.item]));
            if row < done {
                vec![
                    ratio,
                    taken_cell(turn.is_taken).current_if(row + 1 == done),
                    Cell::new(turn.room),
                ]
            } else {
                vec![ratio, Cell::default(), Cell::default()]
            }
        };
        let items = problem.item_table(headings, |row| self.turns[row].item, cells);

        let best = self.table.solution.optimum();
        let width = self.table.digits;
        let bar = |label: String, value: u64, role: Role| Bar {
            label,
            figure: format!("{value:>width$}"),
            value: value as usize,
            role,
        };
        let bars = vec![
            bar(text!("value-table"), best, Role::Good),
            bar(text!("value-greedy"), self.value_so_far(now), Role::Marked),
        ];
        vec![
            Pane::main(text!("pane-by-yield"), items.focus(done.saturating_sub(1)))
                .left_out_of_solution(),
            Pane::result(
                text!("outcome-value"),
                Bars::new(bars, (best as usize).max(1)),
            )
            .left_out_of_solution(),
        ]
    }

    fn greedy_caption(&self, now: Now<'_>) -> Caption {
        let Some(&Turn {
            item,
            is_taken,
            room,
            value,
        }) = self.turns_so_far(now).last()
        else {
            return CODE.line("start", sentence!("knapsack-greedy-begun"));
        };
        let best = self.table.solution.optimum();
        let i = item + 1;
        let item = self.table.recurrence.items[item];
        let ratio = yield_of(item);
        match now.event {
            Some(Event::GreedyFinished) if value == best => {
                CODE.line("loop", sentence!("knapsack-greedy-equal", value))
            }
            Some(Event::GreedyFinished) => {
                CODE.line("loop", sentence!("knapsack-greedy-worse", value, best))
            }
            _ if is_taken => CODE.line(
                "take",
                sentence!(
                    "knapsack-greedy-takes",
                    i,
                    ratio,
                    weight = item.weight,
                    room,
                    value
                ),
            ),
            _ => CODE.line(
                "try",
                sentence!(
                    "knapsack-greedy-skips",
                    i,
                    ratio,
                    weight = item.weight,
                    room
                ),
            ),
        }
    }
}

impl Lesson<Event, Phase> for WithGreedy {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        if now.phase == Phase::Greedy {
            self.greedy_board(now)
        } else {
            self.table.board(now)
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        if now.phase == Phase::Greedy {
            self.greedy_caption(now)
        } else {
            self.table.caption(now)
        }
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        if now.phase != Phase::Greedy {
            return self.table.variables(now);
        }
        let capacity = self.table.recurrence.capacity;
        let latest = self.turns_so_far(now).last();
        Variables::default()
            .with("W", capacity)
            .maybe("i", latest.map(|turn| turn.item + 1))
            .with("room", latest.map_or(capacity, |turn| turn.room))
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.table.question(now)
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        self.table.importance(now)
    }

    fn convention(&self) -> String {
        self.table.convention()
    }
}

impl Theory for WithGreedy {
    fn introduction(&self) -> Introduction {
        self.table.introduction()
    }

    fn notes(&self) -> Notes {
        self.table.notes()
    }
}

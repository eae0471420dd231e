//! Greedy: a row for each coin, then the verdict against the optimum.

use super::practice::best_payment;
use super::{Coins, Now, Phase, sum};
use crate::algorithms::coins::{Event, Payment};
use crate::board::{Board, Cell, Heading, Pane, Role, Table, digits};
use crate::exercise::Question;
use crate::lessons::{Caption, Introduction, Lesson, Notes, Pseudocode, Theory, Variables};
use crate::text::{Sentence, sentence, text};
use crate::trace::Trace;

const GREEDY: Pseudocode = Pseudocode("coins-greedy");

pub struct GreedyLesson {
    task: Coins,
    turns: Vec<Turn>,
    payment: Payment,
    optimum: Payment,
}

/// One coin's turn.
struct Turn {
    step: usize,
    before: u32,
    coin: u32,
    left: u32,
}

impl Turn {
    fn count(&self) -> u32 {
        (self.before - self.left) / self.coin
    }
}

impl GreedyLesson {
    pub fn new(task: Coins, payment: Payment, trace: &Trace<Event, Phase>) -> Self {
        let mut turns = Vec::new();
        let mut before = task.amount;
        for (step, event) in trace.iter() {
            if let Event::Paid { coin, left } = event {
                turns.push(Turn {
                    step,
                    before,
                    coin: task.coins[usize::from(coin)],
                    left,
                });
                before = left;
            }
        }
        Self {
            optimum: best_payment(task.amount, &task.coins),
            task,
            turns,
            payment,
        }
    }

    fn turn_at(&self, step: usize) -> Option<&Turn> {
        self.turns.iter().find(|turn| turn.step == step)
    }

    fn turns_table(&self, step: usize) -> Table<'_> {
        let width = digits(self.task.amount.max(self.task.largest_coin()) as usize);
        let titles = [
            text!("heading-to-pay"),
            text!("heading-coin"),
            text!("heading-how-many"),
            text!("heading-left-over"),
        ];
        let row = move |row: usize| {
            let turn = &self.turns[row];
            let count = Cell::new(turn.count()).role(if turn.count() > 0 {
                Role::Good
            } else {
                Role::Faint
            });
            vec![
                Cell::new(turn.before),
                Cell::new(turn.coin).role(Role::Strong),
                count.current_if(turn.step == step),
                Cell::new(turn.left),
            ]
        };
        let headings = titles.map(|title| Heading::number(title, width));
        Table::new(headings, self.turns.len(), row)
            .written(self.turns.partition_point(|turn| turn.step <= step))
    }

    fn verdict_table(&self) -> Table<'_> {
        let row = |name: String, payment: &Payment| {
            let paid = if payment.paid().is_empty() {
                String::new()
            } else {
                sum(payment.paid())
            };
            let count = match payment.count() {
                Some(count) => Cell::new(count),
                None => Cell::from(text!("greedy-cannot", left = payment.left())),
            };
            let is_optimal = payment.count() == self.optimum.count();
            vec![
                Cell::label(name),
                Cell::from(paid),
                count.role(if is_optimal { Role::Good } else { Role::Alert }),
            ]
        };
        let rows = [
            row(text!("greedy-row"), &self.payment),
            row(text!("optimum-row"), &self.optimum),
        ];
        let width = |column: usize| rows[0][column].width().max(rows[1][column].width());
        let headings = [
            Heading::text(text!("heading-method"), width(0)),
            Heading::text(text!("heading-paid"), width(1)),
            Heading::number(text!("heading-coins"), width(2)),
        ];
        Table::new(headings, rows.len(), move |row| rows[row].clone())
    }

    fn verdict_sentence(&self) -> Sentence {
        let paid = sum(self.payment.paid());
        let best = sum(self.optimum.paid());
        let left = self.payment.left();
        match (self.payment.count(), self.optimum.count()) {
            (Some(count), Some(fewest)) if count > fewest => {
                sentence!("greedy-beaten", count, paid, fewest, best)
            }
            (Some(count), _) => sentence!("greedy-optimal", count, paid),
            (None, Some(_)) => sentence!("greedy-stuck", left, best),
            (None, None) => {
                sentence!("greedy-hopeless", left).then(self.task.optimum_sentence(&self.optimum))
            }
        }
    }
}

impl Lesson<Event, Phase> for GreedyLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let mut verdict = self.verdict_table();
        if !now.is_last() {
            verdict = verdict.written(0);
        }
        vec![
            Pane::main(text!("pane-greedy"), self.turns_table(now.step)),
            Pane::result(text!("pane-verdict"), verdict),
        ]
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        if let Some(turn) = self.turn_at(now.step) {
            return GREEDY.line(
                "pay",
                sentence!(
                    "greedy-paid",
                    coin = turn.coin,
                    before = turn.before,
                    count = turn.count(),
                    left = turn.left
                ),
            );
        }
        match now.event {
            None => GREEDY.line("start", sentence!("greedy-intro")),
            Some(Event::Finished) => GREEDY.line("end", self.verdict_sentence()),
            Some(_) => GREEDY.line(
                "start",
                sentence!("greedy-begun", amount = self.task.amount),
            ),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let turn = self.turn_at(now.step)?;
        let prompt = sentence!("ask-how-many", coin = turn.coin, left = turn.before);
        Some(Question::number(
            prompt,
            turn.count(),
            sentence!("hint-how-many"),
        ))
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let left = self
            .turns
            .iter()
            .rfind(|turn| turn.step <= now.step)
            .map_or(self.task.amount, |turn| turn.left);
        Variables::default()
            .with("S", self.task.amount)
            .maybe("d", self.turn_at(now.step).map(|turn| turn.coin))
            .with("left", left)
    }

    fn convention(&self) -> String {
        self.task.convention()
    }
}

impl Theory for GreedyLesson {
    fn introduction(&self) -> Introduction {
        self.task.introduction()
    }

    fn notes(&self) -> Notes {
        self.task.notes(&self.optimum)
    }
}

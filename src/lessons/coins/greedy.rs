//! Greedy: a row for each coin, then the verdict against the optimum.

use super::{Change, Coins, MethodLesson, sum};
use crate::algorithms::coins::{self, Event, Payment};
use crate::board::{Board, Cell, Heading, Pane, Role, Table, digits};
use crate::lessons::Caption;
use crate::trace::Counter;
use crate::words::{Sentence, say, tell};

pub struct Greedy {
    optimum: Payment,
}

/// One coin's turn.
pub struct Turn {
    pub before: u32,
    pub coin: u32,
    pub left: u32,
}

impl Turn {
    pub fn at(change: &Change, step: usize) -> Option<Self> {
        let Some(Event::Paid { coin, left }) = change.trace.at(step) else { return None };
        let before =
            if let Some(Event::Paid { left, .. }) = change.trace.at(step - 1) { left } else { change.problem.amount };
        Some(Self { before, coin: change.problem.coins[usize::from(coin)], left })
    }

    pub fn count(&self) -> u32 {
        (self.before - self.left) / self.coin
    }
}

impl Greedy {
    pub fn new(problem: &Coins) -> Self {
        let exact = coins::table(problem.amount, &problem.coins, &mut Counter::default());
        Self { optimum: exact.map(|answers| answers.payment().clone()).unwrap_or_default() }
    }

    fn tell_verdict(&self, change: &Change) -> Sentence {
        let (paid, best, left) = (sum(change.payment.paid()), sum(self.optimum.paid()), change.payment.left());
        match (change.payment.count(), self.optimum.count()) {
            (Some(count), Some(fewest)) if count > fewest => tell!("greedy-beaten", count, paid, fewest, best),
            (Some(count), _) => tell!("greedy-optimal", count, paid),
            (None, Some(_)) => tell!("greedy-stuck", left, best),
            (None, None) => {
                tell!("greedy-hopeless", left).then(tell!("coins-no-solution", amount = change.problem.amount))
            }
        }
    }
}

impl MethodLesson for Greedy {
    fn board<'a>(&'a self, change: &'a Change, step: usize) -> Board<'a> {
        let (turns, is_finished) = (change.trace.timeline.steps - 2, step == change.trace.timeline.steps);
        let widest = digits(change.problem.coins.iter().copied().fold(change.problem.amount, u32::max) as usize);
        let headings = ["heading-to-pay", "heading-coin", "heading-how-many", "heading-left-over"]
            .map(|id| Heading::number(say!(id), widest));
        let row = move |row: usize| {
            let Some(turn) = Turn::at(change, row + 2) else { return Vec::new() };
            let count = Cell::new(turn.count()).role(if turn.count() > 0 { Role::Good } else { Role::Faint });
            vec![
                Cell::new(turn.before),
                Cell::new(turn.coin).role(Role::Strong),
                count.current_if(row + 2 == step),
                Cell::new(turn.left),
            ]
        };
        let paying = Table::new(headings, turns, row).written(step.saturating_sub(1).min(turns));

        let verdict = |name: &str, payment: &Payment, role: Role| {
            let count =
                payment.count().map_or_else(|| Cell::from(say!("greedy-cannot", left = payment.left())), Cell::new);
            vec![
                Cell::label(say!(name)),
                Cell::from(if payment.paid().is_empty() { String::new() } else { sum(payment.paid()) }),
                count.role(role),
            ]
        };
        let role = if change.payment.count() == self.optimum.count() { Role::Good } else { Role::Alert };
        let rows = [verdict("greedy-row", &change.payment, role), verdict("optimum-row", &self.optimum, Role::Good)];
        let widest = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
        let headings = [
            Heading::text("", widest(0)),
            Heading::text(say!("heading-paid"), widest(1)),
            Heading::number(say!("heading-coins"), widest(2)),
        ];
        let verdicts = Table::new(headings, 2, move |row| rows[row].clone()).written(if is_finished { 2 } else { 0 });
        vec![Pane::main(say!("pane-greedy"), paying), Pane::result(say!("pane-verdict"), verdicts)]
    }

    fn caption(&self, change: &Change, step: usize) -> Caption {
        let (line, sentence) = match (change.trace.at(step), Turn::at(change, step)) {
            (None, _) => ("start", change.tell_task().then(tell!("greedy-intro"))),
            (_, Some(turn)) => (
                "pay",
                tell!("greedy-paid", coin = turn.coin, before = turn.before, count = turn.count(), left = turn.left),
            ),
            (Some(Event::Finished), _) => ("end", self.tell_verdict(change)),
            _ => ("start", tell!("greedy-begun", amount = change.problem.amount)),
        };
        Caption::new("coins-greedy", line, sentence)
    }
}

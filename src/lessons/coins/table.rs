//! The table of `coins` and `choice`, and the walk back.

use super::{Change, MethodLesson, count_cell};
use crate::algorithms::coins::{Answers, Event};
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Strip, Table, digits};
use crate::lessons::Caption;
use crate::words::{Sentence, own, say, tell};

pub struct Filling {
    pub answers: Answers,
}

impl Filling {
    /// What paying `coin` first comes to.
    pub fn candidate(&self, change: &Change, amount: u32, coin: usize) -> Option<u32> {
        Some(self.answers.fewest(amount.checked_sub(change.problem.coins[coin])?)? + 1)
    }

    /// The best of the candidates before `coin`.
    fn best_before(&self, change: &Change, amount: u32, coin: usize) -> Option<u32> {
        (0..coin).filter_map(|earlier| self.candidate(change, amount, earlier)).min()
    }

    fn cell_width(change: &Change) -> usize {
        let problem = &change.problem;
        let (smallest, largest) = (problem.coins.iter().min(), problem.coins.iter().max());
        let most = largest.map_or(0, |&coin| coin.min(problem.amount)).max(problem.amount / smallest.unwrap_or(&1));
        digits((most as usize).max(problem.coins.len())).max(count_cell(None).width())
    }

    /// The cells up to `written`, with one being read and one being written.
    fn grid<'a>(
        &'a self,
        change: &'a Change,
        written: Option<u32>,
        read: Option<u32>,
        current: Option<u32>,
    ) -> Grid<'a> {
        let (answers, problem) = (&self.answers, &change.problem);
        let row = |label: &str, cell: fn(&Answers, &Change, u32) -> Cell, is_read: bool| {
            Row::labelled(label, move |amount| match amount as u32 {
                amount if Some(amount) > written => {
                    Cell::new(if is_read && current == Some(amount) { "?" } else { "" }).role(Role::Marked)
                }
                amount if read == Some(amount) => {
                    cell(answers, change, amount).role_if(is_read, Role::Marked).current_if(is_read)
                }
                amount => cell(answers, change, amount).current_if(current == Some(amount)),
            })
        };
        let focus = current.or(read).unwrap_or(written.unwrap_or(0)) as usize;
        Grid::new(problem.amount as usize + 1, Self::cell_width(change))
            .ruler("i", 0)
            .head(row("coins[i]", |answers, _, amount| count_cell(answers.fewest(amount)).role(Role::Strong), true))
            .head(row(
                "choice[i]",
                |answers, change, amount| {
                    answers.choice(amount).map(|j| Cell::new(j + change.problem.origin)).unwrap_or_default()
                },
                false,
            ))
            .head(row(
                &say!("heading-its-coin"),
                |answers, change, amount| {
                    answers.choice(amount).map(|j| Cell::new(change.problem.coins[j])).unwrap_or_default()
                },
                false,
            ))
            .focus_columns(read.map_or(focus, |read| focus.min(read as usize))..focus + 1)
    }

    fn filling_board<'a>(&'a self, change: &'a Change, step: usize) -> Board<'a> {
        let (coins, origin) = (&change.problem.coins, change.problem.origin);
        let (amount, tried, is_written) = match change.trace.at(step) {
            Some(Event::Tried { amount, coin, .. }) => (amount, usize::from(coin) + 1, false),
            Some(Event::Wrote { amount }) => (amount, coins.len(), true),
            event => (0, 0, event.is_some()),
        };
        let read = (!is_written && amount > 0).then(|| amount - coins[tried - 1]);
        let written = if is_written { Some(amount) } else { amount.checked_sub(1) };
        let row = move |j: usize| {
            let mut cells = vec![Cell::label(j + origin), Cell::new(coins[j]).role(Role::Strong)];
            if let Some(rest) = amount.checked_sub(coins[j]).filter(|_| j < tried) {
                let is_best = self
                    .candidate(change, amount, j)
                    .is_some_and(|count| Some(count) == self.best_before(change, amount, tried))
                    && self.candidate(change, amount, j) != self.best_before(change, amount, j);
                let total = count_cell(self.candidate(change, amount, j)).role_if(is_best, Role::Good);
                cells.extend([Cell::new(rest), total.current_if(!is_written && j + 1 == tried)]);
            }
            cells
        };
        let headings = [
            Heading::number("j", digits(coins.len())),
            Heading::number("d[j]", digits(coins.iter().copied().max().unwrap_or(0) as usize)),
            Heading::number(say!("heading-rest"), digits(change.problem.amount as usize)),
            Heading::number(say!("heading-candidate"), Self::cell_width(change)),
        ];
        let candidates = Table::new(headings, coins.len(), row).focus(if is_written {
            self.answers.choice(amount).unwrap_or(0)
        } else {
            tried.saturating_sub(1)
        });
        vec![
            Pane::main(say!("pane-coin-table"), self.grid(change, written, read, (step > 0).then_some(amount))),
            Pane::aside(say!("pane-candidates"), candidates).status(format!("i = {amount}")),
        ]
    }

    fn walking_board<'a>(&'a self, change: &'a Change, step: usize) -> Board<'a> {
        let (paid, whole) = (change.payment.paid(), change.problem.amount);
        let done = (step - change.trace.timeline.phases[1].first_step).min(paid.len());
        let (current, rest) = match change.trace.at(step) {
            Some(Event::Walked { amount }) => (Some(amount), Some(amount - paid[done - 1])),
            Some(Event::WalkBegun) => (Some(whole), None),
            _ => (None, None),
        };
        let coin = move |place: usize| {
            [Cell::new(paid[place]).role(Role::Good).current_if(rest.is_some() && place + 1 == done)]
        };
        let strip = Strip::equal(paid.len(), Self::cell_width(change) + 1, coin).written(done);
        vec![
            Pane::main(say!("pane-coin-table"), self.grid(change, Some(whole), rest, current)).passing(),
            Pane::result(say!("outcome-paid"), strip).status(say!("status-coins", count = done)),
        ]
    }

    fn entry(&self, amount: u32) -> String {
        format!("coins[{amount}] = {}", count_cell(self.answers.fewest(amount)).text)
    }

    fn choice(&self, change: &Change, amount: u32) -> Option<(String, u32)> {
        self.answers
            .choice(amount)
            .map(|j| (format!("choice[{amount}] = {}", j + change.problem.origin), change.problem.coins[j]))
    }

    fn tell_tried(&self, change: &Change, amount: u32, coin: usize, better: bool) -> Sentence {
        let value = change.problem.coins[coin];
        let tried =
            tell!("table-tried", amount, coin = value, rest = amount - value, entry = self.entry(amount - value));
        tried.then(match (self.candidate(change, amount, coin), self.best_before(change, amount, coin)) {
            (None, _) => tell!("table-dead-end"),
            (Some(count), None) => tell!("table-first-way", count),
            (Some(count), Some(best)) => tell!("table-compared", count, best, better),
        })
    }
}

impl MethodLesson for Filling {
    fn fewest(&self, amount: u32) -> Option<u32> {
        self.answers.fewest(amount)
    }

    fn board<'a>(&'a self, change: &'a Change, step: usize) -> Board<'a> {
        if change.trace.timeline.phase_at(step) == 0 {
            self.filling_board(change, step)
        } else {
            self.walking_board(change, step)
        }
    }

    fn caption(&self, change: &Change, step: usize) -> Caption {
        let whole = change.problem.amount;
        let filling = |line, sentence| Caption::new("coins-table", line, sentence);
        let walking = |line, sentence| Caption::new("coins-walk", line, sentence);
        match change.trace.at(step) {
            None => filling("start", change.tell_task().then(tell!("table-intro"))),
            Some(Event::Tried { amount, coin, better }) => {
                filling(if better { "better" } else { "try" }, self.tell_tried(change, amount, coin.into(), better))
            }
            Some(Event::Wrote { amount }) => filling(
                "write",
                match self.choice(change, amount) {
                    Some((choice, coin)) => tell!("table-wrote", amount, entry = self.entry(amount), choice, coin),
                    None => tell!(
                        "table-unreachable",
                        amount,
                        entry = self.entry(amount),
                        fits = change.problem.coins.iter().any(|&coin| coin <= amount)
                    ),
                },
            ),
            Some(Event::WalkBegun) => walking(
                "start",
                tell!("table-walk-begun", entry = self.entry(whole), payable = change.payment.count().is_some()),
            ),
            Some(Event::Walked { amount }) => {
                let (choice, coin) = self.choice(change, amount).unwrap_or_default();
                walking(
                    "pay",
                    tell!(
                        "table-walked",
                        choice,
                        coin,
                        difference = format!("{amount} {} {coin} = {}", own("−"), amount - coin)
                    ),
                )
            }
            Some(Event::Finished) => {
                let count = change.trace.timeline.phases[1].first_step - 2 - whole as usize;
                walking(
                    "loop",
                    change.tell_optimum().then(tell!(
                        "table-cost",
                        count,
                        bound = whole as usize * change.problem.coins.len()
                    )),
                )
            }
            Some(_) => filling("start", tell!("table-begun", entry = self.entry(0))),
        }
    }
}

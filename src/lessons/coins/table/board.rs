//! The table with the candidates for one cell, and with the coins that the walk back pays.

use super::{Now, TableLesson, count_cell};
use crate::algorithms::coins::Event;
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Strip, Table, digits};
use crate::text::text;

/// The state of the table's columns, which are amounts.
#[derive(Clone, Copy)]
struct Columns {
    /// How many have been written.
    written: u32,
    /// The one that is worked on.
    current: Option<u32>,
    /// The one that is looked up for it.
    read: Option<u32>,
    /// The best coin so far for the one that is worked on, by its place in the list.
    best_coin: Option<usize>,
}

impl TableLesson {
    fn cell_width(&self) -> usize {
        let task = &self.task;
        let smallest_coin = task.coins.iter().copied().fold(u32::MAX, u32::min);
        let most_coins = task.amount / smallest_coin;
        let largest_paid = task.largest_coin().min(task.amount);
        let largest = task.coins.len().max(most_coins.max(largest_paid) as usize);
        digits(largest).max(count_cell(None).width())
    }

    fn grid(&self, columns: Columns) -> Grid<'_> {
        let Columns {
            written,
            current,
            read,
            best_coin,
        } = columns;
        let fewest = move |column: usize| {
            let amount = column as u32;
            if amount >= written {
                return Cell::new(if current == Some(amount) { "?" } else { "" })
                    .role(Role::Marked);
            }
            let is_read = read == Some(amount);
            let role = if is_read { Role::Marked } else { Role::Strong };
            count_cell(self.answers.fewest(amount))
                .role(role)
                .current_if(is_read || current == Some(amount))
        };
        // `show` makes a cell of the chosen coin's place in the list.
        let choice = move |column: usize, show: &dyn Fn(usize) -> Cell| {
            let amount = column as u32;
            if amount >= written {
                return best_coin
                    .filter(|_| current == Some(amount))
                    .map(show)
                    .unwrap_or_default()
                    .role(Role::Marked);
            }
            let cell = self.answers.choice(amount).map(show).unwrap_or_default();
            cell.current_if(current == Some(amount))
        };
        let place =
            move |column: usize| choice(column, &|place| Cell::new(place + self.task.origin));
        let value = move |column: usize| choice(column, &|place| Cell::new(self.task.coins[place]));

        let last_in_focus = current.unwrap_or(written.saturating_sub(1)) as usize;
        let first_in_focus = read.map_or(last_in_focus, |read| read as usize);
        Grid::new(self.task.amount as usize + 1, self.cell_width())
            .ruler("i", 0)
            .head(Row::labelled("coins[i]", fewest))
            .head(Row::labelled("choice[i]", place))
            .head(Row::labelled("d[choice[i]]", value))
            .focus_columns(first_in_focus..last_in_focus + 1)
    }

    pub(super) fn filling_board(&self, event: Option<Event>) -> Board<'_> {
        let mut trying = None;
        let columns = match event {
            None => Columns {
                written: 0,
                current: None,
                read: None,
                best_coin: None,
            },
            Some(Event::Tried { amount, coin, .. }) => {
                trying = Some(usize::from(coin));
                Columns {
                    written: amount,
                    current: Some(amount),
                    read: Some(amount - self.task.coins[usize::from(coin)]),
                    best_coin: self.winner(amount, usize::from(coin) + 1),
                }
            }
            Some(Event::Wrote { amount }) => Columns {
                written: amount + 1,
                current: Some(amount),
                read: None,
                best_coin: None,
            },
            Some(_) => Columns {
                written: 1,
                current: Some(0),
                read: None,
                best_coin: None,
            },
        };
        let amount = columns.current.unwrap_or(0);
        vec![
            Pane::main(text!("pane-coin-table"), self.grid(columns))
                .printed_under(text!("printed-coin-table")),
            Pane::aside(text!("pane-candidates"), self.candidates(amount, trying)),
        ]
    }

    /// The first of the best among the coins before a place.
    fn winner(&self, amount: u32, tried: usize) -> Option<usize> {
        let best = self.best_before(amount, tried)?;
        (0..tried).find(|&place| self.candidate(amount, place) == Some(best))
    }

    /// A row for each coin, filled up to the one that is being tried, or else to the end.
    fn candidates(&self, amount: u32, trying: Option<usize>) -> Table<'_> {
        let coins = &self.task.coins;
        let tried = trying.map_or(coins.len(), |place| place + 1);
        let winner = self.winner(amount, tried);
        let row = move |place: usize| {
            let mut cells = vec![
                Cell::label(place + self.task.origin),
                Cell::new(coins[place]).role(Role::Strong),
            ];
            if place < tried && coins[place] <= amount {
                let total = count_cell(self.candidate(amount, place))
                    .role_if(winner == Some(place), Role::Good);
                cells.extend([
                    Cell::new(amount - coins[place]),
                    total.current_if(trying == Some(place)),
                ]);
            }
            cells
        };
        let headings = [
            Heading::number("j", digits(coins.len())),
            Heading::number("d[j]", digits(self.task.largest_coin() as usize)),
            Heading::number(text!("heading-rest"), digits(self.task.amount as usize)),
            Heading::number(text!("heading-candidate"), self.cell_width()),
        ];
        Table::new(headings, coins.len(), row).focus(trying.or(winner).unwrap_or(0))
    }

    pub(super) fn walking_board(&self, now: Now<'_>) -> Board<'_> {
        let paid = self.answers.payment().paid();
        let done = self.payments.count_to(now.step);
        let mut columns = Columns {
            written: self.task.amount + 1,
            current: None,
            read: None,
            best_coin: None,
        };
        match now.event {
            Some(Event::WalkBegun) => columns.current = Some(self.task.amount),
            Some(Event::Walked { amount }) => {
                columns.current = Some(amount);
                columns.read = Some(amount - paid[done - 1]);
            }
            _ => {}
        }
        let is_paying = columns.read.is_some();
        let coin = move |index: usize| {
            [Cell::new(paid[index])
                .role(Role::Good)
                .current_if(is_paying && index + 1 == done)]
        };
        let strip = Strip::equal(paid.len(), self.cell_width() + 1, coin).written(done);
        vec![
            Pane::main(text!("pane-coin-table"), self.grid(columns)).left_out_of_print(),
            Pane::result(text!("outcome-paid"), strip).status(text!("status-coins", count = done)),
        ]
    }
}

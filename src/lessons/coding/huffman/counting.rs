//! The running frequency table: the text along the top, and a row for each symbol met so far.

use crate::algorithms::{Symbol, table_len};
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::lessons::coding::transmission::Transmission;
use crate::words::say;

pub struct Counting {
    /// For each symbol, where it stands in the text.
    positions: Vec<Vec<u32>>,
}

impl Counting {
    pub fn new(text: &[Symbol], counts: &[(Symbol, u64)]) -> Self {
        let mut positions = vec![Vec::new(); table_len(counts.iter().map(|(symbol, _)| symbol))];
        if !text.is_empty() {
            counts.iter().for_each(|&(symbol, count)| positions[symbol.index()].reserve_exact(count as usize));
        }
        text.iter().zip(0..).for_each(|(symbol, position)| positions[symbol.index()].push(position));
        Self { positions }
    }

    /// How often a symbol stands among the first `read` of the text.
    fn count(&self, symbol: Symbol, read: usize) -> usize {
        self.positions[symbol.index()].partition_point(|&position| (position as usize) < read)
    }

    fn symbols_met(&self, read: usize) -> Vec<Symbol> {
        let is_met = |&index: &usize| self.positions[index].first().is_some_and(|&first| (first as usize) < read);
        (0..self.positions.len()).filter(is_met).map(Symbol::at).collect()
    }

    pub fn pane<'a>(&'a self, sent: &'a Transmission, read: usize) -> Pane<'a> {
        let Transmission { alphabet, text, .. } = sent;
        let met = self.symbols_met(read);
        let row_of = move |met: &[Symbol], symbol: Symbol| met.binary_search(&symbol).unwrap_or(0);
        let focus_row = read.checked_sub(1).map_or(0, |last| row_of(&met, text[last]));
        let widest = digits(self.positions.iter().map(Vec::len).max().unwrap_or(0));

        let letter = move |position: usize| {
            Cell::new(alphabet.show(text[position]))
                .role_if(position >= read, Role::Faint)
                .current_if(position + 1 == read)
        };
        let symbols = met.clone();
        let row = move |row: usize| {
            let symbol = symbols[row];
            let cell = move |position: usize| match position {
                _ if position >= read => Cell::default(),
                _ if text[position] == symbol => {
                    Cell::new(self.count(symbol, position + 1)).current_if(position + 1 == read)
                }
                _ if position < self.positions[symbol.index()][0] as usize => Cell::faint("-"),
                _ => Cell::default(),
            };
            Row::labelled(alphabet.show(symbol), cell).trail(Cell::new(self.count(symbol, read)).role(Role::Strong))
        };
        let grid = Grid::new(text.len(), widest.max(alphabet.width()))
            .head(Row::new([Cell::default()], letter).trail(Cell::label(say!("heading-total"))))
            .body(met.len(), self.symbols_met(text.len()).len(), row)
            .margins(&[alphabet.width()], widest)
            .focus_row(focus_row)
            .focus_column(read.saturating_sub(1))
            .rows_in(move |columns| {
                let mut rows: Vec<usize> = columns.filter(|&at| at < read).map(|at| row_of(&met, text[at])).collect();
                rows.sort_unstable();
                rows.dedup();
                rows
            });
        Pane::main(say!("pane-frequencies"), grid).status(say!("status-read", count = read, total = text.len()))
    }
}

//! The running frequency table: the text along the top, and a row for each symbol met so far.

use itertools::Itertools;

use crate::algorithms::coding::huffman::Event;
use crate::algorithms::{Symbol, table_len};
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::lessons::coding::view::CodingView;
use crate::text::text;

pub struct Counting {
    /// For each symbol, where it stands in the text.
    positions: Vec<Vec<u32>>,
}

impl Counting {
    pub fn new(text: &[Symbol], counts: &[(Symbol, u64)]) -> Self {
        // Weights that were given are no counts, and may be huge.
        if text.is_empty() {
            return Self {
                positions: Vec::new(),
            };
        }
        let mut positions = vec![Vec::new(); table_len(counts.iter().map(|(symbol, _)| symbol))];
        for &(symbol, count) in counts {
            positions[symbol.index()].reserve_exact(count as usize);
        }
        for (symbol, position) in text.iter().zip(0..) {
            positions[symbol.index()].push(position);
        }
        Self { positions }
    }

    /// How often a symbol stands among the first `read` of the text.
    fn count(&self, symbol: Symbol, read: usize) -> usize {
        self.positions[symbol.index()].partition_point(|&position| (position as usize) < read)
    }

    /// In alphabetical order.
    fn symbols_met(&self, read: usize) -> Vec<Symbol> {
        let is_met = |positions: &Vec<u32>| {
            positions
                .first()
                .is_some_and(|&first| (first as usize) < read)
        };
        self.positions
            .iter()
            .positions(is_met)
            .map(Symbol::at)
            .collect()
    }

    pub fn pane<'a>(&'a self, coding: &'a CodingView, event: Option<Event>) -> Pane<'a> {
        let CodingView { alphabet, text, .. } = coding;
        let current = match event {
            Some(Event::Counted { position, .. }) => Some(position as usize),
            _ => None,
        };
        let read = current.map_or(0, |position| position + 1);
        let met = self.symbols_met(read);
        let focus_row = current.map_or(0, |position| row_of(&met, text[position]));
        let count_width = digits(self.positions.iter().map(Vec::len).fold(0, usize::max));

        let letter = move |position: usize| {
            Cell::new(alphabet.show(text[position]))
                .role_if(position >= read, Role::Faint)
                .current_if(current == Some(position))
        };
        let symbols = met.clone();
        let row = move |row: usize| self.row(coding, symbols[row], read);
        let grid = Grid::new(text.len(), count_width.max(alphabet.width()))
            .head(Row::labelled("T", letter).trail(Cell::label(text!("heading-count"))))
            .body(met.len(), self.symbols_met(text.len()).len(), row)
            .margins(&[alphabet.width()], count_width)
            .focus_row(focus_row)
            .focus_column(current.unwrap_or(0))
            .rows_in(move |columns| {
                let counted = columns.filter(|&position| position < read);
                counted
                    .map(|position| row_of(&met, text[position]))
                    .sorted()
                    .dedup()
                    .collect()
            });
        Pane::main(text!("pane-frequencies"), grid).status(text!(
            "status-read",
            count = read,
            total = text.len()
        ))
    }

    /// A symbol's running count under each of its occurrences, with dashes up to the first.
    fn row<'a>(&'a self, coding: &'a CodingView, symbol: Symbol, read: usize) -> Row<'a> {
        let first = self.positions[symbol.index()][0] as usize;
        let cell = move |position: usize| {
            if position < first {
                Cell::faint("-")
            } else if position < read && coding.text[position] == symbol {
                Cell::new(self.count(symbol, position + 1)).current_if(position + 1 == read)
            } else {
                Cell::default()
            }
        };
        let total = Cell::new(self.count(symbol, read)).role(Role::Strong);
        Row::labelled(coding.alphabet.show(symbol), cell).trail(total)
    }
}

fn row_of(met: &[Symbol], symbol: Symbol) -> usize {
    met.partition_point(|&earlier| earlier < symbol)
}

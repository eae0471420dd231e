//! KMP's own tables: the one that builds `next`, and `next` itself beside the search.

use std::ops::Range;

use super::KmpLesson;
use crate::algorithms::matching::kmp::{Event, Table};
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::words::{own, say, signed};

/// A printed row shows this many of its known letters, or output would grow with m².
const PRINTED_REACH: usize = 64;

/// A turn of the loop that builds the table: `i` letters are known, and `pattern[i]` meets `pattern[j]`.
#[derive(Clone, Copy)]
struct Turn {
    i: usize,
    j: usize,
    /// `None` in the last row, which only shows the final state.
    equal: Option<bool>,
}

impl KmpLesson {
    pub(super) fn building_pane(&self, step: usize) -> Pane<'_> {
        let search = &self.grid.search;
        let (m, event) = (search.pattern.len(), self.grid.trace.at(step));
        let rows = self.turns.count_to(step) + usize::from(event == Some(Event::TableFinished));
        let last = rows.checked_sub(1).map(|row| self.turn(row));
        let (written, current_entry) = match (event, last) {
            (None, _) => (0, None),
            (Some(Event::Wrote { j, .. }), _) => (j as usize, Some(j as usize)),
            (Some(Event::Shortened { from, .. }), Some(last)) => (last.j, Some(from as usize)),
            (_, Some(last)) => (last.j, None),
            (_, None) => (1, Some(1)),
        };
        let compared = last.filter(|_| matches!(event, Some(Event::Tried { .. }))).map(|last| last.j);

        let entry_heading =
            format!("{}[{}]", self.plain_name(), if search.origin == 0 { own("j−1") } else { "j".into() });
        let headings = ["i", "j", &entry_heading].map(Cell::label);
        let name = [Cell::default(), Cell::default(), Cell::label(self.plain_name())];
        let entry =
            move |j: usize| if j < written { entry_cell(&self.plain, j, current_entry) } else { Cell::default() };
        let grid = Grid::new(m, self.cell_width())
            .ruler("", search.origin)
            .head(Row::new(headings, move |j| search.pattern_cell(j).current_if(compared == Some(j))))
            .body(rows, self.turns.len() + 1, move |row| self.turn_row(row, compared.filter(|_| row + 1 == rows)))
            .foot(Row::new(name, entry))
            .margins(&[digits(m), digits(m)], 0)
            .focus_columns(last.map_or(0..1, |last| last.j - last.i..(last.j + 1).min(m)))
            .rows_in(move |columns| self.turns_in(columns, rows));
        Pane::main(say!("pane-kmp-building", table = self.plain_name()), grid)
    }

    fn turn(&self, row: usize) -> Turn {
        match self.grid.trace.nth(&self.turns, row) {
            Some(Event::Tried { i, j, equal }) => Turn { i: i as usize, j: j as usize, equal: Some(equal) },
            _ => {
                let next = self.plain.next();
                Turn { i: next[next.len() - 1] as usize, j: next.len(), equal: None }
            }
        }
    }

    fn turn_row(&self, row: usize, compared: Option<usize>) -> Row<'_> {
        let Turn { i, j, equal } = self.turn(row);
        let lead = [Cell::new(i), Cell::new(j), Cell::new(self.plain.next()[j - 1])];
        Row::new(lead, move |column| {
            let Some(equal) = equal.filter(|_| (j - i..=j).contains(&column)) else { return Cell::default() };
            let letter = self.grid.search.pattern_cell(column + i - j).current_if(compared == Some(column));
            letter.role_if(column == j, if equal { Role::Matched } else { Role::Mismatched })
        })
    }

    fn turns_in(&self, columns: Range<usize>, rows: usize) -> Vec<usize> {
        let last_column = self.grid.search.pattern.len() - 1;
        let touches = |&row: &usize| {
            let Turn { i, j, equal } = self.turn(row);
            let first = if equal.is_some() { j - i.min(PRINTED_REACH) } else { last_column };
            first < columns.end && columns.start <= j.min(last_column)
        };
        (0..rows).filter(touches).collect()
    }

    /// The finished table, with the cell marked that a mismatch or a match makes the search read.
    pub(super) fn lookup_pane(&self, step: usize) -> Pane<'_> {
        let search = &self.grid.search;
        let m = search.pattern.len();
        let (state, read) = match self.grid.trace.at(step) {
            Some(Event::Compared { i, j, equal: true }) => (format!("i = {}   j = {}", i + 1, j + 1), None),
            Some(Event::Compared { i, j: 0, .. }) => (format!("i = {}   j = 0", i + 1), None),
            Some(Event::Compared { i, j, .. }) => (format!("i = {i}   j = {j}"), Some(j as usize)),
            Some(Event::Found { shift }) => (format!("i = {}   j = {m}", shift as usize + m), Some(m)),
            Some(Event::FellBack { shift, known }) => {
                let matched = self.matched_before(step);
                (format!("i = {}   j = {matched} → {known}", shift + known), Some(matched))
            }
            Some(Event::SearchBegun) => ("i = 0   j = 0".to_owned(), None),
            _ => (format!("i = {}", search.text.len()), None),
        };
        let grid = Grid::new(m, self.cell_width())
            .ruler("j", search.origin)
            .head(search.pattern_row(|_| false))
            .head(Row::labelled(format!("{}[j]", self.table_name()), move |j| entry_cell(self.table(), j, read)))
            .focus_column(read.map_or(0, |length| length - 1));
        Pane::aside(self.table_name(), grid)
            .changing_note(Cell::sign(&state), 15 + digits(search.text.len()) + 2 * digits(m))
    }

    pub(super) fn cell_width(&self) -> usize {
        let minus_one = if self.strong.is_some() { 2 } else { 0 };
        self.grid.search.alphabet.width().max(digits(self.grid.search.pattern.len() - 1)).max(minus_one)
    }
}

pub fn entry_cell(table: &Table, j: usize, current_length: Option<usize>) -> Cell {
    Cell::new(signed(table.next()[j])).role(Role::Strong).current_if(current_length == Some(j + 1))
}

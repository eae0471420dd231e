//! A table with an entry for each symbol, on the board: being written letter by letter, and being
//! read during a search.

use super::Search;
use super::alignments::{AlignmentEvent, SearchEvent};
use crate::algorithms::Symbol;
use crate::algorithms::matching::last_occurrence::LastPlaces;
use crate::algorithms::matching::shift_table::ShiftTable;
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::text::{signed, text};

#[derive(Clone, Copy)]
pub enum Entries<'a> {
    Jumps(&'a ShiftTable),
    LastPlaces(&'a LastPlaces),
}

/// How far a table has been written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Written {
    Nothing,
    Start,
    /// Up to the letter at this place of the pattern.
    Letter(usize),
    All,
}

/// The table of the pattern's first `letters` letters.
#[derive(Clone, Copy)]
pub struct LetterTable<'a> {
    pub search: &'a Search,
    pub entries: Entries<'a>,
    pub letters: usize,
}

impl<'a> LetterTable<'a> {
    fn name(self) -> &'static str {
        match self.entries {
            Entries::Jumps(_) => "shift",
            Entries::LastPlaces(_) => "last",
        }
    }

    fn title(self) -> String {
        match self.entries {
            Entries::Jumps(_) => text!("pane-shift-table"),
            Entries::LastPlaces(_) => text!("pane-last-table"),
        }
    }

    /// What the letter at a place writes. The start is like a letter at −1.
    fn value_at(self, place: isize) -> String {
        match self.entries {
            Entries::Jumps(_) => signed(self.letters as isize - place),
            Entries::LastPlaces(_) => signed(place),
        }
    }

    fn final_cell(self, column: usize) -> Cell {
        let value = match self.entries {
            Entries::Jumps(table) => table.shift(Symbol::at(column)) as isize,
            Entries::LastPlaces(table) => table.of(Symbol::at(column)),
        };
        Cell::from(signed(value)).role(Role::Strong)
    }

    /// A column for each symbol.
    fn grid(self) -> Grid<'a> {
        let alphabet = &self.search.alphabet;
        let widest_value = digits(self.letters).max(self.value_at(-1).chars().count());
        Grid::new(alphabet.len(), alphabet.width().max(widest_value))
    }

    fn symbol_cell(self, column: usize) -> Cell {
        Cell::new(self.search.alphabet.show(Symbol::at(column)))
    }

    /// A row for the start, a row for each letter, and the final table at the foot.
    pub fn writing_pane(self, written: Written) -> Pane<'a> {
        let Self {
            search, letters, ..
        } = self;
        let all_rows = 1 + letters;
        let rows = match written {
            Written::Nothing => 0,
            Written::Start => 1,
            Written::Letter(j) => 1 + (j + 1),
            Written::All => all_rows,
        };
        let column_of = |j: usize| search.pattern[j].index();
        let current_column = match written {
            Written::Letter(j) => Some(column_of(j)),
            Written::Nothing | Written::Start | Written::All => None,
        };

        let heading = move |column: usize| {
            self.symbol_cell(column)
                .current_if(current_column == Some(column))
        };
        let row = move |row: usize| match row {
            0 => Row::new([], move |_| Cell::from(self.value_at(-1))),
            _ => self.letter_row(row - 1, written == Written::Letter(row - 1)),
        };
        let final_entry = move |column: usize| {
            if written == Written::All {
                self.final_cell(column)
            } else {
                Cell::default()
            }
        };

        let grid = self
            .grid()
            .head(Row::new(["j", "P[j]"].map(Cell::label), heading))
            .body(rows, all_rows, row)
            .foot(Row::new(
                [Cell::default(), Cell::label(self.name())],
                final_entry,
            ))
            .margins(&[digits(letters), search.alphabet.width()], 0)
            .focus_column(current_column.unwrap_or(0))
            .rows_in(move |columns| {
                (0..rows)
                    .filter(|&row| row == 0 || columns.contains(&column_of(row - 1)))
                    .collect()
            });
        Pane::main(self.title(), grid)
    }

    /// What `pattern[j]` writes.
    fn letter_row(self, j: usize, is_current: bool) -> Row<'a> {
        let search = self.search;
        let lead = [Cell::new(j + search.origin), search.pattern_cell(j)];
        Row::new(lead, move |column| {
            if column == search.pattern[j].index() {
                Cell::from(self.value_at(j as isize)).current_if(is_current)
            } else {
                Cell::default()
            }
        })
    }

    /// The finished table. The entry for `text[deciding]` is marked; without one, that of the
    /// letter which will decide next is kept in sight.
    pub fn reading_pane(
        self,
        deciding: Option<usize>,
        event: Option<impl SearchEvent>,
    ) -> Pane<'a> {
        let text = &self.search.text;
        let read = deciding.map(|i| text[i].index());
        let on_grid = event.and_then(SearchEvent::on_grid);
        let next_deciding = match (self.entries, on_grid) {
            (Entries::LastPlaces(_), Some(AlignmentEvent::Compared(comparison))) => comparison.i,
            _ => on_grid.map_or(0, AlignmentEvent::shift) + self.letters,
        };
        let upcoming = text.get(next_deciding).map(|symbol| symbol.index());

        let grid = self
            .grid()
            .head(Row::labelled("c", move |column| self.symbol_cell(column)))
            .head(Row::labelled(
                format!("{}[c]", self.name()),
                move |column| self.final_cell(column).current_if(read == Some(column)),
            ))
            .focus_column(read.or(upcoming).unwrap_or(0));
        Pane::aside(self.title(), grid)
    }
}

//! Why a shift table's entries are what they are: the pattern, slid under the deciding letter.

use itertools::Itertools;

use super::letter_table::Written;
use super::shift_table::ShiftTableView;
use crate::algorithms::Symbol;
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::text::text;

impl<'a> ShiftTableView<'a> {
    /// A row for each symbol of the pattern, and one for all others.
    pub fn jumps_pane(self, written: Written) -> Pane<'a> {
        let search = self.search;
        let m = search.pattern.len();
        let (read, current) = match written {
            Written::Nothing | Written::Start => (0, None),
            Written::Letter(j) => (j + 1, Some(search.pattern[j])),
            Written::All => (self.letters, None),
        };
        let symbols: Vec<Symbol> = search.pattern[..self.letters]
            .iter()
            .copied()
            .sorted_unstable()
            .dedup()
            .collect();
        let focus = symbols
            .iter()
            .position(|&symbol| Some(symbol) == current)
            .unwrap_or(0);
        let rows = symbols.len() + 1;

        let letter = move |column: usize| match column {
            _ if column == self.letters => Cell::new("c").role(Role::Marked),
            _ if column < m => Cell::faint("x"),
            _ => Cell::default(),
        };
        let before = move |column: usize| {
            if column < m {
                search.pattern_cell(column).role(Role::Faint)
            } else {
                Cell::default()
            }
        };
        let other = text!("heading-other-letter");
        let widest_label = Cell::new(&other)
            .width()
            .max("c = ".len() + search.alphabet.width());
        let row = move |row: usize| match symbols.get(row) {
            Some(&symbol) => {
                let place = search.pattern[..read]
                    .iter()
                    .rposition(|&letter| letter == symbol);
                let label = Cell::label(format_args!("c = {}", search.alphabet.show(symbol)));
                self.jumped_row(label.current_if(current == Some(symbol)), place)
            }
            None => self.jumped_row(Cell::label(&other), None),
        };
        let grid = Grid::new(self.longest_jump() + m, search.alphabet.width())
            .head(Row::labelled("T", letter))
            .head(
                Row::labelled(text!("heading-before-jump"), before)
                    .trail(Cell::label(text!("heading-jump"))),
            )
            .body(rows, rows, row)
            .margins(&[widest_label], digits(m + 1))
            .focus_row(focus)
            .focus_column(self.letters);
        Pane::result(text!("pane-jumps"), grid).left_out_of_solution()
    }

    /// The pattern with its letter at `place` under the deciding one, or else right past that.
    fn jumped_row(self, label: Cell, place: Option<usize>) -> Row<'a> {
        let jump = place.map_or(self.longest_jump(), |place| self.letters - place);
        let cell = move |column: usize| match column.checked_sub(jump) {
            Some(j) if j < self.search.pattern.len() => self
                .search
                .pattern_cell(j)
                .role_if(place == Some(j), Role::Matched),
            _ => Cell::default(),
        };
        Row::new([label], cell).trail(Cell::new(jump).role(Role::Strong))
    }
}

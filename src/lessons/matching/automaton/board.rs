//! The automaton's table, beside the reason for a cell or under the text.

use std::ops::Range;

use super::Now;
use super::lesson::{AutomatonLesson, Transition, current_row};
use crate::algorithms::Symbol;
use crate::algorithms::matching::automaton::Event;
use crate::board::{Board, Cell, Grid, Pane, Role, Row, digits};
use crate::lessons::matching::{SHIFTS_IN_A_NOTE, shift_set};
use crate::text::text;

const SHIFTS_ROOM: usize = 24;

impl AutomatonLesson {
    fn state_digits(&self) -> usize {
        digits(self.search.pattern.len())
    }

    /// The first `rows` rows of the table. `look` draws a cell.
    fn table<'a>(
        &'a self,
        rows: usize,
        current: Option<usize>,
        look: impl Fn(Transition) -> Cell + Copy + 'a,
    ) -> Grid<'a> {
        let search = &self.search;
        let alphabet = &search.alphabet;
        let names = ["q", "P[..q]", "k"].map(Cell::label);
        let letter =
            |column: usize| Cell::new(alphabet.show(Symbol::at(column))).role(Role::Strong);
        let row = move |state: usize| {
            let lead = [
                Cell::label(state).role_if(current == Some(state), Role::Marked),
                Cell::faint(search.quote_prefix(state))
                    .role_if(current == Some(state), Role::Marked),
                if state == 0 {
                    Cell::default()
                } else {
                    Cell::faint(self.border(state))
                },
            ];
            Row::new(lead, move |column| {
                look(Transition {
                    state,
                    symbol: Symbol::at(column),
                })
            })
        };
        let margins = [
            self.state_digits(),
            alphabet.quote_width(search.pattern.len()),
            self.state_digits(),
        ];
        Grid::new(
            alphabet.len(),
            alphabet.width().max(self.state_digits()).max(2),
        )
        .head(Row::new(names, letter))
        .body(rows, search.pattern.len() + 1, row)
        .margins(&margins, 0)
        .focus_row(current.unwrap_or(0))
    }

    fn table_cell(&self, cell: Transition) -> Cell {
        Cell::new(self.target(cell)).role_if(self.goes_forward(cell), Role::Good)
    }

    pub(super) fn table_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let row = current_row(now);
        let written = self.transition(now);
        let border = row
            .filter(|&state| state > 0)
            .map(|state| self.border(state));
        let look = move |cell: Transition| {
            if Some(cell.state) == row && Some(cell) > written {
                return Cell::default();
            }
            let is_read = Some(cell.state) == border
                && written.is_none_or(|written| {
                    written.symbol == cell.symbol && !self.goes_forward(written)
                });
            self.table_cell(cell)
                .role_if(is_read, Role::Marked)
                .current_if(Some(cell) == written)
        };
        let table = self
            .table(row.map_or(0, |state| state + 1), row, look)
            .focus_column(written.map_or(0, |cell| cell.symbol.index()));
        vec![
            Pane::main(text!("pane-transitions"), table).for_this_phase_only(),
            Pane::aside(
                text!("pane-what-still-matches"),
                self.overlap(row.unwrap_or(0), written),
            ),
        ]
    }

    /// What has been read in a state, over the longest start of the pattern that it ends in: its
    /// border at first, and then what is left after each letter.
    fn overlap(&self, state: usize, written: Option<Transition>) -> Grid<'_> {
        let search = &self.search;
        let end = state + usize::from(written.is_some());
        let start = end - written.map_or(self.border(state), |cell| self.target(cell));
        let read = move |column: usize| match written {
            _ if column < state => search.pattern_cell(column),
            Some(cell) if column == state => {
                Cell::new(search.alphabet.show(cell.symbol)).current_if(true)
            }
            _ => Cell::default(),
        };
        Grid::new(search.pattern.len() + 1, search.alphabet.width())
            .head(Row::labelled(text!("heading-read"), read))
            .head(self.matching_part(start..end))
            .focus_column(state)
    }

    /// A start of the pattern, in some columns.
    fn matching_part(&self, columns: Range<usize>) -> Row<'_> {
        Row::labelled("P", move |column| {
            if columns.contains(&column) {
                self.search
                    .pattern_cell(column - columns.start)
                    .role(Role::Good)
            } else {
                Cell::default()
            }
        })
    }

    pub(super) fn search_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let search = &self.search;
        let m = search.pattern.len();
        let read = self.letters_read(now);
        let state = self.state_after(read);
        let used = self.transition(now);

        let letter = move |i: usize| {
            Cell::new(search.alphabet.show(search.text[i])).role_if(i >= read, Role::Faint)
        };
        let state_at = move |i: usize| match self.walk.states[..read].get(i) {
            Some(&state) => Cell::new(state)
                .role_if(state as usize == m, Role::Good)
                .current_if(used.is_some() && i + 1 == read),
            None => Cell::default(),
        };
        // The finished table stands by itself, without the last try of the pattern.
        let matching = if used.is_some() {
            read - state..read
        } else {
            0..0
        };
        let text = Grid::new(
            search.text.len(),
            search.alphabet.width().max(self.state_digits()),
        )
        .ruler("i", search.origin)
        .head(Row::labelled("T[i]", letter))
        .head(Row::labelled("q", state_at))
        .head(self.matching_part(matching))
        .focus_column(read.saturating_sub(1));

        let shifts = self.walk.shifts();
        let is_before_its_match = matches!(now.event, Some(Event::Read { .. }));
        let found =
            shifts.partition_point(|shift| shift + m + usize::from(is_before_its_match) <= read);
        let set = Cell::from(shift_set(&shifts[..found], SHIFTS_IN_A_NOTE));

        let look = move |cell: Transition| self.table_cell(cell).current_if(Some(cell) == used);
        let table = self
            .table(m + 1, Some(used.map_or(state, |cell| cell.state)), look)
            .focus_column(used.map_or(0, |cell| cell.symbol.index()));
        vec![
            Pane::main(text!("pane-states"), text).changing_note(set, SHIFTS_ROOM),
            Pane::aside(text!("pane-transitions"), table),
        ]
    }
}

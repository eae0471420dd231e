//! KMP's own tables: the one that builds `next`, and `next` itself beside the search.

use std::ops::Range;

use super::{KmpLesson, Now, matched_before};
use crate::algorithms::matching::kmp::Event;
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::text::{glyphs, text};

/// A printed row shows this many of its known letters, or output would grow with m².
const PRINTED_REACH: usize = 64;

/// A turn of the loop that builds the table: `i` letters are known, and `pattern[i]` meets
/// `pattern[j]`.
#[derive(Clone, Copy)]
struct Turn {
    i: usize,
    j: usize,
    /// `None` in the last row, which only shows the final state.
    equal: Option<bool>,
}

impl KmpLesson {
    pub(super) fn building_pane<'a>(&'a self, now: Now<'a>) -> Pane<'a> {
        let search = self.search();
        let m = search.pattern.len();
        let mut rows = self.turns.count_to(now.step);
        if now.event == Some(Event::TableFinished) {
            rows += 1;
        }
        let last_turn = rows.checked_sub(1).map(|row| self.turn(now, row));

        // How many entries are written, the length whose entry is marked, and the column being
        // compared.
        let mut written = last_turn.map_or(0, |turn| turn.j);
        let mut marked = None;
        let mut compared = None;
        match now.event {
            Some(Event::TableBegun) => {
                written = 1;
                marked = Some(1);
            }
            Some(Event::Tried { j, .. }) => compared = Some(j as usize),
            Some(Event::Wrote { j, .. }) => {
                written = j as usize;
                marked = Some(written);
            }
            Some(Event::Shortened { from, .. }) => marked = Some(from as usize),
            _ => {}
        }

        let index = if search.origin == 0 {
            glyphs("j−1")
        } else {
            "j".into()
        };
        let headings = ["i", "j", &format!("{}[{index}]", self.plain.name)].map(Cell::label);
        let letter = move |j: usize| search.pattern_cell(j).current_if(compared == Some(j));
        let row = move |row: usize| {
            let is_last = row + 1 == rows;
            self.turn_row(self.turn(now, row), if is_last { compared } else { None })
        };
        let name = [
            Cell::default(),
            Cell::default(),
            Cell::label(&self.plain.name),
        ];
        let entry = move |j: usize| {
            if j < written {
                self.plain.cell(j, marked)
            } else {
                Cell::default()
            }
        };
        let focus = match last_turn {
            Some(turn) => turn.j - turn.i..(turn.j + 1).min(m),
            None => 0..1,
        };
        let grid = Grid::new(m, self.cell_width())
            .ruler("", search.origin)
            .head(Row::new(headings, letter))
            .body(rows, self.turns.len() + 1, row)
            .foot(Row::new(name, entry))
            .margins(&[digits(m), digits(m)], 0)
            .focus_columns(focus)
            .rows_in(move |columns| {
                (0..rows)
                    .filter(|&row| self.is_printed_in(self.turn(now, row), &columns))
                    .collect()
            });
        Pane::main(text!("pane-kmp-building", table = self.plain.name), grid)
    }

    fn turn(&self, now: Now<'_>, row: usize) -> Turn {
        if let Some(Event::Tried { i, j, equal }) = now.trace.nth_of(&self.turns, row) {
            return Turn {
                i: i as usize,
                j: j as usize,
                equal: Some(equal),
            };
        }
        let m = self.search().pattern.len();
        Turn {
            i: self.border(m),
            j: m,
            equal: None,
        }
    }

    /// The pattern's start, laid under itself so that `pattern[i]` stands in column `j`.
    fn turn_row(&self, turn: Turn, compared: Option<usize>) -> Row<'_> {
        let Turn { i, j, equal } = turn;
        let lead = [Cell::new(i), Cell::new(j), Cell::new(self.plain.value(j))];
        Row::new(lead, move |column| {
            let Some(equal) = equal else {
                return Cell::default();
            };
            if !(j - i..=j).contains(&column) {
                return Cell::default();
            }
            let verdict = if equal {
                Role::Matched
            } else {
                Role::Mismatched
            };
            self.search()
                .pattern_cell(column - (j - i))
                .role_if(column == j, verdict)
                .current_if(compared == Some(column))
        })
    }

    fn is_printed_in(&self, turn: Turn, columns: &Range<usize>) -> bool {
        if turn.equal.is_none() {
            return columns.contains(&(turn.j - 1));
        }
        let first = turn.j - turn.i.min(PRINTED_REACH);
        first < columns.end && columns.start <= turn.j
    }

    /// The finished table, with the cell marked that a mismatch or a match makes the search read.
    pub(super) fn lookup_pane(&self, now: Now<'_>) -> Pane<'_> {
        let m = self.search().pattern.len();
        // The length of the prefix whose entry is read.
        let read = match now.event {
            Some(Event::Compared {
                j, equal: false, ..
            }) if j > 0 => Some(j as usize),
            Some(Event::Found { .. }) => Some(m),
            Some(Event::FellBack { .. }) => Some(matched_before(now)),
            _ => None,
        };
        self.table_pane(read)
    }

    /// `read` is the length of the prefix whose entry is marked.
    pub(super) fn table_pane(&self, read: Option<usize>) -> Pane<'_> {
        let search = self.search();
        let m = search.pattern.len();
        let table = self.used_table();
        let grid = Grid::new(m, self.cell_width())
            .ruler("j", search.origin)
            .head(search.pattern_row(None))
            .head(Row::labelled(format!("{}[j]", table.name), move |j| {
                table.cell(j, read)
            }))
            .focus_column(read.map_or(0, |length| length - 1));
        Pane::aside(text!("pane-kmp-table", table = table.name), grid)
    }

    pub(super) fn cell_width(&self) -> usize {
        let search = self.search();
        let width = search
            .alphabet
            .width()
            .max(digits(search.pattern.len() - 1));
        if self.strong.is_some() {
            width.max("-1".len())
        } else {
            width
        }
    }
}

//! The rotations, the rotations sorted, and the list of move-to-front.

use super::encoding_lesson::EncodingLesson;
use crate::algorithms::Symbol;
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Strip, Table, digits};
use crate::text::{glyphs, text};

/// A longer rotation is cut after so many letters.
const LONGEST_ROTATION: usize = 20;

impl EncodingLesson {
    fn rotation_cell(&self, start: usize) -> Cell {
        let letters: Vec<Symbol> = self.rotation(start).take(LONGEST_ROTATION).collect();
        let mut shown = self.alphabet.show_all(&letters);
        if self.text.len() > LONGEST_ROTATION {
            shown += &glyphs("…");
        }
        Cell::from(shown)
    }

    fn rotation_heading(&self) -> Heading {
        let width = match self.text.len() {
            ..=LONGEST_ROTATION => self.rotation_cell(0).width(),
            _ => LONGEST_ROTATION * self.alphabet.width() + Cell::sign("…").width(),
        };
        Heading::text(text!("heading-rotation"), width)
    }

    fn index_heading(&self, name: &str) -> Heading {
        Heading::number(name, digits(self.text.len() - 1))
    }

    /// The rotations in the order of their starts. `look` marks one.
    fn rotations<'a>(&'a self, look: impl Fn(usize, Cell) -> Cell + 'a) -> Table<'a> {
        let headings = [self.index_heading("s"), self.rotation_heading()];
        Table::new(headings, self.text.len(), move |start| {
            vec![Cell::label(start), look(start, self.rotation_cell(start))]
        })
    }

    pub(super) fn rotating_board(&self, listed: usize) -> Board<'_> {
        let table = self.rotations(move |start, cell| cell.current_if(start + 1 == listed));
        vec![
            Pane::main(text!("pane-rotations"), table.written(listed))
                .for_this_phase_only()
                .left_out_of_solution(),
        ]
    }

    pub(super) fn sorting_board(&self, placed: usize, current: Option<usize>) -> Board<'_> {
        let unsorted = self.rotations(move |start, cell| {
            let row = self.rows[start] as usize;
            cell.role_if(row < placed, Role::Faint)
                .role_if(Some(row) == current, Role::Marked)
        });
        let headings = [
            self.index_heading("r"),
            self.rotation_heading(),
            Heading::symbol("L", self.alphabet.width()),
        ];
        let row = move |row: usize| {
            let is_in_run =
                self.continues_run(row) || (row + 1 < placed && self.continues_run(row + 1));
            let last = Cell::new(self.alphabet.show(self.sorted.last()[row]));
            let is_the_text = row == self.sorted.row();
            vec![
                Cell::label(row).role_if(is_the_text, Role::Marked),
                self.rotation_cell(self.start_in(row))
                    .role_if(is_the_text, Role::Marked),
                last.role(Role::Strong)
                    .role_if(is_in_run, Role::Good)
                    .current_if(Some(row) == current),
            ]
        };
        vec![
            Pane::aside(
                text!("pane-rotations"),
                unsorted.focus(current.map_or(0, |row| self.start_in(row))),
            ),
            Pane::main(
                text!("pane-sorted"),
                Table::new(headings, self.text.len(), row).written(placed),
            )
            .printed_under(text!("printed-sorted"))
            .for_this_phase_only(),
        ]
    }

    pub(super) fn moving_board(&self, moved: usize, current: Option<usize>) -> Board<'_> {
        let alphabet = &self.alphabet;
        let last = self.sorted.last();
        let n = last.len();
        let bar = || Cell::sign("│").role(Role::Faint);
        // The row after the latest move shows the list that the move has left.
        let row = move |row: usize| {
            let list = self.recency.after(&last[..row]);
            let rank = self.ranks[..moved].get(row).copied();
            let lead = [
                Cell::label(row),
                Cell::new(alphabet.show(last[row])).role(Role::Strong),
                bar(),
            ];
            let letter = move |place: usize| {
                let cell = Cell::new(alphabet.show(list[place]));
                let is_used = Some(place) == rank;
                cell.role_if(rank.is_some(), Role::Faint)
                    .role_if(is_used, Role::Marked)
                    .current_if(is_used && Some(row) == current)
            };
            Row::new(lead, letter).trail(rank.map(rank_cell).unwrap_or_default())
        };
        let head = Row::new([Cell::label("r"), Cell::label("L"), bar()], Cell::label)
            .trail(Cell::label(text!("heading-rank")));
        let place_digits = digits(alphabet.len() - 1);
        let lists = Grid::new(alphabet.len(), alphabet.width().max(place_digits))
            .head(head)
            .body((moved + 1).min(n), n, row)
            .margins(&[digits(n - 1), alphabet.width()], place_digits)
            .focus_row(moved.min(n - 1))
            .focus_column(current.map_or(0, |row| self.ranks[row]));

        let token = move |row: usize| {
            let letter = Cell::new(alphabet.show(last[row])).role_if(row >= moved, Role::Faint);
            let rank = self.ranks[..moved]
                .get(row)
                .copied()
                .map(rank_cell)
                .unwrap_or_default();
            [letter, rank.current_if(Some(row) == current)]
        };
        let output = Strip::equal(n, alphabet.width().max(place_digits), token)
            .focus(moved.saturating_sub(1));
        vec![
            Pane::main(text!("pane-front-list"), lists),
            Pane::aside(text!("pane-ranks"), output),
        ]
    }
}

fn rank_cell(rank: usize) -> Cell {
    Cell::new(rank).role_if(rank == 0, Role::Good)
}

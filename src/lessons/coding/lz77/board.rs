//! The text with the repeat and its source marked, above the triples. Encoder and decoder show the
//! same two things.

use super::Now;
use super::lesson::{Lz77Lesson, PlacedTriple};
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Table, digits};
use crate::lessons::coding::sums::fixed_status;
use crate::text::text;

/// Offsets up to this are written over every letter of the window. A longer number would not fit
/// its column.
const NUMBERED_OFFSETS: usize = 99;

impl Lz77Lesson {
    /// The board with the latest triple at work, or without one, waiting for the next.
    pub(super) fn board_marking<'a>(
        &'a self,
        now: Now<'a>,
        current: Option<PlacedTriple>,
    ) -> Board<'a> {
        let done = self.steps.count_to(now.step);
        let triples = self.triples_pane(now, done, current.is_some());
        let candidates = self
            .limits
            .map(|limits| self.candidates_pane(limits, current.as_ref()));
        let mut board = vec![self.text_pane(self.covered_by(done), current), triples];
        board.extend(candidates);
        board
    }

    fn text_pane(&self, covered: usize, current: Option<PlacedTriple>) -> Pane<'_> {
        let own_symbol = current.as_ref().map(|triple| triple.copy.end);
        let triple = current.unwrap_or(PlacedTriple {
            offset: 0,
            copy: covered..covered,
        });
        let start = triple.copy.start;
        let offset = triple.offset;
        let source = triple.source();
        let in_sight = match self.limits {
            Some(limits) => start.saturating_sub(limits.window)..start + limits.lookahead + 1,
            None => 0..covered,
        };
        let window = in_sight.start..start;
        let is_over = start == self.text.len();
        let has_copy = !triple.copy.is_empty();
        let focus = source.start..triple.span().end.min(self.text.len());

        let distance = move |position: usize| {
            let back = start.saturating_sub(position);
            if back == offset && has_copy {
                Cell::new(back).role(Role::Marked).current_if(true)
            } else if window.contains(&position) && !is_over {
                if back <= NUMBERED_OFFSETS {
                    Cell::faint(back)
                } else {
                    Cell::sign("·").role(Role::Faint)
                }
            } else {
                Cell::default()
            }
        };
        let letter = move |position: usize| {
            if !self.is_encoder() && position >= covered {
                return Cell::default();
            }
            let role = if source.contains(&position) {
                Role::Marked
            } else if in_sight.contains(&position) || is_over {
                Role::Plain
            } else {
                Role::Faint
            };
            Cell::new(self.alphabet.show(self.text[position]))
                .role(role)
                .current_if(own_symbol == Some(position))
        };
        let copy = move |position: usize| {
            if triple.copy.contains(&position) {
                Cell::new(self.alphabet.show(self.text[position])).role(Role::Good)
            } else {
                Cell::default()
            }
        };
        let top_label = if self.is_encoder() {
            text!("heading-window")
        } else {
            text!("heading-offset")
        };
        let mut grid = Grid::new(
            self.text.len(),
            self.alphabet.width().max(digits(NUMBERED_OFFSETS)),
        )
        .head(Row::labelled(top_label, distance))
        .head(Row::labelled("T", letter));
        if let Some(limits) = self.limits {
            let ahead = move |position: usize| match (position + 1).checked_sub(start) {
                Some(count @ 1..=NUMBERED_OFFSETS) if count <= limits.lookahead => {
                    Cell::faint(count)
                }
                _ => Cell::default(),
            };
            grid = grid.head(Row::labelled(text!("heading-lookahead"), ahead));
        }
        let grid = grid
            .head(Row::labelled(text!("heading-copy"), copy))
            .focus_columns(focus);
        Pane::aside(text!("pane-text"), grid).status(fixed_status(&self.alphabet, covered))
    }

    fn triples_pane<'a>(&'a self, now: Now<'a>, done: usize, marks_latest: bool) -> Pane<'a> {
        let row = move |index: usize| {
            let placed = self.triple(now, index);
            let number = Cell::label(index + 1);
            let triple = Cell::from(self.show(&placed));
            if index >= done {
                return vec![number, triple.role(Role::Faint)];
            }
            let string = Cell::from(self.alphabet.quote(self.string_of(&placed)));
            let product = |cell: Cell| {
                cell.role(Role::Good)
                    .current_if(marks_latest && index + 1 == done)
            };
            if self.is_encoder() {
                vec![number, product(triple), string]
            } else {
                vec![number, triple, product(string)]
            }
        };
        let triple_width = "(,,)".len()
            + digits(self.largest.offset)
            + digits(self.largest.length)
            + self.alphabet.width();
        let headings = [
            Heading::number("#", digits(self.steps.len())),
            Heading::text(text!("heading-triple"), triple_width),
            Heading::text(
                text!("heading-stands-for"),
                self.alphabet.quote_width(self.largest.length + 1),
            ),
        ];
        let table = Table::new(headings, self.steps.len(), row);
        let table = if self.is_encoder() {
            table.written(done)
        } else {
            table.focus(done.saturating_sub(1))
        };
        Pane::main(text!("pane-triples"), table)
            .status(text!("status-bits", bits = self.sum_for(done)))
    }
}

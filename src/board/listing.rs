//! A listing: lines of text, such as a notation or some arithmetic.

use unicode_width::UnicodeWidthStr;

use super::view::{Pieces, Viewable};
use super::window::{follow_line, scrolled};
use super::{Cell, Line, More, Piece, Scroll, Size, SizeHint, Viewport, line_width, wrap};
use crate::input::graphemes;

/// A printed line ends after about this many columns, or a listing could grow with the square of
/// the input.
const LONGEST_PRINTED_LINE: usize = 2000;
const LINES_IN_A_PIECE: usize = 200;
const COLUMNS_IN_A_SCROLL: usize = 8;
const LEAST_WIDTH: usize = 32;

pub struct Listing<'a> {
    len: usize,
    final_size: Size,

    /// A line, by its index. It may stop once it has passed the given number of columns.
    line: Box<dyn Fn(usize, usize) -> Line + 'a>,
    focus: usize,
}

impl<'a> Listing<'a> {
    pub fn new(size: Size, line: impl Fn(usize, usize) -> Line + 'a) -> Self {
        Self {
            len: size.height,
            final_size: size,

            line: Box::new(line),
            focus: 0,
        }
    }

    /// A short listing, whose lines are all made at once.
    pub fn of_lines(lines: Vec<Line>) -> Self {
        let width = lines
            .iter()
            .map(|line| line_width(line))
            .fold(0, usize::max);
        Self::new(
            Size {
                width,
                height: lines.len(),
            },
            move |index, _| lines[index].clone(),
        )
    }

    /// Only the first `len` have been written yet; the last of them is in focus.
    pub fn written(self, len: usize) -> Self {
        Self {
            len,
            focus: len.saturating_sub(1),
            ..self
        }
    }
}

impl Viewable for Listing<'_> {
    fn size_hint(&self) -> SizeHint {
        SizeHint::fixed(
            self.final_size,
            Size {
                width: self.final_size.width.min(LEAST_WIDTH),
                height: self.final_size.height.min(2),
            },
        )
    }

    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        let rows = follow_line(self.focus, self.len, room.height, &mut scroll.down);
        let stops = self
            .final_size
            .width
            .saturating_sub(room.width)
            .div_ceil(COLUMNS_IN_A_SCROLL)
            + 1;
        let stop = scrolled(0, stops, 1, &mut scroll.right);
        let skipped = stop.start * COLUMNS_IN_A_SCROLL;
        let lines = rows
            .clone()
            .map(|row| without_start((self.line)(row, skipped + room.width), skipped))
            .collect();
        let size = Size {
            width: self.final_size.width.min(room.width),
            height: self.final_size.height.min(room.height),
        };
        Viewport {
            pieces: vec![Piece::Lines(lines)],
            size,
            more: More::rows(&rows, self.len).and_columns(&stop, stops),
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let mut lines =
            (0..self.len).flat_map(move |row| wrap(&(self.line)(row, LONGEST_PRINTED_LINE), width));
        Box::new(std::iter::from_fn(move || {
            let piece: Vec<Line> = lines.by_ref().take(LINES_IN_A_PIECE).collect();
            (!piece.is_empty()).then_some(Piece::Lines(piece))
        }))
    }
}

fn without_start(line: Line, mut columns: usize) -> Line {
    if columns == 0 {
        return line;
    }
    let mut is_skipped = |symbol: &&str| {
        let skipped = columns > 0;
        columns = columns.saturating_sub(symbol.width());
        skipped
    };
    line.iter()
        .map(|cell| Cell {
            text: graphemes(&cell.text).skip_while(&mut is_skipped).collect(),
            ink: cell.ink,
        })
        .collect()
}

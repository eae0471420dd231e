//! A listing: lines of text, such as pseudocode or a notation.

use unicode_width::UnicodeWidthStr;

use super::view::{Pieces, Viewable};
use super::window::{follow_line, scrolled};
use super::{Cell, Cutting, Line, More, Piece, Scroll, Size, Want, wrap};
use crate::input::graphemes;

/// A printed line ends after about this many columns, or a listing could grow with the square of the input.
const LONGEST_PRINTED_LINE: usize = 2000;
const COLUMNS_IN_A_SCROLL: usize = 8;

pub struct Listing<'a> {
    len: usize,
    final_size: Size,
    least_width: usize,
    /// A line, by its index. It may stop once it has passed the given number of columns.
    line: Box<dyn Fn(usize, usize) -> Line + 'a>,
    focus: usize,
}

impl<'a> Listing<'a> {
    pub fn new(size: Size, line: impl Fn(usize, usize) -> Line + 'a) -> Self {
        Self { len: size.height, final_size: size, least_width: size.width.min(24), line: Box::new(line), focus: 0 }
    }

    /// Only the first `len` have been written yet; the last of them is in focus.
    pub fn written(self, len: usize) -> Self {
        Self { len, focus: len.saturating_sub(1), ..self }
    }

    pub fn focus(self, focus: usize) -> Self {
        Self { focus, ..self }
    }

    /// The lines make no sense without their ends.
    pub fn uncut(self) -> Self {
        Self { least_width: self.final_size.width, ..self }
    }
}

impl Viewable for Listing<'_> {
    fn want(&self) -> Want {
        Want::fixed(self.final_size, Size { width: self.least_width, height: 1 })
    }

    fn cut(&self, room: Size, scroll: &mut Scroll) -> Cutting {
        let rows = follow_line(self.focus, self.len, room.height, &mut scroll.down);
        let stops = self.final_size.width.saturating_sub(room.width).div_ceil(COLUMNS_IN_A_SCROLL) + 1;
        let stop = scrolled(0, stops, 1, &mut scroll.right);
        let skipped = stop.start * COLUMNS_IN_A_SCROLL;
        let lines = rows.clone().map(|row| without_start((self.line)(row, skipped + room.width), skipped)).collect();
        let size =
            Size { width: self.final_size.width.min(room.width), height: self.final_size.height.min(room.height) };
        Cutting { pieces: vec![Piece::Lines(lines)], size, more: More::rows(&rows, self.len).and_columns(&stop, stops) }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let lines = (0..self.len).flat_map(|row| wrap(&(self.line)(row, LONGEST_PRINTED_LINE), width));
        Box::new(std::iter::once(Piece::Lines(lines.collect())))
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
        .map(|cell| Cell { text: graphemes(&cell.text).skip_while(&mut is_skipped).collect(), ink: cell.ink })
        .collect()
}

//! A strip: tokens in a row that wraps like text. A token is a cell in each lane, such as a symbol over its code.

use std::ops::Range;

use super::sheet::Column;
use super::view::{Pieces, Viewable};
use super::window::{follow_columns, follow_line, scrolled};
use super::{Align, Cell, Cutting, More, Piece, Scroll, Sheet, Size, Want};

/// Tokens of varied width start a new line after this many, so a line's start is found without reading from the top.
const PARAGRAPH: usize = 200;

#[derive(Clone, Copy)]
enum Widths {
    Equal(usize),
    /// All the tokens together, at the end of the phase.
    Varied {
        total: usize,
    },
}

pub struct Strip<'a> {
    len: usize,
    final_len: usize,
    lanes: usize,
    widths: Widths,
    token: Box<dyn Fn(usize) -> Vec<Cell> + 'a>,
    focus: usize,
}

impl<'a> Strip<'a> {
    /// Tokens that are all given `width` columns.
    pub fn equal<const LANES: usize>(len: usize, width: usize, token: impl Fn(usize) -> [Cell; LANES] + 'a) -> Self {
        let token = Box::new(move |index| token(index).into());
        Self { len, final_len: len, lanes: LANES, widths: Widths::Equal(width), token, focus: 0 }
    }

    /// Tokens as wide as their widest cell, which together take about `total` columns.
    pub fn varied<const LANES: usize>(len: usize, total: usize, token: impl Fn(usize) -> [Cell; LANES] + 'a) -> Self {
        Self { widths: Widths::Varied { total }, ..Self::equal(len, 0, token) }
    }

    /// Only the first `len` have been written yet; the last of them is in focus.
    pub fn written(self, len: usize) -> Self {
        Self { len, focus: len.saturating_sub(1), ..self }
    }

    pub fn focus(self, focus: usize) -> Self {
        Self { focus: focus.min(self.len.saturating_sub(1)), ..self }
    }

    fn total_width(&self) -> usize {
        let gaps = self.final_len.saturating_sub(1);
        gaps + match self.widths {
            Widths::Equal(width) => width * self.final_len,
            Widths::Varied { total } => total,
        }
    }

    fn empty_line(&self) -> Sheet {
        Sheet { rows: vec![Vec::new(); self.lanes], ..Sheet::default() }
    }

    /// Sets tokens into lines.
    fn lines(&self, tokens: Range<usize>, room: usize) -> impl Iterator<Item = Sheet> {
        let measured = move |token: Vec<Cell>| match self.widths {
            Widths::Equal(width) => (width, token),
            Widths::Varied { .. } => (token.iter().map(Cell::width).max().unwrap_or(0).min(room), token),
        };
        let mut tokens = tokens.map(&self.token).map(measured).peekable();
        std::iter::from_fn(move || {
            let (mut line, mut used) = (self.empty_line(), 0);
            while let Some((width, token)) = tokens.next_if(|(width, _)| used == 0 || used + width <= room) {
                line.columns.push(Column::new(usize::from(used > 0), width, Align::Centre));
                line.rows.iter_mut().zip(token).for_each(|(lane, cell)| lane.push(cell));
                used += width + 1;
            }
            (used > 0).then_some(line)
        })
    }

    fn equal_lines(&self, width: usize, room: Size, scroll: &mut Scroll) -> (Vec<Sheet>, More) {
        let abreast = ((room.width + 1) / (width + 1)).max(1);
        if room.height == 1 {
            // A single line slides, so that what came just before stays in sight.
            scroll.down = 0;
            let seen = follow_columns(&(self.focus..self.focus + 1), self.len, abreast, &mut scroll.right);
            return (self.lines(seen.clone(), room.width).collect(), More::default().and_columns(&seen, self.len));
        }
        let count = self.len.div_ceil(abreast);
        let seen = follow_line(self.focus / abreast, count, room.height, &mut scroll.down);
        let tokens = seen.start * abreast..self.len.min(seen.end * abreast);
        (self.lines(tokens, room.width).collect(), More::rows(&seen, count))
    }

    fn varied_lines(&self, room: Size, scroll: &mut isize) -> (Vec<Sheet>, More) {
        let paragraph = |index: usize| -> Vec<Sheet> {
            self.lines(index * PARAGRAPH..self.len.min((index + 1) * PARAGRAPH), room.width).collect()
        };
        let mut loaded = self.focus / PARAGRAPH..self.focus / PARAGRAPH + 1;
        let mut lines = paragraph(loaded.start);
        let ends = lines.iter().scan(loaded.start * PARAGRAPH, |end, line| {
            *end += line.columns.len();
            Some(*end)
        });
        let mut focus = ends.take_while(|&end| end <= self.focus).count();
        while loaded.start > 0 && focus + 1 < room.height + (*scroll).min(0).unsigned_abs() {
            loaded.start -= 1;
            let earlier = paragraph(loaded.start);
            focus += earlier.len();
            lines.splice(..0, earlier);
        }
        let first = (focus + 1).saturating_sub(room.height);
        while loaded.end * PARAGRAPH < self.len && lines.len() < first.saturating_add_signed(*scroll) + room.height {
            lines.extend(paragraph(loaded.end));
            loaded.end += 1;
        }
        let seen = scrolled(first, lines.len(), room.height, scroll);
        let up = seen.start > 0 || loaded.start > 0;
        let down = seen.end < lines.len() || loaded.end * PARAGRAPH < self.len;
        (lines.drain(seen).collect(), More { up, down, ..More::default() })
    }
}

impl Viewable for Strip<'_> {
    fn want(&self) -> Want {
        let width = self.total_width();
        let least = Size { width: width.min(16), height: self.lanes };
        let item = Size { width: (width + 1).div_ceil(self.final_len.max(1)), height: self.lanes };
        // A strip that fits on a line wants that line, however its widths round.
        let items = width.div_ceil(item.width).max(2) - 1;
        Want { width, fixed_lines: 0, items, item, least }
    }

    fn cut(&self, room: Size, scroll: &mut Scroll) -> Cutting {
        let is_one_line = self.total_width() <= room.width;
        let apart = usize::from(self.lanes > 1 && room.height >= 3 * self.lanes + 2);
        let lines = if is_one_line { 1 } else { ((room.height + apart) / (self.lanes + apart)).max(1) };
        let window = Size { height: lines, ..room };
        let (seen, more) = match self.widths {
            Widths::Equal(width) => self.equal_lines(width, window, scroll),
            Widths::Varied { .. } => self.varied_lines(window, &mut scroll.down),
        };
        let piece = |(index, line)| Piece::Sheet(Sheet { apart: apart > 0 && index > 0, ..line });
        let size = if is_one_line { Size { width: self.total_width(), height: self.lanes } } else { room };
        Cutting { pieces: seen.into_iter().enumerate().map(piece).collect(), size, more }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let piece = |(index, line)| Piece::Sheet(Sheet { apart: self.lanes > 1 && index > 0, ..line });
        Box::new(self.lines(0..self.len, width).enumerate().map(piece))
    }
}

//! A strip: tokens in a row that wraps like text. A token is a cell in each lane, such as a symbol
//! over its code.

use std::ops::Range;

use super::sheet::Column;
use super::view::{Pieces, Viewable};
use super::window::{follow_columns, follow_line, scrolled};
use super::{Align, Cell, More, Piece, Scroll, Sheet, Size, SizeHint, Viewport};

/// Tokens of varied width start a new line after this many, so a line's start is found without
/// reading from the top.
const PARAGRAPH: usize = 200;
/// The numbers of lines that a strip offers to be set in.
const LINE_COUNTS: [usize; 8] = [1, 2, 3, 4, 6, 8, 16, 32];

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
    pub fn equal<const LANES: usize>(
        len: usize,
        width: usize,
        token: impl Fn(usize) -> [Cell; LANES] + 'a,
    ) -> Self {
        let token = Box::new(move |index| token(index).into());
        Self {
            len,
            final_len: len,
            lanes: LANES,
            widths: Widths::Equal(width),
            token,
            focus: 0,
        }
    }

    /// Tokens as wide as their widest cell, which together take about `total` columns.
    pub fn varied<const LANES: usize>(
        len: usize,
        total: usize,
        token: impl Fn(usize) -> [Cell; LANES] + 'a,
    ) -> Self {
        Self {
            widths: Widths::Varied { total },
            ..Self::equal(len, 0, token)
        }
    }

    /// Only the first `len` have been written yet; the last of them is in focus.
    pub fn written(self, len: usize) -> Self {
        Self {
            len,
            focus: len.saturating_sub(1),
            ..self
        }
    }

    pub fn focus(self, focus: usize) -> Self {
        Self {
            focus: focus.min(self.len.saturating_sub(1)),
            ..self
        }
    }

    fn total_width(&self) -> usize {
        let gaps = self.final_len.saturating_sub(1);
        gaps + match self.widths {
            Widths::Equal(width) => width * self.final_len,
            Widths::Varied { total } => total,
        }
    }

    /// The room for all the tokens on so many lines.
    fn size_in(&self, lines: usize) -> Size {
        let total = self.total_width();
        let width = match self.widths {
            _ if lines == 1 => total,
            Widths::Equal(width) => {
                (self.final_len.div_ceil(lines) * (width + 1)).saturating_sub(1)
            }
            // A line ends short by up to a token, and some are wider than the average.
            Widths::Varied { .. } => {
                total.div_ceil(lines) + 2 * total.div_ceil(self.final_len.max(1))
            }
        };
        let gaps = if self.lanes > 1 { lines - 1 } else { 0 };
        Size {
            width,
            height: lines * self.lanes + gaps,
        }
    }

    fn empty_line(&self) -> Sheet {
        Sheet {
            rows: vec![Vec::new(); self.lanes],
            ..Sheet::default()
        }
    }

    /// Sets tokens into lines.
    fn lines(&self, tokens: Range<usize>, room: usize) -> impl Iterator<Item = Sheet> {
        let measured = move |token: Vec<Cell>| match self.widths {
            Widths::Equal(width) => (width, token),
            Widths::Varied { .. } => (
                token.iter().map(Cell::width).max().unwrap_or(0).min(room),
                token,
            ),
        };
        let mut tokens = tokens.map(&self.token).map(measured).peekable();
        std::iter::from_fn(move || {
            let mut line = self.empty_line();
            let mut used = 0;
            while let Some((width, token)) =
                tokens.next_if(|(width, _)| used == 0 || used + width <= room)
            {
                line.columns
                    .push(Column::new(usize::from(used > 0), width, Align::Centre));
                for (lane, cell) in line.rows.iter_mut().zip(token) {
                    lane.push(cell);
                }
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
            let seen = follow_columns(
                &(self.focus..self.focus + 1),
                self.len,
                abreast,
                &mut scroll.right,
            );
            return (
                self.lines(seen.clone(), room.width).collect(),
                More::default().and_columns(&seen, self.len),
            );
        }
        let count = self.len.div_ceil(abreast);
        let seen = follow_line(self.focus / abreast, count, room.height, &mut scroll.down);
        let tokens = seen.start * abreast..self.len.min(seen.end * abreast);
        (
            self.lines(tokens, room.width).collect(),
            More::rows(&seen, count),
        )
    }

    /// Sets the paragraph with the focus, and then as many before and after it as the window needs.
    fn varied_lines(&self, room: Size, scroll: &mut isize) -> (Vec<Sheet>, More) {
        let paragraph = |index: usize| -> Vec<Sheet> {
            self.lines(
                index * PARAGRAPH..self.len.min((index + 1) * PARAGRAPH),
                room.width,
            )
            .collect()
        };
        let mut loaded = self.focus / PARAGRAPH..self.focus / PARAGRAPH + 1;
        let mut lines = paragraph(loaded.start);
        // The index of the line that holds the focus.
        let mut focus = 0;
        let mut end = loaded.start * PARAGRAPH;
        for line in &lines {
            end += line.columns.len();
            if end <= self.focus {
                focus += 1;
            }
        }
        while loaded.start > 0 && focus + 1 < room.height + (*scroll).min(0).unsigned_abs() {
            loaded.start -= 1;
            let earlier = paragraph(loaded.start);
            focus += earlier.len();
            lines.splice(..0, earlier);
        }
        let first = (focus + 1).saturating_sub(room.height);
        while loaded.end * PARAGRAPH < self.len
            && lines.len() < first.saturating_add_signed(*scroll) + room.height
        {
            lines.extend(paragraph(loaded.end));
            loaded.end += 1;
        }
        let seen = scrolled(first, lines.len(), room.height, scroll);
        let up = seen.start > 0 || loaded.start > 0;
        let down = seen.end < lines.len() || loaded.end * PARAGRAPH < self.len;
        (
            lines.drain(seen).collect(),
            More {
                up,
                down,
                ..More::default()
            },
        )
    }
}

impl Viewable for Strip<'_> {
    fn size_hint(&self) -> SizeHint {
        let shapes = LINE_COUNTS.map(|lines| self.size_in(lines));
        SizeHint::new(
            shapes.into(),
            Size {
                width: self.total_width().min(24),
                height: self.lanes,
            },
        )
    }

    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        let is_one_line = self.total_width() <= room.width;
        let apart = usize::from(self.lanes > 1 && room.height > 2 * self.lanes);
        let lines = if is_one_line {
            1
        } else {
            ((room.height + apart) / (self.lanes + apart)).max(1)
        };
        let window = Size {
            height: lines,
            ..room
        };
        let (seen, more) = match self.widths {
            Widths::Equal(width) => self.equal_lines(width, window, scroll),
            Widths::Varied { .. } => self.varied_lines(window, &mut scroll.down),
        };
        let piece = |(index, line)| {
            Piece::Sheet(Sheet {
                apart: apart > 0 && index > 0,
                ..line
            })
        };
        let size = if is_one_line {
            self.size_in(1)
        } else {
            let whole = (2..=lines)
                .map(|lines| self.size_in(lines))
                .find(|size| size.fits(room));
            let used = (seen.len() * (self.lanes + apart)).saturating_sub(apart);
            Size {
                height: whole.map_or(room.height, |whole| whole.height.max(used)),
                ..room
            }
        };
        Viewport {
            pieces: seen.into_iter().enumerate().map(piece).collect(),
            size,
            more,
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let piece = |(index, line)| {
            Piece::Sheet(Sheet {
                apart: self.lanes > 1 && index > 0,
                ..line
            })
        };
        Box::new(self.lines(0..self.len, width).enumerate().map(piece))
    }
}

//! A table: a few named columns and any number of rows, which flow into further blocks where there
//! is width.

use super::sheet::Column;
use super::view::{Pieces, Viewable};
use super::window::{follow_line, scrolled};
use super::{Align, Cell, More, Piece, Scroll, Sheet, Size, SizeHint, Viewport};

const COLUMN_GAP: usize = 2;
const BLOCK_GAP: usize = 4;
const NARROWEST_COLUMN: usize = 12;
const MOST_BLOCKS: usize = 8;
/// A long table is printed this many rows at a time.
const ROWS_IN_A_PIECE: usize = 10_000;

pub struct Heading {
    title: Cell,
    width: usize,
    align: Align,
}

impl Heading {
    /// A column of texts, the widest of which takes `width`.
    pub fn text(title: impl std::fmt::Display, width: usize) -> Self {
        let title = Cell::label(title);
        Self {
            width: width.max(title.width()),
            title,
            align: Align::Left,
        }
    }

    pub fn number(title: impl std::fmt::Display, width: usize) -> Self {
        Self {
            align: Align::Right,
            ..Self::text(title, width)
        }
    }

    pub fn symbol(title: impl std::fmt::Display, width: usize) -> Self {
        Self {
            align: Align::Centre,
            ..Self::text(title, width)
        }
    }
}

pub struct Table<'a> {
    headings: Vec<Heading>,
    rows: usize,
    final_rows: usize,
    row: Box<dyn Fn(usize) -> Vec<Cell> + 'a>,
    focus: usize,
}

impl<'a> Table<'a> {
    pub fn new(
        headings: impl Into<Vec<Heading>>,
        rows: usize,
        row: impl Fn(usize) -> Vec<Cell> + 'a,
    ) -> Self {
        Self {
            headings: headings.into(),
            rows,
            final_rows: rows,
            row: Box::new(row),
            focus: 0,
        }
    }

    /// Only the first `rows` have been written yet; the last of them is in focus.
    pub fn written(self, rows: usize) -> Self {
        Self {
            rows,
            focus: rows.saturating_sub(1),
            ..self
        }
    }

    pub fn focus(self, focus: usize) -> Self {
        Self { focus, ..self }
    }

    fn head(&self) -> usize {
        usize::from(
            self.headings
                .iter()
                .any(|heading| !heading.title.is_empty()),
        )
    }

    fn block_width(widths: impl Iterator<Item = usize>) -> usize {
        widths
            .map(|width| width + COLUMN_GAP)
            .sum::<usize>()
            .saturating_sub(COLUMN_GAP)
    }

    /// From the start of one block to the start of the next.
    fn block_pitch(&self) -> usize {
        Self::block_width(self.headings.iter().map(|heading| heading.width)) + BLOCK_GAP
    }

    /// The columns of one block, the widest narrowed until all fit.
    fn columns(&self, room: usize) -> Vec<Column> {
        let within = |most: usize| {
            self.headings
                .iter()
                .map(move |heading| heading.width.min(most))
        };
        let widest = within(room).max().unwrap_or(0);
        let most = (1..=widest)
            .rev()
            .find(|&most| Self::block_width(within(most)) <= room)
            .unwrap_or(1);
        let mut columns = Vec::new();
        for heading in &self.headings {
            let gap = if columns.is_empty() { 0 } else { COLUMN_GAP };
            columns.push(Column::new(gap, heading.width.min(most), heading.align));
        }
        columns
    }

    /// `blocks` blocks of `lines` rows each, starting with row `first`.
    fn sheet(&self, width: usize, first: usize, lines: usize, blocks: usize) -> Sheet {
        let block = self.columns(width);
        let mut columns = block.repeat(blocks);
        for later_block in 1..blocks {
            columns[later_block * block.len()].gap = BLOCK_GAP;
        }

        let mut rows = Vec::new();
        if self.head() > 0 {
            let titles = self.headings.iter().map(|heading| heading.title.clone());
            rows.push(titles.cycle().take(columns.len()).collect());
        }
        for line in 0..lines {
            let mut cells = Vec::with_capacity(columns.len());
            for place in 0..blocks {
                let row = first + place * lines + line;
                if row < self.rows {
                    cells.extend((self.row)(row));
                    cells.resize((place + 1) * block.len(), Cell::default());
                }
            }
            rows.push(cells);
        }
        Sheet {
            columns,
            rows,
            head: self.head(),
            ruled: true,
            ..Sheet::default()
        }
    }
}

impl Viewable for Table<'_> {
    fn size_hint(&self) -> SizeHint {
        let in_blocks = |blocks: usize| Size {
            width: blocks * self.block_pitch() - BLOCK_GAP,
            height: self.head() + self.final_rows.div_ceil(blocks).max(1),
        };
        let narrowed = self.headings.iter().map(|heading| {
            heading
                .width
                .min(NARROWEST_COLUMN.max(heading.title.width()))
        });
        let least = Size {
            width: Self::block_width(narrowed),
            height: self.head() + self.final_rows.clamp(1, 2),
        };
        SizeHint::new((1..=MOST_BLOCKS).map(in_blocks).collect(), least)
    }

    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        scroll.right = 0;
        let lines = room.height.saturating_sub(self.head()).max(1);
        let abreast = ((room.width + BLOCK_GAP) / self.block_pitch()).max(1);
        let blocks = abreast.min(self.final_rows.div_ceil(lines)).max(1);
        let needed = self.final_rows.div_ceil(blocks).max(1);
        let ruled = needed < lines || lines > 12 && needed > lines;
        let lines = needed.min(lines - usize::from(ruled) * self.head());
        let seen = if blocks == 1 {
            follow_line(self.focus, self.rows, lines, &mut scroll.down)
        } else {
            let first = (self.focus / lines + 1).saturating_sub(blocks);
            let seen = scrolled(first, self.rows.div_ceil(lines), blocks, &mut scroll.down);
            seen.start * lines..seen.end * lines
        };
        let sheet = Sheet {
            ruled,
            ..self.sheet(room.width, seen.start, lines, blocks)
        };
        let size = Size {
            width: sheet.width(),
            height: sheet.height(),
        };
        Viewport {
            pieces: vec![Piece::Sheet(sheet)],
            size,
            more: More::rows(&seen, self.rows),
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        Box::new(
            (0..self.rows.max(1))
                .step_by(ROWS_IN_A_PIECE)
                .map(move |first| {
                    let lines = ROWS_IN_A_PIECE.min(self.rows - first);
                    Piece::Sheet(Sheet {
                        apart: first > 0,
                        ..self.sheet(width, first, lines, 1)
                    })
                }),
        )
    }
}

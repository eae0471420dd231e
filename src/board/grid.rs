//! A grid: many equal columns, one for each position of a text or cell of an array, between pinned
//! margins.

use std::ops::Range;

use itertools::Itertools;

use super::sheet::Column;
use super::view::{Pieces, Viewable};
use super::window::{follow_columns, follow_line};
use super::{Align, Cell, More, Piece, Scroll, Sheet, Size, SizeHint, Viewport, digits};

const MARGIN_GAP: usize = 2;
const LEAST_COLUMNS: usize = 10;
/// Where its numbers are too wide for every column, a ruler shows the multiples of this.
const RULER_TICK: usize = 5;
/// With this many lines, and enough of them to spare, the rows are double-spaced.
const AIRY_HEIGHT: usize = 20;
/// A long, low grid offers to be wrapped into up to this many bands.
const MOST_BANDS: usize = 5;
const WIDEST_UNWRAPPED: usize = 76;

pub struct Row<'a> {
    lead: Vec<Cell>,
    cell: Box<dyn Fn(usize) -> Cell + 'a>,
    trail: Cell,
}

impl<'a> Row<'a> {
    pub fn new(lead: impl Into<Vec<Cell>>, cell: impl Fn(usize) -> Cell + 'a) -> Self {
        Self {
            lead: lead.into(),
            cell: Box::new(cell),
            trail: Cell::default(),
        }
    }

    /// A row whose left margin is one label.
    pub fn labelled(label: impl std::fmt::Display, cell: impl Fn(usize) -> Cell + 'a) -> Self {
        Self::new([Cell::label(label)], cell)
    }

    pub fn trail(self, trail: Cell) -> Self {
        Self { trail, ..self }
    }
}

type RowsIn<'a> = Box<dyn Fn(Range<usize>) -> Vec<usize> + 'a>;

pub struct Grid<'a> {
    columns: usize,
    cell_width: usize,
    lead_widths: Vec<usize>,
    trail_width: usize,
    /// Its left margin, and the number of the first column.
    ruler: Option<(Vec<Cell>, usize)>,
    head: Vec<Row<'a>>,

    body: Box<dyn Fn(usize) -> Row<'a> + 'a>,
    foot: Vec<Row<'a>>,
    rows: usize,
    final_rows: usize,
    rows_in: Option<RowsIn<'a>>,
    focus_row: usize,
    focus_columns: Range<usize>,
}

impl<'a> Grid<'a> {
    pub fn new(columns: usize, cell_width: usize) -> Self {
        Self {
            columns,
            cell_width,
            lead_widths: Vec::new(),
            trail_width: 0,
            ruler: None,
            head: Vec::new(),

            body: Box::new(|_| Row::new([], |_| Cell::default())),
            foot: Vec::new(),
            rows: 0,
            final_rows: 0,
            rows_in: None,
            focus_row: 0,
            focus_columns: 0..0,
        }
    }

    /// Numbers the columns from `first`, above the head.
    pub fn ruler(self, label: &str, first: usize) -> Self {
        self.ruler_after(vec![Cell::label(label)], first)
    }

    /// The same, where the left margin has several columns.
    pub fn ruler_after(mut self, lead: Vec<Cell>, first: usize) -> Self {
        self.widen_lead(&Vec::from_iter(lead.iter().map(Cell::width)));
        Self {
            ruler: Some((lead, first)),
            ..self
        }
    }

    /// Adds a row that is pinned at the top.
    pub fn head(mut self, row: Row<'a>) -> Self {
        self.make_room_for(&row);
        self.head.push(row);
        self
    }

    /// Adds a row that is pinned at the bottom.
    pub fn foot(mut self, row: Row<'a>) -> Self {
        self.make_room_for(&row);
        self.foot.push(row);
        self
    }

    /// The rows that scroll: `rows` of them so far, and `final_rows` at the end of the phase.
    pub fn body(self, rows: usize, final_rows: usize, row: impl Fn(usize) -> Row<'a> + 'a) -> Self {
        Self {
            rows,
            final_rows,
            body: Box::new(row),
            focus_row: rows.saturating_sub(1),
            ..self
        }
    }

    /// The widths that the margins of the body's rows need.
    pub fn margins(mut self, lead: &[usize], trail: usize) -> Self {
        self.widen_lead(lead);
        self.trail_width = self.trail_width.max(trail);
        self
    }

    /// Says which of the body's rows have something in some columns, so that a printed band holds
    /// only those.
    pub fn rows_in(self, rows_in: impl Fn(Range<usize>) -> Vec<usize> + 'a) -> Self {
        Self {
            rows_in: Some(Box::new(rows_in)),
            ..self
        }
    }

    pub fn cells_at_least(self, width: usize) -> Self {
        Self {
            cell_width: self.cell_width.max(width),
            ..self
        }
    }

    pub fn focus_row(self, focus_row: usize) -> Self {
        Self { focus_row, ..self }
    }

    /// The columns to keep in sight; the last of them matters most.
    pub fn focus_columns(self, focus_columns: Range<usize>) -> Self {
        Self {
            focus_columns,
            ..self
        }
    }

    pub fn focus_column(self, column: usize) -> Self {
        self.focus_columns(column..column + 1)
    }

    fn make_room_for(&mut self, row: &Row<'_>) {
        self.widen_lead(&row.lead.iter().map(Cell::width).collect::<Vec<_>>());
        self.trail_width = self.trail_width.max(row.trail.width());
    }

    fn widen_lead(&mut self, widths: &[usize]) {
        self.lead_widths
            .resize(self.lead_widths.len().max(widths.len()), 0);
        for (width, &needed) in self.lead_widths.iter_mut().zip(widths) {
            *width = needed.max(*width);
        }
    }

    fn margins_width(&self) -> usize {
        let gaps = self.lead_widths.len().saturating_sub(1) + usize::from(self.trail_width > 0);
        self.lead_widths.iter().sum::<usize>() + self.trail_width + gaps * MARGIN_GAP
    }

    fn pinned_rows(&self) -> usize {
        usize::from(self.ruler.is_some()) + self.head.len() + self.foot.len()
    }

    fn band_height(&self) -> usize {
        self.pinned_rows() + self.final_rows
    }

    /// The columns wrapped like text, into at most `bands` bands round the focus.
    fn in_bands(&self, bands: usize, width: usize, scroll: &mut Scroll) -> Viewport {
        let all_bands = self.columns.div_ceil(self.columns_within(width));
        let abreast = self.columns.div_ceil(all_bands);
        scroll.down = scroll
            .down
            .saturating_add(std::mem::take(&mut scroll.right));
        let seen = follow_line(
            self.focus_columns.end.saturating_sub(1) / abreast,
            all_bands,
            bands,
            &mut scroll.down,
        );
        let mut size = Size {
            width: 0,
            height: seen.len() * (self.band_height() + 1) - 1,
        };
        let mut pieces = Vec::new();
        for band in seen.clone() {
            let columns = band * abreast..self.columns.min((band + 1) * abreast);
            let body = (0..self.final_rows).map(|row| (row < self.rows).then_some(row));
            let sheet = self.sheet(columns, body, self.pitch(width));
            size.width = size.width.max(sheet.width());
            pieces.push(Piece::Sheet(Sheet {
                ruled: false,
                apart: band > seen.start,
                ..sheet
            }));
        }
        Viewport {
            pieces,
            size,
            more: More::rows(&seen, all_bands),
        }
    }

    fn rules(&self) -> usize {
        if self.final_rows == 0 {
            0
        } else {
            1 + usize::from(!self.foot.is_empty())
        }
    }

    fn usual_pitch(&self) -> usize {
        self.cell_width.max(2) + 1
    }

    /// The distance between columns: wider if there is plenty of room, narrower if that makes all
    /// of them fit.
    fn pitch(&self, width: usize) -> usize {
        let room = width.saturating_sub(self.margins_width());
        let usual = self.usual_pitch();
        match room / self.columns.max(1) {
            most if most > usual + 1 => (most - 1).min(usual + 1 + usize::from(width > 120)),
            most if most < usual && most > self.cell_width => most,
            _ => usual,
        }
    }

    fn columns_within(&self, width: usize) -> usize {
        (width.saturating_sub(self.margins_width()) / self.pitch(width)).max(1)
    }

    /// `body` gives the rows to show, with `None` for an empty line.
    fn sheet(
        &self,
        columns: Range<usize>,
        body: impl Iterator<Item = Option<usize>>,
        pitch: usize,
    ) -> Sheet {
        let cells = |row: &Row<'_>| {
            let mut cells = row.lead.clone();
            cells.resize(self.lead_widths.len(), Cell::default());
            cells.extend(columns.clone().map(&row.cell));
            if self.trail_width > 0 {
                cells.push(row.trail.clone());
            }
            cells
        };
        let ruler = self.ruler_row(&columns, pitch);
        let mut rows: Vec<_> = ruler.iter().chain(&self.head).map(cells).collect();
        let head = rows.len();
        for row in body {
            rows.push(match row {
                Some(row) => cells(&(self.body)(row)),
                None => Vec::new(),
            });
        }
        rows.extend(self.foot.iter().map(cells));

        let mut sheet = Sheet {
            columns: self.layout(columns.len(), pitch),
            rows,
            foot: self.foot.len(),
            ..Sheet::default()
        };
        if self.final_rows == 0 {
            // Without a body, the pinned rows are the grid's contents.
            sheet.head = usize::from(ruler.is_some());
        } else {
            sheet.head = head;

            sheet.ruled = true;
        }
        sheet
    }

    /// The left margins, some of the grid's own columns, and the right margin.
    fn layout(&self, columns: usize, pitch: usize) -> Vec<Column> {
        let mut layout = Vec::new();
        for &width in &self.lead_widths {
            let gap = if layout.is_empty() { 0 } else { MARGIN_GAP };
            layout.push(Column::new(gap, width, Align::Right));
        }
        let own = Column {
            spills: true,
            ..Column::new(1, pitch - 1, Align::Right)
        };
        layout.resize(layout.len() + columns, own);
        if self.trail_width > 0 {
            layout.push(Column::new(MARGIN_GAP, self.trail_width, Align::Right));
        }
        layout
    }

    fn ruler_row(&self, columns: &Range<usize>, pitch: usize) -> Option<Row<'a>> {
        let (lead, first) = self.ruler.clone()?;
        let start = columns.start;
        let crowded = digits((first + columns.end).saturating_sub(1)) >= pitch;
        Some(Row::new(lead, move |column| {
            let number = first + column;
            let fits = digits(number) < (column - start + 1) * pitch;
            let is_shown = !crowded || fits && (number.is_multiple_of(RULER_TICK) || column == 0);
            if is_shown {
                Cell::label(number)
            } else {
                Cell::default()
            }
        }))
    }
}

impl Viewable for Grid<'_> {
    fn size_hint(&self) -> SizeHint {
        let width = |columns: usize, pitch: usize| self.margins_width() + columns * pitch;
        let in_bands = |bands: usize| Size {
            width: width(self.columns.div_ceil(bands), self.usual_pitch()),
            height: bands * (self.band_height() + 1) - 1,
        };
        let tight = Size {
            width: width(self.columns, self.cell_width + 1),
            height: self.band_height(),
        };
        let ruled = Size {
            height: self.band_height() + self.rules(),
            ..in_bands(1)
        };
        let mut shapes = vec![ruled, in_bands(1), tight];
        if in_bands(1).width > WIDEST_UNWRAPPED {
            shapes.extend((2..=MOST_BANDS).map(in_bands));
        }
        let least = Size {
            width: width(self.columns.min(LEAST_COLUMNS), self.usual_pitch()),
            height: self.pinned_rows() + self.final_rows.min(2),
        };
        SizeHint::new(shapes, least)
    }

    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        let bands = (room.height + 1) / (self.band_height() + 1);
        if bands > 1 && self.columns_within(room.width) < self.columns {
            return self.in_bands(bands, room.width, scroll);
        }
        let columns = follow_columns(
            &self.focus_columns,
            self.columns,
            self.columns_within(room.width),
            &mut scroll.right,
        );
        let lines = room.height.saturating_sub(self.pinned_rows());
        let ruled =
            self.final_rows + self.rules() <= lines || (lines > 12 && self.final_rows > lines);
        let lines = (lines - if ruled { self.rules() } else { 0 }).min(self.final_rows);
        let rows = follow_line(self.focus_row, self.rows, lines, &mut scroll.down);

        let more = More::rows(&rows, self.rows).and_columns(&columns, self.columns);
        let body = rows.map(Some).chain(std::iter::repeat(None)).take(lines);
        let is_airy =
            room.height >= AIRY_HEIGHT.max(2 * lines + self.pinned_rows() + self.rules() + 2);
        let body: Vec<Option<usize>> = if is_airy {
            Itertools::intersperse(body, None).collect()
        } else {
            body.collect()
        };
        let mut sheet = self.sheet(columns, body.into_iter(), self.pitch(room.width));
        sheet.ruled &= ruled;
        Viewport {
            size: Size {
                width: sheet.width(),
                height: sheet.height(),
            },
            pieces: vec![Piece::Sheet(sheet)],
            more,
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let band = self.columns_within(width);
        let pitch = self.pitch(width).min(self.usual_pitch());
        Box::new((0..self.columns.max(1)).step_by(band).map(move |start| {
            let columns = start..self.columns.min(start + band);
            let rows = match &self.rows_in {
                Some(rows_in) if band < self.columns => rows_in(columns.clone()),
                _ => (0..self.rows).collect(),
            };
            let mut sheet = self.sheet(columns, rows.into_iter().map(Some), pitch);
            // A foot that has nothing to say at this step is not printed.
            let is_blank =
                |row: &mut Vec<Cell>| row[self.lead_widths.len()..].iter().all(Cell::is_empty);
            while sheet.foot > 0 && sheet.rows.pop_if(is_blank).is_some() {
                sheet.foot -= 1;
            }
            Piece::Sheet(Sheet {
                apart: start > 0,
                ..sheet
            })
        }))
    }
}

//! A grid: many equal columns, one for each position of a text or cell of an array, between pinned margins.

use std::ops::Range;

use super::sheet::Column;
use super::view::{Pieces, Viewable};
use super::window::{follow_columns, follow_line};
use super::{Align, Cell, Cutting, More, Piece, Scroll, Sheet, Size, Want, digits};

const MARGIN_GAP: usize = 2;
/// Where its numbers are too wide for every column, a ruler shows the multiples of this.
const RULER_TICK: usize = 5;
/// With this many lines, and enough of them to spare, the rows are double-spaced.
const AIRY_HEIGHT: usize = 20;

pub struct Row<'a> {
    lead: Vec<Cell>,
    cell: Box<dyn Fn(usize) -> Cell + 'a>,
    trail: Cell,
}

impl<'a> Row<'a> {
    pub fn new(lead: impl Into<Vec<Cell>>, cell: impl Fn(usize) -> Cell + 'a) -> Self {
        Self { lead: lead.into(), cell: Box::new(cell), trail: Cell::default() }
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
    ruler: Option<(String, usize)>,
    head: Vec<Row<'a>>,
    derived: usize,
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
            derived: 0,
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
    pub fn ruler(mut self, label: &str, first: usize) -> Self {
        self.widen_lead(&[Cell::new(label).width()]);
        Self { ruler: Some((label.to_owned(), first)), ..self }
    }

    /// Adds a row that is pinned at the top.
    pub fn head(mut self, row: Row<'a>) -> Self {
        self.make_room_for(&row);
        self.head.push(row);
        self
    }

    /// Adds a last row to the head that is worked out, and so is left blank on a worksheet.
    pub fn derived_head(self, row: Row<'a>) -> Self {
        Self { derived: self.derived + 1, ..self }.head(row)
    }

    /// Adds a row that is pinned at the bottom.
    pub fn foot(mut self, row: Row<'a>) -> Self {
        self.make_room_for(&row);
        self.foot.push(row);
        self
    }

    /// The rows that scroll: `rows` of them so far, and `final_rows` at the end of the phase.
    pub fn body(self, rows: usize, final_rows: usize, row: impl Fn(usize) -> Row<'a> + 'a) -> Self {
        Self { rows, final_rows, body: Box::new(row), focus_row: rows.saturating_sub(1), ..self }
    }

    /// The widths that the margins of the body's rows need.
    pub fn margins(mut self, lead: &[usize], trail: usize) -> Self {
        self.widen_lead(lead);
        self.trail_width = self.trail_width.max(trail);
        self
    }

    /// Says which of the body's rows have something in some columns, so that a printed band holds only those.
    pub fn rows_in(self, rows_in: impl Fn(Range<usize>) -> Vec<usize> + 'a) -> Self {
        Self { rows_in: Some(Box::new(rows_in)), ..self }
    }

    pub fn cells_at_least(self, width: usize) -> Self {
        Self { cell_width: self.cell_width.max(width), ..self }
    }

    pub fn focus_row(self, focus_row: usize) -> Self {
        Self { focus_row, ..self }
    }

    /// The columns to keep in sight; the last of them matters most.
    pub fn focus_columns(self, focus_columns: Range<usize>) -> Self {
        Self { focus_columns, ..self }
    }

    pub fn focus_column(self, column: usize) -> Self {
        self.focus_columns(column..column + 1)
    }

    fn make_room_for(&mut self, row: &Row<'_>) {
        self.widen_lead(&row.lead.iter().map(Cell::width).collect::<Vec<_>>());
        self.trail_width = self.trail_width.max(row.trail.width());
    }

    fn widen_lead(&mut self, widths: &[usize]) {
        self.lead_widths.resize(self.lead_widths.len().max(widths.len()), 0);
        self.lead_widths.iter_mut().zip(widths).for_each(|(width, &wider)| *width = wider.max(*width));
    }

    fn margins_width(&self) -> usize {
        let lead = self.lead_widths.iter().map(|width| width + MARGIN_GAP).sum::<usize>().saturating_sub(MARGIN_GAP);
        lead + if self.trail_width > 0 { self.trail_width + MARGIN_GAP } else { 0 }
    }

    fn pinned_rows(&self) -> usize {
        usize::from(self.ruler.is_some()) + self.head.len() + self.foot.len()
    }

    fn rules(&self) -> usize {
        if self.final_rows == 0 { 0 } else { 1 + usize::from(!self.foot.is_empty()) }
    }

    fn usual_pitch(&self) -> usize {
        self.cell_width.max(2) + 1
    }

    /// The distance between columns: wider if there is plenty of room, narrower if that makes all of them fit.
    fn pitch(&self, width: usize) -> usize {
        let (room, usual) = (width.saturating_sub(self.margins_width()), self.usual_pitch());
        match room / self.columns.max(1) {
            most if most > usual + 1 => (most - 1).min(usual + 1 + usize::from(width > 120)),
            most if most < usual && most > self.cell_width => most,
            _ => usual,
        }
    }

    fn columns_within(&self, width: usize) -> usize {
        (width.saturating_sub(self.margins_width()) / self.pitch(width)).max(1)
    }

    fn sheet(&self, columns: Range<usize>, body: impl Iterator<Item = Option<usize>>, pitch: usize) -> Sheet {
        let cells = |row: &Row<'_>| {
            let mut cells = row.lead.clone();
            cells.resize(self.lead_widths.len(), Cell::default());
            cells.extend(columns.clone().map(&row.cell));
            cells.extend((self.trail_width > 0).then(|| row.trail.clone()));
            cells
        };
        let mut rows: Vec<_> = self.ruler_row(&columns, pitch).iter().chain(&self.head).map(cells).collect();
        let head = rows.len();
        rows.extend(body.map(|row| row.map_or_else(Vec::new, |row| cells(&(self.body)(row)))));
        rows.extend(self.foot.iter().map(cells));

        let margin = |(index, &width)| Column::new(if index == 0 { 0 } else { MARGIN_GAP }, width, Align::Right);
        let mut layout: Vec<_> = self.lead_widths.iter().enumerate().map(margin).collect();
        layout.extend(columns.map(|_| Column { spills: true, ..Column::new(1, pitch - 1, Align::Right) }));
        layout.extend((self.trail_width > 0).then(|| Column::new(MARGIN_GAP, self.trail_width, Align::Right)));
        let sheet = Sheet { columns: layout, rows, foot: self.foot.len(), ..Sheet::default() };
        match self.final_rows {
            0 => Sheet { head: usize::from(self.ruler.is_some()), ..sheet },
            _ => Sheet { head, derived: self.derived, ruled: true, ..sheet },
        }
    }

    fn ruler_row(&self, columns: &Range<usize>, pitch: usize) -> Option<Row<'a>> {
        let (label, first) = self.ruler.clone()?;
        let (start, crowded) = (columns.start, digits((first + columns.end).saturating_sub(1)) >= pitch);
        Some(Row::labelled(label, move |column| {
            let number = first + column;
            let fits = digits(number) < (column - start + 1) * pitch;
            let is_shown = !crowded || fits && (number.is_multiple_of(RULER_TICK) || column == 0);
            if is_shown { Cell::label(number) } else { Cell::default() }
        }))
    }
}

impl Viewable for Grid<'_> {
    fn want(&self) -> Want {
        let width = |columns: usize| self.margins_width() + columns * self.usual_pitch();
        let height = |rows: usize| self.pinned_rows() + rows;
        let least = Size { width: width(self.columns.min(4)), height: height(self.final_rows.min(2)) };
        Want::fixed(Size { width: width(self.columns), height: height(self.final_rows) }, least)
    }

    fn cut(&self, room: Size, scroll: &mut Scroll) -> Cutting {
        let columns =
            follow_columns(&self.focus_columns, self.columns, self.columns_within(room.width), &mut scroll.right);
        let lines = room.height.saturating_sub(self.pinned_rows());
        let ruled = self.final_rows + self.rules() <= lines || lines > 12;
        let lines = (lines - if ruled { self.rules() } else { 0 }).min(self.final_rows);
        let rows = follow_line(self.focus_row, self.rows, lines, &mut scroll.down);

        let more = More::rows(&rows, self.rows).and_columns(&columns, self.columns);
        let body = rows.map(Some).chain(std::iter::repeat(None)).take(lines);
        let is_airy = room.height >= AIRY_HEIGHT.max(2 * lines + self.pinned_rows() + self.rules() + 2);
        let body = body.flat_map(|row| [None, row].into_iter().skip(usize::from(!is_airy))).skip(usize::from(is_airy));
        let mut sheet = self.sheet(columns, body, self.pitch(room.width));
        sheet.ruled &= ruled;
        Cutting { size: Size { width: sheet.width(), height: sheet.height() }, pieces: vec![Piece::Sheet(sheet)], more }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let (band, pitch) = (self.columns_within(width), self.pitch(width).min(self.usual_pitch()));
        Box::new((0..self.columns.max(1)).step_by(band).map(move |start| {
            let columns = start..self.columns.min(start + band);
            let rows = match &self.rows_in {
                Some(rows_in) if band < self.columns => rows_in(columns.clone()),
                _ => (0..self.rows).collect(),
            };
            Piece::Sheet(Sheet { apart: start > 0, ..self.sheet(columns, rows.into_iter().map(Some), pitch) })
        }))
    }
}

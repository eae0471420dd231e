//! Rows and columns of cells: what grids, tables and strips come down to.

use super::{Cell, Role};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Align {
    Left,
    Centre,
    #[default]
    Right,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Column {
    /// Free columns before this one. Marks such as `[2]` and `A=` stand in the gaps.
    pub gap: usize,
    pub width: usize,
    pub align: Align,
    /// Whether a wider cell may reach into the empty cells on its left, as a ruler's numbers do.
    pub spills: bool,
}

impl Column {
    pub fn new(gap: usize, width: usize, align: Align) -> Self {
        Self { gap, width, align, spills: false }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Sheet {
    pub columns: Vec<Column>,
    /// A row may end early.
    pub rows: Vec<Vec<Cell>>,
    /// How many rows are the head, and how many the foot.
    pub head: usize,
    pub foot: usize,
    /// How many of the head's last rows are worked out, and not given.
    pub derived: usize,
    /// Whether lines set the head and the foot off.
    pub ruled: bool,
    /// Whether an empty line parts this sheet from the piece before it.
    pub apart: bool,
    /// Whether its body is left for a student to fill in.
    pub is_blank: bool,
}

impl Sheet {
    pub fn width(&self) -> usize {
        self.columns.iter().map(|column| column.gap + column.width).sum()
    }

    pub fn height(&self) -> usize {
        self.rows.len() + (0..self.rows.len() + 1).filter(|&row| self.has_rule_before(row)).count()
    }

    /// The rows, each with a cell for every column.
    pub fn full_rows(&self) -> impl Iterator<Item = Vec<Cell>> {
        self.rows
            .iter()
            .map(|row| row.iter().cloned().chain(std::iter::repeat(Cell::default())).take(self.columns.len()).collect())
    }

    /// The same sheet with nothing but its head and the labels that lead its rows. A table gets spare rows and loses
    /// its rows' numbers, or it would tell how many there are.
    pub fn blanked(mut self) -> Self {
        for row in &mut self.rows[self.head - self.derived..] {
            row.truncate(row.iter().take_while(|cell| cell.is_empty()).count().min(2) + 1);
            row.iter_mut().filter(|cell| cell.ink.role != Role::Label).for_each(|cell| *cell = Cell::default());
        }
        if self.ruled {
            let body = self.head..self.rows.len() - self.foot;
            let is_numbered = |row: &&mut Vec<Cell>| row.first().is_some_and(|cell| cell.text.parse::<usize>().is_ok());
            self.rows[body.clone()].iter_mut().filter(is_numbered).for_each(Vec::clear);
            let spare = (body.len() + 1).next_multiple_of(3) - body.len();
            self.rows.splice(body.end..body.end, vec![Vec::new(); spare]);
        }
        Self { is_blank: true, ..self }
    }

    pub fn has_rule_before(&self, row: usize) -> bool {
        self.ruled && (self.head > 0 && row == self.head || self.foot > 0 && row + self.foot == self.rows.len())
    }
}

//! Rows and columns of cells: what grids, tables and strips come down to.

use super::Cell;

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
        Self {
            gap,
            width,
            align,
            spills: false,
        }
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

    /// Whether lines set the head and the foot off.
    pub ruled: bool,
    /// Whether an empty line parts this sheet from the piece before it.
    pub apart: bool,
    /// Whether its body is left for a student to fill in.
    pub is_blank: bool,
}

impl Sheet {
    /// Rows of equal length, each led by its label. The first is the head.
    pub fn of_labelled_rows(rows: Vec<Vec<Cell>>) -> Self {
        let width_of = |column: usize| {
            rows.iter()
                .map(|row| row[column].width())
                .fold(0, usize::max)
        };
        let mut columns = vec![Column::new(0, width_of(0), Align::Left)];
        columns.extend(
            (1..rows[0].len()).map(|column| Column::new(1, width_of(column).max(2), Align::Right)),
        );
        Self {
            columns,
            rows,
            head: 1,
            ..Self::default()
        }
    }

    pub fn width(&self) -> usize {
        self.columns
            .iter()
            .map(|column| column.gap + column.width)
            .sum()
    }

    pub fn height(&self) -> usize {
        self.rows.len()
            + (0..self.rows.len() + 1)
                .filter(|&row| self.has_rule_before(row))
                .count()
    }

    /// The rows, each with a cell for every column.
    pub fn full_rows(&self) -> impl Iterator<Item = Vec<Cell>> {
        self.rows.iter().map(|row| {
            let mut row = row.clone();
            row.resize(self.columns.len(), Cell::default());
            row
        })
    }

    /// The same sheet with a line in each empty cell of its body, for formats that draw no boxes.
    pub fn underscored(&self) -> Self {
        let mut sheet = self.clone();
        for row in &mut sheet.rows[self.head..] {
            for (cell, column) in row
                .iter_mut()
                .zip(&self.columns)
                .filter(|(cell, _)| cell.is_empty())
            {
                *cell = Cell::new("_".repeat(column.width));
            }
        }
        sheet
    }

    pub fn has_rule_before(&self, row: usize) -> bool {
        let follows_head = self.head > 0 && row == self.head;
        let starts_foot = self.foot > 0 && row + self.foot == self.rows.len();
        self.ruled && (follows_head || starts_foot)
    }
}

//! Dynamic programming in two dimensions.
//!
//! Each cell of a table holds the best answer to a smaller problem, and is made from cells above it
//! or on its left. The last cell answers the whole problem, and a walk back from there finds the
//! choices that led to it.

pub mod edit_distance;
pub mod knapsack;
pub mod lcs;

use std::ops::{Index, IndexMut};

use crate::trace::{Sink, Traced};

/// One step of filling a table, or of reading it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// Row 0 and column 0 were written.
    TableBegun,
    /// The cell in this `row` and `column` was written.
    #[non_exhaustive]
    Wrote { row: u32, column: u32 },
    /// The walk back starts, at the last cell.
    WalkBegun,
    /// The walk moved to the cell in this `row` and `column`.
    #[non_exhaustive]
    Walked { row: u32, column: u32 },
    /// The walk is over.
    Finished,
    /// Greedy starts to pack the knapsack.
    GreedyBegun,
    /// Greedy came to an `item`, counted from 0, which is `taken` if it still fits.
    #[non_exhaustive]
    Considered { item: u32, taken: bool },
    /// Greedy has seen every item.
    GreedyFinished,
}

/// A cell's place in a table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Position {
    pub row: usize,
    pub column: usize,
}

pub(crate) const fn at(row: usize, column: usize) -> Position {
    Position { row, column }
}

/// A table of numbers, with its row 0 and column 0.
#[derive(Clone, Debug)]
pub(crate) struct Table {
    pub rows: usize,
    pub columns: usize,
    cells: Vec<u64>,
}

impl Table {
    fn of_zeros(last: Position) -> Self {
        let rows = last.row + 1;
        let columns = last.column + 1;
        Self {
            rows,
            columns,
            cells: vec![0; rows * columns],
        }
    }

    pub fn last(&self) -> Position {
        at(self.rows - 1, self.columns - 1)
    }

    #[inline]
    fn write(&mut self, cell: Position, value: u64, trace: &mut impl Sink<Event>) -> Traced<()> {
        self[cell] = value;
        trace.emit(Event::Wrote {
            row: cell.row as u32,
            column: cell.column as u32,
        })
    }

    /// Walks from the last cell for as long as `came_from` gives one to go to.
    fn walk_back(
        self,
        came_from: impl Fn(&Self, Position) -> Option<Position>,
        trace: &mut impl Sink<Event>,
    ) -> Traced<Solution> {
        let mut moves = Vec::new();
        let mut from = self.last();
        trace.emit(Event::WalkBegun)?;
        while let Some(to) = came_from(&self, from) {
            moves.push(Move { from, to });
            trace.emit(Event::Walked {
                row: to.row as u32,
                column: to.column as u32,
            })?;
            from = to;
        }
        trace.emit(Event::Finished)?;
        Ok(Solution { table: self, moves })
    }
}

impl Index<Position> for Table {
    type Output = u64;

    #[inline]
    fn index(&self, cell: Position) -> &u64 {
        &self.cells[cell.row * self.columns + cell.column]
    }
}

impl IndexMut<Position> for Table {
    #[inline]
    fn index_mut(&mut self, cell: Position) -> &mut u64 {
        &mut self.cells[cell.row * self.columns + cell.column]
    }
}

/// The way from a cell to one that it can be made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Move {
    pub from: Position,
    pub to: Position,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    /// One row up, and to the left.
    Diagonal,
    Up,
    Left,
}

impl Move {
    pub fn direction(self) -> Direction {
        if self.to.row == self.from.row {
            Direction::Left
        } else if self.to.column == self.from.column {
            Direction::Up
        } else {
            Direction::Diagonal
        }
    }
}

/// A full table, and the walk back through it.
#[derive(Clone, Debug)]
pub struct Solution {
    pub(crate) table: Table,
    pub(crate) moves: Vec<Move>,
}

impl Solution {
    /// The last cell, which answers the whole problem.
    pub fn optimum(&self) -> u64 {
        self.table[self.table.last()]
    }

    /// The table, from row 0 on.
    pub fn rows(&self) -> impl Iterator<Item = &[u64]> {
        self.table.cells.chunks(self.table.columns)
    }

    /// The rows that the walk leaves diagonally, counted from 0 for row 1, in rising order.
    fn chosen_rows(&self) -> impl Iterator<Item = usize> {
        let moves = self.moves.iter().rev();
        moves
            .filter(|step| step.direction() == Direction::Diagonal)
            .map(|step| step.to.row)
    }
}

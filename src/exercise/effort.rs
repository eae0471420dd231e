//! How much work an exercise is.

/// The variants of an exam have about the same.
#[derive(Clone, Copy)]
pub struct Effort {
    /// In the lesson's own unit: comparisons, merges, rotations.
    pub units: usize,
    /// Whether it has something instructive that the generator gives only sometimes.
    pub has_twist: bool,
    pub room: Room,
}

/// What a sheet leaves free for the working.
#[derive(Clone, Copy)]
pub enum Room {
    /// Empty rows under the table that is given.
    Rows(usize),
    Lines(usize),
}

/// With its statement, an exercise is still to fit a page.
const MOST_LINES: usize = 32;
const MOST_ROWS: usize = 14;

impl Effort {
    pub fn new(units: usize, lines: usize) -> Self {
        Self {
            units,
            has_twist: false,
            room: Room::Lines(lines.min(MOST_LINES)),
        }
    }

    /// There are some rows to spare, so that their number tells nothing.
    pub fn in_rows(units: usize, rows: usize) -> Self {
        Self {
            units,
            has_twist: false,
            room: Room::Rows(rows.next_multiple_of(3).min(MOST_ROWS)),
        }
    }
}

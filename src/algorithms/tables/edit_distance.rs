//! The edit distance: the fewest letters to insert, delete or replace, to turn one string into
//! another.
//!
//! The cell in row `i` and column `j` holds the distance from the first `i` letters of `x` to the
//! first `j` of `y`. For strings of `m` and `n` letters, that takes Θ(mn) time and memory.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::tables::edit_distance;
//!
//! let x = Symbol::from_chars("kitten");
//! let y = Symbol::from_chars("sitting");
//!
//! assert_eq!(edit_distance::solve(&x, &y, &mut Vec::new())?.optimum(), 3);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use super::{Event, Position, Solution, Table, at};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// Fills the table, and walks back. The walk prefers the diagonal, then up, and then left.
pub fn solve(x: &[Symbol], y: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Solution> {
    let cost_of_pairing = |i: usize, j: usize| u64::from(x[i - 1] != y[j - 1]);

    let mut table = Table::of_zeros(at(x.len(), y.len()));
    for i in 1..table.rows {
        table[at(i, 0)] = i as u64;
    }
    for j in 1..table.columns {
        table[at(0, j)] = j as u64;
    }
    trace.emit(Event::TableBegun)?;

    for i in 1..table.rows {
        for j in 1..table.columns {
            let paired = table[at(i - 1, j - 1)] + cost_of_pairing(i, j);
            let deleted = table[at(i - 1, j)] + 1;
            let inserted = table[at(i, j - 1)] + 1;
            table.write(at(i, j), paired.min(deleted).min(inserted), trace)?;
        }
    }

    let came_from = |table: &Table, Position { row: i, column: j }: Position| {
        let distance = table[at(i, j)];
        if i > 0 && j > 0 && distance == table[at(i - 1, j - 1)] + cost_of_pairing(i, j) {
            Some(at(i - 1, j - 1))
        } else if i > 0 && distance == table[at(i - 1, j)] + 1 {
            Some(at(i - 1, j))
        } else if j > 0 {
            Some(at(i, j - 1))
        } else {
            None
        }
    };
    table.walk_back(came_from, trace)
}

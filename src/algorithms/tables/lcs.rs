//! The longest common subsequence: the longest string that is left of both of two strings when
//! letters are struck out.
//!
//! The cell in row `i` and column `j` holds its length for the first `i` letters of `x` and the
//! first `j` of `y`. For strings of `m` and `n` letters, that takes Θ(mn) time and memory.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::tables::lcs;
//!
//! let x = Symbol::from_chars("ABCBDAB");
//! let y = Symbol::from_chars("BDCABA");
//! let solution = lcs::solve(&x, &y, &mut Vec::new())?;
//!
//! assert_eq!(solution.optimum(), 4);
//! assert_eq!(lcs::subsequence(&x, &solution), Symbol::from_chars("BCBA"));
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use super::{Event, Position, Solution, Table, at};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// Fills the table, and walks back. On a tie the walk goes up.
pub fn solve(x: &[Symbol], y: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Solution> {
    let mut table = Table::of_zeros(at(x.len(), y.len()));
    trace.emit(Event::TableBegun)?;
    for i in 1..table.rows {
        for j in 1..table.columns {
            let length = if x[i - 1] == y[j - 1] {
                table[at(i - 1, j - 1)] + 1
            } else {
                table[at(i - 1, j)].max(table[at(i, j - 1)])
            };
            table.write(at(i, j), length, trace)?;
        }
    }

    let came_from = |table: &Table, Position { row: i, column: j }: Position| {
        if i == 0 || j == 0 {
            None
        } else if x[i - 1] == y[j - 1] {
            Some(at(i - 1, j - 1))
        } else if table[at(i - 1, j)] >= table[at(i, j - 1)] {
            Some(at(i - 1, j))
        } else {
            Some(at(i, j - 1))
        }
    };
    table.walk_back(came_from, trace)
}

/// The subsequence that the walk has found. `x` is the string that was given to [`solve`].
pub fn subsequence(x: &[Symbol], solution: &Solution) -> Vec<Symbol> {
    solution.chosen_rows().map(|row| x[row]).collect()
}

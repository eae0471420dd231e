//! The 0/1 knapsack: the most valuable choice of items whose weights stay within a capacity.
//!
//! The cell in row `i` and column `c` holds the greatest value that the first `i` items give within
//! the capacity `c`. For `n` items and a capacity `W`, that takes Θ(nW) time and memory.
//!
//! ```
//! use chalkstep::algorithms::tables::knapsack::{self, Item};
//!
//! let items = [Item::new(1, 2), Item::new(2, 3), Item::new(2, 3)];
//! let solution = knapsack::solve(&items, 4, &mut Vec::new())?;
//!
//! assert_eq!(solution.optimum(), 6);
//! assert_eq!(knapsack::taken(&solution), [1, 2]);
//! // Greedy starts with the first item, and leaves room unused.
//! assert_eq!(knapsack::greedy(&items, 4, &mut Vec::new())?, [0, 1]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use std::cmp::Ordering;

use itertools::Itertools;

use super::{Event, Position, Solution, Table, at};
use crate::trace::{Sink, Traced};

/// Something that is either taken whole, or left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Item {
    pub(crate) weight: usize,
    pub(crate) value: u64,
}

impl Item {
    /// # Panics
    /// If the weight is 0.
    pub fn new(weight: u32, value: u32) -> Self {
        assert!(weight > 0, "an item weighs something");
        Self {
            weight: weight as usize,
            value: value.into(),
        }
    }

    /// Compares value for weight, without dividing.
    fn compare_yield(self, other: Self) -> Ordering {
        (self.value * other.weight as u64).cmp(&(other.value * self.weight as u64))
    }
}

/// Fills the table, and walks back. On a tie the item is left out.
pub fn solve(items: &[Item], capacity: usize, trace: &mut impl Sink<Event>) -> Traced<Solution> {
    let mut table = Table::of_zeros(at(items.len(), capacity));
    trace.emit(Event::TableBegun)?;
    for i in 1..table.rows {
        let Item { weight, value } = items[i - 1];
        for c in 1..table.columns {
            let mut best = table[at(i - 1, c)];
            if weight <= c {
                best = best.max(table[at(i - 1, c - weight)] + value);
            }
            table.write(at(i, c), best, trace)?;
        }
    }

    let came_from = |table: &Table, Position { row: i, column: c }: Position| {
        if i == 0 {
            None
        } else if table[at(i, c)] == table[at(i - 1, c)] {
            Some(at(i - 1, c))
        } else {
            Some(at(i - 1, c - items[i - 1].weight))
        }
    };
    table.walk_back(came_from, trace)
}

/// The indexes of the items that the walk has taken, in rising order.
pub fn taken(solution: &Solution) -> Vec<usize> {
    solution.chosen_rows().collect()
}

/// The indexes of the items, with the most value for its weight first. Equals keep their order.
pub(crate) fn by_yield(items: &[Item]) -> Vec<usize> {
    (0..items.len())
        .sorted_by(|&a, &b| items[b].compare_yield(items[a]))
        .collect()
}

/// Takes each item that still fits, the most value for its weight first, and returns their indexes
/// in that order. It needs only Θ(n log n) time, but may miss the best choice.
pub fn greedy(items: &[Item], capacity: usize, trace: &mut impl Sink<Event>) -> Traced<Vec<usize>> {
    let mut packed = Vec::new();
    let mut room = capacity;
    trace.emit(Event::GreedyBegun)?;
    for item in by_yield(items) {
        let taken = items[item].weight <= room;
        if taken {
            room -= items[item].weight;
            packed.push(item);
        }
        trace.emit(Event::Considered {
            item: item as u32,
            taken,
        })?;
    }
    trace.emit(Event::GreedyFinished)?;
    Ok(packed)
}

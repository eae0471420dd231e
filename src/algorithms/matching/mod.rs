//! String matching: at which shifts does a pattern stand in a text?
//!
//! A shift `s` is valid when `text[s..s + m]` is the pattern. Every matcher finds all of them, overlapping ones
//! included. An empty pattern is found nowhere.

pub mod borders;
pub mod boyer_moore;
pub mod brute_force;
pub mod horspool;
pub mod kmp;
pub mod quicksearch;
pub mod rabin_karp;
pub mod shift_table;
pub mod window;

/// What a search found, and what it cost.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
pub struct Matches {
    shifts: Vec<usize>,
    comparisons: usize,
}

impl Matches {
    /// The valid shifts, in rising order.
    pub fn shifts(&self) -> &[usize] {
        &self.shifts
    }

    /// How often a symbol of the text was compared with one of the pattern.
    pub fn comparisons(&self) -> usize {
        self.comparisons
    }
}

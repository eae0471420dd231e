//! String matching: at which shifts does a pattern stand in a text?
//!
//! A shift `s` is valid when `text[s..s + m]` is the pattern. Every matcher finds all of them,
//! overlapping ones included. An empty pattern is found nowhere.

pub mod automaton;
pub mod borders;
pub mod boyer_moore;
pub mod brute_force;
pub mod horspool;
pub mod kmp;
pub(crate) mod last_occurrence;
pub mod quicksearch;
pub mod rabin_karp;
pub mod shift_table;
pub mod window;

/// How far a search goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Until {
    End,
    FirstMatch,
}

/// What a search found, and what it cost.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize)]
pub struct Matches {
    shifts: Vec<usize>,
    comparisons: usize,
}

impl Matches {
    /// Whether the search has found all that it was to find, before the end of the text.
    #[inline]
    pub(crate) fn are_enough(&self, until: Until) -> bool {
        until == Until::FirstMatch && !self.shifts.is_empty()
    }

    /// The valid shifts, in rising order.
    pub fn shifts(&self) -> &[usize] {
        &self.shifts
    }

    /// How often a symbol of the text was compared with one of the pattern.
    pub fn comparisons(&self) -> usize {
        self.comparisons
    }
}

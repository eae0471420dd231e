//! A matcher's run, cut down to its comparisons: a few bits for each, as five of them are kept at once.

use std::ops::Range;

use crate::algorithms::Symbol;
use crate::algorithms::matching::{Matches, boyer_moore, brute_force, horspool, kmp, quicksearch, shift_table, window};
use crate::lessons::matching::alignments::{Sighted, Sighting};
use crate::trace::{Sink, StepSet, Traced};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Matcher {
    BruteForce,
    Kmp,
    Quicksearch,
    Horspool,
    BoyerMoore,
}

impl Matcher {
    pub const ALL: [Self; 5] = [Self::BruteForce, Self::Kmp, Self::Quicksearch, Self::Horspool, Self::BoyerMoore];
    pub const COMMANDS: [&str; 5] = ["brute-force", "kmp", "quicksearch", "horspool", "boyer-moore"];

    pub fn search<S>(self, pattern: &[Symbol], text: &[Symbol], trace: &mut S) -> Traced<Matches>
    where
        S: Sink<window::Event> + Sink<kmp::Event> + Sink<shift_table::Event> + Sink<boyer_moore::Event>,
    {
        Ok(match self {
            Self::BruteForce => brute_force::search(pattern, text, trace)?,
            Self::Kmp => kmp::search(&kmp::Table::build(pattern, trace)?, text, trace)?,
            Self::Quicksearch => quicksearch::search(pattern, text, trace)?.1,
            Self::Horspool => horspool::search(pattern, text, trace)?.1,
            Self::BoyerMoore => boyer_moore::search(pattern, text, trace)?.1,
        })
    }
}

/// Where a lane stands after one of its comparisons.
#[derive(Clone, Default)]
pub struct Standing {
    pub shift: usize,
    /// The letters of the pattern that have been compared at this shift.
    pub compared: Range<usize>,
    /// The last of them to be compared, and whether it matched.
    pub last: Option<(usize, bool)>,
}

#[derive(Default)]
pub struct Lane {
    pub comparisons: usize,
    /// Every shift at which something was compared.
    pub shifts: StepSet,
    /// For each of those, the number of its first comparison, and the letter that it was made at.
    openings: StepSet,
    first_letters: Vec<u16>,
    mismatches: StepSet,
    goes_leftward: bool,
}

impl Lane {
    pub fn of(matcher: Matcher, pattern: &[Symbol], text: &[Symbol]) -> Self {
        let goes_leftward = matches!(matcher, Matcher::Horspool | Matcher::BoyerMoore);
        let mut lane = Self { goes_leftward, ..Self::default() };
        // Only a sink can stop a run, and this one never does.
        let _ = matcher.search(pattern, text, &mut lane);
        lane.first_letters.shrink_to_fit();
        lane
    }

    pub fn after(&self, round: usize) -> Standing {
        let round = round.min(self.comparisons);
        let Some(opening) = self.openings.latest(round) else { return Standing::default() };
        let row = self.openings.count_before(opening);
        let first = usize::from(self.first_letters[row]);
        let last = if self.goes_leftward { first - (round - opening) } else { first + (round - opening) };
        Standing {
            shift: self.shifts.nth(row).unwrap_or(0),
            compared: first.min(last)..first.max(last) + 1,
            last: Some((last, !self.mismatches.contains(round))),
        }
    }
}

impl<Event: Sighted> Sink<Event> for Lane {
    #[inline]
    fn emit(&mut self, event: Event) -> Traced<()> {
        let Some(Sighting::Compared { i, j, equal }) = event.sighting() else { return Ok(()) };
        self.comparisons += 1;
        if !self.shifts.contains(i - j) {
            self.shifts.push(i - j);
            self.openings.push(self.comparisons);
            self.first_letters.push(j as u16);
        }
        if !equal {
            self.mismatches.push(self.comparisons);
        }
        Ok(())
    }
}

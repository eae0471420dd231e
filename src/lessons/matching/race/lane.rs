//! A matcher's run, cut down to its comparisons: a few bits for each, as five of them are kept at
//! once.

use std::ops::Range;

use crate::algorithms::Symbol;
use crate::algorithms::matching::{
    Matches, Until, boyer_moore, brute_force, horspool, kmp, quicksearch, shift_table, window,
};
use crate::lessons::contest::Contestant;
use crate::lessons::matching::alignments::SearchEvent;
use crate::lessons::matching::boyer_moore::BoyerMoore;
use crate::lessons::matching::brute_force::BruteForce;
use crate::lessons::matching::horspool::Horspool;
use crate::lessons::matching::kmp::Kmp;
use crate::lessons::matching::quicksearch::Quicksearch;
use crate::lessons::{About, Problem};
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
    pub const ALL: [Self; 5] = [
        Self::BruteForce,
        Self::Kmp,
        Self::Quicksearch,
        Self::Horspool,
        Self::BoyerMoore,
    ];

    /// Their lessons, in the same order.
    pub const LESSONS: [&About; 5] = [
        &BruteForce::ABOUT,
        &Kmp::ABOUT,
        &Quicksearch::ABOUT,
        &Horspool::ABOUT,
        &BoyerMoore::ABOUT,
    ];

    pub fn search<S>(
        self,
        until: Until,
        pattern: &[Symbol],
        text: &[Symbol],
        trace: &mut S,
    ) -> Traced<Matches>
    where
        S: Sink<window::Event>
            + Sink<kmp::Event>
            + Sink<shift_table::Event>
            + Sink<boyer_moore::Event>,
    {
        Ok(match self {
            Self::BruteForce => brute_force::search_until(until, pattern, text, trace)?,
            Self::Kmp => {
                kmp::search_until(until, &kmp::Table::build(pattern, trace)?, text, trace)?
            }
            Self::Quicksearch => quicksearch::search_until(until, pattern, text, trace)?.1,
            Self::Horspool => horspool::search_until(until, pattern, text, trace)?.1,
            Self::BoyerMoore => boyer_moore::search_until(until, pattern, text, trace)?.1,
        })
    }

    /// Whether it can pass letters of the text without reading them.
    pub fn skips(self) -> bool {
        !matches!(self, Self::BruteForce | Self::Kmp)
    }

    fn compares_from_the_right(self) -> bool {
        matches!(self, Self::Horspool | Self::BoyerMoore)
    }
}

impl Contestant for Matcher {
    fn about(self) -> &'static About {
        Self::LESSONS[self as usize]
    }

    fn name(self) -> String {
        if self == Self::Kmp {
            "KMP".to_owned()
        } else {
            self.about().title()
        }
    }
}

/// Where a lane stands after one of its comparisons.
#[derive(Clone, Default)]
pub struct Standing {
    pub shift: usize,
    /// The letters of the pattern that have been compared at this shift.
    pub compared: Range<usize>,
    /// The last of them to be compared, and whether that was a mismatch.
    pub last: Option<usize>,
    pub has_failed: bool,
}

/// Comparisons are numbered from 1, as the rounds of the race are.
pub struct Lane {
    pub matcher: Matcher,
    pub comparisons: usize,
    /// Every shift at which something was compared.
    pub shifts: StepSet,
    /// For each of those, the number of its first comparison, and the letter that it was made at.
    first_comparisons: StepSet,
    first_letters: Vec<u16>,
    mismatches: StepSet,
}

impl Lane {
    pub fn run(matcher: Matcher, until: Until, pattern: &[Symbol], text: &[Symbol]) -> Self {
        let mut lane = Self {
            matcher,
            comparisons: 0,
            shifts: StepSet::default(),
            first_comparisons: StepSet::default(),
            first_letters: Vec::new(),
            mismatches: StepSet::default(),
        };
        matcher
            .search(until, pattern, text, &mut lane)
            .expect("a lane never stops its run");
        lane.first_letters.shrink_to_fit();
        lane
    }

    /// Whether it makes a comparison in this round.
    pub fn is_running(&self, round: usize) -> bool {
        round <= self.comparisons
    }

    pub fn is_finished(&self, round: usize) -> bool {
        round >= self.comparisons
    }

    pub fn after(&self, round: usize) -> Standing {
        let round = round.min(self.comparisons);
        let Some(first_round) = self.first_comparisons.latest(round) else {
            return Standing::default();
        };
        let row = self.first_comparisons.count_before(first_round);
        let first = usize::from(self.first_letters[row]);
        // At one shift, each comparison moves on by one letter.
        let moved = round - first_round;
        let last = if self.matcher.compares_from_the_right() {
            first - moved
        } else {
            first + moved
        };
        Standing {
            shift: self.shifts.nth(row).expect("each row has its shift"),
            compared: first.min(last)..first.max(last) + 1,
            last: Some(last),
            has_failed: self.mismatches.contains(round),
        }
    }
}

impl<Event: SearchEvent> Sink<Event> for Lane {
    #[inline]
    fn emit(&mut self, event: Event) -> Traced<()> {
        let Some(comparison) = event.comparison() else {
            return Ok(());
        };
        self.comparisons += 1;
        if !self.shifts.contains(comparison.shift()) {
            self.shifts.push(comparison.shift());
            self.first_comparisons.push(self.comparisons);
            self.first_letters.push(comparison.j as u16);
        }
        if !comparison.equal {
            self.mismatches.push(self.comparisons);
        }
        Ok(())
    }
}

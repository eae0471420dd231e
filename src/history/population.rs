//! Counts the nodes of a subtree as it was at any step, without visiting them.
//!
//! Give every node a fixed place, such that each subtree is a range of places. Its size at a step
//! is then the number of nodes that have arrived in that range, less those that have left it.

use std::ops::Range;

use super::wavelet_matrix::WaveletMatrix;
use crate::arena::push_thriftily;
use crate::trace::StepSet;

/// Something arrived at a place, or left it.
#[derive(Clone, Copy)]
pub struct Change {
    pub step: usize,
    pub place: u32,
}

pub struct Population {
    arrivals: Changes,
    departures: Changes,
}

impl Population {
    /// Both come in order of step, with at most one of each in a step.
    pub fn new(
        arrivals: impl IntoIterator<Item = Change>,
        departures: impl IntoIterator<Item = Change>,
    ) -> Self {
        Self {
            arrivals: Changes::new(arrivals),
            departures: Changes::new(departures),
        }
    }

    /// How many of some places are taken after a step.
    pub fn count(&self, step: usize, places: &Range<u32>) -> usize {
        self.arrivals.count(step, places) - self.departures.count(step, places)
    }
}

struct Changes {
    steps: StepSet,
    places: WaveletMatrix,
}

impl Changes {
    fn new(changes: impl IntoIterator<Item = Change>) -> Self {
        let mut steps = StepSet::default();
        let mut places = Vec::new();
        for change in changes {
            steps.push(change.step);
            push_thriftily(&mut places, change.place);
        }
        assert_eq!(
            steps.len(),
            places.len(),
            "each change has a step of its own"
        );
        Self {
            steps,
            places: WaveletMatrix::new(places),
        }
    }

    fn count(&self, step: usize, places: &Range<u32>) -> usize {
        self.places.count(self.steps.count_to(step), places)
    }
}

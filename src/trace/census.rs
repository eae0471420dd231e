//! Counts the nodes of a subtree as it was at any step, without visiting them.

use std::ops::Range;

use super::StepSet;

/// A list of places that can say how many of its first `k` lie in a range.
///
/// Number a tree's nodes so that each subtree is a range of places, and list the places in the order of birth:
/// this then counts a subtree after `k` births. It is a wavelet matrix, with a level for each bit of a place.
#[derive(Debug, Default)]
pub struct Census {
    /// From the highest bit down, the list positions where that bit is 0. Each level sorts the list by its bit.
    levels: Vec<StepSet>,
}

impl Census {
    pub fn new(mut places: Vec<u32>) -> Self {
        let bits = u32::BITS - places.iter().max().map_or(0, |place| place + 1).leading_zeros();
        let level = |bit: u32| {
            let is_zero = |place: &u32| place >> bit & 1 == 0;
            let zeros = (0..places.len()).filter(|&position| is_zero(&places[position])).collect();
            let (low, high): (Vec<u32>, Vec<u32>) = places.iter().partition(|place| is_zero(place));
            places = [low, high].concat();
            zeros
        };
        Self { levels: (0..bits).rev().map(level).collect() }
    }

    pub fn count(&self, first: usize, places: Range<usize>) -> usize {
        self.count_below(first, places.end) - self.count_below(first, places.start)
    }

    fn count_below(&self, first: usize, bound: usize) -> usize {
        if bound >> self.levels.len() > 0 {
            return first;
        }
        let (mut from, mut to, mut below) = (0, first, 0);
        for (zeros, bit) in self.levels.iter().zip((0..self.levels.len()).rev()) {
            let (zeros_from, zeros_to) = (zeros.count_before(from), zeros.count_before(to));
            if bound >> bit & 1 == 0 {
                (from, to) = (zeros_from, zeros_to);
            } else {
                below += zeros_to - zeros_from;
                (from, to) = (zeros.len() + from - zeros_from, zeros.len() + to - zeros_to);
            }
        }
        below
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_counting_by_hand() {
        let places: Vec<u32> = (0..23).map(|birth| birth * 7 % 16).collect();
        let census = Census::new(places.clone());
        for first in 0..=places.len() {
            for (from, to) in (0..40).flat_map(|to| (0..=to).map(move |from| (from, to))) {
                let by_hand = places[..first].iter().filter(|&&place| (from..to).contains(&(place as usize)));
                assert_eq!(census.count(first, from..to), by_hand.count());
            }
        }
    }
}

//! A list of numbers that says in O(log n) how many of its first `k` lie in a range.
//!
//! There is a level for each bit of a number, from the highest down. Each level notes which entries
//! have a 0 in its bit, and then moves those to the front for the next level, keeping their order.
//! So entries that stand together and agree in a bit still stand together one level down.

use std::ops::Range;

use crate::arena::push_thriftily;
use crate::trace::StepSet;

#[derive(Debug)]
pub struct WaveletMatrix {
    /// For each level, the positions that have a 0 in its bit.
    levels: Vec<StepSet>,
}

impl WaveletMatrix {
    pub fn new(mut numbers: Vec<u32>) -> Self {
        let bits = match numbers.iter().max() {
            Some(largest) => u32::BITS - largest.leading_zeros(),
            None => 0,
        };
        let mut levels = Vec::new();
        for bit in (0..bits).rev() {
            let has_zero = |number: u32| (number >> bit) & 1 == 0;
            levels.push(
                (0..numbers.len())
                    .filter(|&position| has_zero(numbers[position]))
                    .collect(),
            );
            let mut with_one = Vec::new();
            numbers.retain(|&number| {
                if !has_zero(number) {
                    push_thriftily(&mut with_one, number);
                }
                has_zero(number)
            });
            numbers.append(&mut with_one);
        }
        Self { levels }
    }

    /// How many of the first `k` numbers lie in `range`.
    pub fn count(&self, k: usize, range: &Range<u32>) -> usize {
        self.count_below(k, range.end) - self.count_below(k, range.start)
    }

    fn count_below(&self, k: usize, bound: u32) -> usize {
        let bits = self.levels.len();
        if u64::from(bound) >= 1 << bits {
            return k;
        }
        // The entries that agree with `bound` in all the bits so far.
        let mut agreeing = 0..k;
        let mut below = 0;
        for (zeros, bit) in self.levels.iter().zip((0..bits).rev()) {
            let with_zero = zeros.count_before(agreeing.start)..zeros.count_before(agreeing.end);
            if (bound >> bit) & 1 == 0 {
                agreeing = with_zero;
            } else {
                below += with_zero.len();
                // One level down, the entries with a 1 stand after all those with a 0.
                let start = zeros.len() + agreeing.start - with_zero.start;
                let end = zeros.len() + agreeing.end - with_zero.end;
                agreeing = start..end;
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
        let numbers: Vec<u32> = (0..23).map(|index| index * 7 % 16).collect();
        let matrix = WaveletMatrix::new(numbers.clone());
        for k in 0..=numbers.len() {
            for end in 0..40 {
                for start in 0..=end {
                    let by_hand = numbers[..k]
                        .iter()
                        .filter(|number| (start..end).contains(*number));
                    assert_eq!(matrix.count(k, &(start..end)), by_hand.count());
                }
            }
        }
    }
}

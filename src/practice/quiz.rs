//! The score of a quiz, and where it stops next.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use crate::lessons::Run;

#[derive(Default)]
pub struct Quiz {
    /// For each question's step, whether the first try was right.
    tried: BTreeMap<usize, bool>,
    /// A question that has been missed, and is to be asked once more.
    again: Option<usize>,
}

impl Quiz {
    /// The first of these steps that has a question still to be asked.
    pub fn next_stop(&self, run: &Run, mut steps: RangeInclusive<usize>) -> Option<usize> {
        steps.find(|&step| {
            (self.again == Some(step) || !self.tried.contains_key(&step)) && run.lesson.question(step).is_some()
        })
    }

    /// Only the first try at a question counts. It stays open until it is `settled`.
    pub fn record(&mut self, step: usize, is_right: bool, settled: bool) {
        self.tried.entry(step).or_insert(is_right);
        self.again = (!settled).then_some(step);
    }

    pub fn asked(&self) -> usize {
        self.tried.len()
    }

    pub fn missed(&self) -> Vec<usize> {
        self.tried.iter().filter(|&(_, &was_right)| !was_right).map(|(&step, _)| step).collect()
    }
}

//! What the comparisons share: some lessons, and a cost for each, of which the least wins.

use itertools::Itertools;

use super::About;
use crate::exercise::Question;
use crate::exercise::answers::{Map, Number};
use crate::text::{Sentence, sentence};

/// A lesson that takes part in a comparison.
pub trait Contestant: Copy + PartialEq {
    fn about(self) -> &'static About;

    /// A name that is short enough to stand beside a lane or a curve.
    fn name(self) -> String;
}

/// Each contestant's cost, in the order of the board.
#[derive(Clone, Copy)]
pub struct Scores<C, const N: usize>([(C, usize); N]);

impl<C: Contestant, const N: usize> Scores<C, N> {
    #[inline]
    pub fn new(contestants: [C; N], mut cost: impl FnMut(C) -> usize) -> Self {
        Self(contestants.map(|contestant| (contestant, cost(contestant))))
    }

    pub fn of(&self, contestant: C) -> usize {
        let score = self.0.iter().find(|&&(known, _)| known == contestant);
        score.expect("every contestant has a score").1
    }

    pub fn costs(&self) -> impl Iterator<Item = usize> {
        self.0.iter().map(|&(_, cost)| cost)
    }

    pub fn least(&self) -> usize {
        self.0[self.winning_index()].1
    }

    pub fn most(&self) -> usize {
        self.costs().fold(0, usize::max)
    }

    /// The first of the cheapest.
    #[inline]
    pub fn winner(&self) -> C {
        self.0[self.winning_index()].0
    }

    #[inline]
    fn winning_index(&self) -> usize {
        self.costs()
            .position_min()
            .expect("a contest has contestants")
    }

    pub fn has_ties(&self) -> bool {
        !self.costs().all_unique()
    }

    /// The names of all that have this cost.
    pub fn names_at(&self, cost: usize) -> String {
        let tied = self.0.iter().filter(|&&(_, own)| own == cost);
        tied.map(|(contestant, _)| contestant.name()).join(", ")
    }

    /// The costs by command, as in `fixed=33 huffman=23`.
    pub fn answer(&self) -> Map<Number> {
        Map::by_name(
            self.0
                .iter()
                .map(|&(contestant, cost)| (contestant.about().name, cost.into())),
        )
    }

    /// Who will win? It is no question if all do.
    pub fn question(&self, prompt: Sentence, hint: Sentence) -> Option<Question<'static>> {
        if self.least() == self.most() {
            return None;
        }
        let names = self.0.map(|(contestant, _)| contestant.name());
        let mut question = Question::one_of(prompt, &names, self.winning_index(), hint);
        for (name, cost) in names.iter().zip(self.costs()) {
            if cost == self.least() {
                question = question.also(name, sentence!("also-as-good"));
            }
        }
        Some(question)
    }
}

//! The list of move-to-front, as it was before any symbol.
//!
//! It holds the symbols in the order of their latest use. So it can be read off the symbols just
//! before, and an earlier list.

use itertools::Itertools;

use crate::algorithms::Symbol;

const LEAST_STRIDE: usize = 64;

pub struct Recency {
    /// The list before every `stride`-th symbol. Together they are about as long as the text.
    lists: Vec<Vec<Symbol>>,
    stride: usize,
}

impl Recency {
    pub fn new(symbols: &[Symbol], alphabet: Vec<Symbol>) -> Self {
        let stride = alphabet.len().max(LEAST_STRIDE);
        let mut lists = vec![alphabet];
        for (index, used) in symbols.chunks_exact(stride).enumerate() {
            lists.push(after_using(used, &lists[index]));
        }
        Self { lists, stride }
    }

    /// The list once some of the symbols, from the first on, have been moved.
    pub fn after(&self, moved: &[Symbol]) -> Vec<Symbol> {
        let index = moved.len() / self.stride;
        after_using(&moved[index * self.stride..], &self.lists[index])
    }
}

fn after_using(used: &[Symbol], list: &[Symbol]) -> Vec<Symbol> {
    let mut is_listed = vec![false; list.len()];
    let latest_first = used.iter().rev().chain(list).copied();
    latest_first
        .filter(|symbol| !std::mem::replace(&mut is_listed[symbol.index()], true))
        .collect_vec()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::coding::bwt::move_to_front;
    use crate::exercise::Rng;

    #[test]
    fn each_symbol_stands_at_its_rank() {
        let symbols = Rng::new(1, None).text(300..=300, 6);
        let recency = Recency::new(&symbols, (0..6).map(Symbol::at).collect());
        let ranks = move_to_front(&symbols, &[], &mut Vec::new()).unwrap();
        for (i, rank) in ranks.into_iter().enumerate() {
            assert_eq!(recency.after(&symbols[..i])[rank], symbols[i]);
        }
    }
}

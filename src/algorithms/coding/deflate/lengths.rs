//! The lengths of a block's words: found by Huffman's method, and written down in runs.

use super::symbols::{LONG_RUN_OF_ZEROS, RUN_OF_SAME, SHORT_RUN_OF_ZEROS};
use super::{Event, Table};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::CodeTree;
use crate::algorithms::coding::huffman::{self, Left, Ties};
use crate::arena::NodeId;
use crate::trace::{Counter, Sink, Traced};

/// Huffman's tree for the symbols that occur. Its first nodes are their leaves.
pub struct WeightedTree {
    pub tree: CodeTree,
    pub weights: Vec<(Symbol, u64)>,
}

impl WeightedTree {
    pub fn new(weights: Vec<(Symbol, u64)>) -> Self {
        // Of all the best codes, this rule for ties gives the one whose longest word is shortest.
        let tree = huffman::merge(
            &weights,
            Ties::Shallow,
            Left::Lighter,
            &mut Counter::default(),
        );
        Self {
            tree: tree.expect("a counter without a limit never stops a run"),
            weights,
        }
    }

    /// Rounding up keeps every symbol, and brings rare and common ones closer together.
    pub fn halved(&self) -> Self {
        Self::new(
            self.weights
                .iter()
                .map(|&(symbol, weight)| (symbol, weight.div_ceil(2)))
                .collect(),
        )
    }

    fn depths(&self) -> Vec<u8> {
        (0..self.weights.len())
            .map(|leaf| self.tree.path(NodeId::at(leaf)).len() as u8)
            .collect()
    }
}

/// For each symbol, the length of its word, which is 0 if it does not occur.
pub(super) fn measure(
    table: Table,
    counts: &[u32],
    trace: &mut impl Sink<Event>,
) -> Traced<Vec<u8>> {
    let occurring = counts.iter().enumerate().filter(|&(_, &count)| count > 0);
    let mut tree = WeightedTree::new(
        occurring
            .map(|(number, &count)| (Symbol::at(number), count.into()))
            .collect(),
    );
    let mut depths = tree.depths();
    while let Some(&depth) = depths.iter().max()
        && depth > table.longest_word()
    {
        tree = tree.halved();
        depths = tree.depths();
        trace.emit(Event::Halved { table, depth })?;
    }
    let mut lengths = vec![0; counts.len()];
    for (&(symbol, _), length) in tree.weights.iter().zip(depths) {
        lengths[symbol.index()] = length;
        trace.emit(Event::Measured {
            table,
            number: symbol.index() as u16,
            length,
        })?;
    }
    Ok(lengths)
}

/// Some equal lengths in a row, and the symbol of [`Table::Lengths`] that stands for them.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub number: u16,
    pub length: u8,
    pub count: u8,
}

pub(super) fn runs(lengths: &[u8]) -> Vec<Run> {
    let mut runs = Vec::new();
    let mut index = 0;
    while let Some(&length) = lengths.get(index) {
        let equal = lengths[index..]
            .iter()
            .take_while(|&&next| next == length)
            .count();
        let follows_its_like = index > 0 && lengths[index - 1] == length;
        let number = match equal {
            11.. if length == 0 => LONG_RUN_OF_ZEROS,
            3.. if length == 0 => SHORT_RUN_OF_ZEROS,
            3.. if follows_its_like => RUN_OF_SAME,
            _ => length.into(),
        };
        let most = Table::Lengths
            .values(number)
            .map_or(1, |counts| counts.greatest());
        let count = equal.min(most.into());
        runs.push(Run {
            number,
            length,
            count: count as u8,
        });
        index += count;
    }
    runs
}

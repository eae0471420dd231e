//! Huffman's code: join the two lightest trees until one is left, and read the code words off its edges.
//!
//! `ABRAKADABRA` gets A 0, B 110, D 1110, K 1111 and R 10, and takes 23 bits. Books leave open which of two equal
//! weights comes first and which tree goes left; [`Ties`] and [`Left`] say so. Every choice gives the same length.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::code::{self, Code, CodeTree};
use crate::algorithms::{Symbol, table_len};
use crate::trace::{Sink, Traced};

/// One step of building or using a Huffman code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// Nothing is counted yet.
    CountingBegun,
    /// `text[position]` is its symbol's occurrence number `count`.
    Counted { position: u32, count: u32 },
    /// Each symbol is a leaf in the queue.
    Queued,
    /// `first` and `second` are the lightest trees.
    Took { first: u32, second: u32 },
    /// They were joined under `node`, which went into the queue.
    Joined { node: u32 },
    /// The only leaf was hung under a root, so that it has a code word.
    Lone,
    /// The walk stands at the root.
    WalkBegun,
    /// The walk reached the inner node `node`.
    Visited { node: u32 },
    /// The walk reached the leaf `node`, and its path became a code word.
    Assigned { node: u32 },
    /// A lesson's last step. The functions here do not emit it.
    Finished,
    /// A step of [`code::encode`] or [`code::decode`].
    #[serde(untagged)]
    Coding(code::Event),
}

impl From<code::Event> for Event {
    fn from(event: code::Event) -> Self {
        Self::Coding(event)
    }
}

/// Which of two trees of equal weight comes first in the queue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Ties {
    /// The one that holds the alphabetically first symbol
    #[default]
    Alphabetical,
    /// The lower one, then alphabetically
    Shallow,
    /// Leaves alphabetically, then joined trees in the order they were made
    Oldest,
    /// Joined trees, the latest first, then leaves alphabetically
    Newest,
}

/// Which of the two lightest trees becomes the left child.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Left {
    /// The one taken first
    #[default]
    Lighter,
    /// The one taken second
    Heavier,
    /// The one that holds the alphabetically first symbol
    Alphabetical,
}

/// How often each symbol occurs, in alphabetical order.
pub fn count(text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Vec<(Symbol, u64)>> {
    let mut counts = vec![0_u32; table_len(text)];
    trace.emit(Event::CountingBegun)?;
    for (position, symbol) in text.iter().enumerate() {
        counts[symbol.index()] += 1;
        trace.emit(Event::Counted { position: position as u32, count: counts[symbol.index()] })?;
    }
    let occurring = counts.into_iter().enumerate().filter(|&(_, count)| count > 0);
    Ok(occurring.map(|(index, count)| (Symbol::at(index), count.into())).collect())
}

/// A tree that waits in the queue. The order of the fields is the order of the queue.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    weight: u128,
    tie: i64,
    first_symbol: Symbol,
    height: u32,
    node: u32,
}

impl Waiting {
    fn ranked(self, ties: Ties) -> Self {
        let age = if self.height == 0 { 0 } else { i64::from(self.node) };
        let tie = match ties {
            Ties::Alphabetical => 0,
            Ties::Shallow => self.height.into(),
            Ties::Oldest => age,
            Ties::Newest => -age,
        };
        Self { tie, ..self }
    }
}

/// Builds the tree. Its first nodes are the leaves, in the order of `weights`.
pub fn merge(weights: &[(Symbol, u64)], ties: Ties, left: Left, trace: &mut impl Sink<Event>) -> Traced<CodeTree> {
    let mut tree = CodeTree::default();
    let leaf = |&(symbol, weight): &(Symbol, u64)| {
        Reverse(Waiting {
            weight: weight.into(),
            tie: 0,
            first_symbol: symbol,
            height: 0,
            node: tree.add(Some(symbol)),
        })
    };
    let mut queue: BinaryHeap<_> = weights.iter().map(leaf).collect();
    trace.emit(Event::Queued)?;

    while let (Some(Reverse(first)), Some(Reverse(second))) = (queue.pop(), queue.pop()) {
        trace.emit(Event::Took { first: first.node, second: second.node })?;
        let first_goes_left = match left {
            Left::Lighter => true,
            Left::Heavier => false,
            Left::Alphabetical => first.first_symbol < second.first_symbol,
        };
        tree.root = tree.add(None);
        tree.link(tree.root, !first_goes_left, first.node);
        tree.link(tree.root, first_goes_left, second.node);
        let joined = Waiting {
            weight: first.weight + second.weight,
            tie: 0,
            first_symbol: first.first_symbol.min(second.first_symbol),
            height: first.height.max(second.height) + 1,
            node: tree.root,
        };
        queue.push(Reverse(joined.ranked(ties)));
        trace.emit(Event::Joined { node: tree.root })?;
    }
    if weights.len() == 1 {
        tree.root = tree.add(None);
        tree.link(tree.root, false, 0);
        trace.emit(Event::Lone)?;
    }
    Ok(tree)
}

/// Walks the tree in preorder. The path to each leaf is its symbol's code word.
pub fn read_code(tree: &CodeTree, trace: &mut impl Sink<Event>) -> Traced<Code> {
    let mut code = Code::default();
    let right_then_left = |node: u32| [true, false].into_iter().filter_map(move |bit| tree.child(node, bit));
    let mut stack: Vec<u32> = right_then_left(tree.root).collect();
    trace.emit(Event::WalkBegun)?;
    while let Some(node) = stack.pop() {
        if let Some(symbol) = tree.symbol(node) {
            code.set(symbol, tree.path(node));
            trace.emit(Event::Assigned { node })?;
        } else {
            stack.extend(right_then_left(node));
            trace.emit(Event::Visited { node })?;
        }
    }
    Ok(code)
}

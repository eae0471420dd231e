//! Huffman's code: join the two lightest trees until one is left, and read the code words off its
//! edges.
//!
//! `ABRAKADABRA` gets A 0, B 110, D 1110, K 1111 and R 10, and takes 23 bits. Books leave open
//! which of two equal weights comes first and which tree goes left; [`Ties`] and [`Left`] say so.
//! Every choice gives the same length.

//!
//! Counting `n` symbols takes Θ(n) time, and merging `d` different ones O(d log d).
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::coding::huffman::{self, Left, Ties};
//!
//! let mut events = Vec::new();
//! let weights = huffman::count(&Symbol::from_chars("ABRAKADABRA"), &mut events)?;
//! let tree = huffman::merge(&weights, Ties::Alphabetical, Left::Lighter, &mut events)?;
//! let code = huffman::read_code(&tree, &mut events)?;
//!
//! assert_eq!(code.word('B'.into()), Some(&[true, true, false][..]));
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::code::{self, Code, CodeTree};
use crate::algorithms::{Symbol, table_len};
use crate::arena::NodeId;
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
        trace.emit(Event::Counted {
            position: position as u32,
            count: counts[symbol.index()],
        })?;
    }
    let occurring = counts
        .into_iter()
        .enumerate()
        .filter(|&(_, count)| count > 0);
    Ok(occurring
        .map(|(index, count)| (Symbol::at(index), count.into()))
        .collect())
}

/// A tree that waits in the queue. The order of the fields is the order of the queue.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    weight: u128,
    /// Among equal weights, the lower comes first. It is 0 for every leaf.
    tie: i64,
    first_symbol: Symbol,
    height: u32,
    node: NodeId,
}

impl Waiting {
    fn leaf(node: NodeId, symbol: Symbol, weight: u64) -> Self {
        Self {
            weight: weight.into(),
            tie: 0,
            first_symbol: symbol,
            height: 0,
            node,
        }
    }

    fn joined(node: NodeId, first: Self, second: Self, ties: Ties) -> Self {
        let height = first.height.max(second.height) + 1;
        // A tree that is made later has a higher number.
        let tie = match ties {
            Ties::Alphabetical => 0,
            Ties::Shallow => i64::from(height),
            Ties::Oldest => i64::from(node.number()),
            Ties::Newest => -i64::from(node.number()),
        };
        Self {
            weight: first.weight + second.weight,
            tie,
            first_symbol: first.first_symbol.min(second.first_symbol),
            height,
            node,
        }
    }
}

/// Builds the tree. Its first nodes are the leaves, in the order of `weights`.
pub fn merge(
    weights: &[(Symbol, u64)],
    ties: Ties,
    left: Left,
    trace: &mut impl Sink<Event>,
) -> Traced<CodeTree> {
    let mut tree = CodeTree::default();
    // The standard heap gives its greatest first, hence `Reverse`.
    let mut queue = BinaryHeap::new();
    for &(symbol, weight) in weights {
        let leaf = tree.add(Some(symbol));
        queue.push(Reverse(Waiting::leaf(leaf, symbol, weight)));
    }
    trace.emit(Event::Queued)?;

    while let Some(Reverse(first)) = queue.pop()
        && let Some(Reverse(second)) = queue.pop()
    {
        trace.emit(Event::Took {
            first: first.node.number(),
            second: second.node.number(),
        })?;
        let first_goes_left = match left {
            Left::Lighter => true,
            Left::Heavier => false,
            Left::Alphabetical => first.first_symbol < second.first_symbol,
        };
        let parent = tree.add(None);
        if first_goes_left {
            tree.link(parent, false, first.node);
            tree.link(parent, true, second.node);
        } else {
            tree.link(parent, false, second.node);
            tree.link(parent, true, first.node);
        }
        tree.root = parent;
        queue.push(Reverse(Waiting::joined(parent, first, second, ties)));
        trace.emit(Event::Joined {
            node: parent.number(),
        })?;
    }

    if weights.len() == 1 {
        tree.root = tree.add(None);
        tree.link(tree.root, false, NodeId::FIRST);
        trace.emit(Event::Lone)?;
    }
    Ok(tree)
}

/// Walks the tree in preorder. The path to each leaf is its symbol's code word.
pub fn read_code(tree: &CodeTree, trace: &mut impl Sink<Event>) -> Traced<Code> {
    let mut code = Code::default();
    // The right child goes on the stack first, so that the left one comes off first.
    let mut stack = Vec::new();
    if let Some(root) = tree.nodes.get(tree.root) {
        stack.extend(root.children().rev());
    }
    trace.emit(Event::WalkBegun)?;
    while let Some(node) = stack.pop() {
        if let Some(symbol) = tree.nodes[node].symbol {
            code.set(symbol, tree.path(node));
            trace.emit(Event::Assigned {
                node: node.number(),
            })?;
        } else {
            stack.extend(tree.nodes[node].children().rev());
            trace.emit(Event::Visited {
                node: node.number(),
            })?;
        }
    }
    Ok(code)
}

//! The queue as it was after any number of merges, read off the finished tree.
//!
//! The tree's first nodes are its leaves, and each merge makes the next one.

use std::iter;

use super::Phase;
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::CodeTree;
use crate::algorithms::coding::huffman::Event;
use crate::arena::{Arena, NodeId};
use crate::trace::Trace;

pub struct Merges {
    pub tree: CodeTree,
    pub leaves: usize,
    pub weights: Arena<u64>,
    pub heights: Arena<usize>,
    /// For each leaf, the step that gives it its code word.
    pub assigned_at: Arena<usize>,
    /// The nodes in the order they left the queue. Trees that wait together leave in the order
    /// they wait.
    taken: Vec<NodeId>,
}

impl Merges {
    pub fn new(
        tree: CodeTree,
        leaf_weights: &[(Symbol, u64)],
        trace: &Trace<Event, Phase>,
    ) -> Self {
        let leaves = leaf_weights.len();
        let mut weights: Arena<u64> = leaf_weights.iter().map(|&(_, weight)| weight).collect();
        let mut heights = Arena::filled(0, leaves);
        for node in &tree.nodes.values()[leaves..] {
            weights.push(node.children().map(|child| weights[child]).sum());
            heights.push(
                node.children()
                    .map(|child| heights[child] + 1)
                    .fold(0, usize::max),
            );
        }

        let mut taken = Vec::new();
        let mut assigned_at = Arena::filled(0, leaves);
        for (step, event) in trace.iter() {
            match event {
                Event::Took { first, second } => taken.extend([first, second].map(NodeId::from)),
                Event::Assigned { node } => assigned_at[node.into()] = step,
                Event::Coding(_) => break,
                _ => {}
            }
        }
        // The last tree in the queue is never taken.
        taken.push(if leaves == 1 {
            NodeId::FIRST
        } else {
            tree.root
        });
        Self {
            tree,
            leaves,
            weights,
            heights,
            assigned_at,
            taken,
        }
    }

    /// How many merges there are in all.
    pub fn count(&self) -> usize {
        self.leaves - 1
    }

    /// The trees that wait after some merges, the lightest first: those that are made and not yet
    /// taken.
    pub fn queue(&self, merges: usize) -> impl Iterator<Item = NodeId> {
        let made = self.leaves + merges;
        self.taken[2 * merges..]
            .iter()
            .copied()
            .filter(move |node| node.index() < made)
    }

    /// How many merges have been made once this node is.
    pub fn up_to(&self, joined: NodeId) -> usize {
        joined.index() + 1 - self.leaves
    }

    /// How many merges come before the one that takes this node.
    pub fn before_taking(&self, node: NodeId) -> usize {
        let parent = self.tree.nodes[node]
            .parent
            .expect("a tree that is taken gets a parent");
        self.up_to(parent) - 1
    }

    pub fn leaf_of(&self, symbol: Symbol) -> NodeId {
        let leaves = &self.tree.nodes.values()[..self.leaves];
        NodeId::at(leaves.partition_point(|leaf| leaf.symbol < Some(symbol)))
    }

    pub fn symbol_of(&self, leaf: NodeId) -> Symbol {
        self.tree.nodes[leaf].symbol.expect("a leaf has a symbol")
    }

    /// The symbols under a node, from left to right.
    pub fn symbols(&self, node: NodeId) -> impl Iterator<Item = Symbol> {
        let mut stack = vec![node];
        iter::from_fn(move || {
            loop {
                let node = &self.tree.nodes[stack.pop()?];
                if node.symbol.is_some() {
                    return node.symbol;
                }
                stack.extend(node.children().rev());
            }
        })
    }
}

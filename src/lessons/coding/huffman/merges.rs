//! The queue as it was after any number of merges, read off the finished tree.

use crate::algorithms::Symbol;
use crate::algorithms::coding::code::CodeTree;
use crate::algorithms::coding::huffman::Event;
use crate::board::NodeId;
use crate::trace::Trace;

pub struct Merges {
    pub tree: CodeTree,
    pub leaves: usize,
    pub weights: Vec<u64>,
    pub heights: Vec<usize>,
    /// For each leaf, the step that gives it its code word.
    pub assigned_at: Vec<usize>,
    /// The nodes in the order they left the queue. Trees that wait together leave in the order they wait.
    taken: Vec<NodeId>,
}

impl Merges {
    pub fn new(tree: CodeTree, leaf_weights: &[(Symbol, u64)], trace: &Trace<Event>) -> Self {
        let leaves = leaf_weights.len();
        let mut weights: Vec<u64> = leaf_weights.iter().map(|&(_, weight)| weight).collect();
        let mut heights = vec![0; leaves];
        for node in &tree.nodes[leaves..] {
            let children = || node.children.into_iter().flatten().map(|child| child as usize);
            weights.push(children().map(|child| weights[child]).sum());
            heights.push(children().map(|child| heights[child] + 1).max().unwrap_or(0));
        }
        let (mut taken, mut assigned_at) = (Vec::new(), vec![0; leaves]);
        let first_step = trace.timeline.start_of("merge").unwrap_or(1);
        for (step, event) in (first_step..).map_while(|step| Some((step, trace.at(step)?))) {
            match event {
                Event::Took { first, second } => taken.extend([first as usize, second as usize]),
                Event::Assigned { node } => assigned_at[node as usize] = step,
                Event::Coding(_) => break,
                _ => {}
            }
        }
        taken.push(if leaves == 1 { 0 } else { tree.root as usize });
        Self { tree, leaves, weights, heights, assigned_at, taken }
    }

    pub fn queue(&self, merges: usize) -> impl Iterator<Item = NodeId> {
        self.taken[2 * merges..].iter().copied().filter(move |&node| node < self.leaves + merges)
    }

    /// The number of the merge that made a node, counted from 1.
    pub fn number_of(&self, node: u32) -> usize {
        node as usize + 1 - self.leaves
    }

    /// How many merges came before the one that takes this node.
    pub fn before_taking(&self, node: u32) -> usize {
        self.tree.nodes[node as usize].parent.map_or(0, |parent| self.number_of(parent) - 1)
    }

    /// The symbols under a node, from left to right.
    pub fn symbols(&self, node: NodeId) -> impl Iterator<Item = Symbol> {
        let mut stack = vec![node as u32];
        std::iter::from_fn(move || {
            loop {
                let node = &self.tree.nodes[stack.pop()? as usize];
                stack.extend(node.children.into_iter().rev().flatten());
                if node.symbol.is_some() {
                    return node.symbol;
                }
            }
        })
    }
}

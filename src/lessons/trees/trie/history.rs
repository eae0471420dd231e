//! The trie as it was at any step. On the board, a `$` leaf is a node like any other.

use rustc_hash::FxHashMap;

use super::Event;
use super::plan::Plan;
use crate::algorithms::Symbol;
use crate::algorithms::trees::trie;
use crate::board::NodeId;
use crate::lessons::genealogy::Genealogy;
use crate::lessons::journal::Journal;
use crate::trace::{StepSet, Trace};

/// A node of the board. A `$` leaf has no symbol, and is told by that from the symbol `$`.
#[derive(Clone, Copy)]
struct Node {
    parent: u32,
    symbol: u32,
}

const END_MARKER: u32 = 0;
const UNMARKED: u32 = u32::MAX;

pub struct History {
    nodes: Vec<Node>,
    /// The board's node for each of the algorithm's.
    shown: Vec<u32>,
    genealogy: Genealogy,
    /// The steps that add a node or take one out.
    pub changes: StepSet,
    deaths: StepSet,
    dead: Vec<u32>,
    died_at: FxHashMap<u32, usize>,
    /// For a node where a word ends, the item whose value it has.
    marks: Journal<u32>,
    /// The steps that store a new word; and for each deletion, its step and the step that had stored the word.
    stored: StepSet,
    unstored: Vec<(usize, usize)>,
}

impl History {
    pub fn new(trace: &Trace<Event>, plan: &Plan) -> Self {
        let (mut nodes, mut shown) = (vec![Node { parent: 0, symbol: END_MARKER }], vec![0_u32]);
        let (mut changes, mut deaths, mut stored) = (StepSet::default(), StepSet::default(), StepSet::default());
        let (mut dead, mut marks, mut unstored) = (Vec::new(), Vec::new(), Vec::new());
        // For each stored word's node: its `$` leaf, and the step that stored it.
        let mut ends: FxHashMap<u32, (u32, usize)> = FxHashMap::default();
        let (mut items, mut depth, mut at) = (0, 0, 0);
        for (step, event) in trace.iter() {
            let (born, died) = (nodes.len(), dead.len());
            match event {
                Event::Begun { .. } => (items, depth, at) = (items + 1, 0, 0),
                Event::Trie(trie::Event::Followed { node }) => (depth, at) = (depth + 1, shown[node as usize]),
                Event::Trie(trie::Event::Added { .. }) => {
                    nodes.push(Node { parent: at, symbol: plan.word(items - 1)[depth].index() as u32 + 1 });
                    (depth, at) = (depth + 1, born as u32);
                    shown.push(at);
                }
                Event::Trie(trie::Event::Marked { new, .. }) => {
                    marks.extend((new || plan.value(items - 1).is_some()).then_some((
                        at,
                        step as u32,
                        items as u32 - 1,
                    )));
                    if new {
                        nodes.extend(plan.has_end_marker.then_some(Node { parent: at, symbol: END_MARKER }));
                        ends.insert(at, (born as u32, step));
                        stored.push(step);
                    }
                }
                Event::Trie(trie::Event::Unmarked { .. }) => {
                    let (leaf, stored_at) = ends.remove(&at).unwrap_or_default();
                    marks.push((at, step as u32, UNMARKED));
                    unstored.push((step, stored_at));
                    dead.extend(plan.has_end_marker.then_some(leaf));
                }
                Event::Trie(trie::Event::Removed { node }) => dead.push(shown[node as usize]),
                _ => {}
            }
            if nodes.len() > born || dead.len() > died {
                changes.push(step);
            }
            if dead.len() > died {
                deaths.push(step);
            }
        }
        nodes.shrink_to_fit();
        shown.shrink_to_fit();
        let died_at = dead.iter().enumerate().filter_map(|(index, &node)| Some((node, deaths.nth(index)?))).collect();
        let genealogy = Genealogy::new(nodes.len(), |node| nodes[node].parent as usize, |node| nodes[node].symbol);
        Self { nodes, shown, genealogy, changes, deaths, dead, died_at, marks: Journal::new(marks), stored, unstored }
    }

    pub fn shown(&self, node: u32) -> NodeId {
        self.shown[node as usize] as usize
    }

    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        (node > 0).then(|| self.nodes[node].parent as usize)
    }

    /// The symbol on the edge into a node, unless it is the root or a `$` leaf.
    pub fn symbol(&self, node: NodeId) -> Option<Symbol> {
        self.nodes[node].symbol.checked_sub(1).map(|index| Symbol::at(index as usize))
    }

    pub fn spell(&self, node: NodeId) -> Vec<Symbol> {
        let mut word: Vec<Symbol> =
            std::iter::successors(Some(node), |&node| self.parent(node)).filter_map(|node| self.symbol(node)).collect();
        word.reverse();
        word
    }

    fn born(&self, step: usize) -> usize {
        1 + self.changes.count_to(step) - self.deaths.count_to(step)
    }

    pub fn children(&self, node: NodeId, step: usize) -> impl Iterator<Item = NodeId> {
        let born = self.born(step);
        let is_alive =
            move |&child: &NodeId| child < born && self.died_at.get(&(child as u32)).is_none_or(|&died| died > step);
        self.genealogy.children(node).filter(is_alive)
    }

    pub fn descendants(&self, node: NodeId, step: usize) -> usize {
        self.genealogy.descendants(node, self.born(step), &self.dead, self.deaths.count_to(step))
    }

    /// The item whose value the word that ends at a node has, if one does.
    pub fn mark(&self, node: NodeId, step: usize) -> Option<usize> {
        self.marks.at(node, step).filter(|&item| item != UNMARKED).map(|item| item as usize)
    }

    /// How many of the words that are stored at `step` were stored by `by`.
    pub fn words(&self, by: usize, step: usize) -> usize {
        self.stored.count_to(by)
            - self.unstored.iter().filter(|&&(deleted, stored)| deleted <= step && stored <= by).count()
    }

    /// The step that stored the word which ends at a node at `step`.
    pub fn stored_at(&self, node: NodeId, step: usize) -> usize {
        let writes = self.marks.until(node, step).rev().take_while(|&(_, item)| item != UNMARKED);
        writes.last().map_or(step, |(stored, _)| stored)
    }
}

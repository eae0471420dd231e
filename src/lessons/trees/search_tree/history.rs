//! The search tree as it was at any step, from the log that the real tree keeps.

use super::kinds::Logs;
use super::{Key, Plan, TreeKind, operate};
use crate::algorithms::trees::avl::Measures;
use crate::algorithms::trees::bst;
use crate::algorithms::trees::shape::Side;
use crate::arena::{Arena, NodeId};
use crate::history::{Clock, VersionedArray, VersionedTree};

pub struct History {
    pub shape: VersionedTree,
    pub keys: Arena<Key>,
    balances: VersionedArray<NodeId, Measures>,
    colours: VersionedArray<NodeId, bool>,
    /// Of the final tree.
    heights: Arena<i32>,
}

impl History {
    pub fn new<Kind: TreeKind>(plan: &Plan) -> Self {
        let mut clock = Clock::default();
        let mut tree = Kind::logged(&clock);
        operate(&mut tree, plan, &mut clock).expect("a clock never stops a run");
        let Logs {
            mut tree,
            balances,
            colours,
        } = tree.into_logs();
        Self {
            heights: final_heights(&tree),
            shape: tree.take_history(),
            keys: tree.keys,
            balances: balances.finish(),
            colours: colours.finish(),
        }
    }

    pub fn child(&self, node: NodeId, side: Side, step: usize) -> Option<NodeId> {
        self.shape.child(node, side.slot(), step)
    }

    /// The left child, or else the right one.
    pub fn any_child(&self, node: NodeId, step: usize) -> Option<NodeId> {
        self.shape.children(node, step).first().copied()
    }

    pub fn is_right_child(&self, node: NodeId, step: usize) -> bool {
        self.shape
            .link(node, step)
            .is_some_and(|link| link.slot == Side::Right.slot())
    }

    /// What a node of an AVL tree knows at a step. On the way up from a change, that is out of date.
    pub fn measures(&self, node: NodeId, step: usize) -> Measures {
        self.balances.get(node, step).unwrap_or_default()
    }

    pub fn balance(&self, node: NodeId, step: usize) -> i8 {
        self.measures(node, step).balance
    }

    /// Only a red-black tree has red nodes.
    pub fn is_red(&self, node: NodeId, step: usize) -> bool {
        self.colours.get(node, step) == Some(true)
    }

    pub fn last_recoloured(&self, node: NodeId) -> Option<usize> {
        Some(self.colours.writes_to(node).last()?.step())
    }

    /// The height of a subtree of the final tree.
    pub fn height(&self, subtree: Option<NodeId>) -> isize {
        bst::height(&self.heights, subtree) as isize
    }

    /// The heights of a node's left and right subtrees, at a step after the last change.
    pub fn child_heights(&self, node: NodeId, step: usize) -> [isize; 2] {
        Side::BOTH.map(|side| self.height(self.child(node, side, step)))
    }
}

fn final_heights(tree: &bst::Tree<Key>) -> Arena<i32> {
    let mut heights = Arena::filled(0, tree.keys.len());
    for node in tree.parents_first(Side::Left).into_iter().rev() {
        let [left, right] =
            Side::BOTH.map(|side| bst::height(&heights, tree.shape.child(node, side)));
        heights[node] = 1 + left.max(right);
    }
    heights
}

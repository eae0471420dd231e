//! The AVL tree: a search tree that rotates whenever a node's subtrees come to differ in height by
//! 2.
//!
//! A node's balance is its right height minus its left. A rotation is named by the balances of the
//! node and of its taller child: `(++,−)` is a double rotation, and `(++,+)` and `(++,=)` are
//! single ones. Equal keys are ignored.

//!
//! With `n` keys the height stays below 1.45·lg(n + 2), so every operation takes O(log n) time. An
//! insertion needs at most one single or double rotation; a deletion may need one on each level.
//!
//! ```
//! use chalkstep::algorithms::trees::avl::{Event, Tree};
//!
//! let mut tree = Tree::default();
//! let mut events: Vec<Event> = Vec::new();
//! for key in [1, 3, 2] {
//!     tree.insert(key, &mut events)?;
//! }
//!
//! // A double rotation has lifted 2 to the root.
//! assert_eq!(tree.as_bst().preorder(), [&2, &1, &3]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use super::bst::{self, Duplicates, Replace, height};
use super::shape::Side;
use crate::arena::{Arena, NodeId};
use crate::history::{ArrayLog, Clock};
use crate::trace::{Sink, Traced};

/// One step of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// On the way up, `node` got a new `balance`, and `changed` says whether its height did.
    Rebalanced {
        node: u32,
        balance: i8,
        changed: bool,
    },
    /// `node` has the balance ±2, and its taller child has `child`.
    Tipped { node: u32, balance: i8, child: i8 },
    /// `node` was rotated above its parent. It now has the balance `upper`, and the former parent
    /// `lower`.
    Rotated { node: u32, upper: i8, lower: i8 },
    /// A step that any search tree takes.
    #[serde(untagged)]
    Tree(bst::Event),
}

impl From<bst::Event> for Event {
    fn from(event: bst::Event) -> Self {
        Self::Tree(event)
    }
}

/// A height-balanced search tree.
#[derive(Clone, Debug)]
pub struct Tree<Key> {
    pub(crate) tree: bst::Tree<Key>,
    heights: Arena<i8>,
    pub(crate) balances: Arena<i8>,
    pub(crate) balance_log: ArrayLog<NodeId, Measures>,
    pub(crate) rotations: Rotations,
}

/// What a node knows of its subtree. A new leaf has the default, which is not logged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Measures {
    pub height: i8,
    pub balance: i8,
}

/// How many single rotations there have been each way.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Rotations {
    pub left: usize,
    pub right: usize,
}

impl<Key> Default for Tree<Key> {
    fn default() -> Self {
        Self {
            tree: bst::Tree::default(),
            heights: Arena::default(),
            balances: Arena::default(),
            balance_log: ArrayLog::default(),
            rotations: Rotations::default(),
        }
    }
}

impl<Key: Ord> Tree<Key> {
    /// An empty tree that logs its changes.
    pub(crate) fn logged(clock: &Clock) -> Self {
        Self {
            tree: bst::Tree::logged(clock),
            balance_log: ArrayLog::new(clock),
            ..Self::default()
        }
    }

    /// The tree, for all that does not change it.
    pub fn as_bst(&self) -> &bst::Tree<Key> {
        &self.tree
    }

    /// Inserts a key, and returns its node unless the key was there already.
    pub fn insert<E: From<Event> + From<bst::Event>>(
        &mut self,
        key: Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<u32>> {
        if self.tree.insert(key, Duplicates::Ignore, trace)?.is_none() {
            return Ok(None);
        }
        let leaf = self.heights.push(0);
        self.balances.push(0);

        self.retrace(self.tree.shape.parent(leaf), trace)?;
        Ok(Some(leaf.number()))
    }

    /// Deletes a key, and says whether it was there.
    pub fn delete<E: From<Event> + From<bst::Event>>(
        &mut self,
        key: &Key,
        replace: Replace,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        let Some(deletion) = self.tree.remove(key, replace, trace)? else {
            return Ok(false);
        };
        if let Some(replacement) = deletion.replacement {
            // It takes over the old node's height and balance, until the way up corrects them.
            self.heights[replacement] = self.heights[deletion.node];
            self.balances[replacement] = self.balances[deletion.node];
            self.balance_log
                .amend(replacement, self.measures(replacement));
        }
        self.retrace(deletion.lowest, trace)?;
        Ok(true)
    }

    /// Goes up for as long as a subtree's height has changed.
    fn retrace<E: From<Event>>(
        &mut self,
        mut next: Option<NodeId>,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        while let Some(mut node) = next {
            let height_before = self.heights[node];
            self.update(node);
            let rebalanced = Event::Rebalanced {
                node: node.number(),
                balance: self.balances[node],
                changed: self.heights[node] != height_before,
            };
            trace.emit(rebalanced.into())?;

            if self.balances[node].abs() == 2 {
                node = self.rotate(node, trace)?;
            }
            if self.heights[node] == height_before {
                break;
            }
            next = self.tree.shape.parent(node);
        }
        Ok(())
    }

    /// Mends a node whose balance is ±2, and returns the node that is now in its place.
    fn rotate<E: From<Event>>(&mut self, node: NodeId, trace: &mut impl Sink<E>) -> Traced<NodeId> {
        let balance = self.balances[node];
        let child = self.taller_child(node);
        let tipped = Event::Tipped {
            node: node.number(),
            balance,
            child: self.balances[child],
        };
        trace.emit(tipped.into())?;

        let leans_the_other_way = self.balances[child] * balance < 0;
        if leans_the_other_way {
            let grandchild = self.taller_child(child);
            self.lift(grandchild, child, trace)?;
            self.lift(grandchild, node, trace)?;
            Ok(grandchild)
        } else {
            self.lift(child, node, trace)?;
            Ok(child)
        }
    }

    fn taller_child(&self, node: NodeId) -> NodeId {
        let side = if self.balances[node] > 0 {
            Side::Right
        } else {
            Side::Left
        };
        self.tree
            .shape
            .child(node, side)
            .expect("a node that leans has a child on that side")
    }

    /// One rotation, which lifts a node above its parent.
    fn lift<E: From<Event>>(
        &mut self,
        node: NodeId,
        parent: NodeId,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        if self.tree.shape.child(parent, Side::Right) == Some(node) {
            self.rotations.left += 1;
        } else {
            self.rotations.right += 1;
        }
        self.tree.shape.rotate_up(node);
        self.update(parent);
        self.update(node);
        let rotated = Event::Rotated {
            node: node.number(),
            upper: self.balances[node],
            lower: self.balances[parent],
        };
        trace.emit(rotated.into())
    }

    /// Works out a node's height and balance from its children's heights.
    fn update(&mut self, node: NodeId) {
        let left = height(&self.heights, self.tree.shape.child(node, Side::Left));
        let right = height(&self.heights, self.tree.shape.child(node, Side::Right));
        let old = self.measures(node);
        self.heights[node] = 1 + left.max(right);
        self.balances[node] = right - left;
        if self.measures(node) != old {
            self.balance_log.set(node, self.measures(node));
        }
    }

    fn measures(&self, node: NodeId) -> Measures {
        Measures {
            height: self.heights[node],
            balance: self.balances[node],
        }
    }
}

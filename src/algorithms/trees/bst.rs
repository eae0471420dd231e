//! The binary search tree: smaller keys to the left, and the others to the right.
//!
//! Books delete a node with two children by copying its successor's key into it. Here the
//! successor's node moves instead, which gives the same tree and lets a key keep its node's number
//! for good.

//!
//! Searching, inserting and deleting take O(h) time in a tree of height `h`, which for `n` keys
//! lies between ⌊lg n⌋ and n − 1. The walks take Θ(n).
//!
//! ```
//! use chalkstep::algorithms::trees::bst::{Duplicates, Event, Replace, Tree};
//!
//! let mut tree = Tree::default();
//! let mut events: Vec<Event> = Vec::new();
//! for key in [8, 3, 10, 1, 6, 14] {
//!     tree.insert(key, Duplicates::Right, &mut events)?;
//! }
//! tree.delete(&3, Replace::Successor, &mut events)?;
//!
//! assert_eq!(tree.preorder(), [&8, &6, &1, &10, &14]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use std::cmp::Ordering;

use itertools::Itertools;

use super::shape::{Place, Shape, Side};
use crate::arena::{Arena, NodeId};
use crate::history::{Clock, NodeOrder, TreeLog, VersionedTree};
use crate::trace::{Sink, Traced};

/// One step of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The key was compared with that of `node`, and goes on to the `right` or the left.
    Compared { node: u32, right: bool, equal: bool },
    /// The key is that of `node`.
    Found { node: u32 },
    /// The search fell off the tree.
    Missing,
    /// `node` was added where the search fell off.
    Attached { node: u32 },
    /// The search for a replacement moved to `node`, by a `right` edge or a left one.
    Probed { node: u32, right: bool },
    /// The predecessor `node` has its key in the tree twice, so the successor is sought instead.
    Declined { node: u32 },
    /// `node` had at most one child, and was taken out.
    Removed { node: u32 },
    /// `by` moved into the place of the node that was found.
    Replaced { by: u32 },
    /// The inorder walk starts.
    WalkBegun,
    /// The inorder walk output `node`.
    Visited { node: u32 },
    /// The balance check starts.
    CheckBegun,
    /// The height of `node` was worked out from those of its subtrees.
    Measured { node: u32, balanced: bool },
}

/// What happens to a key that is in the tree already.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Duplicates {
    /// It goes to the right
    #[default]
    #[value(alias = "allow")]
    Right,
    /// It is skipped
    Ignore,
}

/// Which key takes the place of a deleted one that has two children.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Replace {
    /// The least key on its right
    #[default]
    Successor,
    /// The greatest key on its left
    Predecessor,
}

/// A binary search tree that is not balanced.
#[derive(Clone, Debug)]
pub struct Tree<Key> {
    pub(crate) shape: Shape,
    /// A deleted node keeps its key here.
    pub(crate) keys: Arena<Key>,
}

/// Where a walk down the tree ends.
#[derive(Clone, Copy)]
pub(super) enum Descent {
    Found(NodeId),
    FellOff(Place),
}

impl Descent {
    /// The last node that was reached.
    pub(super) fn last(self) -> Option<NodeId> {
        match self {
            Self::Found(node) => Some(node),
            Self::FellOff(place) => place.parent(),
        }
    }
}

/// What a deletion did to the shape.
pub(super) struct Deletion {
    pub node: NodeId,
    /// The node that took its place, if it had two children.
    pub replacement: Option<NodeId>,
    /// The lowest node that has lost something below it.
    pub lowest: Option<NodeId>,
}

impl<Key> Default for Tree<Key> {
    fn default() -> Self {
        Self {
            shape: Shape::default(),
            keys: Arena::default(),
        }
    }
}

impl<Key: Ord> Tree<Key> {
    /// An empty tree that logs its changes.
    pub(crate) fn logged(clock: &Clock) -> Self {
        let mut tree = Self::default();
        tree.shape.log = TreeLog::new(clock);
        tree
    }

    /// Returns every shape that the tree has had, and leaves only its keys.
    pub(crate) fn take_history(&mut self) -> VersionedTree {
        // The sort is stable: of equal keys, the later one stands on the right.
        let inorder = self.keys.ids().sorted_by_key(|&node| &self.keys[node]);
        let mut places = Arena::filled(0, self.keys.len());
        for (node, place) in inorder.zip(0..) {
            places[node] = place;
        }
        // The links go first, to make room for the history.
        let log = std::mem::take(&mut self.shape).log;
        log.finish(NodeOrder::Inorder(places))
    }

    /// The key of a node that an event has named.
    pub fn key(&self, node: u32) -> Option<&Key> {
        self.keys.get(node.into())
    }

    /// Whether the key is in the tree, and the keys that it was compared with.
    pub fn search<E: From<Event>>(
        &self,
        key: &Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<(bool, Vec<&Key>)> {
        let descent = self.find(key, trace)?;
        Ok((
            matches!(descent, Descent::Found(_)),
            self.path_to(descent.last()),
        ))
    }

    /// The keys from the root down to a node.
    fn path_to(&self, mut upward: Option<NodeId>) -> Vec<&Key> {
        let mut path = Vec::new();
        while let Some(node) = upward {
            path.push(&self.keys[node]);
            upward = self.shape.parent(node);
        }
        path.reverse();
        path
    }

    /// Inserts a key where the search for it falls off the tree, and returns its node unless it was
    /// skipped.
    pub fn insert<E: From<Event>>(
        &mut self,
        key: Key,
        duplicates: Duplicates,
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<u32>> {
        let Descent::FellOff(place) = self.descend(&key, duplicates, trace)? else {
            return Ok(None);
        };
        Ok(Some(self.attach(key, place, trace)?.number()))
    }

    pub(super) fn attach<E: From<Event>>(
        &mut self,
        key: Key,
        place: Place,
        trace: &mut impl Sink<E>,
    ) -> Traced<NodeId> {
        let node = self.shape.attach(place);
        self.keys.push(key);
        trace.emit(
            Event::Attached {
                node: node.number(),
            }
            .into(),
        )?;
        Ok(node)
    }

    /// Deletes a key, and says whether it was there.
    pub fn delete<E: From<Event>>(
        &mut self,
        key: &Key,
        replace: Replace,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        Ok(self.remove(key, replace, trace)?.is_some())
    }

    pub(super) fn remove<E: From<Event>>(
        &mut self,
        key: &Key,
        replace: Replace,
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<Deletion>> {
        let Descent::Found(node) = self.find(key, trace)? else {
            return Ok(None);
        };
        let left = self.shape.child(node, Side::Left);
        let right = self.shape.child(node, Side::Right);
        if left.is_none() || right.is_none() {
            self.shape.splice(node);
            trace.emit(
                Event::Removed {
                    node: node.number(),
                }
                .into(),
            )?;
            return Ok(Some(Deletion {
                node,
                replacement: None,
                lowest: self.shape.parent(node),
            }));
        }

        let by = self.find_replacement(node, replace, trace)?;
        let lowest = if self.shape.parent(by) == Some(node) {
            Some(by)
        } else {
            self.shape.parent(by)
        };
        self.shape.replace(node, by);
        trace.emit(Event::Replaced { by: by.number() }.into())?;
        Ok(Some(Deletion {
            node,
            replacement: Some(by),
            lowest,
        }))
    }

    /// The keys in order: left subtree, node, right subtree.
    pub fn inorder<E: From<Event>>(&self, trace: &mut impl Sink<E>) -> Traced<Vec<&Key>> {
        let mut keys = Vec::new();
        // The nodes whose left subtree is being walked.
        let mut waiting = Vec::new();
        let mut next = self.shape.root();
        trace.emit(Event::WalkBegun.into())?;
        loop {
            while let Some(node) = next {
                waiting.push(node);
                next = self.shape.child(node, Side::Left);
            }
            let Some(node) = waiting.pop() else {
                return Ok(keys);
            };
            keys.push(&self.keys[node]);
            trace.emit(
                Event::Visited {
                    node: node.number(),
                }
                .into(),
            )?;
            next = self.shape.child(node, Side::Right);
        }
    }

    /// The keys with each node before its subtrees, which determines the tree.
    pub fn preorder(&self) -> Vec<&Key> {
        let nodes = self.parents_first(Side::Left);
        nodes.into_iter().map(|node| &self.keys[node]).collect()
    }

    /// The height, which is −1 for an empty tree, and whether no node's subtrees differ in height
    /// by more than 1.
    pub fn check_balance<E: From<Event>>(&self, trace: &mut impl Sink<E>) -> Traced<(isize, bool)> {
        let mut heights = Arena::filled(0_isize, self.keys.len());
        let mut all_balanced = true;
        trace.emit(Event::CheckBegun.into())?;
        // Node, right, left is postorder backwards.
        for node in self.parents_first(Side::Right).into_iter().rev() {
            let left = height(&heights, self.shape.child(node, Side::Left));
            let right = height(&heights, self.shape.child(node, Side::Right));
            heights[node] = 1 + left.max(right);
            let balanced = left.abs_diff(right) <= 1;
            if !balanced {
                all_balanced = false;
            }
            let node = node.number();
            trace.emit(Event::Measured { node, balanced }.into())?;
        }
        Ok((height(&heights, self.shape.root()), all_balanced))
    }

    /// Walks down to the key's node. If equal keys go right, it walks on to where a further one
    /// would hang.
    pub(super) fn descend<E: From<Event>>(
        &self,
        key: &Key,
        duplicates: Duplicates,
        trace: &mut impl Sink<E>,
    ) -> Traced<Descent> {
        let mut place = Place::Root;
        let mut next = self.shape.root();
        while let Some(node) = next {
            let ordering = key.cmp(&self.keys[node]);
            let side = match ordering {
                Ordering::Less => Side::Left,
                Ordering::Greater => Side::Right,
                Ordering::Equal if duplicates == Duplicates::Right => Side::Right,
                Ordering::Equal => {
                    trace.emit(
                        Event::Found {
                            node: node.number(),
                        }
                        .into(),
                    )?;
                    return Ok(Descent::Found(node));
                }
            };
            let compared = Event::Compared {
                node: node.number(),
                right: side == Side::Right,
                equal: ordering == Ordering::Equal,
            };
            trace.emit(compared.into())?;
            place = Place::Under(node, side);
            next = self.shape.child(node, side);
        }
        Ok(Descent::FellOff(place))
    }

    pub(super) fn find<E: From<Event>>(
        &self,
        key: &Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<Descent> {
        let descent = self.descend(key, Duplicates::Ignore, trace)?;
        if let Descent::FellOff(_) = descent {
            trace.emit(Event::Missing.into())?;
        }
        Ok(descent)
    }

    fn find_replacement<E: From<Event>>(
        &self,
        node: NodeId,
        replace: Replace,
        trace: &mut impl Sink<E>,
    ) -> Traced<NodeId> {
        if replace == Replace::Predecessor {
            let predecessor = self.nearest(node, Side::Left, trace)?;
            // If its key is there twice, the other would be left on its left, where no equal key
            // may be.
            let parent = self.shape.parent(predecessor);
            let has_twin = parent.is_some_and(|parent| self.keys[parent] == self.keys[predecessor]);
            if !has_twin {
                return Ok(predecessor);
            }
            let node = predecessor.number();
            trace.emit(Event::Declined { node }.into())?;
        }
        self.nearest(node, Side::Right, trace)
    }

    /// One step to the given side, and then to the other for as long as that goes.
    pub(super) fn nearest<E: From<Event>>(
        &self,
        mut node: NodeId,
        side: Side,
        trace: &mut impl Sink<E>,
    ) -> Traced<NodeId> {
        let mut direction = side;
        while let Some(child) = self.shape.child(node, direction) {
            let probed = Event::Probed {
                node: child.number(),
                right: direction == Side::Right,
            };
            trace.emit(probed.into())?;
            node = child;
            direction = side.opposite();
        }
        Ok(node)
    }

    /// The nodes level by level, each level from the left.
    pub(crate) fn level_order(&self) -> Vec<NodeId> {
        let mut nodes = Vec::from_iter(self.shape.root());
        let mut done = 0;
        while let Some(&node) = nodes.get(done) {
            nodes.extend(
                Side::BOTH
                    .into_iter()
                    .filter_map(|side| self.shape.child(node, side)),
            );
            done += 1;
        }
        nodes
    }

    /// Each node, then its subtree on the `first` side, and then the other.
    pub(crate) fn parents_first(&self, first: Side) -> Vec<NodeId> {
        let mut nodes = Vec::new();
        let mut stack = Vec::from_iter(self.shape.root());
        while let Some(node) = stack.pop() {
            nodes.push(node);
            stack.extend(self.shape.child(node, first.opposite()));
            stack.extend(self.shape.child(node, first));
        }
        nodes
    }
}

/// The height of a subtree, which is −1 if it is empty.
pub(crate) fn height<Height: Copy + From<i8>>(
    heights: &Arena<Height>,
    subtree: Option<NodeId>,
) -> Height {
    match subtree {
        Some(node) => heights[node],
        None => Height::from(-1),
    }
}

//! The binary search tree: smaller keys to the left, and the others to the right.
//!
//! Books delete a node with two children by copying its successor's key into it. Here the successor's node moves
//! instead, which gives the same tree and lets a key keep its node's number for good.

use std::cmp::Ordering;

use super::shape::{Place, Shape};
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
    pub(super) shape: Shape,
    keys: Vec<Key>,
}

/// What a deletion did to the shape.
pub(super) struct Deletion {
    /// The lowest node that has lost something below it.
    pub lowest: Option<u32>,
    /// The deleted node and the one now in its place, if it had two children.
    pub replaced: Option<(u32, u32)>,
}

impl<Key> Default for Tree<Key> {
    fn default() -> Self {
        Self { shape: Shape::default(), keys: Vec::new() }
    }
}

impl<Key: Ord> Tree<Key> {
    /// The key of a node that an event has named.
    pub fn key(&self, node: u32) -> Option<&Key> {
        self.keys.get(node as usize)
    }

    /// Walks down to the key's node, or with `past_equals`, to where a further such key would hang.
    fn descend<E: From<Event>>(
        &self,
        key: &Key,
        past_equals: bool,
        trace: &mut impl Sink<E>,
    ) -> Traced<Result<u32, Place>> {
        let (mut place, mut next) = (None, self.shape.root);
        while let Some(node) = next {
            let ordering = key.cmp(&self.keys[node as usize]);
            if ordering == Ordering::Equal && !past_equals {
                trace.emit(Event::Found { node }.into())?;
                return Ok(Ok(node));
            }
            let right = ordering != Ordering::Less;
            trace.emit(Event::Compared { node, right, equal: ordering == Ordering::Equal }.into())?;
            (place, next) = (Some((node, right)), self.shape.child(node, right));
        }
        Ok(Err(place))
    }

    fn find<E: From<Event>>(&self, key: &Key, trace: &mut impl Sink<E>) -> Traced<Result<u32, Place>> {
        let found = self.descend(key, false, trace)?;
        if found.is_err() {
            trace.emit(Event::Missing.into())?;
        }
        Ok(found)
    }

    /// Whether the key is in the tree, and the keys that it was compared with.
    pub fn search<E: From<Event>>(&self, key: &Key, trace: &mut impl Sink<E>) -> Traced<(bool, Vec<&Key>)> {
        let found = self.find(key, trace)?;
        let last = found.map_or_else(|place| place.map(|(parent, _)| parent), Some);
        let upward = std::iter::successors(last, |&node| self.shape.parent(node));
        let mut path: Vec<&Key> = upward.map(|node| &self.keys[node as usize]).collect();
        path.reverse();
        Ok((found.is_ok(), path))
    }

    /// Inserts a key where the search for it falls off the tree, and returns its node unless it was skipped.
    pub fn insert<E: From<Event>>(
        &mut self,
        key: Key,
        duplicates: Duplicates,
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<u32>> {
        let Err(place) = self.descend(&key, duplicates == Duplicates::Right, trace)? else { return Ok(None) };
        let node = self.shape.attach(place);
        self.keys.push(key);
        trace.emit(Event::Attached { node }.into())?;
        Ok(Some(node))
    }

    /// Deletes a key, and says whether it was there.
    pub fn delete<E: From<Event>>(&mut self, key: &Key, replace: Replace, trace: &mut impl Sink<E>) -> Traced<bool> {
        Ok(self.remove(key, replace, trace)?.is_some())
    }

    pub(super) fn remove<E: From<Event>>(
        &mut self,
        key: &Key,
        replace: Replace,
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<Deletion>> {
        let Ok(node) = self.find(key, trace)? else { return Ok(None) };
        if self.shape.links[node as usize].children.contains(&None) {
            self.shape.splice(node);
            trace.emit(Event::Removed { node }.into())?;
            return Ok(Some(Deletion { lowest: self.shape.parent(node), replaced: None }));
        }
        let mut by = self.nearest(node, replace == Replace::Successor, trace)?;
        let has_twin = |by: u32| self.shape.parent(by).is_some_and(|parent| self.key(parent) == self.key(by));
        if replace == Replace::Predecessor && has_twin(by) {
            trace.emit(Event::Declined { node: by }.into())?;
            by = self.nearest(node, true, trace)?;
        }
        let lowest = self.shape.parent(by).filter(|&parent| parent != node).or(Some(by));
        self.shape.replace(node, by);
        trace.emit(Event::Replaced { by }.into())?;
        Ok(Some(Deletion { lowest, replaced: Some((node, by)) }))
    }

    /// One step to the given side, and then to the other for as long as that goes.
    fn nearest<E: From<Event>>(&self, mut node: u32, side: bool, trace: &mut impl Sink<E>) -> Traced<u32> {
        let mut right = side;
        while let Some(child) = self.shape.child(node, right) {
            trace.emit(Event::Probed { node: child, right }.into())?;
            (node, right) = (child, !side);
        }
        Ok(node)
    }

    /// The keys in order: left subtree, node, right subtree.
    pub fn inorder<E: From<Event>>(&self, trace: &mut impl Sink<E>) -> Traced<Vec<&Key>> {
        let (mut keys, mut waiting, mut next) = (Vec::new(), Vec::new(), self.shape.root);
        trace.emit(Event::WalkBegun.into())?;
        loop {
            waiting.extend(std::iter::successors(next, |&node| self.shape.child(node, false)));
            let Some(node) = waiting.pop() else { return Ok(keys) };
            keys.push(&self.keys[node as usize]);
            trace.emit(Event::Visited { node }.into())?;
            next = self.shape.child(node, true);
        }
    }

    /// The keys with each node before its subtrees, which determines the tree.
    pub fn preorder(&self) -> Vec<&Key> {
        self.top_down(false).map(|node| &self.keys[node as usize]).collect()
    }

    fn top_down(&self, right_first: bool) -> impl Iterator<Item = u32> {
        let mut stack = Vec::from_iter(self.shape.root);
        std::iter::from_fn(move || {
            let node = stack.pop()?;
            stack.extend([!right_first, right_first].into_iter().filter_map(|right| self.shape.child(node, right)));
            Some(node)
        })
    }

    /// The height, which is −1 for an empty tree, and whether no node's subtrees differ in height by more than 1.
    pub fn check_balance<E: From<Event>>(&self, trace: &mut impl Sink<E>) -> Traced<(isize, bool)> {
        let (mut heights, mut all_balanced) = (vec![0_isize; self.keys.len()], true);
        let height = |heights: &[isize], node: Option<u32>| node.map_or(-1, |node| heights[node as usize]);
        trace.emit(Event::CheckBegun.into())?;
        let postorder = self.top_down(true).collect::<Vec<_>>().into_iter().rev();
        for node in postorder {
            let [left, right] = self.shape.links[node as usize].children.map(|child| height(&heights, child));
            heights[node as usize] = 1 + left.max(right);
            let balanced = left.abs_diff(right) <= 1;
            all_balanced &= balanced;
            trace.emit(Event::Measured { node, balanced }.into())?;
        }
        Ok((height(&heights, self.shape.root), all_balanced))
    }
}

//! The AVL tree: a search tree that rotates whenever a node's subtrees come to differ in height by 2.
//!
//! A node's balance is its right height minus its left. A rotation is named by the balances of the node and of its
//! taller child: `(++,−)` is a double rotation, and `(++,+)` and `(++,=)` are single ones. Equal keys are ignored.

use super::bst::{self, Duplicates, Replace};
use crate::trace::{Sink, Traced};

/// One step of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// On the way up, `node` got a new `balance`, and `changed` says whether its height did.
    Rebalanced { node: u32, balance: i8, changed: bool },
    /// `node` has the balance ±2, and its taller child has `child`.
    Tipped { node: u32, balance: i8, child: i8 },
    /// `node` was rotated above its parent. It now has the balance `upper`, and the former parent `lower`.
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
    tree: bst::Tree<Key>,
    heights: Vec<i8>,
}

impl<Key> Default for Tree<Key> {
    fn default() -> Self {
        Self { tree: bst::Tree::default(), heights: Vec::new() }
    }
}

impl<Key: Ord> Tree<Key> {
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
        let Some(node) = self.tree.insert(key, Duplicates::Ignore, trace)? else { return Ok(None) };
        self.heights.push(0);
        self.retrace(self.tree.shape.parent(node), trace)?;
        Ok(Some(node))
    }

    /// Deletes a key, and says whether it was there.
    pub fn delete<E: From<Event> + From<bst::Event>>(
        &mut self,
        key: &Key,
        replace: Replace,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        let Some(deletion) = self.tree.remove(key, replace, trace)? else { return Ok(false) };
        if let Some((node, by)) = deletion.replaced {
            self.heights[by as usize] = self.heights[node as usize];
        }
        self.retrace(deletion.lowest, trace)?;
        Ok(true)
    }

    /// Goes up for as long as a subtree's height has changed.
    fn retrace<E: From<Event>>(&mut self, mut next: Option<u32>, trace: &mut impl Sink<E>) -> Traced<()> {
        while let Some(mut node) = next {
            let before = self.heights[node as usize];
            let balance = self.update(node);
            trace.emit(Event::Rebalanced { node, balance, changed: self.heights[node as usize] != before }.into())?;
            if balance.abs() == 2 {
                node = self.rotate(node, balance, trace)?;
            }
            next = self.tree.shape.parent(node).filter(|_| self.heights[node as usize] != before);
        }
        Ok(())
    }

    /// Mends a node whose balance is ±2, and returns the node that is now in its place.
    fn rotate<E: From<Event>>(&mut self, node: u32, balance: i8, trace: &mut impl Sink<E>) -> Traced<u32> {
        let right = balance > 0;
        let Some(mut top) = self.tree.shape.child(node, right) else { return Ok(node) };
        let child = self.update(top);
        trace.emit(Event::Tipped { node, balance, child }.into())?;
        if let Some(inner) = self.tree.shape.child(top, !right).filter(|_| child * balance < 0) {
            self.lift(inner, top, trace)?;
            top = inner;
        }
        self.lift(top, node, trace)?;
        Ok(top)
    }

    fn lift<E: From<Event>>(&mut self, node: u32, parent: u32, trace: &mut impl Sink<E>) -> Traced<()> {
        self.tree.shape.rotate_up(node);
        let lower = self.update(parent);
        trace.emit(Event::Rotated { node, upper: self.update(node), lower }.into())
    }

    /// Works out a node's height from its children's, and returns its balance.
    fn update(&mut self, node: u32) -> i8 {
        let children = self.tree.shape.links[node as usize].children;
        let [left, right] = children.map(|child| child.map_or(-1, |child| self.heights[child as usize]));
        self.heights[node as usize] = 1 + left.max(right);
        right - left
    }
}

//! The splay tree: a search tree in which every operation rotates the last node that it reaches up
//! to the root.
//!
//! It is splayed from the bottom up, and equal keys are ignored. With `n` keys, one operation may
//! take Θ(n) time, but any `m` of them, from an empty tree, take O(m log n) together.
//!
//! ```
//! use chalkstep::algorithms::trees::splay::{Event, Tree};
//!
//! let mut tree = Tree::default();
//! let mut events: Vec<Event> = Vec::new();
//! for key in 1..=6 {
//!     tree.insert(key, &mut events)?;
//! }
//! tree.search(&1, &mut events)?;
//!
//! // The chain has become about half as long.
//! assert_eq!(tree.as_bst().preorder(), [&1, &6, &4, &2, &3, &5]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use super::bst::{self, Descent, Duplicates};
use super::shape::{Place, Side};
use crate::arena::NodeId;
use crate::history::{ArrayLog, Clock};
use crate::trace::{Sink, Traced};

/// One step of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Event {
    /// A step that only this tree takes.
    Own(Splaying),
    /// A step that any search tree takes.
    Tree(bst::Event),
}

/// A step that brings a node up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Splaying {
    /// `node` is to rise by the rotations of `case`.
    #[non_exhaustive]
    Examined { node: u32, case: Case },
    /// `node` was rotated above its parent.
    #[non_exhaustive]
    Rotated { node: u32 },
}

impl From<Splaying> for Event {
    fn from(event: Splaying) -> Self {
        Self::Own(event)
    }
}

impl From<bst::Event> for Event {
    fn from(event: bst::Event) -> Self {
        Self::Tree(event)
    }
}

/// How a node hangs under its parent and its grandparent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Case {
    /// It has only one level to rise.
    Zig,
    /// It and its parent hang on the same side.
    ZigZig,
    /// They hang on different sides.
    ZigZag,
}

/// A search tree that keeps the keys used lately near its root.
#[derive(Clone, Debug)]
pub struct Tree<Key> {
    pub(crate) tree: bst::Tree<Key>,
    pub(crate) rotations: usize,
}

impl<Key> Default for Tree<Key> {
    fn default() -> Self {
        Self {
            tree: bst::Tree::default(),
            rotations: 0,
        }
    }
}

impl<Key: Ord> Tree<Key> {
    /// An empty tree that logs its changes.
    pub(crate) fn logged(clock: &Clock) -> Self {
        let mut tree = bst::Tree::logged(clock);
        tree.shape.log.subtrees = ArrayLog::new(clock);
        Self { tree, rotations: 0 }
    }

    /// The tree, for all that does not change it.
    pub fn as_bst(&self) -> &bst::Tree<Key> {
        &self.tree
    }

    /// Whether the key is in the tree.
    pub fn search<E: From<Splaying> + From<bst::Event>>(
        &mut self,
        key: &Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        let descent = self.tree.find(key, trace)?;
        if let Some(last) = descent.last() {
            self.splay(last, Place::Root, trace)?;
        }
        Ok(matches!(descent, Descent::Found(_)))
    }

    /// Inserts a key, and says whether it is new.
    pub fn insert<E: From<Splaying> + From<bst::Event>>(
        &mut self,
        key: Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        let descent = self.tree.descend(&key, Duplicates::Ignore, trace)?;
        let node = match descent {
            Descent::Found(node) => node,
            Descent::FellOff(place) => self.tree.attach(key, place, trace)?,
        };
        self.splay(node, Place::Root, trace)?;
        Ok(matches!(descent, Descent::FellOff(_)))
    }

    /// Deletes a key, and says whether it was there.
    pub fn delete<E: From<Splaying> + From<bst::Event>>(
        &mut self,
        key: &Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        let is_found = self.search(key, trace)?;
        let Some(root) = self.tree.shape.root().filter(|_| is_found) else {
            return Ok(false);
        };
        if self.tree.shape.child(root, Side::Left).is_none() {
            self.tree.shape.splice(root);
            trace.emit(
                bst::Event::Removed {
                    node: root.number(),
                }
                .into(),
            )?;
            return Ok(true);
        }
        // On top of the left subtree, its greatest key has no right child, so there is room there.
        let greatest = self.tree.nearest(root, Side::Left, trace)?;
        self.splay(greatest, Place::Under(root, Side::Left), trace)?;
        self.tree.shape.replace(root, greatest);
        trace.emit(
            bst::Event::Replaced {
                by: greatest.number(),
            }
            .into(),
        )?;
        Ok(true)
    }

    /// Rotates a node up until it hangs in the place `top`.
    fn splay<E: From<Splaying>>(
        &mut self,
        node: NodeId,
        top: Place,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        while let Place::Under(parent, side) = self.tree.shape.place_of(node)
            && Some(parent) != top.parent()
        {
            let (case, lifted): (Case, &[NodeId]) = match self.tree.shape.place_of(parent) {
                above if above.parent() == top.parent() => (Case::Zig, &[node]),
                Place::Under(_, parents_side) if parents_side == side => {
                    (Case::ZigZig, &[parent, node])
                }
                _ => (Case::ZigZag, &[node, node]),
            };
            trace.emit(
                Splaying::Examined {
                    node: node.number(),
                    case,
                }
                .into(),
            )?;
            for &lifted in lifted {
                self.tree.shape.rotate_up(lifted);
                self.rotations += 1;
                trace.emit(
                    Splaying::Rotated {
                        node: lifted.number(),
                    }
                    .into(),
                )?;
            }
        }
        Ok(())
    }
}

//! The red-black tree: a search tree whose root is black, in which no red node has a red child, and
//! every way down meets equally many black nodes.
//!
//! The cases are those of CLRS, and a deleted key is replaced by its successor. Equal keys are
//! ignored.
//!
//! With `n` keys the height stays below 2·lg(n + 1), so every operation takes O(log n) time. An
//! insertion needs at most two rotations, and a deletion three.
//!
//! ```
//! use chalkstep::algorithms::trees::red_black::{Event, Tree};
//!
//! let mut tree = Tree::default();
//! let mut events: Vec<Event> = Vec::new();
//! for key in [41, 38, 31, 12, 19, 8] {
//!     tree.insert(key, &mut events)?;
//! }
//!
//! assert_eq!(tree.as_bst().preorder(), [&38, &19, &12, &8, &31, &41]);
//! assert_eq!(tree.red_keys(), [&8, &19]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use itertools::Itertools;

use super::bst::{self, Deletion, Duplicates, Replace};
use super::shape::{Place, Side};
use crate::arena::{Arena, NodeId};
use crate::history::{ArrayLog, Clock};
use crate::trace::{Sink, Traced};

/// One step of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Event {
    /// A step that only this tree takes.
    Own(Repair),
    /// A step that any search tree takes.
    Tree(bst::Event),
}

/// A step that mends the colours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Repair {
    /// `case` applies at `node`. Where a side of `node` lacks a black node, `right` says which.
    #[non_exhaustive]
    Examined { node: u32, case: Case, right: bool },
    /// `node` became `red`, or black.
    #[non_exhaustive]
    Recoloured { node: u32, red: bool },
    /// `node` was rotated above its parent.
    #[non_exhaustive]
    Rotated { node: u32 },
}

impl From<Repair> for Event {
    fn from(event: Repair) -> Self {
        Self::Own(event)
    }
}

impl From<bst::Event> for Event {
    fn from(event: bst::Event) -> Self {
        Self::Tree(event)
    }
}

/// What is wrong, and decides how it is mended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Case {
    /// Case 1 of an insertion: the node, its parent and its uncle are red.
    RedUncle,
    /// Case 2: the uncle is black, and the node is an inner grandchild.
    Inner,
    /// Case 3: the uncle is black, and the node is an outer grandchild.
    Outer,
    /// The root is red.
    RedRoot,
    /// Case 1 of a deletion: the sibling of the short side is red.
    RedSibling,
    /// Case 2: the sibling and its children are black.
    BlackNephews,
    /// Case 3: only the sibling's near child is red.
    NearNephew,
    /// Case 4: the sibling's far child is red.
    FarNephew,
    /// The subtree that lacks a black node starts with a red one.
    RedTop,
}

/// A search tree that is balanced by colours.
#[derive(Clone, Debug)]
pub struct Tree<Key> {
    pub(crate) tree: bst::Tree<Key>,
    pub(crate) is_red: Arena<bool>,
    pub(crate) colour_log: ArrayLog<NodeId, bool>,
}

impl<Key> Default for Tree<Key> {
    fn default() -> Self {
        Self {
            tree: bst::Tree::default(),
            is_red: Arena::default(),
            colour_log: ArrayLog::default(),
        }
    }
}

impl<Key: Ord> Tree<Key> {
    /// An empty tree that logs its changes.
    pub(crate) fn logged(clock: &Clock) -> Self {
        Self {
            tree: bst::Tree::logged(clock),
            colour_log: ArrayLog::new(clock),
            ..Self::default()
        }
    }

    /// The tree, for all that does not change it.
    pub fn as_bst(&self) -> &bst::Tree<Key> {
        &self.tree
    }

    /// The keys of the red nodes, in order.
    pub fn red_keys(&self) -> Vec<&Key> {
        let red = self
            .tree
            .level_order()
            .into_iter()
            .filter(|&node| self.is_red[node]);
        red.map(|node| &self.tree.keys[node]).sorted().collect()
    }

    /// Inserts a key, and says whether it is new.
    pub fn insert<E: From<Repair> + From<bst::Event>>(
        &mut self,
        key: Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        if self.tree.insert(key, Duplicates::Ignore, trace)?.is_none() {
            return Ok(false);
        }
        let mut node = self.is_red.push(true);
        self.colour_log.amend(node, true);

        while let Some(mut parent) = self.red(self.tree.shape.parent(node)) {
            let Place::Under(grandparent, side) = self.tree.shape.place_of(parent) else {
                unreachable!("the root is black")
            };
            if let Some(uncle) = self.red(self.tree.shape.child(grandparent, side.opposite())) {
                examine(node, Case::RedUncle, side, trace)?;
                self.paint(parent, false, trace)?;
                self.paint(uncle, false, trace)?;
                self.paint(grandparent, true, trace)?;
                node = grandparent;
                continue;
            }
            if self.tree.shape.child(parent, side.opposite()) == Some(node) {
                examine(node, Case::Inner, side, trace)?;
                self.lift(node, trace)?;
                std::mem::swap(&mut node, &mut parent);
            }
            examine(node, Case::Outer, side, trace)?;
            self.paint(parent, false, trace)?;
            self.paint(grandparent, true, trace)?;
            self.lift(parent, trace)?;
        }
        if let Some(root) = self.red(self.tree.shape.root()) {
            examine(root, Case::RedRoot, Side::Left, trace)?;
            self.paint(root, false, trace)?;
        }
        Ok(true)
    }

    /// Deletes a key, and says whether it was there.
    pub fn delete<E: From<Repair> + From<bst::Event>>(
        &mut self,
        key: &Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        let Some(deletion) = self.tree.remove(key, Replace::Successor, trace)? else {
            return Ok(false);
        };
        // A successor takes the colour of the node that it replaces, so it is its own that is lost.
        let has_lost_black = !self.is_red[deletion.replacement.unwrap_or(deletion.node)];
        if let Some(successor) = deletion.replacement {
            self.is_red[successor] = self.is_red[deletion.node];
            self.colour_log.amend(successor, self.is_red[successor]);
        }
        if has_lost_black {
            self.make_up_for_black(self.vacated(&deletion), trace)?;
        }
        Ok(true)
    }

    /// The place that a node has left.
    fn vacated(&self, deletion: &Deletion) -> Place {
        let Some(parent) = deletion.lowest else {
            return Place::Root;
        };
        // The keys are equal only if the successor has moved up by one level, from the right.
        let gone = deletion.replacement.unwrap_or(deletion.node);
        let side = if self.tree.keys[gone] < self.tree.keys[parent] {
            Side::Left
        } else {
            Side::Right
        };
        Place::Under(parent, side)
    }

    /// Every way down through `short` meets one black node too few.
    fn make_up_for_black<E: From<Repair>>(
        &mut self,
        mut short: Place,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        while let Place::Under(parent, side) = short
            && self.red(self.tree.shape.at(short)).is_none()
        {
            let mut sibling = self.sibling(parent, side);
            if self.is_red[sibling] {
                examine(parent, Case::RedSibling, side, trace)?;
                self.paint(sibling, false, trace)?;
                self.paint(parent, true, trace)?;
                self.lift(sibling, trace)?;
                sibling = self.sibling(parent, side);
            }
            let near = self.red(self.tree.shape.child(sibling, side));
            let far = match (
                near,
                self.red(self.tree.shape.child(sibling, side.opposite())),
            ) {
                (None, None) => {
                    examine(parent, Case::BlackNephews, side, trace)?;
                    self.paint(sibling, true, trace)?;
                    short = self.tree.shape.place_of(parent);
                    continue;
                }
                (Some(near), None) => {
                    examine(parent, Case::NearNephew, side, trace)?;
                    self.paint(near, false, trace)?;
                    self.paint(sibling, true, trace)?;
                    self.lift(near, trace)?;
                    // The former sibling is now the far child of the new one.
                    std::mem::replace(&mut sibling, near)
                }
                (_, Some(far)) => far,
            };
            examine(parent, Case::FarNephew, side, trace)?;
            self.paint(sibling, self.is_red[parent], trace)?;
            self.paint(parent, false, trace)?;
            self.paint(far, false, trace)?;
            return self.lift(sibling, trace);
        }
        if let Some(top) = self.red(self.tree.shape.at(short)) {
            examine(top, Case::RedTop, Side::Left, trace)?;
            self.paint(top, false, trace)?;
        }
        Ok(())
    }

    fn sibling(&self, parent: NodeId, short_side: Side) -> NodeId {
        let sibling = self.tree.shape.child(parent, short_side.opposite());
        sibling.expect("the other side has one black node more")
    }

    /// The node, if it is red. An empty subtree counts as black.
    fn red(&self, node: Option<NodeId>) -> Option<NodeId> {
        node.filter(|&node| self.is_red[node])
    }

    fn paint<E: From<Repair>>(
        &mut self,
        node: NodeId,
        red: bool,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        if self.is_red[node] == red {
            return Ok(());
        }
        self.is_red[node] = red;
        self.colour_log.set(node, red);
        trace.emit(
            Repair::Recoloured {
                node: node.number(),
                red,
            }
            .into(),
        )
    }

    fn lift<E: From<Repair>>(&mut self, node: NodeId, trace: &mut impl Sink<E>) -> Traced<()> {
        self.tree.shape.rotate_up(node);
        trace.emit(
            Repair::Rotated {
                node: node.number(),
            }
            .into(),
        )
    }
}

fn examine<E: From<Repair>>(
    node: NodeId,
    case: Case,
    side: Side,
    trace: &mut impl Sink<E>,
) -> Traced<()> {
    trace.emit(
        Repair::Examined {
            node: node.number(),
            case,
            right: side == Side::Right,
        }
        .into(),
    )
}

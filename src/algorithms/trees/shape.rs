//! The links of a binary tree, and the four ways in which they change.

use crate::arena::{Arena, NodeId};
use crate::history::{Link, Subtree, TreeLog};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Left, Self::Right];

    pub fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }

    /// The slot of a child on this side, in the tree's history.
    pub fn slot(self) -> u32 {
        self as u32
    }
}

/// Where a node hangs, or could hang.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    Root,
    Under(NodeId, Side),
}

impl Place {
    pub fn parent(self) -> Option<NodeId> {
        match self {
            Self::Root => None,
            Self::Under(parent, _) => Some(parent),
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Links {
    left: Option<NodeId>,
    right: Option<NodeId>,
    parent: Option<NodeId>,
}

#[derive(Clone, Debug, Default)]
pub struct Shape {
    links: Arena<Links>,
    root: Option<NodeId>,
    pub log: TreeLog,
    /// The two outermost nodes of each subtree. They are kept only for a log that wants them.
    outermost: Arena<[NodeId; 2]>,
}

impl Shape {
    pub fn root(&self) -> Option<NodeId> {
        self.root
    }

    #[inline]
    pub fn child(&self, node: NodeId, side: Side) -> Option<NodeId> {
        match side {
            Side::Left => self.links[node].left,
            Side::Right => self.links[node].right,
        }
    }

    /// A removed node still knows the parent that it had.
    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.links[node].parent
    }

    /// Adds a leaf.
    pub fn attach(&mut self, place: Place) -> NodeId {
        let node = self.links.push(Links::default());
        self.hang(Some(node), place);
        if self.log.subtrees.is_on() {
            self.outermost.push([node; 2]);
        }
        self.log_subtrees(Some(node), 2);
        node
    }

    /// Takes out a node that has at most one child, which moves up into its place.
    pub fn splice(&mut self, node: NodeId) {
        self.unhook(node);
        self.log_subtrees(self.parent(node), usize::MAX);
    }

    fn unhook(&mut self, node: NodeId) {
        let Links { left, right, .. } = self.links[node];
        self.hang(left.or(right), self.place_of(node));
        self.log.remove(node);
    }

    /// Moves `by`, which has at most one child, into the place of its ancestor `node`.
    pub fn replace(&mut self, node: NodeId, by: NodeId) {
        let lowest = self
            .parent(by)
            .filter(|&parent| parent != node)
            .unwrap_or(by);
        self.unhook(by);
        self.hang(Some(by), self.place_of(node));
        for side in Side::BOTH {
            self.hang(self.child(node, side), Place::Under(by, side));
        }
        self.log.remove(node);
        self.log_subtrees(Some(lowest), usize::MAX);
    }

    /// Lifts a node above its parent, which takes over its inner subtree.
    pub fn rotate_up(&mut self, node: NodeId) {
        let Place::Under(parent, side) = self.place_of(node) else {
            return;
        };
        let inner_subtree = self.child(node, side.opposite());
        self.hang(Some(node), self.place_of(parent));
        self.hang(inner_subtree, Place::Under(parent, side));
        self.hang(Some(parent), Place::Under(node, side.opposite()));
        self.log_subtrees(Some(parent), 3);
    }

    /// The subtree in a place, unless it is empty.
    pub fn at(&self, place: Place) -> Option<NodeId> {
        match place {
            Place::Root => self.root,
            Place::Under(parent, side) => self.child(parent, side),
        }
    }

    /// Logs what is below a node and its ancestors: for some `levels`, and then for as long as the
    /// outermost nodes change.
    #[inline]
    fn log_subtrees(&mut self, mut next: Option<NodeId>, mut levels: usize) {
        while self.log.subtrees.is_on()
            && let Some(node) = next
        {
            let children = Side::BOTH.map(|side| self.child(node, side));
            let outermost =
                [0, 1].map(|slot| children[slot].map_or(node, |child| self.outermost[child][slot]));
            if levels == 0 && outermost == self.outermost[node] {
                return;
            }
            self.outermost[node] = outermost;
            let children = children.map(|child| child.unwrap_or(node));
            self.log.subtrees.set_once(
                node,
                Subtree {
                    children,
                    outermost,
                },
            );
            levels = levels.saturating_sub(1);
            next = self.parent(node);
        }
    }

    pub fn place_of(&self, node: NodeId) -> Place {
        match self.parent(node) {
            None => Place::Root,
            Some(parent) if self.links[parent].right == Some(node) => {
                Place::Under(parent, Side::Right)
            }
            Some(parent) => Place::Under(parent, Side::Left),
        }
    }

    /// Puts a subtree, which may be empty, in a place. Every change of a link goes through here.
    fn hang(&mut self, subtree: Option<NodeId>, place: Place) {
        match place {
            Place::Root => self.root = subtree,
            Place::Under(parent, Side::Left) => self.links[parent].left = subtree,
            Place::Under(parent, Side::Right) => self.links[parent].right = subtree,
        }
        if let Some(node) = subtree {
            self.links[node].parent = place.parent();
            let link = match place {
                Place::Root => Link::ROOT,
                Place::Under(parent, side) => Link::under(parent, side.slot()),
            };
            self.log.hang(node, link);
        }
    }
}

//! The B-tree and the B+ tree: search trees whose nodes hold several keys, and whose leaves are all
//! on one level.
//!
//! The *degree* `d` is the most children that a node can have. The tree grows by splitting nodes,
//! and shrinks by merging them. Equal keys are ignored.
//!
//! With `n` keys, every operation visits O(log n / log d) nodes, and takes O(d) time in each.
//!
//! ```
//! use chalkstep::algorithms::trees::btree::{Event, Tree, Variety};
//!
//! let mut tree = Tree::new(3, Variety::SplitLate).unwrap();
//! let mut events: Vec<Event> = Vec::new();
//! for key in 1..=4 {
//!     tree.insert(key, &mut events)?;
//! }
//!
//! let levels = tree.levels();
//! assert_eq!(levels[0], [&[2][..]]);
//! assert_eq!(levels[1], [&[1][..], &[3, 4]]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

mod deletion;
mod event;
mod insertion;
pub(crate) mod log;

use crate::arena::{Arena, NodeId};
use crate::trace::{Sink, Traced};
pub(crate) use deletion::least_keys;
pub use event::Event;
use log::Log;

/// Where the keys are kept, and when a node is split.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Variety {
    /// A B-tree, in which a node splits once it has `d` keys.
    SplitLate,
    /// A B-tree, in which an insertion splits each node of `d − 1` keys on its way down, as in
    /// CLRS. The degree must be even.
    SplitEarly,
    /// A B+ tree. All keys are in the leaves, and the inner nodes hold copies, as signposts.
    Plus,
}

#[derive(Clone, Debug)]
pub(crate) struct Node<Key> {
    pub keys: Vec<Key>,
    /// One more than the keys, or none in a leaf.
    pub children: Vec<NodeId>,
}

impl<Key> Node<Key> {
    pub fn is_leaf(&self) -> bool {
        self.children.is_empty()
    }
}

/// A place in a node: of a key, or of the child just before that key.
#[derive(Clone, Copy)]
struct Spot {
    node: NodeId,
    index: usize,
}

/// A walk down the tree.
struct Descent {
    /// The child that was taken in each node on the way.
    path: Vec<Spot>,
    /// Where the key is, or where in a leaf it would go.
    end: Spot,
    is_found: bool,
}

/// A search tree of several keys a node.
#[derive(Clone, Debug)]
pub struct Tree<Key> {
    degree: usize,
    variety: Variety,
    pub(crate) nodes: Arena<Node<Key>>,
    pub(crate) root: Option<NodeId>,
    pub(crate) log: Option<Log<Key>>,
}

impl<Key: Ord + Clone> Tree<Key> {
    /// An empty tree, unless the degree is less than 3, or is odd where it must be even.
    pub fn new(degree: usize, variety: Variety) -> Option<Self> {
        let is_valid = degree >= 3 && (variety != Variety::SplitEarly || degree.is_multiple_of(2));
        is_valid.then(|| Self {
            degree,
            variety,
            nodes: Arena::default(),
            root: None,
            log: None,
        })
    }

    /// For each level, from the root down, the keys of each of its nodes.
    pub fn levels(&self) -> Vec<Vec<&[Key]>> {
        let keys_on = |level: Vec<NodeId>| {
            level
                .into_iter()
                .map(|node| &self.nodes[node].keys[..])
                .collect()
        };
        self.nodes_by_level().into_iter().map(keys_on).collect()
    }

    pub(crate) fn nodes_by_level(&self) -> Vec<Vec<NodeId>> {
        let mut levels = Vec::new();
        let mut level = Vec::from_iter(self.root);
        while !level.is_empty() {
            let below = level
                .iter()
                .flat_map(|&node| &self.nodes[node].children)
                .copied()
                .collect();
            levels.push(std::mem::replace(&mut level, below));
        }
        levels
    }

    /// Whether the key is in the tree.
    pub fn search<E: From<Event>>(&self, key: &Key, trace: &mut impl Sink<E>) -> Traced<bool> {
        Ok(self.find(key, trace)?.is_some())
    }

    /// The walk to a key, if it is there.
    fn find<E: From<Event>>(&self, key: &Key, trace: &mut impl Sink<E>) -> Traced<Option<Descent>> {
        let descent = match self.root {
            Some(root) => Some(self.descend(root, key, trace)?).filter(|descent| descent.is_found),
            None => None,
        };
        if descent.is_none() {
            trace.emit(Event::Missing.into())?;
        }
        Ok(descent)
    }

    fn descend<E: From<Event>>(
        &self,
        mut node: NodeId,
        key: &Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<Descent> {
        let mut path = Vec::new();
        loop {
            let end = self.place_for(key, node);
            let is_leaf = self.nodes[node].is_leaf();
            // In a B+ tree, an inner node's key is only a signpost.
            let is_found = self.nodes[node].keys.get(end.index) == Some(key)
                && (is_leaf || self.variety != Variety::Plus);
            if is_found {
                trace.emit(
                    Event::Found {
                        node: node.number(),
                        index: end.index as u32,
                    }
                    .into(),
                )?;
            }
            if is_found || is_leaf {
                return Ok(Descent {
                    path,
                    end,
                    is_found,
                });
            }
            let fork = self.pass(node, key, trace)?;
            path.push(fork);
            node = self.child(fork);
        }
    }

    /// The place of a node's first key that is not less than this one.
    fn place_for(&self, key: &Key, node: NodeId) -> Spot {
        Spot {
            node,
            index: self.nodes[node].keys.partition_point(|own| own < key),
        }
    }

    /// Chooses a child. A key that equals a signpost goes to its right.
    fn pass<E: From<Event>>(
        &self,
        node: NodeId,
        key: &Key,
        trace: &mut impl Sink<E>,
    ) -> Traced<Spot> {
        let index = self.nodes[node].keys.partition_point(|own| own <= key);
        trace.emit(
            Event::Passed {
                node: node.number(),
                child: index as u32,
            }
            .into(),
        )?;
        Ok(Spot { node, index })
    }

    fn child(&self, fork: Spot) -> NodeId {
        self.nodes[fork.node].children[fork.index]
    }

    /// Whether this is a leaf of a B+ tree, whose keys stay in the leaves whatever happens.
    fn keeps_its_keys(&self, node: NodeId) -> bool {
        self.variety == Variety::Plus && self.nodes[node].is_leaf()
    }

    /// Emits an event that has changed some nodes. Children are listed before their parents.
    fn announce<E: From<Event>>(
        &mut self,
        event: Event,
        changed: &[NodeId],
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        if let Some(log) = &mut self.log {
            log.note(&self.nodes, changed, self.root);
        }
        trace.emit(event.into())
    }
}

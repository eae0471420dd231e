//! Trees keep their nodes in a list, an *arena*, and link them by their places in it.

use std::ops::{Index, IndexMut};

/// A node's place in its arena. Nodes are numbered in the order they are made.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct NodeId(u32);

impl NodeId {
    /// The node that is made first. In a tree that grows downward, it is the root.
    pub const FIRST: Self = Self(0);

    /// The limits on input keep every arena far below 2³² nodes.
    #[inline]
    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The number that stands for this node in events.
    #[inline]
    pub fn number(self) -> u32 {
        self.0
    }
}

impl From<u32> for NodeId {
    #[inline]
    fn from(number: u32) -> Self {
        Self(number)
    }
}

/// A value for each node.
#[derive(Clone, Debug)]
pub struct Arena<T>(Vec<T>);

impl<T> Arena<T> {
    pub fn filled(value: T, len: usize) -> Self
    where
        T: Clone,
    {
        Self(vec![value; len])
    }

    pub fn with_capacity(nodes: usize) -> Self {
        Self(Vec::with_capacity(nodes))
    }

    /// Adds a node.
    pub fn push(&mut self, value: T) -> NodeId {
        push_thriftily(&mut self.0, value);
        NodeId::at(self.0.len() - 1)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    pub fn get(&self, node: NodeId) -> Option<&T> {
        self.0.get(node.index())
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = NodeId> + Clone + use<T> {
        (0..self.len()).map(NodeId::at)
    }

    pub fn values(&self) -> &[T] {
        &self.0
    }
}

impl<T> Default for Arena<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> FromIterator<T> for Arena<T> {
    fn from_iter<Values: IntoIterator<Item = T>>(values: Values) -> Self {
        Self(Vec::from_iter(values))
    }
}

impl<T> Index<NodeId> for Arena<T> {
    type Output = T;

    #[inline]
    fn index(&self, node: NodeId) -> &T {
        &self.0[node.index()]
    }
}

impl<T> IndexMut<NodeId> for Arena<T> {
    #[inline]
    fn index_mut(&mut self, node: NodeId) -> &mut T {
        &mut self.0[node.index()]
    }
}

/// A full `Vec` doubles its room, which a list of millions cannot afford.
#[inline]
pub fn push_thriftily<T>(list: &mut Vec<T>, value: T) {
    const LONG: usize = 1 << 20;
    if list.len() == list.capacity() && list.len() >= LONG {
        list.reserve_exact(LONG);
    }
    list.push(value);
}

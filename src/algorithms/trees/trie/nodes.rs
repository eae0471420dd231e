//! How a trie's nodes are stored. There may be one for each symbol of the input, and most have one
//! edge and no value. So longer lists of edges, and the values, are kept apart.

use std::num::NonZeroU32;

use crate::algorithms::Symbol;
use crate::arena::{Arena, NodeId};

#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub symbol: Symbol,
    pub child: NodeId,
}

#[derive(Clone, Copy, Debug, Default)]
enum Edges {
    #[default]
    None,
    One(Edge),
    /// The number of their list.
    Many(u32),
}

#[derive(Clone, Copy, Debug, Default)]
struct Node {
    edges: Edges,
    /// The place of its value, from 1.
    value: Option<NonZeroU32>,
}

#[derive(Clone, Debug)]
pub struct Nodes<Value> {
    /// Removed nodes stay here, unlinked.
    nodes: Arena<Node>,
    edge_lists: Vec<Vec<Edge>>,
    values: Vec<Option<Value>>,
}

impl<Value> Nodes<Value> {
    pub fn with_root() -> Self {
        Self {
            nodes: Arena::filled(Node::default(), 1),
            edge_lists: Vec::new(),
            values: Vec::new(),
        }
    }

    /// How many have ever been made.
    pub fn len(&self) -> usize {
        self.nodes.len()
    }

    /// In alphabetical order.
    pub fn edges(&self, node: NodeId) -> &[Edge] {
        match &self.nodes[node].edges {
            Edges::None => &[],
            Edges::One(edge) => std::slice::from_ref(edge),
            Edges::Many(list) => &self.edge_lists[*list as usize],
        }
    }

    pub fn add_child(&mut self, parent: NodeId, symbol: Symbol) -> NodeId {
        let child = self.nodes.push(Node::default());
        let edge = Edge { symbol, child };
        let place = self
            .edges(parent)
            .partition_point(|edge| edge.symbol < symbol);
        match self.nodes[parent].edges {
            Edges::None => self.nodes[parent].edges = Edges::One(edge),
            Edges::One(only) => {
                self.nodes[parent].edges = Edges::Many(self.edge_lists.len() as u32);
                self.edge_lists.push(if place == 0 {
                    vec![edge, only]
                } else {
                    vec![only, edge]
                });
            }
            Edges::Many(list) => self.edge_lists[list as usize].insert(place, edge),
        }
        child
    }

    pub fn remove_child(&mut self, parent: NodeId, child: NodeId) {
        match self.nodes[parent].edges {
            Edges::None | Edges::One(_) => self.nodes[parent].edges = Edges::None,
            Edges::Many(list) => self.edge_lists[list as usize].retain(|edge| edge.child != child),
        }
    }

    /// The value of the word that ends at a node, if one does.
    pub fn value(&self, node: NodeId) -> Option<&Value> {
        self.values[self.nodes[node].value?.get() as usize - 1].as_ref()
    }

    /// Returns the old value.
    pub fn replace_value(&mut self, node: NodeId, value: Option<Value>) -> Option<Value> {
        if let Some(place) = self.nodes[node].value {
            return std::mem::replace(&mut self.values[place.get() as usize - 1], value);
        }
        self.values.push(value);
        self.nodes[node].value = NonZeroU32::new(self.values.len() as u32);
        None
    }
}

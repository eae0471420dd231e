//! A few small trees that are put together by hand.

use super::{Forest, NodeStyle};
use crate::arena::{Arena, NodeId};

#[derive(Default)]
pub struct Sketch(Arena<(Option<NodeId>, NodeStyle)>);

impl Sketch {
    /// Adds a last child, or without a parent a last root.
    pub fn add(&mut self, parent: Option<NodeId>, style: NodeStyle) -> NodeId {
        self.0.push((parent, style))
    }

    fn under(&self, parent: Option<NodeId>) -> Vec<NodeId> {
        self.0
            .ids()
            .filter(|&node| self.parent(node) == parent)
            .collect()
    }
}

impl Forest for Sketch {
    fn roots(&self) -> Vec<NodeId> {
        self.under(None)
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.0[node].0
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.under(Some(node))
    }

    fn style(&self, node: NodeId) -> NodeStyle {
        self.0[node].1.clone()
    }

    fn descendants(&self, node: NodeId) -> usize {
        self.children(node)
            .into_iter()
            .map(|child| 1 + self.descendants(child))
            .sum()
    }
}

//! The tree that a reply describes, as far as it has been typed.

use super::answers::{bracket_nodes, letter_nodes, level_nodes};
use crate::arena::{Arena, NodeId};
use crate::board::{Cell, Forest, NodeStyle, Role, Side, clip};
use crate::text::visible;

const LONGEST_LABEL: usize = 24;

/// How a tree is written on a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TreeForm {
    /// `8(3(1,6),10(-,14))`
    Brackets,
    /// `GBWWB`, where each G has this many children.
    Letters(usize),
    /// `(5) / (1 3) (7 9)`
    Levels,
}

/// A node of a reply. A parent is listed before its children.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SketchNode {
    pub label: String,
    pub parent: Option<NodeId>,
    pub side: Side,
}

pub struct Sketch {
    nodes: Arena<SketchNode>,
    children: Arena<Vec<NodeId>>,
    descendants: Arena<usize>,
}

impl Sketch {
    pub fn new(form: TreeForm, written: &str) -> Self {
        let nodes = match form {
            TreeForm::Brackets => bracket_nodes(written).nodes,
            TreeForm::Letters(children) => letter_nodes(written, children),
            TreeForm::Levels => level_nodes(written),
        };
        let mut children = Arena::filled(Vec::new(), nodes.len());
        let mut descendants = Arena::filled(0, nodes.len());
        for node in nodes.ids().rev() {
            if let Some(parent) = nodes[node].parent {
                children[parent].insert(0, node);
                descendants[parent] += 1 + descendants[node];
            }
        }
        Self {
            nodes,
            children,
            descendants,
        }
    }

    /// The node that was typed last.
    pub fn latest(&self) -> Option<NodeId> {
        self.nodes.ids().next_back()
    }
}

impl Forest for Sketch {
    fn roots(&self) -> Vec<NodeId> {
        self.nodes
            .ids()
            .filter(|&node| self.nodes[node].parent.is_none())
            .collect()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.nodes[node].parent
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.children[node].clone()
    }

    fn style(&self, node: NodeId) -> NodeStyle {
        let SketchNode { label, side, .. } = &self.nodes[node];
        NodeStyle {
            label: Cell::new(clip(&visible(label), LONGEST_LABEL)).role(Role::Strong),
            side: *side,
            ..NodeStyle::default()
        }
    }

    fn descendants(&self, node: NodeId) -> usize {
        self.descendants[node]
    }
}

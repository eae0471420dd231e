//! A code tree on the board.

use crate::algorithms::coding::code::CodeTree;
use crate::arena::NodeId;
use crate::board::{Cell, Forest, NodeStyle, Side};

/// The first nodes of a code tree, under the given roots.
pub struct CodeForest<'a> {
    pub tree: &'a CodeTree,
    /// How many nodes have been made so far.
    pub made: usize,
    pub roots: Vec<NodeId>,
    pub signs: [char; 2],
    pub label: Box<dyn Fn(NodeId) -> Cell + 'a>,
    /// Splits a leaf's label into what stays and what goes under it, where room is short.
    pub narrow_leaf: Box<dyn Fn(NodeId) -> Option<[String; 2]> + 'a>,
}

impl CodeForest<'_> {
    fn is_made(&self, node: NodeId) -> bool {
        node.index() < self.made
    }
}

impl Forest for CodeForest<'_> {
    fn roots(&self) -> Vec<NodeId> {
        self.roots.clone()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.tree.nodes[node]
            .parent
            .filter(|&parent| self.is_made(parent))
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.tree.nodes[node]
            .children()
            .filter(|&child| self.is_made(child))
            .collect()
    }

    fn style(&self, node: NodeId) -> NodeStyle {
        let mut style = NodeStyle {
            label: (self.label)(node),
            ..NodeStyle::default()
        };
        if let Some(parent) = self.parent(node) {
            let is_one = self.tree.nodes[parent].child(true) == Some(node);
            style.edge = Cell::label(self.signs[usize::from(is_one)]);
            style.side = if is_one { Side::Right } else { Side::Left };
        }
        style
    }

    /// The side that an edge leaves on tells its sign.
    fn narrow_style(&self, node: NodeId) -> NodeStyle {
        let mut style = NodeStyle {
            edge: Cell::default(),
            ..self.style(node)
        };
        if let Some([label, under]) = (self.narrow_leaf)(node) {
            style.label.text = label.into();
            style.under = Cell::from(under);
        }
        style
    }

    /// A code tree is about as large as its alphabet, whatever the length of the text, so counting
    /// is cheap.
    fn descendants(&self, node: NodeId) -> usize {
        let mut count = 0;
        let mut stack = vec![node];
        while let Some(node) = stack.pop() {
            for child in self.tree.nodes[node].children() {
                if self.is_made(child) {
                    count += 1;
                    stack.push(child);
                }
            }
        }
        count
    }
}

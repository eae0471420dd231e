//! A code tree on the board.

use crate::algorithms::coding::code::CodeTree;
use crate::board::{Cell, Forest, Look, NodeId, Side};

/// The first `born` nodes of a code tree, under the given roots.
pub struct CodeForest<'a> {
    pub tree: &'a CodeTree,
    pub born: usize,
    pub roots: Vec<NodeId>,
    pub signs: [char; 2],
    pub label: Box<dyn Fn(NodeId) -> Cell + 'a>,
}

impl Forest for CodeForest<'_> {
    fn roots(&self) -> Vec<NodeId> {
        self.roots.clone()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.tree.nodes[node].parent.map(|parent| parent as usize).filter(|&parent| parent < self.born)
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        let children = self.tree.nodes[node].children.into_iter().flatten();
        children.map(|child| child as usize).filter(|&child| child < self.born).collect()
    }

    fn look(&self, node: NodeId) -> Look {
        let label = (self.label)(node);
        let Some(parent) = self.parent(node) else { return Look { label, ..Look::default() } };
        let is_one = self.tree.child(parent as u32, true) == Some(node as u32);
        let side = if is_one { Side::Right } else { Side::Left };
        Look { label, edge: Cell::label(self.signs[usize::from(is_one)]), side, ..Look::default() }
    }

    /// A code tree is about as large as its alphabet, whatever the length of the text, so counting is cheap.
    fn descendants(&self, node: NodeId) -> usize {
        let (mut stack, mut count) = (vec![node as u32], 0);
        while let Some(node) = stack.pop() {
            let children = self.tree.nodes[node as usize].children.into_iter().flatten();
            stack.extend(children.filter(|&child| (child as usize) < self.born).inspect(|_| count += 1));
        }
        count
    }
}

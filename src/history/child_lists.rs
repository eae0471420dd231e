//! The children of every node of a tree, packed into one list.

use std::ops::Range;

use crate::arena::{Arena, NodeId};

pub struct ChildLists {
    /// Grouped by parent.
    children: Vec<NodeId>,
    /// Where each node's group starts, and last of all, where the final one ends.
    starts: Vec<u32>,
}

impl ChildLists {
    /// `edges` gives pairs of a parent and a child, and is called twice. Siblings keep its order.
    pub fn new<Edges>(nodes: usize, edges: impl Fn() -> Edges) -> Self
    where
        Edges: Iterator<Item = (NodeId, NodeId)>,
    {
        // This is a counting sort by parent.
        let mut starts = vec![0_u32; nodes + 1];
        for (parent, _) in edges() {
            starts[parent.index() + 1] += 1;
        }
        let mut total = 0;
        for start in &mut starts {
            let group_size = *start;
            *start = total;
            total += group_size;
        }

        // The entry after a node's own now says where its next child goes. Once the group is full,
        // it is the start of the next group.
        let mut children = vec![NodeId::FIRST; total as usize];
        for (parent, child) in edges() {
            let free = &mut starts[parent.index() + 1];
            children[*free as usize] = child;
            *free += 1;
        }
        Self { children, starts }
    }

    pub fn sort_siblings_by<Rank: Ord>(&mut self, rank: impl Fn(NodeId) -> Rank) {
        for node in self.nodes() {
            let group = self.group(node);
            if group.len() > 1 {
                self.children[group].sort_by_key(|&child| rank(child));
            }
        }
    }

    fn nodes(&self) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        (0..self.starts.len() - 1).map(NodeId::at)
    }

    fn group(&self, node: NodeId) -> Range<usize> {
        self.starts[node.index()] as usize..self.starts[node.index() + 1] as usize
    }

    pub fn of(&self, node: NodeId) -> &[NodeId] {
        &self.children[self.group(node)]
    }

    /// For each node, the places that its subtree takes in preorder. The node itself has the first
    /// of them.
    ///
    /// The root must be the first node, and every other must have one parent, made before it.
    pub fn preorder_spans(&self) -> Arena<Range<u32>> {
        // From the leaves up, each span gets its length.
        let mut spans = Arena::filled(0..1, self.starts.len() - 1);
        for node in self.nodes().rev() {
            for &child in self.of(node) {
                spans[node].end += spans[child].end;
            }
        }
        // From the root down, each is moved to its place.
        for node in self.nodes() {
            let mut free = spans[node].start + 1;
            for &child in self.of(node) {
                spans[child] = free..free + spans[child].end;
                free = spans[child].end;
            }
        }
        spans
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn subtrees_are_spans_of_the_preorder() {
        let edges = [(0, 1), (1, 2), (0, 3), (1, 4), (3, 5), (2, 6)];
        let mut lists = ChildLists::new(7, || {
            edges
                .iter()
                .map(|&(parent, child)| (NodeId::at(parent), NodeId::at(child)))
        });
        lists.sort_siblings_by(std::cmp::Reverse);
        assert_eq!(lists.of(NodeId::at(1)), [4, 2].map(NodeId::at));
        assert_eq!(
            lists.preorder_spans().values(),
            [0..7, 3..7, 5..7, 1..3, 4..5, 2..3, 6..7]
        );
    }
}

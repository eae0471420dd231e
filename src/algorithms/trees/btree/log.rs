//! A B-tree as it was at any step.

use super::Node;
use crate::arena::{Arena, NodeId};
use crate::history::{ArrayLog, Clock, VersionedArray};

/// How a node stands in the tree.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Standing {
    pub parent: Option<NodeId>,
    pub descendants: u32,
}

/// Where the tree notes its changes while it runs.
#[derive(Clone, Debug)]
pub struct Log<Key> {
    root: Option<NodeId>,
    standings: Arena<Standing>,
    root_log: ArrayLog<(), Option<NodeId>>,
    node_log: ArrayLog<NodeId, Node<Key>>,
    standing_log: ArrayLog<NodeId, Standing>,
}

impl<Key: Clone> Log<Key> {
    pub fn new(clock: &Clock) -> Self {
        Self {
            root: None,
            standings: Arena::default(),
            root_log: ArrayLog::new(clock),
            node_log: ArrayLog::new(clock),
            standing_log: ArrayLog::new(clock),
        }
    }

    /// Notes the nodes that the next event will have changed, children before their parents.
    pub(super) fn note(
        &mut self,
        nodes: &Arena<Node<Key>>,
        changed: &[NodeId],
        root: Option<NodeId>,
    ) {
        while self.standings.len() < nodes.len() {
            self.standings.push(Standing::default());
        }
        if root != self.root {
            self.root = root;
            self.root_log.set((), root);
            if let Some(root) = root {
                self.set_parent(root, None);
            }
        }
        for &node in changed {
            self.node_log.set(node, nodes[node].clone());
            for &child in &nodes[node].children {
                self.set_parent(child, Some(node));
            }
        }
        for &node in changed {
            self.count_upward(nodes, node);
        }
    }

    fn set_parent(&mut self, node: NodeId, parent: Option<NodeId>) {
        self.update(
            node,
            Standing {
                parent,
                ..self.standings[node]
            },
        );
    }

    /// Counts what is below a node, and goes on up for as long as that has changed.
    fn count_upward(&mut self, nodes: &Arena<Node<Key>>, node: NodeId) {
        let mut next = Some(node);
        while let Some(node) = next {
            let old = self.standings[node];
            let descendants = nodes[node]
                .children
                .iter()
                .map(|&child| 1 + self.standings[child].descendants)
                .sum();
            self.update(node, Standing { descendants, ..old });
            next = old.parent.filter(|_| descendants != old.descendants);
        }
    }

    fn update(&mut self, node: NodeId, standing: Standing) {
        if self.standings[node] != standing {
            self.standings[node] = standing;
            self.standing_log.set(node, standing);
        }
    }

    pub fn finish(self) -> History<Key> {
        History {
            roots: self.root_log.finish(),
            nodes: self.node_log.finish(),
            standings: self.standing_log.finish(),
        }
    }
}

pub struct History<Key> {
    roots: VersionedArray<(), Option<NodeId>>,
    nodes: VersionedArray<NodeId, Node<Key>>,
    standings: VersionedArray<NodeId, Standing>,
}

impl<Key> History<Key> {
    pub fn root(&self, step: usize) -> Option<NodeId> {
        self.roots.get((), step).flatten()
    }

    pub fn node(&self, node: NodeId, step: usize) -> &Node<Key> {
        self.nodes
            .get_ref(node, step)
            .expect("a node is logged when it is made")
    }

    pub fn standing(&self, node: NodeId, step: usize) -> Standing {
        self.standings.get(node, step).unwrap_or_default()
    }

    pub fn last_changed(&self, node: NodeId) -> Option<usize> {
        Some(self.nodes.writes_to(node).last()?.step())
    }
}

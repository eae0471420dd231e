//! A tree that remembers every shape it has had.
//!
//! All that is kept is where each node hangs, step by step. A node's children at a step are those
//! that hang under it then.

use std::cell::OnceCell;
use std::ops::Range;

use itertools::Itertools;

use super::{ArrayLog, Change, ChildLists, Clock, Population, VersionedArray};
use crate::arena::{Arena, NodeId};
use crate::trace::StepSet;

/// Where a node hangs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Link {
    /// `None` for the root.
    pub parent: Option<NodeId>,
    /// Orders siblings: 0 and 1 for left and right, or the symbol on a trie's edge.
    pub slot: u32,
}

impl Link {
    pub const ROOT: Self = Self {
        parent: None,
        slot: 0,
    };

    pub fn under(parent: NodeId, slot: u32) -> Self {
        Self {
            parent: Some(parent),
            slot,
        }
    }
}

/// An order of the nodes that none of the tree's changes upsets. Subtrees are counted by it.
pub enum NodeOrder {
    /// For a tree whose nodes come and go, but never move.
    Preorder,
    /// For a binary search tree: each node's place among all the keys that it ever has.
    Inorder(Arena<u32>),
}

/// What is below a node of a binary tree, by slot.
///
/// Most trees leave this to be worked out from the links. A splay tree notes it, since its nodes
/// change their children all the time, and its paths can be as long as it has nodes.
#[derive(Clone, Copy, Debug)]
pub struct Subtree {
    /// The node itself stands for a child that it lacks.
    pub children: [NodeId; 2],
    pub outermost: [NodeId; 2],
}

/// Where a tree notes its changes while it runs. The default one notes nothing.
///
/// In one step, any number of nodes may move, but at most one may be added and one removed.
#[derive(Clone, Debug, Default)]
pub struct TreeLog {
    clock: Option<Clock>,
    first_links: FirstLinks,
    additions: StepSet,
    moves: ArrayLog<NodeId, Option<Link>>,
    pub subtrees: ArrayLog<NodeId, Subtree>,
}

/// Where each node hung when it was added: its parent, or the node itself, and its slot. Most nodes
/// never move, so this is most of a history.
#[derive(Clone, Debug, Default)]
struct FirstLinks(Arena<(NodeId, u32)>);

impl FirstLinks {
    fn of(&self, node: NodeId) -> Link {
        let (parent, slot) = self.0[node];
        Link {
            parent: (parent != node).then_some(parent),
            slot,
        }
    }

    fn all(&self) -> impl Iterator<Item = (NodeId, Link)> {
        self.0.ids().map(|node| (node, self.of(node)))
    }
}

impl TreeLog {
    pub fn new(clock: &Clock) -> Self {
        Self {
            clock: Some(clock.clone()),
            moves: ArrayLog::new(clock),
            ..Self::default()
        }
    }

    /// The log of a tree that has its root from the start.
    pub fn with_root(clock: &Clock) -> Self {
        let mut log = Self::new(clock);
        log.add(NodeId::FIRST, Link::ROOT, clock.step());
        log
    }

    /// Notes that a node was added or moved, which the next event will announce.
    #[inline]
    pub fn hang(&mut self, node: NodeId, link: Link) {
        let Some(clock) = &self.clock else { return };
        if node.index() == self.first_links.0.len() {
            self.add(node, link, clock.step() + 1);
        } else {
            self.moves.set(node, Some(link));
        }
    }

    fn add(&mut self, node: NodeId, link: Link, step: usize) {
        self.first_links
            .0
            .push((link.parent.unwrap_or(node), link.slot));
        self.additions.push(step);
    }

    pub fn remove(&mut self, node: NodeId) {
        self.moves.set(node, None);
    }

    pub fn finish(self, order: NodeOrder) -> VersionedTree {
        VersionedTree::new(self, order)
    }
}

pub struct VersionedTree {
    first_links: FirstLinks,
    /// `None` once a node has been removed.
    moves: VersionedArray<NodeId, Option<Link>>,
    subtrees: VersionedArray<NodeId, Subtree>,
    /// Each node that becomes the root, after its step, in order of step.
    roots: Vec<(usize, NodeId)>,
    /// The nodes that ever hang under each node. One that comes back is listed again.
    ever_children: ChildLists,
    /// The steps that change the shape.
    pub changes: StepSet,
    /// The steps that add a node, which come in the order of the nodes.
    additions: StepSet,
    /// The nodes that are removed, each after its step, in order of step.
    removals: Vec<(usize, NodeId)>,
    order: NodeOrder,
    /// Only a tree that has to be folded needs these two.
    spans: OnceCell<Arena<Range<u32>>>,
    population: OnceCell<Population>,
}

impl VersionedTree {
    fn new(log: TreeLog, order: NodeOrder) -> Self {
        let TreeLog {
            first_links,
            additions,
            moves,
            subtrees,
            ..
        } = log;
        let moves = moves.finish();
        let all_moves = || moves.writes_by_cell().flatten();
        let links = || {
            first_links
                .all()
                .chain(all_moves().filter_map(|write| Some((write.index, write.value?))))
        };

        let changes = all_moves()
            .map(|write| write.step() as u32)
            .sorted_unstable()
            .map(|step| step as usize);
        let removed = all_moves().filter(|write| write.value.is_none());
        let removals = removed
            .map(|write| (write.step(), write.index))
            .sorted_unstable()
            .collect();
        let first_roots = additions
            .iter()
            .zip(first_links.all())
            .filter(|(_, (_, link))| *link == Link::ROOT)
            .map(|(step, (node, _))| (step, node));
        let later_roots = all_moves()
            .filter(|write| write.value == Some(Link::ROOT))
            .map(|write| (write.step(), write.index));
        let roots = first_roots.chain(later_roots).sorted_unstable().collect();
        let edges = || links().filter_map(|(node, link)| Some((link.parent?, node)));
        Self {
            roots,
            subtrees: subtrees.finish(),
            ever_children: ChildLists::new(additions.len(), edges),
            changes: itertools::merge(additions.iter(), changes).collect(),
            additions,
            removals,
            first_links,
            moves,
            order,
            spans: OnceCell::new(),
            population: OnceCell::new(),
        }
    }

    pub fn root(&self, step: usize) -> Option<NodeId> {
        let so_far = self.roots.partition_point(|&(since, _)| since <= step);
        let &(_, latest) = self.roots[..so_far].last()?;
        // The last node may have been removed since.
        (self.link(latest, step) == Some(Link::ROOT)).then_some(latest)
    }

    /// Where a node hangs after a step, if it is in the tree then.
    pub fn link(&self, node: NodeId, step: usize) -> Option<Link> {
        match self.moves.get(node, step) {
            Some(link) => link,
            None => (node.index() < self.additions.count_to(step)).then(|| self.first_link(node)),
        }
    }

    /// Where a node hung when it was added.
    pub fn first_link(&self, node: NodeId) -> Link {
        self.first_links.of(node)
    }

    pub fn parent(&self, node: NodeId, step: usize) -> Option<NodeId> {
        self.link(node, step)?.parent
    }

    pub fn child(&self, node: NodeId, slot: u32, step: usize) -> Option<NodeId> {
        if let Some(subtree) = self.subtrees.get(node, step) {
            return Some(subtree.children[slot as usize]).filter(|&child| child != node);
        }
        let mut candidates = self.ever_children.of(node).iter().copied();
        candidates.find(|&child| {
            self.may_hang_in(slot, node, child)
                && self.link(child, step) == Some(Link::under(node, slot))
        })
    }

    /// In a search tree, the places alone rule out half of a node's children.
    fn may_hang_in(&self, slot: u32, parent: NodeId, child: NodeId) -> bool {
        match &self.order {
            NodeOrder::Inorder(places) => (places[child] > places[parent]) == (slot > 0),
            NodeOrder::Preorder => true,
        }
    }

    /// A node's children, in the order of their slots.
    pub fn children(&self, node: NodeId, step: usize) -> Vec<NodeId> {
        if let Some(subtree) = self.subtrees.get(node, step) {
            return subtree
                .children
                .into_iter()
                .filter(|&child| child != node)
                .collect();
        }
        let mut children = Vec::new();
        for &child in self.ever_children.of(node) {
            if let Some(link) = self.link(child, step)
                && link.parent == Some(node)
            {
                children.push((link.slot, child));
            }
        }
        children.sort_unstable();
        children.dedup();
        children.into_iter().map(|(_, child)| child).collect()
    }

    /// The number of nodes after a step.
    pub fn len(&self, step: usize) -> usize {
        let removed = self
            .removals
            .partition_point(|&(removed_at, _)| removed_at <= step);
        self.additions.count_to(step) - removed
    }

    /// The last step that gives a node a new parent, or else the step that adds it.
    pub fn last_moved(&self, node: NodeId) -> Option<usize> {
        let mut step = self.additions.nth(node.index())?;
        let mut parent = Some(self.first_link(node).parent);
        for write in self.moves.writes_to(node) {
            let new_parent = write.value.map(|link| link.parent);
            if new_parent != parent {
                step = write.step();
                parent = new_parent;
            }
        }
        Some(step)
    }

    /// The number of nodes below this one after a step.
    pub fn descendants(&self, node: NodeId, step: usize) -> usize {
        let population = self.population.get_or_init(|| {
            let change = |step: usize, node: NodeId| Change {
                step,
                place: self.place(node),
            };
            let added = self.additions.iter().enumerate();
            let arrivals = added.map(|(index, step)| change(step, NodeId::at(index)));
            let departures = self.removals.iter().map(|&(step, node)| change(step, node));
            Population::new(arrivals, departures)
        });
        population.count(step, &self.span(node, step)) - 1
    }

    /// A node's place in the [`NodeOrder`].
    pub fn place(&self, node: NodeId) -> u32 {
        match &self.order {
            NodeOrder::Preorder => self.preorder_span(node).start,
            NodeOrder::Inorder(places) => places[node],
        }
    }

    /// The places of a subtree. Any other node whose place is among them is not in the tree at this
    /// step.
    pub fn span(&self, node: NodeId, step: usize) -> Range<u32> {
        match &self.order {
            NodeOrder::Preorder => self.preorder_span(node),
            NodeOrder::Inorder(places) => {
                let leftmost = self.outermost(node, 0, step);
                let rightmost = self.outermost(node, 1, step);
                places[leftmost]..places[rightmost] + 1
            }
        }
    }

    fn preorder_span(&self, node: NodeId) -> Range<u32> {
        let spans = self
            .spans
            .get_or_init(|| self.ever_children.preorder_spans());
        spans[node].clone()
    }

    /// The node that is reached by taking the same slot for as long as there is a child in it.
    pub fn outermost(&self, mut node: NodeId, slot: u32, step: usize) -> NodeId {
        if let Some(subtree) = self.subtrees.get(node, step) {
            return subtree.outermost[slot as usize];
        }
        while let Some(child) = self.child(node, slot, step) {
            node = child;
        }
        node
    }
}

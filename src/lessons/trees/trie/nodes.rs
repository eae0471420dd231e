//! The trie on the board, where a word's `$` leaf is a node like any other.

use super::TrieLesson;
use crate::arena::NodeId;
use crate::board::{Cell, Forest, NodeStyle, Role, clip};
use crate::text::visible;

pub const LONGEST_VALUE: usize = 12;

/// A node of the board. Those of the trie get the even numbers, and each one's `$` leaf the next.
#[derive(Clone, Copy)]
pub enum Shown {
    Node(NodeId),
    EndMarkerOf(NodeId),
}

impl Shown {
    pub fn id(self) -> NodeId {
        match self {
            Self::Node(node) => NodeId::at(2 * node.index()),
            Self::EndMarkerOf(node) => NodeId::at(2 * node.index() + 1),
        }
    }

    fn of(id: NodeId) -> Self {
        let node = NodeId::at(id.index() / 2);
        if id.index().is_multiple_of(2) {
            Self::Node(node)
        } else {
            Self::EndMarkerOf(node)
        }
    }
}

pub struct Nodes<'a> {
    pub lesson: &'a TrieLesson,
    pub step: usize,
}

impl Nodes<'_> {
    /// Where the end of a node's word is shown: at its `$` leaf if it has one.
    pub fn word_end(&self, node: NodeId) -> Shown {
        let has_leaf =
            self.lesson.plan.has_end_marker && self.lesson.history.giver(node, self.step).is_some();
        if has_leaf {
            Shown::EndMarkerOf(node)
        } else {
            Shown::Node(node)
        }
    }

    /// The sign of the word that ends at a node, with its value. `None` if none ends there.
    fn word_style(&self, node: NodeId, sign: &str) -> Option<NodeStyle> {
        let giver = self.lesson.history.giver(node, self.step)?;
        let mut style = NodeStyle {
            label: Cell::sign(sign).role(Role::Good),
            ..NodeStyle::default()
        };
        if let Some(value) = self.lesson.plan.value(giver) {
            style.note = Cell::label(format_args!(":{}", clip(&visible(value), LONGEST_VALUE)));
        }
        Some(style)
    }
}

impl Forest for Nodes<'_> {
    fn roots(&self) -> Vec<NodeId> {
        vec![Shown::Node(NodeId::FIRST).id()]
    }

    fn parent(&self, id: NodeId) -> Option<NodeId> {
        let parent = match Shown::of(id) {
            Shown::Node(node) => self.lesson.history.parent(node)?,
            Shown::EndMarkerOf(node) => node,
        };
        Some(Shown::Node(parent).id())
    }

    fn children(&self, id: NodeId) -> Vec<NodeId> {
        let mut children = Vec::new();
        if let Shown::Node(node) = Shown::of(id) {
            if let leaf @ Shown::EndMarkerOf(_) = self.word_end(node) {
                children.push(leaf.id());
            }
            for child in self.lesson.history.shape.children(node, self.step) {
                children.push(Shown::Node(child).id());
            }
        }
        children
    }

    fn style(&self, id: NodeId) -> NodeStyle {
        let TrieLesson { history, plan, .. } = self.lesson;
        let word = match Shown::of(id) {
            Shown::EndMarkerOf(node) => self.word_style(node, "$"),
            Shown::Node(_) if plan.has_end_marker => None,
            Shown::Node(node) => self.word_style(node, "●"),
        };
        let mut style = word.unwrap_or_else(|| NodeStyle {
            label: Cell::sign("○").role(Role::Faint),
            ..NodeStyle::default()
        });
        if let Shown::Node(node) = Shown::of(id)
            && node != NodeId::FIRST
        {
            style.edge = Cell::new(plan.alphabet.show(history.symbol(node))).role(Role::Strong);
        }
        style
    }

    fn descendants(&self, id: NodeId) -> usize {
        let Shown::Node(node) = Shown::of(id) else {
            return 0;
        };
        let history = &self.lesson.history;
        let end_markers = if self.lesson.plan.has_end_marker {
            history.words_within(node, self.step)
        } else {
            0
        };
        history.shape.descendants(node, self.step) + end_markers
    }
}

//! A tree of several keys a node.

use std::ops::Range;

use super::lesson::BTreeLesson;
use super::{Event, Now};
use crate::algorithms::trees::btree;
use crate::arena::NodeId;
use crate::board::{Board, Cell, Extent, Forest, NodeStyle, Pane, Role, Tree};
use crate::lessons::trees::plan::Key;
use crate::text::text;

/// The columns that a node's keys may take: in the tree, and in a sentence.
const WIDEST_NODE: usize = 44;
const WIDEST_NAME: usize = 16;

struct Nodes<'a> {
    lesson: &'a BTreeLesson,
    now: Now<'a>,
    focus: Option<(NodeId, Option<usize>)>,
}

impl Nodes<'_> {
    /// Whether there is a node further right on its level.
    fn has_next(&self, mut node: NodeId) -> bool {
        while let Some((parent, index)) = self.lesson.place_of(node, self.now) {
            if index < self.lesson.node(parent, self.now).keys.len() {
                return true;
            }
            node = parent;
        }
        false
    }

    /// Whether it has too many keys or too few, or is about to be split.
    fn is_out_of_bounds(&self, id: NodeId) -> bool {
        let node = self.lesson.node(id, self.now);
        let setting = &self.lesson.setting;
        let is_named = matches!(self.now.event, Some(Event::Tree(btree::Event::Full { node, .. })) if id == node.into());
        let least = if self.parent(id).is_some() {
            setting.least_keys(node.is_leaf())
        } else {
            1
        };
        is_named || !(least..setting.degree).contains(&node.keys.len())
    }
}

impl Forest for Nodes<'_> {
    fn roots(&self) -> Vec<NodeId> {
        Vec::from_iter(self.lesson.history.root(self.now.step))
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.lesson.history.standing(node, self.now.step).parent
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.lesson.node(node, self.now).children.clone()
    }

    fn style(&self, id: NodeId) -> NodeStyle {
        let node = self.lesson.node(id, self.now);
        let is_plus = self.lesson.setting.is_plus();
        let marked = self
            .focus
            .filter(|&(focus, _)| focus == id)
            .and_then(|(_, index)| index);
        let role = if self.is_out_of_bounds(id) {
            Role::Alert
        } else if is_plus && !node.is_leaf() {
            Role::Label
        } else {
            Role::Strong
        };
        let mut style =
            NodeStyle::of_keys(self.lesson.key_cells(&node.keys, marked, role, WIDEST_NODE));
        style.label = style.label.role_if(role == Role::Alert, role);
        if is_plus && node.is_leaf() && self.has_next(id) {
            style.note = Cell::sign("→").role(Role::Faint);
        }
        style
    }

    fn descendants(&self, node: NodeId) -> usize {
        self.lesson
            .history
            .standing(node, self.now.step)
            .descendants as usize
    }
}

impl BTreeLesson {
    /// As many keys around the marked one as fit a width, with an ellipsis for the others.
    fn key_cells(
        &self,
        keys: &[Key],
        marked: Option<usize>,
        role: Role,
        width: usize,
    ) -> Vec<Cell> {
        let cell = |index: usize| {
            Cell::from(self.show(keys[index]))
                .role(role)
                .current_if(marked == Some(index))
        };
        let width_of =
            |shown: Range<usize>| shown.map(|index| cell(index).width() + 1).sum::<usize>();
        let anchor = marked.unwrap_or(0);
        let mut shown = anchor..keys.len().min(anchor + 1);
        loop {
            let wider = shown.start.saturating_sub(1)..keys.len().min(shown.end + 1);
            if wider == shown || width_of(wider.clone()) > width {
                break;
            }
            shown = wider;
        }
        let ellipsis = |is_needed: bool| is_needed.then(|| Cell::sign("…").role(Role::Faint));
        let before = ellipsis(shown.start > 0);
        let after = ellipsis(shown.end < keys.len());
        before
            .into_iter()
            .chain(shown.map(cell))
            .chain(after)
            .collect()
    }

    /// `(3 9 12)`, for a sentence.
    pub(super) fn brief_name(&self, node: impl Into<NodeId>, then: Now<'_>) -> String {
        let cells = self.key_cells(&self.node(node, then).keys, None, Role::Plain, WIDEST_NAME);
        NodeStyle::of_keys(cells).label.text.into_string()
    }

    pub(super) fn operation_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let plan = &self.setting.plan;
        let batch = &plan.schedule.batches[now.phase_index()];
        let nodes = |then: Now<'a>| Nodes {
            lesson: self,
            now: then,
            focus: self.focus(then),
        };
        let extent = self
            .extents
            .of_phase(now, &self.changes, |then| Extent::of(&nodes(then)));
        let tree = Tree::new(nodes(now), extent).walk_to(self.focus(now).map(|(node, _)| node));
        let bounds = text!(
            "status-keys-in-a-node",
            least = self.setting.least_keys(true),
            most = self.setting.degree - 1
        );
        vec![
            plan.batch_pane(batch, self.items.taken(now.step) - batch.items.start),
            Pane::main(text!("pane-tree"), tree)
                .status(bounds)
                .printed_under(plan.heading_after(batch))
                .for_this_phase_only(),
        ]
    }
}

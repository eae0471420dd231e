//! Chooses the nodes to show: the path to the focus first, then whatever else fits, from the top down.

use std::collections::VecDeque;
use std::ops::Range;

use super::{Forest, Look, NodeId, Side};
use crate::board::{Cell, Role, clip};
use crate::words::own;

const GAP: usize = 2;
const WIDEST_LABEL: usize = 24;
/// Room for the count under a folded node, which is not known until the node is certain to be folded.
const COUNT_ROOM: usize = 3;

/// A node that is shown. A parent comes before its children, and siblings stand together in their order.
#[derive(Clone, Debug, Default)]
pub struct Shown {
    pub look: Look,
    /// An index into the same list.
    pub parent: Option<usize>,
    pub level: usize,
    /// The number of nodes folded away under this one.
    pub hidden: usize,
    pub on_path: bool,
    pub is_focus: bool,
}

pub struct Folded {
    pub nodes: Vec<Shown>,
    pub is_whole: bool,
    pub starts_below_root: bool,
}

/// Folds a forest into `levels` levels, and into `width` columns even if no two subtrees share a column.
pub fn fold(forest: &dyn Forest, focus: Option<NodeId>, width: usize, levels: usize, marks_path: bool) -> Folded {
    let (path, starts_below_root) = path_to(forest, focus, levels);
    let roots = if starts_below_root { path[..1].to_vec() } else { forest.roots() };
    let mut folder = Folder { forest, nodes: Vec::new(), ids: Vec::new(), room: width + GAP, is_whole: true };

    let (mut parent, mut siblings) = (None, roots);
    let mut closed = VecDeque::new();
    for level in 0..levels.min(path.len() + 1) {
        // Each level leaves some room for those still to come.
        let share = if level == path.len() { folder.room } else { folder.room * 2 / 3 };
        let added = folder.add_around(parent, &siblings, path.get(level).copied(), share);
        parent = added.clone().find(|&index| level < path.len() && folder.ids[index] == Some(path[level]));
        let others = added.filter(|&index| Some(index) != parent);
        if level == path.len() {
            others.rev().for_each(|index| closed.push_front(index));
        } else {
            closed.extend(others);
        }
        let Some(on_path) = parent else { break };
        let (node, is_focus) = (&mut folder.nodes[on_path], level + 1 == path.len());
        node.is_focus = is_focus;
        if marks_path {
            mark(node);
        }
        siblings = forest.children(path[level]);
    }
    closed.extend(parent);
    while let Some(index) = closed.pop_front() {
        closed.extend(folder.open_or_fold(index, levels));
    }
    Folded { nodes: folder.nodes, is_whole: folder.is_whole && !starts_below_root, starts_below_root }
}

/// The focus and as many of its ancestors as fit above it, from the top, and whether there are more above those.
fn path_to(forest: &dyn Forest, focus: Option<NodeId>, levels: usize) -> (Vec<NodeId>, bool) {
    let has_children = focus.is_some_and(|focus| !forest.children(focus).is_empty());
    let room = levels.saturating_sub(usize::from(has_children)).max(1);
    let mut upward = std::iter::successors(focus, |&node| forest.parent(node));
    let mut path: Vec<NodeId> = upward.by_ref().take(room).collect();
    path.reverse();
    (path, upward.next().is_some())
}

fn mark(node: &mut Shown) {
    node.on_path = true;
    node.look.label.ink.current |= node.is_focus;
    if matches!(node.look.label.ink.role, Role::Plain | Role::Faint | Role::Strong) {
        node.look.label.ink.role = Role::Marked;
    }
    node.look.edge.ink.role = Role::Marked;
}

struct Folder<'a> {
    forest: &'a dyn Forest,
    nodes: Vec<Shown>,
    /// `None` for a sign that stands for some siblings.
    ids: Vec<Option<NodeId>>,
    room: usize,
    is_whole: bool,
}

impl Folder<'_> {
    fn look(&self, node: NodeId) -> Look {
        let mut look = self.forest.look(node);
        if look.label.width() > WIDEST_LABEL {
            look.label.text = clip(&look.label.text, WIDEST_LABEL);
        }
        look
    }

    fn width(look: &Look) -> usize {
        (look.label.width() + look.note_room.max(look.note.width())).max(look.edge.width()).max(COUNT_ROOM) + GAP
    }

    /// What `parent` gives back when its children take its columns.
    fn refund(&self, parent: Option<usize>) -> usize {
        parent.map_or(0, |parent| Self::width(&self.nodes[parent].look))
    }

    fn add(&mut self, parent: Option<usize>, children: Vec<(Option<NodeId>, Look)>) -> Range<usize> {
        let hangs_aside = matches!(&children[..], [(_, only)] if only.side != Side::Below);
        let width = children.iter().map(|(_, look)| Self::width(look)).sum::<usize>() + usize::from(hangs_aside) * GAP;
        let width = width + if parent.is_none() { children.len() } else { 0 };
        self.room = self.room.saturating_sub(width.saturating_sub(self.refund(parent)));
        let (first, level) = (self.nodes.len(), parent.map_or(0, |parent| self.nodes[parent].level + 1));
        for (id, look) in children {
            self.ids.push(id);
            self.nodes.push(Shown { look, parent, level, ..Shown::default() });
        }
        first..self.nodes.len()
    }

    /// Adds the siblings nearest to `anchor` that fit in `share`, and a sign for the rest on either side.
    fn add_around(
        &mut self,
        parent: Option<usize>,
        siblings: &[NodeId],
        anchor: Option<NodeId>,
        share: usize,
    ) -> Range<usize> {
        let anchor = siblings.iter().position(|&sibling| Some(sibling) == anchor).unwrap_or(0);
        let (mut kept, mut shown) = (anchor..anchor, VecDeque::new());
        let mut room = (share + self.refund(parent)).saturating_sub(2 * (COUNT_ROOM + GAP));
        while kept.len() < siblings.len() {
            let rightward = kept.end < siblings.len() && (kept.start == 0 || kept.end - anchor <= anchor - kept.start);
            let id = siblings[if rightward { kept.end } else { kept.start - 1 }];
            let look = self.look(id);
            let is_last = kept.len() + 1 == siblings.len();
            if Self::width(&look) > room && !kept.is_empty() && !is_last {
                break;
            }
            room = room.saturating_sub(Self::width(&look));
            if rightward {
                kept.end += 1;
                shown.push_back((Some(id), look));
            } else {
                kept.start -= 1;
                shown.push_front((Some(id), look));
            }
        }
        let sign = |text: String| (None, Look { label: Cell::faint(own(&text)), ..Look::default() });
        if kept.start > 0 {
            shown.push_front(sign(format!("‹{}", kept.start)));
        }
        if kept.end < siblings.len() {
            shown.push_back(sign(format!("{}›", siblings.len() - kept.end)));
        }
        self.is_whole &= kept.len() == siblings.len();
        self.add(parent, shown.into())
    }

    /// Adds a node's children if all of them fit, and folds it otherwise.
    fn open_or_fold(&mut self, index: usize, levels: usize) -> Range<usize> {
        let Some(id) = self.ids[index] else { return 0..0 };
        let children = self.forest.children(id);
        let mut room = self.room + self.refund(Some(index));
        let fitting = |&child: &NodeId| {
            let look = self.look(child);
            room = room.checked_sub(Self::width(&look))?;
            Some((Some(child), look))
        };
        let has_level = children.is_empty() || self.nodes[index].level + 1 < levels;
        if let Some(looks) = has_level.then(|| children.iter().map(fitting).collect()).flatten() {
            return self.add(Some(index), looks);
        }
        if has_level && self.nodes.len() == 1 {
            // A lone folded root would show nothing at all.
            return self.add_around(Some(index), &children, None, self.room);
        }
        self.nodes[index].hidden = self.forest.descendants(id);
        self.is_whole = false;
        0..0
    }
}

//! Chooses the nodes to show: the path to the focus first, then whatever else fits, from the top
//! down.

use std::collections::VecDeque;
use std::ops::Range;

use super::{Forest, NodeId, NodeStyle, Side};
use crate::board::{Cell, Role, clip};
use crate::text::glyphs;

const GAP: usize = 2;
const WIDEST_LABEL: usize = 24;
/// Room for the count under a folded node, which is not known until the node is certain to be
/// folded.
const COUNT_ROOM: usize = 3;

/// A node that is shown. A parent comes before its children, and siblings stand together in their
/// order.
#[derive(Clone, Debug, Default)]
pub struct Shown {
    pub style: NodeStyle,
    /// An index into the same list.
    pub parent: Option<usize>,
    level: usize,
    /// The number of nodes folded away under this one.
    pub hidden: usize,
    pub on_path: bool,
    pub is_focus: bool,
    /// Whether it is no node, but stands for some siblings that are left out.
    pub is_sign: bool,
}

impl Shown {
    /// What stands where its children would.
    pub fn tail(&self) -> Cell {
        if self.hidden > 0 {
            Cell::faint(format_args!("+{}", self.hidden))
        } else {
            self.style.under.clone()
        }
    }
}

pub struct Folded {
    pub nodes: Vec<Shown>,
    pub is_whole: bool,
    pub starts_below_root: bool,
}

/// The room that there is from one side of a drawing to the other.
#[derive(Clone, Copy)]
pub enum Breadth {
    /// Enough even if no two subtrees share a column.
    Columns(usize),
    Leaves(usize),
}

/// How a forest is to be folded.
#[derive(Clone, Copy)]
pub struct Folding {
    pub focus: Option<NodeId>,
    pub marks_path: bool,
    pub is_narrow: bool,
    pub breadth: Breadth,
    pub levels: usize,
}

impl Folding {
    pub fn apply(self, forest: &dyn Forest) -> Folded {
        fold(forest, self)
    }

    /// The breadth that a node takes if it has no children.
    fn breadth_of(self, style: &NodeStyle) -> usize {
        match self.breadth {
            Breadth::Columns(_) => {
                (style.label.width() + style.note_width())
                    .max(style.edge.width())
                    .max(COUNT_ROOM)
                    + GAP
            }
            Breadth::Leaves(_) => 1,
        }
    }
}

fn fold(forest: &dyn Forest, folding: Folding) -> Folded {
    let Folding {
        focus,
        marks_path,
        levels,
        ..
    } = folding;
    let (path, starts_below_root) = path_to(forest, focus, levels);
    let roots = if starts_below_root {
        path[..1].to_vec()
    } else {
        forest.roots()
    };
    let mut folder = Folder {
        forest,
        nodes: Vec::new(),
        ids: Vec::new(),
        folding,
        room: match folding.breadth {
            Breadth::Columns(columns) => columns + GAP,
            Breadth::Leaves(leaves) => leaves,
        },
        is_whole: true,
    };

    let mut parent = None;
    let mut siblings = roots;
    // The nodes whose children have not been looked at yet.
    let mut closed = VecDeque::new();
    for level in 0..levels.min(path.len() + 1) {
        // Each level leaves some room for those still to come.
        let still_to_come =
            (path.len() - level.min(path.len())) * 2 * folding.breadth_of(&NodeStyle::default());
        let share = folder
            .room
            .saturating_sub(still_to_come)
            .max(folder.room * 2 / 3);
        let added = folder.add_around(parent, &siblings, path.get(level).copied(), share);
        parent = added
            .clone()
            .find(|&index| level < path.len() && folder.ids[index] == Some(path[level]));
        let others = added.filter(|&index| Some(index) != parent);
        if level == path.len() {
            // The focus's own children are opened first.
            for index in others.rev() {
                closed.push_front(index);
            }
        } else {
            closed.extend(others);
        }
        let Some(on_path) = parent else { break };
        let node = &mut folder.nodes[on_path];
        let is_focus = level + 1 == path.len();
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
    Folded {
        nodes: folder.nodes,
        is_whole: folder.is_whole && !starts_below_root,
        starts_below_root,
    }
}

/// The focus and as many of its ancestors as fit above it, from the top, and whether there are more
/// above those.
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
    // Among several keys, one may be current by itself.
    node.style.label.ink.current |=
        node.is_focus && !node.style.keys.iter().any(|key| key.ink.current);
    if matches!(
        node.style.label.ink.role,
        Role::Plain | Role::Faint | Role::Strong
    ) {
        node.style.label.ink.role = Role::Marked;
    }
    node.style.edge.ink.role = Role::Marked;
}

struct Folder<'a> {
    forest: &'a dyn Forest,
    folding: Folding,
    nodes: Vec<Shown>,
    /// `None` for a sign that stands for some siblings.
    ids: Vec<Option<NodeId>>,
    room: usize,
    is_whole: bool,
}

impl Folder<'_> {
    fn style(&self, node: NodeId) -> NodeStyle {
        let mut style = if self.folding.is_narrow {
            self.forest.narrow_style(node)
        } else {
            self.forest.style(node)
        };
        if style.label.width() > WIDEST_LABEL && style.keys.is_empty() {
            style.label.text = clip(&style.label.text, WIDEST_LABEL);
        }
        style
    }

    /// What `parent` gives back when its children take its columns.
    fn refund(&self, parent: Option<usize>) -> usize {
        parent.map_or(0, |parent| {
            self.folding.breadth_of(&self.nodes[parent].style)
        })
    }

    fn add(
        &mut self,
        parent: Option<usize>,
        children: Vec<(Option<NodeId>, NodeStyle)>,
    ) -> Range<usize> {
        let mut width: usize = children
            .iter()
            .map(|(_, style)| self.folding.breadth_of(style))
            .sum();
        if let Breadth::Columns(_) = self.folding.breadth {
            if parent.is_none() {
                width += children.len();
            } else if matches!(&children[..], [(_, only)] if only.side != Side::Below) {
                width += GAP;
            }
        }
        self.room = self
            .room
            .saturating_sub(width.saturating_sub(self.refund(parent)));
        let first = self.nodes.len();
        let level = parent.map_or(0, |parent| self.nodes[parent].level + 1);
        for (id, style) in children {
            self.ids.push(id);
            self.nodes.push(Shown {
                style,
                parent,
                level,
                is_sign: id.is_none(),
                ..Shown::default()
            });
        }
        first..self.nodes.len()
    }

    /// Adds the siblings nearest to `anchor` that fit in `share`, and a sign for the rest on either
    /// side.
    fn add_around(
        &mut self,
        parent: Option<usize>,
        siblings: &[NodeId],
        anchor: Option<NodeId>,
        share: usize,
    ) -> Range<usize> {
        let anchor = siblings
            .iter()
            .position(|&sibling| Some(sibling) == anchor)
            .unwrap_or(0);
        let mut kept = anchor..anchor;
        let mut shown = VecDeque::new();
        let mut room = (share + self.refund(parent))
            .saturating_sub(2 * self.folding.breadth_of(&NodeStyle::default()));
        while kept.len() < siblings.len() {
            let rightward = kept.end < siblings.len()
                && (kept.start == 0 || kept.end - anchor <= anchor - kept.start);
            let id = siblings[if rightward { kept.end } else { kept.start - 1 }];
            let style = self.style(id);
            let is_last = kept.len() + 1 == siblings.len();
            if self.folding.breadth_of(&style) > room && !kept.is_empty() && !is_last {
                break;
            }
            room = room.saturating_sub(self.folding.breadth_of(&style));
            if rightward {
                kept.end += 1;
                shown.push_back((Some(id), style));
            } else {
                kept.start -= 1;
                shown.push_front((Some(id), style));
            }
        }
        let sign = |text: String| {
            (
                None,
                NodeStyle {
                    label: Cell::faint(glyphs(&text)),
                    ..NodeStyle::default()
                },
            )
        };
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
        let Some(id) = self.ids[index] else {
            return 0..0;
        };
        let children = self.forest.children(id);
        let mut room = self.room + self.refund(Some(index));
        let has_level = children.is_empty() || self.nodes[index].level + 1 < levels;
        let fitting = |&child: &NodeId| {
            let style = self.style(child);
            room = room.checked_sub(self.folding.breadth_of(&style))?;
            Some((Some(child), style))
        };
        if has_level && let Some(all) = children.iter().map(fitting).collect() {
            return self.add(Some(index), all);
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

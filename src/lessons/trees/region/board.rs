//! The picture beside its tree.

use super::{Now, Phase, RegionLesson};
use crate::algorithms::trees::region::{Colour, Event, Point, Region};
use crate::arena::NodeId;
use crate::board::{Board, Cell, Extent, Forest, NodeStyle, Pane, Picture, Role, Tree};
use crate::text::text;

/// A picture with a longer side than this also gets a close-up.
const LONGEST_PLAIN_SIDE: usize = 16;
/// A close-up shows at least this many pixels across.
const CLOSEST: usize = 4;

/// The first `entered` nodes, of which the first `coloured` have their colour.
#[derive(Clone, Copy)]
struct Nodes<'a> {
    lesson: &'a RegionLesson,
    entered: usize,
    coloured: usize,
}

impl Forest for Nodes<'_> {
    fn roots(&self) -> Vec<NodeId> {
        if self.entered > 0 {
            vec![NodeId::FIRST]
        } else {
            Vec::new()
        }
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.lesson.place(node).parent
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.lesson
            .tree
            .children(node)
            .take_while(|child| child.index() < self.entered)
            .collect()
    }

    fn style(&self, node: NodeId) -> NodeStyle {
        let colour = self.lesson.tree.preorder()[node.index()];
        let label = if node.index() >= self.coloured {
            Cell::new("?")
        } else {
            let role = match colour {
                Colour::Black => Role::Strong,
                Colour::White => Role::Plain,
                Colour::Grey => Role::Faint,
            };
            Cell::new(colour.letter()).role(role)
        };
        let edge = match self.lesson.place(node).part {
            None => Cell::default(),
            Some(part) if self.lesson.is_solid() => Cell::label(part),
            Some(part) => Cell::label(self.lesson.part_name(part)),
        };
        NodeStyle {
            label,
            edge,
            ..NodeStyle::default()
        }
    }

    /// The parts always come in the same order.
    fn narrow_style(&self, node: NodeId) -> NodeStyle {
        NodeStyle {
            edge: Cell::default(),
            ..self.style(node)
        }
    }

    fn descendants(&self, node: NodeId) -> usize {
        let end = self.lesson.tree.ends[node].index();
        end.min(self.entered) - node.index() - 1
    }
}

impl Nodes<'_> {
    /// The side of the region round a point that has not been split so far.
    fn side_at(self, point: Point) -> usize {
        let tree = &self.lesson.tree;
        let mut region = tree.whole;
        let mut node = NodeId::FIRST;
        while node.index() < self.coloured {
            let part = region.part_holding(point);
            let Some(child) = tree.children(node).nth(part) else {
                break;
            };
            node = child;
            region = region.part(part);
        }
        region.side
    }
}

pub fn current_node(now: Now<'_>) -> Option<NodeId> {
    match now.event? {
        Event::Entered { node }
        | Event::Coloured { node, .. }
        | Event::Descended { node, .. }
        | Event::Answered { node, .. } => Some(node.into()),
        Event::QueryBegun => Some(NodeId::FIRST),
        Event::BuildingBegun | Event::Built => None,
    }
}

impl RegionLesson {
    fn nodes_after(&self, event: Option<Event>) -> Nodes<'_> {
        let first = |entered: usize, coloured: usize| Nodes {
            lesson: self,
            entered,
            coloured,
        };
        match event {
            None | Some(Event::BuildingBegun) => first(0, 0),
            Some(Event::Entered { node }) => first(node as usize + 1, node as usize),
            Some(Event::Coloured { node, .. }) => first(node as usize + 1, node as usize + 1),
            Some(_) => first(self.tree.preorder().len(), self.tree.preorder().len()),
        }
    }

    fn picture<'a>(
        &'a self,
        nodes: Nodes<'a>,
        view: Region,
        usual_side: usize,
        outline: Option<Region>,
    ) -> Picture<'a> {
        Picture {
            view,
            usual_side,
            whole_side: self.tree.side(),
            outline,
            is_black: Box::new(|point| self.pixels.is_black(point)),
            side_at: Box::new(move |point| nodes.side_at(point)),
        }
    }

    /// The picture before anything is split.
    pub(super) fn whole_picture(&self) -> Pane<'_> {
        let whole = self.tree.whole;
        Pane::main(
            text!("pane-picture"),
            self.picture(self.nodes_after(None), whole, whole.side, None),
        )
    }

    pub(super) fn panes(&self, now: Now<'_>) -> Board<'_> {
        let nodes = self.nodes_after(now.event);
        let whole = self.tree.whole;
        let current = current_node(now);
        let outline = current.map(|node| self.place(node).region);
        let picture =
            |view: Region, usual_side: usize| self.picture(nodes, view, usual_side, outline);
        let extent = *self
            .extent
            .get_or_init(|| Extent::of(&self.nodes_after(Some(Event::Built))));
        let status = match self.query(now) {
            Some(query) => self.point_name(query.point),
            None => text!("status-side", side = whole.side),
        };
        let tree = Tree::new(nodes, extent).walk_to(current);
        let mut board = vec![
            Pane::main(text!("pane-picture"), picture(whole, whole.side)).status(status),
            Pane::main(text!("pane-tree"), tree)
                .status(text!("status-nodes", count = nodes.entered)),
        ];
        if whole.side > LONGEST_PLAIN_SIDE && !whole.solid {
            let near = outline.unwrap_or(whole);
            let side = (2 * near.side).clamp(CLOSEST, whole.side);
            let corner = near.corner.map(|pixel| pixel / side * side);
            board.push(Pane::aside(
                text!("pane-close-up"),
                picture(
                    Region {
                        corner,
                        side,
                        ..whole
                    },
                    CLOSEST,
                ),
            ));
        }
        match now.phase {
            Phase::Build => board,
            Phase::Query => board.into_iter().map(Pane::left_out_of_print).collect(),
        }
    }
}

//! The picture beside its tree.

use super::RegionLesson;
use crate::algorithms::trees::region::{Colour, Event, Point, Region};
use crate::board::{Board, Cell, Extent, Forest, Look, NodeId, Pane, Picture, Role, Tree};
use crate::words::say;

/// A picture with a longer side than this also gets a close-up, which shows at least `CLOSEST` pixels across.
const LONGEST_PLAIN_SIDE: usize = 16;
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
        (0..self.entered.min(1)).collect()
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.lesson.place(node).within.map(|(parent, _)| parent)
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.lesson.tree.children(node).take_while(|&child| child < self.entered).collect()
    }

    fn look(&self, node: NodeId) -> Look {
        let label = match self.lesson.tree.preorder()[node] {
            _ if node >= self.coloured => Cell::new("?"),
            Colour::Black => Cell::new('B').role(Role::Strong),
            colour => Cell::new(colour.letter()).role_if(colour == Colour::Grey, Role::Faint),
        };
        let name = |part: usize| {
            if self.lesson.tree.whole.solid { Cell::label(part) } else { Cell::label(self.lesson.part_name(part)) }
        };
        Look {
            label,
            edge: self.lesson.place(node).within.map(|(_, part)| name(part)).unwrap_or_default(),
            ..Look::default()
        }
    }

    fn descendants(&self, node: NodeId) -> usize {
        self.lesson.tree.end_of(node).min(self.entered) - node - 1
    }
}

impl Nodes<'_> {
    /// The side of the region round a point that has not been split so far.
    fn side_at(self, point: Point) -> usize {
        let (tree, mut region, mut node) = (&self.lesson.tree, self.lesson.tree.whole, 0);
        while node < self.coloured
            && let Some(child) = tree.children(node).nth(region.part_holding(point))
        {
            (node, region) = (child, region.part(region.part_holding(point)));
        }
        region.side
    }
}

impl RegionLesson {
    /// After the first step, each node takes two: one to enter it, and one to colour it.
    fn nodes(&self, step: usize) -> Nodes<'_> {
        let count = self.tree.preorder().len();
        Nodes { lesson: self, entered: count.min(step / 2), coloured: count.min(step.saturating_sub(1) / 2) }
    }

    pub(super) fn measure(&self) -> Extent {
        Extent::of(&self.nodes(usize::MAX))
    }

    pub(super) fn panes(&self, step: usize) -> Board<'_> {
        let (nodes, whole) = (self.nodes(step), self.tree.whole);
        let current = match self.trace.at(step) {
            Some(
                Event::Entered { node }
                | Event::Coloured { node, .. }
                | Event::Descended { node, .. }
                | Event::Answered { node, .. },
            ) => Some(node as usize),
            Some(Event::QueryBegun) => Some(0),
            _ => None,
        };
        let outline = current.map(|node| self.place(node).region);
        let picture = |view: Region| Picture {
            view,
            usual_side: whole.side,
            outline,
            is_black: Box::new(|point| self.pixels.is_black(point)),
            side_at: Box::new(move |point| nodes.side_at(point)),
        };
        let status =
            self.query_at(step).map_or_else(|| say!("status-side", side = whole.side), |point| self.point_name(point));
        let tree = Pane::main(say!("pane-tree"), Tree::new(nodes, self.extent).walk_to(current))
            .status(say!("status-nodes", count = nodes.entered));
        let mut board = vec![Pane::main(say!("pane-picture"), picture(whole)).status(status), tree];
        if whole.side > LONGEST_PLAIN_SIDE && !whole.solid {
            let near = outline.unwrap_or(whole);
            let side = (2 * near.side).clamp(CLOSEST, whole.side);
            let view = Region { corner: near.corner.map(|pixel| pixel / side * side), side, ..whole };
            board.push(Pane::aside(say!("pane-close-up"), Picture { usual_side: CLOSEST, ..picture(view) }));
        }
        let is_query = self.query_at(step).is_some();
        board.into_iter().map(|pane| if is_query { pane.passing() } else { pane }).collect()
    }
}

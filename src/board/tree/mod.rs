//! Trees, drawn top down. A large one is folded first, and only what remains is laid out.

mod fold;
mod outline;
mod tidy;

pub use tidy::Drawing;

use super::view::{Pieces, Viewable};
use super::{Cell, Cutting, More, Piece, Scroll, Size, Want};
use fold::fold;
use tidy::Spacing;

pub type NodeId = usize;

/// Which way a node hangs when it is an only child.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    Left,
    #[default]
    Below,
    Right,
}

#[derive(Clone, Debug, Default)]
pub struct Look {
    pub label: Cell,
    /// The label of the edge from the parent.
    pub edge: Cell,
    pub side: Side,
    /// Stands right after the label, as a balance does.
    pub note: Cell,
    /// Columns kept free for the note, so that the node stays put when the note changes.
    pub note_room: usize,
}

/// Some trees, as they are at one step. Only the nodes in sight are asked about.
pub trait Forest {
    fn roots(&self) -> Vec<NodeId>;
    fn parent(&self, node: NodeId) -> Option<NodeId>;
    fn children(&self, node: NodeId) -> Vec<NodeId>;
    fn look(&self, node: NodeId) -> Look;
    /// The number of nodes below this one, which a folded subtree shows.
    fn descendants(&self, node: NodeId) -> usize;
}

/// The most room that a tree takes during a phase.
#[derive(Clone, Copy, Debug, Default)]
pub struct Extent {
    width: usize,
    levels: usize,
    has_edge_labels: bool,
    /// Whether every child hangs to a side, so that edges can leave a node sideways and need no line of their own.
    is_binary: bool,
}

/// A tree beyond this size is folded on any screen, so it is not measured further.
const LARGEST_MEASURED: Size = Size { width: 240, height: 40 };

/// The most lines that a pane has on a screen of 24.
const USUAL_LINES: usize = 16;

impl Extent {
    pub fn of(forest: &dyn Forest) -> Self {
        let folded = fold(forest, None, LARGEST_MEASURED.width, LARGEST_MEASURED.height, false);
        let below_roots = || folded.nodes.iter().filter(|node| node.parent.is_some());
        let has_edge_labels = below_roots().any(|node| !node.look.edge.is_empty());
        let is_binary = below_roots().all(|node| node.look.side != Side::Below);
        let is_flat = is_binary && !has_edge_labels && below_roots().any(|node| 2 * node.level >= USUAL_LINES);
        let drawing = Drawing::new(folded.nodes, Spacing { pitch: if is_flat { 1 } else { 2 }, gap: 2 });
        let (width, levels) = match folded.is_whole {
            true => (drawing.width, drawing.levels),
            false => (LARGEST_MEASURED.width, LARGEST_MEASURED.height),
        };
        Self { width, levels, has_edge_labels, is_binary }
    }

    /// Whether the tree is too large to be seen whole anywhere.
    pub fn is_folded(&self) -> bool {
        self.width >= LARGEST_MEASURED.width
    }

    pub fn max(self, other: Self) -> Self {
        Self {
            width: self.width.max(other.width),
            levels: self.levels.max(other.levels),
            has_edge_labels: self.has_edge_labels || other.has_edge_labels,
            is_binary: self.is_binary && other.is_binary,
        }
    }

    fn height(&self, pitch: usize) -> usize {
        self.levels.saturating_sub(1) * pitch + 1
    }

    /// Lines from one level to the next: as many as there is room for.
    fn pitch(&self, lines: usize) -> usize {
        let can_be_flat = self.is_binary && !self.has_edge_labels && self.height(1) <= lines;
        match self.is_binary {
            true if self.height(2) > lines && can_be_flat => 1,
            true if self.height(3) <= lines && lines > 24 && !self.has_edge_labels => 3,
            false if self.height(3) <= lines && (self.has_edge_labels || lines > 24) => 3,
            _ => 2,
        }
    }
}

pub struct Tree<'a> {
    forest: Box<dyn Forest + 'a>,
    extent: Extent,
    focus: Option<NodeId>,
    marks_path: bool,
}

impl<'a> Tree<'a> {
    pub fn new(forest: impl Forest + 'a, extent: Extent) -> Self {
        Self { forest: Box::new(forest), extent, focus: None, marks_path: false }
    }

    /// Keeps a node in sight.
    pub fn follow(self, focus: Option<NodeId>) -> Self {
        Self { focus, ..self }
    }

    /// Keeps a node in sight, makes it the current one, and marks the path to it.
    pub fn walk_to(self, focus: Option<NodeId>) -> Self {
        Self { focus, marks_path: true, ..self }
    }

    /// Scrolling walks through the tree: up to the parent, down to a child, and sideways among siblings.
    fn apply(&self, scroll: &mut Scroll) {
        let (down, right) = (std::mem::take(&mut scroll.down), std::mem::take(&mut scroll.right));
        if (down, right) == (0, 0) {
            return;
        }
        let forest = &self.forest;
        let Some(mut node) = scroll.node.or(self.focus).or_else(|| forest.roots().first().copied()) else { return };
        for _ in 0..down.unsigned_abs() {
            let next = if down < 0 { forest.parent(node) } else { forest.children(node).first().copied() };
            let Some(next) = next else { break };
            node = next;
        }
        let siblings = forest.parent(node).map_or_else(|| forest.roots(), |parent| forest.children(parent));
        let place = siblings.iter().position(|&sibling| sibling == node).unwrap_or(0);
        scroll.node = siblings.get(place.saturating_add_signed(right)).or(siblings.last()).copied();
    }

    /// The fullest drawing that fits. Folding goes by a safe estimate of width, so it first gets more than there is.
    fn draw(&self, room: Size, focus: Option<NodeId>, marks_path: bool) -> (Drawing, More) {
        let pitch = self.extent.pitch(room.height);
        let attempt = |budget: usize, spacing: Spacing| {
            let levels = room.height.saturating_sub(1) / spacing.pitch + 1;
            let mut folded = fold(&*self.forest, focus, budget, levels, marks_path);
            // A folded node's count needs a line under it.
            if !folded.is_whole && (levels - 1) * spacing.pitch + 2 > room.height && levels > 1 {
                folded = fold(&*self.forest, focus, budget, levels - 1, marks_path);
            }
            (
                Drawing::new(folded.nodes, spacing),
                folded.is_whole,
                More { up: folded.starts_below_root, ..More::default() },
            )
        };
        if !self.extent.is_folded() {
            let roomiest = (2 * room.width / self.extent.width.max(1)).clamp(2, 6);
            for gap in (1..=roomiest).rev() {
                let (drawing, is_whole, more) = attempt(LARGEST_MEASURED.width, Spacing { pitch, gap });
                if drawing.width <= room.width && (is_whole || pitch > 1) {
                    return (drawing, more);
                }
            }
        }
        let spacing = Spacing { pitch: pitch.max(2), gap: 2 };
        let (mut drawing, _, mut more) = attempt(room.width * 5 / 4, spacing);
        if drawing.width > room.width {
            (drawing, _, more) = attempt(room.width, spacing);
        }
        (more.left, more.right) = drawing.pan_to_focus(room.width);
        (drawing, more)
    }
}

impl Viewable for Tree<'_> {
    fn want(&self) -> Want {
        let size = Size { width: self.extent.width, height: self.extent.height(self.extent.pitch(USUAL_LINES).min(2)) };
        Want::fixed(size, Size { width: size.width.min(20), height: size.height.min(4) })
    }

    fn cut(&self, room: Size, scroll: &mut Scroll) -> Cutting {
        self.apply(scroll);
        let (drawing, more) = self.draw(room, scroll.node.or(self.focus), self.marks_path || scroll.node.is_some());
        let height = self.extent.height(drawing.pitch).max(drawing.height()).min(room.height);
        Cutting {
            size: Size { width: drawing.width.min(room.width), height },
            pieces: vec![Piece::Tree(drawing)],
            more,
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let folded = fold(&*self.forest, self.focus, width * 4, LARGEST_MEASURED.height, self.marks_path);
        let drawings = [2, 1].into_iter().filter(|_| folded.is_whole);
        let mut drawings = drawings.map(|gap| Drawing::new(folded.nodes.clone(), Spacing { pitch: 2, gap }));
        match drawings.find(|drawing| drawing.width <= width) {
            Some(drawing) => Box::new(std::iter::once(Piece::Tree(drawing))),
            None => outline::pieces(&*self.forest, self.focus.filter(|_| self.marks_path), width),
        }
    }
}

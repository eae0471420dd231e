//! Trees. Each is drawn in the clearest form that fits; a large one is folded first, and only what
//! remains is laid out.

mod drawing;
mod extent;
mod fold;
mod outline;
mod sideways;
mod sketch;
mod tidy;

use drawing::Places;
pub use drawing::{Direction, Drawing};
pub use extent::Extent;
use extent::{Edges, FORMS, LARGEST_WHOLE};
use fold::{Breadth, Folded, Folding};
use itertools::Itertools;
pub use sketch::Sketch;
pub use tidy::Span;

use super::view::{Pieces, Viewable};
use super::{Cell, More, Piece, Scroll, Size, SizeHint, Viewport};
use crate::arena::NodeId;

/// The room that a tree asks for if it is folded anyway.
const FOLDED_SIZE: Size = Size {
    width: 240,
    height: 40,
};
const WIDEST_GAP: usize = 6;
/// The height of the room in print, where gaps are never widened.
const PAPER: usize = usize::MAX;
/// The columns that a level takes in a sideways drawing, about.
const SIDEWAYS_PITCH: usize = 5;

/// Which way a node hangs when it is an only child.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Side {
    Left,
    #[default]
    Below,
    Right,
}

#[derive(Clone, Debug, Default)]
pub struct NodeStyle {
    pub label: Cell,
    /// The label of the edge from the parent.
    pub edge: Cell,
    pub side: Side,
    /// Stands right after the label, as a balance does.
    pub note: Cell,
    /// Columns kept free for the note, so that the node stays put when the note changes.
    pub note_room: usize,
    /// Stands under a leaf.
    pub under: Cell,
    /// For a node of several keys, each of them. The label then only measures and frames them.
    pub keys: Vec<Cell>,
}

impl NodeStyle {
    /// A node of several keys, which is written `(3 9 12)`.
    pub fn of_keys(keys: Vec<Cell>) -> Self {
        let label = Cell::faint(format_args!(
            "({})",
            keys.iter().map(|key| &key.text).join(" ")
        ));
        Self {
            label,
            keys,
            ..Self::default()
        }
    }

    fn note_width(&self) -> usize {
        self.note_room.max(self.note.width())
    }
}

/// Some trees, as they are at one step. Only the nodes in sight are asked about.
pub trait Forest {
    fn roots(&self) -> Vec<NodeId>;
    fn parent(&self, node: NodeId) -> Option<NodeId>;
    fn children(&self, node: NodeId) -> Vec<NodeId>;
    fn style(&self, node: NodeId) -> NodeStyle;

    /// The style for a tree that is too large for the usual one.
    fn narrow_style(&self, node: NodeId) -> NodeStyle {
        self.style(node)
    }

    /// The number of nodes below this one, which a folded subtree shows.
    fn descendants(&self, node: NodeId) -> usize;
}

pub struct Tree<'a> {
    forest: Box<dyn Forest + 'a>,
    extent: Extent,
    focus: Option<NodeId>,
    marks_path: bool,
}

impl<'a> Tree<'a> {
    pub fn new(forest: impl Forest + 'a, extent: Extent) -> Self {
        Self {
            forest: Box::new(forest),
            extent,
            focus: None,
            marks_path: false,
        }
    }

    /// Keeps a node in sight.
    pub fn follow(self, focus: Option<NodeId>) -> Self {
        Self { focus, ..self }
    }

    /// Keeps a node in sight, makes it the current one, and marks the path to it.
    pub fn walk_to(self, focus: Option<NodeId>) -> Self {
        Self {
            focus,
            marks_path: true,
            ..self
        }
    }

    /// Scrolling walks through the tree: up to the parent, down to a child, and sideways among
    /// siblings.
    fn apply(&self, scroll: &mut Scroll) {
        let down = std::mem::take(&mut scroll.down);
        let right = std::mem::take(&mut scroll.right);
        if (down, right) == (0, 0) {
            return;
        }
        let forest = &self.forest;
        let Some(mut node) = scroll
            .node
            .or(self.focus)
            .or_else(|| forest.roots().first().copied())
        else {
            return;
        };
        for _ in 0..down.unsigned_abs() {
            let next = if down < 0 {
                forest.parent(node)
            } else {
                forest.children(node).first().copied()
            };
            let Some(next) = next else { break };
            node = next;
        }
        let siblings = forest
            .parent(node)
            .map_or_else(|| forest.roots(), |parent| forest.children(parent));
        let place = siblings
            .iter()
            .position(|&sibling| sibling == node)
            .unwrap_or(0);
        scroll.node = siblings
            .get(place.saturating_add_signed(right))
            .or(siblings.last())
            .copied();
    }

    /// The whole tree, in the first form from `first_form` on that fits.
    fn draw_whole(&self, room: Size, folding: Folding, first_form: usize) -> Option<Drawing> {
        let mut folded: Option<(bool, Folded)> = None;
        for (index, form) in FORMS.iter().enumerate().skip(first_form) {
            if folded
                .as_ref()
                .is_none_or(|&(is_narrow, _)| is_narrow != form.is_narrow)
            {
                folded = Some((
                    form.is_narrow,
                    Folding {
                        is_narrow: form.is_narrow,
                        ..folding
                    }
                    .apply(&*self.forest),
                ));
            }
            let (
                _,
                Folded {
                    nodes, is_whole, ..
                },
            ) = folded.as_mut()?;
            if !*is_whole {
                return None;
            }
            if !Edges::of(nodes).allow(form.direction) {
                continue;
            }
            for direction in [self.widened(index, room), form.direction] {
                let places = Places::of(nodes, direction, room.width);
                if places.size.fits(room) {
                    return Some(Drawing::new(std::mem::take(nodes), places, direction));
                }
            }
        }
        None
    }

    /// A form with wider gaps, if the tree has width to spare all through the phase.
    fn widened(&self, form: usize, room: Size) -> Direction {
        match (FORMS[form].direction, self.extent.width_in(form)) {
            (Direction::Down { pitch, gap: 2 }, Some(width)) if room.height != PAPER => {
                Direction::Down {
                    pitch,
                    gap: (2 * room.width / width.max(1)).clamp(2, WIDEST_GAP),
                }
            }
            (direction, _) => direction,
        }
    }

    /// The foldings to try, the fullest first. They go by safe estimates, so the first get more room
    /// than there is.
    fn foldings(&self, room: Size, folding: Folding) -> Vec<Folding> {
        let folding = Folding {
            is_narrow: true,
            ..folding
        };
        if self.extent.folds_sideways {
            let most = (room.width / SIDEWAYS_PITCH).max(2);
            let levels = [most, most * 2 / 3, most / 3, 2];
            return levels
                .map(|levels| Folding {
                    breadth: Breadth::Leaves(room.height),
                    levels: levels.max(2),
                    ..folding
                })
                .into();
        }
        let mut widths = vec![room.width * 3 / 2, room.width];
        if self.extent.is_forest {
            widths.splice(
                ..0,
                [room.height / 2, room.height / 3, room.height / 5]
                    .map(|rows| rows.max(2) * room.width),
            );
        }
        // A folded node's count needs a line under it.
        let levels = (room.height / 2).max(1);
        widths
            .into_iter()
            .map(|width| Folding {
                breadth: Breadth::Columns(width),
                levels,
                ..folding
            })
            .collect()
    }

    fn draw_folded(&self, room: Size, folding: Folding) -> (Drawing, More) {
        let direction = if self.extent.folds_sideways {
            Direction::Sideways
        } else {
            Direction::Down { pitch: 2, gap: 2 }
        };
        let mut foldings = self.foldings(room, folding).into_iter().peekable();
        loop {
            let folded = foldings
                .next()
                .expect("the last folding is always taken")
                .apply(&*self.forest);
            let places = Places::of(&folded.nodes, direction, room.width);
            if places.size.fits(room) || foldings.peek().is_none() {
                let mut drawing = Drawing::new(folded.nodes, places, direction);
                let (left, right) = drawing.pan_to_focus(room.width);
                let down = drawing.height > room.height;
                return (
                    drawing,
                    More {
                        up: folded.starts_below_root,
                        down,
                        left,
                        right,
                    },
                );
            }
        }
    }
}

impl Viewable for Tree<'_> {
    fn size_hint(&self) -> SizeHint {
        let shapes = if self.extent.is_folded() {
            vec![FOLDED_SIZE]
        } else {
            self.extent.shapes()
        };
        let least = shapes[0].min(Size {
            width: 24,
            height: 6,
        });
        SizeHint::new(shapes, least).of_drawing()
    }

    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        self.apply(scroll);
        let folding = Folding {
            focus: scroll.node.or(self.focus),
            marks_path: self.marks_path || scroll.node.is_some(),
            ..LARGEST_WHOLE
        };
        // One form serves the whole phase if it can, so that the tree does not jump.
        let (form, height) = self.extent.form_for(room).unwrap_or((0, room.height));
        let whole = if self.extent.is_folded() {
            None
        } else {
            self.draw_whole(room, folding, form)
        };
        let (drawing, more) = match whole {
            Some(drawing) => (drawing, More::default()),
            None => self.draw_folded(room, folding),
        };
        let size = Size {
            width: drawing.width,
            height: height.max(drawing.height),
        };
        Viewport {
            size: size.min(room),
            pieces: vec![Piece::Tree(drawing)],
            more,
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let folding = Folding {
            focus: self.focus,
            marks_path: self.marks_path,
            ..LARGEST_WHOLE
        };
        if let Some(drawing) = self.draw_whole(
            Size {
                width,
                height: PAPER,
            },
            folding,
            0,
        ) {
            return Box::new(std::iter::once(Piece::Tree(drawing)));
        }
        let current = if self.marks_path { self.focus } else { None };
        outline::pieces(&*self.forest, current, width)
    }
}

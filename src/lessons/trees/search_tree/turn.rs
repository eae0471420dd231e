//! One rotation, before and after, with the three subtrees that it moves as wholes.

use crate::arena::NodeId;
use crate::board::{Cell, NodeStyle, Role, Side, Sketch};
use crate::history::VersionedTree;
use crate::text::glyphs;

const LEFT: u32 = 0;
const RIGHT: u32 = 1;
/// The three subtrees, from left to right. The middle one changes its parent.
const COLOURS: [Role; 3] = [Role::Good, Role::Alert, Role::Label];

#[derive(Clone, Copy)]
pub struct Turn<'a> {
    shape: &'a VersionedTree,

    /// The two nodes, in the order of their keys.
    nodes: [NodeId; 2],
    /// Whether the second node comes up.
    is_left: bool,
    /// The first and the last node of each subtree.
    ends: [Option<[NodeId; 2]>; 3],
    colours: [Role; 3],
}

impl<'a> Turn<'a> {
    /// The rotation that lifts a node above the parent that it has at the step `before`.
    pub fn lifting(node: NodeId, shape: &'a VersionedTree, before: usize) -> Self {
        let link = shape
            .link(node, before)
            .expect("a node is rotated within the tree");
        let parent = link.parent.expect("a node is rotated above its parent");
        let is_left = link.slot == RIGHT;
        let nodes = if is_left {
            [parent, node]
        } else {
            [node, parent]
        };
        let middle = shape.child(node, if is_left { LEFT } else { RIGHT }, before);
        let subtrees = [
            shape.child(nodes[0], LEFT, before),
            middle,
            shape.child(nodes[1], RIGHT, before),
        ];
        let ends = subtrees.map(|root| {
            root.map(|root| [LEFT, RIGHT].map(|slot| shape.outermost(root, slot, before)))
        });
        Self {
            shape,
            nodes,
            is_left,
            ends,
            colours: COLOURS,
        }
    }

    /// The same, for a tree in which colours mean something else.
    pub fn without_colours(self) -> Self {
        Self {
            colours: [Role::Label; 3],
            ..self
        }
    }

    /// The colour of the subtree that a node is in, if it is in one.
    pub fn colour_of(self, node: NodeId) -> Option<Role> {
        let place = |node: NodeId| self.shape.place(node);
        let holds =
            |[first, last]: [NodeId; 2]| (place(first)..=place(last)).contains(&place(node));
        Some(self.colours[self.ends.iter().position(|ends| ends.is_some_and(holds))?])
    }

    /// A subtree goes by its first key and its last.
    fn subtree_label(self, place: usize, name: &impl Fn(NodeId) -> String) -> Cell {
        let keys = self.ends[place].map(|ends| match ends {
            [first, last] if first == last => name(first),
            [first, last] => format!("{}{}{}", name(first), glyphs("…"), name(last)),
        });
        Cell::from(format!("{{{}}}", keys.unwrap_or_default())).role(self.colours[place])
    }

    /// The tree before the rotation, and once it `is_made`, the tree after it.
    pub fn sketch(
        self,
        is_made: bool,
        is_past: bool,
        look: impl Fn(NodeId) -> NodeStyle,
    ) -> Sketch {
        let mut sketch = Sketch::default();
        let style = |label: Cell, side: Side| NodeStyle {
            label: label.role_if(is_past, Role::Faint),
            side,
            ..NodeStyle::default()
        };
        let node = |place: usize, side: Side| {
            let own = look(self.nodes[place]);
            NodeStyle {
                note: own.note.role_if(is_past, Role::Faint),
                note_room: own.note_room,
                ..style(own.label, side)
            }
        };
        let name = |node: NodeId| look(node).label.text.into_string();
        let subtree = |place: usize, side: Side| style(self.subtree_label(place, &name), side);
        let draw = |sketch: &mut Sketch, has_first_on_top: bool| {
            if has_first_on_top {
                let top = Some(sketch.add(None, node(0, Side::Below)));
                sketch.add(top, subtree(0, Side::Left));
                let lower = Some(sketch.add(top, node(1, Side::Right)));
                sketch.add(lower, subtree(1, Side::Left));
                sketch.add(lower, subtree(2, Side::Right));
            } else {
                let top = Some(sketch.add(None, node(1, Side::Below)));
                let lower = Some(sketch.add(top, node(0, Side::Left)));
                sketch.add(top, subtree(2, Side::Right));
                sketch.add(lower, subtree(0, Side::Left));
                sketch.add(lower, subtree(1, Side::Right));
            }
        };
        draw(&mut sketch, self.is_left);
        sketch.add(None, style(Cell::sign("→"), Side::Below));
        if is_made {
            draw(&mut sketch, !self.is_left);
        } else {
            sketch.add(None, style(Cell::new("?"), Side::Below));
        }
        sketch
    }
}

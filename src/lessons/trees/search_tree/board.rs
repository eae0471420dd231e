//! A search tree's boards.

use super::colouring::RED_SIGN;
use super::turn::Turn;
use super::{Balancing, Event, Now, Phase, SearchTreeLesson};
use crate::algorithms::trees::avl::Event::{Rebalanced, Rotated, Tipped};
use crate::algorithms::trees::avl::Measures;
use crate::algorithms::trees::{bst, red_black, splay};
use crate::arena::NodeId;
use crate::board::{
    Board, Cell, Extent, Forest, Heading, NodeStyle, Pane, Role, Side, Table, Tree, digits, widest,
};
use crate::lessons::trees::key_strip::SAMPLED_KEYS;
use crate::text::{glyphs, signed, text};

/// A taller tree needs its width for its edges, and leaves the heights to the table.
const TALLEST_WITH_HEIGHTS: isize = 7;

pub fn balance_sign(balance: i8) -> String {
    let sign = match balance {
        ..=-2 => "−−",
        -1 => "−",
        0 => "=",
        1 => "+",
        2.. => "++",
    };
    glyphs(sign).into_owned()
}

struct Nodes<'a> {
    lesson: &'a SearchTreeLesson,
    now: Now<'a>,
    /// The current node, where the view does not mark it.
    current: Option<NodeId>,
    /// The node that is being deleted.
    doomed: Option<NodeId>,
    /// The last node that the inorder walk has output.
    walked_to: Option<NodeId>,
    /// The rotation that is at hand.
    turn: Option<Turn<'a>>,
}

impl Nodes<'_> {
    fn role(&self, node: NodeId) -> Role {
        let shape = &self.lesson.history.shape;
        if self.lesson.balancing == Balancing::RedBlack {
            // Its own colours are all that a red-black tree can carry.
            self.lesson.node_style(node, self.now.step).label.ink.role
        } else if let Some(colour) = self.turn.and_then(|turn| turn.colour_of(node)) {
            colour
        } else if self.doomed == Some(node) {
            Role::Alert
        } else if self
            .walked_to
            .is_some_and(|last| shape.place(node) <= shape.place(last))
        {
            Role::Good
        } else {
            Role::Strong
        }
    }

    fn height_note(&self, node: NodeId) -> Cell {
        let history = &self.lesson.history;
        if self.lesson.measured_at[node] as usize > self.now.step {
            return Cell::default();
        }
        let [left, right] = history.child_heights(node, self.now.step);
        Cell::label(format_args!(":{}", history.height(Some(node))))
            .role_if(left.abs_diff(right) > 1, Role::Alert)
    }
}

impl Forest for Nodes<'_> {
    fn roots(&self) -> Vec<NodeId> {
        Vec::from_iter(self.lesson.history.shape.root(self.now.step))
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.lesson.history.shape.parent(node, self.now.step)
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        self.lesson.history.shape.children(node, self.now.step)
    }

    fn style(&self, node: NodeId) -> NodeStyle {
        let lesson = self.lesson;
        let is_right = lesson.history.is_right_child(node, self.now.step);
        let label = match lesson.value(node, self.now) {
            Some(value) => format!("{}{}{value}", lesson.name(node), glyphs("→")),
            None => lesson.name(node),
        };
        let mut style = NodeStyle {
            label: Cell::from(label)
                .role(self.role(node))
                .current_if(self.current == Some(node)),
            side: if is_right { Side::Right } else { Side::Left },
            ..lesson.node_style(node, self.now.step)
        };
        match self.now.phase {
            Phase::Balance if lesson.height <= TALLEST_WITH_HEIGHTS => {
                style.note = self.height_note(node);
                style.note_room = ":7".len();
            }
            Phase::Build | Phase::Insert | Phase::Search | Phase::Delete
                if lesson.balancing == Balancing::Avl =>
            {
                let Measures { height, balance } = lesson.history.measures(node, self.now.step);
                style.note = Cell::label(format_args!(":{height}{}", balance_sign(balance)))
                    .role_if(balance.abs() > 1, Role::Alert);
                style.note_room = ":0=".len();
            }
            _ => {}
        }
        style
    }

    /// Heights are left out, and a leaf has its balance under it.
    fn narrow_style(&self, node: NodeId) -> NodeStyle {
        let mut style = self.style(node);
        if self.lesson.balancing == Balancing::RedBlack {
            return style;
        }
        let sign = style
            .note
            .text
            .trim_start_matches(|sign: char| sign == ':' || sign.is_ascii_digit());
        style.note.text = sign.into();
        style.note_room = 0;
        if self.children(node).is_empty() {
            style.under = std::mem::take(&mut style.note);
        }
        style
    }

    fn descendants(&self, node: NodeId) -> usize {
        self.lesson.history.shape.descendants(node, self.now.step)
    }
}

impl SearchTreeLesson {
    /// A node's key, and its colour if it has one.
    fn node_style(&self, node: NodeId, step: usize) -> NodeStyle {
        let mut style = NodeStyle {
            label: Cell::from(self.name(node)).role(Role::Strong),
            ..NodeStyle::default()
        };
        if self.balancing == Balancing::RedBlack {
            style.note_room = RED_SIGN.len();
        }
        if self.history.is_red(node, step) {
            style.label.ink.role = Role::Alert;
            style.note = Cell::new(RED_SIGN).role(Role::Alert);
        }
        style
    }

    fn nodes<'a>(&'a self, now: Now<'a>) -> Nodes<'a> {
        Nodes {
            lesson: self,
            now,
            current: None,
            doomed: None,
            walked_to: None,
            turn: None,
        }
    }

    fn tree_pane<'a>(&'a self, nodes: Nodes<'a>) -> Pane<'a> {
        let now = nodes.now;
        let shape = &self.history.shape;
        let extent = self
            .extents
            .of_phase(now, &shape.changes, |then| Extent::of(&self.nodes(then)));
        let tree = if self.balancing == Balancing::RedBlack {
            // A marked path would hide which nodes are black.
            Tree::new(
                Nodes {
                    current: self.current_node(now),
                    ..nodes
                },
                extent,
            )
            .follow(self.current_node(now))
        } else {
            Tree::new(nodes, extent).walk_to(self.current_node(now))
        };
        Pane::main(text!("pane-tree"), tree)
            .status(text!("status-nodes", count = shape.len(now.step)))
    }

    /// The rotation that a step makes.
    fn turn_at(&self, then: Now<'_>) -> Option<Turn<'_>> {
        let turn = Turn::lifting(
            then.event?.lifted()?,
            &self.history.shape,
            then.before().step,
        );
        Some(if self.balancing == Balancing::RedBlack {
            turn.without_colours()
        } else {
            turn
        })
    }

    /// The rotation that this step makes, or that its case calls for next.
    fn turn_at_hand(&self, now: Now<'_>) -> Option<Turn<'_>> {
        let is_recolouring =
            |event: Event| matches!(event, Event::RedBlack(red_black::Repair::Recoloured { .. }));
        let event = now.event?;
        if event.names_a_case() || is_recolouring(event) {
            let next = now.later().find(|&event| !is_recolouring(event))?;
            return self.turn_at(now.find_ahead(|event| event == next)?);
        }
        self.turn_at(now)
    }

    /// The rotation at hand, or else the phase's latest. A phase without any has no such pane.
    fn rotation_pane<'a>(&'a self, now: Now<'a>) -> Option<Pane<'a>> {
        let steps = now.trace.timeline.steps_of(now.phase_index());
        let latest = |step: usize| {
            self.rotations
                .latest(step)
                .filter(|latest| steps.contains(latest))
                .map(|latest| now.trace.cursor(latest))
        };
        let last = latest(*steps.end())?;
        let sketch = |then: Now<'a>, is_past: bool| {
            let turn = self.turn_at_hand(then)?;
            Some(
                turn.sketch(self.rotations.contains(then.step), is_past, |node| {
                    self.node_style(node, then.step)
                }),
            )
        };
        let measure = |then: Now<'a>| {
            Extent::of(&sketch(latest(then.step).unwrap_or(last), false).unwrap_or_default())
        };
        let extent = self.sketch_extents.of_phase(now, &self.rotations, measure);
        let shown = sketch(now, false).or_else(|| sketch(latest(now.step)?, true));
        Some(Pane::aside(
            text!("pane-rotation"),
            Tree::new(shown.unwrap_or_default(), extent.in_one_row()),
        ))
    }

    pub(super) fn current_node(&self, now: Now<'_>) -> Option<NodeId> {
        use bst::Event::{
            Attached, Compared, Declined, Found, Measured, Missing, Probed, Removed, Replaced,
            Visited,
        };
        match now.event? {
            Event::Tree(Missing) => self.current_node(now.before()),
            Event::Tree(Removed { node }) => {
                let before = now.before().step;
                let child = self.history.any_child(node.into(), before);
                child.or(self.history.shape.parent(node.into(), before))
            }
            Event::Tree(
                Compared { node, .. }
                | Found { node }
                | Attached { node }
                | Replaced { by: node }
                | Probed { node, .. }
                | Declined { node }
                | Visited { node }
                | Measured { node, .. },
            )
            | Event::Avl(Rebalanced { node, .. } | Tipped { node, .. } | Rotated { node, .. })
            | Event::RedBlack(
                red_black::Repair::Examined { node, .. }
                | red_black::Repair::Recoloured { node, .. }
                | red_black::Repair::Rotated { node },
            )
            | Event::Splay(
                splay::Splaying::Examined { node, .. } | splay::Splaying::Rotated { node },
            ) => Some(node.into()),
            _ => None,
        }
    }

    /// The node that the current deletion has found, until it is gone.
    fn doomed_node(&self, now: Now<'_>) -> Option<NodeId> {
        if now.phase != Phase::Delete {
            return None;
        }
        if self.balancing == Balancing::Splay {
            let key = self.plan.key(self.items.item_at(now.step));
            return self
                .history
                .shape
                .root(now.step)
                .filter(|&root| self.history.keys[root] == key);
        }
        let is_probing = |event: &Event| {
            matches!(
                event,
                Event::Tree(bst::Event::Probed { .. } | bst::Event::Declined { .. })
            )
        };
        match now.so_far().find(|event| !is_probing(event))? {
            Event::Tree(bst::Event::Found { node }) => Some(node.into()),
            _ => None,
        }
    }

    pub(super) fn operation_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let batch = &self.plan.schedule.batches[now.phase_index()];
        let tree = self.tree_pane(Nodes {
            doomed: self.doomed_node(now),
            turn: self.turn_at_hand(now),
            ..self.nodes(now)
        });
        let mut board = vec![
            self.plan
                .batch_pane(batch, self.items.taken(now.step) - batch.items.start),
            tree.printed_under(self.plan.heading_after(batch))
                .for_this_phase_only(),
        ];
        board.extend(self.rotation_pane(now));
        board
    }

    pub(super) fn inorder_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let done = self.visits.count_to(now.step);
        let style =
            move |place: usize, key: Cell| key.role(Role::Good).current_if(place + 1 == done);
        let output = self
            .plan
            .key_strip(self.inorder.len(), |place| self.inorder[place], style)
            .written(done);
        let tree = self.tree_pane(Nodes {
            walked_to: self.current_node(now),
            ..self.nodes(now)
        });
        vec![
            tree.left_out_of_print(),
            Pane::result(text!("pane-inorder"), output).left_out_of_solution(),
        ]
    }

    pub(super) fn balance_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let row = move |row: usize| {
            let Some(Event::Tree(bst::Event::Measured { node, balanced })) =
                now.trace.nth_of(&self.measurements, row)
            else {
                unreachable!("each row is a measurement")
            };
            let node = NodeId::from(node);
            let [left, right] = self.history.child_heights(node, now.step);
            let is_current = self.measured_at[node] as usize == now.step;
            vec![
                Cell::from(self.name(node)).role(Role::Strong),
                Cell::from(signed(left)),
                Cell::from(signed(right)),
                Cell::new(self.history.height(Some(node))).current_if(is_current),
                if balanced {
                    Cell::sign("✓").role(Role::Good)
                } else {
                    Cell::sign("✗").role(Role::Alert)
                },
            ]
        };
        // Among numbers, the widest are at the two ends.
        let samples = self
            .inorder
            .iter()
            .take(SAMPLED_KEYS)
            .chain(self.inorder.iter().rev().take(SAMPLED_KEYS));
        let height_width = digits(self.height.unsigned_abs()).max("-1".len());
        let headings = [
            Heading::number(
                text!("heading-key"),
                widest(samples.map(|&key| self.plan.show(key))),
            ),
            Heading::number(text!("heading-left"), height_width),
            Heading::number(text!("heading-right"), height_width),
            Heading::number(text!("heading-height"), height_width),
            Heading::symbol(text!("heading-balanced"), Cell::sign("✓").width()),
        ];
        let table = Table::new(headings, self.inorder.len(), row)
            .written(self.measurements.count_to(now.step));
        let tree = Pane {
            title: text!("pane-tree-heights"),
            ..self.tree_pane(self.nodes(now))
        };
        let table =
            Pane::result(text!("pane-heights"), table).printed_under(text!("printed-heights"));
        vec![tree.left_out_of_print(), table.left_out_of_solution()]
    }
}

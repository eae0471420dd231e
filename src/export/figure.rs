//! A tree as boxes and straight edges, for the formats that can draw them. Places are in columns and
//! lines of the board.

use itertools::Itertools;

use crate::board::{Cell, Direction, Drawing, Role, Span};
use crate::text::glyphs;

pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    fn towards(&self, other: &Self, share: f64) -> Self {
        Self {
            x: self.x + share * (other.x - self.x),
            y: self.y + share * (other.y - self.y),
        }
    }
}

pub struct Node {
    pub middle: Point,
    /// Its label and its note, one after the other.
    pub cells: Vec<Cell>,
    pub has_box: bool,
    pub is_current: bool,
}

pub struct Edge {
    /// From the parent to the child.
    pub points: Vec<Point>,
    pub is_on_path: bool,
}

/// Text that is centred on a place.
pub struct Label {
    pub middle: Point,
    pub cell: Cell,
}

/// It is drawn in this order, so that each hides what is behind it.
#[derive(Default)]
pub struct TreeFigure {
    pub edges: Vec<Edge>,
    pub labels: Vec<Label>,
    pub nodes: Vec<Node>,
}

/// How far along its edge a label stands. Near the parent, the labels of siblings would touch.
const LABEL_SHARE: f64 = 0.65;

impl TreeFigure {
    pub fn of(drawing: &Drawing, marks_current: bool) -> Self {
        let is_sideways = drawing.direction == Direction::Sideways;
        let mut figure = Self::default();
        // A finished tree no longer shows the last way through it.
        let unmarked = |cell: &Cell| {
            cell.clone().role_if(
                cell.ink.role == Role::Marked && !marks_current,
                Role::Strong,
            )
        };
        for (index, node) in drawing.nodes.iter().enumerate() {
            let style = &node.style;
            let middle = middle_of(drawing, index);
            let half_width = (style.label.width() + style.note.width()) as f64 / 2.0;
            if let Some(parent) = node.parent {
                let from = middle_of(drawing, parent);
                let mut to = Point { ..middle };
                if matches!(drawing.direction, Direction::Down { pitch: 2.., .. }) {
                    // An edge to the middle of a far child would pass behind its siblings.
                    to.y -= 0.4;
                }
                let mut place = from.towards(&to, LABEL_SHARE);
                let mut points = vec![from, to];
                if is_sideways {
                    points.insert(
                        1,
                        Point {
                            x: points[0].x,
                            y: middle.y,
                        },
                    );
                    place = Point {
                        x: middle.x - half_width - 1.0 - style.edge.width() as f64 / 2.0,
                        y: middle.y,
                    };
                }
                figure.edges.push(Edge {
                    points,
                    is_on_path: node.on_path && marks_current,
                });
                figure.add_label(place, unmarked(&style.edge));
            }

            let tail = node.tail();
            let place = if is_sideways {
                Point {
                    x: middle.x + half_width + 1.0 + tail.width() as f64 / 2.0,
                    y: middle.y,
                }
            } else {
                Point {
                    x: middle.x,
                    y: middle.y + 1.0,
                }
            };
            figure.add_label(place, tail);

            // The board's ring is a node without a label, and its arrow is no node at all.
            let is_ring = style.label.text == glyphs("○") && style.label.ink.role != Role::Strong;
            let is_arrow = style.label.text == glyphs("→");
            let label = if is_ring {
                Cell::default()
            } else {
                unmarked(&style.label)
            };
            let mut cells = vec![label, style.note.clone()];
            let mut middle = middle;
            if !style.keys.is_empty() {
                // The box is the frame, so a note stands outside it.
                let note_width = style.note.width() as f64;
                figure.add_label(
                    Point {
                        x: middle.x + half_width,
                        y: middle.y,
                    },
                    style.note.clone(),
                );
                middle.x -= note_width / 2.0;
                let keys = style.keys.iter().map(|key| {
                    unmarked(key)
                        .role_if(key.ink.current && marks_current, Role::Marked)
                        .current_if(false)
                });
                cells = Itertools::intersperse(keys, Cell::faint("|")).collect();
            }
            figure.nodes.push(Node {
                middle,
                cells,
                has_box: !is_arrow && !node.is_sign,
                is_current: style.label.ink.current && marks_current,
            });
        }
        figure
    }

    fn add_label(&mut self, middle: Point, cell: Cell) {
        if !cell.is_empty() {
            self.labels.push(Label { middle, cell });
        }
    }
}

fn middle_of(drawing: &Drawing, index: usize) -> Point {
    let style = &drawing.nodes[index].style;
    let left = drawing.x[index] + Span::centred(style.label.width()).left;
    Point {
        x: left as f64 + (style.label.width() + style.note.width()) as f64 / 2.0,
        y: drawing.y[index] as f64 + 0.5,
    }
}

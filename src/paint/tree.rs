//! Paints a laid-out tree.

use super::{Canvas, PADDING};
use crate::board::{Cell, Direction, Drawing, NodeStyle, Role, Span};

pub fn paint(canvas: &mut Canvas, drawing: &Drawing, top: usize) {
    let placed = Placed { drawing, top };
    // The path comes last, so that it owns the joints it runs through.
    placed.edges(canvas, false, Role::Faint);
    placed.edges(canvas, true, Role::Marked);
    placed.edge_labels(canvas);
    placed.nodes(canvas);
}

/// Each key in its own ink, within the label's brackets. A current key's marks take the place of
/// what is on either side of it.
fn write_keys(canvas: &mut Canvas, left: isize, y: usize, style: &NodeStyle) {
    canvas.write(left, y, &style.label.text, style.label.ink);
    let mut x = left + 1;
    for key in &style.keys {
        canvas.write(x, y, &key.text, key.ink);
        canvas.write_marks_over(x, y, key);
        x += key.width() as isize + 1;
    }
}

struct Placed<'a> {
    drawing: &'a Drawing,
    top: usize,
}

impl Placed<'_> {
    fn x(&self, index: usize) -> isize {
        self.drawing.x[index] + PADDING as isize
    }

    fn y(&self, index: usize) -> usize {
        self.top + self.drawing.y[index]
    }

    fn edges(&self, canvas: &mut Canvas, on_path: bool, role: Role) {
        for (index, node) in self.drawing.nodes.iter().enumerate() {
            if let Some(parent) = node.parent
                && node.on_path == on_path
            {
                // The line on which the edge runs across.
                let bar = match self.drawing.direction {
                    Direction::Down { pitch: 1, .. } => self.y(parent),
                    Direction::Down { .. } => self.y(parent) + 1,
                    Direction::Sideways => self.y(index),
                };
                canvas.down(self.x(parent), self.y(parent), bar, role);
                canvas.across(bar, self.x(parent), self.x(index), role);
                canvas.down(self.x(index), bar, self.y(index), role);
            }
        }
    }

    fn edge_labels(&self, canvas: &mut Canvas) {
        for (index, node) in self.drawing.nodes.iter().enumerate() {
            let Some(parent) = node.parent else { continue };
            let x = self.x(index);
            let label = &node.style.edge;
            let width = label.width() as isize;
            let (left, y) = match self.drawing.direction {
                Direction::Sideways => (
                    x + Span::centred(node.style.label.width()).left - 1 - width,
                    self.y(index),
                ),
                Direction::Down { pitch: 2, .. } if x < self.x(parent) => {
                    (x - width, self.y(index) - 1)
                }
                Direction::Down { .. } => (x + 1, self.y(index) - 1),
            };
            canvas.write(left, y, &label.text, label.ink);
        }
    }

    fn nodes(&self, canvas: &mut Canvas) {
        for (index, node) in self.drawing.nodes.iter().enumerate() {
            let x = self.x(index);
            let y = self.y(index);
            let label = &node.style.label;
            let note = &node.style.note;
            let span = Span::centred(label.width());
            if !node.style.keys.is_empty() && !label.ink.current {
                canvas.write(x + span.right + 1, y, &note.text, note.ink);
                write_keys(canvas, x + span.left, y, &node.style);
            } else if label.ink.current && !note.is_empty() {
                // The marks of the current node go round its note too.
                let text = label.text.clone() + &note.text;
                canvas.write_marked(
                    x + span.left,
                    y,
                    &Cell {
                        text,
                        ink: label.ink,
                    },
                );
            } else {
                canvas.write(x + span.right + 1, y, &note.text, note.ink);
                canvas.write_marked(x + span.left, y, label);
            }
            let tail = node.tail();
            match self.drawing.direction {
                Direction::Sideways => canvas.write(
                    x + span.right + note.width() as isize + 2,
                    y,
                    &tail.text,
                    tail.ink,
                ),
                Direction::Down { .. } => canvas.write(
                    x + Span::centred(tail.width()).left,
                    y + 1,
                    &tail.text,
                    tail.ink,
                ),
            };
        }
    }
}

//! Paints a laid-out tree.

use super::{Canvas, PADDING};
use crate::board::{Cell, Drawing, Role};

pub fn paint(canvas: &mut Canvas, drawing: &Drawing, top: usize) {
    let place = |index: usize| (drawing.x[index] + PADDING as isize, top + drawing.nodes[index].level * drawing.pitch);
    let edges = || drawing.nodes.iter().enumerate().filter_map(|(index, node)| Some((index, node, node.parent?)));

    // The path comes last, so that it owns the joints it runs through.
    for (on_path, role) in [(false, Role::Faint), (true, Role::Marked)] {
        for (index, _, parent) in edges().filter(|(_, node, _)| node.on_path == on_path) {
            let ((x, y), (parent_x, parent_y)) = (place(index), place(parent));
            let bar = parent_y + usize::from(drawing.pitch > 1);
            canvas.down(parent_x, parent_y, bar, role);
            canvas.across(bar, parent_x, x, role);
            canvas.down(x, bar, y, role);
        }
    }
    for (index, node, parent) in edges() {
        let ((x, y), edge) = (place(index), &node.look.edge);
        let is_first = drawing.nodes[index - 1].parent != node.parent;
        let left = match drawing.pitch {
            _ if drawing.has_label_on_edge(index) => x + Drawing::centred(edge.width()).0,
            _ if is_first && x < place(parent).0 => x - edge.width() as isize,
            _ => x + 1,
        };
        canvas.write(left, y - 1, &edge.text, edge.ink);
    }
    for (index, node) in drawing.nodes.iter().enumerate() {
        let ((x, y), look) = (place(index), &node.look);
        let (left, right) = Drawing::centred(look.label.width());
        if look.label.ink.current && !look.note.is_empty() {
            let text = look.label.text.clone() + &look.note.text;
            canvas.write_marked(x + left, y, &Cell { text, ink: look.label.ink });
        } else {
            canvas.write(x + right + 1, y, &look.note.text, look.note.ink);
            canvas.write_marked(x + left, y, &look.label);
        }
        if node.hidden > 0 {
            let count = format!("+{}", node.hidden);
            canvas.write(x + Drawing::centred(count.len()).0, y + 1, &count, Role::Faint.into());
        }
    }
}

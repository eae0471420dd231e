//! A layout from left to right. A node's first child stays on its line, so a word of a trie reads
//! as a word.

use super::Span;
use super::drawing::Places;
use super::fold::Shown;
use crate::board::Size;

pub fn places(nodes: &[Shown]) -> Places {
    // From the leaves up, the lines that each subtree takes.
    let mut lines = vec![0; nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        lines[index] = lines[index].max(1);
        if let Some(parent) = node.parent {
            lines[parent] += lines[index];
        }
    }

    let mut places = Places {
        x: Vec::new(),
        y: Vec::new(),
        size: Size::default(),
    };
    // For each node, the column after it, and the line of its next child.
    let mut ends = Vec::new();
    let mut free_lines = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        let style = &node.style;
        let edge = if style.edge.is_empty() {
            2
        } else {
            style.edge.width() + 2
        };
        let left = node.parent.map_or(0, |parent| ends[parent] + edge);
        let free_line = match node.parent {
            Some(parent) => &mut free_lines[parent],
            None => &mut places.size.height,
        };
        let y = *free_line;
        *free_line += lines[index];

        let end = left + style.label.width() + style.note_width();
        let tail = node.tail();
        places.size.width = places.size.width.max(if tail.is_empty() {
            end
        } else {
            end + 1 + tail.width()
        });
        places
            .x
            .push(left as isize - Span::centred(style.label.width()).left);
        places.y.push(y);
        ends.push(end);
        free_lines.push(y);
    }
    places
}

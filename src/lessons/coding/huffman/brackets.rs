//! The queue in the lecture's bracket notation, such as `⟨(B/2), [(D/1)2(K/1)]⟩`.

use super::HuffmanLesson;
use crate::arena::NodeId;
use crate::board::{Cell, Line, Listing, Pane, Role, Size, line_width};
use crate::text::{glyphs, text};

/// By height, so that neighbouring levels of nesting differ.
const BRACKETS: [[&str; 2]; 3] = [["(", ")"], ["[", "]"], ["{", "}"]];
/// A column of text takes at most about this many bytes.
const BYTES_IN_A_COLUMN: usize = 4;

/// What is still to be written of a node.
enum Pending {
    Whole(NodeId),
    /// Its weight and its right subtree.
    Middle(NodeId),
    Close(NodeId),
}

impl HuffmanLesson {
    /// A line for the start, and one for each merge so far. In the last, the `marked` trees stand
    /// out.
    pub(super) fn brackets_pane(&self, merges: usize, marked: Vec<NodeId>) -> Pane<'_> {
        let width_after = |merges: usize| line_width(&self.queue_line(merges, &[], usize::MAX));
        let longest = *self
            .brackets_width
            .get_or_init(|| width_after(0).max(width_after(self.merges.count())));
        let size = Size {
            width: longest + 2,
            height: self.merges.count() + 1,
        };
        let line = move |line: usize, width: usize| {
            self.queue_line(line, if line == merges { &marked } else { &[] }, width)
        };
        Pane::result(
            text!("pane-brackets"),
            Listing::new(size, line).written(merges + 1),
        )
        .printed_under(text!("printed-brackets"))
        .left_out_of_solution()
        .left_off_slides()
    }

    /// The queue after some merges, or a little more of it than `width` columns.
    fn queue_line(&self, merges: usize, marked: &[NodeId], width: usize) -> Line {
        // The finished tree stands by itself, without the queue's brackets.
        let is_queue = merges < self.merges.count();
        let mut line = Line::new();
        let mut used = 0;
        for (place, root) in self.merges.queue(merges).enumerate() {
            if used > width {
                line.push(Cell::sign("…"));
                return line;
            }
            if is_queue {
                line.push(Cell::sign(if place == 0 { "⟨" } else { ", " }).role(Role::Faint));
            }
            let tree = Cell::from(self.bracketed(root, width - used))
                .role_if(marked.contains(&root), Role::Marked);
            used += tree.width() + 1;
            line.push(tree);
        }
        if is_queue {
            line.push(Cell::sign("⟩").role(Role::Faint));
        }
        line
    }

    /// One tree. It ends in an ellipsis once it is surely wider than `width`.
    fn bracketed(&self, root: NodeId, width: usize) -> String {
        let brackets = |node: NodeId| BRACKETS[self.merges.heights[node] % BRACKETS.len()];
        let mut text = String::new();
        let mut stack = vec![Pending::Whole(root)];
        while let Some(pending) = stack.pop() {
            if text.len() / BYTES_IN_A_COLUMN > width {
                if !stack.is_empty() {
                    text += &glyphs("…");
                }
                break;
            }
            match pending {
                Pending::Whole(node) => {
                    let [open, close] = brackets(node);
                    text += open;
                    if let Some(left) = self.merges.tree.nodes[node].child(false) {
                        stack.extend([Pending::Middle(node), Pending::Whole(left)]);
                    } else {
                        text += &self.label(node).text;
                        text += close;
                    }
                }
                Pending::Middle(node) => {
                    text += &self.label(node).text;
                    stack.push(Pending::Close(node));
                    stack.extend(self.merges.tree.nodes[node].child(true).map(Pending::Whole));
                }
                Pending::Close(node) => text += brackets(node)[1],
            }
        }
        text
    }
}

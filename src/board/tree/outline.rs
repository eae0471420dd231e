//! A tree that is too wide to print top down, printed sideways with a node on each line.

use super::{Forest, NodeId, Side};
use crate::board::view::Pieces;
use crate::board::{Cell, Line, Piece, Role};
use crate::text::glyphs;

const LINES_IN_A_PIECE: usize = 200;

pub fn pieces(forest: &dyn Forest, current: Option<NodeId>, width: usize) -> Pieces<'_> {
    let stack = forest
        .roots()
        .into_iter()
        .rev()
        .map(|node| Visit {
            node,
            depth: 0,
            is_last: true,
        })
        .collect();
    let mut outline = Outline {
        forest,
        current,
        stack,
        open: Vec::new(),
        deepest: (width / 4).max(2),
    };
    Box::new(std::iter::from_fn(move || {
        let lines: Vec<Line> = outline.by_ref().take(LINES_IN_A_PIECE).collect();
        (!lines.is_empty()).then_some(Piece::Lines(lines))
    }))
}

struct Visit {
    node: NodeId,
    depth: usize,
    is_last: bool,
}

struct Outline<'a> {
    forest: &'a dyn Forest,
    current: Option<NodeId>,
    stack: Vec<Visit>,
    /// For each ancestor below the root, whether it has siblings still to come.
    open: Vec<bool>,
    /// Beyond this, depth is written as a number, or the indents would grow with the square of the
    /// input.
    deepest: usize,
}

impl Iterator for Outline<'_> {
    type Item = Line;

    fn next(&mut self) -> Option<Line> {
        let Visit {
            node,
            depth,
            is_last,
        } = self.stack.pop()?;
        let children = self.forest.children(node).into_iter().rev().enumerate();
        self.stack.extend(children.map(|(index, node)| Visit {
            node,
            depth: depth + 1,
            is_last: index == 0,
        }));

        self.open.truncate(depth.saturating_sub(1));
        let mut indent: String = self
            .open
            .iter()
            .take(self.deepest)
            .map(|&open| if open { "│ " } else { "  " })
            .collect();
        if self.open.len() > self.deepest {
            indent += &format!("({depth}) ");
        }
        if depth > 0 {
            indent += if is_last { "╰─" } else { "├─" };
            self.open.push(!is_last);
        }
        let style = self.forest.style(node);
        let edge = match (style.edge.is_empty(), style.side) {
            (true, Side::Left) => Cell::sign("◂"),
            (true, Side::Right) => Cell::sign("▸"),
            _ => style.edge,
        };
        let mut line = vec![Cell::faint(glyphs(&indent))];
        if depth > 0 {
            line.extend([edge.role(Role::Label), Cell::new(" ")]);
        }
        line.extend([
            style
                .label
                .role_if(!style.keys.is_empty(), Role::Strong)
                .current_if(self.current == Some(node)),
            style.note,
        ]);
        Some(line)
    }
}

//! Listings from `assets/pseudocode/`.
//!
//! A line of such a file is `labels | code`. `«a¦b»` reads `a` when positions count from 1, and `b` when from 0.

use crate::assets;
use crate::board::{Cell, Line, Listing, Pane, Role, Size, line_width};
use crate::words::{own, say};

pub fn pane(name: &str, label: &str, origin: usize) -> Pane<'static> {
    let source = assets::text(&format!("pseudocode/{name}.txt")).unwrap_or_default();
    let labelled = || source.lines().filter_map(|line| line.split_once("| "));
    let current = labelled().position(|(labels, _)| labels.split(' ').any(|known| known == label));
    debug_assert!(current.is_some(), "no line {label} in {name}");

    let line = |(index, (_, code)): (usize, (&str, &str))| {
        let code = Cell::sign(&for_origin(code, origin));
        match Some(index) == current {
            true => vec![Cell::new(own("▶ ")).role(Role::Marked), code.role(Role::Marked)],
            false => vec![Cell::new("  "), code],
        }
    };
    let lines: Vec<Line> = labelled().enumerate().map(line).collect();
    let size = Size { width: lines.iter().map(|line| line_width(line)).max().unwrap_or(0), height: lines.len() };
    let listing = Listing::new(size, move |index, _| lines[index].clone());
    Pane::aside(say!("pane-pseudocode"), listing.focus(current.unwrap_or(0)).uncut())
}

fn for_origin(code: &str, origin: usize) -> String {
    code.split(['«', '»']).map(|part| part.split_once('¦').map_or(part, |(one, zero)| [zero, one][origin])).collect()
}

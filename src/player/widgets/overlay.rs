//! The pages that lie over the screen: the keys with the marks, and a lesson's notes.

use ratatui::layout::Rect;
use ratatui::widgets::{Clear, Widget};

use super::Screen;
use crate::board::{Cell, Line, Mark, Piece, Size, legend, line_width, wrap};
use crate::keys::GROUPS;
use crate::paint;
use crate::player::overlay::{Overlay, Reading};
use crate::text::{glyphs, text};

/// Keys that take more than this push their description to the right.
const KEY_COLUMN: usize = 26;
const WIDEST: usize = 96;

pub fn draw(screen: &mut Screen<'_>, area: Rect, overlay: &mut Overlay) {
    let width = (usize::from(area.width) - 4).min(WIDEST);
    let (title, lines) = match &overlay.reading {
        Reading::Keys => (text!("help-title"), key_lines(width)),
        Reading::Notes { title, prose } => (title.clone(), prose.lines(width)),
    };
    Clear.render(
        Rect {
            y: area.y + 1,
            height: area.height - 1,
            ..area
        },
        screen.buffer,
    );
    let inside = screen.dialog(
        area,
        &title,
        Size {
            width,
            height: lines.len(),
        },
    );

    overlay.page = inside.height.into();
    overlay.scroll = overlay.scroll.min(lines.len().saturating_sub(overlay.page));
    let seen = overlay.scroll..lines.len().min(overlay.scroll + overlay.page);
    let page = [Piece::Lines(lines[seen.clone()].to_vec())];
    let canvas = paint::paint(
        &page,
        Size {
            width,
            height: seen.len(),
        },
        screen.theme.marks(),
    );
    screen.canvas(usize::from(inside.x) - 1, inside.y.into(), &canvas);
    for (has_more, y, sign) in [
        (seen.start > 0, inside.y, "▴"),
        (seen.end < lines.len(), inside.bottom() - 1, "▾"),
    ] {
        if has_more {
            screen.line(
                inside.right(),
                y,
                inside.right() + 1,
                &[Cell::label(glyphs(sign))],
            );
        }
    }
}

fn key_lines(width: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for group in GROUPS {
        let keys = Cell::label(group.keys());
        let gap = " ".repeat(KEY_COLUMN.saturating_sub(keys.width()).max(2));
        let line = vec![keys, Cell::from(gap + &group.help.text())];
        if line_width(&line) <= width {
            lines.push(line);
        } else {
            lines.extend(wrap(&line, width));
        }
    }
    lines.push(Line::new());
    // The marks that stand beside the samples need some room too.
    lines.extend(wrap(&legend(&Mark::ALL), width - Mark::ALL.len()));
    lines
}

//! The help: every key, and what the marks mean.

use ratatui::layout::Rect;
use ratatui::widgets::{Clear, Widget};

use super::Screen;
use crate::board::{Cell, Line, Role, Size, line_width, wrap};
use crate::paint::Canvas;
use crate::player::keys::{GROUPS, Group};
use crate::words::say;

/// Keys that take more than this push their description to the right.
const KEY_COLUMN: usize = 26;

pub fn draw(screen: &mut Screen<'_>, area: Rect, scroll: &mut usize) {
    let room = usize::from(area.width) - 4;
    let line = |group: &Group| {
        let keys = Cell::label(group.keys());
        let gap = " ".repeat(KEY_COLUMN.saturating_sub(keys.width()).max(2));
        let line = vec![keys, Cell::from(gap + &say!(group.help))];
        if line_width(&line) <= room { vec![line] } else { wrap(&line, room) }
    };
    let lines: Vec<Line> = GROUPS.iter().flat_map(line).collect();
    let width = lines.iter().map(|line| line_width(line)).max().unwrap_or(0).max(room.min(76));
    Clear.render(Rect { y: area.y + 1, height: area.height - 1, ..area }, screen.buffer);
    let inside = screen.dialog(area, &say!("help-title"), Size { width, height: lines.len() + 2 });

    let listed =
        Rect { height: inside.height - if usize::from(inside.height) > lines.len() { 1 } else { 2 }, ..inside };
    *scroll = lines.len().saturating_sub(listed.height.into()).min(*scroll);
    screen.lines(listed, &lines[*scroll..]);
    legend(screen, Rect { y: inside.bottom() - 1, height: 1, ..inside });
}

fn legend(screen: &mut Screen<'_>, area: Rect) {
    let letter = |role| Cell::new("A").role(role);
    let marks = [
        (letter(Role::Matched), "mark-matched"),
        (letter(Role::Mismatched), "mark-mismatched"),
        (letter(Role::Plain), "mark-known"),
        (letter(Role::Untouched), "mark-untouched"),
        (Cell::new(2).current_if(true), "mark-current"),
    ];
    let mut canvas = Canvas::new(Size { width: area.width.into(), height: 1 }, screen.theme.marks());
    let mut x = 1;
    for (mark, meaning) in marks {
        canvas.write_marked(x, 0, &mark);
        x = canvas.write(x + 3, 0, &say!(meaning), Role::Plain.into()) + 3;
    }
    screen.canvas(area.x.into(), area.y.into(), &canvas);
}

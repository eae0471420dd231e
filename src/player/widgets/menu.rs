//! The menu: the examples by topic, and a word on the one that is chosen.

use ratatui::layout::Rect;

use super::Screen;
use crate::board::{Cell, Line, Role, Size, clip, wrap};
use crate::player::menu::{Item, Menu};
use crate::words::{own, say};

const WIDEST: usize = 100;

pub fn draw(screen: &mut Screen<'_>, area: Rect, menu: &Menu) {
    let heading = [Cell::new("chalkstep").role(Role::Strong), Cell::faint(format_args!("  {}", say!("menu-motto")))];
    screen.line(area.x + 1, area.y, area.right(), &heading);
    let size = Size { width: usize::from(area.width - 4).min(WIDEST), height: usize::from(area.height - 4) };
    let inside = screen.dialog(area, &say!("menu-title"), size);
    let list = Rect { height: inside.height - 4, ..inside };

    let shown = menu.shown();
    let (lines, selected) = lines(&shown, menu.selected, size.width);
    let room = usize::from(list.height);
    let first = (selected + 1 + room / 3).saturating_sub(room).min(lines.len().saturating_sub(room));
    screen.lines(list, &lines[first..]);
    for (has_more, y, sign) in [(first > 0, list.y, "▴"), (first + room < lines.len(), list.bottom() - 1, "▾")] {
        if has_more {
            screen.line(list.right(), y, list.right() + 1, &[Cell::label(own(sign))]);
        }
    }

    let below = Rect { y: list.bottom(), height: 4, ..inside };
    let [summary, command] = match shown.get(menu.selected) {
        Some(item) => {
            [Cell::from(item.about.summary()), Cell::label(format_args!("chalkstep {}", own(item.slide().run())))]
        }
        None => [Cell::from(say!("menu-nothing")), Cell::default()],
    };
    let rule = vec![Cell::faint(own("─").repeat(size.width))];
    let summary = wrap(&[summary], size.width).into_iter().take(2);
    screen.lines(below, &[rule].into_iter().chain(summary).chain([vec![command]]).collect::<Vec<_>>());
    if let Some(filter) = &menu.filter {
        let x = screen.line(below.x, below.y, below.right(), &[Cell::label(format_args!("/{:30}", ""))]) - 30;
        screen.text_field(Rect { x, width: 29, height: 1, ..below }, filter, true);
    }
}

/// The lines of the list, and which of them is selected.
fn lines(items: &[&Item], selected: usize, width: usize) -> (Vec<Line>, usize) {
    let widest = |text: fn(&Item) -> &str| items.iter().map(|item| Cell::new(text(item)).width()).max().unwrap_or(0);
    let (names, courses) =
        (widest(|item| item.about.name) + 2, if width < 70 { 0 } else { widest(|item| &item.course) });
    let (mut lines, mut selected_line) = (Vec::new(), 0);
    for (index, item) in items.iter().enumerate() {
        if index == 0 || items[index - 1].about.topic != item.about.topic {
            lines.extend((index > 0).then(Line::new));
            lines.push(vec![Cell::from(item.about.topic.title()).role(Role::Strong)]);
        }
        let is_selected = index == selected;
        if is_selected {
            selected_line = lines.len();
        }
        let room = width.saturating_sub(2 + names + courses);
        let title = Cell::new(clip(&item.slide().title(), room.saturating_sub(1)));
        let padding = " ".repeat(room - title.width() + courses.saturating_sub(Cell::new(&item.course).width()));
        let line = [
            Cell::label(format_args!("{:2}{:names$}", own(if is_selected { "▶" } else { "" }), item.about.name)),
            Cell::new(format_args!("{}{padding}", title.text)),
            Cell::faint(clip(&item.course, courses)),
        ];
        lines.push(line.map(|cell| cell.role_if(is_selected, Role::Label).current_if(is_selected)).into());
    }
    (lines, selected_line)
}

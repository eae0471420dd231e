//! The menu: the examples by topic, and a word on the one that is chosen.

use ratatui::layout::Rect;

use super::Screen;
use crate::board::{Cell, Line, Role, Size, clip, widest, wrap};
use crate::player::menu::{Item, Menu};
use crate::text::{glyphs, text};

const WIDEST: usize = 100;

pub fn draw(screen: &mut Screen<'_>, area: Rect, menu: &Menu) {
    let heading = [
        Cell::new("chalkstep").role(Role::Strong),
        Cell::faint(format_args!("  {}", text!("menu-motto"))),
    ];
    screen.line(area.x + 1, area.y, area.right(), &heading);
    let size = Size {
        width: usize::from(area.width - 4).min(WIDEST),
        height: usize::from(area.height - 4),
    };
    let inside = screen.dialog(area, &text!("menu-title"), size);
    let list = Rect {
        height: inside.height - 4,
        ..inside
    };

    let shown = menu.shown();
    let (lines, selected) = lines(&shown, menu.selected, size.width);
    let room = usize::from(list.height);
    let first = (selected + 1 + room / 2)
        .saturating_sub(room)
        .min(lines.len().saturating_sub(room));
    screen.lines(list, &lines[first..]);
    for (has_more, y, sign) in [
        (first > 0, list.y, "▴"),
        (first + room < lines.len(), list.bottom() - 1, "▾"),
    ] {
        if has_more {
            screen.line(
                list.right(),
                y,
                list.right() + 1,
                &[Cell::label(glyphs(sign))],
            );
        }
    }

    let below = Rect {
        y: list.bottom(),
        height: 4,
        ..inside
    };
    let [summary, command] = match shown.get(menu.selected) {
        Some(item) => [
            Cell::new(&item.summary),
            Cell::label(format_args!("chalkstep {}", item.run)),
        ],
        None => [Cell::from(text!("menu-nothing")), Cell::default()],
    };
    let rule = vec![Cell::faint(glyphs("─").repeat(size.width))];
    let mut about = vec![rule];
    about.extend(wrap(&[summary], size.width).into_iter().take(2));
    about.push(vec![command]);
    screen.lines(below, &about);
    if let Some(filter) = &menu.filter {
        let x = screen.line(
            below.x,
            below.y,
            below.right(),
            &[Cell::label(format_args!("/{:30}", ""))],
        ) - 30;
        screen.text_field(
            Rect {
                x,
                width: 29,
                height: 1,
                ..below
            },
            filter,
            true,
        );
    }
}

/// The lines of the list, and which of them is selected.
fn lines(items: &[&Item], selected: usize, width: usize) -> (Vec<Line>, usize) {
    let tick = glyphs("✓");
    let names = widest(items.iter().map(|item| item.command)) + 2;
    let ticks = if items.iter().any(|item| item.is_mastered) {
        widest([&tick]) + 1
    } else {
        0
    };
    let courses = if width < 70 {
        0
    } else {
        widest(items.iter().map(|item| &item.course))
    };
    let mut lines = Vec::new();
    let mut selected_line = 0;
    for (index, item) in items.iter().enumerate() {
        if index == 0 || items[index - 1].topic != item.topic {
            if index > 0 {
                lines.push(Line::new());
            }
            lines.push(vec![
                Cell::label(format_args!("{} ", item.digit)),
                Cell::new(&item.topic).role(Role::Strong),
            ]);
        }
        let is_selected = index == selected;
        if is_selected {
            selected_line = lines.len();
        }
        let room = width.saturating_sub(2 + names + ticks + courses);
        let title = Cell::new(clip(&item.title, room.saturating_sub(1)));
        let padding = " "
            .repeat(room - title.width() + courses.saturating_sub(Cell::new(&item.course).width()));
        let line = [
            Cell::label(format_args!(
                "{:2}{:names$}",
                glyphs(if is_selected { "▶" } else { "" }),
                item.command
            )),
            Cell::new(format_args!(
                "{:ticks$}",
                if item.is_mastered { &tick } else { "" }
            ))
            .role(Role::Good),
            Cell::new(format_args!("{}{padding}", title.text)),
            Cell::faint(clip(&item.course, courses)),
        ];
        lines.push(
            line.map(|cell| {
                cell.role_if(is_selected, Role::Label)
                    .current_if(is_selected)
            })
            .into(),
        );
    }
    (lines, selected_line)
}

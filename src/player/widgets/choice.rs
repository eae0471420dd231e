//! The algorithms of a comparison, to choose one from.

use ratatui::layout::Rect;

use super::Screen;
use crate::board::{Cell, Line, Role, Size};
use crate::player::choice::Choice;
use crate::text::{glyphs, text};

pub fn draw(screen: &mut Screen<'_>, area: Rect, choice: &Choice) {
    let inside = screen.dialog(
        area,
        &text!("choose-title"),
        Size {
            width: 44,
            height: choice.entries.len(),
        },
    );
    let line = |index: usize| {
        let about = &choice.entries[index].about;
        let is_selected = index == choice.selected;
        let command = Cell::label(format_args!(
            "{:2}{:14}",
            glyphs(if is_selected { "▶" } else { "" }),
            about.name
        ));
        let title =
            Cell::new(format_args!("{:28}", about.title())).role_if(is_selected, Role::Label);
        [command, title]
            .map(|cell| cell.current_if(is_selected))
            .into()
    };
    screen.lines(
        inside,
        &(0..choice.entries.len()).map(line).collect::<Vec<Line>>(),
    );
}

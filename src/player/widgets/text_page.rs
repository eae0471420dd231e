//! A deck's page of text.

use ratatui::layout::Rect;

use super::{Screen, narrow};
use crate::board::{Cell, Line, Role, Size, wrap};
use crate::player::text_page::TextPage;
use crate::text::{glyphs, paragraphs};

const WIDEST: usize = 72;

pub fn draw(screen: &mut Screen<'_>, area: Rect, page: &mut TextPage) {
    let slide = page.place.slide();
    let title = Cell::new(format_args!("{}. {}", page.place.index + 1, slide.title()));
    screen.line(
        area.x + 1,
        area.y,
        area.right(),
        &[title.role(Role::Strong)],
    );

    let width = (usize::from(area.width) - 4).min(WIDEST);
    let wrapped: Vec<Vec<Line>> = paragraphs(slide.whole_note())
        .into_iter()
        .map(|text| wrap(&[text.into()], width))
        .collect();
    let mut lines = wrapped.join(&Line::new());
    lines.insert(0, Line::new());
    lines.push(Line::new());

    let inside = screen.dialog(
        area,
        "",
        Size {
            width,
            height: lines.len(),
        },
    );
    let hidden = lines.len().saturating_sub(inside.height.into());
    page.scroll = page.scroll.min(hidden);
    screen.lines(inside, &lines[page.scroll..]);
    if page.scroll < hidden {
        screen.line(
            inside.x + narrow(width),
            inside.bottom() - 1,
            area.right(),
            &[Cell::label(glyphs("▾"))],
        );
    }
}

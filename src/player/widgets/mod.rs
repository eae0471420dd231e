//! Draws the player. Each file here draws one part of the screen.

mod bar;
mod blanks;
mod choice;
mod exercise;
mod form;

mod lesson;
mod menu;
mod overlay;
mod panes;
mod score;
mod text_page;

use ratatui::Frame;
use ratatui::buffer::Buffer;
use ratatui::layout::{Constraint, Position, Rect};
use ratatui::symbols::border;
use ratatui::text::Span;
use ratatui::widgets::{Block, Clear, Padding, Widget};
use unicode_width::UnicodeWidthStr;

use super::app::{App, Dialog};
use super::job::Job;
use super::text_field::TextField;
use crate::board::{Cell, Line, Role, Size, clip, wrap};
use crate::input::graphemes;
use crate::paint::{Canvas, Theme};
use crate::text::{Locale, glyphs, grouped, text, visible};

const SMALLEST: Size = Size {
    width: 40,
    height: 12,
};

pub fn draw(frame: &mut Frame<'_>, app: &mut App) {
    let area = frame.area();
    let mut screen = Screen {
        buffer: frame.buffer_mut(),
        theme: app.theme,
        cursor: None,
    };
    if usize::from(area.width) < SMALLEST.width || usize::from(area.height) < SMALLEST.height {
        let message = Cell::from(text!(
            "too-small",
            width = SMALLEST.width,
            height = SMALLEST.height
        ));
        screen.lines(area, &wrap(&[message], area.width.into()));
        return;
    }
    match (&mut app.stage, &app.dialog) {
        (_, Some(Dialog::Menu(menu))) => menu::draw(&mut screen, area, menu),
        _ if let Some(page) = &mut app.text_page => text_page::draw(&mut screen, area, page),
        (Some(stage), _) if stage.shows_exercise() => exercise::draw(&mut screen, area, stage),
        (Some(stage), _) => lesson::draw(&mut screen, area, stage),
        (None, _) => {}
    }
    match &app.dialog {
        Some(Dialog::Form(form)) => form::draw(&mut screen, area, form),
        Some(Dialog::Saving(saving)) => form::draw_saving(&mut screen, area, saving),
        Some(Dialog::Score(score)) => score::draw(&mut screen, area, score),
        Some(Dialog::Choice(choice)) => choice::draw(&mut screen, area, choice),
        Some(Dialog::Menu(_)) | None => {}
    }
    if let Some(overlay) = &mut app.overlay {
        overlay::draw(&mut screen, area, overlay);
    }
    if let Some(loading) = &app.loading {
        draw_progress(&mut screen, area, loading);
    }
    let cursor = screen.cursor;
    bar::draw(
        &mut screen,
        Rect {
            y: area.bottom() - 1,
            height: 1,
            ..area
        },
        app,
    );
    if let (Some(cursor), None, None) = (cursor, &app.overlay, &app.loading) {
        frame.set_cursor_position(cursor);
    }
}

fn draw_progress(screen: &mut Screen<'_>, area: Rect, job: &Job) {
    let steps = job.progress.steps();
    let text = match job.progress.total() {
        Some(total) => text!("loading-recording", percent = steps * 100 / total),
        None => text!("loading-counting", steps = grouped(steps)),
    };
    let inside = screen.dialog(
        area,
        "",
        Size {
            width: 40,
            height: 1,
        },
    );
    screen.lines(inside, &[vec![Cell::from(text)]]);
}

/// The frame's buffer, with the few ways in which the widgets write to it.
pub struct Screen<'a> {
    buffer: &'a mut Buffer,
    theme: Theme,
    cursor: Option<Position>,
}

impl Screen<'_> {
    /// Writes a line from `x` up to at most `right`, and returns the column after it.
    fn line(&mut self, mut x: u16, y: u16, right: u16, line: &[Cell]) -> u16 {
        for cell in line {
            let room = usize::from(right.saturating_sub(x));
            x = self
                .buffer
                .set_stringn(
                    x,
                    y,
                    clip(&cell.text, room),
                    room,
                    self.theme.style(cell.ink),
                )
                .0;
        }
        x
    }

    fn lines(&mut self, area: Rect, lines: &[Line]) {
        for (y, line) in (area.top()..area.bottom()).zip(lines) {
            self.line(area.x, y, area.right(), line);
        }
    }

    fn canvas(&mut self, left: usize, top: usize, canvas: &Canvas) {
        for y in 0..canvas.size.height {
            for (x, symbol, ink) in canvas.row(y) {
                if let Some(cell) = self.buffer.cell_mut((narrow(left + x), narrow(top + y))) {
                    cell.reset();
                    cell.set_symbol(symbol).set_style(self.theme.style(ink));
                }
            }
        }
    }

    /// Clears and frames a box in the middle, between the top line and the bar, and returns its
    /// inside.
    fn dialog(&mut self, area: Rect, title: &str, inside: Size) -> Rect {
        const ASCII: border::Set<'_> = border::Set {
            top_left: "+",
            top_right: "+",
            bottom_left: "+",
            bottom_right: "+",
            vertical_left: "|",
            vertical_right: "|",
            horizontal_top: "-",
            horizontal_bottom: "-",
        };
        let between = Rect {
            y: area.y + 1,
            height: area.height - 2,
            ..area
        };
        let [width, height] =
            [inside.width + 4, inside.height + 2].map(|length| Constraint::Length(narrow(length)));
        let outside = between.centered(width, height);
        let title = if title.is_empty() {
            String::new()
        } else {
            format!("{} {title} ", glyphs("─"))
        };
        let block = Block::bordered()
            .border_set(if Locale::is_ascii() {
                ASCII
            } else {
                border::ROUNDED
            })
            .border_style(self.theme.style(Role::Label))
            .title(Span::styled(title, self.theme.accent()))
            .padding(Padding::horizontal(1));
        let inside = block.inner(outside);
        // What lies behind steps back, so that the eye goes to the box.
        for position in between.positions() {
            let symbol = self.buffer[position].symbol().to_owned();
            self.buffer[position].reset();
            self.buffer[position]
                .set_symbol(&symbol)
                .set_style(self.theme.style(Role::Faint));
        }
        Clear.render(
            Rect {
                x: area.x,
                width: area.width,
                ..outside
            },
            self.buffer,
        );
        block.render(outside, self.buffer);
        inside
    }

    /// Writes a text field on one line, scrolled so that its cursor is in sight.
    fn text_field(&mut self, area: Rect, field: &TextField, has_cursor: bool) {
        let (before, after) = if has_cursor {
            field.halves()
        } else {
            ("", field.text())
        };
        let room = usize::from(area.width);
        let near = |text: &str, from: usize| {
            visible(
                &text[text.floor_char_boundary(from)..text.floor_char_boundary(from + 16 * room)],
            )
            .into_owned()
        };
        let before = near(before, before.len().saturating_sub(16 * room));
        let mut shown = before.as_str();
        while shown.width() >= room.max(1) {
            shown = &shown[graphemes(shown).next().map_or(0, str::len)..];
        }
        let x = self.line(
            area.x,
            area.y,
            area.right(),
            &[Cell::new(shown).role(Role::Strong)],
        );
        self.line(
            x,
            area.y,
            area.right(),
            &[Cell::from(near(after, 0)).role_if(has_cursor, Role::Strong)],
        );
        if has_cursor {
            self.cursor = Some(Position::new(x, area.y));
        }
    }
}

/// Positions stay in `usize` until here, where they are known to be on the screen.
fn narrow(length: usize) -> u16 {
    u16::try_from(length).unwrap_or(u16::MAX)
}

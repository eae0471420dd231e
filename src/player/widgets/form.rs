//! The form: a labelled line for each field, and the last error under them.

use ratatui::layout::Rect;

use super::{Screen, narrow};
use crate::arguments::value_label;
use crate::board::{Cell, Line, Role, Size, line_width, wrap};
use crate::player::form::{Control, Form};
use crate::player::saving::Saving;
use crate::request::Format;
use crate::text::{glyphs, text};

const WIDEST: usize = 76;
const ERROR_LINES: usize = 3;

pub fn draw(screen: &mut Screen<'_>, area: Rect, form: &Form) {
    let width = usize::from(area.width - 4).min(WIDEST);
    let mut error = Vec::new();
    if let Some(message) = &form.error {
        error = wrap(
            &[Cell::new(text!("error-prefix", message)).role(Role::Alert)],
            width,
        );
    }
    let inside = screen.dialog(
        area,
        &text!("form-title"),
        Size {
            width,
            height: form.fields.len() + ERROR_LINES.max(error.len()),
        },
    );

    let room = usize::from(inside.height)
        .saturating_sub(error.len())
        .max(1);
    let labels: Vec<Cell> = form
        .fields
        .iter()
        .map(|field| Cell::label(field.label()))
        .collect();
    let x = inside.x
        + narrow(labels.iter().map(Cell::width).max().unwrap_or(0) + 4).min(inside.width / 2);
    let fields = form
        .fields
        .iter()
        .zip(labels)
        .enumerate()
        .skip((form.cursor + 1).saturating_sub(room));
    for (y, (index, (field, label))) in (inside.y..).zip(fields.take(room)) {
        let has_cursor = index == form.cursor;
        let pointer = Cell::new(glyphs(if has_cursor { "▶ " } else { "  " })).role(Role::Marked);
        screen.line(
            inside.x,
            y,
            x - 1,
            &[pointer, label.role_if(has_cursor, Role::Marked)],
        );
        let place = Rect {
            x,
            y,
            width: inside.right() - x,
            height: 1,
        };
        let (values, chosen) = match &field.control {
            Control::Text(text) => {
                if text.text().is_empty() {
                    screen.line(x, y, inside.right(), &[Cell::faint(glyphs("·").repeat(3))]);
                }
                screen.text_field(place, text, has_cursor);
                continue;
            }
            Control::Choice { values, chosen } => (
                values.iter().map(|name| value_label(name)).collect(),
                *chosen,
            ),
            Control::Switch(on) => (vec![text!("form-no"), text!("form-yes")], usize::from(*on)),
        };
        screen.lines(place, &[choices(&values, chosen, place.width.into())]);
    }
    let lines = narrow(error.len()).min(inside.height - 1);
    screen.lines(
        Rect {
            y: inside.bottom() - lines,
            height: lines,
            ..inside
        },
        &error,
    );
}

/// All the values with the chosen one marked, or only that one if they do not fit.
fn choices(values: &[String], chosen: usize, room: usize) -> Line {
    let choice = |(index, value): (usize, &String)| {
        if index == chosen {
            Cell::new(format_args!("{} {value}  ", glyphs("●"))).role(Role::Strong)
        } else {
            Cell::faint(format_args!("{} {value}  ", glyphs("○")))
        }
    };
    let mut line: Line = values.iter().enumerate().map(choice).collect();
    if line_width(&line) > room {
        line = vec![
            Cell::new(format_args!(
                "{} {} {}",
                glyphs("‹"),
                values[chosen],
                glyphs("›")
            ))
            .role(Role::Strong),
        ];
    }
    line
}

pub fn draw_saving(screen: &mut Screen<'_>, area: Rect, saving: &Saving) {
    let inside = screen.dialog(
        area,
        &text!("save-title"),
        Size {
            width: WIDEST,
            height: 2 + ERROR_LINES,
        },
    );
    screen.text_field(
        Rect {
            height: 1,
            ..inside
        },
        &saving.name,
        true,
    );
    let formats = Cell::faint(text!("save-formats", extensions = Format::all_extensions()));
    let below = saving
        .error
        .as_ref()
        .map_or(formats, |error| Cell::new(error).role(Role::Alert));
    screen.lines(
        Rect {
            y: inside.y + 2,
            height: inside.height - 2,
            ..inside
        },
        &wrap(&[below], inside.width.into()),
    );
}

//! Paints a picture with half blocks.

use super::{Canvas, PADDING};
use crate::board::{Raster, Role, Shade, digits};
use crate::text::Locale;

pub fn paint(canvas: &mut Canvas, raster: &Raster, top: usize) {
    paint_margins(canvas, raster, top);
    let left = PADDING + raster.margin().width;
    let top = top + raster.margin().height;
    let has_colours = !canvas.spells_marks() && !Locale::is_ascii();
    let marks_current = canvas.marks_current();
    let shown = |shade: Shade| {
        if shade == Shade::Outline && !marks_current {
            Shade::Line
        } else {
            shade
        }
    };
    for (y, rows) in raster.dots.chunks(2 * raster.width).enumerate() {
        for x in 0..raster.width {
            let upper = shown(rows[x]);
            let lower = shown(rows.get(raster.width + x).copied().unwrap_or_default());
            let (sign, role) = if has_colours {
                ("▀", Role::Dots(upper, lower))
            } else {
                in_ink(upper, lower)
            };
            if upper != Shade::Nothing {
                canvas.sign((left + x) as isize, top + y, sign, role);
            }
        }
    }
}

/// The layers' titles, and the numbers of rows and columns.
pub fn paint_margins(canvas: &mut Canvas, raster: &Raster, top: usize) {
    let margin = raster.margin();
    let left = PADDING + margin.width;
    let mut label = |x: usize, y: usize, text: &str| {
        canvas.write(x as isize, top + y, text, Role::Label.into())
    };
    for (x, title) in &raster.titles {
        label(left + x, 0, title);
    }
    for &(x, number) in &raster.column_numbers {
        label(left + x, margin.height - 1, &number.to_string());
    }
    for &(y, number) in &raster.row_numbers {
        label(
            left - 1 - digits(number),
            margin.height + y / 2,
            &number.to_string(),
        );
    }
}

/// Without colours, black is where there is ink.
fn in_ink(upper: Shade, lower: Shade) -> (&'static str, Role) {
    match (upper, lower) {
        // A frame never hides a black pixel.
        (Shade::Outline, Shade::Black) => ("▄", Role::Marked),
        (Shade::Black, Shade::Outline) => ("▀", Role::Marked),
        (Shade::Outline, _) | (_, Shade::Outline) => ("▒", Role::Marked),
        (Shade::Black, Shade::Black) => ("█", Role::Plain),
        (Shade::Black, _) => ("▀", Role::Plain),
        (_, Shade::Black) => ("▄", Role::Plain),
        (Shade::Line, _) | (_, Shade::Line) => ("·", Role::Faint),
        _ => (" ", Role::Plain),
    }
}

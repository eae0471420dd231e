//! Paints a picture with half blocks.

use super::{Canvas, PADDING};
use crate::board::{Raster, Role, Shade};
use crate::words::Voice;

pub fn paint(canvas: &mut Canvas, raster: &Raster, top: usize) {
    for (x, title) in &raster.titles {
        canvas.write((PADDING + x) as isize, top, title, Role::Label.into());
    }
    let top = top + usize::from(!raster.titles.is_empty());
    let has_colours = !canvas.spells_marks() && !Voice::is_ascii();
    for (y, rows) in raster.dots.chunks(2 * raster.width).enumerate() {
        for x in 0..raster.width {
            let (upper, lower) = (rows[x], rows.get(raster.width + x).copied().unwrap_or_default());
            let lower = if lower == Shade::Outline && !canvas.marks_current() { Shade::Line } else { lower };
            let upper = if upper == Shade::Outline && !canvas.marks_current() { Shade::Line } else { upper };
            let (sign, role) = if has_colours { ("▀", Role::Dots(upper, lower)) } else { in_ink(upper, lower) };
            if upper != Shade::Nothing {
                canvas.sign((PADDING + x) as isize, top + y, sign, role);
            }
        }
    }
}

/// Without colours, black is where there is ink.
fn in_ink(upper: Shade, lower: Shade) -> (&'static str, Role) {
    match (upper, lower) {
        (Shade::Outline, _) | (_, Shade::Outline) => ("▒", Role::Marked),
        (Shade::Black, Shade::Black) => ("█", Role::Plain),
        (Shade::Black, _) => ("▀", Role::Plain),
        (_, Shade::Black) => ("▄", Role::Plain),
        (Shade::Line, _) | (_, Shade::Line) => ("·", Role::Faint),
        _ => (" ", Role::Plain),
    }
}

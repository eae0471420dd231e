//! Paints a plot with Braille dots, two across and four down in each cell.

use std::collections::BTreeMap;

use itertools::Itertools;

use super::{Canvas, PADDING};
use crate::board::{Cell, Chart, Dot, PlacedName, Role};
use crate::text::Locale;

const EMPTY_BRAILLE: u32 = 0x2800;
/// The bit of each dot, by its row and its column in the cell.
const BRAILLE_BITS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
const UPPER_HALF: u8 = 0x1b;

pub fn paint(canvas: &mut Canvas, chart: &Chart, top: usize) {
    paint_axes(canvas, chart, top);
    // Where curves share a cell, it has the dots of all, and the colour of the first.
    let mut painted: BTreeMap<(usize, usize), u8> = BTreeMap::new();
    for curve in chart.curves.iter().rev() {
        for ((x, y), own_dots) in cells_along(&curve.dots) {
            let dots = painted.entry((x, y)).or_default();
            *dots |= own_dots;
            canvas.write(
                (PADDING + x) as isize,
                top + y,
                &sign_for(*dots).to_string(),
                curve.name.ink,
            );
        }
    }
    for PlacedName { x, line, name } in chart.names() {
        canvas.write((PADDING + x) as isize, top + line, &name.text, name.ink);
    }
}

/// The cells that a line through some points meets, each with its dots.
fn cells_along(points: &[Dot]) -> BTreeMap<(usize, usize), u8> {
    let mut cells = BTreeMap::new();
    for (from, to) in points.first().into_iter().chain(points).tuple_windows() {
        let steps = (2.0 * (to.x - from.x))
            .max(4.0 * (to.y - from.y).abs())
            .ceil()
            .max(1.0);
        for step in 0..=steps as usize {
            let part = step as f64 / steps;
            let x = (2.0 * (from.x + part * (to.x - from.x)) + 1.0) as usize;
            let y = (4.0 * (from.y + part * (to.y - from.y)) + 2.0) as usize;
            *cells.entry((x / 2, y / 4)).or_default() |= BRAILLE_BITS[y % 4][x % 2];
        }
    }
    cells
}

fn sign_for(dots: u8) -> char {
    if Locale::has_braille() {
        return char::from_u32(EMPTY_BRAILLE + u32::from(dots))
            .expect("every set of dots is a character");
    }
    if dots & UPPER_HALF == 0 {
        '.'
    } else if dots & !UPPER_HALF == 0 {
        '\''
    } else {
        ':'
    }
}

pub fn paint_axes(canvas: &mut Canvas, chart: &Chart, top: usize) {
    let axis = (PADDING + chart.left) as isize - 1;
    let floor = top + chart.area.height;
    let right = axis + chart.area.width as isize;
    canvas.down(axis, top, floor, Role::Faint);
    canvas.across(floor, axis, right, Role::Faint);
    let mut label = |text: &str, end: isize, y: usize| {
        canvas.write(
            end - Cell::new(text).width() as isize,
            y,
            text,
            Role::Label.into(),
        )
    };
    for &(line, value) in &chart.ticks {
        label(&value.to_string(), axis, top + line.round() as usize);
    }
    label("0", axis + 2, floor + 1);
    label(
        &chart.axis_title,
        (axis + right + Cell::new(&chart.axis_title).width() as isize) / 2,
        floor + 1,
    );
    label(&chart.end_label, right + 1, floor + 1);
}

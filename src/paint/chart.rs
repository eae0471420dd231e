//! Paints a plot with box-drawing lines.

use super::{Canvas, PADDING};
use crate::board::{Chart, Role};

pub fn paint(canvas: &mut Canvas, chart: &Chart, top: usize) {
    let column = |x: usize| (PADDING + x) as isize;
    paint_axes(canvas, chart, top);
    // The first curve is painted last, so that it stays whole where they meet.
    for curve in chart.curves.iter().rev() {
        let points: Vec<(isize, usize)> =
            chart.points(curve).into_iter().map(|(x, line)| (column(x), top + line.round() as usize)).collect();
        canvas.staircase(&points, curve.name.ink.role);
    }
    for (x, line, name) in chart.names() {
        canvas.write(column(x), top + line, &name.text, name.ink);
    }
}

pub fn paint_axes(canvas: &mut Canvas, chart: &Chart, top: usize) {
    let (axis, floor) = ((PADDING + chart.left) as isize - 1, top + chart.area.height);
    let right = axis + chart.area.width as isize;
    canvas.down(axis, top, floor, Role::Faint);
    canvas.across(floor, axis, right, Role::Faint);
    let ends = [(&*chart.top_label, axis, top), ("0", axis, floor - 1), (&chart.end_label, right + 1, floor + 1)];
    for (label, end, y) in ends.into_iter().chain([("0", axis + 2, floor + 1)]) {
        canvas.write(end - label.len() as isize, y, label, Role::Label.into());
    }
}

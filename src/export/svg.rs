//! The board as a picture. Text keeps its place on the grid of cells; edges, rules and pixels are real shapes.

use std::io::{self, Write};

use maud::{Markup, PreEscaped, html};
use unicode_width::UnicodeWidthStr;

use super::Page;
use super::handout::{Handout, Section, caption_of};
use super::html::class_of;
use crate::assets;
use crate::board::{Cell, Chart, Piece, Raster, Role, Shade, Size, wrap};
use crate::lessons::Run;
use crate::paint::{self, Canvas, Marks, PADDING};

/// A cell, in pixels.
const WIDE: usize = 10;
const HIGH: usize = 20;

/// With `--step` it is that step's board alone, as a slide wants it; otherwise every finished table.
pub fn write(run: &Run, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let handout = Handout { run, step: page.last_step(run) };
    let running = |pane| Section { pane, phase: run.timeline().phase_at(handout.step), is_running: true };
    let sections: Vec<Section<'_>> = match page.step {
        Some(_) => run.lesson.board(handout.step).into_iter().map(running).collect(),
        None => handout.sections().collect(),
    };
    let text = |line: &[Cell]| (Piece::Lines(wrap(line, page.width.min(80))), false);
    let mut pieces = vec![text(&[
        Cell::new(run.about.title()).role(Role::Strong),
        Cell::faint(format_args!("  {}", handout.subtitle())),
    ])];
    let gap = || (Piece::Lines(vec![Vec::new()]), false);
    for Section { pane, is_running, .. } in &sections {
        pieces.extend([gap(), text(&[Cell::label(caption_of(pane))])]);
        pieces.extend(
            pane.view
                .whole(page.width)
                .map(|piece| (piece, *is_running))
                .chain(pane.notes.iter().map(|note| text(note))),
        );
    }
    pieces.extend([gap(), text(&Cell::line_of(&handout.sentence()))]);

    let (mut size, mut groups) = (Size { width: 0, height: 1 }, Vec::new());
    for (piece, is_running) in &pieces {
        let place = format!("translate({WIDE} {})", size.height * HIGH);
        groups.push(html! { g transform=(place) { (shapes(piece, *is_running)) } "\n" });
        size = Size {
            width: size.width.max(paint::size_of(piece).width + 4),
            height: size.height + paint::size_of(piece).height,
        };
    }
    let (width, height) = (size.width * WIDE, (size.height + 1) * HIGH);
    let frame = format!("0 0 {width} {height}");
    let picture = html! {
        svg xmlns="http://www.w3.org/2000/svg" width=(width) height=(height) viewBox=(frame) role="img" {
            title { (run.about.title()) }
            desc { (handout.sentence().plain()) }
            style { (PreEscaped(assets::text("templates/roles.css").unwrap_or_default())) }
            rect.paper width=(width) height=(height) {}
            @for group in groups { (group) }
        }
    };
    writeln!(out, "{}", picture.into_string())
}

pub fn inline(piece: &Piece, marks_current: bool, description: &str) -> Markup {
    let size = paint::size_of(piece);
    let (width, height) = ((size.width + 2 * PADDING) * WIDE, size.height * HIGH);
    html! {
        svg width=(width) height=(height) role="img" aria-label=(description) { "\n" (shapes(piece, marks_current)) }
    }
}

fn shapes(piece: &Piece, marks_current: bool) -> Markup {
    match piece {
        Piece::Picture(raster) => dots(raster, marks_current),
        Piece::Chart(chart) => curves(chart),
        _ => cells(&paint::paint(
            std::slice::from_ref(piece),
            paint::size_of(piece),
            Marks { spelt: false, current: marks_current },
        )),
    }
}

fn cells(canvas: &Canvas) -> Markup {
    html! {
        @for y in 0..canvas.size.height {
            @for (x, symbol, ink) in canvas.row(y) {
                @let (left, top, width) = (x * WIDE, y * HIGH, symbol.width().max(1) * WIDE);
                @if ink.current { rect.current x=(left) y=(top) width=(width) height=(HIGH) {} }
                @if let Some(ends) = canvas.line_ends(x, y) {
                    path class=[class_of(ink.role)] d=(spokes(left + WIDE / 2, top + HIGH / 2, ends)) {}
                } @else if symbol != " " {
                    text class=[class_of(ink.role)] x=(left + width / 2) y=(top + HIGH * 3 / 4) { (symbol) }
                }
            } "\n"
        }
    }
}

/// Lines from the middle of a cell to some of its edges.
fn spokes(x: usize, y: usize, ends: impl Iterator<Item = (isize, isize)>) -> String {
    ends.map(|(right, down)| format!("M{x} {y}l{} {}", right * WIDE as isize / 2, down * HIGH as isize / 2)).collect()
}

fn curves(chart: &Chart) -> Markup {
    let size = Size { width: chart.size.width + 2 * PADDING, ..chart.size };
    let mut axes = Canvas::new(size, Marks { spelt: false, current: false });
    paint::paint_axes(&mut axes, chart, 0);
    let point = |(x, line): (usize, f64)| format!("{} {:.0}", (PADDING + x) * WIDE, (line + 0.5) * HIGH as f64);
    html! {
        (cells(&axes))
        @for curve in chart.curves.iter().rev() {
            @let points: Vec<String> = chart.points(curve).into_iter().map(point).collect();
            path.curve.(class_of(curve.name.ink.role).unwrap_or("plain")) d={ "M" (points.join("L")) } {} "\n"
        }
        @for (x, line, name) in chart.names() {
            @let (x, y) = ((PADDING + x) * WIDE, line * HIGH + HIGH * 3 / 4);
            text.start.(class_of(name.ink.role).unwrap_or("plain")) x=(x) y=(y) { (name.text) }
        }
    }
}

fn dots(raster: &Raster, marks_current: bool) -> Markup {
    let (left, top) = (PADDING * WIDE, usize::from(!raster.titles.is_empty()) * HIGH);
    let colour = |shade: Shade| match shade {
        Shade::Black => "#000",
        Shade::Outline if marks_current => "#b0309b",
        Shade::Line | Shade::Outline => "#aaa",
        Shade::White | Shade::Nothing => "#fff",
    };
    html! {
        @for (x, title) in &raster.titles { text.label.start x=(left + x * WIDE) y=(HIGH * 3 / 4) { (title) } }
        @for (x, y, length, shade) in raster.runs().filter(|run| run.3 != Shade::Nothing) {
            rect x=(left + x * WIDE) y=(top + y * WIDE) width=(length * WIDE) height=(WIDE) fill=(colour(shade)) {} "\n"
        }
    }
}

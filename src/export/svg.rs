//! The board as a picture. Text keeps its place on the grid of cells; edges, rules and pixels are
//! real shapes.

use std::io::{self, Write};

use itertools::Itertools;
use maud::{Markup, PreEscaped, html};
use unicode_width::UnicodeWidthStr;

use super::Page;
use super::block::{Block, underscored_blank, ungrouped};
use super::figure::{Point, TreeFigure};
use super::handout::{Handout, Section};
use super::html::class_of;
use crate::assets;
use crate::board::{
    Cell, Chart, Dot, Drawing, PADDING, Piece, PlacedName, Raster, Role, Shade, Size, Stretch,
    line_width, wrap,
};
use crate::lessons::Run;
use crate::paint::{self, Canvas, Marks};

/// A cell, in pixels.
const WIDE: usize = 10;
const HIGH: usize = 20;

/// Pieces under one another.
#[derive(Default)]
struct Stack {
    groups: Vec<Markup>,
    size: Size,
}

impl Stack {
    fn add(&mut self, piece: &Piece, marks_current: bool) {
        // A line stays free at the top.
        let place = format!("translate({WIDE} {})", (1 + self.size.height) * HIGH);
        self.groups
            .push(html! { g transform=(place) { (shapes(piece, marks_current)) } "\n" });
        let size = paint::size_of(piece);
        self.size.width = self.size.width.max(size.width + 4);
        self.size.height += size.height;
    }

    fn add_text(&mut self, line: &[Cell], page: &Page) {
        self.add(&Piece::Lines(wrap(line, page.width.min(80))), false);
    }

    fn add_gap(&mut self) {
        self.add(&Piece::Lines(vec![Vec::new()]), false);
    }

    fn write(self, title: &str, description: &str, out: &mut dyn Write) -> io::Result<()> {
        let width = self.size.width * WIDE;
        let height = (self.size.height + 2) * HIGH;
        let frame = format!("0 0 {width} {height}");
        let picture = html! {
            svg xmlns="http://www.w3.org/2000/svg" width=(width) height=(height)
                viewBox=(frame) role="img" {
                title { (title) }
                desc { (description) }
                style { (PreEscaped(assets::text("templates/roles.css"))) }
                rect.paper width=(width) height=(height) {}
                @for group in self.groups { (group) }
            }
        };
        writeln!(out, "{}", picture.into_string())
    }
}

/// With `--step` it is that step's board alone, as a slide wants it. Otherwise it is every finished
/// table.
fn sections<'a>(handout: &Handout<'a>, page: &Page) -> Vec<Section<'a>> {
    if page.step.is_none() {
        return handout.sections().collect();
    }

    let panes = handout.run.board(handout.step).into_iter();
    panes
        .map(|pane| Section {
            pane,
            is_running: true,
        })
        .collect()
}

pub fn write(run: &Run, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let handout = Handout {
        run,
        step: page.last_step(run),
    };
    let mut stack = Stack::default();
    let title = Cell::new(run.about.title()).role(Role::Strong);
    let subtitle = Cell::faint(format_args!("  {}", handout.subtitle()));
    stack.add_text(&[title, subtitle], page);
    for section in sections(&handout, page) {
        let caption = section.caption();
        let Section { pane, is_running } = section;
        stack.add_gap();
        stack.add_text(&[Cell::label(caption)], page);
        for piece in pane.view.whole(page.width) {
            stack.add(&piece, is_running);
        }
        for note in &pane.notes {
            stack.add_text(note, page);
        }
    }
    stack.add_gap();
    stack.add_text(&Cell::line_of(&handout.sentence()), page);

    stack.write(&run.about.title(), &handout.sentence().plain(), out)
}

pub fn write_blocks(blocks: &[Block], page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let mut stack = Stack::default();
    let mut name = "";
    let mut description = Vec::new();
    for block in ungrouped(blocks) {
        match block {
            Block::Title(title) => {
                name = title;
                stack.add_text(&[Cell::new(title).role(Role::Strong)], page);
            }
            Block::Heading(heading) | Block::Caption(heading) => {
                stack.add_text(&[Cell::label(heading)], page)
            }
            Block::Paragraph(line) => {
                description.push(
                    line.iter()
                        .map(|cell| cell.text.as_str())
                        .collect::<String>(),
                );
                stack.add_text(line, page);
            }
            Block::List(items) => {
                for item in items {
                    stack.add_text(item, page);
                }
            }
            Block::Piece(Piece::Sheet(sheet), _) if sheet.is_blank => {
                stack.add(&Piece::Sheet(sheet.underscored()), false)
            }
            Block::Piece(piece, is_running) => stack.add(piece, *is_running),
            Block::Space(lines) => stack.add(&Piece::Lines(vec![Vec::new(); *lines]), false),
            Block::Blank(label) => stack.add_text(&underscored_blank(label), page),
            Block::Figures(figures) => {
                for figure in figures {
                    stack.add_text(&figure.reason, page);
                    for piece in &figure.pieces {
                        stack.add(piece, true);
                    }
                    stack.add_gap();
                }
            }
            Block::Together(_) | Block::Leaf { .. } => unreachable!("groups have been opened"),
        }
        stack.add_gap();
    }
    stack.write(name, &description.join(" "), out)
}

pub fn inline(piece: &Piece, marks_current: bool, description: &str) -> Markup {
    let size = paint::size_of(piece);
    let width = (size.width + 2 * PADDING) * WIDE;
    // The outline of a node reaches a little beyond its line.
    let height = size.height * HIGH + 4;
    let frame = format!("0 -2 {width} {height}");
    html! { svg width=(width) height=(height) viewBox=(frame) role="img" aria-label=(description) {
            "\n" (shapes(piece, marks_current))
        }
    }
}

fn shapes(piece: &Piece, marks_current: bool) -> Markup {
    match piece {
        Piece::Picture(raster) => dots(raster, marks_current),
        Piece::Chart(chart) => curves(chart),
        Piece::Tree(drawing) => tree(drawing, marks_current),
        _ => cells(&paint::paint(
            std::slice::from_ref(piece),
            paint::size_of(piece),
            Marks {
                spelt: false,
                current: marks_current,
            },
        )),
    }
}

fn tree(drawing: &Drawing, marks_current: bool) -> Markup {
    let figure = TreeFigure::of(drawing, marks_current);
    let pixels = |point: &Point| {
        [
            (PADDING as f64 + point.x) * WIDE as f64,
            point.y * HIGH as f64,
        ]
        .map(|length| length as isize)
    };
    let plate = |middle: &Point, width: usize, height: isize, class: &str| {
        let [x, y] = pixels(middle);
        html! { rect class=(class) x=(x - width as isize / 2) y=(y - height / 2) width=(width) height=(height) rx=(height / 2) {} }
    };
    let text = |middle: &Point, cells: &[Cell]| {
        let [x, y] = pixels(middle);
        html! { text x=(x) y=(y + 6) { @for cell in cells { tspan class=[class_of(cell.ink.role)] { (cell.text) } } } }
    };
    html! {
        @for edge in &figure.edges {
            @let points = edge.points.iter().map(|point| pixels(point).iter().join(" ")).join("L");
            path.(if edge.is_on_path { "marked" } else { "faint" }) d={ "M" (points) } {} "\n"
        }
        @for label in &figure.labels {
            (plate(&label.middle, label.cell.width() * WIDE + 2, 14, "paper"))
            (text(&label.middle, std::slice::from_ref(&label.cell))) "\n"
        }
        @for node in &figure.nodes {
            @if node.has_box {
                @let width = line_width(&node.cells).max(1) * WIDE + 9;
                (plate(&node.middle, width, 20, if node.is_current { "node current" } else { "node" }))
            }
            (text(&node.middle, &node.cells)) "\n"
        }
    }
}

fn cells(canvas: &Canvas) -> Markup {
    html! {
        @for y in 0..canvas.size.height {
            @for (x, symbol, ink) in canvas.row(y) {
                @let left = x * WIDE;
                @let top = y * HIGH;
                @let width = symbol.width().max(1) * WIDE;
                @if ink.current { rect.current x=(left) y=(top) width=(width) height=(HIGH) {} }
                @if let Some(ends) = canvas.line_ends(x, y) {
                    path class=[class_of(ink.role)]
                        d=(spokes(left + WIDE / 2, top + HIGH / 2, ends)) {}
                } @else if symbol != " " {
                    text class=[class_of(ink.role)] x=(left + width / 2) y=(top + HIGH * 3 / 4) {
                        (symbol)
                    }
                }
            } "\n"
        }
    }
}

/// Lines from the middle of a cell to some of its edges.
fn spokes(x: usize, y: usize, ends: impl Iterator<Item = (isize, isize)>) -> String {
    ends.map(|(right, down)| {
        format!(
            "M{x} {y}l{} {}",
            right * WIDE as isize / 2,
            down * HIGH as isize / 2
        )
    })
    .collect()
}

fn blank_canvas(size: Size) -> Canvas {
    Canvas::new(
        Size {
            width: size.width + 2 * PADDING,
            ..size
        },
        Marks {
            spelt: false,
            current: false,
        },
    )
}

fn curves(chart: &Chart) -> Markup {
    let mut axes = blank_canvas(chart.size);
    paint::paint_axes(&mut axes, chart, 0);
    let point = |dot: &Dot| {
        format!(
            "{:.0} {:.0}",
            (PADDING as f64 + dot.x + 0.5) * WIDE as f64,
            (dot.y + 0.5) * HIGH as f64
        )
    };
    html! {
        (cells(&axes))
        @for curve in chart.curves.iter().rev().filter(|curve| !curve.dots.is_empty()) {
            @let points: Vec<String> = curve.dots.iter().map(point).collect();
            path.curve.(class_of(curve.name.ink.role).unwrap_or("plain"))
                d={ "M" (points.join("L")) } {} "\n"
        }
        @for PlacedName { x, line, name } in chart.names() {
            @let x = (PADDING + x) * WIDE;
            @let y = line * HIGH + HIGH * 3 / 4;
            text.start.(class_of(name.ink.role).unwrap_or("plain")) x=(x) y=(y) { (name.text) }
        }
    }
}

fn dots(raster: &Raster, marks_current: bool) -> Markup {
    let left = (PADDING + raster.margin().width) * WIDE;
    let top = raster.margin().height * HIGH;
    let mut margins = blank_canvas(raster.size());
    paint::paint_margins(&mut margins, raster, 0);
    let mut stretches = raster.stretches();
    stretches.retain(|stretch| stretch.shade != Shade::Nothing);
    let colour = |shade: Shade| match shade {
        Shade::Black => "#000",
        Shade::Outline if marks_current => "#b0309b",
        Shade::Line | Shade::Outline => "#aaa",
        Shade::White | Shade::Nothing => "#fff",
    };
    html! {
        (cells(&margins))
        @for Stretch { x, y, length, shade } in stretches {
            rect x=(left + x * WIDE) y=(top + y * WIDE) width=(length * WIDE) height=(WIDE)
                fill=(colour(shade)) {} "\n"
        }
    }
}

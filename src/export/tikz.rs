//! Pieces as TikZ commands. One unit is a column to the right, or a line down.

use itertools::Itertools;

use super::figure::{Point, TreeFigure};
use super::tex::{self, CURRENT, escaped};
use crate::board::{
    Align, Cell, Chart, Direction, Drawing, Line, Piece, PlacedName, Raster, Role, Shade, Sheet,
    Stretch,
};

/// A column and a line, in ems.
pub const COLUMN: f64 = 0.62;
pub const LINE: f64 = 2.0 * COLUMN;

const NODE: &str = "rounded corners=0.55em, minimum size=1.15em, inner xsep=0.25em, inner ysep=0pt";

/// A piece as a picture of its own.
pub fn picture(piece: &Piece, marks_current: bool) -> String {
    // On paper a tree's levels are equally far apart, however many lines they take on a screen.
    let line = match piece {
        Piece::Tree(Drawing {
            direction: Direction::Down { pitch: 3, .. },
            ..
        }) => 1.05,
        Piece::Tree(Drawing {
            direction: Direction::Down { pitch: 1, .. },
            ..
        }) => 2.0,
        Piece::Tree(Drawing {
            direction: Direction::Sideways,
            ..
        }) => 1.5,
        _ => LINE,
    };
    let scale = if matches!(piece, Piece::Picture(_)) {
        0.7
    } else {
        1.0
    };
    let shapes = shapes(piece, marks_current);
    format!(
        "\\begin{{tikzpicture}}[x={COLUMN}em, y=-{line}em, scale={scale}, baseline=(current bounding box.north)]\n{shapes}\\end{{tikzpicture}}"
    )
}

pub fn shapes(piece: &Piece, marks_current: bool) -> String {
    match piece {
        Piece::Sheet(sheet) => table(sheet, marks_current),
        Piece::Lines(lines) => listing(lines, marks_current),
        Piece::Tree(drawing) => tree(drawing, marks_current),
        Piece::Picture(raster) => dots(raster, marks_current),
        Piece::Chart(chart) => plot(chart),
    }
}

fn place(point: &Point) -> String {
    format!("({:.2},{:.2})", point.x, point.y)
}

/// Text whose baseline is that of the line `y`. `anchor` is `base`, `base west` or `base east`.
pub fn text_at(x: f64, y: usize, anchor: &str, text: &str) -> String {
    format!("\\node[anchor={anchor}, inner sep=0pt] at ({x:.1},{y}.78) {{{text}}};\n")
}

fn tree(drawing: &Drawing, marks_current: bool) -> String {
    let figure = TreeFigure::of(drawing, marks_current);
    let is_crowded = matches!(drawing.direction, Direction::Down { gap: 1, .. });
    let scale = if is_crowded { "scale=0.8, " } else { "" };
    let mut shapes = String::new();
    for edge in &figure.edges {
        let style = if edge.is_on_path {
            "violet, very thick"
        } else {
            "black!60"
        };
        shapes += &format!(
            "\\draw[{style}] {};\n",
            edge.points.iter().map(place).join(" -- ")
        );
    }
    for label in &figure.labels {
        let text = tex::cell(&label.cell, false);
        shapes += &format!(
            "\\node[fill=white, inner sep=0.08em, scale=0.9] at {} {{{text}}};\n",
            place(&label.middle)
        );
    }
    for node in &figure.nodes {
        let look = match (node.is_current, node.has_box) {
            (true, _) => format!("draw, very thick, fill={CURRENT}, "),
            (false, true) => "draw, fill=white, ".to_owned(),
            (false, false) => String::new(),
        };
        let text: String = node
            .cells
            .iter()
            .map(|cell| tex::cell(cell, false))
            .collect();
        shapes += &format!(
            "\\node[{look}{scale}{NODE}] at {} {{{text}}};\n",
            place(&node.middle)
        );
    }
    shapes
}

fn table(sheet: &Sheet, marks_current: bool) -> String {
    let mut shapes = String::new();
    let mut y = usize::from(sheet.apart);
    for (index, row) in sheet.rows.iter().enumerate() {
        if sheet.has_rule_before(index) {
            shapes += &format!("\\draw[black!40] (0,{y}.5) -- ({},{y}.5);\n", sheet.width());
            y += 1;
        }
        let mut left = 0;
        for (cell, column) in row.iter().zip(&sheet.columns) {
            left += column.gap;
            let slack = column.width as f64 - cell.width() as f64;
            let indent = match column.align {
                Align::Left => 0.0,
                Align::Centre => slack / 2.0,
                Align::Right => slack,
            };
            shapes += &table_cell(cell, left as f64 + indent, y, column.align, marks_current);
            left += column.width;
        }
        y += 1;
    }
    shapes
}

fn table_cell(cell: &Cell, left: f64, y: usize, align: Align, marks_current: bool) -> String {
    if cell.is_empty() {
        return String::new();
    }
    let width = cell.width() as f64;
    let mut shapes = String::new();
    if cell.ink.current && marks_current {
        shapes += &format!(
            "\\draw[fill={CURRENT}, rounded corners=0.15em] ({:.1},{y}) rectangle +({:.1},1);\n",
            left - 0.45,
            width + 0.9
        );
    }
    let mut text = tex::cell(cell, false);
    // Capitals are wider than a column, and many of them would reach into the next cell.
    if cell.text.chars().filter(|sign| sign.is_uppercase()).count() > 2 {
        text = format!(
            "\\adjustbox{{max width={:.2}em}}{{{text}}}",
            (width + 0.4) * COLUMN
        );
    }
    shapes
        + &match align {
            Align::Left if width > 1.0 => text_at(left, y, "base west", &text),
            Align::Right if width > 2.0 => text_at(left + width, y, "base east", &text),
            _ => text_at(left + width / 2.0, y, "base", &text),
        }
}

fn listing(lines: &[Line], marks_current: bool) -> String {
    let line = |(y, line): (usize, &Line)| {
        text_at(0.0, y, "base west", &tex::monospaced(line, marks_current))
    };
    lines.iter().enumerate().map(line).collect()
}

fn dots(raster: &Raster, marks_current: bool) -> String {
    let margin = raster.margin();
    let mut shapes = String::new();
    for Stretch {
        x,
        y,
        length,
        shade,
    } in raster.stretches()
    {
        let colour = match shade {
            Shade::Black => "black",
            Shade::Outline if marks_current => "magenta",
            Shade::Line | Shade::Outline => "lightgray",
            Shade::White | Shade::Nothing => continue,
        };
        // A dot is half a line high. The outline closes the seams that viewers leave between rows.
        let top = margin.height as f64 + y as f64 / 2.0;
        shapes += &format!(
            "\\filldraw[{colour}, ultra thin] ({},{top}) rectangle +({length},0.5);\n",
            margin.width + x
        );
    }
    for (x, title) in &raster.titles {
        shapes += &text_at((margin.width + x) as f64, 0, "base west", &escaped(title));
    }
    let number = |number: usize| tex::cell(&Cell::label(number), false);
    for &(x, column) in &raster.column_numbers {
        shapes += &text_at(
            (margin.width + x) as f64 + 0.5,
            margin.height - 1,
            "base",
            &number(column),
        );
    }
    for &(y, row) in &raster.row_numbers {
        let middle = margin.height as f64 + y as f64 / 2.0 + 0.25;
        shapes += &format!(
            "\\node[left] at ({},{middle}) {{{}}};\n",
            margin.width,
            number(row)
        );
    }
    shapes
}

/// Each curve has a colour and a dash of its own, so that it can be told on paper too.
fn plot(chart: &Chart) -> String {
    let style = |role: Role| match role {
        Role::Label => "teal, densely dashed",
        Role::Good => "green!50!black",
        Role::Marked => "violet, dash dot",
        Role::Alert => "red, dashed",
        Role::Faint => "gray, dotted",
        _ => "black",
    };
    let left = chart.left;
    let right = chart.left + chart.area.width - 1;
    let floor = chart.area.height - 1;
    let end = escaped(&chart.end_label);
    let title = escaped(&chart.axis_title);
    let mut shapes = format!(
        "\\draw ({left},0) |- node[pos=0.75, below] {{{title}}} ({right},{floor}) node[below] {{{end}}};\n"
    );
    for (line, value) in &chart.ticks {
        shapes += &format!("\\node[left] at ({left},{line:.2}) {{{value}}};\n");
    }
    for curve in chart.curves.iter().filter(|curve| !curve.dots.is_empty()) {
        let mut points = curve
            .dots
            .iter()
            .map(|dot| format!("({:.2},{:.2})", dot.x, dot.y));
        shapes += &format!(
            "\\draw[thick, {}] {};\n",
            style(curve.name.ink.role),
            points.join(" -- ")
        );
    }
    for PlacedName { x, line, name } in chart.names() {
        let style = style(name.ink.role);
        shapes += &format!(
            "\\node[right, {style}] at ({},{line}) {{{}}};\n",
            x - 1,
            escaped(&name.text)
        );
    }
    // The chart counts from the middle of its first line.
    format!("\\begin{{scope}}[shift={{(0.5,0.5)}}]\n{shapes}\\end{{scope}}\n")
}

//! Pieces of a board as characters on a grid of cells, for the player and for every format that
//! prints text.

mod canvas;
mod chart;
mod picture;
mod theme;
mod tree;

pub use canvas::{Canvas, Marks};
pub use chart::paint_axes;
pub use picture::paint_margins;
pub use theme::{Theme, escape_codes};

use crate::board::{
    Align, Cell, Column, Line, PADDING, Piece, Role, Sheet, Size, clip, line_width,
};

pub fn size_of(piece: &Piece) -> Size {
    match piece {
        Piece::Sheet(sheet) => Size {
            width: sheet.width(),
            height: usize::from(sheet.apart) + sheet.height(),
        },
        Piece::Lines(lines) => {
            let width = lines
                .iter()
                .map(|line| line_width(line) + 2)
                .max()
                .unwrap_or(0);
            Size {
                width,
                height: lines.len(),
            }
        }
        Piece::Tree(drawing) => Size {
            width: drawing.width,
            height: drawing.height,
        },
        Piece::Picture(raster) => raster.size(),
        Piece::Chart(chart) => chart.size,
    }
}

/// Paints pieces under one another, on a canvas of `size` and its padding.
pub fn paint(pieces: &[Piece], size: Size, marks: Marks) -> Canvas {
    let mut canvas = Canvas::new(
        Size {
            width: size.width + 2 * PADDING,
            ..size
        },
        marks,
    );
    let mut y = 0;
    for piece in pieces {
        match piece {
            Piece::Sheet(sheet) => paint_sheet(&mut canvas, sheet, y + usize::from(sheet.apart)),
            Piece::Lines(lines) => paint_lines(&mut canvas, lines, y, size.width),
            Piece::Tree(drawing) => tree::paint(&mut canvas, drawing, y),
            Piece::Picture(raster) => picture::paint(&mut canvas, raster, y),
            Piece::Chart(chart) => chart::paint(&mut canvas, chart, y),
        }
        y += size_of(piece).height;
    }
    canvas
}

fn paint_lines(canvas: &mut Canvas, lines: &[Line], top: usize, width: usize) {
    for (row, line) in lines.iter().enumerate() {
        canvas.write_line(PADDING as isize, top + row, line, width);
    }
}

fn paint_sheet(canvas: &mut Canvas, sheet: &Sheet, mut y: usize) {
    for index in 0..=sheet.rows.len() {
        if sheet.has_rule_before(index) {
            canvas.across(
                y,
                PADDING as isize,
                (PADDING + sheet.width()) as isize - 1,
                Role::Faint,
            );
            y += 1;
        }
        if let Some(row) = sheet.rows.get(index) {
            paint_row(canvas, row, &sheet.columns, y);
        }
        y += 1;
    }
}

fn paint_row(canvas: &mut Canvas, row: &[Cell], columns: &[Column], y: usize) {
    let mut left = PADDING;
    for (mut cell, column) in row.iter().zip(columns) {
        left += column.gap;
        let clipped;
        if cell.width() > column.width && !column.spills {
            clipped = Cell {
                text: clip(&cell.text, column.width),
                ink: cell.ink,
            };
            cell = &clipped;
        }
        let slack = column.width as isize - cell.width() as isize;
        let indent = match column.align {
            Align::Left => 0,
            Align::Centre => slack / 2,
            Align::Right => slack,
        };
        canvas.write_marked(left as isize + indent, y, cell);
        left += column.width;
    }
}

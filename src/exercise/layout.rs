//! An exercise's statement as lines of text, and its tables cut to a width.

use std::ops::Range;

use super::{Head, Paragraph};
use crate::board::{Cell, Line, Role, widest, wrap};

/// Cuts columns into bands, each of which fits the room. A column that is too wide stands alone.
pub fn bands(widths: &[usize], room: usize) -> Vec<Range<usize>> {
    let mut bands = Vec::new();
    let mut start = 0;
    let mut used = 0;
    for (column, width) in widths.iter().enumerate() {
        if used + width > room && column > start {
            bands.push(start..column);
            start = column;
            used = 0;
        }
        used += width;
    }
    bands.push(start..widths.len());
    bands
}

/// As many bands, but of about the same width, so that none is left with a column or two.
pub fn even_bands(widths: &[usize], room: usize) -> Vec<Range<usize>> {
    let fewest = bands(widths, room);
    let share = widths.iter().sum::<usize>() / fewest.len();
    (share..room)
        .map(|room| bands(widths, room))
        .find(|even| even.len() == fewest.len())
        .unwrap_or(fewest)
}

/// The columns that the widest of some rows takes at a place.
pub fn column_width(rows: &[Head], column: usize) -> usize {
    widest(rows.iter().map(|row| &row.cells[column]))
}

/// A table's first row only names the columns, unless it is a row like the next, as in a picture.
pub fn role_of_row(rows: &[Head], row: usize) -> Role {
    if row == 0 && rows.get(1).is_none_or(|next| next.label != rows[0].label) {
        Role::Label
    } else {
        Role::Strong
    }
}

/// A cell with spaces round it, of which `before` stand on its left.
pub fn padded(cell: Cell, before: usize, width: usize) -> Cell {
    let after = width.saturating_sub(before + cell.width());
    Cell {
        text: format!("{:before$}{}{:after$}", "", cell.text, "").into(),
        ..cell
    }
}

pub fn statement_lines(statement: &[Paragraph], width: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    for paragraph in statement {
        match paragraph {
            Paragraph::Text(sentence) => lines.extend(wrap(&Cell::line_of(sentence), width)),
            Paragraph::Table(rows) => lines.extend(table_lines(rows, width)),
        }
    }
    lines
}

fn table_lines(rows: &[Head], width: usize) -> Vec<Line> {
    let label_width = 2 + widest(rows.iter().map(|row| &row.label));
    // Columns are evenly spaced, as the letters of a text must be.
    let cell_width = 1 + widest(rows.iter().flat_map(|row| &row.cells));
    let right_aligned = |cell: Cell, width: usize| {
        let before = width - cell.width();
        padded(cell, before, width)
    };
    let mut lines = Vec::new();
    for band in even_bands(
        &vec![cell_width; rows[0].cells.len()],
        width.saturating_sub(label_width + 1),
    ) {
        if band.start > 0 {
            lines.push(Line::new());
        }
        for (index, row) in rows.iter().enumerate() {
            let mut line = vec![
                right_aligned(Cell::label(&row.label), label_width),
                Cell::new(" "),
            ];
            let cells = row.cells[band.clone()]
                .iter()
                .map(|text| Cell::new(text).role(role_of_row(rows, index)));
            line.extend(cells.map(|cell| right_aligned(cell, cell_width)));
            lines.push(line);
        }
    }
    lines
}

//! Running text with headings, definitions and small tables, wrapped to any width.

use super::view::{Pieces, Viewable};
use super::window::scrolled;
use super::{Cell, Line, More, Piece, Role, Scroll, Size, SizeHint, Viewport, line_width, wrap};
use crate::text::Sentence;

/// Longer lines are hard to read.
const WIDEST: usize = 96;
const USUAL_WIDTHS: [usize; 3] = [60, 76, 44];
const LEAST: Size = Size {
    width: 44,
    height: 8,
};
const GAP: usize = 2;

#[derive(Clone)]
pub enum Passage {
    Heading(String),
    Paragraph(Line),
    Definitions(Vec<Definition>),
    /// Rows of equal length, each led by its label.
    Table(Vec<Line>),
}

#[derive(Clone)]
pub struct Definition {
    pub term: String,
    pub meaning: Line,
}

impl Definition {
    /// Reads a message of the form `term: meaning`.
    pub fn of(sentence: &Sentence) -> Self {
        let (term, meaning) = sentence
            .split_once(": ")
            .expect("a definition starts with its term and a colon");
        Self {
            term: term.plain(),
            meaning: Cell::line_of(&meaning),
        }
    }
}

#[derive(Clone, Default)]
pub struct Prose(pub Vec<Passage>);

impl Prose {
    pub fn say(&mut self, sentence: &Sentence) {
        self.0.push(Passage::Paragraph(Cell::line_of(sentence)));
    }

    /// With an empty line before each passage that does not follow a heading.
    pub fn lines(&self, width: usize) -> Vec<Line> {
        let mut lines = Vec::new();
        let mut follows_heading = true;
        for passage in &self.0 {
            if !follows_heading {
                lines.push(Line::new());
            }
            follows_heading = matches!(passage, Passage::Heading(_));
            match passage {
                Passage::Heading(heading) => {
                    lines.extend(wrap(&[Cell::new(heading).role(Role::Marked)], width))
                }
                Passage::Paragraph(line) => lines.extend(wrap(line, width)),
                Passage::Definitions(definitions) => {
                    lines.extend(definition_lines(definitions, width))
                }
                Passage::Table(rows) => lines.extend(table_lines(rows)),
            }
        }
        lines
    }
}

fn spaces(count: usize) -> Cell {
    Cell::from(" ".repeat(count))
}

/// The meanings stand in a column, unless the room is too narrow for that.
fn definition_lines(definitions: &[Definition], width: usize) -> Vec<Line> {
    let terms = definitions
        .iter()
        .map(|definition| Cell::new(&definition.term).width());
    let indent = (terms.fold(0, usize::max) + GAP).min(width / 3);
    let mut lines = Vec::new();
    for Definition { term, meaning } in definitions {
        let term = Cell::label(term);
        let mut lead = match indent.checked_sub(term.width() + 1) {
            Some(slack) => vec![term, spaces(slack + 1)],
            None => {
                lines.push(vec![term]);
                vec![spaces(indent)]
            }
        };
        for line in wrap(meaning, width - indent) {
            lines.push([lead, line].concat());
            lead = vec![spaces(indent)];
        }
    }
    lines
}

fn table_lines(rows: &[Line]) -> Vec<Line> {
    let width_of = |column: usize| {
        rows.iter()
            .map(|row| row[column].width())
            .fold(0, usize::max)
    };
    let mut lines = Vec::new();
    for row in rows {
        let mut line = vec![row[0].clone(), spaces(width_of(0) - row[0].width() + 1)];
        for (column, cell) in row.iter().enumerate().skip(1) {
            line.extend([
                spaces(width_of(column).max(2) + 1 - cell.width()),
                cell.clone(),
            ]);
        }
        lines.push(line);
    }
    lines
}

impl Viewable for Prose {
    fn size_hint(&self) -> SizeHint {
        let shapes = USUAL_WIDTHS.map(|width| Size {
            width,
            height: self.lines(width).len(),
        });
        SizeHint::new(shapes.into(), LEAST)
    }

    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        scroll.right = 0;
        let mut lines = self.lines(room.width.min(WIDEST));
        // The empty lines go before any text does.
        let empty = lines.iter().filter(|line| line.is_empty()).count();
        if lines.len() > room.height && lines.len() - empty <= room.height {
            lines.retain(|line| !line.is_empty());
        }
        let count = lines.len();
        let seen = scrolled(0, count, room.height, &mut scroll.down);
        let width = lines
            .iter()
            .map(|line| line_width(line) + 2)
            .fold(0, usize::max);
        Viewport {
            size: Size {
                width: width.min(room.width),
                height: seen.len(),
            },
            more: More::rows(&seen, count),
            pieces: vec![Piece::Lines(lines.drain(seen).collect())],
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        Box::new(std::iter::once(Piece::Lines(self.lines(width.min(WIDEST)))))
    }
}

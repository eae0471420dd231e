//! What a document that does not move is made of, in any format.

use serde::Deserialize;

use crate::board::{Cell, Line, Piece};

pub enum Block {
    Title(String),
    Heading(String),
    /// The name of a table or a drawing.
    Caption(String),
    Paragraph(Line),
    List(Vec<Line>),
    /// With whether its current cells are marked.
    Piece(Piece, bool),
    /// A label, and a line to write on.
    Blank(String),
    /// A box to work in, of so many lines.
    Space(usize),
    /// Side by side where they fit.
    Figures(Vec<Figure>),
    /// On one page, if one can hold them.
    Together(Vec<Block>),
    /// A part that starts on a new leaf, and has `head` on each of its pages.
    Leaf {
        head: String,
        blocks: Vec<Block>,
    },
}

/// A step of a worked solution: its reason, and what it leaves.
pub struct Figure {
    pub reason: Line,
    pub pieces: Vec<Piece>,
}

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Paper {
    #[default]
    A4,
    Letter,
}

impl Paper {
    /// Its name in LaTeX and in CSS.
    pub fn name(self) -> &'static str {
        match self {
            Self::A4 => "a4",
            Self::Letter => "letter",
        }
    }
}

/// The blocks in their order, with those that only group others opened. It is for formats that
/// have no pages.
pub fn ungrouped(blocks: &[Block]) -> Vec<&Block> {
    let mut all = Vec::new();
    for block in blocks {
        match block {
            Block::Together(blocks) | Block::Leaf { blocks, .. } => all.extend(ungrouped(blocks)),
            other => all.push(other),
        }
    }
    all
}

pub fn labelled(label: &str, value: String) -> Line {
    labelled_line(label, vec![Cell::from(value)])
}

pub fn labelled_line(label: &str, line: Line) -> Line {
    [vec![Cell::label(format_args!("{label}: "))], line].concat()
}

/// A blank for formats that draw no lines.
pub fn underscored_blank(label: &str) -> Line {
    labelled(label, "_".repeat(40))
}

/// Someone's own text, as a paragraph for each of its parts between empty lines.
pub fn paragraphs_of(text: &str) -> Vec<Block> {
    crate::text::paragraphs(text)
        .into_iter()
        .map(|paragraph| Block::Paragraph(vec![paragraph.into()]))
        .collect()
}

//! A complete document for pdflatex.

use super::block::{Block, Figure, Paper};
use super::tex;
use crate::assets;
use crate::board::{Cell, Line, Piece, Role, Sheet, wrap};
use crate::paint::size_of;

/// A box cannot break, so a long table is set as several, each with the head.
const ROWS_ON_A_PAGE: usize = 40;
/// A longer word, such as a string of bits, is broken.
const LONGEST_WORD: usize = 72;
const LONGEST_UNBROKEN_VALUE: usize = 20;
/// The columns of a board that fit across a page.
const PAGE_COLUMNS: usize = 84;
const MILLIMETRES_A_LINE: usize = 5;

pub fn document(class: &str, body: &str) -> String {
    let preamble = assets::text("templates/preamble.tex");
    format!("{class}\n{preamble}\\begin{{document}}\n\n{body}\n\\end{{document}}\n")
}

pub fn typeset(blocks: &[Block], paper: Paper) -> String {
    let settings = assets::text("templates/article.tex");
    let class = format!(
        "\\documentclass[{}paper]{{article}}\n{settings}",
        paper.name()
    );
    let setter = Setter { tallest_box: 0.85 };
    document(&class, &setter.blocks(blocks))
}

pub struct Setter {
    /// As a share of the page's height.
    pub tallest_box: f64,
}

impl Setter {
    pub fn blocks<'a>(&self, blocks: impl IntoIterator<Item = &'a Block>) -> String {
        blocks.into_iter().map(|block| self.block(block)).collect()
    }

    fn block(&self, block: &Block) -> String {
        match block {
            Block::Title(title) => format!("\\section*{{{}}}\n\n", tex::escaped(title)),
            Block::Heading(heading) => format!("\\subsection*{{{}}}\n\n", tex::escaped(heading)),
            Block::Caption(caption) => format!("\\subsubsection*{{{}}}\n\n", tex::escaped(caption)),
            Block::Paragraph(line) => paragraph(line) + "\n",
            Block::List(items) => {
                let items: String = items
                    .iter()
                    .map(|item| format!("\\hangindent=1.5em {}\n", paragraph(item)))
                    .collect();
                format!("{{\\leavevmode\\setlength{{\\parskip}}{{1pt}}%\n{items}}}\n\n")
            }
            Block::Piece(piece, is_running) => self.piece(piece, *is_running),
            Block::Blank(label) => {
                format!(
                    "\\nopagebreak\\rule{{0pt}}{{7mm}}{}: \\hrulefill\\hspace{{0pt}}\\null\n\n",
                    tex::escaped(label)
                )
            }
            Block::Space(lines) => {
                let height = lines * MILLIMETRES_A_LINE;
                format!(
                    "\\textcolor{{black!40}}{{\\framebox[\\linewidth]{{\\rule{{0pt}}{{{height}mm}}}}}}\n\n"
                )
            }
            Block::Figures(figures) => self.figures(figures),
            // The page ends at a \filbreak unless all up to the next one fits.
            Block::Together(blocks) => format!("\\filbreak\n{}\\filbreak\n\n", self.blocks(blocks)),
            Block::Leaf { head, blocks } => {
                format!(
                    "\\newleaf{{{}}}\n\n{}",
                    tex::escaped(head),
                    self.blocks(blocks)
                )
            }
        }
    }

    fn fitted(&self, contents: &str) -> String {
        let share = self.tallest_box;
        format!(
            "\\adjustbox{{max totalsize={{\\linewidth}}{{{share}\\textheight}}}}{{%\n{contents}}}\n\n"
        )
    }

    fn piece(&self, piece: &Piece, is_running: bool) -> String {
        match piece {
            Piece::Sheet(sheet) if sheet.rows.len() > ROWS_ON_A_PAGE => {
                let (head, body) = sheet.rows.split_at(sheet.head);
                let part = |rows: &[_]| Sheet {
                    rows: [head, rows].concat(),
                    foot: 0,
                    columns: sheet.columns.clone(),
                    ..*sheet
                };
                body.chunks(ROWS_ON_A_PAGE)
                    .map(|rows| self.fitted(&tex::tabular(&part(rows), is_running)))
                    .collect()
            }
            Piece::Lines(lines) => lines
                .chunks(ROWS_ON_A_PAGE)
                .map(|lines| self.fitted(&tex::listing(lines, is_running)))
                .collect(),
            _ => self.fitted(&tex::piece(piece, is_running)),
        }
    }

    fn figures(&self, figures: &[Figure]) -> String {
        let width_of = |figure: &Figure| {
            figure
                .pieces
                .iter()
                .map(|piece| size_of(piece).width + 3)
                .sum::<usize>()
        };
        let widest = figures.iter().map(width_of).fold(1, usize::max);
        // A little too wide is shrunk, but two rows of two look better than three and one.
        let most = if figures.len() == 3 { 3 } else { 2 };
        let in_a_row = (PAGE_COLUMNS * 5 / 4 / widest).clamp(1, most.min(figures.len()));
        let share = 1.04 / in_a_row as f64 - 0.04;

        let mut rows = String::new();
        for row in figures.chunks(in_a_row) {
            let boxes: Vec<String> = row
                .iter()
                .map(|figure| self.figure(figure, share))
                .collect();
            rows += &format!(
                "{}\n\n\\smallskip\n",
                boxes.join("\\hspace{0.039\\linewidth}%\n")
            );
        }
        rows
    }

    fn figure(&self, figure: &Figure, share: f64) -> String {
        let reason = paragraph(&figure.reason);
        let is_drawing = |piece: &Piece| !matches!(piece, Piece::Lines(_) | Piece::Sheet(_));
        let pieces: String = if figure.pieces.len() > 1 && figure.pieces.iter().all(is_drawing) {
            let drawings: Vec<String> = figure
                .pieces
                .iter()
                .map(|piece| tex::piece(piece, true))
                .collect();
            self.fitted(&drawings.join("\\qquad"))
        } else {
            figure
                .pieces
                .iter()
                .map(|piece| self.piece(piece, true))
                .collect()
        };
        format!(
            "\\begin{{minipage}}[t]{{{share:.3}\\linewidth}}\\raggedright\n{reason}\n\\medskip\n{pieces}\\end{{minipage}}"
        )
    }
}

pub fn paragraph(line: &Line) -> String {
    let cell = |cell: &Cell| {
        let is_short_value =
            cell.ink.role == Role::Strong && cell.width() <= LONGEST_UNBROKEN_VALUE;
        let text = tex::cell(cell, false);
        if is_short_value {
            text.replace(' ', "~")
        } else {
            text
        }
    };
    wrap(line, LONGEST_WORD)
        .iter()
        .map(|line| line.iter().map(cell).collect::<String>() + "\n")
        .collect()
}

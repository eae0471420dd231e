//! A complete document for pdflatex.

use super::handout::Block;
use super::tex;
use crate::assets;
use crate::board::{Piece, Sheet, wrap};

/// A box cannot break, so a long table is set as several, each with the head.
const ROWS_ON_A_PAGE: usize = 40;
/// A longer word, such as a string of bits, is broken.
const LONGEST_WORD: usize = 72;

pub fn document(class: &str, body: &str) -> String {
    let preamble = assets::text("templates/preamble.tex").unwrap_or_default();
    format!("{class}\n{preamble}\\begin{{document}}\n\n{body}\n\\end{{document}}\n")
}

pub fn typeset(blocks: &[Block]) -> String {
    let fitted = |contents: String| {
        format!(
            "\\begin{{adjustbox}}{{max totalsize={{\\linewidth}}{{0.9\\textheight}}}}\n{contents}\n\\end{{adjustbox}}\n\n"
        )
    };
    let block = |block: &Block| match block {
        Block::Title(title) => format!("\\section*{{{}}}\n\n", tex::escaped(title)),
        Block::Heading(heading) => format!("\\subsection*{{{}}}\n\n", tex::escaped(heading)),
        Block::Caption(caption) => format!("\\subsubsection*{{{}}}\n\n", tex::escaped(caption)),
        Block::Paragraph(line) => {
            wrap(line, LONGEST_WORD).iter().map(|line| tex::line(line, false) + "\n").collect::<String>() + "\n"
        }
        Block::Piece(Piece::Sheet(sheet), is_running) if sheet.rows.len() > ROWS_ON_A_PAGE => {
            let (head, body) = sheet.rows.split_at(sheet.head);
            let part =
                |rows: &[_]| Sheet { rows: [head, rows].concat(), foot: 0, columns: sheet.columns.clone(), ..*sheet };
            body.chunks(ROWS_ON_A_PAGE).map(|rows| fitted(tex::tabular(&part(rows), *is_running))).collect()
        }
        Block::Piece(Piece::Lines(lines), is_running) => {
            lines.chunks(ROWS_ON_A_PAGE).map(|lines| fitted(tex::listing(lines, *is_running))).collect()
        }
        Block::Piece(piece, is_running) => fitted(tex::piece(piece, *is_running)),
        Block::Space(lines) => format!("\\framebox[\\linewidth]{{\\rule{{0pt}}{{{lines}\\baselineskip}}}}\n\n"),
    };
    let class =
        "\\documentclass[a4paper]{article}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{parskip}\n\\raggedright";
    document(class, &blocks.iter().map(block).collect::<String>())
}

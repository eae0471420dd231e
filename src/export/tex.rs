//! Pieces as LaTeX. Only standard commands are used, so that a table can be pasted into other
//! notes.

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::tikz;
use crate::board::{Align, Cell, Column, Line, Piece, Role, Sheet, clip};
use crate::limits;

/// Signs that pdflatex has only as commands.
#[rustfmt::skip]
const COMMANDS: &[(char, &str)] = &[
    ('\\', r"\textbackslash{}"), ('~', r"\textasciitilde{}"), ('^', r"\textasciicircum{}"), ('<', r"\textless{}"),
    ('>', r"\textgreater{}"), ('|', r"\textbar{}"), ('`', r"\textasciigrave{}"), ('\'', r"\textquotesingle{}"),
    ('"', r"\textquotedbl{}"), ('␣', r"\textvisiblespace{}"), ('−', "$-$"), ('≠', r"$\neq$"), ('≤', r"$\leq$"),
    ('≥', r"$\geq$"), ('→', r"$\to$"), ('∞', r"$\infty$"), ('π', r"$\pi$"), ('Θ', r"$\Theta$"), ('Ω', r"$\Omega$"), ('⌊', r"$\lfloor$"), ('⌋', r"$\rfloor$"), ('≈', r"$\approx$"), ('√', r"$\surd$"), ('←', r"$\gets$"), ('ε', r"$\varepsilon$"), ('↖', r"$\nwarrow$"), ('↑', r"$\uparrow$"), ('δ', r"$\delta$"),
    ('Σ', r"$\Sigma$"),
    ('⟨', r"$\langle$"), ('⟩', r"$\rangle$"), ('⌈', r"$\lceil$"), ('⌉', r"$\rceil$"), ('↵', r"$\hookleftarrow$"),
    ('⇥', r"$\mapsto$"), ('✓', r"$\surd$"), ('✗', r"$\times$"), ('○', r"$\circ$"), ('●', r"\rule[-0.1ex]{1.7ex}{1.7ex}"), ('⋯', r"$\cdots$"),
    ('▶', r"$\triangleright$"), ('▸', r"$\triangleright$"), ('◂', r"$\triangleleft$"), ('│', r"\textbar{}"), ('├', "+"),
    ('╰', "+"), ('─', "-{}"), ('█', r"\rule{0.525em}{1.4ex}"), ('━', r"\rule[0.2ex]{0.5em}{1ex}"),
];

/// The colour behind what is current.
pub const CURRENT: &str = "yellow!40";
/// The width of a board's column in a table that is to be filled in, and the height of its rows, in
/// millimetres. The narrowest cell is five columns.
const BLANK_COLUMN: f64 = 1.6;
const BLANK_ROW: usize = 8;

pub fn escaped(text: &str) -> String {
    let escape = |sign: char| match sign {
        _ if let Some((_, command)) = COMMANDS.iter().find(|(known, _)| *known == sign) => {
            (*command).to_owned()
        }
        '{' | '}' | '$' | '&' | '%' | '#' | '_' => format!("\\{sign}"),
        // Braces keep these from joining into ligatures, and from being read as options.
        '[' | ']' | '*' | '-' | ',' => format!("{{{sign}}}"),
        _ if has_glyph(sign) => sign.to_string(),
        _ => format!("\\fbox{{\\tiny U+{:04X}}}", u32::from(sign)),
    };
    text.chars().map(escape).collect()
}

fn has_glyph(sign: char) -> bool {
    let is_accented = ('\u{100}'..='\u{17e}').contains(&sign)
        && sign.nfd().next().is_some_and(|base| base.is_ascii());
    matches!(sign, ' '..='~' | '¡'..='¬' | '®'..='ÿ')
        || is_accented
        || "łŁđĐœŒı–—‘’“”„‹›…".contains(sign)
}

pub fn cell(cell: &Cell, marks_current: bool) -> String {
    let text = escaped(&cell.text);
    // Without the braces, \textcolor would drop a leading space.
    let guard = if text.starts_with(' ') { "{}" } else { "" };
    let coloured = |colour: &str, text: &str| format!("\\textcolor{{{colour}}}{{{guard}{text}}}");
    let bold = format!("\\textbf{{{text}}}");
    let marked = match cell.ink.role {
        _ if text.is_empty() => return text,
        Role::Matched => coloured("green!45!black", &format!("\\underline{{{bold}}}")),
        Role::Mismatched => coloured("red!80!black", &format!("\\sout{{{bold}}}")),
        Role::Untouched | Role::Faint => coloured("black!55", &text),
        Role::Label => coloured("teal!80!black", &text),
        Role::Strong => bold,
        Role::Good => coloured("green!45!black", &bold),
        Role::Marked => coloured("violet", &bold),
        Role::Alert => coloured("red!80!black", &bold),
        Role::Plain | Role::Dots(..) => text,
    };
    if cell.ink.current && marks_current {
        format!("\\fcolorbox{{black}}{{{CURRENT}}}{{{marked}}}")
    } else {
        marked
    }
}

pub fn line(line: &Line, marks_current: bool) -> String {
    line.iter().map(|part| cell(part, marks_current)).collect()
}

/// A piece as one box, which cannot break across pages.
pub fn piece(piece: &Piece, marks_current: bool) -> String {
    match piece {
        Piece::Sheet(sheet) => tabular(sheet, marks_current),
        Piece::Lines(lines) => listing(lines, marks_current),
        Piece::Tree(_) | Piece::Picture(_) | Piece::Chart(_) => tikz::picture(piece, marks_current),
    }
}

pub fn monospaced(line: &Line, marks_current: bool) -> String {
    format!(
        "\\texttt{{{}}}",
        self::line(line, marks_current).replace(' ', "\\ ")
    )
}

pub fn listing(lines: &[Line], marks_current: bool) -> String {
    let rows: String = lines
        .iter()
        .map(|line| monospaced(line, marks_current) + " \\\\\n")
        .collect();
    format!("\\begin{{tabular}}{{@{{}}l@{{}}}}\n{rows}\\end{{tabular}}")
}

pub fn tabular(sheet: &Sheet, marks_current: bool) -> String {
    let column = |column: &Column| match column.align {
        Align::Left => "l|",
        Align::Right if !column.spills => "r|",
        _ => "c|",
    };
    let mut rows = String::new();
    for (row, next) in sheet.full_rows().zip(1..) {
        let is_to_fill =
            sheet.is_blank && next > sheet.head && row.iter().skip(1).all(Cell::is_empty);
        if is_to_fill {
            rows += &row_to_fill(&row[0], &sheet.columns[1..]);
        } else {
            rows += &row
                .iter()
                .map(|content| cell(&clipped(content), marks_current))
                .join(" & ");
        }
        rows += r" \\ \hline";
        if sheet.has_rule_before(next) && next < sheet.rows.len() {
            rows += r"\hline";
        }
        rows += "\n";
    }
    let mut columns: String = sheet.columns.iter().map(column).collect();
    if columns.is_empty() {
        columns += "c";
    }
    format!("\\begin{{tabular}}{{|{columns}}}\n\\hline\n{rows}\\end{{tabular}}")
}

/// A row whose cells are large enough to write in.
fn row_to_fill(label: &Cell, columns: &[Column]) -> String {
    let mut row = format!("\\rule[-3mm]{{0pt}}{{{BLANK_ROW}mm}}{}", cell(label, false));
    for column in columns {
        let width = (column.gap + column.width) as f64 * BLANK_COLUMN;
        row += &format!(" & \\hspace{{\\dimexpr {width:.1}mm-2\\tabcolsep\\relax}}");
    }
    row
}

fn clipped(cell: &Cell) -> Cell {
    Cell {
        text: clip(&cell.text, limits::LATEX_COLUMNS),
        ink: cell.ink,
    }
}

//! GitHub Markdown: real tables, and drawings in code blocks.

use itertools::Itertools;

use super::block::{Block, Figure, Paper, underscored_blank, ungrouped};
use super::text::plain_lines;
use crate::board::{Align, Cell, Piece, Role, Sheet};
use crate::text::glyphs;

pub fn typeset(blocks: &[Block], _: Paper) -> String {
    let block = |block: &Block| match block {
        Block::Title(title) => format!("# {}", escaped(title)),
        Block::Heading(heading) => format!("## {}", escaped(heading)),
        Block::Caption(caption) => format!("### {}", escaped(caption)),
        Block::Paragraph(line) => paragraph(line),
        Block::List(items) => items
            .iter()
            .map(|item| format!("- {}", paragraph(item)))
            .join("\n"),
        Block::Piece(Piece::Sheet(sheet), is_running) => table(sheet, *is_running),
        Block::Piece(piece, is_running) => fenced(&plain_lines(piece, *is_running)),
        Block::Space(lines) => fenced(&"\n".repeat(*lines)),
        Block::Blank(label) => paragraph(&underscored_blank(label)),
        Block::Figures(figures) => figures.iter().map(figure).join("\n\n"),
        Block::Together(_) | Block::Leaf { .. } => unreachable!("groups have been opened"),
    };
    let document = ungrouped(blocks)
        .into_iter()
        .map(block)
        .filter(|block| !block.is_empty())
        .join("\n\n");
    format!("{}\n", document.trim_end())
}

fn figure(figure: &Figure) -> String {
    let drawn: String = figure
        .pieces
        .iter()
        .map(|piece| plain_lines(piece, true))
        .collect();
    let reason = paragraph(&figure.reason);
    if drawn.is_empty() {
        reason
    } else {
        format!("{reason}\n\n{}", fenced(&drawn))
    }
}

/// A paragraph that starts like an item, as in `2. Next` or `- is rare`, is kept from being one.
fn paragraph(line: &[Cell]) -> String {
    let text: String = line.iter().map(marked).collect();
    let text = text.trim_start();
    let first_word = text.split(' ').next().unwrap_or_default();
    let number = first_word.trim_end_matches(['.', ')']);
    if number.len() + 1 == first_word.len() && number.parse::<u32>().is_ok() {
        format!("{number}\\{}", &text[number.len()..])
    } else if !first_word.is_empty() && first_word.chars().all(|sign| "-+=".contains(sign)) {
        format!("\\{text}")
    } else {
        text.to_owned()
    }
}

/// A cell's text, with the sign for how a letter was compared.
fn marked(cell: &Cell) -> String {
    let mark = match cell.ink.role {
        _ if cell.is_empty() => "",
        Role::Matched => "=",
        Role::Mismatched => "≠",
        Role::Untouched => "·",
        _ => "",
    };
    escaped(&cell.text) + &glyphs(mark)
}

fn escaped(text: &str) -> String {
    let escape = |(at, sign): (usize, char)| match sign {
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '$' | '~' | '@' => format!("\\{sign}"),
        // These make a link only where they follow the right thing.
        ':' | '.' if text[at + 1..].starts_with("//") || text[..at].ends_with("www") => {
            format!("\\{sign}")
        }
        _ => sign.to_string(),
    };
    text.char_indices().map(escape).collect()
}

/// The fence is longer than any run of backticks inside it.
fn fenced(lines: &str) -> String {
    let longest_run = lines
        .split(|sign| sign != '`')
        .map(str::len)
        .fold(0, usize::max);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}text\n{lines}{fence}")
}

fn table(sheet: &Sheet, is_running: bool) -> String {
    let cell = |cell: &Cell| {
        if cell.ink.current && is_running && !cell.is_empty() {
            format!("**\\[{}\\]**", marked(cell))
        } else {
            marked(cell)
        }
    };
    let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let rule = sheet.columns.iter().map(|column| match column.align {
        Align::Left => ":--".to_owned(),
        Align::Centre => ":-:".to_owned(),
        Align::Right => "--:".to_owned(),
    });
    let mut lines: Vec<String> = sheet
        .full_rows()
        .map(|row| line(row.iter().map(cell).collect()))
        .collect();
    lines.insert(lines.len().min(1), line(rule.collect()));
    lines.join("\n")
}

//! GitHub Markdown: real tables, and drawings in code blocks.

use super::handout::Block;
use super::text::plain_lines;
use crate::board::{Align, Cell, Piece, Role, Sheet};
use crate::words::own;

pub fn typeset(blocks: &[Block]) -> String {
    let block = |block: &Block| match block {
        Block::Title(title) => format!("# {}", escaped(title)),
        Block::Heading(heading) => format!("## {}", escaped(heading)),
        Block::Caption(caption) => format!("### {}", escaped(caption)),
        Block::Paragraph(line) => line.iter().map(|cell| escaped(&cell.text)).collect(),
        Block::Piece(Piece::Sheet(sheet), is_running) => table(sheet, *is_running),
        Block::Piece(piece, is_running) => fenced(&plain_lines(piece, *is_running)),
        Block::Space(lines) => fenced(&"\n".repeat(*lines)),
    };
    blocks
        .iter()
        .map(block)
        .filter(|block| !block.is_empty())
        .map(|block| block + "\n\n")
        .collect::<String>()
        .trim_end()
        .to_owned()
        + "\n"
}

fn escaped(text: &str) -> String {
    let escape = |(at, sign): (usize, char)| match sign {
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '#' | '$' | '~' | '@' => format!("\\{sign}"),
        // These make a list or a link only where they follow the right thing.
        '-' | '+' if at == 0 && text[1..].starts_with(' ') => format!("\\{sign}"),
        ':' | '.' if text[at + 1..].starts_with("//") || text[..at].ends_with("www") => format!("\\{sign}"),
        _ => sign.to_string(),
    };
    text.char_indices().map(escape).collect()
}

/// The fence is longer than any run of backticks inside it.
fn fenced(lines: &str) -> String {
    let fence = "`".repeat(lines.split(|sign| sign != '`').map(str::len).max().unwrap_or(0).max(2) + 1);
    format!("{fence}text\n{lines}{fence}")
}

fn table(sheet: &Sheet, is_running: bool) -> String {
    let cell = |cell: &Cell| match (escaped(&cell.text), cell.ink.role) {
        (text, _) if text.is_empty() => text,
        (text, Role::Matched) => text + "=",
        (text, Role::Mismatched) => text + &own("≠"),
        (text, Role::Untouched) => text + &own("·"),
        (text, _) if cell.ink.current && is_running => format!("**\\[{text}\\]**"),
        (text, _) => text,
    };
    let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
    let rule = sheet.columns.iter().map(|column| match column.align {
        Align::Left => ":--".to_owned(),
        Align::Centre => ":-:".to_owned(),
        Align::Right => "--:".to_owned(),
    });
    let mut lines: Vec<String> = sheet.full_rows().map(|row| line(row.iter().map(cell).collect())).collect();
    lines.insert(lines.len().min(1), line(rule.collect()));
    lines.join("\n")
}

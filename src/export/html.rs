//! Pieces and documents as HTML. All text passes through maud, which escapes it.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::handout::Block;
use super::svg;
use crate::assets;
use crate::board::{Align, Cell, Drawing, Line, Piece, Role, Sheet};
use crate::words::{Voice, say};

pub fn class_of(role: Role) -> Option<&'static str> {
    Some(match role {
        Role::Label => "label",
        Role::Faint | Role::Untouched => "faint",
        Role::Strong => "strong",
        Role::Marked => "marked",
        Role::Good => "good",
        Role::Alert => "alert",
        Role::Matched => "matched",
        Role::Mismatched => "mismatched",
        Role::Plain | Role::Dots(..) => return None,
    })
}

fn cell(cell: &Cell, marks_current: bool) -> Markup {
    // What colour says to the eye, a screen reader is told in words.
    let spoken = match cell.ink.role {
        Role::Matched => Some(say!("mark-matched")),
        Role::Mismatched => Some(say!("mark-mismatched")),
        _ => None,
    };
    let text = html! {
        @match class_of(cell.ink.role).filter(|_| !cell.is_empty()) {
            Some(class) => span class=(class) { (cell.text) },
            None => (cell.text),
        }
        @if let Some(spoken) = spoken { span.spoken { " " (spoken) } }
    };
    html! { @if cell.ink.current && marks_current && !cell.is_empty() { mark { (text) } } @else { (text) } }
}

pub fn line(line: &Line, marks_current: bool) -> Markup {
    html! { @for part in line { (cell(part, marks_current)) } }
}

/// Each row of a table is on a line of its own, so that the stepping page can share rows between steps.
pub fn piece(piece: &Piece, marks_current: bool) -> Markup {
    match piece {
        Piece::Sheet(sheet) => table(sheet, marks_current),
        Piece::Lines(lines) => html! { div.listing { @for row in lines { div { (line(row, marks_current)) } "\n" } } },
        Piece::Tree(drawing) => svg::inline(piece, marks_current, &say!("page-tree", nodes = spoken_tree(drawing))),
        Piece::Picture(_) => svg::inline(piece, marks_current, &say!("page-picture")),
        Piece::Chart(chart) => {
            let names: Vec<&str> = chart.names().into_iter().map(|(.., name)| name.text.as_str()).collect();
            svg::inline(piece, marks_current, &say!("page-plot", names = names.join(", ")))
        }
    }
}

fn table(sheet: &Sheet, marks_current: bool) -> Markup {
    let class = |index: usize| (sheet.columns[index].align == Align::Left).then_some("left");
    html! {
        table.blank[sheet.is_blank] { "\n"
            @for (index, row) in sheet.full_rows().enumerate() {
                tr.ruled[sheet.has_rule_before(index)] {
                    @for (column, content) in row.iter().enumerate() {
                        @if index < sheet.head {
                            th scope="col" class=[class(column)] { (cell(content, marks_current)) }
                        } @else {
                            td class=[class(column)] { (cell(content, marks_current)) }
                        }
                    }
                } "\n"
            }
        }
    }
}

/// `8 (3 (1, 6), 10)`
fn spoken_tree(drawing: &Drawing) -> String {
    let mut below = vec![Vec::new(); drawing.nodes.len() + 1];
    for (index, node) in drawing.nodes.iter().enumerate().rev() {
        let children: Vec<String> = below[index].drain(..).rev().collect();
        let children = if children.is_empty() { String::new() } else { format!(" ({})", children.join(", ")) };
        let spoken = format!("{} {}{}{children}", node.look.edge.text, node.look.label.text, node.look.note.text);
        below[node.parent.unwrap_or(drawing.nodes.len())].push(spoken.trim_start().to_owned());
    }
    below[drawing.nodes.len()].drain(..).rev().collect::<Vec<_>>().join("; ")
}

pub fn document(title: &str, body: &Markup) -> String {
    let styles =
        ["templates/roles.css", "templates/page.css"].map(|name| assets::text(name).unwrap_or_default()).concat();
    let page = html! {
        (DOCTYPE)
        html lang=(Voice::current().language.tag()) {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) }
                link rel="icon" href="data:,";
                style { (PreEscaped(styles)) }
            }
            body { (body) }
        }
    };
    page.into_string() + "\n"
}

pub fn typeset(blocks: &[Block]) -> String {
    let title =
        blocks.iter().find_map(|block| if let Block::Title(title) = block { Some(title.as_str()) } else { None });
    let body = html! {
        @for block in blocks {
            @match block {
                Block::Title(title) => h1 { (title) },
                Block::Heading(heading) => h2 { (heading) },
                Block::Caption(caption) => h3 { (caption) },
                Block::Paragraph(text) => p { (line(text, false)) },
                Block::Piece(part, is_running) => div.piece { (piece(part, *is_running)) },
                Block::Space(lines) => div.space style={ "height:" (lines * 3 / 2) "em" } {},
            } "\n"
        }
    };
    document(title.unwrap_or_default(), &body)
}

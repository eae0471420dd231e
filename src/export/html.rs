//! Pieces and documents as HTML. All text passes through maud, which escapes it.

use itertools::Itertools;
use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::block::{Block, Paper, ungrouped};
use super::svg;
use crate::assets;
use crate::board::{Align, Cell, Drawing, Line, Piece, Role, Sheet};
use crate::text::{Locale, text};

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
        Role::Matched => Some(text!("mark-matched")),
        Role::Mismatched => Some(text!("mark-mismatched")),
        _ => None,
    };
    let class = if cell.is_empty() {
        None
    } else {
        class_of(cell.ink.role)
    };
    let text = html! {
        @match class {
            Some(class) => span class=(class) { (cell.text) },
            None => (cell.text),
        }
        @if let Some(spoken) = spoken { span.spoken { " " (spoken) } }
    };
    let is_marked = cell.ink.current && marks_current && !cell.is_empty();
    html! { @if is_marked { mark { (text) } } @else { (text) } }
}

pub fn line(line: &Line, marks_current: bool) -> Markup {
    html! { @for part in line { (cell(part, marks_current)) } }
}

/// Each row of a table is on a line of its own, so that the stepping page can share rows between
/// steps.
pub fn piece(piece: &Piece, marks_current: bool) -> Markup {
    match piece {
        Piece::Sheet(sheet) => table(sheet, marks_current),
        Piece::Lines(lines) => {
            html! { div.listing { @for row in lines { div { (line(row, marks_current)) } "\n" } } }
        }
        Piece::Tree(drawing) => svg::inline(
            piece,
            marks_current,
            &text!("page-tree", nodes = spoken_tree(drawing)),
        ),
        Piece::Picture(_) => svg::inline(piece, marks_current, &text!("page-picture")),
        Piece::Chart(chart) => {
            let names = chart
                .names()
                .iter()
                .map(|placed| &placed.name.text)
                .join(", ");
            svg::inline(piece, marks_current, &text!("page-plot", names))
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
    // For each node, and last of all for the roots, the subtrees so far, from right to left.
    let roots = drawing.nodes.len();
    let mut below: Vec<Vec<String>> = vec![Vec::new(); roots + 1];
    for (index, node) in drawing.nodes.iter().enumerate().rev() {
        let style = &node.style;
        let mut spoken = format!(
            "{} {}{} {}",
            style.edge.text,
            style.label.text,
            style.note.text,
            node.tail().text
        )
        .trim()
        .to_owned();
        if !below[index].is_empty() {
            spoken += &format!(" ({})", below[index].drain(..).rev().join(", "));
        }
        below[node.parent.unwrap_or(roots)].push(spoken);
    }
    below[roots].iter().rev().join("; ")
}

pub fn document(title: &str, body: &Markup) -> String {
    let styles = ["templates/roles.css", "templates/page.css"]
        .map(assets::text)
        .concat();
    let page = html! {
        (DOCTYPE)
        html lang=(Locale::current().language.tag()) {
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

pub fn typeset(blocks: &[Block], paper: Paper) -> String {
    let title = ungrouped(blocks).into_iter().find_map(|block| match block {
        Block::Title(title) => Some(title.as_str()),
        _ => None,
    });
    let body =
        html! { style { "@page { size: " (paper.name()) "; margin: 14mm; }" } (markup_of(blocks)) };
    document(title.unwrap_or_default(), &body)
}

pub fn markup_of(blocks: &[Block]) -> Markup {
    html! {
        @for block in blocks {
            @match block {
                Block::Title(title) => h1 { (title) },
                Block::Heading(heading) => h2 { (heading) },
                Block::Caption(caption) => h3 { (caption) },
                Block::Paragraph(text) => p { (line(text, false)) },
                Block::List(items) => ul { @for item in items { li { (line(item, false)) } } },
                Block::Piece(part, is_running) => div.piece { (piece(part, *is_running)) },
                Block::Space(lines) => div.space style={ "height:" (lines * 5) "mm" } {},
                Block::Blank(label) => p.rule { (label) ": " span {} },
                Block::Figures(figures) => div.figures {
                    @for figure in figures {
                        figure {
                            figcaption { (line(&figure.reason, false)) }
                            div.piece { @for part in &figure.pieces { (piece(part, true)) } }
                        }
                    }
                },
                Block::Together(blocks) => div.together { (markup_of(blocks)) },
                // Browsers print the head of a table on each of its pages.
                Block::Leaf { head, blocks } => table.leaf role="presentation" {
                    thead { tr { td { (head) } } }
                    tbody { tr { td { (markup_of(blocks)) } } }
                },
            }
            "\n"
        }
    }
}

//! A lesson's notes on paper.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::block::{Block, labelled_line};
use super::{Page, json, write_blocks};
use crate::board::{Line, Passage, Piece, Prose, Sheet};
use crate::lessons::Run;
use crate::request::{Format, Request};
use crate::text::text;

pub fn write(
    request: &Request,
    run: &Run,
    format: Format,
    page: &Page,
    out: &mut dyn Write,
) -> io::Result<()> {
    let notes = run.notes();
    if matches!(format, Format::Json | Format::Trace) {
        // The keys are promised.
        let object = json!({ "command": run.about.name, "input": json::input_of(request), "notes": json_of(&notes) });
        return json::write_line(&object, out);
    }
    let mut blocks = vec![Block::Title(text!(
        "notes-title",
        lesson = run.about.title()
    ))];
    blocks.extend(blocks_of_prose(notes));
    write_blocks(&blocks, format, page, out)
}

pub fn blocks_of_prose(prose: Prose) -> Vec<Block> {
    let mut blocks = Vec::new();
    for passage in prose.0 {
        match passage {
            Passage::Heading(heading) => blocks.push(Block::Caption(heading)),
            Passage::Paragraph(line) => blocks.push(Block::Paragraph(line)),
            Passage::Definitions(definitions) => {
                blocks.push(Block::List(
                    definitions
                        .into_iter()
                        .map(|definition| labelled_line(&definition.term, definition.meaning))
                        .collect(),
                ));
            }
            Passage::Table(rows) => blocks.push(Block::Piece(
                Piece::Sheet(Sheet::of_labelled_rows(rows)),
                false,
            )),
        }
    }
    blocks
}

fn json_of(prose: &Prose) -> Value {
    let texts =
        |line: &Line| -> Vec<String> { line.iter().map(|cell| cell.text.to_string()).collect() };
    let mut items = Vec::new();
    for passage in &prose.0 {
        match passage {
            Passage::Heading(heading) => items.push(json!({ "heading": heading })),
            Passage::Paragraph(line) => items.push(json!({ "paragraph": texts(line).concat() })),
            Passage::Definitions(definitions) => {
                for definition in definitions {
                    items.push(json!({ "term": definition.term, "meaning": texts(&definition.meaning).concat() }));
                }
            }
            Passage::Table(rows) => {
                items.push(json!({ "grid": rows.iter().map(texts).collect::<Vec<_>>() }))
            }
        }
    }
    items.into()
}

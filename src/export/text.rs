//! Plain text, with colour if it goes to a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::Page;
use super::block::{Block, labelled, underscored_blank, ungrouped};
use super::handout::{Handout, Section};
use crate::board::{Cell, Ink, PADDING, Piece, Role, wrap};
use crate::lessons::Run;
use crate::paint::{self, Canvas, Marks, Theme, escape_codes};
use crate::text::glyphs;

pub fn write(run: &Run, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let handout = Handout {
        run,
        step: page.last_step(run),
    };
    let mut printer = Printer {
        out,
        width: page.width,
        theme: page.theme,
    };
    printer.paragraph(&[Cell::new(run.about.title()).role(Role::Strong)])?;
    printer.paragraph(&[Cell::faint(handout.subtitle())])?;
    for section in handout.sections() {
        printer.section(&section)?;
    }
    let outcome = handout.outcome();
    if !outcome.is_empty() {
        writeln!(printer.out)?;
    }
    for line in outcome {
        printer.paragraph(&labelled(&line.label, line.text))?;
    }
    writeln!(printer.out)?;
    printer.paragraph(&Cell::line_of(&handout.sentence()))
}

pub fn write_blocks(blocks: &[Block], page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let mut printer = Printer {
        out,
        width: page.width,
        theme: page.theme,
    };
    let blocks = ungrouped(blocks);
    for (index, block) in blocks.iter().enumerate() {
        if index > 0 && !matches!(blocks[index - 1], Block::Caption(_)) {
            writeln!(printer.out)?;
        }
        match block {
            Block::Title(title) | Block::Heading(title) => {
                printer.paragraph(&[Cell::new(title).role(Role::Strong)])?
            }
            Block::Caption(caption) => printer.caption(caption)?,
            Block::Paragraph(line) => printer.paragraph(line)?,
            Block::List(items) => {
                for item in items {
                    printer.paragraph(item)?;
                }
            }
            Block::Piece(Piece::Sheet(sheet), _) if sheet.is_blank => {
                printer.piece(&Piece::Sheet(sheet.underscored()), false)?
            }
            Block::Piece(piece, is_running) => printer.piece(piece, *is_running)?,
            Block::Space(lines) => write!(printer.out, "{}", "\n".repeat(lines.saturating_sub(2)))?,
            Block::Blank(label) => printer.paragraph(&underscored_blank(label))?,
            Block::Figures(figures) => {
                for (index, figure) in figures.iter().enumerate() {
                    if index > 0 {
                        writeln!(printer.out)?;
                    }
                    printer.paragraph(&figure.reason)?;
                    for piece in &figure.pieces {
                        printer.piece(piece, true)?;
                    }
                }
            }
            Block::Together(_) | Block::Leaf { .. } => unreachable!("groups have been opened"),
        }
    }
    Ok(())
}

/// A piece as plain text, for formats that keep drawings in a code block.
pub fn plain_lines(piece: &Piece, is_running: bool) -> String {
    let size = paint::size_of(piece);
    let marks = Marks {
        spelt: true,
        current: is_running,
    };
    let canvas = paint::paint(std::slice::from_ref(piece), size, marks);
    let mut bytes = Vec::new();
    let mut printer = Printer {
        out: &mut bytes,
        width: size.width,
        theme: None,
    };
    printer
        .canvas(&canvas)
        .expect("writing to memory cannot fail");
    String::from_utf8_lossy(&bytes).into_owned()
}

struct Printer<'a> {
    out: &'a mut dyn Write,
    width: usize,
    theme: Option<Theme>,
}

impl Printer<'_> {
    fn section(&mut self, section: &Section<'_>) -> io::Result<()> {
        let pane = &section.pane;
        writeln!(self.out)?;
        self.caption(&section.caption())?;
        let width = self.width - 2 * PADDING;
        for piece in pane.view.whole(width) {
            self.piece(&piece, section.is_running)?;
        }
        for mut line in pane.notes.iter().flat_map(|note| wrap(note, width)) {
            line.insert(0, Cell::new(" "));
            self.line(&line)?;
        }
        Ok(())
    }

    fn caption(&mut self, caption: &str) -> io::Result<()> {
        self.paragraph(&[Cell::faint(glyphs("── ")), Cell::label(caption)])
    }

    fn piece(&mut self, piece: &Piece, is_running: bool) -> io::Result<()> {
        let marks = Marks {
            spelt: self.theme.is_none(),
            current: is_running,
        };
        let mut size = paint::size_of(piece);
        size.width = size.width.min(self.width - 2 * PADDING);
        self.canvas(&paint::paint(std::slice::from_ref(piece), size, marks))
    }

    fn canvas(&mut self, canvas: &Canvas) -> io::Result<()> {
        let mut line = Vec::new();
        for y in 0..canvas.size.height {
            let mut column = 0;
            for (x, symbol, ink) in canvas.row(y) {
                line.resize(line.len() + x.saturating_sub(column), b' ');
                styled(&mut line, self.theme, symbol, ink)?;
                column = x + if symbol.len() == 1 { 1 } else { symbol.width() };
            }
            self.out.write_all(line.trim_ascii_end())?;
            self.out.write_all(b"\n")?;
            line.clear();
        }
        Ok(())
    }

    fn paragraph(&mut self, cells: &[Cell]) -> io::Result<()> {
        for line in wrap(cells, self.width) {
            self.line(&line)?;
        }
        Ok(())
    }

    fn line(&mut self, cells: &[Cell]) -> io::Result<()> {
        for cell in cells {
            styled(self.out, self.theme, &cell.text, cell.ink)?;
        }
        writeln!(self.out)
    }
}

fn styled(
    out: &mut (impl Write + ?Sized),
    theme: Option<Theme>,
    text: &str,
    ink: Ink,
) -> io::Result<()> {
    let Some(theme) = theme else {
        return out.write_all(text.as_bytes());
    };
    let style = theme.style(ink);
    let codes = escape_codes(
        style.fg.unwrap_or_default(),
        style.bg.unwrap_or_default(),
        style.add_modifier,
    );
    write!(out, "{codes}{text}{codes:#}")
}

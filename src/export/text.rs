//! Plain text, with colour if it goes to a terminal.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::Page;
use super::handout::{Handout, Section, caption_of, labelled};
use crate::board::{Cell, Ink, Piece, Role, Size, wrap};
use crate::lessons::Run;
use crate::paint::{self, Canvas, Marks, PADDING, Theme, escape_codes};
use crate::words::own;

pub fn write(run: &Run, page: &Page, out: &mut dyn Write) -> io::Result<()> {
    let handout = Handout { run, step: page.last_step(run) };
    let mut printer = Printer { out, width: page.width, theme: page.theme };
    printer.paragraph(&[Cell::new(run.about.title()).role(Role::Strong)])?;
    printer.paragraph(&[Cell::faint(handout.subtitle())])?;
    for section in handout.sections() {
        printer.section(&section)?;
    }
    let outcome = handout.outcome();
    if !outcome.is_empty() {
        writeln!(printer.out)?;
    }
    for (label, value) in outcome {
        printer.paragraph(&labelled(&label, value))?;
    }
    writeln!(printer.out)?;
    printer.paragraph(&Cell::line_of(&handout.sentence()))
}

/// A piece as plain text, for formats that keep drawings in a code block.
pub fn plain_lines(piece: &Piece, is_running: bool) -> String {
    let (mut bytes, size) = (Vec::new(), paint::size_of(piece));
    let canvas = paint::paint(std::slice::from_ref(piece), size, Marks { spelt: true, current: is_running });
    // Writing to memory cannot fail.
    let _ = Printer { out: &mut bytes, width: size.width, theme: None }.canvas(&canvas);
    String::from_utf8_lossy(&bytes).into_owned()
}

struct Printer<'a> {
    out: &'a mut dyn Write,
    width: usize,
    theme: Option<Theme>,
}

impl Printer<'_> {
    fn section(&mut self, Section { pane, is_running, .. }: &Section<'_>) -> io::Result<()> {
        writeln!(self.out)?;
        self.paragraph(&[Cell::faint(own("── ")), Cell::label(caption_of(pane))])?;
        let marks = Marks { spelt: self.theme.is_none(), current: *is_running };
        let width = self.width - 2 * PADDING;
        for piece in pane.view.whole(width) {
            let size = paint::size_of(&piece);
            self.canvas(&paint::paint(&[piece], Size { width: size.width.min(width), ..size }, marks))?;
        }
        let mut notes = pane.notes.iter().flat_map(|note| wrap(note, width));
        notes.try_for_each(|note| self.line(std::iter::once(&Cell::new(" ")).chain(&note)))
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
        wrap(cells, self.width).iter().try_for_each(|line| self.line(line.iter()))
    }

    fn line<'c>(&mut self, mut cells: impl Iterator<Item = &'c Cell>) -> io::Result<()> {
        cells.try_for_each(|cell| styled(self.out, self.theme, &cell.text, cell.ink))?;
        writeln!(self.out)
    }
}

fn styled(out: &mut (impl Write + ?Sized), theme: Option<Theme>, text: &str, ink: Ink) -> io::Result<()> {
    let Some(style) = theme.map(|theme| theme.style(ink)) else { return out.write_all(text.as_bytes()) };
    let codes = escape_codes(style.fg.unwrap_or_default(), style.bg.unwrap_or_default(), style.add_modifier);
    write!(out, "{codes}{text}{codes:#}")
}

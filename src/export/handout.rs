//! What a printed board holds, in any format: the finished table of each phase so far, then the board of the step.

use std::io::{self, Write};

use super::{Page, Typesetter};
use crate::board::{Cell, Line, Pane, Piece};
use crate::lessons::Run;
use crate::paint::size_of;
use crate::words::{Sentence, say};

pub struct Handout<'a> {
    pub run: &'a Run,
    pub step: usize,
}

pub struct Section<'a> {
    pub pane: Pane<'a>,
    pub phase: usize,
    /// Whether it shows a step in the middle of things, whose current cells are to be marked.
    pub is_running: bool,
}

impl<'a> Handout<'a> {
    fn is_finished(&self) -> bool {
        self.step == self.run.steps()
    }

    /// The convention in force, and the step unless it is the last.
    pub fn subtitle(&self) -> String {
        let counter = (!self.is_finished()).then(|| say!("step-counter", step = self.step, steps = self.run.steps()));
        let parts = std::iter::once(self.run.lesson.convention())
            .chain(self.run.seed.map(|seed| say!("notice-seed", seed = seed.to_string())))
            .chain(counter);
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join("; ")
    }

    pub fn sections(&self) -> impl Iterator<Item = Section<'a>> + use<'a> {
        let (run, step, is_finished) = (self.run, self.step, self.is_finished());
        let current = run.timeline().phase_at(step);
        (0..=current).flat_map(move |phase| {
            let is_running = phase == current && !is_finished;
            let mut panes = run.lesson.board(step.min(*run.timeline().steps_of(phase).end()));
            panes.retain(|pane| is_running || pane.is_kept);
            panes.extend(is_running.then(|| run.pseudocode(&run.lesson.caption(step))));
            panes.into_iter().map(move |pane| Section { pane, phase, is_running })
        })
    }

    pub fn sentence(&self) -> Sentence {
        self.run.lesson.caption(self.step).sentence
    }

    pub fn outcome(&self) -> Vec<(String, String)> {
        if self.is_finished() { self.run.lesson.outcome() } else { Vec::new() }
    }
}

/// A part of a typeset document.
pub enum Block {
    Title(String),
    Heading(String),
    /// The name of a table or a drawing.
    Caption(String),
    Paragraph(Line),
    /// With whether its current cells are marked.
    Piece(Piece, bool),
    /// A box to draw in, of so many lines.
    Space(usize),
}

pub fn write(run: &Run, page: &Page, out: &mut dyn Write, typeset: Typesetter) -> io::Result<()> {
    let handout = Handout { run, step: page.last_step(run) };
    let heading = [Block::Title(run.about.title()), Block::Paragraph(vec![Cell::faint(handout.subtitle())])];
    out.write_all(typeset(&heading.into_iter().chain(handout.blocks(page.width)).collect::<Vec<_>>()).as_bytes())
}

pub fn caption_of(pane: &Pane<'_>) -> String {
    if pane.status.is_empty() { pane.title.clone() } else { format!("{} ({})", pane.title, pane.status) }
}

pub fn labelled(label: &str, value: String) -> Line {
    vec![Cell::label(format_args!("{label}: ")), Cell::from(value)]
}

impl Handout<'_> {
    pub fn blocks(&self, width: usize) -> Vec<Block> {
        let mut blocks = Vec::new();
        for Section { pane, is_running, .. } in self.sections() {
            blocks.push(Block::Caption(caption_of(&pane)));
            blocks.extend(pane.view.whole(width).map(|piece| Block::Piece(piece, is_running)));
            blocks.extend(pane.notes.into_iter().map(Block::Paragraph));
        }
        blocks.extend(self.outcome().into_iter().map(|(label, value)| Block::Paragraph(labelled(&label, value))));
        blocks.push(Block::Paragraph(Cell::line_of(&self.sentence())));
        blocks
    }

    /// The same tables with only their heads and first labels, a box for each drawing, and a line for each result.
    /// A picture is given.
    pub fn blanks(&self, width: usize) -> Vec<Block> {
        let at_start = self.run.lesson.board(0);
        let pictures =
            at_start.iter().flat_map(|pane| pane.view.whole(width)).filter(|piece| matches!(piece, Piece::Picture(_)));
        let mut blocks: Vec<Block> = pictures.map(|picture| Block::Piece(picture, false)).collect();
        let asked: Vec<Section<'_>> = self.sections().filter(|section| section.pane.is_asked).collect();
        for Section { pane, phase, .. } in &asked {
            let title = match asked.iter().filter(|other| other.pane.title == pane.title).count() {
                1 => pane.title.clone(),
                _ => format!("{}: {}", pane.title, self.run.lesson.phase_title(*phase)),
            };
            let blank = |piece: Piece| match piece {
                Piece::Sheet(sheet) if sheet.head > 0 => Some(Block::Piece(Piece::Sheet(sheet.blanked()), false)),
                Piece::Picture(_) => None,
                // Even the number of a strip's cells would tell something.
                other => Some(Block::Space(size_of(&other).height + 1)),
            };
            let blanks: Vec<Block> = pane.view.whole(width).filter_map(blank).collect();
            blocks.extend((!blanks.is_empty()).then_some(Block::Caption(title)).into_iter().chain(blanks));
        }
        blocks.extend(self.outcome().iter().map(|(label, _)| Block::Paragraph(labelled(label, String::new()))));
        blocks
    }
}

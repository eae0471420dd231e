//! The working of a run: each phase's frames with their reasons, and then its finished tables.
//! Nothing is given twice.

use rustc_hash::FxHashSet;

use super::block::{Block, Figure};
use super::text::plain_lines;
use crate::board::{Cell, PADDING, Pane, Piece};
use crate::lessons::{Frame, Run};
use crate::text::text;

/// A phase with more frames than this is not worked by hand, and shows only its outcome.
const MOST_FRAMES: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Handout,
    Solution,
}

/// The working of the first `phases` phases.
pub fn blocks(run: &Run, phases: usize, purpose: Purpose, width: usize) -> Vec<Block> {
    let mut working = Working {
        run,
        width,
        blocks: Vec::new(),
        shown: FxHashSet::default(),
        has_legend: false,
    };
    for phase in 0..phases {
        working.add_frames(phase);
        for pane in run.finished_panes(phase) {
            if purpose == Purpose::Handout || pane.is_in_solution {
                working.add_finished(&pane);
            }
        }
    }
    working.blocks
}

struct Working<'a> {
    run: &'a Run,
    width: usize,
    blocks: Vec<Block>,
    /// The panes of this phase so far, as plain text.
    shown: FxHashSet<String>,
    has_legend: bool,
}

impl Working<'_> {
    fn add_frames(&mut self, phase: usize) {
        self.shown.clear();
        let steps = self.run.timeline().steps_of(phase);
        let frames: Vec<(usize, Frame)> = steps
            .filter_map(|step| Some((step, self.run.solution_frame(step)?)))
            .collect();
        if frames.len() > MOST_FRAMES {
            return;
        }
        for group in frames.chunk_by(|(_, a), (_, b)| a.heading == b.heading) {
            let figures = group
                .iter()
                .map(|(step, frame)| self.figure(*step, frame))
                .collect();
            let caption = Block::Caption(group[0].1.heading.clone());
            let mut blocks = vec![caption, Block::Figures(figures)];
            if group[0].1.shows_board && !std::mem::replace(&mut self.has_legend, true) {
                blocks.push(Block::Paragraph(vec![Cell::faint(text!(
                    "printed-frame-legend"
                ))]));
            }
            self.blocks.push(Block::Together(blocks));
        }
    }

    fn figure(&mut self, step: usize, frame: &Frame) -> Figure {
        let mut pieces = Vec::new();
        for pane in self
            .run
            .board(step)
            .iter()
            .filter(|pane| pane.is_main() && frame.shows_board)
        {
            self.is_new(pane);
            pieces.extend(pieces_of(pane, self.width));
        }
        Figure {
            reason: Cell::line_of(&frame.reason),
            pieces,
        }
    }

    fn add_finished(&mut self, pane: &Pane<'_>) {
        if self.is_new(pane) {
            let heading = pane.heading.as_ref().unwrap_or(&pane.title).clone();
            self.blocks
                .push(pane_block(pane, heading, false, self.width));
        }
    }

    /// Notes that a pane is shown, and says whether that is for the first time.
    fn is_new(&mut self, pane: &Pane<'_>) -> bool {
        let pieces = pieces_of(pane, self.width);
        self.shown.insert(
            pieces
                .iter()
                .map(|piece| plain_lines(piece, false))
                .collect(),
        )
    }
}

fn pieces_of(pane: &Pane<'_>, width: usize) -> Vec<Piece> {
    pane.view.whole(width - 2 * PADDING).collect()
}

pub fn pane_block(pane: &Pane<'_>, heading: String, is_running: bool, width: usize) -> Block {
    let mut blocks = vec![Block::Caption(heading)];
    blocks.extend(
        pieces_of(pane, width)
            .into_iter()
            .map(|piece| Block::Piece(piece, is_running)),
    );
    blocks.extend(pane.notes.iter().cloned().map(Block::Paragraph));
    Block::Together(blocks)
}

//! A lesson on paper: its problem, the working, and the result.

use super::block::{Block, labelled};
use super::notes::blocks_of_prose;
use super::working::{self, Purpose};
use crate::board::{Board, Cell, Pane};
use crate::exercise::PrintedLine;
use crate::lessons::Run;
use crate::text::{Sentence, text};

pub struct Handout<'a> {
    pub run: &'a Run,
    pub step: usize,
}

pub struct Section<'a> {
    pub pane: Pane<'a>,
    /// Whether it shows a step in the middle of things, whose current cells are to be marked.
    pub is_running: bool,
}

impl<'a> Handout<'a> {
    fn is_finished(&self) -> bool {
        self.step == self.run.steps()
    }

    /// The convention in force, the seed, and the step unless it is the last.
    pub fn subtitle(&self) -> String {
        let mut parts = vec![self.run.convention()];
        if let Some(seed) = self.run.seed {
            parts.push(text!("notice-seed", seed = seed.to_string()));
        }
        if !self.is_finished() {
            parts.push(text!(
                "step-counter",
                step = self.step,
                steps = self.run.steps()
            ));
        }
        parts.retain(|part| !part.is_empty());
        parts.join("; ")
    }

    /// The finished tables of each phase so far, and then the board of the step.
    pub fn sections(&self) -> impl Iterator<Item = Section<'a>> {
        let current = self.run.timeline().phase_at(self.step);
        (0..=current).flat_map(move |phase| {
            let is_running = phase == current && !self.is_finished();
            let panes = if is_running {
                self.running_panes()
            } else {
                self.run.finished_panes(phase)
            };
            panes
                .into_iter()
                .map(move |pane| Section { pane, is_running })
        })
    }

    fn running_panes(&self) -> Board<'a> {
        let mut panes = self.run.board(self.step);
        panes.extend(self.run.pseudocode(self.step));
        panes
    }

    pub fn sentence(&self) -> Sentence {
        self.run.caption(self.step).sentence
    }

    /// The result, once there is one.
    pub fn outcome(&self) -> Vec<PrintedLine> {
        if self.is_finished() {
            self.run.parts().into_printed_lines()
        } else {
            Vec::new()
        }
    }

    /// All of it but the title.
    pub fn blocks(&self, width: usize) -> Vec<Block> {
        let run = self.run;
        let mut blocks = Vec::new();
        let subtitle = self.subtitle();
        if !subtitle.is_empty() {
            blocks.push(Block::Paragraph(vec![Cell::faint(subtitle)]));
        }
        blocks.push(Block::Caption(text!("pane-problem")));
        blocks.extend(blocks_of_prose(run.problem()));
        blocks.push(Block::Caption(text!("notes-idea")));
        blocks.push(Block::Paragraph(Cell::line_of(&run.idea())));

        let timeline = run.timeline();
        let finished_phases = timeline.phase_at(self.step) + usize::from(self.is_finished());
        blocks.extend(working::blocks(
            run,
            finished_phases,
            Purpose::Handout,
            width,
        ));
        if self.is_finished() {
            blocks.push(self.result());
            return blocks;
        }
        if self.step > 0 {
            for pane in self.running_panes() {
                blocks.push(working::pane_block(&pane, caption_of(&pane), true, width));
            }
        }
        blocks.push(Block::Paragraph(Cell::line_of(&self.sentence())));
        blocks
    }

    /// The last sentence would say the result again, so it only stands in for a missing one.
    fn result(&self) -> Block {
        let lines = self
            .outcome()
            .into_iter()
            .map(|line| labelled(&line.label, line.text));
        let mut lines: Vec<_> = lines.collect();
        if lines.is_empty() {
            lines.push(Cell::line_of(&self.sentence()));
        }
        let mut blocks = vec![Block::Caption(text!("printed-result"))];
        blocks.extend(lines.into_iter().map(Block::Paragraph));
        Block::Together(blocks)
    }
}

impl Section<'_> {
    pub fn caption(&self) -> String {
        match &self.pane.heading {
            Some(heading) if !self.is_running => heading.clone(),
            _ => caption_of(&self.pane),
        }
    }
}

fn caption_of(pane: &Pane<'_>) -> String {
    if pane.status.is_empty() {
        pane.title.clone()
    } else {
        format!("{} ({})", pane.title, pane.status)
    }
}

//! The phase of `--strong`: Knuth's table, made from `next` entry by entry.

use super::KmpLesson;
use super::board::entry_cell;
use crate::algorithms::matching::kmp::Event;
use crate::board::{Cell, Grid, Pane, Role, Row};
use crate::lessons::Caption;
use crate::practice::Question;
use crate::words::{say, signed, tell};

impl KmpLesson {
    /// The step that settles the entry of the prefix of this length.
    pub(super) fn strengthening_step(&self, length: usize) -> Option<usize> {
        Some(self.grid.trace.timeline.start_of("strong")? + length.min(self.grid.search.pattern.len()))
    }

    pub(super) fn strengthening_pane(&self, step: usize) -> Pane<'_> {
        let search = &self.grid.search;
        let (m, done) = (search.pattern.len(), step - self.strengthening_step(0).unwrap_or(step));
        // The letter after the prefix meets the letter after its border.
        let meeting = (1..m).contains(&done).then(|| (done, self.plain.next()[done - 1] as usize));
        let border = move |column: usize| {
            let Some((j, h)) = meeting.filter(|&(j, h)| (j - h..=j).contains(&column)) else { return Cell::default() };
            let is_same = search.pattern[h] == search.pattern[j];
            search
                .pattern_cell(column + h - j)
                .role_if(column == j, if is_same { Role::Matched } else { Role::Mismatched })
        };
        let plain = move |j: usize| Cell::new(self.plain.next()[j]).role_if(j + 1 == done, Role::Marked);
        let strong = move |j: usize| if j < done { entry_cell(self.table(), j, Some(done)) } else { Cell::default() };
        let grid = Grid::new(m, self.cell_width())
            .ruler("j", search.origin)
            .head(search.pattern_row(move |j| meeting.is_some() && j == done))
            .head(Row::new([], border))
            .head(Row::labelled(format!("{}[j]", self.plain_name()), plain))
            .head(Row::labelled(format!("{}[j]", self.table_name()), strong))
            .focus_column(done.min(m - 1));
        Pane::main(say!("pane-strong"), grid)
    }

    pub(super) fn explain_strengthening(&self, event: Event) -> Caption {
        let search = &self.grid.search;
        let (line, sentence) = match event {
            Event::Kept { j } | Event::Skipped { j, .. } => {
                let (j, border) = (j as usize, self.plain.next()[j as usize - 1] as usize);
                let (prefix, failed, entry) = (search.quote_pattern(j), search.pattern_at(j), self.entry(j));
                match event {
                    Event::Kept { .. } => {
                        ("keep", tell!("kmp-strong-kept", prefix, failed, other = search.pattern_at(border), entry))
                    }
                    _ => (
                        if border == 0 { "none" } else { "skip" },
                        tell!("kmp-strong-skipped", prefix, failed, empty = border == 0, entry),
                    ),
                }
            }
            Event::StrongBegun => ("loop", tell!("kmp-strong-begun")),
            _ => ("last", tell!("kmp-strong-finished", entry = self.entry(search.pattern.len()))),
        };
        Caption::new("kmp-strong", line, sentence)
    }

    pub(super) fn strengthening_question(&self, length: usize) -> Question<'_> {
        let prompt = tell!("ask-strong", prefix = self.grid.search.quote_pattern(length));
        Question::number(prompt, signed(self.table().next()[length - 1]), tell!("hint-strong"))
    }
}

//! The phase of `--strong`: Knuth's table, made from `next` entry by entry.

use super::{KmpLesson, Now};
use crate::algorithms::matching::kmp::Event;
use crate::board::{Cell, Grid, Pane, Role, Row};
use crate::exercise::Question;
use crate::text::{Sentence, sentence, signed, text};

impl KmpLesson {
    pub(super) fn strengthening_pane(&self, now: Now<'_>) -> Pane<'_> {
        let search = self.search();
        let m = search.pattern.len();
        // The length of the prefix whose entry is being decided.
        let deciding = match now.event {
            Some(Event::Kept { j } | Event::Skipped { j, .. }) => Some(j as usize),
            _ => None,
        };
        let done = match now.event {
            Some(Event::StrongFinished) => m,
            _ => deciding.unwrap_or(0),
        };

        let border = move |column: usize| match deciding {
            Some(length) => self.border_cell(length, column),
            None => Cell::default(),
        };
        let plain = move |column: usize| {
            let length = column + 1;
            Cell::new(self.plain.value(length)).role_if(length == done, Role::Marked)
        };
        let strong = move |column: usize| {
            if column < done {
                self.used_table().cell(column, Some(done))
            } else {
                Cell::default()
            }
        };
        let grid = Grid::new(m, self.cell_width())
            .ruler("j", search.origin)
            .head(search.pattern_row(deciding))
            .head(Row::new([], border))
            .head(Row::labelled(format!("{}[j]", self.plain.name), plain))
            .head(Row::labelled(
                format!("{}[j]", self.used_table().name),
                strong,
            ))
            .focus_column(done.min(m - 1));
        Pane::main(text!("pane-strong"), grid)
    }

    /// A prefix's border, laid under its end, so that the letter after the border meets the letter
    /// after the prefix.
    fn border_cell(&self, length: usize, column: usize) -> Cell {
        let search = self.search();
        let border = self.border(length);
        let start = length - border;
        if !(start..=length).contains(&column) {
            return Cell::default();
        }
        let verdict = if search.pattern[border] == search.pattern[length] {
            Role::Matched
        } else {
            Role::Mismatched
        };
        search
            .pattern_cell(column - start)
            .role_if(column == length, verdict)
    }

    pub(super) fn kept_sentence(&self, length: usize) -> Sentence {
        let search = self.search();
        sentence!(
            "kmp-strong-kept",
            prefix = search.quote_prefix(length),
            failed = search.pattern_at(length),
            other = search.pattern_at(self.border(length)),
            entry = self.used_table().entry(length)
        )
    }

    pub(super) fn skipped_sentence(&self, length: usize) -> Sentence {
        let search = self.search();
        sentence!(
            "kmp-strong-skipped",
            prefix = search.quote_prefix(length),
            failed = search.pattern_at(length),
            empty = self.border(length) == 0,
            entry = self.used_table().entry(length)
        )
    }

    pub(super) fn strengthening_question(&self, length: usize) -> Question<'_> {
        let prompt = sentence!("ask-strong", prefix = self.search().quote_prefix(length));
        let answer = signed(self.used_table().value(length));
        Question::number(prompt, answer, sentence!("hint-strong"))
    }
}

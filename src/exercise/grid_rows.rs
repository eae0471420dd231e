//! A table that is to be filled in. Each of its rows is a task, with a part of its own.

use std::ops::Range;

use anyhow::Result;

use super::answers::{GridPlace, NumberGrid};
use super::{Exercise, Head, Part, Parts, Task};
use crate::text::{Sentence, bail};

const ROW_KEYS: [&str; 21] = [
    "row_0", "row_1", "row_2", "row_3", "row_4", "row_5", "row_6", "row_7", "row_8", "row_9",
    "row_10", "row_11", "row_12", "row_13", "row_14", "row_15", "row_16", "row_17", "row_18",
    "row_19", "row_20",
];

impl<'a> Parts<'a> {
    /// Adds a part for each row that can be asked for. JSON has them only within the whole table.
    pub fn add_rows(
        &mut self,
        grid: &NumberGrid<'a>,
        find_step: impl Fn(GridPlace) -> Option<usize> + Copy + 'a,
    ) {
        let first_column = grid.first_column();
        for row in grid.rows.clone().take_while(|&row| row < ROW_KEYS.len()) {
            let settled = move |index: usize| {
                find_step(GridPlace {
                    row,
                    column: first_column + index,
                })
            };
            self.add_unlisted(Part::new(ROW_KEYS[row], grid.row(row)).settled_by(settled));
        }
    }
}

impl Exercise {
    /// Asks for the rows that [`Parts::add_rows`] has added. The quiz is taken to cover them.
    pub fn ask_rows(
        &mut self,
        rows: Range<usize>,
        heads: &[Head],
        question: impl Fn(usize) -> Sentence,
        label: impl Fn(usize) -> String,
    ) -> Result<()> {
        if rows.end > ROW_KEYS.len() {
            bail!("error-exercise-rows", limit = ROW_KEYS.len() - 1);
        }
        if heads[0].cells.is_empty() {
            return Ok(());
        }
        for row in rows {
            self.ask(
                Task::line(ROW_KEYS[row], question(row), label(row))
                    .under(heads.to_vec())
                    .quizzed(),
            );
        }
        Ok(())
    }
}

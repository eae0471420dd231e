//! The region trees' exercise.

use anyhow::Result;
use itertools::Itertools;

use super::{Regions, point_name};
use crate::algorithms::trees::region::RegionTree;
use crate::exercise::{Exercise, Head, Task, TreeForm};
use crate::limits;
use crate::text::{bail, glyphs, sentence, text};

impl<const SOLID: bool> Regions<SOLID> {
    pub(super) fn state(&self, tree: &RegionTree) -> Result<Exercise> {
        let side = tree.side();
        if side > limits::EXERCISE_PICTURE_SIDE {
            bail!("error-exercise-too-large");
        }
        let mut exercise = Exercise::new(sentence!("state-region", solid = SOLID));
        exercise.give(self.picture(side));
        let letters = Task::line(
            "tree",
            sentence!("task-region-tree", solid = SOLID),
            text!("outcome-preorder"),
        );
        exercise.ask(
            letters
                .drawn_as(TreeForm::Letters(tree.whole.parts()))
                .quizzed(),
        );
        exercise.ask(Task::line(
            "nodes",
            sentence!("task-region-nodes"),
            text!("outcome-nodes"),
        ));
        if !self.points.is_empty() {
            let points = self
                .points
                .iter()
                .map(|&point| point_name(point, SOLID))
                .join(" ");
            exercise.ask(
                Task::line(
                    "answers",
                    sentence!("task-region-queries", solid = SOLID),
                    points,
                )
                .quizzed(),
            );
        }
        Ok(exercise)
    }

    /// The padded picture as a table. A volume's layers stand side by side.
    fn picture(&self, side: usize) -> Vec<Head> {
        let layers = if SOLID { side } else { 1 };
        let line = |label: String, cell: &dyn Fn(usize, usize) -> String| {
            let parts =
                (0..layers).map(|layer| (0..side).map(|column| cell(layer, column)).collect());
            Head::new(
                label,
                Itertools::intersperse(parts, vec![String::new()]).concat(),
            )
        };
        let mut rows = Vec::new();
        if SOLID {
            rows.push(line(text!("heading-layer"), &|layer, _| layer.to_string()));
        } else {
            rows.push(line(text!("heading-column"), &|_, column| {
                column.to_string()
            }));
        }
        for row in 0..side {
            let pixel = |layer: usize, column: usize| {
                glyphs(if self.pixels.is_black([layer, row, column]) {
                    "●"
                } else {
                    "·"
                })
                .into_owned()
            };
            rows.push(line(text!("heading-numbered-row", row), &pixel));
        }
        rows
    }
}

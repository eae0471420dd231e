//! Marks an exercise that has been filled in, cell by cell. The statement has spelt the convention
//! out, so only that earns a mark.

use anyhow::Result;

use super::convention::Response;
use super::marker::{Fault, Mark, Marker};
use crate::exercise::{AnyPart, Case, Exercise, Task};
use crate::lessons::Run;
use crate::request::Request;
use crate::text::text;

/// A cell of an exercise. A line is a task's only cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Spot {
    pub task: usize,
    pub column: usize,
}

/// A cell that cannot be read, which keeps the exercise from being handed in.
pub struct Illegible {
    pub spot: Spot,
    pub reason: String,
}

pub struct TaskMark {
    /// For each cell that was filled in or should have been.
    pub cells: Vec<CellMark>,
    /// What is wrong with the task as a whole.
    pub remarks: Vec<String>,
}

pub struct CellMark {
    /// `None` if the cell is right.
    pub correction: Option<String>,
    /// The step that explains it.
    pub step: usize,
}

impl TaskMark {
    pub fn is_right(&self) -> bool {
        self.cells.iter().all(|cell| cell.correction.is_none())
    }
}

/// `written` holds each task's cells.
pub fn mark_attempt(
    request: &Request,
    run: &Run,
    exercise: &Exercise,
    written: &[Vec<String>],
) -> Result<Vec<TaskMark>, Illegible> {
    let marker = Marker {
        request,
        run,
        case: Case::Forgiven,
        is_strict: true,
    };
    let mut marks = Vec::new();
    for (index, (task, cells)) in exercise.tasks.iter().zip(written).enumerate() {
        let filled = cells
            .iter()
            .rposition(|cell| !cell.trim().is_empty())
            .map_or(0, |last| last + 1);
        let sheet = FilledTask {
            marker: &marker,
            task,
            index,
            cells: &cells[..filled],
        };
        marks.push(if task.columns().is_some() {
            sheet.mark_row()?
        } else {
            sheet.mark_line()?
        });
    }
    Ok(marks)
}

struct FilledTask<'a> {
    marker: &'a Marker<'a>,
    task: &'a Task,
    index: usize,
    /// Up to the last that holds something.
    cells: &'a [String],
}

impl FilledTask<'_> {
    fn illegible(&self, column: usize, error: &anyhow::Error) -> Illegible {
        Illegible {
            spot: Spot {
                task: self.index,
                column,
            },
            reason: error.to_string(),
        }
    }

    /// What is wrong with a whole answer, if anything is.
    fn fault_in(&self, written: String) -> Result<Option<Fault>> {
        match self
            .marker
            .mark(&[Response {
                key: self.task.key,
                written,
            }])?
            .remove(0)
        {
            Mark::Right | Mark::RightOtherwise(_) => Ok(None),
            Mark::Wrong(fault) => Ok(Some(fault)),
            Mark::Unreadable(error) => Err(error),
        }
    }

    fn mark_line(&self) -> Result<TaskMark, Illegible> {
        let run = self.marker.run;
        let only_cell =
            |correction: Option<String>, step: usize| vec![CellMark { correction, step }];
        let Some(written) = self.cells.first() else {
            let correction = text!(
                "exercise-left-empty",
                expected = run.parts().of(self.task.key).write()
            );
            return Ok(TaskMark {
                cells: only_cell(Some(correction), run.steps()),
                remarks: Vec::new(),
            });
        };
        let Some(fault) = self
            .fault_in(written.clone())
            .map_err(|error| self.illegible(0, &error))?
        else {
            return Ok(TaskMark {
                cells: only_cell(None, run.steps()),
                remarks: Vec::new(),
            });
        };
        let step = fault
            .explanation
            .as_ref()
            .map_or(run.steps(), |explanation| explanation.step);
        Ok(TaskMark {
            cells: only_cell(Some(fault.remarks.join(" ")), step),
            remarks: Vec::from_iter(rival_remark(&fault)),
        })
    }

    fn mark_row(&self) -> Result<TaskMark, Illegible> {
        let run = self.marker.run;
        let parts = run.parts();
        let part = parts.of(self.task.key);
        let answers = part.cells();
        let mut cells = Vec::new();
        for column in 0..answers.len().max(self.cells.len()) {
            let answer = answers.get(column);
            let expected = answer.map(|answer| answer.shown.as_str());
            let step = answer.and_then(|answer| answer.step).unwrap_or(run.steps());
            cells.push(CellMark {
                correction: self.correct_cell(part, column, expected)?,
                step,
            });
        }

        let mut remarks = Vec::new();
        let is_unbroken =
            !self.cells.is_empty() && self.cells.iter().all(|cell| !cell.trim().is_empty());
        if is_unbroken && let Ok(Some(mut fault)) = self.fault_in(part.join_cells(self.cells)) {
            // The last remark is on the first wrong entry, which has its own correction.
            fault.remarks.pop();
            remarks.extend(rival_remark(&fault));
            remarks.extend(fault.remarks);
        }
        Ok(TaskMark { cells, remarks })
    }

    fn correct_cell(
        &self,
        part: &dyn AnyPart,
        column: usize,
        expected: Option<&str>,
    ) -> Result<Option<String>, Illegible> {
        let given = self
            .cells
            .get(column)
            .filter(|cell| !cell.trim().is_empty());
        let Some(given) = given else {
            return Ok(expected.map(|expected| text!("exercise-left-empty", expected)));
        };
        if part
            .cell_agrees(column, given, self.marker.case)
            .map_err(|error| self.illegible(column, &error))?
        {
            return Ok(None);
        }
        Ok(Some(match expected {
            Some(expected) => text!("check-value-differs", given, expected),
            None => text!("exercise-cell-extra"),
        }))
    }
}

fn rival_remark(fault: &Fault) -> Option<String> {
    fault
        .rival
        .as_ref()
        .map(|rival| text!("exercise-other-convention", convention = rival.name))
}

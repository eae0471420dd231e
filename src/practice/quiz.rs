//! Where a quiz stops next, what it asks there, and its score.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::convention::Response;
use super::marker::{Mark, Marker};
use crate::exercise::{Case, Exercise, Paragraph, Question, Task, Verdict};
use crate::lessons::Run;
use crate::request::Request;
use crate::text::{sentence, text};

/// Where a question is asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stop {
    /// Before this step.
    Step(usize),
    /// A task of the exercise. These come before the last step, whose sentence gives the result.
    Task(usize),
}

impl Stop {
    /// The step that the question holds back.
    pub fn step(self, run: &Run) -> usize {
        match self {
            Self::Step(step) => step,
            Self::Task(_) => run.steps(),
        }
    }
}

pub struct Quiz {
    /// It has no tasks if the run has no exercise.
    exercise: Exercise,
    /// For each question, whether the first try was right.
    tried: BTreeMap<Stop, bool>,
    /// A question that has been missed, and is to be asked once more.
    again: Option<Stop>,
}

impl Quiz {
    pub fn new(run: &Run) -> Self {
        Self {
            exercise: run.exercise().unwrap_or_default(),
            tried: BTreeMap::new(),
            again: None,
        }
    }

    /// The first question that is still to be asked on the way through these steps.
    pub fn next_stop(&self, run: &Run, steps: RangeInclusive<usize>) -> Option<Stop> {
        let reaches_end = steps.contains(&run.steps());
        let tasks = &self.exercise.tasks;
        let closing = (0..tasks.len()).filter(|&task| reaches_end && !tasks[task].is_quizzed);
        let decisions =
            steps.filter(|&step| self.is_open(Stop::Step(step)) && run.question(step).is_some());
        decisions
            .map(Stop::Step)
            .chain(closing.map(Stop::Task))
            .find(|&stop| self.is_open(stop))
    }

    fn is_open(&self, stop: Stop) -> bool {
        self.again == Some(stop) || !self.tried.contains_key(&stop)
    }

    pub fn question<'a>(
        &'a self,
        request: &'a Request,
        run: &'a Run,
        stop: Stop,
    ) -> Option<Question<'a>> {
        match stop {
            Stop::Step(step) => run.question(step),
            Stop::Task(task) => Some(closing_question(request, run, &self.exercise.tasks[task])),
        }
    }

    /// What a task is asked over, since the board would answer it: the statement, and the heads of
    /// the task's table.
    pub fn statement_for(&self, task: usize) -> Vec<Paragraph> {
        let mut statement = self.exercise.statement.clone();
        if let Some(columns) = self.exercise.tasks[task].columns()
            && let Some(count) = columns.count()
        {
            statement.push(Paragraph::Table(columns.heads(count)));
        }
        statement
    }

    /// Notes a wrong try after which the question stays open.
    pub fn record_miss(&mut self, stop: Stop) {
        self.tried.entry(stop).or_insert(false);
        self.again = Some(stop);
    }

    /// Closes a question. Only the first try at it counts.
    pub fn settle(&mut self, stop: Stop, is_right: bool) {
        self.tried.entry(stop).or_insert(is_right);
        self.again = None;
    }

    pub fn asked(&self) -> usize {
        self.tried.len()
    }

    pub fn missed(&self) -> impl Iterator<Item = Stop> {
        self.tried.keys().copied().filter(|stop| !self.tried[stop])
    }
}

fn closing_question<'a>(request: &'a Request, run: &'a Run, task: &'a Task) -> Question<'a> {
    let cell_count = task.columns().and_then(|columns| columns.count());
    let judge = move |reply: &str| {
        let cells: Vec<String> = reply
            .split([' ', ','])
            .filter(|cell| !cell.is_empty())
            .map(str::to_owned)
            .collect();
        let is_row = cell_count == Some(cells.len()) && !reply.contains('=');
        let written = if is_row {
            run.parts().of(task.key).join_cells(&cells)
        } else {
            reply.to_owned()
        };
        let marker = Marker {
            request,
            run,
            case: Case::Forgiven,
            is_strict: false,
        };
        match marker
            .mark(&[Response {
                key: task.key,
                written,
            }])
            .map(|mut marks| marks.remove(0))
        {
            Ok(Mark::Right) => Verdict::Right,
            Ok(Mark::RightOtherwise(convention)) => {
                Verdict::AlsoValid(sentence!("also-other-convention", convention))
            }
            Ok(Mark::Wrong(fault)) => Verdict::Wrong(match fault.rival {
                Some(rival) => sentence!("exercise-other-convention", convention = rival.name),
                None => sentence!("hint-closing"),
            }),
            Ok(Mark::Unreadable(error)) | Err(error) => {
                Verdict::Unreadable(sentence!("error-prefix", message = error.to_string()))
            }
        }
    };
    let form = if cell_count.is_some() {
        text!("form-row")
    } else {
        task.label.clone()
    };
    Question::judged_by(
        task.question.clone(),
        run.parts().of(task.key).write(),
        form,
        judge,
    )
}

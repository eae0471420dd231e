//! Marks one student's responses.

use anyhow::Result;

use super::damage;
use super::record::{Column, RecordedExercise};
use crate::exercise::{AnyPart, Case};
use crate::lessons::Run;
use crate::limits;
use crate::practice::convention::Response;
use crate::practice::marker::{Fault, Mark, Marker};
use crate::request::Request;
use crate::text::text;
use crate::trace::Progress;

#[derive(Clone, Copy)]
pub struct Rules {
    pub is_partial: bool,
    pub takes_any_convention: bool,
}

pub enum Verdict {
    /// With the name of the other convention, if it follows one.
    Right(Option<String>),
    Wrong(Fault),
    Empty,
    /// It is left to the teacher, for this reason.
    Unmarked(String),
}

pub struct MarkedPart {
    pub column: Column,
    pub written: String,
    pub verdict: Verdict,
    pub worth: f64,
    /// `None` if it is left to the teacher.
    pub earned: Option<f64>,
}

pub struct MarkedExercise {
    pub request: Request,
    pub run: Run,
    pub parts: Vec<MarkedPart>,
}

pub struct Student {
    pub sheet: usize,
    pub name: String,
    pub exercises: Vec<MarkedExercise>,
}

impl Student {
    pub fn parts(&self) -> impl Iterator<Item = &MarkedPart> {
        self.exercises.iter().flat_map(|exercise| &exercise.parts)
    }

    pub fn part(&self, column: &Column) -> Option<&MarkedPart> {
        self.parts().find(|part| part.column == *column)
    }

    pub fn total(&self) -> f64 {
        self.parts().filter_map(|part| part.earned).sum()
    }

    /// Whether the row is as it was written, for a sheet that nobody got.
    pub fn is_absent(&self) -> bool {
        self.name.is_empty() && self.parts().all(|part| part.written.trim().is_empty())
    }
}

/// `cells` has each part of the exercise, with `None` where the responses have no such column.
pub fn mark_exercise(
    recorded: &RecordedExercise,
    cells: Vec<(Column, Option<&str>)>,
    rules: Rules,
) -> Result<MarkedExercise> {
    let request = recorded.request()?;
    let run = request.open(limits::EXERCISE_STEPS, &Progress::default())?;
    let marker = Marker {
        request: &request,
        run: &run,
        case: Case::Forgiven,
        is_strict: !rules.takes_any_convention,
    };
    let answers = run.parts();

    let mut parts = Vec::new();
    let mut responses = Vec::new();
    let mut places = Vec::new();
    for (column, cell) in cells {
        let (Some(worth), Some(answer)) =
            (recorded.points_for(&column.key), answers.find(&column.key))
        else {
            continue;
        };
        let written = damage::unprotected(cell.unwrap_or_default()).replace('\n', " ");
        let verdict = match cell {
            None => Verdict::Unmarked(text!("marks-no-column")),
            Some(_) => Verdict::Empty,
        };
        if !written.trim().is_empty() {
            places.push(parts.len());
            responses.push(Response {
                key: answer.key(),
                written: written.clone(),
            });
        }
        parts.push(MarkedPart {
            column,
            written,
            verdict,
            worth,
            earned: None,
        });
    }

    for (index, mark) in marker.mark(&responses)?.into_iter().enumerate() {
        let answer = answers.of(responses[index].key);
        parts[places[index]].verdict = match mark {
            Mark::Right => Verdict::Right(None),
            Mark::RightOtherwise(convention) => Verdict::Right(Some(convention)),
            _ if let Some(damage) = damage_in(&marker, &responses, index, answer)? => {
                Verdict::Unmarked(damage)
            }
            Mark::Wrong(fault) => Verdict::Wrong(fault),
            Mark::Unreadable(error) => Verdict::Unmarked(error.to_string()),
        };
    }
    for part in &mut parts {
        part.earned = match &part.verdict {
            Verdict::Right(_) => Some(part.worth),
            Verdict::Wrong(fault) if rules.is_partial => {
                Some((part.worth * fault.share * 100.0).round() / 100.0)
            }
            Verdict::Wrong(_) | Verdict::Empty => Some(0.0),
            Verdict::Unmarked(_) => None,
        };
    }
    drop(answers);
    Ok(MarkedExercise {
        request,
        run,
        parts,
    })
}

fn damage_in(
    marker: &Marker<'_>,
    responses: &[Response],
    index: usize,
    answer: &dyn AnyPart,
) -> Result<Option<String>> {
    let cell = &responses[index].written;
    let right = answer.write();
    if let Some(damage) = damage::find(cell, &right, answer.is_lone()) {
        return Ok(Some(damage));
    }
    // A student's own code may give other bits than ours, which then start with other zeros.
    let Some(restored) = damage::with_leading_zeros(cell, &right).filter(|_| !answer.is_lone())
    else {
        return Ok(None);
    };
    let mut mended = responses.to_vec();
    mended[index].written = restored;
    let is_right = matches!(
        marker.mark(&mended)?[index],
        Mark::Right | Mark::RightOtherwise(_)
    );
    Ok(is_right.then(|| text!("damage-zeros")))
}

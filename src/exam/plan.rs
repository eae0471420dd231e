//! What is to be set: from an exam's file, or from commands.

use std::collections::BTreeMap;

use anyhow::Result;
use clap::ValueEnum;
use itertools::Itertools;
use serde::Deserialize;
use toml::Spanned;

use crate::deck::{TomlFile, command_of};
use crate::exercise::Exercise;
use crate::export::block::Paper;
use crate::input::lists::excerpt;
use crate::lessons::Run;
use crate::limits;
use crate::request::{InputPolicy, Request};
use crate::text::{Language, bail, error, paragraphs};
use crate::trace::Progress;

/// The only version of the file format so far. Every later release must still read it.
const FORMAT: i64 = 1;
const MOST_POINTS: f64 = 1000.0;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenExam {
    #[serde(rename = "format")]
    _format: i64,
    #[serde(default)]
    title: String,
    #[serde(default)]
    instructions: String,
    /// TOML has dates of its own, without quotes.
    date: Option<Spanned<toml::Value>>,
    lang: Option<Spanned<String>>,
    #[serde(default)]
    paper: Paper,
    #[serde(default)]
    exercise: Vec<WrittenExercise>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct WrittenExercise {
    run: Spanned<String>,
    points: Option<Spanned<BTreeMap<String, Spanned<f64>>>>,
    #[serde(default)]
    text: String,
}

#[derive(Default)]
pub struct Plan {
    /// These two are on one line, and harmless.
    pub title: String,
    pub date: String,
    pub instructions: String,
    pub language: Option<Language>,
    pub paper: Paper,
    pub items: Vec<Item>,
    /// An exam has a file, points and equal variants. Plain worksheets have none of them.
    pub file: Option<TomlFile>,
}

pub struct Item {
    /// With its input if it is the same for everyone.
    pub command: Request,
    pub is_same_for_all: bool,
    pub text: String,
    /// Empty if the usual parts are asked.
    points: Vec<(String, Spanned<f64>)>,
    /// Where its line is in the file.
    offset: usize,
}

/// An exercise as it stands on one sheet.
pub struct SetExercise {
    pub request: Request,
    pub run: Run,
    pub exercise: Exercise,
}

impl SetExercise {
    /// The parts that are marked.
    pub fn points(&self) -> impl Iterator<Item = (&'static str, f64)> {
        let points = self
            .exercise
            .tasks
            .iter()
            .map(|task| (task.key, task.points.unwrap_or(1.0)));
        points.filter(|&(_, points)| points > 0.0)
    }

    pub fn total(&self) -> f64 {
        self.points().map(|(_, points)| points).sum()
    }
}

impl Plan {
    pub fn of_commands(lines: &[String]) -> Result<Self> {
        let mut items = Vec::new();
        for line in lines {
            let mut command = Request::parse_shown(line)?;
            let is_same_for_all = command.has_own_input();
            if is_same_for_all {
                command = command.with_input(&InputPolicy::CommandLine)?;
            }
            items.push(Item {
                command,
                is_same_for_all,
                text: String::new(),
                points: Vec::new(),
                offset: 0,
            });
        }
        Ok(Self {
            items,
            ..Self::default()
        })
    }

    pub fn of_exam(file: TomlFile) -> Result<Self> {
        let written: WrittenExam =
            file.parse(FORMAT, |offset, cause| locate(&file, offset, cause))?;
        if written.exercise.is_empty() {
            bail!("error-exam-empty", name = file.name);
        }
        let mut items = Vec::new();
        for (exercise, number) in written.exercise.into_iter().zip(1..) {
            let item = Item::read(exercise, &file);
            items.push(item.map_err(|(offset, cause)| {
                in_exercise(&file, offset, number, &cause.to_string())
            })?);
        }
        let date = match written
            .date
            .map(|date| (date.span().start, date.into_inner()))
        {
            None => String::new(),
            Some((_, toml::Value::String(date))) => date,
            Some((_, toml::Value::Datetime(date))) => date.to_string(),
            Some((offset, _)) => {
                return Err(file.error_at(offset, &error!("error-exam-date").to_string()));
            }
        };
        let language = written.lang.map(|tag| {
            Language::from_str(tag.get_ref(), true).map_err(|_| {
                let known = Language::value_variants()
                    .iter()
                    .map(|language| language.tag())
                    .join(", ");
                file.error_at(
                    tag.span().start,
                    &error!("error-exam-language", known).to_string(),
                )
            })
        });
        Ok(Self {
            title: paragraphs(&written.title).join(" "),
            date: paragraphs(&date).join(" "),
            instructions: written.instructions,
            language: language.transpose()?,
            paper: written.paper,
            items,
            file: Some(file),
        })
    }

    pub fn is_exam(&self) -> bool {
        self.file.is_some()
    }

    /// Says which exercise an error is in.
    pub fn blame(&self, index: usize, cause: anyhow::Error) -> anyhow::Error {
        self.blame_at(index, self.items[index].offset, cause)
    }

    fn blame_at(&self, index: usize, offset: usize, cause: anyhow::Error) -> anyhow::Error {
        match &self.file {
            Some(file) => in_exercise(file, offset, index + 1, &cause.to_string()),
            None => cause,
        }
    }

    /// Sets an exercise on one input.
    pub fn set(&self, index: usize, request: Request) -> Result<SetExercise> {
        let blame = |cause| self.blame(index, cause);
        let run = request
            .open(limits::EXERCISE_STEPS, &Progress::default())
            .map_err(blame)?;
        let mut exercise = run.exercise_on_paper().map_err(blame)?;
        if self.is_exam() {
            let points = self.points(index, &run, &exercise)?;
            exercise = exercise.with_points(|key| points.get(key).copied());
        }
        Ok(SetExercise {
            request,
            run,
            exercise,
        })
    }

    fn points(
        &self,
        index: usize,
        run: &Run,
        exercise: &Exercise,
    ) -> Result<BTreeMap<&'static str, f64>> {
        let written = &self.items[index].points;
        if written.is_empty() {
            return Ok(exercise.tasks.iter().map(|task| (task.key, 1.0)).collect());
        }
        let parts = run.parts();
        let keys: Vec<&str> = exercise.all_tasks().map(|task| task.key).collect();
        let mut points = BTreeMap::new();
        for (name, value) in written {
            let key = parts
                .find(name)
                .map(|part| part.key())
                .filter(|key| keys.contains(key));
            let error = match key {
                Some(key) if points.insert(key, *value.get_ref()).is_none() => continue,
                Some(key) => error!("error-exam-part-twice", key),
                None => error!(
                    "error-exam-part",
                    key = excerpt(name),
                    keys = keys.join(", ")
                ),
            };
            return Err(self.blame_at(index, value.span().start, error));
        }
        Ok(points)
    }
}

impl Item {
    /// An error comes with its place in the file.
    fn read(written: WrittenExercise, file: &TomlFile) -> Result<Self, (usize, anyhow::Error)> {
        let offset = written.run.span().start;
        let mut command = Request::parse_shown(command_of(written.run.get_ref()))
            .map_err(|cause| (offset, cause))?;
        let is_same_for_all = command.has_own_input() || command.practice.seed.is_some();
        if is_same_for_all {
            command = command
                .with_input(&file.policy())
                .map_err(|cause| (offset, cause))?;
        }
        let mut points = Vec::new();
        if let Some(table) = written.points {
            if table
                .get_ref()
                .values()
                .all(|points| *points.get_ref() == 0.0)
            {
                return Err((table.span().start, error!("error-exam-no-points")));
            }
            points = table.into_inner().into_iter().collect();
        }
        if let Some((key, value)) = points
            .iter()
            .find(|(_, value)| !(0.0..=MOST_POINTS).contains(value.get_ref()))
        {
            return Err((
                value.span().start,
                error!(
                    "error-exam-points",
                    key = excerpt(key),
                    most = MOST_POINTS.to_string()
                ),
            ));
        }
        Ok(Self {
            command,
            is_same_for_all,
            text: written.text,
            points,
            offset,
        })
    }
}

/// The file could not be parsed, so its exercises are counted by their headers.
fn locate(file: &TomlFile, offset: usize, cause: &str) -> anyhow::Error {
    let is_header = |line: &&str| line.replace([' ', '\t'], "").starts_with("[[exercise]]");
    match file
        .text
        .lines()
        .take(file.line_at(offset))
        .filter(is_header)
        .count()
    {
        0 => file.error_at(offset, cause),
        number => in_exercise(file, offset, number, cause),
    }
}

fn in_exercise(file: &TomlFile, offset: usize, number: usize, cause: &str) -> anyhow::Error {
    error!(
        "error-exam-exercise",
        name = file.name,
        line = file.line_at(offset),
        number,
        cause
    )
}

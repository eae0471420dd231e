//! `answers.json`: each sheet's inputs, results and points. Its keys are promised, and `mark` reads
//! that of every release.

use std::path::Path;
use std::sync::Arc;

use anyhow::Result;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::plan::SetExercise;
use crate::arguments::{ArgumentRole, Arguments, Declaration};
use crate::export::json::input_of;
use crate::input::{Source, encoding};
use crate::request::Request;
use crate::text::{Locale, bail, error};

/// The first release wrote no number.
const FORMAT: u64 = 1;

#[derive(Serialize, Deserialize)]
pub struct Record {
    #[serde(default)]
    format: u64,
    #[serde(default)]
    pub title: String,
    pub lang: Option<String>,
    seed: u64,
    pub sheets: Vec<RecordedSheet>,
}

#[derive(Serialize, Deserialize)]
pub struct RecordedSheet {
    pub sheet: usize,
    pub exercises: Vec<RecordedExercise>,
}

#[derive(Serialize, Deserialize)]
pub struct RecordedExercise {
    command: String,
    input: Map<String, Value>,
    steps: usize,
    pub result: Map<String, Value>,
    /// The first release wrote neither of these. `input` alone loses the order of operations.
    run: Option<String>,
    pub points: Option<Map<String, Value>>,
    /// The bytes of the file that `run` names, each as the character of that number.
    #[serde(skip_serializing_if = "Option::is_none")]
    file: Option<String>,
}

/// A part of an exercise, which is a column of the responses and of the marks.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Column {
    /// From 1.
    pub exercise: usize,
    pub key: String,
}

impl Column {
    pub fn name(&self) -> String {
        format!("{}.{}", self.exercise, self.key)
    }
}

impl Record {
    pub fn new(seed: u64, title: &str) -> Self {
        let lang = Some(Locale::current().language.tag().to_owned());
        Self {
            format: FORMAT,
            title: title.to_owned(),
            lang,
            seed,
            sheets: Vec::new(),
        }
    }

    pub fn read(path: &Path) -> Result<Self> {
        let source = Source::large_file(path)?;
        Self::parse(
            &encoding::decode(&source.bytes, None, &source.name)?.text,
            &source.name,
        )
    }

    pub fn parse(text: &str, name: &str) -> Result<Self> {
        #[derive(Deserialize)]
        struct Version {
            #[serde(default)]
            format: u64,
        }
        let malformed =
            |cause: serde_json::Error| error!("error-answers", name, cause = cause.to_string());
        let Version { format } = serde_json::from_str(text).map_err(malformed)?;
        if format > FORMAT {
            bail!(
                "error-deck-format",
                name,
                format = format.to_string(),
                known = FORMAT.to_string()
            );
        }
        serde_json::from_str(text).map_err(malformed)
    }

    /// The parts that have points. The first release recorded none.
    pub fn columns(&self) -> Vec<Column> {
        let mut columns = Vec::new();
        for sheet in &self.sheets {
            for (exercise, number) in sheet.exercises.iter().zip(1..) {
                let keys = exercise.points.iter().flat_map(Map::keys);
                columns.extend(keys.map(|key| Column {
                    exercise: number,
                    key: key.clone(),
                }));
            }
        }
        columns
            .into_iter()
            .unique()
            .sorted_by_key(|column| column.exercise)
            .collect()
    }

    /// Whether each of its sheets has the same inputs in `other`.
    pub fn has_same_inputs(&self, other: &Self) -> bool {
        let is_same = |a: &RecordedExercise, b: &RecordedExercise| {
            let has_same_line = a.run.is_none() || a.run == b.run;
            a.command == b.command
                && has_same_line
                && a.file == b.file
                && is_within(&a.input, &b.input)
        };
        self.sheets.len() <= other.sheets.len()
            && self.sheets.iter().zip(&other.sheets).all(|(a, b)| {
                a.exercises.len() == b.exercises.len()
                    && a.exercises
                        .iter()
                        .zip(&b.exercises)
                        .all(|(a, b)| is_same(a, b))
            })
    }
}

impl RecordedSheet {
    pub fn of(sheet: usize, exercises: &[SetExercise]) -> Result<Self> {
        Ok(Self {
            sheet,
            exercises: exercises.iter().map(RecordedExercise::of).try_collect()?,
        })
    }
}

impl RecordedExercise {
    fn of(set: &SetExercise) -> Result<Self> {
        let request = &set.request;
        let number = |points: f64| {
            if points.fract() == 0.0 {
                Value::from(points as u64)
            } else {
                Value::from(points)
            }
        };
        Ok(Self {
            command: request.entry.about.name.to_owned(),
            input: input_of(request),
            steps: set.run.steps(),
            result: serde_json::from_value(serde_json::to_value(set.run.parts())?)?,
            run: Some(request.line()),
            points: Some(
                set.points()
                    .map(|(key, points)| (key.to_owned(), number(points)))
                    .collect(),
            ),
            file: request
                .source
                .as_ref()
                .map(|source| encoding::bytes_as_symbols(&source.bytes)),
        })
    }

    /// `None` if the part is not asked. Without recorded points, any part is worth one.
    pub fn points_for(&self, key: &str) -> Option<f64> {
        match &self.points {
            Some(points) => points.get(key)?.as_f64(),
            None => Some(1.0),
        }
    }

    /// The request that was set. It reads no file.
    pub fn request(&self) -> Result<Request> {
        let Some(line) = &self.run else {
            return self.request_of_first_release();
        };
        let request = Request::parse_shown(line)?;
        let Some(file) = &self.file else {
            return Ok(request);
        };
        let bytes = file.chars().map(u8::try_from).try_collect()?;
        let name = request.named_file().unwrap_or_default();
        request.reading(Source {
            name,
            path: None,
            bytes: Arc::new(bytes),
        })
    }

    /// The seed gives the input again, with its operations in their order.
    fn request_of_first_release(&self) -> Result<Request> {
        let mut request = Request::parse(std::slice::from_ref(&self.command))?;
        let mut all = Arguments::default();
        for argument in request.entry.about.all_arguments() {
            for written in self.values_of(argument) {
                let given = argument.parse(&written)?;
                if request.arguments.value_or_default(argument).as_ref() != Some(&given.value) {
                    all.0.push(given);
                }
            }
        }
        if let Some(seed) = self.input.get("seed").and_then(Value::as_u64) {
            let is_chosen = |argument: &Declaration| {
                argument.role == ArgumentRole::Convention || argument.goes_with_random
            };
            request.arguments.0 = all
                .0
                .iter()
                .filter(|given| is_chosen(given.argument))
                .cloned()
                .collect();
            if let Ok(mut generated) = request.generated(seed) {
                // Operations that the teacher added came after those that were generated.
                for argument in all
                    .operations()
                    .map(|given| given.argument)
                    .unique_by(|argument| argument.id)
                {
                    let made = generated.arguments.values(argument).count();
                    generated.arguments.0.extend(
                        all.0
                            .iter()
                            .filter(|given| given.argument == argument)
                            .skip(made)
                            .cloned(),
                    );
                }
                if is_within(&self.input, &input_of(&generated)) {
                    return Ok(generated);
                }
            }
        }
        request.arguments = all;
        Ok(request)
    }

    fn values_of(&self, argument: &Declaration) -> Vec<String> {
        let written = |value: &Value| {
            value
                .as_str()
                .map_or_else(|| value.to_string(), str::to_owned)
        };
        match self.input.get(&argument.name().replace('-', "_")) {
            None | Some(Value::Null | Value::Bool(false)) => Vec::new(),
            Some(Value::Array(values)) => values.iter().map(written).collect(),
            Some(value) => vec![written(value)],
        }
    }
}

/// A later release may have added keys.
fn is_within(earlier: &Map<String, Value>, later: &Map<String, Value>) -> bool {
    earlier
        .iter()
        .all(|(key, value)| later.get(key) == Some(value))
}

//! `--check KEY=ANSWER`: judges the user's own answer for a key of the result.

mod answer;

use anyhow::Result;
use serde::Serialize;
use serde_json::Value;

use super::Entry;
use crate::board::clip;
use crate::cli::Request;
use crate::input::lists::excerpt;
use crate::lessons::Run;
use crate::words::{fault, own, say, visible, visible_symbol};

/// The keys are promised.
#[derive(Serialize)]
pub struct Checked {
    pub key: String,
    pub correct: bool,
    /// The other convention that the answer follows.
    #[serde(skip_serializing_if = "Option::is_none")]
    convention: Option<String>,
    /// The step that explains the first wrong entry.
    #[serde(skip_serializing_if = "Option::is_none")]
    step: Option<usize>,
    pub message: String,
}

pub struct Checker<'a> {
    pub request: &'a Request,
    pub run: &'a Run,
    pub result: &'a Value,
    /// Whether only the convention in force is right.
    pub is_strict: bool,
}

impl Checker<'_> {
    pub fn check(&self, typed: &str) -> Result<Checked> {
        let keys = || {
            self.result.as_object().into_iter().flat_map(|result| result.keys().cloned()).collect::<Vec<_>>().join(", ")
        };
        let (key, written) =
            typed.split_once('=').ok_or_else(|| fault!("error-check-form", check = excerpt(typed), keys = keys()))?;
        let key = key.trim();
        let expected =
            self.result.get(key).ok_or_else(|| fault!("error-check-key", key = excerpt(key), keys = keys()))?;
        let given = answer::read(key, written, expected, self.request.ignores_case())?;
        let verdict = |correct, convention, step, message| {
            Ok(Checked { key: key.to_owned(), correct, convention, step, message })
        };
        if answer::agrees(key, &given, expected) {
            return verdict(true, None, None, say!("check-right", key));
        }
        let judged = self.run.lesson.judge(key, &given);
        let convention = self.convention_of(key, &given, expected).or_else(|| judged.clone()?.ok());
        if let (Some(name), false) = (&convention, self.is_strict) {
            return verdict(true, convention.clone(), None, say!("check-right-otherwise", key, convention = name));
        }
        let (entry, difference) = first_difference(key, &given, expected);
        let step = entry.and_then(|entry| self.run.lesson.step_for(key, entry)).unwrap_or(self.run.steps());
        let flaw = convention.as_ref().map(|name| say!("check-strict", convention = name)).or_else(|| judged?.err());
        let reason = say!("check-step", step, sentence = self.run.lesson.caption(step).sentence.plain());
        let lines: Vec<String> = [say!("check-wrong", key)]
            .into_iter()
            .chain(flaw)
            .chain([difference, reason, say!("check-open", step)])
            .collect();
        verdict(false, convention, Some(step), lines.join("\n  "))
    }

    /// Other conventions come from the lesson, or from running it again with other options.
    fn convention_of(&self, key: &str, given: &Value, expected: &Value) -> Option<String> {
        let rerun = |options: &&str| {
            let (solved, _) = self.request.with_options(options).ok()?.solve().ok()?;
            Some(((*options).to_owned(), solved.result.get(key)?.clone()))
        };
        let reruns = self.request.entry.about.conventions.iter().filter_map(rerun);
        self.run
            .lesson
            .rivals(key, expected)
            .into_iter()
            .chain(reruns)
            .find(|(_, value)| answer::agrees(key, given, value))
            .map(|(name, _)| name)
    }
}

fn first_difference<'a>(key: &str, given: &'a Value, expected: &'a Value) -> (Option<Entry<'a>>, String) {
    let describe = |place: String, given: Option<&Value>, expected: Option<&Value>| match (
        given.map(shown),
        expected.map(shown),
    ) {
        (Some(given), Some(expected)) => say!("check-entry-differs", place, given, expected),
        (None, expected) => say!("check-entry-missing", place, expected = expected.unwrap_or_default()),
        (Some(given), None) => say!("check-entry-extra", place, given),
    };
    let differs = |given: Option<&Value>, expected: Option<&Value>| {
        given.zip(expected).is_none_or(|(given, expected)| !answer::agrees("", given, expected))
    };
    if let (Value::Object(given), Value::Object(expected)) = (given, expected)
        && let Some(symbol) =
            expected.keys().chain(given.keys()).find(|symbol| differs(given.get(*symbol), expected.get(*symbol)))
    {
        return (
            Some(Entry::Symbol(symbol)),
            describe(visible_symbol(symbol).into(), given.get(symbol), expected.get(symbol)),
        );
    }
    let (typed, whole) = (given, say!("check-value-differs", given = shown(given), expected = shown(expected)));
    if let (Some(given), Some(expected)) = (answer::entries(key, given), answer::entries(key, expected))
        && let Some(index) =
            (0..given.len().max(expected.len())).find(|&index| differs(given.get(index), expected.get(index)))
    {
        let entry = describe((index + 1).to_string(), given.get(index), expected.get(index));
        // A set is compared in sorted order, where an entry may not stand as it was typed.
        let is_as_typed = typed.as_array().is_none_or(|typed| *typed == given);
        return (Some(Entry::Index(index)), if is_as_typed { entry } else { whole });
    }
    (Some(Entry::Index(0)), whole)
}

fn shown(value: &Value) -> String {
    let text = match value {
        Value::String(text) if text == " " => visible_symbol(text).into(),
        Value::String(text) => text.clone(),
        Value::Null => own("∞").into_owned(),
        Value::Number(number) if let (true, Some(real)) = (number.is_f64(), number.as_f64()) => {
            ((real * 1e6).round() / 1e6).to_string()
        }
        Value::Array(fields) if let [Value::Number(_), .., Value::String(_) | Value::Null] = fields[..] => {
            let field = |field: &Value| if field.is_null() { String::new() } else { shown(field) };
            format!("({})", fields.iter().map(field).collect::<Vec<_>>().join(","))
        }
        other => other.to_string(),
    };
    clip(&visible(&text), 60).into()
}

//! The answers to a run's queries: a record for each.
//!
//! A reply gives each in brief, or else as JSON, whose objects may leave fields out.

use anyhow::Result;
use itertools::Itertools;
use serde::Serialize;
use serde_json::Value;

use super::items::listed;
use super::scalars::read_truth;
use super::{
    Answer, CellRow, Difference, Item, Key, List, Unreadable, Word, YesOrNo, first_difference_in,
    share,
};
use crate::exercise::{Case, SymbolReader};
use crate::input::lists::{self, quoted_items};
use crate::text::text;

pub trait Query: Serialize {
    /// A field whose list may be given in any order.
    const UNORDERED_FIELD: Option<&str> = None;

    fn brief(&self) -> Brief;
}

/// What a person is asked for, of all that a record holds.
pub enum Brief {
    IsFound(bool),
    IsBlack(bool),
    /// The keys that a search meets.
    Path {
        is_found: bool,
        keys: Vec<String>,
    },
    /// In any order. There may be none.
    Words(Vec<String>),
}

impl Brief {
    fn truth(&self) -> Option<bool> {
        match *self {
            Self::IsFound(truth)
            | Self::IsBlack(truth)
            | Self::Path {
                is_found: truth, ..
            } => Some(truth),
            Self::Words(_) => None,
        }
    }

    fn write(&self) -> String {
        match self {
            &Self::IsFound(is_found) => YesOrNo(is_found).write(),
            &Self::IsBlack(black) => text!("region-colour", black),
            Self::Path { keys: words, .. } | Self::Words(words) if words.is_empty() => {
                "-".to_owned()
            }
            Self::Path { keys: words, .. } | Self::Words(words) => {
                words.iter().map(|word| listed(word)).join(",")
            }
        }
    }

    fn agrees(&self, written: &str, case: Case) -> Result<bool, Unreadable> {
        match self {
            &Self::IsFound(truth) => {
                Ok(read_truth(written).ok_or(Unreadable::Unlike("yes"))? == truth)
            }
            &Self::IsBlack(truth) => {
                Ok(read_truth(written).ok_or(Unreadable::Unlike("black"))? == truth)
            }
            Self::Path { keys, .. } => {
                let given = Key::read_list(written, &SymbolReader::new(case, keys))?;
                Ok(given.iter().map(Key::symbols).eq(keys))
            }
            Self::Words(words) => {
                let given = Word::read_list(written, &SymbolReader::new(case, words))?;
                Ok(given
                    .iter()
                    .map(Word::symbols)
                    .sorted()
                    .eq(words.iter().sorted()))
            }
        }
    }
}

/// One entry of a reply.
pub enum Given {
    Json(Value),
    Brief { written: String, is_right: bool },
}

#[derive(Serialize)]
pub struct Queries<'a, Record>(pub List<'a, Record>);

/// The first of the given fields that a record does not have just so.
fn wrong_field<'v, Record: Query>(given: &'v Value, record: &Record) -> Option<&'v str> {
    let expected = serde_json::json!(record);
    let agrees = |field: &str, value: &Value| match (value, expected.get(field)) {
        (Value::Array(given), Some(Value::Array(expected))) => {
            let mut given: Vec<&Value> = given.iter().collect();
            let mut expected: Vec<&Value> = expected.iter().collect();
            if Record::UNORDERED_FIELD == Some(field) {
                given.sort_by_key(|value| value.as_str());
                expected.sort_by_key(|value| value.as_str());
            }
            // 1.0 is as good as 1.
            let is_same =
                |(a, b): (&&Value, &&Value)| a == b || (a.is_number() && a.as_f64() == b.as_f64());
            given.len() == expected.len() && given.iter().zip(&expected).all(is_same)
        }
        (given, expected) => Some(given) == expected,
    };
    let (field, _) = given
        .as_object()?
        .iter()
        .find(|(field, value)| !agrees(field, value))?;
    Some(field)
}

fn agrees(given: &Given, record: &impl Query) -> bool {
    match given {
        Given::Brief { is_right, .. } => *is_right,
        Given::Json(Value::Bool(truth)) => record.brief().truth() == Some(*truth),
        Given::Json(object @ Value::Object(fields)) => {
            !fields.is_empty() && wrong_field(object, record).is_none()
        }
        Given::Json(_) => false,
    }
}

/// A JSON value in plain words.
fn show(value: &Value) -> String {
    match value {
        Value::Null => "-".to_owned(),
        &Value::Bool(truth) => YesOrNo(truth).write(),
        Value::Number(number) => number.to_string(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(show).join(" "),
        Value::Object(fields) => fields
            .iter()
            .map(|(field, value)| format!("{field}: {}", show(value)))
            .join(", "),
    }
}

impl<Record: Query> Answer for Queries<'_, Record> {
    type Reply = Vec<Given>;
    type Place = usize;

    /// Semicolons part the entries. Where each entry is one word, so do commas and spaces.
    fn read(&self, written: &str, case: Case) -> Result<Vec<Given>, Unreadable> {
        let briefs: Vec<Brief> = self.0.items().map(|record| record.brief()).collect();
        if let Ok(records) = serde_json::from_str::<Vec<Value>>(written)
            && records
                .iter()
                .all(|record| record.is_object() || record.is_boolean())
        {
            return Ok(records.into_iter().map(Given::Json).collect());
        }
        let words: Vec<&str> = lists::items(written).collect();
        let are_truths = words.iter().all(|word| read_truth(word).is_some());
        let entries = if written.contains(';') {
            quoted_items(written, |_, sign| sign == ';').collect()
        } else if briefs.len() == 1 && !(are_truths && briefs[0].truth().is_some()) {
            vec![written]
        } else {
            words
        };
        let mut reply = Vec::new();
        for (index, entry) in entries.into_iter().enumerate() {
            let is_right = match briefs.get(index) {
                // Of a search, it is enough to say whether it finds the key.
                Some(&Brief::Path { is_found, .. })
                    if read_truth(entry) == Some(is_found) && entry.len() > 1 =>
                {
                    true
                }
                Some(brief) => brief.agrees(entry, case)?,
                None => false,
            };
            reply.push(Given::Brief {
                written: entry.to_owned(),
                is_right,
            });
        }
        Ok(reply)
    }

    fn first_difference(&self, reply: &Vec<Given>) -> Option<Difference<usize>> {
        let show_given = |given: &Given| match given {
            Given::Json(value) => show(value),
            Given::Brief { written, .. } => written.clone(),
        };
        // The right entry is told in the form in which the wrong one was given.
        let show_expected =
            |(index, record): (usize, Record)| match (reply.get(index), record.brief()) {
                (Some(Given::Json(Value::Object(_))), _) => show(&serde_json::json!(record)),
                (Some(given), Brief::Path { is_found, .. })
                    if read_truth(&show_given(given)).is_some() =>
                {
                    YesOrNo(is_found).write()
                }
                (_, brief) => brief.write(),
            };
        let agree = |given: &&Given, (_, record): &(usize, Record)| agrees(given, record);
        first_difference_in(
            reply,
            self.0.items().enumerate(),
            agree,
            show_given,
            show_expected,
        )
    }

    fn share_right(&self, reply: &Vec<Given>) -> f64 {
        let right = reply
            .iter()
            .zip(self.0.items())
            .filter(|(given, record)| agrees(given, record));
        share(right.count(), reply.len(), self.0.items().count())
    }

    fn write(&self) -> String {
        self.0
            .items()
            .map(|record| record.brief().write())
            .join("; ")
    }

    fn is_lone(&self) -> bool {
        self.0.items().nth(1).is_none()
    }

    fn as_row(&self) -> Option<&dyn CellRow<usize>> {
        Some(self)
    }
}

impl<Record: Query> CellRow<usize> for Queries<'_, Record> {
    fn cells(&self) -> Vec<(usize, String)> {
        self.0
            .items()
            .map(|record| record.brief().write())
            .enumerate()
            .collect()
    }

    fn cell_agrees(&self, index: usize, written: &str, case: Case) -> Result<bool, Unreadable> {
        match self.0.items().nth(index) {
            Some(record) => record.brief().agrees(written, case),
            None => Ok(false),
        }
    }

    fn join(&self, cells: &[String]) -> String {
        cells.join("; ")
    }
}

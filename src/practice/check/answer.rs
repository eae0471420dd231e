//! Reads an answer into the shape that the result has under its key, and compares the two.

use anyhow::Result;
use serde_json::{Value, json};

use crate::input::lists::{self, excerpt, is_separator, plain_sign, quoted_items, unbracket};
use crate::input::{assignments, graphemes, keys, tuples};
use crate::practice::reading::{self, folded, unshown};
use crate::words::{fault, say};

/// Keys whose lists are sets.
const UNORDERED: [&str; 5] = ["shifts", "spurious", "paid", "words", "readings"];
const WORD_LISTS: [&str; 3] = ["entries", "words", "readings"];

pub fn read(key: &str, written: &str, expected: &Value, ignores_case: bool) -> Result<Value> {
    let fold = |text: &str| if ignores_case { unshown(text).to_uppercase() } else { unshown(text) };
    let read = match (key, expected) {
        ("pairs", _) => Some(
            tuples::read::<1>(written, "(0,a)")?
                .iter()
                .map(|pair| json!([pair.numbers[0], pair.symbol.as_deref().map(fold)]))
                .collect(),
        ),
        ("triples", _) => {
            let triple = |triple: &tuples::Tuple<2>| {
                json!([triple.numbers[0], triple.numbers[1], triple.symbol.as_deref().map(fold)])
            };
            Some(tuples::read::<2>(written, "(0,0,a)")?.iter().map(triple).collect())
        }
        ("borders", _) => {
            let sets = unbracket(written)
                .split([';', '}', ']', ')'])
                .map(|set| set.trim_matches(|sign| is_separator(sign) || "{[(".contains(sign)));
            sets.filter(|set| !set.is_empty())
                .map(|set| numbers(set).map(|set| sorted(set).into_iter().rev().collect::<Value>()))
                .collect()
        }
        ("answers", _) => {
            written.parse().ok().filter(Value::is_array).or_else(|| lists::items(written).map(truth).collect())
        }
        ("preorder" | "inorder", _) => Some(keys::split(written).iter().map(|key| fold(key)).collect()),
        (_, Value::Array(_)) if WORD_LISTS.contains(&key) => {
            Some(quoted_items(unbracket(written), |_, sign| is_separator(sign)).map(fold).collect())
        }
        (_, Value::Array(_)) => numbers(&reading::right_side(written).replace(['+', '∅'], " ")).map(Value::from),
        (_, Value::Object(table)) => {
            let is_numeric = table.values().all(Value::is_number);
            let value = |value: &str| if is_numeric { number(value) } else { signs(value) };
            let entries = match table.keys().find(|name| graphemes(name).count() > 1) {
                Some(name) => assignments::read_named(written, &format!("{name}=5"))?,
                None => assignments::read(written, if is_numeric { "A=5" } else { "A=01" }, fold)?,
            };
            entries.iter().map(|entry| Some((entry.symbol.as_str(), value(&entry.value)?))).collect()
        }
        ("bits", _) => signs(written),
        ("tree", _) => Some(written.to_uppercase().replace(is_separator, ""))
            .filter(|tree| tree.chars().all(|node| "GBW".contains(node)))
            .map(Value::from),
        (_, Value::String(_)) => Some(fold(written).into()),
        (_, Value::Bool(_)) => truth(written),
        _ if reading::is_infinity(written.trim()) => Some(Value::Null),
        _ => number(written),
    };
    read.ok_or_else(|| {
        fault!("error-check-unreadable", answer = excerpt(written), key, example = example_like(expected))
    })
}

/// A made-up answer of the right shape, which gives nothing away.
fn example_like(expected: &Value) -> &'static str {
    match expected {
        Value::Array(entries) if entries.iter().any(Value::is_array) => "{0} {1,0}",
        Value::Array(entries) if entries.iter().any(Value::is_object) => "true false",
        Value::Array(_) => "0 1 2",
        Value::Object(_) => "A=0,B=10",
        Value::String(tree) if tree.starts_with(['G', 'B', 'W']) => "GBWWB",
        Value::String(_) => "0110",
        Value::Bool(_) => "true",
        Value::Number(_) | Value::Null => "12",
    }
}

fn number(written: &str) -> Option<Value> {
    let plain: String = written.trim().chars().map(|sign| if sign == ',' { '.' } else { plain_sign(sign) }).collect();
    plain
        .parse::<i64>()
        .map(Value::from)
        .ok()
        .or_else(|| plain.parse::<f64>().ok().filter(|number| number.is_finite()).map(Value::from))
}

fn numbers(written: &str) -> Option<Vec<Value>> {
    lists::items(written).map(number).collect()
}

fn signs(written: &str) -> Option<Value> {
    let signs: String = written.chars().filter(|sign| !sign.is_whitespace()).map(plain_sign).collect();
    (!signs.is_empty() && signs.chars().all(|sign| "01.-".contains(sign))).then(|| signs.into())
}

fn truth(written: &str) -> Option<Value> {
    let is_one_of = |words: [&str; 4]| words.into_iter().any(|word| folded(word) == folded(written));
    let (yes, no) =
        (is_one_of(["true", "yes", "black", &say!("form-yes")]), is_one_of(["false", "no", "white", &say!("form-no")]));
    (yes || no).then_some(yes.into())
}

fn sorted(mut values: Vec<Value>) -> Vec<Value> {
    values.sort_by(|a, b| (a.as_i64(), a.as_str()).cmp(&(b.as_i64(), b.as_str())));
    values
}

/// The members of a list, or the symbols of a text.
pub fn entries(key: &str, value: &Value) -> Option<Vec<Value>> {
    match value {
        Value::Array(entries) if UNORDERED.contains(&key) => Some(sorted(entries.clone())),
        Value::Array(entries) => Some(entries.clone()),
        Value::String(text) => Some(graphemes(text).map(Value::from).collect()),
        _ => None,
    }
}

pub fn agrees(key: &str, given: &Value, expected: &Value) -> bool {
    match (given, expected) {
        (Value::Number(given), Value::Number(expected)) => {
            // An entropy is right if it is rounded right, to one decimal or more.
            let decimals = given.to_string().split_once('.').map_or(1, |(_, fraction)| fraction.len().min(9));
            let tolerance = if key == "entropy" { 0.5001 / 10_f64.powi(decimals as i32) } else { 0.0 };
            given.as_f64().zip(expected.as_f64()).is_some_and(|(given, expected)| (given - expected).abs() <= tolerance)
        }
        (Value::Array(_), Value::Array(_)) => {
            let [given, expected] = [given, expected].map(|list| entries(key, list).unwrap_or_default());
            given.len() == expected.len()
                && given.iter().zip(&expected).all(|(given, expected)| agrees("", given, expected))
        }
        // A query's answer may leave fields out; a table of symbols may not.
        (Value::Object(given), Value::Object(expected)) => {
            let is_complete = if key.is_empty() { !given.is_empty() } else { given.len() == expected.len() };
            is_complete
                && given
                    .iter()
                    .all(|(name, given)| expected.get(name).is_some_and(|expected| agrees(name, given, expected)))
        }
        (Value::Bool(_), Value::Object(answer)) => answer.values().next() == Some(given),
        _ => given == expected,
    }
}

//! Makes wrong answers out of right ones.

use serde_json::{Value, json};

/// The same value with one thing in it changed, in each way that there is.
pub fn changed(value: &Value) -> Vec<Value> {
    match value {
        Value::Null => vec![json!(1)],
        Value::Bool(truth) => vec![json!(!truth)],
        Value::Number(number) => match number.as_i64() {
            Some(whole) => vec![json!(whole + 1), json!(whole - 1)],
            None => vec![
                json!(number.as_f64().unwrap() + 0.11),
                json!(number.as_f64().unwrap() - 0.11),
            ],
        },
        Value::String(text) => {
            let other = |sign: char| match sign {
                '0' | 'B' => vec![if sign == '0' { '1' } else { 'W' }],
                _ if sign.is_ascii_digit() => vec!['0'],
                _ if sign.is_alphabetic() => vec!['B'],
                _ => Vec::new(),
            };
            let replaced = |(at, sign): (usize, char)| {
                other(sign).into_iter().map(move |other| {
                    json!(format!(
                        "{}{other}{}",
                        &text[..at],
                        &text[at + sign.len_utf8()..]
                    ))
                })
            };
            text.char_indices().flat_map(replaced).collect()
        }
        Value::Array(items) => (0..items.len())
            .flat_map(|index| changed_at(value, index))
            .collect(),
        Value::Object(entries) => entries
            .keys()
            .flat_map(|key| changed_at(value, key))
            .collect(),
    }
}

fn changed_at(whole: &Value, place: impl serde_json::value::Index) -> Vec<Value> {
    let replaced = |entry: Value| {
        let mut whole = whole.clone();
        whole[&place] = entry;
        whole
    };
    changed(&whole[&place]).into_iter().map(replaced).collect()
}

/// The same value with one entry dropped, or one given twice.
pub fn resized(value: &Value) -> Vec<Value> {
    match value {
        Value::Array(items) => (0..items.len())
            .flat_map(|index| {
                [
                    json!([&items[..index], &items[index + 1..]].concat()),
                    json!([&items[..=index], &items[index..]].concat()),
                ]
            })
            .collect(),
        Value::Object(entries) => entries
            .keys()
            .map(|dropped| {
                entries
                    .clone()
                    .into_iter()
                    .filter(|(key, _)| key != dropped)
                    .collect()
            })
            .collect(),
        Value::String(text) if text.is_ascii() => {
            vec![json!(text[1..]), json!(format!("{text}{}", &text[..1]))]
        }
        _ => Vec::new(),
    }
}

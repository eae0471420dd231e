//! Lets a decoder take all that its encoder printed, as text or as JSON, and not only the line with
//! the code.

use serde_json::Value;

use super::{Source, encoding};
use crate::arguments::Declaration;
use crate::text::{Message, in_every_locale, message};

/// The encoded part of `input`, which is all of it unless it is an encoder's output. `key` is its
/// key in JSON.
pub fn encoded_part(input: String, key: &str) -> String {
    if let Some(encoded) = encoded_in_json(&input, key) {
        return encoded;
    }
    match labelled(&input, message!("outcome-encoded")) {
        Some(paragraph) => paragraph.to_owned(),
        None => input,
    }
}

/// The paragraph that follows a printed label, in whatever language that is.
pub fn labelled(input: &str, label: Message) -> Option<&str> {
    // Loading the other languages is worth it only if there can be a label at all.
    let may_be_labelled = input.contains("\n\n") || input.starts_with(char::is_alphabetic);
    if !may_be_labelled {
        return None;
    }
    in_every_locale(label)
        .into_iter()
        .find_map(|label| paragraph_after(input, &label))
}

/// The encoded part, if `input` is an encoder's JSON.
pub fn encoded_in_json(input: &str, key: &str) -> Option<String> {
    json_output(input)?["result"].get(key).map(as_typed)
}

/// What follows the last line that starts with a label, up to an empty line.
fn paragraph_after<'a>(text: &'a str, label: &str) -> Option<&'a str> {
    let after = match text.rsplit_once(&format!("\n{label}:")) {
        Some((_, after)) => after,
        None => text.strip_prefix(&format!("{label}:"))?,
    };
    after.split("\n\n").next()
}

/// The values that an encoder's JSON has for some options.
pub fn settings(
    source: &Source,
    options: &[&'static Declaration],
) -> Vec<(&'static Declaration, String)> {
    let mut settings = Vec::new();
    if !options.is_empty()
        && let Ok(decoded) = encoding::decode(&source.bytes, None, &source.name)
        && let Some(object) = json_output(&decoded.text)
    {
        for &option in options {
            if let Some(value) = object["input"]
                .get(option.id)
                .or(object["result"].get(option.id))
            {
                settings.push((option, as_typed(value)));
            }
        }
    }
    settings
}

fn json_output(input: &str) -> Option<Value> {
    if input.trim_start().starts_with('{') {
        serde_json::from_str(input).ok()
    } else {
        None
    }
}

fn as_typed(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}

//! Lets a decoder take all that its encoder printed, as text or as JSON, and not only the line with the code.

use serde_json::Value;

use crate::words::in_every_voice;

/// The encoded part of `input`, which is all of it unless it is an encoder's output. `key` is its key in JSON.
pub fn encoded_part(input: String, key: &str) -> String {
    if let Some(object) = json_output(input.as_bytes())
        && let Some(encoded) = object["result"].get(key)
    {
        return as_typed(encoded);
    }
    let after_label = |label: String| {
        let label = format!("{label}:");
        input.rsplit_once(&format!("\n{label}")).map(|(_, after)| after).or_else(|| input.strip_prefix(&label))
    };
    // Loading the other languages is worth it only if there can be a label at all.
    let may_be_labelled = input.contains("\n\n") || input.starts_with(char::is_alphabetic);
    match may_be_labelled.then(|| in_every_voice("outcome-encoded").find_map(after_label)).flatten() {
        Some(after) => after.split("\n\n").next().unwrap_or_default().to_owned(),
        None => input,
    }
}

/// What an encoder's JSON says of some options, by their ids.
pub fn settings(input: &[u8], ids: &[&str]) -> Vec<(String, String)> {
    let Some(object) = (!ids.is_empty()).then(|| json_output(input)).flatten() else { return Vec::new() };
    let setting = |&id: &&str| Some((id.to_owned(), as_typed(object["input"].get(id).or(object["result"].get(id))?)));
    ids.iter().filter_map(setting).collect()
}

fn json_output(input: &[u8]) -> Option<Value> {
    input.starts_with(b"{").then(|| serde_json::from_slice(input).ok())?
}

fn as_typed(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

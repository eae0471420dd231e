//! Lets a decoder take all that its encoder printed, as text or as JSON, and not only the line with the code.

use serde_json::Value;

use crate::words::say;

/// The encoded part of `input`, which is all of it unless it is an encoder's output. `key` is its key in JSON.
pub fn encoded_part(input: String, key: &str) -> String {
    if input.starts_with("{\"")
        && let Ok(object) = input.parse::<Value>()
        && let Some(encoded) = object["result"].get(key)
    {
        return encoded.as_str().map_or_else(|| encoded.to_string(), str::to_owned);
    }
    let label = format!("{}:", say!("outcome-encoded"));
    let start = input.rfind(&format!("\n{label}")).map(|start| start + 1).or(input.starts_with(&label).then_some(0));
    match start {
        Some(start) => input[start + label.len()..].split("\n\n").next().unwrap_or_default().to_owned(),
        None => input,
    }
}

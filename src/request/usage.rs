//! The parser's errors, in the catalogue's words and with the user's text made harmless.

use clap::error::{ContextKind, ContextValue, ErrorKind};
use itertools::Itertools;

use crate::arguments::NOT_AN_OPTION;
use crate::input::lists::excerpt;
use crate::text::{text, visible};

/// The parser lists its best guess last, after some wild ones. Those that start like it are kept.
fn nearest(guesses: &ContextValue) -> Option<String> {
    match guesses {
        ContextValue::String(only) => Some(only.clone()),
        ContextValue::Strings(all) => {
            let initial = all.last()?.chars().next()?;
            Some(
                all.iter()
                    .filter(|guess| guess.starts_with(initial))
                    .join(", "),
            )
        }
        _ => None,
    }
}

pub fn explain(error: &clap::Error) -> anyhow::Error {
    let context = |kind: ContextKind| match error.get(kind) {
        Some(ContextValue::String(text)) => Some(text.replace(NOT_AN_OPTION, "")),
        Some(ContextValue::Strings(texts)) if !texts.is_empty() => Some(texts.join(", ")),
        _ => None,
    };
    let argument = context(ContextKind::InvalidArg).unwrap_or_default();
    let option = name_of(&argument);
    let value = context(ContextKind::InvalidValue).unwrap_or_default();
    let prior = context(ContextKind::PriorArg).unwrap_or_default();
    let suggestions = [
        ContextKind::SuggestedSubcommand,
        ContextKind::SuggestedArg,
        ContextKind::SuggestedValue,
    ];
    let similar = suggestions
        .into_iter()
        .find_map(|kind| nearest(error.get(kind)?))
        .map(|suggestion| text!("cure-similar", suggestion));
    let choices = context(ContextKind::ValidValue).map(|choices| text!("cure-choices", choices));
    let invalid_value = || text!("error-invalid-value", value = excerpt(&value), option);

    let advice = context(ContextKind::Custom);

    match error.kind() {
        ErrorKind::InvalidSubcommand => {
            let command = excerpt(&context(ContextKind::InvalidSubcommand).unwrap_or_default());
            with_hint(text!("error-unknown-command", command), advice.or(similar))
        }
        ErrorKind::UnknownArgument => {
            let hint = if argument.starts_with("--") {
                similar
            } else if argument.starts_with('-') {
                Some(text!("cure-dash"))
            } else {
                Some(text!("cure-quote"))
            };
            with_hint(
                text!("error-unknown-argument", argument = excerpt(&argument)),
                advice.or(hint),
            )
        }
        ErrorKind::InvalidValue if value.is_empty() => {
            with_hint(text!("error-missing-value", option), choices)
        }
        ErrorKind::InvalidValue | ErrorKind::TooManyValues => with_hint(invalid_value(), choices),
        ErrorKind::ValueValidation => with_hint(invalid_value(), Some(number_hint(error))),
        ErrorKind::MissingRequiredArgument => {
            with_hint(text!("error-missing-argument", argument), None)
        }
        ErrorKind::ArgumentConflict if prior == argument => {
            with_hint(text!("error-repeated-option", option), None)
        }
        ErrorKind::ArgumentConflict => with_hint(
            text!("error-conflict", first = option, second = name_of(&prior)),
            advice,
        ),
        other => with_hint(visible(&other.to_string()).into_owned(), None),
    }
}

pub(super) fn conflict(first: &str, second: &str) -> anyhow::Error {
    with_hint(text!("error-conflict", first, second), None)
}

/// Without a better hint, it points to the help.
fn with_hint(cause: String, hint: Option<String>) -> anyhow::Error {
    let hint = hint.unwrap_or_else(|| text!("cure-help"));
    anyhow::Error::msg(format!("{cause}; {hint}"))
}

/// `--step <N>` is `--step`, and `[TEXT]` is `TEXT`.
fn name_of(usage: &str) -> &str {
    let first_word = usage.split(' ').next().unwrap_or(usage);
    first_word.trim_matches(['[', ']', '<', '>', '.', ','])
}

/// Every value that the parser validates is a number. It tells of a range as `9 is not in 1..=8`.
fn number_hint(error: &clap::Error) -> String {
    if let Some(cause) = std::error::Error::source(error)
        && let Some((_, range)) = cause.to_string().rsplit_once(' ')
        && let Some((least, most)) = range.split_once("..=")
    {
        text!("cure-range", least, most)
    } else {
        text!("cure-number")
    }
}

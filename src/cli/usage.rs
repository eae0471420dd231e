//! The parser's errors, in the catalogue's words and with the user's text made harmless.

use clap::error::{ContextKind, ContextValue, ErrorKind};

use crate::input::lists::excerpt;
use crate::words::{say, visible};

pub fn explain(error: &clap::Error) -> anyhow::Error {
    let context = |kind: ContextKind| match error.get(kind) {
        Some(ContextValue::String(text)) => Some(text.clone()),
        Some(ContextValue::Strings(texts)) if !texts.is_empty() => Some(texts.join(", ")),
        _ => None,
    };
    let [argument, value, prior] = [ContextKind::InvalidArg, ContextKind::InvalidValue, ContextKind::PriorArg]
        .map(|kind| context(kind).unwrap_or_default());
    let option = name_of(&argument);
    let suggestions = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    let similar = suggestions.into_iter().find_map(context).map(|suggestion| say!("cure-similar", suggestion));
    let choices = context(ContextKind::ValidValue).map(|choices| say!("cure-choices", choices));

    let (cause, cure) = match error.kind() {
        ErrorKind::InvalidSubcommand => {
            let command = excerpt(&context(ContextKind::InvalidSubcommand).unwrap_or_default());
            (say!("error-unknown-command", command), similar)
        }
        ErrorKind::UnknownArgument => {
            let cure = match argument.as_bytes() {
                [b'-', b'-', ..] => similar,
                [b'-', ..] => Some(say!("cure-dash")),
                _ => Some(say!("cure-quote")),
            };
            (say!("error-unknown-argument", argument = excerpt(&argument)), cure)
        }
        ErrorKind::InvalidValue if value.is_empty() => (say!("error-missing-value", option), choices),
        ErrorKind::InvalidValue | ErrorKind::TooManyValues => {
            (say!("error-invalid-value", value = excerpt(&value), option), choices)
        }
        ErrorKind::ValueValidation => {
            (say!("error-invalid-value", value = excerpt(&value), option), Some(number_cure(error)))
        }
        ErrorKind::MissingRequiredArgument => (say!("error-missing-argument", argument), None),
        ErrorKind::ArgumentConflict if prior == argument => (say!("error-repeated-option", option), None),
        ErrorKind::ArgumentConflict => (say!("error-conflict", first = option, second = name_of(&prior)), None),
        _ => (visible(&error.kind().to_string()).into_owned(), None),
    };
    anyhow::Error::msg(format!("{cause}; {}", cure.unwrap_or_else(|| say!("cure-help"))))
}

/// `--step <N>` is `--step`, and `[TEXT]` is `TEXT`.
fn name_of(usage: &str) -> &str {
    usage.split(' ').next().unwrap_or(usage).trim_matches(['[', ']', '<', '>', '.', ','])
}

/// Every value that the parser validates is a number. It tells of a range as `9 is not in 1..=8`.
fn number_cure(error: &clap::Error) -> String {
    let cause = std::error::Error::source(error).map(ToString::to_string).unwrap_or_default();
    match cause.rsplit(' ').next().and_then(|range| range.split_once("..=")) {
        Some((least, most)) => say!("cure-range", least, most),
        None => say!("cure-number"),
    }
}

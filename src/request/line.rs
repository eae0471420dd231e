//! Command lines that are quoted as for a shell, though no shell ever sees them.

use anyhow::Result;
use itertools::Itertools;

use super::Request;
use crate::text::bail;

/// Nothing in the line is expanded, and `#` starts no comment.
pub fn split_line(line: &str) -> Result<Vec<String>> {
    // The splitter would drop all from a `#` on, so it is hidden meanwhile.
    let Some(words) = shlex::split(&line.replace('#', "\0")) else {
        bail!("error-unclosed-quote", line)
    };
    Ok(words.iter().map(|word| word.replace('\0', "#")).collect())
}

impl Request {
    /// A line that gives the same lesson with the same arguments.
    pub fn line(&self) -> String {
        let given = &self.arguments.0;
        let mut words = vec![self.entry.about.name.to_owned()];
        if !given
            .iter()
            .any(|given| given.value.to_string().starts_with('-'))
        {
            words.extend(given.iter().flat_map(|given| given.words()));
            return join_line(words);
        }
        // A value that starts with a dash would be taken for an option.
        let (positional, options): (Vec<_>, Vec<_>) =
            given.iter().partition(|given| given.argument.is_positional);
        words.extend(options.iter().map(|given| given.words().join("=")));
        words.push("--".to_owned());
        words.extend(positional.iter().flat_map(|given| given.words()));
        join_line(words)
    }
}

/// Words as a line that a shell, or [`split_line`], reads back.
pub fn join_line(words: impl IntoIterator<Item: ToString>) -> String {
    words
        .into_iter()
        .map(|word| quoted(word.to_string()))
        .join(" ")
}

fn quoted(word: String) -> String {
    let is_plain = |sign: char| sign.is_alphanumeric() || "-−_=,./:+".contains(sign);
    if !word.is_empty() && word.chars().all(is_plain) {
        word
    } else {
        format!("'{}'", word.replace('\'', r"'\''"))
    }
}

//! A command's arguments as plain pairs, which can be changed and then parsed again.

use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Command};

use crate::words::fault;

/// Each argument's id with a value, in the order typed. A switch that is on has the value `true`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Fields(pub Vec<(String, String)>);

impl Fields {
    pub fn typed(command: &Command, matches: &ArgMatches) -> Self {
        let mut fields = Vec::new();
        for id in command.get_arguments().map(|argument| argument.get_id().as_str()) {
            if matches.value_source(id) == Some(ValueSource::CommandLine) {
                let values =
                    matches.get_raw(id).into_iter().flatten().map(|value| value.to_string_lossy().into_owned());
                let places = matches.indices_of(id).into_iter().flatten();
                fields.extend(places.zip(values).map(|(place, value)| (place, (id.to_owned(), value))));
            }
        }
        fields.sort_by_key(|&(place, _)| place);
        Self(fields.into_iter().map(|(_, field)| field).collect())
    }

    pub fn values(&self, id: &str) -> impl Iterator<Item = &str> {
        self.0.iter().filter(move |(known, _)| known == id).map(|(_, value)| value.as_str())
    }

    pub fn has(&self, id: &str) -> bool {
        self.values(id).next().is_some()
    }

    pub fn remove(&mut self, id: &str) {
        self.0.retain(|(known, _)| known != id);
    }

    pub fn push(&mut self, id: &str, value: impl Into<String>) {
        self.0.push((id.to_owned(), value.into()));
    }

    /// Adds the other fields that these neither have nor conflict with.
    pub fn fill_from(&mut self, other: Self, command: &Command) {
        let is_free = |id: &str| !self.0.iter().any(|(own, _)| own == id || Self::conflict(command, own, id));
        let added: Vec<_> = other.0.into_iter().filter(|(id, _)| is_free(id)).collect();
        self.0.extend(added);
    }

    /// Whether an option repeats, and runs in the order typed.
    pub fn is_operation(command: &Command, id: &str) -> bool {
        argument(command, id).is_some_and(|argument| {
            !argument.is_positional()
                && argument.get_help_heading().is_none()
                && matches!(argument.get_action(), ArgAction::Append)
        })
    }

    /// Takes the operations out, and returns them.
    pub fn take_operations(&mut self, command: &Command) -> Self {
        Self(self.0.extract_if(.., |(id, _)| Self::is_operation(command, id)).collect())
    }

    fn conflict(command: &Command, first: &str, second: &str) -> bool {
        let rules_out = |one: &str, other: &str| {
            let conflicts = argument(command, one).map(|one| command.get_arg_conflicts_with(one));
            conflicts.into_iter().flatten().any(|conflict| conflict.get_id() == other)
        };
        rules_out(first, second) || rules_out(second, first)
    }

    /// The command line that has these fields, whatever their values start with.
    pub fn to_words(&self, command: &Command) -> Vec<String> {
        let option = |(id, value): &(String, String)| {
            let argument = argument(command, id)?;
            let long = argument.get_long()?;
            Some(if argument.get_action().takes_values() { format!("--{long}={value}") } else { format!("--{long}") })
        };
        let mut words: Vec<String> =
            std::iter::once(command.get_name().to_owned()).chain(self.0.iter().filter_map(option)).collect();
        words.push("--".to_owned());
        let mut skipped = 0;
        for id in command.get_positionals().map(|positional| positional.get_id().as_str()) {
            if self.has(id) {
                // An argument that is missing before one that is there is empty; it must not be shifted into.
                words.extend(std::iter::repeat_n(String::new(), std::mem::take(&mut skipped)));
                words.extend(self.values(id).map(str::to_owned));
            } else {
                skipped += 1;
            }
        }
        words
    }
}

fn argument<'a>(command: &'a Command, id: &str) -> Option<&'a Arg> {
    command.get_arguments().find(|argument| argument.get_id() == id)
}

/// Splits a line that is quoted as for a shell. Nothing in it is expanded, and `#` starts no comment.
pub fn split_line(line: &str) -> anyhow::Result<Vec<String>> {
    let words = shlex::split(&line.replace('#', "\0")).ok_or_else(|| fault!("error-unclosed-quote", line))?;
    Ok(words.iter().map(|word| word.replace('\0', "#")).collect())
}

/// Words as a line that a shell, or [`split_line`], reads back.
pub fn join_line<'a>(words: impl IntoIterator<Item = &'a str>) -> String {
    let is_plain =
        |word: &str| !word.is_empty() && word.chars().all(|sign| sign.is_alphanumeric() || "-−_=,./:+".contains(sign));
    let quoted =
        |word: &str| if is_plain(word) { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) };
    words.into_iter().map(quoted).collect::<Vec<_>>().join(" ")
}

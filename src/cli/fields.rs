//! A command's arguments as plain pairs, which can be changed and then parsed again.

use clap::parser::ValueSource;
use clap::{Arg, ArgMatches, Command};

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

    pub fn conflict(command: &Command, first: &str, second: &str) -> bool {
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

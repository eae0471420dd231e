//! From declarations to clap's parser, and from what it has parsed to values.

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::parser::ValueSource;
use clap::{Arg, ArgAction, ArgMatches, Command, ValueHint, value_parser};

use super::{Arguments, Declaration, Given, Value, ValueKind};

/// Put before a word that starts with `-`, this gets it past the parser as a value. No argument of
/// a process can hold it.
pub const NOT_AN_OPTION: char = '\0';

impl Declaration {
    /// The argument as clap knows it. Whatever its kind, it parses to a [`Value`].
    pub fn clap_arg(&self) -> Arg {
        self.lone_clap_arg().conflicts_with_all(self.conflicts)
    }

    /// The same without its conflicts, which clap accepts only beside the other arguments.
    fn lone_clap_arg(&self) -> Arg {
        let mut arg = Arg::new(self.id)
            .help(self.help)
            .value_name(self.value_name())
            .allow_hyphen_values(self.allows_leading_dash);
        if !self.is_positional {
            arg = arg.long(self.name()).short(self.short);
        }
        let text = clap::builder::StringValueParser::new()
            .map(|text| Value::Text(text.trim_start_matches(NOT_AN_OPTION).to_owned()));
        match self.kind {
            ValueKind::Text => arg.value_parser(text),
            ValueKind::Path => {
                let path = clap::builder::NonEmptyStringValueParser::new().map(Value::Text);
                arg.value_parser(path).value_hint(ValueHint::AnyPath)
            }
            ValueKind::List if self.is_positional => arg
                .value_parser(text)
                .action(ArgAction::Append)
                .num_args(1..),
            ValueKind::List => arg.value_parser(text).action(ArgAction::Append),
            ValueKind::Switch => arg.action(ArgAction::SetTrue),
            ValueKind::Number {
                least,
                most,
                default,
            } => {
                let number = value_parser!(u32).range(i64::from(least)..=i64::from(most));
                let arg = arg.value_parser(number.map(Value::Number));
                match default {
                    Some(default) => arg.default_value(default.to_string()),
                    None => arg,
                }
            }
            ValueKind::Choice { values, default } => {
                let choice = PossibleValuesParser::new(values()).map(move |name| {
                    let index = values()
                        .iter()
                        .position(|value| value.matches(&name, false));
                    let index = index.expect("clap lets only possible values through");
                    Value::Choice { index, name }
                });
                // A value name such as `0|1` lists the choices already.
                arg.value_parser(choice)
                    .default_value(Value::choice(&values(), default()).to_string())
                    .hide_possible_values(self.value_name.is_some())
            }
        }
    }

    /// Reads one value that does not come from a command line, with the same errors as if it did. A
    /// switch is turned on by any text.
    pub fn parse(&'static self, text: &str) -> Result<Given, clap::Error> {
        let value = match self.kind {
            ValueKind::Text | ValueKind::Path | ValueKind::List => Value::Text(text.to_owned()),
            ValueKind::Switch => Value::On,
            ValueKind::Number { .. } | ValueKind::Choice { .. } => {
                let word = if self.is_positional {
                    text.to_owned()
                } else {
                    format!("--{}={text}", self.name())
                };
                let parser = Command::new(self.id)
                    .no_binary_name(true)
                    .arg(self.lone_clap_arg());
                let mut matches = parser.try_get_matches_from([word])?;
                matches
                    .remove_one(self.id)
                    .expect("the one word was this argument's value")
            }
        };
        Ok(Given::new(self, value))
    }
}

impl Arguments {
    /// What was typed for these arguments. Defaults are left out.
    pub fn from_matches(
        declarations: impl Iterator<Item = &'static Declaration>,
        matches: &ArgMatches,
    ) -> Self {
        // Each value comes after its place on the command line.
        let mut placed = Vec::new();
        for argument in declarations {
            if matches.value_source(argument.id) != Some(ValueSource::CommandLine) {
                continue;
            }
            let values: Vec<Value> = match argument.kind {
                ValueKind::Switch => vec![Value::On],
                _ => matches
                    .get_many(argument.id)
                    .into_iter()
                    .flatten()
                    .cloned()
                    .collect(),
            };
            let places = matches.indices_of(argument.id).into_iter().flatten();
            for (place, value) in places.zip(values) {
                placed.push((place, Given::new(argument, value)));
            }
        }
        placed.sort_by_key(|&(place, _)| place);
        Self(placed.into_iter().map(|(_, given)| given).collect())
    }
}

//! Options that repeat, and that run in the order typed: `--search 4 --insert 2,9 --delete 8`.

use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches, ValueEnum};

/// Each variant of `Kind` is an option, and its documentation that option's help.
pub struct Operations<Kind>(pub Vec<(Kind, String)>);

pub trait Operation: ValueEnum + Copy {
    /// What the help calls the option's value.
    fn value_name(self) -> &'static str;
}

impl<Kind: Operation> Args for Operations<Kind> {
    fn augment_args(command: Command) -> Command {
        let option = |kind: &Kind| {
            let (value, name) = (kind.to_possible_value()?, super::choice_name(*kind).0);
            let option = Arg::new(name.clone()).long(name).value_name(kind.value_name()).action(ArgAction::Append);
            Some(option.help(value.get_help()?.clone()))
        };
        command.args(Kind::value_variants().iter().filter_map(option))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<Kind: Operation> FromArgMatches for Operations<Kind> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut typed = Vec::new();
        for &kind in Kind::value_variants() {
            let id = super::choice_name(kind).0;
            let values = matches.get_many::<String>(&id).into_iter().flatten().map(|value| (kind, value.clone()));
            typed.extend(matches.indices_of(&id).into_iter().flatten().zip(values));
        }
        typed.sort_by_key(|&(place, _)| place);
        Ok(Self(typed.into_iter().map(|(_, operation)| operation).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|read| *self = read)
    }
}

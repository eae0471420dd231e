//! The values that were given, in the order typed.

use std::fmt::{self, Display};

use clap::builder::PossibleValue;

use super::kinds::Kind;
use super::{Argument, Declaration, ValueKind};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Text(String),
    Number(u32),
    /// A switch that was given.
    On,
    /// `name` is as it was typed, which may be an alias.
    Choice {
        index: usize,
        name: String,
    },
}

impl Value {
    pub(super) fn choice(values: &[PossibleValue], index: usize) -> Self {
        let name = values[index].get_name().to_owned();
        Self::Choice { index, name }
    }
}

impl Display for Value {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) | Self::Choice { name: text, .. } => text.fmt(out),
            Self::Number(number) => number.fmt(out),
            Self::On => true.fmt(out),
        }
    }
}

/// One value for one argument.
#[derive(Clone, Debug, PartialEq)]
pub struct Given {
    pub argument: &'static Declaration,
    pub value: Value,
}

impl Given {
    pub(super) fn new(argument: &'static Declaration, value: Value) -> Self {
        Self { argument, value }
    }

    /// Its words on a command line.
    pub fn words(&self) -> Vec<String> {
        if self.argument.is_positional {
            vec![self.value.to_string()]
        } else if self.value == Value::On {
            vec![self.argument.usage()]
        } else {
            vec![self.argument.usage(), self.value.to_string()]
        }
    }
}

/// As on a command line, but without quotes: `--ties shallow`.
impl Display for Given {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.words().join(" ").fmt(out)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Arguments(pub Vec<Given>);

impl Arguments {
    pub fn get<K: Kind>(&self, argument: &Argument<K>) -> K::Read {
        K::read(&argument.declaration, self)
    }

    pub fn values(&self, argument: &Declaration) -> impl Iterator<Item = &Value> {
        let own = self
            .0
            .iter()
            .filter(move |given| given.argument == argument);
        own.map(|given| &given.value)
    }

    pub fn has(&self, argument: &Declaration) -> bool {
        self.values(argument).next().is_some()
    }

    pub fn value_or_default(&self, argument: &Declaration) -> Option<Value> {
        if let Some(value) = self.values(argument).next() {
            return Some(value.clone());
        }
        match argument.kind {
            ValueKind::Number { default, .. } => default.map(Value::Number),
            ValueKind::Choice { values, default } => Some(Value::choice(&values(), default())),
            ValueKind::Text | ValueKind::Path | ValueKind::List | ValueKind::Switch => None,
        }
    }

    pub fn operations(&self) -> impl Iterator<Item = &Given> {
        self.0.iter().filter(|given| given.argument.is_operation())
    }

    /// Takes the operations out, and returns them.
    pub fn take_operations(&mut self) -> Vec<Given> {
        self.0
            .extract_if(.., |given| given.argument.is_operation())
            .collect()
    }

    pub fn remove(&mut self, argument: &Declaration) {
        self.0.retain(|given| given.argument != argument);
    }
}

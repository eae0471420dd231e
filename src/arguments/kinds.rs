//! The kinds of argument. Each has a constructor, a way to give it a value, and the type that it is
//! read as.

use std::marker::PhantomData;
use std::ops::RangeInclusive;

use clap::ValueEnum;
use clap::builder::PossibleValue;

use super::{Argument, ArgumentRole, Arguments, Declaration, Given, Value, ValueKind};

pub trait Kind {
    type Read;

    fn read(declaration: &Declaration, arguments: &Arguments) -> Self::Read;
}

/// One text, which may be missing.
pub struct Text;

impl Argument<Text> {
    pub const fn text(id: &'static str, role: ArgumentRole, help: &'static str) -> Self {
        Self::new(id, role, ValueKind::Text, help)
    }

    pub const fn path(id: &'static str, role: ArgumentRole, help: &'static str) -> Self {
        Self::new(id, role, ValueKind::Path, help)
    }

    pub fn with(&'static self, text: impl Into<String>) -> Given {
        Given::new(&self.declaration, Value::Text(text.into()))
    }
}

impl Kind for Text {
    type Read = Option<String>;

    fn read(declaration: &Declaration, arguments: &Arguments) -> Option<String> {
        arguments.values(declaration).next().map(Value::to_string)
    }
}

/// Any number of texts.
pub struct List;

impl Argument<List> {
    pub const fn list(id: &'static str, role: ArgumentRole, help: &'static str) -> Self {
        Self::new(id, role, ValueKind::List, help)
    }

    /// One more text for the list.
    pub fn with(&'static self, text: impl Into<String>) -> Given {
        Given::new(&self.declaration, Value::Text(text.into()))
    }
}

impl Kind for List {
    type Read = Vec<String>;

    fn read(declaration: &Declaration, arguments: &Arguments) -> Vec<String> {
        arguments
            .values(declaration)
            .map(Value::to_string)
            .collect()
    }
}

/// A whole number in a range, with a default.
pub struct Number;

impl Argument<Number> {
    pub const fn number(
        id: &'static str,
        role: ArgumentRole,
        range: RangeInclusive<u32>,
        default: u32,
        help: &'static str,
    ) -> Self {
        let kind = ValueKind::Number {
            least: *range.start(),
            most: *range.end(),
            default: Some(default),
        };
        Self::new(id, role, kind, help).value_name("N")
    }
}

impl Kind for Number {
    type Read = u32;

    fn read(declaration: &Declaration, arguments: &Arguments) -> u32 {
        OptionalNumber::read(declaration, arguments).expect("a number has a default")
    }
}

/// A whole number in a range, whose default the lesson works out.
pub struct OptionalNumber;

impl Argument<OptionalNumber> {
    pub const fn optional_number(
        id: &'static str,
        role: ArgumentRole,
        range: RangeInclusive<u32>,
        help: &'static str,
    ) -> Self {
        let kind = ValueKind::Number {
            least: *range.start(),
            most: *range.end(),
            default: None,
        };
        Self::new(id, role, kind, help).value_name("N")
    }

    pub fn with(&'static self, number: u32) -> Given {
        Given::new(&self.declaration, Value::Number(number))
    }
}

impl Kind for OptionalNumber {
    type Read = Option<u32>;

    fn read(declaration: &Declaration, arguments: &Arguments) -> Option<u32> {
        match arguments.value_or_default(declaration) {
            Some(Value::Number(number)) => Some(number),
            _ => None,
        }
    }
}

/// On if it is given.
pub struct Switch;

impl Argument<Switch> {
    pub const fn switch(id: &'static str, role: ArgumentRole, help: &'static str) -> Self {
        Self::new(id, role, ValueKind::Switch, help)
    }

    pub fn on(&'static self) -> Given {
        self.declaration.on()
    }
}

impl Declaration {
    /// A switch whose type has been forgotten, turned on.
    pub fn on(&'static self) -> Given {
        Given::new(self, Value::On)
    }
}

impl Kind for Switch {
    type Read = bool;

    fn read(declaration: &Declaration, arguments: &Arguments) -> bool {
        arguments.has(declaration)
    }
}

/// A variant of an enum. The variants' documentation is their help.
pub struct Choice<T>(PhantomData<T>);

impl<T: ValueEnum + Default + PartialEq> Argument<Choice<T>> {
    pub const fn choice(id: &'static str, role: ArgumentRole, help: &'static str) -> Self {
        let kind = ValueKind::Choice {
            values: possible_values::<T>,
            default: || index_of(&T::default()),
        };
        Self::new(id, role, kind, help)
    }

    pub fn with(&'static self, variant: T) -> Given {
        let value = Value::choice(&possible_values::<T>(), index_of(&variant));
        Given::new(&self.declaration, value)
    }
}

impl<T: ValueEnum + Default> Kind for Choice<T> {
    type Read = T;

    fn read(declaration: &Declaration, arguments: &Arguments) -> T {
        match arguments.values(declaration).next() {
            Some(&Value::Choice { index, .. }) => T::value_variants()[index].clone(),
            _ => T::default(),
        }
    }
}

fn possible_values<T: ValueEnum>() -> Vec<PossibleValue> {
    T::value_variants()
        .iter()
        .filter_map(T::to_possible_value)
        .collect()
}

fn index_of<T: ValueEnum + PartialEq>(variant: &T) -> usize {
    let index = T::value_variants()
        .iter()
        .position(|known| known == variant);
    index.expect("no variant of a choice is skipped")
}

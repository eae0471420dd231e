//! What is declared of an argument.

use std::marker::PhantomData;

use clap::builder::PossibleValue;

use crate::text::look_up;

/// What an argument is for. Front ends go by this, and never by its name or its type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArgumentRole {
    /// What is worked on. A new random exercise replaces it, and a worksheet states it.
    Input,
    /// A choice that books make differently. A new random exercise keeps it.
    Convention,
    /// Something to do once the input is in. It repeats, and runs in the order typed.
    Operation,
    /// A file to write the lesson's product to. Only the command line may name one.
    Destination,
}

#[derive(Clone, Copy, Debug)]
pub enum ValueKind {
    Text,
    Path,
    /// Any number of texts.
    List,
    Number {
        least: u32,
        most: u32,
        default: Option<u32>,
    },
    Switch,
    Choice {
        values: fn() -> Vec<PossibleValue>,
        default: fn() -> usize,
    },
}

/// An argument whose Rust type has been forgotten, so that all of a lesson's fit in one list.
#[derive(Clone, Copy, Debug)]
pub struct Declaration {
    /// The form's label for it is the message `field-ID`.
    pub id: &'static str,
    pub role: ArgumentRole,
    pub kind: ValueKind,
    pub is_positional: bool,
    /// Whether this input may be given together with `--random`.
    pub goes_with_random: bool,
    pub(super) help: &'static str,
    pub(super) value_name: Option<&'static str>,
    pub(super) long: Option<&'static str>,
    pub(super) short: Option<char>,
    pub(super) allows_leading_dash: bool,
    /// The ids of the arguments that it cannot be used with.
    pub(super) conflicts: &'static [&'static str],
}

impl PartialEq for Declaration {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Declaration {
    /// The name after `--`, or for a positional argument its id.
    pub fn name(&self) -> String {
        self.long.unwrap_or(self.id).replace('_', "-")
    }

    pub fn label(&self) -> String {
        look_up(&format!("field-{}", self.id), &[]).plain()
    }

    pub fn is_operation(&self) -> bool {
        self.role == ArgumentRole::Operation
    }

    /// Whether its one value is a list, as the help shows it.
    pub fn takes_commas(&self) -> bool {
        self.value_name().contains(',')
    }

    pub fn conflicts_with(&self, other: &Self) -> bool {
        self.conflicts.contains(&other.id) || other.conflicts.contains(&self.id)
    }

    /// What the help calls its value.
    pub(super) fn value_name(&self) -> String {
        match self.value_name {
            Some(name) => name.to_owned(),
            None => self.id.to_uppercase(),
        }
    }

    /// How errors name it: `--step`, or `TEXT`.
    pub fn usage(&self) -> String {
        if self.is_positional {
            self.value_name()
        } else {
            format!("--{}", self.name())
        }
    }
}

/// A declaration that knows the type of its value. The constructors are in `kinds.rs`.
#[derive(Clone, Copy)]
pub struct Argument<Kind> {
    pub declaration: Declaration,
    kind: PhantomData<Kind>,
}

impl<Kind> Argument<Kind> {
    pub(super) const fn new(
        id: &'static str,
        role: ArgumentRole,
        kind: ValueKind,
        help: &'static str,
    ) -> Self {
        let declaration = Declaration {
            id,
            role,
            kind,
            is_positional: false,
            goes_with_random: false,
            help,
            value_name: None,
            long: None,
            short: None,
            allows_leading_dash: false,
            conflicts: &[],
        };
        Self {
            declaration,
            kind: PhantomData,
        }
    }

    pub const fn id(&self) -> &'static str {
        self.declaration.id
    }

    /// It is given by its place on the command line, and not by a name.
    pub const fn positional(mut self) -> Self {
        self.declaration.is_positional = true;
        self
    }

    /// What the help calls its value, if not its id in capitals.
    pub const fn value_name(mut self, name: &'static str) -> Self {
        self.declaration.value_name = Some(name);
        self
    }

    /// Its name on the command line, if that is not its id.
    pub const fn long(mut self, name: &'static str) -> Self {
        self.declaration.long = Some(name);
        self
    }

    pub const fn short(mut self, letter: char) -> Self {
        self.declaration.short = Some(letter);
        self
    }

    /// Its value may start with `-`.
    pub const fn allowing_leading_dash(mut self) -> Self {
        self.declaration.allows_leading_dash = true;
        self
    }

    /// Name the others as `OTHER.id()`.
    pub const fn conflicting_with(mut self, ids: &'static [&'static str]) -> Self {
        self.declaration.conflicts = ids;
        self
    }

    /// It is an input that the generator does not make, so it may be given with `--random`.
    pub const fn going_with_random(mut self) -> Self {
        self.declaration.goes_with_random = true;
        self
    }
}

/// What the board and the form call a choice: the message `value-NAME`, unless it is a number.
pub fn value_label(name: &str) -> String {
    if name.parse::<u32>().is_ok() {
        name.to_owned()
    } else {
        look_up(&format!("value-{name}"), &[]).plain()
    }
}

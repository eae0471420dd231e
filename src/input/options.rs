//! The options that every lesson's input shares.

use crate::arguments::ArgumentRole::{Convention, Input};
use crate::arguments::{Argument, Choice, Declaration, Switch, Text};

pub const FILE: Argument<Text> = Argument::path(
    "file",
    Input,
    "Read the main input from a file; - is standard input",
)
.short('f')
.value_name("PATH");

pub const ENCODING: Argument<Text> = Argument::text(
    "encoding",
    Input,
    "The file's encoding, such as windows-1250 [default: detected]",
)
.value_name("NAME")
.conflicting_with(&[BYTES.id()]);

pub const BYTES: Argument<Switch> = Argument::switch(
    "bytes",
    Convention,
    "Take the input's bytes exactly, each as a symbol",
);

pub const ALPHABET: Argument<Text> = Argument::text(
    "alphabet",
    Input,
    "The alphabet and its order [default: the symbols of the input]",
)
.value_name("SYMBOLS")
.allowing_leading_dash()
.going_with_random();

pub const IGNORE_SPACES: Argument<Switch> = Argument::switch(
    "ignore_spaces",
    Convention,
    "Drop white space from the input",
);

pub const IGNORE_CASE: Argument<Switch> =
    Argument::switch("ignore_case", Convention, "Fold the input to upper case");

pub const LITERAL: Argument<Switch> = Argument::switch(
    "literal",
    Convention,
    "Take the input as it stands, and do not guess at its form",
);
pub const ORIGIN: Argument<Choice<Origin>> = Argument::choice(
    "origin",
    Convention,
    "Where positions count from, in labels",
)
.value_name("0|1");

pub const ALL: &[&Declaration] = &[
    &FILE.declaration,
    &ENCODING.declaration,
    &BYTES.declaration,
    &ALPHABET.declaration,
    &IGNORE_SPACES.declaration,
    &IGNORE_CASE.declaration,
    &LITERAL.declaration,
    &ORIGIN.declaration,
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Origin {
    #[value(name = "0")]
    Zero,
    #[default]
    #[value(name = "1")]
    One,
}

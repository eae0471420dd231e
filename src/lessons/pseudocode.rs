//! Listings from `assets/pseudocode/`, and the captions that point into them.
//!
//! A line of such a file is `labels | code`. `«a¦b»` reads `a` when positions count from 1, and `b`
//! when from 0. A line with the label `+ID` is there only with the switch of that id, and one with
//! `-ID` only without it.
//!
//! Each variable of a listing gets its value from the lesson, unless the file's line
//! `on the board: T P` says that it can be seen there.

use std::fmt::Display;

use crate::arguments::Value;
use crate::assets;
use crate::board::{Cell, Code, Pane, Rank, Role, Variable};
use crate::input::Input;
use crate::text::{Sentence, text};

/// A listing, by the name of its file.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pseudocode(pub &'static str);

/// The options that change how a listing reads.
pub(super) struct Dialect {
    origin: usize,
    /// The ids of the switches that are on.
    switches: Vec<&'static str>,
}

impl Dialect {
    pub fn of(input: &Input) -> Self {
        let on = input
            .arguments
            .0
            .iter()
            .filter(|given| given.value == Value::On);
        Self {
            origin: input.origin(),
            switches: on.map(|given| given.argument.id).collect(),
        }
    }

    fn has(&self, line: &CodeLine) -> bool {
        line.labels
            .split(' ')
            .all(|label| match label.split_at_checked(1) {
                Some(("+", switch)) => self.switches.contains(&switch),
                Some(("-", switch)) => !self.switches.contains(&switch),
                _ => true,
            })
    }
}

/// The values of a step's variables. A name that the listing does not use is not shown.
#[derive(Default)]
pub struct Variables(pub Vec<(&'static str, Option<String>)>);

impl Variables {
    pub fn with(self, name: &'static str, value: impl Display) -> Self {
        self.maybe(name, Some(value))
    }

    /// A variable that has no value at some steps.
    pub fn maybe(mut self, name: &'static str, value: Option<impl Display>) -> Self {
        self.0.push((name, value.map(|value| value.to_string())));
        self
    }
}

struct CodeLine {
    labels: &'static str,
    code: &'static str,
}

impl Pseudocode {
    /// The caption of a step that runs the line with this label. Write the label as a literal, so
    /// that a test can look it up.
    pub fn line(self, label: &'static str, sentence: Sentence) -> Caption {
        Caption {
            sentence,
            listing: self,
            label,
        }
    }

    fn lines(self, dialect: &Dialect) -> impl Iterator<Item = CodeLine> {
        let source = assets::text(&format!("pseudocode/{}.txt", self.0));
        let all = source.lines().filter_map(|line| {
            let (labels, code) = line.split_once("| ")?;
            Some(CodeLine { labels, code })
        });
        all.filter(|line| dialect.has(line))
    }
}

/// What a step says, and where in the pseudocode it is.
pub struct Caption {
    pub sentence: Sentence,
    pub listing: Pseudocode,
    label: &'static str,
}

impl Caption {
    /// The index of the line with this caption's label. A test holds that there is one.
    pub(super) fn current_line(&self, dialect: &Dialect) -> Option<usize> {
        self.listing
            .lines(dialect)
            .position(|line| line.labels.split(' ').any(|label| label == self.label))
    }

    pub(super) fn code(&self, dialect: &Dialect) -> Vec<String> {
        self.listing
            .lines(dialect)
            .map(|line| for_origin(line.code, dialect.origin))
            .collect()
    }

    /// A value stands out if it is not what it was `before`.
    pub(super) fn pseudocode_pane(
        &self,
        dialect: &Dialect,
        variables: Variables,
        before: &Variables,
    ) -> Pane<'static> {
        let code = self.code(dialect);
        let is_used = |name: &str| {
            code.iter().any(|line| {
                line.split(|sign: char| !sign.is_alphanumeric())
                    .any(|word| word == name)
            })
        };
        let mut shown = Vec::new();
        for variable in variables.0.into_iter().filter(|(name, _)| is_used(name)) {
            let role = if before.0.contains(&variable) {
                Role::Plain
            } else {
                Role::Marked
            };
            let (name, value) = variable;
            let value =
                value.map_or_else(|| Cell::faint("?"), |value| Cell::from(value).role(role));
            shown.push(Variable { name, value });
        }
        let lines = code.iter().map(|line| Cell::sign(line)).collect();
        Pane::aside(
            text!("pane-pseudocode"),
            Code::new(lines, self.current_line(dialect), shown),
        )
        .ranked(Rank::Pseudocode)
    }

    /// The names that the listing declares to be on the board.
    #[cfg(test)]
    pub fn names_on_the_board(&self) -> Vec<&'static str> {
        let mut lines = assets::text(&format!("pseudocode/{}.txt", self.listing.0)).lines();
        lines
            .find_map(|line| line.strip_prefix("on the board: "))
            .unwrap_or_default()
            .split_whitespace()
            .collect()
    }
}

fn for_origin(code: &str, origin: usize) -> String {
    let mut resolved = String::new();
    for part in code.split(['«', '»']) {
        resolved += match part.split_once('¦') {
            Some((_, from_zero)) if origin == 0 => from_zero,
            Some((from_one, _)) => from_one,
            None => part,
        };
    }
    resolved
}

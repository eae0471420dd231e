//! The two strings that a table compares.

use anyhow::Result;
use itertools::Itertools;

use super::check_size;
use super::recurrence::RowFact;
use crate::algorithms::Symbol;
use crate::algorithms::tables::Position;
use crate::arguments::{Argument, ArgumentRole, Given, Text};
use crate::exercise::Rng;
use crate::input::{Alphabet, Input, NamedText};
use crate::lessons::{About, Topic, Variables};
use crate::text::{Sentence, bail, glyphs, grouped, sentence};

const X: Argument<Text> = Argument::text(
    "row_text",
    ArgumentRole::Input,
    "The first string, with a row for each letter",
)
.positional()
.value_name("X");
const Y: Argument<Text> = Argument::text(
    "column_text",
    ArgumentRole::Input,
    "The second string, with a column for each letter",
)
.positional()
.value_name("Y");

pub const fn about(name: &'static str, example: &'static str) -> About {
    About::new(
        name,
        Topic::Coins,
        example,
        &[&X.declaration, &Y.declaration],
    )
}

/// Positions in both count from 1, as the rows and columns do.
pub struct Strings {
    pub alphabet: Alphabet,
    pub x: Vec<Symbol>,
    pub y: Vec<Symbol>,
}

/// A file that stands for both strings has a line for each.
fn both_in(file: &str) -> Result<[String; 2]> {
    let lines = file.lines().filter(|line| !line.trim().is_empty());
    let Some(both) = lines.map(str::to_owned).collect_array() else {
        bail!("error-two-strings");
    };
    Ok(both)
}

impl Strings {
    pub fn read(input: &Input) -> Result<Self> {
        let main = input.text(&Y)?.unwrap_or_default();
        let [x, y] = match input.arguments.get(&X) {
            Some(x) => [input.other_text(&x), main],
            None => both_in(&main)?,
        };
        if x.is_empty() && y.is_empty() {
            bail!("error-empty-text");
        }
        let (alphabet, [x, y]) = input.symbols([NamedText::main(&x), NamedText::main(&y)])?;
        check_size(x.len() + 1, y.len() + 1)?;
        Ok(Self { alphabet, x, y })
    }

    /// Two strings of the same few letters, as arguments, for which `is_instructive` holds.
    pub fn generate(rng: &mut Rng, is_instructive: impl Fn(Self) -> bool) -> Vec<Given> {
        rng.until(|rng| {
            let x = rng.text(5..=5, 3);
            let y = rng.text(6..=6, 3);
            let given = vec![X.with(rng.spell(&x)), Y.with(rng.spell(&y))];
            is_instructive(Self {
                alphabet: Alphabet::of_bytes_up_to(2),
                x,
                y,
            })
            .then_some(given)
        })
    }

    pub fn x_letter(&self, i: usize) -> &str {
        self.alphabet.show(self.x[i - 1])
    }

    pub fn y_letter(&self, j: usize) -> &str {
        self.alphabet.show(self.y[j - 1])
    }

    /// `X[2] = B`
    pub fn x_at(&self, i: usize) -> String {
        format!("X[{i}] = {}", self.x_letter(i))
    }

    pub fn y_at(&self, j: usize) -> String {
        format!("Y[{j}] = {}", self.y_letter(j))
    }

    /// Whether a cell's row and column have the same letter.
    pub fn agree_at(&self, cell: Position) -> bool {
        self.x[cell.row - 1] == self.y[cell.column - 1]
    }

    pub fn row_facts(&self) -> Vec<RowFact<'_>> {
        vec![RowFact {
            name: "X",
            width: self.alphabet.width(),
            of_row: Box::new(|i| self.x_letter(i).to_owned()),
        }]
    }

    pub fn sizes(&self) -> Variables {
        Variables::default()
            .with("m", self.x.len())
            .with("n", self.y.len())
    }

    /// A string in full, or the sign for an empty one.
    pub fn show(&self, string: &[Symbol]) -> String {
        if string.is_empty() {
            glyphs("ε").into_owned()
        } else {
            self.alphabet.show_all(string)
        }
    }

    pub fn quote(&self, string: &[Symbol]) -> String {
        if string.is_empty() {
            self.show(string)
        } else {
            self.alphabet.quote_text(string)
        }
    }

    pub fn given(&self) -> Vec<Sentence> {
        vec![
            sentence!(
                "given-x",
                m = grouped(self.x.len()),
                text = self.quote(&self.x)
            ),
            sentence!(
                "given-y",
                n = grouped(self.y.len()),
                text = self.quote(&self.y)
            ),
        ]
    }
}

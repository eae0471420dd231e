//! The string matchers. They share their input, and the alignment grid that shows a search.

mod alignments;
pub mod automaton;
pub mod borders;
pub mod boyer_moore;
pub mod brute_force;
mod generate;
pub mod horspool;
mod jumps;
pub mod kmp;
mod letter_table;
mod parts;
pub mod quicksearch;
pub mod rabin_karp;
pub mod race;
mod shift_table;
mod skipping;
mod tasks;
mod theory;
mod window;

use anyhow::Result;
use itertools::Itertools;

use super::{About, Caption, Pseudocode, Topic, Variables};
use crate::algorithms::Symbol;
use crate::algorithms::matching::{Matches, Until};
use crate::arguments::{Argument, ArgumentRole, Switch, Text};
use crate::board::{Cell, Row};
use crate::input::options::{ALPHABET, IGNORE_CASE, IGNORE_SPACES, ORIGIN};
use crate::input::{Alphabet, Input, NamedText};
use crate::limits;
use crate::text::{Sentence, bail, glyphs, grouped, message, sentence, text};

/// The example of Charras and Lecroq's handbook of exact string matching.
const GENE_EXAMPLE: &str = "GCAGAGAG GCATCGCAGAGAGTATACAGTACG";
const SHIFTS_IN_A_SENTENCE: usize = 4;
const SHIFTS_IN_A_NOTE: usize = 6;
/// A pattern up to this long is kept in sight whole, so that the view stands still along a row.
const SHORT_PATTERN: usize = 10;

const PATTERN: Argument<Text> =
    Argument::text("pattern", ArgumentRole::Input, "What to look for").positional();
const TEXT: Argument<Text> =
    Argument::text("text", ArgumentRole::Input, "The text to look in").positional();

const FIRST: Argument<Switch> =
    Argument::switch("first", ArgumentRole::Convention, "Stop at the first match");

/// A matcher that takes a pattern and a text.
const fn about(name: &'static str, example: &'static str) -> About {
    let arguments = &[&PATTERN.declaration, &TEXT.declaration, &FIRST.declaration];
    About {
        other_problems: &[&FIRST.declaration],
        shared_options: &[
            &ALPHABET.declaration,
            &ORIGIN.declaration,
            &IGNORE_SPACES.declaration,
            &IGNORE_CASE.declaration,
        ],
        ..About::new(name, Topic::Matching, example, arguments)
    }
}

/// A pattern and the text to find it in.
pub struct Search {
    alphabet: Alphabet,
    pattern: Vec<Symbol>,
    text: Vec<Symbol>,
    /// Whether a text was given at all. An empty one counts.
    has_text: bool,
    until: Until,
    origin: usize,
}

impl Search {
    fn read(input: &Input) -> Result<Self> {
        let pattern = input.other_text(&input.arguments.get(&PATTERN).unwrap_or_default());
        Self::new(&pattern, input.text(&TEXT)?, input)
    }

    fn new(pattern: &str, given_text: Option<String>, input: &Input) -> Result<Self> {
        if pattern.is_empty() {
            bail!("error-empty-pattern");
        }
        let (alphabet, [pattern, text]) = input.symbols([
            NamedText {
                name: message!("the-pattern"),
                text: pattern,
            },
            NamedText::main(given_text.as_deref().unwrap_or_default()),
        ])?;
        check_pattern_length(pattern.len(), limits::PATTERN_SYMBOLS)?;
        Ok(Self {
            alphabet,
            pattern,
            text,
            has_text: given_text.is_some(),
            until: if input.arguments.get(&FIRST) {
                Until::FirstMatch
            } else {
                Until::End
            },
            origin: input.origin(),
        })
    }

    fn convention(&self) -> String {
        self.convention_with(text!("convention-origin", origin = self.origin))
    }

    /// A matcher's own convention, and how far the search goes.
    fn convention_with(&self, own: String) -> String {
        match self.until {
            Until::End => own,
            Until::FirstMatch => format!("{}; {own}", text!("convention-first")),
        }
    }

    /// How many shifts there are at which the pattern lies within the text.
    fn possible_shifts(&self) -> usize {
        (self.text.len() + 1).saturating_sub(self.pattern.len())
    }

    /// The comparisons that it would take to compare every window in full.
    fn worst_case(&self) -> usize {
        self.possible_shifts() * self.pattern.len()
    }

    /// The lengths of the pattern and of the text.
    fn sizes(&self, variables: Variables) -> Variables {
        variables
            .with("m", self.pattern.len())
            .with("n", self.text.len())
    }

    fn pattern_cell(&self, j: usize) -> Cell {
        Cell::new(self.alphabet.show(self.pattern[j]))
    }

    /// The row `P[j]` of a table, with one of its letters current.
    fn pattern_row(&self, current: Option<usize>) -> Row<'_> {
        Row::labelled("P[j]", move |j| {
            self.pattern_cell(j).current_if(current == Some(j))
        })
    }

    /// `T[5] = A`
    fn text_at(&self, i: usize) -> String {
        format!(
            "T[{}] = {}",
            i + self.origin,
            self.alphabet.show(self.text[i])
        )
    }

    /// `P[5] = B`
    fn pattern_at(&self, j: usize) -> String {
        format!(
            "P[{}] = {}",
            j + self.origin,
            self.alphabet.show(self.pattern[j])
        )
    }

    fn quote_prefix(&self, length: usize) -> String {
        self.alphabet.quote(&self.pattern[..length])
    }

    fn quote_pattern(&self) -> String {
        self.alphabet.quote(&self.pattern)
    }

    fn found_sentence(&self, shift: u32) -> Sentence {
        let first = shift as usize + self.origin;
        let last = first + self.pattern.len() - 1;
        sentence!(
            "match-found",
            pattern = self.quote_pattern(),
            place = format!("T[{first}..{last}]"),
            shift
        )
    }

    /// Every matcher's last step.
    fn last_caption(&self, code: Pseudocode, matches: &Matches, cost: Sentence) -> Caption {
        if matches.are_enough(self.until) {
            code.line(
                "found",
                sentence!("match-result-first", shift = matches.shifts()[0]).then(cost),
            )
        } else {
            code.line("loop", self.result_sentence(matches, cost))
        }
    }

    /// The cost is left out if nothing was compared because the
    /// pattern is longer than the text.
    fn result_sentence(&self, matches: &Matches, cost: Sentence) -> Sentence {
        let set = shift_set(matches.shifts(), SHIFTS_IN_A_SENTENCE);
        if self.pattern.len() <= self.text.len() {
            sentence!("match-result", count = matches.shifts().len(), set).then(cost)
        } else if matches.comparisons() > 0 {
            sentence!("match-result-too-long", set).then(cost)
        } else {
            sentence!("match-result-too-long", set)
        }
    }
}

fn check_pattern_length(length: usize, limit: usize) -> Result<()> {
    if length > limit {
        bail!(
            "error-pattern-too-long",
            length = grouped(length),
            limit = grouped(limit)
        );
    }
    Ok(())
}

/// `S = {2, 7}`, with at most the last `most` shifts written out.
fn shift_set(shifts: &[usize], most: usize) -> String {
    let left_out = shifts.len().saturating_sub(most);
    let members = shifts[left_out..].iter().join(", ");
    if left_out > 0 {
        format!("S = {{{}, {members}}}", glyphs("…"))
    } else {
        format!("S = {{{members}}}")
    }
}

//! The string matchers. They share their input, and the alignment grid that shows a search.

mod alignments;
pub mod borders;
pub mod boyer_moore;
pub mod brute_force;
pub mod horspool;
pub mod kmp;
mod practice;
pub mod quicksearch;
pub mod rabin_karp;
pub mod race;
mod shift_table;
mod skipping;
mod window;

use anyhow::Result;

use super::{About, Topic};
use crate::algorithms::Symbol;
use crate::algorithms::matching::Matches;
use crate::board::{Cell, Row};
use crate::input::{Alphabet, Input};
use crate::limits;
use crate::words::{Sentence, grouped, own, refuse, say, tell};

/// The example of Charras and Lecroq's handbook of exact string matching.
const GENE_EXAMPLE: &str = "GCAGAGAG GCATCGCAGAGAGTATACAGTACG";

const fn about(name: &'static str, example: &'static str) -> About {
    let shared = &["alphabet", "origin", "ignore_spaces", "ignore_case"];
    About { shared, ..About::new(name, Topic::Matching, example) }
}

#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct SearchOptions {
    /// What to look for
    pattern: Option<String>,
    /// The text to look in
    text: Option<String>,
}

/// A pattern and the text to find it in.
pub struct Search {
    alphabet: Alphabet,
    pattern: Vec<Symbol>,
    text: Vec<Symbol>,
    has_text: bool,
    origin: usize,
}

impl Search {
    fn read(options: SearchOptions, input: &Input<'_>) -> Result<Self> {
        let pattern = input.argument(&options.pattern.unwrap_or_default());
        Self::new(&pattern, input.text(options.text)?, input)
    }

    fn new(pattern: &str, given_text: Option<String>, input: &Input<'_>) -> Result<Self> {
        if pattern.is_empty() {
            refuse!("error-empty-pattern");
        }
        let texts = [("the-pattern", pattern), ("the-text", given_text.as_deref().unwrap_or_default())];
        let (alphabet, [pattern, text]) = input.symbols(texts)?;
        if pattern.len() > limits::PATTERN_SYMBOLS {
            refuse!(
                "error-pattern-too-long",
                length = grouped(pattern.len()),
                limit = grouped(limits::PATTERN_SYMBOLS)
            );
        }
        Ok(Self { alphabet, pattern, text, has_text: given_text.is_some(), origin: input.options.origin() })
    }

    fn convention(&self) -> String {
        say!("convention-origin", origin = self.origin)
    }

    fn pattern_cell(&self, j: usize) -> Cell {
        Cell::new(self.alphabet.show(self.pattern[j]))
    }

    /// The row `P[j]` of a table, with some of its letters current.
    fn pattern_row<'a>(&'a self, is_current: impl Fn(usize) -> bool + 'a) -> Row<'a> {
        Row::labelled("P[j]", move |j| self.pattern_cell(j).current_if(is_current(j)))
    }

    /// `T[5] = A`
    fn text_at(&self, i: usize) -> String {
        format!("T[{}] = {}", i + self.origin, self.alphabet.show(self.text[i]))
    }

    /// `P[5] = B`
    fn pattern_at(&self, j: usize) -> String {
        format!("P[{}] = {}", j + self.origin, self.alphabet.show(self.pattern[j]))
    }

    fn quote_pattern(&self, length: usize) -> String {
        self.alphabet.quote(&self.pattern[..length])
    }

    fn tell_found(&self, shift: usize) -> Sentence {
        let (first, last) = (shift + self.origin, shift + self.pattern.len() - 1 + self.origin);
        tell!(
            "match-found",
            pattern = self.quote_pattern(self.pattern.len()),
            place = format!("T[{first}..{last}]"),
            shift
        )
    }

    /// Every matcher's last sentence. The cost is left out if the pattern could not even be laid on the text.
    fn tell_result(&self, matches: &Matches, cost: Sentence) -> Sentence {
        let is_untried = self.pattern.len() > self.text.len() && matches.comparisons() == 0;
        if is_untried { self.tell_matches(matches) } else { self.tell_matches(matches).then(cost) }
    }

    fn tell_matches(&self, matches: &Matches) -> Sentence {
        let set = shift_set(matches.shifts(), 4);
        match matches.shifts().len() {
            0 if self.pattern.len() > self.text.len() => tell!("match-result-too-long", set),
            count => tell!("match-result", count, set),
        }
    }
}

/// `S = {2, 7}`, with at most the last `most` shifts written out.
fn shift_set(shifts: &[usize], most: usize) -> String {
    format!("S = {}", braced(shifts, most))
}

fn braced(shifts: &[usize], most: usize) -> String {
    let left_out = shifts.len().saturating_sub(most);
    let ellipsis = (left_out > 0).then(|| own("…").into_owned());
    let members: Vec<String> = ellipsis.into_iter().chain(shifts[left_out..].iter().map(usize::to_string)).collect();
    format!("{{{}}}", members.join(", "))
}

fn outcome(matches: &Matches) -> Vec<(String, String)> {
    vec![
        (say!("outcome-shifts"), shift_set(matches.shifts(), usize::MAX)),
        (say!("outcome-comparisons"), matches.comparisons().to_string()),
    ]
}

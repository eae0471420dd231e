//! The words, and what is to be done with each.

use std::ops::Range;

use anyhow::Result;
use rustc_hash::FxHashMap;

use crate::algorithms::Symbol;
use crate::input::lists::quoted_items;
use crate::input::{Alphabet, Input, graphemes};
use crate::lessons::choice_name;
use crate::lessons::operations::{Operation, Operations};
use crate::words::refuse;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    #[value(skip)]
    Build,
    /// Insert words, each with a value or without
    Insert,
    /// Look words up
    Search,
    /// Delete words
    Delete,
    /// Extend a prefix to the next branch, and list the words that have it
    Complete,
    /// Find the longest stored word that starts this one
    LongestPrefix,
    /// List the words of a sentence that are not stored
    Spell,
}

impl Operation for Kind {
    fn value_name(self) -> &'static str {
        match self {
            Self::Build | Self::Insert => "WORD[=VALUE]",
            Self::Spell => "SENTENCE",
            _ => "WORD",
        }
    }
}

impl Kind {
    pub fn phase(self) -> &'static str {
        match self {
            Self::Build => "build",
            Self::Insert => "insert",
            Self::Search => "search",
            Self::Delete => "delete",
            Self::Complete => "complete",
            Self::LongestPrefix => "longest-prefix",
            Self::Spell => "spell",
        }
    }
}

#[derive(clap::Args)]
pub struct Options {
    /// The words to build the trie from; a file has one on each line
    #[arg(value_name = "WORD[=VALUE]")]
    words: Vec<String>,

    #[command(flatten)]
    operations: Operations<Kind>,

    /// Mark the node where a word ends, and give it no $ leaf
    #[arg(long)]
    no_end_marker: bool,
}

/// Every word that was given. A place in this list is an item.
#[derive(Default)]
pub struct Plan {
    pub alphabet: Alphabet,
    pub operations: Vec<(Kind, Range<usize>)>,
    pub has_end_marker: bool,
    symbols: Vec<Symbol>,
    ends: Vec<u32>,
    values: FxHashMap<usize, String>,
    lower_cases: FxHashMap<usize, Vec<Symbol>>,
}

impl Plan {
    pub fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        let file = input.written(None)?;
        let built = match &file {
            Some(file) => file.lines().map(str::trim).filter(|line| !line.is_empty()).collect(),
            None => options.words.iter().flat_map(|typed| entries(typed)).collect::<Vec<_>>(),
        };
        let typed = options.operations.0.iter().map(|(kind, typed)| match kind {
            Kind::Spell => (*kind, words_of(typed).collect()),
            Kind::Complete if typed.is_empty() => (*kind, vec![""]),
            _ => (*kind, entries(typed)),
        });
        let (mut plan, mut words, mut lower_cases) =
            (Self { has_end_marker: !options.no_end_marker, ..Self::default() }, Vec::new(), Vec::new());
        for (kind, entries) in [(Kind::Build, built)].into_iter().chain(typed) {
            match kind {
                Kind::Build if entries.is_empty() => refuse!("error-no-entries", example = "tea ten=12"),
                _ if entries.is_empty() => {
                    refuse!("error-missing-value", option = format!("--{}", choice_name(kind).0))
                }
                _ => plan.operations.push((kind, words.len()..words.len() + entries.len())),
            }
            for entry in entries {
                let (word, value) =
                    if matches!(kind, Kind::Build | Kind::Insert) { word_and_value(entry) } else { (entry, None) };
                let word = input.argument(word);
                plan.values.extend(value.map(|value| (words.len(), value.to_owned())));
                let lower = (kind == Kind::Spell).then(|| word.to_lowercase().replace('’', "'"));
                lower_cases.extend(lower.filter(|lower| *lower != word).map(|lower| (words.len(), lower)));
                words.push(word);
            }
        }
        let all = words.iter().chain(lower_cases.iter().map(|(_, lower)| lower)).flat_map(|word| graphemes(word));
        plan.alphabet = Alphabet::of_list(input.given_alphabet().as_deref(), "the-list", all)?;
        for word in &words {
            plan.symbols.extend(graphemes(word).filter_map(|symbol| plan.alphabet.find(symbol)));
            plan.ends.push(plan.symbols.len() as u32);
        }
        plan.lower_cases =
            lower_cases.iter().map(|(item, lower)| (*item, plan.alphabet.cut(lower).unwrap_or_default())).collect();
        Ok(plan)
    }

    pub fn word(&self, item: usize) -> &[Symbol] {
        &self.symbols[item.checked_sub(1).map_or(0, |before| self.ends[before] as usize)..self.ends[item] as usize]
    }

    pub fn value(&self, item: usize) -> Option<&str> {
        self.values.get(&item).map(String::as_str)
    }

    /// What the spell check tries if the word is unknown as typed.
    pub fn lower_case(&self, item: usize) -> Option<&[Symbol]> {
        self.lower_cases.get(&item).map(Vec::as_slice)
    }
}

/// Commas part the entries of one argument, unless they are within a value, which is any text.
fn entries(typed: &str) -> Vec<&str> {
    let parts: Vec<&str> = quoted_items(typed, |_, sign| matches!(sign, ',' | ';' | '\n')).collect();
    let is_one_value = typed.contains('=') && !parts.iter().all(|part| part.contains('='));
    if is_one_value { vec![typed.trim()] } else { parts }
}

fn word_and_value(entry: &str) -> (&str, Option<&str>) {
    match entry.char_indices().skip(1).find(|&(_, sign)| sign == '=') {
        Some((at, _)) => (entry[..at].trim_end(), Some(entry[at + 1..].trim_start())),
        None => (entry, None),
    }
}

/// A sentence's words, without the punctuation round them.
fn words_of(sentence: &str) -> impl Iterator<Item = &str> {
    let parts = sentence.split(|sign: char| sign.is_whitespace() || ",;—–…".contains(sign));
    parts.map(|word| word.trim_matches(|sign| ".:!?-\"'()[]{}«»„“”‘’".contains(sign))).filter(|word| !word.is_empty())
}

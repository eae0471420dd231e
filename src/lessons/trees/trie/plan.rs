//! The words, and what is to be done with each.

use anyhow::Result;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::algorithms::Symbol;
use crate::arguments::{Argument, ArgumentRole, List, Switch};
use crate::input::routes::{self, ADDRESS_BITS};
use crate::input::word_list::{self, Entry};
use crate::input::{Alphabet, Input, graphemes};
use crate::lessons::trees::operations::{self, Schedule, typed_operations};
use crate::text::{glyphs, message, text};

pub const WORDS: Argument<List> = Argument::list(
    "words",
    ArgumentRole::Input,
    "The words to build the trie from; a file has one on each line",
)
.positional()
.value_name("WORD[=VALUE]");
pub const INSERT: Argument<List> = Argument::list(
    "insert",
    ArgumentRole::Operation,
    "Insert words, each with a value or without",
)
.value_name("WORD[=VALUE]");
pub const SEARCH: Argument<List> =
    Argument::list("search", ArgumentRole::Operation, "Look words up").value_name("WORD");
pub const DELETE: Argument<List> =
    Argument::list("delete", ArgumentRole::Operation, "Delete words").value_name("WORD");
pub const COMPLETE: Argument<List> = Argument::list(
    "complete",
    ArgumentRole::Operation,
    "Extend a prefix to the next branch, and list the words that have it",
)
.value_name("WORD");
pub const LONGEST_PREFIX: Argument<List> = Argument::list(
    "longest-prefix",
    ArgumentRole::Operation,
    "Find the longest stored word that starts this one",
)
.value_name("WORD");
pub const SPELL: Argument<List> = Argument::list(
    "spell",
    ArgumentRole::Operation,
    "List the words of a sentence that are not stored",
)
.value_name("SENTENCE");
pub const NO_END_MARKER: Argument<Switch> = Argument::switch(
    "no_end_marker",
    ArgumentRole::Convention,
    "Mark the node where a word ends, and give it no $ leaf",
);

/// These are the lesson's phases too.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::IntoStaticStr, strum::VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Operation {
    Build,
    Insert,
    Search,
    Delete,
    Complete,
    LongestPrefix,
    Spell,
}

impl operations::Operation for Operation {
    const OPTIONS: &[(Self, &Argument<List>)] = &[
        (Self::Insert, &INSERT),
        (Self::Search, &SEARCH),
        (Self::Delete, &DELETE),
        (Self::Complete, &COMPLETE),
        (Self::LongestPrefix, &LONGEST_PREFIX),
        (Self::Spell, &SPELL),
    ];
}

pub struct Plan {
    pub alphabet: Alphabet,
    pub schedule: Schedule<Operation>,
    pub has_end_marker: bool,
    /// Whether the words are the bits of IPv4 prefixes.
    pub is_routing: bool,
    /// All the words, one after another.
    symbols: Vec<Symbol>,
    /// Where each item's word starts, and last of all, where the final one ends.
    starts: Vec<u32>,
    /// By item.
    values: FxHashMap<usize, String>,
    lower_cases: FxHashMap<usize, Vec<Symbol>>,
}

/// The items, before they are cut into symbols.
struct Items {
    schedule: Schedule<Operation>,
    /// All the words, one after another, and where each ends. There may be millions.
    letters: String,
    ends: Vec<u32>,
    values: FxHashMap<usize, String>,
    lower_cases: Vec<(usize, String)>,
}

impl Operation {
    fn is_query(self) -> bool {
        !matches!(self, Self::Build | Self::Insert | Self::Delete)
    }
}

/// The entries of the main argument or of one option.
type Batch<'a> = (Operation, Vec<Entry<'a>>);

/// The entries of the main argument, unless a file stands in for it.
fn typed_words<'a>(typed: &'a [String], input: &Input) -> Vec<Entry<'a>> {
    let entries: Vec<&str> = typed
        .iter()
        .flat_map(|typed| word_list::split(typed))
        .collect();
    let many_words = match entries[..] {
        [line] => word_list::of_one_line(line, input),
        _ => None,
    };
    many_words.unwrap_or_else(|| entries.into_iter().map(Entry::read).collect())
}

fn operation_entries(operation: Operation, typed: &str) -> Vec<Entry<'_>> {
    match operation {
        Operation::Build | Operation::Insert => word_list::split(typed)
            .into_iter()
            .map(Entry::read)
            .collect(),
        Operation::Spell => word_list::words_of(typed)
            .into_iter()
            .map(Entry::bare)
            .collect(),
        // The empty prefix is a prefix too.
        Operation::Complete if typed.is_empty() => vec![Entry::bare("")],
        _ => word_list::split(typed)
            .into_iter()
            .map(Entry::bare)
            .collect(),
    }
}

impl Items {
    fn new(
        batches: &[Batch<'_>],
        word_of: impl Fn(Operation, Entry<'_>) -> (String, Option<String>),
    ) -> Result<Self> {
        let mut items = Self {
            schedule: Schedule::new("tea ten=12"),
            letters: String::new(),
            ends: Vec::new(),
            values: FxHashMap::default(),
            lower_cases: Vec::new(),
        };
        for &(operation, ref entries) in batches {
            items.schedule.add(operation, entries.len())?;
            for &entry in entries {
                let item = items.ends.len();
                let (word, value) = word_of(operation, entry);
                items.values.extend(value.map(|value| (item, value)));
                if operation == Operation::Spell {
                    let lower_case = word.to_lowercase().replace('’', "'");
                    if lower_case != word {
                        items.lower_cases.push((item, lower_case));
                    }
                }
                items.letters += &word;
                items.ends.push(items.letters.len() as u32);
            }
        }
        Ok(items)
    }

    /// The items, and whether they are those of a routing table.
    fn read(input: &Input) -> Result<(Self, bool)> {
        let file = input.file_text()?;
        let typed = input.arguments.get(&WORDS);
        let typed: Vec<String> = typed
            .iter()
            .map(|list| {
                if list.contains('=') || typed.len() > 1 {
                    list.clone()
                } else {
                    unpunctuated(list, input)
                }
            })
            .collect();
        let operations = typed_operations(&input.arguments);
        let mut batches = vec![(Operation::Build, Vec::new())];
        batches.extend(
            operations
                .iter()
                .map(|(operation, typed)| (*operation, operation_entries(*operation, typed))),
        );

        // A routing table is told by its lines as they stand, before any other guess is made.
        batches[0].1 = match &file {
            Some(file) => file
                .lines()
                .map(str::trim)
                .filter(|line| !line.is_empty() && !line.starts_with('#'))
                .map(Entry::read)
                .collect(),
            None => typed
                .iter()
                .flat_map(|typed| operation_entries(Operation::Build, typed))
                .collect(),
        };
        let is_route = |(operation, entries): &Batch<'_>| {
            !entries.is_empty()
                && entries
                    .iter()
                    .all(|&entry| bits_of(*operation, entry).is_some())
        };
        if input.may_guess() && batches.iter().all(is_route) {
            input.notify_guess(text!("guess-routes"));
            let as_bits = |operation, entry: Entry<'_>| {
                (
                    bits_of(operation, entry).expect("every entry is a route"),
                    routes::route(entry).value.map(str::to_owned),
                )
            };
            return Ok((Self::new(&batches, as_bits)?, true));
        }

        // A large file's entries are not to be held twice.
        batches[0].1 = Vec::new();
        batches[0].1 = match &file {
            Some(file) => word_list::of_file(file, input),
            None => typed_words(&typed, input),
        };
        let as_word =
            |_, entry: Entry<'_>| (input.other_text(entry.word), entry.value.map(str::to_owned));
        Ok((Self::new(&batches, as_word)?, false))
    }
}

/// A name such as `new york, n.y.` keeps its stops, so only a list with commas is tidied.
fn unpunctuated(list: &str, input: &Input) -> String {
    if list.contains([',', '，', '、']) {
        input.unpunctuated(list)
    } else {
        list.to_owned()
    }
}

/// The bits of an entry of a routing table, or of an address to look up in it.
fn bits_of(operation: Operation, entry: Entry<'_>) -> Option<String> {
    let word = routes::route(entry).word;
    match operation {
        Operation::Spell => None,
        _ if operation.is_query() => {
            routes::prefix_bits(entry.word).or(routes::address_bits(entry.word))
        }
        _ => routes::prefix_bits(word),
    }
}

impl Plan {
    pub fn read(input: &Input) -> Result<Self> {
        let (
            Items {
                schedule,
                letters,
                ends,
                values,
                lower_cases,
            },
            is_routing,
        ) = Items::read(input)?;
        let words = || {
            let bounds = std::iter::once(&0).chain(&ends).tuple_windows();
            bounds.map(|(&start, &end)| &letters[start as usize..end as usize])
        };
        let all_words = words().chain(lower_cases.iter().map(|(_, word)| word.as_str()));
        let alphabet = input.alphabet_of(message!("the-list"), all_words.flat_map(graphemes))?;
        let mut symbols = Vec::new();
        let mut starts = vec![0];
        for word in words() {
            symbols.extend(graphemes(word).filter_map(|symbol| alphabet.find(symbol)));
            starts.push(symbols.len() as u32);
        }
        symbols.shrink_to_fit();
        let lower_cases = lower_cases
            .iter()
            .map(|(item, word)| (*item, alphabet.cut(word).unwrap_or_default()))
            .collect();
        Ok(Self {
            alphabet,
            schedule,
            has_end_marker: !input.arguments.get(&NO_END_MARKER),
            is_routing,
            symbols,
            starts,
            values,
            lower_cases,
        })
    }

    pub fn word(&self, item: usize) -> &[Symbol] {
        &self.symbols[self.starts[item] as usize..self.starts[item + 1] as usize]
    }

    /// A word as results give it.
    pub fn spell(&self, word: &[Symbol]) -> String {
        let spelt = self.alphabet.spell(word);
        if self.is_routing {
            routes::prefix_name(&spelt)
        } else {
            spelt
        }
    }

    /// A word as the board gives it.
    pub fn quote(&self, word: &[Symbol]) -> String {
        if self.is_routing {
            self.spell(word)
                .trim_end_matches(&format!("/{ADDRESS_BITS}"))
                .to_owned()
        } else if word.is_empty() {
            glyphs("ε").into_owned()
        } else {
            self.alphabet.quote(word)
        }
    }

    pub fn value(&self, item: usize) -> Option<&str> {
        self.values.get(&item).map(String::as_str)
    }

    /// What the spell check tries if the word is unknown as typed.
    pub fn lower_case(&self, item: usize) -> Option<&[Symbol]> {
        self.lower_cases.get(&item).map(Vec::as_slice)
    }
}

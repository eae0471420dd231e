//! The keys, and what is to be done with each.

use std::cmp::Ordering;
use std::ops::Range;

use anyhow::Result;
use compact_str::CompactString;

use crate::algorithms::trees::bst::{Duplicates, Replace};
use crate::board::clip;
use crate::input::{Input, keys};
use crate::lessons::choice_name;
use crate::lessons::operations::{Operation, Operations};
use crate::words::{own, refuse, say, visible};

const LONGEST_KEY: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    #[value(skip)]
    Build,
    /// Insert these keys
    Insert,
    /// Look for these keys
    Search,
    /// Delete these keys
    Delete,
}

impl Operation for Kind {
    fn value_name(self) -> &'static str {
        "KEYS"
    }
}

impl Kind {
    pub fn phase(self) -> &'static str {
        match self {
            Self::Build => "build",
            Self::Insert => "insert",
            Self::Search => "search",
            Self::Delete => "delete",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Order {
    /// Smaller keys go left
    #[default]
    Ascending,
    /// Larger keys go left
    Descending,
}

#[derive(clap::Args)]
#[command(about = None, long_about = None)]
pub struct PlanOptions {
    /// The keys to build the tree from: numbers, or else words
    #[arg(value_name = "KEY")]
    keys: Vec<String>,

    #[command(flatten)]
    operations: Operations<Kind>,

    /// What takes the place of a deleted node with two children
    #[arg(long, value_enum, default_value_t)]
    replace: Replace,

    /// The order of the keys
    #[arg(long, value_enum, default_value_t)]
    order: Order,
}

/// A key as the tree sees it. Equal keys may be spelt differently, as 1 and 1.0 are, so it remembers its item.
#[derive(Clone, Copy, Debug)]
pub struct Key {
    pub rank: u32,
    pub item: u32,
}

impl Ord for Key {
    fn cmp(&self, other: &Self) -> Ordering {
        self.rank.cmp(&other.rank)
    }
}

impl PartialOrd for Key {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.rank == other.rank
    }
}

impl Eq for Key {}

pub struct Plan {
    /// Every key that was given. A place in this list is an item.
    pub texts: Vec<CompactString>,
    ranks: Vec<u32>,
    pub operations: Vec<(Kind, Range<usize>)>,
    pub is_numeric: bool,
    pub order: Order,
    pub replace: Replace,
    /// An AVL tree has no such choice.
    pub duplicates: Option<Duplicates>,
}

impl Plan {
    pub fn read(options: PlanOptions, duplicates: Option<Duplicates>, input: &Input<'_>) -> Result<Self> {
        let PlanOptions { keys, operations: Operations(typed), replace, order } = options;
        let (mut texts, mut operations) = (Vec::new(), Vec::new());
        for (kind, list) in [(Kind::Build, input.list(&keys)?)].into_iter().chain(typed) {
            let first = texts.len();
            texts.extend(keys::split(&list).iter().map(|key| CompactString::from(input.argument(key))));
            match kind {
                Kind::Build if texts.is_empty() => refuse!("error-no-entries", example = "8 3 10"),
                _ if texts.len() == first => {
                    refuse!("error-missing-value", option = format!("--{}", choice_name(kind).0))
                }
                _ => operations.push((kind, first..texts.len())),
            }
        }
        let (mut ranks, is_numeric) = keys::ranks(&texts, input)?;
        if !is_numeric && operations.len() > 1 && keys::ranks(&texts[operations[0].1.clone()], input)?.1 {
            input.notify(say!("notice-keys-as-words"));
        }
        if order == Order::Descending {
            ranks.iter_mut().for_each(|rank| *rank = !*rank);
        }
        Ok(Self { texts, ranks, operations, is_numeric, order, replace, duplicates })
    }

    pub fn key(&self, item: usize) -> Key {
        Key { rank: self.ranks[item], item: item as u32 }
    }

    pub fn show(&self, item: usize) -> String {
        let text = &self.texts[item];
        let shown = if self.is_numeric { text.replace('-', &own("−")).into() } else { visible(text) };
        clip(&shown, LONGEST_KEY).into()
    }

    /// The sign of the test that sends a key to the left.
    pub fn relation(&self) -> &'static str {
        if self.order == Order::Ascending { "<" } else { ">" }
    }
}

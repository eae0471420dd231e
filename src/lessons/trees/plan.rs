//! The keys, and what is to be done with each.

use std::cmp::Ordering;
use std::ops::Range;

use anyhow::Result;
use compact_str::CompactString;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::algorithms::trees::bst::{Duplicates, Replace};
use crate::arguments::{Argument, ArgumentRole, Choice, Declaration, List, Switch};
use crate::board::clip;
use crate::exercise::answers::{self, Item};
use crate::input::Input;
use crate::input::keys::{self, Entry, Ranking};
use crate::lessons::trees::operations::{self, Schedule, typed_operations};
use crate::lessons::{About, Topic};
use crate::text::{Sentence, Variant, bail, glyphs, grouped, sentence, visible};

const LONGEST_KEY: usize = 20;

pub const KEYS: Argument<List> = Argument::list(
    "keys",
    ArgumentRole::Input,
    "The keys to build the tree from: numbers, or else words",
)
.positional()
.value_name("KEY");
pub const INSERT: Argument<List> =
    Argument::list("insert", ArgumentRole::Operation, "Insert these keys").value_name("KEYS");
pub const SEARCH: Argument<List> =
    Argument::list("search", ArgumentRole::Operation, "Look for these keys").value_name("KEYS");
pub const DELETE: Argument<List> =
    Argument::list("delete", ArgumentRole::Operation, "Delete these keys").value_name("KEYS");
pub const REPLACE: Argument<Choice<Replace>> = Argument::choice(
    "replace",
    ArgumentRole::Convention,
    "What takes the place of a deleted node with two children",
);
pub const ORDER: Argument<Choice<Order>> =
    Argument::choice("order", ArgumentRole::Convention, "The order of the keys");
pub const DUPLICATES: Argument<Choice<Duplicates>> = Argument::choice(
    "duplicates",
    ArgumentRole::Convention,
    "What happens to a key that is in the tree already",
);

pub const WITH_VALUES: Argument<Switch> = Argument::switch(
    "with_values",
    ArgumentRole::Convention,
    "Use the tree as a table, whose entries are KEY=VALUE",
);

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
}

impl operations::Operation for Operation {
    const OPTIONS: &[(Self, &Argument<List>)] = &[
        (Self::Insert, &INSERT),
        (Self::Search, &SEARCH),
        (Self::Delete, &DELETE),
    ];
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Order {
    /// Smaller keys go left
    #[default]
    Ascending,
    /// Larger keys go left
    Descending,
}

/// A key as the tree sees it. Equal keys may be spelt differently, as 1 and 1.0 are, so it
/// remembers its item.
#[derive(Clone, Copy, Debug)]
pub struct Key {
    rank: u32,
    item: u32,
}

impl Key {
    pub fn item(self) -> usize {
        self.item as usize
    }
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
    /// By item.
    texts: Vec<CompactString>,
    ranks: Vec<u32>,
    /// For each rank, the items that gave it a value, in order. `None` unless the tree is a table.
    values: Option<FxHashMap<u32, Vec<(usize, String)>>>,
    pub schedule: Schedule<Operation>,
    pub is_numeric: bool,
    pub is_ascending: bool,
    pub replace: Replace,
    pub duplicates: Duplicates,
}

/// A lesson on keys.
pub const fn about(
    name: &'static str,
    example: &'static str,
    arguments: &'static [&'static Declaration],
) -> About {
    About {
        shared_options: &[],
        has_signed_numbers: true,
        ..About::new(name, Topic::Trees, example, arguments)
    }
}

fn entries(list: &str, has_values: bool) -> Vec<Entry> {
    if has_values {
        keys::entries(list)
    } else {
        keys::split(list)
            .into_iter()
            .map(|key| Entry { key, value: None })
            .collect()
    }
}

/// What the tree is built from. Each argument may be an entry whose value holds spaces.
fn first_entries(input: &Input, has_values: bool) -> Result<Vec<Entry>> {
    if has_values && input.source_name().is_none() {
        return Ok(input
            .arguments
            .get(&KEYS)
            .iter()
            .flat_map(|typed| keys::entries(typed))
            .collect());
    }
    let mut list = input.list(&KEYS)?;
    if !has_values {
        list = input.unpunctuated(&list);
    }
    let keys_in = |lines: &str| {
        entries(lines, has_values)
            .into_iter()
            .map(|entry| entry.key)
            .collect()
    };
    Ok(entries(
        keys::without_header(&list, input, keys_in),
        has_values,
    ))
}

impl Plan {
    pub fn read(input: &Input, duplicates: Duplicates) -> Result<Self> {
        let has_values = input.arguments.get(&WITH_VALUES);
        let mut batches = vec![(Operation::Build, first_entries(input, has_values)?)];
        for (operation, list) in typed_operations(&input.arguments) {
            let takes_values = has_values && operation == Operation::Insert;
            batches.push((
                operation,
                entries(
                    &if takes_values {
                        list
                    } else {
                        input.unpunctuated(&list)
                    },
                    takes_values,
                ),
            ));
        }

        let mut texts: Vec<CompactString> = Vec::new();
        let mut given_values = Vec::new();
        let mut schedule = Schedule::new("8 3 10");
        for (operation, entries) in batches {
            schedule.add(operation, entries.len())?;
            for Entry { key, value } in entries {
                given_values.extend(value.map(|value| (texts.len(), value)));
                texts.push(input.other_text(&key).into());
            }
        }

        texts.shrink_to_fit();
        let Ranking {
            mut ranks,
            is_numeric,
        } = keys::rank(&texts, input)?;
        if !is_numeric {
            keys::name_stray_word(&texts, schedule.batches[0].items.len(), input);
        }
        let is_ascending = input.arguments.get(&ORDER) == Order::Ascending;
        if !is_ascending {
            for rank in &mut ranks {
                *rank = u32::MAX - *rank;
            }
        }
        let mut values: FxHashMap<u32, Vec<(usize, String)>> = FxHashMap::default();
        for (item, value) in given_values {
            values.entry(ranks[item]).or_default().push((item, value));
        }
        Ok(Self {
            texts,
            ranks,
            values: has_values.then_some(values),
            schedule,
            is_numeric,
            is_ascending,
            replace: input.arguments.get(&REPLACE),
            duplicates,
        })
    }

    /// Refuses more keys than a lesson can take, with those of its operations.
    pub fn within(self, limit: usize) -> Result<Self> {
        if self.texts.len() > limit {
            bail!(
                "error-too-many-keys",
                count = grouped(self.texts.len()),
                limit = grouped(limit)
            );
        }
        Ok(self)
    }

    /// Some items, as an exercise lists them.
    pub fn listed(&self, items: Range<usize>) -> String {
        items
            .map(|item| self.answer(self.key(item)).write())
            .join(", ")
    }

    pub fn answer(&self, key: Key) -> answers::Key {
        answers::Key(self.text(key).into())
    }

    /// An exercise's opening, followed by each batch.
    pub fn state_operations(&self, mut statement: Sentence) -> Sentence {
        for batch in &self.schedule.batches {
            let keys = self.listed(batch.items.clone());
            statement = statement.then(sentence!(
                "state-tree-operation",
                operation = Variant::of(batch.operation),
                keys
            ));
        }
        statement
    }

    pub fn has(&self, operation: Operation) -> bool {
        self.schedule
            .batches
            .iter()
            .any(|batch| batch.operation == operation)
    }

    pub fn inserts_equal_keys(&self) -> bool {
        let batches = self.schedule.batches.iter();
        let insertions =
            batches.filter(|batch| matches!(batch.operation, Operation::Build | Operation::Insert));
        !insertions
            .flat_map(|batch| batch.items.clone())
            .map(|item| self.ranks[item])
            .all_unique()
    }

    pub fn key(&self, item: usize) -> Key {
        Key {
            rank: self.ranks[item],
            item: item as u32,
        }
    }

    pub fn has_values(&self) -> bool {
        self.values.is_some()
    }

    /// The value at the node of `key`, once the item `now` is done. Where equal keys are skipped,
    /// a later one still brings its value.
    pub fn value(&self, key: Key, now: usize) -> Option<&str> {
        let last = if self.duplicates == Duplicates::Ignore {
            now
        } else {
            key.item()
        };
        let given = self.values.as_ref()?.get(&key.rank)?;
        let (item, value) = given[..given.partition_point(|&(item, _)| item <= last)].last()?;
        (*item >= key.item()).then_some(value)
    }

    /// A key as results spell it.
    pub fn text(&self, key: Key) -> &str {
        &self.texts[key.item()]
    }

    pub fn show(&self, key: Key) -> String {
        let text = self.text(key);
        let shown = if self.is_numeric {
            text.replace('-', &glyphs("−")).into()
        } else {
            visible(text)
        };
        clip(&shown, LONGEST_KEY).into()
    }

    pub fn show_all(&self, keys: &[Key]) -> String {
        keys.iter().map(|&key| self.show(key)).join(" ")
    }
}

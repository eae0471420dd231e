//! What the queries found, and how the result gives it.

use std::ops::Range;

use serde::Serialize;

use super::{Operation, Plan};
use crate::algorithms::Symbol;
use crate::algorithms::trees::trie::Completion;
use crate::exercise::answers::{Brief, Query};

/// A value is named by its `giver`, the item that gave it.
pub enum Answer {
    Search { giver: Option<usize> },
    Complete(Option<Completion>),
    LongestPrefix(Option<StoredPrefix>),
    Spell { is_known: bool },
}

#[derive(Clone, Copy)]
pub struct StoredPrefix {
    pub length: usize,
    pub giver: usize,
}

/// Each answer after its item, in order of item.
#[derive(Default)]
pub struct Answers(pub Vec<(usize, Answer)>);

#[derive(Serialize)]
#[serde(untagged)]
pub enum Record<'a> {
    Search {
        found: bool,
        value: Option<&'a str>,
    },
    Complete {
        extends_to: Option<String>,
        words: Vec<String>,
    },
    LongestPrefix {
        word: Option<String>,
        value: Option<&'a str>,
    },
    Spell {
        unknown: Vec<String>,
    },
}

impl Query for Record<'_> {
    const UNORDERED_FIELD: Option<&'static str> = Some("words");

    fn brief(&self) -> Brief {
        match self {
            Self::Search { found, .. } => Brief::IsFound(*found),
            Self::Complete { words, .. } | Self::Spell { unknown: words } => {
                Brief::Words(words.clone())
            }
            Self::LongestPrefix { word, .. } => Brief::Words(Vec::from_iter(word.clone())),
        }
    }
}

/// For each record, its operation and the items that it is about.
pub fn queries(plan: &Plan) -> Vec<(Operation, Range<usize>)> {
    let mut queries = Vec::new();
    for batch in &plan.schedule.batches {
        match batch.operation {
            Operation::Build | Operation::Insert | Operation::Delete => {}
            Operation::Spell => queries.push((batch.operation, batch.items.clone())),
            Operation::Search | Operation::Complete | Operation::LongestPrefix => {
                queries.extend(
                    batch
                        .items
                        .clone()
                        .map(|item| (batch.operation, item..item + 1)),
                );
            }
        }
    }
    queries
}

impl Answers {
    pub fn to(&self, item: usize) -> Option<&Answer> {
        let index = self
            .0
            .binary_search_by_key(&item, |&(known, _)| known)
            .ok()?;
        Some(&self.0[index].1)
    }

    /// The words that complete an item.
    pub fn completions(&self, item: usize) -> &[Vec<Symbol>] {
        match self.to(item) {
            Some(Answer::Complete(Some(completion))) => completion.words(),
            _ => &[],
        }
    }

    /// A record for each query, but only one for a whole sentence.
    pub fn records<'a>(&self, plan: &'a Plan) -> Vec<Record<'a>> {
        let spell = |word: &[Symbol]| plan.spell(word);
        let mut records = Vec::new();
        for batch in &plan.schedule.batches {
            let mut unknown = Vec::new();
            for item in batch.items.clone() {
                match self.to(item) {
                    Some(Answer::Search { giver }) => records.push(Record::Search {
                        found: giver.is_some(),
                        value: giver.and_then(|giver| plan.value(giver)),
                    }),
                    Some(Answer::Complete(completion)) => records.push(Record::Complete {
                        extends_to: completion
                            .as_ref()
                            .map(|completion| spell(completion.extends_to())),
                        words: self
                            .completions(item)
                            .iter()
                            .map(|word| spell(word))
                            .collect(),
                    }),
                    Some(Answer::LongestPrefix(prefix)) => records.push(Record::LongestPrefix {
                        word: prefix.map(|prefix| spell(&plan.word(item)[..prefix.length])),
                        value: prefix.and_then(|prefix| plan.value(prefix.giver)),
                    }),
                    Some(Answer::Spell { is_known: false }) => unknown.push(spell(plan.word(item))),
                    Some(Answer::Spell { is_known: true }) | None => {}
                }
            }
            if batch.operation == Operation::Spell {
                records.push(Record::Spell { unknown });
            }
        }
        records
    }
}

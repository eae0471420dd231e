//! The trie as it was at any step, from the log that the real trie keeps.

use std::cell::OnceCell;

use itertools::Itertools;

use super::{Plan, operate};
use crate::algorithms::Symbol;
use crate::algorithms::trees::trie::Trie;
use crate::arena::NodeId;
use crate::history::{Change, Clock, NodeOrder, Population, VersionedArray, VersionedTree, Write};
use crate::trace::StepSet;

pub struct History {
    pub shape: VersionedTree,
    /// For a node where a word ends, the item that gave its value.
    givers: VersionedArray<NodeId, Option<usize>>,
    /// The steps that store a new word.
    stores: StepSet,
    /// In order of step.
    deletions: Vec<Stay>,
    /// The words by their nodes' places. Only a trie that has to be folded needs it.
    words: OnceCell<Population>,
}

/// A word's time in the trie.
#[derive(Clone, Copy)]
struct Stay {
    node: NodeId,
    stored_at: usize,
    deleted_at: Option<usize>,
}

/// Every stay of every word, in order of node.
fn stays(givers: &VersionedArray<NodeId, Option<usize>>) -> impl Iterator<Item = Stay> {
    givers.writes_by_cell().flat_map(stays_at_node)
}

fn stays_at_node(writes: &[Write<NodeId, Option<usize>>]) -> impl Iterator<Item = Stay> {
    writes
        .split_inclusive(|write| write.value.is_none())
        .map(|writes| {
            let last = writes[writes.len() - 1];
            Stay {
                node: last.index,
                stored_at: writes[0].step(),
                deleted_at: last.value.is_none().then(|| last.step()),
            }
        })
}

impl History {
    pub fn new(plan: &Plan) -> Self {
        let mut clock = Clock::default();
        let mut trie = Trie::logged(&clock);
        operate(&mut trie, plan, &mut clock).expect("a clock never stops a run");
        let log = trie.log.take().expect("this trie was made with a log");
        drop(trie);

        let givers = log.values.finish();
        let stores = stays(&givers)
            .map(|stay| stay.stored_at)
            .sorted_unstable()
            .collect();
        let mut deletions: Vec<Stay> = stays(&givers)
            .filter(|stay| stay.deleted_at.is_some())
            .collect();
        deletions.sort_unstable_by_key(|stay| stay.deleted_at);
        Self {
            shape: log.shape.finish(NodeOrder::Preorder),
            givers,
            stores,
            deletions,
            words: OnceCell::new(),
        }
    }

    /// A node never moves, so this holds at every step, even once it has been removed.
    pub fn parent(&self, node: NodeId) -> Option<NodeId> {
        self.shape.first_link(node).parent
    }

    /// The symbol on the edge into a node other than the root.
    pub fn symbol(&self, node: NodeId) -> Symbol {
        Symbol::at(self.shape.first_link(node).slot as usize)
    }

    /// The symbols on the way from the root to a node.
    pub fn spell(&self, mut node: NodeId) -> Vec<Symbol> {
        let mut word = Vec::new();
        while let Some(parent) = self.parent(node) {
            word.push(self.symbol(node));
            node = parent;
        }
        word.reverse();
        word
    }

    /// The item that gave the value of the word that ends at a node, if one ends there.
    pub fn giver(&self, node: NodeId, step: usize) -> Option<usize> {
        self.givers.get(node, step)?
    }

    pub fn word_count(&self, step: usize) -> usize {
        self.words_stored_by(step, step)
    }

    /// How many of the words that are there at `step` were stored by the step `by`.
    pub fn words_stored_by(&self, by: usize, step: usize) -> usize {
        let deleted = self
            .deletions
            .iter()
            .take_while(|stay| stay.deleted_at <= Some(step));
        self.stores.count_to(by) - deleted.filter(|stay| stay.stored_at <= by).count()
    }

    /// The step that stored the word which ends at a node at `step`.
    pub fn stored_at(&self, node: NodeId, step: usize) -> Option<usize> {
        let begun =
            stays_at_node(self.givers.writes_to(node)).take_while(|stay| stay.stored_at <= step);
        Some(begun.last()?.stored_at)
    }

    /// The number of words that end at a node or below it.
    pub fn words_within(&self, node: NodeId, step: usize) -> usize {
        let words = self.words.get_or_init(|| {
            let change = |step: usize, stay: &Stay| Change {
                step,
                place: self.shape.place(stay.node),
            };
            let arrivals = stays(&self.givers)
                .map(|stay| change(stay.stored_at, &stay))
                .sorted_unstable_by_key(|change| change.step);
            let departures = self
                .deletions
                .iter()
                .filter_map(|stay| Some(change(stay.deleted_at?, stay)));
            Population::new(arrivals, departures)
        });
        words.count(step, &self.shape.span(node, step))
    }
}

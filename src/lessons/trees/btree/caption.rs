//! What each step of a B-tree says.

use super::lesson::BTreeLesson;
use super::{Event, Now};
use crate::algorithms::trees::btree::{self, Variety};
use crate::arena::NodeId;
use crate::lessons::trees::plan::Operation;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, Variant, grouped, sentence};

const SEARCH: Pseudocode = Pseudocode("btree-search");
const INSERT: Pseudocode = Pseudocode("btree-insert");
const INSERT_EARLY: Pseudocode = Pseudocode("btree-insert-early");
const DELETE: Pseudocode = Pseudocode("btree-delete");
const PLUS_INSERT: Pseudocode = Pseudocode("bplus-insert");
const PLUS_DELETE: Pseudocode = Pseudocode("bplus-delete");

impl BTreeLesson {
    fn listing(&self, operation: Operation) -> Pseudocode {
        match (operation, self.setting.variety) {
            (Operation::Search, _) => SEARCH,
            (Operation::Delete, Variety::Plus) => PLUS_DELETE,
            (Operation::Delete, _) => DELETE,
            (_, Variety::Plus) => PLUS_INSERT,
            (_, Variety::SplitEarly) => INSERT_EARLY,
            (_, Variety::SplitLate) => INSERT,
        }
    }

    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let opening = match now.event {
            None => sentence!("btree-intro"),
            Some(Event::Begun(_)) => {
                let empty = self.history.root(now.step).is_none();
                sentence!(
                    "btree-begun",
                    operation = Variant::of(now.phase),
                    key = self.current_key(now),
                    empty
                )
            }
            Some(Event::Tree(event)) => return self.explain_step(now, event),
            Some(Event::Finished) => self.result_sentence(),
        };
        self.listing(now.phase).line("start", opening)
    }

    fn explain_step(&self, now: Now<'_>, event: btree::Event) -> Caption {
        let listing = self.listing(now.phase);
        let key = self.current_key(now);
        let key_in = |node: u32, index: u32| self.show(self.node(node, now).keys[index as usize]);
        match event {
            btree::Event::Passed { node, child } => listing.line(
                "pass",
                self.passing_sentence(now, node.into(), child as usize),
            ),
            btree::Event::Found { node, .. } => {
                let sentence = match now.phase {
                    Operation::Search => sentence!(
                        "btree-found",
                        key,
                        count = self.items.work_before(now.step).len() + 1
                    ),
                    Operation::Delete => sentence!(
                        "btree-found-to-delete",
                        key,
                        leaf = self.node(node, now).is_leaf()
                    ),
                    Operation::Build | Operation::Insert => sentence!("tree-skipped", key),
                };
                listing.line("found", sentence)
            }
            btree::Event::Missing => listing.line(
                "missing",
                sentence!(
                    "btree-missing",
                    key,
                    empty = self.history.root(now.step).is_none()
                ),
            ),
            btree::Event::Added { node, .. } => {
                let fits = self.node(node, now).keys.len() < self.setting.degree;
                listing.line("add", sentence!("btree-added", key, fits))
            }
            btree::Event::Full { node, index } => {
                listing.line("full", self.full_sentence(now, node.into(), index as usize))
            }
            btree::Event::Split { parent, index } => {
                let half = self.node(parent, now).children[index as usize];
                let split = sentence!(
                    "btree-split",
                    key = key_in(parent, index),
                    copied = self.keeps_its_keys(half, now)
                );
                let is_new_root = self.history.root(now.before().step) == Some(half);
                listing.line(
                    "split",
                    if is_new_root {
                        split.then(sentence!("btree-grown"))
                    } else {
                        split
                    },
                )
            }
            btree::Event::Probed { node } => {
                let first = !matches!(
                    now.earlier().next(),
                    Some(Event::Tree(btree::Event::Probed { .. }))
                );
                let mut probed = sentence!("btree-probed", first, key);
                if self.node(node, now).is_leaf() {
                    probed =
                        probed.then(sentence!("btree-probe-ends", successor = key_in(node, 0)));
                }
                DELETE.line("probe", probed)
            }
            btree::Event::Replaced { node, index } => DELETE.line(
                "probe",
                sentence!("tree-replaced", key, by = key_in(node, index)),
            ),
            btree::Event::Removed { node } => {
                listing.line("remove", self.removal_sentence(now, node.into()))
            }
            btree::Event::Underfull { node } => {
                let node = self.node(node, now);
                listing.line(
                    "underfull",
                    sentence!(
                        "btree-underfull",
                        count = node.keys.len(),
                        least = self.setting.least_keys(node.is_leaf())
                    ),
                )
            }
            btree::Event::Borrowed { node, left } => {
                listing.line("borrow", self.borrowing_sentence(now, node.into(), left))
            }
            btree::Event::Merged { node, left } => {
                listing.line("merge", self.merging_sentence(now, node.into(), left))
            }
            btree::Event::Shrunk { .. } => listing.line("shrink", sentence!("btree-shrunk")),
        }
    }

    fn keeps_its_keys(&self, node: NodeId, now: Now<'_>) -> bool {
        self.setting.is_plus() && self.node(node, now).is_leaf()
    }

    fn passing_sentence(&self, now: Now<'_>, node: NodeId, child: usize) -> Sentence {
        let keys = &self.node(node, now).keys;
        let key = self.current_key(now);
        let sought = self.setting.plan.key(self.items.item_at(now.step));
        match (keys[..child].last(), keys.get(child)) {
            (Some(&lower), _) if lower == sought => sentence!("bplus-equal", key),
            (Some(&lower), Some(&upper)) => sentence!(
                "btree-between",
                key,
                lower = self.show(lower),
                upper = self.show(upper)
            ),
            (Some(&lower), None) => sentence!("btree-after", key, lower = self.show(lower)),
            (None, _) => sentence!("btree-before", key, upper = self.show(keys[0])),
        }
    }

    fn full_sentence(&self, now: Now<'_>, node: NodeId, index: usize) -> Sentence {
        let keys = &self.node(node, now).keys;
        let key = self.show(keys[index]);
        let count = keys.len();
        if self.setting.variety == Variety::SplitEarly {
            sentence!("btree-full-early", count, key)
        } else if self.keeps_its_keys(node, now) {
            sentence!("bplus-full-leaf", count, key, kept = index)
        } else {
            sentence!("btree-full", count, key, number = index + 1)
        }
    }

    fn removal_sentence(&self, now: Now<'_>, leaf: NodeId) -> Sentence {
        let key = self.current_key(now);
        if self.history.root(now.step).is_none() {
            return sentence!("btree-emptied", key);
        }
        let is_enough = !matches!(now.later().next(), Some(Event::Tree(_)));
        let removed = sentence!("btree-removed", key, enough = is_enough);
        let sought = self.setting.plan.key(self.items.item_at(now.step));
        let mut above = std::iter::successors(Some(leaf), |&node| {
            self.history.standing(node, now.step).parent
        });
        if is_enough && above.any(|node| self.node(node, now).keys.contains(&sought)) {
            removed.then(sentence!("bplus-signpost-stays"))
        } else {
            removed
        }
    }

    /// The parent's key on one side of a node.
    fn separator(&self, node: NodeId, is_left: bool, then: Now<'_>) -> String {
        let (parent, index) = self
            .place_of(node, then)
            .expect("a node with a sibling has a parent");
        self.show(self.node(parent, then).keys[index - usize::from(is_left)])
    }

    fn borrowing_sentence(&self, now: Now<'_>, node: NodeId, left: bool) -> Sentence {
        let keys = &self.node(node, now).keys;
        let key = self.show(if left { keys[0] } else { keys[keys.len() - 1] });
        let separator = self.separator(node, left, now);
        let lends = sentence!("btree-lends", left);
        if self.keeps_its_keys(node, now) {
            return lends.then(sentence!("bplus-borrowed", key, separator));
        }
        let borrowed = lends.then(sentence!("btree-borrowed", key, separator));
        if self.node(node, now).is_leaf() {
            borrowed
        } else {
            borrowed.then(sentence!("btree-child-moves"))
        }
    }

    /// Of the two nodes, the one on the left lives on.
    fn merging_sentence(&self, now: Now<'_>, node: NodeId, left: bool) -> Sentence {
        let separator = self.separator(node, false, now.before());
        sentence!("btree-merges", left).then(sentence!(
            "btree-merged",
            separator,
            dropped = self.keeps_its_keys(node, now)
        ))
    }

    pub(super) fn result_sentence(&self) -> Sentence {
        if self.keys == 0 {
            return sentence!("btree-result-empty");
        }
        sentence!(
            "btree-result",
            count = grouped(self.keys),
            levels = self.levels,
            binary = self.keys.ilog2() + 1
        )
    }
}

//! What each step of a search tree says.

use super::board::balance_sign;
use super::{Balancing, Event, Now, Operation, Phase, SearchTreeLesson, colouring, splaying};
use crate::algorithms::trees::shape::Side;
use crate::algorithms::trees::{avl, bst};
use crate::arena::NodeId;
use crate::lessons::trees::operations::Begun;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, Variant, grouped, sentence};

const INORDER: Pseudocode = Pseudocode("tree-inorder");
const BALANCE: Pseudocode = Pseudocode("tree-balance");
const SEARCH: Pseudocode = Pseudocode("tree-search");
const INSERT: Pseudocode = Pseudocode("tree-insert");
const DELETE: Pseudocode = Pseudocode("tree-delete");
const AVL_INSERT: Pseudocode = Pseudocode("avl-insert");
const AVL_DELETE: Pseudocode = Pseudocode("avl-delete");

fn is_probe(event: Option<Event>) -> bool {
    matches!(event, Some(Event::Tree(bst::Event::Probed { .. })))
}

/// The line for the case of the node that tipped last.
fn case_line(listing: Pseudocode, now: Now<'_>, sentence: Sentence) -> Caption {
    let balances = now.so_far().find_map(|event| match event {
        Event::Avl(avl::Event::Tipped { balance, child, .. }) => Some((balance, child)),
        _ => None,
    });
    match balances.expect("a node tips before it is rotated") {
        (2, -1) => listing.line("right-left", sentence),
        (2, _) => listing.line("turn-left", sentence),
        (_, 1) => listing.line("left-right", sentence),
        _ => listing.line("turn-right", sentence),
    }
}

impl SearchTreeLesson {
    pub(super) fn listing(&self, phase: Phase) -> Pseudocode {
        match (phase, self.balancing) {
            (Phase::Build | Phase::Insert, Balancing::Never) => INSERT,
            (Phase::Build | Phase::Insert, Balancing::Avl) => AVL_INSERT,
            (Phase::Build | Phase::Insert, Balancing::RedBlack) => colouring::INSERT,
            (Phase::Build | Phase::Insert, Balancing::Splay) => splaying::INSERT,
            (Phase::Search, Balancing::Splay) => splaying::SEARCH,
            (Phase::Search, _) => SEARCH,
            (Phase::Delete, Balancing::Never) => DELETE,
            (Phase::Delete, Balancing::Avl) => AVL_DELETE,
            (Phase::Delete, Balancing::RedBlack) => colouring::DELETE,
            (Phase::Delete, Balancing::Splay) => splaying::DELETE,
            (Phase::Inorder, _) => INORDER,
            (Phase::Balance, _) => BALANCE,
        }
    }

    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let opening = match now.event {
            None => match self.balancing {
                Balancing::Never => sentence!("bst-intro"),
                Balancing::Avl => sentence!("avl-intro"),
                Balancing::RedBlack => sentence!("red-black-intro"),
                Balancing::Splay => sentence!("splay-intro"),
            },
            Some(Event::Begun(begun)) => {
                let operation = if begun.operation == Operation::Build {
                    Operation::Insert
                } else {
                    begun.operation
                };
                let empty = self.history.shape.len(now.step) == 0;
                sentence!(
                    "tree-begun",
                    operation = Variant::of(operation),
                    key = self.current_key(now),
                    empty
                )
            }
            Some(Event::Tree(event)) => {
                let plain = self.explain_tree(now, event);
                return match self.balancing {
                    Balancing::Never | Balancing::Avl => plain,
                    Balancing::RedBlack => self.with_colours(now, event, plain),
                    Balancing::Splay => self.with_splaying(now, event, plain),
                };
            }
            Some(Event::RedBlack(event)) => return self.explain_colouring(now, event),
            Some(Event::Splay(event)) => return self.explain_splaying(now, event),
            Some(Event::Avl(event)) => return self.explain_avl(now, event),
            Some(Event::Finished) => self.result_sentence(),
        };
        self.listing(now.phase).line("start", opening)
    }

    fn explain_tree(&self, now: Now<'_>, event: bst::Event) -> Caption {
        let history = &self.history;
        let listing = self.listing(now.phase);
        let key = self.current_key(now);
        match event {
            bst::Event::Compared { node, right, equal } => {
                let node = self.name(node);
                let relation = if self.plan.is_ascending { "<" } else { ">" };
                let test = format!("{key} {relation} {node}?");
                let compared = if equal {
                    sentence!("tree-compared-equal", test)
                } else {
                    // The reason is given once in a phase.
                    let is_first = !now
                        .earlier()
                        .take_while(|event| {
                            !matches!(event, Event::Begun(Begun { first: true, .. }))
                        })
                        .any(|event| matches!(event, Event::Tree(bst::Event::Compared { .. })));
                    let compared = sentence!("tree-compared", test, right);
                    if is_first {
                        compared.then(sentence!("tree-why-compared", right, key, node))
                    } else {
                        compared
                    }
                };
                if right {
                    listing.line("right", compared)
                } else {
                    listing.line("left", compared)
                }
            }
            bst::Event::Found { node } => {
                let mut found = match now.phase {
                    // Finding it is one more comparison.
                    Phase::Search => sentence!(
                        "tree-found",
                        key,
                        count = self.items.work_before(now.step).len() + 1
                    ),
                    Phase::Delete => sentence!(
                        "tree-found-to-delete",
                        key,
                        children = history.shape.children(node.into(), now.step).len()
                    ),
                    _ if self.plan.has_values() => sentence!("tree-updated", key),
                    _ => sentence!("tree-skipped", key),
                };
                if let Some(value) = self
                    .value(node.into(), now)
                    .filter(|_| now.phase != Phase::Delete)
                {
                    found = found.then(sentence!("trie-value", value));
                }
                listing.line("found", found)
            }
            bst::Event::Missing => {
                let count = self.items.work_before(now.step).len();
                listing.line(
                    "missing",
                    sentence!(
                        "tree-missing",
                        key,
                        count,
                        deleting = now.phase == Phase::Delete
                    ),
                )
            }
            bst::Event::Attached { node } => {
                let attached = match history.shape.parent(node.into(), now.step) {
                    Some(parent) => sentence!(
                        "tree-attached",
                        key,
                        parent = self.name(parent),
                        right = history.is_right_child(node.into(), now.step)
                    ),
                    None => sentence!("tree-attached-root", key),
                };
                listing.line("attach", self.with_stale_note(now, attached))
            }
            bst::Event::Probed { node, right } => {
                listing.line("probe", self.probe_sentence(now, node.into(), right))
            }
            bst::Event::Declined { node } => {
                listing.line("probe", sentence!("tree-declined", node = self.name(node)))
            }
            bst::Event::Removed { node } => match history.any_child(node.into(), now.before().step)
            {
                Some(child) => listing.line(
                    "lift",
                    sentence!("tree-lifted", key, child = self.name(child)),
                ),
                None => listing.line("leaf", self.with_stale_note(now, self.leaf_removed(now))),
            },
            bst::Event::Replaced { by } => {
                let mut replaced = sentence!("tree-replaced", key, by = self.name(by));
                if let Some(child) = history.any_child(by.into(), now.before().step) {
                    replaced = replaced.then(sentence!(
                        "tree-replacement-had-child",
                        child = self.name(child)
                    ));
                }
                listing.line("replace", replaced)
            }
            bst::Event::WalkBegun => INORDER.line("start", sentence!("tree-walk-begun")),
            bst::Event::Visited { node } => {
                let [left, right] =
                    Side::BOTH.map(|side| history.child(node.into(), side, now.step).is_some());
                INORDER.line(
                    "output",
                    sentence!("tree-visited", node = self.name(node), left, right),
                )
            }
            bst::Event::CheckBegun => BALANCE.line("start", sentence!("tree-check-begun")),
            bst::Event::Measured { node, balanced } => {
                let [left, right] = history.child_heights(node.into(), now.step);
                let height = history.height(Some(node.into()));
                let measured = sentence!(
                    "tree-measured",
                    node = self.name(node),
                    left,
                    right,
                    height,
                    difference = left.abs_diff(right),
                    balanced
                );
                if balanced {
                    BALANCE.line("height", measured)
                } else {
                    BALANCE.line("unbalanced", measured)
                }
            }
        }
    }

    pub(super) fn leaf_removed(&self, now: Now<'_>) -> Sentence {
        let empty = self.history.shape.len(now.step) == 0;
        sentence!("tree-removed-leaf", key = self.current_key(now), empty)
    }

    /// After a change, the nodes above it still show what they knew before.
    fn with_stale_note(&self, now: Now<'_>, sentence: Sentence) -> Sentence {
        if matches!(now.later().next(), Some(Event::Avl(_))) {
            sentence.then(sentence!("avl-stale"))
        } else {
            sentence
        }
    }

    /// The way to the successor starts to the right, and goes on to the left.
    fn probe_sentence(&self, now: Now<'_>, node: NodeId, went_right: bool) -> Sentence {
        let is_first = !is_probe(now.earlier().next());
        let successor = went_right == is_first;
        let node = self.name(node);
        let moved = if is_first {
            sentence!(
                "tree-probed-first",
                key = self.current_key(now),
                node,
                successor
            )
        } else {
            sentence!("tree-probed", node, successor)
        };
        if is_probe(now.later().next()) {
            moved
        } else {
            moved.then(sentence!("tree-probe-ends", node, successor))
        }
    }

    fn explain_avl(&self, now: Now<'_>, event: avl::Event) -> Caption {
        let listing = self.listing(now.phase);
        match event {
            avl::Event::Rebalanced {
                node,
                balance,
                changed,
            } => listing.line(
                "balance",
                self.rebalancing_sentence(now, node.into(), balance, changed),
            ),
            avl::Event::Tipped {
                node,
                balance,
                child,
            } => case_line(
                listing,
                now,
                self.tipping_sentence(now, node.into(), balance, child),
            ),
            avl::Event::Rotated { node, .. } => {
                let outlook = match now.later().next() {
                    Some(Event::Avl(avl::Event::Rotated { .. })) => sentence!("avl-half-done"),
                    Some(Event::Avl(_)) => sentence!("avl-still-lower"),
                    _ => sentence!("avl-mended"),
                };
                case_line(
                    listing,
                    now,
                    self.rotation_sentence(now, node.into()).then(outlook),
                )
            }
            avl::Event::Tree(event) => self.explain_tree(now, event),
        }
    }

    fn rebalancing_sentence(
        &self,
        now: Now<'_>,
        node: NodeId,
        balance: i8,
        has_new_height: bool,
    ) -> Sentence {
        let old = self.history.balance(node, now.before().step);
        let grew = now.phase != Phase::Delete;
        // The balance rises if the right side grew, or the left one shrank.
        let right = (balance > old) == grew;
        let next = if balance.abs() > 1 {
            "tipped"
        } else if !has_new_height {
            "same"
        } else if self.history.shape.parent(node, now.step).is_some() {
            "up"
        } else {
            "root"
        };
        sentence!(
            "avl-rebalanced",
            node = self.name(node),
            right,
            grew,
            old = balance_sign(old),
            new = balance_sign(balance),
            next = Variant::of(next)
        )
    }

    fn tipping_sentence(
        &self,
        now: Now<'_>,
        node: NodeId,
        balance: i8,
        child_balance: i8,
    ) -> Sentence {
        // A node that leans right is rotated to the left.
        let left = balance > 0;
        let taller_side = if left { Side::Right } else { Side::Left };
        let taller = self
            .history
            .child(node, taller_side, now.step)
            .expect("a node that leans has a child on that side");
        let case = format!(
            "({},{})",
            balance_sign(balance),
            balance_sign(child_balance)
        );
        let node = self.name(node);
        let child = self.name(taller);
        if balance * child_balance < 0 {
            sentence!("avl-tipped-double", case, node, child, left)
        } else {
            sentence!("avl-tipped", case, node, child, left)
        }
    }

    pub(super) fn rotation_sentence(&self, now: Now<'_>, node: NodeId) -> Sentence {
        let history = &self.history;
        let before = now.before().step;
        let parent = self.name(
            history
                .shape
                .parent(node, before)
                .expect("a node is rotated above its parent"),
        );
        let left = history.is_right_child(node, before);
        let mut rotated = sentence!("avl-rotated", node = self.name(node), parent, left);
        let inner_side = if left { Side::Left } else { Side::Right };
        if let Some(inner) = history.child(node, inner_side, before) {
            rotated = rotated.then(sentence!(
                "avl-inner-moved",
                inner = self.name(inner),
                parent
            ));
        }
        rotated
    }

    pub(super) fn result_sentence(&self) -> Sentence {
        let count = self.inorder.len();
        let height = self.height;
        let Some(least) = count.checked_ilog2() else {
            return sentence!("tree-result-empty");
        };
        match self.balancing {
            Balancing::RedBlack => {
                let most = ((count + 1) * (count + 1)).ilog2();
                return sentence!(
                    "red-black-result",
                    count = grouped(count),
                    height,
                    least,
                    most
                );
            }
            Balancing::Splay => {
                let operations = grouped(self.items.0.len());
                return sentence!(
                    "splay-result",
                    count = grouped(count),
                    height,
                    operations,
                    rotations = grouped(self.rotations.len())
                );
            }
            Balancing::Never | Balancing::Avl => {}
        }
        let result = sentence!(
            "tree-result",
            count,
            height,
            least,
            balanced = self.is_balanced,
            most = height + 1,
            fewer = (1_usize << least) - 1
        );
        if self.is_balanced && height > least as isize {
            result.then(sentence!("tree-balanced-not-least"))
        } else {
            result
        }
    }
}

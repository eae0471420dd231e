//! After every operation, a structure's history shows what the real structure was then.

use std::collections::BTreeMap;

use crate::algorithms::Symbol;
use crate::algorithms::trees::bst::{Duplicates, Replace};
use crate::algorithms::trees::btree::{self, Variety};
use crate::algorithms::trees::heap::{self, Heap, Top};
use crate::algorithms::trees::shape::Side;
use crate::algorithms::trees::trie::{self, Trie};
use crate::algorithms::trees::{avl, bst, red_black, splay};
use crate::arena::NodeId;
use crate::exercise::Rng;
use crate::history::{Clock, NodeOrder, VersionedTree};

const SEEDS: u64 = 150;
const OPERATIONS: usize = 60;

/// A search tree's node, with all that a board shows of it.
#[derive(Debug, PartialEq)]
struct SeenNode {
    parent: Option<NodeId>,
    children: [Option<NodeId>; 2],
    descendants: usize,
}

type SeenTree = BTreeMap<NodeId, SeenNode>;

fn real_tree(tree: &bst::Tree<usize>) -> SeenTree {
    let mut seen = SeenTree::new();
    for node in tree.parents_first(Side::Left).into_iter().rev() {
        let children = Side::BOTH.map(|side| tree.shape.child(node, side));
        let descendants = children
            .iter()
            .flatten()
            .map(|child| 1 + seen[child].descendants)
            .sum();
        seen.insert(
            node,
            SeenNode {
                parent: tree.shape.parent(node),
                children,
                descendants,
            },
        );
    }
    seen
}

fn remembered_tree(history: &VersionedTree, step: usize) -> SeenTree {
    let mut seen = SeenTree::new();
    let mut stack = Vec::from_iter(history.root(step));
    while let Some(node) = stack.pop() {
        let children = Side::BOTH.map(|side| history.child(node, side.slot(), step));
        seen.insert(
            node,
            SeenNode {
                parent: history.parent(node, step),
                children,
                descendants: history.descendants(node, step),
            },
        );
        stack.extend(history.children(node, step));
    }
    assert_eq!(history.len(step), seen.len());
    seen
}

fn random_replacement(rng: &mut Rng) -> Replace {
    [Replace::Successor, Replace::Predecessor][rng.index(2)]
}

#[test]
fn a_search_tree_is_remembered_as_it_was() {
    for seed in 0..SEEDS {
        let mut rng = Rng::new(seed, None);
        let mut clock = Clock::default();
        let mut tree = bst::Tree::logged(&clock);
        let mut states = Vec::new();
        for _ in 0..OPERATIONS {
            let key = rng.index(12);
            let duplicates = [Duplicates::Right, Duplicates::Ignore][rng.index(2)];
            if rng.index(3) == 0 {
                tree.delete::<bst::Event>(&key, random_replacement(&mut rng), &mut clock)
                    .unwrap();
            } else {
                tree.insert::<bst::Event>(key, duplicates, &mut clock)
                    .unwrap();
            }
            states.push((clock.step(), real_tree(&tree)));
        }
        let history = tree.take_history();
        for (step, real) in states {
            assert_eq!(
                remembered_tree(&history, step),
                real,
                "seed {seed}, step {step}"
            );
        }
    }
}

#[test]
fn an_avl_tree_is_remembered_with_its_balances() {
    for seed in 0..SEEDS {
        let mut rng = Rng::new(seed, None);
        let mut clock = Clock::default();
        let mut tree = avl::Tree::logged(&clock);
        let mut states = Vec::new();
        for _ in 0..OPERATIONS {
            let key = rng.index(30);
            if rng.index(3) == 0 {
                tree.delete::<avl::Event>(&key, random_replacement(&mut rng), &mut clock)
                    .unwrap();
            } else {
                tree.insert::<avl::Event>(key, &mut clock).unwrap();
            }
            states.push((clock.step(), real_tree(&tree.tree), tree.balances.clone()));
        }
        let balances = tree.balance_log.finish();
        let history = tree.tree.take_history();
        for (step, real, real_balances) in states {
            assert_eq!(
                remembered_tree(&history, step),
                real,
                "seed {seed}, step {step}"
            );
            for &node in real.keys() {
                assert_eq!(
                    balances.get(node, step).unwrap_or_default().balance,
                    real_balances[node],
                    "seed {seed}, step {step}"
                );
            }
        }
    }
}

#[test]
fn a_red_black_tree_is_remembered_with_its_colours() {
    for seed in 0..SEEDS {
        let mut rng = Rng::new(seed, None);
        let mut clock = Clock::default();
        let mut tree = red_black::Tree::logged(&clock);
        let mut states = Vec::new();
        for _ in 0..OPERATIONS {
            let key = rng.index(30);
            if rng.index(3) == 0 {
                tree.delete::<red_black::Event>(&key, &mut clock).unwrap();
            } else {
                tree.insert::<red_black::Event>(key, &mut clock).unwrap();
            }
            states.push((clock.step(), real_tree(&tree.tree), tree.is_red.clone()));
        }
        let colours = tree.colour_log.finish();
        let history = tree.tree.take_history();
        for (step, real, is_red) in states {
            assert_eq!(
                remembered_tree(&history, step),
                real,
                "seed {seed}, step {step}"
            );
            assert!(
                real.keys()
                    .all(|&node| colours.get(node, step) == Some(is_red[node])),
                "seed {seed}, step {step}"
            );
        }
    }
}

#[test]
fn a_splay_tree_is_remembered_with_its_subtrees() {
    for seed in 0..SEEDS {
        let mut rng = Rng::new(seed, None);
        let mut clock = Clock::default();
        let mut tree = splay::Tree::logged(&clock);
        let mut states = Vec::new();
        for _ in 0..OPERATIONS {
            let key = rng.index(20);
            if rng.index(3) == 0 {
                tree.delete::<splay::Event>(&key, &mut clock).unwrap();
            } else {
                tree.insert::<splay::Event>(key, &mut clock).unwrap();
            }
            states.push((clock.step(), real_tree(&tree.tree)));
        }
        let history = tree.tree.take_history();
        for (step, real) in states {
            assert_eq!(
                remembered_tree(&history, step),
                real,
                "seed {seed}, step {step}"
            );
        }
        // In the middle of an operation too, the root counts every other node.
        for step in 0..=clock.step() {
            let counted = history
                .root(step)
                .map_or(0, |root| 1 + history.descendants(root, step));
            assert_eq!(counted, history.len(step), "seed {seed}, step {step}");
        }
    }
}

#[test]
fn a_b_tree_is_remembered_with_its_keys() {
    for seed in 0..SEEDS {
        let mut rng = Rng::new(seed, None);
        let mut clock = Clock::default();
        let variety = [Variety::SplitLate, Variety::SplitEarly, Variety::Plus][rng.index(3)];
        let mut tree = btree::Tree::new(4, variety).unwrap();
        tree.log = Some(btree::log::Log::new(&clock));
        let mut states = Vec::new();
        for done in 0..2 * OPERATIONS {
            let key = rng.index(30);
            if rng.index(2 * OPERATIONS) < done {
                tree.delete::<btree::Event>(&key, &mut clock).unwrap();
            } else {
                tree.insert::<btree::Event>(key, &mut clock).unwrap();
            }
            states.push((clock.step(), tree.root, tree.nodes.clone()));
        }
        let history = tree.log.unwrap().finish();
        for (step, root, nodes) in states {
            assert_eq!(history.root(step), root, "seed {seed}, step {step}");
            let mut stack = Vec::from_iter(root.map(|root| (root, None)));
            while let Some((id, parent)) = stack.pop() {
                let node = history.node(id, step);
                assert_eq!(
                    (&node.keys, &node.children),
                    (&nodes[id].keys, &nodes[id].children),
                    "seed {seed}, step {step}"
                );
                let descendants = node
                    .children
                    .iter()
                    .map(|&child| 1 + history.standing(child, step).descendants)
                    .sum();
                assert_eq!(
                    history.standing(id, step),
                    btree::log::Standing {
                        parent,
                        descendants
                    },
                    "seed {seed}, step {step}"
                );
                stack.extend(node.children.iter().map(|&child| (child, Some(id))));
            }
        }
    }
}

#[test]
fn a_heap_is_remembered_as_it_was() {
    for seed in 0..SEEDS {
        let mut rng = Rng::new(seed, None);
        let mut clock = Clock::default();
        let mut heap = Heap::logged(Top::Least, &clock);
        heap.build::<heap::Event>(rng.distinct(8, 0..=30), &mut clock)
            .unwrap();
        let mut states = Vec::new();
        for _ in 0..OPERATIONS {
            states.push((clock.step(), heap.array().to_vec()));
            if rng.index(2) == 0 {
                heap.extract::<heap::Event>(&mut clock).unwrap();
            } else {
                heap.insert::<heap::Event>(rng.index(30), &mut clock)
                    .unwrap();
            }
        }
        let keys = heap.key_log.finish();
        let lengths = heap.length_log.finish();
        for (step, real) in states {
            let places = 0..lengths.get((), step).unwrap() as u32;
            let remembered: Vec<usize> =
                places.map(|place| keys.get(place, step).unwrap()).collect();
            assert_eq!(remembered, real, "seed {seed}, step {step}");
        }
    }
}

#[test]
fn a_trie_is_remembered_with_its_words_and_values() {
    for seed in 0..SEEDS {
        let mut rng = Rng::new(seed, None);
        let mut clock = Clock::default();
        let mut trie = Trie::logged(&clock);
        let mut states = Vec::new();
        for value in 0..OPERATIONS {
            let word: Vec<Symbol> = (0..rng.number(1..=4))
                .map(|_| Symbol::at(rng.index(2)))
                .collect();
            if rng.index(2) == 0 {
                trie.delete::<trie::Event>(&word, &mut clock).unwrap();
            } else {
                trie.insert_and_log::<trie::Event>(&word, |_| value, &mut clock)
                    .unwrap();
            }
            let value_of = |word: &[Symbol]| {
                *trie
                    .search(word, &mut Vec::<trie::Event>::new())
                    .unwrap()
                    .unwrap()
            };
            let words: BTreeMap<_, _> = trie
                .words()
                .map(|word| (word.clone(), value_of(&word)))
                .collect();
            states.push((clock.step(), words, trie.nodes()));
        }
        let log = trie.log.unwrap();
        let shape = log.shape.finish(NodeOrder::Preorder);
        let values = log.values.finish();
        for (step, real_words, real_nodes) in states {
            let mut words = BTreeMap::new();
            let mut nodes = 0;
            let mut stack = vec![(NodeId::FIRST, Vec::new())];
            while let Some((node, word)) = stack.pop() {
                nodes += 1;
                let children = shape.children(node, step);
                let below: usize = children
                    .iter()
                    .map(|&child| 1 + shape.descendants(child, step))
                    .sum();
                assert_eq!(
                    shape.descendants(node, step),
                    below,
                    "seed {seed}, step {step}"
                );
                for child in children {
                    let symbol = Symbol::at(shape.first_link(child).slot as usize);
                    stack.push((child, [&word[..], &[symbol]].concat()));
                }
                if let Some(Some(value)) = values.get(node, step) {
                    words.insert(word, value);
                }
            }
            assert_eq!(
                (words, nodes),
                (real_words, real_nodes),
                "seed {seed}, step {step}"
            );
        }
    }
}

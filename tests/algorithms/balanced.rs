//! The trees that keep themselves low, and the heap.

use std::collections::BTreeSet;

use chalkstep::algorithms::trees::btree::{self, Variety};
use chalkstep::algorithms::trees::heap::{self, Heap, Top};
use chalkstep::algorithms::trees::{red_black, splay};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::seeded;

#[derive(Clone, Copy, Debug)]
enum Operation {
    Insert,
    Delete,
    Search,
}

/// They end by deleting most keys, so that trees also shrink.
fn operations() -> impl Strategy<Value = Vec<(Operation, u8)>> {
    use Operation::{Delete, Insert, Search};
    let some = |kinds: Vec<Operation>| vec((prop::sample::select(kinds), 0..50_u8), 0..100);
    (
        some(vec![Insert, Insert, Insert, Delete, Search]),
        some(vec![Delete]),
    )
        .prop_map(|(growing, shrinking)| [growing, shrinking].concat())
}

fn apply(set: &mut BTreeSet<u8>, operation: Operation, key: u8) -> bool {
    match operation {
        Operation::Insert => set.insert(key),
        Operation::Delete => set.remove(&key),
        Operation::Search => set.contains(&key),
    }
}

/// The black nodes on each way down the tree with this preorder, which must keep the colour rules.
fn black_height(preorder: &[&u8], red: &[&u8], must_be_black: bool) -> usize {
    let Some((root, below)) = preorder.split_first() else {
        return 0;
    };
    let is_red = red.contains(root);
    assert!(!(is_red && must_be_black));
    let (left, right) = below.split_at(below.partition_point(|key| key < root));
    let height = black_height(left, red, is_red);
    assert_eq!(height, black_height(right, red, is_red));
    height + usize::from(!is_red)
}

/// The keys in order, signposts too, of the next subtree that starts on the first of these levels.
fn take_subtree(levels: &mut [std::vec::IntoIter<&[u8]>]) -> Vec<(u8, bool)> {
    let (level, below) = levels.split_first_mut().unwrap();
    let node = level.next().unwrap();
    if below.is_empty() {
        return node.iter().map(|&key| (key, true)).collect();
    }
    let mut keys = take_subtree(below);
    for &key in node {
        keys.push((key, false));
        keys.extend(take_subtree(below));
    }
    keys
}

fn assert_is_btree_of(set: &BTreeSet<u8>, levels: Vec<Vec<&[u8]>>, degree: usize, is_plus: bool) {
    if levels.is_empty() {
        return assert!(set.is_empty());
    }
    for (depth, level) in levels.iter().enumerate() {
        let least = match depth {
            0 => 1,
            _ if is_plus && depth + 1 == levels.len() => degree / 2,
            _ => degree.div_ceil(2) - 1,
        };
        assert!(
            level
                .iter()
                .all(|node| (least..degree).contains(&node.len()))
        );
    }
    let mut levels: Vec<_> = levels.into_iter().map(Vec::into_iter).collect();
    let keys = take_subtree(&mut levels);
    assert!(levels.iter().all(|level| level.len() == 0));
    // A signpost comes before the leaf's key that equals it.
    assert!(keys.is_sorted_by(|first, second| first < second));
    let stored = keys
        .iter()
        .filter(|(_, is_in_leaf)| *is_in_leaf || !is_plus);
    assert!(stored.map(|(key, _)| key).eq(set));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_red_black_tree_agrees_with_a_set_and_keeps_its_rules(operations in operations()) {
        let mut tree = red_black::Tree::default();
        let mut set = BTreeSet::new();
        for (operation, key) in operations {
            let trace = &mut Vec::<red_black::Event>::new();
            let (answer, most_rotations) = match operation {
                Operation::Insert => (tree.insert(key, trace)?, 2),
                Operation::Delete => (tree.delete(&key, trace)?, 3),
                Operation::Search => (tree.as_bst().search(&key, trace)?.0, 0),
            };
            prop_assert_eq!(answer, apply(&mut set, operation, key));
            let rotations = trace.iter().filter(|event| matches!(event, red_black::Event::Own(red_black::Repair::Rotated { .. })));
            prop_assert!(rotations.count() <= most_rotations);
            prop_assert!(set.iter().eq(tree.as_bst().inorder(trace)?));
            black_height(&tree.as_bst().preorder(), &tree.red_keys(), true);
        }
    }

    #[test]
    fn a_splay_tree_agrees_with_a_set_and_has_the_used_key_on_top(operations in operations()) {
        let mut tree = splay::Tree::default();
        let mut set = BTreeSet::new();
        for (operation, key) in operations {
            let trace = &mut Vec::<splay::Event>::new();
            let answer = match operation {
                Operation::Insert => tree.insert(key, trace)?,
                Operation::Delete => tree.delete(&key, trace)?,
                Operation::Search => tree.search(&key, trace)?,
            };
            prop_assert_eq!(answer, apply(&mut set, operation, key));
            prop_assert!(set.iter().eq(tree.as_bst().inorder(trace)?));
            // If the key is not there, it is one of its two neighbours.
            let root = tree.as_bst().preorder().first().copied();
            let before = set.range(..=key).next_back();
            if matches!(operation, Operation::Delete) && answer {
                prop_assert!(before.is_none() || root == before);
            } else {
                prop_assert!(root == before || root == set.range(key..).next());
            }
        }
    }

    #[test]
    fn b_trees_agree_with_a_set_and_keep_their_nodes_full_enough(
        operations in operations(),
        degree in 3..8_usize,
        variety in prop::sample::select(vec![Variety::SplitLate, Variety::SplitEarly, Variety::Plus]),
    ) {
        let degree = if variety == Variety::SplitEarly { degree.next_multiple_of(2) } else { degree };
        let mut tree = btree::Tree::new(degree, variety).unwrap();
        let mut set = BTreeSet::new();
        for (operation, key) in operations {
            let trace = &mut Vec::<btree::Event>::new();
            let answer = match operation {
                Operation::Insert => tree.insert(key, trace)?,
                Operation::Delete => tree.delete(&key, trace)?,
                Operation::Search => tree.search(&key, trace)?,
            };
            prop_assert_eq!(answer, apply(&mut set, operation, key));
            assert_is_btree_of(&set, tree.levels(), degree, variety == Variety::Plus);
        }
    }

    #[test]
    fn a_heap_is_built_in_linear_time_and_sorts(built in vec(0..20_u8, 0..60), inserted in vec(0..20_u8, 0..20), is_max: bool) {
        let mut heap = Heap::new(if is_max { Top::Greatest } else { Top::Least });
        let trace = &mut Vec::<heap::Event>::new();
        heap.build(built.clone(), trace)?;
        prop_assert!(heap.swaps() <= built.len() - built.len().count_ones() as usize);
        for &key in &inserted {
            heap.insert(key, trace)?;
        }
        let mut extracted = Vec::new();
        while let Some(key) = heap.extract(trace)? {
            extracted.push(key);
        }
        let mut sorted = [built, inserted].concat();
        sorted.sort_unstable();
        if is_max {
            sorted.reverse();
        }
        prop_assert_eq!(extracted, sorted);
    }
}

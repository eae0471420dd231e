use std::collections::BTreeSet;

use chalkstep::algorithms::trees::bst::{self, Duplicates, Replace};
use chalkstep::algorithms::trees::region::{Pixels, RegionTree};
use chalkstep::algorithms::trees::{avl, trie};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::{seeded, text};

fn replace() -> impl Strategy<Value = Replace> {
    prop::sample::select(vec![Replace::Successor, Replace::Predecessor])
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn search_trees_agree_with_a_set_and_avl_stays_balanced(operations in vec((0..3_u8, 0..30_u8), 0..120), replace in replace()) {
        let mut plain = bst::Tree::default();
let mut balanced = avl::Tree::default();
let mut set = BTreeSet::new();
        let trace = &mut Vec::<avl::Event>::new();
        for (kind, key) in operations {
            let changed = match kind {
                0 => [plain.delete(&key, replace, trace)?, balanced.delete(&key, replace, trace)?, set.remove(&key)],
                _ => [plain.insert(key, Duplicates::Ignore, trace)?.is_some(), balanced.insert(key, trace)?.is_some(), set.insert(key)],
            };
            prop_assert_eq!(changed, [changed[2]; 3]);
            prop_assert!(set.iter().eq(plain.inorder(trace)?) && set.iter().eq(balanced.as_bst().inorder(trace)?));
            prop_assert!(balanced.as_bst().check_balance(trace)?.1);
        }
    }

    #[test]
    fn equal_keys_can_all_be_found_and_deleted(keys in vec(0..6_u8, 0..30), replace in replace()) {
        let mut tree = bst::Tree::default();
let trace = &mut Vec::<bst::Event>::new();
        for &key in &keys {
            tree.insert(key, Duplicates::Right, trace)?;
        }
        for key in &keys {
            prop_assert!(tree.delete(key, replace, trace)?);
            // Inserting a preorder rebuilds its tree only if no equal key is on the left.
            let mut rebuilt = bst::Tree::default();
            for &key in tree.preorder() {
                rebuilt.insert(key, Duplicates::Right, trace)?;
            }
            prop_assert_eq!(rebuilt.check_balance(trace)?, tree.check_balance(trace)?);
        }
        prop_assert!(tree.preorder().is_empty());
    }

    #[test]
    fn a_trie_agrees_with_a_set_and_keeps_no_spare_node(operations in vec((0..3_u8, text(1..5)), 0..60)) {
        let mut trie = trie::Trie::default();
let mut set = BTreeSet::new();
let trace = &mut Vec::<trie::Event>::new();
        for (kind, word) in operations {
            prop_assert_eq!(trie.search(&word, trace)?.is_some(), set.contains(&word));
            let completions = trie.complete(&word, trace)?.map(|completion| completion.words().to_vec()).unwrap_or_default();
            prop_assert!(set.iter().filter(|stored: &&Vec<_>| stored.starts_with(&word)).eq(&completions));
            if kind == 0 {
                prop_assert_eq!(trie.delete(&word, trace)?, set.remove(&word));
            } else {
                trie.insert(&word, |_| (), trace)?;
                set.insert(word);
            }
        }
        let prefixes: BTreeSet<_> = set.iter().flat_map(|word| (1..=word.len()).map(|length| &word[..length])).collect();
        prop_assert_eq!(trie.nodes(), prefixes.len() + 1);
        prop_assert!(trie.words().eq(set.iter().cloned()));
    }

    #[test]
    fn a_region_tree_redraws_its_picture(size in [1..5_usize, 1..8, 1..8], black in vec(prop::bool::weighted(0.85), 256)) {
        let pixels = Pixels::new(size, |[layer, row, column]| black[layer * 64 + row * 8 + column]);
        let flat = RegionTree::quadtree(&pixels, &mut Vec::new())?;
let solid = RegionTree::octree(&pixels, &mut Vec::new())?;
        for (tree, layers) in [(&flat, 1), (&solid, solid.side())] {
            let side = tree.side();
            for point in (0..layers * side * side).map(|index| [index / side / side, index / side % side, index % side]) {
                prop_assert_eq!(tree.query(point, &mut Vec::new())?.0, pixels.is_black(point));
            }
        }
    }
}

//! Random search trees.
use super::plan::{DELETE, KEYS};
use super::{Event, SearchTree, TreeKind};
use crate::algorithms::trees::bst::{Duplicates, Replace};

use crate::algorithms::trees::{avl, bst};

use crate::arguments::{Arguments, Given};
use crate::exercise::Rng;
use crate::lessons::Generate;

use crate::trace::Traced;

const TALLEST_EXERCISE: isize = 4;

/// Whether a deletion's successor is not the child itself, and an AVL tree needs a single rotation
/// and a double one.
fn is_worth_setting(events: &[Event], is_avl: bool) -> bool {
    let mut probes = 0;
    let mut has_single_rotation = false;
    let mut has_double_rotation = false;
    for event in events {
        match event {
            Event::Tree(bst::Event::Probed { .. }) => probes += 1,
            Event::Avl(avl::Event::Tipped { balance, child, .. }) if balance * child < 0 => {
                has_double_rotation = true
            }
            Event::Avl(avl::Event::Tipped { .. }) => has_single_rotation = true,
            _ => {}
        }
    }
    probes > 1 && (!is_avl || (has_single_rotation && has_double_rotation))
}

fn build(keys: &[usize], is_avl: bool, events: &mut Vec<Event>) -> Traced<bst::Tree<usize>> {
    if is_avl {
        let mut tree = avl::Tree::default();
        for &key in keys {
            tree.insert(key, events)?;
        }
        Ok(tree.tree)
    } else {
        let mut tree = bst::Tree::default();
        for &key in keys {
            tree.insert(key, Duplicates::Right, events)?;
        }
        Ok(tree)
    }
}

impl<Kind: TreeKind> Generate for SearchTree<Kind> {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        rng.until(|rng| {
            let keys = rng.distinct(9, 1..=40);
            let doomed = keys[rng.index(keys.len())];
            let mut events = Vec::new();
            let mut tree = build(&keys, Kind::IS_AVL, &mut events).ok()?;
            let (height, _) = tree.check_balance(&mut events).ok()?;
            tree.delete(&doomed, Replace::Successor, &mut events).ok()?;
            if height > TALLEST_EXERCISE || !is_worth_setting(&events, Kind::IS_AVL) {
                return None;
            }
            let mut given: Vec<Given> = keys.iter().map(|key| KEYS.with(key.to_string())).collect();
            given.push(DELETE.with(doomed.to_string()));
            Some(given)
        })
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        _: &Self::Solution,
        trace: &crate::trace::Trace<Event, Self::Phase>,
    ) -> bool {
        let events: Vec<Event> = trace.iter().map(|(_, event)| event).collect();
        is_worth_setting(&events, Kind::IS_AVL)
    }
}

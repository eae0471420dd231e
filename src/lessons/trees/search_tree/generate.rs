//! Random search trees.

use super::{Balancing, Event, SearchTree, TreeKind};
use crate::algorithms::trees::bst::{self, Duplicates, Replace};
use crate::algorithms::trees::{avl, red_black, splay};
use crate::arguments::{Arguments, Given};
use crate::exercise::Rng;
use crate::lessons::Generate;
use crate::lessons::trees::plan::{DELETE, KEYS};
use crate::trace::Traced;

const TALLEST_EXERCISE: isize = 4;

/// Whether a run holds what there is to learn about its kind of tree.
fn is_worth_setting(events: &[Event], balancing: Balancing) -> bool {
    let mut probes = 0;
    let mut has_single_rotation = false;
    let mut has_double_rotation = false;
    let mut repairs = Vec::new();
    let mut splayings = Vec::new();
    for &event in events {
        match event {
            Event::Tree(bst::Event::Probed { .. }) => probes += 1,
            Event::Avl(avl::Event::Tipped { balance, child, .. }) if balance * child < 0 => {
                has_double_rotation = true
            }
            Event::Avl(avl::Event::Tipped { .. }) => has_single_rotation = true,
            Event::RedBlack(red_black::Repair::Examined { case, .. }) => repairs.push(case),
            Event::Splay(splay::Splaying::Examined { case, .. }) => splayings.push(case),
            _ => {}
        }
    }
    let has_far_successor = probes > 1;
    match balancing {
        Balancing::Never => has_far_successor,
        Balancing::Avl => has_far_successor && has_single_rotation && has_double_rotation,
        Balancing::RedBlack => {
            repairs.contains(&red_black::Case::RedUncle)
                && repairs.contains(&red_black::Case::Inner)
        }
        Balancing::Splay => {
            has_far_successor
                && splayings.contains(&splay::Case::ZigZig)
                && splayings.contains(&splay::Case::ZigZag)
        }
    }
}

/// Builds a tree and deletes one of its keys. Returns the height that it had before that.
fn try_out(
    keys: &[usize],
    doomed: usize,
    balancing: Balancing,
    events: &mut Vec<Event>,
) -> Traced<isize> {
    let height;
    match balancing {
        Balancing::Never => {
            let mut tree = bst::Tree::default();
            for &key in keys {
                tree.insert(key, Duplicates::Right, events)?;
            }
            (height, _) = tree.check_balance(events)?;
            tree.delete(&doomed, Replace::Successor, events)?;
        }
        Balancing::Avl => {
            let mut tree = avl::Tree::default();
            for &key in keys {
                tree.insert(key, events)?;
            }
            (height, _) = tree.as_bst().check_balance(events)?;
            // Only the way to the successor counts, and not the rotations after it.
            tree.tree.delete(&doomed, Replace::Successor, events)?;
        }
        Balancing::RedBlack => {
            let mut tree = red_black::Tree::default();
            for &key in keys {
                tree.insert(key, events)?;
            }
            (height, _) = tree.as_bst().check_balance(events)?;
            tree.delete(&doomed, events)?;
        }
        Balancing::Splay => {
            let mut tree = splay::Tree::default();
            for &key in keys {
                tree.insert(key, events)?;
            }
            (height, _) = tree.as_bst().check_balance(events)?;
            tree.delete(&doomed, events)?;
        }
    }
    Ok(height)
}

impl<Kind: TreeKind> Generate for SearchTree<Kind> {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let count = match Kind::BALANCING {
            Balancing::Never | Balancing::Avl => 9,
            Balancing::RedBlack => 8,
            Balancing::Splay => 5,
        };
        rng.until(|rng| {
            let keys = rng.distinct(count, 1..=40);
            let doomed = keys[rng.index(keys.len())];
            let mut events = Vec::new();
            let height = try_out(&keys, doomed, Kind::BALANCING, &mut events).ok()?;
            if height > TALLEST_EXERCISE || !is_worth_setting(&events, Kind::BALANCING) {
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
        is_worth_setting(&events, Kind::BALANCING)
    }
}

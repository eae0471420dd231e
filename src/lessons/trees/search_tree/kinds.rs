//! What tells the four binary search trees apart.

use super::{Event, Search, copied};
use crate::algorithms::trees::{avl, bst, red_black, splay};
use crate::arena::NodeId;
use crate::arguments::Declaration;
use crate::history::{ArrayLog, Clock};
use crate::lessons::About;
use crate::lessons::trees::plan::{
    DELETE, DUPLICATES, INSERT, KEYS, Key, ORDER, Plan, REPLACE, SEARCH, WITH_VALUES, about,
};
use crate::trace::{Counter, Sink, Traced};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Balancing {
    Never,
    Avl,
    RedBlack,
    Splay,
}

impl Balancing {
    /// Whether the run ends with the inorder walk and the check of the balance.
    pub fn ends_with_walks(self) -> bool {
        matches!(self, Self::Never | Self::Avl)
    }
}

/// What only one kind of tree has in its result.
pub enum Particulars {
    None,
    RotationsEachWay(avl::Rotations),
    RedKeys(Vec<Key>),
    Rotations(usize),
}

/// A tree, and the logs of what its nodes know beside their keys.
#[derive(Default)]
pub struct Logs {
    pub tree: bst::Tree<Key>,
    pub balances: ArrayLog<NodeId, avl::Measures>,
    pub colours: ArrayLog<NodeId, bool>,
}

pub trait TreeKind: Default + Send + 'static {
    const ABOUT: About;
    const BALANCING: Balancing;

    fn logged(clock: &Clock) -> Self;
    fn add(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()>;
    fn remove(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()>;
    fn plain(&self) -> &bst::Tree<Key>;
    fn particulars(&self) -> Particulars;
    fn into_logs(self) -> Logs;

    fn look_up(&mut self, key: Key, trace: &mut impl Sink<Event>) -> Traced<Search> {
        search(self.plain(), key, trace)
    }
}

fn search(tree: &bst::Tree<Key>, key: Key, trace: &mut impl Sink<Event>) -> Traced<Search> {
    let (is_found, path) = tree.search(&key, trace)?;
    Ok(Search {
        key,
        is_found,
        path: copied(path),
    })
}

const KEYS_AND_OPERATIONS: &[&Declaration] = &[
    &KEYS.declaration,
    &INSERT.declaration,
    &SEARCH.declaration,
    &DELETE.declaration,
];

impl TreeKind for bst::Tree<Key> {
    const ABOUT: About = about(
        "bst",
        "8 3 10 1 6 14 4 7 13 --search 4,9,2 --insert 2,9,3 --delete 7,14,8",
        &[
            &KEYS.declaration,
            &INSERT.declaration,
            &SEARCH.declaration,
            &DELETE.declaration,
            &REPLACE.declaration,
            &ORDER.declaration,
            &DUPLICATES.declaration,
            &WITH_VALUES.declaration,
        ],
    );
    const BALANCING: Balancing = Balancing::Never;

    fn logged(clock: &Clock) -> Self {
        Self::logged(clock)
    }

    fn add(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.insert(key, plan.duplicates, trace)?;
        Ok(())
    }

    fn remove(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.delete(&key, plan.replace, trace)?;
        Ok(())
    }

    fn plain(&self) -> &Self {
        self
    }

    fn particulars(&self) -> Particulars {
        Particulars::None
    }

    fn into_logs(self) -> Logs {
        Logs {
            tree: self,
            ..Logs::default()
        }
    }
}

impl TreeKind for avl::Tree<Key> {
    const ABOUT: About = about(
        "avl",
        "1 2 3 7 6 5 4 --delete 1,2",
        &[
            &KEYS.declaration,
            &INSERT.declaration,
            &SEARCH.declaration,
            &DELETE.declaration,
            &REPLACE.declaration,
            &ORDER.declaration,
            &WITH_VALUES.declaration,
        ],
    );
    const BALANCING: Balancing = Balancing::Avl;

    fn logged(clock: &Clock) -> Self {
        Self::logged(clock)
    }

    fn add(&mut self, key: Key, _: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.insert(key, trace)?;
        Ok(())
    }

    fn remove(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.delete(&key, plan.replace, trace)?;
        Ok(())
    }

    fn plain(&self) -> &bst::Tree<Key> {
        self.as_bst()
    }

    fn particulars(&self) -> Particulars {
        Particulars::RotationsEachWay(self.rotations)
    }

    fn into_logs(self) -> Logs {
        Logs {
            tree: self.tree,
            balances: self.balance_log,
            ..Logs::default()
        }
    }
}

impl TreeKind for red_black::Tree<Key> {
    const ABOUT: About = about(
        "red-black",
        "41 38 31 12 19 8 --delete 8,41",
        KEYS_AND_OPERATIONS,
    );
    const BALANCING: Balancing = Balancing::RedBlack;

    fn logged(clock: &Clock) -> Self {
        Self::logged(clock)
    }

    fn add(&mut self, key: Key, _: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.insert(key, trace)?;
        Ok(())
    }

    fn remove(&mut self, key: Key, _: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.delete(&key, trace)?;
        Ok(())
    }

    fn plain(&self) -> &bst::Tree<Key> {
        self.as_bst()
    }

    fn particulars(&self) -> Particulars {
        Particulars::RedKeys(copied(self.red_keys()))
    }

    fn into_logs(self) -> Logs {
        Logs {
            tree: self.tree,
            colours: self.colour_log,
            ..Logs::default()
        }
    }
}

impl TreeKind for splay::Tree<Key> {
    const ABOUT: About = about(
        "splay",
        "1 2 3 4 5 6 --search 1 --delete 4",
        KEYS_AND_OPERATIONS,
    );
    const BALANCING: Balancing = Balancing::Splay;

    fn logged(clock: &Clock) -> Self {
        Self::logged(clock)
    }

    fn add(&mut self, key: Key, _: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.insert(key, trace)?;
        Ok(())
    }

    fn remove(&mut self, key: Key, _: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.delete(&key, trace)?;
        Ok(())
    }

    fn look_up(&mut self, key: Key, trace: &mut impl Sink<Event>) -> Traced<Search> {
        // The path is noted first, since splaying undoes it.
        let outcome = search(self.plain(), key, &mut Counter::default())?;
        self.search(&key, trace)?;
        Ok(outcome)
    }

    fn plain(&self) -> &bst::Tree<Key> {
        self.as_bst()
    }

    fn particulars(&self) -> Particulars {
        Particulars::Rotations(self.rotations)
    }

    fn into_logs(self) -> Logs {
        Logs {
            tree: self.tree,
            ..Logs::default()
        }
    }
}

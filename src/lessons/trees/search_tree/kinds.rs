//! What tells the plain search tree and the AVL tree apart.
use super::Event;
use super::plan::{
    DELETE, DUPLICATES, INSERT, KEYS, Key, ORDER, Plan, REPLACE, SEARCH, WITH_VALUES,
};
use crate::algorithms::trees::{avl, bst};
use crate::arena::NodeId;
use crate::arguments::Declaration;
use crate::history::{ArrayLog, Clock};
use crate::lessons::{About, Topic};
use crate::trace::{Sink, Traced};

pub trait TreeKind: Default + Send + 'static {
    const ABOUT: About;
    const IS_AVL: bool;

    fn logged(clock: &Clock) -> Self;

    fn add(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()>;

    fn remove(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()>;

    fn plain(&self) -> &bst::Tree<Key>;

    /// `None` for a tree that never rotates.
    fn rotations(&self) -> Option<avl::Rotations>;

    /// The tree, and the log of its nodes' balances.
    fn into_logs(self) -> (bst::Tree<Key>, ArrayLog<NodeId, avl::Measures>);
}

const fn about(
    name: &'static str,
    example: &'static str,
    arguments: &'static [&'static Declaration],
) -> About {
    About {
        shared_options: &[],
        has_signed_numbers: true,
        ..About::new(name, Topic::Trees, example, arguments)
    }
}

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
    const IS_AVL: bool = false;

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

    fn rotations(&self) -> Option<avl::Rotations> {
        None
    }

    fn into_logs(self) -> (Self, ArrayLog<NodeId, avl::Measures>) {
        (self, ArrayLog::default())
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
    const IS_AVL: bool = true;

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

    fn rotations(&self) -> Option<avl::Rotations> {
        Some(self.rotations)
    }

    fn into_logs(self) -> (bst::Tree<Key>, ArrayLog<NodeId, avl::Measures>) {
        (self.tree, self.balance_log)
    }
}

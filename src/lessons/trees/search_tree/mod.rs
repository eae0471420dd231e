//! The binary search tree and the AVL tree: build, the operations in the order typed, inorder,
//! balance.

mod board;
mod caption;
mod frames;
mod generate;
mod history;
mod kinds;
mod lesson;
mod plan;
mod questions;
mod result;
mod rotation;
mod statement;
mod theory;
mod turn;

use std::marker::PhantomData;

use anyhow::Result;
use serde::Serialize;

use super::operations::Begun;
use crate::algorithms::trees::bst::{Duplicates, Replace};
use crate::algorithms::trees::{avl, bst};
use crate::arguments::Given;
use crate::exercise::{Effort, Exercise, Parts};
use crate::input::Input;
use crate::lessons::{About, Lesson, Problem};
use crate::trace::{Cursor, Sink, StepKind, Trace, Traced};
use history::History;
use kinds::TreeKind;
use lesson::SearchTreeLesson;
use plan::{DUPLICATES, Key, Operation, Plan, REPLACE};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    Finished,
    #[serde(untagged)]
    Begun(Begun<Operation>),
    #[serde(untagged)]
    Tree(bst::Event),
    #[serde(untagged)]
    Avl(avl::Event),
}

impl From<Begun<Operation>> for Event {
    fn from(event: Begun<Operation>) -> Self {
        Self::Begun(event)
    }
}

impl From<bst::Event> for Event {
    fn from(event: bst::Event) -> Self {
        Self::Tree(event)
    }
}

impl From<avl::Event> for Event {
    fn from(event: avl::Event) -> Self {
        Self::Avl(event)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Build,
    Insert,
    Search,
    Delete,
    Inorder,
    Balance,
}

impl From<Operation> for Phase {
    fn from(operation: Operation) -> Self {
        match operation {
            Operation::Build => Self::Build,
            Operation::Insert => Self::Insert,
            Operation::Search => Self::Search,
            Operation::Delete => Self::Delete,
        }
    }
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub type Bst = SearchTree<bst::Tree<Key>>;
pub type Avl = SearchTree<avl::Tree<Key>>;

pub struct SearchTree<Kind> {
    plan: Plan,
    kind: PhantomData<Kind>,
}

pub struct Solution {
    tree: bst::Tree<Key>,
    rotations: Option<avl::Rotations>,
    inorder: Vec<Key>,
    height: isize,
    is_balanced: bool,
    searches: Vec<Search>,
}

struct Search {
    key: Key,
    is_found: bool,
    /// The keys that it was compared with.
    path: Vec<Key>,
}

impl Search {
    fn value<'a>(&self, plan: &'a Plan) -> Option<&'a str> {
        plan.value(
            *self.path.last().filter(|_| self.is_found)?,
            self.key.item(),
        )
    }
}

fn copied(keys: Vec<&Key>) -> Vec<Key> {
    keys.into_iter().copied().collect()
}

/// Builds the tree, and runs the operations on it.
fn operate(
    tree: &mut impl TreeKind,
    plan: &Plan,
    trace: &mut impl Sink<Event>,
) -> Traced<Vec<Search>> {
    let mut searches = Vec::new();
    plan.schedule.run(trace, |operation, item, trace| {
        let key = plan.key(item);
        match operation {
            Operation::Build | Operation::Insert => tree.add(key, plan, trace)?,
            Operation::Delete => tree.remove(key, plan, trace)?,
            Operation::Search => {
                let (is_found, path) = tree.plain().search(&key, trace)?;
                searches.push(Search {
                    key,
                    is_found,
                    path: copied(path),
                });
            }
        }
        Ok(())
    })?;
    Ok(searches)
}

impl<Kind: TreeKind> Problem for SearchTree<Kind> {
    const ABOUT: About = Kind::ABOUT;
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let duplicates = if Kind::IS_AVL {
            Duplicates::Ignore
        } else {
            input.arguments.get(&DUPLICATES)
        };
        Ok(Self {
            plan: Plan::read(input, duplicates)?,
            kind: PhantomData,
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let mut tree = Kind::default();
        let searches = operate(&mut tree, &self.plan, trace)?;
        let rotations = tree.rotations();
        let (tree, _) = tree.into_logs();
        let inorder = copied(tree.inorder(trace)?);
        let (height, is_balanced) = tree.check_balance(trace)?;
        trace.emit(Event::Finished)?;
        Ok(Solution {
            tree,
            rotations,
            inorder,
            height,
            is_balanced,
            searches,
        })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        result::parts::<Kind>(&self.plan, solution, trace)
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        Ok(self.plan.state(solution, Kind::IS_AVL))
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        use bst::Event::{Attached, CheckBegun, Measured, Removed, Replaced, Visited, WalkBegun};
        match event {
            Event::Begun(begun) => begun.step_kind(),
            Event::Tree(WalkBegun) => StepKind::opens(Phase::Inorder),
            Event::Tree(CheckBegun) => StepKind::opens(Phase::Balance),
            Event::Tree(Visited { .. }) | Event::Finished => StepKind::CLOSES_ROW,
            Event::Tree(Measured { balanced, .. }) => StepKind::CLOSES_ROW.landmark_if(!balanced),
            Event::Tree(Attached { .. }) => StepKind::STEP.landmark_if(!Kind::IS_AVL),
            Event::Tree(Removed { .. } | Replaced { .. })
            | Event::Avl(avl::Event::Tipped { .. }) => StepKind::STEP.landmark(),
            Event::Tree(_) | Event::Avl(_) => StepKind::STEP,
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(SearchTreeLesson::new::<Kind>(self.plan, solution, trace))
    }

    fn other_conventions() -> Vec<Vec<Given>> {
        let mut others = Vec::new();
        for replace in [Replace::Successor, Replace::Predecessor] {
            others.push(vec![REPLACE.with(replace)]);
            if !Kind::IS_AVL {
                for duplicates in [Duplicates::Right, Duplicates::Ignore] {
                    others.push(vec![REPLACE.with(replace), DUPLICATES.with(duplicates)]);
                }
            }
        }
        others
    }

    /// The unit is a rotation, or in a plain tree a comparison. The twist is a rotation on a deletion.
    fn effort(&self, _: &Solution, trace: &Trace<Event, Phase>) -> Effort {
        let rotations =
            trace.steps_where(|event| matches!(event, Event::Avl(avl::Event::Rotated { .. })));
        let count = |is_wanted: fn(Event) -> bool| trace.steps_where(is_wanted).len();
        let comparisons = count(|event| matches!(event, Event::Tree(bst::Event::Compared { .. })));
        let nodes = count(|event| matches!(event, Event::Tree(bst::Event::Attached { .. })));
        let units = if Kind::IS_AVL {
            rotations.len()
        } else {
            comparisons
        };
        Effort {
            has_twist: rotations
                .iter()
                .any(|step| trace.cursor(step).phase == Phase::Delete),
            ..Effort::new(units, 4 + nodes + 3 * rotations.len())
        }
    }
}

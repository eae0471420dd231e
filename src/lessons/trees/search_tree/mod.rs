//! The binary search trees: plain, AVL, red-black and splay. Each is built, and then worked on in
//! the order typed. The first two end with an inorder walk and a check of their balance.

mod board;
mod caption;
mod colouring;
mod frames;
mod generate;
mod history;
mod kinds;
mod lesson;
mod questions;
mod result;
mod rotation;
mod splaying;
mod statement;
mod theory;
mod turn;

use std::marker::PhantomData;

use anyhow::Result;
use serde::Serialize;

use super::operations::Begun;
use super::plan::{DUPLICATES, Key, Operation, Plan, REPLACE};
use crate::algorithms::trees::bst::{self, Duplicates, Replace};
use crate::algorithms::trees::{avl, red_black, splay};
use crate::arena::NodeId;
use crate::arguments::Given;
use crate::exercise::{Effort, Exercise, Parts};
use crate::input::Input;
use crate::lessons::{About, Lesson, Problem};
use crate::limits;
use crate::trace::{Counter, Cursor, Sink, StepKind, Trace, Traced};
use history::History;
use kinds::{Balancing, TreeKind};
use lesson::SearchTreeLesson;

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
    #[serde(untagged)]
    RedBlack(red_black::Repair),
    #[serde(untagged)]
    Splay(splay::Splaying),
}

// With four bytes more, the longest run that is recorded would not fit in the memory that is promised.
const _: () = assert!(size_of::<Event>() <= 12);

impl Event {
    /// The node that a rotation lifts.
    fn lifted(self) -> Option<NodeId> {
        match self {
            Self::Avl(avl::Event::Rotated { node, .. })
            | Self::RedBlack(red_black::Repair::Rotated { node })
            | Self::Splay(splay::Splaying::Rotated { node }) => Some(node.into()),
            _ => None,
        }
    }

    /// Whether it names the case that the next steps deal with.
    fn names_a_case(self) -> bool {
        matches!(
            self,
            Self::Avl(avl::Event::Tipped { .. })
                | Self::RedBlack(red_black::Repair::Examined { .. })
                | Self::Splay(splay::Splaying::Examined { .. })
        )
    }
}

impl From<red_black::Repair> for Event {
    fn from(event: red_black::Repair) -> Self {
        Self::RedBlack(event)
    }
}

impl From<splay::Splaying> for Event {
    fn from(event: splay::Splaying) -> Self {
        Self::Splay(event)
    }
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
pub type RedBlack = SearchTree<red_black::Tree<Key>>;
pub type Splay = SearchTree<splay::Tree<Key>>;

/// Whether a step is the last one of its operation.
fn ends_operation(now: Now<'_>) -> bool {
    now.later().next().is_none_or(|next| {
        matches!(
            next,
            Event::Begun(_) | Event::Tree(bst::Event::WalkBegun) | Event::Finished
        )
    })
}

/// The events of the current operation so far, the latest first.
fn of_this_operation(now: Now<'_>) -> impl Iterator<Item = Event> {
    now.so_far()
        .take_while(|event| !matches!(event, Event::Begun(_)))
}

pub struct SearchTree<Kind> {
    plan: Plan,
    kind: PhantomData<Kind>,
}

pub struct Solution {
    tree: bst::Tree<Key>,
    particulars: kinds::Particulars,
    inorder: Vec<Key>,
    height: isize,
    is_balanced: bool,
    searches: Vec<Search>,
}

pub struct Search {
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
                searches.push(tree.look_up(key, trace)?);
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
        let plan = match Kind::BALANCING {
            Balancing::Never => Plan::read(input, input.arguments.get(&DUPLICATES))?,
            Balancing::Avl => Plan::read(input, Duplicates::Ignore)?,
            Balancing::RedBlack => {
                Plan::read(input, Duplicates::Ignore)?.within(limits::TREE_KEYS)?
            }
            Balancing::Splay => {
                Plan::read(input, Duplicates::Ignore)?.within(limits::SPLAY_KEYS)?
            }
        };
        Ok(Self {
            plan,
            kind: PhantomData,
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let mut tree = Kind::default();
        let searches = operate(&mut tree, &self.plan, trace)?;
        let particulars = tree.particulars();
        let tree = tree.into_logs().tree;
        let (inorder, (height, is_balanced)) = if Kind::BALANCING.ends_with_walks() {
            (copied(tree.inorder(trace)?), tree.check_balance(trace)?)
        } else {
            let unseen = &mut Counter::default();
            (
                copied(tree.inorder::<Event>(unseen)?),
                tree.check_balance::<Event>(unseen)?,
            )
        };
        trace.emit(Event::Finished)?;
        Ok(Solution {
            tree,
            particulars,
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
        Ok(statement::state(&self.plan, solution, Kind::BALANCING))
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        use bst::Event::{Attached, CheckBegun, Measured, Removed, Replaced, Visited, WalkBegun};
        match event {
            Event::Begun(begun) => begun.step_kind(),
            Event::Tree(WalkBegun) => StepKind::opens(Phase::Inorder),
            Event::Tree(CheckBegun) => StepKind::opens(Phase::Balance),
            Event::Finished if !Kind::BALANCING.ends_with_walks() => StepKind::ROW,
            Event::Tree(Visited { .. }) | Event::Finished => StepKind::CLOSES_ROW,
            Event::Tree(Measured { balanced, .. }) => StepKind::CLOSES_ROW.landmark_if(!balanced),
            Event::Tree(Attached { .. }) => {
                StepKind::STEP.landmark_if(Kind::BALANCING == Balancing::Never)
            }
            Event::Tree(Removed { .. } | Replaced { .. }) => StepKind::STEP.landmark(),
            _ => StepKind::STEP.landmark_if(event.names_a_case()),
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
        if !Kind::ABOUT.arguments.contains(&&REPLACE.declaration) {
            return others;
        }
        for replace in [Replace::Successor, Replace::Predecessor] {
            others.push(vec![REPLACE.with(replace)]);
            if Kind::BALANCING == Balancing::Never {
                for duplicates in [Duplicates::Right, Duplicates::Ignore] {
                    others.push(vec![REPLACE.with(replace), DUPLICATES.with(duplicates)]);
                }
            }
        }
        others
    }

    /// The unit is a rotation, or in a plain tree a comparison. The twist is a rotation on a deletion.
    fn effort(&self, _: &Solution, trace: &Trace<Event, Phase>) -> Effort {
        let rotations = trace.steps_where(|event| event.lifted().is_some());
        let count = |is_wanted: fn(Event) -> bool| trace.steps_where(is_wanted).len();
        let comparisons = count(|event| matches!(event, Event::Tree(bst::Event::Compared { .. })));
        let nodes = count(|event| matches!(event, Event::Tree(bst::Event::Attached { .. })));
        let units = if Kind::BALANCING == Balancing::Never {
            comparisons
        } else {
            rotations.len()
        };
        Effort {
            has_twist: rotations
                .iter()
                .any(|step| trace.cursor(step).phase == Phase::Delete),
            ..Effort::new(units, 4 + nodes + 3 * rotations.len())
        }
    }
}

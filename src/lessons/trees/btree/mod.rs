//! The B-tree and the B+ tree: built, and then worked on in the order typed.

mod board;
mod caption;
mod lesson;
mod practice;
mod theory;

use anyhow::Result;
use serde::Serialize;

use super::operations::{Begun, step_ending_search};
use super::plan::{self, DELETE, INSERT, KEYS, Key, Operation, Plan, SEARCH};
use crate::algorithms::trees::bst::Duplicates;
use crate::algorithms::trees::btree::log::{History, Log};
use crate::algorithms::trees::btree::{self, Tree, Variety};
use crate::arguments::{Argument, ArgumentRole, Arguments, Choice, Given, Number};
use crate::exercise::answers::{Brief, Levels, List, Queries, Query};
use crate::exercise::{Effort, Exercise, Part, Parts, PrintedLine};
use crate::history::Clock;
use crate::input::Input;
use crate::lessons::{About, Lesson, Problem};
use crate::limits;
use crate::text::{bail, text};
use crate::trace::{Cursor, Sink, StepKind, Trace, Traced};
use lesson::BTreeLesson;

const DEGREE: Argument<Number> = Argument::number(
    "degree",
    ArgumentRole::Convention,
    3..=100,
    4,
    "The most children that a node can have",
)
.value_name("D");
const SPLIT: Argument<Choice<Split>> =
    Argument::choice("split", ArgumentRole::Convention, "When a node is split");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Split {
    /// Once it has too many keys
    #[default]
    Late,
    /// On the way down, if it is full, as in CLRS; the degree must be even
    Early,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    Finished,
    #[serde(untagged)]
    Begun(Begun<Operation>),
    #[serde(untagged)]
    Tree(btree::Event),
}

impl From<Begun<Operation>> for Event {
    fn from(event: Begun<Operation>) -> Self {
        Self::Begun(event)
    }
}

impl From<btree::Event> for Event {
    fn from(event: btree::Event) -> Self {
        Self::Tree(event)
    }
}

type Now<'a> = Cursor<'a, Event, Operation>;

pub type BTree = Command<false>;
pub type BPlus = Command<true>;

pub struct Command<const IS_PLUS: bool>(Setting);

/// The keys, and the kind of tree that they go into.
pub struct Setting {
    plan: Plan,
    degree: usize,
    variety: Variety,
}

pub struct Solution {
    tree: Tree<Key>,
    searches: Vec<Search>,
}

/// A search, as the result gives it.
#[derive(Clone, Copy, Serialize)]
struct Search {
    #[serde(skip)]
    key: Key,
    found: bool,
}

impl Query for Search {
    fn brief(&self) -> Brief {
        Brief::IsFound(self.found)
    }
}

impl Setting {
    fn is_plus(&self) -> bool {
        self.variety == Variety::Plus
    }

    fn least_keys(&self, is_leaf: bool) -> usize {
        btree::least_keys(self.degree, is_leaf && self.is_plus())
    }

    fn operate(&self, log: Option<Log<Key>>, trace: &mut impl Sink<Event>) -> Traced<Solution> {
        let mut tree =
            Tree::new(self.degree, self.variety).expect("the degree was checked when it was read");
        tree.log = log;
        let mut searches = Vec::new();
        self.plan.schedule.run(trace, |operation, item, trace| {
            let key = self.plan.key(item);
            match operation {
                Operation::Build | Operation::Insert => _ = tree.insert(key, trace)?,
                Operation::Delete => _ = tree.delete(&key, trace)?,
                Operation::Search => searches.push(Search {
                    key,
                    found: tree.search(&key, trace)?,
                }),
            }
            Ok(())
        })?;
        trace.emit(Event::Finished)?;
        Ok(Solution { tree, searches })
    }

    fn history(&self) -> History<Key> {
        let mut clock = Clock::default();
        let solution = self
            .operate(Some(Log::new(&clock)), &mut clock)
            .expect("a clock never stops a run");
        solution
            .tree
            .log
            .expect("the tree was given a log")
            .finish()
    }
}

impl<const IS_PLUS: bool> Command<IS_PLUS> {
    fn variety(arguments: &Arguments) -> Result<Variety> {
        let degree = arguments.get(&DEGREE);
        match arguments.get(&SPLIT) {
            _ if IS_PLUS => Ok(Variety::Plus),
            Split::Late => Ok(Variety::SplitLate),
            Split::Early if degree.is_multiple_of(2) => Ok(Variety::SplitEarly),
            Split::Early => bail!("error-odd-degree", degree),
        }
    }
}

impl<const IS_PLUS: bool> Problem for Command<IS_PLUS> {
    const ABOUT: About = if IS_PLUS {
        plan::about(
            "bplus",
            "17 3 10 2 9 15 14 13 11 19 20 12 --delete 2,13,14,19",
            &[
                &KEYS.declaration,
                &INSERT.declaration,
                &SEARCH.declaration,
                &DELETE.declaration,
                &DEGREE.declaration,
            ],
        )
    } else {
        plan::about(
            "btree",
            "10 20 30 40 50 60 70 80 25 5 --delete 30,70,80",
            &[
                &KEYS.declaration,
                &INSERT.declaration,
                &SEARCH.declaration,
                &DELETE.declaration,
                &DEGREE.declaration,
                &SPLIT.declaration,
            ],
        )
    };
    type Event = Event;
    type Phase = Operation;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let degree = input.arguments.get(&DEGREE) as usize;
        let variety = Self::variety(&input.arguments)?;
        let plan = Plan::read(input, Duplicates::Ignore)?.within(limits::TREE_KEYS)?;
        Ok(Self(Setting {
            plan,
            degree,
            variety,
        }))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        Ok(self.0.operate(None, trace)?)
    }

    fn parts<'a>(
        &'a self,
        solution: &'a Solution,
        trace: &'a Trace<Event, Operation>,
    ) -> Parts<'a> {
        let plan = &self.0.plan;
        let as_answers = |node: &[Key]| node.iter().map(|&key| plan.answer(key)).collect();
        let levels = solution
            .tree
            .levels()
            .into_iter()
            .map(|level| level.into_iter().map(as_answers).collect());
        let last_changed = |index: usize| {
            let node = solution
                .tree
                .nodes_by_level()
                .into_iter()
                .flatten()
                .nth(index)?;
            self.0.history().last_changed(node)
        };

        let line = |search: &Search| {
            PrintedLine::new(
                text!("outcome-search", key = plan.show(search.key)),
                text!("btree-answer", found = search.found),
            )
        };
        let is_end = |event| {
            matches!(
                event,
                Event::Tree(btree::Event::Found { .. } | btree::Event::Missing)
            )
        };
        let ended = move |index| step_ending_search(index, trace, Operation::Search, is_end);

        let mut parts = Parts::default();
        parts.add(
            Part::new("levels", Levels(levels.collect()))
                .also_named(&["tree"])
                .labelled(text!("outcome-levels"))
                .printed_last()
                .settled_by(last_changed),
        );
        parts.add(
            Part::new(
                "answers",
                Queries(List::new(|| solution.searches.iter().copied())),
            )
            .printed_as(move || solution.searches.iter().map(line).collect())
            .settled_by(ended),
        );
        parts
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        Ok(self.0.state(solution))
    }

    /// The unit is a split, a borrowing or a merge, after each of which the tree is drawn anew.
    fn effort(&self, _: &Solution, trace: &Trace<Event, Operation>) -> Effort {
        let repairs = trace.steps_where(lesson::is_repair).len();
        Effort::new(repairs, 4 + 4 * repairs)
    }

    fn step_kind(event: Event) -> StepKind<Operation> {
        match event {
            Event::Begun(begun) => begun.step_kind(),
            Event::Tree(btree::Event::Full { .. } | btree::Event::Underfull { .. }) => {
                StepKind::STEP.landmark()
            }
            Event::Tree(_) => StepKind::STEP,
            Event::Finished => StepKind::ROW,
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Operation>,
    ) -> Box<dyn Lesson<Event, Operation>> {
        Box::new(BTreeLesson::new(self.0, solution, trace))
    }

    fn other_conventions() -> Vec<Vec<Given>> {
        if IS_PLUS {
            Vec::new()
        } else {
            vec![
                vec![SPLIT.with(Split::Late)],
                vec![SPLIT.with(Split::Early)],
            ]
        }
    }
}

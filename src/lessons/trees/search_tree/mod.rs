//! The binary search tree and the AVL tree: build, the operations in the order typed, inorder, balance.

mod board;
mod caption;
mod history;
mod plan;
mod practice;

use anyhow::Result;
use history::History;
use plan::{Key, Kind, Order, Plan, PlanOptions};
use serde_json::{Value, json};

use super::Extents;
use crate::algorithms::trees::avl;
use crate::algorithms::trees::bst::{self, Duplicates};
use crate::board::Board;
use crate::input::Input;
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic, choice_name};
use crate::trace::{Beat, Sink, StepSet, Trace, Traced};
use crate::words::say;

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    /// The next key is taken up: the `first` of its operation, or a further one.
    Begun {
        operation: Kind,
        first: bool,
    },
    Finished,
    #[serde(untagged)]
    Tree(bst::Event),
    #[serde(untagged)]
    Avl(avl::Event),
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

/// What tells the two trees apart.
pub trait Variety: Default {
    const NAME: &'static str;
    const EXAMPLE: &'static str;
    type Options: clap::Args;

    fn options(options: Self::Options) -> (PlanOptions, Option<Duplicates>);
    fn add(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()>;
    fn remove(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<bool>;
    fn plain(&self) -> &bst::Tree<Key>;
}

#[derive(clap::Args)]
pub struct BstOptions {
    #[command(flatten)]
    plan: PlanOptions,

    /// What happens to a key that is in the tree already
    #[arg(long, value_enum, default_value_t)]
    duplicates: Duplicates,
}

impl Variety for bst::Tree<Key> {
    const NAME: &'static str = "bst";
    const EXAMPLE: &'static str = "8 3 10 1 6 14 4 7 13 --search 4,9,2 --insert 2,9,3 --delete 7,14,8";
    type Options = BstOptions;

    fn options(options: BstOptions) -> (PlanOptions, Option<Duplicates>) {
        (options.plan, Some(options.duplicates))
    }

    fn add(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.insert(key, plan.duplicates.unwrap_or_default(), trace).map(drop)
    }

    fn remove(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<bool> {
        self.delete(&key, plan.replace, trace)
    }

    fn plain(&self) -> &Self {
        self
    }
}

impl Variety for avl::Tree<Key> {
    const NAME: &'static str = "avl";
    const EXAMPLE: &'static str = "1 2 3 7 6 5 4 --delete 1,2";
    type Options = PlanOptions;

    fn options(options: PlanOptions) -> (PlanOptions, Option<Duplicates>) {
        (options, None)
    }

    fn add(&mut self, key: Key, _: &Plan, trace: &mut impl Sink<Event>) -> Traced<()> {
        self.insert(key, trace).map(drop)
    }

    fn remove(&mut self, key: Key, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<bool> {
        self.delete(&key, plan.replace, trace)
    }

    fn plain(&self) -> &bst::Tree<Key> {
        self.as_bst()
    }
}

pub type Bst = SearchTree<bst::Tree<Key>>;
pub type Avl = SearchTree<avl::Tree<Key>>;

pub struct SearchTree<V>(Plan, std::marker::PhantomData<V>);

pub struct Solution {
    preorder: Vec<Key>,
    inorder: Vec<Key>,
    height: isize,
    is_balanced: bool,
    /// For each search, whether the key was found, and the keys it met.
    answers: Vec<(bool, Vec<Key>)>,
}

impl<V: Variety> Problem for SearchTree<V> {
    const ABOUT: About = About {
        main: "keys",
        shared: &[],
        conventions: &["--replace successor", "--replace predecessor", "--duplicates ignore", "--duplicates right"],
        has_signed_numbers: true,
        ..About::new(V::NAME, Topic::Trees, V::EXAMPLE)
    };
    type Options = V::Options;
    type Event = Event;
    type Solution = Solution;

    fn read(options: V::Options, input: &Input<'_>) -> Result<Self> {
        let (options, duplicates) = V::options(options);
        Ok(Self(Plan::read(options, duplicates, input)?, std::marker::PhantomData))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let (plan, mut tree, mut answers) = (&self.0, V::default(), Vec::new());
        let owned = |keys: Vec<&Key>| keys.into_iter().copied().collect();
        for (operation, items) in &plan.operations {
            for key in items.clone().map(|item| plan.key(item)) {
                trace.emit(Event::Begun { operation: *operation, first: key.item as usize == items.start })?;
                match operation {
                    Kind::Build | Kind::Insert => tree.add(key, plan, trace)?,
                    Kind::Delete => drop(tree.remove(key, plan, trace)?),
                    Kind::Search => {
                        answers.push(tree.plain().search(&key, trace).map(|(found, path)| (found, owned(path)))?)
                    }
                }
            }
        }
        let inorder = owned(tree.plain().inorder(trace)?);
        let (height, is_balanced) = tree.plain().check_balance(trace)?;
        trace.emit(Event::Finished)?;
        Ok(Solution { preorder: owned(tree.plain().preorder()), inorder, height, is_balanced, answers })
    }

    fn result(&self, solution: &Solution) -> Value {
        let spelt = |keys: &[Key]| keys.iter().map(|key| self.0.texts[key.item as usize].as_str()).collect::<Value>();
        let answer = |(found, path): &(bool, Vec<Key>)| json!({ "found": found, "path": spelt(path) });
        Value::from_iter([
            ("preorder", spelt(&solution.preorder)),
            ("inorder", spelt(&solution.inorder)),
            ("height", solution.height.into()),
            ("balanced", solution.is_balanced.into()),
            ("answers", solution.answers.iter().map(answer).collect()),
        ])
    }

    fn beat(event: &Event) -> Beat {
        use bst::Event as Tree;
        match *event {
            Event::Begun { operation, first: true } => Beat::phase(operation.phase()),
            Event::Begun { .. } => Beat::OPENS_ROW,
            Event::Tree(Tree::WalkBegun) => Beat::phase("inorder"),
            Event::Tree(Tree::CheckBegun) => Beat::phase("balance"),
            Event::Tree(Tree::Visited { .. }) | Event::Finished => Beat::CLOSES_ROW,
            Event::Tree(Tree::Measured { balanced, .. }) => Beat::CLOSES_ROW.landmark_if(!balanced),
            Event::Tree(Tree::Attached { .. }) => Beat::STEP.landmark_if(V::NAME == "bst"),
            Event::Tree(Tree::Removed { .. } | Tree::Replaced { .. }) | Event::Avl(avl::Event::Tipped { .. }) => {
                Beat::STEP.landmark()
            }
            Event::Tree(_) | Event::Avl(_) => Beat::STEP,
        }
    }

    fn teach(self, solution: Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let begun = trace.steps_where(|event| matches!(event, Event::Begun { .. }));
        let history = History::new(&trace, &self.0);
        SearchTreeLesson { extents: Extents::new(&trace.timeline), plan: self.0, solution, trace, begun, history }
    }
}

struct SearchTreeLesson {
    plan: Plan,
    solution: Solution,
    trace: Trace<Event>,
    /// A step for each key that is taken up.
    begun: StepSet,
    history: History,
    extents: Extents,
}

impl SearchTreeLesson {
    fn is_avl(&self) -> bool {
        self.plan.duplicates.is_none()
    }

    /// The key that a step of an operation is about.
    fn item_at(&self, step: usize) -> usize {
        self.begun.count_to(step).saturating_sub(1)
    }

    fn name(&self, node: u32) -> String {
        self.plan.show(self.history.items[node as usize] as usize)
    }
}

impl Lesson for SearchTreeLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.trace.timeline.phase_name(step) {
            "inorder" => self.inorder_board(step),
            "balance" => self.balance_board(step),
            _ => self.operation_board(step),
        }
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let listed =
            |keys: &[Key]| keys.iter().map(|key| self.plan.show(key.item as usize)).collect::<Vec<_>>().join(" ");
        let searched =
            self.plan.operations.iter().filter(|(kind, _)| *kind == Kind::Search).flat_map(|(_, items)| items.clone());
        let answer = |(item, (found, path)): (usize, &(bool, Vec<Key>))| {
            (say!("outcome-search", key = self.plan.show(item)), say!("tree-answer", found, path = listed(path)))
        };
        searched
            .zip(&self.solution.answers)
            .map(answer)
            .chain([(say!("outcome-preorder"), listed(&self.solution.preorder))])
            .collect()
    }

    fn convention(&self) -> String {
        let Plan { replace, duplicates, order, is_numeric, .. } = self.plan;
        let duplicates = choice_name(duplicates.unwrap_or(Duplicates::Ignore));
        say!(
            "convention-tree",
            numeric = is_numeric,
            descending = order == Order::Descending,
            duplicates,
            replace = choice_name(replace)
        )
    }
}

//! The binary heap: built, and then inserted into and extracted from, in the order typed.

mod board;
mod caption;
mod lesson;
mod practice;

use std::ops::Range;

use anyhow::Result;
use serde::Serialize;

use super::operations::Begun;
use super::plan::{self, INSERT, KEYS, Key, Plan};
use crate::algorithms::trees::bst::Duplicates;
use crate::algorithms::trees::heap::{self, Heap, Top};
use crate::arguments::{self, Argument, ArgumentRole, Arguments, Choice, Given, Switch};
use crate::exercise::answers::{List, Number};
use crate::exercise::{Effort, Exercise, Part, Parts};
use crate::input::options::ORIGIN;
use crate::input::{Input, lists};
use crate::lessons::{About, Lesson, Problem};
use crate::limits;
use crate::text::{bail, text};
use crate::trace::{Cursor, Sink, StepKind, Trace, Traced};
use lesson::HeapLesson;

const MAX: Argument<Switch> = Argument::switch(
    "max",
    ArgumentRole::Convention,
    "Keep the greatest key on top, and not the least",
);
const BUILD: Argument<Choice<Build>> = Argument::choice(
    "build",
    ArgumentRole::Convention,
    "How the first keys become a heap",
);
const EXTRACT: Argument<arguments::List> = Argument::list(
    "extract",
    ArgumentRole::Operation,
    "Take so many keys from the top",
)
.value_name("COUNT");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Build {
    /// All at once, by letting each parent sink, from the last to the first
    #[default]
    BottomUp,
    /// By inserting them one by one
    Insert,
}

#[derive(
    Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::IntoStaticStr, strum::VariantNames,
)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Build,
    Insert,
    Extract,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    Finished,
    #[serde(untagged)]
    Begun(Begun<Phase>),
    #[serde(untagged)]
    Heap(heap::Event),
}

impl From<heap::Event> for Event {
    fn from(event: heap::Event) -> Self {
        Self::Heap(event)
    }
}

type Now<'a> = Cursor<'a, Event, Phase>;

/// The work of one phase.
#[derive(Clone, Copy)]
enum Work {
    BottomUp,
    /// With the index of its keys' batch in the plan. The first batch builds the heap.
    Insert(usize),
    Extract(usize),
}

impl Work {
    fn phase(self) -> Phase {
        match self {
            Self::BottomUp | Self::Insert(0) => Phase::Build,
            Self::Insert(_) => Phase::Insert,
            Self::Extract(_) => Phase::Extract,
        }
    }
}

pub struct PriorityQueue {
    plan: Plan,
    /// By phase.
    work: Vec<Work>,
    top: Top,
    origin: usize,
}

pub struct Solution {
    heap: Heap<Key>,
    extracted: Vec<Key>,
}

fn read_top(arguments: &Arguments) -> Top {
    if arguments.get(&MAX) {
        Top::Greatest
    } else {
        Top::Least
    }
}

/// The most swaps that building from the bottom up can take: the sum of the heights of all nodes.
fn most_swaps_to_build(keys: usize) -> usize {
    keys - keys.count_ones() as usize
}

/// The phases, in the order typed. No extraction may find the heap empty.
fn read_work(input: &Input, plan: &Plan) -> Result<Vec<Work>> {
    let batches = &plan.schedule.batches;
    let mut work = vec![match input.arguments.get(&BUILD) {
        Build::BottomUp => Work::BottomUp,
        Build::Insert => Work::Insert(0),
    }];
    let mut batch = 0;
    let mut size = batches[0].items.len();
    for given in input.arguments.operations() {
        if *given.argument == INSERT.declaration {
            batch += 1;
            size += batches[batch].items.len();
            work.push(Work::Insert(batch));
            continue;
        }
        let written = given.value.to_string();
        let Some(count) = written
            .trim()
            .parse::<usize>()
            .ok()
            .filter(|&count| count > 0)
        else {
            bail!("error-extract-count", count = lists::excerpt(&written));
        };
        if count > size {
            bail!("error-extract-too-many", count, size);
        }
        size -= count;
        work.push(Work::Extract(count));
    }
    Ok(work)
}

impl PriorityQueue {
    fn items_of(&self, batch: usize) -> Range<usize> {
        self.plan.schedule.batches[batch].items.clone()
    }

    fn is_max(&self) -> bool {
        self.top == Top::Greatest
    }

    fn operate(&self, mut heap: Heap<Key>, trace: &mut impl Sink<Event>) -> Traced<Solution> {
        let mut extracted = Vec::new();
        for &work in &self.work {
            let begun = |first: bool| {
                Event::Begun(Begun {
                    operation: work.phase(),
                    first,
                })
            };
            match work {
                Work::BottomUp => {
                    trace.emit(begun(true))?;
                    heap.build(
                        self.items_of(0).map(|item| self.plan.key(item)).collect(),
                        trace,
                    )?;
                }
                Work::Insert(batch) => {
                    for (done, item) in self.items_of(batch).enumerate() {
                        trace.emit(begun(done == 0))?;
                        heap.insert(self.plan.key(item), trace)?;
                    }
                }
                Work::Extract(count) => {
                    for done in 0..count {
                        trace.emit(begun(done == 0))?;
                        extracted.extend(heap.extract(trace)?);
                    }
                }
            }
        }
        trace.emit(Event::Finished)?;
        Ok(Solution { heap, extracted })
    }
}

fn is_swap(event: Event) -> bool {
    matches!(event, Event::Heap(heap::Event::Swapped { .. }))
}

fn is_extraction(event: Event) -> bool {
    event == Event::Heap(heap::Event::Extracted)
}

/// Whether a step puts a key into a place of the array.
fn writes_to(place: usize, event: Event) -> bool {
    match event {
        Event::Heap(heap::Event::Filled) => true,
        Event::Heap(heap::Event::Extracted) => place == 0,
        Event::Heap(heap::Event::Appended { index }) => index as usize == place,
        Event::Heap(heap::Event::Swapped { from, to }) => [from, to].contains(&(place as u32)),
        _ => false,
    }
}

impl Problem for PriorityQueue {
    const ABOUT: About = About {
        shared_options: &[&ORIGIN.declaration],
        other_problems: &[&MAX.declaration],
        ..plan::about(
            "heap",
            "22 19 17 10 84 5 6 3 9",
            &[
                &KEYS.declaration,
                &INSERT.declaration,
                &EXTRACT.declaration,
                &MAX.declaration,
                &BUILD.declaration,
            ],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let plan = Plan::read(input, Duplicates::Right)?.within(limits::TREE_KEYS)?;
        Ok(Self {
            work: read_work(input, &plan)?,
            plan,
            top: read_top(&input.arguments),
            origin: input.origin(),
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        Ok(self.operate(Heap::new(self.top), trace)?)
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let list =
            |keys: &'a [Key]| List::new(move || keys.iter().map(|&key| self.plan.answer(key)));
        let last_written = |place: usize| trace.find_last(|event| writes_to(place, event));
        let mut extracted = Part::new("extracted", list(&solution.extracted))
            .settled_by(|index| trace.find_nth(index, is_extraction));
        if !solution.extracted.is_empty() {
            extracted = extracted.labelled(text!("outcome-extracted"));
        }
        let mut parts = Parts::default();
        parts.add(
            Part::new("array", list(solution.heap.array()))
                .also_named(&["a"])
                .labelled(text!("outcome-array"))
                .settled_by(last_written),
        );
        parts.add(extracted);
        parts.add(
            Part::new("swaps", Number::from(solution.heap.swaps()))
                .labelled(text!("outcome-swaps"))
                .settled_by(|()| trace.find(is_swap)),
        );
        parts
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        Ok(self.state(solution))
    }

    /// The unit is a swap.
    fn effort(&self, solution: &Solution, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(solution.heap.swaps(), 6 + 2 * solution.heap.swaps())
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::Begun(begun) => begun.step_kind(),
            Event::Heap(heap::Event::SiftBegun { .. }) => StepKind::OPENS_ROW,
            Event::Heap(heap::Event::Extracted) => StepKind::STEP.landmark(),
            Event::Heap(_) => StepKind::STEP.landmark_if(is_swap(event)),
            Event::Finished => StepKind::ROW,
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(HeapLesson::new(self, solution, trace))
    }

    fn other_conventions() -> Vec<Vec<Given>> {
        vec![
            vec![BUILD.with(Build::BottomUp)],
            vec![BUILD.with(Build::Insert)],
        ]
    }
}

//! Drives a structure that is built and then worked on, as in `8 3 10 --search 4 --insert 2,9
//! --delete 8`.
//!
//! Every key or word that was given is an *item*, numbered in the order it is taken up. The items
//! of one option are a *batch*, and each batch is a phase.

use std::ops::Range;

use anyhow::Result;
use serde::Serialize;

use crate::arguments::{Argument, Arguments, List};
use crate::lessons::run::phase_title;
use crate::text::{Sentence, abridged, bail, sentence};
use crate::trace::{Sink, StepKind, StepSet, Trace, Traced};

const MOST_ITEMS_GIVEN: usize = 16;
const MOST_BATCHES_GIVEN: usize = 4;

/// An enum of what can be done with an item.
pub trait Operation: Copy + PartialEq + 'static {
    /// Each operation with its option, but for the one that builds from the main argument.
    const OPTIONS: &[(Self, &Argument<List>)];
}

/// The event that takes up an item: the `first` of its batch, or a further one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename = "begun")]
pub struct Begun<Op> {
    pub operation: Op,
    pub first: bool,
}

impl<Op> Begun<Op> {
    pub fn step_kind<Phase: Copy + From<Op>>(self) -> StepKind<Phase> {
        if self.first {
            StepKind::opens(self.operation.into())
        } else {
            StepKind::OPENS_ROW
        }
    }
}

/// The operations that were typed, in order, each with its option's value.
pub fn typed_operations<Op: Operation>(arguments: &Arguments) -> Vec<(Op, String)> {
    let mut typed = Vec::new();
    for given in arguments.operations() {
        for &(operation, option) in Op::OPTIONS {
            if option.declaration == *given.argument {
                typed.push((operation, given.value.to_string()));
            }
        }
    }
    typed
}

pub struct Batch<Op> {
    pub operation: Op,
    pub items: Range<usize>,
}

pub struct Schedule<Op> {
    pub batches: Vec<Batch<Op>>,
    /// Good items, for the error that the main argument has none.
    example: &'static str,
}

impl<Op: Operation> Schedule<Op> {
    pub fn new(example: &'static str) -> Self {
        Self {
            batches: Vec::new(),
            example,
        }
    }

    /// Gives the next `count` items to an operation. It is an error if there are none.
    pub fn add(&mut self, operation: Op, count: usize) -> Result<()> {
        if count == 0 {
            match Op::OPTIONS.iter().find(|&&(known, _)| known == operation) {
                Some((_, option)) => {
                    bail!("error-missing-value", option = option.declaration.usage())
                }
                None => bail!("error-no-entries", example = self.example),
            }
        }
        let first = self.batches.last().map_or(0, |batch| batch.items.end);
        self.batches.push(Batch {
            operation,
            items: first..first + count,
        });
        Ok(())
    }

    /// Announces each item in turn, and has `apply` do its operation.
    pub fn run<E: From<Begun<Op>>, S: Sink<E>>(
        &self,
        trace: &mut S,
        mut apply: impl FnMut(Op, usize, &mut S) -> Traced<()>,
    ) -> Traced<()> {
        for &Batch {
            operation,
            ref items,
        } in &self.batches
        {
            for item in items.clone() {
                let first = item == items.start;
                trace.emit(Begun { operation, first }.into())?;
                apply(operation, item, trace)?;
            }
        }
        Ok(())
    }
}

/// The steps that take up an item.
pub struct ItemSteps(pub StepSet);

impl ItemSteps {
    /// How many items have been taken up by a step.
    pub fn taken(&self, step: usize) -> usize {
        self.0.count_to(step)
    }

    /// The item that a step is about. Step 0 is about the first.
    pub fn item_at(&self, step: usize) -> usize {
        self.taken(step).saturating_sub(1)
    }

    /// The steps that work on an item, after the one that takes it up. `end` is the first step
    /// after all items.
    pub fn work_on(&self, item: usize, end: usize) -> Range<usize> {
        let begun = self.0.nth(item).expect("every item is taken up");
        begun + 1..self.0.nth(item + 1).unwrap_or(end)
    }

    /// The steps that have worked on the current item before this one.
    pub fn work_before(&self, step: usize) -> Range<usize> {
        self.work_on(self.item_at(step), step).start..step
    }
}

/// The step that ends the search with this index. `is_end` says which events end a walk down.
pub fn step_ending_search<Event: Copy, Phase: Copy + PartialEq>(
    index: usize,
    trace: &Trace<Event, Phase>,
    searching: Phase,
    is_end: impl Fn(Event) -> bool,
) -> Option<usize> {
    trace
        .steps_where(is_end)
        .iter()
        .filter(|&step| trace.cursor(step).phase == searching)
        .nth(index)
}

/// The items that the structure is built from, and what is done then, as a problem gives them.
pub fn given_operations<Op: Copy, Phase>(
    schedule: &Schedule<Op>,
    show: impl Fn(usize) -> String,
) -> Vec<Sentence>
where
    Phase: From<Op> + Into<&'static str>,
{
    let (first, later) = schedule
        .batches
        .split_first()
        .expect("a structure is built first");
    let mut given = vec![sentence!(
        "given-items",
        items = abridged(first.items.clone().map(&show), MOST_ITEMS_GIVEN, " ")
    )];
    let batch = |batch: &Batch<Op>| {
        let items = abridged(batch.items.clone().map(&show), MOST_ITEMS_GIVEN / 4, ", ");
        format!("{} {items}", phase_title(Phase::from(batch.operation)))
    };
    if !later.is_empty() {
        given.push(sentence!(
            "given-operations",
            operations = abridged(later.iter().map(batch), MOST_BATCHES_GIVEN, "; ")
        ));
    }
    given
}

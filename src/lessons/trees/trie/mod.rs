//! The trie: insert, search, delete, complete, longest prefix and spell check.

mod answers;
mod board;
mod caption;
mod history;
mod lesson;
mod nodes;
mod plan;
mod practice;
mod result;
mod statement;
mod theory;

use anyhow::Result;
use serde::Serialize;

use super::operations::Begun;
use crate::algorithms::trees::trie::{self, Trie};
use crate::exercise::{Effort, Exercise, Parts};
use crate::input::Input;
use crate::input::options::IGNORE_CASE;
use crate::lessons::{About, Lesson, Problem, Topic};
use crate::trace::{Cursor, Sink, StepKind, Trace, Traced};
use answers::{Answer, Answers, StoredPrefix};
use lesson::TrieLesson;
use plan::{
    COMPLETE, DELETE, INSERT, LONGEST_PREFIX, NO_END_MARKER, Operation, Plan, SEARCH, SPELL, WORDS,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    /// The spell check tries the word again, in lower case.
    Retried,
    /// A query has its answer.
    Answered,
    Finished,
    #[serde(untagged)]
    Begun(Begun<Operation>),
    #[serde(untagged)]
    Trie(trie::Event),
}

impl From<Begun<Operation>> for Event {
    fn from(event: Begun<Operation>) -> Self {
        Self::Begun(event)
    }
}

impl From<trie::Event> for Event {
    fn from(event: trie::Event) -> Self {
        Self::Trie(event)
    }
}

type Now<'a> = Cursor<'a, Event, Operation>;

/// A word's value in the trie is the item that gave it.
type ItemTrie = Trie<usize>;

pub struct WordTrie(Plan);

pub struct Solution {
    trie: ItemTrie,
    answers: Answers,
}

/// Builds the trie, and runs the operations on it.
fn operate(trie: &mut ItemTrie, plan: &Plan, trace: &mut impl Sink<Event>) -> Traced<Answers> {
    let mut answers = Answers::default();
    plan.schedule.run(trace, |operation, item, trace| {
        if let Some(answer) = apply(trie, plan, operation, item, trace)? {
            answers.0.push((item, answer));
            trace.emit(Event::Answered)?;
        }
        Ok(())
    })?;
    Ok(answers)
}

/// Only a query has an answer.
fn apply(
    trie: &mut ItemTrie,
    plan: &Plan,
    operation: Operation,
    item: usize,
    trace: &mut impl Sink<Event>,
) -> Traced<Option<Answer>> {
    let word = plan.word(item);
    let answer = match operation {
        Operation::Build | Operation::Insert => {
            // A word that comes again without a value keeps the one it has.
            let giver = |old: Option<usize>| match old {
                Some(old) if plan.value(item).is_none() => old,
                _ => item,
            };
            trie.insert_and_log(word, giver, trace)?;
            return Ok(None);
        }
        Operation::Delete => {
            trie.delete(word, trace)?;
            return Ok(None);
        }
        Operation::Search => Answer::Search {
            giver: trie.search(word, trace)?.copied(),
        },
        Operation::Complete => Answer::Complete(trie.complete(word, trace)?),
        Operation::LongestPrefix => {
            let longest = trie.longest_prefix(word, trace)?;
            Answer::LongestPrefix(longest.map(|(length, &giver)| StoredPrefix { length, giver }))
        }
        Operation::Spell => {
            let mut is_known = trie.search(word, trace)?.is_some();
            if !is_known && let Some(lower_case) = plan.lower_case(item) {
                trace.emit(Event::Retried)?;
                is_known = trie.search(lower_case, trace)?.is_some();
            }
            Answer::Spell { is_known }
        }
    };
    Ok(Some(answer))
}

impl Problem for WordTrie {
    const ABOUT: About = About {
        shared_options: &[&IGNORE_CASE.declaration],
        has_spaced_items: true,
        ..About::new(
            "trie",
            Topic::Trees,
            "A=15 i=11 in=5 inn=9 tea=3 ted=4 ten=12 to=7 --search ten,in,te",
            &[
                &WORDS.declaration,
                &INSERT.declaration,
                &SEARCH.declaration,
                &DELETE.declaration,
                &COMPLETE.declaration,
                &LONGEST_PREFIX.declaration,
                &SPELL.declaration,
                &NO_END_MARKER.declaration,
            ],
        )
    };
    type Event = Event;
    type Phase = Operation;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        Ok(Self(Plan::read(input)?))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let mut trie = Trie::default();
        let answers = operate(&mut trie, &self.0, trace)?;
        trace.emit(Event::Finished)?;
        Ok(Solution { trie, answers })
    }

    fn parts<'a>(
        &'a self,
        solution: &'a Solution,
        trace: &'a Trace<Event, Operation>,
    ) -> Parts<'a> {
        result::parts(&self.0, solution, trace)
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        Ok(self.0.state())
    }

    fn step_kind(event: Event) -> StepKind<Operation> {
        match event {
            Event::Begun(begun) => begun.step_kind(),
            Event::Finished => StepKind::OPENS_ROW,
            Event::Answered
            | Event::Trie(trie::Event::Marked { .. } | trie::Event::Kept { .. }) => {
                StepKind::STEP.landmark()
            }
            Event::Retried | Event::Trie(_) => StepKind::STEP,
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Operation>,
    ) -> Box<dyn Lesson<Event, Operation>> {
        // The history builds a trie of its own, and two would double the memory.
        drop(solution.trie);
        Box::new(TrieLesson::new(self.0, solution.answers, trace))
    }

    /// The unit is a node that is added.
    fn effort(&self, _: &Solution, trace: &Trace<Event, Operation>) -> Effort {
        let nodes = trace
            .steps_where(|event| matches!(event, Event::Trie(trie::Event::Added { .. })))
            .len();
        Effort::new(nodes, 6 + nodes / 2)
    }
}

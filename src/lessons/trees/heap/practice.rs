//! The heap's exercise, its quiz, and random ones.

use itertools::Itertools;

use super::lesson::HeapLesson;
use super::{EXTRACT, Event, Now, PriorityQueue, Solution, Work, read_top};
use crate::algorithms::trees::heap::{self, Heap};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Exercise, Question, Rng, Task};
use crate::lessons::Generate;
use crate::lessons::trees::plan::{INSERT, KEYS};
use crate::text::{Variant, sentence, text};

impl PriorityQueue {
    pub(super) fn state(&self, solution: &Solution) -> Exercise {
        let plan = &self.plan;
        let mut statement = sentence!("state-heap", max = self.is_max());
        for &work in &self.work {
            statement = statement.then(match work {
                Work::BottomUp => {
                    sentence!("state-bottom-up", keys = plan.listed(self.items_of(0)))
                }
                Work::Insert(batch) => sentence!(
                    "state-tree-operation",
                    operation = Variant::of(work.phase()),
                    keys = plan.listed(self.items_of(batch))
                ),
                Work::Extract(count) => sentence!("state-extract", count),
            });
        }
        if !plan.is_numeric {
            statement = statement.then(sentence!("state-heap-words"));
        }
        if plan.inserts_equal_keys() {
            statement = statement.then(sentence!("state-heap-ties"));
        }

        let mut exercise = Exercise::new(statement);
        exercise.ask(Task::line(
            "array",
            sentence!("task-array"),
            text!("outcome-array"),
        ));
        exercise.ask(Task::line(
            "swaps",
            sentence!("task-swaps"),
            text!("outcome-swaps"),
        ));
        if !solution.extracted.is_empty() {
            exercise.offer(Task::line(
                "extracted",
                sentence!("task-extracted"),
                text!("outcome-extracted"),
            ));
        }
        exercise
    }
}

impl HeapLesson {
    /// Where will the key that has just set out come to rest?
    pub(super) fn ask<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let is_on_its_way = |event: Event| {
            matches!(
                event,
                Event::Heap(heap::Event::Compared { .. } | heap::Event::Swapped { .. })
            )
        };
        if !is_on_its_way(now.event?) || is_on_its_way(now.earlier().next()?) {
            return None;
        }
        let end = now.find_ahead(|event| !is_on_its_way(event))?.before();
        let prompt = sentence!(
            "ask-resting-place",
            key = self.name(self.moving(now)?, now.step)
        );
        let hint = sentence!(
            "hint-resting-place",
            rising = matches!(self.work(now), Work::Insert(_))
        );
        Some(
            Question::number(prompt, self.moving(end)? + self.queue.origin, hint)
                .settled_at(end.step),
        )
    }
}

/// Whether some key sinks by two levels, and some key rises.
fn is_worth_setting(events: impl Iterator<Item = Event>) -> bool {
    let swaps = events.filter_map(|event| match event {
        Event::Heap(heap::Event::Swapped { from, to }) => Some((from, to)),
        _ => None,
    });
    let swaps = swaps.collect_vec();
    let sinks_twice = swaps
        .iter()
        .tuple_windows()
        .any(|(first, second)| first.0 < first.1 && first.1 == second.0 && second.0 < second.1);
    sinks_twice && swaps.iter().any(|(from, to)| to < from)
}

impl Generate for PriorityQueue {
    fn generate(rng: &mut Rng, conventions: &Arguments) -> Vec<Given> {
        let top = read_top(conventions);
        rng.until(|rng| {
            let mut keys = rng.distinct(9, 1..=40);
            let inserted = keys.pop()?;
            let mut heap = Heap::new(top);
            let mut events: Vec<Event> = Vec::new();
            heap.build(keys.clone(), &mut events).ok()?;
            heap.insert(inserted, &mut events).ok()?;
            heap.extract(&mut events).ok()?;
            is_worth_setting(events.into_iter()).then(|| {
                let mut given = keys
                    .iter()
                    .map(|key| KEYS.with(key.to_string()))
                    .collect_vec();
                given.extend([INSERT.with(inserted.to_string()), EXTRACT.with("1")]);
                given
            })
        })
    }

    #[cfg(test)]
    fn has_feature(&self, _: &Solution, trace: &crate::trace::Trace<Event, super::Phase>) -> bool {
        is_worth_setting(trace.iter().map(|(_, event)| event))
    }
}

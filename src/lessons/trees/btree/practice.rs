//! The B-trees' exercise, their quiz, and random ones.

use itertools::Itertools;

use super::lesson::{BTreeLesson, is_repair};
use super::{Command, DEGREE, Event, Now, Setting, Solution};
use crate::algorithms::trees::btree::{self, Tree, Variety};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Case, Exercise, Head, Question, Rng, SymbolReader, Task, TreeForm};
use crate::lessons::trees::plan::{DELETE, KEYS, Operation};
use crate::lessons::{Generate, variant};
use crate::text::{sentence, text};

/// A sheet has no room for more.
const MOST_KEYS: usize = 40;

impl Setting {
    pub(super) fn state(&self, solution: &Solution) -> Exercise {
        let plan = &self.plan;
        let d = self.degree;
        let mut statement =
            plan.state_operations(sentence!("state-btree", plus = self.is_plus(), d));
        if !plan.is_numeric {
            statement = statement.then(sentence!(
                "state-tree-order",
                numeric = false,
                ascending = true
            ));
        }
        if plan.inserts_equal_keys() {
            statement = statement.then(sentence!(
                "state-tree-equal",
                duplicates = variant(plan.duplicates)
            ));
        }
        statement = statement.then(match self.variety {
            Variety::SplitLate => sentence!("state-split-late", d, number = d / 2 + 1),
            Variety::SplitEarly => sentence!("state-split-early", full = d - 1),
            Variety::Plus => sentence!("state-split-plus", d, number = d / 2 + 1),
        });
        if plan.has(Operation::Delete) {
            statement = statement.then(if self.is_plus() {
                sentence!(
                    "state-bplus-deletion",
                    leaf = self.least_keys(true),
                    least = self.least_keys(false)
                )
            } else {
                sentence!("state-btree-deletion", least = self.least_keys(false))
            });
        }

        let mut exercise = Exercise::new(statement);
        exercise.ask(
            Task::line("levels", sentence!("task-levels"), text!("pane-tree"))
                .drawn_as(TreeForm::Levels),
        );
        if !solution.searches.is_empty() {
            let keys = Head::new(
                text!("heading-key"),
                solution.searches.iter().map(|search| plan.show(search.key)),
            );
            exercise.offer(
                Task::line(
                    "answers",
                    sentence!("task-btree-found"),
                    text!("label-found"),
                )
                .under(vec![keys]),
            );
        }
        exercise
    }
}

impl BTreeLesson {
    pub(super) fn ask<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let Event::Tree(event) = now.event? else {
            return None;
        };
        match event {
            btree::Event::Full { node, index } => {
                let key = self.node(node, now).keys[index as usize];
                let reader = SymbolReader::new(Case::Forgiven, [self.setting.plan.text(key)]);
                let prompt = sentence!("ask-rising-key", node = self.brief_name(node, now));
                let mut question = Question::word(
                    prompt,
                    self.show(key),
                    reader,
                    sentence!("hint-rising-key", number = index + 1),
                );
                question.form = text!("form-key");
                Some(question)
            }
            btree::Event::Borrowed { left, .. } | btree::Event::Merged { left, .. } => {
                let choices = [
                    text!("choice-borrow-left"),
                    text!("choice-borrow-right"),
                    text!("choice-merge"),
                ];
                let right = match event {
                    btree::Event::Merged { .. } => 2,
                    _ => usize::from(!left),
                };
                Some(Question::one_of(
                    sentence!("ask-repair"),
                    &choices,
                    right,
                    sentence!("hint-repair"),
                ))
            }
            _ => None,
        }
    }
}

/// Whether nodes are split at least twice, and a deletion leaves one too empty.
fn is_worth_setting(events: impl Iterator<Item = Event>) -> bool {
    let (splits, others): (Vec<Event>, Vec<Event>) = events
        .filter(|&event| is_repair(event))
        .partition(|event| matches!(event, Event::Tree(btree::Event::Split { .. })));
    splits.len() >= 2 && !others.is_empty()
}

impl<const IS_PLUS: bool> Generate for Command<IS_PLUS> {
    fn generate(rng: &mut Rng, conventions: &Arguments) -> Vec<Given> {
        let degree = conventions.get(&DEGREE) as usize;
        let count = (2 * degree + 1).min(MOST_KEYS);
        // With a higher degree, so few keys may never split a node twice.
        let is_checked = 2 * degree < MOST_KEYS;
        // A degree that does not go with the way of splitting is refused when the input is read.
        let variety = Self::variety(conventions).unwrap_or(Variety::SplitLate);
        rng.until(|rng| {
            let keys = rng.distinct(count, 1..=60);
            let doomed = rng
                .distinct(2, 0..=count - 1)
                .into_iter()
                .map(|index| keys[index])
                .collect_vec();
            let mut tree = Tree::new(degree, variety)?;
            let mut events: Vec<Event> = Vec::new();
            for &key in &keys {
                tree.insert(key, &mut events).ok()?;
            }
            for key in &doomed {
                tree.delete(key, &mut events).ok()?;
            }
            if is_checked && !is_worth_setting(events.into_iter()) {
                return None;
            }
            let mut given = keys
                .iter()
                .map(|key| KEYS.with(key.to_string()))
                .collect_vec();
            given.push(DELETE.with(doomed.iter().join(",")));
            Some(given)
        })
    }

    #[cfg(test)]
    fn has_feature(&self, _: &Solution, trace: &crate::trace::Trace<Event, Operation>) -> bool {
        is_worth_setting(trace.iter().map(|(_, event)| event))
    }
}

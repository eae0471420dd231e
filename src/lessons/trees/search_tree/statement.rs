//! The search trees' exercise.

use crate::algorithms::trees::bst::{Duplicates, Replace};
use itertools::Itertools;

use super::{Operation, Plan, Solution};
use crate::exercise::answers::{self, Item};
use crate::exercise::{Exercise, Head, Task, TreeForm};
use crate::lessons::variant;
use crate::text::{Sentence, Variant, sentence, text};

impl Plan {
    pub(super) fn state(&self, solution: &Solution, is_avl: bool) -> Exercise {
        let mut steps = sentence!("state-tree", avl = is_avl);
        for batch in &self.schedule.batches {
            let keys = batch
                .items
                .clone()
                .map(|item| answers::Key(self.text(self.key(item)).into()).write())
                .join(", ");
            steps = steps.then(sentence!(
                "state-tree-operation",
                operation = Variant::of(batch.operation),
                keys
            ));
        }
        let mut exercise = Exercise::new(steps.then(self.rules(is_avl)));

        if !solution.searches.is_empty() {
            let keys = Head::new(
                text!("heading-key"),
                solution.searches.iter().map(|search| self.show(search.key)),
            );
            exercise.ask(
                Task::line(
                    "answers",
                    sentence!("task-search-paths"),
                    text!("heading-path"),
                )
                .under(vec![keys])
                .quizzed(),
            );
        }
        exercise.ask(
            Task::line("tree", sentence!("task-tree"), text!("pane-tree"))
                .drawn_as(TreeForm::Brackets),
        );
        if is_avl {
            exercise.ask(Task::line(
                "left_rotations",
                sentence!("task-left-rotations"),
                text!("label-left-rotations"),
            ));
            exercise.ask(Task::line(
                "right_rotations",
                sentence!("task-right-rotations"),
                text!("label-right-rotations"),
            ));
        }
        for task in [
            Task::line(
                "postorder",
                sentence!("task-postorder"),
                text!("label-postorder"),
            ),
            Task::line("height", sentence!("task-height"), text!("label-height")),
        ] {
            if is_avl {
                exercise.offer(task)
            } else {
                exercise.ask(task)
            }
        }
        exercise.further_tasks.extend([
            Task::line(
                "preorder",
                sentence!("task-preorder"),
                text!("outcome-preorder"),
            ),
            Task::line("inorder", sentence!("task-inorder"), text!("label-inorder")),
            Task::line(
                "level_order",
                sentence!("task-level-order"),
                text!("label-level-order"),
            ),
            Task::line(
                "balanced",
                sentence!("task-balanced"),
                text!("label-balanced"),
            ),
        ]);
        exercise
    }

    /// Only the rules that these operations can need.
    fn rules(&self, is_avl: bool) -> Sentence {
        let batches = &self.schedule.batches;
        let insertions = batches
            .iter()
            .filter(|batch| matches!(batch.operation, Operation::Build | Operation::Insert));
        let inserted = insertions
            .flat_map(|batch| batch.items.clone())
            .map(|item| self.key(item));
        let has_equal_keys = inserted.sorted().tuple_windows().any(|(a, b)| a == b);
        let deletes = batches
            .iter()
            .any(|batch| batch.operation == Operation::Delete);

        let mut rules = sentence!(
            "state-tree-order",
            numeric = self.is_numeric,
            ascending = self.is_ascending
        );
        if has_equal_keys {
            rules = rules.then(sentence!(
                "state-tree-equal",
                duplicates = variant(self.duplicates)
            ));
        }
        if deletes {
            rules = rules.then(sentence!(
                "state-tree-deletion",
                replace = variant(self.replace)
            ));
        }
        if deletes
            && has_equal_keys
            && (self.duplicates, self.replace) == (Duplicates::Right, Replace::Predecessor)
        {
            rules = rules.then(sentence!("state-tree-twin"));
        }
        if is_avl {
            rules = rules.then(sentence!("state-avl"));
        }
        rules
    }
}

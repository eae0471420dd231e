//! The search trees' exercise.

use super::{Balancing, Operation, Plan, Solution};
use crate::algorithms::trees::bst::{Duplicates, Replace};
use crate::exercise::{Exercise, Head, Task, TreeForm};
use crate::lessons::variant;
use crate::text::{Sentence, sentence, text};

pub fn state(plan: &Plan, solution: &Solution, balancing: Balancing) -> Exercise {
    let opening = match balancing {
        Balancing::Never | Balancing::Avl => {
            sentence!("state-tree", avl = balancing == Balancing::Avl)
        }
        Balancing::RedBlack => sentence!("state-red-black-tree"),
        Balancing::Splay => sentence!("state-splay-tree"),
    };
    let mut exercise = Exercise::new(plan.state_operations(opening).then(rules(plan, balancing)));
    if !solution.searches.is_empty() {
        let keys = Head::new(
            text!("heading-key"),
            solution.searches.iter().map(|search| plan.show(search.key)),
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
        Task::line("tree", sentence!("task-tree"), text!("pane-tree")).drawn_as(TreeForm::Brackets),
    );

    let postorder = Task::line(
        "postorder",
        sentence!("task-postorder"),
        text!("label-postorder"),
    );
    let height = Task::line("height", sentence!("task-height"), text!("label-height"));
    match balancing {
        Balancing::Never => exercise.tasks.extend([postorder, height]),
        Balancing::Avl => {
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
            exercise.further_tasks.extend([postorder, height]);
        }
        Balancing::RedBlack => {
            exercise.ask(Task::line(
                "red",
                sentence!("task-red"),
                text!("outcome-red"),
            ));
            exercise.offer(postorder);
        }
        Balancing::Splay => {
            exercise.ask(Task::line(
                "rotations",
                sentence!("task-rotations"),
                text!("outcome-rotations"),
            ));
            exercise.offer(postorder);
        }
    }
    exercise.offer(Task::line(
        "preorder",
        sentence!("task-preorder"),
        text!("outcome-preorder"),
    ));
    if balancing.ends_with_walks() {
        exercise.offer(Task::line(
            "inorder",
            sentence!("task-inorder"),
            text!("label-inorder"),
        ));
    }
    exercise.offer(Task::line(
        "level_order",
        sentence!("task-level-order"),
        text!("label-level-order"),
    ));
    if balancing.ends_with_walks() {
        exercise.offer(Task::line(
            "balanced",
            sentence!("task-balanced"),
            text!("label-balanced"),
        ));
    }
    exercise
}

/// Only the rules that these operations can need.
fn rules(plan: &Plan, balancing: Balancing) -> Sentence {
    let has_equal_keys = plan.inserts_equal_keys();
    let deletes = plan.has(Operation::Delete);

    let mut rules = sentence!(
        "state-tree-order",
        numeric = plan.is_numeric,
        ascending = plan.is_ascending
    );
    if has_equal_keys {
        rules = rules.then(sentence!(
            "state-tree-equal",
            duplicates = variant(plan.duplicates)
        ));
    }
    if deletes && balancing != Balancing::Splay {
        rules = rules.then(sentence!(
            "state-tree-deletion",
            replace = variant(plan.replace)
        ));
    }
    if deletes
        && has_equal_keys
        && (plan.duplicates, plan.replace) == (Duplicates::Right, Replace::Predecessor)
    {
        rules = rules.then(sentence!("state-tree-twin"));
    }
    match balancing {
        Balancing::Never => rules,
        Balancing::Avl => rules.then(sentence!("state-avl")),
        Balancing::RedBlack if deletes => rules
            .then(sentence!("state-red-black"))
            .then(sentence!("state-red-black-deletion")),
        Balancing::RedBlack => rules.then(sentence!("state-red-black")),
        Balancing::Splay if deletes => rules
            .then(sentence!("state-splay"))
            .then(sentence!("state-splay-deletion")),
        Balancing::Splay => rules.then(sentence!("state-splay")),
    }
}

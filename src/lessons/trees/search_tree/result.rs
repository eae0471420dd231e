//! The parts of a search tree's result.

use std::cell::LazyCell;
use std::collections::HashSet;
use std::rc::Rc;

use serde::Serialize;

use super::colouring::RED_SIGN;
use super::kinds::Particulars;
use super::{Event, History, Key, Phase, Plan, Search, Solution, TreeKind};
use crate::algorithms::trees::shape::Side;
use crate::algorithms::trees::{avl, bst};
use crate::arena::NodeId;
use crate::exercise::answers::{
    self, BinaryNode, BinaryTree, Brief, List, Number, Queries, Query, Set, YesOrNo,
};
use crate::exercise::{Notation, Part, Parts, PrintedLine};
use crate::lessons::trees::operations::step_ending_search;
use crate::text::{message, text};
use crate::trace::Trace;

const HEIGHT_IN_LEVELS: Notation = Notation {
    subject: "height",
    name: message!("rival-height-in-levels"),
};

/// Lists a tree's nodes in some order.
type Walk = fn(&bst::Tree<Key>) -> Vec<NodeId>;

fn preorder(tree: &bst::Tree<Key>) -> Vec<NodeId> {
    tree.parents_first(Side::Left)
}

/// Node, right, left is postorder backwards.
fn postorder(tree: &bst::Tree<Key>) -> Vec<NodeId> {
    tree.parents_first(Side::Right).into_iter().rev().collect()
}

/// A search, as the result gives it.
#[derive(Serialize)]
struct SearchRecord<'a> {
    found: bool,
    path: Vec<&'a str>,
    /// Only a table has this key, which is null where nothing is found.
    #[serde(skip_serializing_if = "Option::is_none")]
    value: Option<Option<&'a str>>,
}

impl Query for SearchRecord<'_> {
    fn brief(&self) -> Brief {
        Brief::Path {
            is_found: self.found,
            keys: self.path.iter().map(|&key| key.to_owned()).collect(),
        }
    }
}

pub fn parts<'a, Kind: TreeKind>(
    plan: &'a Plan,
    solution: &'a Solution,
    trace: &'a Trace<Event, Phase>,
) -> Parts<'a> {
    let tree = &solution.tree;
    let history = Rc::new(LazyCell::new(move || History::new::<Kind>(plan)));
    // An entry of a walk is settled by the step that gives its node its final place.
    let last_moved = |walk: Walk| {
        let history = Rc::clone(&history);
        move |index: usize| history.shape.last_moved(*walk(tree).get(index)?)
    };
    let keys_of = move |walk: Walk| walk(tree).into_iter().map(|node| tree.keys[node]);
    let as_answer = |key: Key| plan.answer(key);
    let unstarred = move |written: &str| without_red_signs(written, plan, solution);
    let walked = |key: &'static str, walk: Walk| {
        Part::new(key, List::new(move || keys_of(walk).map(as_answer)))
            .settled_by(last_moved(walk))
            .rewritten_by(unstarred)
    };
    let printed = move || {
        vec![PrintedLine::new(
            text!("outcome-preorder"),
            plan.show_all(&Vec::from_iter(keys_of(preorder))),
        )]
    };
    let inorder = List::new(move || solution.inorder.iter().copied().map(as_answer));
    let visited = |index: usize| {
        trace.find_nth(index, |event| {
            matches!(event, Event::Tree(bst::Event::Visited { .. }))
        })
    };
    let binary_node = move |node: NodeId| BinaryNode {
        key: plan.text(tree.keys[node]),
        has_left: tree.shape.child(node, Side::Left).is_some(),
        has_right: tree.shape.child(node, Side::Right).is_some(),
    };
    let nodes = List::new(move || preorder(tree).into_iter().map(binary_node));

    let mut parts = Parts::default();
    parts.add(
        walked("preorder", preorder)
            .printed_as(printed)
            .printed_last(),
    );
    if Kind::BALANCING.ends_with_walks() {
        parts.add(Part::new("inorder", inorder).settled_by(visited));
        add_balance(&mut parts, solution, trace);
    }
    parts.add(searches_part(plan, &solution.searches, trace));
    parts.add(walked("postorder", postorder));
    parts.add(walked("level_order", bst::Tree::level_order));
    parts.add(
        Part::new("tree", BinaryTree(nodes))
            .settled_by(last_moved(preorder))
            .rewritten_by(unstarred),
    );
    match &solution.particulars {
        Particulars::None => {}
        Particulars::RotationsEachWay(rotations) => {
            parts.add(rotations_part(
                "left_rotations",
                rotations.left,
                Side::Left,
                trace,
            ));
            parts.add(rotations_part(
                "right_rotations",
                rotations.right,
                Side::Right,
                trace,
            ));
        }
        Particulars::RedKeys(red) => {
            let history = Rc::clone(&history);
            let recoloured = move |wanted: answers::Key| {
                let node = tree
                    .keys
                    .ids()
                    .rfind(|&node| as_answer(tree.keys[node]) == wanted)?;
                history.last_recoloured(node)
            };
            let red = Set(List::new(move || red.iter().copied().map(as_answer)));
            parts.add(
                Part::new("red", red)
                    .labelled(text!("outcome-red"))
                    .settled_by(recoloured)
                    .rewritten_by(unstarred),
            );
        }
        Particulars::Rotations(count) => {
            let first_case = |()| trace.find(Event::names_a_case);
            parts.add(
                Part::new("rotations", Number::from(*count))
                    .labelled(text!("outcome-rotations"))
                    .settled_by(first_case),
            );
        }
    }
    parts
}

/// A red key may be written as the board has it. On a black key the sign stays, and is a mistake.
fn without_red_signs(written: &str, plan: &Plan, solution: &Solution) -> String {
    let Particulars::RedKeys(red) = &solution.particulars else {
        return written.to_owned();
    };
    let mut keys = solution.tree.keys.values().iter();
    if keys.any(|&key| plan.text(key).ends_with(RED_SIGN)) {
        return written.to_owned();
    }
    let red: HashSet<&str> = red.iter().map(|&key| plan.text(key)).collect();
    let ends_key = |sign: char| sign.is_whitespace() || "()[]{},;\"".contains(sign);
    let mut plain = String::new();
    for piece in written.split_inclusive(ends_key) {
        let word = piece.trim_end_matches(ends_key);
        let key = word.strip_suffix(RED_SIGN).filter(|key| red.contains(key));
        plain += key.unwrap_or(word);
        plain += &piece[word.len()..];
    }
    plain
}

fn add_balance<'a>(parts: &mut Parts<'a>, solution: &Solution, trace: &'a Trace<Event, Phase>) {
    let root_measured =
        |()| trace.find_last(|event| matches!(event, Event::Tree(bst::Event::Measured { .. })));
    let first_unbalanced = |()| {
        trace.find(|event| {
            matches!(
                event,
                Event::Tree(bst::Event::Measured {
                    balanced: false,
                    ..
                })
            )
        })
    };
    let height = Part::new("height", Number::from(solution.height))
        .or(HEIGHT_IN_LEVELS, Number::from(solution.height + 1));
    parts.add(height.settled_by(root_measured));
    parts.add(Part::new("balanced", YesOrNo(solution.is_balanced)).settled_by(first_unbalanced));
}

fn searches_part<'a>(
    plan: &'a Plan,
    searches: &'a [Search],
    trace: &'a Trace<Event, Phase>,
) -> Part<'a, Queries<'a, SearchRecord<'a>>> {
    let record = |search: &Search| SearchRecord {
        found: search.is_found,
        path: search.path.iter().map(|&key| plan.text(key)).collect(),
        value: plan.has_values().then(|| search.value(plan)),
    };
    let line = |search: &Search| {
        let mut answer = text!(
            "tree-answer",
            found = search.is_found,
            path = plan.show_all(&search.path)
        );
        if let Some(value) = search.value(plan) {
            answer = text!("tree-answer-value", answer, value);
        }
        PrintedLine::new(text!("outcome-search", key = plan.show(search.key)), answer)
    };
    let is_end = |event| {
        matches!(
            event,
            Event::Tree(bst::Event::Found { .. } | bst::Event::Missing)
        )
    };
    let ended = move |index| step_ending_search(index, trace, Phase::Search, is_end);
    Part::new(
        "answers",
        Queries(List::new(move || searches.iter().map(record))),
    )
    .printed_as(move || searches.iter().map(line).collect())
    .settled_by(ended)
}

/// A count of rotations is settled by the first case that calls for one of them, from which the
/// others can be stepped to.
fn rotations_part<'a>(
    key: &'static str,
    count: usize,
    side: Side,
    trace: &'a Trace<Event, Phase>,
) -> Part<'a, Number> {
    let calls_for_one = move |event: Event| match event {
        Event::Avl(avl::Event::Tipped { balance, child, .. }) => {
            balance * child < 0 || (balance > 0) == (side == Side::Left)
        }
        _ => false,
    };
    Part::new(key, Number::from(count)).settled_by(move |()| trace.find(calls_for_one))
}

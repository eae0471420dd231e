//! What each step of a search tree says.

use super::board::balance_sign;
use super::plan::Kind;
use super::{Event, SearchTreeLesson};
use crate::algorithms::trees::{avl, bst};
use crate::lessons::{Caption, choice_name};
use crate::words::{Sentence, Variant, tell};

impl SearchTreeLesson {
    pub(super) fn explain(&self, step: usize) -> Caption {
        let listing = match (self.trace.timeline.phase_name(step), self.is_avl()) {
            ("inorder", _) => "tree-inorder",
            ("balance", _) => "tree-balance",
            ("search", _) => "tree-search",
            ("delete", false) => "tree-delete",
            ("delete", true) => "avl-delete",
            (_, false) => "tree-insert",
            (_, true) => "avl-insert",
        };
        let (line, sentence) = match self.trace.at(step) {
            None => (
                "start",
                if self.is_avl() {
                    tell!("avl-intro")
                } else {
                    tell!("bst-intro", ascending = self.plan.relation() == "<")
                },
            ),
            Some(Event::Begun { operation, .. }) => {
                let operation = choice_name(if operation == Kind::Build { Kind::Insert } else { operation });
                (
                    "start",
                    tell!("tree-begun", operation, key = self.key(step), empty = self.history.root(step).is_none()),
                )
            }
            Some(Event::Tree(event)) => self.explain_tree(step, event),
            Some(Event::Avl(event)) => self.explain_avl(step, event),
            Some(Event::Finished) => ("start", self.tell_result()),
        };
        Caption::new(listing, line, sentence)
    }

    pub(super) fn key(&self, step: usize) -> String {
        self.plan.show(self.item_at(step))
    }

    fn explain_tree(&self, step: usize, event: bst::Event) -> (&'static str, Sentence) {
        use bst::Event as Tree;
        let (history, key, phase) = (&self.history, self.key(step), self.trace.timeline.phase_name(step));
        let since_start = step - self.begun.latest(step).unwrap_or(0);
        match event {
            Tree::Compared { node, right, equal } => {
                let test = format!("{key} {} {}?", self.plan.relation(), self.name(node));
                let sentence = if equal {
                    tell!("tree-compared-equal", test)
                } else {
                    tell!("tree-compared", test, right, key, node = self.name(node))
                };
                (if right { "right" } else { "left" }, sentence)
            }
            Tree::Found { node } => (
                "found",
                match phase {
                    "search" => tell!("tree-found", key, count = since_start),
                    "delete" => tell!(
                        "tree-found-to-delete",
                        key,
                        children = history.links(node, step).children.into_iter().flatten().count()
                    ),
                    _ => tell!("tree-skipped", key),
                },
            ),
            Tree::Missing => {
                ("missing", tell!("tree-missing", key, count = since_start - 1, deleting = phase == "delete"))
            }
            Tree::Attached { node } => (
                "attach",
                match history.links(node, step).parent {
                    Some(parent) => tell!(
                        "tree-attached",
                        key,
                        parent = self.name(parent),
                        right = history.links(parent, step).children[1] == Some(node)
                    ),
                    None => tell!("tree-attached-root", key),
                },
            ),
            Tree::Probed { node, right } => {
                let is_first = !matches!(self.trace.at(step - 1), Some(Event::Tree(Tree::Probed { .. })));
                let (is_last, node) =
                    (!matches!(self.trace.at(step + 1), Some(Event::Tree(Tree::Probed { .. }))), self.name(node));
                let successor = right == is_first;
                let moved = if is_first {
                    tell!("tree-probed-first", key, node, successor)
                } else {
                    tell!("tree-probed", node, successor)
                };
                ("probe", if is_last { moved.then(tell!("tree-probe-ends", node, successor)) } else { moved })
            }
            Tree::Declined { node } => ("probe", tell!("tree-declined", node = self.name(node))),
            Tree::Removed { node } => match history.links(node, step - 1).children.into_iter().flatten().next() {
                Some(child) => ("lift", tell!("tree-lifted", key, child = self.name(child))),
                None => ("leaf", tell!("tree-removed-leaf", key, empty = history.root(step).is_none())),
            },
            Tree::Replaced { by } => {
                let replaced = tell!("tree-replaced", key, by = self.name(by));
                (
                    "replace",
                    match history.links(by, step - 1).children.into_iter().flatten().next() {
                        Some(child) => replaced.then(tell!("tree-replacement-had-child", child = self.name(child))),
                        None => replaced,
                    },
                )
            }
            Tree::WalkBegun => ("start", tell!("tree-walk-begun")),
            Tree::Visited { node } => {
                let [left, right] = history.links(node, step).children.map(|child| child.is_some());
                ("output", tell!("tree-visited", node = self.name(node), left, right))
            }
            Tree::CheckBegun => ("start", tell!("tree-check-begun")),
            Tree::Measured { node, balanced } => {
                let [left, right] = history.links(node, step).children.map(|child| history.height(child));
                let (height, difference) = (history.height(Some(node)), left.abs_diff(right));
                (
                    if balanced { "height" } else { "unbalanced" },
                    tell!("tree-measured", node = self.name(node), left, right, height, difference, balanced),
                )
            }
        }
    }

    /// The name of a rotation's case, such as `(++,−)`.
    pub(super) fn case(balance: i8, child: i8) -> String {
        format!("({},{})", balance_sign(balance), balance_sign(child))
    }

    fn explain_avl(&self, step: usize, event: avl::Event) -> (&'static str, Sentence) {
        let history = &self.history;
        match event {
            avl::Event::Rebalanced { node, balance, changed } => {
                let (old, new) = (history.balance(node, step - 1), balance_sign(balance));
                let (right, grew) = (
                    (balance > old) == (self.trace.timeline.phase_name(step) != "delete"),
                    self.trace.timeline.phase_name(step) != "delete",
                );
                let next = match history.links(node, step).parent {
                    _ if balance.abs() > 1 => "tipped",
                    _ if !changed => "same",
                    Some(_) => "up",
                    None => "root",
                };
                (
                    "balance",
                    tell!(
                        "avl-rebalanced",
                        node = self.name(node),
                        right,
                        grew,
                        old = balance_sign(old),
                        new,
                        next = Variant(next.into())
                    ),
                )
            }
            avl::Event::Tipped { node, balance, child } => {
                let taller = history.links(node, step).children[usize::from(balance > 0)]
                    .map(|child| self.name(child))
                    .unwrap_or_default();
                let (case, node, left, double) =
                    (Self::case(balance, child), self.name(node), balance > 0, balance * child < 0);
                (
                    "rotate",
                    if double {
                        tell!("avl-tipped-double", case, node, child = taller, left)
                    } else {
                        tell!("avl-tipped", case, node, child = taller, left)
                    },
                )
            }
            avl::Event::Rotated { node, .. } => {
                let parent = history.links(node, step - 1).parent.unwrap_or(node);
                let left = history.links(parent, step - 1).children[1] == Some(node);
                let mut sentence = tell!("avl-rotated", node = self.name(node), parent = self.name(parent), left);
                if let Some(inner) = history.links(node, step - 1).children[usize::from(!left)] {
                    sentence =
                        sentence.then(tell!("avl-inner-moved", inner = self.name(inner), parent = self.name(parent)));
                }
                (
                    "rotate",
                    sentence.then(match self.trace.at(step + 1) {
                        Some(Event::Avl(avl::Event::Rotated { .. })) => tell!("avl-half-done"),
                        Some(Event::Avl(_)) => tell!("avl-still-lower"),
                        _ => tell!("avl-mended"),
                    }),
                )
            }
            avl::Event::Tree(event) => self.explain_tree(step, event),
        }
    }

    fn tell_result(&self) -> Sentence {
        let (count, height, balanced) = (self.solution.inorder.len(), self.solution.height, self.solution.is_balanced);
        let Some(least) = count.checked_ilog2() else { return tell!("tree-result-empty") };
        let result = tell!("tree-result", count, height, least, balanced, most = height + 1);
        if balanced && height > least as isize { result.then(tell!("tree-balanced-not-least")) } else { result }
    }
}

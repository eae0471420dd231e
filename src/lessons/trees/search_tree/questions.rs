//! The quiz on search trees.

use super::board::balance_sign;
use super::rotation::{Rotation, read_balance};
use super::{Balancing, Event, Now, Phase, SearchTreeLesson};
use crate::algorithms::trees::shape::Side;
use crate::algorithms::trees::{avl, bst, red_black, splay};
use crate::arena::NodeId;
use crate::exercise::answers::{self, BinaryNode, BinaryTree, List};
use crate::exercise::{Case, Question, SymbolReader};
use crate::text::{Sentence, sentence, text};

/// A longer path, or a larger subtree, is too much to type.
const MOST_KEYS_ASKED: usize = 9;

impl SearchTreeLesson {
    pub(super) fn ask<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        match (now.earlier().next()?, now.event?) {
            (Event::Begun(_), Event::Tree(bst::Event::Compared { .. })) => match now.phase {
                Phase::Search => self.path_question(now),
                // While a tree that rotates is built, its rotations are the lesson.
                Phase::Build if self.balancing != Balancing::Never => None,
                Phase::Build | Phase::Insert => self.parent_question(now),
                Phase::Delete | Phase::Inorder | Phase::Balance => None,
            },
            (Event::Tree(bst::Event::Found { node }), Event::Tree(bst::Event::Probed { .. }))
                if self.balancing != Balancing::Splay =>
            {
                self.replacement_question(now, node.into())
            }
            (_, Event::RedBlack(red_black::Repair::Examined { node, case, right })) => {
                self.colouring_question(now, case, node.into(), right)
            }
            (_, Event::Splay(splay::Splaying::Examined { node, case })) => {
                self.splaying_question(case, node.into())
            }
            (_, Event::Avl(avl::Event::Rebalanced { node, balance, .. })) => {
                self.balance_question(now, node.into(), balance)
            }
            (
                _,
                Event::Avl(avl::Event::Tipped {
                    node,
                    balance,
                    child,
                }),
            ) => Some(self.rotation_question(node.into(), Rotation::mending(balance, child))),
            (
                Event::Avl(avl::Event::Tipped { node, .. }),
                Event::Avl(avl::Event::Rotated { .. }),
            ) => self.subtree_question(now, node.into()),
            _ => None,
        }
    }

    fn text_of(&self, node: NodeId) -> &str {
        self.plan.text(self.history.keys[node])
    }

    fn key_question(&self, prompt: Sentence, node: NodeId, hint: Sentence) -> Question<'_> {
        let reader = SymbolReader::new(Case::Forgiven, [self.text_of(node)]);
        let mut question = Question::word(prompt, self.name(node), reader, hint);
        question.form = text!("form-key");
        question
    }

    fn side_hint(&self) -> Sentence {
        sentence!("hint-side", ascending = self.plan.is_ascending)
    }

    /// Where will a new key hang? Under the only node, that is no decision.
    fn parent_question(&self, now: Now<'_>) -> Option<Question<'_>> {
        let end =
            now.find_ahead(|event| !matches!(event, Event::Tree(bst::Event::Compared { .. })))?;
        let Event::Tree(bst::Event::Attached { node }) = end.event? else {
            return None;
        };
        if self.history.shape.len(now.step) == 1 {
            return None;
        }
        let parent = self.history.shape.parent(node.into(), end.step)?;
        let prompt = sentence!("ask-parent", key = self.current_key(now));
        Some(
            self.key_question(prompt, parent, self.side_hint())
                .settled_at(end.step),
        )
    }

    fn path_question(&self, now: Now<'_>) -> Option<Question<'_>> {
        let end =
            now.find_ahead(|event| !matches!(event, Event::Tree(bst::Event::Compared { .. })))?;
        let mut path = Vec::new();
        for step in now.step..=end.step {
            if let Event::Tree(bst::Event::Compared { node, .. } | bst::Event::Found { node }) =
                now.trace.event(step)?
            {
                path.push(answers::Key(self.text_of(node.into()).into()));
            }
        }
        if path.len() > MOST_KEYS_ASKED {
            return None;
        }
        let prompt = sentence!("ask-path", key = self.current_key(now));
        let path = List::new(move || path.clone().into_iter());
        Some(
            Question::of_answer(prompt, path, self.side_hint(), text!("form-keys"))
                .settled_at(end.step),
        )
    }

    /// Which key takes the place of a node that has two children?
    fn replacement_question(&self, now: Now<'_>, node: NodeId) -> Option<Question<'_>> {
        let history = &self.history;
        let settled =
            now.find_ahead(|event| matches!(event, Event::Tree(bst::Event::Replaced { .. })))?;
        let Event::Tree(bst::Event::Replaced { by }) = settled.event? else {
            return None;
        };
        let left = history.child(node, Side::Left, now.step)?;
        let right = history.child(node, Side::Right, now.step)?;
        let predecessor = history.shape.outermost(left, Side::Right.slot(), now.step);
        let successor = history.shape.outermost(right, Side::Left.slot(), now.step);

        let prompt = sentence!("ask-replacement", key = self.current_key(now));
        let mut question = self
            .key_question(prompt, by.into(), sentence!("hint-replacement"))
            .also(self.name(successor), sentence!("also-other-neighbour"));
        let has_twin =
            history.keys[history.shape.parent(predecessor, now.step)?] == history.keys[predecessor];
        if !has_twin {
            question = question.also(self.name(predecessor), sentence!("also-other-neighbour"));
        }
        for child in [left, right] {
            question = question.mistake(self.name(child), sentence!("hint-not-the-child"));
        }
        Some(question.settled_at(settled.step))
    }

    /// Only the balance at which the way up stops is asked for.
    fn balance_question(&self, now: Now<'_>, node: NodeId, balance: i8) -> Option<Question<'_>> {
        if let Event::Avl(avl::Event::Rebalanced { .. }) = now.later().next()? {
            return None;
        }
        let prompt = sentence!("ask-balance", node = self.name(node));
        let form = (-2..=2).map(balance_sign).collect::<Vec<_>>().join(" / ");
        let read = |reply: &str| read_balance(reply).map(balance_sign);
        let question = Question::new(
            prompt,
            balance_sign(balance),
            sentence!("hint-balance"),
            form,
            read,
        );
        Some(question.mistake(balance_sign(-balance), sentence!("hint-balance-sign")))
    }

    fn rotation_question(&self, node: NodeId, rotation: Rotation) -> Question<'_> {
        let prompt = sentence!("ask-rotation", node = self.name(node));
        let read = |reply: &str| Rotation::read(reply).map(Rotation::name);
        Question::new(
            prompt,
            rotation.name(),
            sentence!("hint-rotation-side"),
            Rotation::all_names(),
            read,
        )
        .mistake(
            rotation.miscounted().name(),
            sentence!("hint-rotation-child"),
        )
    }

    /// What does the subtree of a tipped node become?
    fn subtree_question(&self, now: Now<'_>, tipped: NodeId) -> Option<Question<'_>> {
        let history = &self.history;
        let mended = now
            .find_ahead(|event| !matches!(event, Event::Avl(avl::Event::Rotated { .. })))?
            .before()
            .step;
        let mut nodes = Vec::new();
        let mut stack = vec![history.shape.parent(tipped, mended)?];
        while let Some(node) = stack.pop() {
            if nodes.len() == MOST_KEYS_ASKED {
                return None;
            }
            let [left, right] = Side::BOTH.map(|side| history.child(node, side, mended));
            nodes.push(BinaryNode {
                key: self.text_of(node),
                has_left: left.is_some(),
                has_right: right.is_some(),
            });
            stack.extend([right, left].into_iter().flatten());
        }
        let prompt = sentence!("ask-subtree", node = self.name(tipped));
        let subtree = BinaryTree(List::new(move || nodes.clone().into_iter()));
        Some(
            Question::of_answer(
                prompt,
                subtree,
                sentence!("hint-subtree"),
                text!("form-brackets"),
            )
            .settled_at(mended),
        )
    }
}

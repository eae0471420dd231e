//! The red-black tree's own steps: its cases, and each recolouring.

use super::{Event, Now, Phase, SearchTreeLesson, ends_operation, of_this_operation};
use crate::algorithms::trees::bst;
use crate::algorithms::trees::red_black::{self, Case};
use crate::algorithms::trees::shape::Side;
use crate::arena::NodeId;
use crate::exercise::Question;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, sentence};

pub const INSERT: Pseudocode = Pseudocode("red-black-insert");
pub const DELETE: Pseudocode = Pseudocode("red-black-delete");

/// It follows a red node's key, so that no colour is needed.
pub const RED_SIGN: &str = "*";

/// The numbered cases, in their order.
const INSERTION_CASES: &[Case] = &[Case::RedUncle, Case::Inner, Case::Outer];
const DELETION_CASES: &[Case] = &[
    Case::RedSibling,
    Case::BlackNephews,
    Case::NearNephew,
    Case::FarNephew,
];

/// The case that the current steps deal with, and the node that it is named from.
pub fn current_case(now: Now<'_>) -> Option<(Case, NodeId)> {
    of_this_operation(now).find_map(|event| match event {
        Event::RedBlack(red_black::Repair::Examined { case, node, .. }) => {
            Some((case, node.into()))
        }
        _ => None,
    })
}

fn case_line(case: Case, sentence: Sentence) -> Caption {
    match case {
        Case::RedUncle => INSERT.line("uncle", sentence),
        Case::Inner => INSERT.line("inner", sentence),
        Case::Outer => INSERT.line("outer", sentence),
        Case::RedRoot => INSERT.line("root", sentence),
        Case::RedSibling => DELETE.line("sibling", sentence),
        Case::BlackNephews => DELETE.line("nephews", sentence),
        Case::NearNephew => DELETE.line("near", sentence),
        Case::FarNephew => DELETE.line("far", sentence),
        Case::RedTop => DELETE.line("top", sentence),
    }
}

impl SearchTreeLesson {
    /// Adds what a plain tree's step means for the colours.
    pub(super) fn with_colours(
        &self,
        now: Now<'_>,
        event: bst::Event,
        mut caption: Caption,
    ) -> Caption {
        let history = &self.history;
        let before = now.before().step;
        let addition = match event {
            bst::Event::Attached { .. } => {
                sentence!("red-black-new-node", fine = ends_operation(now))
            }
            bst::Event::Removed { node } => {
                let is_harmless = history.is_red(node.into(), before);
                if history.shape.len(now.step) == 0 {
                    return caption;
                }
                sentence!("red-black-lost", red = is_harmless)
            }
            bst::Event::Replaced { by } => {
                let red = history.is_red(by.into(), before);
                caption.sentence = sentence!(
                    "red-black-replaced",
                    key = self.current_key(now),
                    by = self.name(by)
                );
                sentence!("red-black-lost", red)
            }
            _ => return caption,
        };
        caption.sentence = caption.sentence.then(addition);
        caption
    }

    pub(super) fn explain_colouring(&self, now: Now<'_>, event: red_black::Repair) -> Caption {
        let (case, _) = current_case(now).expect("a case is named before it is dealt with");
        let mut sentence = match event {
            red_black::Repair::Examined { node, right, .. } => {
                self.case_sentence(now, case, node.into(), right)
            }
            red_black::Repair::Recoloured { node, red } => {
                sentence!("red-black-recoloured", node = self.name(node), red)
                    .then(self.recolouring_outcome(now, case))
            }
            red_black::Repair::Rotated { node } => self.rotation_sentence(now, node.into()),
        };
        if ends_operation(now) {
            sentence = sentence.then(sentence!("red-black-mended"));
        }
        case_line(case, sentence)
    }

    fn case_sentence(&self, now: Now<'_>, case: Case, at: NodeId, right: bool) -> Sentence {
        let history = &self.history;
        let above = |node: Option<NodeId>| history.shape.parent(node?, now.step);
        let below = |node: Option<NodeId>, side: Side| history.child(node?, side, now.step);
        let name = |node: Option<NodeId>| node.map(|node| self.name(node)).unwrap_or_default();
        let side = if right { Side::Right } else { Side::Left };

        // The relatives that the case is about are all there.
        let node = self.name(at);
        let parent = name(above(Some(at)));
        let grandparent = above(above(Some(at)));
        let sibling = below(Some(at), side.opposite());
        let short = || sentence!("red-black-short", node, right);
        match case {
            Case::RedUncle => sentence!(
                "red-black-red-uncle",
                node,
                parent,
                uncle = name(below(grandparent, side.opposite())),
                grandparent = name(grandparent)
            ),
            Case::Inner => sentence!("red-black-inner", node, parent),
            Case::Outer => sentence!(
                "red-black-outer",
                node,
                parent,
                grandparent = name(grandparent)
            ),
            Case::RedRoot => sentence!("red-black-red-root", node),
            Case::RedSibling => short().then(sentence!(
                "red-black-red-sibling",
                sibling = name(sibling),
                node
            )),
            Case::BlackNephews => short().then(sentence!(
                "red-black-black-nephews",
                sibling = name(sibling)
            )),
            Case::NearNephew => short().then(sentence!(
                "red-black-near-nephew",
                sibling = name(sibling),
                near = name(below(sibling, side))
            )),
            Case::FarNephew => short().then(sentence!(
                "red-black-far-nephew",
                sibling = name(sibling),
                far = name(below(sibling, side.opposite())),
                node
            )),
            Case::RedTop => sentence!("red-black-red-top", node),
        }
    }

    pub(super) fn colouring_question(
        &self,
        now: Now<'_>,
        case: Case,
        node: NodeId,
        right: bool,
    ) -> Option<Question<'_>> {
        let node = self.name(node);
        let (cases, prompt, hint) = if now.phase == Phase::Delete {
            let prompt =
                sentence!("red-black-short", node, right).then(sentence!("ask-deletion-case"));
            (DELETION_CASES, prompt, sentence!("hint-deletion-case"))
        } else {
            (
                INSERTION_CASES,
                sentence!("ask-insertion-case", node),
                sentence!("hint-insertion-case"),
            )
        };
        // Two of the cases always lead to the next, and have said so.
        if matches!(
            current_case(now.before()),
            Some((Case::Inner | Case::NearNephew, _))
        ) {
            return None;
        }
        let number = 1 + cases.iter().position(|&numbered| numbered == case)?;
        Some(Question::number(prompt, number, hint))
    }

    /// What a recolouring has achieved, or else what comes next.
    fn recolouring_outcome(&self, now: Now<'_>, case: Case) -> Sentence {
        match (now.later().next(), case) {
            (Some(Event::RedBlack(red_black::Repair::Recoloured { node, .. })), _) => {
                sentence!("red-black-recolour-next", node = self.name(node))
            }
            (Some(Event::RedBlack(red_black::Repair::Rotated { node })), _) => {
                sentence!("red-black-rotate-next", node = self.name(node))
            }
            (_, Case::RedUncle) if ends_operation(now) => sentence!("red-black-counts-kept"),
            (_, Case::RedUncle) => sentence!("red-black-moved-up"),
            (_, Case::BlackNephews) => {
                sentence!("red-black-both-short", root = ends_operation(now))
            }
            (_, Case::RedRoot) => sentence!("red-black-all-gain"),
            _ => sentence!("red-black-made-up"),
        }
    }
}

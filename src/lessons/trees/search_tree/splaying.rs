//! The splay tree's own steps: zig, zig-zig and zig-zag, and what it does after a walk down.

use itertools::Itertools;

use super::{Event, Now, Phase, SearchTreeLesson, ends_operation, of_this_operation};
use crate::algorithms::trees::bst;
use crate::algorithms::trees::splay::{self, Case};
use crate::arena::NodeId;
use crate::exercise::Question;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, abridged, sentence, text};

pub const INSERT: Pseudocode = Pseudocode("splay-insert");
pub const SEARCH: Pseudocode = Pseudocode("splay-search");
pub const DELETE: Pseudocode = Pseudocode("splay-delete");

const CASES: [Case; 3] = [Case::Zig, Case::ZigZig, Case::ZigZag];
const CASES_IN_A_SENTENCE: usize = 8;

fn case_name(case: Case) -> String {
    match case {
        Case::Zig => text!("choice-zig"),
        Case::ZigZig => text!("choice-zig-zig"),
        Case::ZigZag => text!("choice-zig-zag"),
    }
}

/// The cases of the current operation so far, the latest first, each with the node that rises.
pub fn cases_so_far(now: Now<'_>) -> impl Iterator<Item = (Case, NodeId)> {
    of_this_operation(now).filter_map(|event| match event {
        Event::Splay(splay::Splaying::Examined { case, node }) => Some((case, node.into())),
        _ => None,
    })
}

/// The cases that an operation has taken, in order.
pub fn summary(now: Now<'_>) -> Sentence {
    let cases = cases_so_far(now)
        .map(|(case, _)| case_name(case))
        .collect_vec();
    sentence!(
        "splay-cases",
        count = cases.len(),
        cases = abridged(cases.iter().rev(), CASES_IN_A_SENTENCE, ", ")
    )
}

impl SearchTreeLesson {
    /// Says what follows a plain tree's step here.
    pub(super) fn with_splaying(
        &self,
        now: Now<'_>,
        event: bst::Event,
        mut caption: Caption,
    ) -> Caption {
        let key = self.current_key(now);
        match event {
            bst::Event::Found { .. } if now.phase == Phase::Delete => {
                caption.sentence = sentence!("splay-found-to-delete", key)
            }
            bst::Event::Found { .. } if now.phase != Phase::Search => {
                caption.sentence = sentence!("splay-there-already", key)
            }
            bst::Event::Replaced { by } => {
                caption.sentence = sentence!("splay-joined", key, by = self.name(by))
            }
            _ => {}
        }
        if let Some(Event::Splay(splay::Splaying::Examined { node, .. })) = now.later().next() {
            let is_joining = matches!(event, bst::Event::Probed { .. });
            caption.sentence = caption.sentence.then(sentence!(
                "splay-next",
                node = self.name(node),
                joining = is_joining
            ));
        }
        caption
    }

    pub(super) fn explain_splaying(&self, now: Now<'_>, event: splay::Splaying) -> Caption {
        let shape = &self.history.shape;
        let (case, rising) = cases_so_far(now)
            .next()
            .expect("a case is named before it is dealt with");
        let node = self.name(rising);
        let sentence = match event {
            splay::Splaying::Rotated { node: lifted } if ends_operation(now) => self
                .rotation_sentence(now, lifted.into())
                .then(sentence!("splay-at-root", node)),
            splay::Splaying::Rotated { node: lifted } => self.rotation_sentence(now, lifted.into()),
            _ => {
                let above = shape
                    .parent(rising, now.step)
                    .expect("a node rises above its parent");
                let parent = self.name(above);
                let grandparent = shape
                    .parent(above, now.step)
                    .map(|node| self.name(node))
                    .unwrap_or_default();
                match case {
                    Case::Zig => sentence!("splay-zig", node, parent),
                    Case::ZigZig => sentence!("splay-zig-zig", node, parent, grandparent),
                    Case::ZigZag => sentence!("splay-zig-zag", node, parent, grandparent),
                }
            }
        };
        let listing = self.listing(now.phase);
        match case {
            Case::Zig => listing.line("zig", sentence),
            Case::ZigZig => listing.line("zig-zig", sentence),
            Case::ZigZag => listing.line("zig-zag", sentence),
        }
    }

    pub(super) fn splaying_question(&self, case: Case, node: NodeId) -> Option<Question<'_>> {
        let right = CASES.iter().position(|&known| known == case)?;
        let prompt = sentence!("ask-splay-case", node = self.name(node));
        Some(Question::one_of(
            prompt,
            &CASES.map(case_name),
            right,
            sentence!("hint-splay-case"),
        ))
    }
}

//! A search tree in print: each rotation before and after, each deletion and each search.

use super::lesson::SearchTreeLesson;
use super::{Balancing, Event, Now, Phase, colouring, ends_operation, splaying};
use crate::algorithms::trees::avl::Event::{Rotated, Tipped};
use crate::algorithms::trees::bst::Event::{Removed, Replaced};
use crate::lessons::Frame;
use crate::lessons::trees::key_strip::heading_after;
use crate::text::{Sentence, text};

impl SearchTreeLesson {
    pub(super) fn frame(&self, now: Now<'_>) -> Option<Frame> {
        match self.balancing {
            _ if now.event? == Event::Finished => None,
            Balancing::Never | Balancing::Avl => self.rotation_frame(now),
            Balancing::RedBlack => self.colouring_frame(now),
            Balancing::Splay => self.frame_after_operation(now, || splaying::summary(now)),
        }
    }

    fn frame_after_operation(&self, now: Now<'_>, reason: impl Fn() -> Sentence) -> Option<Frame> {
        ends_operation(now).then(|| Frame {
            heading: heading_after(now.phase, self.current_key(now)),
            reason: reason(),
            shows_board: true,
        })
    }

    /// Each case before it is dealt with, and the tree that the last of them leaves.
    fn colouring_frame(&self, now: Now<'_>) -> Option<Frame> {
        let is_deletion = now.phase == Phase::Delete;
        if colouring::current_case(now).is_none() {
            let is_shown = is_deletion || now.phase == Phase::Search;
            return self
                .frame_after_operation(now, || self.explain(now).sentence)
                .filter(|_| is_shown);
        }
        // The first key needs no picture.
        let is_shown =
            (now.event?.names_a_case() || ends_operation(now)) && self.items.item_at(now.step) > 0;
        is_shown.then(|| Frame {
            heading: text!(
                "printed-rebalancing",
                key = self.current_key(now),
                deleting = is_deletion
            ),
            reason: self.explain(now).sentence,
            shows_board: true,
        })
    }

    fn rotation_frame(&self, now: Now<'_>) -> Option<Frame> {
        if matches!(now.phase, Phase::Inorder | Phase::Balance) {
            return None;
        }
        let is_deletion = now.phase == Phase::Delete;
        if matches!(now.event?, Event::Avl(Tipped { .. } | Rotated { .. })) {
            let key = self.current_key(now);
            let mut reason = self.explain(now).sentence;
            if matches!(now.event?, Event::Avl(Tipped { .. }))
                && let Some(removal) = self.unshown_removal(now.before())
            {
                reason = removal.then(reason);
            }
            let heading = text!("printed-rebalancing", key, deleting = is_deletion);
            return Some(Frame {
                heading,
                reason,
                shows_board: true,
            });
        }
        let is_finished = ends_operation(now);
        let reason = match now.phase {
            Phase::Search if is_finished => self.explain(now).sentence,
            Phase::Delete if is_finished => self.unshown_removal(now)?,
            _ => return None,
        };
        Some(Frame {
            heading: heading_after(now.phase, self.current_key(now)),
            reason,
            shows_board: true,
        })
    }

    /// How the current key has been taken out, unless a rotation's frames have said so already.
    fn unshown_removal(&self, now: Now<'_>) -> Option<Sentence> {
        let mut then = now;
        loop {
            match then.event? {
                // The caption would add that the heights are out of date, which they no longer are.
                Event::Tree(Removed { node })
                    if self
                        .history
                        .any_child(node.into(), then.before().step)
                        .is_none() =>
                {
                    return Some(self.leaf_removed(then));
                }
                Event::Tree(Removed { .. } | Replaced { .. }) => {
                    return Some(self.explain(then).sentence);
                }
                Event::Begun(_) | Event::Avl(Tipped { .. }) => return None,
                _ => then = then.before(),
            }
        }
    }
}

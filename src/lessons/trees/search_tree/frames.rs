//! A search tree in print: each rotation before and after, each deletion and each search.

use super::lesson::SearchTreeLesson;
use super::{Event, Now, Phase};
use crate::algorithms::trees::avl::Event::{Rotated, Tipped};
use crate::algorithms::trees::bst::Event::{Removed, Replaced, WalkBegun};
use crate::lessons::Frame;
use crate::text::{Sentence, Variant, abridged, text};

/// A heading lists at most this many keys.
const KEYS_IN_A_HEADING: usize = 12;

impl SearchTreeLesson {
    /// The heading of the tree that a batch of operations leaves.
    pub(super) fn heading_after_batch(&self, now: Now<'_>) -> String {
        let items = self.plan.schedule.batches[now.phase_index()].items.clone();
        let keys = items.map(|item| self.plan.show(self.plan.key(item)));
        heading_after(now.phase, abridged(keys, KEYS_IN_A_HEADING, ", "))
    }

    pub(super) fn frame(&self, now: Now<'_>) -> Option<Frame> {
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
        let is_finished = now
            .later()
            .next()
            .is_none_or(|next| matches!(next, Event::Begun(_) | Event::Tree(WalkBegun)));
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

fn heading_after(phase: Phase, keys: String) -> String {
    text!("printed-after", operation = Variant::of(phase), keys)
}

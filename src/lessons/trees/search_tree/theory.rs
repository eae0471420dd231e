//! The search trees' problem, their variables and their notes.

use super::Event;
use super::lesson::SearchTreeLesson;
use super::{Now, Phase};
use crate::algorithms::trees::bst::Replace;
use crate::algorithms::trees::{avl, bst};
use crate::lessons::trees::operations::given_operations;
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{sentence, signed};

impl Theory for SearchTreeLesson {
    fn introduction(&self) -> Introduction {
        let plan = &self.plan;
        let mut terms = vec![
            sentence!("term-tree"),
            sentence!("term-search-tree", ascending = plan.is_ascending),
            sentence!("term-height"),
        ];
        if self.is_avl {
            terms.extend([
                sentence!("term-balance"),
                sentence!("term-avl-node"),
                sentence!("term-case"),
                sentence!("term-rotation"),
            ]);
        } else {
            terms.push(sentence!(
                "term-successor",
                successor = plan.replace == Replace::Successor
            ));
        }
        terms.push(sentence!("term-key-and-node"));
        Introduction {
            task: sentence!("problem-search-tree", avl = self.is_avl),
            given: given_operations::<_, Phase>(&plan.schedule, |item| plan.show(plan.key(item))),
            terms,
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let example = self.result_sentence();
        if self.is_avl {
            return Notes {
                idea: sentence!("avl-idea"),
                example,
                why_it_is_right: sentence!("avl-why"),
                cost: sentence!("avl-analysis"),
                uses: sentence!("avl-uses"),
                other_books: sentence!("avl-books"),
            };
        }
        Notes {
            idea: sentence!("bst-idea"),
            example,
            why_it_is_right: sentence!("bst-why"),
            cost: sentence!("bst-analysis"),
            uses: sentence!("bst-uses"),
            other_books: sentence!("bst-books"),
        }
    }
}

impl SearchTreeLesson {
    pub(super) fn values(&self, now: Now<'_>) -> Variables {
        let node = match now.event {
            Some(Event::Tree(bst::Event::Missing)) => None,
            Some(Event::Tree(bst::Event::Removed { node })) => Some(node.into()),
            // Both halves of a double rotation are named from the node that tipped.
            Some(Event::Avl(avl::Event::Rotated { .. })) => {
                now.earlier().find_map(|event| match event {
                    Event::Avl(avl::Event::Tipped { node, .. }) => Some(node.into()),
                    _ => None,
                })
            }
            _ => self.current_node(now),
        };
        let heights = node
            .filter(|_| now.phase == Phase::Balance)
            .map(|node| self.history.child_heights(node, now.step).map(signed));
        let [left, right] = heights.map_or([None, None], |heights| heights.map(Some));
        Variables::default()
            .with("k", self.current_key(now))
            .maybe("v", node.map(|node| self.name(node)))
            .maybe("l", left)
            .maybe("r", right)
    }
}

//! The search trees' problem, their variables and their notes.

use super::lesson::SearchTreeLesson;
use super::{Balancing, Event, Now, Phase, colouring, splaying};
use crate::algorithms::trees::avl;
use crate::algorithms::trees::bst::{self, Replace};
use crate::lessons::trees::operations::given_operations;
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{sentence, signed};

impl Theory for SearchTreeLesson {
    fn introduction(&self) -> Introduction {
        let plan = &self.plan;
        let mut terms = vec![
            sentence!("term-tree"),
            sentence!("term-search-tree", ascending = plan.is_ascending),
        ];
        terms.extend(match self.balancing {
            Balancing::Never => vec![
                sentence!("term-height"),
                sentence!(
                    "term-successor",
                    successor = plan.replace == Replace::Successor
                ),
            ],
            Balancing::Avl => vec![
                sentence!("term-height"),
                sentence!("term-balance"),
                sentence!("term-avl-node"),
                sentence!("term-case"),
                sentence!("term-rotation"),
            ],
            Balancing::RedBlack => vec![
                sentence!("term-colour-rules"),
                sentence!("term-red-node"),
                sentence!("term-relatives"),
                sentence!("term-rotation"),
            ],
            Balancing::Splay => vec![
                sentence!("term-height"),
                sentence!("term-splay"),
                sentence!("term-rotation"),
            ],
        });
        terms.push(sentence!("term-key-and-node"));
        let task = match self.balancing {
            Balancing::Splay => sentence!("problem-splay"),
            balancing => sentence!("problem-search-tree", avl = balancing != Balancing::Never),
        };
        Introduction {
            task,
            given: given_operations::<_, Phase>(&plan.schedule, |item| plan.show(plan.key(item))),
            terms,
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let example = self.result_sentence();
        match self.balancing {
            Balancing::Never => Notes {
                idea: sentence!("bst-idea"),
                example,
                why_it_is_right: sentence!("bst-why"),
                cost: sentence!("bst-analysis"),
                uses: sentence!("bst-uses"),
                other_books: sentence!("bst-books"),
            },
            Balancing::Avl => Notes {
                idea: sentence!("avl-idea"),
                example,
                why_it_is_right: sentence!("avl-why"),
                cost: sentence!("avl-analysis"),
                uses: sentence!("avl-uses"),
                other_books: sentence!("avl-books"),
            },
            Balancing::RedBlack => Notes {
                idea: sentence!("red-black-idea"),
                example,
                why_it_is_right: sentence!("red-black-why"),
                cost: sentence!("red-black-analysis"),
                uses: sentence!("red-black-uses"),
                other_books: sentence!("red-black-books"),
            },
            Balancing::Splay => Notes {
                idea: sentence!("splay-idea"),
                example,
                why_it_is_right: sentence!("splay-why"),
                cost: sentence!("splay-analysis"),
                uses: sentence!("splay-uses"),
                other_books: sentence!("splay-books"),
            },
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
            Some(Event::RedBlack(_)) => colouring::current_case(now).map(|(_, node)| node),
            Some(Event::Splay(_)) => splaying::cases_so_far(now).next().map(|(_, node)| node),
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

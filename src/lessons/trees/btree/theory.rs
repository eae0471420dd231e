//! The B-trees' problem and their notes.

use super::lesson::BTreeLesson;
use crate::lessons::trees::operations::given_operations;
use crate::lessons::trees::plan::Operation;
use crate::lessons::{Introduction, Notes, Theory};
use crate::text::sentence;

impl Theory for BTreeLesson {
    fn introduction(&self) -> Introduction {
        let setting = &self.setting;
        let plan = &setting.plan;
        let d = setting.degree;
        let mut terms = vec![
            sentence!("term-btree-node"),
            sentence!(
                "term-degree",
                d,
                most = d - 1,
                least = setting.least_keys(false)
            ),
        ];
        if setting.is_plus() {
            terms.extend([
                sentence!("term-bplus-leaf", least = setting.least_keys(true)),
                sentence!("term-signpost"),
            ]);
        } else {
            terms.extend([
                sentence!("term-btree-leaf"),
                sentence!("term-successor", successor = true),
            ]);
        }
        terms.extend([sentence!("term-sibling"), sentence!("term-key-and-node")]);
        Introduction {
            task: sentence!("problem-btree"),
            given: given_operations::<_, Operation>(&plan.schedule, |item| {
                plan.show(plan.key(item))
            }),
            terms,
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let notes = Notes {
            idea: sentence!("btree-idea"),
            example: self.result_sentence(),
            why_it_is_right: sentence!("btree-why"),
            cost: sentence!("btree-analysis"),
            uses: sentence!("btree-uses"),
            other_books: sentence!("btree-books"),
        };
        if self.setting.is_plus() {
            Notes {
                idea: sentence!("bplus-idea"),
                uses: sentence!("bplus-uses"),
                other_books: sentence!("bplus-books"),
                ..notes
            }
        } else {
            notes
        }
    }
}

//! What the trie's lesson keeps of a run.

use std::ops::Range;

use super::history::History;
use super::{Answers, Event, Now, Operation, Plan};
use crate::algorithms::trees::trie;
use crate::board::Board;
use crate::exercise::Question;
use crate::lessons::trees::extents::Extents;
use crate::lessons::trees::operations::ItemSteps;
use crate::lessons::{Caption, Lesson, Variables};
use crate::text::text;
use crate::trace::{StepSet, Trace};

pub struct TrieLesson {
    pub plan: Plan,
    pub answers: Answers,
    pub history: History,
    pub extents: Extents,
    pub items: ItemSteps,
    /// The steps that add a node of the board, or remove one.
    pub changes: StepSet,
    /// The steps that list a completion, and those that answer a query.
    pub listings: StepSet,
    answer_steps: StepSet,
}

/// What a search costs.
pub struct Cost {
    /// The edges that the trie follows, the one to `$` among them.
    pub edges: usize,
    /// The words that a list in order of insertion would compare.
    pub words: usize,
}

impl TrieLesson {
    pub fn new(plan: Plan, answers: Answers, trace: &Trace<Event, Operation>) -> Self {
        use trie::Event::{Added, Listed, Marked, Removed, Unmarked};
        let mut begun = StepSet::default();
        let mut changes = StepSet::default();
        let mut listings = StepSet::default();
        let mut answer_steps = StepSet::default();
        for (step, event) in trace.iter() {
            match event {
                Event::Begun(_) => begun.push(step),
                Event::Answered => answer_steps.push(step),
                Event::Trie(Listed { .. }) => listings.push(step),
                Event::Trie(Added { .. } | Removed { .. }) => changes.push(step),
                Event::Trie(Marked { new: true, .. } | Unmarked { .. }) if plan.has_end_marker => {
                    changes.push(step)
                }
                _ => {}
            }
        }
        Self {
            history: History::new(&plan),
            extents: Extents::new(trace),
            plan,
            answers,
            items: ItemSteps(begun),
            changes,
            listings,
            answer_steps,
        }
    }

    /// The steps that work on an item. The last step of the run belongs to none.
    pub fn work_on(&self, now: Now<'_>, item: usize) -> Range<usize> {
        self.items.work_on(item, now.trace.last_step())
    }

    /// The step that answers a query.
    pub fn answered_at(&self, now: Now<'_>, item: usize) -> usize {
        let earlier_answers = self
            .answer_steps
            .count_before(self.work_on(now, item).start);
        self.answer_steps
            .nth(earlier_answers)
            .expect("every query is answered")
    }

    pub fn cost(&self, now: Now<'_>, item: usize) -> Cost {
        let answered = now.trace.cursor(self.answered_at(now, item));
        let stored_at = match answered.before().event {
            Some(Event::Trie(trie::Event::Checked { node, word: true })) => {
                self.history.stored_at(node.into(), answered.step)
            }
            _ => None,
        };
        Cost {
            edges: self.items.work_before(answered.step).len(),
            // A word that is missing is compared with all.
            words: self
                .history
                .words_stored_by(stored_at.unwrap_or(answered.step), answered.step),
        }
    }
}

impl Lesson<Event, Operation> for TrieLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        self.panes(now)
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.values(now)
    }

    fn convention(&self) -> String {
        text!("convention-trie", marker = self.plan.has_end_marker)
    }
}

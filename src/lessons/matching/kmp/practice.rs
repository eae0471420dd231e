//! KMP's questions and exercises.

use serde_json::Value;

use super::{Kmp, KmpLesson, Options};
use crate::algorithms::matching::kmp::{self, Event, Table};
use crate::lessons::matching::alignments::Sighted;
use crate::lessons::matching::practice;
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::words::tell;

impl KmpLesson {
    fn writing_step(&self, j: usize) -> Option<usize> {
        self.grid
            .trace
            .iter()
            .take(4 * j)
            .find(|(_, event)| matches!(event, Event::Wrote { j: written, .. } if *written as usize == j))
            .map(|(step, _)| step)
    }
}

impl Practice for KmpLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let search = &self.grid.search;
        match (self.grid.trace.at(step.checked_sub(1)?)?, self.grid.trace.at(step)?) {
            (Event::TableBegun | Event::Wrote { .. }, Event::Tried { i, j, .. }) => {
                let length = j as usize + 1;
                let settled_at = self.writing_step(length)?;
                let Event::Wrote { next, .. } = self.grid.trace.at(settled_at)? else { return None };
                let cell = format!("{}[{}]", self.plain_name(), length - 1 + search.origin);
                let question = Question::number(
                    tell!("ask-next", cell, prefix = search.quote_pattern(length)),
                    next,
                    tell!("hint-next"),
                )
                .mistake(length, tell!("hint-proper-border"))
                .mistake(i + 1, tell!("hint-border-does-not-grow"))
                .mistake(0, tell!("hint-shorter-border"));
                Some(question.settled_at(Some(settled_at)))
            }
            (_, Event::Kept { j } | Event::Skipped { j, .. }) => Some(self.strengthening_question(j as usize)),
            (before, Event::FellBack { shift, known }) => {
                let (matched, from) = (self.matched_before(step), before.sighting()?.shift());
                let question = Question::number(
                    tell!("ask-slide", prefix = search.quote_pattern(matched)),
                    shift as usize - from,
                    tell!("hint-slide", table = self.table_name()),
                )
                .mistake(known, tell!("hint-slide-not-entry"))
                .mistake(matched, tell!("hint-slide-keeps-border"));
                // The table is needed, but the mark on the cell to read would be half the answer.
                let unmarked = self.lookup_pane(self.grid.trace.timeline.start_of("search")?).without_notes();
                (matched > 1).then(|| question.showing(vec![self.grid.pane(step - 1, None), unmarked]))
            }
            _ => None,
        }
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        match (key, entry) {
            ("next", Entry::Index(index)) if self.strong.is_some() => self.strengthening_step(index + 1),
            ("next", Entry::Index(0)) => Some(1),
            ("next", Entry::Index(index)) => self.writing_step(index + 1),
            _ => self.grid.step_for(key, entry),
        }
    }

    fn rivals(&self, key: &str, value: &Value) -> Vec<(String, Value)> {
        [practice::other_next_tables(key, value), practice::shifts_from_one(key, value)].concat()
    }
}

/// A match, and a fall-back of more than one level, in few enough rows for the screen.
impl Invent<Options> for Kmp {
    fn invent(dice: &mut Dice, _: &Options) -> Invented {
        practice::invent(dice, 2, [6, 16], |pattern, text| {
            let (mut building, mut events) = (Vec::new(), Vec::new());
            let searched =
                Table::build(pattern, &mut building).and_then(|table| kmp::search(&table, text, &mut events));
            let falls_twice = events.windows(4).any(|run| {
                matches!(
                    run,
                    [
                        Event::Compared { equal: false, .. },
                        Event::FellBack { .. },
                        Event::Compared { equal: false, .. },
                        Event::FellBack { .. }
                    ]
                )
            });
            let rows = events
                .iter()
                .filter(|event| matches!(event, Event::FellBack { .. } | Event::Compared { j: 0, equal: false, .. }))
                .count();
            searched.is_ok() && falls_twice && rows < 8
        })
    }
}

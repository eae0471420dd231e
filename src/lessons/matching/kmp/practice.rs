//! KMP's questions and exercises.

use super::{Kmp, KmpLesson, Now, comparison_before, matched_before};
use crate::algorithms::matching::kmp::{self, Event, Table};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Exercise, Question, Rng, Task};
use crate::lessons::Generate;
use crate::lessons::matching::generate::{SearchSize, planted_pattern};
use crate::lessons::matching::tasks;
use crate::text::sentence;
use crate::trace::Counter;

impl Kmp {
    /// `table` is what the board calls the table that the search reads.
    pub(super) fn state(&self, table: &str) -> Exercise {
        let search = &self.search;
        let pattern = search.whole_pattern();
        let first = search.origin;
        let mut exercise = if search.has_text {
            search.exercise(sentence!("state-kmp", pattern, strong = self.is_strong))
        } else {
            Exercise::new(sentence!("state-kmp-table", pattern))
        };
        let question = if self.is_strong {
            sentence!("task-strong", table, first)
        } else {
            sentence!("task-next", table, first)
        };
        exercise.ask(
            Task::line("next", question, format!("{table}[j]"))
                .under(search.pattern_heads(first))
                .quizzed(),
        );
        if search.has_text {
            exercise.ask(tasks::shifts());
            exercise.ask(tasks::comparisons());
        }
        exercise
    }
}

impl KmpLesson {
    pub(super) fn ask<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        match now.event? {
            Event::Tried { i, j, .. } => self.entry_question(now, i as usize, j as usize),
            Event::Kept { j } | Event::Skipped { j, .. } => {
                Some(self.strengthening_question(j as usize))
            }
            Event::FellBack { shift, known } => self.slide_question(now, shift as usize, known),
            _ => None,
        }
    }

    /// Before the first turn that works on an entry: what will it be?
    fn entry_question(&self, now: Now<'_>, i: usize, j: usize) -> Option<Question<'_>> {
        // Later turns try shorter borders.
        if i != self.border(j) {
            return None;
        }
        let length = j + 1;
        let written = now.find_ahead(|event| matches!(event, Event::Wrote { .. }))?;
        let prompt = sentence!(
            "ask-next",
            cell = self.plain.cell_name(length),
            prefix = self.search().quote_prefix(length)
        );
        let question = Question::number(prompt, self.border(length), sentence!("hint-next"))
            .mistake(length, sentence!("hint-proper-border"))
            .mistake(i + 1, sentence!("hint-border-does-not-grow"))
            .mistake(0, sentence!("hint-shorter-border"))
            .settled_at(written.step);
        Some(question)
    }

    /// How far does the pattern slide? After one matched letter, that is no decision.
    fn slide_question<'a>(
        &'a self,
        now: Now<'a>,
        shift: usize,
        known: u32,
    ) -> Option<Question<'a>> {
        let matched = matched_before(now);
        if matched <= 1 {
            return None;
        }
        let distance = shift - comparison_before(now).shift();
        let prompt = sentence!("ask-slide", prefix = self.search().quote_prefix(matched));
        let hint = sentence!("hint-slide", table = self.used_table().name);
        // The table is needed, but the mark on the cell to read would be half the answer.
        let board = vec![
            self.alignments.at(now.before()).pane(None),
            self.table_pane(None),
        ];
        let question = Question::number(prompt, distance, hint)
            .mistake(known, sentence!("hint-slide-not-entry"))
            .mistake(matched, sentence!("hint-slide-keeps-border"))
            .showing(board);
        Some(question)
    }
}

/// Whether one letter of the text makes the pattern fall back twice.
fn falls_back_twice(events: impl Iterator<Item = Event>) -> bool {
    let mut fall_backs = 0;
    for event in events {
        match event {
            Event::Compared {
                equal: false,
                j: 1..,
                ..
            } => fall_backs += 1,
            Event::Compared { .. } => fall_backs = 0,
            _ => {}
        }
        if fall_backs == 2 {
            return true;
        }
    }
    false
}

/// A match, and a fall-back of more than one level, in few enough rows for the screen.
impl Generate for Kmp {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let size = SearchSize {
            letters: 2,
            pattern: 6,
            text: 16,
        };
        planted_pattern(rng, size, |pattern, text| {
            let mut events = Vec::new();
            let searched = Table::build(pattern, &mut Counter::default())
                .and_then(|table| kmp::search(&table, text, &mut events));
            let moves_pattern = |event: &&Event| {
                matches!(
                    event,
                    Event::FellBack { .. }
                        | Event::Compared {
                            j: 0,
                            equal: false,
                            ..
                        }
                )
            };
            let rows = events.iter().filter(moves_pattern).count();
            searched.is_ok() && rows < 8 && falls_back_twice(events.into_iter())
        })
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        solution: &Self::Solution,
        trace: &crate::trace::Trace<Event, Self::Phase>,
    ) -> bool {
        !solution.matches.shifts().is_empty()
            && falls_back_twice(trace.iter().map(|(_, event)| event))
    }
}

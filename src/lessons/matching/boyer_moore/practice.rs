//! Boyer–Moore's questions and exercises.

use std::cmp::Ordering;

use super::{BoyerMoore, BoyerMooreLesson, Now, jump};
use crate::algorithms::matching::boyer_moore::{self, Event};
use crate::algorithms::matching::shift_table::Event::{TableFinished, Wrote};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Exercise, Question, Rng, Task};
use crate::lessons::Generate;
use crate::lessons::matching::generate::{SearchSize, planted_pattern};
use crate::lessons::matching::{shift_table, tasks};
use crate::text::sentence;

impl BoyerMoore {
    pub(super) fn state(&self) -> Exercise {
        let search = &self.search;
        let first = search.origin;
        let mut exercise = search.exercise(sentence!(
            "state-boyer-moore",
            pattern = search.whole_pattern(),
            first
        ));
        exercise.ask(shift_table::task(search, true));
        exercise.ask(
            Task::line("good_suffix", sentence!("task-good-suffix"), "good[j]")
                .under(search.pattern_heads(first))
                .quizzed(),
        );
        exercise.ask(tasks::shifts());
        exercise.ask(tasks::comparisons());
        exercise
    }
}

impl BoyerMooreLesson {
    pub(super) fn ask(&self, now: Now<'_>) -> Option<Question<'_>> {
        match now.event? {
            Event::Suffix { j, shift } => {
                let letter = self.alignments.search.pattern_at(j as usize);
                let prompt = sentence!("ask-good-suffix", letter);
                Some(Question::number(
                    prompt,
                    shift,
                    sentence!("hint-good-suffix"),
                ))
            }
            Event::Moved { bad, good } => {
                let hint = sentence!("hint-longer-jump");
                Some(Question::number(
                    sentence!("ask-jump"),
                    jump(bad, good),
                    hint,
                ))
            }
            Event::Shared(Wrote { j: 0, .. }) => {
                let finished = now.find_ahead(|event| event == Event::Shared(TableFinished))?;
                Some(self.bad_letter_view().question().settled_at(finished.step))
            }
            _ => None,
        }
    }
}

/// For each move, how the bad letter's proposal compares with the good suffix's.
fn contests(events: impl Iterator<Item = Event>) -> Vec<Ordering> {
    let mut contests = Vec::new();
    for event in events {
        if let Event::Moved { bad, good } = event {
            contests.push(i64::from(bad).cmp(&i64::from(good)));
        }
    }
    contests
}

/// A match, a jump that the bad letter wins, and one that the good suffix wins.
impl Generate for BoyerMoore {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let size = SearchSize {
            letters: 4,
            pattern: 5,
            text: 20,
        };
        planted_pattern(rng, size, |pattern, text| {
            let mut events = Vec::new();
            let Ok((_, matches)) = boyer_moore::search(pattern, text, &mut events) else {
                return false;
            };
            let contests = contests(events.into_iter());
            let rows = contests.len() + matches.shifts().len();
            rows <= 6 && contests.contains(&Ordering::Greater) && contests.contains(&Ordering::Less)
        })
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        solution: &Self::Solution,
        trace: &crate::trace::Trace<Event, Self::Phase>,
    ) -> bool {
        if self.rule == super::Rule::LastOccurrence {
            return !solution.matches.shifts().is_empty();
        }
        let contests = contests(trace.iter().map(|(_, event)| event));
        !solution.matches.shifts().is_empty()
            && contests.contains(&Ordering::Greater)
            && contests.contains(&Ordering::Less)
    }
}

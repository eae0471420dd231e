//! The string-matching automaton: its table, row by row, and then its state along the text.

mod board;
mod caption;
mod lesson;

use anyhow::Result;

use super::generate::{SearchSize, planted_pattern};
use super::{PATTERN, Search, parts, tasks};
use crate::algorithms::Symbol;
use crate::algorithms::matching::Until;
use crate::algorithms::matching::automaton::{Automaton, Event, Walk};
use crate::arguments::{Arguments, Given};
use crate::exercise::answers::{GridPlace, List, NumberGrid};
use crate::exercise::{Effort, Exercise, Head, Notation, Part, Parts, Rng, Task};
use crate::input::Input;
use crate::lessons::tables::check_size;
use crate::lessons::{About, Generate, Lesson, Problem};
use crate::text::{message, sentence};
use crate::trace::{Counter, Cursor, Sink, StepKind, Trace};
use lesson::AutomatonLesson;

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Transitions,
    Search,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Matcher(Search);

pub struct Solution {
    automaton: Automaton,
    /// It is empty if there is no text.
    walk: Walk,
}

impl Matcher {
    /// The step that finds a shift, or that reads its last letter and does not.
    fn step_settling(&self, shift: usize, trace: &Trace<Event, Phase>) -> Option<usize> {
        let last = shift.checked_add(self.0.pattern.len() - 1)?;
        trace.find_last(|event| match event {
            Event::Found { shift: found } => found as usize == shift,
            Event::Read { i, .. } => i as usize == last,
            _ => false,
        })
    }

    fn ask_about_text(&self, exercise: &mut Exercise) {
        let search = &self.0;
        let heads = search.text_heads();
        let states = Task::line("states", sentence!("task-states"), "q").quizzed();
        if search.until == Until::FirstMatch {
            // The number of columns would give the match away.
            exercise.say(sentence!("state-first"));
            exercise.give(heads);
            exercise.ask(states.numbered("i".to_owned(), search.origin));
        } else {
            exercise.ask(states.under(heads));
        }
        exercise.ask(tasks::shifts());
    }
}

const WITH_START: Notation = Notation {
    subject: "states",
    name: message!("rival-start-state"),
};

impl Problem for Matcher {
    const ABOUT: About = About {
        sufficient_argument: Some(&PATTERN.declaration),
        ..super::about("automaton", "aabab aaababaabaababaab")
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let search = Search::read(input)?;
        check_size(search.pattern.len() + 1, search.alphabet.len())?;
        Ok(Self(search))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let search = &self.0;
        let symbols = Vec::from_iter(search.alphabet.symbols());
        let automaton = Automaton::new(&search.pattern, &symbols, trace)?;
        let walk = if search.has_text {
            automaton.search_until(search.until, &search.text, trace)?
        } else {
            Walk::default()
        };
        Ok(Solution { automaton, walk })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let Search {
            alphabet, pattern, ..
        } = &self.0;
        let cell =
            |place: GridPlace| solution.automaton.next(place.row, Symbol::at(place.column)) as u64;
        let grid = NumberGrid::new(pattern.len() + 1, alphabet.len(), cell)
            .with_column_names(alphabet.texts());
        let written = |place: GridPlace| {
            let wanted = Event::Wrote {
                state: place.row as u32,
                symbol: Symbol::at(place.column),
            };
            trace.find(|event| event == wanted)
        };

        let mut parts = Parts::default();
        parts.add_rows(&grid, written);
        parts.add(
            Part::new("transitions", grid)
                .also_named(&["δ", "delta"])
                .settled_by(written),
        );
        if self.0.has_text {
            let read =
                |index: usize| trace.find_nth(index, |event| matches!(event, Event::Read { .. }));
            parts.add(
                Part::new("states", List::of_numbers(solution.walk.states()))
                    .or_rearranged(
                        WITH_START,
                        List::of_numbers(std::iter::once(0).chain(solution.walk.states())),
                        |index| index.saturating_sub(1),
                    )
                    .settled_by(read),
            );
            parts.add(
                parts::valid_shifts(&solution.walk.matches)
                    .settled_by(|shift| self.step_settling(shift.index()?, trace)),
            );
        }
        parts
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        let search = &self.0;
        let mut exercise = Exercise::new(sentence!(
            "state-automaton",
            pattern = search.whole_pattern()
        ));
        exercise.ask_rows(
            0..search.pattern.len() + 1,
            &[Head::new("c", search.alphabet.shown())],
            |state| sentence!("task-transitions", state),
            |state| format!("q = {state}"),
        )?;
        if !search.text.is_empty() {
            self.ask_about_text(&mut exercise);
        }
        Ok(exercise)
    }

    /// The unit is a cell, of the table or under the text.
    fn effort(&self, solution: &Solution, _: &Trace<Event, Phase>) -> Effort {
        let cells = (self.0.pattern.len() + 1) * self.0.alphabet.len();
        Effort::new(cells + solution.walk.states.len(), 3)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::TableBegun => StepKind::opens(Phase::Transitions),
            Event::RowBegun { .. } => StepKind::OPENS_ROW,
            Event::Wrote { .. } => StepKind::STEP,
            Event::SearchBegun => StepKind::opens(Phase::Search),
            Event::Read { .. } | Event::Finished => StepKind::ROW,
            Event::Found { .. } => StepKind::EXTENDS_ROW.landmark(),
        }
    }

    fn teach(self, solution: Solution, _: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(AutomatonLesson {
            search: self.0,
            automaton: solution.automaton,
            walk: solution.walk,
        })
    }
}

/// Whether some letter leads back, but not as far as state 1.
fn falls_back_part_way(automaton: &Automaton, pattern: &[Symbol]) -> bool {
    (0..=pattern.len()).any(|state| {
        pattern
            .iter()
            .any(|&symbol| (2..=state).contains(&automaton.next(state, symbol)))
    })
}

impl Generate for Matcher {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let size = SearchSize {
            letters: 2,
            pattern: 4,
            text: 10,
        };
        planted_pattern(rng, size, |pattern, _| {
            // Each row is a task, and the variants of an exam must have the same tasks.
            pattern.len() == 5
                && Automaton::new(pattern, &[], &mut Counter::default())
                    .is_ok_and(|automaton| falls_back_part_way(&automaton, pattern))
        })
    }

    #[cfg(test)]
    fn has_feature(&self, solution: &Solution, _: &Trace<Event, Phase>) -> bool {
        falls_back_part_way(&solution.automaton, &self.0.pattern)
            && !solution.walk.shifts().is_empty()
    }
}

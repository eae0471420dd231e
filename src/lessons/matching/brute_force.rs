//! Brute force: every alignment, and what it cost.

use anyhow::Result;

use super::alignments::{Alignments, Comparison};
use super::generate::{SearchSize, planted_pattern};
use super::theory::WINDOW_MARKS;
use super::window::{Start, compared_sentence};
use super::{Search, parts, tasks};
use crate::algorithms::matching::window::Event;
use crate::algorithms::matching::{Matches, brute_force};
use crate::arguments::{Arguments, Given};
use crate::board::Board;
use crate::exercise::{Effort, Exercise, Parts, Question, Rng};
use crate::input::Input;
use crate::lessons::{
    About, Caption, Generate, Introduction, Lesson, Notes, Problem, Pseudocode, Theory, Variables,
};
use crate::text::sentence;
use crate::trace::{Cursor, Sink, StepKind, Trace};

const CODE: Pseudocode = Pseudocode("brute-force");

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Search,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct BruteForce(Search);

impl Problem for BruteForce {
    const ABOUT: About = super::about("brute-force", "BABA ABABBABABAB");
    type Event = Event;
    type Phase = Phase;
    type Solution = Matches;

    fn read(input: &Input) -> Result<Self> {
        Ok(Self(Search::read(input)?))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Matches> {
        Ok(brute_force::search_until(
            self.0.until,
            &self.0.pattern,
            &self.0.text,
            trace,
        )?)
    }

    fn parts<'a>(&'a self, matches: &'a Matches, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let mut parts = Parts::default();
        parts.add(parts::found_shifts(matches, trace));
        parts.add(parts::comparisons(matches));
        parts
    }

    fn exercise(&self, _: &Matches) -> Result<Exercise> {
        let mut exercise = self.0.exercise(sentence!(
            "state-brute-force",
            pattern = self.0.whole_pattern()
        ));
        exercise.ask(tasks::shifts());
        exercise.ask(tasks::comparisons());
        Ok(exercise)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::SearchBegun => StepKind::opens(Phase::Search),
            Event::Compared { equal: true, .. } => StepKind::STEP,
            Event::Compared { equal: false, .. } => StepKind::CLOSES_ROW,
            Event::Found { .. } => StepKind::CLOSES_ROW.landmark(),
            Event::Finished => StepKind::ROW,
        }
    }

    fn teach(self, matches: Matches, trace: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(BruteForceLesson(Alignments::new(self.0, matches, trace)))
    }

    fn effort(&self, matches: &Matches, trace: &Trace<Event, Phase>) -> Effort {
        tasks::effort(matches, trace)
    }
}

struct BruteForceLesson(Alignments);

impl Lesson<Event, Phase> for BruteForceLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Search => vec![self.0.at(now).pane(None)],
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let Alignments {
            search, matches, ..
        } = &self.0;
        let Some(event) = now.event else {
            return CODE.line("start", sentence!("brute-force-intro"));
        };
        match event {
            Event::SearchBegun => CODE.line("loop", sentence!("brute-force-begun")),
            Event::Compared { i, j, equal } => {
                let comparison = Comparison::new(i, j, equal);
                let compared = compared_sentence(search, comparison, Start::Left);
                if equal {
                    CODE.line("match", compared)
                } else if comparison.shift() + 1 == search.possible_shifts() {
                    CODE.line("compare", compared.then(sentence!("brute-force-last")))
                } else {
                    CODE.line(
                        "compare",
                        compared.then(sentence!("brute-force-moves", count = j)),
                    )
                }
            }
            Event::Found { shift } => CODE.line("found", search.found_sentence(shift)),
            Event::Finished => {
                let cost = sentence!(
                    "brute-force-cost",
                    count = matches.comparisons(),
                    bound = search.worst_case()
                );
                search.last_caption(CODE, matches, cost)
            }
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.0.at(now).cost_question()
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let search = &self.0.search;
        let matched = match now.event {
            Some(Event::Compared { j, equal, .. }) => Some(j as usize + usize::from(equal)),
            Some(Event::Found { .. }) => Some(search.pattern.len()),
            None | Some(Event::SearchBegun | Event::Finished) => None,
        };
        search.sizes(
            Variables::default()
                .with("s", self.0.at(now).shift())
                .maybe("j", matched),
        )
    }

    fn convention(&self) -> String {
        self.0.search.convention()
    }
}

impl Theory for BruteForceLesson {
    fn introduction(&self) -> Introduction {
        self.0.search.introduction(
            [
                sentence!("term-comparisons"),
                sentence!("term-matched-so-far"),
            ],
            WINDOW_MARKS,
        )
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("brute-force-idea"),
            example: self.0.search.cost_example(self.0.matches.comparisons()),
            why_it_is_right: sentence!("brute-force-why"),
            cost: sentence!("brute-force-analysis"),
            uses: sentence!("brute-force-uses"),
            other_books: sentence!("brute-force-books"),
        }
    }
}

/// A match, and a shift that fails only at the pattern's last letter.
impl Generate for BruteForce {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let size = SearchSize {
            letters: 2,
            pattern: 4,
            text: 11,
        };
        planted_pattern(rng, size, |pattern, text| {
            let all_but_last = &pattern[..pattern.len() - 1];
            text.windows(pattern.len())
                .any(|window| window != pattern && window.starts_with(all_but_last))
        })
    }

    #[cfg(test)]
    fn has_feature(&self, matches: &Matches, trace: &Trace<Event, Phase>) -> bool {
        let last = self.0.pattern.len() as u32 - 1;
        let late_mismatch = trace
            .find(|event| matches!(event, Event::Compared { j, equal: false, .. } if j == last));
        !matches.shifts().is_empty() && late_mismatch.is_some()
    }
}

//! The matchers side by side: a lane for each, one comparison a step, and a bar chart at the end.

mod board;
mod lane;
mod theory;

use anyhow::Result;
use itertools::Itertools;
use serde::Serialize;

use super::generate::{SearchSize, planted_pattern};
use super::{Search, parts};
use crate::algorithms::matching::{Matches, Until};
use crate::arguments::{Arguments, Given};
use crate::board::Board;
use crate::exercise::{Effort, Exercise, Head, Part, Parts, Question, Rng, Task};
use crate::input::Input;
use crate::lessons::contest::{Contestant, Scores};
use crate::lessons::cores::both;
use crate::lessons::matching::tasks;
use crate::lessons::{About, Caption, Generate, Lesson, Problem, Pseudocode, Topic, Variables};
use crate::limits;
use crate::text::{Sentence, grouped, sentence, text};
use crate::trace::{Counter, Cursor, Sink, StepKind, Trace};
use lane::{Lane, Matcher};

const CODE: Pseudocode = Pseudocode("compare-search");

#[derive(Clone, Copy, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    RaceBegun,
    /// Each lane that was still running made its comparison number `round`, and for some it was the
    /// last.
    Round {
        round: u32,
        finishes: bool,
    },
    Finished,
}

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Race,
    Totals,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Race(Search);

pub struct Solution {
    matches: Matches,
    comparisons: Scores<Matcher, 5>,
}

impl Problem for Race {
    const ABOUT: About = About {
        topic: Topic::Comparisons,
        contestants: &Matcher::LESSONS,
        ..super::about("compare-search", super::GENE_EXAMPLE)
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        Ok(Self(Search::read(input)?))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        // They all find the same shifts, so only the last one's are kept.
        let mut matches = Matches::default();
        let mut counts = Vec::new();
        for matcher in Matcher::ALL {
            drop(matches);
            let mut counter = Counter::with_limit(limits::COUNTED_STEPS);
            matches = matcher.search(self.0.until, &self.0.pattern, &self.0.text, &mut counter)?;
            counts.push(matches.comparisons());
        }
        let comparisons = Scores::new(Matcher::ALL, |matcher| counts[matcher as usize]);

        trace.emit(Event::RaceBegun)?;
        for round in 1..=comparisons.most() {
            trace.emit(Event::Round {
                round: round as u32,
                finishes: comparisons.costs().any(|count| count == round),
            })?;
        }
        trace.emit(Event::Finished)?;
        Ok(Solution {
            matches,
            comparisons,
        })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, _: &'a Trace<Event, Phase>) -> Parts<'a> {
        let mut parts = Parts::default();
        parts.add(parts::valid_shifts(&solution.matches));
        parts.add(
            Part::new("comparisons", solution.comparisons.answer())
                .labelled(text!("outcome-comparisons")),
        );
        parts
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::RaceBegun => StepKind::opens(Phase::Race),
            Event::Round { finishes, .. } => StepKind::ROW.landmark_if(finishes),
            Event::Finished => StepKind::opens(Phase::Totals),
        }
    }

    fn teach(self, solution: Solution, _: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        let search = self.0;
        let lane = |matcher| Lane::run(matcher, search.until, &search.pattern, &search.text);
        let [a, b, c, d, e] = Matcher::ALL;
        let ([a, c, d], [b, e]) = both(
            search.text.len(),
            || [a, c, d].map(lane),
            || [b, e].map(lane),
        );
        Box::new(RaceLesson {
            lanes: [a, b, c, d, e],
            search,
            matches: solution.matches,
            comparisons: solution.comparisons,
        })
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        let mut exercise = self
            .0
            .exercise(sentence!("state-race", pattern = self.0.whole_pattern()));
        exercise.ask(tasks::shifts());
        let methods = Head::new("", Matcher::LESSONS.map(|lesson| lesson.name));
        exercise.ask(
            Task::line(
                "comparisons",
                sentence!("task-race"),
                text!("outcome-comparisons"),
            )
            .under(vec![methods]),
        );
        Ok(exercise)
    }

    /// The unit is a comparison of the slowest.
    fn effort(&self, _: &Solution, trace: &Trace<Event, Phase>) -> Effort {
        let rounds = trace
            .steps_where(|event| matches!(event, Event::Round { .. }))
            .len();
        Effort::new(rounds, rounds)
    }
}

struct RaceLesson {
    search: Search,
    matches: Matches,
    comparisons: Scores<Matcher, 5>,
    lanes: [Lane; 5],
}

fn names(lanes: &[&Lane]) -> String {
    lanes.iter().map(|lane| lane.matcher.name()).join(", ")
}

impl RaceLesson {
    fn running(&self, round: usize) -> impl Iterator<Item = &Lane> {
        self.lanes.iter().filter(move |lane| lane.is_running(round))
    }

    fn round_sentence(&self, round: usize) -> Sentence {
        let finishers: Vec<&Lane> = self
            .running(round)
            .filter(|lane| lane.is_finished(round))
            .collect();
        if !finishers.is_empty() {
            return sentence!("compare-search-finished", round, names = names(&finishers));
        }
        let leaders = self
            .running(round)
            .max_set_by_key(|lane| lane.after(round).shift);
        let shift = leaders[0].after(round).shift;
        if leaders.len() > 1 && leaders.len() == self.running(round).count() {
            sentence!("compare-search-level", round, shift)
        } else {
            sentence!(
                "compare-search-round",
                round,
                leader = names(&leaders),
                shift
            )
        }
    }

    fn result_sentence(&self) -> Sentence {
        let scores = &self.comparisons;
        let least = scores.least();
        let most = scores.most();
        if least == most {
            return sentence!("compare-search-tie", count = least);
        }
        let result = sentence!(
            "compare-search-result",
            best = scores.names_at(least),
            least = grouped(least),
            worst = scores.names_at(most),
            most = grouped(most)
        );
        // A search that stops early reads the text only that far.
        let n = if self.matches.are_enough(self.search.until) {
            self.matches.shifts()[0] + self.search.pattern.len()
        } else {
            self.search.text.len()
        };
        if most > 2 * n {
            result.then(sentence!("compare-search-why-kmp", bound = grouped(2 * n)))
        } else if least < n && self.search.pattern.len() <= n && scores.winner().skips() {
            result.then(sentence!("compare-search-why-skipping", n = grouped(n)))
        } else {
            result
        }
    }
}

impl Lesson<Event, Phase> for RaceLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Race => {
                let round = match now.event {
                    Some(Event::Round { round, .. }) => round as usize,
                    None | Some(Event::RaceBegun | Event::Finished) => 0,
                };
                vec![
                    self.lanes_pane(round, now.trace.last_step()),
                    self.progress_pane(round),
                ]
            }
            Phase::Totals => vec![self.totals_pane()],
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        match now.event {
            None => CODE.line(
                "start",
                sentence!(
                    "compare-search-intro",
                    pattern = self.search.quote_pattern()
                ),
            ),
            Some(Event::RaceBegun) => CODE.line("start", sentence!("compare-search-begun")),
            Some(Event::Round { round, .. }) => {
                CODE.line("round", self.round_sentence(round as usize))
            }
            Some(Event::Finished) => CODE.line("end", self.result_sentence()),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let Event::RaceBegun = now.event? else {
            return None;
        };
        let question = self.comparisons.question(
            sentence!("ask-fewest-comparisons"),
            sentence!("hint-fewest-comparisons"),
        )?;
        Some(question.settled_at(now.trace.last_step()))
    }

    fn variables(&self, _: Now<'_>) -> Variables {
        Variables::default()
    }

    fn convention(&self) -> String {
        self.search.convention()
    }
}

/// A match, and a different count in every lane.
impl Generate for Race {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let size = SearchSize {
            letters: 3,
            pattern: 5,
            text: 19,
        };
        planted_pattern(rng, size, |pattern, text| {
            let count = |matcher| Lane::run(matcher, Until::End, pattern, text).comparisons;
            !Scores::new(Matcher::ALL, count).has_ties()
        })
    }

    #[cfg(test)]
    fn has_feature(&self, solution: &Solution, trace: &Trace<Event, Phase>) -> bool {
        let finishes =
            trace.steps_where(|event| matches!(event, Event::Round { finishes: true, .. }));
        !solution.matches.shifts().is_empty() && finishes.len() == Matcher::ALL.len()
    }
}

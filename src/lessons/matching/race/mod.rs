//! The matchers side by side: a lane for each, one comparison a step, and a bar chart at the end.

mod board;
mod lane;

use anyhow::Result;
use lane::{Lane, Matcher};
use serde_json::{Value, json};

use super::{Search, SearchOptions, practice};
use crate::algorithms::matching::Matches;
use crate::board::Board;
use crate::input::Input;
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic, contest};
use crate::limits;
use crate::practice::{Dice, Invent, Invented, Practice, Question};
use crate::trace::{Beat, Counter, Sink, Trace};
use crate::words::{Sentence, grouped, say, tell};

#[derive(Clone, Copy, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
pub enum Event {
    RaceBegun,
    /// Each lane that was still running made its comparison number `round`, and for some it was the last.
    Round {
        round: u32,
        finishes: bool,
    },
    Finished,
}

pub struct Race(Search);

pub struct Solution {
    matches: Matches,
    comparisons: [usize; 5],
}

impl Problem for Race {
    const ABOUT: About = About {
        topic: Topic::Comparisons,
        contestants: &Matcher::COMMANDS,
        ..super::about("compare-search", super::GENE_EXAMPLE)
    };
    type Options = SearchOptions;
    type Event = Event;
    type Solution = Solution;

    fn read(options: SearchOptions, input: &Input<'_>) -> Result<Self> {
        Search::read(options, input).map(Self)
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let mut solution = Solution { matches: Matches::default(), comparisons: [0; 5] };
        for (matcher, comparisons) in Matcher::ALL.into_iter().zip(&mut solution.comparisons) {
            let mut counter = Counter::with_limit(limits::COUNTED_STEPS);
            solution.matches = matcher.search(&self.0.pattern, &self.0.text, &mut counter)?;
            *comparisons = solution.matches.comparisons();
        }
        trace.emit(Event::RaceBegun)?;
        for round in 1..=solution.comparisons.into_iter().max().unwrap_or(0) {
            trace.emit(Event::Round { round: round as u32, finishes: solution.comparisons.contains(&round) })?;
        }
        trace.emit(Event::Finished)?;
        Ok(solution)
    }

    fn result(&self, Solution { matches, comparisons }: &Solution) -> Value {
        let comparisons: Value = Matcher::COMMANDS.into_iter().zip(*comparisons).collect();
        json!({ "shifts": matches.shifts(), "comparisons": comparisons })
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::RaceBegun => Beat::phase("race"),
            Event::Round { finishes, .. } => Beat::ROW.landmark_if(finishes),
            Event::Finished => Beat::phase("totals"),
        }
    }

    fn teach(self, Solution { matches, comparisons }: Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let lanes = Matcher::ALL.map(|matcher| Lane::of(matcher, &self.0.pattern, &self.0.text));
        RaceLesson { search: self.0, matches, comparisons, lanes, trace }
    }
}

struct RaceLesson {
    search: Search,
    matches: Matches,
    comparisons: [usize; 5],
    lanes: [Lane; 5],
    trace: Trace<Event>,
}

fn name(lane: usize) -> String {
    contest::name(Matcher::COMMANDS[lane])
}

impl RaceLesson {
    fn tell_round(&self, round: usize) -> Sentence {
        let running = || (0..self.lanes.len()).filter(|&lane| self.comparisons[lane] >= round);
        let shift = |lane: usize| self.lanes[lane].after(round).shift;
        let furthest = running().map(shift).max().unwrap_or(0);
        let leaders: Vec<String> = running().filter(|&lane| shift(lane) == furthest).map(name).collect();
        let standing = match leaders.len() {
            count if count > 1 && count == running().count() => tell!("compare-search-level", round, shift = furthest),
            _ => tell!("compare-search-round", round, leader = leaders.join(", "), shift = furthest),
        };
        let finishers: Vec<String> = running().filter(|&lane| self.comparisons[lane] == round).map(name).collect();
        match finishers.is_empty() {
            true => standing,
            false => tell!("compare-search-finished", round, names = finishers.join(", ")),
        }
    }

    fn tell_result(&self) -> Sentence {
        let (counts, n) = (&self.comparisons, self.search.text.len());
        let best = contest::winner(counts);
        let worst = (0..counts.len()).rev().max_by_key(|&lane| counts[lane]).unwrap_or(0);
        if counts[best] == counts[worst] {
            return tell!("compare-search-tie", count = counts[best]);
        }
        let names_at = |lane: usize| contest::names_at(&Matcher::COMMANDS, counts, counts[lane]);
        let (least, most) = (grouped(counts[best]), grouped(counts[worst]));
        let result = tell!("compare-search-result", best = names_at(best), least, worst = names_at(worst), most);
        if counts[worst] > 2 * n {
            result.then(tell!("compare-search-why-kmp", bound = grouped(2 * n)))
        } else if counts[best] < n && self.search.pattern.len() <= n && best > Matcher::Kmp as usize {
            result.then(tell!("compare-search-why-skipping", n = grouped(n)))
        } else {
            result
        }
    }
}

impl Lesson for RaceLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.trace.at(step) {
            Some(Event::Finished) => vec![self.totals_pane()],
            _ => vec![self.lanes_pane(step.saturating_sub(1)), self.progress_pane(step.saturating_sub(1))],
        }
    }

    fn caption(&self, step: usize) -> Caption {
        let pattern = self.search.quote_pattern(self.search.pattern.len());
        let (line, sentence) = match self.trace.at(step) {
            None => ("start", tell!("compare-search-intro", pattern)),
            Some(Event::RaceBegun) => ("start", tell!("compare-search-begun")),
            Some(Event::Round { round, .. }) => ("round", self.tell_round(round as usize)),
            Some(Event::Finished) => ("end", self.tell_result()),
        };
        Caption::new("compare-search", line, sentence)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        vec![
            (say!("outcome-shifts"), super::shift_set(self.matches.shifts(), usize::MAX)),
            (say!("outcome-comparisons"), contest::listed(&Matcher::COMMANDS, &self.comparisons)),
        ]
    }

    fn convention(&self) -> String {
        self.search.convention()
    }
}

impl Practice for RaceLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        if step != 1 {
            return None;
        }
        let (prompt, hint) = (tell!("ask-fewest-comparisons"), tell!("hint-fewest-comparisons"));
        let question = contest::guess(&Matcher::COMMANDS, &self.comparisons, prompt, hint)?;
        Some(question.settled_at(Some(self.trace.timeline.steps)))
    }

    fn rivals(&self, key: &str, value: &Value) -> Vec<(String, Value)> {
        practice::shifts_from_one(key, value)
    }
}

/// A match, and a different count in every lane.
impl Invent<SearchOptions> for Race {
    fn invent(dice: &mut Dice, _: &SearchOptions) -> Invented {
        practice::invent(dice, 3, [5, 19], |pattern, text| {
            let counts = Matcher::ALL.map(|matcher| Lane::of(matcher, pattern, text).comparisons);
            (1..counts.len()).all(|lane| !counts[..lane].contains(&counts[lane]))
        })
    }
}

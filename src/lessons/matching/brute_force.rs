//! Brute force: every alignment, and what it cost.

use anyhow::Result;
use serde_json::{Value, json};

use super::alignments::Alignments;
use super::practice;
use super::{Search, SearchOptions, window};
use crate::algorithms::matching::window::Event;
use crate::algorithms::matching::{Matches, brute_force};
use crate::board::Board;
use crate::input::Input;
use crate::lessons::{About, Caption, Lesson, Problem, Record};
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::trace::{Beat, Sink, Trace};
use crate::words::tell;

pub struct BruteForce(Search);

impl Problem for BruteForce {
    const ABOUT: About = super::about("brute-force", "BABA ABABBABABAB");
    type Options = SearchOptions;
    type Event = Event;
    type Solution = Matches;

    fn read(options: SearchOptions, input: &Input<'_>) -> Result<Self> {
        Search::read(options, input).map(Self)
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Matches> {
        Ok(brute_force::search(&self.0.pattern, &self.0.text, trace)?)
    }

    fn result(&self, matches: &Matches) -> Value {
        json!(matches)
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::Compared { equal: false, .. } => Beat::CLOSES_ROW,
            Event::Found { .. } => Beat::CLOSES_ROW.landmark(),
            other => window::beat(other),
        }
    }

    fn teach(self, matches: Matches, trace: Trace<Event>) -> impl Lesson + 'static {
        BruteForceLesson(Alignments::new(self.0, matches, trace))
    }
}

struct BruteForceLesson(Alignments<Event>);

impl Lesson for BruteForceLesson {
    fn record(&self) -> &dyn Record {
        &self.0.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        vec![self.0.pane(step, None)]
    }

    fn caption(&self, step: usize) -> Caption {
        let Alignments { search, matches, trace, .. } = &self.0;
        let (line, sentence) = match trace.at(step) {
            None => ("start", tell!("brute-force-intro", pattern = search.quote_pattern(search.pattern.len()))),
            Some(Event::SearchBegun) => ("shift", tell!("brute-force-begun")),
            Some(Event::Compared { i, j, equal: true }) => {
                ("match", window::tell_compared(search, i, j, true, j as usize + 1))
            }
            Some(Event::Compared { i, j, equal: false }) => {
                let is_last = (i - j) as usize + search.pattern.len() == search.text.len();
                let next = if is_last { tell!("brute-force-last") } else { tell!("brute-force-moves", count = j) };
                ("compare", window::tell_compared(search, i, j, false, j as usize).then(next))
            }
            Some(Event::Found { shift }) => ("found", search.tell_found(shift as usize)),
            Some(Event::Finished) => {
                let cost = tell!("brute-force-cost", count = matches.comparisons(), bound = window::bound(search));
                ("shift", search.tell_result(matches, cost))
            }
        };
        Caption::new("brute-force", line, sentence)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        super::outcome(&self.0.matches)
    }

    fn convention(&self) -> String {
        self.0.search.convention()
    }
}

impl Practice for BruteForceLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        self.0.cost_question(step)
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        self.0.step_for(key, entry)
    }

    fn rivals(&self, key: &str, value: &Value) -> Vec<(String, Value)> {
        practice::shifts_from_one(key, value)
    }
}

/// A match, and a shift that fails only at the pattern's last letter.
impl Invent<SearchOptions> for BruteForce {
    fn invent(dice: &mut Dice, _: &SearchOptions) -> Invented {
        practice::invent(dice, 2, [4, 11], |pattern, text| {
            text.windows(pattern.len())
                .any(|window| window != pattern && window.starts_with(&pattern[..pattern.len() - 1]))
        })
    }
}

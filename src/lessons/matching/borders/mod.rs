//! Borders: `H(j)` by sliding each prefix under itself, then the chain of `next` that visits
//! exactly that set.

mod board;
mod caption;
mod theory;

use anyhow::Result;
use itertools::Itertools;

use super::{Search, check_pattern_length, parts};
use crate::algorithms::matching::borders::{self, Event};
use crate::arguments::{Argument, ArgumentRole, Arguments, Given, Text};
use crate::board::{Board, widest};
use crate::exercise::answers::{self, List, Number};
use crate::exercise::{Effort, Exercise, Part, Parts, Question, Rng, Task};
use crate::input::{Input, graphemes};
use crate::lessons::{About, Caption, Generate, Lesson, Problem, Variables};
use crate::limits;
use crate::text::{glyphs, sentence};
use crate::trace::{Counter, Cursor, Sink, StepKind, StepSet, Trace};

/// A set or a chain is written with at most this many members.
const MOST_MEMBERS: usize = 8;

const PATTERN: Argument<Text> = Argument::text(
    "pattern",
    ArgumentRole::Input,
    "The string whose prefixes are studied",
)
.positional();

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Slide,
    Chain,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Borders(Search);

/// Entry `j - 1` of each is about the prefix of length `j`.
pub struct Solution {
    sets: Vec<Vec<usize>>,
    next: Vec<usize>,
    chains: Vec<Vec<usize>>,
}

impl Problem for Borders {
    const ABOUT: About = About {
        arguments: &[&PATTERN.declaration],
        other_problems: &[],
        ..super::about("borders", "BABABBAB")
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let pattern = input.text(&PATTERN)?.unwrap_or_default();
        check_pattern_length(graphemes(&pattern).count(), limits::BORDERS_SYMBOLS)?;
        Ok(Self(Search::new(&pattern, None, input)?))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let sets = borders::slide(&self.0.pattern, trace)?;
        let next: Vec<usize> = sets.iter().map(|set| set[0]).collect();
        let chains = borders::chains(&next, trace)?;
        Ok(Solution { sets, next, chains })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let collected =
            |index: usize| trace.find_nth(index, |event| matches!(event, Event::Collected { .. }));
        let next: Vec<isize> = solution
            .next
            .iter()
            .map(|next| next.cast_signed())
            .collect();
        let as_row =
            |set: &Vec<usize>| answers::Row(set.iter().copied().map(Number::from).collect());
        let sets = List::new(move || solution.sets.iter().map(as_row));

        let mut parts = Parts::default();
        parts.add(
            parts::next_table(&next)
                .labelled("next".to_owned())
                .settled_by(collected),
        );
        parts.add(
            Part::new("borders", sets)
                .also_named(&["h"])
                .settled_by(collected),
        );
        parts
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        let heads = self.0.pattern_heads(1);
        let mut exercise =
            Exercise::new(sentence!("state-borders", pattern = self.0.whole_pattern()));
        exercise.ask(
            Task::line("borders", sentence!("task-borders"), "H(j)")
                .under(heads.clone())
                .quizzed(),
        );
        exercise.ask(Task::line("next", sentence!("task-longest-border"), "next(j)").under(heads));
        Ok(exercise)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::PrefixBegun { j: 1 } => StepKind::opens(Phase::Slide),
            Event::ChainsBegun => StepKind::opens(Phase::Chain),
            Event::Slid { h, matched } => StepKind::STEP.landmark_if(h > 0 && matched == h),
            Event::Collected { .. } | Event::Followed { h: 0, .. } | Event::Finished => {
                StepKind::CLOSES_ROW
            }
            Event::PrefixBegun { .. } | Event::Followed { .. } => StepKind::STEP,
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(BordersLesson {
            search: self.0,
            prefixes: trace.steps_where(|event| matches!(event, Event::PrefixBegun { .. })),
            slides: trace.steps_where(|event| matches!(event, Event::Slid { .. })),
            set_width: widest(solution.sets.iter().map(|set| write_set(set))),
            chain_width: widest(solution.chains.iter().map(|chain| write_chain(chain))),
            solution,
        })
    }

    /// The unit is a border.
    fn effort(&self, solution: &Solution, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(solution.sets.iter().map(Vec::len).sum(), 0)
    }
}

/// A long list keeps its first member and its last ones.
fn write_members(members: &[usize], separator: &str) -> String {
    if members.len() <= MOST_MEMBERS {
        return members.iter().join(separator);
    }
    let last = members[members.len() - (MOST_MEMBERS - 2)..]
        .iter()
        .join(separator);
    [members[0].to_string(), glyphs("…").into_owned(), last].join(separator)
}

fn write_set(set: &[usize]) -> String {
    format!("{{{}}}", write_members(set, ", "))
}

fn write_chain(chain: &[usize]) -> String {
    write_members(chain, &glyphs(" → "))
}

/// The length whose `next` a step of the chain from `j` reads: where the chain had come to, or `j`
/// if it starts here.
fn followed_from(now: Now<'_>, j: u32) -> usize {
    let step_before = now
        .earlier()
        .take_while(|&event| event != Event::ChainsBegun)
        .find(|event| matches!(event, Event::Followed { .. }));
    match step_before {
        Some(Event::Followed { j: same, h }) if same == j => h as usize,
        _ => j as usize,
    }
}

struct BordersLesson {
    search: Search,
    solution: Solution,
    /// The steps that take up a prefix, and those that slide one.
    prefixes: StepSet,
    slides: StepSet,
    set_width: usize,
    chain_width: usize,
}

impl BordersLesson {
    /// The length of the prefix that is being slid.
    fn prefix_length(&self, now: Now<'_>) -> usize {
        self.prefixes.count_to(now.step)
    }
}

impl Lesson<Event, Phase> for BordersLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Slide => vec![self.sliding_pane(now), self.sets_pane(now)],
            Phase::Chain => self.chain_board(now),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let (j, h) = match now.event {
            Some(Event::Slid { h, .. }) => (Some(self.prefix_length(now)), Some(h)),
            Some(Event::PrefixBegun { j } | Event::Collected { j }) => (Some(j as usize), None),
            Some(Event::Followed { j, h }) => (Some(j as usize), Some(h)),
            None | Some(Event::ChainsBegun | Event::Finished) => (None, None),
        };
        self.search
            .sizes(Variables::default().maybe("j", j).maybe("h", h))
    }

    /// Before a prefix's first slide: what are its borders? The two shortest prefixes are too easy.
    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let Event::Slid { h, .. } = now.event? else {
            return None;
        };
        let j = self.prefix_length(now);
        if j <= 2 || h as usize != j - 1 {
            return None;
        }
        let borders = &self.solution.sets[j - 1];
        let all = borders.iter().join(" ");
        let without_empty = borders[..borders.len() - 1].iter().join(" ");
        let with_whole = format!("{j} {all}");
        let collected = now.find_ahead(|event| matches!(event, Event::Collected { .. }))?;
        let prompt = sentence!("ask-borders", j, prefix = self.search.quote_prefix(j));
        let question = Question::numbers_in_any_order(prompt, all, sentence!("hint-borders"))
            .mistake(without_empty, sentence!("hint-empty-border"))
            .mistake(with_whole, sentence!("hint-proper-border"))
            .settled_at(collected.step);
        Some(question)
    }
}

/// A prefix with three borders.
impl Generate for Borders {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let pattern = rng.until(|rng| {
            let pattern = rng.text(7..=8, 2);
            let sets = borders::slide(&pattern, &mut Counter::default()).ok()?;
            let is_instructive = sets.iter().any(|set| set.len() > 2 && set[0] > 2);
            is_instructive.then_some(pattern)
        });
        vec![PATTERN.with(rng.spell(&pattern))]
    }

    #[cfg(test)]
    fn has_feature(&self, solution: &Solution, _: &Trace<Event, Phase>) -> bool {
        solution.chains.iter().any(|chain| chain.len() >= 3)
    }
}

//! Boyer–Moore: its two tables, and then both rules proposing a jump after each mismatch.

mod board;
mod caption;
mod last_occurrence;
mod practice;
mod theory;

use anyhow::Result;

use super::alignments::{AlignmentEvent, Alignments, Comparison, SearchEvent};
use super::shift_table::{self, ShiftTableView};
use super::{FIRST, PATTERN, Search, TEXT, parts};
use crate::algorithms::matching::Matches;
use crate::algorithms::matching::boyer_moore::{self, Event, Tables};
use crate::algorithms::matching::last_occurrence::{
    LastPlaces, search_until as search_by_last_places,
};
use crate::arguments::{Argument, ArgumentRole, Choice};
use crate::board::Board;
use crate::exercise::answers::List;
use crate::exercise::{Effort, Exercise, Notation, Part, Parts, Question};
use crate::input::Input;
use crate::lessons::matching::tasks;
use crate::lessons::{About, Caption, Lesson, Problem, Variables};
use crate::text::{message, text};
use crate::trace::{Cursor, Sink, StepKind, Trace};
use last_occurrence::LastOccurrenceLesson;

const RULE: Argument<Choice<Rule>> = Argument::choice(
    "rule",
    ArgumentRole::Convention,
    "What decides the jump after a mismatch",
);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Rule {
    /// The bad letter or the good suffix, whichever jumps further
    #[default]
    Both,
    /// The bad letter's last place in the pattern, alone; positions count from 0
    LastOccurrence,
}

const BY_SUFFIX_LENGTH: Notation = Notation {
    subject: "good_suffix",
    name: message!("rival-by-suffix-length"),
};

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    ShiftTable,
    GoodSuffix,
    LastTable,
    Search,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct BoyerMoore {
    search: Search,
    rule: Rule,
}

enum Prepared {
    Both(Tables),
    LastOccurrence(LastPlaces),
}

pub struct Solution {
    tables: Prepared,
    matches: Matches,
}

impl BoyerMoore {
    fn add_both_tables<'a>(
        &'a self,
        parts: &mut Parts<'a>,
        tables: &'a Tables,
        trace: &'a Trace<Event, Phase>,
    ) {
        let shift_written = |symbol: String| {
            trace.find_last(|event| match event {
                Event::Shared(event) => shift_table::writes(&self.search, event, &symbol),
                _ => false,
            })
        };
        // An entry too many is explained by the table's start.
        let suffix_written = |index: usize| {
            trace.find_last(|event| match event {
                Event::SuffixesBegun => true,
                Event::Suffix { j, .. } => j as usize == index,
                _ => false,
            })
        };
        let good_suffix = List::of_numbers(tables.good_suffix().iter().copied());
        let letters = self.search.pattern.len() - 1;
        let by_length = List::of_numbers(tables.good_suffix()[..letters].iter().rev().copied());

        parts.add(
            shift_table::part(&self.search, tables.bad_letter(), letters).settled_by(shift_written),
        );
        parts.add(
            Part::new("good_suffix", good_suffix)
                .also_named(&["good"])
                .or_rearranged(BY_SUFFIX_LENGTH, by_length, move |index| {
                    letters.saturating_sub(index + 1)
                })
                .labelled(text!("pane-good-suffix"))
                .settled_by(suffix_written),
        );
    }
}

impl Problem for BoyerMoore {
    const ABOUT: About = About {
        arguments: &[
            &PATTERN.declaration,
            &TEXT.declaration,
            &RULE.declaration,
            &FIRST.declaration,
        ],
        ..super::about("boyer-moore", super::GENE_EXAMPLE)
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let rule = input.arguments.get(&RULE);
        let mut search = Search::read(input)?;
        // This rule's table holds positions, so the labels must count as it does.
        if rule == Rule::LastOccurrence {
            search.origin = 0;
        }
        Ok(Self { search, rule })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let Search {
            pattern,
            text,
            until,
            ..
        } = &self.search;
        Ok(match self.rule {
            Rule::Both => {
                let (tables, matches) = boyer_moore::search_until(*until, pattern, text, trace)?;
                Solution {
                    tables: Prepared::Both(tables),
                    matches,
                }
            }
            Rule::LastOccurrence => {
                let (last, matches) = search_by_last_places(*until, pattern, text, trace)?;
                Solution {
                    tables: Prepared::LastOccurrence(last),
                    matches,
                }
            }
        })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let mut parts = Parts::default();
        match &solution.tables {
            Prepared::Both(tables) => self.add_both_tables(&mut parts, tables, trace),
            Prepared::LastOccurrence(last) => {
                parts.add(last_occurrence::part(&self.search, last, trace))
            }
        }
        parts.add(parts::found_shifts(&solution.matches, trace));
        parts.add(parts::comparisons(&solution.matches));
        parts
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        Ok(match self.rule {
            Rule::Both => self.state(),
            Rule::LastOccurrence => last_occurrence::state(&self.search),
        })
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::SuffixesBegun => StepKind::opens(Phase::GoodSuffix),
            Event::LastBegun => StepKind::opens(Phase::LastTable),
            Event::Suffix { .. } | Event::LastWrote { .. } | Event::LastFinished => StepKind::ROW,
            Event::Moved { .. } | Event::Restarted { .. } | Event::Slid { .. } => {
                StepKind::CLOSES_ROW
            }
            Event::Shared(event) => shift_table::step_kind(event, Phase::ShiftTable, Phase::Search),
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        let alignments = Alignments::new(self.search, solution.matches, trace);
        match solution.tables {
            Prepared::Both(tables) => Box::new(BoyerMooreLesson { alignments, tables }),
            Prepared::LastOccurrence(last) => Box::new(LastOccurrenceLesson { alignments, last }),
        }
    }

    fn effort(&self, solution: &Solution, trace: &Trace<Event, Phase>) -> Effort {
        tasks::effort(&solution.matches, trace)
    }
}

impl SearchEvent for Event {
    fn is_jump(self) -> bool {
        matches!(
            self,
            Self::Moved { .. } | Self::Restarted { .. } | Self::Slid { .. }
        )
    }

    fn on_grid(self) -> Option<AlignmentEvent> {
        match self {
            Self::Shared(event) => event.on_grid(),
            _ => None,
        }
    }
}

/// The mismatch that a move answers.
fn mismatch_before(now: Now<'_>) -> Comparison {
    now.earlier()
        .find_map(Event::comparison)
        .expect("a move follows a mismatch")
}

/// The longer of the two proposals. The bad letter's may be negative.
fn jump(bad: i32, good: u32) -> u32 {
    good.max(bad.max(0).unsigned_abs())
}

struct BoyerMooreLesson {
    alignments: Alignments,
    tables: Tables,
}

impl BoyerMooreLesson {
    fn bad_letter_view(&self) -> ShiftTableView<'_> {
        let search = &self.alignments.search;
        ShiftTableView {
            search,
            table: self.tables.bad_letter(),
            letters: search.pattern.len() - 1,
        }
    }
}

impl Lesson<Event, Phase> for BoyerMooreLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::ShiftTable => {
                let event = match now.event {
                    Some(Event::Shared(event)) => Some(event),
                    _ => None,
                };
                self.bad_letter_view().writing_board(event)
            }
            Phase::GoodSuffix => self.sliding_board(now),
            Phase::Search => self.search_board(now),
            Phase::LastTable => unreachable!("the last-occurrence rule has a lesson of its own"),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        theory::variables(&self.alignments, now)
    }

    fn convention(&self) -> String {
        self.alignments.search.convention()
    }
}

//! Rabin–Karp: the pattern's hash, the rolling update, and each spurious hit.

mod board;
mod caption;
mod practice;
mod result;
mod rolling;
mod theory;

use std::num::NonZeroU32;

use anyhow::Result;

use super::alignments::{AlignmentEvent, Alignments, SearchEvent};
use super::{PATTERN, Search, TEXT};
use crate::algorithms::matching::rabin_karp::{self, Event, Hashing};
use crate::algorithms::matching::{Matches, window};
use crate::arguments::{Argument, ArgumentRole, Number, OptionalNumber};
use crate::board::Board;
use crate::exercise::{Effort, Exercise, Parts, Question};
use crate::input::{Alphabet, Input};
use crate::lessons::{About, Caption, Lesson, Problem, Variables};
use crate::text::text;
use crate::trace::{Cursor, Sink, StepKind, StepSet, Trace};

const USUAL_MODULUS: u32 = 13;

const MODULUS: Argument<Number> = Argument::number(
    "modulus",
    ArgumentRole::Convention,
    1..=u32::MAX,
    USUAL_MODULUS,
    "What the hashes are remainders by",
)
.value_name("Q");
const RADIX: Argument<OptionalNumber> = Argument::optional_number(
    "radix",
    ArgumentRole::Convention,
    1..=u32::MAX,
    "The radix that a window is read in [default: the size of the alphabet]",
);

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Hash,
    Search,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct RabinKarp {
    search: Search,
    radix: usize,
    modulus: u32,
}

pub struct Solution {
    matches: Matches,
    spurious: Vec<usize>,
}

fn hashing(radix: usize, modulus: u32) -> Hashing {
    let modulus = NonZeroU32::new(modulus).expect("the parser refuses a modulus of 0");
    Hashing::new(radix as u32, modulus)
}

/// Digits stand for themselves, whichever of the ten occur.
fn in_decimal_if_digits(mut search: Search) -> Result<Search> {
    let decimal = Alphabet::in_order("0123456789")?;
    let mut digits = Vec::new();
    for symbol in search.alphabet.symbols() {
        match decimal.find(search.alphabet.text(symbol)) {
            Some(digit) => digits.push(digit),
            None => return Ok(search),
        }
    }
    for symbol in search.pattern.iter_mut().chain(&mut search.text) {
        *symbol = digits[symbol.index()];
    }
    search.alphabet = decimal;
    Ok(search)
}

impl RabinKarp {
    fn hashing(&self) -> Hashing {
        hashing(self.radix, self.modulus)
    }
}

impl Problem for RabinKarp {
    const ABOUT: About = About {
        arguments: &[
            &PATTERN.declaration,
            &TEXT.declaration,
            &MODULUS.declaration,
            &RADIX.declaration,
            &super::FIRST.declaration,
        ],
        ..super::about("rabin-karp", "31415 2359023141526739921")
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let search = in_decimal_if_digits(Search::read(input)?)?;
        let radix = input
            .arguments
            .get(&RADIX)
            .map_or(search.alphabet.len(), |radix| radix as usize);
        Ok(Self {
            search,
            radix,
            modulus: input.arguments.get(&MODULUS),
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let Search { pattern, text, .. } = &self.search;
        let (matches, spurious) =
            rabin_karp::search_until(self.search.until, pattern, text, self.hashing(), trace)?;
        Ok(Solution { matches, spurious })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        result::parts(self, solution, trace)
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        Ok(self.state())
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::HashBegun => StepKind::opens(Phase::Hash),
            Event::Hashed { .. } => StepKind::ROW,
            Event::Rolled { .. } => StepKind::OPENS_ROW,
            Event::Spurious { .. } | Event::Window(window::Event::Found { .. }) => {
                StepKind::CLOSES_ROW.landmark()
            }
            Event::Window(event) => super::window::step_kind(event, Phase::Search),
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        let mut prefix_hashes = vec![0];
        let mut rolls = StepSet::default();
        let mut spurious = StepSet::default();
        for (step, event) in trace.iter() {
            match event {
                Event::Hashed { hash, .. } => prefix_hashes.push(hash),
                Event::Rolled { .. } => rolls.push(step),
                Event::Spurious { .. } => spurious.push(step),
                Event::HashBegun | Event::Window(_) => {}
            }
        }
        Box::new(RabinKarpLesson {
            radix: self.radix,
            modulus: self.modulus,
            weight: self.hashing().first_weight(self.search.pattern.len()),
            alignments: Alignments::new(self.search, solution.matches, trace),
            prefix_hashes,
            rolls,
            spurious,
        })
    }

    /// The unit is a window.
    fn effort(&self, _: &Solution, _: &Trace<Event, Phase>) -> Effort {
        let windows = self.search.possible_shifts();
        Effort::new(windows, windows)
    }
}

/// Whether each symbol is the digit that it stands for.
fn is_own_digits(alphabet: &Alphabet) -> bool {
    alphabet
        .symbols()
        .all(|symbol| alphabet.text(symbol).parse() == Ok(symbol.index()))
}

impl SearchEvent for Event {
    fn on_grid(self) -> Option<AlignmentEvent> {
        match self {
            Self::Window(event) => event.on_grid(),
            Self::HashBegun | Self::Hashed { .. } | Self::Rolled { .. } | Self::Spurious { .. } => {
                None
            }
        }
    }
}

struct RabinKarpLesson {
    alignments: Alignments,
    radix: usize,
    modulus: u32,
    /// What a window's first digit counts for.
    weight: u64,
    /// The hash of each prefix of the pattern, by its length.
    prefix_hashes: Vec<u32>,
    /// The steps that hash a window, and those that find a hit to be spurious.
    rolls: StepSet,
    spurious: StepSet,
}

impl RabinKarpLesson {
    fn search(&self) -> &Search {
        &self.alignments.search
    }

    fn pattern_hash(&self) -> u32 {
        self.prefix_hashes[self.search().pattern.len()]
    }

    fn window_hash(&self, now: Now<'_>, shift: usize) -> u32 {
        match now.trace.nth_of(&self.rolls, shift) {
            Some(Event::Rolled { hash, .. }) => hash,
            _ => unreachable!("every window is hashed"),
        }
    }
}

impl Lesson<Event, Phase> for RabinKarpLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Hash => vec![self.hashing_pane(now)],
            Phase::Search => vec![self.search_pane(now), self.rolling_pane(now)],
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.values(now)
    }

    fn convention(&self) -> String {
        self.search().convention_with(text!(
            "convention-rabin-karp",
            radix = self.radix,
            modulus = self.modulus
        ))
    }
}

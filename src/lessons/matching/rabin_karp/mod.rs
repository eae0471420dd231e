//! Rabin–Karp: the pattern's hash, the rolling update, and each spurious hit.

mod board;
mod caption;
mod practice;

use std::num::NonZeroU32;

use anyhow::Result;
use serde_json::{Value, json};

use super::alignments::{Alignments, Sighted, Sighting};
use super::{Search, SearchOptions, window};
use crate::algorithms::Symbol;
use crate::algorithms::matching::Matches;
use crate::algorithms::matching::rabin_karp::{self, Event, Hashing};
use crate::board::Board;
use crate::input::{Alphabet, Input};
use crate::lessons::{About, Caption, Lesson, Problem, Record};
use crate::trace::{Beat, Sink, StepSet, Trace};
use crate::words::say;

#[derive(clap::Args)]
pub struct Options {
    #[command(flatten)]
    search: SearchOptions,

    /// What the hashes are remainders by
    #[arg(long, value_name = "Q", default_value_t = 13, value_parser = clap::value_parser!(u32).range(1..))]
    modulus: u32,
}

pub struct RabinKarp {
    search: Search,
    modulus: u32,
}

/// The radix is the size of the alphabet.
fn hashing(radix: usize, modulus: u32) -> Hashing {
    Hashing::new(radix as u32, NonZeroU32::new(modulus).unwrap_or(NonZeroU32::MIN))
}

/// Digits stand for themselves, whichever of the ten occur.
fn in_decimal_if_digits(mut search: Search) -> Result<Search> {
    let (decimal, []) = Alphabet::read(Some("0123456789"), [])?;
    let digits: Option<Vec<Symbol>> =
        search.alphabet.symbols().map(|symbol| decimal.find(search.alphabet.text(symbol))).collect();
    if let Some(digits) = digits {
        search.pattern.iter_mut().chain(&mut search.text).for_each(|symbol| *symbol = digits[symbol.index()]);
        search.alphabet = decimal;
    }
    Ok(search)
}

impl Problem for RabinKarp {
    const ABOUT: About = super::about("rabin-karp", "31415 2359023141526739921");
    type Options = Options;
    type Event = Event;
    type Solution = (Matches, Vec<usize>);

    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        Ok(Self { search: in_decimal_if_digits(Search::read(options.search, input)?)?, modulus: options.modulus })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        let Search { alphabet, pattern, text, .. } = &self.search;
        Ok(rabin_karp::search(pattern, text, hashing(alphabet.len(), self.modulus), trace)?)
    }

    fn result(&self, (matches, spurious): &Self::Solution) -> Value {
        json!({ "shifts": matches.shifts(), "spurious": spurious, "comparisons": matches.comparisons() })
    }

    fn beat(event: &Event) -> Beat {
        use crate::algorithms::matching::window::Event::Found;
        match *event {
            Event::HashBegun => Beat::phase("hash"),
            Event::Hashed { .. } => Beat::ROW,
            Event::Rolled { .. } => Beat::OPENS_ROW,
            Event::Spurious { .. } | Event::Window(Found { .. }) => Beat::CLOSES_ROW.landmark(),
            Event::Window(event) => window::beat(event),
        }
    }

    fn teach(self, (matches, _): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let Self { search, modulus } = self;
        RabinKarpLesson {
            modulus,
            weight: hashing(search.alphabet.len(), modulus).first_weight(search.pattern.len()),
            rolls: trace.steps_where(|event| matches!(event, Event::Rolled { .. })),
            spurious: trace.steps_where(|event| matches!(event, Event::Spurious { .. })),
            grid: Alignments::new(search, matches, trace),
        }
    }
}

impl Sighted for Event {
    fn sighting(self) -> Option<Sighting> {
        if let Self::Window(event) = self { event.sighting() } else { None }
    }
}

struct RabinKarpLesson {
    grid: Alignments<Event>,
    modulus: u32,
    /// What a window's first digit counts for.
    weight: u64,
    rolls: StepSet,
    spurious: StepSet,
}

impl RabinKarpLesson {
    fn radix(&self) -> usize {
        self.grid.search.alphabet.len()
    }

    /// The hash of the pattern's first `length` letters.
    fn prefix_hash(&self, length: usize) -> u32 {
        if let Some(Event::Hashed { hash, .. }) = self.grid.trace.at(length + 1) { hash } else { 0 }
    }

    fn wanted(&self) -> u32 {
        self.prefix_hash(self.grid.search.pattern.len())
    }

    fn window_hash(&self, shift: usize) -> u32 {
        if let Some(Event::Rolled { hash, .. }) = self.grid.trace.nth(&self.rolls, shift) { hash } else { 0 }
    }
}

impl Lesson for RabinKarpLesson {
    fn record(&self) -> &dyn Record {
        &self.grid.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.grid.trace.timeline.phase_name(step) {
            "hash" => vec![self.hashing_pane(step)],
            _ => vec![self.search_pane(step)],
        }
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let shift = |(_, event)| if let Event::Spurious { shift } = event { Some(shift as usize) } else { None };
        let spurious: Vec<usize> = self.grid.trace.iter().filter_map(shift).collect();
        let mut outcome = super::outcome(&self.grid.matches);
        outcome.insert(1, (say!("outcome-spurious"), super::braced(&spurious, usize::MAX)));
        outcome
    }

    fn convention(&self) -> String {
        say!("convention-rabin-karp", radix = self.radix(), modulus = self.modulus)
    }
}

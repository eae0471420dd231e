//! Boyer–Moore: its two tables, and then both rules proposing a jump after each mismatch.

mod board;
mod practice;

use anyhow::Result;
use serde_json::{Value, json};

use super::alignments::{Alignments, Sighted, Sighting};
use super::shift_table::{self, Shifts};
use super::{Search, SearchOptions, window};
use crate::algorithms::matching::Matches;
use crate::algorithms::matching::boyer_moore::{self, Event, Tables};
use crate::algorithms::matching::shift_table::Event as Shared;
use crate::algorithms::matching::window::Event as Window;
use crate::board::Board;
use crate::input::Input;
use crate::lessons::{About, Caption, Lesson, Problem, Record};
use crate::trace::{Beat, Sink, Trace};
use crate::words::{Sentence, own, say, signed, tell};

pub struct BoyerMoore(Search);

impl Problem for BoyerMoore {
    const ABOUT: About = super::about("boyer-moore", super::GENE_EXAMPLE);
    type Options = SearchOptions;
    type Event = Event;
    type Solution = (Tables, Matches);

    fn read(options: SearchOptions, input: &Input<'_>) -> Result<Self> {
        Search::read(options, input).map(Self)
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        Ok(boyer_moore::search(&self.0.pattern, &self.0.text, trace)?)
    }

    fn result(&self, (tables, matches): &Self::Solution) -> Value {
        json!({
            "shift": shift_table::json(&self.0, tables.bad_letter()),
            "good_suffix": tables.good_suffix(),
            "shifts": matches.shifts(),
            "comparisons": matches.comparisons(),
        })
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::SuffixesBegun => Beat::phase("good-suffix"),
            Event::Suffix { .. } => Beat::ROW,
            Event::Moved { .. } | Event::Restarted { .. } => Beat::CLOSES_ROW,
            Event::Shared(event) => shift_table::beat(event),
        }
    }

    fn teach(self, (tables, matches): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        BoyerMooreLesson { grid: Alignments::new(self.0, matches, trace), tables }
    }
}

impl Sighted for Event {
    fn sighting(self) -> Option<Sighting> {
        if let Self::Shared(event) = self { event.sighting() } else { None }
    }
}

struct BoyerMooreLesson {
    grid: Alignments<Event>,
    tables: Tables,
}

impl BoyerMooreLesson {
    fn shifts(&self) -> Shifts<'_> {
        let search = &self.grid.search;
        Shifts { search, table: self.tables.bad_letter(), letters: search.pattern.len() - 1 }
    }

    /// The places in the text and in the pattern of the mismatch that the move of this step answers.
    fn mismatch_before(&self, step: usize) -> Option<(usize, usize)> {
        match self.grid.trace.at(step.checked_sub(1)?)?.sighting()? {
            Sighting::Compared { i, j, equal: false } => Some((i, j)),
            _ => None,
        }
    }

    fn tell_suffix(&self, j: usize, shift: u32) -> Sentence {
        let search = &self.grid.search;
        let suffix = &search.pattern[j + 1..];
        let (letter, matched) = (search.pattern_at(j), suffix.len());
        let symbol = search.alphabet.show(search.pattern[j]);
        tell!("boyer-moore-suffix", letter, symbol, matched, suffix = search.alphabet.quote(suffix), shift)
    }

    fn tell_move(&self, step: usize, bad: i32, good: u32) -> Sentence {
        let (search, (i, j)) = (&self.grid.search, self.mismatch_before(step).unwrap_or_default());
        let (letter, matched) = (search.alphabet.show(search.text[i]), search.pattern.len() - 1 - j);
        tell!(
            "boyer-moore-moved",
            bad = format!("shift[{letter}] {} {matched} = {}", own("−"), signed(bad as isize)),
            good = format!("good[{}] = {good}", j + search.origin),
            by = good.max(bad.max(0) as u32)
        )
    }
}

impl Lesson for BoyerMooreLesson {
    fn record(&self) -> &dyn Record {
        &self.grid.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.grid.trace.timeline.phase_name(step) {
            "shift-table" => vec![self.shifts().writing_pane(step)],
            "good-suffix" => vec![self.sliding_pane(step)],
            _ => self.search_board(step),
        }
    }

    fn caption(&self, step: usize) -> Caption {
        let Alignments { search, matches, trace, .. } = &self.grid;
        let m = search.pattern.len();
        let writing = |sentence| Caption::new("horspool-table", "start", sentence);
        let sliding = |line, sentence| Caption::new("boyer-moore-suffix", line, sentence);
        let searching = |line, sentence| Caption::new("boyer-moore-search", line, sentence);
        match trace.at(step) {
            None => writing(tell!("boyer-moore-intro", pattern = search.quote_pattern(m))),
            Some(Event::Shared(Shared::TableBegun { shift })) => writing(tell!("boyer-moore-table-begun", shift)),
            Some(Event::Shared(Shared::Window(event))) => match event {
                Window::SearchBegun => searching("start", tell!("horspool-search-begun")),
                Window::Compared { i, j, equal } => {
                    let matched = m - 1 - j as usize + usize::from(equal);
                    searching("compare", window::tell_compared(search, i, j, equal, matched))
                }
                Window::Found { shift } => searching("found", search.tell_found(shift as usize)),
                Window::Finished => searching("loop", window::tell_jumps_cost(search, matches)),
            },
            Some(Event::Shared(event)) => self.shifts().caption("horspool-table", event),
            Some(Event::SuffixesBegun) => sliding("start", tell!("boyer-moore-suffixes-begun")),
            Some(Event::Suffix { j, shift }) => sliding("write", self.tell_suffix(j as usize, shift)),
            Some(Event::Moved { bad, good }) => searching("move", self.tell_move(step, bad, good)),
            Some(Event::Restarted { period }) => searching("found", tell!("boyer-moore-restarted", period)),
        }
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let good: Vec<String> = self.tables.good_suffix().iter().map(usize::to_string).collect();
        let tables = [self.shifts().outcome(), (say!("pane-good-suffix"), good.join(" "))];
        tables.into_iter().chain(super::outcome(&self.grid.matches)).collect()
    }

    fn convention(&self) -> String {
        self.grid.search.convention()
    }
}

//! The lesson of a matcher that jumps by a shift table alone.

use std::marker::PhantomData;

use anyhow::Result;
use serde_json::{Value, json};

use super::alignments::{Alignments, Sighted, Sighting};
use super::practice;
use super::shift_table::{self, Shifts};
use super::{Search, SearchOptions, window};
use crate::algorithms::Symbol;
use crate::algorithms::matching::Matches;
use crate::algorithms::matching::shift_table::{Event, ShiftTable};
use crate::algorithms::matching::window::Event as Window;
use crate::board::Board;
use crate::input::Input;
use crate::lessons::{About, Caption, Lesson, Problem, Record};
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::trace::{Beat, Sink, Trace, Traced};
use crate::words::{Sentence, tell};

/// What tells one such matcher from another.
pub trait Rule: Send + 'static {
    const ABOUT: About;
    /// The pseudocode of the table and of the search.
    const LISTINGS: [&'static str; 2];
    /// Whether the deciding letter is the window's last, which is then compared first, and not the one past it.
    const READS_LAST_LETTER: bool;

    fn search(pattern: &[Symbol], text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<(ShiftTable, Matches)>;
    fn tell_intro(pattern: String) -> Sentence;
    fn tell_table_begun(shift: u32) -> Sentence;
    fn tell_search_begun() -> Sentence;
    fn tell_deciding(letter: String) -> Sentence;
}

pub struct Skipping<R>(Search, PhantomData<R>);

impl<R: Rule> Problem for Skipping<R> {
    const ABOUT: About = R::ABOUT;
    type Options = SearchOptions;
    type Event = Event;
    type Solution = (ShiftTable, Matches);

    fn read(options: SearchOptions, input: &Input<'_>) -> Result<Self> {
        Ok(Self(Search::read(options, input)?, PhantomData))
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        Ok(R::search(&self.0.pattern, &self.0.text, trace)?)
    }

    fn result(&self, (table, matches): &Self::Solution) -> Value {
        json!({ "shift": shift_table::json(&self.0, table), "shifts": matches.shifts(), "comparisons": matches.comparisons() })
    }

    fn beat(event: &Event) -> Beat {
        shift_table::beat(*event)
    }

    fn teach(self, (table, matches): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        SkippingLesson::<R> { grid: Alignments::new(self.0, matches, trace), table, rule: PhantomData }
    }
}

struct SkippingLesson<R> {
    grid: Alignments<Event>,
    table: ShiftTable,
    rule: PhantomData<R>,
}

impl<R: Rule> SkippingLesson<R> {
    fn shifts(&self) -> Shifts<'_> {
        let search = &self.grid.search;
        Shifts { search, table: &self.table, letters: search.pattern.len() - usize::from(R::READS_LAST_LETTER) }
    }

    fn tell_jump(&self, i: usize, by: u32) -> Sentence {
        let (search, shifts) = (&self.grid.search, self.shifts());
        let (symbol, entry) = (search.alphabet.show(search.text[i]), shifts.entry(search.text[i]));
        let jump = match by as usize > shifts.letters {
            true => tell!("skipping-jumped-past", symbol, entry, by),
            false => tell!("skipping-jumped", symbol, entry, by),
        };
        R::tell_deciding(search.text_at(i)).then(jump)
    }
}

impl<R: Rule> Lesson for SkippingLesson<R> {
    fn record(&self) -> &dyn Record {
        &self.grid.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        if self.grid.trace.timeline.phase_at(step) == 0 {
            return vec![self.shifts().writing_pane(step)];
        }
        let event = self.grid.trace.at(step);
        let deciding = if let Some(Event::Jumped { i, .. }) = event { Some(i as usize) } else { None };
        let shift = event.and_then(Event::sighting).map_or(0, Sighting::shift);
        vec![self.grid.pane(step, deciding), self.shifts().reading_pane(deciding, shift + self.shifts().letters)]
    }

    fn caption(&self, step: usize) -> Caption {
        let Alignments { search, matches, trace, .. } = &self.grid;
        let ([writing, searching], m) = (R::LISTINGS, search.pattern.len());
        let (line, sentence) = match trace.at(step) {
            None => return Caption::new(writing, "start", R::tell_intro(search.quote_pattern(m))),
            Some(Event::TableBegun { shift }) => return Caption::new(writing, "start", R::tell_table_begun(shift)),
            Some(event @ (Event::Wrote { .. } | Event::TableFinished)) => return self.shifts().caption(writing, event),
            Some(Event::Jumped { i, by }) => ("jump", self.tell_jump(i as usize, by)),
            Some(Event::Window(Window::SearchBegun)) => ("start", R::tell_search_begun()),
            Some(Event::Window(Window::Compared { i, j, equal })) => {
                let before = if R::READS_LAST_LETTER { m - 1 - j as usize } else { j as usize };
                ("compare", window::tell_compared(search, i, j, equal, before + usize::from(equal)))
            }
            Some(Event::Window(Window::Found { shift })) => ("found", search.tell_found(shift as usize)),
            Some(Event::Window(Window::Finished)) => ("loop", window::tell_jumps_cost(search, matches)),
        };
        Caption::new(searching, line, sentence)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        std::iter::once(self.shifts().outcome()).chain(super::outcome(&self.grid.matches)).collect()
    }

    fn convention(&self) -> String {
        self.grid.search.convention()
    }
}

impl<R: Rule> Practice for SkippingLesson<R> {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let search = &self.grid.search;
        match self.grid.trace.at(step)? {
            Event::Jumped { i, by } => {
                let (i, m) = (i as usize, search.pattern.len());
                let neighbour = search.text.get(if R::READS_LAST_LETTER { i + 1 } else { i - 1 });
                let other = neighbour.map_or(m + 2, |&other| self.table.shift(other));
                let question = Question::number(tell!("ask-jump"), by, tell!("hint-jump", last = R::READS_LAST_LETTER));
                Some(question.mistake(other, tell!("hint-wrong-letter", letter = search.text_at(i))))
            }
            event => self.shifts().question(event),
        }
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        self.shifts().step_for(entry).or_else(|| self.grid.step_for(key, entry))
    }

    fn rivals(&self, key: &str, value: &Value) -> Vec<(String, Value)> {
        practice::shifts_from_one(key, value)
    }
}

/// A match, a letter that is written twice in the table, and a jump right past a letter.
impl<R: Rule> Invent<SearchOptions> for Skipping<R> {
    fn invent(dice: &mut Dice, _: &SearchOptions) -> Invented {
        practice::invent(dice, 4, [5, 20], |pattern, text| {
            let mut events = Vec::new();
            let longest = (pattern.len() + usize::from(!R::READS_LAST_LETTER)) as u32;
            let searched = R::search(pattern, text, &mut events);
            let jumps: Vec<u32> = events
                .iter()
                .filter_map(|event| if let Event::Jumped { by, .. } = event { Some(*by) } else { None })
                .collect();
            searched.is_ok() && (4..=6).contains(&jumps.len()) && jumps.contains(&longest)
        })
    }
}

//! The lesson of `--rule last-occurrence`: one table of last places, and the search by it.

use super::{Now, Phase};
use crate::algorithms::matching::boyer_moore::Event;
use crate::algorithms::matching::last_occurrence::LastPlaces;
use crate::algorithms::matching::{shift_table, window};
use crate::board::Board;
use crate::exercise::answers::{Map, Number};
use crate::exercise::{Exercise, Head, Part, Question, Task};
use crate::lessons::matching::alignments::{Alignments, Comparison, SearchEvent};
use crate::lessons::matching::letter_table::{Entries, LetterTable, Written};
use crate::lessons::matching::window::{Start, compared_sentence, last_jumping_caption};
use crate::lessons::matching::{Search, tasks};
use crate::lessons::{Caption, Lesson, Pseudocode, Variables};
use crate::text::{Sentence, glyphs, sentence, signed, text};
use crate::trace::Trace;

const LAST_TABLE: Pseudocode = Pseudocode("last-occurrence-table");
const LAST_SEARCH: Pseudocode = Pseudocode("last-occurrence-search");

pub fn part<'a>(
    search: &'a Search,
    last: &LastPlaces,
    trace: &'a Trace<Event, Phase>,
) -> Part<'a, Map<Number>> {
    let alphabet = &search.alphabet;
    let places = alphabet
        .symbols()
        .map(|symbol| (symbol, last.of(symbol).into()));
    let written = move |symbol: String| {
        trace.find_last(|event| match event {
            Event::LastBegun => true,
            Event::LastWrote { j } => alphabet.text(search.pattern[j as usize]) == symbol,
            _ => false,
        })
    };
    Part::new(
        "last",
        Map::by_symbol(alphabet, places).with_rest(Number::from(-1_isize)),
    )
    .labelled("last".to_owned())
    .settled_by(written)
}

pub fn state(search: &Search) -> Exercise {
    let mut exercise = search.exercise(sentence!(
        "state-last-occurrence",
        pattern = search.whole_pattern()
    ));
    exercise.ask(
        Task::line("last", sentence!("task-last"), "last[c]")
            .under(vec![Head::new("c", search.alphabet.shown())]),
    );
    exercise.ask(tasks::shifts());
    exercise.ask(tasks::comparisons());
    exercise
}

pub struct LastOccurrenceLesson {
    pub alignments: Alignments,
    pub last: LastPlaces,
}

/// The mismatch that makes the pattern slide at this step. After a match there is none.
fn mismatch_to_mend(now: Now<'_>) -> Option<Comparison> {
    let Event::Slid { .. } = now.event? else {
        return None;
    };
    now.earlier().next()?.comparison()
}

impl LastOccurrenceLesson {
    fn table(&self) -> LetterTable<'_> {
        let search = &self.alignments.search;
        LetterTable {
            search,
            entries: Entries::LastPlaces(&self.last),
            letters: search.pattern.len(),
        }
    }

    fn wrote_sentence(&self, j: usize) -> Sentence {
        let search = &self.alignments.search;
        let symbol = search.pattern[j];
        let entry = format!("last[{}] = {j}", search.alphabet.show(symbol));
        let wrote = sentence!("last-wrote", letter = search.pattern_at(j), entry);
        match search.pattern[..j]
            .iter()
            .rposition(|&earlier| earlier == symbol)
        {
            Some(old) => wrote.then(sentence!("last-overwrote", old)),
            None => wrote,
        }
    }

    fn slide_sentence(&self, mismatch: Comparison, by: u32) -> Sentence {
        let search = &self.alignments.search;
        let symbol = search.alphabet.show(search.text[mismatch.i]);
        let last = self.last.of(search.text[mismatch.i]);
        let j = mismatch.j;
        let entry = format!("last[{symbol}] = {}", signed(last));
        let subtracted = if last < 0 {
            format!("({})", signed(last))
        } else {
            signed(last)
        };
        let sum = format!(
            "{j} {} {subtracted} = {}",
            glyphs("−"),
            signed(j as isize - last)
        );
        if last < 0 {
            sentence!("last-slid-past", symbol, entry, sum)
        } else if last < j as isize {
            sentence!("last-slid", symbol, entry, sum)
        } else {
            sentence!("last-slid-least", symbol, entry, sum, by)
        }
    }

    fn window_caption(&self, event: window::Event) -> Caption {
        let Alignments {
            search, matches, ..
        } = &self.alignments;
        match event {
            window::Event::SearchBegun => {
                LAST_SEARCH.line("start", sentence!("horspool-search-begun"))
            }
            window::Event::Compared { i, j, equal } => LAST_SEARCH.line(
                "compare",
                compared_sentence(search, Comparison::new(i, j, equal), Start::Right),
            ),
            window::Event::Found { shift } => {
                LAST_SEARCH.line("found", search.found_sentence(shift))
            }
            window::Event::Finished => last_jumping_caption(LAST_SEARCH, search, matches),
        }
    }
}

impl Lesson<Event, Phase> for LastOccurrenceLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let written = match now.event {
            None => Written::Nothing,
            Some(Event::LastBegun) => Written::Start,
            Some(Event::LastWrote { j }) => Written::Letter(j as usize),
            Some(Event::LastFinished) => Written::All,
            Some(_) => {
                let bad_letter = mismatch_to_mend(now).map(|mismatch| mismatch.i);
                return vec![
                    self.alignments.at(now).pane(bad_letter),
                    self.table().reading_pane(bad_letter, now.event),
                ];
            }
        };
        vec![self.table().writing_pane(written)]
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let Some(event) = now.event else {
            return LAST_TABLE.line(
                "start",
                sentence!(
                    "last-intro",
                    pattern = self.alignments.search.quote_pattern()
                ),
            );
        };
        match event {
            Event::LastBegun => LAST_TABLE.line("start", sentence!("last-begun")),
            Event::LastWrote { j } => LAST_TABLE.line("write", self.wrote_sentence(j as usize)),
            Event::LastFinished => LAST_TABLE.line("end", sentence!("last-finished")),
            Event::Slid { by } => match mismatch_to_mend(now) {
                Some(mismatch) => LAST_SEARCH.line("slide", self.slide_sentence(mismatch, by)),
                None => LAST_SEARCH.line("found", sentence!("last-slid-after-match")),
            },
            Event::Shared(shift_table::Event::Window(event)) => self.window_caption(event),
            _ => unreachable!("this rule has no other steps"),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let Event::Slid { by } = now.event? else {
            return None;
        };
        mismatch_to_mend(now)?;
        Some(Question::number(
            sentence!("ask-jump"),
            by,
            sentence!("hint-last"),
        ))
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        super::theory::variables(&self.alignments, now)
    }

    fn convention(&self) -> String {
        format!(
            "{}; {}",
            text!("convention-last-occurrence"),
            self.alignments.search.convention()
        )
    }
}

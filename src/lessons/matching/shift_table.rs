//! A shift table in a lesson: its steps, its sentences, and what is asked of it.

use itertools::Itertools;

use super::Search;
use super::alignments::{AlignmentEvent, SearchEvent};
use super::letter_table::{Entries, LetterTable, Written};
use crate::algorithms::Symbol;
use crate::algorithms::matching::shift_table::{Event, ShiftTable};
use crate::board::{Board, Cell, Line};
use crate::exercise::answers::{Map, Number};
use crate::exercise::{Head, Part, Question, Task};
use crate::text::{Sentence, sentence, signed};
use crate::trace::StepKind;

/// The quiz asks for the entries of at most this many symbols.
const MOST_ENTRIES_ASKED: usize = 10;

impl SearchEvent for Event {
    fn is_jump(self) -> bool {
        matches!(self, Self::Jumped { .. })
    }

    fn on_grid(self) -> Option<AlignmentEvent> {
        match self {
            Self::Window(event) => event.on_grid(),
            Self::TableBegun { .. }
            | Self::Wrote { .. }
            | Self::TableFinished
            | Self::Jumped { .. } => None,
        }
    }
}

/// `table` and `search` are the matcher's own two phases.
pub fn step_kind<Phase: Copy>(event: Event, table: Phase, search: Phase) -> StepKind<Phase> {
    match event {
        Event::TableBegun { .. } => StepKind::opens(table),
        Event::Wrote { .. } | Event::TableFinished => StepKind::ROW,
        Event::Jumped { .. } => StepKind::CLOSES_ROW,
        Event::Window(event) => super::window::step_kind(event, search),
    }
}

/// The table of the pattern's first `letters` letters, as a part of the result.
pub fn part<'a>(search: &Search, table: &ShiftTable, letters: usize) -> Part<'a, Map<Number>> {
    let shifts = search
        .alphabet
        .symbols()
        .map(|symbol| (symbol, table.shift(symbol).into()));
    let answer = Map::by_symbol(&search.alphabet, shifts).with_rest(Number::from(letters + 1));
    Part::new("shift", answer)
        .also_named(&["shift_table"])
        .labelled("shift".to_owned())
}

/// `skips_last` is whether the pattern's last letter is left out of the table.
pub fn task(search: &Search, skips_last: bool) -> Task {
    let question = sentence!(
        "task-shift-table",
        last = skips_last,
        m = search.pattern.len()
    );
    Task::line("shift", question, "shift[c]")
        .under(vec![Head::new("c", search.alphabet.shown())])
        .quizzed()
}

/// Whether an event writes the entry of a symbol. The table's start writes all of them.
pub fn writes(search: &Search, event: Event, symbol: &str) -> bool {
    match event {
        Event::TableBegun { .. } => true,
        Event::Wrote { j, .. } => search.alphabet.text(search.pattern[j as usize]) == symbol,
        Event::TableFinished | Event::Jumped { .. } | Event::Window(_) => false,
    }
}

/// The table of the pattern's first `letters` letters.
#[derive(Clone, Copy)]
pub struct ShiftTableView<'a> {
    pub search: &'a Search,
    pub table: &'a ShiftTable,
    pub letters: usize,
}

impl<'a> ShiftTableView<'a> {
    /// The jump of a symbol that is not among the letters.
    pub fn longest_jump(self) -> usize {
        self.letters + 1
    }

    pub fn on_board(self) -> LetterTable<'a> {
        LetterTable {
            search: self.search,
            entries: Entries::Jumps(self.table),
            letters: self.letters,
        }
    }

    /// The table being written, and the jumps that its entries stand for.
    pub fn writing_board(self, event: Option<Event>) -> Board<'a> {
        let written = match event {
            None => Written::Nothing,
            Some(Event::TableBegun { .. }) => Written::Start,
            Some(Event::Wrote { j, .. }) => Written::Letter(j as usize),
            Some(Event::TableFinished | Event::Jumped { .. } | Event::Window(_)) => Written::All,
        };
        vec![
            self.on_board().writing_pane(written),
            self.jumps_pane(written),
        ]
    }

    /// The table in the form that books print.
    pub fn in_a_row(self, label: &str, entry: impl Fn(usize) -> isize) -> Line {
        let entries = self
            .search
            .alphabet
            .symbols()
            .take(MOST_ENTRIES_ASKED)
            .map(|symbol| Cell::from(signed(entry(self.table.shift(symbol)))));
        [Cell::label(label)].into_iter().chain(entries).collect()
    }

    pub fn symbols_row(self) -> Line {
        let symbols = self
            .search
            .alphabet
            .shown()
            .iter()
            .take(MOST_ENTRIES_ASKED)
            .map(Cell::label);
        [Cell::label("c")].into_iter().chain(symbols).collect()
    }

    /// `shift[A] = 1`
    pub fn entry(self, symbol: Symbol, shift: u32) -> String {
        format!("shift[{}] = {shift}", self.search.alphabet.show(symbol))
    }

    pub fn wrote_sentence(self, j: u32, shift: u32) -> Sentence {
        let j = j as usize;
        let pattern = &self.search.pattern;
        let wrote = sentence!(
            "shift-table-wrote",
            letter = self.search.pattern_at(j),
            count = shift,
            entry = self.entry(pattern[j], shift)
        );
        match pattern[..j]
            .iter()
            .rposition(|&earlier| earlier == pattern[j])
        {
            Some(earlier) => wrote.then(sentence!(
                "shift-table-overwrote",
                old = self.letters - earlier
            )),
            None => wrote,
        }
    }

    /// The whole table at once, since one entry after another would only count down.
    pub fn question(self) -> Question<'a> {
        let Search {
            alphabet, pattern, ..
        } = self.search;
        let is_asked =
            |symbol: &Symbol| alphabet.len() <= MOST_ENTRIES_ASKED || pattern.contains(symbol);
        let symbols: Vec<Symbol> = alphabet
            .symbols()
            .filter(is_asked)
            .take(MOST_ENTRIES_ASKED)
            .collect();
        let answer = symbols
            .iter()
            .map(|&symbol| self.table.shift(symbol))
            .join(" ");
        let by_first_place = |symbol: &Symbol| match pattern[..self.letters]
            .iter()
            .position(|letter| letter == symbol)
        {
            Some(j) => self.letters - j,
            None => self.longest_jump(),
        };
        let prompt = sentence!(
            "ask-shift-table",
            pattern = self.search.quote_pattern(),
            symbols = symbols
                .iter()
                .map(|&symbol| alphabet.show(symbol))
                .join(" ")
        );
        let hint = sentence!(
            "hint-shift-table",
            last = self.letters < pattern.len(),
            longest = self.longest_jump()
        );
        Question::numbers_in_order(prompt, answer, hint).mistake(
            symbols.iter().map(by_first_place).join(" "),
            sentence!("hint-shift-last-place"),
        )
    }
}

//! A shift table on the board: being written, and being read during a search.

use serde_json::Value;

use super::Search;
use super::alignments::{Sighted, Sighting};
use crate::algorithms::Symbol;
use crate::algorithms::matching::shift_table::{Event, ShiftTable};
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::lessons::Caption;
use crate::practice::{Entry, Question};
use crate::trace::Beat;
use crate::words::{say, tell};

impl Sighted for Event {
    fn sighting(self) -> Option<Sighting> {
        if let Self::Window(event) = self { event.sighting() } else { None }
    }
}

pub fn beat(event: Event) -> Beat {
    match event {
        Event::TableBegun { .. } => Beat::phase("shift-table"),
        Event::Wrote { .. } | Event::TableFinished => Beat::ROW,
        Event::Jumped { .. } => Beat::CLOSES_ROW,
        Event::Window(event) => super::window::beat(event),
    }
}

pub fn json(search: &Search, table: &ShiftTable) -> Value {
    search.alphabet.symbols().map(|symbol| (search.alphabet.text(symbol), table.shift(symbol))).collect()
}

/// The table of the pattern's first `letters` letters. Its steps are the first of the run.
#[derive(Clone, Copy)]
pub struct Shifts<'a> {
    pub search: &'a Search,
    pub table: &'a ShiftTable,
    pub letters: usize,
}

impl<'a> Shifts<'a> {
    fn grid(&self) -> Grid<'a> {
        let alphabet = &self.search.alphabet;
        Grid::new(alphabet.len(), alphabet.width().max(digits(self.letters + 1)))
    }

    fn symbol(&self, column: usize) -> Cell {
        Cell::new(self.search.alphabet.show(Symbol::at(column)))
    }

    /// A row for the start, a row for each write, and the final row.
    pub fn writing_pane(self, step: usize) -> Pane<'a> {
        let Self { search, table, letters } = self;
        let rows = step.min(letters + 1);
        let written = step.checked_sub(2).filter(|&j| j < letters).map(|j| search.pattern[j].index());
        let row = move |row: usize| {
            let Some(j) = row.checked_sub(1) else { return Row::new([], move |_| Cell::new(letters + 1)) };
            let cell = move |column: usize| match column == search.pattern[j].index() {
                true => Cell::new(letters - j).current_if(step == j + 2),
                false => Cell::default(),
            };
            Row::new([Cell::new(j + search.origin), search.pattern_cell(j)], cell)
        };
        let is_finished = step > letters + 1;
        let last = move |column| {
            if is_finished { Cell::new(table.shift(Symbol::at(column))).role(Role::Strong) } else { Cell::default() }
        };
        let grid = self
            .grid()
            .head(Row::new(["j", "P[j]"].map(Cell::label), move |column| {
                self.symbol(column).current_if(written == Some(column))
            }))
            .body(rows, letters + 1, row)
            .foot(Row::new([Cell::default(), Cell::label("shift")], last))
            .margins(&[digits(letters), search.alphabet.width()], 0)
            .focus_column(written.unwrap_or(0))
            .rows_in(move |columns| {
                (0..rows).filter(|&row| row == 0 || columns.contains(&search.pattern[row - 1].index())).collect()
            });
        Pane::main(say!("pane-shift-table"), grid)
    }

    /// The finished table, with the entry for `text[deciding]` marked.
    pub fn reading_pane(self, deciding: Option<usize>, near: usize) -> Pane<'a> {
        let Self { search, table, .. } = self;
        let read = deciding.map(|i| search.text[i].index());
        let shift = move |column| {
            Cell::new(table.shift(Symbol::at(column))).role(Role::Strong).current_if(read == Some(column))
        };
        let grid = self
            .grid()
            .head(Row::labelled("c", move |column| self.symbol(column)))
            .head(Row::labelled("shift[c]", shift))
            .focus_column(read.or(search.text.get(near).map(|symbol| symbol.index())).unwrap_or(0));
        Pane::aside(say!("pane-shift-table"), grid)
    }

    /// `shift[A] = 1`
    pub fn entry(&self, symbol: Symbol) -> String {
        format!("shift[{}] = {}", self.search.alphabet.show(symbol), self.table.shift(symbol))
    }

    /// The sentence for a write, or for the end of the table.
    pub fn caption(&self, listing: &'static str, event: Event) -> Caption {
        let Event::Wrote { j, shift } = event else {
            return Caption::new(listing, "end", tell!("shift-table-finished"));
        };
        let (search, j) = (self.search, j as usize);
        let entry = format!("shift[{}] = {shift}", search.alphabet.show(search.pattern[j]));
        let wrote = tell!("shift-table-wrote", letter = search.pattern_at(j), count = shift, entry);
        let sentence = match search.pattern[..j].iter().rposition(|&earlier| earlier == search.pattern[j]) {
            Some(earlier) => wrote.then(tell!("shift-table-overwrote", old = self.letters - earlier)),
            None => wrote,
        };
        Caption::new(listing, "write", sentence)
    }

    pub fn outcome(&self) -> (String, String) {
        let entry = |symbol| format!("{}={}", self.search.alphabet.show(symbol), self.table.shift(symbol));
        ("shift".to_owned(), self.search.alphabet.symbols().map(entry).collect::<Vec<_>>().join(" "))
    }

    pub fn question(&self, event: Event) -> Option<Question<'a>> {
        let Event::Wrote { j, shift } = event else { return None };
        let hint = tell!("hint-shift-entry", longest = self.letters + 1);
        let question =
            Question::number(tell!("ask-shift-entry", letter = self.search.pattern_at(j as usize)), shift, hint);
        Some(question.mistake(j + 1, tell!("hint-shift-from-the-right")))
    }

    pub fn step_for(&self, entry: Entry<'_>) -> Option<usize> {
        let Entry::Symbol(symbol) = entry else { return None };
        let symbol = self.search.alphabet.find(symbol);
        Some(
            self.search.pattern[..self.letters].iter().rposition(|&letter| Some(letter) == symbol).map_or(1, |j| j + 2),
        )
    }
}

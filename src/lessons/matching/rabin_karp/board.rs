//! The pattern's hash digit by digit, and the text with each window's hash under its first letter.

use super::RabinKarpLesson;
use crate::algorithms::Symbol;
use crate::algorithms::matching::rabin_karp::Event;
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::words::{own, say};

impl RabinKarpLesson {
    fn hash_width(&self) -> usize {
        digits(self.modulus as usize - 1).max(digits(self.radix() - 1))
    }

    /// The digits of some symbols, unless they are their own.
    fn with_digits<'a>(&self, grid: Grid<'a>, symbols: &'a [Symbol]) -> Grid<'a> {
        let alphabet = &self.grid.search.alphabet;
        if alphabet.symbols().all(|symbol| alphabet.text(symbol).parse() == Ok(symbol.index())) {
            return grid;
        }
        grid.head(Row::labelled(say!("heading-digit"), |at| Cell::faint(symbols[at].index())))
    }

    pub(super) fn hashing_pane(&self, step: usize) -> Pane<'_> {
        let (search, done) = (&self.grid.search, step.saturating_sub(1));
        let m = search.pattern.len();
        let hash = move |j: usize| match j < done {
            true => Cell::new(self.prefix_hash(j + 1)).role_if(j + 1 == m, Role::Good).current_if(j + 1 == done),
            false => Cell::default(),
        };
        let letters = Grid::new(m, search.alphabet.width().max(self.hash_width()))
            .ruler("j", search.origin)
            .head(search.pattern_row(move |j| j + 1 == done));
        let grid = self.with_digits(letters, &search.pattern).head(Row::labelled(say!("heading-hash"), hash));
        Pane::main(say!("pane-hashes"), grid.focus_column(done.saturating_sub(1)))
    }

    pub(super) fn search_pane(&self, step: usize) -> Pane<'_> {
        let (search, rolled) = (&self.grid.search, self.rolls.count_to(step));
        let (m, is_rolling) = (search.pattern.len(), matches!(self.grid.trace.at(step), Some(Event::Rolled { .. })));
        let window = rolled.checked_sub(1).map_or(0..0, |shift| shift..shift + m);
        let hash = move |shift: usize| {
            let Some(hash) = (shift < rolled).then(|| self.window_hash(shift)) else { return Cell::default() };
            let is_spurious = self.rolls.nth(shift).is_some_and(|rolled_at| {
                let until = self.rolls.nth(shift + 1).map_or(step, |next| next.min(step));
                self.spurious.count_to(until) > self.spurious.count_to(rolled_at)
            });
            let cell = Cell::new(hash).role_if(hash == self.wanted(), Role::Good).role_if(is_spurious, Role::Alert);
            cell.current_if(is_rolling && shift + 1 == rolled)
        };
        let marked = if step == self.grid.trace.timeline.steps { 0..0 } else { window.clone() };
        let letters = self.grid.grid(step, None, marked).cells_at_least(self.hash_width());
        let mut grid = self.with_digits(letters, &search.text).derived_head(Row::labelled(say!("heading-hash"), hash));
        if self.grid.rows.latest(step) < self.rolls.latest(step) || m <= 10 {
            grid = grid.focus_columns(window.start..window.end.min(window.start + 10));
        }
        let weight = format!("w = {}^{} mod {} = {}", self.radix(), m - 1, self.modulus, self.weight);
        let pane = self.grid.framed(grid, step).note(Cell::new(format_args!("p = {}   {weight}", self.wanted())));
        let status =
            format!("{} {} {}", pane.status, own("·"), say!("status-spurious", count = self.spurious.count_to(step)));
        pane.status(status)
    }
}

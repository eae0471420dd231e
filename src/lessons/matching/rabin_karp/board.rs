//! The pattern's hash digit by digit, and the text with each window's hash under its first letter.

use super::{Now, RabinKarpLesson, is_own_digits};
use crate::algorithms::Symbol;
use crate::algorithms::matching::rabin_karp::Event;
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::lessons::matching::SHORT_PATTERN;
use crate::text::text;

impl RabinKarpLesson {
    fn hash_width(&self) -> usize {
        digits(self.modulus as usize - 1).max(digits(self.search().alphabet.len() - 1))
    }

    /// Adds a row with the digit of each symbol, unless the symbols are those digits already.
    fn with_digits<'a>(&self, grid: Grid<'a>, symbols: &'a [Symbol]) -> Grid<'a> {
        if is_own_digits(&self.search().alphabet) {
            return grid;
        }
        grid.head(Row::labelled(text!("heading-digit"), |column| {
            Cell::faint(symbols[column].index())
        }))
    }

    pub(super) fn hashing_pane(&self, now: Now<'_>) -> Pane<'_> {
        let search = self.search();
        let m = search.pattern.len();
        let current = match now.event {
            Some(Event::Hashed { j, .. }) => Some(j as usize),
            _ => None,
        };
        let hash = move |j: usize| match current {
            Some(current) if j <= current => Cell::new(self.prefix_hashes[j + 1])
                .role_if(j + 1 == m, Role::Good)
                .current_if(j == current),
            _ => Cell::default(),
        };
        let letters = Grid::new(m, search.alphabet.width().max(self.hash_width()))
            .ruler("j", search.origin)
            .head(search.pattern_row(current));
        let grid = self
            .with_digits(letters, &search.pattern)
            .head(Row::labelled(text!("heading-hash"), hash))
            .focus_column(current.unwrap_or(0));
        Pane::main(text!("pane-hashes"), grid)
    }

    pub(super) fn search_pane<'a>(&'a self, now: Now<'a>) -> Pane<'a> {
        let search = self.search();
        let m = search.pattern.len();
        let window = match self.rolls.count_to(now.step).checked_sub(1) {
            Some(shift) => shift..shift + m,
            None => 0..0,
        };
        let marked = if now.is_last() { 0..0 } else { window.clone() };
        let view = self.alignments.at(now);
        let letters = view.grid(None, marked).cells_at_least(self.hash_width());
        let hashes = Row::labelled(text!("heading-hash"), move |shift| {
            self.hash_cell(now, shift)
        });
        let mut grid = self.with_digits(letters, &search.text).head(hashes);
        // The view follows the window, except while a long pattern is being compared.
        let is_comparing = self.alignments.rows.latest(now.step) >= self.rolls.latest(now.step);
        if !is_comparing || m <= SHORT_PATTERN {
            grid = grid.focus_columns(window.start..window.end.min(window.start + SHORT_PATTERN));
        }

        let pane = view.framed(grid);
        let spurious = text!("status-spurious", count = self.spurious.count_to(now.step));
        let status = format!("{}   {spurious}", pane.status);
        pane.status(status)
    }

    /// A window's hash, once it is known. A hit is good until it turns out to be spurious.
    fn hash_cell(&self, now: Now<'_>, shift: usize) -> Cell {
        let Some(rolled_at) = self.rolls.nth(shift).filter(|&step| step <= now.step) else {
            return Cell::default();
        };
        let left_at = match self.rolls.nth(shift + 1) {
            Some(next_roll) => next_roll.min(now.step),
            None => now.step,
        };
        let is_spurious = self.spurious.count_to(left_at) > self.spurious.count_to(rolled_at);
        let hash = self.window_hash(now, shift);
        Cell::new(hash)
            .role_if(hash == self.pattern_hash(), Role::Good)
            .role_if(is_spurious, Role::Alert)
            .current_if(rolled_at == now.step)
    }
}

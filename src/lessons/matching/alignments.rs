//! The alignment grid: the text, and under it a row for each place the pattern has stood.

use std::cell::OnceCell;
use std::ops::Range;

use super::{Search, shift_set};
use crate::algorithms::matching::Matches;
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::trace::{StepSet, Trace};
use crate::words::say;

/// A printed row shows its uncompared letters this far from its comparisons, or output would grow with n × m.
const PRINTED_REACH: usize = 64;
const SHIFTS_IN_THE_NOTE: usize = 6;

/// What an event of a search says about the grid.
#[derive(Clone, Copy)]
pub enum Sighting {
    /// The pattern stands at `shift`, and its first `known` letters need no comparing.
    Placed {
        shift: usize,
        known: usize,
    },
    Compared {
        i: usize,
        j: usize,
        equal: bool,
    },
    Found {
        shift: usize,
    },
}

impl Sighting {
    pub fn compared(i: u32, j: u32, equal: bool) -> Self {
        Self::Compared { i: i as usize, j: j as usize, equal }
    }

    pub fn found(shift: u32) -> Self {
        Self::Found { shift: shift as usize }
    }

    pub fn shift(self) -> usize {
        match self {
            Self::Placed { shift, .. } | Self::Found { shift } => shift,
            Self::Compared { i, j, .. } => i - j,
        }
    }
}

pub trait Sighted: Copy {
    /// Whether a row shows the letters that it never reached.
    const SHOWS_WHOLE_PATTERN: bool = true;

    fn sighting(self) -> Option<Sighting>;
}

/// One row of the grid, as far as it has got.
struct Alignment {
    shift: usize,
    known: usize,
    /// The letters of the pattern that were compared. All of them matched, but for `mismatch`.
    compared: Range<usize>,
    mismatch: Option<usize>,
    is_match: bool,
}

pub struct Alignments<Event> {
    pub search: Search,
    pub matches: Matches,
    pub trace: Trace<Event>,
    pub rows: StepSet,
    comparisons: StepSet,
    pub found: StepSet,
}

impl<Event: Sighted> Alignments<Event> {
    pub fn new(search: Search, matches: Matches, trace: Trace<Event>) -> Self {
        let (mut rows, mut comparisons, mut found) = (StepSet::default(), StepSet::default(), StepSet::default());
        let mut last_shift = None;
        for (step, sighting) in trace.iter().filter_map(|(step, event)| Some((step, event.sighting()?))) {
            if last_shift.replace(sighting.shift()) != Some(sighting.shift()) && sighting.shift() < search.text.len() {
                rows.push(step);
            }
            match sighting {
                Sighting::Compared { .. } => comparisons.push(step),
                Sighting::Found { .. } => found.push(step),
                Sighting::Placed { .. } => {}
            }
        }
        Self { search, matches, trace, rows, comparisons, found }
    }

    /// The grid after a step. `deciding` is a letter of the text that is being read for another reason than to be
    /// compared.
    pub fn pane(&self, step: usize, deciding: Option<usize>) -> Pane<'_> {
        self.framed(self.grid(step, deciding, 0..0), step)
    }

    /// The bare grid, for a matcher that adds rows of its own. The text's letters in `marked` stand out.
    pub fn grid(&self, step: usize, deciding: Option<usize>, marked: Range<usize>) -> Grid<'_> {
        let Search { alphabet, pattern, text, origin, .. } = &self.search;
        let rows = self.rows.count_to(step);
        let compared = match self.trace.at(step).and_then(Event::sighting) {
            Some(Sighting::Compared { i, .. }) => Some(i),
            _ => None,
        };
        let (current, last) = (compared.or(deciding), rows.checked_sub(1).and_then(|row| self.row(row, step)));
        let text_cell = move |i: usize| {
            let letter = Cell::new(text.get(i).map_or("", |&symbol| alphabet.show(symbol)));
            letter.role_if(marked.contains(&i), Role::Marked).current_if(current == Some(i))
        };
        let row = move |row: usize| match self.row(row, step) {
            Some(alignment) => self.grid_row(alignment, compared.filter(|_| row + 1 == rows)),
            None => Row::new([], |_| Cell::default()),
        };
        let widest_label = self.matches.shifts().last().map_or(0, |&shift| 2 + digits(shift));
        let blocks = OnceCell::new();
        Grid::new(text.len(), alphabet.width())
            .ruler("i", *origin)
            .head(Row::labelled("T[i]", text_cell))
            .body(rows, self.rows.len(), row)
            .margins(&[widest_label], digits(pattern.len()))
            .focus_columns(last.map_or(0..0, |last| self.focus(&last, current)))
            .rows_in(move |columns| self.rows_in(columns, blocks.get_or_init(|| self.rows_by_block(step)), step))
    }

    /// The grid with the count of comparisons above it, and `S` under it.
    pub fn framed<'a>(&self, grid: Grid<'a>, step: usize) -> Pane<'a> {
        let shifts = &self.matches.shifts()[..self.found.count_to(step)];
        let final_set = shift_set(self.matches.shifts(), SHIFTS_IN_THE_NOTE);
        let role = if self.found.contains(step) { Role::Good } else { Role::Strong };
        Pane::main(say!("pane-search"), grid)
            .status(say!("status-comparisons", count = self.comparisons.count_to(step)))
            .changing_note(Cell::new(shift_set(shifts, SHIFTS_IN_THE_NOTE)).role(role), final_set.len())
    }

    /// The whole pattern if it is short, so that the view stands still along a row.
    fn focus(&self, last: &Alignment, current: Option<usize>) -> Range<usize> {
        let length = self.search.pattern.len();
        let at = current.unwrap_or(last.shift + last.mismatch.unwrap_or(last.known.max(last.compared.end)));
        let end = if length <= 10 { (last.shift + length).max(at) } else { at };
        last.shift..(end + 1).min(self.search.text.len())
    }

    fn row(&self, row: usize, step: usize) -> Option<Alignment> {
        let first_step = self.rows.nth(row)?;
        let last_step = self.rows.nth(row + 1).map_or(step, |next| step.min(next - 1));
        let opening = self.trace.at(first_step)?.sighting()?;
        let known = if let Sighting::Placed { known, .. } = opening { known } else { 0 };
        let is_match = self.found.count_to(last_step) > self.found.count_before(first_step);
        let mut alignment =
            Alignment { shift: opening.shift(), known, compared: known..known, mismatch: None, is_match };

        let made = self.comparisons.count_before(first_step)..self.comparisons.count_to(last_step);
        let nth = |index: usize| self.trace.nth(&self.comparisons, index)?.sighting();
        if !made.is_empty()
            && let (Sighting::Compared { j: first, .. }, Sighting::Compared { j: last, equal, .. }) =
                (nth(made.start)?, nth(made.end - 1)?)
        {
            alignment.compared = first.min(last)..first.max(last) + 1;
            alignment.mismatch = (!equal).then_some(last);
        }
        Some(alignment)
    }

    fn grid_row(&self, alignment: Alignment, current: Option<usize>) -> Row<'_> {
        let Alignment { shift, known, compared, mismatch, is_match } = alignment;
        let label = if is_match { Cell::new(format_args!("s={shift}")).role(Role::Good) } else { Cell::default() };
        let cost = Cell::label(compared.len());
        let cell = move |i: usize| {
            let Some(j) = i.checked_sub(shift).filter(|&j| j < self.search.pattern.len()) else {
                return Cell::default();
            };
            let role = match j {
                _ if mismatch == Some(j) => Role::Mismatched,
                _ if compared.contains(&j) => Role::Matched,
                _ if j < known => Role::Plain,
                _ if Event::SHOWS_WHOLE_PATTERN => Role::Untouched,
                _ => return Cell::default(),
            };
            self.search.pattern_cell(j).role(role).current_if(current == Some(i))
        };
        Row::new([label], cell).trail(cost)
    }

    /// The columns in which a row is printed.
    fn printed_columns(&self, alignment: &Alignment) -> Range<usize> {
        let Alignment { shift, compared, .. } = alignment;
        let reach = if Event::SHOWS_WHOLE_PATTERN { PRINTED_REACH } else { 0 };
        let end = (compared.end + reach).min(self.search.pattern.len()).max(1);
        shift + compared.start.saturating_sub(PRINTED_REACH)..shift + end
    }

    /// For each block of columns, the rows that are printed in it.
    fn rows_by_block(&self, step: usize) -> Vec<Vec<u32>> {
        let mut blocks = vec![Vec::new(); (self.search.text.len() + self.search.pattern.len()) / PRINTED_REACH + 1];
        for (row, alignment) in (0..self.rows.count_to(step)).filter_map(|row| Some((row, self.row(row, step)?))) {
            let columns = self.printed_columns(&alignment);
            let touched = columns.start / PRINTED_REACH..columns.end.div_ceil(PRINTED_REACH);
            blocks[touched].iter_mut().for_each(|block| block.push(row as u32));
        }
        blocks
    }

    fn rows_in(&self, columns: Range<usize>, blocks: &[Vec<u32>], step: usize) -> Vec<usize> {
        let near = &blocks[columns.start / PRINTED_REACH..columns.end.div_ceil(PRINTED_REACH)];
        let mut rows: Vec<usize> = near.iter().flatten().map(|&row| row as usize).collect();
        rows.sort_unstable();
        rows.dedup();
        let overlaps = |printed: Range<usize>| printed.start < columns.end && columns.start < printed.end;
        rows.retain(|&row| self.row(row, step).is_some_and(|alignment| overlaps(self.printed_columns(&alignment))));
        rows
    }
}

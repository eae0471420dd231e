//! The good-suffix table: being found by sliding the pattern under itself, and being read during the search.

use super::BoyerMooreLesson;
use crate::algorithms::matching::boyer_moore::Event;
use crate::board::{Board, Cell, Grid, Pane, Role, Row, digits};
use crate::lessons::matching::alignments::{Sighted, Sighting};
use crate::words::say;

impl BoyerMooreLesson {
    /// The step before the one that writes the entry of the pattern's last letter.
    pub(super) fn suffixes_begun(&self) -> usize {
        self.grid.trace.timeline.start_of("good-suffix").unwrap_or(0)
    }

    fn entry_cell(&self, j: usize, current: Option<usize>) -> Cell {
        Cell::new(self.tables.good_suffix()[j]).role(Role::Strong).current_if(current == Some(j))
    }

    fn empty_grid(&self, columns: usize) -> Grid<'_> {
        let search = &self.grid.search;
        Grid::new(columns, search.alphabet.width().max(digits(search.pattern.len())))
    }

    /// A row for each place of a mismatch, from the right, with the pattern slid as far as it then must.
    pub(super) fn sliding_pane(&self, step: usize) -> Pane<'_> {
        let (search, good) = (&self.grid.search, self.tables.good_suffix());
        let (m, rows) = (search.pattern.len(), step - self.suffixes_begun());
        let current = (rows > 0).then(|| m - rows);
        let within = move |j: usize, cell: &dyn Fn() -> Cell| if j < m { cell() } else { Cell::default() };
        let letter = move |j: usize| {
            let has_matched = current.is_some_and(|failed| j > failed);
            search.pattern_cell(j).role_if(has_matched, Role::Marked).current_if(current == Some(j))
        };
        let row = move |row: usize| {
            let failed = m - 1 - row;
            let slid = move |column: usize| {
                let Some(j) = column.checked_sub(good[failed]).filter(|&j| j < m) else { return Cell::default() };
                let role = match column {
                    _ if column == failed => Role::Mismatched,
                    _ if (failed..m).contains(&column) => Role::Matched,
                    _ => Role::Faint,
                };
                search.pattern_cell(j).role(role)
            };
            Row::new([Cell::new(failed + search.origin)], slid)
        };
        let entry = move |j| if (m - rows..m).contains(&j) { self.entry_cell(j, current) } else { Cell::default() };
        let grid = self
            .empty_grid(m + good[0])
            .head(Row::labelled("j", move |j| within(j, &|| Cell::label(j + search.origin))))
            .head(Row::labelled("P[j]", move |j| within(j, &|| letter(j))))
            .body(rows, m, row)
            .foot(Row::labelled("good[j]", entry))
            .focus_column(current.unwrap_or(m - 1))
            .rows_in(move |columns| (0..rows).filter(|row| columns.contains(&(m - 1 - row))).collect());
        Pane::main(say!("pane-good-suffix"), grid)
    }

    /// The search, and both tables with the entries marked that a move reads.
    pub(super) fn search_board(&self, step: usize) -> Board<'_> {
        let (search, event) = (&self.grid.search, self.grid.trace.at(step));
        let (m, mismatch) = (search.pattern.len(), self.mismatch_before(step));
        let bad_letter = mismatch.map(|(i, _)| i);
        let read = mismatch.map(|(_, j)| j).or(matches!(event, Some(Event::Restarted { .. })).then_some(0));
        let good = self
            .empty_grid(m)
            .head(Row::labelled("j", move |j| Cell::label(j + search.origin)))
            .head(Row::labelled("good[j]", move |j| self.entry_cell(j, read)))
            .focus_column(read.unwrap_or(m - 1));
        let shift = event.and_then(Event::sighting).map_or(0, Sighting::shift);
        vec![
            self.grid.pane(step, bad_letter),
            self.shifts().reading_pane(bad_letter, shift + m - 1),
            Pane::aside(say!("pane-good-suffix"), good),
        ]
    }
}

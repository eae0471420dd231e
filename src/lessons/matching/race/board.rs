//! The lanes under the text, how far each has come, and the final chart.

use super::lane::Standing;
use super::{RaceLesson, name};
use crate::board::{Bar, Bars, Cell, Grid, Pane, Role, Row, digits};
use crate::lessons::contest;
use crate::lessons::matching::shift_set;
use crate::words::{grouped, own, say};

impl RaceLesson {
    fn is_finished(&self, lane: usize, round: usize) -> bool {
        round >= self.comparisons[lane]
    }

    /// Behind the pattern, a dot is left at each shift that was tried.
    fn lane_row(&self, lane: usize, round: usize) -> Row<'_> {
        let Standing { shift, compared, last } = self.lanes[lane].after(round);
        let (count, is_finished) = (round.min(self.comparisons[lane]), self.is_finished(lane, round));
        let cell = move |i: usize| match i.checked_sub(shift) {
            None if self.lanes[lane].shifts.contains(i) => Cell::label(own("·")),
            Some(j) if j < self.search.pattern.len() => {
                let role = match last {
                    Some((at, false)) if at == j => Role::Mismatched,
                    _ if compared.contains(&j) => Role::Matched,
                    _ => Role::Faint,
                };
                let is_current = count == round && last.is_some_and(|(at, _)| at == j);
                self.search.pattern_cell(j).role(role).current_if(is_current)
            }
            _ => Cell::default(),
        };
        Row::labelled(name(lane), cell).trail(Cell::new(count).role(if is_finished {
            Role::Good
        } else {
            Role::Strong
        }))
    }

    /// The view stays with the hindmost lane, where the tracks of all the others can be seen.
    pub(super) fn lanes_pane(&self, round: usize) -> Pane<'_> {
        let search = &self.search;
        let lanes = 0..self.lanes.len();
        let running = lanes.clone().filter(|&lane| self.comparisons[lane] >= round);
        let hindmost = running.map(|lane| self.lanes[lane].after(round)).min_by_key(|standing| standing.shift);
        let Standing { shift, last, .. } = hindmost.unwrap_or_default();
        let reach = if search.pattern.len() <= 10 { search.pattern.len() } else { last.map_or(0, |(j, _)| j) + 1 };
        let widest_name = lanes.clone().map(|lane| Cell::from(name(lane)).width()).max().unwrap_or(0);
        let grid = Grid::new(search.text.len(), search.alphabet.width())
            .ruler("i", search.origin)
            .head(Row::labelled("T[i]", move |i| Cell::new(search.alphabet.show(search.text[i]))))
            .body(lanes.len(), lanes.len(), move |lane| self.lane_row(lane, round))
            .margins(&[widest_name], digits(self.trace.timeline.steps))
            .focus_row(0)
            .focus_columns(shift..(shift + reach).min(search.text.len()));
        Pane::main(say!("pane-race"), grid).unasked()
    }

    pub(super) fn progress_pane(&self, round: usize) -> Pane<'_> {
        let shifts = (self.search.text.len() + 1).saturating_sub(self.search.pattern.len()).max(1);
        let bar = |lane: usize| {
            let (passed, role) = match self.is_finished(lane, round) {
                true => (shifts, Role::Good),
                false => (self.lanes[lane].after(round).shift.min(shifts - 1), Role::Label),
            };
            let percent = passed as u64 * 100 / shifts as u64;
            Bar { label: name(lane), figure: format!("{percent:3}%"), value: passed, role }
        };
        Pane::aside(say!("pane-way-through"), Bars::new((0..self.lanes.len()).map(bar).collect(), shifts))
    }

    pub(super) fn totals_pane(&self) -> Pane<'_> {
        let fewest = self.comparisons[contest::winner(&self.comparisons)];
        let bar = |(lane, value): (usize, usize)| {
            let role = if value == fewest { Role::Good } else { Role::Label };
            Bar { label: name(lane), figure: grouped(value), value, role }
        };
        let most = self.comparisons.into_iter().max().unwrap_or(0);
        let bars = Bars::new(self.comparisons.into_iter().enumerate().map(bar).collect(), most);
        let sizes = format!("n = {}   m = {}", grouped(self.search.text.len()), self.search.pattern.len());
        Pane::main(say!("pane-comparisons"), bars.spaced())
            .status(sizes)
            .note(Cell::new(shift_set(self.matches.shifts(), 6)).role(Role::Strong))
    }
}

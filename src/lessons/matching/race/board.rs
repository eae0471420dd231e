//! The lanes under the text, how far each has come, and the final chart.

use super::RaceLesson;
use super::lane::{Lane, Standing};
use crate::board::{Bar, Bars, Cell, Grid, Pane, Role, Row, digits, widest};
use crate::lessons::contest::Contestant;
use crate::lessons::matching::{SHIFTS_IN_A_NOTE, SHORT_PATTERN, shift_set};
use crate::text::{glyphs, grouped, text};

impl RaceLesson {
    /// Behind the pattern, a dot is left at each shift that was tried.
    fn lane_row<'a>(&'a self, lane: &'a Lane, round: usize) -> Row<'a> {
        let Standing {
            shift,
            compared,
            last,
            has_failed,
        } = lane.after(round);
        let cell = move |i: usize| {
            if i < shift && lane.shifts.contains(i) {
                return Cell::label(glyphs("·"));
            }
            if !(shift..shift + self.search.pattern.len()).contains(&i) {
                return Cell::default();
            }
            let j = i - shift;
            let role = if has_failed && last == Some(j) {
                Role::Mismatched
            } else if compared.contains(&j) {
                Role::Matched
            } else {
                Role::Faint
            };
            self.search
                .pattern_cell(j)
                .role(role)
                .current_if(lane.is_running(round) && last == Some(j))
        };
        let role = if lane.is_finished(round) {
            Role::Good
        } else {
            Role::Strong
        };
        let count = Cell::new(round.min(lane.comparisons)).role(role);
        Row::labelled(lane.matcher.name(), cell).trail(count)
    }

    /// The view stays with the hindmost lane, where the tracks of all the others can be seen.
    pub(super) fn lanes_pane(&self, round: usize, steps: usize) -> Pane<'_> {
        let search = &self.search;
        let m = search.pattern.len();
        let standings = self.running(round).map(|lane| lane.after(round));
        let hindmost = standings
            .min_by_key(|standing| standing.shift)
            .expect("a round has a lane that runs in it");
        let reach = if m <= SHORT_PATTERN {
            m
        } else {
            hindmost.last.map_or(1, |j| j + 1)
        };
        let widest_name = widest(self.lanes.iter().map(|lane| lane.matcher.name()));
        let letter = move |i: usize| Cell::new(search.alphabet.show(search.text[i]));
        let lanes = self.lanes.len();
        let grid = Grid::new(search.text.len(), search.alphabet.width())
            .ruler("i", search.origin)
            .head(Row::labelled("T[i]", letter).trail(Cell::label("#")))
            .body(lanes, lanes, move |row| {
                self.lane_row(&self.lanes[row], round)
            })
            .margins(&[widest_name], digits(steps))
            .focus_row(0)
            .focus_columns(hindmost.shift..(hindmost.shift + reach).min(search.text.len()));
        Pane::main(text!("pane-race"), grid)
            .status(text!("status-lanes"))
            .left_out_of_solution()
    }

    pub(super) fn progress_pane(&self, round: usize) -> Pane<'_> {
        let shifts = self.search.possible_shifts().max(1);
        let mut bars = Vec::new();
        for lane in &self.lanes {
            let is_finished = lane.is_finished(round);
            let passed = if is_finished {
                shifts
            } else {
                lane.after(round).shift.min(shifts - 1)
            };

            bars.push(Bar {
                label: lane.matcher.name(),
                figure: format!("{passed:width$}/{shifts}", width = digits(shifts)),
                value: passed,
                role: if is_finished { Role::Good } else { Role::Label },
            });
        }
        Pane::aside(text!("pane-way-through"), Bars::new(bars, shifts))
    }

    pub(super) fn totals_pane(&self) -> Pane<'_> {
        let mut bars = Vec::new();
        for lane in &self.lanes {
            let wins = lane.comparisons == self.comparisons.least();
            bars.push(Bar {
                label: lane.matcher.name(),
                figure: grouped(lane.comparisons),
                value: lane.comparisons,
                role: if wins { Role::Good } else { Role::Label },
            });
        }
        let chart = Bars::new(bars, self.comparisons.most()).spaced();
        let n = grouped(self.search.text.len());
        let m = self.search.pattern.len();
        let shifts = shift_set(self.matches.shifts(), SHIFTS_IN_A_NOTE);
        Pane::main(text!("pane-comparisons"), chart)
            .status(format!("n = {n}   m = {m}"))
            .note(Cell::new(shifts).role(Role::Strong))
    }
}

//! The alignment grid: the text, and under it a row for each place the pattern has stood.

use std::cell::OnceCell;
use std::ops::Range;

use super::{SHIFTS_IN_A_NOTE, SHORT_PATTERN, Search, shift_set};
use crate::algorithms::matching::Matches;
use crate::board::{Cell, Grid, Pane, Role, Row, digits};
use crate::exercise::Question;
use crate::text::{sentence, text};
use crate::trace::{Cursor, StepSet, Trace};

/// A printed row shows its uncompared letters this far from its comparisons, or output would grow
/// with n × m.
const PRINTED_REACH: usize = 64;
/// To print a band of columns, rows are looked up in blocks of this many columns.
const BLOCK: usize = 64;

/// What an event of a search says about the grid.
#[derive(Clone, Copy)]
pub enum AlignmentEvent {
    /// The pattern stands at `shift`, and its first `known` letters need no comparing.
    Placed {
        shift: usize,
        known: usize,
    },
    Compared(Comparison),
    Found {
        shift: usize,
    },
}

/// `text[i]` was compared with `pattern[j]`.
#[derive(Clone, Copy)]
pub struct Comparison {
    pub i: usize,
    pub j: usize,
    pub equal: bool,
}

impl Comparison {
    pub fn new(i: u32, j: u32, equal: bool) -> Self {
        Self {
            i: i as usize,
            j: j as usize,
            equal,
        }
    }

    pub fn shift(self) -> usize {
        self.i - self.j
    }
}

impl AlignmentEvent {
    pub fn shift(self) -> usize {
        match self {
            Self::Placed { shift, .. } | Self::Found { shift } => shift,
            Self::Compared(comparison) => comparison.shift(),
        }
    }
}

/// The events of a matcher.
pub trait SearchEvent: Copy {
    /// Whether a row shows the letters that it never reached.
    const SHOWS_WHOLE_PATTERN: bool = true;

    fn on_grid(self) -> Option<AlignmentEvent>;

    /// Whether the pattern moves here, perhaps over some shifts.
    fn is_jump(self) -> bool {
        false
    }

    fn comparison(self) -> Option<Comparison> {
        match self.on_grid()? {
            AlignmentEvent::Compared(comparison) => Some(comparison),
            AlignmentEvent::Placed { .. } | AlignmentEvent::Found { .. } => None,
        }
    }
}

/// A search, with the index that finds each row of its grid.
pub struct Alignments {
    pub search: Search,
    pub matches: Matches,
    /// The steps that start a row, that compare, and that find a match.
    pub rows: StepSet,
    comparisons: StepSet,
    found: StepSet,
}

impl Alignments {
    pub fn new(
        search: Search,
        matches: Matches,
        trace: &Trace<impl SearchEvent, impl Copy>,
    ) -> Self {
        let mut rows = StepSet::default();
        let mut comparisons = StepSet::default();
        let mut found = StepSet::default();
        let mut last_shift = None;
        for (step, event) in trace.iter() {
            let Some(event) = event.on_grid() else {
                continue;
            };
            let shift = event.shift();
            if last_shift != Some(shift) && shift < search.text.len() {
                rows.push(step);
            }
            last_shift = Some(shift);
            match event {
                AlignmentEvent::Compared(_) => comparisons.push(step),
                AlignmentEvent::Found { .. } => found.push(step),
                AlignmentEvent::Placed { .. } => {}
            }
        }
        Self {
            search,
            matches,
            rows,
            comparisons,
            found,
        }
    }

    /// The grid after a step.
    pub fn at<'a, Event, Phase>(
        &'a self,
        now: Cursor<'a, Event, Phase>,
    ) -> AlignmentView<'a, Event, Phase> {
        AlignmentView {
            alignments: self,
            now,
        }
    }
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

#[derive(Clone, Copy)]
pub struct AlignmentView<'a, Event, Phase> {
    alignments: &'a Alignments,
    now: Cursor<'a, Event, Phase>,
}

impl<'a, Event: SearchEvent, Phase: Copy> AlignmentView<'a, Event, Phase> {
    /// `deciding` is a letter of the text that is being read for another reason than to be
    /// compared.
    pub fn pane(self, deciding: Option<usize>) -> Pane<'a> {
        self.framed(self.grid(deciding, 0..0))
    }

    /// The bare grid, for a matcher that adds rows of its own. The text's letters in `marked` stand
    /// out.
    pub fn grid(self, deciding: Option<usize>, marked: Range<usize>) -> Grid<'a> {
        let search = &self.alignments.search;
        let rows = self.row_count();
        let compared = self
            .now
            .event
            .and_then(Event::comparison)
            .map(|comparison| comparison.i);
        let current = compared.or(deciding);

        let text_cell = move |i: usize| {
            Cell::new(search.alphabet.show(search.text[i]))
                .role_if(marked.contains(&i), Role::Marked)
                .current_if(current == Some(i))
        };
        let row = move |row: usize| {
            let is_last = row + 1 == rows;
            self.grid_row(self.alignment(row), if is_last { compared } else { None })
        };
        let focus = match rows {
            0 => 0..0,
            _ => self.focus(&self.alignment(rows - 1), current),
        };
        let widest_label = match self.alignments.matches.shifts().last() {
            Some(&shift) => "s=".len() + digits(shift),
            None => 0,
        };
        let blocks = OnceCell::new();
        Grid::new(search.text.len(), search.alphabet.width())
            .ruler("i", search.origin)
            .head(Row::labelled("T[i]", text_cell).trail(Cell::label("#")))
            .body(rows, self.alignments.rows.len(), row)
            .margins(&[widest_label], digits(search.pattern.len()))
            .focus_columns(focus)
            .rows_in(move |columns| {
                self.rows_in(columns, blocks.get_or_init(|| self.rows_by_block()))
            })
    }

    /// The grid with `S` and the count of comparisons above it.
    pub fn framed(self, grid: Grid<'a>) -> Pane<'a> {
        let Alignments {
            matches,
            comparisons,
            found,
            ..
        } = self.alignments;
        let status = |step: usize| {
            let set = shift_set(&matches.shifts()[..found.count_to(step)], SHIFTS_IN_A_NOTE);
            text!("status-search", set, count = comparisons.count_to(step))
        };
        Pane::main(text!("pane-search"), grid)
            .printed_under(text!("printed-search"))
            .status(status(self.now.step))
            .room_for_status(&status(self.now.trace.last_step()))
    }

    /// The shift of the last row so far.
    pub fn shift(self) -> usize {
        self.row_count()
            .checked_sub(1)
            .map_or(0, |row| self.alignment(row).shift)
    }

    /// Where the pattern stands, once it has made every jump so far. `length` reads a jump's event.
    pub fn shift_after(self, length: impl Fn(Event) -> Option<u32>) -> usize {
        let since_row = self
            .now
            .so_far()
            .take_while(|event| event.on_grid().is_none());
        self.shift() + since_row.filter_map(length).sum::<u32>() as usize
    }

    /// Before the first comparison of a row: how many will it take?
    pub fn cost_question(self) -> Option<Question<'a>> {
        let Alignments {
            search,
            rows,
            comparisons,
            ..
        } = self.alignments;
        let shift = self.now.event?.comparison()?.shift();
        if !rows.contains(self.now.step) {
            return None;
        }
        let further = self.now.later().filter_map(Event::comparison);
        let further = further
            .take_while(|comparison| comparison.shift() == shift)
            .count();
        let last_comparison = comparisons.nth(comparisons.count_before(self.now.step) + further)?;
        let prompt = sentence!("ask-row-cost", shift, pattern = search.quote_pattern());
        let question = Question::number(prompt, 1 + further, sentence!("hint-row-cost"))
            .mistake(further, sentence!("hint-mismatch-counts"))
            .settled_at(last_comparison);
        Some(question)
    }

    fn row_count(self) -> usize {
        self.alignments.rows.count_to(self.now.step)
    }

    /// The columns to keep in sight: from the last row's start to where it has got.
    fn focus(self, last: &Alignment, current: Option<usize>) -> Range<usize> {
        let search = &self.alignments.search;
        let reached = last.mismatch.unwrap_or(last.known.max(last.compared.end));
        let mut end = current.unwrap_or(last.shift + reached);
        if search.pattern.len() <= SHORT_PATTERN {
            end = end.max(last.shift + search.pattern.len());
        }
        last.shift..(end + 1).min(search.text.len())
    }

    /// A row that has begun by now. Its first and its last comparison tell all of it.
    fn alignment(self, row: usize) -> Alignment {
        let Alignments {
            rows,
            comparisons,
            found,
            ..
        } = self.alignments;
        let trace = self.now.trace;
        let first_step = rows.nth(row).expect("the row has begun");
        // How many of a set's steps lie before the next row, and not after now.
        let count_to_end = |steps: &StepSet| match rows.nth(row + 1) {
            Some(next_row) if next_row <= self.now.step => steps.count_before(next_row),
            _ => steps.count_to(self.now.step),
        };

        let opening = trace
            .event(first_step)
            .and_then(Event::on_grid)
            .expect("a row begins with an event on the grid");
        let known = match opening {
            AlignmentEvent::Placed { known, .. } => known,
            AlignmentEvent::Compared(_) | AlignmentEvent::Found { .. } => 0,
        };
        let mut alignment = Alignment {
            shift: opening.shift(),
            known,
            compared: known..known,
            mismatch: None,
            is_match: count_to_end(found) > found.count_before(first_step),
        };

        let mut made = comparisons.count_before(first_step)..count_to_end(comparisons);
        let comparison = |index: usize| trace.nth_of(comparisons, index)?.comparison();
        if let Some(first) = made.clone().next().and_then(comparison)
            && let Some(last) = made.next_back().and_then(comparison)
        {
            // Some matchers compare from the right.
            alignment.compared = first.j.min(last.j)..first.j.max(last.j) + 1;
            if !last.equal {
                alignment.mismatch = Some(last.j);
            }
        }
        alignment
    }

    fn grid_row(self, alignment: Alignment, current: Option<usize>) -> Row<'a> {
        let search = &self.alignments.search;
        let Alignment {
            shift,
            known,
            compared,
            mismatch,
            is_match,
        } = alignment;
        let label = if is_match {
            Cell::new(format_args!("s={shift}")).role(Role::Good)
        } else {
            Cell::default()
        };
        let cost = Cell::label(compared.len());
        let cell = move |i: usize| {
            if !(shift..shift + search.pattern.len()).contains(&i) {
                return Cell::default();
            }
            let j = i - shift;
            let role = if mismatch == Some(j) {
                Role::Mismatched
            } else if compared.contains(&j) {
                Role::Matched
            } else if j < known {
                Role::Plain
            } else if Event::SHOWS_WHOLE_PATTERN {
                Role::Untouched
            } else {
                return Cell::default();
            };
            search
                .pattern_cell(j)
                .role(role)
                .current_if(current == Some(i))
        };
        Row::new([label], cell).trail(cost)
    }

    /// The columns in which a row is printed.
    fn printed_columns(self, row: usize) -> Range<usize> {
        let Alignment {
            shift, compared, ..
        } = self.alignment(row);
        let reach = if Event::SHOWS_WHOLE_PATTERN {
            PRINTED_REACH
        } else {
            0
        };
        let start = compared.start.saturating_sub(PRINTED_REACH);
        let end = (compared.end + reach).clamp(1, self.alignments.search.pattern.len());
        shift + start..shift + end
    }

    /// For each block of columns, the rows that are printed in it.
    fn rows_by_block(self) -> Vec<Vec<u32>> {
        let search = &self.alignments.search;
        let columns = search.text.len() + search.pattern.len();
        let mut blocks = vec![Vec::new(); columns / BLOCK + 1];
        for row in 0..self.row_count() {
            for block in &mut blocks[blocks_of(&self.printed_columns(row))] {
                block.push(row as u32);
            }
        }
        blocks
    }

    /// The rows that are printed in some columns.
    fn rows_in(self, columns: Range<usize>, blocks: &[Vec<u32>]) -> Vec<usize> {
        let near = blocks[blocks_of(&columns)].iter().flatten();
        let mut rows: Vec<usize> = near.map(|&row| row as usize).collect();
        rows.sort_unstable();
        rows.dedup();
        rows.retain(|&row| {
            let printed = self.printed_columns(row);
            printed.start < columns.end && columns.start < printed.end
        });
        rows
    }
}

fn blocks_of(columns: &Range<usize>) -> Range<usize> {
    columns.start / BLOCK..columns.end.div_ceil(BLOCK)
}

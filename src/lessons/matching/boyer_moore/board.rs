//! The good-suffix table being found by trying slides, and the search with both proposals.

use super::{BoyerMooreLesson, Now, mismatch_before};
use crate::algorithms::matching::boyer_moore::Event;
use crate::board::{Board, Cell, Grid, Pane, Role, Row, digits, widest};
use crate::text::{signed, text};

impl BoyerMooreLesson {
    /// The table, written from the right down to `first`, with one entry marked.
    fn good_suffix_grid(&self, first: usize, current: Option<usize>) -> Grid<'_> {
        let search = &self.alignments.search;
        let m = search.pattern.len();
        let entry = move |j: usize| {
            if j < first {
                return Cell::default();
            }
            Cell::new(self.tables.good_suffix()[j])
                .role(Role::Strong)
                .current_if(current == Some(j))
        };
        Grid::new(m, search.alphabet.width().max(digits(m)))
            .ruler("j", search.origin)
            .head(Row::labelled("good[j]", entry))
            .focus_column(current.unwrap_or(m - 1))
    }

    pub(super) fn sliding_board(&self, now: Now<'_>) -> Board<'_> {
        let failed = match now.event {
            Some(Event::Suffix { j, .. }) => Some(j as usize),
            _ => None,
        };
        let m = self.alignments.search.pattern.len();
        vec![
            self.slides_pane(failed),
            Pane::result(
                text!("pane-good-suffix"),
                self.good_suffix_grid(failed.unwrap_or(m), failed),
            ),
        ]
    }

    /// Every slide that is tried for a mismatch at one place, up to the first that will do.
    fn slides_pane(&self, failed: Option<usize>) -> Pane<'_> {
        let search = &self.alignments.search;
        let m = search.pattern.len();
        let good_suffix = self.tables.good_suffix();
        let letter = move |j: usize| {
            search
                .pattern_cell(j)
                .role_if(failed.is_some_and(|failed| j > failed), Role::Marked)
                .current_if(failed == Some(j))
        };
        let tried = failed.map_or(0, |failed| good_suffix[failed]);
        let most_tried = good_suffix.iter().copied().fold(0, usize::max);
        let verdicts = [
            text!("slide-differs"),
            text!("slide-fails-again"),
            text!("slide-will-do"),
        ];
        let grid = Grid::new(m, search.alphabet.width())
            .ruler("j", search.origin)
            .head(Row::labelled("P[j]", letter))
            .body(tried, most_tried, move |row| {
                self.slid_row(failed.expect("a row has its mismatch"), row + 1)
            })
            .margins(&["d=".len() + digits(m)], widest(verdicts))
            .focus_column(failed.unwrap_or(m - 1));
        Pane::main(text!("pane-slides"), grid).left_out_of_print()
    }

    /// The pattern, slid after a mismatch at `failed`, and checked from the right.
    fn slid_row(&self, failed: usize, slide: usize) -> Row<'_> {
        let search = &self.alignments.search;
        let pattern = &search.pattern;
        let agrees = move |column: usize| pattern[column - slide] == pattern[column];
        // The suffix must agree, and the letter before it must not.
        let fault = (failed.max(slide)..pattern.len())
            .rfind(|&column| agrees(column) == (column == failed));
        let verdict = match fault {
            None => Cell::from(text!("slide-will-do")).role(Role::Good),
            Some(column) if column == failed => Cell::faint(text!("slide-fails-again")),
            Some(_) => Cell::faint(text!("slide-differs")),
        };
        let cell = move |column: usize| {
            let Some(j) = column.checked_sub(slide) else {
                return Cell::default();
            };
            let role = match fault {
                Some(fault) if column == fault && fault == failed => Role::Alert,
                Some(fault) if column == fault => Role::Mismatched,
                _ if column > fault.unwrap_or(failed) => Role::Matched,
                None if column == failed => Role::Good,
                _ => Role::Faint,
            };
            search.pattern_cell(j).role(role)
        };
        Row::labelled(format_args!("d={slide}"), cell).trail(verdict)
    }

    /// Where a rule would put the pattern. The longer jump stands out.
    fn proposal_row(&self, label: String, proposal: Option<Proposal>) -> Row<'_> {
        let Some(Proposal {
            shift,
            jump,
            is_taken,
        }) = proposal
        else {
            return Row::labelled(label, |_| Cell::default());
        };
        let search = &self.alignments.search;
        let role = if is_taken { Role::Marked } else { Role::Faint };
        let cell = move |i: usize| match usize::try_from(i as isize - shift as isize - jump) {
            Ok(j) if j < search.pattern.len() => search.pattern_cell(j).role(role),
            _ => Cell::default(),
        };
        let sign = if jump < 0 { "" } else { "+" };
        Row::new(
            [Cell::label(format_args!("{label} {sign}{}", signed(jump))).role_if(is_taken, role)],
            cell,
        )
    }

    /// The search, and both tables with the entries marked that a move reads.
    pub(super) fn search_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let mut bad_letter = None;
        let mut read = None;
        let mut proposals = [None; 2];
        match now.event {
            Some(Event::Moved { bad, good }) => {
                let mismatch = mismatch_before(now);
                bad_letter = Some(mismatch.i);
                read = Some(mismatch.j);
                let jumps = [bad as isize, good as isize];
                proposals = jumps.map(|jump| {
                    Some(Proposal {
                        shift: mismatch.shift(),
                        jump,
                        is_taken: jump == jumps[0].max(jumps[1]),
                    })
                });
            }
            // The first entry is the pattern's period.
            Some(Event::Restarted { .. }) => read = Some(0),
            _ => {}
        }
        let view = self.alignments.at(now);
        let labels = [text!("heading-bad-letter"), text!("heading-good-suffix")];
        let grid = view
            .grid(bad_letter, 0..0)
            .foot(self.proposal_row(labels[0].clone(), proposals[0]))
            .foot(self.proposal_row(labels[1].clone(), proposals[1]))
            .margins(
                &[widest(&labels) + " +".len() + digits(self.alignments.search.pattern.len())],
                0,
            );
        vec![
            view.framed(grid),
            self.bad_letter_view()
                .on_board()
                .reading_pane(bad_letter, now.event),
            Pane::aside(text!("pane-good-suffix"), self.good_suffix_grid(0, read)),
        ]
    }
}

/// A rule's jump from a shift.
#[derive(Clone, Copy)]
struct Proposal {
    shift: usize,
    jump: isize,
    is_taken: bool,
}

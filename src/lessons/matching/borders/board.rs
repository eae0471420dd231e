//! A prefix sliding under itself beside the sets so far, and then the chains beside `next`.

use std::cmp::Ordering;
use std::ops::Range;

use super::{BordersLesson, Now, followed_from, write_chain, write_set};
use crate::algorithms::matching::borders::Event;
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Table, digits};
use crate::text::text;

/// The column of prefixes is at least this wide, unless the pattern is shorter.
const PREFIX_COLUMN: usize = 16;

impl BordersLesson {
    /// The indexes, among all slides, of those that the current prefix has had so far.
    fn current_slides(&self, now: Now<'_>) -> Range<usize> {
        match self.prefixes.latest(now.step) {
            Some(begun) => self.slides.count_before(begun)..self.slides.count_to(now.step),
            None => 0..0,
        }
    }

    pub(super) fn sliding_pane<'a>(&'a self, now: Now<'a>) -> Pane<'a> {
        let search = &self.search;
        let m = search.pattern.len();
        let j = self.prefix_length(now);
        let slides = self.current_slides(now);

        let letter = move |k: usize| {
            search
                .pattern_cell(k)
                .role(if k < j { Role::Strong } else { Role::Faint })
        };
        let first_slide = slides.start;
        let grid = Grid::new(m, search.alphabet.width())
            .ruler("", search.origin)
            .head(Row::labelled("P", letter))
            .body(slides.len(), m, move |row| {
                self.slide_row(now, first_slide + row)
            })
            .margins(&["h=".len() + digits(m)], 2)
            .focus_columns(slides.len()..j.min(slides.len() + 4));
        Pane::main(text!("pane-sliding"), grid).left_out_of_print()
    }

    /// The first `h` letters, laid under the prefix's last `h`.
    fn slide_row<'a>(&'a self, now: Now<'a>, slide: usize) -> Row<'a> {
        let Some(Event::Slid { h, matched }) = now.trace.nth_of(&self.slides, slide) else {
            unreachable!("the set holds the slides")
        };
        let h = h as usize;
        let matched = matched as usize;
        let j = self.prefix_length(now);
        let cell = move |column: usize| {
            if !(j - h..j).contains(&column) {
                return Cell::default();
            }
            let k = column - (j - h);
            let role = match k.cmp(&matched) {
                Ordering::Less => Role::Matched,
                Ordering::Equal => Role::Mismatched,
                Ordering::Greater => Role::Untouched,
            };
            self.search.pattern_cell(k).role(role)
        };
        let is_border = matched == h;
        let label = Cell::label(format_args!("h={h}"))
            .role_if(is_border, Role::Good)
            .current_if(self.slides.nth(slide) == Some(now.step));
        Row::new([label], cell).trail(tick_if(is_border))
    }

    pub(super) fn sets_pane<'a>(&'a self, now: Now<'a>) -> Pane<'a> {
        let Self {
            search, solution, ..
        } = self;
        let m = search.pattern.len();
        let j = self.prefix_length(now);
        // The slides go from the longest border down, so all from this length up are known.
        let shortest_tried = j - self.current_slides(now).len();
        let is_collected = matches!(now.event, Some(Event::Collected { .. }));

        let row = move |row: usize| {
            let length = row + 1;
            let mut set = &solution.sets[row][..];
            let mut next = Cell::new(solution.next[row]).current_if(length == j);
            if length == j && !is_collected {
                set = &set[..set.partition_point(|&h| h >= shortest_tried)];
                next = Cell::default();
            }
            vec![
                Cell::new(length),
                search.quote_prefix(length).into(),
                write_set(set).into(),
                next.role(Role::Strong),
            ]
        };
        let prefix_width = Cell::from(search.quote_pattern())
            .width()
            .max(m.min(PREFIX_COLUMN));
        let headings = [
            Heading::number("j", digits(m)),
            Heading::text(text!("heading-prefix"), prefix_width),
            Heading::text("H(j)", self.set_width),
            Heading::number("next", digits(m)),
        ];
        Pane::result(
            text!("pane-borders"),
            Table::new(headings, m, row).written(j),
        )
    }

    pub(super) fn chain_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let Self {
            search, solution, ..
        } = self;
        let m = search.pattern.len();
        // The chains that have begun, how far down the last one has come, and the entry of `next`
        // that took it there.
        let mut chains = 0;
        let mut reached = 0;
        let mut read = None;
        match now.event {
            Some(Event::Followed { j, h }) => {
                chains = j as usize;
                reached = h as usize;
                read = Some(followed_from(now, j) - 1);
            }
            Some(Event::Finished) => chains = m,
            _ => {}
        }

        let row = move |row: usize| {
            let is_last = row + 1 == chains;
            let mut chain = &solution.chains[row][..];
            if is_last {
                chain = &chain[..chain.partition_point(|&h| h >= reached)];
            }
            vec![
                Cell::new(row + 1),
                Cell::from(write_chain(chain)).current_if(is_last && read.is_some()),
                write_set(&solution.sets[row]).into(),
                tick_if(chain == solution.sets[row]),
            ]
        };
        let headings = [
            Heading::number("j", digits(m)),
            Heading::text(text!("heading-chain"), self.chain_width),
            Heading::text("H(j)", self.set_width),
            Heading::text(text!("heading-same"), 2),
        ];

        let entry = move |k: usize| {
            Cell::new(solution.next[k])
                .role(Role::Strong)
                .current_if(read == Some(k))
        };
        let next = Grid::new(m, search.alphabet.width().max(digits(m - 1)))
            .ruler("j", 1)
            .head(Row::labelled("P[j]", |k| search.pattern_cell(k)))
            .head(Row::labelled("next", entry))
            .focus_column(read.unwrap_or(0));
        vec![
            Pane::main(
                text!("pane-chains"),
                Table::new(headings, m, row).written(chains),
            ),
            Pane::aside(text!("pane-kmp-table", table = "next"), next),
        ]
    }
}

fn tick_if(holds: bool) -> Cell {
    Cell::sign(if holds { "✓" } else { "" }).role(Role::Good)
}

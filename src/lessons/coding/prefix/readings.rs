//! The board for bits that a broken prefix rule leaves open: their readings are counted from the
//! end, and then listed.

use super::{Now, PrefixLesson};
use crate::algorithms::coding::prefix::Event;
use crate::board::{Board, Cell, Grid, Heading, Pane, Role, Row, Table, digits, widest};
use crate::text::{abridged, text};

/// A cell shows no larger count than this.
const LARGEST_COUNT: u32 = 9999;
/// For more bits than this, the columns are as wide as any count, so that a frame need not read
/// them all.
const MOST_BITS_MEASURED: usize = 64;
const MOST_WORDS_IN_A_READING: usize = 12;

impl PrefixLesson {
    /// The number of readings of the bits from a position on.
    pub(super) fn ways(&self, now: Now<'_>, position: usize) -> u32 {
        let counted_earlier = self.coding.received.len().checked_sub(position + 1);
        match counted_earlier.and_then(|index| now.trace.nth_of(&self.counts, index)) {
            Some(Event::Counted { ways, .. }) => ways,
            // The empty end has one reading.
            _ => 1,
        }
    }

    pub(super) fn readings_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        vec![
            Pane::result(text!("pane-ways"), self.counts_grid(now)),
            Pane::main(text!("pane-readings"), self.readings_table(now)),
            self.coding.lookup_pane(&self.symbols, None),
        ]
    }

    fn counts_grid<'a>(&'a self, now: Now<'a>) -> Grid<'a> {
        let bits = &self.coding.received;
        let n = bits.len();
        let first_counted = n - self.counts.count_to(now.step);
        let is_counting = matches!(
            now.event,
            Some(Event::CountingBegun | Event::Counted { .. })
        );
        let sign = move |position: usize| match bits.get(position) {
            Some(&bit) => Cell::new(self.coding.signs[usize::from(bit)]),
            None => Cell::default(),
        };
        let count = move |position: usize| {
            if position < first_counted {
                return Cell::default();
            }
            let ways = self.ways(now, position);
            let cell = if ways > LARGEST_COUNT {
                Cell::sign("…")
            } else {
                Cell::new(ways).role_if(ways == 0, Role::Faint)
            };
            cell.current_if(is_counting && position == first_counted)
        };
        let mut largest = LARGEST_COUNT;
        if n <= MOST_BITS_MEASURED {
            largest = largest.min(
                (0..n)
                    .map(|position| self.ways(now, position))
                    .fold(0, u32::max),
            );
        }
        Grid::new(n + 1, digits(largest as usize))
            .ruler("i", 1)
            .head(Row::labelled(text!("heading-sign"), sign))
            .head(Row::labelled(text!("heading-ways"), count))
            .focus_columns(first_counted..(first_counted + 4).min(n + 1))
    }

    fn readings_table(&self, now: Now<'_>) -> Table<'_> {
        let mut texts = Vec::new();
        let mut cuts = Vec::new();
        for reading in &self.readings {
            texts.push(self.coding.alphabet.quote(reading));
            let words = reading.iter().map(|&symbol| self.coding.word(symbol));
            cuts.push(abridged(words, MOST_WORDS_IN_A_READING, " "));
        }
        let headings = [
            Heading::number("#", 2),
            Heading::text(text!("heading-reading"), widest(&texts)),
            Heading::text(text!("heading-words"), widest(&cuts)),
        ];
        let step = now.step;
        let row = move |row: usize| {
            let is_current = self.listings.nth(row) == Some(step);
            vec![
                Cell::label(row + 1),
                Cell::new(&texts[row])
                    .role(Role::Strong)
                    .current_if(is_current),
                Cell::new(&cuts[row]),
            ]
        };
        Table::new(headings, self.readings.len(), row).written(self.listings.count_to(step))
    }
}

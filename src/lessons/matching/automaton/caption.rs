//! What each step of the automaton says.

use super::Now;
use super::lesson::{AutomatonLesson, Transition};
use crate::algorithms::matching::automaton::Event;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, grouped, sentence};

const TABLE: Pseudocode = Pseudocode("automaton-table");
const SEARCH: Pseudocode = Pseudocode("automaton-search");

impl AutomatonLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let search = &self.search;
        let Some(event) = now.event else {
            return TABLE.line("start", sentence!("automaton-intro"));
        };
        match event {
            Event::TableBegun => TABLE.line(
                "start",
                sentence!("automaton-begun", m = search.pattern.len()),
            ),
            Event::RowBegun { state, .. } => {
                TABLE.line("border", self.row_sentence(state as usize))
            }
            Event::Wrote { state, symbol } => self.cell_caption(Transition {
                state: state as usize,
                symbol,
            }),
            Event::SearchBegun => SEARCH.line("start", sentence!("automaton-search-begun")),
            Event::Read { i, .. } => SEARCH.line("read", self.read_sentence(i as usize)),
            Event::Found { shift } => SEARCH.line("found", search.found_sentence(shift)),
            Event::Finished => {
                let cost = sentence!("automaton-cost", count = grouped(self.walk.states.len()));
                search.last_caption(SEARCH, &self.walk.matches, cost)
            }
        }
    }

    fn row_sentence(&self, state: usize) -> Sentence {
        let prefix = self.search.quote_prefix(state);
        match self.border(state) {
            _ if state == 0 => sentence!("automaton-first-row"),
            0 => sentence!("automaton-row-without-border", state, prefix),
            length => sentence!(
                "automaton-row",
                state,
                prefix,
                length,
                border = self.search.quote_prefix(length)
            ),
        }
    }

    fn cell_caption(&self, cell: Transition) -> Caption {
        let letter = self.search.alphabet.show(cell.symbol);
        let entry = self.entry(cell);
        if self.goes_forward(cell) {
            return TABLE.line("forward", sentence!("automaton-forward", letter, entry));
        }
        if cell.state == 0 {
            return TABLE.line("stay", sentence!("automaton-stays", letter, entry));
        }
        let source = self.name_of(Transition {
            state: self.border(cell.state),
            ..cell
        });
        let is_whole = cell.state == self.search.pattern.len();
        TABLE.line(
            "copy",
            sentence!("automaton-copies", letter, whole = is_whole, source, entry),
        )
    }

    fn read_sentence(&self, i: usize) -> Sentence {
        let cell = Transition {
            state: self.state_after(i),
            symbol: self.search.text[i],
        };
        let state = self.target(cell);
        let read = sentence!(
            "automaton-reads",
            letter = self.search.text_at(i),
            entry = self.entry(cell)
        );
        read.then(if state == 0 {
            sentence!("automaton-nothing-matches")
        } else {
            sentence!(
                "automaton-ends-in",
                forward = self.goes_forward(cell),
                prefix = self.search.quote_prefix(state)
            )
        })
    }
}

//! What each step of Boyer–Moore says.

use super::{BoyerMooreLesson, Now, jump, mismatch_before};
use crate::algorithms::matching::boyer_moore::Event;
use crate::algorithms::matching::{shift_table, window};
use crate::lessons::matching::alignments::{Alignments, Comparison};
use crate::lessons::matching::window::{Start, compared_sentence, last_jumping_caption};
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, glyphs, sentence, signed};

const TABLE: Pseudocode = Pseudocode("horspool-table");
const SUFFIX: Pseudocode = Pseudocode("boyer-moore-suffix");
const SEARCH: Pseudocode = Pseudocode("boyer-moore-search");

impl BoyerMooreLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let Some(event) = now.event else {
            let pattern = self.alignments.search.quote_pattern();
            return TABLE.line("start", sentence!("boyer-moore-intro", pattern));
        };
        match event {
            Event::Shared(event) => self.explain_shared(event),
            Event::SuffixesBegun => SUFFIX.line("start", sentence!("boyer-moore-suffixes-begun")),
            Event::Suffix { j, shift } => {
                SUFFIX.line("write", self.suffix_sentence(j as usize, shift))
            }
            Event::Moved { bad, good } => {
                SEARCH.line("move", self.move_sentence(mismatch_before(now), bad, good))
            }
            Event::Restarted { period } => SEARCH.line(
                "found",
                sentence!(
                    "boyer-moore-restarted",
                    entry = format!("good[{}] = {period}", self.alignments.search.origin)
                ),
            ),
            Event::LastBegun
            | Event::LastWrote { .. }
            | Event::LastFinished
            | Event::Slid { .. } => {
                unreachable!("the last-occurrence rule has a lesson of its own")
            }
        }
    }

    fn explain_shared(&self, event: shift_table::Event) -> Caption {
        match event {
            shift_table::Event::TableBegun { shift } => {
                TABLE.line("start", sentence!("boyer-moore-table-begun", shift))
            }
            shift_table::Event::Wrote { j, shift } => {
                TABLE.line("write", self.bad_letter_view().wrote_sentence(j, shift))
            }
            shift_table::Event::TableFinished => {
                TABLE.line("end", sentence!("shift-table-finished"))
            }
            shift_table::Event::Window(event) => self.explain_window(event),
            shift_table::Event::Jumped { .. } => {
                unreachable!("Boyer–Moore never jumps by one table alone")
            }
        }
    }

    fn explain_window(&self, event: window::Event) -> Caption {
        let Alignments {
            search, matches, ..
        } = &self.alignments;
        match event {
            window::Event::SearchBegun => SEARCH.line("start", sentence!("horspool-search-begun")),
            window::Event::Compared { i, j, equal } => {
                let comparison = Comparison::new(i, j, equal);
                SEARCH.line(
                    "compare",
                    compared_sentence(search, comparison, Start::Right),
                )
            }
            window::Event::Found { shift } => SEARCH.line("found", search.found_sentence(shift)),
            window::Event::Finished => last_jumping_caption(SEARCH, search, matches),
        }
    }

    fn suffix_sentence(&self, j: usize, shift: u32) -> Sentence {
        let search = &self.alignments.search;
        let suffix = &search.pattern[j + 1..];
        sentence!(
            "boyer-moore-suffix",
            letter = search.pattern_at(j),
            symbol = search.alphabet.show(search.pattern[j]),
            matched = suffix.len(),
            suffix = search.alphabet.quote(suffix),
            shift
        )
    }

    fn move_sentence(&self, mismatch: Comparison, bad: i32, good: u32) -> Sentence {
        let search = &self.alignments.search;
        let letter = search.alphabet.show(search.text[mismatch.i]);
        let matched = search.pattern.len() - 1 - mismatch.j;
        let minus = glyphs("−");
        sentence!(
            "boyer-moore-moved",
            entry = format!("shift[{letter}]"),
            bad = format!(
                "{} {minus} {matched} = {}",
                bad as isize + matched as isize,
                signed(bad as isize)
            ),
            forward = bad > 0,
            tie = i64::from(bad) == i64::from(good),
            good = format!("good[{}] = {good}", mismatch.j + search.origin),
            by = jump(bad, good)
        )
    }
}

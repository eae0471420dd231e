//! What each step of KMP says.

use super::{KmpLesson, Now, matched_before};
use crate::algorithms::matching::kmp::Event;
use crate::lessons::matching::alignments::Comparison;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, glyphs, sentence};

const TABLE: Pseudocode = Pseudocode("kmp-table");
const STRONG: Pseudocode = Pseudocode("kmp-strong");
const PLAIN_SEARCH: Pseudocode = Pseudocode("kmp-search");
const STRONG_SEARCH: Pseudocode = Pseudocode("kmp-strong-search");

impl KmpLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let search = self.search();
        let m = search.pattern.len();
        let Some(event) = now.event else {
            let intro = sentence!("kmp-intro", table = self.plain.name);
            return TABLE.line("start", intro);
        };
        match event {
            Event::TableBegun => {
                let begun = sentence!(
                    "kmp-table-begun",
                    prefix = search.quote_prefix(1),
                    entry = self.plain.entry(1)
                );
                TABLE.line("start", begun)
            }
            Event::Tried { i, j, equal } => TABLE.line(
                "compare",
                self.tried_sentence(i as usize, j as usize, equal),
            ),
            Event::Wrote { j, next } => {
                let prefix = search.quote_prefix(j as usize);
                let entry = self.plain.entry(j as usize);
                if next == 0 {
                    TABLE.line("none", sentence!("kmp-wrote-none", prefix, entry))
                } else {
                    let border = search.quote_prefix(next as usize);
                    TABLE.line("extend", sentence!("kmp-wrote", prefix, border, entry))
                }
            }
            Event::Shortened { from, to } => {
                let shortened = sentence!(
                    "kmp-shortened",
                    border = search.quote_prefix(from as usize),
                    entry = self.plain.entry(from as usize),
                    length = to,
                    shorter = search.quote_prefix(to as usize)
                );
                TABLE.line("shorten", shortened)
            }
            Event::TableFinished => TABLE.line("loop", self.table_finished_sentence()),

            Event::StrongBegun => STRONG.line("loop", sentence!("kmp-strong-begun")),
            Event::Kept { j } => STRONG.line("keep", self.kept_sentence(j as usize)),
            Event::Skipped { j, .. } => {
                let skipped = self.skipped_sentence(j as usize);
                if self.border(j as usize) == 0 {
                    STRONG.line("none", skipped)
                } else {
                    STRONG.line("skip", skipped)
                }
            }
            Event::StrongFinished => {
                let entry = self.used_table().entry(m);
                STRONG.line("last", sentence!("kmp-strong-finished", entry))
            }

            Event::SearchBegun => self
                .search_code()
                .line("start", sentence!("kmp-search-begun")),
            Event::Compared { i, j, equal } => {
                self.explain_comparison(Comparison::new(i, j, equal))
            }
            Event::Found { shift } => self
                .search_code()
                .line("found", search.found_sentence(shift)),
            Event::FellBack { .. } => {
                let matched = matched_before(now);
                let fell_back = self.fall_back_sentence(matched);
                if matched == m {
                    self.search_code().line("found", fell_back)
                } else {
                    self.search_code().line("fall-back", fell_back)
                }
            }
            Event::Finished => {
                let matches = &self.alignments.matches;
                let cost = sentence!(
                    "kmp-cost",
                    count = matches.comparisons(),
                    bound = 2 * search.text.len()
                );
                search.last_caption(self.search_code(), matches, cost)
            }
        }
    }

    fn search_code(&self) -> Pseudocode {
        if self.strong.is_some() {
            STRONG_SEARCH
        } else {
            PLAIN_SEARCH
        }
    }

    fn tried_sentence(&self, i: usize, j: usize, equal: bool) -> Sentence {
        let search = self.search();
        let prefix = search.quote_prefix(j);
        let early = search.pattern_at(i);
        let late = search.pattern_at(j);
        if i == 0 {
            sentence!("kmp-tried-first", prefix, early, late, equal)
        } else {
            let border = search.quote_prefix(i);
            sentence!("kmp-tried", prefix, border, early, late, equal)
        }
    }

    fn table_finished_sentence(&self) -> Sentence {
        let search = self.search();
        let cost = sentence!(
            "kmp-table-finished",
            table = self.plain.name,
            count = self.turns.len(),
            bound = 2 * search.pattern.len()
        );
        if self.strong.is_some() {
            cost
        } else if search.has_text {
            cost.then(sentence!("kmp-search-follows"))
        } else {
            cost.then(sentence!("kmp-add-text"))
        }
    }

    fn explain_comparison(&self, comparison: Comparison) -> Caption {
        let Comparison { i, j, equal } = comparison;
        let search = self.search();
        let text = search.text_at(i);
        let pattern = search.pattern_at(j);
        let code = self.search_code();
        if equal {
            let m = search.pattern.len();
            code.line(
                "match",
                sentence!("kmp-matched", text, pattern, count = j + 1, m),
            )
        } else if j == 0 {
            code.line("advance", sentence!("kmp-mismatched-first", text, pattern))
        } else {
            let table = &self.used_table().name;
            code.line(
                "compare",
                sentence!("kmp-mismatched", text, pattern, count = j, table),
            )
        }
    }

    fn fall_back_sentence(&self, matched: usize) -> Sentence {
        let search = self.search();
        let prefix = search.quote_prefix(matched);
        let entry = self.used_table().entry(matched);
        match self.used_table().table.border(matched) {
            None => sentence!(
                "kmp-strong-fell-back",
                prefix,
                entry,
                distance = matched + 1
            ),
            Some(0) => sentence!("kmp-fell-back-to-start", prefix, entry, distance = matched),
            Some(known) => sentence!(
                "kmp-fell-back",
                prefix,
                entry,
                distance = format!("{matched} {} {known} = {}", glyphs("−"), matched - known),
                border = search.quote_prefix(known)
            ),
        }
    }
}

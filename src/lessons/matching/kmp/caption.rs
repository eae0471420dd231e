//! What each step of KMP says.

use super::KmpLesson;
use crate::algorithms::matching::kmp::Event;
use crate::lessons::Caption;
use crate::words::{Sentence, tell};

impl KmpLesson {
    pub(super) fn explain(&self, step: usize) -> Caption {
        let search = &self.grid.search;
        let (m, table) = (search.pattern.len(), self.plain_name());
        let entry = |length: u32| self.entry_of(&self.plain, &table, length as usize);
        let listing = if self.strong.is_some() { "kmp-strong-search" } else { "kmp-search" };
        let prefix = |length: u32| search.quote_pattern(length as usize);
        let building = |line, sentence| Caption::new("kmp-table", line, sentence);
        let searching = |line, sentence| Caption::new(listing, line, sentence);
        let Some(event) = self.grid.trace.at(step) else {
            return building("start", tell!("kmp-intro", pattern = search.quote_pattern(m), table));
        };
        match event {
            Event::TableBegun => building("start", tell!("kmp-table-begun", prefix = prefix(1), entry = entry(1))),
            Event::Tried { i, j, equal } => {
                let (early, late) = (search.pattern_at(i as usize), search.pattern_at(j as usize));
                let sentence = match i {
                    0 => tell!("kmp-tried-first", prefix = prefix(j), early, late, equal),
                    _ => tell!("kmp-tried", prefix = prefix(j), border = prefix(i), early, late, equal),
                };
                building("compare", sentence)
            }
            Event::Wrote { j, next: 0 } => {
                building("none", tell!("kmp-wrote-none", prefix = prefix(j), entry = entry(j)))
            }
            Event::Wrote { j, next } => {
                building("extend", tell!("kmp-wrote", prefix = prefix(j), border = prefix(next), entry = entry(j)))
            }
            Event::Shortened { from, to } => {
                let (border, entry) = (prefix(from), entry(from));
                building("shorten", tell!("kmp-shortened", border, entry, length = to, shorter = prefix(to)))
            }
            Event::TableFinished => {
                let cost = tell!("kmp-table-finished", table, count = self.turns.len(), bound = 2 * m);
                let sequel = tell!(if search.has_text { "kmp-search-follows" } else { "kmp-add-text" });
                building("loop", if self.strong.is_some() { cost } else { cost.then(sequel) })
            }
            Event::StrongBegun | Event::Kept { .. } | Event::Skipped { .. } | Event::StrongFinished => {
                self.explain_strengthening(event)
            }
            Event::SearchBegun => searching("start", tell!("kmp-search-begun")),
            Event::Compared { i, j, equal } => {
                let (text, pattern) = (search.text_at(i as usize), search.pattern_at(j as usize));
                match (equal, j) {
                    (true, _) => searching("match", tell!("kmp-matched", text, pattern, count = j + 1, m)),
                    (false, 0) => searching("advance", tell!("kmp-mismatched-first", text, pattern)),
                    (false, _) => searching(
                        "compare",
                        tell!("kmp-mismatched", text, pattern, count = j, table = self.table_name()),
                    ),
                }
            }
            Event::Found { shift } => searching("found", search.tell_found(shift as usize)),
            Event::FellBack { known, .. } => {
                let matched = self.matched_before(step);
                searching(
                    if matched == m { "found" } else { "fall-back" },
                    self.tell_fall_back(matched, known as usize),
                )
            }
            Event::Finished => {
                let cost = tell!("kmp-cost", count = self.grid.matches.comparisons(), bound = 2 * search.text.len());
                searching("loop", search.tell_result(&self.grid.matches, cost))
            }
        }
    }

    fn tell_fall_back(&self, matched: usize, known: usize) -> Sentence {
        let search = &self.grid.search;
        let (prefix, entry, distance) = (search.quote_pattern(matched), self.entry(matched), matched - known);
        match known {
            0 if self.table().next()[matched - 1] < 0 => {
                tell!("kmp-strong-fell-back", prefix, entry, distance = distance + 1)
            }
            0 => tell!("kmp-fell-back-to-start", prefix, entry, distance),
            _ => tell!("kmp-fell-back", prefix, entry, distance, border = search.quote_pattern(known)),
        }
    }
}

//! What the matchers' exercises share.

use super::Search;
use crate::algorithms::Symbol;
use crate::algorithms::matching::{Matches, Until};
use crate::exercise::{Effort, Exercise, Head, Task};
use crate::text::{Sentence, sentence, text};
use crate::trace::Trace;

impl Search {
    pub(super) fn whole_pattern(&self) -> String {
        self.alphabet.show_all(&self.pattern)
    }

    /// An exercise that opens with the matcher's rules, and then gives the text.
    pub(super) fn exercise(&self, rules: Sentence) -> Exercise {
        let mut exercise = match self.until {
            Until::End => Exercise::new(rules),
            Until::FirstMatch => Exercise::new(rules.then(sentence!("state-first"))),
        };
        exercise.give(self.text_heads());
        exercise
    }

    pub(super) fn text_heads(&self) -> Vec<Head> {
        self.numbered("i", "T[i]", &self.text, self.origin)
    }

    /// The heads of a table with a column for each letter of the pattern.
    pub(super) fn pattern_heads(&self, first: usize) -> Vec<Head> {
        self.numbered("j", "P[j]", &self.pattern, first)
    }

    fn numbered(&self, index: &str, name: &str, symbols: &[Symbol], first: usize) -> Vec<Head> {
        let letters = symbols.iter().map(|&symbol| self.alphabet.show(symbol));
        vec![
            Head::new(index, first..first + symbols.len()),
            Head::new(name, letters),
        ]
    }
}

pub fn shifts() -> Task {
    Task::line("shifts", sentence!("task-shifts"), "S")
}

pub fn comparisons() -> Task {
    Task::line(
        "comparisons",
        sentence!("task-comparisons"),
        text!("outcome-comparisons"),
    )
    .needing(&["next", "shift", "good_suffix", "last"])
}

/// The unit is a comparison. A sheet has a row for each place where the pattern is tried.
pub fn effort<Event, Phase>(matches: &Matches, trace: &Trace<Event, Phase>) -> Effort {
    let timeline = &trace.timeline;
    let search = timeline.steps_of(timeline.phase_at(timeline.steps));
    let rows = timeline.row_ends.len() - timeline.row_ends.count_before(*search.start());
    Effort::in_rows(matches.comparisons(), rows)
}

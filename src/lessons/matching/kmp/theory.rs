//! KMP's problem, its variables and its notes.

use std::iter;

use super::{KmpLesson, Now};
use crate::algorithms::matching::kmp::Event;
use crate::board::{Cell, Line, Mark};
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{abridged, glyphs, sentence, signed, text};

const MARKS: &[Mark] = &[Mark::Matched, Mark::Mismatched, Mark::Known];
/// The notes show at most this many columns of the table, and this many borders.
const MOST_COLUMNS: usize = 12;
const MOST_BORDERS: usize = 6;

impl Theory for KmpLesson {
    fn introduction(&self) -> Introduction {
        let search = self.search();
        let mut terms = vec![
            sentence!("term-prefix"),
            sentence!("term-border"),
            sentence!(
                "term-next",
                entry = format!(
                    "{}[{}]",
                    self.plain.name,
                    if search.origin == 0 {
                        glyphs("j−1")
                    } else {
                        "j".into()
                    }
                )
            ),
        ];
        if self.strong.is_some() {
            terms.push(sentence!("term-strong"));
        }
        if search.has_text {
            terms.insert(0, sentence!("term-comparisons"));
            return search.introduction(terms, MARKS);
        }
        Introduction {
            task: sentence!("problem-next-table", table = self.plain.name),
            given: vec![search.given_pattern()],
            terms,
            marks: MARKS,
        }
    }

    fn notes(&self) -> Notes {
        let search = self.search();
        let m = search.pattern.len();
        let chain = iter::successors(Some(m), |&length| (length > 0).then(|| self.border(length)));
        let mut example = sentence!(
            "kmp-example",
            pattern = search.quote_pattern(),
            chain = abridged(chain, MOST_BORDERS, &glyphs(" → ")),
            period = m - self.border(m)
        );
        if search.has_text {
            example = example.then(search.cost_example(self.alignments.matches.comparisons()));
        }
        Notes {
            idea: sentence!("kmp-idea"),
            example,
            why_it_is_right: sentence!("kmp-why"),
            cost: sentence!("kmp-analysis"),
            uses: sentence!("kmp-uses"),
            other_books: sentence!("kmp-books"),
        }
    }

    fn in_other_books(&self) -> Vec<Line> {
        let search = self.search();
        let lengths = 1..=search.pattern.len().min(MOST_COLUMNS);
        let row = |label: String, cell: &dyn Fn(usize) -> Cell| -> Line {
            iter::once(Cell::label(label))
                .chain(lengths.clone().map(cell))
                .collect()
        };
        let number = |value: isize| Cell::from(signed(value));
        // The border of the letters before this one.
        let before = |length: usize| {
            if length == 1 {
                -1
            } else {
                self.plain.value(length - 1)
            }
        };
        vec![
            row("P".to_owned(), &|length| search.pattern_cell(length - 1)),
            row(text!("books-next-lengths"), &|length| {
                number(self.plain.value(length))
            }),
            row(text!("books-next-lowered"), &|length| {
                number(self.plain.value(length) - 1)
            }),
            row(text!("books-next-moved"), &|length| number(before(length))),
            row(text!("books-next-from-one"), &|length| {
                number(before(length) + 1)
            }),
        ]
    }
}

impl KmpLesson {
    /// `i` and `j` after the last step that gave them a value.
    fn counters(&self, now: Now<'_>) -> (usize, usize) {
        let m = self.search().pattern.len();
        let (i, j) = match now.event {
            Some(Event::Tried { i, j, .. }) => (i, j),
            Some(Event::Wrote { j, next }) => (next, j),
            Some(Event::Shortened { to, .. }) => {
                return (to as usize, self.counters(now.before()).1);
            }
            Some(Event::Compared { i, j, equal: true }) => (i + 1, j + 1),
            Some(Event::Compared { i, j: 0, .. }) => (i + 1, 0),
            Some(Event::Compared { i, j, .. }) => (i, j),
            Some(Event::Found { shift }) => return (shift as usize + m, m),
            Some(Event::FellBack { shift, known }) => (shift + known, known),
            Some(Event::Kept { j } | Event::Skipped { j, .. }) => (0, j),
            Some(Event::StrongFinished) => return (0, m),
            Some(Event::TableFinished | Event::Finished) => return self.counters(now.before()),
            None | Some(Event::TableBegun | Event::StrongBegun) => (0, 1),
            Some(Event::SearchBegun) => (0, 0),
        };
        (i as usize, j as usize)
    }

    pub(super) fn values(&self, now: Now<'_>) -> Variables {
        let (i, j) = self.counters(now);
        let border = (j > 0).then(|| self.border(j));
        self.search().sizes(
            Variables::default()
                .with("i", i)
                .with("j", j)
                .maybe("h", border),
        )
    }
}

//! What each step of the transform says, its quiz and its notes.

use super::count_runs;
use super::encoding::{Now, Phase, Solution};
use super::recency::Recency;
use crate::algorithms::Symbol;
use crate::algorithms::coding::bwt::{Event, Transformed};
use crate::board::Board;
use crate::exercise::Question;
use crate::input::{Alphabet, SymbolText};
use crate::lessons::coding::given_text;
use crate::lessons::{
    Caption, Importance, Introduction, Lesson, Notes, Pseudocode, Theory, Variables,
};
use crate::text::{Sentence, grouped, sentence, text};

const SORT: Pseudocode = Pseudocode("bwt-sort");
const MOVE: Pseudocode = Pseudocode("bwt-move");
/// A sentence follows two rotations for at most this many letters.
const LONGEST_COMPARISON: usize = 1_000;
/// In a longer text, the next rotation is too hard to spot.
const LONGEST_QUIZZED: usize = 16;

pub struct EncodingLesson {
    pub alphabet: Alphabet,
    pub text: Vec<Symbol>,
    pub sorted: Transformed,
    /// By start.
    pub rows: Vec<u32>,
    pub ranks: Vec<usize>,
    pub recency: Recency,
    gathering: Gathering,
}

/// What the transform has gained.
struct Gathering {
    runs_before: usize,
    runs_after: usize,
    zeros: usize,
}

impl EncodingLesson {
    pub fn new(
        SymbolText { alphabet, text }: SymbolText,
        Solution { sorted, ranks }: Solution,
    ) -> Self {
        let mut rows = vec![0; text.len()];
        for (&start, row) in sorted.starts.iter().zip(0..) {
            rows[start as usize] = row;
        }
        let gathering = Gathering {
            runs_before: count_runs(&text),
            runs_after: count_runs(sorted.last()),
            zeros: ranks.iter().filter(|&&rank| rank == 0).count(),
        };
        Self {
            recency: Recency::new(sorted.last(), alphabet.symbols().collect()),
            alphabet,
            text,
            sorted,
            rows,
            ranks,
            gathering,
        }
    }

    pub fn rotation(&self, start: usize) -> impl Iterator<Item = Symbol> {
        self.text[start..]
            .iter()
            .chain(&self.text[..start])
            .copied()
    }

    pub fn start_in(&self, row: usize) -> usize {
        self.sorted.starts[row] as usize
    }

    /// Whether a row ends in the same letter as the one above.
    pub fn continues_run(&self, row: usize) -> bool {
        let last = self.sorted.last();
        row > 0 && last[row - 1] == last[row]
    }

    /// Why a row comes after the one above it.
    fn order_sentence(&self, row: usize) -> Sentence {
        let start = self.start_in(row);
        if row == 0 {
            return sentence!("bwt-least", start);
        }
        let pairs = self
            .rotation(self.start_in(row - 1))
            .zip(self.rotation(start));
        let difference = pairs
            .take(LONGEST_COMPARISON)
            .enumerate()
            .find(|(_, (above, own))| above != own);
        match difference {
            Some((same, (above, own))) => {
                sentence!(
                    "bwt-follows",
                    start,
                    same,
                    above = self.alphabet.show(above),
                    own = self.alphabet.show(own)
                )
            }
            None if self.text.len() <= LONGEST_COMPARISON => sentence!("bwt-equal", start),
            None => sentence!(
                "bwt-long-agreement",
                start,
                same = grouped(LONGEST_COMPARISON)
            ),
        }
    }

    fn placing_sentence(&self, row: usize) -> Sentence {
        let letter = self.alphabet.show(self.sorted.last()[row]);
        let sentence = self.order_sentence(row).then(sentence!(
            "bwt-ends-in",
            letter,
            again = self.continues_run(row)
        ));
        if row == self.sorted.row() {
            sentence.then(sentence!("bwt-is-the-text"))
        } else {
            sentence
        }
    }

    fn runs_sentence(&self) -> Sentence {
        let Gathering {
            runs_before,
            runs_after,
            ..
        } = self.gathering;
        let runs = sentence!(
            "bwt-runs",
            before = grouped(runs_before),
            after = grouped(runs_after)
        );
        runs.then(if runs_after < runs_before {
            sentence!("bwt-gathered")
        } else {
            sentence!("bwt-not-gathered")
        })
    }
}

impl Lesson<Event, Phase> for EncodingLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let n = self.text.len();
        match now.event {
            None | Some(Event::RotationsBegun) => self.rotating_board(0),
            Some(Event::Rotated { start }) => self.rotating_board(start as usize + 1),
            Some(Event::SortBegun) => self.sorting_board(0, None),
            Some(Event::Placed { row, .. }) => {
                self.sorting_board(row as usize + 1, Some(row as usize))
            }
            Some(Event::Sorted) => self.sorting_board(n, None),
            Some(Event::MovesBegun) => self.moving_board(0, None),
            Some(Event::Moved { i, .. }) => self.moving_board(i as usize + 1, Some(i as usize)),
            Some(Event::Finished) => self.moving_board(n, None),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let Some(event) = now.event else {
            return SORT.line("rotate", sentence!("bwt-intro"));
        };
        match event {
            Event::RotationsBegun => SORT.line("rotate", sentence!("bwt-begun")),
            Event::Rotated { start: 0 } => SORT.line("rotate", sentence!("bwt-first-rotation")),
            Event::Rotated { start } => {
                let letter = self.alphabet.show(self.text[start as usize - 1]);
                SORT.line("rotate", sentence!("bwt-rotated", start, letter))
            }
            Event::SortBegun => SORT.line("sort", sentence!("bwt-sort-begun")),
            Event::Placed { row, .. } => SORT.line("place", self.placing_sentence(row as usize)),
            Event::Sorted => SORT.line("done", self.runs_sentence()),
            Event::MovesBegun => MOVE.line("start", sentence!("bwt-moves-begun")),
            Event::Moved { i, rank } => {
                let letter = self.alphabet.show(self.sorted.last()[i as usize]);
                if rank == 0 {
                    MOVE.line("output", sentence!("bwt-in-front", letter))
                } else {
                    MOVE.line("move", sentence!("bwt-moved", letter, rank))
                }
            }
            Event::Finished => MOVE.line(
                "loop",
                sentence!(
                    "bwt-result",
                    zeros = grouped(self.gathering.zeros),
                    n = grouped(self.text.len()),
                    row = self.sorted.row()
                ),
            ),
        }
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let (row, start) = match now.event {
            Some(Event::Rotated { start }) => (None, Some(start)),
            Some(Event::Placed { row, start }) => (Some(row), Some(start)),
            Some(Event::Moved { i, .. }) => (Some(i), None),
            _ => (None, None),
        };
        Variables::default()
            .with("n", self.text.len())
            .maybe("s", start)
            .maybe("r", row)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        match now.event? {
            Event::Placed { row, start } if self.text.len() <= LONGEST_QUIZZED => {
                // The last row is no choice, and every other row is enough.
                let is_asked = row.is_multiple_of(2) && row as usize + 1 < self.text.len();
                is_asked.then(|| {
                    Question::number(
                        sentence!("ask-rotation-start", row),
                        start,
                        sentence!("hint-rotation-start"),
                    )
                })
            }
            Event::Moved { i, rank } => {
                let letter = self.alphabet.show(self.sorted.last()[i as usize]);
                let question =
                    Question::number(sentence!("ask-rank", letter), rank, sentence!("hint-rank"));
                Some(question.mistake(rank + 1, sentence!("hint-rank-from-zero")))
            }
            _ => None,
        }
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        if now.phase == Phase::Rotate {
            Importance::Routine
        } else {
            Importance::Usual
        }
    }

    fn convention(&self) -> String {
        text!("convention-bwt")
    }
}

impl Theory for EncodingLesson {
    fn introduction(&self) -> Introduction {
        Introduction {
            task: sentence!("problem-bwt"),
            given: vec![given_text(&self.alphabet, &self.text)],
            terms: vec![
                sentence!("term-rotation-of-text"),
                sentence!("term-last-column"),
                sentence!("term-run"),
                sentence!("term-move-to-front"),
                sentence!("term-rank"),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("bwt-idea"),
            example: self.runs_sentence(),
            why_it_is_right: sentence!("bwt-why"),
            cost: sentence!("bwt-analysis"),
            uses: sentence!("bwt-uses"),
            other_books: sentence!("bwt-books"),
        }
    }
}

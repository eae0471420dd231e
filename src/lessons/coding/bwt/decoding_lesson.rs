//! The way back: the first column beside the last, and the walk between the two.

use std::ops::Range;

use super::decoding::{Decode, Now, Phase};
use crate::algorithms::Symbol;
use crate::algorithms::coding::bwt::{RestoreEvent, Restored};
use crate::board::{Board, Cell, Heading, Pane, Role, Table, digits};
use crate::exercise::Question;
use crate::lessons::coding::decoded_pane;
use crate::lessons::{Caption, Introduction, Lesson, Notes, Pseudocode, Theory, Variables};
use crate::text::{grouped, sentence, text};

const CODE: Pseudocode = Pseudocode("bwt-decode");

pub struct DecodingLesson {
    given: Decode,
    restored: Restored,
    /// For each row, which of the letters of its kind ends it, from 1.
    occurrences: Vec<u32>,
    occurrence_digits: usize,
}

impl DecodingLesson {
    pub fn new(given: Decode, restored: Restored) -> Self {
        let mut counts = vec![0; given.alphabet.len()];
        let mut occurrences = Vec::with_capacity(given.last.len());
        for symbol in &given.last {
            counts[symbol.index()] += 1;
            occurrences.push(counts[symbol.index()]);
        }
        let most = counts.into_iter().fold(0, u32::max);
        Self {
            given,
            restored,
            occurrences,
            occurrence_digits: digits(most as usize),
        }
    }

    fn next(&self, row: usize) -> usize {
        self.restored.next[row] as usize
    }

    fn show(&self, symbol: Symbol) -> &str {
        self.given.alphabet.show(symbol)
    }

    /// `A#2`
    fn last_letter(&self, row: usize) -> String {
        format!(
            "{}#{}",
            self.show(self.given.last[row]),
            self.occurrences[row]
        )
    }

    fn first_letter(&self, row: usize) -> String {
        self.last_letter(self.next(row))
    }

    /// The two columns, of which the first is known in some rows.
    fn columns(&self, known: usize, current: Option<usize>) -> Table<'_> {
        let n = self.given.last.len();
        let letter_width = self.given.alphabet.width() + 1 + self.occurrence_digits;
        let headings = [
            Heading::number("r", digits(n - 1)),
            Heading::text("F", letter_width),
            Heading::symbol("", Cell::sign("…").width()),
            Heading::text("L", letter_width),
            Heading::number("next", digits(n - 1)),
        ];
        let row = move |row: usize| {
            let is_current = current == Some(row);
            let is_partner = current.is_some_and(|current| self.next(current) == row);
            let (first, next) = if row < known {
                (
                    Cell::from(self.first_letter(row)),
                    Cell::new(self.next(row)),
                )
            } else {
                Default::default()
            };
            vec![
                Cell::label(row).role_if(is_partner, Role::Marked),
                first.current_if(is_current),
                Cell::sign("…").role(Role::Faint),
                Cell::from(self.last_letter(row)).role_if(is_partner, Role::Marked),
                next.role_if(is_current, Role::Marked),
            ]
        };
        Table::new(headings, n, row).focus(current.unwrap_or(0))
    }

    fn pairing_board(&self, known: usize, current: Option<usize>) -> Board<'_> {
        vec![
            Pane::main(text!("pane-two-columns"), self.columns(known, current))
                .for_this_phase_only(),
        ]
    }

    fn walking_board(&self, fresh: Range<usize>, current: Option<usize>) -> Board<'_> {
        let columns = self
            .columns(self.given.last.len(), current)
            .focus(current.unwrap_or(self.given.row));
        let text = decoded_pane(&self.given.alphabet, self.restored.text(), fresh);
        vec![
            Pane::main(text!("pane-two-columns"), columns).left_out_of_print(),
            text,
        ]
    }
}

impl Lesson<RestoreEvent, Phase> for DecodingLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let n = self.given.last.len();
        match now.event {
            None | Some(RestoreEvent::ColumnBegun) => self.pairing_board(0, None),
            Some(RestoreEvent::Paired { row, .. }) => {
                self.pairing_board(row as usize + 1, Some(row as usize))
            }
            Some(RestoreEvent::WalkBegun) => self.walking_board(0..0, None),
            Some(RestoreEvent::Output { i, row }) => {
                self.walking_board(i as usize..i as usize + 1, Some(row as usize))
            }
            Some(RestoreEvent::Finished) => self.walking_board(n..n, None),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let Some(event) = now.event else {
            return CODE.line("sort", sentence!("bwt-decode-intro"));
        };
        match event {
            RestoreEvent::ColumnBegun => CODE.line("sort", sentence!("bwt-decode-begun")),
            RestoreEvent::Paired { row, next } => CODE.line(
                "pair",
                sentence!(
                    "bwt-paired",
                    row,
                    next,
                    letter = self.first_letter(row as usize)
                ),
            ),
            RestoreEvent::WalkBegun => {
                CODE.line("start", sentence!("bwt-walk-begun", row = self.given.row))
            }
            RestoreEvent::Output { i, row } => {
                let row = row as usize;
                let letter = self.show(self.restored.text()[i as usize]);
                CODE.line(
                    "output",
                    sentence!(
                        "bwt-output",
                        row,
                        letter,
                        numbered = self.first_letter(row),
                        next = self.next(row)
                    ),
                )
            }
            RestoreEvent::Finished => {
                let text = self.given.alphabet.quote_text(self.restored.text());
                CODE.line(
                    "loop",
                    sentence!("bwt-decode-result", text, row = self.given.row),
                )
            }
        }
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let row = match now.event {
            Some(RestoreEvent::Paired { row, .. }) => Some(row as usize),
            Some(RestoreEvent::Output { row, .. }) => Some(self.next(row as usize)),
            Some(RestoreEvent::WalkBegun | RestoreEvent::Finished) => Some(self.given.row),
            None | Some(RestoreEvent::ColumnBegun) => None,
        };
        Variables::default()
            .with("n", self.given.last.len())
            .maybe("r", row)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        match now.event? {
            RestoreEvent::Paired { row, next } if !row.is_multiple_of(2) => Some(Question::number(
                sentence!("ask-next-row", row),
                next,
                sentence!("hint-next-row"),
            )),
            _ => None,
        }
    }

    fn convention(&self) -> String {
        text!("convention-bwt")
    }
}

impl Theory for DecodingLesson {
    fn introduction(&self) -> Introduction {
        let Decode {
            alphabet,
            last,
            row,
        } = &self.given;
        Introduction {
            task: sentence!("problem-bwt-decode"),
            given: vec![
                sentence!(
                    "given-last-column",
                    n = grouped(last.len()),
                    last = alphabet.quote_text(last)
                ),
                sentence!("given-row", row),
            ],
            terms: vec![
                sentence!("term-rotation-of-text"),
                sentence!("term-first-column"),
                sentence!("term-numbered-letter"),
                sentence!("term-next-row"),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let row = self.given.row;
        Notes {
            idea: sentence!("bwt-decode-idea"),
            example: sentence!(
                "bwt-paired",
                row,
                next = self.next(row),
                letter = self.first_letter(row)
            ),
            why_it_is_right: sentence!("bwt-decode-why"),
            cost: sentence!("bwt-decode-analysis"),
            uses: sentence!("bwt-uses"),
            other_books: sentence!("bwt-decode-books"),
        }
    }
}

//! The fixed-length code's boards, sentences and questions.

use super::Phase;
use crate::algorithms::Symbol;
use crate::algorithms::coding::code;
use crate::algorithms::coding::fixed::Event;
use crate::board::{Board, Cell, Heading, Pane, Role, Strip, Table, digits};
use crate::exercise::Question;
use crate::input::Alphabet;
use crate::lessons::coding::sums::{at_fixed_length, product};
use crate::lessons::coding::view::CodingView;
use crate::lessons::{Caption, Importance, Lesson, Pseudocode, Variables};
use crate::text::{Sentence, sentence, text};
use crate::trace::Cursor;

const TABLE: Pseudocode = Pseudocode("fixed-table");
const ASCII_TABLE: Pseudocode = Pseudocode("fixed-ascii");
const DECODE: Pseudocode = Pseudocode("fixed-decode");

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct FixedLesson {
    pub coding: CodingView,
    /// Those that have a code word, in alphabetical order.
    pub symbols: Vec<Symbol>,
    pub width: usize,
    pub is_ascii: bool,
}

impl FixedLesson {
    fn table_board(&self, event: Option<Event>) -> Board<'_> {
        let current = match event {
            Some(Event::Assigned { symbol, .. }) => Some(symbol),
            _ => None,
        };
        let written = self
            .symbols
            .partition_point(|&symbol| Some(symbol) <= current);
        let table = Pane::main(
            text!("pane-code-table"),
            self.coding.table(&self.symbols, written, current),
        )
        .status(text!("status-symbols", count = self.symbols.len()));
        if self.is_ascii {
            vec![table]
        } else {
            vec![self.width_pane(event), table]
        }
    }

    /// A row for each width that is tried, up to the first that is enough.
    fn width_pane(&self, event: Option<Event>) -> Pane<'_> {
        let current = match event {
            Some(Event::Tried { width, .. }) => Some(width as usize),
            _ => None,
        };
        let tried = match event {
            None | Some(Event::TableBegun) => 0,
            Some(_) => current.unwrap_or(self.width),
        };
        let too_few = Cell::from(text!("fixed-too-few")).role(Role::Alert);
        let enough = Cell::from(text!("fixed-enough")).role(Role::Good);
        let headings = [
            Heading::number("w", 2),
            Heading::number(text!("heading-words"), digits(1 << self.width)),
            Heading::text(
                text!("heading-for-symbols", d = self.symbols.len()),
                too_few.width().max(enough.width()),
            ),
        ];
        let row = move |row: usize| {
            let width = row + 1;
            let verdict = if width == self.width {
                &enough
            } else {
                &too_few
            };
            vec![
                Cell::new(width),
                Cell::new(1_usize << width).current_if(current == Some(width)),
                verdict.clone(),
            ]
        };
        Pane::result(
            text!("pane-width"),
            Table::new(headings, self.width, row).written(tried),
        )
        .for_this_phase_only()
    }

    fn encoding_board(&self, event: Option<Event>) -> Board<'_> {
        let reminder = if self.is_ascii {
            text!("note-ascii-needs-nothing")
        } else {
            text!("note-needs-table")
        };
        let mut board = self.coding.encoding_panes(event, reminder);
        board.push(
            self.coding
                .lookup_pane(&self.symbols, self.coding.symbol_encoded(event)),
        );
        board
    }

    fn decoding_board(&self, event: Option<Event>) -> Board<'_> {
        let coding = &self.coding;
        let current = match event {
            Some(Event::Cut { position, .. }) => Some(position as usize / self.width),
            _ => None,
        };
        let done = match event {
            Some(Event::Finished) => coding.text.len(),
            _ => current.map_or(0, |block| block + 1),
        };
        let token = move |block: usize| {
            let symbol = coding.text[block];
            let bits = Cell::from(coding.word(symbol))
                .role_if(block >= done, Role::Faint)
                .current_if(current == Some(block));
            let decoded = if block < done {
                coding.alphabet.show(symbol)
            } else {
                ""
            };
            [bits, Cell::new(decoded).role(Role::Good)]
        };
        let strip = Strip::equal(
            coding.text.len(),
            self.width.max(coding.alphabet.width()),
            token,
        );
        let decoding = Pane::main(text!("pane-decoding"), strip.focus(done.saturating_sub(1)))
            .left_out_of_solution()
            .status(text!("status-symbols", count = done));
        let current_symbol = current.map(|block| coding.text[block]);
        vec![decoding, coding.lookup_pane(&self.symbols, current_symbol)]
    }

    fn tried_caption(&self, width: u32, enough: bool) -> Caption {
        let d = self.symbols.len();
        let words = 1_u64 << width;
        if !enough {
            TABLE.line("widen", sentence!("fixed-tried", width, words, d))
        } else if d == 1 {
            TABLE.line("loop", sentence!("fixed-lone", width))
        } else {
            TABLE.line("loop", sentence!("fixed-width-found", width, words, d))
        }
    }

    fn result_sentence(&self) -> Sentence {
        let n = self.coding.text.len();
        let sum = product(n, self.width);
        if self.is_ascii {
            sentence!(
                "fixed-ascii-result",
                sum,
                d = self.symbols.len(),
                least = at_fixed_length(&self.coding.alphabet, n)
            )
        } else {
            sentence!("fixed-result", sum, ascii = product(n, 8))
        }
    }
}

impl Lesson<Event, Phase> for FixedLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::CodeTable => self.table_board(now.event),
            Phase::Encode => self.encoding_board(now.event),
            Phase::Decode => self.decoding_board(now.event),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let coding = &self.coding;
        let width = self.width;
        let table = if self.is_ascii { ASCII_TABLE } else { TABLE };
        let Some(event) = now.event else {
            return table.line("start", sentence!("fixed-intro"));
        };
        match event {
            Event::TableBegun if self.is_ascii => {
                ASCII_TABLE.line("start", sentence!("fixed-ascii-begun"))
            }
            Event::TableBegun => TABLE.line(
                "start",
                sentence!("fixed-table-begun", d = self.symbols.len()),
            ),
            Event::Tried { width, enough } => self.tried_caption(width, enough),
            Event::Assigned { symbol, value } => {
                let assigned = sentence!(
                    "fixed-assigned",
                    symbol = coding.alphabet.show(symbol),
                    value,
                    word = coding.word(symbol),
                    width,
                    ascii = self.is_ascii
                );
                table.line("assign", assigned)
            }
            Event::Coding(code::Event::DecodingBegun) => {
                DECODE.line("start", sentence!("fixed-decoding-begun", width))
            }
            Event::Coding(event) => coding.caption(event),
            Event::Cut { position, symbol } => {
                let cut = sentence!(
                    "fixed-cut",
                    number = position as usize / width + 1,
                    word = coding.word(symbol),
                    symbol = coding.alphabet.show(symbol)
                );
                DECODE.line("look-up", cut)
            }
            Event::Finished => DECODE.line("start", self.result_sentence()),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let width = self.width;
        match now.event? {
            Event::Tried { width: 1, .. } => {
                let found =
                    now.find_ahead(|event| matches!(event, Event::Tried { enough: true, .. }))?;
                let prompt = sentence!("ask-width", d = self.symbols.len());
                let question = Question::number(prompt, width, sentence!("hint-width"))
                    .mistake(width - 1, sentence!("hint-width-rounds-up"))
                    .settled_at(found.step);
                Some(question)
            }
            Event::Assigned { symbol, value } if value > 0 => {
                let prompt = sentence!(
                    "ask-fixed-word",
                    symbol = self.coding.alphabet.show(symbol),
                    value,
                    ascii = self.is_ascii
                );
                let hint = sentence!("hint-fixed-word", width);
                let question = Question::bits(prompt, self.coding.word(symbol), hint)
                    .mistake(format!("{value:b}"), sentence!("hint-leading-zeros", width));
                Some(question)
            }
            Event::Coding(code::Event::DecodingBegun) => self.coding.fresh_decoding_question(),
            _ => None,
        }
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let mut width = self.width;
        let mut symbol = self.coding.symbol_encoded(now.event);
        let mut number = None;
        match now.event {
            Some(Event::TableBegun) => width = 1,
            Some(Event::Tried {
                width: tried,
                enough,
            }) => width = tried as usize + usize::from(!enough),
            Some(Event::Assigned { symbol: own, value }) => {
                symbol = Some(own);
                number = Some(value);
            }
            _ => {}
        }
        let symbol = symbol.map(|symbol| self.coding.alphabet.show(symbol));
        Variables::default()
            .with("w", width)
            .with("d", self.symbols.len())
            .maybe("k", number)
            .maybe("c", symbol)
    }

    fn convention(&self) -> String {
        if self.is_ascii {
            text!("convention-ascii")
        } else {
            text!("convention-fixed")
        }
    }

    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.coding.alphabet)
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        match now.phase {
            Phase::CodeTable => Importance::Usual,
            Phase::Encode | Phase::Decode => Importance::Routine,
        }
    }
}

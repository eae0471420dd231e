//! LZW's tables.

use std::ops::Range;

use super::Phase;
use super::lesson::Moment;
use crate::algorithms::Symbol;
use crate::algorithms::coding::lzw::Event;
use crate::board::{Board, Cell, Heading, Pane, Role, Strip, Table, digits};
use crate::lessons::coding::sums::fixed_status;
use crate::lessons::coding::{decoded_pane, text_pane};
use crate::text::text;

/// The width of the dictionary is judged by this many of its entries.
const MEASURED_ENTRIES: usize = 48;
/// What stands in a table for the stop code's string.
const STOP: &str = "STOP";

impl<'a> Moment<'a> {
    pub(super) fn board(self) -> Board<'a> {
        match self.now.phase {
            Phase::Dictionary => self.initial_board(),
            Phase::Encode => self.encoding_board(),
            Phase::Decode => self.decoding_board(),
        }
    }

    fn code_width(self) -> usize {
        self.show(self.lesson.settings.new_code(self.lesson.added.len()) - 1)
            .len()
    }

    fn word_width(self) -> usize {
        let width = self
            .lesson
            .settings
            .alphabet
            .quote_width(self.lesson.longest_word);
        if self.lesson.stopped_at.is_some() {
            width.max(STOP.len())
        } else {
            width
        }
    }

    fn entry_width(self) -> usize {
        self.lesson
            .settings
            .alphabet
            .quote_width(self.lesson.longest_word + 1)
    }

    /// The code and the word at a place of the dictionary.
    fn entry_at(self, place: usize) -> [Cell; 2] {
        let settings = &self.lesson.settings;
        let word = match place.checked_sub(settings.initial_codes()) {
            Some(entry) => Cell::from(self.quote(self.word(entry).entry())),
            None if place == settings.alphabet.len() => Cell::label(STOP),
            None => Cell::new(settings.alphabet.show(Symbol::at(place))),
        };
        [
            Cell::label(self.show(u64::from(settings.first_code) + place as u64)),
            word,
        ]
    }

    /// The alphabet and the entries so far, with room for `most_entries`.
    pub(super) fn dictionary(self, most_entries: usize, current: Option<u32>) -> Strip<'a> {
        let settings = &self.lesson.settings;
        let current = current.map(|code| (code - settings.first_code) as usize);
        let len = settings.initial_codes() + most_entries;
        let samples = (0..len).step_by(len.div_ceil(MEASURED_ENTRIES));
        let widths: Vec<usize> = samples
            .map(|place| {
                self.entry_at(place)
                    .iter()
                    .map(Cell::width)
                    .fold(0, usize::max)
            })
            .collect();
        let token = move |place: usize| {
            let [code, word] = self.entry_at(place);
            [code, word.current_if(current == Some(place))]
        };
        let written = settings.initial_codes() + self.entries;
        Strip::varied(
            len,
            widths.iter().sum::<usize>() * len / widths.len(),
            token,
        )
        .written(written)
        .focus(current.unwrap_or(written))
    }

    fn initial_board(self) -> Board<'a> {
        let dictionary = self.dictionary(0, None);
        let input = if self.is_decoding() {
            self.codes_pane(0, None)
        } else {
            self.text_pane(0..0, None)
        };
        vec![
            input,
            Pane::main(text!("pane-initial-dictionary"), dictionary.focus(0))
                .for_this_phase_only()
                .left_out_of_solution(),
        ]
    }

    fn dictionary_pane(self) -> Pane<'a> {
        let settings = &self.lesson.settings;
        let current = match self.now.event {
            Some(
                Event::Grew { code, .. }
                | Event::Output { code, .. }
                | Event::Wrote { code, .. }
                | Event::Added { code }
                | Event::Stopped { code },
            ) => Some(code),
            Some(Event::EncodingBegun) => Some(settings.code_of(self.lesson.text[0])),
            _ => None,
        };
        let is_full = settings.new_code(self.entries) > settings.max_code();
        let status = if is_full {
            text!("status-full")
        } else {
            String::new()
        };
        Pane::aside(
            text!("pane-dictionary"),
            self.dictionary(self.lesson.added.len(), current),
        )
        .status(status)
    }

    /// The cells for a new entry, if it has been added by now.
    fn entry_cells(self, entry: usize) -> Vec<Cell> {
        if entry >= self.entries {
            return Vec::new();
        }
        let is_current = self.lesson.added.nth(entry) == Some(self.now.step);
        vec![
            Cell::from(self.quote(self.word(entry).entry())).current_if(is_current),
            Cell::from(self.show(self.lesson.settings.new_code(entry))),
        ]
    }

    /// The lecture's table: some columns of the direction's own, and then the new entry.
    fn table_pane(
        self,
        title: String,
        mut headings: Vec<Heading>,
        rows: usize,
        row: impl Fn(usize) -> Vec<Cell> + 'a,
    ) -> Pane<'a> {
        headings.push(Heading::text(
            text!("heading-new-entry"),
            self.entry_width(),
        ));
        headings.push(Heading::number(
            text!("heading-its-code"),
            self.code_width(),
        ));
        let stop_codes = usize::from(self.has_stopped());
        let sum = self.lesson.settings.sum_for(self.words, self.has_stopped());
        let table = Table::new(headings, self.lesson.size.codes, row).written(rows + stop_codes);
        Pane::main(title, table)
            .printed_under(text!("printed-lzw"))
            .status(text!("status-bits", bits = sum))
    }

    /// The code with this index in the output, which may be the stop code.
    fn code(self, index: usize) -> Cell {
        match self.lesson.settings.stop_code() {
            Some(stop) if index == self.lesson.coded.len() => self.show(stop).into(),
            _ => self.show(self.word(index).code).into(),
        }
    }

    fn is_stopping(self) -> bool {
        self.lesson.stopped_at == Some(self.now.step)
    }

    /// The cells of an output: the code, and its width if that grows.
    fn output_cells(self, index: usize, is_current: bool) -> Vec<Cell> {
        let mut cells = vec![self.code(index).role(Role::Good).current_if(is_current)];
        if self.lesson.settings.grows {
            let word = index.min(self.lesson.coded.len() - 1);
            cells.push(Cell::label(self.lesson.settings.width_at(word)));
        }
        cells
    }

    fn is_coded_now(self, word: usize) -> bool {
        self.lesson.coded.nth(word) == Some(self.now.step)
    }

    fn text_pane(self, word: Range<usize>, current: Option<usize>) -> Pane<'a> {
        text_pane(
            &self.lesson.settings.alphabet,
            &self.lesson.text,
            word,
            current,
        )
    }

    fn encoding_board(self) -> Board<'a> {
        let alphabet = &self.lesson.settings.alphabet;
        let n = self.lesson.text.len();
        let start = self.length_of(self.words);
        // The last symbol of the word that is still growing, if one is.
        let growing_to = match self.now.event {
            Some(Event::EncodingBegun) => Some(0),
            Some(Event::Grew { position, .. }) => Some(position as usize),
            _ => None,
        };
        let text = match growing_to {
            Some(last) => self.text_pane(start..last + 1, Some(last)),
            None if self.now.is_last() || self.has_stopped() => self.text_pane(n..n, None),
            None => self.text_pane(self.latest_word().span, (start < n).then_some(start)),
        };
        let row = move |row: usize| {
            if let Some(last) = growing_to
                && row == self.words
            {
                return vec![Cell::from(self.quote(start..last + 1)).role(Role::Marked)];
            }
            if row == self.lesson.coded.len() {
                return [
                    vec![Cell::label(STOP), Cell::default()],
                    self.output_cells(row, self.is_stopping()),
                ]
                .concat();
            }
            let word = self.word(row);
            let next = self
                .lesson
                .text
                .get(word.span.end)
                .map_or("", |&next| alphabet.show(next));
            let mut cells = vec![self.quote(word.span).into(), Cell::new(next)];
            cells.extend(self.output_cells(row, self.is_coded_now(row)));
            cells.extend(self.entry_cells(row));
            cells
        };
        let mut headings = vec![
            Heading::text(text!("heading-word-w"), self.word_width()),
            Heading::symbol("c", alphabet.width()),
            Heading::number(text!("heading-output"), self.code_width()),
        ];
        if self.lesson.settings.grows {
            headings.push(Heading::number(
                text!("heading-width"),
                digits(self.lesson.size.width),
            ));
        }
        let rows = self.words + usize::from(growing_to.is_some());
        vec![
            text.status(fixed_status(alphabet, start)),
            self.table_pane(text!("pane-encoding"), headings, rows, row),
            self.dictionary_pane(),
        ]
    }

    fn codes_pane(self, read: usize, current: Option<usize>) -> Pane<'a> {
        let code = move |word: usize| {
            [self
                .code(word)
                .role_if(word >= read, Role::Faint)
                .current_if(current == Some(word))]
        };
        let count = self.lesson.size.codes;
        let measured = count.min(MEASURED_ENTRIES);
        let width: usize = (0..measured).map(|word| self.code(word).width()).sum();
        let strip = Strip::varied(count, width * count / measured, code);
        Pane::aside(text!("pane-codes"), strip.focus(read.saturating_sub(1)))
    }

    fn decoding_board(self) -> Board<'a> {
        let is_code_unknown = matches!(self.now.event, Some(Event::Unknown { .. }));
        let rows = self.words + usize::from(is_code_unknown);
        let row = move |row: usize| {
            let code = self.code(row);
            if row == self.lesson.coded.len() {
                return vec![code, Cell::label(STOP).current_if(self.is_stopping())];
            }
            let word = self.word(row);
            if row == self.words {
                return vec![
                    code.role(Role::Alert).current_if(true),
                    Cell::new("?").role(Role::Alert),
                ];
            }
            let string = Cell::from(self.quote(word.span))
                .role(Role::Good)
                .current_if(self.is_coded_now(row));
            let mut cells = vec![code, string];
            // The decoder is one entry behind.
            if row > 0 {
                cells.extend(self.entry_cells(row - 1));
            }
            cells
        };
        let headings = vec![
            Heading::number(text!("heading-code"), self.code_width()),
            Heading::text(text!("heading-word-s"), self.word_width()),
        ];

        let end = self.length_of(self.words);
        let mut current = None;
        let mut fresh = end..end;
        let read = rows + usize::from(self.has_stopped());
        if !self.now.is_last() && rows > 0 {
            current = Some(read - 1);
            if !is_code_unknown && !self.has_stopped() {
                fresh = self.latest_word().span;
            }
        }
        vec![
            self.codes_pane(read, current),
            self.table_pane(text!("pane-decoding"), headings, rows, row),
            decoded_pane(&self.lesson.settings.alphabet, &self.lesson.text, fresh),
            self.dictionary_pane(),
        ]
    }
}

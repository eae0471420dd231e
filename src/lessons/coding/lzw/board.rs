//! LZW's tables.

use super::LzwLesson;
use crate::algorithms::Symbol;
use crate::algorithms::coding::lzw::Event;
use crate::board::{Board, Cell, Heading, Pane, Role, Strip, Table, digits};
use crate::lessons::coding::{decoded_pane, text_pane};
use crate::words::say;

impl LzwLesson {
    fn code_width(&self) -> usize {
        digits(self.settings.new_code(self.added.len()) - 1)
    }

    fn string_width(&self, extra: usize) -> usize {
        self.settings.alphabet.quote_width(self.longest_word + extra)
    }

    /// The alphabet and the first `added` of `all_added` entries, with one code marked.
    pub(super) fn dictionary(&self, added: usize, all_added: usize, current: Option<u32>) -> Table<'_> {
        let (alphabet, first) = (&self.settings.alphabet, self.settings.first_code as usize);
        let widest_symbol = if alphabet.len() == 256 { 4 } else { alphabet.width() };
        let width = if all_added == 0 { widest_symbol } else { self.string_width(1).max(widest_symbol) };
        let row = move |row: usize| {
            let string = match row.checked_sub(alphabet.len()) {
                Some(entry) => Cell::from(self.quote(self.entry(entry))),
                None => Cell::new(alphabet.show(Symbol::at(row))),
            };
            vec![Cell::label(first + row), string.current_if(current == Some((first + row) as u32))]
        };
        let table = Table::new(
            [Heading::number("", self.code_width()), Heading::text("", width)],
            alphabet.len() + all_added,
            row,
        );
        let rows = alphabet.len() + added;
        table.written(rows).focus(current.map_or(rows, |code| code as usize - first).min(rows - 1))
    }

    pub(super) fn initial_board(&self, step: usize) -> Board<'_> {
        let dictionary = self.dictionary(0, 0, None).written(if step == 0 { 0 } else { self.settings.alphabet.len() });
        let input = if self.is_decoding() {
            self.codes_pane(0, None)
        } else {
            text_pane(&self.settings.alphabet, &self.text, 0..0, None)
        };
        vec![input, Pane::main(say!("pane-initial-dictionary"), dictionary.focus(0))]
    }

    fn dictionary_pane(&self, step: usize) -> Pane<'_> {
        let current = match self.trace.at(step) {
            Some(
                Event::Grew { code, .. }
                | Event::Output { code, .. }
                | Event::Wrote { code, .. }
                | Event::Added { code },
            ) => Some(code),
            Some(Event::EncodingBegun) => Some(self.settings.first_code + self.text[0].index() as u32),
            _ => None,
        };
        let added = self.added.count_to(step);
        let is_full = self.settings.new_code(added) as u64 > self.settings.max_code();
        Pane::aside(say!("pane-dictionary"), self.dictionary(added, self.added.len(), current))
            .status(if is_full { say!("status-full") } else { String::new() })
            .note(Cell::faint(say!("note-needs-nothing")))
    }

    /// The cells for a new entry, if it has been added by this step.
    fn entry_cells(&self, entry: usize, step: usize) -> Vec<Cell> {
        let Some(added_at) = self.added.nth(entry).filter(|&added_at| added_at <= step) else { return Vec::new() };
        vec![
            Cell::from(self.quote(self.entry(entry))).current_if(added_at == step),
            Cell::new(self.settings.new_code(entry)),
        ]
    }

    fn entry_headings(&self) -> [Heading; 2] {
        [
            Heading::text(say!("heading-new-entry"), self.string_width(1)),
            Heading::number(say!("heading-its-code"), self.code_width()),
        ]
    }

    fn size_status(&self, codes: usize) -> String {
        say!(
            "status-bits-against",
            bits = codes * self.settings.bits as usize,
            fixed = self.fixed_bits(self.start_of(codes))
        )
    }

    pub(super) fn encoding_board(&self, step: usize) -> Board<'_> {
        let (alphabet, n, done) = (&self.settings.alphabet, self.text.len(), self.coded.count_to(step));
        let event = self.trace.at(step);
        let growing = match event {
            Some(Event::EncodingBegun) => Some(0..1),
            Some(Event::Grew { position, .. }) => Some(self.start_of(done)..position as usize + 1),
            _ => None,
        };
        let text = match (&growing, event) {
            (Some(word), _) => text_pane(alphabet, &self.text, word.clone(), Some(word.end - 1)),
            (None, Some(Event::Finished)) => text_pane(alphabet, &self.text, n..n, None),
            (None, _) => {
                text_pane(alphabet, &self.text, self.word(done - 1), Some(self.start_of(done)).filter(|&next| next < n))
            }
        };
        let rows = done + usize::from(growing.is_some());
        let row = move |row: usize| {
            if let Some(word) = growing.clone().filter(|_| row == done) {
                return vec![Cell::from(self.quote(word)).role(Role::Marked)];
            }
            let (code, end) = self.code_and_end(row);
            let next = Cell::new(self.text.get(end).map_or("", |&next| alphabet.show(next)));
            let output = Cell::new(code).role(Role::Good).current_if(self.coded.nth(row) == Some(step));
            [vec![self.quote(self.word(row)).into(), next, output], self.entry_cells(row, step)].concat()
        };
        let own = [
            Heading::text(say!("heading-word"), self.string_width(0)),
            Heading::symbol(say!("heading-next"), alphabet.width()),
            Heading::number(say!("heading-output"), self.code_width()),
        ];
        let table = Table::new(own.into_iter().chain(self.entry_headings()).collect::<Vec<_>>(), self.coded.len(), row);
        vec![
            text,
            Pane::main(say!("pane-encoding"), table.written(rows)).status(self.size_status(done)),
            self.dictionary_pane(step),
        ]
    }

    fn codes_pane(&self, read: usize, current: Option<usize>) -> Pane<'_> {
        let code = move |word: usize| {
            [Cell::new(self.code_and_end(word).0).role_if(word >= read, Role::Faint).current_if(current == Some(word))]
        };
        let strip = Strip::equal(self.coded.len(), digits(self.largest_code as usize), code);
        Pane::aside(say!("pane-codes"), strip.focus(read.saturating_sub(1)))
    }

    pub(super) fn decoding_board(&self, step: usize) -> Board<'_> {
        let (done, event) = (self.coded.count_to(step), self.trace.at(step));
        let rows = done + usize::from(matches!(event, Some(Event::Unknown { .. })));
        let row = move |row: usize| {
            let code = Cell::new(self.code_and_end(row).0);
            if row == done {
                return vec![code.role(Role::Alert).current_if(true), Cell::new("?").role(Role::Alert)];
            }
            let string =
                Cell::from(self.quote(self.word(row))).role(Role::Good).current_if(self.coded.nth(row) == Some(step));
            [vec![code, string], row.checked_sub(1).map(|entry| self.entry_cells(entry, step)).unwrap_or_default()]
                .concat()
        };
        let own = [
            Heading::number(say!("heading-code"), self.code_width()),
            Heading::text(say!("heading-string"), self.string_width(0)),
        ];
        let table = Table::new(own.into_iter().chain(self.entry_headings()).collect::<Vec<_>>(), self.coded.len(), row);
        let is_running = event != Some(Event::Finished);
        let fresh = self.start_of(if is_running && rows == done { done.saturating_sub(1) } else { done });
        vec![
            self.codes_pane(rows, rows.checked_sub(1).filter(|_| is_running)),
            decoded_pane(&self.settings.alphabet, &self.text, fresh, self.start_of(done)),
            Pane::main(say!("pane-decoding"), table.written(rows)).status(self.size_status(done)),
            self.dictionary_pane(step),
        ]
    }
}

//! A text sent through a code and back: the boards and sentences that every symbol-by-symbol code shares.

use super::text_pane;
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::{Code, CodeTree, Event};
use crate::algorithms::coding::{Error, width_for};
use crate::board::{Board, Cell, Heading, Pane, Role, Strip, Table, clip};
use crate::input::Alphabet;
use crate::lessons::Caption;
use crate::practice::{Entry, Question};
use crate::trace::{Beat, StepSet, Timeline};
use crate::words::{fault, say, tell};

pub const BINARY: [char; 2] = ['0', '1'];
const LONGEST_QUOTE: usize = 24;

pub fn beat(event: Event) -> Beat {
    match event {
        Event::EncodingBegun => Beat::phase("encode"),
        Event::DecodingBegun => Beat::phase("decode"),
        Event::Encoded { .. } | Event::Decoded { .. } => Beat::CLOSES_ROW,
        Event::Walked { .. } => Beat::STEP,
    }
}

pub fn spell(bits: &[bool], signs: [char; 2]) -> String {
    bits.iter().map(|&bit| signs[usize::from(bit)]).collect()
}

fn quote(bits: &[bool], signs: [char; 2]) -> String {
    clip(&spell(&bits[..bits.len().min(LONGEST_QUOTE + 1)], signs), LONGEST_QUOTE).into()
}

/// Says where some bits could not be decoded.
pub fn explain_decoding_error(error: Error, bits: &[bool], signs: [char; 2]) -> anyhow::Error {
    match error {
        Error::Unfinished { start } => {
            fault!("error-bits-unfinished", rest = quote(&bits[start..], signs), position = start + 1)
        }
        Error::DeadEnd { start, position } => {
            fault!("error-bits-dead-end", start = quote(&bits[start..=position], signs), position = position + 1)
        }
        other => super::explain(other),
    }
}

/// Each symbol's code word, for a JSON result.
pub fn codes_json(alphabet: &Alphabet, code: &Code, signs: [char; 2]) -> serde_json::Value {
    code.words().map(|(symbol, word)| (alphabet.text(symbol), spell(word, signs))).collect()
}

pub struct Transmission {
    pub alphabet: Alphabet,
    pub code: Code,
    pub signs: [char; 2],
    /// What is encoded, and how many bits it comes to.
    pub text: Vec<Symbol>,
    pub encoded_len: usize,
    /// What is decoded, and what it comes to unless that is `text` again.
    pub received: Vec<bool>,
    other_text: Option<Vec<Symbol>>,
    /// The last bit of each code word in `received`.
    word_ends: StepSet,
}

impl Transmission {
    pub fn new(alphabet: Alphabet, code: Code, signs: [char; 2]) -> Self {
        let (text, received, word_ends) = Default::default();
        Self { alphabet, code, signs, text, encoded_len: 0, received, other_text: Some(Vec::new()), word_ends }
    }

    pub fn encoding(self, text: Vec<Symbol>, encoded_len: usize) -> Self {
        Self { text, encoded_len, ..self }
    }

    pub fn decoding(self, received: Vec<bool>, decoded: Vec<Symbol>) -> Self {
        let ends = decoded.iter().scan(0, |end, &symbol| {
            *end += self.code.word(symbol)?.len();
            Some(*end - 1)
        });
        Self { word_ends: ends.collect(), received, other_text: (decoded != self.text).then_some(decoded), ..self }
    }

    pub fn decoded(&self) -> &[Symbol] {
        self.other_text.as_ref().unwrap_or(&self.text)
    }

    pub fn is_round_trip(&self) -> bool {
        self.other_text.is_none()
    }

    pub fn word(&self, symbol: Symbol) -> String {
        spell(self.code.word(symbol).unwrap_or_default(), self.signs)
    }

    pub fn quote(&self, bits: &[bool]) -> String {
        quote(bits, self.signs)
    }

    pub fn longest_word(&self) -> usize {
        self.code.words().map(|(_, word)| word.len()).max().unwrap_or(0)
    }

    /// The text, and under it the code words so far; and the symbol being encoded. `reminder` says what else a
    /// real file would need.
    pub fn encoding_panes(&self, event: Option<Event>, reminder: String) -> (Board<'_>, Option<Symbol>) {
        let (done, bits) = self.encoded_after(event);
        let current = done.checked_sub(1).filter(|_| event.is_some());
        let token = move |position: usize| {
            let symbol = self.text[position];
            [
                Cell::label(self.alphabet.show(symbol)),
                Cell::new(self.word(symbol)).current_if(current == Some(position)),
            ]
        };
        let width = self.encoded_len + (self.alphabet.width() - 1) * self.text.len();
        let output = Strip::varied(self.text.len(), width, token).written(done);
        let output = Pane::main(say!("pane-encoded"), output)
            .status(say!("status-bits-against", bits, fixed = self.fixed_bits(done)))
            .note(Cell::faint(reminder));
        (
            vec![text_pane(&self.alphabet, &self.text, done..done, current), output],
            current.map(|position| self.text[position]),
        )
    }

    /// The bits, of which `read` have been read, with each decoded symbol under the last bit of its word.
    pub fn decoding_pane(&self, read: usize, is_reading: bool) -> Pane<'_> {
        let open_word = self.word_ends.count_before(read.saturating_sub(usize::from(is_reading)));
        let token = move |position: usize| {
            let word = self.word_ends.count_before(position);
            let role = match position {
                _ if position >= read => Role::Faint,
                _ if word == open_word => Role::Marked,
                _ if word % 2 == 1 => Role::Label,
                _ => Role::Plain,
            };
            let bit = Cell::new(self.signs[usize::from(self.received[position])]).role(role);
            let is_decoded = position < read && self.word_ends.contains(position);
            let symbol = Cell::new(if is_decoded { self.alphabet.show(self.decoded()[word]) } else { "" });
            [bit.current_if(is_reading && position + 1 == read), symbol.role(Role::Good)]
        };
        let strip = Strip::equal(self.received.len(), self.alphabet.width(), token).focus(read.saturating_sub(1));
        Pane::result(say!("pane-decoding"), strip)
            .status(say!("status-symbols", count = self.word_ends.count_before(read)))
    }

    /// How many bits have been read after an event of the decoding phase, and where the walk stands.
    pub fn walk_after(&self, event: Option<Event>, tree: &CodeTree) -> (usize, Option<usize>) {
        match event {
            Some(Event::Walked { position, node } | Event::Decoded { position, node }) => {
                (position as usize + 1, Some(node as usize))
            }
            Some(Event::DecodingBegun) => (0, Some(tree.root as usize)),
            _ => (self.received.len(), None),
        }
    }

    pub fn caption(&self, event: Event, tree: &CodeTree) -> Caption {
        let [zero, one] = self.signs.map(String::from);
        let turn = |position: u32| {
            let is_one = self.received[position as usize];
            tell!("code-turn", bit = self.quote(&[is_one]), number = position + 1, right = is_one)
        };
        match event {
            Event::EncodingBegun => Caption::new("code-encode", "start", tell!("code-encoding-begun")),
            Event::Encoded { position, bits } => {
                let symbol = self.text[position as usize];
                let word = self.code.word(symbol).unwrap_or_default();
                let sentence = tell!(
                    "code-encoded",
                    symbol = self.alphabet.show(symbol),
                    word = self.quote(word),
                    length = word.len(),
                    bits
                );
                Caption::new("code-encode", "write", sentence)
            }
            Event::DecodingBegun => Caption::new("code-decode", "start", tell!("code-decoding-begun", zero, one)),
            Event::Walked { position, node } => Caption::new(
                "code-decode",
                "walk",
                turn(position).then(tell!("code-walked", path = self.quote(&tree.path(node)))),
            ),
            Event::Decoded { position, node } => {
                let symbol = tree.symbol(node).map_or("", |symbol| self.alphabet.show(symbol));
                let arrived = tell!("code-decoded", symbol, word = self.quote(&tree.path(node)));
                Caption::new("code-decode", "leaf", turn(position).then(arrived))
            }
        }
    }

    /// The encoded text comes last, where a decoder looks for it.
    pub fn outcome(&self, size: String) -> Vec<(String, String)> {
        let decoded = self.alphabet.show_all(self.other_text.as_deref().unwrap_or_default());
        let bits = self.text.iter().map(|&symbol| self.word(symbol)).collect();
        let lines = [("outcome-size", size), ("outcome-decoded", decoded), ("outcome-encoded", bits)];
        lines.into_iter().filter(|(_, value)| !value.is_empty()).map(|(label, value)| (say!(label), value)).collect()
    }

    /// The table of code words, in the order of `symbols`, of which `written` have their word.
    pub fn table<'a>(&'a self, symbols: &'a [Symbol], written: usize, current: Option<Symbol>) -> Table<'a> {
        let headings = [
            Heading::symbol(say!("heading-symbol"), self.alphabet.width()),
            Heading::text(say!("heading-code"), self.longest_word()),
        ];
        let row = move |row: usize| {
            let word = Cell::new(if row < written { self.word(symbols[row]) } else { String::new() });
            vec![
                Cell::new(self.alphabet.show(symbols[row])).role(Role::Strong),
                word.current_if(current == Some(symbols[row])),
            ]
        };
        Table::new(headings, symbols.len(), row)
            .focus(symbols.iter().position(|&symbol| Some(symbol) == current).unwrap_or(0))
    }

    /// How many symbols and bits have been written after an event of the encoding phase.
    pub fn encoded_after(&self, event: Option<Event>) -> (usize, usize) {
        match event {
            Some(Event::Encoded { position, bits }) => (position as usize + 1, bits as usize),
            Some(_) => (0, 0),
            None => (self.text.len(), self.encoded_len),
        }
    }

    /// The bits that a fixed-length code needs for some symbols.
    pub fn fixed_bits(&self, symbols: usize) -> usize {
        symbols * width_for(self.alphabet.len())
    }

    /// At the first bit of a code word of more than one: which symbol comes next?
    pub fn decoding_question(&self, event: Event, step: usize) -> Option<Question<'_>> {
        let Event::Walked { position, .. } = event else { return None };
        let position = position as usize;
        let word = self.word_ends.count_before(position);
        let question = Question::word(
            tell!("ask-decode", number = position + 1),
            self.alphabet.show(self.decoded()[word]).to_owned(),
            tell!("hint-decode"),
        );
        let is_first_bit = position == 0 || self.word_ends.contains(position - 1);
        is_first_bit.then(|| question.settled_at(self.word_ends.nth(word).map(|end| step + end - position)))
    }

    /// The step that writes a bit of `bits`, or a symbol of `decoded`.
    pub fn step_for(&self, key: &str, entry: Entry<'_>, timeline: &Timeline) -> Option<usize> {
        let Entry::Index(index) = entry else { return None };
        match key {
            "bits" => {
                let mut ends = self
                    .text
                    .iter()
                    .scan(0, |end, &symbol| self.code.word(symbol).map(|word| *end += word.len()).map(|()| *end));
                Some(timeline.start_of("encode")? + 1 + ends.position(|end| end > index)?)
            }
            "decoded" => Some(timeline.start_of("decode")? + 1 + self.word_ends.nth(index)?),
            _ => None,
        }
    }
}

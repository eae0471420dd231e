//! What the codes that go symbol by symbol share: the table of code words, a text being encoded,
//! and bits being decoded.

mod decoding;
mod encoding;

pub use decoding::{explain_decoding_error, step_decoding};
pub use encoding::{bits_part, bits_task};

use crate::algorithms::Symbol;
use crate::algorithms::coding::code::{Code, CodeTree, Event};
use crate::arena::NodeId;
use crate::board::{Cell, Heading, Pane, Role, Table, clip};
use crate::exercise::Head;
use crate::exercise::answers::{CodeWord, Map, spell_bits};
use crate::input::Alphabet;
use crate::lessons::coding::sums::sum;
use crate::lessons::{Caption, Pseudocode, Variables};
use crate::text::{glyphs, grouped, sentence, text};
use crate::trace::{StepKind, StepSet};

pub const BINARY: [char; 2] = ['0', '1'];
pub const ENCODE: Pseudocode = Pseudocode("code-encode");
pub const DECODE: Pseudocode = Pseudocode("code-decode");

/// A sentence quotes at most this many bits.
const LONGEST_QUOTE: usize = 24;

/// The events of an algorithm that goes on to encode or decode.
pub trait CodingEvent: Copy {
    fn coding(self) -> Option<Event>;
}

/// `encode` and `decode` are the lesson's own two phases.
#[inline(always)]
pub fn step_kind<Phase: Copy>(event: Event, encode: Phase, decode: Phase) -> StepKind<Phase> {
    match event {
        Event::EncodingBegun => StepKind::opens(encode),
        Event::DecodingBegun => StepKind::opens(decode),
        Event::Encoded { .. } | Event::Decoded { .. } => StepKind::CLOSES_ROW,
        Event::Walked { .. } => StepKind::STEP,
    }
}

/// Each symbol's code word, as an answer.
pub fn code_words(alphabet: &Alphabet, code: &Code) -> Map<CodeWord> {
    let words = code
        .words()
        .map(|(symbol, word)| (symbol, CodeWord(spell_bits(word, BINARY))));
    Map::by_symbol(alphabet, words)
}

/// The row of a table that names the symbols which have a code word.
pub fn symbols_head(alphabet: &Alphabet, code: &Code) -> Head {
    Head::new(
        text!("heading-symbol"),
        code.words().map(|(symbol, _)| alphabet.show(symbol)),
    )
}

fn quote(bits: &[bool], signs: [char; 2]) -> String {
    // One bit more than fits is enough to get the ellipsis.
    let start = &bits[..bits.len().min(LONGEST_QUOTE + 1)];
    clip(&spell_bits(start, signs), LONGEST_QUOTE).into()
}

pub struct CodingView {
    pub alphabet: Alphabet,
    pub code: Code,
    pub signs: [char; 2],
    /// What is encoded, and how many bits it comes to.
    pub text: Vec<Symbol>,
    pub encoded_len: usize,
    /// What is decoded.
    pub received: Vec<bool>,
    decoded: Decoded,
    /// The position of each code word's last bit in `received`.
    word_ends: StepSet,
}

/// What the received bits decode to.
enum Decoded {
    /// A long text is not kept twice.
    TextAgain,
    Other(Vec<Symbol>),
}

impl CodingView {
    /// A code that has neither encoded nor decoded anything.
    pub fn new(alphabet: Alphabet, code: Code, signs: [char; 2]) -> Self {
        Self {
            alphabet,
            code,
            signs,
            text: Vec::new(),
            encoded_len: 0,
            received: Vec::new(),
            decoded: Decoded::Other(Vec::new()),
            word_ends: StepSet::default(),
        }
    }

    pub fn with_encoding(self, text: Vec<Symbol>, encoded_len: usize) -> Self {
        Self {
            text,
            encoded_len,
            ..self
        }
    }

    pub fn with_decoding(self, received: Vec<bool>, decoded: Vec<Symbol>) -> Self {
        let mut word_ends = StepSet::default();
        let mut end = 0;
        for &symbol in &decoded {
            end += self.bits_of(symbol).len();
            word_ends.push(end - 1);
        }
        let decoded = if decoded == self.text {
            Decoded::TextAgain
        } else {
            Decoded::Other(decoded)
        };
        Self {
            received,
            decoded,
            word_ends,
            ..self
        }
    }

    pub fn decoded(&self) -> &[Symbol] {
        match &self.decoded {
            Decoded::TextAgain => &self.text,
            Decoded::Other(text) => text,
        }
    }

    pub fn is_round_trip(&self) -> bool {
        matches!(self.decoded, Decoded::TextAgain)
    }

    #[inline]
    pub fn bits_of(&self, symbol: Symbol) -> &[bool] {
        self.code
            .word(symbol)
            .expect("only symbols that have a code word are shown")
    }

    /// A symbol's code word, in full.
    pub fn word(&self, symbol: Symbol) -> String {
        spell_bits(self.bits_of(symbol), self.signs)
    }

    /// Bits as a sentence quotes them.
    pub fn quote(&self, bits: &[bool]) -> String {
        quote(bits, self.signs)
    }

    pub fn longest_word(&self) -> usize {
        self.code
            .words()
            .map(|(_, word)| word.len())
            .fold(0, usize::max)
    }

    /// The table of code words, in the order of `symbols`, of which the first `written` have their
    /// word.
    pub fn table<'a>(
        &'a self,
        symbols: &'a [Symbol],
        written: usize,
        current: Option<Symbol>,
    ) -> Table<'a> {
        let headings = [
            Heading::symbol(text!("heading-symbol"), self.alphabet.width()),
            Heading::text(text!("heading-code"), self.longest_word()),
        ];
        let row = move |row: usize| {
            let symbol = symbols[row];
            let word = if row < written {
                self.word(symbol)
            } else {
                String::new()
            };
            vec![
                Cell::new(self.alphabet.show(symbol)).role(Role::Strong),
                Cell::from(word).current_if(current == Some(symbol)),
            ]
        };
        let table = Table::new(headings, symbols.len(), row);
        match symbols.iter().position(|&symbol| current == Some(symbol)) {
            Some(row) => table.focus(row),
            None => table,
        }
    }

    /// The finished table, to look things up in.
    pub fn lookup_pane<'a>(&'a self, symbols: &'a [Symbol], current: Option<Symbol>) -> Pane<'a> {
        Pane::aside(
            text!("pane-code-table"),
            self.table(symbols, symbols.len(), current),
        )
    }

    /// The bits of some symbols, by the lengths of their words: `9×2 + 2×3 = 24`.
    pub fn sum_for(&self, symbols: &[Symbol]) -> String {
        let mut counts = vec![0; self.longest_word() + 1];
        for &symbol in symbols {
            counts[self.bits_of(symbol).len()] += 1;
        }
        let used = || counts.iter().enumerate().filter(|&(_, &count)| count > 0);
        let total: usize = used().map(|(length, count)| count * length).sum();
        sum(
            used().map(|(length, count)| format!("{count}{}{length}", glyphs("×"))),
            grouped(total),
        )
    }

    /// Adds the variables of encoding and decoding. `name` says what a node of `tree` is called.
    pub fn variables(
        &self,
        event: Option<impl CodingEvent>,
        tree: &CodeTree,
        name: impl Fn(NodeId) -> String,
    ) -> Variables {
        let bit = match event.and_then(CodingEvent::coding) {
            Some(Event::Walked { position, .. } | Event::Decoded { position, .. }) => {
                Some(self.signs[usize::from(self.received[position as usize])])
            }
            _ => None,
        };
        Variables::default()
            .maybe(
                "c",
                self.symbol_encoded(event)
                    .map(|symbol| self.alphabet.show(symbol)),
            )
            .maybe("bit", bit)
            .maybe("node", Self::walk_after(event, tree).map(name))
    }

    pub fn caption(&self, event: Event) -> Caption {
        match event {
            Event::EncodingBegun => ENCODE.line("start", sentence!("code-encoding-begun")),
            Event::Encoded { position, bits } => {
                ENCODE.line("write", self.encoded_sentence(position as usize, bits))
            }
            Event::DecodingBegun => {
                let [zero, one] = self.signs.map(String::from);
                DECODE.line("start", sentence!("code-decoding-begun", zero, one))
            }
            Event::Walked { position, .. } => {
                DECODE.line("walk", self.bit_sentence(position as usize))
            }
            Event::Decoded { position, .. } => {
                DECODE.line("leaf", self.bit_sentence(position as usize))
            }
        }
    }
}

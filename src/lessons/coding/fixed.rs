//! The fixed-length code: why ⌈lg d⌉ bits, the table, encoding and decoding.

use anyhow::Result;
use serde_json::{Value, json};

use super::transmission::{self, BINARY, Transmission, codes_json, spell};
use super::{explain, not_a_byte};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::{self, Code, CodeTree};
use crate::algorithms::coding::fixed::{self, Event};
use crate::algorithms::coding::width_for;
use crate::board::{Board, Cell, Heading, Pane, Role, Strip, Table, digits};
use crate::input::{Alphabet, Input};
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic};
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::trace::{Beat, Sink, Trace};
use crate::words::{say, tell};

#[derive(clap::Args)]
pub struct Options {
    /// The text to encode
    text: Option<String>,

    /// Use each symbol's 8-bit value
    #[arg(long)]
    ascii: bool,
}

pub struct Fixed {
    alphabet: Alphabet,
    text: Vec<Symbol>,
    /// Each symbol's byte, with `--ascii`.
    bytes: Option<Vec<(Symbol, u8)>>,
}

impl Fixed {
    fn width(&self) -> usize {
        if self.bytes.is_some() { 8 } else { width_for(self.alphabet.len()) }
    }
}

impl Problem for Fixed {
    const ABOUT: About = About::new("fixed", Topic::Coding, "ABRAKADABRA");
    type Options = Options;
    type Event = Event;
    type Solution = (Code, Vec<bool>, Vec<Symbol>);

    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        let written = input.required_text(options.text)?;
        let (alphabet, [text]) = input.symbols([("the-text", &written)])?;
        let bytes = options.ascii.then(Alphabet::of_bytes).map(|bytes| {
            bytes.cut(&written).map_err(not_a_byte)?;
            let byte = |symbol| Some((symbol, bytes.find(alphabet.text(symbol))?.index() as u8));
            anyhow::Ok(alphabet.symbols().filter_map(byte).collect())
        });
        Ok(Self { bytes: bytes.transpose()?, alphabet, text })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        let code = match &self.bytes {
            Some(bytes) => fixed::byte_table(bytes, trace)?,
            None => fixed::table(&self.alphabet.symbols().collect::<Vec<_>>(), trace)?,
        };
        let bits = code::encode(&code, &self.text, trace).map_err(explain)?;
        let decoded = fixed::decode(&code, &bits, trace).map_err(explain)?;
        trace.emit(Event::Finished)?;
        Ok((code, bits, decoded))
    }

    fn result(&self, (code, bits, _): &Self::Solution) -> Value {
        let codes = codes_json(&self.alphabet, code, BINARY);
        json!({ "width": self.width(), "codes": codes, "bits": spell(bits, BINARY), "total_bits": bits.len() })
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::TableBegun => Beat::phase("code-table"),
            Event::Tried { enough, .. } => Beat::ROW.landmark_if(enough),
            Event::Assigned { .. } | Event::Cut { .. } | Event::Finished => Beat::CLOSES_ROW,
            Event::Coding(event) => transmission::beat(event),
        }
    }

    fn teach(self, (code, bits, _): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let (width, is_ascii) = (self.width(), self.bytes.is_some());
        let symbols = code.words().map(|(symbol, _)| symbol).collect();
        let sent = Transmission::new(self.alphabet, code, BINARY).encoding(self.text, bits.len());
        FixedLesson { trace, sent, symbols, width, is_ascii }
    }
}

struct FixedLesson {
    trace: Trace<Event>,
    sent: Transmission,
    symbols: Vec<Symbol>,
    width: usize,
    is_ascii: bool,
}

impl FixedLesson {
    fn table_board(&self, step: usize) -> Board<'_> {
        let (d, tries) = (self.symbols.len(), if self.is_ascii { 0 } else { self.width });
        let written = step.saturating_sub(1 + tries);
        let table = self.sent.table(&self.symbols, written, written.checked_sub(1).map(|last| self.symbols[last]));
        let table = Pane::main(say!("pane-code-table"), table).status(say!("status-symbols", count = d));
        if self.is_ascii {
            return vec![table];
        }
        let verdicts = [say!("fixed-too-few"), say!("fixed-enough")].map(Cell::from);
        let headings = [
            Heading::number(say!("heading-bits"), 2),
            Heading::number(say!("heading-words"), digits(1 << tries)),
            Heading::text("", verdicts[0].width().max(verdicts[1].width())),
        ];
        let row = move |row: usize| {
            let is_enough = row + 1 == tries;
            let verdict =
                verdicts[usize::from(is_enough)].clone().role(if is_enough { Role::Good } else { Role::Alert });
            vec![Cell::new(row + 1), Cell::new(2 << row).current_if(step == row + 2), verdict]
        };
        vec![
            Pane::result(
                say!("pane-width"),
                Table::new(headings, tries, row).written(step.saturating_sub(1).min(tries)),
            ),
            table,
        ]
    }

    fn decoding_board(&self, event: Option<Event>) -> Board<'_> {
        let sent = &self.sent;
        let (done, current) = match event {
            Some(Event::Cut { position, symbol }) => (position as usize / self.width + 1, Some(symbol)),
            Some(Event::Finished) => (sent.text.len(), None),
            _ => (0, None),
        };
        let block = move |block: usize| {
            let bits = Cell::from(sent.word(sent.text[block])).role_if(block >= done, Role::Faint);
            let symbol = Cell::new(if block < done { sent.alphabet.show(sent.text[block]) } else { "" });
            [bits.current_if(current.is_some() && block + 1 == done), symbol.role(Role::Good)]
        };
        let strip =
            Strip::equal(sent.text.len(), self.width.max(sent.alphabet.width()), block).focus(done.saturating_sub(1));
        let decoding = Pane::main(say!("pane-decoding"), strip).status(say!("status-symbols", count = done));
        vec![decoding.note(Cell::faint(self.size_note())), self.lookup_pane(current)]
    }

    fn lookup_pane(&self, current: Option<Symbol>) -> Pane<'_> {
        Pane::aside(say!("pane-code-table"), self.sent.table(&self.symbols, self.symbols.len(), current))
    }

    fn size_note(&self) -> String {
        say!("fixed-size", n = self.sent.text.len(), width = self.width, bits = self.sent.encoded_len)
    }
}

impl Lesson for FixedLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match (self.trace.timeline.phase_name(step), self.trace.at(step)) {
            ("encode", Some(Event::Coding(event))) => {
                let reminder = if self.is_ascii { say!("note-ascii-needs-nothing") } else { say!("note-needs-table") };
                let (mut board, current) = self.sent.encoding_panes(Some(event), reminder);
                board.push(self.lookup_pane(current));
                board
            }
            ("decode", event) => self.decoding_board(event),
            _ => self.table_board(step),
        }
    }

    fn caption(&self, step: usize) -> Caption {
        let Self { sent, width, .. } = self;
        let (d, n) = (self.symbols.len(), sent.text.len());
        let listing = if self.is_ascii { "fixed-ascii" } else { "fixed-table" };
        let table = |line, sentence| Caption::new(listing, line, sentence);
        let decoding = |line, sentence| Caption::new("fixed-decode", line, sentence);
        match self.trace.at(step) {
            None => table("start", tell!("fixed-intro")),
            Some(Event::TableBegun) if self.is_ascii => table("start", tell!("fixed-ascii-begun")),
            Some(Event::TableBegun) => table("start", tell!("fixed-table-begun", d)),
            Some(Event::Tried { width, enough: false }) => {
                table("widen", tell!("fixed-tried", width, words = 1_u64 << width, d))
            }
            Some(Event::Tried { width, .. }) if d == 1 => table("loop", tell!("fixed-lone", width)),
            Some(Event::Tried { width, .. }) => {
                table("loop", tell!("fixed-width-found", width, words = 1_u64 << width, d))
            }
            Some(Event::Assigned { symbol, value }) => {
                let (word, symbol) = (sent.word(symbol), sent.alphabet.show(symbol));
                table("assign", tell!("fixed-assigned", symbol, value, word, width, ascii = self.is_ascii))
            }
            Some(Event::Coding(code::Event::DecodingBegun)) => decoding("start", tell!("fixed-decoding-begun", width)),
            Some(Event::Coding(event)) => sent.caption(event, &CodeTree::default()),
            Some(Event::Cut { position, symbol }) => {
                let number = position as usize / width + 1;
                decoding(
                    "look-up",
                    tell!("fixed-cut", number, word = sent.word(symbol), symbol = sent.alphabet.show(symbol)),
                )
            }
            Some(Event::Finished) if self.is_ascii => decoding(
                "start",
                tell!("fixed-ascii-result", n, bits = sent.encoded_len, d, least = sent.fixed_bits(n)),
            ),
            Some(Event::Finished) => {
                decoding("start", tell!("fixed-result", n, width, bits = sent.encoded_len, ascii = 8 * n))
            }
        }
    }

    fn outcome(&self) -> Vec<(String, String)> {
        self.sent.outcome(self.size_note())
    }

    fn convention(&self) -> String {
        if self.is_ascii { say!("convention-ascii") } else { say!("convention-fixed") }
    }

    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.sent.alphabet)
    }
}

impl Practice for FixedLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let (d, width) = (self.symbols.len(), self.width);
        match self.trace.at(step)? {
            Event::Tried { width: 1, .. } => {
                let question = Question::number(tell!("ask-width", d), width, tell!("hint-width"));
                Some(question.mistake(width - 1, tell!("hint-width-rounds-up")).settled_at(Some(step + width - 1)))
            }
            Event::Assigned { symbol, value: value @ 1.. } => {
                let prompt =
                    tell!("ask-fixed-word", symbol = self.sent.alphabet.show(symbol), value, ascii = self.is_ascii);
                let question = Question::bits(prompt, self.sent.word(symbol), tell!("hint-fixed-word", width));
                Some(question.mistake(format!("{value:b}"), tell!("hint-leading-zeros", width)))
            }
            _ => None,
        }
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        let first_word = self.trace.timeline.start_of("encode")? - self.symbols.len();
        match entry {
            Entry::Symbol(symbol) => Some(first_word + self.sent.alphabet.find(symbol)?.index()),
            _ if key == "width" => Some(first_word - 1),
            _ => self.sent.step_for(key, entry, &self.trace.timeline),
        }
    }
}

/// An alphabet whose size is not a power of two.
impl Invent<Options> for Fixed {
    fn invent(dice: &mut Dice, _: &Options) -> Invented {
        let letters = dice.roll(5..=6);
        let text = dice.text(9..=12, letters);
        vec![("text", dice.spell(&text))]
    }
}

//! What the DEFLATE lessons keep of a run, and how a step finds its block's code.

use std::cell::OnceCell;
use std::ops::Range;

use super::code_board::Trees;
use super::{Now, Phase, names};
use crate::algorithms::coding::deflate::canonical::{Lookup, Word};
use crate::algorithms::coding::deflate::symbols::END;
use crate::algorithms::coding::deflate::{Archive, Event, Kind, Table};
use crate::board::{Board, widest};
use crate::exercise::Question;
use crate::lessons::{Caption, Importance, Lesson, Variables};
use crate::text::{Variant, text};
use crate::trace::{StepSet, Trace};

pub struct DeflateLesson {
    pub is_encoder: bool,
    pub archive: Archive,
    pub text: Vec<u8>,
    pub blocks: Vec<Kind>,
    /// The columns that the widest byte of the text takes.
    pub byte_width: usize,
    /// The encoder's steps that find a literal or a repeat.
    pub found: Tokens,
    /// The steps that write one, or read one.
    pub coded: Tokens,
    /// By phase. Each is made when it is first shown.
    pub trees: Vec<OnceCell<Box<Trees>>>,
    /// What the text's first position is called.
    pub origin: usize,
    pub damage: Option<String>,
}

/// Steps that each stand for the next part of the text.
#[derive(Default)]
pub struct Tokens {
    pub steps: StepSet,
    ends: StepSet,
}

impl Tokens {
    fn add(&mut self, step: usize, end: usize) {
        self.steps.push(step);
        self.ends.push(end);
    }

    /// The bytes that the tokens up to a step stand for.
    pub fn covered(&self, step: usize) -> usize {
        match self.steps.count_to(step) {
            0 => 0,
            count => self.ends.nth(count - 1).expect("every token has an end"),
        }
    }

    /// The bytes that this step's token stands for. They are none if it has none.
    pub fn span(&self, now: Now<'_>) -> Range<usize> {
        self.covered(now.before().step)..self.covered(now.step)
    }

    /// The indexes of the tokens of this step's phase.
    pub fn of_phase(&self, now: Now<'_>) -> Range<usize> {
        let steps = now.trace.timeline.steps_of(now.phase_index());
        self.steps.count_before(*steps.start())..self.steps.count_to(*steps.end())
    }

    pub fn nth<'a>(&self, now: Now<'a>, index: usize) -> Now<'a> {
        now.trace.cursor(
            self.steps
                .nth(index)
                .expect("only tokens of the run are looked up"),
        )
    }
}

pub fn bytes_written_by(event: Event) -> usize {
    match event {
        Event::Literal { .. } => 1,
        Event::Distance { length, .. } => length.into(),
        Event::Stored { length, .. } => length as usize,
        _ => 0,
    }
}

/// The bit of the file at which a step's work starts, if it has any there.
pub fn start_of(event: Event) -> Option<usize> {
    match event {
        Event::Field { start, .. }
        | Event::LengthOfLength { start, .. }
        | Event::Lengths { start, .. }
        | Event::Literal { start, .. }
        | Event::Length { start, .. }
        | Event::Distance { start, .. }
        | Event::Stored { start, .. }
        | Event::BlockEnded { start }
        | Event::Damaged { start } => Some(start as usize),
        _ => None,
    }
}

/// The symbol whose word a step writes or reads.
pub fn symbol_of(event: Event) -> Option<(Table, u16)> {
    match event {
        Event::Lengths { number, .. } => Some((Table::Lengths, number.into())),
        Event::Literal { byte, .. } => Some((Table::Literals, byte.into())),
        Event::Length { number, .. } => Some((Table::Literals, number)),
        Event::Distance { number, .. } => Some((Table::Distances, number.into())),
        Event::BlockEnded { .. } => Some((Table::Literals, END)),
        _ => None,
    }
}

/// All the steps of this step's phase. It is only for the phases that are always short.
pub fn whole_phase(now: Now<'_>) -> impl Iterator<Item = (usize, Event)> + Clone {
    let steps = now.trace.timeline.steps_of(now.phase_index());
    steps.filter_map(move |step| Some((step, now.trace.event(step)?)))
}

/// The first step of the latest such phase.
pub fn latest_phase(now: Now<'_>, wanted: Phase) -> Now<'_> {
    let begun = now.trace.timeline.phases[..=now.phase_index()].iter().rev();
    let mut starts = begun.map(|phase| now.trace.cursor(phase.first_step));
    starts
        .find(|then| then.phase == wanted)
        .expect("a block's phases come in order")
}

/// A word, with the step that gives it out.
#[derive(Clone, Copy)]
pub struct CodeRow {
    pub step: usize,
    pub table: Table,
    pub word: Word,
}

/// The words that this step's phase gives out.
pub fn code_rows(now: Now<'_>) -> Vec<CodeRow> {
    let row = |(step, event)| match event {
        Event::Coded {
            table,
            number,
            length,
            word,
        } => Some(CodeRow {
            step,
            table,
            word: Word {
                number,
                length,
                value: word,
            },
        }),
        _ => None,
    };
    whole_phase(now).filter_map(row).collect()
}

/// The code in which a phase's symbols are written.
pub enum Code {
    Fixed,
    Own(Vec<CodeRow>),
}

impl Code {
    pub fn at(now: Now<'_>) -> Self {
        match whole_phase(now).next() {
            Some((_, Event::LengthsBegun)) => {
                Self::Own(code_rows(latest_phase(now, Phase::LengthCode)))
            }
            Some((
                _,
                Event::ContentsBegun {
                    kind: Kind::Dynamic,
                },
            )) => Self::Own(code_rows(latest_phase(now, Phase::Codes))),
            _ => Self::Fixed,
        }
    }

    pub fn word(&self, table: Table, number: u16) -> Word {
        let found = match self {
            Self::Fixed => {
                let code = &Lookup::fixed()[usize::from(table == Table::Distances)];
                code.words
                    .iter()
                    .copied()
                    .find(|word| word.number == number)
            }
            Self::Own(rows) => rows
                .iter()
                .filter(|row| row.table == table)
                .map(|row| row.word)
                .find(|word| word.number == number),
        };
        found.expect("a symbol that is used has a word")
    }

    /// The most bits that the two words of a repeat take.
    pub fn longest_words(&self) -> usize {
        match self {
            Self::Fixed => 8 + 5,
            Self::Own(rows) => {
                let tables = rows.chunk_by(|a, b| a.table == b.table);
                tables
                    .filter_map(<[CodeRow]>::last)
                    .map(|row| usize::from(row.word.length))
                    .sum()
            }
        }
    }

    /// The bits of the file that a step takes.
    pub fn piece(&self, event: Event) -> Option<Piece> {
        let start = start_of(event)?;
        let (bits, extra_bits) = match (event, symbol_of(event)) {
            (_, Some((table, number))) => (
                self.word(table, number).length.into(),
                table.extra_bits(number).into(),
            ),
            (Event::Field { bits, .. }, _) => (bits as usize, 0),
            (Event::LengthOfLength { .. }, _) => (3, 0),
            (Event::Stored { length, .. }, _) => (8 * length as usize, 0),
            _ => return None,
        };
        Some(Piece {
            main: start..start + bits,
            extra: start + bits..start + bits + extra_bits,
        })
    }
}

/// A field, or a word with its extra bits.
#[derive(Clone)]
pub struct Piece {
    pub main: Range<usize>,
    pub extra: Range<usize>,
}

impl DeflateLesson {
    pub fn new(
        archive: Archive,
        text: Vec<u8>,
        blocks: Vec<Kind>,
        trace: &Trace<Event, Phase>,
    ) -> Self {
        let mut found = Tokens::default();
        let mut coded = Tokens::default();
        let mut gathered = 0;
        let mut written = 0;
        for (step, event) in trace.iter() {
            match event {
                Event::Unmatched | Event::PutOff { .. } => {
                    gathered += 1;
                    found.add(step, gathered);
                }
                Event::Matched { length, .. } => {
                    gathered += usize::from(length);
                    found.add(step, gathered);
                }
                _ if bytes_written_by(event) > 0 => {
                    written += bytes_written_by(event);
                    coded.add(step, written);
                }
                _ => {}
            }
        }
        let mut occurs = [false; 256];
        for &byte in &text {
            occurs[usize::from(byte)] = true;
        }
        let occurring = (0..=u8::MAX).filter(|&byte| occurs[usize::from(byte)]);
        Self {
            is_encoder: trace.event(1) == Some(Event::RepeatsBegun),
            byte_width: widest(occurring.map(names::show_byte)).max(1),
            trees: std::iter::repeat_with(OnceCell::new)
                .take(trace.timeline.phases.len())
                .collect(),
            archive,
            text,
            blocks,
            found,
            coded,
            origin: 0,
            damage: None,
        }
    }

    /// A word's bits in the order they are read, and after a `+` any extra bits.
    pub fn spell_piece(&self, piece: &Piece) -> String {
        let [main, extra] = [&piece.main, &piece.extra]
            .map(|bits| names::bits_of(&self.archive.bytes, bits.clone()));
        if extra.is_empty() {
            main
        } else {
            format!("{main}+{extra}")
        }
    }
}

impl Lesson<Event, Phase> for DeflateLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::Repeats => self.repeats_board(now),
            Phase::Count => vec![super::code_board::counts_pane(now)],
            Phase::Huffman => self.huffman_board(now),
            Phase::Codes => self.canonical_board(now),
            Phase::Kind => vec![super::code_board::prices_pane(now)],
            Phase::Header | Phase::Block | Phase::Checksum => self.fields_board(now),
            Phase::LengthCode => self.length_code_board(now),
            Phase::Lengths => self.lengths_board(now),
            Phase::Contents => self.contents_board(now),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        self.explain(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.values(now)
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn importance(&self, now: Now<'_>) -> Importance {
        match now.phase {
            Phase::Count | Phase::Huffman | Phase::Header | Phase::LengthCode | Phase::Lengths => {
                Importance::Routine
            }
            Phase::Repeats
            | Phase::Codes
            | Phase::Kind
            | Phase::Block
            | Phase::Contents
            | Phase::Checksum => Importance::Usual,
        }
    }

    fn convention(&self) -> String {
        text!(
            "convention-deflate",
            container = Variant::of(self.archive.container)
        )
    }
}

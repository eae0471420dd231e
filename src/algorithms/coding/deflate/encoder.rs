//! Writes a gzip file, block by block.

use super::bits::{BitWriter, padding_after};
use super::canonical::{self, Lookup, Word};
use super::containers::{DEFLATE, GZIP_SIGNATURE};
use super::lengths::Run;
use super::matcher::{Matcher, Repeat, Token};
use super::plan::{Header, Plan};
use super::symbols::{END, HEADER_ORDER, distance_symbol, length_symbol};
use super::{Container, Event, Field, Kind, Table};
use crate::trace::{Sink, Traced};

/// No word on the effort, and an unknown system. With no time either, a text always gives the same
/// file.
const NO_MAKER: u32 = 0xff00;

pub struct Compressed {
    pub file: Vec<u8>,
    pub blocks: Vec<Kind>,
    pub crc: u32,
    /// The first block's own code for literals and lengths, whether or not it is used.
    pub first_code: Vec<Word>,
}

pub fn deflate(text: &[u8], trace: &mut impl Sink<Event>) -> Traced<Compressed> {
    let mut matcher = Matcher::new(text);
    let mut encoder = Encoder {
        bits: BitWriter::default(),
        trace,
    };
    let mut blocks = Vec::new();
    let mut first_code = Vec::new();
    loop {
        let start = matcher.position;
        let tokens = matcher.next_block(encoder.trace)?;
        let bytes = &text[start..matcher.position];
        let is_last = matcher.position == text.len();

        let plan = Plan::new(&tokens, encoder.trace)?;
        let kind = plan.choose(bytes.len(), encoder.bits.position(), encoder.trace)?;
        if blocks.is_empty() {
            first_code = plan.words[0].clone();
            encoder.file_header()?;
        }
        blocks.push(kind);

        encoder.trace.emit(Event::BlockBegun)?;
        encoder.field(Field::Last, is_last.into(), 1)?;
        encoder.field(Field::Kind, kind as u32, 2)?;
        match kind {
            Kind::Stored => encoder.stored(bytes)?,
            Kind::Fixed => encoder.tokens(
                kind,
                &tokens,
                Lookup::fixed().each_ref().map(|code| &code.words),
            )?,
            Kind::Dynamic => {
                encoder.own_code(&plan.header)?;
                encoder.tokens(kind, &tokens, plan.words.each_ref())?;
            }
        }
        if is_last {
            break;
        }
    }

    let crc = crc32fast::hash(text);
    encoder.trace.emit(Event::ChecksumBegun)?;
    encoder.padding()?;
    encoder.field(Field::Crc, crc, 32)?;
    encoder.field(Field::Size, text.len() as u32, 32)?;
    encoder.trace.emit(Event::Finished)?;
    Ok(Compressed {
        file: encoder.bits.finish(),
        blocks,
        crc,
        first_code,
    })
}

/// A table's words by their symbols' numbers.
struct Code {
    table: Table,
    words: Vec<Word>,
}

impl Code {
    fn new(table: Table, words: &[Word]) -> Self {
        let mut by_number = vec![Word::default(); table.len()];
        for &word in words {
            if let Some(cell) = by_number.get_mut(usize::from(word.number)) {
                *cell = word;
            }
        }
        Self {
            table,
            words: by_number,
        }
    }
}

struct Encoder<'a, S> {
    bits: BitWriter,
    trace: &'a mut S,
}

impl<S: Sink<Event>> Encoder<'_, S> {
    fn start(&self) -> u32 {
        self.bits.position() as u32
    }

    fn field(&mut self, field: Field, value: u32, bits: usize) -> Traced<()> {
        let start = self.start();
        self.bits.number(value, bits);
        self.trace.emit(Event::Field {
            field,
            start,
            bits: bits as u32,
        })
    }

    fn padding(&mut self) -> Traced<()> {
        match padding_after(self.bits.position()) {
            0 => Ok(()),
            bits => self.field(Field::Padding, 0, bits),
        }
    }

    /// Writes a symbol's word, and any extra bits that `value` needs. Returns where they start.
    #[inline]
    fn symbol(&mut self, code: &Code, number: u16, value: u16) -> u32 {
        let start = self.start();
        let word = code.words[usize::from(number)];
        self.bits.number(word.reversed().into(), word.length.into());
        if let Some(values) = code.table.values(number) {
            self.bits
                .number((value - values.least).into(), values.extra_bits.into());
        }
        start
    }

    fn file_header(&mut self) -> Traced<()> {
        self.trace.emit(Event::FileBegun {
            container: Container::Gzip,
        })?;
        self.field(
            Field::Signature,
            u16::from_le_bytes(GZIP_SIGNATURE).into(),
            16,
        )?;
        self.field(Field::Method, DEFLATE, 8)?;
        self.field(Field::Flags, 0, 8)?;
        self.field(Field::Time, 0, 32)?;
        self.field(Field::Maker, NO_MAKER, 16)
    }

    fn stored(&mut self, bytes: &[u8]) -> Traced<()> {
        let length = bytes.len() as u16;
        self.padding()?;
        self.field(Field::StoredLength, length.into(), 16)?;
        self.field(Field::Complement, (!length).into(), 16)?;

        self.trace
            .emit(Event::ContentsBegun { kind: Kind::Stored })?;
        let start = self.start();
        for &byte in bytes {
            self.bits.number(byte.into(), 8);
        }
        self.trace.emit(Event::Stored {
            start,
            length: length.into(),
        })
    }

    fn own_code(&mut self, header: &Header) -> Traced<()> {
        self.field(Field::LiteralCount, header.literals as u32 - 257, 5)?;
        self.field(Field::DistanceCount, header.distances as u32 - 1, 5)?;
        self.field(Field::LengthCount, header.run_lengths_given as u32 - 4, 4)?;

        self.trace.emit(Event::LengthCodeBegun)?;
        for &number in &HEADER_ORDER[..header.run_lengths_given] {
            let start = self.start();
            let length = header.run_lengths[usize::from(number)];
            self.bits.number(length.into(), 3);
            self.trace.emit(Event::LengthOfLength {
                start,
                number,
                length,
            })?;
        }
        let words = canonical::words(&header.run_lengths);
        canonical::announce(Table::Lengths, &words, self.trace)?;

        self.trace.emit(Event::LengthsBegun)?;
        let code = Code::new(Table::Lengths, &words);
        for &Run {
            number,
            length,
            count,
        } in &header.runs
        {
            let start = self.symbol(&code, number, count.into());
            self.trace.emit(Event::Lengths {
                start,
                number: number as u8,
                length,
                count,
            })?;
        }
        Ok(())
    }

    fn tokens(
        &mut self,
        kind: Kind,
        tokens: &[Token],
        [literals, distances]: [&Vec<Word>; 2],
    ) -> Traced<()> {
        let literals = Code::new(Table::Literals, literals);
        let distances = Code::new(Table::Distances, distances);
        self.trace.emit(Event::ContentsBegun { kind })?;
        for &token in tokens {
            match token {
                Token::Literal(byte) => {
                    let start = self.symbol(&literals, byte.into(), 0);
                    self.trace.emit(Event::Literal { start, byte })?;
                }
                Token::Repeat(Repeat { length, distance }) => {
                    let number = length_symbol(length);
                    let start = self.symbol(&literals, number, length);
                    self.trace.emit(Event::Length {
                        start,
                        number,
                        length,
                    })?;

                    let number = distance_symbol(distance);
                    let start = self.symbol(&distances, number, distance);
                    self.trace.emit(Event::Distance {
                        start,
                        number: number as u8,
                        length,
                        distance,
                    })?;
                }
            }
        }
        let start = self.symbol(&literals, END, 0);
        self.trace.emit(Event::BlockEnded { start })
    }
}

//! Reads blocks.

use super::bits::{BitReader, padding_after};
use super::canonical::{self, Lookup};
use super::symbols::{END, HEADER_ORDER, RUN_OF_SAME};
use super::{Archive, Cause, Error, Event, Field, Kind, Table};
use crate::limits;
use crate::trace::Sink;

/// What could be read of a file.
pub struct Inflated {
    pub text: Vec<u8>,
    pub blocks: Vec<Kind>,
    pub outcome: Result<(), Error>,
}

pub fn inflate(archive: &Archive, limit: usize, trace: &mut impl Sink<Event>) -> Inflated {
    let bits = BitReader {
        bytes: &archive.bytes,
        position: 0,
    };
    let mut decoder = Decoder {
        bits,
        text: Vec::new(),
        member_start: 0,
        blocks: Vec::new(),
        limit,
        trace,
    };
    let read = decoder.container(archive.container);
    let outcome = decoder.finish(archive, read);
    Inflated {
        text: decoder.text,
        blocks: decoder.blocks,
        outcome,
    }
}

pub(super) struct Decoder<'a, S> {
    pub bits: BitReader<'a>,
    pub text: Vec<u8>,
    /// Where in the text the current member starts. No repeat reaches into an earlier one.
    pub member_start: usize,
    blocks: Vec<Kind>,
    limit: usize,
    pub trace: &'a mut S,
}

impl<S: Sink<Event>> Decoder<'_, S> {
    /// Takes the last step, and gives an error the byte that it has in the user's file.
    fn finish(&mut self, archive: &Archive, read: Result<(), Error>) -> Result<(), Error> {
        let (seen_at, error) = match (read, archive.broken_chunk) {
            (Ok(()), None) => return Ok(self.trace.emit(Event::Finished)?),
            (
                Ok(())
                | Err(Error::Unreadable {
                    cause: Cause::Cut, ..
                }),
                Some(error),
            ) => (archive.bytes.len(), error),
            (Err(Error::Unreadable { byte, cause }), _) => (
                byte,
                Error::Unreadable {
                    byte: archive.offset_in_file(byte),
                    cause,
                },
            ),
            (Err(stopped), _) => return Err(stopped),
        };
        self.trace.emit(Event::Damaged {
            start: 8 * seen_at as u32,
        })?;
        Err(error)
    }

    fn start(&self) -> u32 {
        self.bits.position as u32
    }

    /// Passes over a field of any length.
    pub fn pass(&mut self, field: Field, bits: usize) -> Result<(), Error> {
        let start = self.start();
        self.bits.skip(bits)?;
        Ok(self.trace.emit(Event::Field {
            field,
            start,
            bits: bits as u32,
        })?)
    }

    pub fn field(&mut self, field: Field, bits: usize) -> Result<u32, Error> {
        self.checked_field(field, bits, |_| None)
    }

    /// Reads a number. If `fault` finds one in it, that is the error, and there is no step.
    pub fn checked_field(
        &mut self,
        field: Field,
        bits: usize,
        fault: impl FnOnce(u32) -> Option<Cause>,
    ) -> Result<u32, Error> {
        let start = self.bits.position;
        let value = self.bits.number(bits)?;
        if let Some(cause) = fault(value) {
            return Err(cause.at_bit(start));
        }
        self.trace.emit(Event::Field {
            field,
            start: start as u32,
            bits: bits as u32,
        })?;
        Ok(value)
    }

    pub fn padding(&mut self) -> Result<(), Error> {
        match padding_after(self.bits.position) {
            0 => Ok(()),
            bits => self.pass(Field::Padding, bits),
        }
    }

    /// Reads blocks up to the one that says that it is the last.
    pub fn blocks(&mut self) -> Result<(), Error> {
        self.member_start = self.text.len();
        loop {
            if self.blocks.len() == limits::DEFLATE_BLOCKS {
                return Err(Cause::TooManyBlocks.at_bit(self.bits.position));
            }
            self.trace.emit(Event::BlockBegun)?;
            let is_last = self.field(Field::Last, 1)? == 1;
            let number = self.checked_field(Field::Kind, 2, |number| {
                (number == 3).then_some(Cause::Kind)
            })?;
            let kind = Kind::ALL[number as usize];
            self.blocks.push(kind);
            match kind {
                Kind::Stored => {
                    self.padding()?;
                    let length = self.field(Field::StoredLength, 16)?;
                    self.checked_field(Field::Complement, 16, |flipped| {
                        (flipped ^ length != 0xffff).then_some(Cause::Complement)
                    })?;
                    self.stored(length as usize)?;
                }
                Kind::Fixed => self.tokens(kind, Lookup::fixed())?,
                Kind::Dynamic => {
                    let codes = self.own_codes()?;
                    self.tokens(kind, &codes)?;
                }
            }
            if is_last {
                return Ok(());
            }
        }
    }

    pub fn stored(&mut self, length: usize) -> Result<(), Error> {
        self.trace
            .emit(Event::ContentsBegun { kind: Kind::Stored })?;
        let start = self.start();
        let bytes = self.bits.rest().get(..length).ok_or(self.bits.cut())?;
        self.make_room(length)?;
        self.bits.skip(8 * length)?;
        self.text.extend_from_slice(bytes);
        Ok(self.trace.emit(Event::Stored {
            start,
            length: length as u32,
        })?)
    }

    #[inline]
    fn make_room(&self, length: usize) -> Result<(), Error> {
        if length > self.limit - self.text.len() {
            return Err(Cause::TooLong.at_bit(self.bits.position));
        }
        Ok(())
    }

    /// Reads a word, and returns its symbol.
    #[inline(always)]
    fn symbol(&mut self, table: Table, code: &Lookup) -> Result<u16, Error> {
        let start = self.bits.position;
        let Some(word) = code.find(self.bits.peek()) else {
            self.bits.skip(1)?;
            return Err(Cause::NoSuchWord.at_bit(start));
        };
        self.bits.skip(word.length.into())?;
        if usize::from(word.number) >= table.len() {
            return Err(Cause::NoSuchWord.at_bit(start));
        }
        Ok(word.number)
    }

    /// Reads a symbol's extra bits, and returns the value that they pick. Any other symbol is one.
    #[inline(always)]
    fn value(&mut self, table: Table, number: u16) -> Result<u16, Error> {
        match table.values(number) {
            Some(values) => Ok(values.least + self.bits.number(values.extra_bits.into())? as u16),
            None => Ok(1),
        }
    }

    /// Rebuilds a dynamic block's two codes from their lengths.
    fn own_codes(&mut self) -> Result<[Lookup; 2], Error> {
        let beyond = |table: Table, least: usize| {
            move |given: u32| {
                (given as usize + least > table.len()).then_some(Cause::TooManyLengths)
            }
        };
        let literals = 257
            + self.checked_field(Field::LiteralCount, 5, beyond(Table::Literals, 257))? as usize;
        let distances =
            1 + self.checked_field(Field::DistanceCount, 5, beyond(Table::Distances, 1))? as usize;
        let given = 4 + self.field(Field::LengthCount, 4)? as usize;
        let length_code = self.length_code(given)?;

        let start = self.bits.position;
        let lengths = self.lengths(&length_code, literals + distances)?;
        let (literal_lengths, distance_lengths) = lengths.split_at(literals);
        if literal_lengths[usize::from(END)] == 0 {
            return Err(Cause::NoEnd.at_bit(start));
        }
        let codes = [
            checked_code(Table::Literals, literal_lengths, start)?,
            checked_code(Table::Distances, distance_lengths, start)?,
        ];
        self.trace.emit(Event::CodesBegun)?;
        canonical::announce(Table::Literals, &codes[0].words, self.trace)?;
        canonical::announce(Table::Distances, &codes[1].words, self.trace)?;
        Ok(codes)
    }

    fn length_code(&mut self, given: usize) -> Result<Lookup, Error> {
        self.trace.emit(Event::LengthCodeBegun)?;
        let first = self.bits.position;
        let mut lengths = [0; HEADER_ORDER.len()];
        for &number in &HEADER_ORDER[..given] {
            let start = self.start();
            let length = self.bits.number(3)? as u8;
            lengths[usize::from(number)] = length;
            self.trace.emit(Event::LengthOfLength {
                start,
                number,
                length,
            })?;
        }
        let code = checked_code(Table::Lengths, &lengths, first)?;
        canonical::announce(Table::Lengths, &code.words, self.trace)?;
        Ok(code)
    }

    fn lengths(&mut self, code: &Lookup, wanted: usize) -> Result<Vec<u8>, Error> {
        self.trace.emit(Event::LengthsBegun)?;
        let mut lengths = Vec::with_capacity(wanted);
        while lengths.len() < wanted {
            let start = self.bits.position;
            let number = self.symbol(Table::Lengths, code)?;
            let count = usize::from(self.value(Table::Lengths, number)?);
            let length = match number {
                0..RUN_OF_SAME => number as u8,
                RUN_OF_SAME => *lengths.last().ok_or(Cause::NothingToRepeat.at_bit(start))?,
                _ => 0,
            };
            if lengths.len() + count > wanted {
                return Err(Cause::TooManyLengths.at_bit(start));
            }
            lengths.resize(lengths.len() + count, length);
            self.trace.emit(Event::Lengths {
                start: start as u32,
                number: number as u8,
                length,
                count: count as u8,
            })?;
        }
        Ok(lengths)
    }

    fn tokens(&mut self, kind: Kind, [literals, distances]: &[Lookup; 2]) -> Result<(), Error> {
        self.trace.emit(Event::ContentsBegun { kind })?;
        loop {
            let start = self.start();
            let number = self.symbol(Table::Literals, literals)?;
            if number < END {
                let byte = number as u8;
                self.make_room(1)?;
                self.text.push(byte);
                self.trace.emit(Event::Literal { start, byte })?;
            } else if number == END {
                return Ok(self.trace.emit(Event::BlockEnded { start })?);
            } else {
                let length = self.value(Table::Literals, number)?;
                self.trace.emit(Event::Length {
                    start,
                    number,
                    length,
                })?;

                let start = self.start();
                let number = self.symbol(Table::Distances, distances)?;
                let distance = self.value(Table::Distances, number)?;
                self.copy(length.into(), distance.into(), start as usize)?;
                self.trace.emit(Event::Distance {
                    start,
                    number: number as u8,
                    length,
                    distance,
                })?;
            }
        }
    }

    #[inline(always)]
    fn copy(&mut self, length: usize, distance: usize, start: usize) -> Result<(), Error> {
        let written = self.text.len() - self.member_start;
        if distance > written {
            return Err(Cause::BeforeStart { distance, written }.at_bit(start));
        }
        self.make_room(length)?;
        let source = self.text.len() - distance;
        if length <= distance {
            self.text.extend_from_within(source..source + length);
        } else {
            // The copy runs on into what it has just written.
            for position in source..source + length {
                self.text.push(self.text[position]);
            }
        }
        Ok(())
    }
}

fn checked_code(table: Table, lengths: &[u8], start: usize) -> Result<Lookup, Error> {
    canonical::check(table, lengths).map_err(|cause| cause.at_bit(start))?;
    Ok(Lookup::new(lengths))
}

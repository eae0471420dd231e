//! The second half of the encoder: a block's own code, and whether it pays.

use super::bits::padding_after;
use super::canonical::{self, Word};
use super::lengths::{self, Run};
use super::matcher::Token;
use super::symbols::{END, HEADER_ORDER, distance_symbol, fixed_lengths, length_symbol};
use super::{Event, Kind, Table};
use crate::trace::{Counter, Sink, Traced};

/// Whether a block is the last, and its kind.
const OPENING_BITS: usize = 1 + 2;

/// In each pair, the literals come first and the distances second.
pub struct Plan {
    counts: [Vec<u32>; 2],
    pub words: [Vec<Word>; 2],
    lengths: [Vec<u8>; 2],
    pub header: Header,
}

/// A block's own code, as the block states it.
pub struct Header {
    /// How many lengths it gives for each table. Zeros at the end are left out.
    pub literals: usize,
    pub distances: usize,
    pub runs: Vec<Run>,
    /// The lengths of the runs' own words, and how many of them are given.
    pub run_lengths: Vec<u8>,
    pub run_lengths_given: usize,
}

impl Plan {
    pub fn new(tokens: &[Token], trace: &mut impl Sink<Event>) -> Traced<Self> {
        let counts = count(tokens, trace)?;

        trace.emit(Event::TreesBegun)?;
        let lengths = [
            lengths::measure(Table::Literals, &counts[0], trace)?,
            lengths::measure(Table::Distances, &counts[1], trace)?,
        ];

        trace.emit(Event::CodesBegun)?;
        let words = [canonical::words(&lengths[0]), canonical::words(&lengths[1])];
        canonical::announce(Table::Literals, &words[0], trace)?;
        canonical::announce(Table::Distances, &words[1], trace)?;

        Ok(Self {
            header: Header::new(&lengths)?,
            counts,
            words,
            lengths,
        })
    }

    /// The shortest kind for a block of so many bytes, which starts at a bit of the file.
    pub fn choose(&self, bytes: usize, start: usize, trace: &mut impl Sink<Event>) -> Traced<Kind> {
        trace.emit(Event::PricingBegun)?;
        let mut best = Kind::Fixed;
        let mut fewest = usize::MAX;
        for kind in Kind::ALL {
            let bits = OPENING_BITS
                + match kind {
                    Kind::Stored => padding_after(start + OPENING_BITS) + 2 * 16 + 8 * bytes,
                    Kind::Fixed => self.bits_with(&Table::OF_CONTENTS.map(fixed_lengths)),
                    Kind::Dynamic => self.header.bits() + self.bits_with(&self.lengths),
                };
            trace.emit(Event::Priced {
                kind,
                bits: bits as u32,
            })?;
            let is_possible = kind != Kind::Stored || bytes <= u16::MAX.into();
            if is_possible && bits < fewest {
                best = kind;
                fewest = bits;
            }
        }
        trace.emit(Event::Chose { kind: best })?;
        Ok(best)
    }

    fn bits_with(&self, lengths: &[Vec<u8>; 2]) -> usize {
        let mut bits = 0;
        for (index, table) in Table::OF_CONTENTS.into_iter().enumerate() {
            for (number, &count) in self.counts[index].iter().enumerate() {
                let each = lengths[index][number] + table.extra_bits(number as u16);
                bits += count as usize * usize::from(each);
            }
        }
        bits
    }
}

fn count(tokens: &[Token], trace: &mut impl Sink<Event>) -> Traced<[Vec<u32>; 2]> {
    let [mut literals, mut distances] = Table::OF_CONTENTS.map(|table| vec![0; table.len()]);
    for &token in tokens {
        match token {
            Token::Literal(byte) => literals[usize::from(byte)] += 1,
            Token::Repeat(repeat) => {
                literals[usize::from(length_symbol(repeat.length))] += 1;
                distances[usize::from(distance_symbol(repeat.distance))] += 1;
            }
        }
    }
    literals[usize::from(END)] = 1;

    trace.emit(Event::CountingBegun)?;
    for (table, counts) in [(Table::Literals, &literals), (Table::Distances, &distances)] {
        for (number, &count) in (0..).zip(counts) {
            if count > 0 {
                trace.emit(Event::Counted {
                    table,
                    number,
                    count,
                })?;
            }
        }
    }
    Ok([literals, distances])
}

/// How many lengths are left without the zeros at the end.
fn without_last_zeros(lengths: &[u8]) -> usize {
    lengths
        .iter()
        .rposition(|&length| length > 0)
        .map_or(0, |last| last + 1)
}

impl Header {
    fn new([literal_lengths, distance_lengths]: &[Vec<u8>; 2]) -> Traced<Self> {
        let literals = without_last_zeros(literal_lengths);
        let distances = without_last_zeros(distance_lengths).max(1);
        let runs =
            lengths::runs(&[&literal_lengths[..literals], &distance_lengths[..distances]].concat());

        let mut counts = vec![0; Table::Lengths.len()];
        for run in &runs {
            counts[usize::from(run.number)] += 1;
        }
        // This is the same work as for the other two codes, so it takes no steps.
        let run_lengths = lengths::measure(Table::Lengths, &counts, &mut Counter::default())?;
        let in_order = HEADER_ORDER.map(|number| run_lengths[usize::from(number)]);
        Ok(Self {
            literals,
            distances,
            runs,
            run_lengths,
            run_lengths_given: without_last_zeros(&in_order).max(4),
        })
    }

    fn bits(&self) -> usize {
        let mut bits = 5 + 5 + 4 + 3 * self.run_lengths_given;
        for run in &self.runs {
            bits += usize::from(
                self.run_lengths[usize::from(run.number)] + Table::Lengths.extra_bits(run.number),
            );
        }
        bits
    }
}

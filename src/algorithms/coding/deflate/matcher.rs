//! The first half of the encoder: from bytes to literals and repeats.
//!
//! The positions whose next three bytes hash alike form a chain, nearest first. Unlike the `lz77`
//! module, this follows a chain only so far, and so may miss a repeat.

use super::Event;
use super::symbols::{LONGEST_REPEAT, SHORTEST_REPEAT, WINDOW};
use crate::trace::{Sink, Traced};

const TOKENS_IN_A_BLOCK: usize = 1 << 15;
const PLACES_TRIED: usize = 128;
/// A repeat this long is seldom beaten, so a quarter as many places are tried for a longer one.
const GOOD_LENGTH: usize = 8;
/// From further back, the shortest repeat takes more bits than its literals.
const FURTHEST_SHORTEST_REPEAT: usize = 1 << 12;
const HASH_BITS: u32 = 16;
/// Ends a chain. It lies after every position.
const NOWHERE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub struct Repeat {
    pub length: u16,
    pub distance: u16,
}

#[derive(Clone, Copy)]
pub enum Token {
    Literal(u8),
    Repeat(Repeat),
}

pub struct Matcher<'a> {
    text: &'a [u8],
    /// The bytes before this one have become tokens.
    pub position: usize,
    /// The positions before this one are on the chains.
    indexed: usize,
    /// By hash, the latest position.
    latest: Box<[u32; 1 << HASH_BITS]>,
    /// By position, how far back the one before it on its chain is. It is a ring.
    earlier: Box<[u16; WINDOW]>,
}

fn boxed<T: Clone + std::fmt::Debug, const LENGTH: usize>(value: T) -> Box<[T; LENGTH]> {
    vec![value; LENGTH]
        .try_into()
        .expect("the list has that length")
}

impl<'a> Matcher<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self {
            text,
            position: 0,
            indexed: 0,
            latest: boxed(NOWHERE),
            earlier: boxed(0),
        }
    }

    /// The tokens of the next block.
    pub fn next_block(&mut self, trace: &mut impl Sink<Event>) -> Traced<Vec<Token>> {
        let mut tokens = Vec::new();
        trace.emit(Event::RepeatsBegun)?;
        while self.position < self.text.len() && tokens.len() < TOKENS_IN_A_BLOCK {
            let Some(mut repeat) = self.longest(self.position, SHORTEST_REPEAT) else {
                tokens.push(self.take_literal());
                trace.emit(Event::Unmatched)?;
                continue;
            };
            // Lazy matching: a repeat gives way to a longer one that starts a byte later.
            while let Some(longer) = self.longest(self.position + 1, usize::from(repeat.length) + 1)
            {
                tokens.push(self.take_literal());
                trace.emit(Event::PutOff {
                    length: repeat.length,
                    distance: repeat.distance,
                    longer: longer.length,
                })?;
                repeat = longer;
            }
            tokens.push(Token::Repeat(repeat));
            self.position += usize::from(repeat.length);
            trace.emit(Event::Matched {
                length: repeat.length,
                distance: repeat.distance,
            })?;
        }
        Ok(tokens)
    }

    fn take_literal(&mut self) -> Token {
        self.position += 1;
        Token::Literal(self.text[self.position - 1])
    }

    /// The longest repeat at a position that is at least so long, and the nearest among equals.
    fn longest(&mut self, position: usize, mut least: usize) -> Option<Repeat> {
        let text = self.text;
        let ahead = &text[position..text.len().min(position + LONGEST_REPEAT)];
        if ahead.len() < least {
            return None;
        }
        self.index_before(position);
        let mut distance = position.checked_sub(self.latest[hash(ahead)] as usize)?;
        let places = if least > GOOD_LENGTH {
            PLACES_TRIED / 4
        } else {
            PLACES_TRIED
        };
        let mut best = None;
        for _ in 0..places {
            if distance > WINDOW {
                break;
            }
            let start = position - distance;
            // Only a candidate that agrees at the end of the length wanted can reach it.
            if text[start + least - 2..start + least] == ahead[least - 2..least] {
                let length = common_length(&text[start..], ahead);
                let pays = length > SHORTEST_REPEAT || distance <= FURTHEST_SHORTEST_REPEAT;
                if length >= least && pays {
                    best = Some(Repeat {
                        length: length as u16,
                        distance: distance as u16,
                    });
                    if length == ahead.len() {
                        break;
                    }
                    least = length + 1;
                }
            }
            distance += usize::from(self.earlier[start % WINDOW]);
        }
        best
    }

    fn index_before(&mut self, end: usize) {
        for position in self.indexed..end {
            let latest = &mut self.latest[hash(&self.text[position..])];
            // A link that leads out of the window ends the chain.
            let back = position
                .checked_sub(*latest as usize)
                .and_then(|back| u16::try_from(back).ok());
            self.earlier[position % WINDOW] = back.unwrap_or(u16::MAX);
            *latest = position as u32;
        }
        self.indexed = end;
    }
}

/// Of the first three bytes. The factor is 2³² divided by the golden ratio.
#[inline]
fn hash(bytes: &[u8]) -> usize {
    let three = u32::from_le_bytes([bytes[0], bytes[1], bytes[2], 0]);
    (three.wrapping_mul(0x9e37_79b1) >> (32 - HASH_BITS)) as usize
}

/// For how many bytes two strings agree. It compares eight at a time while it can.
#[inline]
fn common_length(behind: &[u8], ahead: &[u8]) -> usize {
    let mut length = 0;
    for (&first, &second) in behind.as_chunks().0.iter().zip(ahead.as_chunks().0) {
        let difference = u64::from_le_bytes(first) ^ u64::from_le_bytes(second);
        if difference != 0 {
            return length + difference.trailing_zeros() as usize / 8;
        }
        length += 8;
    }
    while length < ahead.len() && behind[length] == ahead[length] {
        length += 1;
    }
    length
}

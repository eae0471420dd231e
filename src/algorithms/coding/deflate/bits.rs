//! Bits in bytes. A byte is filled from its low end, and a number starts with its lowest bit.

use super::{Cause, Error};

pub struct BitReader<'a> {
    pub bytes: &'a [u8],
    /// In bits.
    pub position: usize,
}

impl<'a> BitReader<'a> {
    /// At least the next 57 bits, with zeros past the end.
    #[inline]
    pub fn peek(&self) -> u64 {
        let rest = self.rest();
        let window = match rest.first_chunk() {
            Some(&window) => window,
            None => {
                let mut window = [0; 8];
                window[..rest.len()].copy_from_slice(rest);
                window
            }
        };
        u64::from_le_bytes(window) >> (self.position % 8)
    }

    /// The bytes from the current one on.
    #[inline]
    pub fn rest(&self) -> &'a [u8] {
        &self.bytes[self.position / 8..]
    }

    #[inline]
    pub fn skip(&mut self, bits: usize) -> Result<(), Error> {
        if bits > 8 * self.bytes.len() - self.position {
            return Err(self.cut());
        }
        self.position += bits;
        Ok(())
    }

    /// A number of at most 32 bits.
    #[inline]
    pub fn number(&mut self, bits: usize) -> Result<u32, Error> {
        let number = self.peek() & ((1 << bits) - 1);
        self.skip(bits)?;
        Ok(number as u32)
    }

    pub fn cut(&self) -> Error {
        Cause::Cut.at_bit(8 * self.bytes.len())
    }
}

#[derive(Default)]
pub struct BitWriter {
    bytes: Vec<u8>,
    /// Bits wait here until there are 32 of them.
    waiting: u64,
    waiting_bits: usize,
}

impl BitWriter {
    /// In bits.
    #[inline]
    pub fn position(&self) -> usize {
        8 * self.bytes.len() + self.waiting_bits
    }

    /// A number of at most 32 bits.
    #[inline]
    pub fn number(&mut self, number: u32, bits: usize) {
        self.waiting |= u64::from(number) << self.waiting_bits;
        self.waiting_bits += bits;
        if self.waiting_bits >= 32 {
            self.bytes.extend((self.waiting as u32).to_le_bytes());
            self.waiting >>= 32;
            self.waiting_bits -= 32;
        }
    }

    pub fn finish(mut self) -> Vec<u8> {
        self.bytes
            .extend(&self.waiting.to_le_bytes()[..self.waiting_bits.div_ceil(8)]);
        self.bytes
    }
}

/// The bits from a position up to the start of a byte.
pub fn padding_after(position: usize) -> usize {
    position.next_multiple_of(8) - position
}

//! Reads what stands round the blocks in gzip, zlib and PNG. Each field is a step.

use super::archive::{CHUNK_FRAME, IMAGE_DATA, PNG_SIGNATURE};
use super::decoder::Decoder;
use super::{Cause, Container, Error, Event, Field};
use crate::trace::Sink;

/// The number of the method, in gzip, zlib and ZIP alike.
pub const DEFLATE: u32 = 8;
pub const GZIP_SIGNATURE: [u8; 2] = [0x1f, 0x8b];

// gzip's flags.
const HAS_HEADER_CRC: u32 = 1 << 1;
const HAS_EXTRA: u32 = 1 << 2;
const HAS_NAME: u32 = 1 << 3;
const HAS_COMMENT: u32 = 1 << 4;
const RESERVED: u32 = 0b1110_0000;
// zlib's.
const NEEDS_DICTIONARY: u32 = 1 << 5;

pub fn wrong_checksum(stored: u32, computed: u32) -> Option<Cause> {
    (stored != computed).then_some(Cause::Checksum { stored, computed })
}

fn other_method(method: u32) -> Option<Cause> {
    (method != DEFLATE).then_some(Cause::Method(method))
}

impl<S: Sink<Event>> Decoder<'_, S> {
    pub fn container(&mut self, container: Container) -> Result<(), Error> {
        if container != Container::Bare {
            self.trace.emit(Event::FileBegun { container })?;
        }
        match container {
            Container::Gzip => {
                self.gzip_member()?;
                while self.bits.rest().starts_with(&GZIP_SIGNATURE) {
                    self.trace.emit(Event::FileBegun { container })?;
                    self.gzip_member()?;
                }
                self.end()
            }
            Container::Zlib => {
                self.zlib()?;
                self.end()
            }
            Container::Png => {
                self.chunks_before_the_image()?;
                self.zlib()
            }
            Container::Zip => self.first_zip_file(),
            Container::Bare => {
                self.blocks()?;
                self.trace.emit(Event::ChecksumBegun)?;
                self.padding()?;
                self.end()
            }
        }
    }

    /// Tapes and some archivers fill a file up with zeros.
    fn end(&self) -> Result<(), Error> {
        if self.bits.rest().iter().any(|&byte| byte != 0) {
            return Err(Cause::Trailing.at_bit(self.bits.position));
        }
        Ok(())
    }

    fn gzip_member(&mut self) -> Result<(), Error> {
        self.gzip_header()?;
        self.blocks()?;

        self.trace.emit(Event::ChecksumBegun)?;
        self.padding()?;
        let member = &self.text[self.member_start..];
        let crc = crc32fast::hash(member);
        let computed = member.len() as u32;
        self.checked_field(Field::Crc, 32, |stored| wrong_checksum(stored, crc))?;
        self.checked_field(Field::Size, 32, |stored| {
            (stored != computed).then_some(Cause::Size { stored, computed })
        })?;
        Ok(())
    }

    fn gzip_header(&mut self) -> Result<(), Error> {
        let from_start = self.bits.rest();
        self.field(Field::Signature, 16)?;
        self.checked_field(Field::Method, 8, other_method)?;
        let flags = self.checked_field(Field::Flags, 8, |flags| {
            (flags & RESERVED != 0).then_some(Cause::Header)
        })?;
        self.field(Field::Time, 32)?;
        self.field(Field::Maker, 16)?;
        if flags & HAS_EXTRA != 0 {
            let length = self.bits.peek() as u16;
            self.pass(Field::Extra, 16 + 8 * usize::from(length))?;
        }
        for (flag, field) in [(HAS_NAME, Field::Name), (HAS_COMMENT, Field::Comment)] {
            if flags & flag != 0 {
                let end = self
                    .bits
                    .rest()
                    .iter()
                    .position(|&byte| byte == 0)
                    .ok_or(self.bits.cut())?;
                self.pass(field, 8 * (end + 1))?;
            }
        }
        if flags & HAS_HEADER_CRC != 0 {
            let header = &from_start[..from_start.len() - self.bits.rest().len()];
            let low_half = crc32fast::hash(header) & 0xffff;
            self.checked_field(Field::HeaderCrc, 16, |stored| {
                wrong_checksum(stored, low_half)
            })?;
        }
        Ok(())
    }

    fn zlib(&mut self) -> Result<(), Error> {
        let first = self.checked_field(Field::Window, 8, |byte| other_method(byte & 0xf))?;
        self.checked_field(Field::Flags, 8, |flags| {
            if !is_zlib_header([first as u8, flags as u8]) {
                Some(Cause::Header)
            } else {
                (flags & NEEDS_DICTIONARY != 0).then_some(Cause::Dictionary)
            }
        })?;
        self.blocks()?;

        self.trace.emit(Event::ChecksumBegun)?;
        self.padding()?;
        let adler = adler2::adler32_slice(&self.text);
        // Unlike the others, this number has its highest byte first.
        self.checked_field(Field::Adler, 32, |stored| {
            wrong_checksum(stored.swap_bytes(), adler)
        })?;
        Ok(())
    }

    fn chunks_before_the_image(&mut self) -> Result<(), Error> {
        self.pass(Field::Signature, 8 * PNG_SIGNATURE.len())?;
        while self.bits.rest().get(4..8) != Some(IMAGE_DATA) {
            let length = (self.bits.peek() as u32).swap_bytes() as usize;
            self.pass(
                Field::Chunk,
                length.saturating_add(CHUNK_FRAME).saturating_mul(8),
            )?;
        }
        self.pass(Field::ImageData, 8 * 8)
    }
}

/// The method is DEFLATE, the window is at most 32 KiB, and the two bytes make a multiple of 31.
pub fn is_zlib_header(header: [u8; 2]) -> bool {
    u32::from(header[0] & 0xf) == DEFLATE
        && header[0] >> 4 <= 7
        && u16::from_be_bytes(header).is_multiple_of(31)
}

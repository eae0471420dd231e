//! Reads the first file of a ZIP archive.
//!
//! It goes by the header in front of the file, and not by the directory at the archive's end, so
//! that an archive that is cut can still be read up to the cut.

use super::containers::{DEFLATE, wrong_checksum};
use super::decoder::Decoder;
use super::{Cause, Error, Event, Field};
use crate::trace::Sink;

pub const FILE_HEADER: &[u8] = b"PK\x03\x04";
pub const DESCRIPTOR: &[u8] = b"PK\x07\x08";
pub const ARCHIVE_END: &[u8] = b"PK\x05\x06";
const ARCHIVE_END_BYTES: usize = 22;
const HEADER_BYTES: usize = 30;
const NOT_COMPRESSED: u32 = 0;
/// The size then stands in the extra field with this number.
const SIZE_IS_ELSEWHERE: u32 = u32::MAX;
const LARGE_SIZES: usize = 1;

const IS_ENCRYPTED: u32 = 1;
/// The checksum and the sizes follow the data, in a *descriptor*.
const HAS_DESCRIPTOR: u32 = 1 << 3;

/// The number in some bytes, the lowest first.
fn number_at(bytes: &[u8], offset: usize, length: usize) -> Option<usize> {
    let digits = bytes.get(offset..offset + length)?.iter().rev();
    Some(digits.fold(0, |number, &byte| number << 8 | usize::from(byte)))
}

fn offsets_of<'a>(signature: &'a [u8], bytes: &'a [u8]) -> impl Iterator<Item = usize> + 'a {
    (0..bytes.len()).filter(move |&offset| bytes[offset..].starts_with(signature))
}

fn is_folder(header: &[u8]) -> bool {
    let name =
        number_at(header, 26, 2).and_then(|length| header.get(HEADER_BYTES..HEADER_BYTES + length));
    name.is_some_and(|name| name.ends_with(b"/") || name.ends_with(b"\\"))
}

fn large_size(mut extra: &[u8]) -> Option<usize> {
    while number_at(extra, 0, 2)? != LARGE_SIZES {
        extra = extra.get(4 + number_at(extra, 2, 2)?..)?;
    }
    number_at(extra, 4, 8)
}

impl<S: Sink<Event>> Decoder<'_, S> {
    pub fn first_zip_file(&mut self) -> Result<(), Error> {
        let archive = self.bits.rest();
        let is_whole = offsets_of(ARCHIVE_END, archive)
            .any(|offset| offset + ARCHIVE_END_BYTES <= archive.len());
        let Some(offset) =
            offsets_of(FILE_HEADER, archive).find(|&offset| !is_folder(&archive[offset..]))
        else {
            return Err(if is_whole {
                Cause::NoFile.at_bit(0)
            } else {
                self.bits.cut()
            });
        };
        self.bits.skip(8 * offset)?;
        self.zip_file()?;
        if is_whole {
            Ok(())
        } else {
            Err(self.bits.cut())
        }
    }

    fn zip_file(&mut self) -> Result<(), Error> {
        let header = self.bits.rest();
        self.field(Field::Signature, 32)?;
        self.field(Field::Version, 16)?;
        let flags = self.checked_field(Field::Flags, 16, |flags| {
            (flags & IS_ENCRYPTED != 0).then_some(Cause::Encrypted)
        })?;
        let method = self.checked_field(Field::Method, 16, |method| {
            (method != DEFLATE && method != NOT_COMPRESSED).then_some(Cause::Method(method))
        })?;
        self.field(Field::Time, 32)?;
        let crc_start = self.bits.position;
        self.field(Field::PromisedCrc, 32)?;
        self.pass(Field::Sizes, 8 * 12)?;
        let [packed_size, name_length, extra_length] =
            [(18, 4), (26, 2), (28, 2)].map(|(offset, length)| {
                number_at(header, offset, length).expect("these bytes have been read")
            });
        self.pass(Field::Name, 8 * name_length)?;
        let from_extra = self.bits.rest();
        if extra_length > 0 {
            self.pass(Field::Extra, 8 * extra_length)?;
        }

        let has_descriptor = flags & HAS_DESCRIPTOR != 0;
        if method == DEFLATE {
            self.blocks()?;
        } else {
            let data = self.bits.rest();
            let size = if has_descriptor {
                let gives_own_offset =
                    |&offset: &usize| number_at(data, offset + 8, 4) == Some(offset);
                offsets_of(DESCRIPTOR, data).find(gives_own_offset)
            } else if packed_size == SIZE_IS_ELSEWHERE as usize {
                large_size(&from_extra[..extra_length])
            } else {
                Some(packed_size)
            };
            self.stored(size.ok_or(self.bits.cut())?)?;
        }

        self.trace.emit(Event::ChecksumBegun)?;
        self.padding()?;
        if !has_descriptor {
            self.bits.position = crc_start;
        } else if self.bits.rest().starts_with(DESCRIPTOR) {
            self.field(Field::Signature, 32)?;
        }
        let crc = crc32fast::hash(&self.text);
        self.checked_field(Field::Crc, 32, |stored| wrong_checksum(stored, crc))?;
        Ok(())
    }
}

//! Tells the containers apart, and joins a PNG's image data.

use super::containers::{GZIP_SIGNATURE, is_zlib_header, wrong_checksum};
use super::{Cause, Container, Error, zip};

pub const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
pub const IMAGE_DATA: &[u8] = b"IDAT";
const IMAGE_END: &[u8] = b"IEND";
/// A chunk has its length and its type before its data, and a checksum after it.
pub const CHUNK_FRAME: usize = 12;

/// A file that is ready to be read.
#[derive(Clone)]
pub struct Archive {
    pub container: Container,
    /// The file. A PNG ends with its image data, which is joined up.
    pub bytes: Vec<u8>,
    /// Where each later chunk's data starts.
    seams: Vec<Seam>,
    /// The first fault in a PNG's chunks. It is told once the image data has been read.
    pub(super) broken_chunk: Option<Error>,
}

#[derive(Clone, Copy)]
struct Seam {
    joined: usize,
    in_file: usize,
}

impl Container {
    pub(crate) fn of(file: &[u8]) -> Self {
        let starts_a_zip = |signature: &&[u8]| file.starts_with(signature);
        if file.starts_with(&GZIP_SIGNATURE) {
            Self::Gzip
        } else if file.starts_with(PNG_SIGNATURE) {
            Self::Png
        } else if [zip::FILE_HEADER, zip::DESCRIPTOR, zip::ARCHIVE_END]
            .iter()
            .any(starts_a_zip)
        {
            Self::Zip
        } else if file.first_chunk().copied().is_some_and(is_zlib_header) {
            Self::Zlib
        } else {
            Self::Bare
        }
    }
}

impl Archive {
    pub fn new(file: &[u8]) -> Self {
        let mut archive = Self {
            container: Container::of(file),
            bytes: Vec::new(),
            seams: Vec::new(),
            broken_chunk: None,
        };
        if archive.container == Container::Png {
            archive.join_image_data(file);
        } else {
            archive.bytes = file.to_vec();
        }
        archive
    }

    /// Where one of `bytes` stands in the file.
    pub fn offset_in_file(&self, offset: usize) -> usize {
        let passed = self.seams.partition_point(|seam| seam.joined <= offset);
        match self.seams[..passed].last() {
            Some(seam) => seam.in_file + (offset - seam.joined),
            None => offset,
        }
    }

    fn join_image_data(&mut self, file: &[u8]) {
        let number_at = |offset: usize| {
            file.get(offset..)?
                .first_chunk()
                .copied()
                .map(u32::from_be_bytes)
        };
        let mut start = PNG_SIGNATURE.len();
        let mut has_ended = false;
        while !has_ended
            && let Some(length) = number_at(start)
            && let Some(kind) = file.get(start + 4..start + 8)
        {
            let data = start + 8..file.len().min((start + 8).saturating_add(length as usize));
            if kind == IMAGE_DATA && self.bytes.is_empty() {
                self.bytes = file[..data.end].to_vec();
            } else if kind == IMAGE_DATA {
                self.seams.push(Seam {
                    joined: self.bytes.len(),
                    in_file: data.start,
                });
                self.bytes.extend_from_slice(&file[data.clone()]);
            }
            let Some(stored) = number_at(data.end) else {
                break;
            };
            if let Some(cause) = wrong_checksum(stored, crc32fast::hash(&file[start + 4..data.end]))
            {
                self.broken_chunk.get_or_insert(cause.at_bit(8 * data.end));
            }
            has_ended = kind == IMAGE_END;
            start = data.end + 4;
        }
        if !has_ended {
            self.broken_chunk
                .get_or_insert(Cause::Cut.at_bit(8 * file.len()));
        }
        if self.bytes.is_empty() {
            self.bytes = file.to_vec();
        }
    }
}

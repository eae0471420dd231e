//! DEFLATE, the code inside gzip, ZIP and PNG: LZ77's repeats, written in Huffman's code words.
//!
//! The format is RFC 1951. A file is a row of *blocks*. A block holds its bytes as they are, or
//! holds *literals* (single bytes) and *repeats* in a code that is either fixed or its own. A code
//! of its own is stored as nothing but the lengths of its words.
//!
//! Compressing `n` bytes takes Θ(n) time, since only so many earlier places are tried for each.
//! Decompressing takes time in proportion to the file and its output.
//!
//! ```
//! use chalkstep::algorithms::coding::deflate::{compress, decompress};
//!
//! let text = b"ABRAKADABRA ABRAKADABRA";
//! let gzip_file = compress(text, &mut Vec::new())?;
//!
//! assert_eq!(gzip_file[..2], [0x1f, 0x8b]);
//! assert_eq!(decompress(&gzip_file, 100, &mut Vec::new())?, text);
//! # Ok::<(), chalkstep::algorithms::coding::deflate::Error>(())
//! ```

mod archive;
mod bits;
pub(crate) mod canonical;
mod containers;
mod decoder;
mod encoder;
mod error;
mod event;
pub(crate) mod lengths;
mod matcher;
mod plan;
pub(crate) mod symbols;
mod zip;

use crate::trace::{Sink, Traced};

pub(crate) use archive::Archive;
pub(crate) use decoder::inflate;
pub(crate) use encoder::{Compressed, deflate};
pub use error::{Cause, Error};
pub use event::{Container, Event, Field, Kind, Table};

/// Makes a gzip file.
pub fn compress(text: &[u8], trace: &mut impl Sink<Event>) -> Traced<Vec<u8>> {
    Ok(deflate(text, trace)?.file)
}

/// Reads a gzip file, a zlib stream, a PNG's image data, a ZIP's first file or bare blocks, and
/// returns at most `limit` bytes.
pub fn decompress(
    file: &[u8],
    limit: usize,
    trace: &mut impl Sink<Event>,
) -> Result<Vec<u8>, Error> {
    let inflated = inflate(&Archive::new(file), limit, trace);
    inflated.outcome?;
    Ok(inflated.text)
}

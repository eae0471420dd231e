//! The steps of both directions. Writing a part of the file and reading it are the same event.

use serde::Serialize;

/// One step. A `start` is a bit of the file, and a `number` is a symbol of a [`Table`]. A PNG's
/// bits are counted as if its image data stood in one chunk.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The encoder starts to gather a block's literals and repeats.
    RepeatsBegun,
    /// No repeat starts at the next byte, so it is a literal.
    Unmatched,
    /// A repeat starts there, but a `longer` one starts a byte later. So the byte is a literal.
    #[non_exhaustive]
    PutOff {
        length: u16,
        distance: u16,
        longer: u16,
    },
    /// A repeat was taken.
    #[non_exhaustive]
    Matched { length: u16, distance: u16 },
    /// Nothing is counted yet.
    CountingBegun,
    /// A symbol is needed `count` times.
    #[non_exhaustive]
    Counted {
        table: Table,
        number: u16,
        count: u32,
    },
    /// Huffman's trees are built from the counts.
    TreesBegun,
    /// A tree was too deep, so its weights were halved.
    #[non_exhaustive]
    Halved { table: Table, depth: u8 },
    /// A leaf's depth became the length of its word.
    #[non_exhaustive]
    Measured {
        table: Table,
        number: u16,
        length: u8,
    },
    /// The lengths are known, and no word is yet.
    CodesBegun,
    /// A symbol got the next word of its length.
    #[non_exhaustive]
    Coded {
        table: Table,
        number: u16,
        length: u8,
        word: u16,
    },
    /// The three kinds of block are to be compared.
    PricingBegun,
    /// The block would take so many bits.
    #[non_exhaustive]
    Priced { kind: Kind, bits: u32 },
    /// The shortest kind was taken.
    #[non_exhaustive]
    Chose { kind: Kind },
    /// A file's header starts. A gzip file may have several members, each with its own.
    #[non_exhaustive]
    FileBegun { container: Container },
    /// A field of a header, or a checksum.
    #[non_exhaustive]
    Field { field: Field, start: u32, bits: u32 },
    /// A block's header starts.
    BlockBegun,
    /// The code in which the lengths are written comes next.
    LengthCodeBegun,
    /// The length of one word of that code.
    #[non_exhaustive]
    LengthOfLength { start: u32, number: u8, length: u8 },
    /// The lengths of the block's words come next.
    LengthsBegun,
    /// The next `count` symbols have words of this length.
    #[non_exhaustive]
    Lengths {
        start: u32,
        number: u8,
        length: u8,
        count: u8,
    },
    /// A block's contents start.
    #[non_exhaustive]
    ContentsBegun { kind: Kind },
    /// The word of a literal.
    #[non_exhaustive]
    Literal { start: u32, byte: u8 },
    /// The word of a repeat's length, with its extra bits.
    #[non_exhaustive]
    Length {
        start: u32,
        number: u16,
        length: u16,
    },
    /// The word of its distance, with its extra bits, and the copy.
    #[non_exhaustive]
    Distance {
        start: u32,
        number: u8,
        length: u16,
        distance: u16,
    },
    /// Bytes that stand in the file as they are.
    #[non_exhaustive]
    Stored { start: u32, length: u32 },
    /// The word that ends a block.
    #[non_exhaustive]
    BlockEnded { start: u32 },
    /// The last block is over.
    ChecksumBegun,
    /// The file cannot be read from here on.
    #[non_exhaustive]
    Damaged { start: u32 },
    /// The file is complete.
    Finished,
}

/// What stands round the blocks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Container {
    /// RFC 1952.
    Gzip,
    /// RFC 1950.
    Zlib,
    /// A zlib stream, cut into chunks.
    Png,
    /// Files, each with a header.
    Zip,
    /// Nothing.
    Bare,
}

/// How a block holds its bytes. The order is that of their numbers in a header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Kind {
    /// As they are.
    Stored,
    /// In a code that every decoder knows.
    Fixed,
    /// In a code of its own.
    Dynamic,
}

impl Kind {
    pub(crate) const ALL: [Self; 3] = [Self::Stored, Self::Fixed, Self::Dynamic];
}

/// The three sets of symbols, each of which has a code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Table {
    /// The bytes, the end of a block, and the lengths of repeats.
    Literals,
    /// The distances of repeats.
    Distances,
    /// The lengths of the other two codes' words, and runs of them.
    Lengths,
}

/// A part of a file that is no code word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, strum::IntoStaticStr)]
#[serde(rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
#[non_exhaustive]
pub enum Field {
    /// The bytes by which a format is known.
    Signature,
    /// The version of ZIP that is needed.
    Version,
    /// The method of compression.
    Method,
    /// zlib's method, and the size of its window.
    Window,
    /// Bits that say what else the header holds.
    Flags,
    /// When the original was last changed.
    Time,
    /// How hard the compressor tried, and on which system.
    Maker,
    /// The checksum of a ZIP's file, which stands before it.
    PromisedCrc,
    /// A ZIP's sizes, and the lengths of its name and of its extra field.
    Sizes,
    /// Data for other programs.
    Extra,
    /// The name of the original.
    Name,
    /// A comment.
    Comment,
    /// gzip's checksum of its header.
    HeaderCrc,
    /// A PNG's chunk before the image data.
    Chunk,
    /// The start of the image data's chunk.
    ImageData,
    /// Whether a block is the last.
    Last,
    /// The block's [`Kind`].
    Kind,
    /// Unused bits up to the next byte.
    Padding,
    /// The number of bytes in a stored block.
    StoredLength,
    /// The same, with every bit flipped.
    Complement,
    /// How many lengths are given for [`Table::Literals`], less 257.
    LiteralCount,
    /// How many for [`Table::Distances`], less 1.
    DistanceCount,
    /// How many for [`Table::Lengths`], less 4.
    LengthCount,
    /// The checksum of gzip and ZIP.
    Crc,
    /// The checksum of zlib.
    Adler,
    /// The size of the original.
    Size,
}

//! Why a file cannot be read.

use crate::trace::Stopped;

/// Why decompressing ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Error {
    /// The sink ended the run.
    #[error(transparent)]
    Stopped(#[from] Stopped),
    /// The file cannot be read from `byte` on, which counts from 0.
    #[error("at byte {byte}, {cause}")]
    #[non_exhaustive]
    Unreadable { byte: usize, cause: Cause },
}

/// What is wrong with a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant has its message")]
pub enum Cause {
    #[error("the data stops before its end")]
    Cut,
    #[error("the checksum is {stored:08x}, but the data gives {computed:08x}")]
    #[non_exhaustive]
    Checksum { stored: u32, computed: u32 },
    #[error("the size is given as {stored}, but is {computed}")]
    #[non_exhaustive]
    Size { stored: u32, computed: u32 },
    #[error("the header is not valid")]
    Header,
    #[error("there is no block of kind 3")]
    Kind,
    #[error("a stored block's length and its complement disagree")]
    Complement,
    #[error("lengths are given for more symbols than there are")]
    TooManyLengths,
    #[error("no prefix code has so many words that short")]
    TooManyWords,
    #[error("the lengths leave the code incomplete")]
    TooFewWords,
    #[error("the code has no word for the end of the block")]
    NoEnd,
    #[error("a length is repeated before there is one")]
    NothingToRepeat,
    #[error("these bits are the word of no symbol")]
    NoSuchWord,
    #[error("a repeat starts {distance} back, where only {written} bytes are written")]
    #[non_exhaustive]
    BeforeStart { distance: usize, written: usize },
    #[error("more bytes follow the end of the data")]
    Trailing,
    #[error("the file is encrypted")]
    Encrypted,
    #[error("the file is packed by method {0}, which is not DEFLATE")]
    Method(u32),
    #[error("the stream needs a dictionary that it does not hold")]
    Dictionary,
    #[error("the archive holds no file")]
    NoFile,
    #[error("the output is longer than its limit")]
    TooLong,
    #[error("there are too many blocks")]
    TooManyBlocks,
}

impl Cause {
    /// Whether the file is broken, and not only of a kind or a size that is not taken.
    pub(crate) fn is_damage(self) -> bool {
        !matches!(
            self,
            Self::Encrypted
                | Self::Method(_)
                | Self::Dictionary
                | Self::NoFile
                | Self::TooLong
                | Self::TooManyBlocks
        )
    }

    pub(super) fn at_bit(self, bit: usize) -> Error {
        Error::Unreadable {
            byte: bit / 8,
            cause: self,
        }
    }
}

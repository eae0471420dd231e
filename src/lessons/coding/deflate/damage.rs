//! Why a file cannot be read, in the catalogue's words.

use crate::algorithms::coding::deflate::Cause;
use crate::exercise::answers::Checksum;
use crate::limits;
use crate::text::{grouped, text};

pub fn explain(byte: usize, cause: Cause) -> String {
    text!("error-at-byte", byte, cause = describe(cause))
}

pub fn describe(cause: Cause) -> String {
    match cause {
        Cause::Cut => text!("damage-cut"),
        Cause::Checksum { stored, computed } => {
            text!(
                "damage-checksum",
                stored = Checksum(stored).to_string(),
                computed = Checksum(computed).to_string()
            )
        }
        Cause::Size { stored, computed } => text!("damage-size", stored, computed),
        Cause::Header => text!("damage-header"),
        Cause::Kind => text!("damage-kind"),
        Cause::Complement => text!("damage-complement"),
        Cause::TooManyLengths => text!("damage-too-many-lengths"),
        Cause::TooManyWords => text!("damage-too-many-words"),
        Cause::TooFewWords => text!("damage-too-few-words"),
        Cause::NoEnd => text!("damage-no-end"),
        Cause::NothingToRepeat => text!("damage-nothing-to-repeat"),
        Cause::NoSuchWord => text!("damage-no-such-word"),
        Cause::BeforeStart { distance, written } => text!("damage-before-start", distance, written),
        Cause::Trailing => text!("damage-trailing"),
        Cause::Encrypted => text!("error-encrypted"),
        Cause::Method(method) => text!("error-other-method", method),
        Cause::Dictionary => text!("error-preset-dictionary"),
        Cause::NoFile => text!("error-empty-archive"),
        Cause::TooLong => text!(
            "error-inflated-too-long",
            limit = limits::DECODED_SYMBOLS >> 20
        ),
        Cause::TooManyBlocks => text!(
            "error-too-many-blocks",
            limit = grouped(limits::DEFLATE_BLOCKS)
        ),
    }
}

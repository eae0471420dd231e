//! The Burrows–Wheeler transform, with move-to-front, and the way back.

mod decoding;
mod decoding_lesson;
mod encoding;
mod encoding_board;
mod encoding_lesson;
mod recency;

pub use decoding::Decode;
pub use encoding::Encode;

use anyhow::Result;

use crate::algorithms::Symbol;
use crate::algorithms::coding::bwt::{self, Transformed};
use crate::exercise::Rng;
use crate::limits;
use crate::text::{bail, grouped};
use crate::trace::Counter;

fn check_length(length: usize) -> Result<()> {
    if length > limits::BWT_SYMBOLS {
        bail!(
            "error-bwt-too-long",
            length = grouped(length),
            limit = grouped(limits::BWT_SYMBOLS)
        );
    }
    Ok(())
}

/// How many runs of equal letters there are.
fn count_runs(symbols: &[Symbol]) -> usize {
    symbols.chunk_by(|a, b| a == b).count()
}

/// A text whose letters gather in its last column, with its transform.
fn gathering_text(rng: &mut Rng) -> (Vec<Symbol>, Transformed) {
    rng.until(|rng| {
        let text = rng.text(7..=7, 3);
        let sorted = bwt::transform(&text, &mut Counter::default()).ok()?;
        gathers(&text, sorted.last()).then_some((text, sorted))
    })
}

fn gathers(text: &[Symbol], last: &[Symbol]) -> bool {
    count_runs(last) + 2 <= count_runs(text)
}

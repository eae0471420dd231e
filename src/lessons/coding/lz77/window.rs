//! How far LZ77's encoder looks back, and how far ahead.

use std::ops::Range;

use anyhow::Result;

use crate::algorithms::Symbol;
use crate::algorithms::coding::lz77::{self, Event, Triple};
use crate::arguments::ArgumentRole::Convention;
use crate::arguments::{Argument, Arguments, Number};
use crate::limits;
use crate::text::{bail, grouped};
use crate::trace::{Sink, Traced};

pub const WINDOW: Argument<Number> = Argument::number(
    "window",
    Convention,
    1..=u32::MAX,
    WindowLimits::USUAL.window as u32,
    "How far back a repeat may start",
);
pub const LOOKAHEAD: Argument<Number> = Argument::number(
    "lookahead",
    Convention,
    1..=u32::MAX,
    WindowLimits::USUAL.lookahead as u32,
    "How long a repeat may be",
);

#[derive(Clone, Copy)]
pub struct WindowLimits {
    pub window: usize,
    pub lookahead: usize,
}

impl WindowLimits {
    pub const USUAL: Self = Self {
        window: 4095,
        lookahead: 15,
    };

    /// `length` is that of the text, which bounds both.
    pub fn read(arguments: &Arguments, length: usize) -> Result<Self> {
        let bounded = |option: &Argument<Number>, most_by_length: u64| {
            let value = arguments.get(option) as usize;
            let limit = (most_by_length / length as u64) as usize;
            if value.min(length) > limit {
                bail!(
                    "error-lz77-too-far",
                    option = option.declaration.name(),
                    limit = grouped(limit)
                );
            }
            Ok(value)
        };
        Ok(Self {
            window: bounded(&WINDOW, limits::LZ77_WINDOW_BY_LENGTH)?,
            lookahead: bounded(&LOOKAHEAD, limits::LZ77_LOOKAHEAD_BY_LENGTH)?,
        })
    }

    /// Whether a piece of the text is a repeat of what starts `offset` before it.
    pub fn allows_copy(self, text: &[Symbol], copy: Range<usize>, offset: usize) -> bool {
        let is_in_reach = (1..=self.window.min(copy.start)).contains(&offset)
            && (1..=self.lookahead).contains(&copy.len());
        is_in_reach
            && text
                .get(copy.clone())
                .is_some_and(|copied| text[copy.start - offset..].starts_with(copied))
    }

    pub fn encode(self, text: &[Symbol], trace: &mut impl Sink<Event>) -> Traced<Vec<Triple>> {
        lz77::encode(text, self.window, self.lookahead, trace)
    }
}

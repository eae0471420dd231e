//! Random searches.

use super::{PATTERN, TEXT};
use crate::algorithms::Symbol;
use crate::arguments::Given;
use crate::exercise::Rng;

/// The size of a random search. Either length may come out one longer.
pub struct SearchSize {
    pub letters: usize,
    pub pattern: usize,
    pub text: usize,
}

/// A pattern, and a text that it has been planted in, for which `is_instructive` holds.
pub fn planted_pattern(
    rng: &mut Rng,
    size: SearchSize,
    is_instructive: impl Fn(&[Symbol], &[Symbol]) -> bool,
) -> Vec<Given> {
    loop {
        let pattern = rng.text(size.pattern..=size.pattern + 1, size.letters.min(3));
        let mut text = rng.text(size.text..=size.text + 1, size.letters);
        let shift = rng.number(2..=text.len() - pattern.len());
        text[shift..shift + pattern.len()].copy_from_slice(&pattern);
        if is_instructive(&pattern, &text) {
            return vec![
                PATTERN.with(rng.spell(&pattern)),
                TEXT.with(rng.spell(&text)),
            ];
        }
    }
}

//! What LZW's codes cost, at a fixed width or a growing one.

use super::settings::Settings;
use crate::algorithms::coding::width_for;
use crate::lessons::coding::fixed_bits;
use crate::lessons::coding::sums::{product, sum};
use crate::text::{glyphs, grouped, text};

#[derive(Clone, Copy)]
pub struct Size {
    pub codes: usize,
    pub bits: usize,
    /// The widths of the first code and of the last.
    pub first_width: usize,
    pub width: usize,
    /// The one width that would have been enough.
    pub least_width: usize,
    /// The bits of the same text in a fixed-length code.
    pub fixed: usize,
}

impl Size {
    pub fn least_bits(self) -> usize {
        self.codes * self.least_width
    }

    pub fn has_grown(self) -> bool {
        self.first_width < self.width
    }

    pub fn note(self) -> String {
        let Self {
            codes: count,
            bits,
            width,
            fixed,
            ..
        } = self;
        if self.has_grown() {
            text!(
                "lzw-size-growing",
                count,
                first = self.first_width,
                width,
                bits,
                fixed
            )
        } else {
            text!(
                "lzw-size",
                count,
                width,
                bits,
                least = self.least_width,
                least_bits = self.least_bits(),
                fixed
            )
        }
    }
}

impl Settings {
    /// The dictionary's largest code when the word with this index is output.
    pub fn largest_code_at(&self, word: usize) -> u64 {
        (self.new_code(word) - 1).min(self.max_code())
    }

    pub fn width_at(&self, word: usize) -> usize {
        if self.grows {
            width_for(self.largest_code_at(word) as usize + 1)
        } else {
            self.bits as usize
        }
    }

    /// The first `words` words as runs of one width: how many, and how wide. They are counted a
    /// width at a time, so that a frame late in a book costs no more than an early one.
    fn runs(&self, words: usize) -> Vec<(usize, usize)> {
        let mut runs = Vec::new();
        let mut done = 0;
        while done < words {
            let width = self.width_at(done);
            let first_wider = if width == self.bits as usize {
                words
            } else {
                ((1_u64 << width) + 1 - self.new_code(0)) as usize
            };
            let end = first_wider.min(words);
            runs.push((end - done, width));
            done = end;
        }
        runs
    }

    fn bits_of_words(&self, words: usize) -> usize {
        self.runs(words)
            .into_iter()
            .map(|(count, width)| count * width)
            .sum()
    }

    /// The bits of some words, and of the stop code if it has come, as a sum.
    pub fn sum_for(&self, words: usize, has_stopped: bool) -> String {
        let mut runs = self.runs(words);
        if let Some((count, _)) = runs.last_mut() {
            *count += usize::from(has_stopped);
        }
        match runs[..] {
            [] => product(0, self.width_at(0)),
            [(count, width)] => product(count, width),
            _ => {
                let total: usize = runs.iter().map(|(count, width)| count * width).sum();
                sum(
                    runs.iter()
                        .map(|(count, width)| format!("{count}{}{width}", glyphs("×"))),
                    grouped(total),
                )
            }
        }
    }

    /// The size of some codes that stand for a text of `symbols` symbols.
    pub fn size(&self, codes: &[u32], symbols: usize) -> Size {
        let stop_codes = usize::from(codes.last().copied() == self.stop_code());
        let words = codes.len() - stop_codes;
        // The last word adds no entry, so the stop code is as wide as it.
        let width = self.width_at(words - 1);
        let largest = codes.iter().copied().fold(0, u32::max);
        Size {
            codes: codes.len(),
            bits: self.bits_of_words(words) + stop_codes * width,
            first_width: self.width_at(0),
            width,
            // The alphabet must fit too, whether its codes are used or not.
            least_width: width_for((largest as usize + 1).max(self.new_code(0) as usize)),
            fixed: fixed_bits(&self.alphabet, symbols),
        }
    }
}

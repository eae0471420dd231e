//! The arithmetic that takes one window's hash to the next.

use super::{Now, RabinKarpLesson};
use crate::board::{Cell, Line, Listing, Pane, Size, digits, line_width};
use crate::text::{glyphs, text};

/// The old hash, the digit that leaves the window, and the one that enters it.
#[derive(Clone, Copy)]
pub struct Roll {
    pub old_hash: u32,
    pub dropped: usize,
    pub added: usize,
}

const LINES: usize = 4;

fn line(label: &str, sum: String) -> Line {
    vec![
        Cell::label(glyphs(&format!("{label:9}"))),
        Cell::sign(&sum.replace('-', "−")),
    ]
}

impl RabinKarpLesson {
    /// The first window is not rolled to.
    pub(super) fn roll_to(&self, now: Now<'_>, shift: usize) -> Option<Roll> {
        let search = self.search();
        let old_shift = shift.checked_sub(1)?;
        Some(Roll {
            old_hash: self.window_hash(now, old_shift),
            dropped: search.text[old_shift].index(),
            added: search.text[old_shift + search.pattern.len()].index(),
        })
    }

    /// As in `10^4 mod 13 = 3`.
    pub(super) fn weight_sum(&self) -> String {
        format!(
            "{}^{} mod {} = {}",
            self.radix,
            self.search().pattern.len() - 1,
            self.modulus,
            self.weight
        )
    }

    fn working(&self, roll: Roll) -> [Line; 3] {
        let Roll {
            old_hash,
            dropped,
            added,
        } = roll;
        let radix = self.radix as i128;
        let modulus = i128::from(self.modulus);
        let rest = i128::from(old_hash) - dropped as i128 * i128::from(self.weight);
        let number = rest * radix + added as i128;
        // A remainder is never negative, so a negative number gets multiples of q added.
        let sign = if number < 0 { '+' } else { '-' };
        let times = number.div_euclid(modulus).abs();
        [
            line(
                "t − a×w",
                format!("{old_hash} - {dropped}×{} = {rest}", self.weight),
            ),
            line("×r + b", format!("{rest}×{radix} + {added} = {number}")),
            line(
                "mod q",
                format!(
                    "{number} {sign} {times}×{modulus} = {}",
                    number.rem_euclid(modulus)
                ),
            ),
        ]
    }

    pub(super) fn rolling_pane(&self, now: Now<'_>) -> Pane<'_> {
        let mut lines = vec![line("w", self.weight_sum())];
        let shift = self.rolls.count_to(now.step).saturating_sub(1);
        lines.extend(
            self.roll_to(now, shift)
                .into_iter()
                .flat_map(|roll| self.working(roll)),
        );

        let largest = self.search().alphabet.len() - 1;
        let widest = self.working(Roll {
            old_hash: 0,
            dropped: largest,
            added: largest,
        });
        let width = widest
            .iter()
            .chain(&lines[..1])
            .map(|line| line_width(line))
            .fold(0, usize::max)
            + digits(self.modulus as usize);
        let written = lines.len();
        let listing = Listing::new(
            Size {
                width,
                height: LINES,
            },
            move |index, _| lines[index].clone(),
        )
        .written(written);
        Pane::aside(text!("pane-rolling"), listing)
    }
}

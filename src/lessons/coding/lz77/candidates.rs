//! The repeats that the encoder chose among. They are worked out for the step on screen, so a long
//! text gains no steps.

use std::cmp::Reverse;

use super::lesson::{Lz77Lesson, PlacedTriple};
use super::window::WindowLimits;
use crate::board::{Cell, Heading, Pane, Role, Table, digits, widest};
use crate::text::{Variant, text};

const MOST_SHOWN: usize = 3;
/// Only the nearest offsets are tried again, and each for only so many symbols. The repeat that
/// was taken is always among the candidates.
const MOST_OFFSETS: usize = 4096;
const LONGEST_TRIED: usize = 300;

/// Why a repeat is no longer, or cannot be taken.
#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Limit {
    Differs,
    Lookahead,
    /// The text's last symbol is kept for the triple's own.
    End,
    Window,
}

impl Limit {
    fn label(self) -> String {
        text!("lz77-limit", limit = Variant::of(self))
    }
}

#[derive(Clone, Copy)]
pub struct Candidate {
    pub offset: usize,
    pub length: usize,
    pub limit: Limit,
}

impl Lz77Lesson {
    /// The repeat at `start` from an offset, of which `known` symbols are known to agree.
    pub(super) fn candidate(
        &self,
        limits: WindowLimits,
        start: usize,
        offset: usize,
        known: usize,
    ) -> Candidate {
        let text = &self.text;
        let agrees = |length: usize| text[start + length] == text[start + length - offset];
        let longest = limits.lookahead.min(text.len() - start - 1);
        let length = (known..longest.min(known + LONGEST_TRIED))
            .find(|&length| !agrees(length))
            .unwrap_or(longest.min(known + LONGEST_TRIED));
        let limit = if offset > limits.window {
            Limit::Window
        } else if length < longest || !agrees(length) {
            Limit::Differs
        } else if length == limits.lookahead {
            Limit::Lookahead
        } else {
            Limit::End
        };
        Candidate {
            offset,
            length,
            limit,
        }
    }

    /// The best repeats, from the one that was taken down, and last a longer one that the window
    /// has lost.
    pub(super) fn candidates(&self, limits: WindowLimits, taken: &PlacedTriple) -> Vec<Candidate> {
        let start = taken.copy.start;
        let starts_alike = |offset: &usize| self.text[start - offset] == self.text[start];
        let offsets = (1..=start.min(MOST_OFFSETS))
            .filter(|&offset| offset != taken.offset)
            .filter(starts_alike);
        let mut others: Vec<Candidate> = offsets
            .map(|offset| self.candidate(limits, start, offset, 0))
            .collect();
        others.sort_by_key(|candidate| Reverse(candidate.length));
        let lost = others
            .first()
            .copied()
            .filter(|best| best.limit == Limit::Window && best.length > taken.copy.len());

        let mut candidates = Vec::new();
        if !taken.copy.is_empty() {
            candidates.push(self.candidate(limits, start, taken.offset, taken.copy.len()));
        }
        candidates.extend(
            others
                .into_iter()
                .filter(|other| other.limit != Limit::Window),
        );
        candidates.truncate(MOST_SHOWN - usize::from(lost.is_some()));
        candidates.extend(lost);
        candidates
    }

    pub(super) fn candidates_pane(
        &self,
        limits: WindowLimits,
        taken: Option<&PlacedTriple>,
    ) -> Pane<'_> {
        let candidates = taken.map_or_else(Vec::new, |taken| self.candidates(limits, taken));
        let (start, taken_offset) = taken.map_or((0, 0), |taken| (taken.copy.start, taken.offset));
        let written = candidates.len();
        let row = move |row: usize| {
            let Candidate {
                offset,
                length,
                limit,
            } = candidates[row];
            let role = if offset == taken_offset {
                Role::Good
            } else {
                Role::Plain
            };
            vec![
                Cell::new(offset).role(role),
                Cell::from(self.alphabet.quote(&self.text[start..start + length])).role(role),
                Cell::new(length).role(role),
                Cell::faint(limit.label()).role_if(limit != Limit::Differs, Role::Alert),
                Cell::sign(if offset == taken_offset { "✓" } else { "" }).role(Role::Good),
            ]
        };
        let labels = <Limit as strum::VariantArray>::VARIANTS
            .iter()
            .map(|limit| limit.label());
        let headings = [
            Heading::number(text!("heading-offset"), digits(self.text.len())),
            Heading::text(
                text!("heading-repeat"),
                self.alphabet
                    .quote_width(limits.lookahead.min(self.largest.length + 2)),
            ),
            Heading::number(text!("heading-length"), digits(self.largest.length)),
            Heading::text(text!("heading-limit"), widest(labels)),
            Heading::text("", Cell::sign("✓").width()),
        ];
        Pane::aside(
            text!("pane-repeats"),
            Table::new(headings, MOST_SHOWN, row)
                .written(written)
                .focus(0),
        )
    }
}

//! An index of a sliding window, which finds the longest repeat without trying every position.
//!
//! For each of a few lengths, the positions whose next symbols hash alike form a chain, nearest
//! first. A repeat of at least that length must be on the chain, and the longer the length, the
//! shorter the chain.

use crate::algorithms::Symbol;

const INDEXED_LENGTHS: [usize; 4] = [8, 4, 2, 1];
/// Ends a chain. It takes half the room of an `Option`.
const NOWHERE: u32 = u32::MAX;
/// 2⁶⁴ divided by the golden ratio, which spreads similar symbols well.
const HASH_FACTOR: u64 = 0x9e37_79b9_7f4a_7c15;

/// The text ahead stands `offset` symbols back too, for `length` symbols. Both are 0 if it does
/// not.
#[derive(Clone, Copy, Default)]
pub(super) struct Repeat {
    pub offset: usize,
    pub length: usize,
}

/// The chains for one length. Both tables are a power of two long, so that `&` takes a remainder.
struct Chains {
    length: usize,
    /// By hash, the latest position.
    latest: Vec<u32>,
    /// By position, the one before it on its chain. It is a ring, a little longer than the window.
    earlier: Vec<u32>,
}

impl Chains {
    /// The cell of `latest` for the symbols at a position, unless the text ends too soon.
    fn slot(&self, text: &[Symbol], position: usize) -> Option<usize> {
        let mut hash = 0_u64;
        for symbol in text.get(position..position + self.length)? {
            hash = (hash + symbol.index() as u64 + 1).wrapping_mul(HASH_FACTOR) >> 1;
        }
        Some((hash >> 31) as usize & (self.latest.len() - 1))
    }

    fn ring_index(&self, position: usize) -> usize {
        position & (self.earlier.len() - 1)
    }
}

pub(super) struct Repeats<'a> {
    text: &'a [Symbol],
    window: usize,
    /// The positions before this one are on the chains.
    indexed: usize,
    chains: [Chains; 4],
}

impl<'a> Repeats<'a> {
    pub fn new(text: &'a [Symbol], window: usize) -> Self {
        let ring = (window.min(text.len()) + 1).next_power_of_two();
        let chains = INDEXED_LENGTHS.map(|length| Chains {
            length,
            latest: vec![NOWHERE; 4 * ring],
            earlier: vec![NOWHERE; ring],
        });
        Self {
            text,
            window,
            indexed: 0,
            chains,
        }
    }

    /// The longest repeat at `position`, up to `most` long, and the nearest among equals. Positions
    /// must be asked for in rising order.
    pub fn longest(&mut self, position: usize, mut most: usize) -> Repeat {
        self.index_up_to(position);
        for chains in &self.chains {
            if chains.length <= most {
                let best = self.best_on(chains, position, most);
                if best.length >= chains.length {
                    return best;
                }
                // No repeat is this long, so the next chain can stop at a shorter one.
                most = chains.length - 1;
            }
        }
        Repeat::default()
    }

    fn index_up_to(&mut self, end: usize) {
        for chains in &mut self.chains {
            for position in self.indexed..end {
                let Some(slot) = chains.slot(self.text, position) else {
                    break;
                };
                let link = chains.ring_index(position);
                chains.earlier[link] = chains.latest[slot];
                chains.latest[slot] = position as u32;
            }
        }
        self.indexed = end;
    }

    fn best_on(&self, chains: &Chains, position: usize, most: usize) -> Repeat {
        let mut best = Repeat::default();
        let Some(slot) = chains.slot(self.text, position) else {
            return best;
        };
        let ahead = &self.text[position..position + most];
        let mut candidate = chains.latest[slot];
        while candidate != NOWHERE && best.length < most {
            let start = candidate as usize;
            let offset = position - start;
            if offset > self.window {
                break;
            }
            let behind = &self.text[start..];
            // Only a candidate that agrees where the best one ends can beat it.
            if behind[best.length] == ahead[best.length] {
                let length = crate::algorithms::common_length(behind, ahead);
                if length > best.length {
                    best = Repeat { offset, length };
                }
            }
            candidate = chains.earlier[chains.ring_index(start)];
        }
        best
    }
}

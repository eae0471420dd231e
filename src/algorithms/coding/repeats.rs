//! An index of a sliding window, which finds the longest repeat without trying every place.
//!
//! For each of a few lengths, the places whose next symbols hash alike form a chain, nearest first. A repeat of at
//! least that length must be on the chain, and the longer the length, the shorter the chain.

use crate::algorithms::Symbol;

const INDEXED_LENGTHS: [usize; 4] = [8, 4, 2, 1];
const NOWHERE: u32 = u32::MAX;

struct Chains {
    length: usize,
    /// By hash, the latest place.
    latest: Vec<u32>,
    /// By place, the one before it on its chain. It is a ring, a little longer than the window.
    earlier: Vec<u32>,
}

impl Chains {
    fn slot(&self, text: &[Symbol], place: usize) -> Option<usize> {
        let mix =
            |hash: u64, symbol: &Symbol| (hash + symbol.index() as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 1;
        let hash = text.get(place..place + self.length)?.iter().fold(0, mix);
        Some((hash >> 31) as usize & (self.latest.len() - 1))
    }

    fn link(&self, place: usize) -> usize {
        place & (self.earlier.len() - 1)
    }
}

pub(super) struct Repeats<'a> {
    text: &'a [Symbol],
    window: usize,
    indexed: usize,
    chains: [Chains; 4],
}

impl<'a> Repeats<'a> {
    pub fn new(text: &'a [Symbol], window: usize) -> Self {
        let ring = (window.min(text.len()) + 1).next_power_of_two();
        let chains = |length| Chains { length, latest: vec![NOWHERE; 4 * ring], earlier: vec![NOWHERE; ring] };
        Self { text, window, indexed: 0, chains: INDEXED_LENGTHS.map(chains) }
    }

    /// The offset and length of the longest repeat at `place`, up to `most` long, and the nearest among equals.
    /// Places must be asked for in rising order.
    pub fn longest(&mut self, place: usize, mut most: usize) -> (usize, usize) {
        self.index_up_to(place);
        for chains in &self.chains {
            if chains.length <= most {
                let (offset, length) = self.best_on(chains, place, most);
                if length >= chains.length {
                    return (offset, length);
                }
                most = chains.length - 1;
            }
        }
        (0, 0)
    }

    fn index_up_to(&mut self, end: usize) {
        for chains in &mut self.chains {
            for place in self.indexed..end {
                let Some(slot) = chains.slot(self.text, place) else { break };
                let link = chains.link(place);
                chains.earlier[link] = std::mem::replace(&mut chains.latest[slot], place as u32);
            }
        }
        self.indexed = end;
    }

    fn best_on(&self, chains: &Chains, place: usize, most: usize) -> (usize, usize) {
        let (ahead, mut best) = (&self.text[place..place + most], (0, 0));
        let mut start = chains.slot(self.text, place).map_or(NOWHERE, |slot| chains.latest[slot]);
        while start != NOWHERE && place - start as usize <= self.window && best.1 < most {
            let behind = &self.text[start as usize..];
            // Only a candidate that agrees where the best one ends can beat it.
            if behind[best.1] == ahead[best.1] {
                let length = behind.iter().zip(ahead).take_while(|(old, new)| old == new).count();
                best = if length > best.1 { (place - start as usize, length) } else { best };
            }
            start = chains.earlier[chains.link(start as usize)];
        }
        best
    }
}

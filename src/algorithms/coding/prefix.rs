//! Given code words: their trie, whether they keep the prefix rule, and how bits can be read if they do not.
//!
//! With a 0, b 1 and c 01, the word of a is the start of that of c, and `001` reads both `aab` and `ac`.

use super::Error;
use super::code::{self, CodeTree};
use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// One step of building the trie, or of using it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The trie is only a root.
    TrieBegun,
    /// The next sign of the word of `symbol` led along an edge that was there, to `node`.
    Followed { symbol: Symbol, node: u32 },
    /// The next sign of the word of `symbol` had no edge, so `node` was added.
    Added { symbol: Symbol, node: u32 },
    /// The word of `symbol` ends at `node`.
    Ended { symbol: Symbol, node: u32 },
    /// The word just added is the start of another, or starts with one: see [`Trie::clashes`].
    Clashed { clash: u32 },
    /// Every word is in.
    TrieFinished,
    /// The empty end of the bits has one reading.
    CountingBegun,
    /// The bits from `position` on have `ways` readings, or more if that is `u32::MAX`.
    Counted { position: u32, ways: u32 },
    /// Reading number `index` was spelt out.
    Read { index: u32 },
    /// A lesson's last step. The functions here do not emit it.
    Finished,
    /// A step of [`code::encode`] or [`code::decode`].
    #[serde(untagged)]
    Coding(code::Event),
}

impl From<code::Event> for Event {
    fn from(event: code::Event) -> Self {
        Self::Coding(event)
    }
}

/// The trie of some code words.
#[derive(Clone, Debug)]
pub struct Trie {
    tree: CodeTree,
    /// For each node, the symbols whose word ends there: several, if words are equal.
    ends: Vec<Vec<Symbol>>,
    clashes: Vec<(Symbol, Symbol)>,
}

impl Trie {
    /// Inserts the words in the order given. Empty words are left out.
    pub fn build(words: &[(Symbol, Vec<bool>)], trace: &mut impl Sink<Event>) -> Traced<Self> {
        let mut trie = Self { tree: CodeTree::default(), ends: vec![Vec::new()], clashes: Vec::new() };
        trie.tree.root = trie.tree.add(None);
        trace.emit(Event::TrieBegun)?;
        for (symbol, word) in words.iter().filter(|(_, word)| !word.is_empty()) {
            trie.insert(*symbol, word, trace)?;
        }
        trace.emit(Event::TrieFinished)?;
        Ok(trie)
    }

    fn insert(&mut self, symbol: Symbol, word: &[bool], trace: &mut impl Sink<Event>) -> Traced<()> {
        let (mut node, mut shorter) = (self.tree.root, None);
        for &bit in word {
            if let Some(child) = self.tree.child(node, bit) {
                node = child;
                shorter = shorter.or(self.tree.symbol(node));
                trace.emit(Event::Followed { symbol, node })?;
            } else {
                let child = self.tree.add(None);
                self.tree.link(node, bit, child);
                self.ends.push(Vec::new());
                node = child;
                trace.emit(Event::Added { symbol, node })?;
            }
        }
        let clash = shorter.map(|shorter| (shorter, symbol)).or_else(|| Some((symbol, self.symbol_below(node)?)));
        self.tree.nodes[node as usize].symbol.get_or_insert(symbol);
        self.ends[node as usize].push(symbol);
        trace.emit(Event::Ended { symbol, node })?;
        if let Some(clash) = clash {
            self.clashes.push(clash);
            trace.emit(Event::Clashed { clash: self.clashes.len() as u32 - 1 })?;
        }
        Ok(())
    }

    fn symbol_below(&self, node: u32) -> Option<Symbol> {
        let first_child = |&node: &u32| self.tree.child(node, false).or(self.tree.child(node, true));
        std::iter::successors(first_child(&node), first_child).find_map(|node| self.tree.symbol(node))
    }

    /// The tree to decode by, if the prefix rule holds.
    pub fn tree(&self) -> &CodeTree {
        &self.tree
    }

    /// Pairs of symbols, the word of the first being the start of that of the second. None means prefix-free.
    pub fn clashes(&self) -> &[(Symbol, Symbol)] {
        &self.clashes
    }

    pub(crate) fn symbols_at(&self, node: u32) -> &[Symbol] {
        &self.ends[node as usize]
    }

    /// The symbols whose words start the bits, each with its word's length.
    pub(crate) fn words_at(&self, bits: &[bool]) -> impl Iterator<Item = (Symbol, usize)> {
        let walk =
            bits.iter().scan(self.tree.root, |node, &bit| self.tree.child(*node, bit).inspect(|&child| *node = child));
        walk.zip(1..).flat_map(|(node, length)| self.symbols_at(node).iter().map(move |&symbol| (symbol, length)))
    }

    /// The alphabetically first `most` readings of the bits, which may hold `limit` symbols in all.
    ///
    /// Counting from the end first means that no dead end is ever entered, so this takes linear time a reading.
    pub fn readings(
        &self,
        bits: &[bool],
        most: usize,
        limit: usize,
        trace: &mut impl Sink<Event>,
    ) -> Result<Vec<Vec<Symbol>>, Error> {
        let mut ways = vec![1_u32; bits.len() + 1];
        trace.emit(Event::CountingBegun)?;
        for position in (0..bits.len()).rev() {
            let rests = self.words_at(&bits[position..]).map(|(_, length)| ways[position + length]);
            ways[position] = rests.fold(0, u32::saturating_add);
            trace.emit(Event::Counted { position: position as u32, ways: ways[position] })?;
        }
        let (mut readings, mut spelt) = (Vec::new(), 0);
        for index in 0..most.min(ways[0] as usize) {
            let reading = self.nth_reading(bits, &ways, index);
            spelt += reading.len();
            if spelt > limit {
                return Err(Error::TooLong);
            }
            readings.push(reading);
            trace.emit(Event::Read { index: index as u32 })?;
        }
        Ok(readings)
    }

    /// At each word, skips as many readings as the earlier choices stand for.
    fn nth_reading(&self, bits: &[bool], ways: &[u32], mut index: usize) -> Vec<Symbol> {
        let (mut reading, mut choices, mut position) = (Vec::new(), Vec::new(), 0);
        while position < bits.len() {
            choices.extend(self.words_at(&bits[position..]));
            choices.sort_unstable();
            for (symbol, length) in choices.drain(..) {
                let Some(later) = index.checked_sub(ways[position + length] as usize) else {
                    reading.push(symbol);
                    position += length;
                    break;
                };
                index = later;
            }
        }
        reading
    }
}

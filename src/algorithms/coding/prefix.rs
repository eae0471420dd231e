//! Given code words: their trie, whether they keep the prefix rule, and how bits can be read if
//! they do not.
//!
//! With a 0, b 1 and c 01, the word of a is the start of that of c, and `001` reads both `aab` and
//! `ac`.

//!
//! Building the trie takes a step for each sign of each word. If the longest word has `k` signs,
//! counting the readings of `n` bits takes O(n·k) time, and so does spelling one out.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::coding::prefix::Trie;
//!
//! let [a, b, c] = ['a', 'b', 'c'].map(Symbol::from);
//! let words = [(a, vec![false]), (b, vec![true]), (c, vec![false, true])];
//! let trie = Trie::build(&words, &mut Vec::new())?;
//! assert_eq!(trie.clashes(), [(a, c)]);
//!
//! let readings = trie.readings(&[false, false, true], 10, 100, &mut Vec::new())?;
//! assert_eq!(readings, [vec![a, a, b], vec![a, c]]);
//! # Ok::<(), chalkstep::algorithms::coding::Error>(())
//! ```

use anyhow::Result;

use super::Error;
use super::code::{self, CodeTree};
use crate::algorithms::Symbol;
use crate::arena::{Arena, NodeId};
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
    ends: Arena<Vec<Symbol>>,
    clashes: Vec<(Symbol, Symbol)>,
}

/// A code word that some bits start with.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fit {
    pub symbol: Symbol,
    pub length: usize,
}

impl Trie {
    /// Inserts the words in the order given. Empty words are left out.
    pub fn build(words: &[(Symbol, Vec<bool>)], trace: &mut impl Sink<Event>) -> Traced<Self> {
        let mut trie = Self {
            tree: CodeTree::default(),
            ends: Arena::default(),
            clashes: Vec::new(),
        };
        trie.tree.root = trie.add_node();
        trace.emit(Event::TrieBegun)?;
        for (symbol, word) in words {
            if !word.is_empty() {
                trie.insert(*symbol, word, trace)?;
            }
        }
        trace.emit(Event::TrieFinished)?;
        Ok(trie)
    }

    fn add_node(&mut self) -> NodeId {
        self.ends.push(Vec::new());
        self.tree.add(None)
    }

    fn insert(
        &mut self,
        symbol: Symbol,
        word: &[bool],
        trace: &mut impl Sink<Event>,
    ) -> Traced<()> {
        let mut node = self.tree.root;
        // The first word that ends on the way, and so is the start of this one.
        let mut shorter = None;
        for &bit in word {
            if let Some(child) = self.tree.nodes[node].child(bit) {
                node = child;
                if shorter.is_none() {
                    shorter = self.tree.nodes[node].symbol;
                }
                trace.emit(Event::Followed {
                    symbol,
                    node: node.number(),
                })?;
            } else {
                let child = self.add_node();
                self.tree.link(node, bit, child);
                node = child;
                trace.emit(Event::Added {
                    symbol,
                    node: node.number(),
                })?;
            }
        }
        let clash = match shorter {
            Some(shorter) => Some((shorter, symbol)),
            None => self.symbol_below(node).map(|longer| (symbol, longer)),
        };

        self.tree.nodes[node].symbol.get_or_insert(symbol);
        self.ends[node].push(symbol);
        trace.emit(Event::Ended {
            symbol,
            node: node.number(),
        })?;
        if let Some(clash) = clash {
            let index = self.clashes.len() as u32;
            self.clashes.push(clash);
            trace.emit(Event::Clashed { clash: index })?;
        }
        Ok(())
    }

    /// A symbol whose word goes on past a node, if there is one.
    fn symbol_below(&self, mut node: NodeId) -> Option<Symbol> {
        loop {
            node = self.tree.nodes[node].children().next()?;
            if let Some(symbol) = self.tree.nodes[node].symbol {
                return Some(symbol);
            }
        }
    }

    /// The tree to decode by, if the prefix rule holds.
    pub fn tree(&self) -> &CodeTree {
        &self.tree
    }

    /// Pairs of symbols, the word of the first being the start of that of the second. None means
    /// prefix-free.
    pub fn clashes(&self) -> &[(Symbol, Symbol)] {
        &self.clashes
    }

    pub(crate) fn symbols_at(&self, node: NodeId) -> &[Symbol] {
        &self.ends[node]
    }

    /// The code words that the bits start with, the shortest first.
    pub(crate) fn words_at(&self, bits: &[bool]) -> impl Iterator<Item = Fit> {
        let mut node = self.tree.root;
        let path = bits.iter().map_while(move |&bit| {
            node = self.tree.nodes[node].child(bit)?;
            Some(node)
        });
        path.zip(1..).flat_map(|(node, length)| {
            self.ends[node]
                .iter()
                .map(move |&symbol| Fit { symbol, length })
        })
    }

    /// The alphabetically first `most` readings of the bits, which may hold `limit` symbols in all.
    ///
    /// Counting from the end first means that no dead end is ever entered, so this takes linear
    /// time a reading.
    pub fn readings(
        &self,
        bits: &[bool],
        most: usize,
        limit: usize,
        trace: &mut impl Sink<Event>,
    ) -> Result<Vec<Vec<Symbol>>, Error> {
        // For each position, the number of readings of the bits from there on.
        let mut ways = vec![0_u32; bits.len() + 1];
        ways[bits.len()] = 1;
        trace.emit(Event::CountingBegun)?;
        for position in (0..bits.len()).rev() {
            for word in self.words_at(&bits[position..]) {
                ways[position] = ways[position].saturating_add(ways[position + word.length]);
            }
            trace.emit(Event::Counted {
                position: position as u32,
                ways: ways[position],
            })?;
        }

        let mut readings = Vec::new();
        let mut spelt = 0;
        for index in 0..most.min(ways[0] as usize) {
            let reading = self.nth_reading(bits, &ways, index);
            spelt += reading.len();
            if spelt > limit {
                return Err(Error::TooLong);
            }
            readings.push(reading);
            trace.emit(Event::Read {
                index: index as u32,
            })?;
        }
        Ok(readings)
    }

    /// The reading that has `index` others before it in alphabetical order.
    fn nth_reading(&self, bits: &[bool], ways: &[u32], mut index: usize) -> Vec<Symbol> {
        let mut reading = Vec::new();
        let mut choices = Vec::new();
        let mut position = 0;
        while position < bits.len() {
            choices.clear();
            choices.extend(self.words_at(&bits[position..]));
            choices.sort_unstable();
            for word in &choices {
                let readings_with_word = ways[position + word.length] as usize;
                if index < readings_with_word {
                    reading.push(word.symbol);
                    position += word.length;
                    break;
                }
                index -= readings_with_word;
            }
        }
        reading
    }
}

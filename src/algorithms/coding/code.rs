//! What all prefix codes share: a table to encode by, and a binary tree to decode by.
//!
//! Encoding and decoding each take time in proportion to the number of bits.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::coding::code::{self, Code, Event};
//!
//! let words = [('a', vec![false]), ('b', vec![true, false])];
//! let code: Code = words.into_iter().map(|(a, word)| (a.into(), word)).collect();
//!
//! let bits = code::encode(&code, &Symbol::from_chars("ba"), &mut Vec::<Event>::new())?;
//! assert_eq!(bits, [true, false, false]);
//! # Ok::<(), chalkstep::algorithms::coding::Error>(())
//! ```

use anyhow::Result;

use super::Error;
use crate::algorithms::Symbol;
use crate::arena::{Arena, NodeId};
use crate::trace::Sink;

/// One step of encoding or decoding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// Nothing is written yet.
    EncodingBegun,
    /// The code word of `text[position]` was written, which makes `bits` bits in all.
    Encoded { position: u32, bits: u32 },
    /// The walk stands at the root.
    DecodingBegun,
    /// The bit at `position` led to `node`, where no word ends.
    Walked { position: u32, node: u32 },
    /// The bit at `position` led to the leaf `node`, so its symbol was written.
    Decoded { position: u32, node: u32 },
}

/// A code word for each of some symbols.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Code {
    /// By symbol. A symbol without a word has an empty one here.
    words: Vec<Vec<bool>>,
}

impl Code {
    /// The code word of a symbol.
    #[inline]
    pub fn word(&self, symbol: Symbol) -> Option<&[bool]> {
        let word = self.words.get(symbol.index())?;
        if word.is_empty() { None } else { Some(word) }
    }

    /// The symbols that have a word, in alphabetical order, each with its word.
    pub fn words(&self) -> impl Iterator<Item = (Symbol, &[bool])> {
        (0..self.words.len())
            .map(Symbol::at)
            .filter_map(|symbol| Some((symbol, self.word(symbol)?)))
    }

    pub(super) fn set(&mut self, symbol: Symbol, word: Vec<bool>) {
        if self.words.len() <= symbol.index() {
            self.words.resize(symbol.index() + 1, Vec::new());
        }
        self.words[symbol.index()] = word;
    }
}

impl FromIterator<(Symbol, Vec<bool>)> for Code {
    fn from_iter<Words: IntoIterator<Item = (Symbol, Vec<bool>)>>(words: Words) -> Self {
        let mut code = Self::default();
        for (symbol, word) in words {
            code.set(symbol, word);
        }
        code
    }
}

/// A binary tree in which the path to a symbol spells its code word. Nodes are numbered in the
/// order they were made.
#[derive(Clone, Debug, Default)]
pub struct CodeTree {
    pub(crate) nodes: Arena<Node>,
    pub(crate) root: NodeId,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Node {
    /// Where 0 leads, and where 1 does.
    children: [Option<NodeId>; 2],
    pub parent: Option<NodeId>,
    pub symbol: Option<Symbol>,
}

impl Node {
    #[inline]
    pub fn child(&self, bit: bool) -> Option<NodeId> {
        self.children[usize::from(bit)]
    }

    /// The children, from left to right.
    pub fn children(&self) -> impl DoubleEndedIterator<Item = NodeId> + use<> {
        self.children.into_iter().flatten()
    }
}

impl CodeTree {
    /// The symbol whose code word ends at a node.
    pub fn symbol(&self, node: u32) -> Option<Symbol> {
        self.nodes.get(node.into())?.symbol
    }

    /// Where a bit leads from a node.
    #[inline]
    pub fn child(&self, node: u32, bit: bool) -> Option<u32> {
        let child = self.nodes.get(node.into())?.child(bit)?;
        Some(child.number())
    }

    /// The bits that lead from the root to a node.
    pub(crate) fn path(&self, mut node: NodeId) -> Vec<bool> {
        let mut bits = Vec::new();
        while let Some(parent) = self.nodes[node].parent {
            bits.push(self.nodes[parent].child(true) == Some(node));
            node = parent;
        }
        bits.reverse();
        bits
    }

    pub(super) fn add(&mut self, symbol: Option<Symbol>) -> NodeId {
        self.nodes.push(Node {
            symbol,
            ..Node::default()
        })
    }

    pub(super) fn link(&mut self, parent: NodeId, bit: bool, child: NodeId) {
        self.nodes[parent].children[usize::from(bit)] = Some(child);
        self.nodes[child].parent = Some(parent);
    }
}

/// Writes the code word of each symbol in turn.
pub fn encode<E: From<Event>>(
    code: &Code,
    text: &[Symbol],
    trace: &mut impl Sink<E>,
) -> Result<Vec<bool>, Error> {
    let words = text.iter().filter_map(|&symbol| code.word(symbol));
    let mut bits = Vec::with_capacity(words.map(|word| word.len()).sum());
    trace.emit(Event::EncodingBegun.into())?;
    for (position, &symbol) in text.iter().enumerate() {
        let Some(word) = code.word(symbol) else {
            return Err(Error::NoCode { position });
        };
        bits.extend_from_slice(word);
        let encoded = Event::Encoded {
            position: position as u32,
            bits: bits.len() as u32,
        };
        trace.emit(encoded.into())?;
    }
    Ok(bits)
}

/// Walks down the tree a bit at a time, and starts again at the root after each symbol.
pub fn decode<E: From<Event>>(
    tree: &CodeTree,
    bits: &[bool],
    trace: &mut impl Sink<E>,
) -> Result<Vec<Symbol>, Error> {
    let mut text = Vec::with_capacity(bits.len() / 4);
    let mut node = tree.root.number();
    // Where the code word that is being read began.
    let mut start = 0;
    trace.emit(Event::DecodingBegun.into())?;
    for (position, &bit) in bits.iter().enumerate() {
        let Some(child) = tree.child(node, bit) else {
            return Err(Error::DeadEnd { start, position });
        };
        node = child;
        if let Some(symbol) = tree.symbol(node) {
            text.push(symbol);
            trace.emit(
                Event::Decoded {
                    position: position as u32,
                    node,
                }
                .into(),
            )?;
            node = tree.root.number();
            start = position + 1;
        } else {
            trace.emit(
                Event::Walked {
                    position: position as u32,
                    node,
                }
                .into(),
            )?;
        }
    }
    if start < bits.len() {
        return Err(Error::Unfinished { start });
    }
    Ok(text)
}

//! What all prefix codes share: a table to encode by, and a binary tree to decode by.

use super::Error;
use crate::algorithms::Symbol;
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
    words: Vec<Vec<bool>>,
}

impl Code {
    /// The code word of a symbol.
    #[inline]
    pub fn word(&self, symbol: Symbol) -> Option<&[bool]> {
        self.words.get(symbol.index()).map(Vec::as_slice).filter(|word| !word.is_empty())
    }

    /// The symbols that have a word, in alphabetical order, each with its word.
    pub fn words(&self) -> impl Iterator<Item = (Symbol, &[bool])> {
        (0..self.words.len()).map(Symbol::at).filter_map(|symbol| Some((symbol, self.word(symbol)?)))
    }

    pub(super) fn set(&mut self, symbol: Symbol, word: Vec<bool>) {
        self.words.resize(self.words.len().max(symbol.index() + 1), Vec::new());
        self.words[symbol.index()] = word;
    }
}

impl FromIterator<(Symbol, Vec<bool>)> for Code {
    fn from_iter<Words: IntoIterator<Item = (Symbol, Vec<bool>)>>(words: Words) -> Self {
        let mut code = Self::default();
        words.into_iter().for_each(|(symbol, word)| code.set(symbol, word));
        code
    }
}

/// A binary tree in which the path to a symbol spells its code word. Nodes are numbered in the order they were made.
#[derive(Clone, Debug, Default)]
pub struct CodeTree {
    pub(crate) nodes: Vec<Node>,
    pub(crate) root: u32,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Node {
    pub children: [Option<u32>; 2],
    pub parent: Option<u32>,
    pub symbol: Option<Symbol>,
}

impl CodeTree {
    /// The symbol whose code word ends at a node.
    pub fn symbol(&self, node: u32) -> Option<Symbol> {
        self.nodes.get(node as usize)?.symbol
    }

    /// Where a bit leads from a node.
    #[inline]
    pub fn child(&self, node: u32, bit: bool) -> Option<u32> {
        self.nodes.get(node as usize)?.children[usize::from(bit)]
    }

    /// The bits that lead from the root to a node.
    pub(crate) fn path(&self, mut node: u32) -> Vec<bool> {
        let mut bits = Vec::new();
        while let Some(parent) = self.nodes[node as usize].parent {
            bits.push(self.child(parent, true) == Some(node));
            node = parent;
        }
        bits.reverse();
        bits
    }

    pub(super) fn add(&mut self, symbol: Option<Symbol>) -> u32 {
        self.nodes.push(Node { symbol, ..Node::default() });
        self.nodes.len() as u32 - 1
    }

    pub(super) fn link(&mut self, parent: u32, bit: bool, child: u32) {
        self.nodes[parent as usize].children[usize::from(bit)] = Some(child);
        self.nodes[child as usize].parent = Some(parent);
    }
}

/// Writes the code word of each symbol in turn.
pub fn encode<E: From<Event>>(code: &Code, text: &[Symbol], trace: &mut impl Sink<E>) -> Result<Vec<bool>, Error> {
    let mut bits = Vec::with_capacity(text.iter().filter_map(|&symbol| code.word(symbol)).map(<[bool]>::len).sum());
    trace.emit(Event::EncodingBegun.into())?;
    for (position, &symbol) in text.iter().enumerate() {
        bits.extend_from_slice(code.word(symbol).ok_or(Error::NoCode { position })?);
        trace.emit(Event::Encoded { position: position as u32, bits: bits.len() as u32 }.into())?;
    }
    Ok(bits)
}

/// Walks down the tree a bit at a time, and starts again at the root after each symbol.
pub fn decode<E: From<Event>>(tree: &CodeTree, bits: &[bool], trace: &mut impl Sink<E>) -> Result<Vec<Symbol>, Error> {
    let mut text = Vec::with_capacity(bits.len() / 4);
    let (mut node, mut start) = (tree.root, 0);
    trace.emit(Event::DecodingBegun.into())?;
    for (position, &bit) in bits.iter().enumerate() {
        node = tree.child(node, bit).ok_or(Error::DeadEnd { start, position })?;
        if let Some(symbol) = tree.symbol(node) {
            text.push(symbol);
            trace.emit(Event::Decoded { position: position as u32, node }.into())?;
            (node, start) = (tree.root, position + 1);
        } else {
            trace.emit(Event::Walked { position: position as u32, node }.into())?;
        }
    }
    if start < bits.len() { Err(Error::Unfinished { start }) } else { Ok(text) }
}

//! The trie: symbols label the edges, and a word is a path from the root to a marked node.
//!
//! The mark is not a symbol, so a word may hold `$`, and may be the start of another word.

use crate::algorithms::Symbol;
use crate::trace::{Sink, Traced};

/// One step of an operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// The next symbol led along an edge to `node`.
    Followed { node: u32 },
    /// `node` has no edge for the next symbol.
    Stuck { node: u32 },
    /// The next symbol had no edge, so `node` was added.
    Added { node: u32 },
    /// A word ends at `node` now. If it is not `new`, it did before as well.
    Marked { node: u32, new: bool },
    /// The symbols are used up at `node`, where a `word` ends or does not.
    Checked { node: u32, word: bool },
    /// No word ends at `node` any more.
    Unmarked { node: u32 },
    /// No word needed `node`, so it was removed.
    Removed { node: u32 },
    /// Another word needs `node`, or it is the root, so the removing stops.
    Kept { node: u32 },
    /// The only way on led to `node`.
    Extended { node: u32 },
    /// The word that ends at `node` was listed.
    Listed { node: u32 },
    /// A word ends at `node`, which makes it the longest prefix so far.
    Passed { node: u32 },
}

#[derive(Clone, Debug)]
struct Node<Value> {
    parent: u32,
    /// In alphabetical order.
    edges: Vec<(Symbol, u32)>,
    value: Option<Value>,
}

/// A set of words, each with a value. Node 0 is the root.
#[derive(Clone, Debug)]
pub struct Trie<Value> {
    nodes: Vec<Node<Value>>,
    removed: usize,
}

impl<Value> Default for Trie<Value> {
    fn default() -> Self {
        Self { nodes: vec![Node { parent: 0, edges: Vec::new(), value: None }], removed: 0 }
    }
}

impl<Value> Trie<Value> {
    /// The number of nodes, with the root.
    pub fn nodes(&self) -> usize {
        self.nodes.len() - self.removed
    }

    fn node(&self, node: u32) -> &Node<Value> {
        &self.nodes[node as usize]
    }

    /// Where a symbol leads, or else the place that its edge would have.
    fn child(&self, node: u32, symbol: Symbol) -> Result<u32, usize> {
        let edges = &self.node(node).edges;
        edges.binary_search_by_key(&symbol, |&(symbol, _)| symbol).map(|edge| edges[edge].1)
    }

    fn follow<E: From<Event>>(&self, node: u32, symbol: Symbol, trace: &mut impl Sink<E>) -> Traced<Option<u32>> {
        let child = self.child(node, symbol).ok();
        trace.emit(child.map_or(Event::Stuck { node }, |node| Event::Followed { node }).into())?;
        Ok(child)
    }

    fn walk<E: From<Event>>(&self, word: &[Symbol], trace: &mut impl Sink<E>) -> Traced<Option<u32>> {
        let mut node = 0;
        for &symbol in word {
            let Some(child) = self.follow(node, symbol, trace)? else { return Ok(None) };
            node = child;
        }
        Ok(Some(node))
    }

    fn find<E: From<Event>>(&self, word: &[Symbol], trace: &mut impl Sink<E>) -> Traced<Option<u32>> {
        let Some(node) = self.walk(word, trace)? else { return Ok(None) };
        let word = self.node(node).value.is_some();
        trace.emit(Event::Checked { node, word }.into())?;
        Ok(word.then_some(node))
    }

    /// Follows the matching path and adds the rest. `value` is given the word's old value, if it had one.
    pub fn insert<E: From<Event>>(
        &mut self,
        word: &[Symbol],
        value: impl FnOnce(Option<Value>) -> Value,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        let mut node = 0;
        for &symbol in word {
            match self.child(node, symbol) {
                Ok(child) => {
                    node = child;
                    trace.emit(Event::Followed { node }.into())?;
                }
                Err(place) => {
                    let child = self.nodes.len() as u32;
                    self.nodes[node as usize].edges.insert(place, (symbol, child));
                    self.nodes.push(Node { parent: node, edges: Vec::new(), value: None });
                    node = child;
                    trace.emit(Event::Added { node }.into())?;
                }
            }
        }
        let old = self.nodes[node as usize].value.take();
        let new = old.is_none();
        self.nodes[node as usize].value = Some(value(old));
        trace.emit(Event::Marked { node, new }.into())
    }

    /// The value of a word.
    pub fn search<E: From<Event>>(&self, word: &[Symbol], trace: &mut impl Sink<E>) -> Traced<Option<&Value>> {
        Ok(self.find(word, trace)?.and_then(|node| self.node(node).value.as_ref()))
    }

    /// Deletes a word, and its nodes upward as far as a branch or another word's end. Says whether it was there.
    pub fn delete<E: From<Event>>(&mut self, word: &[Symbol], trace: &mut impl Sink<E>) -> Traced<bool> {
        let Some(mut node) = self.find(word, trace)? else { return Ok(false) };
        self.nodes[node as usize].value = None;
        trace.emit(Event::Unmarked { node }.into())?;
        while node != 0 && self.node(node).edges.is_empty() && self.node(node).value.is_none() {
            let parent = self.node(node).parent;
            self.nodes[parent as usize].edges.retain(|&(_, child)| child != node);
            self.removed += 1;
            trace.emit(Event::Removed { node }.into())?;
            node = parent;
        }
        trace.emit(Event::Kept { node }.into())?;
        Ok(true)
    }

    /// How a prefix goes on, if any word has it.
    pub fn complete<E: From<Event>>(&self, prefix: &[Symbol], trace: &mut impl Sink<E>) -> Traced<Option<Completion>> {
        let Some(mut node) = self.walk(prefix, trace)? else { return Ok(None) };
        let mut extends_to = prefix.to_vec();
        while let (&[(symbol, only)], None) = (&self.node(node).edges[..], &self.node(node).value) {
            extends_to.push(symbol);
            node = only;
            trace.emit(Event::Extended { node }.into())?;
        }
        let mut words = Vec::new();
        for (node, word) in self.words_below(node, extends_to.clone()) {
            words.push(word);
            trace.emit(Event::Listed { node }.into())?;
        }
        Ok((!words.is_empty()).then_some(Completion { extends_to, words }))
    }

    /// The length and the value of the longest word that starts the query.
    pub fn longest_prefix<E: From<Event>>(
        &self,
        query: &[Symbol],
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<(usize, &Value)>> {
        let (mut node, mut longest) = (0, self.node(0).value.as_ref().map(|value| (0, value)));
        for (&symbol, length) in query.iter().zip(1..) {
            let Some(child) = self.follow(node, symbol, trace)? else { break };
            node = child;
            if let Some(value) = &self.node(node).value {
                longest = Some((length, value));
                trace.emit(Event::Passed { node }.into())?;
            }
        }
        Ok(longest)
    }

    /// All the words, in alphabetical order.
    pub fn words(&self) -> impl Iterator<Item = Vec<Symbol>> {
        self.words_below(0, Vec::new()).map(|(_, word)| word)
    }

    fn words_below(&self, top: u32, mut word: Vec<Symbol>) -> impl Iterator<Item = (u32, Vec<Symbol>)> {
        let mut stack = vec![(top, word.len(), None)];
        std::iter::from_fn(move || {
            loop {
                let (node, length, symbol) = stack.pop()?;
                word.truncate(length);
                word.extend(symbol);
                stack.extend(
                    self.node(node).edges.iter().rev().map(|&(symbol, child)| (child, word.len(), Some(symbol))),
                );
                if self.node(node).value.is_some() {
                    return Some((node, word.clone()));
                }
            }
        })
    }
}

/// The ways on from a prefix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Completion {
    extends_to: Vec<Symbol>,
    words: Vec<Vec<Symbol>>,
}

impl Completion {
    /// The prefix, extended to the next branch or word end.
    pub fn extends_to(&self) -> &[Symbol] {
        &self.extends_to
    }

    /// The words that have the prefix, in alphabetical order.
    pub fn words(&self) -> &[Vec<Symbol>] {
        &self.words
    }
}

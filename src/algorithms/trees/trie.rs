//! The trie: symbols label the edges, and a word is a path from the root to a marked node.
//!
//! The mark is not a symbol, so a word may hold `$`, and may be the start of another word.

//!
//! A word of `m` symbols takes O(m) steps, however many words are stored. Each step is a binary
//! search among one node's edges.
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::trees::trie::{Event, Trie};
//!
//! let mut trie = Trie::default();
//! let mut events: Vec<Event> = Vec::new();
//! for (word, value) in [("tea", 3), ("ten", 12)] {
//!     trie.insert(&Symbol::from_chars(word), |_| value, &mut events)?;
//! }
//!
//! assert_eq!(trie.search(&Symbol::from_chars("ten"), &mut events)?, Some(&12));
//! assert_eq!(trie.search(&Symbol::from_chars("te"), &mut events)?, None);
//! assert_eq!(trie.nodes(), 5);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use std::iter;

use crate::algorithms::Symbol;
use crate::arena::NodeId;
use crate::history::{ArrayLog, Clock, Link, TreeLog};
use crate::trace::{Sink, Traced};
use nodes::Nodes;

mod nodes;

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

const ROOT: NodeId = NodeId::FIRST;

/// Where a trie notes its changes.
#[derive(Clone, Debug)]
pub(crate) struct Log<Value> {
    pub shape: TreeLog,
    pub values: ArrayLog<NodeId, Option<Value>>,
}

/// A set of words, each with a value. Node 0 is the root.
#[derive(Clone, Debug)]
pub struct Trie<Value> {
    nodes: Nodes<Value>,
    removed: usize,
    pub(crate) log: Option<Log<Value>>,
}

impl<Value> Default for Trie<Value> {
    fn default() -> Self {
        Self {
            nodes: Nodes::with_root(),
            removed: 0,
            log: None,
        }
    }
}

impl<Value> Trie<Value> {
    /// An empty trie that logs its changes.
    pub(crate) fn logged(clock: &Clock) -> Self {
        let log = Log {
            shape: TreeLog::with_root(clock),
            values: ArrayLog::new(clock),
        };
        Self {
            log: Some(log),
            ..Self::default()
        }
    }

    /// The number of nodes, with the root.
    pub fn nodes(&self) -> usize {
        self.nodes.len() - self.removed
    }

    /// Follows the matching path and adds the rest. `value` is given the word's old value, if it
    /// had one.
    pub fn insert<E: From<Event>>(
        &mut self,
        word: &[Symbol],
        value: impl FnOnce(Option<Value>) -> Value,
        trace: &mut impl Sink<E>,
    ) -> Traced<()> {
        self.store(word, value, trace)?;
        Ok(())
    }

    /// The same, and the value goes into the log too. That takes a `Clone`, which `insert` does not
    /// ask for.
    pub(crate) fn insert_and_log<E: From<Event>>(
        &mut self,
        word: &[Symbol],
        value: impl FnOnce(Option<Value>) -> Value,
        trace: &mut impl Sink<E>,
    ) -> Traced<()>
    where
        Value: Clone,
    {
        let node = self.store(word, value, trace)?;
        if let Some(log) = &mut self.log {
            log.values.amend(node, self.nodes.value(node).cloned());
        }
        Ok(())
    }

    fn store<E: From<Event>>(
        &mut self,
        word: &[Symbol],
        value: impl FnOnce(Option<Value>) -> Value,
        trace: &mut impl Sink<E>,
    ) -> Traced<NodeId> {
        let mut node = ROOT;
        for &symbol in word {
            if let Some(child) = self.child(node, symbol) {
                node = child;
                trace.emit(
                    Event::Followed {
                        node: node.number(),
                    }
                    .into(),
                )?;
            } else {
                node = self.add_child(node, symbol);
                trace.emit(
                    Event::Added {
                        node: node.number(),
                    }
                    .into(),
                )?;
            }
        }
        let old = self.nodes.replace_value(node, None);
        let marked = Event::Marked {
            node: node.number(),
            new: old.is_none(),
        };
        self.nodes.replace_value(node, Some(value(old)));
        trace.emit(marked.into())?;
        Ok(node)
    }

    /// The value of a word.
    pub fn search<E: From<Event>>(
        &self,
        word: &[Symbol],
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<&Value>> {
        let Some(node) = self.find(word, trace)? else {
            return Ok(None);
        };
        Ok(self.nodes.value(node))
    }

    /// Deletes a word, and its nodes upward as far as a branch or another word's end. Says whether
    /// it was there.
    pub fn delete<E: From<Event>>(
        &mut self,
        word: &[Symbol],
        trace: &mut impl Sink<E>,
    ) -> Traced<bool> {
        let Some(mut node) = self.find(word, trace)? else {
            return Ok(false);
        };
        self.unmark(node);
        trace.emit(
            Event::Unmarked {
                node: node.number(),
            }
            .into(),
        )?;
        let mut ancestors = self.ancestors(word);
        while self.nodes.edges(node).is_empty()
            && self.nodes.value(node).is_none()
            && let Some(parent) = ancestors.pop()
        {
            self.remove_leaf(parent, node);
            trace.emit(
                Event::Removed {
                    node: node.number(),
                }
                .into(),
            )?;
            node = parent;
        }
        trace.emit(
            Event::Kept {
                node: node.number(),
            }
            .into(),
        )?;
        Ok(true)
    }

    /// How a prefix goes on, if any word has it.
    pub fn complete<E: From<Event>>(
        &self,
        prefix: &[Symbol],
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<Completion>> {
        let Some(mut node) = self.walk(prefix, trace)? else {
            return Ok(None);
        };
        let mut extends_to = prefix.to_vec();
        while self.nodes.value(node).is_none()
            && let &[only_edge] = self.nodes.edges(node)
        {
            extends_to.push(only_edge.symbol);
            node = only_edge.child;
            trace.emit(
                Event::Extended {
                    node: node.number(),
                }
                .into(),
            )?;
        }

        let mut words = Vec::new();
        for (end, word) in self.words_below(node, extends_to.clone()) {
            words.push(word);
            trace.emit(Event::Listed { node: end.number() }.into())?;
        }
        if words.is_empty() {
            return Ok(None);
        }
        Ok(Some(Completion { extends_to, words }))
    }

    /// The length and the value of the longest word that starts the query.
    pub fn longest_prefix<E: From<Event>>(
        &self,
        query: &[Symbol],
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<(usize, &Value)>> {
        let mut node = ROOT;
        let mut longest = self.nodes.value(ROOT).map(|value| (0, value));
        for (&symbol, length) in query.iter().zip(1..) {
            let Some(child) = self.follow(node, symbol, trace)? else {
                break;
            };
            node = child;
            if let Some(value) = self.nodes.value(node) {
                longest = Some((length, value));
                trace.emit(
                    Event::Passed {
                        node: node.number(),
                    }
                    .into(),
                )?;
            }
        }
        Ok(longest)
    }

    /// All the words, in alphabetical order.
    pub fn words(&self) -> impl Iterator<Item = Vec<Symbol>> {
        self.words_below(ROOT, Vec::new()).map(|(_, word)| word)
    }

    fn child(&self, node: NodeId, symbol: Symbol) -> Option<NodeId> {
        let edges = self.nodes.edges(node);
        let place = edges
            .binary_search_by_key(&symbol, |edge| edge.symbol)
            .ok()?;
        Some(edges[place].child)
    }

    fn follow<E: From<Event>>(
        &self,
        node: NodeId,
        symbol: Symbol,
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<NodeId>> {
        let child = self.child(node, symbol);
        let event = match child {
            Some(child) => Event::Followed {
                node: child.number(),
            },
            None => Event::Stuck {
                node: node.number(),
            },
        };
        trace.emit(event.into())?;
        Ok(child)
    }

    /// The node that some symbols lead to.
    fn walk<E: From<Event>>(
        &self,
        symbols: &[Symbol],
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<NodeId>> {
        let mut node = ROOT;
        for &symbol in symbols {
            let Some(child) = self.follow(node, symbol, trace)? else {
                return Ok(None);
            };
            node = child;
        }
        Ok(Some(node))
    }

    /// The node where a stored word ends.
    fn find<E: From<Event>>(
        &self,
        word: &[Symbol],
        trace: &mut impl Sink<E>,
    ) -> Traced<Option<NodeId>> {
        let Some(node) = self.walk(word, trace)? else {
            return Ok(None);
        };
        let is_word = self.nodes.value(node).is_some();
        let checked = Event::Checked {
            node: node.number(),
            word: is_word,
        };
        trace.emit(checked.into())?;
        if is_word { Ok(Some(node)) } else { Ok(None) }
    }

    /// The words under a node in alphabetical order, each after the node where it ends. `word`
    /// spells the way to `top`.
    fn words_below(
        &self,
        top: NodeId,
        mut word: Vec<Symbol>,
    ) -> impl Iterator<Item = (NodeId, Vec<Symbol>)> {
        struct Visit {
            node: NodeId,
            /// The length of the parent's word, and the symbol that leads on from it.
            prefix_length: usize,
            symbol: Option<Symbol>,
        }

        let mut stack = vec![Visit {
            node: top,
            prefix_length: word.len(),
            symbol: None,
        }];
        iter::from_fn(move || {
            while let Some(visit) = stack.pop() {
                word.truncate(visit.prefix_length);
                word.extend(visit.symbol);
                for edge in self.nodes.edges(visit.node).iter().rev() {
                    stack.push(Visit {
                        node: edge.child,
                        prefix_length: word.len(),
                        symbol: Some(edge.symbol),
                    });
                }
                if self.nodes.value(visit.node).is_some() {
                    return Some((visit.node, word.clone()));
                }
            }
            None
        })
    }

    fn add_child(&mut self, parent: NodeId, symbol: Symbol) -> NodeId {
        let child = self.nodes.add_child(parent, symbol);
        if let Some(log) = &mut self.log {
            log.shape.hang(child, Link::under(parent, symbol.0));
        }
        child
    }

    /// The nodes above the one where a stored word ends, from the root down.
    fn ancestors(&self, word: &[Symbol]) -> Vec<NodeId> {
        let mut ancestors = Vec::with_capacity(word.len());
        let mut node = ROOT;
        for &symbol in word {
            ancestors.push(node);
            node = self
                .child(node, symbol)
                .expect("a stored word has its path");
        }
        ancestors
    }

    fn remove_leaf(&mut self, parent: NodeId, node: NodeId) {
        self.nodes.remove_child(parent, node);
        self.removed += 1;
        if let Some(log) = &mut self.log {
            log.shape.remove(node);
        }
    }

    fn unmark(&mut self, node: NodeId) {
        self.nodes.replace_value(node, None);
        if let Some(log) = &mut self.log {
            log.values.set(node, None);
        }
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

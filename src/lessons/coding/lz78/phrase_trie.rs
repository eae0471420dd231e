//! The trie of phrases. A phrase's node has its number.

use std::cell::OnceCell;
use std::ops::Range;

use super::phrases::Phrases;
use crate::arena::{Arena, NodeId};
use crate::board::{Cell, Forest, NodeStyle, Role};
use crate::history::{Change, ChildLists, Population};

pub struct PhraseTrie {
    /// A last pair without a symbol makes no node.
    pub nodes: usize,
    children: ChildLists,
    /// Only a trie that has to be folded needs these two. The population's "steps" are the nodes'
    /// numbers.
    spans: OnceCell<Arena<Range<u32>>>,
    population: OnceCell<Population>,
}

impl PhraseTrie {
    pub fn new(phrases: &Phrases) -> Self {
        let nodes = 1 + phrases
            .pairs
            .iter()
            .filter(|(_, symbol)| symbol.is_some())
            .count();
        let edges =
            || (1..nodes).map(|phrase| (NodeId::at(phrases.earlier(phrase)), NodeId::at(phrase)));
        let mut children = ChildLists::new(nodes, edges);
        children.sort_siblings_by(|node| phrases.pair(node.index()));
        Self {
            nodes,
            children,
            spans: OnceCell::new(),
            population: OnceCell::new(),
        }
    }

    /// The trie as it is once it has this phrase.
    pub fn up_to<'a>(&'a self, latest: usize, phrases: &'a Phrases) -> impl Forest + 'a {
        GrownTrie {
            trie: self,
            phrases,
            latest,
        }
    }
}

struct GrownTrie<'a> {
    trie: &'a PhraseTrie,
    phrases: &'a Phrases,
    latest: usize,
}

impl Forest for GrownTrie<'_> {
    fn roots(&self) -> Vec<NodeId> {
        vec![NodeId::FIRST]
    }

    fn parent(&self, node: NodeId) -> Option<NodeId> {
        if node == NodeId::FIRST {
            return None;
        }
        Some(NodeId::at(self.phrases.earlier(node.index())))
    }

    fn children(&self, node: NodeId) -> Vec<NodeId> {
        let all = self.trie.children.of(node).iter().copied();
        all.filter(|child| child.index() <= self.latest).collect()
    }

    fn style(&self, node: NodeId) -> NodeStyle {
        let symbol = if node == NodeId::FIRST {
            ""
        } else {
            self.phrases.show_symbol(node.index())
        };
        NodeStyle {
            label: Cell::label(format_args!("({})", node.index())),
            edge: Cell::new(symbol).role(Role::Strong),
            ..NodeStyle::default()
        }
    }

    fn narrow_style(&self, node: NodeId) -> NodeStyle {
        NodeStyle {
            label: Cell::label(node.index()),
            ..self.style(node)
        }
    }

    fn descendants(&self, node: NodeId) -> usize {
        let spans = self
            .trie
            .spans
            .get_or_init(|| self.trie.children.preorder_spans());
        let population = self.trie.population.get_or_init(|| {
            let arrivals = spans.ids().map(|node| Change {
                step: node.index(),
                place: spans[node].start,
            });
            Population::new(arrivals, [])
        });
        population.count(self.latest, &spans[node]) - 1
    }
}

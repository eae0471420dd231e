//! The edges of a trie that is kept as an arena: which node does a symbol lead to?

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Symbol;
use crate::arena::NodeId;

/// A table with a cell for every node and symbol is the quickest, while it is this small.
const MOST_CELLS: usize = 1 << 21;

/// Node 0 is never a child, so it marks an empty cell.
pub enum Children {
    Table { cells: Vec<u16>, symbols: usize },
    Map(FxHashMap<(NodeId, Symbol), NodeId>),
}

impl Children {
    pub fn for_at_most(nodes: usize, symbols: usize) -> Self {
        let cells = nodes.saturating_mul(symbols);
        if cells <= MOST_CELLS && nodes <= usize::from(u16::MAX) {
            return Self::Table {
                cells: vec![0; cells],
                symbols,
            };
        }
        // Growing a large map is slow, so it starts with room for a node for every eighth symbol of
        // the text.
        Self::Map(FxHashMap::with_capacity_and_hasher(
            nodes / 8,
            FxBuildHasher,
        ))
    }

    #[inline]
    pub fn get(&self, node: NodeId, symbol: Symbol) -> Option<NodeId> {
        match self {
            Self::Table { cells, symbols } => {
                match cells[node.index() * symbols + symbol.index()] {
                    0 => None,
                    child => Some(NodeId::at(child.into())),
                }
            }
            Self::Map(map) => map.get(&(node, symbol)).copied(),
        }
    }

    #[inline]
    pub fn insert(&mut self, node: NodeId, symbol: Symbol, child: NodeId) {
        match self {
            Self::Table { cells, symbols } => {
                cells[node.index() * *symbols + symbol.index()] = child.number() as u16;
            }
            Self::Map(map) => {
                map.insert((node, symbol), child);
            }
        }
    }
}

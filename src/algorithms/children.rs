//! The edges of a trie that is kept as an arena: which node does a symbol lead to?

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Symbol;

/// A table with a cell for every node and symbol is the quickest, while it is this small.
const MOST_CELLS: usize = 1 << 21;

/// Node 0 is never a child, so it marks an empty cell.
pub enum Children {
    Table { cells: Vec<u16>, symbols: usize },
    Map(FxHashMap<(u32, Symbol), u32>),
}

impl Children {
    pub fn for_at_most(nodes: usize, symbols: usize) -> Self {
        match nodes.checked_mul(symbols) {
            Some(cells @ ..=MOST_CELLS) if nodes <= usize::from(u16::MAX) => {
                Self::Table { cells: vec![0; cells], symbols }
            }
            // A text has a few symbols for each of its phrases, and growing a large map is what takes the time.
            _ => Self::Map(FxHashMap::with_capacity_and_hasher(nodes / 8, FxBuildHasher)),
        }
    }

    #[inline]
    pub fn get(&self, node: u32, symbol: Symbol) -> Option<u32> {
        match self {
            Self::Table { cells, symbols } => {
                Some(cells[node as usize * symbols + symbol.index()].into()).filter(|&child| child > 0)
            }
            Self::Map(map) => map.get(&(node, symbol)).copied(),
        }
    }

    #[inline]
    pub fn insert(&mut self, node: u32, symbol: Symbol, child: u32) {
        match self {
            Self::Table { cells, symbols } => cells[node as usize * *symbols + symbol.index()] = child as u16,
            Self::Map(map) => drop(map.insert((node, symbol), child)),
        }
    }
}

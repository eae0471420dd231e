//! The trees.

mod extents;
mod operations;
pub mod region;
pub mod search_tree;
pub mod trie;

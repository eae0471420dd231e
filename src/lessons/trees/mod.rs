//! The trees.

mod extents;
mod key_strip;
mod operations;
mod plan;
pub mod region;
pub mod search_tree;
pub mod trie;

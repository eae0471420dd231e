//! The trees.

pub mod btree;
mod extents;
pub mod heap;
mod key_strip;
mod operations;
mod plan;
pub mod region;
pub mod search_tree;
pub mod trie;

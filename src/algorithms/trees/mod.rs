//! Trees. All of them live in arenas, and nodes are numbered in the order they are made.
//!
//! Nothing here recurses as deep as a tree is high, because sorted keys make that as deep as the
//! list is long.

pub mod avl;
pub mod bst;
pub mod btree;
pub mod heap;
pub mod red_black;
pub mod region;
pub(crate) mod shape;
pub mod splay;
pub mod trie;

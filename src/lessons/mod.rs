//! A lesson turns an algorithm's events into boards and sentences.
//!
//! Each command is a [`Problem`], which reads its input and runs its algorithm, and a [`Lesson`],
//! which explains the recorded run. Front ends reach both through the [`REGISTRY`] and know no
//! algorithm.

mod about;
mod coding;
mod coins;
mod contest;
mod cores;
mod entry;
mod matching;
mod printing;
mod problem;
mod pseudocode;
mod run;
mod tables;
mod theory;
mod trees;

pub use about::{About, Topic};
pub use entry::{Entry, LimitHint, Solved};
pub use printing::{Frame, Importance};
use problem::{Generate, Lesson, Problem, choice_label, variant};
pub use pseudocode::Caption;
use pseudocode::{Pseudocode, Variables};
pub use run::Run;
use theory::{Introduction, Notes, Theory};

/// Every lesson, in the order of the menu and the manual.
pub static REGISTRY: &[Entry] = &[
    Entry::of::<matching::brute_force::BruteForce>(),
    Entry::of::<matching::quicksearch::Quicksearch>(),
    Entry::of::<matching::kmp::Kmp>(),
    Entry::of::<matching::borders::Borders>(),
    Entry::of::<matching::horspool::Horspool>(),
    Entry::of::<matching::boyer_moore::BoyerMoore>(),
    Entry::of::<matching::rabin_karp::RabinKarp>(),
    Entry::of::<matching::automaton::Matcher>(),
    Entry::of::<coding::fixed::Fixed>(),
    Entry::of::<coding::prefix::Encode>(),
    Entry::of::<coding::prefix::Decode>(),
    Entry::of::<coding::huffman::Huffman>(),
    Entry::of::<coding::lzw::Encode>(),
    Entry::of::<coding::lzw::Decode>(),
    Entry::of::<coding::lz78::Encode>(),
    Entry::of::<coding::lz78::Decode>(),
    Entry::of::<coding::lz77::Encode>(),
    Entry::of::<coding::lz77::Decode>(),
    Entry::of::<coding::deflate::Deflate>(),
    Entry::of::<coding::deflate::Inflate>(),
    Entry::of::<coding::bwt::Encode>(),
    Entry::of::<coding::bwt::Decode>(),
    Entry::of::<trees::search_tree::Bst>(),
    Entry::of::<trees::search_tree::Avl>(),
    Entry::of::<trees::search_tree::RedBlack>(),
    Entry::of::<trees::search_tree::Splay>(),
    Entry::of::<trees::btree::BTree>(),
    Entry::of::<trees::btree::BPlus>(),
    Entry::of::<trees::heap::PriorityQueue>(),
    Entry::of::<trees::trie::WordTrie>(),
    Entry::of::<trees::region::Quadtree>(),
    Entry::of::<trees::region::Octree>(),
    Entry::of::<coins::Coins>(),
    Entry::of::<tables::Tabulated<tables::Knapsack>>(),
    Entry::of::<tables::Tabulated<tables::Lcs>>(),
    Entry::of::<tables::Tabulated<tables::EditDistance>>(),
    Entry::of::<matching::race::Race>(),
    Entry::of::<coding::comparison::Comparison>(),
];

/// The commands in the help's example of a worksheet.
pub const WORKSHEET_EXAMPLE: &str = "kmp huffman 'lzw --first-code 0'";

pub fn find(name: &str) -> Option<&'static Entry> {
    REGISTRY.iter().find(|entry| entry.about.name == name)
}

//! A lesson turns an algorithm's events into boards and sentences.
//!
//! Each command is a [`Problem`], which reads its input and runs its algorithm, and a [`Lesson`], which explains
//! the recorded run. Front ends reach both through the [`REGISTRY`] and know no algorithm.

mod coding;
mod coins;
mod contest;
mod entry;
mod genealogy;
mod journal;
mod matching;
mod operations;
mod pseudocode;
mod run;
mod trees;

use anyhow::Result;
use serde::Serialize;
use serde_json::Value;

pub use entry::{About, Cure, Entry, Solved, Topic};
pub use run::Run;

use crate::board::Board;
use crate::input::{Alphabet, Input};
use crate::practice::{Invent, Practice};
use crate::trace::{Beat, Sink, Timeline, Trace};
use crate::words::{Sentence, Variant, say};

/// Every lesson, in the order of the menu and the manual.
pub static REGISTRY: &[Entry] = &[
    Entry::of::<matching::brute_force::BruteForce>(),
    Entry::of::<matching::quicksearch::Quicksearch>(),
    Entry::of::<matching::kmp::Kmp>(),
    Entry::of::<matching::borders::Borders>(),
    Entry::of::<matching::horspool::Horspool>(),
    Entry::of::<matching::boyer_moore::BoyerMoore>(),
    Entry::of::<matching::rabin_karp::RabinKarp>(),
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
    Entry::of::<trees::search_tree::Bst>(),
    Entry::of::<trees::search_tree::Avl>(),
    Entry::of::<trees::trie::Words>(),
    Entry::of::<trees::region::Quadtree>(),
    Entry::of::<trees::region::Octree>(),
    Entry::of::<coins::Coins>(),
    Entry::of::<matching::race::Race>(),
    Entry::of::<coding::comparison::Comparison>(),
];

pub fn find(name: &str) -> Option<&'static Entry> {
    REGISTRY.iter().find(|entry| entry.about.name == name)
}

/// One input for one algorithm.
trait Problem: Sized + Invent<Self::Options> {
    const ABOUT: About;
    type Options: clap::Args;
    type Event: Copy + Serialize;
    type Solution;

    fn read(options: Self::Options, input: &Input<'_>) -> Result<Self>;

    fn solve(&self, trace: &mut impl Sink<Self::Event>) -> Result<Self::Solution>;

    /// The `result` of the JSON output. Its keys are promised.
    fn result(&self, solution: &Self::Solution) -> Value;

    fn beat(event: &Self::Event) -> Beat;

    fn teach(self, solution: Self::Solution, trace: Trace<Self::Event>) -> impl Lesson + 'static;
}

/// A recorded run, explained. Everything here is a function of the step alone.
pub trait Lesson: Practice + Send {
    fn record(&self) -> &dyn Record;

    /// The board after a step.
    fn board(&self, step: usize) -> Board<'_>;

    /// What a step did, and why. Step 0 says what is about to happen.
    fn caption(&self, step: usize) -> Caption;

    /// The results in full, labelled, for the end of a printed board.
    fn outcome(&self) -> Vec<(String, String)>;

    /// The convention in force, where courses differ.
    fn convention(&self) -> String {
        String::new()
    }

    fn phase_title(&self, phase: usize) -> String {
        say!(&format!("phase-{}", self.record().timeline().phases[phase].name))
    }

    /// The alphabet of the events' `symbol` fields.
    fn alphabet(&self) -> Option<&Alphabet> {
        None
    }
}

pub struct Caption {
    pub sentence: Sentence,
    /// A listing under `assets/pseudocode/`, and the label of its current line.
    listing: &'static str,
    line: &'static str,
}

impl Caption {
    fn new(listing: &'static str, line: &'static str, sentence: Sentence) -> Self {
        Self { sentence, listing, line }
    }
}

/// A trace whose type of event has been forgotten.
pub trait Record {
    fn timeline(&self) -> &Timeline;
    fn event(&self, step: usize) -> Value;
}

impl<Event: Copy + Serialize> Record for Trace<Event> {
    fn timeline(&self) -> &Timeline {
        &self.timeline
    }

    fn event(&self, step: usize) -> Value {
        serde_json::to_value(self.at(step)).unwrap_or_default()
    }
}

/// A convention's name, as the command line has it.
fn choice_name(choice: impl clap::ValueEnum) -> Variant {
    Variant(choice.to_possible_value().map(|value| value.get_name().to_owned()).unwrap_or_default())
}

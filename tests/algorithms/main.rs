//! Properties of the algorithms, through the public API, on seeded random input.

mod automaton;
mod balanced;
mod bwt;
mod coding;
mod coins;
mod deflate;
mod matching;
mod tables;
mod trees;

use chalkstep::algorithms::Symbol;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

fn seeded() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Small alphabets make repeats, and repeats are where these algorithms go wrong.
fn text(lengths: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Symbol>> {
    (1..6_u8).prop_flat_map(move |letters| {
        prop::collection::vec((0..letters).prop_map(Symbol::from), lengths.clone())
    })
}

use chalkstep::algorithms::coding::code;
use chalkstep::algorithms::coding::huffman::{self, Left, Ties};
use proptest::prelude::*;

use crate::{seeded, text};

/// The cost of an optimal code is the sum of all the joined weights, whichever trees are joined.
fn optimal_length(mut weights: Vec<u64>) -> u64 {
    let mut total = if weights.len() == 1 { weights[0] } else { 0 };
    while weights.len() > 1 {
        weights.sort_unstable_by(|a, b| b.cmp(a));
        let joined = weights.pop().unwrap() + weights.pop().unwrap();
        total += joined;
        weights.push(joined);
    }
    total
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_huffman_rule_is_optimal_and_decodes(text in text(1..40)) {
        let mut events = Vec::new();
        let weights = huffman::count(&text, &mut events)?;
        for ties in [Ties::Alphabetical, Ties::Shallow, Ties::Oldest, Ties::Newest] {
            for left in [Left::Lighter, Left::Heavier, Left::Alphabetical] {
                let tree = huffman::merge(&weights, ties, left, &mut events)?;
                let bits = code::encode(&huffman::read_code(&tree, &mut events)?, &text, &mut events)?;
                prop_assert_eq!(bits.len() as u64, optimal_length(weights.iter().map(|weight| weight.1).collect()));
                prop_assert_eq!(&code::decode(&tree, &bits, &mut events)?, &text);
            }
        }
    }
}

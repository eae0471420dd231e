//! The tables, against trying everything.

use chalkstep::algorithms::Symbol;
use chalkstep::algorithms::tables::knapsack::Item;
use chalkstep::algorithms::tables::{edit_distance, knapsack, lcs};
use chalkstep::trace::Counter;
use itertools::Itertools;
use proptest::prelude::*;

use crate::{seeded, text};

fn lies_in(part: &[Symbol], whole: &[Symbol]) -> bool {
    let mut letters = whole.iter();
    part.iter()
        .all(|wanted| letters.any(|letter| letter == wanted))
}

fn distance_by_trying(x: &[Symbol], y: &[Symbol]) -> usize {
    if x.is_empty() || y.is_empty() {
        return x.len() + y.len();
    }
    let paired = distance_by_trying(&x[1..], &y[1..]) + usize::from(x[0] != y[0]);
    paired
        .min(1 + distance_by_trying(&x[1..], y))
        .min(1 + distance_by_trying(x, &y[1..]))
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn no_common_subsequence_is_longer(x in text(0..9), y in text(0..9)) {
        let solution = lcs::solve(&x, &y, &mut Counter::default()).unwrap();
        let found = lcs::subsequence(&x, &solution);
        let common = x.iter().copied().powerset().filter(|part| lies_in(part, &y));
        prop_assert_eq!(Some(found.len()), common.map(|part| part.len()).max());
        prop_assert_eq!(solution.optimum(), found.len() as u64);
        prop_assert!(lies_in(&found, &x) && lies_in(&found, &y));
    }

    #[test]
    fn no_edits_are_fewer(x in text(0..7), y in text(0..7)) {
        let solution = edit_distance::solve(&x, &y, &mut Counter::default()).unwrap();
        prop_assert_eq!(solution.optimum(), distance_by_trying(&x, &y) as u64);
    }

    #[test]
    fn no_choice_of_items_is_better(
        pairs in prop::collection::vec((1..8_u32, 0..20_u32), 0..8),
        capacity in 0..20_u32,
    ) {
        let items = pairs.iter().map(|&(weight, value)| Item::new(weight, value)).collect_vec();
        let value_of = |choice: Vec<usize>| {
            let weight: u32 = choice.iter().map(|&item| pairs[item].0).sum();
            let value: u64 = choice.iter().map(|&item| u64::from(pairs[item].1)).sum();
            (weight <= capacity).then_some(value)
        };
        let best = (0..pairs.len()).powerset().filter_map(value_of).max();

        let trace = &mut Counter::default();
        let solution = knapsack::solve(&items, capacity as usize, trace).unwrap();
        prop_assert_eq!(Some(solution.optimum()), best);
        prop_assert_eq!(value_of(knapsack::taken(&solution)), best);
        let greedy = value_of(knapsack::greedy(&items, capacity as usize, trace).unwrap());
        prop_assert!(greedy.is_some() && greedy <= best);
    }
}

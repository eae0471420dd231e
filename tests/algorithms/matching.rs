use chalkstep::algorithms::Symbol;
use chalkstep::algorithms::matching::{borders, brute_force, kmp, quicksearch};
use chalkstep::trace::Counter;
use proptest::prelude::*;

use crate::{seeded, text};

fn naive(pattern: &[Symbol], text: &[Symbol]) -> Vec<usize> {
    (0..text.len()).filter(|&shift| !pattern.is_empty() && text[shift..].starts_with(pattern)).collect()
}

fn all_borders(prefix: &[Symbol]) -> Vec<usize> {
    (0..prefix.len()).rev().filter(|&length| prefix.ends_with(&prefix[..length])).collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn kmp_agrees_with_a_naive_search_within_its_bound(pattern in text(0..6), text in text(0..60)) {
        let table = kmp::Table::build(&pattern, &mut Counter::default())?;
        let matches = kmp::search(&table, &text, &mut Counter::default())?;
        prop_assert_eq!(matches.shifts(), naive(&pattern, &text));
        prop_assert!(matches.comparisons() <= 2 * text.len());
    }

    #[test]
    fn all_matchers_agree(pattern in text(0..6), text in text(0..60)) {
        let (expected, trace) = (naive(&pattern, &text), &mut Counter::default());
        for matches in [brute_force::search(&pattern, &text, trace)?, quicksearch::search(&pattern, &text, trace)?.1] {
            prop_assert_eq!(matches.shifts(), &expected);
        }
    }

    #[test]
    fn the_chain_of_next_visits_exactly_the_borders(pattern in text(1..20)) {
        let sets = borders::slide(&pattern, &mut Counter::default())?;
        let next: Vec<usize> = sets.iter().map(|set| set[0]).collect();
        prop_assert_eq!(&sets, &(1..=pattern.len()).map(|j| all_borders(&pattern[..j])).collect::<Vec<_>>());
        prop_assert_eq!(borders::chains(&next, &mut Counter::default())?, sets);
    }

    #[test]
    fn next_is_the_longest_border(pattern in text(1..20)) {
        let table = kmp::Table::build(&pattern, &mut Counter::default())?;
        let longest: Vec<isize> = (1..=pattern.len()).map(|j| all_borders(&pattern[..j])[0] as isize).collect();
        prop_assert_eq!(table.next(), longest);
    }
}

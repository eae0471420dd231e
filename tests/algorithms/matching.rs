use chalkstep::algorithms::Symbol;
use chalkstep::algorithms::matching::kmp;
use chalkstep::trace::Counter;
use proptest::prelude::*;

use crate::{seeded, text};

fn naive(pattern: &[Symbol], text: &[Symbol]) -> Vec<usize> {
    (0..text.len()).filter(|&shift| !pattern.is_empty() && text[shift..].starts_with(pattern)).collect()
}

fn borders(prefix: &[Symbol]) -> Vec<usize> {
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
    fn next_is_the_longest_border(pattern in text(1..20)) {
        let table = kmp::Table::build(&pattern, &mut Counter::default())?;
        let longest: Vec<isize> = (1..=pattern.len()).map(|j| borders(&pattern[..j])[0] as isize).collect();
        prop_assert_eq!(table.next(), longest);
    }
}

use chalkstep::algorithms::Symbol;
use chalkstep::algorithms::matching::{
    borders, boyer_moore, brute_force, horspool, kmp, quicksearch, rabin_karp,
};
use chalkstep::trace::Counter;
use proptest::prelude::*;

use crate::{seeded, text};

fn naive(pattern: &[Symbol], text: &[Symbol]) -> Vec<usize> {
    (0..text.len())
        .filter(|&shift| !pattern.is_empty() && text[shift..].starts_with(pattern))
        .collect()
}

fn all_borders(prefix: &[Symbol]) -> Vec<usize> {
    (0..prefix.len())
        .rev()
        .filter(|&length| prefix.ends_with(&prefix[..length]))
        .collect()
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
    fn all_matchers_agree(pattern in text(0..6), text in text(0..60), modulus in prop::sample::select(vec![1, 2, 13, u32::MAX])) {
        let expected = naive(&pattern, &text);
let trace = &mut Counter::default();
        let strong = kmp::Table::build(&pattern, trace)?.strengthened(trace)?;
        let hashing = rabin_karp::Hashing::new(u32::MAX - 1, modulus.try_into()?);
        for matches in [
            brute_force::search(&pattern, &text, trace)?,
            quicksearch::search(&pattern, &text, trace)?.1,
            horspool::search(&pattern, &text, trace)?.1,
            boyer_moore::search(&pattern, &text, trace)?.1,
            rabin_karp::search(&pattern, &text, hashing, trace)?.0,
            kmp::search(&strong, &text, trace)?,
        ] {
            prop_assert_eq!(matches.shifts(), &expected);
        }
    }

    #[test]
    fn knuths_table_holds_the_longest_border_that_goes_on_differently(pattern in text(1..20)) {
        let table = kmp::Table::build(&pattern, &mut Counter::default())?.strengthened(&mut Counter::default())?;
        for j in 1..=pattern.len() {
            let longest = all_borders(&pattern[..j]).into_iter().find(|&h| pattern.get(j) != Some(&pattern[h]));
            prop_assert_eq!(table.next()[j - 1], longest.map_or(-1, |h| h as isize));
        }
    }

    #[test]
    fn a_good_suffix_jump_is_the_least_that_agrees_with_what_is_known(pattern in text(1..14)) {
        let m = pattern.len();
let (tables, _) = boyer_moore::search(&pattern, &[], &mut Counter::default())?;
        for j in 0..m {
            let fits = |&slide: &usize| (j.max(slide)..m).all(|k| (pattern[k - slide] == pattern[k]) == (k != j));
            prop_assert_eq!(Some(tables.good_suffix()[j]), (1..=m).find(fits));
        }
    }

    #[test]
    fn spurious_hits_are_the_other_windows_with_the_same_remainder(pattern in text(1..5), text in text(0..40)) {
        let hash = |digits: &[Symbol]| digits.iter().fold(0, |number, digit| 5 * number + digit.index()) % 7;
        let hashing = rabin_karp::Hashing::new(5, 7.try_into()?);
        let hits = text.windows(pattern.len()).enumerate().filter(|(_, window)| hash(window) == hash(&pattern));
        let expected: Vec<usize> = hits.filter(|&(_, window)| window != pattern).map(|(shift, _)| shift).collect();
        prop_assert_eq!(rabin_karp::search(&pattern, &text, hashing, &mut Counter::default())?.1, expected);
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

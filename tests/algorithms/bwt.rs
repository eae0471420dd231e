//! The Burrows–Wheeler transform, against sorting the rotations as they are, and its way back.

use chalkstep::algorithms::coding::bwt;
use chalkstep::trace::Counter;
use itertools::Itertools;
use proptest::prelude::*;

use crate::{seeded, text};

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_last_column_leads_back_to_the_text(word in text(1..30), copies in 1..4_usize) {
        let text = word.repeat(copies);
        let rotation = |start: usize| [&text[start..], &text[..start]].concat();
        let rows = (0..text.len()).map(rotation).sorted().collect_vec();

        let trace = &mut Counter::default();
        let sorted = bwt::transform(&text, trace).unwrap();
        prop_assert_eq!(sorted.last(), rows.iter().map(|row| row[row.len() - 1]).collect_vec());
        prop_assert_eq!(Some(sorted.row()), rows.iter().position(|row| *row == text));
        let restored = bwt::restore(sorted.last(), sorted.row(), trace).unwrap().unwrap();
        prop_assert_eq!(restored.text(), text);
    }

    #[test]
    fn only_a_real_last_column_is_decoded(last in text(1..7)) {
        let trace = &mut Counter::default();
        let restored = bwt::restore(&last, 0, trace).unwrap();
        let mut texts = last.iter().copied().permutations(last.len());
        let is_real = texts.any(|text| bwt::transform(&text, trace).unwrap().last() == last);
        prop_assert_eq!(restored.is_some(), is_real);
    }

    #[test]
    fn the_ranks_give_the_symbols_back(symbols in text(0..60)) {
        let ranks = bwt::move_to_front(&symbols, &[], &mut Counter::default()).unwrap();
        let mut list = symbols.iter().copied().sorted().dedup().collect_vec();
        let mut decoded = Vec::new();
        for rank in ranks {
            let symbol = list.remove(rank);
            list.insert(0, symbol);
            decoded.push(symbol);
        }
        prop_assert_eq!(decoded, symbols);
    }
}

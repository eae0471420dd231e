use chalkstep::algorithms::Symbol;
use chalkstep::algorithms::coding::huffman::{self, Left, Ties};
use chalkstep::algorithms::coding::{Error, code, fixed, lz77, lz78, lzw, prefix};
use chalkstep::trace::Counter;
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

fn all_readings(words: &[(Symbol, Vec<bool>)], bits: &[bool]) -> Vec<Vec<Symbol>> {
    if bits.is_empty() {
        return vec![Vec::new()];
    }
    let starts = words
        .iter()
        .filter_map(|(symbol, word)| Some((*symbol, bits.strip_prefix(&word[..])?)));
    starts
        .flat_map(|(symbol, rest)| {
            all_readings(words, rest)
                .into_iter()
                .map(move |rest| [vec![symbol], rest].concat())
        })
        .collect()
}

#[test]
fn a_decoder_stops_at_its_limit() {
    let codes: Vec<u32> = (0..100).collect();
    assert_eq!(
        lzw::Dictionary::new(1, 0, 12)
            .unwrap()
            .decode(&codes, 1000, &mut Vec::new()),
        Err(Error::TooLong)
    );
    let pairs: Vec<lz78::Pair> = (0..100).map(|phrase| (phrase, Some('a'.into()))).collect();
    assert_eq!(
        lz78::decode(&pairs, 1000, &mut Vec::new()),
        Err(Error::TooLong)
    );
    let run_of = |length| {
        lz77::decode(
            &[(0, 0, 'a'.into()), (1, length, 'a'.into())],
            1000,
            &mut Vec::new(),
        )
    };
    assert_eq!(
        [998, 999, u32::MAX].map(|length| run_of(length).err()),
        [None, Some(Error::TooLong), Some(Error::TooLong)]
    );
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn lz77_takes_the_longest_and_nearest_repeat_and_decodes(text in text(0..200), window in 0..70_usize, lookahead in 0..20_usize) {
        let triples = lz77::encode(&text, window, lookahead, &mut Counter::default())?;
let mut place = 0;
        for &(offset, length, _) in &triples {
            let ahead = &text[place..(place + lookahead).min(text.len() - 1)];
            let agreed = |offset: usize| ahead.iter().zip(&text[place - offset..]).take_while(|(new, old)| new == old).count();
            let best = (1..=window.min(place)).rev().map(|offset| (offset, agreed(offset))).max_by_key(|&(_, length)| length);
            prop_assert_eq!((offset as usize, length as usize), best.filter(|&(_, length)| length > 0).unwrap_or((0, 0)));
            place += length as usize + 1;
        }
        prop_assert_eq!(lz77::decode(&triples, usize::MAX, &mut Counter::default())?, text);
    }

    #[test]
    fn decoding_undoes_encoding(text in text(0..200), first_code in 0..2_u32, bits in prop::sample::select(vec![3, 4, 12, 32])) {
        let trace = &mut Counter::default();
        let mut encoder = lzw::Dictionary::new(5, first_code, bits)?;
let mut decoder = lzw::Dictionary::new(5, first_code, bits)?;
        let codes = encoder.encode(&text, trace)?;
        prop_assert!(codes.iter().all(|&code| u64::from(code) < 1 << bits));
        prop_assert_eq!(&decoder.decode(&codes, usize::MAX, trace)?, &text);
        prop_assert!(encoder.entries().eq(decoder.entries()));

        prop_assert_eq!(&lz78::decode(&lz78::encode(&text, trace)?, usize::MAX, trace)?, &text);

        let code = fixed::table(&[0, 1, 2, 3, 4].map(|byte: u8| Symbol::from(byte)), trace)?;
        let bits = code::encode::<fixed::Event>(&code, &text, trace)?;
        prop_assert_eq!(fixed::decode(&code, &bits, trace)?, text);
    }

    #[test]
    fn readings_are_the_first_of_all_there_are(
        words in prop::collection::vec(prop::collection::vec(any::<bool>(), 1..4), 1..5),
        bits in prop::collection::vec(any::<bool>(), 1..9),
    ) {
        let words: Vec<(Symbol, Vec<bool>)> = (0..=u8::MAX).map(Symbol::from).zip(words).collect();
        let trie = prefix::Trie::build(&words, &mut Vec::new())?;
        let clash = |a: &(Symbol, Vec<bool>)| words.iter().any(|b| a.0 != b.0 && b.1.starts_with(&a.1));
        prop_assert_eq!(trie.clashes().is_empty(), !words.iter().any(clash));
        let mut expected = all_readings(&words, &bits);
        expected.truncate(5);
        prop_assert_eq!(trie.readings(&bits, 5, usize::MAX, &mut Vec::new())?, expected);
    }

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

//! Arbitrary input to every parser, and arbitrary keys and sizes to the player.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed};

use super::every_lesson::all_inputs;
use super::play;
use crate::fuzzing::{PARSERS, feed};

/// Text made of these gets much further into a parser than random bytes do.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "a", "b", "A", "0", "1", "2", "11", "-", "−", ".", "#", ",", ";", " ", "\n", "\r\n", "=", ":", "/", "(", ")", "[",
    "]", "\"", "'", "\\", "a=1,", "b=0,", "(0,a)", "0a ", "é", "\u{301}", "漢", "👍", "\u{1b}", "\0", "\u{feff}",
    "\u{200d}", "␣", "P1 2 2 ", "99999999999",
    ">a\n", "GATTACA", "\t", "%", "1/3", "e9", "{", "}", "，", "。", "10.0.0.0/8", "<0,0,C(a)>", "[[1,0],", "count", "GIF89a", "BM", "PK\u{3}\u{4}", "1f8b08", "789c",
];

const KEYS: &[&str] = &[
    "Right",
    "Left",
    "Down",
    "Up",
    "Tab",
    "Shift+Tab",
    "Home",
    "End",
    "Enter",
    "Esc",
    "Space",
    "Backspace",
    "n",
    "N",
    "7",
    "9l",
    "p",
    "+",
    "-",
    "w",
    "z",
    "H",
    "J",
    "K",
    "L",
    "c",
    "e",
    "?",
    "m",
    "/",
    "Ctrl+u",
    "漢",
    "t",
    "r",
    "x",
    "x",
    "Ctrl+s",
    "Ctrl+n",
    "PgDn",
    "Delete",
    "1(2,",
    "]",
    "[",
];

fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(2026),
        failure_persistence: None,
        max_shrink_iters: 200,
        ..Config::default()
    }
}

#[test]
fn every_parser_is_reached() {
    let samples = [
        "ab",
        "a=1",
        "a=0,b=1",
        "01",
        "1",
        "0a",
        "1",
        "a",
        "1",
        "0,0,0",
        "1",
        "(0,0,a)",
        "format = 1\n[[lesson]]\nrun = 'kmp'",
        "format = 1\n[[exercise]]\nrun = 'kmp'",
        r#"{"seed":1,"sheets":[{"sheet":1,"exercises":[{"command":"kmp","input":{"seed":1},"steps":1,"result":{}}]}]}"#,
        "sheet;1.next\n1;0",
        "a=0",
        "{0}",
        "lzw=1",
        "2",
        "GBWWB",
        "3 3",
        "(0,0,a)",
        "1,1,b",
        "LL",
        r#"{"format":1,"time":0,"lesson":"kmp","run":"kmp A","parts":{"next":true}}"#,
        "a;1\nb;2",
        "a,1\nb,2",
        "10.0.0.0/8",
        "1=a",
        "41 80",
        "[[[1]]]",
        "a",
        "\u{3}\0",
        "4b 04 00",
    ];
    assert_eq!(samples.len(), PARSERS.len());
    for ((name, parser), sample) in PARSERS.iter().zip(samples) {
        assert!(feed(parser, sample.as_bytes()), "{name}");
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn no_text_breaks_a_parser(pieces in prop::collection::vec(select(PIECES), 0..10), bytes in prop::collection::vec(any::<u8>(), 0..12)) {
        for (_, parser) in PARSERS {
            feed(parser, pieces.concat().as_bytes());
            feed(parser, &bytes);
        }
    }

    #[test]
    fn no_keys_or_sizes_break_the_player(
        line in select(all_inputs()),
        turns in prop::collection::vec((select(KEYS), 0..130_u16, 0..45_u16), 0..30),
    ) {
        let mut session = play(&line);
        for (key, width, height) in turns {
            session = session.press(key);
            let screen = session.screen(width, height);
            prop_assert!(!session.0.is_over() && !screen.contains(|sign: char| sign.is_control() && sign != '\n'));
        }
    }
}

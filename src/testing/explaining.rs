//! Boards explain themselves: the problem, the variables, the notes, and causes that are true.

use std::collections::{BTreeMap, BTreeSet};

use super::every_lesson::{all_inputs, examples, has_scroll_marks, languages, set_language};
use super::{play, print, run};
use crate::board::Passage;
use crate::lessons::REGISTRY;
use crate::request::Format;

/// A name is a variable if it is one letter, is given a value, or is indexed.
fn variables_in(code: &[String]) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for line in code {
        let mut before = "";
        for word in line
            .split(|sign: char| !sign.is_alphanumeric())
            .filter(|word| !word.is_empty())
        {
            let start = word.as_ptr() as usize - line.as_ptr() as usize;
            let after = &line[start + word.len()..];
            let is_letter = word.chars().count() == 1 && word.chars().all(char::is_alphabetic);
            // These stand for themselves: the article, the empty string, and a leaf's colour.
            let is_plain = (word == "a" && after.starts_with(' ') && !after.starts_with(" :="))
                || word == "ε"
                || ["leaf", "node"].contains(&before);
            let is_set = [" :=", " +=", "++", "["]
                .iter()
                .any(|sign| after.starts_with(sign));
            if (is_letter && !is_plain) || (is_set && word.starts_with(char::is_alphabetic)) {
                names.insert(word.to_owned());
            }
            before = word;
        }
    }
    names
}

#[test]
fn the_variables_of_a_listing_are_found() {
    let code = [
        "if v is a leaf: best := coins[i−1]",
        "a := 2; total++; leaf B",
    ]
    .map(str::to_owned);
    assert_eq!(
        Vec::from_iter(variables_in(&code)),
        ["a", "best", "coins", "i", "total", "v"]
    );
}

#[test]
fn every_variable_has_a_value_or_is_on_the_board() {
    // For each variable of each listing, whether it ever had a value.
    let mut has_had_value = BTreeMap::new();
    for line in all_inputs() {
        let run = run(&line);
        for step in 1..=run.steps() {
            let caption = run.caption(step);
            let values = run.variables(step).0;
            for name in variables_in(&run.code(&caption)) {
                if !caption.names_on_the_board().contains(&name.as_str()) {
                    let has_value = values
                        .iter()
                        .any(|(known, value)| *known == name && value.is_some());
                    *has_had_value
                        .entry((caption.listing.0, name))
                        .or_insert(false) |= has_value;
                }
            }
        }
    }
    has_had_value.retain(|_, has_had| !*has_had);
    assert!(has_had_value.is_empty(), "{:?}", has_had_value.keys());
}

#[test]
fn variables_follow_the_algorithm() {
    play("kmp").press("43G").shows("i = 16").shows("j = 2");
    play("quicksearch")
        .press("Tab Right Right")
        .shows("s = 1")
        .shows("c = A");
    play("lzw")
        .press("Tab Right Right")
        .shows("w = C")
        .shows("new = 9");
    play("coins")
        .press("15G")
        .shows("i = 5")
        .shows("j = 3")
        .shows("best = 2");
}

#[test]
fn the_problem_is_whole_at_step_0_in_every_language() {
    let mut cut = Vec::new();
    for &language in languages() {
        set_language(language);
        cut.extend(
            examples()
                .iter()
                .map(|line| play(line).screen(80, 24))
                .filter(|screen| has_scroll_marks(screen)),
        );
    }
    assert!(cut.is_empty(), "{}", cut.join("\n"));
}

#[test]
fn the_problem_shows_the_input() {
    play("kmp abc xabcx")
        .shows("m = 3: abc")
        .shows("n = 5: xabcx")
        .shows("valid shift");
    play("avl 5 3 --delete 3").shows("5 3").shows("delete 3");
    play("lz77-decode '(0,0,a) (1,2,b)'").shows("(0,0,a) (1,2,b)");
}

#[test]
fn every_input_has_notes_that_give_a_cost_in_every_language() {
    for &language in languages() {
        set_language(language);
        for line in all_inputs() {
            let notes = run(&line).notes();
            let headings = notes
                .0
                .iter()
                .filter(|passage| matches!(passage, Passage::Heading(_)));
            assert_eq!(headings.count(), 7, "{line}");
            let text: String = notes
                .lines(10_000)
                .concat()
                .iter()
                .map(|cell| cell.text.as_str())
                .collect();
            assert!(text.contains("Θ("), "{line}");
        }
    }
}

#[test]
fn notes_are_opened_paged_and_printed() {
    play("kmp")
        .press("i")
        .shows("The idea")
        .press("End")
        .shows("−1  0  0  1  2  0  1  2")
        .press("Esc")
        .shows("The problem");
    assert!(print("kmp aab --notes", Format::Markdown).contains("The borders of aab"));
    for entry in REGISTRY {
        let json: serde_json::Value = print(&format!("{} --notes", entry.about.name), Format::Json)
            .parse()
            .unwrap();
        assert_eq!(json["notes"][0]["heading"], "The idea");
    }
}

fn all_sentences(line: &str) -> String {
    let run = run(line);
    (0..=run.steps())
        .map(|step| run.caption(step).sentence.plain() + "\n")
        .collect()
}

#[test]
fn a_cause_is_named_only_where_it_is_true() {
    for (line, said, unsaid) in [
        (
            "coins 50 --coins 1 --method recursive",
            "a memo would save nothing",
            "exponentially",
        ),
        (
            "coins 6 --coins 1,2 --method recursive",
            "exponentially",
            "save nothing",
        ),
        (
            "lz77 ABCABC",
            "AB, from 3 back, goes on, but the last symbol is kept",
            "The longest repeat",
        ),
        (
            "lz77 ABCABCX --lookahead 2",
            "the lookahead allows no more",
            "The longest repeat",
        ),
        (
            "lz77 ABCDABX --window 2",
            "A has occurred, but before the window",
            "The longest repeat",
        ),
        (
            "lz77 ABCAXABCY --window 3",
            "A longer one starts before the window",
            "lookahead allows",
        ),
        (
            "lzw TOBEORNOT --ascii",
            "A width of 8 (codes up to 255) would do",
            "width of 7",
        ),
        ("lzw ABCDDCBAACBDDBCA --bits 3", "would need 1.5", "short"),
        (
            "lzw ABCABCABCABCABCABCABCABCABCABC --bits 4",
            "12 × 4 = 48 bits",
            "would need",
        ),
        (
            "boyer-moore BAAA AAAAAA",
            "1 − 3 = −2, which is no move on",
            "Both are safe",
        ),
    ] {
        let sentences = all_sentences(line);
        assert!(
            sentences.contains(said) && !sentences.contains(unsaid),
            "{line}\n{sentences}"
        );
    }
    assert!(!print("fixed ABRACADABRA --ascii", Format::Text).contains("must also hold"));
    assert_eq!(
        all_sentences("bst 5 3 8 4 9")
            .matches("rules out the")
            .count(),
        1
    );
}

#[test]
fn a_width_that_would_do_is_accepted_and_gives_the_same_codes() {
    for line in all_inputs().iter().filter(|line| {
        line.starts_with("lzw ") && !line.contains("--bits") && !line.contains("--grow")
    }) {
        if let Some((_, rest)) = all_sentences(line).split_once("A width of ") {
            let narrower = line.replacen(
                ' ',
                &format!(" --bits {} ", rest.split(' ').next().unwrap()),
                1,
            );
            let codes = |line: &str| {
                print(line, Format::Json)
                    .parse::<serde_json::Value>()
                    .unwrap()["result"]["codes"]
                    .clone()
            };
            assert_eq!(codes(line), codes(&narrower), "{line}");
        }
    }
}

#[test]
fn the_working_is_shown() {
    play("quicksearch")
        .press("Tab Left")
        .shows("c = D        C  A  D= A");
    play("boyer-moore")
        .press("Tab Right*3")
        .shows("suffix differs")
        .shows("would fail again")
        .shows("will do");
    play("rabin-karp")
        .press("Tab Right*3")
        .shows("10^4 mod 13 = 3")
        .shows("9 − 3×3 = 0");
    play("rabin-karp 11 1910")
        .press("Tab Right*3")
        .shows("−900 + 70×13 = 10");
    play("avl 1 2 3")
        .press("n Right")
        .shows("2:1=")
        .shows("Latest rotation");
    play("huffman")
        .press("End")
        .shows("5 + 6 + 4 + 4 + 4 = 23")
        .shows("11 × 3 = 33");
}

#[test]
fn the_form_drops_what_belonged_to_a_replaced_input() {
    play("lzw")
        .press("e Ctrl+U banana")
        .lacks("_ABCDNOS")
        .press("Enter")
        .shows("n = 6: banana");
    play("avl").press("e Ctrl+U 5,6 Enter").lacks("delete 1");
    play("avl").press("e ,9 Enter").shows("delete 1, 2");
    play("lzw-decode")
        .press("e Ctrl+U 1,2 Enter End")
        .shows("The text is AB");
    play("lzw")
        .press("e Z Enter")
        .shows("‘Alphabet’")
        .lacks("--alphabet");
}

//! Boards use the room that there is.

use super::every_lesson::{examples, has_scroll_marks, languages, set_language};
use super::{play, run};
use crate::lessons::REGISTRY;

const FOX: &str = "'the quick brown fox jumps over the lazy dog'";
const KEYS: &str =
    "17 21 20 56 31 49 42 87 37 91 14 84 30 65 60 75 57 79 66 74 44 88 13 95 69 50 68 34 90 67 80";
const WORDS: &str = "cat car cart dog dot do bee bear bed fox fog zebra";

/// The last screen of each phase, when everything has been written.
fn finished_screens(line: &str, width: u16, height: u16) -> Vec<String> {
    let run = run(line);
    let mut session = play(line);
    let mut screens = Vec::new();
    for phase in 0..run.timeline().phases.len() {
        session = session.press(&format!("{}G", run.timeline().steps_of(phase).end()));
        screens.push(session.screen(width, height));
    }
    screens
}

fn board_of(screen: &str) -> Vec<&str> {
    screen
        .lines()
        .skip(1)
        .take_while(|row| !row.starts_with('╰'))
        .collect()
}

/// A count stands alone under its node, and left-out siblings have an angle.
fn is_folded(screen: &str) -> bool {
    let is_count = |word: &str| {
        word.strip_prefix('+')
            .is_some_and(|count| count.parse::<usize>().is_ok())
    };
    board_of(screen)
        .iter()
        .any(|row| row.contains(['‹', '›']) || row.split(' ').any(is_count))
}

fn has_left_out_a_pane(screen: &str) -> bool {
    screen.contains("╰─ w ")
}

#[test]
fn every_pane_of_every_example_is_whole_in_every_language() {
    let mut cut = Vec::new();
    for &language in languages() {
        set_language(language);
        for line in examples() {
            cut.extend(
                finished_screens(&line, 80, 24)
                    .into_iter()
                    .filter(|screen| {
                        has_scroll_marks(screen) || is_folded(screen) || has_left_out_a_pane(screen)
                    }),
            );
        }
    }
    assert!(cut.is_empty(), "{}", cut.join("\n"));
}

#[test]
fn exam_sized_trees_are_whole_at_every_step() {
    for line in [
        format!("huffman {FOX}"),
        format!("avl {KEYS}"),
        format!(
            "avl {}",
            (11..42).map(|key| format!("{key} ")).collect::<String>()
        ),
        format!("trie {WORDS}"),
    ] {
        let mut session = play(&line);
        for _ in 0..run(&line).steps() {
            session = session.press("Right");
            let screen = session.screen(80, 24);
            assert!(!is_folded(&screen), "{screen}");
        }
    }
    let built = &finished_screens(&format!("avl {KEYS}"), 80, 24)[0];
    let tree = built
        .split_once("─ Tree")
        .unwrap()
        .1
        .split_once("\n├")
        .unwrap()
        .0;
    assert!(KEYS.split(' ').all(|key| tree.contains(key)), "{built}");
    assert_eq!(tree.matches(['+', '−', '=']).count(), 31, "{built}");
}

#[test]
fn nothing_is_cut_while_rows_stand_empty() {
    let mut lines = vec![
        format!("huffman {FOX}"),
        format!("fixed {FOX}"),
        format!("lzw {FOX}"),
        format!("lz78 {FOX}"),
        format!("lz77 {FOX}"),
        format!("quicksearch lazy {FOX}"),
        format!("avl {KEYS} --delete 65"),
        format!("trie {WORDS} --search dot"),
        "coins 37 --coins 1,5,12,19".to_owned(),
    ];
    lines.extend(
        REGISTRY
            .iter()
            .flat_map(|entry| (1..=3).map(|seed| format!("{} --seed {seed}", entry.about.name))),
    );
    let mut wasteful = Vec::new();
    for line in lines {
        for screen in finished_screens(&line, 80, 24) {
            let empty_rows = board_of(&screen)
                .iter()
                .filter(|row| row.chars().all(|sign| " │".contains(sign)))
                .count();
            // A strip has an empty row between two of its lines.
            let gaps =
                screen.matches("Encoded").count() * 3 + screen.matches("Decoding").count() * 2;
            if (has_scroll_marks(&screen) || is_folded(&screen) || has_left_out_a_pane(&screen))
                && empty_rows > 1 + gaps
            {
                wasteful.push(screen);
            }
        }
    }
    assert!(wasteful.is_empty(), "{}", wasteful.join("\n"));
}

#[test]
fn a_large_screen_shows_more() {
    let screen = play("huffman").press("Tab*4 Right*3").screen(160, 45);
    for more in ["Code table", "What it costs", "Bit 1 is 0", "Bit 2 is 1"] {
        assert!(screen.contains(more), "no {more} on\n{screen}");
    }
    assert!(
        !play("huffman --quiz")
            .press("Right")
            .screen(160, 45)
            .contains("What it costs")
    );
}

#[test]
fn the_bar_names_notes_quiz_and_exercise_in_every_language() {
    for &language in languages() {
        set_language(language);
        let screen = play("kmp").screen(80, 24);
        let bar = screen.lines().last().unwrap();
        assert!(
            [" i ", " t ", " x ", " ? "]
                .iter()
                .all(|key| bar.contains(key)),
            "{bar}"
        );
    }
}

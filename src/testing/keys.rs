//! What each key does.

use std::time::Instant;

use super::{Session, open, play};
use crate::deck::Deck;
use crate::player::Opening;
use crate::practice::log::Log;

const KMP: &str = "kmp ABABBABA ABABABBABABBABABA";

#[test]
fn moves_lead_to_their_steps() {
    let moves = [
        ("Right l Space", 3),
        ("Left", 0),
        ("End Right", 45),
        ("End h Backspace", 43),
        ("12l", 12),
        ("12 Esc l", 1),
        ("30G", 30),
        ("99999999999999999999999G", 45),
        ("End g", 0),
        ("Down", 3),
        ("Down Down Up", 3),
        ("Tab", 19),
        ("Tab Tab", 45),
        ("End Shift+Tab", 0),
        ("Tab Down", 24),
        ("Tab n", 32),
        ("Tab 2n N", 32),
        ("Tab 9n", 39),
    ];
    for (keys, step) in moves {
        assert_eq!(play(KMP).press(keys).step(), step, "{keys}");
    }
    play(KMP).press("End n").shows("No further landmark");
}

#[test]
fn autoplay_steps_on_and_then_sleeps() {
    let before = Instant::now();
    let mut session = play("kmp AB").press("p");
    assert_eq!(session.step(), 1);
    assert!(!session.0.tick(before));
    while let Some(due) = session.0.next_tick() {
        assert!(session.0.tick(due));
    }
    session.shows("step 4/4");
    assert_eq!(play(KMP).press("p + p").0.next_tick(), None);
}

#[test]
fn panes_are_focused_zoomed_and_hidden() {
    play(KMP)
        .press("Tab w")
        .shows("[The table next]")
        .press("z")
        .lacks("T[i]")
        .press("Esc")
        .shows("T[i]")
        .press("c")
        .lacks("Pseudocode");
}

#[test]
fn scrolling_lasts_until_the_next_move() {
    let line = format!("kmp AB {}", "ABC".repeat(30));
    play(&line)
        .press("Tab")
        .lacks(" 89 ")
        .press("999L")
        .shows(" 89 ")
        .press("Right")
        .lacks(" 89 ");
}

#[test]
fn the_form_keeps_what_was_typed_and_shows_the_error() {
    let failed = play(KMP)
        .press("e Ctrl+u Enter")
        .shows("the pattern is empty")
        .shows("ABABABBABABBABABA");
    failed.press("qq Enter").shows("m = 2: qq");
    play("huffman")
        .press("e Down Down A=1,B=x Enter")
        .shows("not a weight for B")
        .press("Backspace 3 Enter")
        .shows("B/3");
    play("huffman")
        .press("e Down*4 Right Enter")
        .shows("ties: shallow");
}

#[test]
fn a_paste_is_text_and_never_commands() {
    assert!(!play(KMP).paste("q").0.is_over());
    play(KMP)
        .press("e Ctrl+u")
        .paste("q\u{1b}[2J\r\n")
        .shows("q␛[2J")
        .press("Enter")
        .shows(": q␛[2J");
}

#[test]
fn the_menu_filters_and_opens() {
    play("")
        .press("/ huff Space umea")
        .lacks("kmp")
        .press("Enter")
        .shows("ties: oldest")
        .press("m")
        .shows("Lecture examples");
    play("")
        .press("/ qzz")
        .shows("No example matches")
        .press("Enter Esc")
        .shows("kmp");
    assert!(play("").press("q").0.is_over());
}

#[test]
fn a_digit_leads_to_a_chapter_and_a_name_to_its_command() {
    play("")
        .press("4")
        .shows("▶ coins")
        .press("9")
        .shows("▶ coins");
    play("").press("5 1").shows("▶ brute-force");
    play("").press("/ trie").shows("▶ trie");
    play("").press("/ heap").shows("▶ heap");
    play("").press("/ lz77").shows("▶ lz77");
}

#[test]
fn an_operation_added_in_the_form_is_where_the_player_goes_on() {
    let added = play("bst 8 3 --search 3")
        .press("e Down*3 5,-1 Enter")
        .shows("Insert 5")
        .shows("search ▸ [insert]");
    added
        .press("e")
        .shows("--search 3 --insert 5,-1")
        .press("Down*5 8 Enter")
        .shows("Delete 8")
        .press("End")
        .shows("n = 3");
    play("trie 'ice cream=a b' tea")
        .press("e Space ten Enter End")
        .shows("3 words");
    play("quadtree 10 01")
        .press("e Down*3 1,1 Enter")
        .shows("What colour is (1,1)?");
}

#[test]
fn brackets_move_through_a_deck() {
    let text = "format = 1\n[[lesson]]\ntitle = 'One'\nrun = 'kmp'\nphase = 'search'\nnote = 'Watch j.'\n[[lesson]]\ntitle = 'Two'\nrun = 'huffman'";
    let deck = deck(text);
    let session = open(Opening::Deck(deck.into()), Log::default())
        .shows("1. One")
        .shows("Watch j.")
        .shows("[search]");
    session
        .press("[")
        .shows("No further lesson")
        .press("]")
        .shows("2. Two")
        .lacks("Watch j.")
        .press("[")
        .shows("1. One");
}

#[test]
fn s_saves_the_board_and_asks_before_replacing() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("board.md");
    let save = |session: Session| {
        session
            .press("s Ctrl+u")
            .paste(path.to_str().unwrap())
            .press("Enter")
    };
    let session =
        save(save(play(KMP).press("5G")).shows("Saved as").press("Right")).shows("Enter again");
    assert!(
        std::fs::read_to_string(&path)
            .unwrap()
            .contains("step 5/45")
    );
    session
        .press("Enter")
        .shows("Saved as")
        .press("s x Enter")
        .shows("does not name a format");
    assert!(
        std::fs::read_to_string(&path)
            .unwrap()
            .contains("step 6/45")
    );
}

#[test]
fn enter_opens_a_contestant_on_the_same_input_and_esc_comes_back() {
    let lesson = play("compare-search aab aaabaab --origin 0")
        .press("5G Enter Down Enter")
        .shows("Knuth–Morris–Pratt");
    lesson
        .press("End")
        .shows("S = {1, 4}")
        .shows("count from 0")
        .press("Esc")
        .shows("Race")
        .shows("step 5/");
    play("compare-codes banana")
        .press("Enter Up Enter End")
        .shows("(2,2,a)");
    play("kmp").press("Enter").lacks("Open a lesson");
}

#[test]
fn a_decks_quiz_or_exercise_is_for_one_lesson() {
    let lessons = [
        "kmp AB",
        "kmp ABA --quiz",
        "kmp ABB",
        "kmp AAB --exercise",
        "kmp BB",
    ];
    let text = format!(
        "format = 1\n{}",
        lessons
            .map(|run| format!("[[lesson]]\nrun = '{run}'\n"))
            .concat()
    );
    let deck = deck(&text);
    open(Opening::Deck(deck.into()), Log::default())
        .press("] Enter")
        .shows("What is next[2]")
        .press("Esc ] Right")
        .lacks("next question")
        .press("]")
        .shows("Your answers")
        .press("Esc ]")
        .shows("step 0/")
        .lacks("Your answers");
}

fn deck(text: &str) -> Deck {
    Deck::parse(crate::deck::TomlFile {
        name: "deck".into(),
        folder: ".".into(),
        text: text.into(),
    })
    .unwrap()
}

#[test]
fn a_lesson_without_a_run_is_a_page_of_text() {
    let text = "format = 1\n[[lesson]]\ntitle = 'Welcome'\nnote = '''One.\n\nTwo.'''\n[[lesson]]\nrun = 'kmp'\n[[lesson]]\nnote = 'Bye'";
    open(Opening::Deck(deck(text).into()), Log::default())
        .shows("1. Welcome")
        .shows("Two.")
        .press("Esc e x t [ ]")
        .shows("step 0/")
        .press("] m Esc")
        .shows("Bye")
        .lacks("step 0/")
        .press("[ [")
        .shows("One.");
}

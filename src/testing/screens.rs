//! Snapshots. They only guard against change: the lectures' values are asserted in `tests/`.

use insta::assert_snapshot;

use super::{play, print};
use crate::lessons::REGISTRY;
use crate::request::Format;

/// The middle of each phase and the end, for each lecture example, and then the same in print.
#[test]
fn lecture_examples() {
    for name in REGISTRY.iter().map(|entry| entry.about.name) {
        let run = super::run(name);
        let phases = (0..run.timeline().phases.len()).map(|phase| run.timeline().steps_of(phase));
        let steps = phases
            .map(|steps| (steps.start() + steps.end()).div_ceil(2))
            .chain([run.steps()]);
        let screens: Vec<String> = steps
            .map(|step| play(name).press(&format!("{step}G")).screen(80, 24))
            .collect();
        assert_snapshot!(
            name,
            [screens.join("\n\n"), print(name, Format::Text)].join("\n\n")
        );
    }
}

#[test]
fn a_mismatch_marks_the_next_cell_it_reads() {
    play("kmp")
        .press("Tab Down")
        .shows("A= B= A= B= B≠")
        .shows("0  0  1 [2] 0  1  2  3");
}

#[test]
fn counting_from_zero_renames_the_table_everywhere() {
    play("kmp --origin 0")
        .press("Tab Down Right")
        .shows("j := π[j−1]")
        .shows("(π[3] = 2)")
        .shows("π[j]")
        .lacks("next");
}

#[test]
fn wide_symbols_keep_the_grid_aligned() {
    play("kmp 字a 漢字a")
        .press("End")
        .shows("T[i]  漢  字   a")
        .shows("s=1      字=  a=");
}

#[test]
fn menu_help_and_form() {
    assert_snapshot!(
        [
            play(""),
            play("huffman").press("?"),
            play("huffman").press("e")
        ]
        .map(|mut session| session.screen(80, 24))
        .join("\n\n")
    );
}

#[test]
fn a_large_screen() {
    assert_snapshot!(play("kmp").press("Tab Down Down").screen(200, 50));
}

#[test]
fn a_small_screen_says_so() {
    assert!(play("kmp").screen(30, 8).contains("too small"));
}

#[test]
fn fifteen_keys_and_the_lectures_trie_fit_whole() {
    let orders = [
        "8 4 12 2 6 10 14 1 3 5 7 9 11 13 15",
        "1 2 3 4 5 6 7 8 9 10 11 12 13 14 15",
        "15 1 14 2 13 3 12 4 11 5 10 6 9 7 8",
        "9 2 14 1 8 10 15 3 13 7 11 4 12 6 5",
    ];
    for line in orders
        .map(|keys| format!("bst {keys}"))
        .into_iter()
        .chain(["trie".to_owned()])
    {
        for keys in ["Tab Left", "End"] {
            let screen = play(&line).press(keys).screen(80, 24);
            let is_folded = screen.lines().take(19).any(|row| {
                row.split('+')
                    .skip(1)
                    .any(|after| after.starts_with(|sign: char| sign.is_ascii_digit()))
            });
            assert!(
                !is_folded && screen.contains(if line == "trie" { "$:12" } else { "15" }),
                "{screen}"
            );
        }
    }
}

#[test]
fn a_folded_tree_counts_what_it_hides_and_unfolds_when_walked() {
    let keys: Vec<String> = (1..=60).map(|key| key.to_string()).collect();
    let session =
        play(&format!("bst {} --delete 20,21 --search 1", keys.join(" "))).press("Tab Tab Right");
    session
        .shows("[1]")
        .shows("+55")
        .press("12J")
        .shows("[13]")
        .shows("+44");
}

#[test]
fn a_damaged_file_can_be_walked_up_to_the_damage() {
    play("inflate 73 74 0a 72")
        .press("End")
        .shows("A  B  R")
        .shows("damaged: at byte 4, the data is cut off")
        .press("Left")
        .shows("symbol 82")
        .press("x")
        .shows("cut off");
    play("inflate 73 04 42")
        .press("End")
        .shows("the distance 2 reaches before the start")
        .shows("!!!!!!!!");
}

#[test]
fn the_bits_in_hand_are_marked_from_the_low_end() {
    play("inflate 73 74 0a 72")
        .press("Right*5")
        .shows("01110011 01110100")
        .shows("^^^^^         ^^^")
        .shows("01110001 = 00110000 + 65");
}

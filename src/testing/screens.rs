//! Snapshots. They only guard against change: the lectures' values are asserted in `tests/`.

use insta::assert_snapshot;

use super::{play, print};
use crate::export::Format;
use crate::lessons::REGISTRY;

/// The middle of each phase and the end, for each lecture example, and then the same in print.
#[test]
fn lecture_examples() {
    for name in REGISTRY.iter().map(|entry| entry.about.name) {
        let run = super::run(name);
        let phases = (0..run.timeline().phases.len()).map(|phase| run.timeline().steps_of(phase));
        let steps = phases.map(|steps| (steps.start() + steps.end()).div_ceil(2)).chain([run.steps()]);
        let screens: Vec<String> = steps.map(|step| play(name).press(&format!("{step}G")).screen(80, 24)).collect();
        assert_snapshot!(name, [screens.join("\n\n"), print(name, Format::Text)].join("\n\n"));
    }
}

#[test]
fn a_mismatch_marks_the_next_cell_it_reads() {
    play("kmp").press("Tab Down").shows("A= B= A= B= B≠").shows("0  0  1 [2] 0  1  2  3");
}

#[test]
fn counting_from_zero_renames_the_table_everywhere() {
    play("kmp --origin 0").press("Tab Down Right").shows("j := π[j−1]").shows("(π[3] = 2)").shows("π[j]").lacks("next");
}

#[test]
fn wide_symbols_keep_the_grid_aligned() {
    play("kmp 字a 漢字a").press("End").shows("T[i]  漢  字   a").shows("s=1      字=  a=");
}

#[test]
fn menu_help_and_form() {
    assert_snapshot!(
        [play(""), play("huffman").press("?"), play("huffman").press("e")]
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

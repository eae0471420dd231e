//! Generators, over the whole registry.

use super::every_lesson::has_scroll_marks;
use super::{play, request, run};
use crate::input::Input;
use crate::lessons::REGISTRY;
use crate::request::join_line;

pub fn random_lines(seeds: u64) -> impl Iterator<Item = String> {
    let variants = [
        "coins --method greedy",
        "coins --method recursive",
        "coins --method memo",
        "lzw-decode --first-code 0",
        "lzw-decode --ascii",
    ];
    let commands = REGISTRY
        .iter()
        .map(|entry| entry.about.name)
        .chain(variants);
    commands.flat_map(move |command| {
        (0..seeds).map(move |seed| format!("{command} --random --seed {seed}"))
    })
}

#[test]
fn every_generated_input_is_valid_and_has_its_feature() {
    for line in random_lines(25) {
        let request = request(&line);
        let input = Input::new(request.arguments, None);
        assert!((request.entry.has_feature)(input).unwrap(), "{line}");
    }
}

#[test]
fn generated_inputs_fit_the_screen() {
    for line in random_lines(6).filter(|line| !line.contains("--ascii")) {
        let run = run(&line);
        let mut session = play(&line).press("c");
        for phase in 0..run.timeline().phases.len() {
            session = session.press(&format!("{}G", run.timeline().steps_of(phase).end()));
            let screen = session.screen(80, 24);
            assert!(!has_scroll_marks(&screen), "{line}\n{screen}");
        }
    }
}

/// What a seed gives is promised for good, so no line of `seeds.txt` may change. It is no snapshot,
/// since those are accepted in bulk. A new lesson adds the lines that this test asks for.
#[test]
fn a_seed_gives_the_same_input_for_good() {
    let promised: Vec<&str> = include_str!("seeds.txt").lines().collect();
    let mut unknown = Vec::new();
    for line in random_lines(3) {
        let mut given = request(&line).arguments.0;
        given.sort_by_key(|given| given.argument.is_positional);
        let row = format!(
            "{line}: {}",
            join_line(given.iter().map(|given| &given.value))
        );
        if !promised.contains(&row.as_str()) {
            unknown.push(row);
        }
    }
    assert!(
        unknown.is_empty(),
        "seeds.txt lacks:\n{}",
        unknown.join("\n")
    );
}

#[test]
fn r_makes_a_new_input_in_the_same_conventions() {
    play("lzw")
        .press("r")
        .shows("seed ")
        .shows("codes from 0")
        .lacks("C O C O A")
        .press("e Space Enter")
        .lacks("seed ");
    for entry in REGISTRY {
        play(entry.about.name)
            .press("t r")
            .shows("seed ")
            .press("End")
            .shows("answer");
    }
}

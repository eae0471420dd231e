//! What must hold for every lesson, on the menu's examples and on its edge cases.

use unicode_width::UnicodeWidthStr;

use super::source::{files_under, project_path};
use super::{play, print, run};
use crate::board::{Cell, wrap};
use crate::deck::Deck;
use crate::lessons::REGISTRY;
use crate::request::Format;
use crate::text::{Glyphs, Language, Locale};

pub fn examples() -> Vec<String> {
    Deck::courses()
        .into_iter()
        .flat_map(|deck| deck.slides)
        .map(|slide| slide.run().to_owned())
        .collect()
}

pub fn all_inputs() -> Vec<String> {
    let mut lines = examples();
    for path in files_under(&project_path("src/testing/edge_cases")) {
        lines.extend(
            std::fs::read_to_string(path)
                .unwrap()
                .lines()
                .map(str::to_owned),
        );
    }
    lines
}

pub fn set_language(language: Language) {
    Locale {
        language,
        ..Locale::default()
    }
    .set_for_thread();
}

pub fn languages() -> &'static [Language] {
    clap::ValueEnum::value_variants()
}

/// Whether a pane has more to show than fits.
pub fn has_scroll_marks(screen: &str) -> bool {
    screen
        .lines()
        .skip(1)
        .any(|row| row.contains(['▴', '▾', '◂', '▸']))
}

/// All the steps of a short run, and some of a long one.
pub fn some_steps(line: &str, most: usize) -> impl Iterator<Item = usize> + use<> {
    let steps = run(line).steps();
    (0..steps).step_by(steps.div_ceil(most)).chain([steps])
}

#[test]
fn every_lesson_is_in_the_menu_and_runs_without_input() {
    for entry in REGISTRY {
        let name = entry.about.name;
        assert!(
            examples()
                .iter()
                .any(|line| line.split(' ').next() == Some(name)),
            "{name} has no example"
        );
        assert!(run(name).steps() > 2);
        play(name)
            .press("e")
            .shows("Edit the input")
            .press("Enter")
            .shows("step 0/");
    }
}

#[test]
fn a_step_looks_the_same_however_it_was_reached() {
    for line in all_inputs() {
        let mut walking = play(&line);
        let mut seeking = play(&line);
        for step in some_steps(&line, 40) {
            let distance = step - walking.step();
            walking = walking.press(&format!("Right*{distance}"));
            seeking = seeking.press(&format!("End {step}G"));
            let screen = walking.screen(80, 24);
            assert_eq!(screen, seeking.screen(80, 24), "{line}");
            assert!(
                screen
                    .lines()
                    .next()
                    .unwrap()
                    .contains(&format!("step {step}/")),
                "{screen}"
            );
        }
    }
}

#[test]
fn every_step_has_a_sentence_that_fits_and_a_line_of_pseudocode() {
    let examples = examples();
    for line in all_inputs() {
        let run = run(&line);
        for step in 0..=run.steps() {
            let caption = run.caption(step);
            let lines = wrap(&Cell::line_of(&caption.sentence), 78).len();
            let most = if examples.contains(&line) { 3 } else { 4 };
            assert!(
                (1..=most).contains(&lines),
                "{line}, step {step}: {}",
                caption.sentence.plain()
            );
            assert!(
                run.current_line(&caption).is_some(),
                "{line}, step {step}: its label is not in its listing"
            );
        }
    }
}

#[test]
fn panes_keep_their_size_through_a_phase() {
    for line in all_inputs() {
        let run = run(&line);
        let wants = |step| {
            let panes = run.board(step).into_iter().chain(run.pseudocode(step));
            panes
                .map(|pane| {
                    (
                        pane.view.size_hint(),
                        pane.notes.len(),
                        pane.note_room,
                        pane.title,
                    )
                })
                .collect::<Vec<_>>()
        };
        for step in 1..=run.steps() {
            let first = run.timeline().phases[run.timeline().phase_at(step)].first_step;
            assert!(wants(step) == wants(first), "{line}, step {step}");
        }
    }
}

#[test]
fn every_step_is_drawn_in_every_language() {
    for &language in languages() {
        set_language(language);
        for line in all_inputs() {
            let mut session = play(&line);
            let steps = run(&line).steps();
            for step in 0..=steps {
                let screen = session.screen(80, 24);
                assert!(
                    screen.contains(&format!("{step}/{steps}")),
                    "{line}\n{screen}"
                );
                session = session.press("Right");
            }
        }
    }
}

/// Each step is drawn at the next size in turn, and in the next language after each round of sizes.
/// The first and the last step are drawn at every size.
#[test]
fn no_size_panics() {
    let sizes = [
        (0, 0),
        (1, 1),
        (39, 30),
        (80, 11),
        (40, 12),
        (41, 13),
        (47, 40),
        (61, 17),
        (133, 12),
        (200, 50),
    ];
    for line in all_inputs() {
        let mut session = play(&line);
        let steps = run(&line).steps();
        for step in 0..=steps {
            set_language(languages()[step / sizes.len() % languages().len()]);
            for (turn, (width, height)) in sizes.into_iter().enumerate() {
                if step == 0 || step == steps || turn == step % sizes.len() {
                    let screen = session.screen(width, height);
                    let has_room = width >= 40 && height >= 12;
                    assert_eq!(
                        screen.contains(&format!("{step}/{steps}")),
                        has_room,
                        "{line}\n{screen}"
                    );
                }
            }
            session = session.press("Right");
        }
    }
}

#[test]
fn printed_boards_keep_to_their_width() {
    for line in all_inputs() {
        for (step, width) in some_steps(&line, 6).flat_map(|step| [(step, 20), (step, 60)]) {
            let (name, rest) = line.split_once(' ').unwrap();
            let text = print(
                &format!("{name} --step {step} --width {width} {rest}"),
                Format::Text,
            );
            assert!(
                text.lines()
                    .all(|row| row.width() <= width && !row.contains(char::is_control)),
                "{line}\n{text}"
            );
        }
    }
}

#[test]
fn ascii_glyphs_are_ascii() {
    Locale {
        glyphs: Glyphs::Ascii,
        ..Locale::default()
    }
    .set_for_thread();
    let mut screens = vec![play("").screen(80, 24), play("").press("?").screen(80, 24)];
    for line in all_inputs().iter().filter(|line| line.is_ascii()) {
        let mut session = play(line);
        for step in some_steps(line, 30) {
            session = session.press(&format!("{step}G"));
            screens.push(session.screen(80, 24));
        }
        screens.extend([
            session.press("e").screen(80, 24),
            print(line, Format::Text),
            print(line, Format::Trace),
        ]);
    }
    for screen in screens {
        assert!(screen.is_ascii(), "{screen}");
    }
}

#[test]
fn the_trace_has_a_line_for_each_step() {
    for line in all_inputs() {
        let result: serde_json::Value = print(&line, Format::Json).parse().unwrap();
        let trace: Vec<serde_json::Value> = print(&line, Format::Trace)
            .lines()
            .map(|row| row.parse().unwrap())
            .collect();
        assert_eq!(result["steps"], trace.len(), "{line}");
        for (index, row) in trace.iter().enumerate() {
            assert_eq!(row["step"], index + 1);
            assert!(
                ["phase", "event", "text"]
                    .iter()
                    .all(|key| row[key].is_string()),
                "{row}"
            );
        }
    }
}

#[test]
fn every_format_works_for_every_lesson_at_any_step() {
    for line in all_inputs() {
        let (name, rest) = line.split_once(' ').unwrap();
        let title = run(&line).about.title();
        // Each format has its own way to write a dash.
        let word = title
            .split(|sign: char| !sign.is_ascii_alphanumeric())
            .max_by_key(|word| word.len())
            .unwrap();
        for (format, step) in [Format::Markdown, Format::Latex, Format::Svg]
            .into_iter()
            .flat_map(|format| some_steps(&line, 3).map(move |step| (format, step)))
        {
            assert!(
                print(&format!("{name} --step {step} {rest}"), format).contains(word),
                "{line}"
            );
        }
    }
    for name in REGISTRY.iter().map(|entry| entry.about.name) {
        assert!(
            print(name, Format::Beamer)
                .matches("\\begin{frame}")
                .count()
                > 2
                && print(name, Format::Html).contains("<section")
        );
    }
}

#[test]
fn every_sentence_of_every_example_fits_in_every_language() {
    let mut overflowing = std::collections::BTreeSet::new();
    for &language in languages() {
        set_language(language);
        for line in examples() {
            let run = run(&line);
            let sentences = (0..=run.steps()).map(|step| run.caption(step).sentence);
            overflowing.extend(
                sentences
                    .filter(|sentence| wrap(&Cell::line_of(sentence), 78).len() > 3)
                    .map(|sentence| sentence.plain()),
            );
        }
    }
    assert!(
        overflowing.is_empty(),
        "{}",
        Vec::from_iter(overflowing).join("\n")
    );
}

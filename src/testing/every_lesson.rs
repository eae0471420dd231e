//! What must hold for every lesson at every step.

use unicode_width::UnicodeWidthStr;

use super::{play, print, run};
use crate::board::{Cell, wrap};
use crate::deck::Deck;
use crate::export::Format;
use crate::lessons::REGISTRY;
use crate::words::{Glyphs, Language, Voice};

/// Inputs at the edges, beside the menu's examples.
const ODD_INPUTS: &str = include_str!("odd_inputs.txt");

pub fn examples() -> Vec<String> {
    Deck::courses().into_iter().flat_map(|deck| deck.slides).map(|slide| slide.run().to_owned()).collect()
}

pub fn all_inputs() -> Vec<String> {
    examples().into_iter().chain(ODD_INPUTS.lines().map(str::to_owned)).collect()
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
        assert!(examples().iter().any(|line| line.split(' ').next() == Some(name)), "{name} has no example");
        assert!(run(name).steps() > 2);
        play(name).press("e").shows("Edit the input").press("Enter").shows("step 0/");
    }
}

#[test]
fn a_step_looks_the_same_however_it_was_reached() {
    for line in all_inputs() {
        let (mut walking, mut seeking) = (play(&line), play(&line));
        for step in some_steps(&line, 40) {
            let distance = step - walking.step();
            walking = walking.press(&format!("Right*{distance}"));
            seeking = seeking.press(&format!("End {step}G"));
            let screen = walking.screen(80, 24);
            assert_eq!(screen, seeking.screen(80, 24), "{line}");
            assert!(screen.lines().next().unwrap().contains(&format!("step {step}/")), "{screen}");
        }
    }
}

#[test]
fn every_step_has_a_sentence_that_fits_and_a_line_of_pseudocode() {
    let examples = examples();
    for line in all_inputs() {
        let run = run(&line);
        for step in 0..=run.steps() {
            let caption = run.lesson.caption(step);
            let lines = wrap(&Cell::line_of(&caption.sentence), 78).len();
            let most = if examples.contains(&line) { 3 } else { 4 };
            assert!((1..=most).contains(&lines), "{line}, step {step}: {}", caption.sentence.plain());
            assert!(run.pseudocode(&caption).view.want().height(80) > 0);
        }
    }
}

#[test]
fn panes_keep_their_size_through_a_phase() {
    for line in all_inputs() {
        let run = run(&line);
        let wants = |step| {
            let panes = run.lesson.board(step).into_iter().chain([run.pseudocode(&run.lesson.caption(step))]);
            panes.map(|pane| (pane.view.want(), pane.notes.len(), pane.note_room, pane.title)).collect::<Vec<_>>()
        };
        for step in 0..=run.steps() {
            let first = run.timeline().phases[run.timeline().phase_at(step)].first_step;
            assert!(wants(step) == wants(first), "{line}, step {step}");
        }
    }
}

#[test]
fn no_size_panics() {
    let sizes = [(0, 0), (1, 1), (39, 30), (80, 11), (40, 12), (41, 13), (47, 40), (61, 17), (133, 12), (200, 50)];
    for line in all_inputs() {
        let mut session = play(&line);
        for (step, (width, height)) in some_steps(&line, 8).flat_map(|step| sizes.map(|size| (step, size))) {
            session = session.press(&format!("{step}G"));
            let screen = session.screen(width, height);
            assert_eq!(screen.contains(&format!("step {step}/")), width >= 40 && height >= 12, "{screen}");
        }
    }
}

#[test]
fn printed_boards_keep_to_their_width() {
    for line in all_inputs() {
        for (step, width) in some_steps(&line, 6).flat_map(|step| [(step, 20), (step, 60)]) {
            let (name, rest) = line.split_once(' ').unwrap();
            let text = print(&format!("{name} --step {step} --width {width} {rest}"), Format::Text);
            assert!(text.lines().all(|row| row.width() <= width && !row.contains(char::is_control)), "{line}\n{text}");
        }
    }
}

#[test]
fn ascii_glyphs_are_ascii() {
    Voice { glyphs: Glyphs::Ascii, ..Voice::default() }.adopt();
    let mut screens = vec![play("").screen(80, 24), play("").press("?").screen(80, 24)];
    for line in all_inputs().iter().filter(|line| line.is_ascii()) {
        let mut session = play(line);
        for step in some_steps(line, 30) {
            session = session.press(&format!("{step}G"));
            screens.push(session.screen(80, 24));
        }
        screens.extend([session.press("e").screen(80, 24), print(line, Format::Text), print(line, Format::Trace)]);
    }
    for screen in screens {
        assert!(screen.is_ascii(), "{screen}");
    }
}

#[test]
fn the_trace_has_a_line_for_each_step() {
    for line in all_inputs() {
        let result: serde_json::Value = print(&line, Format::Json).parse().unwrap();
        let trace: Vec<serde_json::Value> =
            print(&line, Format::Trace).lines().map(|row| row.parse().unwrap()).collect();
        assert_eq!(result["steps"], trace.len(), "{line}");
        for (index, row) in trace.iter().enumerate() {
            assert_eq!(row["step"], index + 1);
            assert!(["phase", "event", "text"].iter().all(|key| row[key].is_string()), "{row}");
        }
    }
}

#[test]
fn every_format_works_for_every_lesson_at_any_step() {
    for line in all_inputs() {
        let (name, rest) = line.split_once(' ').unwrap();
        let title = run(&line).about.title();
        for (format, step) in [Format::Markdown, Format::Latex, Format::Svg]
            .into_iter()
            .flat_map(|format| some_steps(&line, 3).map(move |step| (format, step)))
        {
            assert!(print(&format!("{name} --step {step} {rest}"), format).contains(&title[..3]), "{line}");
        }
    }
    for name in REGISTRY.iter().map(|entry| entry.about.name) {
        assert!(
            print(name, Format::Beamer).matches("\\begin{frame}").count() > 2
                && print(name, Format::Html).contains("<section")
        );
    }
}

#[test]
fn every_language_fits_the_screen() {
    let mut overflowing = std::collections::BTreeSet::new();
    for &language in <Language as clap::ValueEnum>::value_variants() {
        Voice { language, ..Voice::default() }.adopt();
        for line in examples() {
            let (run, mut session) = (run(&line), play(&line));
            let sentences = (0..=run.steps()).map(|step| run.lesson.caption(step).sentence);
            overflowing.extend(
                sentences
                    .filter(|sentence| wrap(&Cell::line_of(sentence), 78).len() > 3)
                    .map(|sentence| sentence.plain()),
            );
            for phase in 0..run.timeline().phases.len() {
                session = session.press(&format!("{}G", run.timeline().steps_of(phase).end()));
                // Only the pseudocode may be cut short, so it is hidden, and nothing else may have more to show.
                session = session.press("c");
                let screen = session.screen(80, 24);
                overflowing
                    .extend(screen.lines().skip(1).any(|row| row.contains(['▴', '▾', '◂', '▸'])).then_some(screen));
                session = session.press("c");
            }
        }
    }
    assert!(overflowing.is_empty(), "{}", Vec::from_iter(overflowing).join("\n"));
}

//! Every lesson's exercise, filled in by keys and printed.

use clap::ValueEnum;
use unicode_width::UnicodeWidthStr;

use super::every_lesson::{all_inputs, has_scroll_marks, languages, set_language};
use super::practice::random_lines;
use super::{Session, play, print, run};
use crate::exercise::Paragraph;
use crate::lessons::REGISTRY;
use crate::request::Format;
use crate::text::{Glyphs, Locale};

fn with_flag(line: &str, flag: &str) -> String {
    let (name, rest) = line.split_once(' ').unwrap_or((line, ""));
    format!("{name} {flag} {rest}")
}

fn all_exercises(seeds: u64) -> impl Iterator<Item = String> {
    all_inputs()
        .into_iter()
        .chain(random_lines(seeds))
        .filter(|line| run(line).exercise().is_ok())
}

/// What goes into each task's cells.
pub fn answers(session: &Session) -> Vec<Vec<String>> {
    let run = &session.0.stage.as_ref().unwrap().run;
    let parts = run.parts();
    let cells = |task: &crate::exercise::Task| match (task.columns(), parts.of(task.key)) {
        (Some(_), part) => part.cells().into_iter().map(|cell| cell.shown).collect(),
        (None, part) => vec![
            Some(part.write())
                .filter(|written| !written.is_empty())
                .unwrap_or("-".to_owned()),
        ],
    };
    run.exercise().unwrap().tasks.iter().map(cells).collect()
}

/// Types the cells of each task, and hands the exercise in.
pub fn fill_in(mut session: Session, answers: &[Vec<String>]) -> Session {
    for cells in answers {
        for (column, cell) in cells.iter().enumerate() {
            session = session
                .press(if column > 0 { "Tab" } else { "" })
                .paste(cell);
        }
        session = session.press("Down");
        if session
            .0
            .stage
            .as_ref()
            .unwrap()
            .exercising
            .as_ref()
            .unwrap()
            .focus
            .is_some()
        {
            session = session.press("Home");
        }
    }
    session.press("Enter")
}

/// An entry of the same kind that is not this one.
pub fn wrong_for(entry: &str) -> String {
    match entry {
        "yes" => "no".to_owned(),
        "no" => "yes".to_owned(),
        "black" => "white".to_owned(),
        "white" => "black".to_owned(),
        "-" | "∞" | "{}" => "77".to_owned(),
        _ if entry.starts_with(['(', '{']) => format!("{}77{}", &entry[..1], &entry[1..]),
        _ if entry.parse::<f64>().is_ok() && entry.contains('.') => format!("1{entry}"),
        _ if entry.ends_with(')') => entry.replacen('(', "1(", 1),
        _ if entry.ends_with(|sign: char| sign.is_ascii_digit()) => format!("{entry}11"),
        _ => format!("{entry}B"),
    }
}

fn marks(session: &Session) -> Vec<bool> {
    let exercising = session
        .0
        .stage
        .as_ref()
        .unwrap()
        .exercising
        .as_ref()
        .unwrap();
    let marks = exercising
        .marks
        .as_ref()
        .unwrap_or_else(|| panic!("{:?}", exercising.complaint));
    marks.iter().map(|mark| mark.is_right()).collect()
}

#[test]
fn every_lesson_but_a_comparison_has_an_exercise_that_names_no_option() {
    for entry in REGISTRY {
        let exercise = run(entry.about.name).exercise();
        assert_eq!(
            exercise.is_ok_and(|exercise| !exercise.tasks.is_empty()),
            entry.about.has_exercise(),
            "{}",
            entry.about.name
        );
    }
    for line in random_lines(1).filter(|line| run(line).about.has_exercise()) {
        let exercise = run(&line).exercise().unwrap();
        let statement = exercise
            .statement
            .into_iter()
            .filter_map(|paragraph| match paragraph {
                Paragraph::Text(sentence) => Some(sentence),
                Paragraph::Table(_) => None,
            });
        for sentence in statement.chain(exercise.tasks.into_iter().map(|task| task.question)) {
            assert!(!sentence.clone().plain().contains("--"), "{sentence:?}");
        }
    }
    play("compare-codes").press("x").shows("has no exercise");
    play(&format!("huffman {}", "ab".repeat(3_000)))
        .press("x")
        .shows("too large");
}

#[test]
fn the_right_answers_earn_every_mark_and_none_earn_none() {
    for (line, &language) in all_exercises(4).zip(languages().iter().cycle()) {
        set_language(language);
        let session = play(&line).press("x");
        let answers = answers(&session);
        assert_eq!(
            marks(&fill_in(session, &answers)),
            vec![true; answers.len()],
            "{line}"
        );
        assert_eq!(
            marks(&play(&line).press("x Ctrl+s")),
            vec![false; answers.len()],
            "{line}"
        );
    }
}

#[test]
fn one_wrong_cell_costs_its_part_and_leads_to_a_step_and_back() {
    for line in random_lines(3).filter(|line| run(line).about.has_exercise()) {
        let right = answers(&play(&line));
        for task in 0..right.len() {
            let mut given = right.clone();
            let column = given[task].len() / 2;
            given[task][column] = wrong_for(&right[task][column]);
            let mut session = fill_in(play(&with_flag(&line, "--exercise")), &given);
            assert_eq!(
                marks(&session),
                Vec::from_iter((0..right.len()).map(|other| other != task)),
                "{line}"
            );

            let marked = session.screen(80, 24);
            let explained = session
                .shows("✗")
                .press("Enter")
                .lacks("Your answers")
                .shows("Esc back");
            assert!(explained.step() > 0, "{line}");
            assert_eq!(explained.press("Right Esc").screen(80, 24), marked);
        }
    }
}

#[test]
fn a_fresh_exercise_fits_the_screen_in_every_language() {
    for &language in languages() {
        set_language(language);
        for line in random_lines(3).filter(|line| run(line).about.has_exercise()) {
            let mut session = play(&with_flag(&line, "--exercise"));
            let answers = answers(&session);
            for screen in [
                session.screen(80, 24),
                fill_in(session, &answers).screen(80, 24),
            ] {
                assert!(!has_scroll_marks(&screen), "{line}\n{screen}");
            }
        }
    }
}

#[test]
fn any_exercise_is_drawn_at_any_size_and_in_ascii() {
    Locale {
        glyphs: Glyphs::Ascii,
        ..Locale::default()
    }
    .set_for_thread();
    for line in all_exercises(1) {
        let mut session = play(&line).press("x");
        for keys in ["", "1 Tab 1 PgDn", "Up Up Down Down", "Ctrl+s", "Tab"] {
            session = session.press(keys);
            for (width, height) in [(40, 12), (41, 30), (80, 24), (200, 50)] {
                let screen = session.screen(width, height);
                assert!(
                    screen.contains("Exercise") && (screen.is_ascii() || !line.is_ascii()),
                    "{line}\n{screen}"
                );
            }
        }
    }
}

#[test]
fn a_blank_does_not_tell_how_long_its_answer_is() {
    let blanks = |line: &str| {
        let screen = play(line).press("x").screen(80, 24);
        screen.split("Your answers").nth(1).unwrap().to_owned()
    };
    assert_eq!(blanks("lzw abababab"), blanks("lzw aabbaabbbbaababa"));
    assert_eq!(blanks("huffman aaaaaaaabbbbccde"), blanks("huffman abcde"));
    assert_eq!(blanks("bst 1 2 3"), blanks("bst 5 3 8 1 4 7 9"));
}

#[test]
fn cells_are_typed_as_in_a_spreadsheet() {
    play("kmp ABAB --exercise")
        .press("0 Space 0 Enter 7 Right 2")
        .shows("│ 0 │ 0 │ 7 │ 2 │")
        .press("Left 1 Home Delete")
        .shows("│   │ 0 │ 1 │ 2 │")
        .press("q Ctrl+s")
        .shows("cannot read ‘q’")
        .press("0 Down Enter")
        .shows("Every part is right")
        .press("Enter")
        .shows("seed ")
        .shows("Hand in");
    play("lz78 'a ab' --exercise")
        .shows("_ types ␣")
        .press("(0, Space a) Space 0,_ Space 1b Tab Tab 9 Ctrl+s")
        .shows("Every part is right");
}

#[test]
fn what_was_typed_stays_while_the_board_is_shown() {
    play("kmp")
        .press("x 0 Tab 5 Esc")
        .shows("step 0/45")
        .press("x")
        .shows("│ 0 │ 5 │");
}

#[test]
fn a_tree_is_drawn_while_it_is_typed() {
    play("bst 8 3 10 --exercise")
        .press("8(3")
        .shows("╭")
        .lacks("┴")
        .press(",10")
        .shows("╭────┴────╮");
}

#[test]
fn another_convention_earns_nothing_but_is_named() {
    play("kmp ABAB --exercise")
        .press("-1 Space 0 Space 0 Space 1 Ctrl+s")
        .shows("0 of 1")
        .shows("starts with −1");
    let tie = "1 Space 011 Space 001 Space 000 Space 010 Ctrl+s";
    play("huffman --weights A=5,B=2,D=1,K=1,R=2 --exercise")
        .press(tie)
        .shows("0 of 2")
        .shows("a different prefix code");
}

#[test]
fn an_exercise_and_its_solution_are_printed_in_every_format() {
    for line in all_exercises(1) {
        for flag in ["--exercise", "--solution"] {
            for &format in Format::value_variants() {
                let printed = print(&with_flag(&line, flag), format);
                let is_json = matches!(format, Format::Json | Format::Trace);
                assert!(
                    is_json || format == Format::Svg || printed.contains("(a)"),
                    "{line}\n{printed}"
                );
                assert!(
                    !is_json || printed.contains("\"result\"") == (flag == "--solution"),
                    "{printed}"
                );
            }
            let narrow = print(
                &with_flag(&line, &format!("{flag} --width 40")),
                Format::Text,
            );
            assert!(narrow.lines().all(|row| row.width() <= 40), "{narrow}");
        }
    }
}

#[test]
fn a_worked_solution_shows_every_merge_and_each_rotation_before_and_after() {
    assert_eq!(
        print("huffman --solution", Format::Text)
            .matches("Joined, ")
            .count(),
        4
    );
    let solution = print("avl 3 1 2 --solution", Format::Text);
    assert_eq!(solution.matches('[').count(), 3);
    assert!(
        solution.contains("Tree: 2(1,3)") && solution.contains("balances are (−−,+)"),
        "{solution}"
    );
}

#[test]
fn screens_and_sheets() {
    let wrong = "0 Space 0 Space 1 Space 2 Space 1 Space 1 Space 2 Space 3 Tab 2,7 Tab 18 Ctrl+s";
    let screens = [
        play("kmp").press("x"),
        play("kmp").press("x").press(wrong),
        play("avl").press("x 6(4(3,5),7"),
    ];
    insta::assert_snapshot!(
        [
            screens
                .map(|mut session| session.screen(80, 24))
                .join("\n\n"),
            print("coins --exercise", Format::Text)
        ]
        .join("\n\n")
    );
}

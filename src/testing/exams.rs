//! Exams and print, over the registry.

use itertools::Itertools;

use super::{print, request, run};
use crate::deck::TomlFile;
use crate::exam::plan::Plan;
use crate::exam::variants;
use crate::lessons::REGISTRY;
use crate::request::{Format, Request};

fn plan(exercises: &str) -> Plan {
    let text = format!("format = 1\n{exercises}");
    Plan::of_exam(TomlFile {
        name: "exam".into(),
        folder: ".".into(),
        text,
    })
    .unwrap()
}

fn commands() -> impl Iterator<Item = &'static str> {
    let conventions = [
        "coins --method memo",
        "coins --method recursive",
        "kmp --strong",
        "lzw --first-code 0",
    ];
    REGISTRY
        .iter()
        .map(|entry| entry.about.name)
        .chain(conventions)
}

#[test]
fn variants_are_equally_hard_and_no_usual_part_has_one_answer() {
    for command in commands() {
        for (seed, count) in [(1, 3), (2, 12)] {
            let plan = plan(&format!("[[exercise]]\nrun = '{command}'"));
            let sheets = variants::draw(&plan, count, seed).unwrap();
            let sets = sheets
                .into_iter()
                .map(|mut sheet| plan.set(0, sheet.remove(0)).unwrap())
                .collect_vec();
            let (least, most) = sets
                .iter()
                .map(|set| set.run.effort().units)
                .minmax()
                .into_option()
                .unwrap();
            assert!(
                least > 0 && most - least <= (least / 5).max(1),
                "{command}: {least} to {most}"
            );
            assert!(
                sets.iter()
                    .map(|set| set.run.effort().has_twist)
                    .all_equal(),
                "{command}"
            );
            for (key, _) in sets[0].points() {
                let mut answers = sets.iter().map(|set| set.run.parts().of(key).write());
                assert!(!answers.all_equal(), "{command}: {key}");
            }
        }
    }
}

#[test]
fn every_part_that_can_be_asked_is_a_part_of_the_result() {
    for command in commands().chain(["coins --method greedy"]) {
        let run = run(&format!("{command} --seed 1"));
        let parts = run.parts();
        let exercise = run.exercise_on_paper().unwrap();
        assert!(
            exercise.all_tasks().map(|task| task.key).all_unique(),
            "{command}"
        );
        for task in exercise.all_tasks() {
            let alone = exercise.with_points(|key| (key == task.key).then_some(2.0));
            assert_eq!(alone.tasks.last().unwrap().key, parts.of(task.key).key());
        }
    }
}

#[test]
fn a_recorded_line_gives_the_same_request() {
    for line in [
        "bst -5 3 -7 --delete -5 --search 3",
        "kmp -- -a '-a b'",
        "trie a --search a --delete a --search a",
        "huffman \"it's #1\"",
    ] {
        let before = request(line);
        let after = Request::parse_line(&before.line()).unwrap();
        let result =
            |request: &Request| serde_json::to_string(&request.solve().unwrap().parts()).unwrap();
        assert_eq!(result(&before), result(&after), "{line}");
    }
}

#[test]
fn a_handout_gives_each_thing_once_under_its_own_heading() {
    for entry in REGISTRY {
        let handout = print(entry.about.name, Format::Markdown);
        let headings = handout
            .lines()
            .filter(|line| line.starts_with("### "))
            .collect_vec();
        assert!(headings.iter().all_unique(), "{handout}");
        assert_eq!(
            [headings[0], headings[headings.len() - 1]],
            ["### The problem", "### Result"]
        );
    }
    let kmp = print("kmp", Format::Markdown);
    assert_eq!(kmp.matches("{2, 7}").count(), 1);
    assert!(kmp.contains("A≠ mismatched"));
    assert!(print("bst 8 3 10 --delete 8", Format::Markdown).contains("### After deleting 8"));
    let avl = print("avl 3 1 2 4 --delete 4", Format::Markdown);
    assert!(
        avl.contains("has tipped")
            && avl.matches("Rotate ").count() == 2
            && !avl.contains("not yet"),
        "{avl}"
    );
}

#[test]
fn slides_keep_both_halves_of_a_double_rotation_and_hurry_through_routine() {
    let steps = |line: &str| -> Vec<usize> {
        let slides = print(line, Format::Beamer);
        slides
            .split("\\small step ")
            .skip(1)
            .map(|rest| rest.split('/').next().unwrap().parse().unwrap())
            .collect()
    };
    let avl = run("avl 3 1 2");
    let turns = (1..=avl.steps())
        .filter(|&step| {
            matches!(
                avl.event(step)["event"].as_str(),
                Some("tipped" | "rotated")
            )
        })
        .collect_vec();
    assert_eq!(turns.len(), 3);
    assert!(turns.iter().all(|step| steps("avl 3 1 2").contains(step)));

    let encoding = run("huffman").timeline().steps_of(3);
    assert_eq!(
        steps("huffman")
            .iter()
            .filter(|step| encoding.contains(step))
            .count(),
        2
    );
    assert_eq!(steps("huffman --phase encode"), encoding.collect_vec());
    assert_eq!(steps("kmp --steps 5..8"), [5, 6, 7, 8]);
    assert_eq!(steps("kmp --every-step"), (0..=45).collect_vec());
}

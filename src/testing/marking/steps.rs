//! The step that a verdict names is the one that settles the mistake.

use itertools::Itertools;

use super::{Subject, generated};
use crate::testing::exercises::wrong_for;

/// The events that write an entry of each table.
fn writers(key: &str) -> &'static [&'static str] {
    match key {
        "next" => &[
            "table-begun",
            "wrote",
            "collected",
            "kept",
            "skipped",
            "strong-finished",
        ],
        "shift" | "table" | "choice" => &["table-begun", "wrote"],
        "borders" => &["collected"],
        "good_suffix" => &["suffix"],
        "last" => &["last-begun", "last-wrote"],
        "hashes" => &["rolled"],
        "frequencies" => &["counted"],
        "codes" => &["assigned", "output", "stopped", "coded"],
        "entries" => &["added"],
        "pairs" | "triples" => &["output", "ran-out"],
        "answers" => &["answered"],
        "states" => &["read"],
        "ranks" => &["moved"],
        row if row.starts_with("row_") => &["wrote"],
        other => panic!("say which events write {other}"),
    }
}

#[test]
fn the_step_that_is_named_writes_the_first_wrong_entry() {
    for subject in generated().filter(|subject| subject.run.about.has_exercise()) {
        let Subject { line, run, .. } = &subject;
        let parts = run.parts();
        for task in run
            .exercise()
            .unwrap()
            .tasks
            .iter()
            .filter(|task| task.columns().is_some())
        {
            let part = parts.of(task.key);
            let cells = part.cells();
            let steps: Vec<usize> = cells.iter().map(|cell| cell.step.unwrap()).collect();
            let own_steps = steps
                .iter()
                .filter(|&&step| task.key != "shift" || run.event(step)["event"] == "wrote");
            assert!(own_steps.clone().all_unique(), "{line}: {steps:?}");

            for (index, (cell, &step)) in cells.iter().zip(&steps).enumerate() {
                let event = run.event(step);
                let sentence = run.caption(step).sentence.plain();
                assert!(
                    writers(task.key).contains(&event["event"].as_str().unwrap()),
                    "{line}: {event}"
                );
                let is_spelt_out = !["-", "yes", "no"].contains(&cell.shown.as_str());
                assert!(
                    !is_spelt_out
                        || sentence
                            .replace(' ', "")
                            .replace('−', "-")
                            .contains(&cell.shown),
                    "{line}: no {} in {sentence}",
                    cell.shown
                );

                let mut written: Vec<String> =
                    cells.iter().map(|cell| cell.shown.clone()).collect();
                written[index] = wrong_for(&cell.shown);
                let verdict = subject
                    .check_all(
                        vec![format!("{}={}", task.key, part.join_cells(&written))],
                        true,
                    )
                    .remove(0);
                assert_eq!(verdict.step, Some(step), "{line}: {}", verdict.message);
            }
        }
    }
}

#[test]
fn a_wrong_shift_leads_to_the_step_that_finds_it_or_rules_it_out() {
    for subject in generated()
        .filter(|subject| subject.result.contains_key("shifts") && subject.run.about.has_exercise())
    {
        let shifts: Vec<u64> = serde_json::from_value(subject.result["shifts"].clone()).unwrap();
        for shift in 0..=*shifts.last().unwrap() {
            let is_valid = shifts.contains(&shift);
            let given = shifts
                .iter()
                .chain([&shift])
                .filter(|&&other| !is_valid || other != shift)
                .join(" ");
            let step = subject.check_all(vec![format!("shifts={given}")], true)[0]
                .step
                .unwrap();
            let event = subject.run.event(step);
            let number = |field: &str| event[field].as_u64().unwrap();
            let settles = match event["event"].as_str().unwrap() {
                "found" => is_valid && number("shift") == shift,
                "spurious" | "rolled" => !is_valid && number("shift") == shift,
                "compared" => event["equal"] == false && number("i") - number("j") == shift,
                "fell-back" => !is_valid && number("shift") > shift,
                "jumped" | "moved" | "restarted" => !is_valid,
                "read" => !is_valid && number("i") >= shift,
                _ => false,
            };
            assert!(settles, "{}: shift {shift}, {event}", subject.line);
        }
    }
}

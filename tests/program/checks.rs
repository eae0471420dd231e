//! `--check`.

use serde_json::Value;

use crate::{assert_refused, chalkstep};

#[test]
fn answers_get_their_status_and_their_reason() {
    for case in include_str!("checks.txt").lines() {
        let (line, expected) = case.split_once(" => ").unwrap();
        let (status, said) = expected.split_once(' ').unwrap();
        if status == "2" {
            assert_refused(&mut chalkstep(line), said);
            continue;
        }
        let output = chalkstep(line).output().unwrap();
        let report = String::from_utf8(output.stdout).unwrap();
        assert!(
            output.status.code() == status.parse().ok() && report.contains(said),
            "{line}\n{report}"
        );
    }
}

#[test]
fn json_has_a_verdict_for_each_check() {
    let assert = chalkstep("kmp AB AAB --check shifts=1 --check comparisons=9 --format json")
        .assert()
        .code(1);
    let object: Value = serde_json::from_slice(&assert.get_output().stdout).unwrap();
    let verdicts: Vec<_> = object["checks"]
        .as_array()
        .unwrap()
        .iter()
        .map(|check| (check["key"].as_str(), check["correct"].as_bool()))
        .collect();
    assert_eq!(
        verdicts,
        [
            (Some("shifts"), Some(true)),
            (Some("comparisons"), Some(false))
        ]
    );
}

#[test]
fn an_unreadable_answer_leaves_the_other_verdicts() {
    let line = "kmp --check shifts=oops --check comparisons=19 --check nothing=1";
    let assert = chalkstep(line)
        .assert()
        .code(2)
        .stdout("✓ comparisons is right.\n");
    assert_eq!(
        String::from_utf8_lossy(&assert.get_output().stderr)
            .matches("error: ")
            .count(),
        2
    );

    let assert = chalkstep(&format!("{line} --format json")).assert().code(2);
    let object: Value = serde_json::from_slice(&assert.get_output().stdout).unwrap();
    assert_eq!(
        (
            &object["checks"][0]["unreadable"],
            &object["checks"][1]["correct"]
        ),
        (&true.into(), &true.into())
    );
}

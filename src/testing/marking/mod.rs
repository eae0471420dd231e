//! The checker, tested as a marker would be: over every lesson, its edge cases, and many seeds.

mod rules;
mod slips;
mod steps;

use itertools::Itertools;
use serde_json::{Value, json};

use super::every_lesson::all_inputs;
use super::practice::random_lines;
use super::{request, run};
use crate::lessons::Run;
use crate::practice::check::{Checked, check_all};
use crate::request::Request;
use rules::is_right_by_the_rules;
use slips::{changed, resized};

const SEEDS: u64 = 12;

struct Subject {
    line: String,
    request: Request,
    run: Run,
    result: serde_json::Map<String, Value>,
}

impl Subject {
    fn new(line: String) -> Self {
        let run = run(&line);
        let result = json!(run.parts()).as_object().unwrap().clone();
        Self {
            request: request(&line),
            run,
            result,
            line,
        }
    }

    fn check_all(&self, checks: Vec<String>, is_strict: bool) -> Vec<Checked> {
        let mut request = self.request.clone();
        request.practice.check = checks;
        request.practice.strict = is_strict;
        check_all(&request, &self.run).unwrap()
    }

    fn check(&self, key: &str, written: &str) -> Checked {
        self.check_all(vec![format!("{key}={written}")], false)
            .remove(0)
    }
}

fn generated() -> impl Iterator<Item = Subject> {
    let others = [
        "kmp --strong",
        "huffman --ties newest --left heavier",
        "lzw --ascii",
        "avl --replace predecessor",
    ];
    let others = others.into_iter().cartesian_product(0..SEEDS);
    random_lines(SEEDS)
        .chain(others.map(|(line, seed)| format!("{line} --seed {seed}")))
        .map(Subject::new)
}

fn plain(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Null => "none".to_owned(),
        other => other.to_string(),
    }
}

/// A value of the JSON result, as people write it.
fn forms(value: &Value) -> Vec<String> {
    match value {
        Value::Array(items)
            if items
                .iter()
                .all(|item| !item.is_array() && !item.is_object()) =>
        {
            let joined = |separator: &str| items.iter().map(plain).join(separator);
            vec![
                value.to_string(),
                joined(" "),
                joined(","),
                format!(" {} ", joined("; ")),
                format!("{{{}}}", joined(", ")),
                format!("⟨{}⟩", joined(", ")),
            ]
        }
        Value::Object(entries) => {
            let joined = |entry: fn(&str, String) -> String, separator: &str| {
                entries
                    .iter()
                    .rev()
                    .map(|(key, value)| entry(key, plain(value)))
                    .join(separator)
            };
            vec![
                value.to_string(),
                joined(|key, value| format!("{key}={value}"), ","),
                joined(|key, value| format!("{key}: {value}"), "; "),
            ]
        }
        Value::Array(_) => vec![value.to_string()],
        other => vec![plain(other), format!(" {} ", plain(other))],
    }
}

#[test]
fn each_part_accepts_itself_as_it_is_printed() {
    for subject in all_inputs()
        .into_iter()
        .map(Subject::new)
        .chain(generated())
    {
        let parts = subject.run.parts();
        let checks = parts
            .keys()
            .map(|key| format!("{key}={}", parts.of(key).write()))
            .collect();
        for verdict in subject.check_all(checks, true) {
            assert!(
                verdict.correct && verdict.convention.is_none(),
                "{}: {}",
                subject.line,
                verdict.message
            );
        }
    }
}

#[test]
fn each_part_accepts_itself_in_every_written_form() {
    for subject in generated() {
        for (key, value) in &subject.result {
            for written in forms(value) {
                let verdict = subject.check(key, &written);
                assert!(
                    verdict.correct && verdict.convention.is_none(),
                    "{} {written}: {}",
                    subject.line,
                    verdict.message
                );
            }
        }
    }
}

#[test]
fn an_answer_with_one_slip_is_refused_unless_the_rules_allow_it() {
    let mut refused = 0;
    for subject in generated() {
        for (key, value) in &subject.result {
            // An even sample of the slips keeps this quick.
            let slips = [changed(value), resized(value)].concat();
            for slip in slips.iter().step_by(slips.len().div_ceil(8).max(1)) {
                let verdict = subject.check(key, &plain(slip));
                assert_eq!(
                    verdict.correct,
                    is_right_by_the_rules(&subject, key, slip),
                    "{} {key}={slip}: {}",
                    subject.line,
                    verdict.message
                );
                refused += usize::from(!verdict.correct);
            }
        }
    }
    assert!(refused > 3_000, "{refused}");
}

#[test]
fn the_order_of_the_answers_does_not_matter() {
    let subject = Subject::new("huffman ABRACADABRA! --decode 0111110".to_owned());
    let checks = [
        "codes=A=0,B=111,C=1011,D=100,R=110,!=1010",
        "bits=0111110010110100011111001010",
        "decoded=ABR",
        "total_bits=29",
    ];
    for order in checks
        .map(str::to_owned)
        .into_iter()
        .permutations(checks.len())
    {
        for verdict in subject.check_all(order, false) {
            assert_eq!(
                verdict.correct,
                verdict.key != "total_bits",
                "{}",
                verdict.message
            );
        }
    }
}

#[test]
fn a_count_that_is_one_off_never_passes_by_itself() {
    for seed in 0..60 {
        let subject = Subject::new(format!("kmp --seed {seed}"));
        for slip in changed(&subject.result["comparisons"]) {
            let table = format!("next={}", subject.result["next"]);
            assert!(
                !subject.check("comparisons", &slip.to_string()).correct,
                "{seed}"
            );
            assert!(
                !subject.check_all(vec![table, format!("comparisons={slip}")], false)[1].correct,
                "{seed}"
            );
        }
    }
}

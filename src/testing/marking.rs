//! The checker, tested as a marker would be: over every lesson, its edge cases, and many seeds.

use itertools::Itertools;
use serde_json::{Value, json};

use super::every_lesson::all_inputs;
use super::practice::random_lines;
use super::{print, request, run};
use crate::arguments::Given;
use crate::lessons::Run;
use crate::practice::check::{Checked, check_all};
use crate::request::{Format, Request};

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

/// The same value with one thing in it changed, in each way that there is.
fn changed(value: &Value) -> Vec<Value> {
    match value {
        Value::Null => vec![json!(1)],
        Value::Bool(truth) => vec![json!(!truth)],
        Value::Number(number) => match number.as_i64() {
            Some(whole) => vec![json!(whole + 1), json!(whole - 1)],
            None => vec![
                json!(number.as_f64().unwrap() + 0.11),
                json!(number.as_f64().unwrap() - 0.11),
            ],
        },
        Value::String(text) => {
            let other = |sign: char| match sign {
                '0' | 'B' => vec![if sign == '0' { '1' } else { 'W' }],
                _ if sign.is_ascii_digit() => vec!['0'],
                _ if sign.is_alphabetic() => vec!['B'],
                _ => Vec::new(),
            };
            let replaced = |(at, sign): (usize, char)| {
                other(sign).into_iter().map(move |other| {
                    json!(format!(
                        "{}{other}{}",
                        &text[..at],
                        &text[at + sign.len_utf8()..]
                    ))
                })
            };
            text.char_indices().flat_map(replaced).collect()
        }
        Value::Array(items) => (0..items.len())
            .flat_map(|index| changed_at(value, index))
            .collect(),
        Value::Object(entries) => entries
            .keys()
            .flat_map(|key| changed_at(value, key))
            .collect(),
    }
}

fn changed_at(whole: &Value, place: impl serde_json::value::Index) -> Vec<Value> {
    let replaced = |entry: Value| {
        let mut whole = whole.clone();
        whole[&place] = entry;
        whole
    };
    changed(&whole[&place]).into_iter().map(replaced).collect()
}

/// The same value with one entry dropped, or one given twice.
fn resized(value: &Value) -> Vec<Value> {
    match value {
        Value::Array(items) => (0..items.len())
            .flat_map(|index| {
                [
                    json!([&items[..index], &items[index + 1..]].concat()),
                    json!([&items[..=index], &items[index..]].concat()),
                ]
            })
            .collect(),
        Value::Object(entries) => entries
            .keys()
            .map(|dropped| {
                entries
                    .clone()
                    .into_iter()
                    .filter(|(key, _)| key != dropped)
                    .collect()
            })
            .collect(),
        Value::String(text) if text.is_ascii() => {
            vec![json!(text[1..]), json!(format!("{text}{}", &text[..1]))]
        }
        _ => Vec::new(),
    }
}

/// Whether the rules allow a slip, worked out without the checker.
fn is_right_by_the_rules(subject: &Subject, key: &str, given: &Value) -> bool {
    let right = &subject.result[key];
    let numbers = |list: &Value| -> Vec<Option<i64>> {
        list.as_array().unwrap().iter().map(Value::as_i64).collect()
    };
    match key {
        // A symbol with the longest jump may be left out.
        "shift" => {
            let longest = subject.request.arguments.0[0].value.to_string().len()
                + usize::from(subject.line.starts_with("quicksearch"));
            right
                .as_object()
                .unwrap()
                .iter()
                .all(|(symbol, shift)| given.get(symbol).unwrap_or(&json!(longest)) == shift)
        }
        // Any coin that leads to the fewest will do.
        "choice" => {
            let coins: Vec<i64> = subject.request.arguments.0[1]
                .value
                .to_string()
                .split(',')
                .map(|coin| coin.parse().unwrap())
                .collect();
            let table = numbers(&subject.result["table"]);
            let is_best = |(amount, choice): (usize, Option<i64>)| match choice {
                None => amount == 0 || table[amount].is_none(),
                Some(choice) => coins.get((choice - 1) as usize).is_some_and(|coin| {
                    let rest = table
                        .get((amount as i64 - coin) as usize)
                        .copied()
                        .flatten();
                    rest.is_some() && rest.map(|count| count + 1) == table[amount]
                }),
            };
            let from_zero_for_none = numbers(given)
                .iter()
                .map(|choice| choice.filter(|&choice| choice != 0))
                .eq(numbers(right));
            numbers(given).len() == table.len()
                && (numbers(given).into_iter().enumerate().all(is_best) || from_zero_for_none)
        }
        // The start state may stand in front.
        "states" => numbers(given) == [&[Some(0)], &numbers(right)[..]].concat(),
        "subsequence" => {
            let given = plain(given);
            let lies_in = |argument: &Given| {
                let string = argument.value.to_string();
                let mut letters = string.chars();
                given
                    .chars()
                    .all(|wanted| letters.any(|letter| letter == wanted))
            };
            given.len() == plain(right).len() && subject.request.arguments.0.iter().all(lies_in)
        }
        "taken" => {
            let chosen: Vec<i64> = numbers(given).into_iter().flatten().collect();
            let total = |argument: usize| -> Option<i64> {
                let all: Vec<i64> = subject.request.arguments.0[argument]
                    .value
                    .to_string()
                    .split(',')
                    .map(|number| number.parse().unwrap())
                    .collect();
                chosen.iter().map(|item| all.get((item - 1) as usize)).sum()
            };
            let capacity = subject.request.arguments.0[0]
                .value
                .to_string()
                .parse()
                .ok();
            chosen.iter().all_unique()
                && total(1) <= capacity
                && total(2) == subject.result["value"].as_i64()
        }
        // −1 stands for what cannot be paid.
        "table" if subject.line.starts_with("coins") => numbers(given)
            .into_iter()
            .map(|count| count.filter(|&count| count != -1))
            .eq(numbers(right)),
        // Triples of the same lengths that decode to the same text.
        "triples" => {
            let lengths = |triples: &Value| {
                triples
                    .as_array()
                    .unwrap()
                    .iter()
                    .map(|triple| triple[1].clone())
                    .collect_vec()
            };
            let decode = |triples: &Value| {
                Request::parse(&["lz77-decode".to_owned(), triples.to_string()])
                    .and_then(|request| Ok(json!(request.solve()?.parts())))
                    .ok()
            };
            let copies_nothing_from_somewhere = given
                .as_array()
                .unwrap()
                .iter()
                .any(|triple| triple[1] == 0 && triple[0] != 0);
            lengths(given) == lengths(right)
                && decode(given) == decode(right)
                && !copies_nothing_from_somewhere
        }
        // A table with one more 0 at its start has been moved one place.
        "next" => {
            let plain: Value = print(&subject.line, Format::Json).parse().unwrap();
            let strong: Value = print(
                &format!(
                    "{} --strong",
                    subject
                        .line
                        .replace(" --strong", "")
                        .replace("borders", "kmp")
                ),
                Format::Json,
            )
            .parse()
            .unwrap();
            let tables = if subject.line.starts_with("kmp") {
                vec![plain, strong]
            } else {
                vec![plain]
            };
            tables
                .iter()
                .map(|object| numbers(&object["result"]["next"]))
                .any(|table| {
                    let moved = [&[Some(0)], &table[..]].concat();
                    [&table[..], &moved, &moved[..table.len()]].contains(&&numbers(given)[..])
                })
        }
        "crc32" => plain(given).to_lowercase() == plain(right),
        // Levitin's list has no entry for the whole pattern.
        "good_suffix" => numbers(given)
            .into_iter()
            .eq(numbers(right).into_iter().rev().skip(1)),
        _ => false,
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
                written[index] = super::exercises::wrong_for(&cell.shown);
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

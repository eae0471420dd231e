//! The answers that differ from the result, and are right all the same.

use itertools::Itertools;
use serde_json::{Value, json};

use super::{Subject, plain};
use crate::arguments::Given;
use crate::request::{Format, Request};
use crate::testing::print;

/// Whether the rules allow a slip, worked out without the checker.
pub fn is_right_by_the_rules(subject: &Subject, key: &str, given: &Value) -> bool {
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

//! Weights on a line: `A=5,B=2`, a bare list, or whatever was pasted from a book or a program.

use anyhow::Result;
use itertools::Itertools;
use num_rational::Ratio;
use num_traits::CheckedAdd;

use super::number::{Weight, looks_like_weight, may_be_grouped};
use super::{Entry, MOST_DIGITS};
use crate::input::lists::{excerpt, unbracket};
use crate::input::{Input, assignments, graphemes};
use crate::text::{bail, error, from_visible, text, visible_symbol};

const EXAMPLE: &str = "A=5";
/// Between names and weights, these say nothing.
const PUNCTUATION: &str = "{}[]()⟨⟩<>=:;,→|";
const QUOTES: [(char, char); 4] = [('\'', '\''), ('"', '"'), ('‘', '’'), ('“', '”')];

/// A name, if there is one, and its weight as it was written.
type Written = (Option<String>, String);

pub fn read(list: &str, input: &Input) -> Result<Vec<Entry>> {
    let list = list.replace(" %", "%").replace("\u{a0}%", "%");
    input.read_or_unpunctuate(&list, |list| entries(split(list, input)?, input))
}

fn entries(written: Vec<Written>, input: &Input) -> Result<Vec<Entry>> {
    let mut entries = Vec::new();
    for (name, text) in written {
        let symbol = name
            .as_deref()
            .map_or_else(|| super::letter_name(entries.len()).into(), visible_symbol);
        let weight = match Weight::read(&text) {
            Some(weight) if !weight.is_zero() => weight,
            None if text.len() > MOST_DIGITS as usize => {
                bail!("error-weights-too-long", limit = MOST_DIGITS)
            }
            _ => bail!("error-weight", symbol, weight = excerpt(&text)),
        };
        if may_be_grouped(&text, ',') && input.may_guess() {
            input.notify(text!("notice-decimal-comma"));
        }
        entries.push(Entry { name, weight });
    }
    Ok(entries)
}

fn split(list: &str, input: &Input) -> Result<Vec<Written>> {
    if let Some(weights) = bare(list, input) {
        return Ok(weights.into_iter().map(|weight| (None, weight)).collect());
    }
    let is_name = |name: &str| {
        graphemes(name).count() == 1
            || name
                .chars()
                .all(|sign| sign.is_alphanumeric() || "_-".contains(sign))
    };
    let assigned = assignments::read_any(list, EXAMPLE, str::to_owned)
        .ok()
        .filter(|entries| entries.iter().all(|entry| is_name(&entry.symbol)));
    let assigned = assigned.map(|entries| {
        entries
            .into_iter()
            .map(|entry| (Some(symbol_named(&entry.symbol)), entry.value))
            .collect_vec()
    });
    match assigned {
        Some(entries) if entries.iter().all(|(_, weight)| looks_like_weight(weight)) => Ok(entries),
        // Where the list has the usual form, a bad weight is the better thing to report.
        Some(entries) if list.is_ascii() => pasted(list).or(Ok(entries)),
        _ => pasted(list),
    }
}

/// The symbol that a name such as `␣` or `space` stands for, or else the name.
pub fn symbol_named(name: &str) -> String {
    if name.eq_ignore_ascii_case("space") {
        " ".to_owned()
    } else {
        from_visible(name).into_owned()
    }
}

/// The weights of a list that has no names.
fn bare(list: &str, input: &Input) -> Option<Vec<String>> {
    let list = unbracket(list);
    let has_decimal_commas =
        list.contains(';') || list.contains(", ") || (list.contains('\n') && !list.contains(",\n"));
    let separates =
        |sign: char| sign == ';' || sign.is_whitespace() || (sign == ',' && !has_decimal_commas);
    let weights: Vec<&str> = list
        .split(separates)
        .map(|weight| weight.trim_end_matches(','))
        .filter(|weight| !weight.is_empty())
        .collect();
    if weights.is_empty() || !weights.iter().all(|weight| looks_like_weight(weight)) {
        return None;
    }
    // `1/5` is the symbol 1 with the weight 5, as `A/5` would be, unless that makes no sense.
    if weights.iter().all(|weight| weight.contains('/')) {
        let sum = weights
            .iter()
            .try_fold(Ratio::from_integer(0), |sum, weight| {
                sum.checked_add(&Weight::read(weight)?.value)
            });
        let has_repeat = !weights
            .iter()
            .map(|weight| weight.split('/').next())
            .all_unique();
        if !(has_repeat || sum == Some(1.into())) || !input.may_guess() {
            return None;
        }
        input.notify_guess(text!("guess-fractions", repeat = has_repeat));
    } else if list.contains('/') && assignments::read(list, EXAMPLE, str::to_owned).is_ok() {
        return None;
    }
    Some(weights.into_iter().map(str::to_owned).collect())
}

/// Names and weights in turn, or all the names and then all the weights, in any punctuation:
/// `{'a': 5}`, `((A 2) (NA 16))`, `P(a) = 1/2`.
fn pasted(list: &str) -> Result<Vec<Written>> {
    // A program's own words, as in `freq = Counter({…})`, end at the first brace or square bracket.
    let start = list.find(['{', '[']).filter(|&start| {
        !list[..start].contains(|sign: char| sign.is_ascii_digit() || "'\"".contains(sign))
    });
    let mut words = words(&list[start.unwrap_or(0)..]);
    if words.len().is_multiple_of(3)
        && words.len() > 3
        && words.iter().step_by(3).all_equal()
        && list.contains(&format!("{}(", words[0]))
    {
        words = words
            .chunks(3)
            .flat_map(|entry| entry[1..].to_vec())
            .collect();
    }
    if words.is_empty() {
        bail!("error-no-entries", example = EXAMPLE);
    }
    let (names, weights) = words.split_at(words.len() / 2);
    if names.len() == weights.len()
        && weights.iter().all(|word| looks_like_weight(word))
        && !names.iter().any(|word| looks_like_weight(word))
    {
        return Ok(names
            .iter()
            .zip(weights)
            .map(|(name, weight)| (Some(symbol_named(name)), weight.clone()))
            .collect());
    }
    let entry = |(index, pair): (usize, &[String])| match pair {
        [name, weight] if looks_like_weight(weight) => {
            Ok((Some(symbol_named(name)), weight.clone()))
        }
        _ => Err(error!(
            "error-entry-malformed",
            entry = excerpt(&pair.join(" ")),
            number = index + 1,
            example = EXAMPLE
        )),
    };
    words.chunks(2).enumerate().map(entry).collect()
}

/// The words of a list. One in quotes may hold any sign, and a comma between digits is decimal.
fn words(mut rest: &str) -> Vec<String> {
    let is_punctuation = |sign: char| sign.is_whitespace() || PUNCTUATION.contains(sign);
    let mut words = Vec::new();
    loop {
        rest = rest.trim_start_matches(is_punctuation);
        if rest.is_empty() {
            return words;
        }
        let quoted = QUOTES
            .iter()
            .find_map(|&(open, close)| rest.strip_prefix(open)?.split_once(close));
        if let Some((word, after)) = quoted.filter(|(word, _)| !word.is_empty()) {
            words.push(
                serde_json::from_str(&format!("\"{word}\"")).unwrap_or_else(|_| word.to_owned()),
            );
            rest = after;
            continue;
        }
        let is_digit = |sign: char| sign.is_ascii_digit();
        let ends = |&(at, sign): &(usize, char)| {
            let is_decimal_comma = sign == ','
                && rest[..at].chars().all(is_digit)
                && rest[at + 1..].starts_with(is_digit);
            is_punctuation(sign) && !is_decimal_comma
        };
        let (word, after) = rest.split_at(
            rest.char_indices()
                .find(ends)
                .map_or(rest.len(), |(at, _)| at),
        );
        words.push(word.to_owned());
        rest = after;
    }
}

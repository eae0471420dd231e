//! Reads replies leniently.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::input::graphemes;
use crate::input::lists::{items, plain_sign};
use crate::words::unshow;

/// Without case or accents, and with words parted by single spaces.
pub fn folded(text: &str) -> String {
    let plain: String = text.nfd().filter(|&sign| !is_combining_mark(sign)).flat_map(char::to_lowercase).collect();
    plain
        .split(|sign: char| sign.is_whitespace() || "-–,".contains(sign))
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// A text in which stand-ins such as `␣` have become their symbols again.
pub fn unshown(text: &str) -> String {
    graphemes(&text.nfc().collect::<String>()).map(unshow).collect()
}

/// What follows the last `=`, as in `next[4] = 2`.
pub fn right_side(reply: &str) -> &str {
    reply.rsplit('=').next().unwrap_or(reply).trim()
}

pub fn is_infinity(reply: &str) -> bool {
    ["∞", "inf", "infinity", "oo", "none", "null", "-"].contains(&reply.to_lowercase().as_str())
}

pub fn number(reply: &str) -> Option<String> {
    let reply: String =
        right_side(reply).trim_end_matches('.').chars().filter(|sign| !sign.is_whitespace()).map(plain_sign).collect();
    if is_infinity(&reply) {
        Some("∞".to_owned())
    } else {
        reply.parse::<i64>().ok().map(|number| number.to_string())
    }
}

pub fn number_set(reply: &str) -> Option<String> {
    let mut numbers: Vec<String> = items(right_side(reply)).map(number).collect::<Option<_>>()?;
    numbers.sort();
    numbers.dedup();
    Some(numbers.join(" "))
}

/// A space in the answer can be typed as a space, as `_` or as `␣`.
pub fn word(reply: &str, ignores_case: bool) -> String {
    let word: String =
        unshown(reply).chars().filter(|sign| !sign.is_whitespace() && *sign != '_').map(plain_sign).collect();
    if ignores_case { word.to_lowercase() } else { word }
}

pub fn choice(reply: &str, choices: &[String]) -> Option<usize> {
    let initials = |choice: &str| choice.split(' ').filter_map(|word| word.chars().next()).collect::<String>();
    let only = |fits: &dyn Fn(&str) -> bool| {
        let mut fitting = (0..choices.len()).filter(|&index| fits(&choices[index]));
        fitting.next().filter(|_| fitting.next().is_none())
    };
    only(&|choice| choice == reply || initials(choice) == reply.replace(' ', ""))
        .or_else(|| only(&|choice| choice.starts_with(reply)))
}

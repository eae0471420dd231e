//! The keys of a search tree: numbers if all of them are, and words otherwise.

use std::cmp::Reverse;

use anyhow::Result;
use compact_str::CompactString;

use super::lists::{excerpt, is_separator, quoted_items, unbracket};
use super::{Input, graphemes};
use crate::text::{message, text};

/// What stands between a key and its value.
const SIGNS: [char; 2] = ['=', ':'];

/// The keys of one list, as results spell them.
pub fn split(list: &str) -> Vec<CompactString> {
    let list = unbracket(list);
    // Those who part numbers by semicolons do so because they write 1,5.
    let has_decimal_commas = list.contains(';');
    let is_digit = |sign: char| sign.is_ascii_digit();
    let separates = |at: usize, sign: char| {
        let is_decimal_comma = sign == ','
            && has_decimal_commas
            && list[..at].ends_with(is_digit)
            && list[at + 1..].starts_with(is_digit);
        is_separator(sign) && !is_decimal_comma
    };
    let plain = |key: &str| {
        let as_number = key.replace(['−', '–'], "-").replace(',', ".");
        if Number::read(&as_number).is_some() {
            as_number.into()
        } else {
            key.into()
        }
    };
    quoted_items(list, separates).map(plain).collect()
}

/// A decimal of any length. The order of the variants and of their fields is the order of the
/// numbers.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Number<'a> {
    Negative(Reverse<Magnitude<'a>>),
    NotNegative(Magnitude<'a>),
}

/// Digits without leading or trailing zeros.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Magnitude<'a> {
    whole_digits: usize,
    whole: &'a str,
    fraction: &'a str,
}

impl<'a> Number<'a> {
    fn read(text: &'a str) -> Option<Self> {
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        let has_only_digits = whole
            .bytes()
            .chain(fraction.bytes())
            .all(|byte| byte.is_ascii_digit());
        if !has_only_digits || (whole.is_empty() && fraction.is_empty()) {
            return None;
        }
        let whole = whole.trim_start_matches('0');
        let fraction = fraction.trim_end_matches('0');
        let magnitude = Magnitude {
            whole_digits: whole.len(),
            whole,
            fraction,
        };
        let is_zero = whole.is_empty() && fraction.is_empty();
        if text.starts_with('-') && !is_zero {
            Some(Self::Negative(Reverse(magnitude)))
        } else {
            Some(Self::NotNegative(magnitude))
        }
    }
}

pub fn is_number(key: &str) -> bool {
    Number::read(key).is_some()
}

/// A file's text without its first line, if that alone is no list of numbers. `keys_in` gives the
/// keys of some lines.
pub fn without_header<'a>(
    file: &'a str,
    input: &Input,
    keys_in: impl Fn(&str) -> Vec<CompactString>,
) -> &'a str {
    let Some((first, rest)) = file
        .trim_start()
        .split_once('\n')
        .filter(|_| input.may_guess())
    else {
        return file;
    };
    let header = keys_in(first);
    if header.first().is_none_or(|key| is_number(key)) {
        return file;
    }
    let keys = keys_in(rest);
    // A title may hold a number too, but then it must not look like the lines under it.
    let is_column = || keys.len() == rest.lines().filter(|line| !line.trim().is_empty()).count();
    let is_title = !header.iter().any(|key| is_number(key)) || is_column();
    if keys.is_empty() || !keys.iter().all(|key| is_number(key)) || !is_title {
        return file;
    }
    input.notify_guess(text!("guess-header", line = excerpt(first)));
    rest
}

/// Names the word that keeps some keys from being numbers, if they were likely meant to be. The
/// first `built` keys are those that the tree starts with.
pub fn name_stray_word(keys: &[CompactString], built: usize, input: &Input) {
    let numbers = keys.iter().filter(|key| is_number(key)).count();
    if let Some(first) = keys.iter().position(|key| !is_number(key))
        && (first >= built || (numbers > 1 && 2 * numbers >= keys.len()))
        && input.may_guess()
    {
        input.notify(text!("notice-keys-as-words", word = excerpt(&keys[first])));
    }
}

/// A key, and what a table holds for it.
pub struct Entry {
    pub key: CompactString,
    pub value: Option<String>,
}

/// Entries such as `8=eight`. A line of a file may also be two columns, and a value may hold spaces.
pub fn entries(text: &str) -> Vec<Entry> {
    let mut entries = Vec::new();
    for line in unbracket(text).lines() {
        let all_assign = |parts: &Vec<&str>| {
            parts
                .iter()
                .all(|part| part.trim_matches(SIGNS).contains(SIGNS))
        };
        let by_words: Vec<&str> = line
            .split(is_separator)
            .filter(|part| !part.is_empty())
            .collect();
        let by_commas: Vec<&str> = line
            .split([',', ';'])
            .filter(|part| !part.trim().is_empty())
            .collect();
        let parts = [by_words, by_commas]
            .into_iter()
            .find(all_assign)
            .unwrap_or(vec![line]);
        for part in parts {
            let columns = || {
                part.split_once(['\t', ';'])
                    .or(part.split_once(','))
                    .filter(|_| text.trim().contains('\n'))
            };
            let (keys, value) = part
                .split_once(SIGNS)
                .or_else(columns)
                .map_or((part, None), |(keys, value)| (keys, Some(value)));
            entries.extend(
                split(keys)
                    .into_iter()
                    .map(|key| Entry { key, value: None }),
            );
            if let (Some(entry), Some(value)) = (entries.last_mut(), value) {
                entry.value = Some(value.trim().trim_matches(['"', '\'']).to_owned());
            }
        }
    }
    entries
}

pub struct Ranking {
    /// Each key's place in the order, the same for equal keys.
    pub ranks: Vec<u32>,
    pub is_numeric: bool,
}

pub fn rank(keys: &[CompactString], input: &Input) -> Result<Ranking> {
    let numbers: Option<Vec<Number>> = keys.iter().map(|key| Number::read(key)).collect();
    if let Some(numbers) = numbers {
        return Ok(Ranking {
            ranks: ranks_of(&numbers),
            is_numeric: true,
        });
    }
    let alphabet = input.alphabet_of(
        message!("the-list"),
        keys.iter().flat_map(|key| graphemes(key)),
    )?;
    let words: Vec<_> = keys
        .iter()
        .map(|key| alphabet.cut(key).unwrap_or_default())
        .collect();
    Ok(Ranking {
        ranks: ranks_of(&words),
        is_numeric: false,
    })
}

fn ranks_of(values: &[impl Ord]) -> Vec<u32> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_unstable_by_key(|&index| &values[index]);
    let mut ranks = vec![0; values.len()];
    for (equals, rank) in order.chunk_by(|&a, &b| values[a] == values[b]).zip(0..) {
        for &index in equals {
            ranks[index] = rank;
        }
    }
    ranks
}
#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_lists_as_they_are_pasted() {
        assert_eq!(split("[8, 3; −10\n1]"), ["8", "3", "-10", "1"]);
        assert_eq!(split("9,2; 10,3"), ["9.2", "10.3"]);
        assert_eq!(split("9,2, 10,3"), ["9", "2", "10", "3"]);
        assert_eq!(split("['a', \"b, c\", it's]"), ["a", "b, c", "it's"]);
    }

    #[test]
    fn numbers_compare_exactly() {
        let numbers = [
            "-10",
            "-3",
            "-2.5",
            "-2",
            "-0",
            "0.0",
            ".1",
            "0.10000000000000000000001",
            "9.2",
            "+10.3",
        ];
        assert_eq!(
            ranks_of(&numbers.map(|number| Number::read(number).unwrap())),
            [0, 1, 2, 3, 4, 4, 5, 6, 7, 8]
        );
    }
}

//! The keys of a search tree: numbers if all of them are, and words otherwise.

use std::cmp::Reverse;

use anyhow::Result;
use compact_str::CompactString;

use super::lists::{is_separator, quoted_items, unbracket};
use super::{Alphabet, Input};

/// The keys of one list, as results spell them.
pub fn split(list: &str) -> Vec<CompactString> {
    let list = unbracket(list);
    let has_decimal_commas = list.contains(';');
    let is_between_digits = |at: usize| {
        list[..at].ends_with(|sign: char| sign.is_ascii_digit())
            && list[at + 1..].starts_with(|sign: char| sign.is_ascii_digit())
    };
    let separates =
        |at: usize, sign: char| is_separator(sign) && !(sign == ',' && has_decimal_commas && is_between_digits(at));
    let plain = |key: &str| {
        let as_number = key.replace(['−', '–'], "-").replace(',', ".");
        if Number::read(&as_number).is_some() { as_number.into() } else { key.into() }
    };
    quoted_items(list, separates).map(plain).collect()
}

/// A decimal of any length. The order of the variants and of their fields is the order of the numbers.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Number<'a> {
    Negative(Reverse<Magnitude<'a>>),
    NotNegative(Magnitude<'a>),
}

/// The number of whole digits, those digits, and the fraction's.
type Magnitude<'a> = (usize, &'a str, &'a str);

impl<'a> Number<'a> {
    fn read(text: &'a str) -> Option<Self> {
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
        if whole.len() + fraction.len() == 0 || !whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit())
        {
            return None;
        }
        let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
        let (magnitude, is_zero) = ((whole.len(), whole, fraction), whole.is_empty() && fraction.is_empty());
        Some(if text.starts_with('-') && !is_zero {
            Self::Negative(Reverse(magnitude))
        } else {
            Self::NotNegative(magnitude)
        })
    }
}

/// Each key's place in the order, the same for equal keys; and whether they were compared as numbers.
pub fn ranks(keys: &[CompactString], input: &Input<'_>) -> Result<(Vec<u32>, bool)> {
    if let Some(numbers) = keys.iter().map(|key| Number::read(key)).collect::<Option<Vec<_>>>() {
        return Ok((rank(&numbers), true));
    }
    let symbols = keys.iter().flat_map(|key| super::graphemes(key));
    let alphabet = Alphabet::of_list(input.given_alphabet().as_deref(), "the-list", symbols)?;
    let words: Vec<_> = keys.iter().map(|key| alphabet.cut(key).unwrap_or_default()).collect();
    Ok((rank(&words), false))
}

fn rank(values: &[impl Ord]) -> Vec<u32> {
    let mut order: Vec<usize> = (0..values.len()).collect();
    order.sort_unstable_by_key(|&index| &values[index]);
    let mut ranks = vec![0; values.len()];
    for (rank, equals) in order.chunk_by(|&a, &b| values[a] == values[b]).enumerate() {
        equals.iter().for_each(|&index| ranks[index] = rank as u32);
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
        let numbers = ["-10", "-3", "-2.5", "-2", "-0", "0.0", ".1", "0.10000000000000000000001", "9.2", "+10.3"];
        assert_eq!(rank(&numbers.map(|number| Number::read(number).unwrap())), [0, 1, 2, 3, 4, 4, 5, 6, 7, 8]);
    }
}

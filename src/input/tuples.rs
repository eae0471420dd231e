//! Lists of numbers with a symbol: LZ78's pairs and LZ77's triples, as `(0,h) (2,)` or, for pairs,
//! as `0h 0o`.

use anyhow::Result;
use compact_str::{CompactString, format_compact};
use itertools::Itertools;

use super::assignments::{in_apostrophes, quoted};
use super::lists::{excerpt, is_separator};
use super::{Alphabet, graphemes};
use crate::algorithms::Symbol;
use crate::text::{Locale, bail, from_visible, visible_symbol};

const LIST_BRACKETS: [(char, char); 4] = [('[', ']'), ('(', ')'), ('{', '}'), ('⟨', '⟩')];
const TUPLE_BRACKETS: [(char, char); 4] = [('(', ')'), ('[', ']'), ('⟨', '⟩'), ('<', '>')];

/// What books write for a number that points to nothing.
const NO_NUMBER: [&str; 6] = ["", "-", "–", "λ", "ε", "∅"];
/// Words that stand in a symbol's place, each with the symbol that it means.
const SYMBOL_NAMES: [(&str, Option<&str>); 6] = [
    ("space", Some(" ")),
    ("null", None),
    ("none", None),
    ("eof", None),
    ("end", None),
    ("nil", None),
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tuple<const N: usize> {
    pub numbers: [u32; N],
    pub symbol: Option<CompactString>,
}

impl<const N: usize> Tuple<N> {
    pub fn symbol_in(&self, alphabet: &Alphabet) -> Option<Symbol> {
        alphabet.find(self.symbol.as_deref()?)
    }
}

/// Reads the list. `example` shows a good tuple in errors.
pub fn read<const N: usize>(list: &str, example: &str) -> Result<Vec<Tuple<N>>> {
    read_usual(list, example).or_else(|error| {
        let respelt = [
            without_brackets(list),
            symbol_first(list),
            run_together(list).filter(|_| N == 1),
        ];
        respelt
            .into_iter()
            .flatten()
            .find_map(|list| read_usual(&list, example).ok())
            .ok_or(error)
    })
}

/// Puts the brackets into `0,0,a 1,1,c`, or the commas into `(0 0 a) (1 1 c)`.
fn without_brackets(list: &str) -> Option<String> {
    if list.contains('(') {
        let tuples = list
            .split_inclusive(')')
            .map(|tuple| tuple.split_whitespace().join(","));
        return (!list.contains(',')).then(|| tuples.collect());
    }
    let tight = list.replace(", ", ",");
    let tuples = tight
        .split(|sign: char| sign.is_whitespace() || sign == ';')
        .filter(|tuple| !tuple.is_empty());
    Some(tuples.map(|tuple| format!("({tuple})")).collect())
}

/// Turns `(a,0) (b,1)` round.
fn symbol_first(list: &str) -> Option<String> {
    let turned = |tuple: &str| {
        let (symbol, numbers) = tuple
            .trim_matches(is_separator)
            .strip_prefix('(')?
            .strip_suffix(')')?
            .split_once(',')?;
        Some(format!("({numbers},{symbol})"))
    };
    list.trim().split_inclusive(')').map(turned).collect()
}

/// Parts `0A0B1A`, or `A B 1A`, where a missing number is 0. The symbols must be letters.
fn run_together(list: &str) -> Option<String> {
    let signs: String = list
        .chars()
        .filter(|&sign| !is_separator(sign) && sign != '|')
        .collect();
    let has_numbers = signs.contains(|sign: char| sign.is_ascii_digit());
    let is_parted = list
        .split(|sign| is_separator(sign) || sign == '|')
        .all(|item| item.chars().filter(|sign| !sign.is_ascii_digit()).count() <= 1);
    let pair = |pair: &str| {
        let (number, symbol) = pair.split_at(
            pair.find(|sign: char| !sign.is_ascii_digit())
                .unwrap_or(pair.len()),
        );
        let is_letter = symbol
            .chars()
            .all(|sign| sign.is_alphabetic() || "␣_#".contains(sign));
        // Without separators, a letter that has no number is more likely a slip.
        (is_letter && (!number.is_empty() || is_parted)).then(|| format!("(0{number},{symbol})"))
    };
    signs
        .split_inclusive(|sign: char| !sign.is_ascii_digit())
        .map(pair)
        .collect::<Option<String>>()
        .filter(|_| has_numbers)
}

fn read_usual<const N: usize>(list: &str, example: &str) -> Result<Vec<Tuple<N>>> {
    let mut rest = without_outer_brackets::<N>(list.trim()).trim_start_matches(is_separator);
    let mut tuples = Vec::new();
    while !rest.is_empty() {
        let Some((tuple, after)) = first_tuple(rest) else {
            let entry = if rest.starts_with('(') {
                rest.split_inclusive(')').next()
            } else {
                rest.split_whitespace().next()
            };
            bail!(
                "error-entry-malformed",
                entry = excerpt(entry.unwrap_or(rest)),
                number = tuples.len() + 1,
                example
            );
        };
        tuples.push(tuple);
        rest = after.trim_start_matches(is_separator);
    }
    if tuples.is_empty() {
        bail!("error-no-entries", example);
    }
    Ok(tuples)
}

/// The tuple that a text starts with, and what follows it.
fn first_tuple<const N: usize>(text: &str) -> Option<(Tuple<N>, &str)> {
    let tuple = bracketed(text).or_else(|| with_symbol_outside(text));
    if N == 1 {
        tuple.or_else(|| short_pair(text))
    } else {
        tuple
    }
}

fn without_outer_brackets<const N: usize>(list: &str) -> &str {
    let inside = LIST_BRACKETS
        .into_iter()
        .find_map(|(open, close)| list.strip_prefix(open)?.strip_suffix(close));
    match inside {
        Some(inside)
            if first_tuple::<N>(list).is_none()
                && first_tuple::<N>(inside.trim_start()).is_some() =>
        {
            inside
        }
        _ => list,
    }
}

fn bracketed<const N: usize>(text: &str) -> Option<(Tuple<N>, &str)> {
    let (open, close) = TUPLE_BRACKETS
        .into_iter()
        .find(|&(open, _)| text.starts_with(open))?;
    let mut rest = text.strip_prefix(open)?;
    let mut numbers = [0; N];
    for number in &mut numbers {
        let (digits, after) = rest.split_once([',', ';', '|'])?;
        *number = if NO_NUMBER.contains(&digits.trim()) {
            0
        } else {
            digits.trim().parse().ok()?
        };
        rest = after;
    }

    // The ways to read the symbol are tried in turn. One is right if the closing bracket follows
    // it.
    let closed = |symbol: Option<&str>, after| {
        let after = str::trim_start_matches(after, ' ').strip_prefix(close)?;
        Some((
            Tuple {
                numbers,
                symbol: symbol.map(CompactString::from),
            },
            after,
        ))
    };
    let field = rest.trim_start();
    let first = graphemes(field).next()?;
    // `(0, )` is a space. Only the very last pair of a list can lack its symbol.
    let is_last = field.trim_end().len() <= close.len_utf8();
    let is_space = rest.starts_with(' ') && !(is_last && N == 1 && numbers[0] != 0);
    quoted(field)
        .and_then(|(symbol, after)| closed(Some(&symbol), after))
        .or_else(|| in_apostrophes(field).and_then(|(symbol, after)| closed(Some(symbol), after)))
        .or_else(|| {
            code_of_symbol(field)
                .and_then(|(symbol, after)| closed(Some(&from_visible(symbol)), after))
        })
        .or_else(|| named_symbol(field).and_then(|(symbol, after)| closed(symbol, after)))
        .or_else(|| closed(Some(&from_visible(first)), &field[first.len()..]))
        .or_else(|| closed(is_space.then_some(" "), field))
}

/// The symbol of `C(a)`, which stands for its code word, and what follows it.
fn code_of_symbol(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix(['C', 'c'])?.strip_prefix('(')?;
    let symbol = graphemes(inside).next()?;
    Some((symbol, inside[symbol.len()..].strip_prefix(')')?))
}

/// What a word such as `EOF` at the start of a text means, and what follows it.
fn named_symbol(text: &str) -> Option<(Option<&'static str>, &str)> {
    for (name, symbol) in SYMBOL_NAMES {
        if let Some((word, after)) = text.split_at_checked(name.len())
            && word.eq_ignore_ascii_case(name)
        {
            return Some((symbol, after));
        }
    }
    None
}

/// A tuple whose symbol follows its brackets, as in `(1,1) B`. The last of a list may have none.
fn with_symbol_outside<const N: usize>(text: &str) -> Option<(Tuple<N>, &str)> {
    let (inside, after) = text.strip_prefix('(')?.split_once(')')?;
    let numbers: Option<Vec<u32>> = inside
        .split([',', ';'])
        .map(|digits| digits.trim().parse().ok())
        .collect();
    let numbers = numbers?.try_into().ok()?;
    let field = after.trim_start();
    let (symbol, after) = if field.is_empty() {
        (None, field)
    } else if let Some((symbol, after)) = named_symbol(field) {
        (symbol.map(CompactString::from), after)
    } else if let Some((symbol, after)) = in_apostrophes(field) {
        (Some(symbol.into()), after)
    } else {
        let first = graphemes(field).next().filter(|&first| first != "(")?;
        (Some(from_visible(first).into()), &field[first.len()..])
    };
    Some((Tuple { numbers, symbol }, after))
}

/// A word whose last symbol is the pair's, so `11` is (1, "1").
fn short_pair<const N: usize>(text: &str) -> Option<(Tuple<N>, &str)> {
    let word = text.split(char::is_whitespace).next()?;
    let digits = word.bytes().take_while(u8::is_ascii_digit).count();
    let next = graphemes(&word[digits..]).next().unwrap_or_default();
    let ends_after_next = word[digits + next.len()..]
        .chars()
        .next()
        .is_none_or(is_separator);
    let symbol = if !next.is_empty() && ends_after_next {
        digits..digits + next.len()
    } else if digits > 0 && next.chars().all(is_separator) {
        digits - 1..digits
    } else {
        return None;
    };
    let tuple = Tuple {
        numbers: [word[..symbol.start].parse().ok()?; N],
        symbol: Some(from_visible(&word[symbol.clone()]).as_ref().into()),
    };
    Some((tuple, &text[symbol.end..]))
}

/// A tuple as it is printed: in the shortest form that reads back the same, and without a space
/// inside.
pub fn write<const N: usize>(numbers: [u32; N], symbol: Option<&str>) -> CompactString {
    let listed: CompactString = numbers
        .iter()
        .map(|number| format_compact!("{number},"))
        .collect();
    let Some(symbol) = symbol else {
        return format_compact!("({listed})");
    };
    let shown = visible_symbol(symbol);
    let plain = if N == 1 {
        format_compact!("{}{shown}", numbers[0])
    } else {
        format_compact!("({listed}{shown})")
    };
    if symbol.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return plain;
    }

    let tuple = Tuple {
        numbers,
        symbol: Some(symbol.into()),
    };
    let reads_back = read::<N>(&plain, "").is_ok_and(|read| read == [tuple]);
    if reads_back && (!Locale::is_ascii() || shown == symbol) {
        return plain;
    }
    let escaped: CompactString = symbol
        .encode_utf16()
        .map(|unit| format_compact!("\\u{unit:04x}"))
        .collect();
    format_compact!("({listed}\"{escaped}\")")
}
#[cfg(test)]
mod tests {
    use super::*;

    fn pairs(list: &str) -> Vec<(u32, String)> {
        let pairs = read::<1>(list, "").unwrap().into_iter();
        pairs
            .map(|pair| {
                (
                    pair.numbers[0],
                    pair.symbol.map_or("none".into(), String::from),
                )
            })
            .collect()
    }

    #[test]
    fn reads_every_way_of_writing_pairs() {
        let expected = [(0, "h"), (0, " "), (1, "1"), (12, ","), (2, "none")]
            .map(|(number, symbol)| (number, symbol.to_owned()));
        for list in [
            "0h 0␣ 11 12, (2,)",
            "(0,h) (0, ) (1,1) (12,,) (2, )",
            "(0, 'h'), (0, ' '), (1, '1'), (12, ','), (2,)",
            "((0,h)(0,␣)(1,1)(12,\",\")(2,))",
            "[[0,\"h\"],[0,\" \"],[1,\"1\"],[12,\",\"],[2,null]]",
        ] {
            assert_eq!(pairs(list), expected, "{list}");
        }
        assert_eq!(pairs("[0a, 1b,2c]"), pairs("0a 1b 2c"));
    }

    #[test]
    fn whatever_is_written_reads_back() {
        let symbols = [
            "a", "7", " ", "␣", "\n", ",", ";", "(", ")", "]", "\"", "'", "\\", "\u{301}",
            "\u{200b}", "🏽", "👍", "\u{600}",
        ];
        let written = symbols.map(|symbol| write([3], Some(symbol))).join(" ");
        assert_eq!(
            pairs(&written),
            symbols.map(|symbol| (3, symbol.to_owned())),
            "{written}"
        );
        let written = symbols.map(|symbol| write([3, 4], Some(symbol))).join(" ");
        assert!(
            read::<2>(&written, "")
                .unwrap()
                .iter()
                .map(|triple| triple.symbol.as_deref().unwrap())
                .eq(symbols)
        );
    }
}

//! Lists and bit strings, as people paste them from their notes.

use anyhow::Result;

use super::graphemes;
use crate::words::{fault, own, refuse, visible_symbol};

const BRACKETS: [(char, char); 5] = [('[', ']'), ('{', '}'), ('(', ')'), ('⟨', '⟩'), ('<', '>')];

/// A list without the brackets round it.
pub fn unbracket(list: &str) -> &str {
    let list = list.trim();
    let inside = |&(open, close): &(char, char)| {
        let inside = list.strip_prefix(open)?.strip_suffix(close)?;
        // In `(a) (b)` the first bracket is not closed by the last.
        let first_bracket = inside.chars().find(|&sign| sign == open || sign == close);
        (first_bracket != Some(close)).then_some(inside)
    };
    BRACKETS.iter().find_map(inside).unwrap_or(list).trim()
}

/// A string of bits, written with the two given signs. White space may group them.
pub fn bits(written: &str, signs: [char; 2]) -> Result<Vec<bool>> {
    let mut bits = Vec::new();
    for sign in graphemes(written).filter(|sign| !sign.trim().is_empty()) {
        match signs.iter().position(|&known| sign.chars().map(plain_sign).eq([known])) {
            Some(bit) => bits.push(bit == 1),
            None => {
                let [zero, one] = signs.map(String::from);
                refuse!("error-not-a-bit", sign = visible_symbol(sign), position = bits.len() + 1, zero, one)
            }
        }
    }
    if bits.is_empty() {
        refuse!("error-no-bits");
    }
    Ok(bits)
}

/// Typeset dots and dashes, as the keyboard has them.
pub fn plain_sign(sign: char) -> char {
    match sign {
        '−' | '–' | '—' => '-',
        '·' | '•' => '.',
        _ => sign,
    }
}

/// A piece of the input, short enough to quote in an error.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 24;
    let mut symbols = graphemes(text.trim());
    let start: String = symbols.by_ref().take(LONGEST).collect();
    if symbols.next().is_some() { start + &own("…") } else { start }
}

pub fn is_separator(sign: char) -> bool {
    sign == ',' || sign == ';' || sign.is_whitespace()
}

/// The members of a list that is separated by commas, semicolons, spaces or line ends.
pub fn items(list: &str) -> impl Iterator<Item = &str> {
    unbracket(list).split(is_separator).filter(|item| !item.is_empty())
}

pub fn whole_numbers(list: &str) -> Result<Vec<u32>> {
    let number = |(index, item): (usize, &str)| {
        item.parse().map_err(|_| fault!("error-not-a-whole-number", item = excerpt(item), number = index + 1))
    };
    items(list).enumerate().map(number).collect()
}

/// The members of a list, where one in quotes may hold separators. `separates` is given a sign and its offset.
pub fn quoted_items(list: &str, separates: impl Fn(usize, char) -> bool) -> impl Iterator<Item = &str> {
    let mut at = 0;
    std::iter::from_fn(move || {
        let signs_from = |start: usize| list[start..].char_indices().map(move |(offset, sign)| (start + offset, sign));
        let (start, first) = signs_from(at).find(|&(at, sign)| !separates(at, sign) && !sign.is_whitespace())?;
        let end_from =
            |start: usize| signs_from(start).find(|&(at, sign)| separates(at, sign)).map_or(list.len(), |(at, _)| at);
        let closing = || signs_from(start + 1).take_while(|&(_, sign)| sign != '\n').find(|&(_, sign)| sign == first);
        let closing = matches!(first, '"' | '\'').then(closing).flatten().map(|(at, _)| at);
        if let Some(closing) =
            closing.filter(|&closing| closing > start + 1 && list[closing + 1..end_from(closing + 1)].trim().is_empty())
        {
            at = closing + 1;
            return Some(&list[start + 1..closing]);
        }
        at = end_from(start);
        Some(list[start..at].trim_end())
    })
}

//! Lists and bit strings, as people paste them from their notes.

use anyhow::Result;

use super::graphemes;
use crate::text::{bail, error, glyphs, visible_symbol};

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
    // A long file of bits is nothing but bits.
    if let [Ok(zero), Ok(one)] = signs.map(u8::try_from)
        && written.is_ascii()
        && !written.is_empty()
        && written.bytes().all(|sign| (sign == zero) | (sign == one))
    {
        return Ok(written.bytes().map(|sign| sign == one).collect());
    }
    let mut bits = Vec::new();
    for sign in graphemes(written).filter(|sign| !sign.trim().is_empty()) {
        match signs
            .iter()
            .position(|&known| sign.chars().map(plain_sign).eq([known]))
        {
            Some(bit) => bits.push(bit == 1),
            None => {
                let [zero, one] = signs.map(String::from);
                bail!(
                    "error-not-a-bit",
                    sign = visible_symbol(sign),
                    position = bits.len() + 1,
                    zero,
                    one
                )
            }
        }
    }
    if bits.is_empty() {
        bail!("error-no-bits");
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
    if symbols.next().is_some() {
        start + &glyphs("…")
    } else {
        start
    }
}

pub fn is_separator(sign: char) -> bool {
    sign == ',' || sign == ';' || sign.is_whitespace()
}

/// The members of a list that is separated by commas, semicolons, spaces or line ends.
pub fn items(list: &str) -> impl Iterator<Item = &str> {
    unbracket(list)
        .split(is_separator)
        .filter(|item| !item.is_empty())
}

pub fn whole_numbers(list: &str) -> Result<Vec<u32>> {
    let number = |(index, item): (usize, &str)| {
        item.parse().map_err(|_| {
            error!(
                "error-not-a-whole-number",
                item = excerpt(item),
                number = index + 1
            )
        })
    };
    items(list).enumerate().map(number).collect()
}

/// `4A`, `4a` or `0x4A`.
pub fn hex_number(written: &str) -> Option<u32> {
    let digits = written.trim().to_lowercase();
    u32::from_str_radix(digits.strip_prefix("0x").unwrap_or(&digits), 16).ok()
}

/// Bytes written as `1f 8b`, `1f8b`, `0x1f, 0x8b` or `\x1f\x8b`.
pub fn hex_bytes(written: &str) -> Result<Vec<u8>> {
    let spaced = unbracket(written)
        .replace("\\x", " ")
        .replace([':', '-'], " ");
    let mut bytes = Vec::new();
    for group in items(&spaced) {
        let digits = match group.strip_prefix("0x").or(group.strip_prefix("0X")) {
            Some(digits) => format!("{digits:0>2}"),
            None => group.to_owned(),
        };
        if digits.len() % 2 == 1 || !digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
            bail!("error-not-hex-bytes", group = excerpt(group));
        }
        for start in (0..digits.len()).step_by(2) {
            bytes.push(u8::from_str_radix(&digits[start..start + 2], 16)?);
        }
    }
    Ok(bytes)
}

pub fn hex_numbers(list: &str) -> Result<Vec<u32>> {
    let number = |(index, item): (usize, &str)| {
        hex_number(item)
            .ok_or_else(|| error!("error-not-hex", item = excerpt(item), number = index + 1))
    };
    items(list).enumerate().map(number).collect()
}

/// The members of a list, where one in quotes may hold separators. `separates` is given a sign and
/// its offset.
pub fn quoted_items(
    list: &str,
    separates: impl Fn(usize, char) -> bool,
) -> impl Iterator<Item = &str> {
    let mut done = 0;
    std::iter::from_fn(move || {
        let item_end = |from: usize| find_from(list, from, &separates).unwrap_or(list.len());
        let start = find_from(list, done, |at, sign| {
            !separates(at, sign) && !sign.is_whitespace()
        })?;
        // Quotes count only if they hold something, and the item ends with them.
        if let Some(closing) = closing_quote(list, start)
            && closing > start + 1
            && list[closing + 1..item_end(closing + 1)].trim().is_empty()
        {
            done = closing + 1;
            return Some(&list[start + 1..closing]);
        }
        done = item_end(start);
        Some(list[start..done].trim_end())
    })
}

/// The offset of the first wanted sign from an offset on.
fn find_from(text: &str, from: usize, is_wanted: impl Fn(usize, char) -> bool) -> Option<usize> {
    let mut signs = text[from..].char_indices();
    let (offset, _) = signs.find(|&(offset, sign)| is_wanted(from + offset, sign))?;
    Some(from + offset)
}

/// If a quote opens at `start`, where it closes on the same line.
fn closing_quote(text: &str, start: usize) -> Option<usize> {
    let quote = ['"', '\'']
        .into_iter()
        .find(|&quote| text[start..].starts_with(quote))?;
    let end = find_from(text, start + 1, |_, sign| sign == quote || sign == '\n')?;
    text[end..].starts_with(quote).then_some(end)
}

//! Lists that give each symbol a value: `A=5, B:2; (C/1) ","=3`.

use anyhow::Result;
use rustc_hash::FxHashSet;

use super::graphemes;
use super::lists::{excerpt, is_separator, unbracket};
use crate::text::{bail, error, from_visible, visible_symbol};

const SIGNS: [char; 4] = ['=', ':', '/', '→'];

#[derive(Debug, PartialEq, Eq)]
pub struct Assignment {
    pub symbol: String,
    pub value: String,
}

/// Reads the list. `fold` applies the input's rules to each symbol, and `example` shows a good
/// entry in errors.
pub fn read(list: &str, example: &str, fold: impl Fn(&str) -> String) -> Result<Vec<Assignment>> {
    read_with(list, example, |written, number| match fold(written) {
        symbol if graphemes(&symbol).count() == 1 => Ok(symbol),
        _ => bail!(
            "error-entry-not-one-symbol",
            symbol = excerpt(written),
            number
        ),
    })
}

/// The same, where a symbol may also be a longer name, such as `a1`.
pub fn read_any(
    list: &str,
    example: &str,
    fold: impl Fn(&str) -> String,
) -> Result<Vec<Assignment>> {
    read_with(list, example, |written, _| Ok(fold(written)))
}

/// Reads a list that has names such as `brute-force` in place of symbols.
pub fn read_named(list: &str, example: &str) -> Result<Vec<Assignment>> {
    read_with(list, example, |written, _| {
        Ok(written.trim_matches('"').to_lowercase())
    })
}

fn read_with(
    list: &str,
    example: &str,
    key: impl Fn(&str, usize) -> Result<String>,
) -> Result<Vec<Assignment>> {
    let mut rest = unbracket(list);
    let mut entries = Vec::new();
    let mut seen = FxHashSet::default();
    loop {
        rest = rest.trim_start_matches(is_separator);
        if rest.is_empty() {
            break;
        }
        let number = entries.len() + 1;
        let malformed = || {
            let entry = rest.split([',', ';', '\n']).next().unwrap_or(rest);
            error!(
                "error-entry-malformed",
                entry = excerpt(entry),
                number,
                example
            )
        };
        let (written, value, after) = entry(rest).ok_or_else(malformed)?;
        let symbol = key(&written, number)?;
        if !seen.insert(symbol.clone()) {
            bail!(
                "error-entry-repeat",
                symbol = visible_symbol(&symbol),
                number
            );
        }
        entries.push(Assignment {
            symbol,
            value: value.to_owned(),
        });
        rest = after;
    }
    if entries.is_empty() {
        bail!("error-no-entries", example);
    }
    Ok(entries)
}

/// The first entry's symbol and value, and what follows it.
fn entry(text: &str) -> Option<(String, &str, &str)> {
    let bracketed = text.strip_prefix('(').and_then(|inside| {
        let (symbol, value, after) = bare_entry(inside, true)?;
        Some((symbol, value, after.trim_start().strip_prefix(')')?))
    });
    bracketed.or_else(|| bare_entry(text, false))
}

fn bare_entry(text: &str, bracketed: bool) -> Option<(String, &str, &str)> {
    let (symbol, rest) = symbol(text)?;
    let rest = rest
        .trim_start()
        .strip_prefix(SIGNS)?
        .trim_start_matches([' ', '\t']);
    let (value, after) = rest.split_at(value_length(rest, bracketed));
    let value = value.trim_matches(['"', '\'']);
    (!value.is_empty()).then_some((symbol, value, after))
}

fn symbol(text: &str) -> Option<(String, &str)> {
    if let Some(quoted) = quoted(text) {
        return Some(quoted);
    }
    if let Some((symbol, after)) = in_apostrophes(text) {
        return Some((symbol.to_owned(), after));
    }
    let first = graphemes(text).next()?.len();
    let more = text[first..].find(|sign| SIGNS.contains(&sign) || is_separator(sign))?;
    let (symbol, rest) = text.split_at(first + more);
    Some((from_visible(symbol).into_owned(), rest))
}

/// A symbol in double quotes, with JSON's escapes or without any, and what follows it.
pub fn quoted(text: &str) -> Option<(String, &str)> {
    let inside = text.strip_prefix('"')?;
    let first = graphemes(inside).next()?;
    let after = inside[first.len()..].strip_prefix('"');
    if let Some(after) = after.filter(|after| first != "\\" || !after.starts_with('"')) {
        return Some((first.to_owned(), after));
    }
    let mut strings = serde_json::Deserializer::from_str(text).into_iter::<String>();
    let symbol = strings
        .next()?
        .ok()
        .filter(|symbol| graphemes(symbol).count() == 1)?;
    Some((symbol, &text[strings.byte_offset()..]))
}

/// The symbol of `'a'`, and what follows it.
pub fn in_apostrophes(text: &str) -> Option<(&str, &str)> {
    let inside = text.strip_prefix('\'')?;
    let symbol = graphemes(inside).next()?;
    Some((symbol, inside[symbol.len()..].strip_prefix('\'')?))
}

/// A comma between digits belongs to the value, unless the digit after it is the next entry's
/// symbol.
fn value_length(text: &str, bracketed: bool) -> usize {
    let is_digit = |sign: char| sign.is_ascii_digit();
    let is_decimal_comma = |at: usize| {
        let Some(after) = text[at..].strip_prefix(',') else {
            return false;
        };
        let names_symbol = after
            .trim_start_matches(is_digit)
            .trim_start_matches(' ')
            .starts_with(SIGNS);
        text[..at].ends_with(is_digit) && after.starts_with(is_digit) && !names_symbol
    };
    let ends = |&(at, sign): &(usize, char)| {
        is_separator(sign) && !is_decimal_comma(at) || bracketed && sign == ')'
    };
    text.char_indices()
        .find(ends)
        .map_or(text.len(), |(at, _)| at)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check(list: &str, expected: &[(&str, &str)]) {
        let entries = read(list, "A=5", str::to_owned).unwrap();
        let found: Vec<_> = entries
            .iter()
            .map(|entry| (&*entry.symbol, &*entry.value))
            .collect();
        assert_eq!(found, expected, "{list}");
    }

    #[test]
    fn reads_lists_as_they_are_pasted() {
        for list in [
            "A=5,B=2",
            "A:5; B:2",
            "A/5\nB/2\n",
            "⟨(A/5), (B/2)⟩",
            "(A/5) (B/2)",
            "{\"A\": 5, \"B\": 2}",
        ] {
            check(list, &[("A", "5"), ("B", "2")]);
        }
        check("A = 5 B = 2,", &[("A", "5"), ("B", "2")]);
    }

    #[test]
    fn tells_decimal_commas_from_separators() {
        check("A=0,5,B=0,25", &[("A", "0,5"), ("B", "0,25")]);
        check("0=5,1=3,2=0,5", &[("0", "5"), ("1", "3"), ("2", "0,5")]);
    }

    #[test]
    fn any_symbol_can_be_named() {
        check(
            r#"","=1 " "=2 """=3 ==4 (=5 "\n"=6 ⇥=7 "\"=8"#,
            &[
                (",", "1"),
                (" ", "2"),
                ("\"", "3"),
                ("=", "4"),
                ("(", "5"),
                ("\n", "6"),
                ("\t", "7"),
                ("\\", "8"),
            ],
        );
    }
}

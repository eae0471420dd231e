//! Lists of numbers with a symbol: LZ78's pairs and LZ77's triples, as `(0,h) (2,)` or, for pairs, as `0h 0o`.

use anyhow::Result;
use compact_str::{CompactString, format_compact};

use super::assignments::quoted;
use super::graphemes;
use super::lists::{excerpt, is_separator};
use crate::words::{Voice, fault, refuse, unshow, visible_symbol};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tuple<const N: usize> {
    pub numbers: [u32; N],
    pub symbol: Option<CompactString>,
}

/// Reads the list. `example` shows a good tuple in errors.
pub fn read<const N: usize>(list: &str, example: &str) -> Result<Vec<Tuple<N>>> {
    let mut rest = without_outer_brackets::<N>(list.trim());
    let mut tuples = Vec::new();
    loop {
        rest = rest.trim_start_matches(is_separator);
        if rest.is_empty() {
            break;
        }
        let malformed = || {
            let entry =
                if rest.starts_with('(') { rest.split_inclusive(')').next() } else { rest.split_whitespace().next() };
            fault!("error-entry-malformed", entry = excerpt(entry.unwrap_or(rest)), number = tuples.len() + 1, example)
        };
        let (tuple, after) = bracketed(rest).or_else(|| short(rest)).ok_or_else(malformed)?;
        tuples.push(tuple);
        rest = after;
    }
    if tuples.is_empty() {
        refuse!("error-no-entries", example);
    }
    Ok(tuples)
}

fn without_outer_brackets<const N: usize>(list: &str) -> &str {
    let inside = |(open, close): (char, char)| list.strip_prefix(open)?.strip_suffix(close);
    let starts_with_tuple = |text: &str| bracketed::<N>(text).or_else(|| short(text)).is_some();
    let inside = [('[', ']'), ('(', ')'), ('{', '}'), ('⟨', '⟩')].into_iter().find_map(inside);
    inside.filter(|inside| !starts_with_tuple(list) && starts_with_tuple(inside.trim_start())).unwrap_or(list)
}

fn bracketed<const N: usize>(text: &str) -> Option<(Tuple<N>, &str)> {
    let (mut rest, close) = [('(', ')'), ('[', ']'), ('⟨', '⟩'), ('<', '>')]
        .into_iter()
        .find_map(|(open, close)| Some((text.strip_prefix(open)?, close)))?;
    let mut numbers = [0; N];
    for number in &mut numbers {
        let (digits, after) = rest.split_once([',', ';'])?;
        (*number, rest) = (digits.trim().parse().ok()?, after);
    }
    let trimmed = rest.trim_start();
    let first = graphemes(trimmed).next()?;
    let in_apostrophes = || {
        let symbol = graphemes(trimmed.strip_prefix('\'')?).next()?;
        Some((Some(symbol.into()), trimmed[1 + symbol.len()..].strip_prefix('\'')?))
    };
    // `(0, )` is a space; only the very last tuple of a list can lack its symbol.
    let is_space = rest.starts_with(' ') && (trimmed.trim_end().len() > close.len_utf8() || numbers[0] == 0 || N > 1);
    let readings = [
        quoted(trimmed).map(|(symbol, after)| (Some(symbol.into()), after)),
        in_apostrophes(),
        trimmed.strip_prefix("null").map(|after| (None, after)),
        Some((Some(unshow(first).as_ref().into()), &trimmed[first.len()..])),
        Some((is_space.then(|| " ".into()), trimmed)),
    ];
    readings.into_iter().flatten().find_map(|(symbol, after)| {
        Some((Tuple { numbers, symbol }, after.trim_start_matches(' ').strip_prefix(close)?))
    })
}

/// A word whose last symbol is the pair's, so `11` is (1, "1").
fn short<const N: usize>(text: &str) -> Option<(Tuple<N>, &str)> {
    let word = text.split(char::is_whitespace).next().filter(|_| N == 1)?;
    let digits = word.bytes().take_while(u8::is_ascii_digit).count();
    let next = graphemes(&word[digits..]).next().unwrap_or_default();
    let is_symbol = !next.is_empty() && word[digits + next.len()..].chars().next().is_none_or(is_separator);
    let (number, symbol) = match is_symbol {
        true => (digits, next),
        false => (digits.checked_sub(1)?, word.get(digits - 1..digits).filter(|_| next.chars().all(is_separator))?),
    };
    let tuple = Tuple { numbers: [word[..number].parse().ok()?; N], symbol: Some(unshow(symbol).as_ref().into()) };
    Some((tuple, &text[number + symbol.len()..]))
}

/// A tuple as it is printed: in the shortest form that reads back the same, and without a space inside.
pub fn write<const N: usize>(numbers: [u32; N], symbol: Option<&str>) -> CompactString {
    let listed: CompactString = numbers.iter().map(|number| format_compact!("{number},")).collect();
    let Some(symbol) = symbol else { return format_compact!("({listed})") };
    let shown = visible_symbol(symbol);
    let plain = if N == 1 { format_compact!("{}{shown}", numbers[0]) } else { format_compact!("({listed}{shown})") };
    let reads_back =
        || read::<N>(&plain, "").is_ok_and(|read| read == [Tuple { numbers, symbol: Some(symbol.into()) }]);
    if symbol.bytes().all(|byte| byte.is_ascii_alphanumeric())
        || reads_back() && (!Voice::is_ascii() || shown == symbol)
    {
        return plain;
    }
    let escaped: CompactString = symbol.encode_utf16().map(|unit| format_compact!("\\u{unit:04x}")).collect();
    format_compact!("({listed}\"{escaped}\")")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pairs(list: &str) -> Vec<(u32, String)> {
        let pairs = read::<1>(list, "").unwrap().into_iter();
        pairs.map(|pair| (pair.numbers[0], pair.symbol.map_or("none".into(), String::from))).collect()
    }

    #[test]
    fn reads_every_way_of_writing_pairs() {
        let expected =
            [(0, "h"), (0, " "), (1, "1"), (12, ","), (2, "none")].map(|(number, symbol)| (number, symbol.to_owned()));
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
            "a", "7", " ", "␣", "\n", ",", ";", "(", ")", "]", "\"", "'", "\\", "\u{301}", "\u{200b}", "🏽", "👍",
            "\u{600}",
        ];
        let written = symbols.map(|symbol| write([3], Some(symbol))).join(" ");
        assert_eq!(pairs(&written), symbols.map(|symbol| (3, symbol.to_owned())), "{written}");
        let written = symbols.map(|symbol| write([3, 4], Some(symbol))).join(" ");
        assert!(read::<2>(&written, "").unwrap().iter().map(|triple| triple.symbol.as_deref().unwrap()).eq(symbols));
    }
}

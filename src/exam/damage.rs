//! What spreadsheets do to answers that they take for numbers, dates or formulas.

use crate::text::text;

/// A spreadsheet keeps so many digits of a number.
const KEPT_DIGITS: usize = 15;
/// The days from 1900 to the years 2000 to 2050, as which a date may be saved.
const DAY_NUMBERS: std::ops::RangeInclusive<usize> = 36_526..=55_153;
/// How the months start, in English, Hungarian, Slovak and Swedish.
const MONTHS: [&str; 19] = [
    "jan", "feb", "mar", "már", "apr", "ápr", "may", "maj", "máj", "jun", "jún", "jul", "júl",
    "aug", "sep", "sze", "oct", "okt", "nov",
];

/// A cell without what people put round it to keep it text: `'0010` or `="0010"`.
pub fn unprotected(cell: &str) -> &str {
    if let Some(inside) = cell
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'))
    {
        return inside;
    }
    cell.strip_prefix('\'')
        .filter(|rest| !rest.contains('\''))
        .unwrap_or(cell)
}

/// What may have been done to a cell that is not right. `answer` is the right one as it is written,
/// and `is_one_number` says whether a spreadsheet is right to take it for a number.
pub fn find(cell: &str, answer: &str, is_one_number: bool) -> Option<String> {
    let cell = cell.trim();
    if is_error(cell) {
        Some(text!("damage-error"))
    } else if is_scientific(cell) || is_rounded(cell) {
        Some(text!("damage-rounded"))
    } else if is_date(cell) || (!is_one_number && is_day_number(cell, answer)) {
        Some(text!("damage-date"))
    } else if !is_one_number
        && (lacks_leading_zeros(cell, answer) || lacks_trailing_zeros(cell, answer))
    {
        Some(text!("damage-zeros"))
    } else {
        None
    }
}

/// The cell with as many leading zeros as make it as long as the answer, if it could have lost them.
pub fn with_leading_zeros(cell: &str, answer: &str) -> Option<String> {
    let cell = cell.trim();
    let width = digits_of(answer).len();
    let is_as_a_number = cell == "0" || (is_digits(cell) && !cell.starts_with('0'));
    (is_as_a_number && cell.len() < width).then(|| format!("{cell:0>width$}"))
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn digits_of(text: &str) -> String {
    text.chars().filter(char::is_ascii_digit).collect()
}

fn numbers_of(text: &str) -> Vec<&str> {
    text.split(|sign: char| !sign.is_ascii_digit())
        .filter(|number| !number.is_empty())
        .collect()
}

/// `#NAME?`, `#DIV/0!`, `#####`, `Err:502`
fn is_error(cell: &str) -> bool {
    let is_code = cell.starts_with('#')
        && (cell.ends_with(['?', '!']) || cell.ends_with("##") || cell == "#N/A");
    is_code
        || cell.split_once(':').is_some_and(|(word, code)| {
            ["Err", "Hiba", "Chyba", "Fel"].contains(&word) && is_digits(code)
        })
}

/// `1.1E+22`
fn is_scientific(cell: &str) -> bool {
    let Some((mantissa, exponent)) = cell.split_once(['E', 'e']) else {
        return false;
    };
    let has_mark = exponent.starts_with(['+', '-']) || mantissa.contains(['.', ',']);
    has_mark
        && is_digits(&mantissa.replacen(['.', ','], "", 1))
        && is_digits(exponent.trim_start_matches(['+', '-']))
}

fn is_rounded(cell: &str) -> bool {
    is_digits(cell)
        && cell.len() > KEPT_DIGITS
        && cell[KEPT_DIGITS..].bytes().all(|digit| digit == b'0')
}

/// `2-Jul`, `júl.02`, `2/7/2026`, `2026. 02. 07.`, `2:07:00`
fn is_date(cell: &str) -> bool {
    let lower = cell.to_lowercase();
    let fields: Vec<&str> = lower
        .split(['-', '/', '.', ':', ' '])
        .filter(|field| !field.is_empty())
        .collect();
    let is_month = |field: &&str| {
        field.starts_with("dec") || MONTHS.iter().any(|month| field.starts_with(month))
    };
    let is_year =
        |field: &&str| field.len() == 4 && (field.starts_with("19") || field.starts_with("20"));
    let numbers = fields.iter().filter(|field| is_digits(field)).count();
    let has_three = |sign: char| cell.matches(sign).count() >= 2;
    match fields.len() - numbers {
        0 if fields.len() >= 3 => {
            has_three('/')
                || has_three(':')
                || ((has_three('-') || has_three('.')) && fields.iter().any(is_year))
        }
        1 => (1..=2).contains(&numbers) && fields.iter().any(is_month),
        _ => false,
    }
}

/// Only two or three small numbers can have been taken for a date.
fn is_day_number(cell: &str, answer: &str) -> bool {
    let numbers = numbers_of(answer);
    let is_like_a_date =
        (2..=3).contains(&numbers.len()) && numbers.iter().all(|number| number.len() <= 2);
    is_like_a_date
        && cell
            .parse()
            .is_ok_and(|days: usize| DAY_NUMBERS.contains(&days))
}

/// The answer starts with zeros, and the cell is short by no more than those.
fn lacks_leading_zeros(cell: &str, answer: &str) -> bool {
    with_leading_zeros(cell, answer).is_some()
        && cell.len() >= digits_of(answer).trim_start_matches('0').len()
}

/// Where the comma is decimal, `2,10` is saved as `2,1`, and `2,0` as `2`.
fn lacks_trailing_zeros(cell: &str, answer: &str) -> bool {
    let [first, second] = numbers_of(answer)[..] else {
        return false;
    };
    let as_decimal = format!("{first},{}", second.trim_end_matches('0'));
    second.ends_with('0') && cell.replace('.', ",") == as_decimal.trim_end_matches(',')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn damage_is_told_from_a_plain_mistake() {
        for (cell, answer) in [
            ("1.1E+22", "110100"),
            ("1,10E+22", "110100"),
            ("1011011011011010000", "1011011011011011011"),
            ("2-Jul", "{2, 7}"),
            ("07.febr", "{2, 7}"),
            ("2/7/26", "{2, 7}"),
            ("2026. 02. 07.", "{2, 7}"),
            ("2026-02-07", "{2, 7}"),
            ("02:07:00", "{2, 7}"),
            ("46060", "{2, 7}"),
            ("#NÉV?", "−1 0 0"),
            ("Err:509", "−1 0 0"),
            ("10110", "0010110"),
            ("12012", "0 0 1 2 0 1 2"),
            ("2,1", "{2, 10}"),
        ] {
            assert!(find(cell, answer, false).is_some(), "{cell}");
        }
        for (cell, answer) in [
            ("2 8", "{2, 7}"),
            ("2", "{2, 7}"),
            ("7", "0 0 1 2 0 1 2"),
            ("0010111", "0010110"),
            ("1010110", "0010110"),
            ("10110", "1010110"),
            ("-1 -1 0 1", "0 0 1 2"),
            ("2,1", "{2, 11}"),
            ("1E5", "1E6"),
            ("MARK", "MARS"),
        ] {
            assert_eq!(find(cell, answer, false), None, "{cell}");
        }
    }
}

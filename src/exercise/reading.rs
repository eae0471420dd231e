//! Reads replies leniently.

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::input::graphemes;
use crate::input::lists::{items, plain_sign};
use crate::text::from_visible;

/// What upper and lower case mean in a reply.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Kept,
    /// The input was folded to upper case, and so is the reply.
    Ignored,
    /// A letter that is unknown in the case typed is taken in the other.
    Forgiven,
}

/// Ways to type a space where one would be lost. The longer come first.
const SPACE_STAND_INS: [&str; 5] = ["' '", "\" \"", " space", "space", "_"];

/// Reads the symbols of a reply. A stand-in or a quotation mark is taken as itself only if the
/// known text holds it.
#[derive(Clone)]
pub struct SymbolReader {
    case: Case,
    known: String,
    has_space: bool,
}

impl SymbolReader {
    /// `known` are the strings that the right answer is made of.
    pub fn new(case: Case, known: impl IntoIterator<Item: AsRef<str>>) -> Self {
        let mut joined = String::new();
        for string in known {
            joined += string.as_ref();
            // This keeps two strings from running together into a stand-in.
            joined.push('\0');
        }
        Self {
            case,
            has_space: joined.contains(' '),
            known: joined,
        }
    }

    pub fn knows(&self, text: &str) -> bool {
        self.known.contains(text)
    }

    /// Some symbols, as the input has them.
    pub fn symbols(&self, written: &str) -> String {
        let mut text = with_real_symbols(written);
        if self.has_space {
            for stand_in in SPACE_STAND_INS {
                if text.contains(stand_in) && !self.knows(stand_in.trim_start()) {
                    text = text.replace(stand_in, " ");
                }
            }
        }
        let text = self.unquoted(&text);
        match self.case {
            Case::Kept => text.to_owned(),
            Case::Ignored => text.to_uppercase(),
            Case::Forgiven => graphemes(text)
                .map(|symbol| self.in_known_case(symbol))
                .collect(),
        }
    }

    /// One symbol. Here a word cannot be meant as itself.
    pub fn symbol(&self, written: &str) -> String {
        if written.eq_ignore_ascii_case("space") {
            " ".to_owned()
        } else {
            self.symbols(written)
        }
    }

    /// A string that stands by itself. If no space is known, spaces only group its symbols.
    pub fn string(&self, written: &str) -> String {
        let mut string = self.symbols(if self.has_space {
            written
        } else {
            written.trim()
        });
        if !self.has_space {
            string.retain(|symbol| symbol != ' ');
        }
        string
    }

    fn unquoted<'a>(&self, text: &'a str) -> &'a str {
        for (open, close) in [("'", "'"), ("\"", "\""), ("‘", "’"), ("“", "”")] {
            if let Some(inside) = text
                .strip_prefix(open)
                .and_then(|rest| rest.strip_suffix(close))
                && !inside.is_empty()
                && !self.knows(open)
            {
                return inside;
            }
        }
        text
    }

    fn in_known_case(&self, symbol: &str) -> String {
        let cases = [
            symbol.to_owned(),
            symbol.to_uppercase(),
            symbol.to_lowercase(),
        ];
        cases
            .into_iter()
            .find(|case| self.knows(case))
            .unwrap_or_else(|| symbol.to_owned())
    }
}

/// Without case or accents, and with words parted by single spaces.
pub fn folded(text: &str) -> String {
    let without_accents = text
        .nfd()
        .filter(|&character| !is_combining_mark(character));
    let plain: String = without_accents.flat_map(char::to_lowercase).collect();
    let words =
        plain.split(|character: char| character.is_whitespace() || "-–,".contains(character));
    words.filter(|word| !word.is_empty()).join(" ")
}

/// A text in which stand-ins such as `␣` have become their symbols again.
pub fn with_real_symbols(text: &str) -> String {
    let composed: String = text.nfc().collect();
    graphemes(&composed).map(from_visible).collect()
}

/// What follows the last `=`, as in `next[4] = 2`.
pub fn right_side(reply: &str) -> &str {
    match reply.rsplit_once('=') {
        Some((_, value)) => value.trim(),
        None => reply.trim(),
    }
}

/// Whether a reply says that there is nothing.
pub fn is_none(reply: &str) -> bool {
    let word = reply.trim().to_lowercase();
    ["none", "null", "nil", "-", "–", "—", "−", "∅"].contains(&word.as_str())
}

pub fn is_infinity(reply: &str) -> bool {
    is_none(reply) || ["∞", "inf", "infinity", "oo"].contains(&reply.to_lowercase().as_str())
}

pub fn number(reply: &str) -> Option<String> {
    let value = right_side(reply).trim_end_matches('.');
    let plain: String = value
        .chars()
        .filter(|character| !character.is_whitespace())
        .map(plain_sign)
        .collect();
    if is_infinity(&plain) {
        return Some("∞".to_owned());
    }
    let number: i64 = plain.parse().ok()?;
    Some(number.to_string())
}

pub fn number_set(reply: &str) -> Option<String> {
    let mut numbers: Vec<String> = items(right_side(reply))
        .map(number)
        .collect::<Option<_>>()?;
    numbers.sort();
    numbers.dedup();
    Some(numbers.join(" "))
}

pub fn number_list(reply: &str) -> Option<String> {
    let numbers: Vec<String> = items(right_side(reply))
        .map(number)
        .collect::<Option<_>>()?;
    Some(numbers.join(" "))
}

/// The index of the only choice that a reply is, or abbreviates by its initials, or else starts.
pub fn choice(reply: &str, choices: &[String]) -> Option<usize> {
    let initials = |choice: &str| -> String {
        choice
            .split(' ')
            .filter_map(|word| word.chars().next())
            .collect()
    };
    let named = choices
        .iter()
        .positions(|choice| choice == reply || initials(choice) == reply.replace(' ', ""));
    if let Ok(index) = named.exactly_one() {
        return Some(index);
    }
    let started = choices.iter().positions(|choice| choice.starts_with(reply));
    started.exactly_one().ok()
}

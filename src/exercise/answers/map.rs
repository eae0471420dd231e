//! Answers that give a value for each symbol or name, such as `A=0,B=10`.

use std::fmt::{self, Display};

use anyhow::Result;
use itertools::{EitherOrBoth, Itertools};
use rustc_hash::FxHashMap;
use serde::{Serialize, Serializer};

use super::strings::read_signs;
use super::{Answer, CellRow, Difference, Number, Unreadable, describe_entry, share};
use crate::algorithms::Symbol;
use crate::exercise::{Case, SymbolReader};
use crate::input::{Alphabet, assignments, graphemes};
use crate::text::visible_symbol;

/// The key of a reply's entry for all the symbols that it does not list.
const REST: &str = "…";
const NAMES_OF_THE_REST: [&str; 6] = ["*", "...", "other", "others", "rest", "else"];

/// What a map can hold.
pub trait MapValue: Serialize + PartialEq + Display + Sized {
    /// A good entry, for errors.
    const EXAMPLE: &str;

    fn read(written: &str) -> Option<Self>;

    fn accepts(&self, given: &Self) -> bool {
        self == given
    }
}

impl MapValue for Number {
    const EXAMPLE: &str = "A=5";

    fn read(written: &str) -> Option<Self> {
        Self::parse_or_divide(written)
    }

    /// A third has no exact decimal, so it may be given as it is printed.
    fn accepts(&self, given: &Self) -> bool {
        self == given || self.to_string() == given.to_string()
    }
}

/// A string of 0 and 1, or of Morse's signs.
#[derive(PartialEq, Serialize)]
pub struct CodeWord(pub String);

impl Display for CodeWord {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

impl MapValue for CodeWord {
    const EXAMPLE: &str = "A=01";

    fn read(written: &str) -> Option<Self> {
        read_signs(written).map(Self)
    }
}

pub struct Map<V> {
    entries: Vec<(String, V)>,
    /// Whether the keys are names such as `brute-force`, and not symbols.
    has_names: bool,
    /// The value of every symbol that a reply may leave out.
    rest: Option<V>,
}

impl<V> Map<V> {
    pub fn by_symbol(alphabet: &Alphabet, entries: impl Iterator<Item = (Symbol, V)>) -> Self {
        let entries = entries.map(|(symbol, value)| (alphabet.text(symbol).to_owned(), value));
        Self {
            entries: entries.collect(),
            has_names: false,
            rest: None,
        }
    }

    pub fn by_name<'a>(entries: impl Iterator<Item = (&'a str, V)>) -> Self {
        let entries = entries.map(|(name, value)| (name.to_owned(), value));
        Self {
            entries: entries.collect(),
            has_names: true,
            rest: None,
        }
    }

    /// Lets a reply leave out the symbols that have this value, or give them all as `*`.
    pub fn with_rest(self, rest: V) -> Self {
        Self {
            rest: Some(rest),
            ..self
        }
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// The values by their keys, to look many of them up.
    pub fn index(&self) -> FxHashMap<&str, &V> {
        self.entries
            .iter()
            .map(|(key, value)| (key.as_str(), value))
            .collect()
    }
}

impl<V: Serialize> Serialize for Map<V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.entries.iter().map(|(key, value)| (key, value)))
    }
}

impl<V: MapValue> Map<V> {
    fn read_key(&self, written: &str, reader: &SymbolReader) -> String {
        let is_rest = NAMES_OF_THE_REST.contains(&written.to_lowercase().as_str());
        if is_rest && self.rest.is_some() && !reader.knows(written) {
            REST.to_owned()
        } else {
            reader.symbol(written)
        }
    }

    fn write_key(&self, key: &str) -> String {
        if self.has_names {
            key.to_owned()
        } else if [",", ";", "\"", "'"].contains(&key) {
            format!("\"{key}\"")
        } else {
            graphemes(key).map(visible_symbol).collect()
        }
    }
}

impl<V: MapValue> Answer for Map<V> {
    type Reply = Self;
    type Place = String;

    fn read(&self, written: &str, case: Case) -> Result<Self, Unreadable> {
        let reader = SymbolReader::new(case, self.entries.iter().map(|(key, _)| key));
        let assignments = match self.entries.first() {
            Some((name, _)) if self.has_names => {
                assignments::read_named(written, &format!("{name}=5"))?
            }
            _ if self
                .entries
                .iter()
                .any(|(key, _)| graphemes(key).count() > 1) =>
            {
                assignments::read_any(written, V::EXAMPLE, |key| self.read_key(key, &reader))?
            }
            _ => assignments::read(written, V::EXAMPLE, |key| self.read_key(key, &reader))?,
        };
        let mut reply = Self {
            entries: Vec::new(),
            has_names: self.has_names,
            rest: None,
        };
        for assignment in assignments {
            let value = V::read(&assignment.value).ok_or(Unreadable::Unlike("A=0,B=10"))?;
            if assignment.symbol == REST && self.rest.is_some() && !reader.knows(REST) {
                reply.rest = Some(value);
            } else {
                reply.entries.push((assignment.symbol, value));
            }
        }
        Ok(reply)
    }

    fn first_difference(&self, reply: &Self) -> Option<Difference<String>> {
        let given = reply.index();
        let expected = self.index();
        let mut wrong = Vec::new();
        for key in self
            .entries
            .iter()
            .chain(&reply.entries)
            .map(|(key, _)| key.as_str())
            .unique()
        {
            let expected = expected.get(key).copied().or(self.rest.as_ref());
            match (given.get(key), expected) {
                (Some(&given), Some(expected)) if !expected.accepts(given) => {
                    wrong.push((key, EitherOrBoth::Both(given, expected)))
                }
                (Some(&given), None) => wrong.push((key, EitherOrBoth::Left(given))),
                (None, Some(expected)) if self.rest.as_ref() != Some(expected) => {
                    wrong.push((key, EitherOrBoth::Right(expected)))
                }
                _ => {}
            }
        }
        if let (Some(given), Some(expected)) = (&reply.rest, &self.rest)
            && given != expected
        {
            wrong.push(("*", EitherOrBoth::Both(given, expected)));
        }
        let (key, values) = wrong.first()?.clone();
        Some(Difference {
            place: key.to_owned(),
            description: describe_entry(
                &self.write_key(key),
                values.map_any(V::to_string, V::to_string),
            ),
            wrong_entries: wrong.len(),
        })
    }

    fn share_right(&self, reply: &Self) -> f64 {
        let keys = self
            .entries
            .iter()
            .chain(&reply.entries)
            .map(|(key, _)| key)
            .unique()
            .count();
        let wrong = self
            .first_difference(reply)
            .map_or(0, |difference| difference.wrong_entries);
        share(keys.saturating_sub(wrong), keys, keys)
    }

    fn write(&self) -> String {
        self.entries
            .iter()
            .map(|(key, value)| format!("{}={value}", self.write_key(key)))
            .join(" ")
    }

    fn is_lone(&self) -> bool {
        self.len() <= 1
    }

    fn as_row(&self) -> Option<&dyn CellRow<String>> {
        Some(self)
    }
}

impl<V: MapValue> CellRow<String> for Map<V> {
    fn cells(&self) -> Vec<(String, String)> {
        self.entries
            .iter()
            .map(|(key, value)| (key.clone(), value.to_string()))
            .collect()
    }

    fn cell_agrees(&self, index: usize, written: &str, _: Case) -> Result<bool, Unreadable> {
        let example = V::EXAMPLE.trim_start_matches("A=");
        let given = V::read(written).ok_or(Unreadable::Unlike(example))?;
        Ok(self
            .entries
            .get(index)
            .is_some_and(|(_, value)| value.accepts(&given)))
    }

    fn join(&self, cells: &[String]) -> String {
        let keys = self.entries.iter().map(|(key, _)| self.write_key(key));
        keys.zip(cells)
            .map(|(key, cell)| format!("{key}={cell}"))
            .join(" ")
    }
}

//! What lists and sets can hold, and the items that are made of symbols.

use std::cmp::Ordering;

use anyhow::Result;
use compact_str::CompactString;
use itertools::Itertools;
use serde::ser::SerializeSeq;
use serde::{Serialize, Serializer};

use super::{Unreadable, quote};
use crate::exercise::SymbolReader;
use crate::exercise::reading::is_none;
use crate::input::lists::{is_separator, quoted_items, unbracket};
use crate::input::{graphemes, keys, tuples};
use crate::text::{visible, visible_symbol};

/// What books write in place of the symbol that a last tuple lacks.
const NO_SYMBOL: [&str; 9] = [" ", "-", "–", "_", "$", "#", "ε", "λ", "∅"];

pub trait Item: Serialize + PartialEq + Clone {
    fn read_list(written: &str, reader: &SymbolReader) -> Result<Vec<Self>, Unreadable>;

    /// Reads a list that should have `count` items.
    fn read_list_of(
        _count: usize,
        written: &str,
        reader: &SymbolReader,
    ) -> Result<Vec<Self>, Unreadable> {
        Self::read_list(written, reader)
    }

    /// Reads an item that stands by itself, as in a cell.
    fn read_one(written: &str, reader: &SymbolReader) -> Result<Self, Unreadable>;

    /// The symbols in it, by which those of a reply are read.
    fn symbols(&self) -> &str {
        ""
    }

    /// As a verdict quotes it.
    fn show(&self) -> String;

    /// As it stands in a printed list.
    fn write(&self) -> String;
}

/// An item that can be in a set, which is compared in this order.
pub trait Member: Item {
    fn order(&self, other: &Self) -> Ordering;
}

/// An item of a list, in quotes if it would fall apart without them.
pub(super) fn listed(text: &str) -> String {
    let shown: String = graphemes(text).map(visible_symbol).collect();
    if !shown.contains(is_separator) && unbracket(&shown) == shown && !is_none(&shown) {
        shown
    } else if shown.contains('"') {
        format!("'{shown}'")
    } else {
        format!("\"{shown}\"")
    }
}

/// A string of symbols. In a reply, one that holds a separator stands in quotes.
#[derive(Clone, PartialEq, Serialize)]
pub struct Word(pub String);

impl Item for Word {
    fn read_list(written: &str, reader: &SymbolReader) -> Result<Vec<Self>, Unreadable> {
        if is_none(written) && !reader.knows(written.trim()) {
            return Ok(Vec::new());
        }
        let words = quoted_items(unbracket(written), |_, sign| is_separator(sign));
        Ok(words.map(|word| Self(reader.symbols(word))).collect())
    }

    fn read_one(written: &str, reader: &SymbolReader) -> Result<Self, Unreadable> {
        Ok(Self(reader.string(written)))
    }

    fn symbols(&self) -> &str {
        &self.0
    }

    fn show(&self) -> String {
        graphemes(&self.0).map(visible_symbol).collect()
    }

    fn write(&self) -> String {
        listed(&self.0)
    }
}

impl Member for Word {
    fn order(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

/// A key of a search tree, read as on the command line.
#[derive(Clone, PartialEq, Serialize)]
pub struct Key(pub CompactString);

impl Item for Key {
    fn read_list(written: &str, reader: &SymbolReader) -> Result<Vec<Self>, Unreadable> {
        if is_none(written) && !reader.knows(written.trim()) {
            return Ok(Vec::new());
        }
        Ok(keys::split(written)
            .iter()
            .map(|key| Self(reader.symbols(key).into()))
            .collect())
    }

    fn read_one(written: &str, reader: &SymbolReader) -> Result<Self, Unreadable> {
        let key = keys::split(written)
            .into_iter()
            .exactly_one()
            .unwrap_or_else(|_| written.into());
        Ok(Self(reader.symbols(&key).into()))
    }

    fn symbols(&self) -> &str {
        &self.0
    }

    fn show(&self) -> String {
        visible(&self.0).into_owned()
    }

    fn write(&self) -> String {
        listed(&self.0)
    }
}

impl Member for Key {
    fn order(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

/// `N` numbers and a symbol, such as `(3,4,b)`.
type Tuple<const N: usize> = tuples::Tuple<N>;

impl<const N: usize> Serialize for Tuple<N> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut fields = serializer.serialize_seq(Some(N + 1))?;
        for number in &self.numbers {
            fields.serialize_element(number)?;
        }
        fields.serialize_element(&self.symbol)?;
        fields.end()
    }
}

impl<const N: usize> Item for Tuple<N> {
    fn read_list(written: &str, reader: &SymbolReader) -> Result<Vec<Self>, Unreadable> {
        let example = format!("({}a)", "0,".repeat(N));
        let mut tuples = tuples::read::<N>(written, &example)?;
        for tuple in &mut tuples {
            if let Some(symbol) = &mut tuple.symbol {
                *symbol = reader.symbol(symbol).into();
            }
        }
        if let Some(last) = tuples.last_mut() {
            last.symbol
                .take_if(|symbol| NO_SYMBOL.contains(&symbol.as_str()) && !reader.knows(symbol));
        }
        Ok(tuples)
    }

    /// Here the brackets may be left out, and spaces may stand for the commas.
    fn read_one(written: &str, reader: &SymbolReader) -> Result<Self, Unreadable> {
        let bare = written.trim();
        let with_commas = bare.split_whitespace().join(",");
        for form in [
            format!("({bare})"),
            bare.to_owned(),
            format!("({with_commas})"),
        ] {
            if let Ok(tuples) = Self::read_list(&form, reader)
                && let Ok(tuple) = tuples.into_iter().exactly_one()
            {
                return Ok(tuple);
            }
        }
        Err(Unreadable::Unlike(if N == 1 { "0,a" } else { "0,0,a" }))
    }

    fn symbols(&self) -> &str {
        self.symbol.as_deref().unwrap_or_default()
    }

    fn show(&self) -> String {
        format!(
            "({},{})",
            self.numbers.iter().join(","),
            quote(self.symbols())
        )
    }

    fn write(&self) -> String {
        tuples::write(self.numbers, self.symbol.as_deref()).into()
    }
}

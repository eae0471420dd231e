//! The numbers that lists and sets can hold.

use std::cmp::Ordering;
use std::fmt::{self, Display};

use anyhow::Result;
use itertools::Itertools;
use serde::Serialize;

use super::items::{Item, Member};
use super::scalars::difference_unless;
use super::{Answer, Difference, Number, Unreadable};
use crate::exercise::reading::{is_infinity, is_none, right_side};
use crate::exercise::{Case, SymbolReader};
use crate::input::lists::{self, is_separator, plain_sign, unbracket};
use crate::text::glyphs;

/// The members of a list such as `S = {2, 7}`, `s=2 s=7`, `4 + 1 + 1` or `(1)(2)`.
fn members(written: &str) -> Vec<String> {
    let mut list = written.rsplit(':').next().unwrap_or(written).to_owned();
    if list.matches('=').count() > 1 {
        let tight = list.split('=').map(str::trim).join("=");
        list = tight.split(is_separator).map(right_side).join(" ");
    }
    let parts_members = |sign: char| is_separator(sign) || "+∅|→()[]{}⟨⟩<>".contains(sign);
    let members = right_side(&list).split(parts_members);
    members
        .filter(|member| !member.is_empty())
        .map(str::to_owned)
        .collect()
}

/// The members of a list of `count` numbers. Digits may run together if that gives so many.
fn members_or_digits(written: &str, count: usize) -> Vec<String> {
    let members = members(written);
    let [only] = members.as_slice() else {
        return members;
    };
    let plain: String = only.chars().map(plain_sign).collect();
    let digits: Vec<String> = plain
        .split_inclusive(|sign| sign != '-')
        .map(str::to_owned)
        .collect();
    let is_digit =
        |digit: &String| digit.ends_with(|sign: char| sign.is_ascii_digit() || sign == '∞');
    if digits.len() == count && digits.iter().all(is_digit) {
        digits
    } else {
        members
    }
}

fn read_numbers(members: &[String]) -> Result<Vec<Number>, Unreadable> {
    let numbers: Option<Vec<Number>> = members.iter().map(|member| Number::parse(member)).collect();
    numbers.ok_or(Unreadable::Unlike("0 1 2"))
}

impl Item for Number {
    fn read_list(written: &str, _: &SymbolReader) -> Result<Vec<Self>, Unreadable> {
        if is_none(right_side(written)) {
            return Ok(Vec::new());
        }
        read_numbers(&members(written))
    }

    fn read_list_of(
        count: usize,
        written: &str,
        reader: &SymbolReader,
    ) -> Result<Vec<Self>, Unreadable> {
        read_numbers(&members_or_digits(written, count))
            .or_else(|_| Self::read_list(written, reader))
    }

    fn read_one(written: &str, _: &SymbolReader) -> Result<Self, Unreadable> {
        Self::parse(written).ok_or(Unreadable::Unlike("12"))
    }

    fn show(&self) -> String {
        self.to_string()
    }

    fn write(&self) -> String {
        Answer::write(self)
    }
}

impl Member for Number {
    fn order(&self, other: &Self) -> Ordering {
        self.to_f64().total_cmp(&other.to_f64())
    }
}

/// A number that is shown and read in hexadecimal. In JSON it is a number like any other.
#[derive(Clone, Copy, PartialEq, Serialize)]
pub struct Hex(pub u64);

impl Display for Hex {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:02X}", self.0)
    }
}

impl Item for Hex {
    fn read_list(written: &str, reader: &SymbolReader) -> Result<Vec<Self>, Unreadable> {
        members(written)
            .iter()
            .map(|member| Self::read_one(member, reader))
            .collect()
    }

    fn read_one(written: &str, _: &SymbolReader) -> Result<Self, Unreadable> {
        let number = lists::hex_number(written).ok_or(Unreadable::Unlike("4A"))?;
        Ok(Self(number.into()))
    }

    fn show(&self) -> String {
        self.to_string()
    }

    fn write(&self) -> String {
        self.show()
    }
}

/// A number that is not negative, or else none, which is shown as `SIGN` and is `null` in JSON.
#[derive(Clone, Copy, PartialEq, Serialize)]
pub struct Optional<const SIGN: char>(pub Option<Number>);

/// A count that may be infinite.
pub type Count = Optional<'∞'>;

impl<const SIGN: char> Optional<SIGN> {
    pub fn of(number: Option<impl Into<Number>>) -> Self {
        Self(number.map(Into::into))
    }

    fn parse(written: &str) -> Option<Self> {
        if is_infinity(written.trim()) {
            return Some(Self(None));
        }
        let number = Number::parse(written)?;
        Some(Self((number != Number::Whole(-1)).then_some(number)))
    }
}

impl<const SIGN: char> Item for Optional<SIGN> {
    fn read_list(written: &str, reader: &SymbolReader) -> Result<Vec<Self>, Unreadable> {
        Self::read_list_of(1, written, reader)
    }

    fn read_list_of(
        count: usize,
        written: &str,
        _: &SymbolReader,
    ) -> Result<Vec<Self>, Unreadable> {
        let members = members_or_digits(written, count);
        let entries: Option<Vec<Self>> = members.iter().map(|member| Self::parse(member)).collect();
        entries.ok_or(Unreadable::Unlike("0 inf 1"))
    }

    fn read_one(written: &str, _: &SymbolReader) -> Result<Self, Unreadable> {
        Self::parse(written).ok_or(Unreadable::Unlike("12"))
    }

    fn show(&self) -> String {
        match self.0 {
            Some(number) => number.to_string(),
            None => glyphs(&SIGN.to_string()).into_owned(),
        }
    }

    fn write(&self) -> String {
        self.show()
    }
}

impl Answer for Count {
    type Reply = Self;
    type Place = ();

    fn read(&self, written: &str, _: Case) -> Result<Self, Unreadable> {
        match Self::parse(right_side(written)) {
            Some(count) => Ok(count),
            None => Ok(Self(Some(super::scalars::read_number(written)?))),
        }
    }

    fn first_difference(&self, reply: &Self) -> Option<Difference<()>> {
        difference_unless(reply == self, reply.show(), self.show())
    }

    fn write(&self) -> String {
        self.show()
    }

    fn is_lone(&self) -> bool {
        true
    }
}

/// A set of numbers, the largest first. A list of these is a grid.
#[derive(Clone, PartialEq, Serialize)]
pub struct Row(pub Vec<Number>);

impl Item for Row {
    /// A closing bracket or a semicolon ends a row.
    fn read_list(written: &str, reader: &SymbolReader) -> Result<Vec<Self>, Unreadable> {
        let mut rows = Vec::new();
        for row in unbracket(written).split([';', '}', ']', ')']) {
            let row = row.trim_matches(|sign| is_separator(sign) || "{[(".contains(sign));
            if !row.is_empty() {
                rows.push(Self::read_one(row, reader)?);
            }
        }
        Ok(rows)
    }

    fn read_one(written: &str, _: &SymbolReader) -> Result<Self, Unreadable> {
        let numbers: Option<Vec<Number>> = lists::items(written).map(Number::parse).collect();
        let mut numbers = numbers.ok_or(Unreadable::Unlike("{0} {1,0}"))?;
        numbers.sort_by(|a, b| b.order(a));
        Ok(Self(numbers))
    }

    fn show(&self) -> String {
        format!("{{{}}}", self.0.iter().join(","))
    }

    fn write(&self) -> String {
        self.show()
    }
}

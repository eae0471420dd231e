//! Answers that are one value.

use std::fmt::{self, Display};

use anyhow::Result;
use serde::{Serialize, Serializer};

use super::{Answer, Difference, Unreadable, describe_value};
use crate::exercise::Case;
use crate::exercise::reading::{folded, is_infinity, right_side};
use crate::input::lists::{self, excerpt, plain_sign};
use crate::text::{decimal, error, glyphs, grouped, text};

/// A decimal may be rounded to this many places, unless its answer says otherwise.
const LEAST_PLACES: usize = 2;
/// Further places say more about arithmetic than about the answer.
const MOST_PLACES: usize = 9;

/// A number. A whole one must be given exactly, and any other is read as a [`Decimal`].
#[derive(Clone, Copy, Debug)]
pub enum Number {
    Whole(i128),
    Fraction(f64),
    /// It is `null` in JSON.
    Infinite,
}

impl Number {
    /// Reads a finite number, with a decimal point or comma.
    pub fn parse(written: &str) -> Option<Self> {
        let plain: String = written
            .trim()
            .replace(',', ".")
            .chars()
            .map(plain_sign)
            .collect();
        if let Ok(whole) = plain.parse() {
            return Some(Self::Whole(whole));
        }
        let fraction: f64 = plain.parse().ok()?;
        if fraction.is_finite() {
            Some(Self::Fraction(fraction))
        } else {
            None
        }
    }

    /// Reads a fraction such as `23/11` too.
    pub fn parse_or_divide(written: &str) -> Option<Self> {
        let Some((above, below)) = written.split_once('/') else {
            return Self::parse(written);
        };
        let quotient = Self::parse(above)?.to_f64() / Self::parse(below)?.to_f64();
        quotient.is_finite().then_some(Self::Fraction(quotient))
    }

    pub fn whole(self) -> Option<i64> {
        match self {
            Self::Whole(whole) => whole.try_into().ok(),
            Self::Fraction(_) | Self::Infinite => None,
        }
    }

    /// The number, if it can be a place in a list.
    pub fn index(self) -> Option<usize> {
        self.whole()?.try_into().ok()
    }

    pub(super) fn to_f64(self) -> f64 {
        match self {
            Self::Whole(whole) => whole as f64,
            Self::Fraction(fraction) => fraction,
            Self::Infinite => f64::INFINITY,
        }
    }
}

macro_rules! whole_numbers {
    ($($whole:ty),*) => {$(
        impl From<$whole> for Number {
            fn from(whole: $whole) -> Self {
                Self::Whole(whole as i128)
            }
        }
    )*};
}

whole_numbers!(u32, u64, usize, isize);

impl PartialEq for Number {
    fn eq(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Whole(a), Self::Whole(b)) => a == b,
            _ => self.to_f64() == other.to_f64(),
        }
    }
}

/// As a verdict quotes it, to at most six decimals.
impl Display for Number {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Whole(whole) => whole.fmt(out),
            Self::Fraction(fraction) => decimal((fraction * 1e6).round() / 1e6).fmt(out),
            Self::Infinite => glyphs("∞").fmt(out),
        }
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Whole(whole) if let Ok(whole) = u64::try_from(whole) => {
                serializer.serialize_u64(whole)
            }
            Self::Whole(whole) if let Ok(whole) = i64::try_from(whole) => {
                serializer.serialize_i64(whole)
            }
            Self::Whole(_) | Self::Fraction(_) => serializer.serialize_f64(self.to_f64()),
            Self::Infinite => serializer.serialize_none(),
        }
    }
}

/// The figure of a reply such as `11 × 3 = 33 bits`.
fn figure(written: &str) -> &str {
    let value = right_side(written.rsplit('≈').next().unwrap_or(written));
    let is_unit =
        |unit: &str| unit.starts_with(char::is_alphabetic) && !unit.contains(char::is_numeric);
    match value.split_once(' ') {
        Some((figure, unit)) if is_unit(unit) => figure,
        _ => value,
    }
}

pub(super) fn read_number(written: &str) -> Result<Number, Unreadable> {
    let figure = figure(written);
    if is_infinity(figure) {
        return Ok(Number::Infinite);
    }
    if let Some(number) = Number::parse_or_divide(figure) {
        return Ok(number);
    }
    let numbers: Option<Vec<Number>> = lists::items(figure).map(Number::parse).collect();
    match numbers {
        Some(numbers) if numbers.len() > 1 => {
            Err(error!("error-check-list-for-number", answer = excerpt(written)).into())
        }
        _ => Err(Unreadable::Unlike("12")),
    }
}

/// A number as it was written.
pub struct Rounded {
    pub value: Number,
    /// The places after its point. A fraction counts as having them all.
    places: usize,
}

impl Rounded {
    fn read(written: &str) -> Result<Self, Unreadable> {
        let figure = figure(written);
        let places = match figure.split_once(['.', ',']) {
            _ if figure.contains('/') => MOST_PLACES,
            Some((_, decimals)) => decimals.len().min(MOST_PLACES),
            None => 0,
        };
        Ok(Self {
            value: read_number(written)?,
            places,
        })
    }

    /// Whether it is `exact`, rounded to its own places, and to at least `least_places`.
    pub fn rounds(&self, exact: f64, least_places: usize) -> bool {
        // A little over a half, so that a value just between two roundings may have either.
        let tolerance = 0.5001 / 10_f64.powi(self.places.max(least_places) as i32);
        (self.value.to_f64() - exact).abs() <= tolerance
    }
}

pub(super) fn difference_unless(
    agrees: bool,
    given: impl Display,
    expected: impl Display,
) -> Option<Difference<()>> {
    if agrees {
        return None;
    }
    Some(Difference {
        place: (),
        description: describe_value(&given.to_string(), &expected.to_string()),
        wrong_entries: 1,
    })
}

impl Answer for Number {
    type Reply = Rounded;
    type Place = ();

    fn read(&self, written: &str, _: Case) -> Result<Rounded, Unreadable> {
        // The board groups thousands, and so may a right reply.
        if let Some(whole) = self.index()
            && written.trim() == grouped(whole)
        {
            return Ok(Rounded {
                value: *self,
                places: 0,
            });
        }
        Rounded::read(written)
    }

    fn first_difference(&self, reply: &Rounded) -> Option<Difference<()>> {
        let agrees = match *self {
            Self::Fraction(exact) => reply.rounds(exact, LEAST_PLACES),
            Self::Whole(_) | Self::Infinite => reply.value == *self,
        };
        difference_unless(agrees, reply.value, self)
    }

    fn write(&self) -> String {
        self.to_string().replace('-', &glyphs("−"))
    }

    fn is_lone(&self) -> bool {
        true
    }
}

/// A number that is right if it is exact, or rounded right to enough places.
#[derive(Serialize)]
#[serde(transparent)]
pub struct Decimal {
    value: f64,
    #[serde(skip)]
    least_places: usize,
}

impl Decimal {
    pub fn new(value: f64) -> Self {
        Self {
            value,
            least_places: LEAST_PLACES,
        }
    }

    /// One for which a single place is enough.
    pub fn rough(value: f64) -> Self {
        Self {
            value,
            least_places: 1,
        }
    }
}

impl Answer for Decimal {
    type Reply = Rounded;
    type Place = ();

    fn read(&self, written: &str, _: Case) -> Result<Rounded, Unreadable> {
        Rounded::read(written)
    }

    fn first_difference(&self, reply: &Rounded) -> Option<Difference<()>> {
        let agrees = reply.rounds(self.value, self.least_places);
        let mut difference = difference_unless(agrees, reply.value, Number::Fraction(self.value))?;
        if reply.places > 0 && reply.rounds(self.value, 0) {
            difference.description +=
                &format!(" {}", text!("check-too-rough", places = self.least_places));
        }
        Some(difference)
    }

    fn write(&self) -> String {
        Number::Fraction(self.value).write()
    }

    fn is_lone(&self) -> bool {
        true
    }
}

#[derive(Serialize)]
pub struct YesOrNo(pub bool);

/// A pixel's colour is a truth too: whether it is black.
pub(super) fn read_truth(written: &str) -> Option<bool> {
    let is_one_of = |usual: &[&str], translated: [String; 2]| {
        let word = folded(written);
        usual.contains(&word.as_str()) || translated.iter().any(|known| folded(known) == word)
    };
    if is_one_of(
        &["true", "yes", "y", "black", "b"],
        [text!("form-yes"), text!("choice-black")],
    ) {
        Some(true)
    } else if is_one_of(
        &["false", "no", "n", "white", "w"],
        [text!("form-no"), text!("choice-white")],
    ) {
        Some(false)
    } else {
        None
    }
}

impl Answer for YesOrNo {
    type Reply = bool;
    type Place = ();

    fn read(&self, written: &str, _: Case) -> Result<bool, Unreadable> {
        read_truth(written).ok_or(Unreadable::Unlike("yes"))
    }

    fn first_difference(&self, &reply: &bool) -> Option<Difference<()>> {
        difference_unless(reply == self.0, Self(reply).write(), self.write())
    }

    fn is_lone(&self) -> bool {
        true
    }

    fn write(&self) -> String {
        if self.0 {
            text!("form-yes")
        } else {
            text!("form-no")
        }
    }
}

//! The kinds of answer. Each reads a reply as people write it, finds where that first differs, and
//! writes itself, as text and as JSON.
//!
//! | Kind | For |
//! |---|---|
//! | [`Number`], [`Count`], [`Decimal`], [`YesOrNo`] | one value: exact, perhaps ∞, rounded, or a truth |
//! | [`List`], [`Set`] | [`Number`]s, [`Hex`]es, [`Optional`]s, [`Word`]s, [`Key`]s, `input::tuples::Tuple`s or [`Row`]s |
//! | [`NumberGrid`] | a table of numbers, compared cell by cell |
//! | [`Map`] | a number or a code word for each symbol or name |
//! | [`Checksum`] | eight hexadecimal digits |
//! | [`Text`], [`Bits`] | strings, compared sign by sign |
//! | [`BinaryTree`], [`Levels`], [`TreeLetters`] | trees, compared node by node |
//! | [`Queries`] | a record for each query |

mod binary_tree;
mod checksum;
mod items;
mod levels;
mod list;
mod map;
mod number_grid;
mod number_items;
mod queries;
mod scalars;
mod strings;
mod tree_letters;

use anyhow::Result;
pub(super) use binary_tree::bracket_nodes;
pub use binary_tree::{BinaryNode, BinaryTree};
pub use checksum::Checksum;
pub use items::{Item, Key, Word};
use itertools::{EitherOrBoth, Itertools};
pub use levels::Levels;
pub(super) use levels::level_nodes;
pub use list::{List, Set};
pub use map::{CodeWord, Map};
pub use number_grid::{GridPlace, NumberGrid};
pub use number_items::{Count, Hex, Optional, Row};
pub use queries::{Brief, Queries, Query};
pub use scalars::{Decimal, Number, YesOrNo};
use serde::Serialize;
pub use strings::{Bits, Text, spell_bits};
pub use tree_letters::TreeLetters;
pub(super) use tree_letters::letter_nodes;

use super::Case;
use crate::board::clip;
use crate::text::{text, visible, visible_symbol};

/// A verdict quotes at most this many columns of an answer.
const LONGEST_QUOTE: usize = 60;

/// Its `Serialize` is its JSON, which must not take memory in proportion to a long answer's
/// entries.
pub trait Answer: Serialize {
    /// A person's answer, once it is read.
    type Reply;
    /// What names one entry: an index, a symbol, or `()` if there is only one.
    type Place;

    fn read(&self, written: &str, case: Case) -> Result<Self::Reply, Unreadable>;

    /// `None` if the reply is right.
    fn first_difference(&self, reply: &Self::Reply) -> Option<Difference<Self::Place>>;

    /// The answer in full, in a form that `read` takes.
    fn write(&self) -> String;

    /// Whether it is one value, and not many.
    fn is_lone(&self) -> bool;

    /// The share of a wrong reply's entries that are right. Only a list or a table has entries.
    fn share_right(&self, _: &Self::Reply) -> f64 {
        0.0
    }

    /// `Some` if it can be asked for as a row of cells.
    fn as_row(&self) -> Option<&dyn CellRow<Self::Place>> {
        None
    }
}

/// An answer with a cell for each entry.
pub trait CellRow<Place> {
    /// Each entry's place, and the entry as it is shown.
    fn cells(&self) -> Vec<(Place, String)>;

    fn cell_agrees(&self, index: usize, written: &str, case: Case) -> Result<bool, Unreadable>;

    /// Some cells as one reply.
    fn join(&self, cells: &[String]) -> String;
}

pub enum Unreadable {
    /// It is not like this example, which has the right shape and gives nothing away.
    Unlike(&'static str),
    Because(anyhow::Error),
}

impl From<anyhow::Error> for Unreadable {
    fn from(error: anyhow::Error) -> Self {
        Self::Because(error)
    }
}

pub struct Difference<Place> {
    pub place: Place,
    pub description: String,
    /// How many entries differ in all.
    pub wrong_entries: usize,
}

/// An entry too many counts as one that is wrong.
fn share(right: usize, given: usize, expected: usize) -> f64 {
    right as f64 / given.max(expected).max(1) as f64
}

/// A value as a verdict quotes it.
fn quote(text: &str) -> String {
    if text == " " {
        return visible_symbol(text).into();
    }
    clip(&visible(text), LONGEST_QUOTE).into()
}

/// Says that a whole answer differs.
fn describe_value(given: &str, expected: &str) -> String {
    text!(
        "check-value-differs",
        given = quote(given),
        expected = quote(expected)
    )
}

/// Says that an entry differs, is one too many, or is missing. The given one is on the left.
fn describe_entry(place: &str, entries: EitherOrBoth<String>) -> String {
    match entries.map_any(|given| quote(&given), |expected| quote(&expected)) {
        EitherOrBoth::Both(given, expected) => text!("check-entry-differs", place, given, expected),
        EitherOrBoth::Left(given) => text!("check-entry-extra", place, given),
        EitherOrBoth::Right(expected) => text!("check-entry-missing", place, expected),
    }
}

/// The first index at which two sequences part.
fn first_difference_in<Given, Expected>(
    given: impl IntoIterator<Item = Given>,
    expected: impl IntoIterator<Item = Expected>,
    agree: impl Fn(&Given, &Expected) -> bool,
    show_given: impl Fn(Given) -> String,
    show_expected: impl Fn(Expected) -> String,
) -> Option<Difference<usize>> {
    let differs = |(_, entries): &(usize, EitherOrBoth<Given, Expected>)| match entries {
        EitherOrBoth::Both(given, expected) => !agree(given, expected),
        EitherOrBoth::Left(_) | EitherOrBoth::Right(_) => true,
    };
    let mut wrong = given
        .into_iter()
        .zip_longest(expected)
        .enumerate()
        .filter(differs);
    let (index, entries) = wrong.next()?;
    let number = (index + 1).to_string();
    Some(Difference {
        place: index,
        description: describe_entry(&number, entries.map_any(show_given, show_expected)),
        wrong_entries: 1 + wrong.count(),
    })
}

//! Answers that are many items. They hold a way to make their items, so that a long one is never
//! copied.

use anyhow::Result;
use itertools::{EitherOrBoth, Itertools};
use serde::{Serialize, Serializer};

use super::items::{Item, Member};
use super::{
    Answer, CellRow, Difference, Number, Unreadable, describe_value, first_difference_in, quote,
    share,
};
use crate::exercise::{Case, SymbolReader};
use crate::text::text;

type Items<'a, T> = Box<dyn Iterator<Item = T> + 'a>;

/// Items whose order matters.
pub struct List<'a, T>(Box<dyn Fn() -> Items<'a, T> + 'a>);

impl<'a, T: 'a> List<'a, T> {
    pub fn new<I: Iterator<Item = T> + 'a>(items: impl Fn() -> I + 'a) -> Self {
        Self(Box::new(move || Box::new(items())))
    }
}

impl<T> List<'_, T> {
    pub(super) fn items(&self) -> impl Iterator<Item = T> {
        (self.0)()
    }
}

impl<'a> List<'a, Number> {
    pub fn of_numbers<N: Into<Number>>(numbers: impl Iterator<Item = N> + Clone + 'a) -> Self {
        Self::new(move || numbers.clone().map(|number| number.into()))
    }
}

impl<T: Serialize> Serialize for List<'_, T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.items())
    }
}

impl<T: Item> List<'_, T> {
    fn reader(&self, case: Case) -> SymbolReader {
        let strings = self.items().filter(|item| !item.symbols().is_empty());
        SymbolReader::new(case, strings.map(|item| item.symbols().to_owned()))
    }

    /// Says that a reply has too few entries or too many, if it has.
    fn describe_length(&self, reply: &[T]) -> Option<String> {
        let wanted = self.items().count();
        if reply.len() == wanted {
            return None;
        }
        match reply {
            [only] if only.show() == wanted.to_string() && !self.items().contains(only) => {
                Some(text!("check-count-for-list"))
            }
            _ => Some(text!("check-length", given = reply.len(), wanted)),
        }
    }
}

fn with_length<Place>(difference: Difference<Place>, length: Option<String>) -> Difference<Place> {
    match length {
        Some(length) => Difference {
            description: format!("{length} {}", difference.description),
            ..difference
        },
        None => difference,
    }
}

impl<T: Item> Answer for List<'_, T> {
    type Reply = Vec<T>;
    type Place = usize;

    fn read(&self, written: &str, case: Case) -> Result<Vec<T>, Unreadable> {
        T::read_list_of(self.items().count(), written, &self.reader(case))
    }

    fn first_difference(&self, reply: &Vec<T>) -> Option<Difference<usize>> {
        let agree = |given: &&T, expected: &T| *given == expected;
        let difference =
            first_difference_in(reply, self.items(), agree, T::show, |item| item.show())?;
        Some(with_length(difference, self.describe_length(reply)))
    }

    fn share_right(&self, reply: &Vec<T>) -> f64 {
        let right = reply
            .iter()
            .zip(self.items())
            .filter(|(given, expected)| *given == expected);
        share(right.count(), reply.len(), self.items().count())
    }

    fn write(&self) -> String {
        self.items().map(|item| item.write()).join(" ")
    }

    fn is_lone(&self) -> bool {
        self.items().nth(1).is_none()
    }

    fn as_row(&self) -> Option<&dyn CellRow<usize>> {
        Some(self)
    }
}

impl<T: Item> CellRow<usize> for List<'_, T> {
    fn cells(&self) -> Vec<(usize, String)> {
        self.items().map(|item| item.show()).enumerate().collect()
    }

    fn cell_agrees(&self, index: usize, written: &str, case: Case) -> Result<bool, Unreadable> {
        let given = T::read_one(written, &self.reader(case))?;
        Ok(self.items().nth(index) == Some(given))
    }

    fn join(&self, cells: &[String]) -> String {
        let reader = self.reader(Case::Forgiven);
        let items = cells
            .iter()
            .filter_map(|cell| T::read_one(cell, &reader).ok());
        items.map(|item| item.write()).join(" ")
    }
}

/// Items that may be given in any order. A wrong entry goes by its value.
#[derive(Serialize)]
pub struct Set<'a, T>(pub List<'a, T>);

impl<T: Member> Answer for Set<'_, T> {
    type Reply = Vec<T>;
    type Place = T;

    fn read(&self, written: &str, case: Case) -> Result<Vec<T>, Unreadable> {
        T::read_list(written, &self.0.reader(case))
    }

    fn first_difference(&self, reply: &Vec<T>) -> Option<Difference<T>> {
        let given = reply.iter().cloned().sorted_by(T::order);
        let expected = self.0.items().sorted_by(T::order);
        let wrong: Vec<_> = given
            .merge_join_by(expected, T::order)
            .filter(|member| !member.is_both())
            .collect();
        let is_swapped = reply.len() == 1 && self.0.items().count() == 1;
        let (place, description) = match wrong.first()? {
            _ if is_swapped => (
                reply[0].clone(),
                describe_value(&reply[0].show(), &self.0.items().next()?.show()),
            ),
            EitherOrBoth::Right(missing) => (
                missing.clone(),
                text!("check-member-missing", member = quote(&missing.show())),
            ),
            EitherOrBoth::Left(extra) | EitherOrBoth::Both(extra, _) => (
                extra.clone(),
                text!("check-member-extra", member = quote(&extra.show())),
            ),
        };
        let difference = Difference {
            place,
            description,
            wrong_entries: wrong.len(),
        };
        Some(with_length(difference, self.0.describe_length(reply)))
    }

    fn share_right(&self, reply: &Vec<T>) -> f64 {
        let given = reply.iter().cloned().sorted_by(T::order);
        let members = given.merge_join_by(self.0.items().sorted_by(T::order), T::order);
        share(
            members.filter(EitherOrBoth::is_both).count(),
            reply.len(),
            self.0.items().count(),
        )
    }

    fn write(&self) -> String {
        format!("{{{}}}", self.0.items().map(|item| item.write()).join(", "))
    }

    fn is_lone(&self) -> bool {
        self.0.is_lone()
    }
}

//! An answer that is a table of numbers.

use std::ops::Range;
use std::rc::Rc;

use compact_str::CompactString;
use itertools::{EitherOrBoth, Itertools};
use serde::{Serialize, Serializer};

use super::{Answer, Difference, List, Number, Unreadable, describe_entry, share};
use crate::exercise::Case;
use crate::input::lists;
use crate::text::text;

const EXAMPLE: &str = "0 0 0; 0 1 1";

#[derive(Clone, Copy)]
pub struct GridPlace {
    pub row: usize,
    pub column: usize,
}

/// It holds a way to find each cell, so that a large table is never copied.
#[derive(Clone)]
pub struct NumberGrid<'a> {
    pub rows: Range<usize>,
    columns: Range<usize>,
    /// With these, each row is a map in JSON.
    column_names: Option<&'a [CompactString]>,
    cell: Rc<dyn Fn(GridPlace) -> u64 + 'a>,
}

impl<'a> NumberGrid<'a> {
    pub fn new(rows: usize, columns: usize, cell: impl Fn(GridPlace) -> u64 + 'a) -> Self {
        Self {
            rows: 0..rows,
            columns: 0..columns,
            column_names: None,
            cell: Rc::new(cell),
        }
    }

    pub fn with_column_names(self, names: &'a [CompactString]) -> Self {
        Self {
            column_names: Some(names),
            ..self
        }
    }

    /// The same without row 0 and column 0. The other cells keep their places.
    pub fn without_margins(&self) -> Self {
        Self {
            rows: 1..self.rows.end,
            columns: 1..self.columns.end,
            ..self.clone()
        }
    }

    pub fn first_column(&self) -> usize {
        self.columns.start
    }

    /// One row, as an answer of its own.
    pub fn row(&self, row: usize) -> List<'a, Number> {
        let grid = self.clone();
        List::new(move || grid.numbers_in(row))
    }

    fn numbers_in(&self, row: usize) -> impl Iterator<Item = Number> + use<'a> {
        let cell = Rc::clone(&self.cell);
        self.columns
            .clone()
            .map(move |column| cell(GridPlace { row, column }).into())
    }

    /// Reads the list of maps that JSON has where the columns have names.
    fn read_maps(&self, written: &str) -> Option<Vec<Vec<Number>>> {
        let names = self.column_names?;
        let maps: Vec<serde_json::Map<String, serde_json::Value>> =
            serde_json::from_str(written).ok()?;
        let mut rows = Vec::new();
        for map in maps {
            let row = names
                .iter()
                .map(|name| Number::parse(&map.get(name.as_str())?.to_string()));
            rows.push(
                row.collect::<Option<Vec<Number>>>()
                    .filter(|row| row.len() == map.len())?,
            );
        }
        Some(rows)
    }

    /// Each cell that is wrong, missing or one too many, with the given one on the left.
    fn differences(
        &self,
        reply: &[Vec<Number>],
    ) -> impl Iterator<Item = (GridPlace, EitherOrBoth<Number>)> {
        (0..reply.len().max(self.rows.len())).flat_map(move |index| {
            let row = self.rows.start + index;
            let given = reply.get(index).into_iter().flatten().copied();
            let expected = self.rows.contains(&row).then(|| self.numbers_in(row));
            let cells = given
                .zip_longest(expected.into_iter().flatten())
                .zip(self.columns.start..);
            cells
                .filter(|(cells, _)| cells.as_ref().left() != cells.as_ref().right())
                .map(move |(cells, column)| (GridPlace { row, column }, cells))
        })
    }
}

struct JsonRow<'g, 'a> {
    grid: &'g NumberGrid<'a>,
    row: usize,
}

impl Serialize for JsonRow<'_, '_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let numbers = self.grid.numbers_in(self.row);
        match self.grid.column_names {
            Some(names) => {
                serializer.collect_map(names.iter().map(CompactString::as_str).zip(numbers))
            }
            None => serializer.collect_seq(numbers),
        }
    }
}

impl Serialize for NumberGrid<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.rows.clone().map(|row| JsonRow { grid: self, row }))
    }
}

impl Answer for NumberGrid<'_> {
    type Reply = Vec<Vec<Number>>;
    type Place = GridPlace;

    /// A bracket, a semicolon, a slash or a line end ends a row. If none does, the rows are taken
    /// to be as long as they should be.
    fn read(&self, written: &str, _: Case) -> Result<Self::Reply, Unreadable> {
        if let Some(rows) = self.read_maps(written) {
            return Ok(rows);
        }
        let mut rows: Self::Reply = Vec::new();
        for row in written.split(|sign| "[](){};/\n".contains(sign)) {
            let numbers: Option<Vec<Number>> = lists::items(&row.replace('|', " "))
                .map(Number::parse)
                .collect();
            rows.push(numbers.ok_or(Unreadable::Unlike(EXAMPLE))?);
        }
        rows.retain(|row| !row.is_empty());
        match rows.as_slice() {
            [all] if !self.columns.is_empty() => Ok(all
                .chunks(self.columns.len())
                .map(<[Number]>::to_vec)
                .collect()),
            _ => Ok(rows),
        }
    }

    fn first_difference(&self, reply: &Self::Reply) -> Option<Difference<GridPlace>> {
        let mut wrong = self.differences(reply);
        let (place, cells) = wrong.next()?;
        let column = match self.column_names.and_then(|names| names.get(place.column)) {
            Some(name) => name.to_string(),
            None => place.column.to_string(),
        };
        let shown = cells.map_any(|given| given.to_string(), |expected| expected.to_string());
        Some(Difference {
            place,
            description: describe_entry(&text!("check-grid-place", row = place.row, column), shown),
            wrong_entries: 1 + wrong.count(),
        })
    }

    fn share_right(&self, reply: &Self::Reply) -> f64 {
        let expected = self.rows.len() * self.columns.len();
        let missed = self
            .differences(reply)
            .filter(|(_, cells)| cells.has_right())
            .count();
        share(
            expected - missed,
            reply.iter().map(Vec::len).sum(),
            expected,
        )
    }

    fn write(&self) -> String {
        self.rows
            .clone()
            .map(|row| self.numbers_in(row).join(" "))
            .join("; ")
    }

    fn is_lone(&self) -> bool {
        self.rows.len() * self.columns.len() <= 1
    }
}

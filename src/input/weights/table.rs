//! A table of weights, as a spreadsheet saves it: with any separator, titles, further columns and
//! a total.

use anyhow::Result;
use itertools::Itertools;

use super::Entry;
use super::list::symbol_named;
use super::number::{Weight, may_be_grouped};
use crate::input::lists::excerpt;
use crate::input::{Input, graphemes};
use crate::text::{bail, text};

const SEPARATORS: [u8; 4] = [b',', b'|', b';', b'\t'];
/// A header is looked for among so many rows.
const FIRST_ROWS: usize = 10;
/// What a column of weights is called, and a row with their sum, in the program's languages.
const WEIGHT_NAMES: [&str; 13] = [
    "freq", "weight", "count", "prob", "occur", "gyakor", "súly", "darab", "váh", "počet", "frekv",
    "antal", "vikt",
];
const TOTAL_NAMES: [&str; 10] = [
    "total",
    "totals",
    "grand total",
    "sum",
    "összesen",
    "összeg",
    "spolu",
    "súčet",
    "summa",
    "totalt",
];

#[derive(Clone, PartialEq)]
struct Row {
    /// In the file, from 1.
    line: u64,
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_empty()).count()
    }

    /// Whether it has a number, and something beside it.
    fn is_data(&self) -> bool {
        self.filled() > 1 && self.cells.iter().any(|cell| is_number(cell))
    }
}

/// `None` if the text is no table.
pub fn read(file: &str, input: &Input) -> Option<Result<Vec<Entry>>> {
    // Among equals the last wins, since a file with semicolons or tabs may have decimal commas.
    let tables = SEPARATORS.map(|separator| (separator, rows(file, separator)));
    let (separator, rows) = tables
        .into_iter()
        .max_by_key(|(_, rows)| rows.iter().filter(|row| row.is_data()).count())?;
    let is_one_column = file
        .lines()
        .skip(1)
        .all(|line| line.trim().is_empty() || is_number(line));
    if rows.len() < 2
        || !rows.iter().any(Row::is_data)
        || (is_one_column && rows[0].filled() < 2)
        || file.trim_start().starts_with(['{', '[']) && file.trim_end().ends_with(['}', ']'])
    {
        return None;
    }
    let rows = turned_upright(rows);
    let (name, weight) = columns(&rows)?;
    Some(
        Table {
            rows,
            name,
            weight,
            separator,
        }
        .entries(input),
    )
}

fn rows(file: &str, separator: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(file.as_bytes());
    let row = |record: csv::StringRecord| Row {
        line: record.position().map_or(0, csv::Position::line),
        cells: record.iter().map(cleaned).collect(),
    };
    let rows = reader.records().filter_map(Result::ok).map(row);
    rows.filter(|row| row.cells.iter().any(|cell| !cell.trim().is_empty()))
        .collect()
}

/// A cell without its padding, or the quotes that padding has kept from being seen. A lone space
/// is a symbol.
fn cleaned(cell: &str) -> String {
    let trimmed = cell.trim();
    if trimmed.is_empty() {
        return cell.chars().take(1).collect();
    }
    let unquoted = ['"', '\'']
        .into_iter()
        .find_map(|quote| trimmed.strip_prefix(quote)?.strip_suffix(quote));
    unquoted
        .filter(|inside| !inside.is_empty())
        .unwrap_or(trimmed)
        .to_owned()
}

/// A number without what groups its digits, but for a lone comma or point, which may be decimal.
fn ungrouped(cell: &str) -> String {
    let mut number = cell
        .trim()
        .replace([' ', '\u{a0}', '\u{202f}', '\'', '’'], "");
    for (grouping, decimal) in [(',', '.'), ('.', ',')] {
        let (whole, has_decimals) = number
            .split_once(decimal)
            .map_or((number.as_str(), false), |(whole, _)| (whole, true));
        if may_be_grouped(whole, grouping) && (has_decimals || whole.matches(grouping).count() > 1)
        {
            number = number.replace(grouping, "");
        }
    }
    number
}

fn is_number(cell: &str) -> bool {
    Weight::read(&ungrouped(cell)).is_some()
}

/// A table with its symbols in one row and their weights in the next, as two columns.
fn turned_upright(rows: Vec<Row>) -> Vec<Row> {
    if let [.., names, weights] = &rows[..]
        && rows.iter().filter(|row| row.is_data()).count() == 1
        && weights.cells.iter().filter(|cell| is_number(cell)).count() > 1
    {
        let pair = |(name, weight): (&String, &String)| Row {
            line: weights.line,
            cells: vec![name.clone(), weight.clone()],
        };
        return names
            .cells
            .iter()
            .zip(&weights.cells)
            .map(pair)
            .filter(|row| row.filled() > 0)
            .collect();
    }
    rows
}

/// Which column has the names, and which the weights.
fn columns(rows: &[Row]) -> Option<(usize, usize)> {
    let data: Vec<&Row> = rows.iter().filter(|row| row.is_data()).collect();
    let mostly = |holds: &dyn Fn(&Row) -> bool| {
        2 * data.iter().filter(|row| holds(row)).count() > data.len()
    };
    let width = data.iter().map(|row| row.cells.len()).max()?;
    let used = (0..width).filter(|&column| mostly(&|row| !row.cell(column).trim().is_empty()));
    let (mut numbers, words): (Vec<usize>, Vec<usize>) =
        used.partition(|&column| mostly(&|row| is_number(row.cell(column))));

    let is_named_so = |column: &usize| {
        rows.iter()
            .take(FIRST_ROWS)
            .any(|row| row.filled() > 1 && names_weights(row.cell(*column)))
    };
    let named = numbers.iter().copied().find(is_named_so);
    numbers.retain(|&column| Some(column) != named);
    let shortest = words
        .into_iter()
        .min_by_key(|&column| data.iter().map(|row| row.cell(column).len()).sum::<usize>());
    // Without a column of words, the symbols are digits.
    let name = shortest.or_else(|| (!numbers.is_empty()).then(|| numbers.remove(0)))?;
    let counts_rows = |column: usize| {
        let values = data
            .iter()
            .filter_map(|row| row.cell(column).parse::<u64>().ok());
        values.clone().next().is_some_and(|first| first <= 1)
            && values
                .tuple_windows()
                .all(|(a, b)| b.checked_sub(a) == Some(1))
    };
    let weight = named
        .or(numbers.iter().copied().find(|&column| !counts_rows(column)))
        .or(numbers.last().copied())?;
    Some((name, weight))
}

fn names_weights(cell: &str) -> bool {
    WEIGHT_NAMES
        .iter()
        .any(|name| cell.to_lowercase().contains(name))
}

struct Table {
    rows: Vec<Row>,
    name: usize,
    weight: usize,
    separator: u8,
}

impl Table {
    fn has_weight(&self, row: &Row) -> bool {
        is_number(row.cell(self.weight)) && !row.cell(self.name).is_empty()
    }

    /// How many rows come before the first weight. A title may hold a number too, but only above a
    /// header that is surely one.
    fn head(&self) -> usize {
        let first = self
            .rows
            .iter()
            .position(|row| self.has_weight(row))
            .unwrap_or(0);
        let header = self
            .rows
            .iter()
            .take(FIRST_ROWS)
            .position(|row| names_weights(row.cell(self.weight)) && row.filled() > 1);
        match header {
            Some(header) => header + 1,
            // A symbol whose weight is mistyped is no header.
            None => self.rows[..first]
                .iter()
                .position(|row| graphemes(row.cell(self.name)).count() == 1 && row.filled() > 1)
                .unwrap_or(first),
        }
    }

    /// Whether a row under the head is no entry: the head again, a remark, a rule or the total.
    fn is_aside(&self, row: &Row, head: &[Row], is_last: bool) -> bool {
        let name = row
            .cell(self.name)
            .trim()
            .trim_end_matches(':')
            .to_lowercase();
        let first = row.cell(0);
        let is_remark = first.len() > 1
            && (first.starts_with(['#', '`']) || (row.filled() == 1 && first.contains(' ')));
        let is_rule = row
            .cells
            .iter()
            .all(|cell| cell.chars().all(|sign| "-:= ".contains(sign)))
            && row.cell(self.weight).len() > 1;
        let is_total = TOTAL_NAMES.contains(&name.as_str()) || row.cell(self.name).is_empty();
        head.iter().any(|header| header.cells == row.cells)
            || is_rule
            || (is_remark && !self.has_weight(row))
            || (is_total && is_last)
    }

    /// The sign that parts thousands in this column, where it could be a decimal sign too.
    fn grouping(&self, numbers: &[String]) -> Option<char> {
        let sign = if self.separator == b';' { '.' } else { ',' };
        let (with, without): (Vec<&String>, Vec<&String>) =
            numbers.iter().partition(|number| number.contains(sign));
        let are_counts = without.iter().all(|number| number.parse::<u64>().is_ok())
            && (self.separator == b',' || !without.is_empty());
        (!with.is_empty() && are_counts && with.iter().all(|number| may_be_grouped(number, sign)))
            .then_some(sign)
    }

    fn entries(&self, input: &Input) -> Result<Vec<Entry>> {
        let (head, body) = self.rows.split_at(self.head());
        let last_number = body
            .iter()
            .rposition(|row| is_number(row.cell(self.weight)));
        let is_entry =
            |&(index, row): &(usize, &Row)| !self.is_aside(row, head, Some(index) == last_number);
        let rows: Vec<&Row> = body
            .iter()
            .enumerate()
            .filter(is_entry)
            .map(|(_, row)| row)
            .collect();
        let mut numbers: Vec<String> = rows
            .iter()
            .map(|row| ungrouped(row.cell(self.weight)))
            .collect();
        if let Some(sign) = self.grouping(&numbers).filter(|_| input.may_guess()) {
            input.notify_guess(text!("guess-thousands", sign = sign.to_string()));
            numbers = numbers
                .iter()
                .map(|number| number.replace(sign, ""))
                .collect();
        } else if numbers.iter().any(|number| may_be_grouped(number, ',')) && input.may_guess() {
            input.notify(text!("notice-decimal-comma"));
        }

        let usual_width = rows.iter().map(|row| row.filled()).min().unwrap_or(0);
        let mut entries = Vec::new();
        for (row, number) in rows.iter().zip(numbers) {
            // In `A,0,5` the decimal comma has cut the weight in two.
            let is_cut = self.separator == b','
                && row.filled()
                    > head
                        .last()
                        .map_or(usual_width, |header| header.cells.len().max(2))
                && is_number(row.cell(self.weight + 1));
            match Weight::read(&number) {
                Some(weight) if !row.cell(self.name).is_empty() && !is_cut => entries.push(Entry {
                    name: Some(symbol_named(row.cell(self.name))),
                    weight,
                }),
                _ => bail!(
                    "error-weights-row",
                    line = row.line,
                    row = excerpt(&row.cells.join(&char::from(self.separator).to_string()))
                ),
            }
        }
        let listed = entries.len();
        entries.retain(|entry| !entry.weight.is_zero());
        if entries.is_empty() {
            bail!("error-no-entries", example = "A,5");
        }
        if entries.len() < listed {
            input.notify(text!("notice-zero-weights", count = listed - entries.len()));
        }
        if rows.len() < body.len() || usual_width > 2 {
            input.notify(text!(
                "notice-table-columns",
                count = listed,
                name = self.name + 1,
                weight = self.weight + 1
            ));
        }
        Ok(entries)
    }
}

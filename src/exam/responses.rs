//! `responses.csv`: written empty, and read as any spreadsheet saves it.

use std::path::Path;

use anyhow::Result;
use itertools::Itertools;

use super::record::{Column, Record};
use crate::input::lists::excerpt;
use crate::input::{Source, encoding};
use crate::text::bail;

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
const SHEET: &str = "sheet";
const NAME: &str = "name";
/// How an Excel or OpenDocument workbook starts, and an older Excel one.
const WORKBOOK_STARTS: [&[u8]; 2] = [b"PK\x03\x04", b"\xd0\xcf\x11\xe0"];

pub struct Responses {
    pub name: String,
    pub notices: Vec<String>,
    header: Vec<String>,
    pub rows: Vec<Row>,
}

pub struct Row {
    /// As a spreadsheet numbers it.
    pub number: usize,
    cells: Vec<String>,
}

pub fn blank(record: &Record) -> String {
    let columns = record.columns();
    let mut file = format!(
        "{SHEET},{NAME},{}\n",
        columns.iter().map(Column::name).join(",")
    );
    for sheet in &record.sheets {
        file += &format!("{}{}\n", sheet.sheet, ",".repeat(1 + columns.len()));
    }
    file
}

/// Whether a file holds anything but the header and the sheets' numbers. In doubt, it does.
pub fn is_filled_in(path: &Path) -> bool {
    if !path
        .metadata()
        .is_ok_and(|file| file.is_file() && file.len() > 0)
    {
        return false;
    }
    let Ok(responses) = Responses::read(path, None) else {
        return true;
    };
    responses
        .rows
        .iter()
        .any(|row| row.filled_cells() > usize::from(responses.sheet_of(row).is_some()))
}

impl Row {
    pub fn cell(&self, place: usize) -> &str {
        self.cells.get(place).map_or("", String::as_str)
    }

    fn filled_cells(&self) -> usize {
        self.cells
            .iter()
            .filter(|cell| !cell.trim().is_empty())
            .count()
    }
}

impl Responses {
    pub fn read(path: &Path, label: Option<&str>) -> Result<Self> {
        let Source { name, bytes, .. } = Source::file(path)?;
        if WORKBOOK_STARTS.iter().any(|start| bytes.starts_with(start)) {
            bail!("error-responses-workbook", name);
        }
        let decoded = encoding::decode(&bytes, label, &name)?;
        let mut responses = Self::parse(&decoded.text, name)?;
        responses.notices.extend(decoded.notice);
        Ok(responses)
    }

    /// The separator is the one under which some row is a header.
    pub fn parse(text: &str, name: String) -> Result<Self> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        for separator in SEPARATORS {
            let mut rows = rows_of(&text, separator);
            let is_header = |row: &Row| {
                row.cells.iter().any(|cell| is_named(cell, SHEET))
                    && row.cells.iter().any(|cell| column_named(cell).is_some())
            };
            if let Some(place) = rows.iter().position(is_header) {
                let body = rows.split_off(place + 1);
                let mut responses = Self {
                    name,
                    notices: Vec::new(),
                    header: rows.swap_remove(place).cells,
                    rows: body,
                };
                // A table in Markdown has a rule under its header.
                responses.rows.retain(|row| {
                    !row.cells
                        .iter()
                        .all(|cell| cell.chars().all(|sign| " -:".contains(sign)))
                });
                responses.refuse_misreading(separator)?;
                return Ok(responses);
            }
        }
        bail!("error-responses-header", name)
    }

    fn refuse_misreading(&self, separator: u8) -> Result<()> {
        let name = &self.name;
        let known = self
            .header
            .iter()
            .filter(|cell| is_named(cell, SHEET) || column_named(cell).is_some());
        if let Some(column) = known
            .duplicates_by(|cell| cell.trim().to_lowercase())
            .next()
        {
            bail!(
                "error-responses-column-twice",
                name,
                column = excerpt(column)
            );
        }
        let is_a_row = |line: &str| {
            line.bytes().filter(|&byte| byte == separator).count() + 1 >= self.header.len()
        };
        for row in &self.rows {
            if row
                .cells
                .iter()
                .skip(self.header.len())
                .any(|cell| !cell.trim().is_empty())
            {
                bail!("error-responses-long-row", name, row = row.number);
            }
            if row
                .cells
                .iter()
                .any(|cell| cell.lines().skip(1).any(is_a_row))
            {
                bail!("error-responses-quote", name, row = row.number);
            }
        }
        Ok(())
    }

    /// The columns that are headed like a part, each with its place.
    pub fn columns(&self) -> impl Iterator<Item = (usize, Column)> {
        self.header
            .iter()
            .enumerate()
            .filter_map(|(place, cell)| Some((place, column_named(cell)?)))
    }

    fn cell_under<'a>(&self, row: &'a Row, heading: &str) -> &'a str {
        self.header
            .iter()
            .position(|cell| is_named(cell, heading))
            .map_or("", |place| row.cell(place).trim())
    }

    pub fn name_in<'a>(&self, row: &'a Row) -> &'a str {
        self.cell_under(row, NAME)
    }

    pub fn written_sheet<'a>(&self, row: &'a Row) -> &'a str {
        self.cell_under(row, SHEET)
    }

    /// Reads `3`, `03`, `3.0` and `sheet-03`.
    pub fn sheet_of(&self, row: &Row) -> Option<usize> {
        let written = self.written_sheet(row).to_lowercase();
        let number = written
            .strip_prefix(SHEET)
            .map_or(&*written, |rest| rest.trim_start_matches([' ', '-']));
        let (whole, decimals) = number.split_once(['.', ',']).unwrap_or((number, ""));
        whole
            .parse()
            .ok()
            .filter(|_| decimals.chars().all(|digit| digit == '0'))
    }
}

fn rows_of(text: &str, separator: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator)
        .from_reader(text.as_bytes());
    let mut rows = Vec::new();
    // A line break inside a cell starts no row.
    let mut inner_breaks = 0;
    for record in reader.records().flatten() {
        let position = record
            .position()
            .expect("a reader gives each record its place");
        let empty_lines = text.as_bytes()[position.byte() as usize..]
            .iter()
            .take_while(|&&byte| byte == b'\n')
            .count();
        let number = position.line() as usize + empty_lines - inner_breaks;
        inner_breaks += record
            .iter()
            .map(|cell| cell.matches('\n').count())
            .sum::<usize>();
        rows.push(Row {
            number,
            cells: record.iter().map(str::to_owned).collect(),
        });
    }
    rows
}

fn is_named(cell: &str, name: &str) -> bool {
    cell.trim().eq_ignore_ascii_case(name)
}

/// Reads `1.next`.
fn column_named(cell: &str) -> Option<Column> {
    let (number, key) = cell.trim().split_once('.')?;
    let key = key.trim().to_lowercase();
    let exercise = number.parse().ok()?;
    key.starts_with(char::is_alphabetic)
        .then_some(Column { exercise, key })
}

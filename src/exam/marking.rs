//! `mark`: from the responses to a table of points, and to how the class did.

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;
use itertools::Itertools;

use super::feedback;
use super::marks::{Rules, Student, Verdict, mark_exercise};
use super::record::{Column, Record};
use super::responses::{Responses, Row};
use crate::export::file::{self, NewFile};
use crate::input::lists::excerpt;
use crate::request::Appearance;
use crate::text::{Language, Locale, bail, decimal, error, text, visible};

#[derive(clap::Args)]
pub struct Options {
    /// The answers.json that was written with the sheets
    #[arg(value_name = "ANSWERS.json")]
    answers: PathBuf,
    /// What the students wrote, as a spreadsheet saves it
    #[arg(value_name = "RESPONSES.csv")]
    responses: PathBuf,
    /// Write the marks to a file
    #[arg(short, long, value_name = "PATH")]
    output: Option<PathBuf>,
    /// Give a list or a table the share of its entries that are right
    #[arg(long)]
    partial: bool,
    /// Accept other books' conventions, as --check does
    #[arg(long)]
    any_convention: bool,
    /// Write each student's explanation to this folder
    #[arg(long, value_name = "DIR")]
    feedback: Option<PathBuf>,
    /// The encoding of the responses [default: by their bytes]
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// Replace files that exist
    #[arg(long)]
    force: bool,
}

pub struct Marked {
    /// Empty if it has gone to a file.
    pub table: String,
    pub notices: Vec<String>,
    /// How the class did, a line for each part.
    pub summary: Vec<String>,
}

pub fn mark(options: &Options, appearance: &Appearance) -> Result<Marked> {
    let record = Record::read(&options.answers)?;
    // Students say yes and no in the language of their sheets.
    let of_sheets = record
        .lang
        .as_ref()
        .and_then(|tag| Language::from_str(tag, true).ok());
    if let Some(language) = appearance.lang.or(of_sheets) {
        Locale {
            language,
            ..Locale::current()
        }
        .set_for_thread();
    }
    let responses = Responses::read(&options.responses, options.encoding.as_deref())?;
    let rules = Rules {
        is_partial: options.partial,
        takes_any_convention: options.any_convention,
    };
    let mut class = Class {
        record: &record,
        responses: &responses,
        columns: Vec::new(),
        notices: responses.notices.clone(),
    };
    class.match_columns()?;
    let students = class.mark(rules)?;

    let mut table = table(&class.columns, &students)?;
    let mut files = Vec::new();
    if let Some(folder) = &options.feedback {
        files.extend(feedback::files(folder, &record, &students)?);
    }
    if let Some(path) = options
        .output
        .as_ref()
        .filter(|path| path.as_os_str() != "-")
    {
        files.push(NewFile {
            path: path.clone(),
            contents: std::mem::take(&mut table),
        });
    }
    for file in &files {
        file::spare_inputs(&file.path, [options.answers.as_path(), &options.responses])?;
    }
    // Marking again is harmless where it changes nothing.
    files.retain(|file| {
        !(file.path.is_file()
            && std::fs::read(&file.path).is_ok_and(|old| old == file.contents.as_bytes()))
    });
    file::write_all(&files, options.force)?;
    Ok(Marked {
        table,
        summary: summary(&class.columns, &students),
        notices: class.notices,
    })
}

struct Class<'a> {
    record: &'a Record,
    responses: &'a Responses,
    /// The parts that are marked, each with its place in the responses if it has one.
    columns: Vec<(Column, Option<usize>)>,
    notices: Vec<String>,
}

impl Class<'_> {
    fn match_columns(&mut self) -> Result<()> {
        let asked = self.record.columns();
        let has_points = !asked.is_empty();
        self.columns = asked.into_iter().map(|column| (column, None)).collect();
        for (place, written) in self.responses.columns() {
            let column = self.part_named(&written)?;
            match self
                .columns
                .iter_mut()
                .find(|(known, _)| Some(known) == column.as_ref())
            {
                Some((_, Some(_))) => bail!(
                    "error-responses-column-twice",
                    name = self.responses.name,
                    column = written.name()
                ),
                Some((_, free)) => *free = Some(place),
                None if !has_points && let Some(column) = column => {
                    self.columns.push((column, Some(place)))
                }
                None => self.notices.push(text!(
                    "notice-column-ignored",
                    column = excerpt(&written.name())
                )),
            }
        }
        if self.columns.iter().all(|(_, place)| place.is_none()) {
            bail!("error-responses-other-exam", name = self.responses.name);
        }
        self.columns.sort_by_key(|(column, _)| column.exercise);
        Ok(())
    }

    /// The column under its part's key, though it may be headed with a name from the board.
    fn part_named(&self, written: &Column) -> Result<Option<Column>> {
        let exercises = self
            .record
            .sheets
            .first()
            .map_or(&[][..], |sheet| &sheet.exercises);
        let Some(recorded) = written
            .exercise
            .checked_sub(1)
            .and_then(|index| exercises.get(index))
        else {
            return Ok(None);
        };
        let solved = recorded.request()?.solve()?;
        let key = solved
            .parts()
            .find(&written.key)
            .map(|part| part.key().to_owned());
        Ok(key.map(|key| Column {
            exercise: written.exercise,
            key,
        }))
    }

    fn mark(&mut self, rules: Rules) -> Result<Vec<Student>> {
        let responses = self.responses;
        let mut students = Vec::new();
        for row in &responses.rows {
            let number = responses.sheet_of(row);
            let has_answers = self
                .columns
                .iter()
                .filter_map(|(_, place)| *place)
                .any(|place| !row.cell(place).trim().is_empty());
            if number.is_none() && !has_answers {
                self.notices
                    .push(text!("notice-row-ignored", row = row.number));
            } else {
                students.push(self.mark_row(row, number, rules)?);
            }
        }
        Ok(students)
    }

    fn mark_row(&self, row: &Row, number: Option<usize>, rules: Rules) -> Result<Student> {
        let responses = self.responses;
        let Some(sheet) = self
            .record
            .sheets
            .iter()
            .find(|sheet| Some(sheet.sheet) == number)
        else {
            let sheet = excerpt(responses.written_sheet(row));
            bail!(
                "error-responses-sheet",
                name = responses.name,
                row = row.number,
                sheet,
                count = self.record.sheets.len()
            );
        };
        let mut exercises = Vec::new();
        for (recorded, number) in sheet.exercises.iter().zip(1..) {
            let own = self
                .columns
                .iter()
                .filter(|(column, _)| column.exercise == number);
            let cells = own
                .map(|(column, place)| (column.clone(), place.map(|place| row.cell(place))))
                .collect();
            let marked = mark_exercise(recorded, cells, rules);
            exercises.push(marked.map_err(|cause| {
                error!(
                    "error-answers-exercise",
                    sheet = sheet.sheet,
                    number,
                    cause = cause.to_string()
                )
            })?);
        }
        let name = visible(&responses.name_in(row).split_whitespace().join(" ")).into_owned();
        Ok(Student {
            sheet: sheet.sheet,
            name,
            exercises,
        })
    }
}

/// To two places at most. A sum of nothing is −0, which adding 0 mends.
pub fn figure(points: f64) -> String {
    ((points * 100.0).round() / 100.0 + 0.0).to_string()
}

/// A spreadsheet would run a cell that starts like a formula.
fn as_text(cell: String) -> String {
    if cell.starts_with(['=', '+', '-', '@']) {
        format!("'{cell}")
    } else {
        cell
    }
}

fn table(columns: &[(Column, Option<usize>)], students: &[Student]) -> Result<String> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    let mut header = vec!["sheet".to_owned(), "name".to_owned()];
    header.extend(columns.iter().map(|(column, _)| column.name()));
    header.extend(["total".to_owned(), "remarks".to_owned()]);
    writer.write_record(header)?;
    for student in students {
        let mut row = vec![student.sheet.to_string(), as_text(student.name.clone())];
        for (column, _) in columns {
            row.push(
                student
                    .part(column)
                    .and_then(|part| part.earned)
                    .map(figure)
                    .unwrap_or_default(),
            );
        }
        row.extend([figure(student.total()), as_text(remarks(student))]);
        writer.write_record(row)?;
    }
    Ok(String::from_utf8(writer.into_inner()?)?)
}

/// What the teacher should look at. Semicolons would split the cell in some spreadsheets.
fn remarks(student: &Student) -> String {
    if student.is_absent() {
        return text!("marks-absent");
    }
    let mut remarks = Vec::new();
    for part in student.parts() {
        let remark = match &part.verdict {
            Verdict::Unmarked(reason) => text!("marks-unmarked", reason),
            Verdict::Right(Some(convention)) => text!("marks-other-convention", convention),
            Verdict::Wrong(fault) if let Some(rival) = &fault.rival => {
                text!("marks-refused-convention", convention = rival.name)
            }
            Verdict::Right(None) | Verdict::Wrong(_) | Verdict::Empty => continue,
        };
        remarks.push(format!("{}: {remark}", part.column.name()));
    }
    remarks.join(" | ")
}

fn summary(columns: &[(Column, Option<usize>)], students: &[Student]) -> Vec<String> {
    let present: Vec<&Student> = students
        .iter()
        .filter(|student| !student.is_absent())
        .collect();
    let mean = |points: Vec<f64>| {
        decimal(figure(
            points.iter().sum::<f64>() / points.len().max(1) as f64,
        ))
    };
    let width = columns
        .iter()
        .map(|(column, _)| column.name().len())
        .fold(0, usize::max);
    let mut lines = Vec::new();
    let mut most = 0.0;
    for (column, _) in columns {
        let parts: Vec<_> = present
            .iter()
            .filter_map(|student| student.part(column))
            .collect();
        let earned: Vec<f64> = parts.iter().filter_map(|part| part.earned).collect();
        let worth = students
            .iter()
            .find_map(|student| student.part(column))
            .map_or(0.0, |part| part.worth);
        let right = parts
            .iter()
            .filter(|part| matches!(part.verdict, Verdict::Right(_)))
            .count();
        let figures = text!(
            "marks-part",
            right,
            marked = earned.len(),
            unmarked = parts.len() - earned.len(),
            mean = mean(earned.clone()),
            worth = decimal(figure(worth))
        );
        lines.push(format!("{:width$}  {figures}", column.name()));
        most += worth;
    }
    let totals = present.iter().map(|student| student.total()).collect();
    lines.push(text!(
        "marks-class",
        count = present.len(),
        mean = mean(totals),
        most = decimal(figure(most))
    ));
    lines
}

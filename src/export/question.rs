//! An exercise as blocks: its statement, and its tasks with their blanks or their answers.

use super::block::{Block, labelled_line, paragraphs_of};
use super::working::{self, Purpose};
use crate::board::{Align, Cell, Column, Line, Piece, Role, Sheet, widest};
use crate::exercise::layout::{column_width, even_bands, role_of_row};
use crate::exercise::{Columns, Exercise, Head, Paragraph, Parts, Room, Task, task_letter};
use crate::lessons::Run;
use crate::text::{Variant, decimal, text};

/// The columns of a cell to write a number in, and of one for anything longer.
const NARROW_CELL: usize = 3;
const WIDE_CELL: usize = 8;
/// Cells whose number would tell something come in blocks of so many, with some to spare.
const CELLS_IN_A_BLOCK: usize = 6;
const GAP: usize = 2;

pub struct Question<'a> {
    pub run: &'a Run,
    pub exercise: &'a Exercise,
    /// What a teacher adds to the statement.
    pub addition: &'a str,
    pub width: usize,
}

impl Question<'_> {
    /// The statement, the blanks, and room to work in.
    pub fn blank(&self) -> Vec<Block> {
        let room = self.run.effort().room;
        let mut blocks = self.statement(if let Room::Rows(rows) = room { rows } else { 0 });
        blocks.extend(self.tasks(false));
        if let Room::Lines(lines @ 1..) = room {
            blocks.push(Block::Paragraph(vec![Cell::faint(text!("exercise-room"))]));
            blocks.push(Block::Space(lines));
        }
        blocks
    }

    pub fn answered(&self) -> Vec<Block> {
        let mut blocks = self.statement(0);
        blocks.extend(self.tasks(true));
        blocks
    }

    pub fn worked_solution(&self) -> Vec<Block> {
        let run = self.run;
        let phases = run.timeline().phases.len();
        let mut blocks = working::blocks(run, phases, Purpose::Solution, self.width);
        let closing = run.caption(run.steps()).sentence;
        if run.solution_frame(run.steps()).is_none() {
            blocks.push(Block::Paragraph(Cell::line_of(&closing)));
        }
        let legend = run.legend();
        if !legend.is_empty() {
            blocks.push(Block::List(legend));
        }
        blocks
    }

    /// A given table gets `rows` empty rows to work in.
    pub fn statement(&self, rows: usize) -> Vec<Block> {
        let mut blocks = Vec::new();
        for paragraph in &self.exercise.statement {
            match paragraph {
                Paragraph::Text(sentence) => blocks.push(Block::Paragraph(Cell::line_of(sentence))),
                Paragraph::Table(given) => {
                    let empty = vec![Head::new("", vec![""; given[0].cells.len()]); rows];
                    let least_cell = if rows > 0 { NARROW_CELL } else { 1 };
                    blocks.extend(table(given, &empty, least_cell, self.width));
                    if rows > 0 {
                        blocks.push(Block::Paragraph(vec![Cell::faint(text!(
                            "exercise-working-rows"
                        ))]));
                    }
                }
            }
        }
        blocks.extend(paragraphs_of(self.addition));
        blocks
    }

    fn tasks(&self, is_solved: bool) -> Vec<Block> {
        let parts = self.run.parts();
        let mut blocks = Vec::new();
        for group in self.exercise.groups() {
            blocks.extend(group.clone().map(|index| self.question(index)));
            let tasks = &self.exercise.tasks[group];
            match tasks[0].columns() {
                Some(columns) => blocks.extend(rows(tasks, columns, &parts, is_solved, self.width)),
                None if is_solved => blocks.push(Block::Paragraph(answer_line(&tasks[0], &parts))),
                None => blocks.push(Block::Blank(tasks[0].label.clone())),
            }
        }
        blocks
    }

    fn question(&self, index: usize) -> Block {
        let task = &self.exercise.tasks[index];
        let mut line = vec![Cell::label(format_args!("{} ", task_letter(index)))];
        line.extend(Cell::line_of(&task.question));
        if let Some(points) = task.points {
            line.push(Cell::label(format_args!(" ({})", points_text(points))));
        }
        Block::Paragraph(line)
    }
}

pub fn points_text(points: f64) -> String {
    let rounded = (points * 100.0).round() / 100.0;
    let kind = if points == 0.0 {
        "none"
    } else if points == 1.0 {
        "single"
    } else if points.fract() != 0.0 {
        "fraction"
    } else if points < 5.0 {
        "handful"
    } else {
        "plenty"
    };
    text!(
        "exam-points",
        points = decimal(rounded),
        kind = Variant(kind.to_owned())
    )
}

pub fn answer_line(task: &Task, parts: &Parts<'_>) -> Line {
    let written = parts.of(task.key).write();
    let answer = Cell::new(if written.is_empty() { "-" } else { &written });
    labelled_line(&task.label, vec![answer.role(Role::Good)])
}

/// One table for some tasks that have the same columns.
fn rows(
    tasks: &[Task],
    columns: &Columns,
    parts: &Parts<'_>,
    is_solved: bool,
    width: usize,
) -> Vec<Block> {
    let answer_of = |task: &Task| {
        Head::new(
            &task.label,
            parts
                .of(task.key)
                .cells()
                .into_iter()
                .map(|cell| cell.shown),
        )
    };
    let mut answers: Vec<Head> = tasks.iter().map(answer_of).collect();
    let mut count = answers[0].cells.len();
    if is_solved {
        return table(&columns.heads(count), &answers, 1, width);
    }

    let longest = widest(answers.iter().flat_map(|row| &row.cells));
    let cell_width = if longest < NARROW_CELL {
        NARROW_CELL
    } else {
        longest.next_multiple_of(WIDE_CELL)
    };
    let mut note = None;
    if columns.count().is_none() {
        count = (count + 1).next_multiple_of(CELLS_IN_A_BLOCK);
        note = Some(Block::Paragraph(vec![Cell::faint(text!(
            "exercise-spare-cells"
        ))]));
    }
    for row in &mut answers {
        row.cells = vec![String::new(); count];
    }
    table(&columns.heads(count), &answers, cell_width, width)
        .into_iter()
        .chain(note)
        .collect()
}

/// A table in as many bands as the width calls for.
fn table(given: &[Head], asked: &[Head], least_cell: usize, width: usize) -> Vec<Block> {
    let all = [given, asked].concat();
    let label_width = widest(all.iter().map(|row| &row.label));
    let widths: Vec<usize> = (0..all[0].cells.len())
        .map(|column| GAP + column_width(&all, column).max(least_cell))
        .collect();
    let mut blocks = Vec::new();
    for band in even_bands(&widths, width.saturating_sub(label_width + GAP)) {
        let mut columns = vec![Column::new(0, label_width, Align::Right)];
        columns.extend(
            widths[band.clone()]
                .iter()
                .map(|width| Column::new(GAP, width - GAP, Align::Centre)),
        );
        let row = |(index, row): (usize, &Head)| {
            let role = if index < given.len() {
                role_of_row(given, index)
            } else {
                Role::Good
            };
            let cells = row.cells[band.clone()]
                .iter()
                .map(|text| Cell::new(text).role(role));
            [Cell::label(&row.label)].into_iter().chain(cells).collect()
        };
        let rows = all.iter().enumerate().map(row).collect();
        blocks.push(Block::Piece(
            Piece::Sheet(Sheet {
                columns,
                rows,
                head: given.len(),
                is_blank: true,
                ..Sheet::default()
            }),
            false,
        ));
    }
    blocks
}

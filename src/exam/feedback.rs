//! Each student's explanation: what was right, what was not, and why.

use std::path::Path;

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::marking::figure;
use super::marks::{MarkedExercise, MarkedPart, Student, Verdict};
use super::papers::joined;
use super::record::Record;
use crate::board::{Cell, Line, digits};
use crate::export::block::{Block, labelled};
use crate::export::file::NewFile;
use crate::export::question::Question;
use crate::export::{self, Page};
use crate::practice::marker::Fault;
use crate::text::{decimal, text, visible};

/// A file is named after its sheet, and never after a student, whose name could be a path.
pub fn files(folder: &Path, record: &Record, students: &[Student]) -> Result<Vec<NewFile>> {
    let width = digits(record.sheets.len()).max(2);
    let mut uses: FxHashMap<usize, usize> = FxHashMap::default();
    let mut files = Vec::new();
    for student in students.iter().filter(|student| !student.is_absent()) {
        let uses = uses.entry(student.sheet).or_default();
        *uses += 1;
        let ending = if *uses > 1 {
            format!("-{uses}")
        } else {
            String::new()
        };
        let mut contents = Vec::new();
        export::text::write_blocks(
            &blocks(&record.title, student)?,
            &Page::default(),
            &mut contents,
        )?;
        files.push(NewFile {
            path: folder.join(format!("feedback-{:0width$}{ending}.txt", student.sheet)),
            contents: String::from_utf8(contents)?,
        });
    }
    Ok(files)
}

fn score(earned: f64, worth: f64) -> String {
    text!(
        "feedback-score",
        earned = decimal(figure(earned)),
        worth = decimal(figure(worth))
    )
}

fn blocks(title: &str, student: &Student) -> Result<Vec<Block>> {
    let sheet = text!("worksheet-sheet", number = student.sheet);
    let worth = student.parts().map(|part| part.worth).sum();
    let mut blocks = vec![
        Block::Title(joined(vec![
            visible(title).into_owned(),
            sheet,
            student.name.clone(),
        ])),
        Block::Paragraph(vec![score(student.total(), worth).into()]),
    ];
    for (marked, number) in student
        .exercises
        .iter()
        .zip(1_usize..)
        .filter(|(marked, _)| !marked.parts.is_empty())
    {
        blocks.push(Block::Heading(text!(
            "worksheet-exercise",
            number,
            title = marked.run.about.title()
        )));
        blocks.extend(exercise_blocks(marked)?);
    }
    Ok(blocks)
}

fn exercise_blocks(marked: &MarkedExercise) -> Result<Vec<Block>> {
    let run = &marked.run;
    let exercise = run.exercise_on_paper()?;
    let question = Question {
        run,
        exercise: &exercise,
        addition: "",
        width: Page::default().width,
    };
    let mut blocks = question.statement(0);
    for part in &marked.parts {
        let task = exercise
            .all_tasks()
            .find(|task| task.key == part.column.key);
        blocks.push(Block::Caption(part.column.name()));
        let mut lines = Vec::from_iter(task.map(|task| Cell::line_of(&task.question)));
        lines.extend(part_lines(marked, part));
        blocks.push(Block::List(lines));
    }
    if marked
        .parts
        .iter()
        .any(|part| matches!(part.verdict, Verdict::Wrong(_) | Verdict::Empty))
    {
        blocks.extend(question.worked_solution());
        let command = format!("chalkstep {}", visible(&marked.request.line()));
        blocks.push(Block::Paragraph(labelled(
            &text!("feedback-step-through"),
            command,
        )));
    }
    Ok(blocks)
}

fn part_lines(marked: &MarkedExercise, part: &MarkedPart) -> Vec<Line> {
    let mut lines = Vec::new();
    if !part.written.trim().is_empty() {
        lines.push(labelled(
            &text!("feedback-yours"),
            visible(&part.written).into_owned(),
        ));
    }
    let sentences = match &part.verdict {
        Verdict::Right(None) => vec![text!("exercise-cell-right")],
        Verdict::Right(Some(convention)) => vec![text!("feedback-right-otherwise", convention)],
        Verdict::Wrong(fault) => explanation(fault),
        Verdict::Empty => vec![text!("feedback-empty")],
        Verdict::Unmarked(reason) => vec![text!("marks-unmarked", reason)],
    };
    lines.extend(sentences.into_iter().map(|sentence| vec![sentence.into()]));
    if !matches!(part.verdict, Verdict::Right(_)) {
        lines.push(labelled(
            &text!("feedback-answer"),
            marked.run.parts().of(&part.column.key).write(),
        ));
    }
    lines.extend(
        part.earned
            .map(|earned| vec![score(earned, part.worth).into()]),
    );
    lines
}

fn explanation(fault: &Fault) -> Vec<String> {
    let mut sentences = Vec::from_iter(
        fault
            .rival
            .as_ref()
            .map(|rival| text!("exercise-other-convention", convention = rival.name)),
    );
    sentences.extend_from_slice(&fault.remarks);
    if let Some(explanation) = &fault.explanation {
        sentences.push(text!(
            "check-step",
            step = explanation.step,
            sentence = explanation.sentence.clone().plain()
        ));
    }
    sentences
}

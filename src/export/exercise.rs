//! `--exercise` and `--solution` in print.

use std::io::{self, Write};

use anyhow::Result;
use serde_json::{Value, json};

use super::block::Block;
use super::question::Question;
use super::{Page, json, write_blocks};
use crate::board::Cell;
use crate::exercise::{Columns, Exercise, Head, Paragraph, Task};
use crate::lessons::Run;
use crate::limits;
use crate::request::{Format, Request};
use crate::text::text;
use crate::trace::Progress;

pub struct PrintedExercise<'a> {
    request: &'a Request,
    pub run: Run,
    exercise: Exercise,
    format: Format,
}

impl<'a> PrintedExercise<'a> {
    pub fn prepare(format: Format, request: &'a Request, progress: &Progress) -> Result<Self> {
        let run = request.open(limits::RECORDED_STEPS, progress)?;
        Ok(Self {
            request,
            exercise: run.exercise()?,
            run,
            format,
        })
    }

    pub fn write(&self, page: &Page, out: &mut dyn Write) -> io::Result<()> {
        match self.format {
            Format::Json | Format::Trace => json::write_line(&self.json(), out),
            format => write_blocks(&self.blocks(page.width_in(format)), format, page, out),
        }
    }

    fn blocks(&self, width: usize) -> Vec<Block> {
        let mut blocks = vec![Block::Title(self.run.about.title())];
        blocks.extend(self.body(width));
        blocks
    }

    /// All of it but the title.
    pub fn body(&self, width: usize) -> Vec<Block> {
        let mut blocks = Vec::new();
        if let Some(seed) = self.run.seed {
            blocks.push(Block::Paragraph(vec![Cell::faint(text!(
                "notice-seed",
                seed = seed.to_string()
            ))]));
        }
        let question = Question {
            run: &self.run,
            exercise: &self.exercise,
            addition: "",
            width,
        };
        if self.request.practice.solution {
            blocks.extend(question.answered());
            blocks.push(Block::Heading(text!("exercise-solution")));
            blocks.extend(question.worked_solution());
        } else {
            blocks.extend(question.blank());
        }
        blocks
    }

    /// The keys are promised.
    fn json(&self) -> Value {
        let rows = |rows: &[Head]| -> Value {
            rows.iter()
                .map(|row| json!({ "label": row.label, "cells": row.cells }))
                .collect()
        };
        let paragraph = |paragraph: &Paragraph| match paragraph {
            Paragraph::Text(sentence) => json!({ "paragraph": sentence.clone().plain() }),
            Paragraph::Table(table) => json!({ "table_rows": rows(table) }),
        };
        let part = |task: &Task| {
            let mut part = json!({ "key": task.key, "question": task.question.clone().plain(), "label": task.label });
            if let Some(Columns::Under(heads)) = task.columns() {
                part["columns"] = rows(heads);
            }
            part
        };
        let mut object = json!({
            "command": self.run.about.name,
            "input": json::input_of(self.request),
            "statement": self.exercise.statement.iter().map(paragraph).collect::<Value>(),
            "parts": self.exercise.tasks.iter().map(part).collect::<Value>(),
        });
        if self.request.practice.solution {
            object["result"] = json!(self.run.parts());
        }
        object
    }
}

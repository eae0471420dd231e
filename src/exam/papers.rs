//! What is printed of an exam: a sheet, its solution, and its part of the key.

use super::plan::{Plan, SetExercise};
use crate::board::{Cell, Line, Role};
use crate::export::block::{Block, paragraphs_of};
use crate::export::question::{Question, points_text};
use crate::text::{glyphs, text};

/// The columns of a page. A text of 21 letters fits in cells that can be written in.
const WIDTH: usize = 112;
/// Worked tables have proportional letters, which need more room.
const WORKED_WIDTH: usize = 100;

pub struct Sheet<'a> {
    pub plan: &'a Plan,
    pub number: usize,
    pub exercises: Vec<SetExercise>,
}

impl Sheet<'_> {
    pub fn blank(&self) -> Block {
        let name = text!("worksheet-sheet", number = self.number);
        let mut blocks = self.opening(&name);
        blocks.push(Block::Blank(text!("worksheet-name")));
        blocks.extend(paragraphs_of(&self.plan.instructions));
        for index in 0..self.exercises.len() {
            let mut exercise = vec![self.heading(index)];
            exercise.extend(self.question(index, WIDTH).blank());
            // The first starts under the title in any case.
            if index == 0 {
                blocks.extend(exercise)
            } else {
                blocks.push(Block::Together(exercise))
            }
        }
        Block::Leaf { head: name, blocks }
    }

    pub fn solution(&self) -> Block {
        let name = text!("worksheet-solution", number = self.number);
        let mut blocks = self.opening(&name);
        for index in 0..self.exercises.len() {
            let question = self.question(index, WORKED_WIDTH);
            let mut answered = vec![self.heading(index)];
            answered.extend(question.answered());
            blocks.push(Block::Together(answered));
            blocks.extend(question.worked_solution());
        }
        Block::Leaf { head: name, blocks }
    }

    /// The bare answers of the exercises that are, or are not, the same for all.
    pub fn key(&self, is_same_for_all: bool) -> Option<Block> {
        let mut lines = Vec::new();
        for (index, set) in self.exercises.iter().enumerate() {
            if self.plan.items[index].is_same_for_all == is_same_for_all {
                lines.push(key_line(index + 1, set));
            }
        }
        let caption = if is_same_for_all {
            text!("exam-every-sheet")
        } else {
            text!("worksheet-sheet", number = self.number)
        };
        (!lines.is_empty())
            .then(|| Block::Together(vec![Block::Caption(caption), Block::List(lines)]))
    }

    fn opening(&self, name: &str) -> Vec<Block> {
        let plan = self.plan;
        let mut details = vec![plan.date.clone()];
        let title = if plan.title.is_empty() {
            name
        } else {
            details.insert(0, name.to_owned());
            &plan.title
        };
        if plan.is_exam() {
            details.push(points_text(
                self.exercises.iter().map(SetExercise::total).sum(),
            ));
        }
        let mut blocks = vec![Block::Title(title.to_owned())];
        blocks.extend(paragraphs_of(&joined(details)));
        blocks
    }

    fn heading(&self, index: usize) -> Block {
        let set = &self.exercises[index];
        let mut heading = text!(
            "worksheet-exercise",
            number = index + 1,
            title = set.run.about.title()
        );
        if self.plan.is_exam() {
            heading += &format!(" ({})", points_text(set.total()));
        }
        Block::Heading(heading)
    }

    fn question(&self, index: usize, width: usize) -> Question<'_> {
        let set = &self.exercises[index];
        Question {
            run: &set.run,
            exercise: &set.exercise,
            addition: &self.plan.items[index].text,
            width,
        }
    }
}

pub fn joined(mut parts: Vec<String>) -> String {
    parts.retain(|part| !part.is_empty());
    parts.join(&glyphs(" · "))
}

fn key_line(number: usize, set: &SetExercise) -> Line {
    let parts = set.run.parts();
    let mut line = vec![Cell::new(format_args!("{number}.")).role(Role::Strong)];
    for (key, _) in set.points() {
        let written = parts.of(key).write();
        line.push(Cell::label(format_args!(" {key}: ")));
        line.push(Cell::new(if written.is_empty() { "-" } else { &written }));
    }
    line
}

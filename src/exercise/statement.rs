//! An exercise: what is given, and what is asked.

use super::TreeForm;
use crate::text::Sentence;

/// With the input, its sentences allow one answer to each task. They name no option.
#[derive(Clone, Default)]
pub struct Exercise {
    pub statement: Vec<Paragraph>,
    pub tasks: Vec<Task>,
    /// Tasks that are set only if an exam names them.
    pub further_tasks: Vec<Task>,
}

#[derive(Clone)]
pub enum Paragraph {
    Text(Sentence),
    /// Rows of equal length.
    Table(Vec<Head>),
}

/// A row of a table that is given.
#[derive(Clone, PartialEq)]
pub struct Head {
    pub label: String,
    /// Ready to draw.
    pub cells: Vec<String>,
}

impl Head {
    pub fn new(label: impl Into<String>, cells: impl IntoIterator<Item: ToString>) -> Self {
        Self {
            label: label.into(),
            cells: cells.into_iter().map(|cell| cell.to_string()).collect(),
        }
    }
}

/// A question for one part of the result.
#[derive(Clone)]
pub struct Task {
    pub key: &'static str,
    pub question: Sentence,
    /// What stands before the blank.
    pub label: String,
    pub blank: Blank,
    /// Whether the quiz asks for this along the way, and so not again at its end.
    pub is_quizzed: bool,
    /// The keys of earlier tasks without which its question makes no sense.
    pub needs: &'static [&'static str],
    /// What it is worth on an exam.
    pub points: Option<f64>,
}

#[derive(Clone, PartialEq)]
pub enum Blank {
    Line,
    /// A cell for each entry.
    Row(Columns),
    /// A line, with room under it to draw the tree.
    Tree(TreeForm),
}

#[derive(Clone, PartialEq)]
pub enum Columns {
    Under(Vec<Head>),
    /// As many as are needed, numbered from `first`, since their number would tell something.
    Numbered {
        label: String,
        first: usize,
    },
}

impl Columns {
    /// How many there are, if that is given.
    pub fn count(&self) -> Option<usize> {
        match self {
            Self::Under(heads) => Some(heads[0].cells.len()),
            Self::Numbered { .. } => None,
        }
    }

    /// The rows above the blank, when it has `count` columns.
    pub fn heads(&self, count: usize) -> Vec<Head> {
        match self {
            Self::Under(heads) => heads.clone(),
            Self::Numbered { label, first } => vec![Head::new(label, *first..first + count)],
        }
    }
}

impl Task {
    pub fn line(key: &'static str, question: Sentence, label: impl Into<String>) -> Self {
        Self {
            key,
            question,
            label: label.into(),
            blank: Blank::Line,
            is_quizzed: false,
            needs: &[],
            points: None,
        }
    }

    /// A row of cells under these heads, in place of the line.
    pub fn under(self, heads: Vec<Head>) -> Self {
        Self {
            blank: Blank::Row(Columns::Under(heads)),
            ..self
        }
    }

    /// A row of as many cells as are needed.
    pub fn numbered(self, label: String, first: usize) -> Self {
        Self {
            blank: Blank::Row(Columns::Numbered { label, first }),
            ..self
        }
    }

    pub fn drawn_as(self, form: TreeForm) -> Self {
        Self {
            blank: Blank::Tree(form),
            ..self
        }
    }

    pub fn needing(self, needs: &'static [&'static str]) -> Self {
        Self { needs, ..self }
    }

    pub fn quizzed(self) -> Self {
        Self {
            is_quizzed: true,
            ..self
        }
    }

    pub fn columns(&self) -> Option<&Columns> {
        match &self.blank {
            Blank::Row(columns) => Some(columns),
            Blank::Line | Blank::Tree(_) => None,
        }
    }
}

impl Exercise {
    pub fn new(opening: Sentence) -> Self {
        Self {
            statement: vec![Paragraph::Text(opening)],
            ..Self::default()
        }
    }

    pub fn say(&mut self, sentence: Sentence) {
        self.statement.push(Paragraph::Text(sentence));
    }

    pub fn give(&mut self, table: Vec<Head>) {
        self.statement.push(Paragraph::Table(table));
    }

    pub fn ask(&mut self, task: Task) {
        self.tasks.push(task);
    }

    pub fn offer(&mut self, task: Task) {
        self.further_tasks.push(task);
    }

    pub fn all_tasks(&self) -> impl Iterator<Item = &Task> {
        self.tasks.iter().chain(&self.further_tasks)
    }

    /// The same with only the tasks that have points, and for no points those that they need.
    pub fn with_points(&self, points_for: impl Fn(&str) -> Option<f64>) -> Self {
        let is_needed = |key: &str| {
            self.all_tasks()
                .any(|task| points_for(task.key).is_some() && task.needs.contains(&key))
        };
        let mut tasks = Vec::new();
        for task in self.all_tasks() {
            let points = points_for(task.key).or(is_needed(task.key).then_some(0.0));
            if points.is_some() {
                tasks.push(Task {
                    points,
                    ..task.clone()
                });
            }
        }
        Self {
            statement: self.statement.clone(),
            tasks,
            further_tasks: Vec::new(),
        }
    }

    /// Whether a space is one of its symbols, which a person may not know how to type.
    pub fn shows_a_space(&self) -> bool {
        self.statement.iter().any(|paragraph| match paragraph {
            Paragraph::Text(sentence) => sentence.parts().any(|(text, _)| text.contains('␣')),
            Paragraph::Table(rows) => rows
                .iter()
                .flat_map(|row| &row.cells)
                .any(|cell| cell.contains('␣')),
        })
    }

    /// The most columns that are given in any table.
    pub fn widest_table(&self) -> usize {
        let given = self
            .statement
            .iter()
            .filter_map(|paragraph| match paragraph {
                Paragraph::Table(rows) => Some(rows[0].cells.len()),
                Paragraph::Text(_) => None,
            });
        let asked = self.tasks.iter().filter_map(|task| task.columns()?.count());
        given.chain(asked).fold(0, usize::max)
    }

    /// The tasks' indexes in groups. Neighbours with the same columns are rows of one table.
    pub fn groups(&self) -> Vec<std::ops::Range<usize>> {
        let share_a_table = |a: &Task, b: &Task| a.columns().is_some() && a.blank == b.blank;
        let mut groups = Vec::new();
        let mut start = 0;
        for group in self.tasks.chunk_by(share_a_table) {
            groups.push(start..start + group.len());
            start += group.len();
        }
        groups
    }
}

/// `(a)` for the first task.
pub fn task_letter(index: usize) -> String {
    let letter = ('a'..='z')
        .nth(index)
        .expect("an exercise has only a few tasks");
    format!("({letter})")
}

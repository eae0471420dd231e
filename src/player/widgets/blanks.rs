//! An exercise's blanks as lines of text: tables of cells, and lines to write on.

use std::ops::Range;

use crate::board::{Cell, Line, Role, clip, widest, wrap};
use crate::exercise::layout::{bands, column_width, even_bands, padded, role_of_row};
use crate::exercise::{Columns, task_letter};
use crate::input::graphemes;
use crate::player::exercising::Exercising;
use crate::practice::attempt::Spot;
use crate::text::{glyphs, visible};

/// The columns inside a cell's borders.
const NARROWEST_CELL: usize = 3;
/// The columns of `(a) `.
const LETTER: usize = 4;
/// The columns that a line to write on is drawn with, while it holds less.
const SHORTEST_LINE: usize = 24;

/// Where the focus stands among the lines.
#[derive(Clone)]
pub struct Focus {
    pub x: usize,
    pub y: usize,
    /// The lines to keep in sight with it.
    pub context: Range<usize>,
}

/// How much is shown. Each has all that the one before it has.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Detail {
    Bare,
    /// An empty line between blanks.
    Spaced,
    /// A line above each table's cells, and one below.
    Boxed,
    /// Each question, above its blank.
    Questions,
}

pub struct Blanks<'a> {
    exercising: &'a Exercising,
    width: usize,
    pub detail: Detail,
    /// The columns before the blanks: a mark, a letter and a label.
    margin: usize,
    pub lines: Vec<Line>,
    pub focus: Option<Focus>,
}

fn mark_width() -> usize {
    widest([glyphs("✓"), glyphs("✗")]) + 1
}

impl<'a> Blanks<'a> {
    pub fn new(exercising: &'a Exercising, width: usize, detail: Detail) -> Self {
        let tasks = &exercising.exercise.tasks;
        let heads = tasks
            .iter()
            .filter_map(|task| task.columns())
            .flat_map(|columns| columns.heads(0));
        let labels = widest(
            tasks
                .iter()
                .map(|task| task.label.clone())
                .chain(heads.map(|head| head.label)),
        );
        let margin = (mark_width() + LETTER + labels + 1).min(width / 2);
        let mut blanks = Self {
            exercising,
            width,
            detail,
            margin,
            lines: Vec::new(),
            focus: None,
        };
        for group in exercising.exercise.groups() {
            if detail >= Detail::Spaced && group.start > 0 {
                blanks.lines.push(Line::new());
            }
            let first_line = blanks.lines.len();
            if detail == Detail::Questions {
                blanks.lines.extend(
                    group
                        .clone()
                        .flat_map(|task| wrap(&question(exercising, task), width)),
                );
            }
            match tasks[group.start].columns() {
                Some(columns) => blanks.add_table(group, columns),
                None => blanks.add_line(group.start, first_line),
            }
        }
        blanks
    }

    fn right_aligned(label: Cell, width: usize) -> Cell {
        let label = Cell {
            text: clip(&label.text, width - 1),
            ..label
        };
        let before = width - 1 - label.width();
        padded(label, before, width)
    }

    /// What stands before a task's blank.
    fn lead(&self, task: usize) -> Line {
        let mark = match self
            .exercising
            .marks
            .as_ref()
            .map(|marks| marks[task].is_right())
        {
            Some(true) => Cell::sign("✓").role(Role::Good),
            Some(false) => Cell::sign("✗").role(Role::Alert),
            None => Cell::default(),
        };
        let has_focus = self.exercising.focus.is_some_and(|spot| spot.task == task);
        let label = |text: &str| Cell::label(text).role_if(has_focus, Role::Marked);
        let letter = if self.detail == Detail::Questions {
            String::new()
        } else {
            task_letter(task)
        };
        vec![
            padded(mark, 0, mark_width()),
            padded(label(&letter), 0, LETTER),
            Self::right_aligned(
                label(&self.exercising.exercise.tasks[task].label),
                self.margin - mark_width() - LETTER,
            ),
        ]
    }

    fn role_at(&self, spot: Spot) -> Role {
        match self.exercising.mark_at(spot) {
            Some(mark) if mark.correction.is_some() => Role::Alert,
            Some(_) => Role::Good,
            None => Role::Strong,
        }
    }

    /// What a cell shows. A wrong one is marked by more than its colour.
    fn content(&self, spot: Spot) -> Cell {
        let typed = self.exercising.cells[spot.task]
            .get(spot.column)
            .map_or("", |cell| cell.text());
        let role = self.role_at(spot);
        let text = clip(
            &visible(typed),
            (self.width - self.margin).saturating_sub(5),
        );
        Cell::new(format_args!(
            "{text}{}",
            glyphs(if role == Role::Alert { "✗" } else { "" })
        ))
        .role(role)
    }

    fn add_table(&mut self, tasks: Range<usize>, columns: &Columns) {
        let count = tasks
            .clone()
            .map(|task| self.exercising.cells[task].len())
            .fold(0, usize::max);
        let heads = columns.heads(count);
        let inner_width = |column: usize| {
            let typed = tasks
                .clone()
                .map(|task| self.content(Spot { task, column }).width());
            let width = typed.fold(column_width(&heads, column), usize::max);
            if width <= NARROWEST_CELL {
                NARROWEST_CELL
            } else {
                width + 2
            }
        };
        let inner: Vec<usize> = (0..count).map(inner_width).collect();
        let outer: Vec<usize> = inner.iter().map(|width| width + 1).collect();

        // The cells of a row that grows must not move from band to band.
        let cut = if columns.count().is_some() {
            even_bands
        } else {
            bands
        };
        for band in cut(&outer, self.width - self.margin - 1) {
            if band.start > 0 && self.detail == Detail::Spaced {
                self.lines.push(Line::new());
            }
            let first_line = self.lines.len();
            for (index, head) in heads.iter().enumerate() {
                let mut line = vec![Self::right_aligned(Cell::label(&head.label), self.margin)];
                for column in band.clone() {
                    let cell = Cell::new(&head.cells[column]).role(role_of_row(&heads, index));
                    line.extend([Cell::new(" "), centred(cell, inner[column])]);
                }
                self.lines.push(line);
            }
            self.add_rule(["╭", "┬", "╮"], &inner[band.clone()]);
            for task in tasks.clone() {
                if task > tasks.start {
                    self.add_rule(["├", "┼", "┤"], &inner[band.clone()]);
                }
                self.add_cells(task, band.clone(), &inner);
            }
            self.add_rule(["╰", "┴", "╯"], &inner[band]);
            if let Some(focus) = self.focus.as_mut().filter(|focus| focus.y >= first_line) {
                focus.context = first_line..self.lines.len();
            }
        }
    }

    fn add_rule(&mut self, [left, joint, right]: [&str; 3], widths: &[usize]) {
        if self.detail >= Detail::Boxed {
            let stretches: Vec<String> = widths.iter().map(|&width| "─".repeat(width)).collect();
            let rule = format!(
                "{}{left}{}{right}",
                " ".repeat(self.margin),
                stretches.join(joint)
            );
            self.lines.push(vec![Cell::sign(&rule).role(Role::Faint)]);
        }
    }

    fn add_cells(&mut self, task: usize, band: Range<usize>, widths: &[usize]) {
        let border = || Cell::sign("│").role(Role::Faint);
        let mut line = self.lead(task);
        let mut x = self.margin;
        for column in band {
            let spot = Spot { task, column };
            let content = self.content(spot);
            let width = widths[column];
            let has_focus = self.exercising.focus == Some(spot);
            if has_focus {
                let end = if content.is_empty() {
                    width / 2
                } else {
                    indent(&content, width) + content.width()
                };
                self.focus = Some(Focus {
                    x: x + 1 + end,
                    y: self.lines.len(),
                    context: 0..0,
                });
            }
            line.extend([border(), centred(content, width).current_if(has_focus)]);
            x += 1 + width;
        }
        line.push(border());
        self.lines.push(line);
    }

    /// A long answer runs on over several lines, so that all of it stays in sight.
    fn add_line(&mut self, task: usize, first_line: usize) {
        let spot = Spot { task, column: 0 };
        let field = &self.exercising.cells[task][0];
        let has_focus = self.exercising.focus == Some(spot);
        let is_chosen = has_focus && self.exercising.marks.is_some();
        let room = self.width - self.margin - 1;
        let pieces = broken(&visible(field.text()), room);
        let before_cursor = broken(&visible(field.halves().0), room);
        if has_focus {
            let y = self.lines.len() + before_cursor.len() - 1;
            let x = self.margin + widest(before_cursor.last());
            self.focus = Some(Focus {
                x,
                y,
                context: first_line..self.lines.len() + pieces.len(),
            });
        }
        for (index, piece) in pieces.iter().enumerate() {
            let mut line = if index == 0 {
                self.lead(task)
            } else {
                vec![Cell::new(" ".repeat(self.margin))]
            };
            let typed = Cell::new(piece)
                .role(self.role_at(spot))
                .current_if(is_chosen);
            let rest = if index == 0 {
                SHORTEST_LINE.min(room).saturating_sub(typed.width())
            } else {
                0
            };
            let rule = Cell::faint("_".repeat(rest)).role_if(has_focus, Role::Marked);
            line.extend([typed, rule]);
            self.lines.push(line);
        }
    }
}

pub fn question(exercising: &Exercising, task: usize) -> Line {
    let letter = Cell::new(format_args!("{} ", task_letter(task))).role(Role::Marked);
    [
        vec![letter],
        Cell::line_of(&exercising.exercise.tasks[task].question),
    ]
    .concat()
}

/// A wrong entry keeps its place, and its cross stands after it.
fn indent(cell: &Cell, width: usize) -> usize {
    let slack = width.saturating_sub(cell.width());
    if cell.ink.role == Role::Alert {
        slack.div_ceil(2)
    } else {
        slack / 2
    }
}

fn centred(cell: Cell, width: usize) -> Cell {
    let before = indent(&cell, width);
    padded(cell, before, width)
}

/// A text in pieces that fill the width, spaces and all. There is always one.
fn broken(text: &str, width: usize) -> Vec<String> {
    let symbols: Vec<&str> = graphemes(text).collect();
    let widths: Vec<usize> = symbols.iter().map(|symbol| widest([symbol])).collect();
    bands(&widths, width)
        .into_iter()
        .map(|band| symbols[band].concat())
        .collect()
}

//! An exercise that is being filled in: its cells, the one that has the cursor, and their marks.

use crossterm::event::KeyCode;

use super::app::Reply;
use super::text_field::{TextField, Typing};
use crate::exercise::Exercise;
use crate::keys::{Action, Direction, Move};
use crate::limits;
use crate::practice::attempt::{CellMark, Illegible, Spot, TaskMark};

/// A row whose length is not given starts with so many cells.
const FEWEST_OPEN_CELLS: usize = 6;
const LINES_IN_A_SCROLL: usize = 3;

/// What the exercise needs the player to do.
pub enum Wish {
    HandIn,
    ShowStep(usize),
    Another,
}

pub struct Exercising {
    pub exercise: Exercise,
    /// Each task's cells. A line is one cell.
    pub cells: Vec<Vec<TextField>>,
    /// `None` while the button has the focus.
    pub focus: Option<Spot>,
    /// Whether the focus has just come to a cell, so that typing replaces what it holds.
    is_arriving: bool,
    /// `Some` once it has been handed in.
    pub marks: Option<Vec<TaskMark>>,
    /// Why it could not be handed in.
    pub complaint: Option<String>,
    /// How many lines of the statement have been scrolled away.
    pub scroll: usize,
}

impl Exercising {
    pub fn new(exercise: Exercise) -> Self {
        let cells = exercise.tasks.iter().map(|task| match task.columns() {
            Some(columns) => {
                vec![TextField::default(); columns.count().unwrap_or(FEWEST_OPEN_CELLS)]
            }
            None => vec![TextField::default()],
        });
        Self {
            cells: cells.collect(),
            exercise,
            focus: Some(Spot::default()),
            is_arriving: false,
            marks: None,
            complaint: None,
            scroll: 0,
        }
    }

    pub fn written(&self) -> Vec<Vec<String>> {
        self.cells
            .iter()
            .map(|row| row.iter().map(|cell| cell.text().to_owned()).collect())
            .collect()
    }

    pub fn mark_at(&self, spot: Spot) -> Option<&CellMark> {
        self.marks.as_ref()?[spot.task].cells.get(spot.column)
    }

    /// Shows the marks and goes to the first wrong cell, or else goes to the cell that is in the way.
    pub fn receive(&mut self, marking: Result<Vec<TaskMark>, Illegible>) {
        match marking {
            Ok(marks) => {
                for (row, mark) in self.cells.iter_mut().zip(&marks) {
                    row.resize(mark.cells.len().max(1), TextField::default());
                }
                self.marks = Some(marks);
                self.focus = self.wrong_spots().first().copied();
            }
            Err(Illegible { spot, reason }) => {
                self.move_to(Some(spot));
                self.complaint = Some(reason);
            }
        }
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Wish> {
        self.complaint = None;
        match (typing.code(), typing.action()) {
            (Some(KeyCode::PageDown), _) => self.scroll += LINES_IN_A_SCROLL,
            (Some(KeyCode::PageUp), _) => {
                self.scroll = self.scroll.saturating_sub(LINES_IN_A_SCROLL)
            }
            (_, Some(Action::Close)) => return Reply::Pass,
            (_, Some(Action::Skip)) => return Reply::Submit(Wish::Another),
            (_, action) if self.marks.is_some() => return self.review(action),
            (_, Some(Action::HandIn)) => return Reply::Submit(Wish::HandIn),
            (Some(KeyCode::Enter), _) if self.focus.is_none() => {
                return Reply::Submit(Wish::HandIn);
            }
            (Some(KeyCode::Tab | KeyCode::Enter), _) => self.move_along(Direction::Forward),
            (Some(KeyCode::BackTab), _) => self.move_along(Direction::Back),
            (Some(KeyCode::Down), _) => self.move_across(Direction::Forward),
            (Some(KeyCode::Up), _) => self.move_across(Direction::Back),
            _ => match self.focus {
                Some(spot) if self.exercise.tasks[spot.task].columns().is_some() => {
                    self.type_in_cell(spot, typing)
                }
                Some(spot) => self.type_on_line(spot, typing),
                None if typing.code() == Some(KeyCode::Left) => self.move_along(Direction::Back),
                None => {}
            },
        }
        Reply::Stay
    }

    /// Once the marks are shown, letters are commands again.
    fn review(&mut self, action: Option<Action>) -> Reply<Wish> {
        match (action, self.focus) {
            (Some(Action::Go(Move::Step, direction)), _) => self.move_along(direction),
            (Some(Action::Go(Move::Row, direction)), _) => self.move_across(direction),
            (Some(Action::Go(Move::Phase | Move::Landmark, direction)), _) => {
                self.move_among(&self.wrong_spots(), direction)
            }
            (Some(Action::Open), Some(spot)) if let Some(mark) = self.mark_at(spot) => {
                return Reply::Submit(Wish::ShowStep(mark.step));
            }
            (Some(Action::Open | Action::Random), _) => return Reply::Submit(Wish::Another),
            (
                Some(
                    Action::Exercise
                    | Action::Edit
                    | Action::Save
                    | Action::Lesson(_)
                    | Action::Help
                    | Action::Menu
                    | Action::Quit,
                ),
                _,
            ) => return Reply::Pass,
            _ => {}
        }
        Reply::Stay
    }

    fn type_on_line(&mut self, spot: Spot, typing: Typing<'_>) {
        let line = &mut self.cells[spot.task][spot.column];
        match (typing.code(), line.halves()) {
            (Some(KeyCode::Left), ("", _)) => self.move_along(Direction::Back),
            (Some(KeyCode::Right), (_, "")) => self.move_along(Direction::Forward),
            _ => {
                line.take(typing);
            }
        }
    }

    /// A cell works as in a spreadsheet: the arrows leave it, and typing starts it afresh.
    fn type_in_cell(&mut self, spot: Spot, typing: Typing<'_>) {
        let last = self.reach(spot.task) - 1;
        let cell = &mut self.cells[spot.task][spot.column];
        match typing.code() {
            Some(KeyCode::Left) => self.move_along(Direction::Back),
            Some(KeyCode::Right) => self.move_along(Direction::Forward),
            Some(KeyCode::Home) => self.move_to(Some(Spot { column: 0, ..spot })),
            Some(KeyCode::End) => self.move_to(Some(Spot {
                column: last,
                ..spot
            })),
            Some(KeyCode::Backspace) if cell.text().is_empty() && spot.column > 0 => {
                self.move_along(Direction::Back)
            }
            Some(KeyCode::Delete) => *cell = TextField::default(),
            Some(KeyCode::Char(' ')) if cell.text().is_empty() => {}
            Some(KeyCode::Char(' ')) if self.is_arriving || !is_unfinished(cell.text()) => {
                self.move_along(Direction::Forward)
            }
            code => {
                if self.is_arriving && matches!(code, Some(KeyCode::Char(_))) {
                    *cell = TextField::default();
                }
                cell.take(typing);
                self.is_arriving = false;
                self.keep_a_spare_cell(spot.task);
            }
        }
    }

    fn has_open_length(&self, task: usize) -> bool {
        self.marks.is_none()
            && self.exercise.tasks[task]
                .columns()
                .is_some_and(|columns| columns.count().is_none())
    }

    fn keep_a_spare_cell(&mut self, task: usize) {
        let is_open = self.has_open_length(task);
        let row = &mut self.cells[task];
        if is_open
            && row.len() < limits::EXERCISE_STEPS
            && row.last().is_some_and(|cell| !cell.text().is_empty())
        {
            row.push(TextField::default());
        }
    }

    /// How many of a task's cells can be gone to. An open row ends with its first spare cell.
    fn reach(&self, task: usize) -> usize {
        let row = &self.cells[task];
        if !self.has_open_length(task) {
            return row.len();
        }
        let filled = row
            .iter()
            .rposition(|cell| !cell.text().is_empty())
            .map_or(0, |last| last + 1);
        row.len().min(filled + 1)
    }

    fn spots(&self) -> Vec<Spot> {
        let row = |task: usize| (0..self.reach(task)).map(move |column| Spot { task, column });
        (0..self.cells.len()).flat_map(row).collect()
    }

    pub fn wrong_spots(&self) -> Vec<Spot> {
        let mut spots = self.spots();
        spots.retain(|&spot| {
            self.mark_at(spot)
                .is_some_and(|mark| mark.correction.is_some())
        });
        spots
    }

    fn move_to(&mut self, focus: Option<Spot>) {
        self.focus = focus;
        self.is_arriving = true;
    }

    fn move_along(&mut self, direction: Direction) {
        self.move_among(&self.spots(), direction);
    }

    /// The button stands between the last of the spots and the first.
    fn move_among(&mut self, spots: &[Spot], direction: Direction) {
        let mut spots = spots.iter().copied();
        self.move_to(match direction {
            Direction::Forward => spots.find(|&spot| self.focus.is_none_or(|focus| spot > focus)),
            Direction::Back => spots.rfind(|&spot| self.focus.is_none_or(|focus| spot < focus)),
        });
    }

    /// To the next task or the one before. Within one table, the column stays.
    fn move_across(&mut self, direction: Direction) {
        let tasks = &self.exercise.tasks;
        let from = self.focus.map_or(tasks.len(), |spot| spot.task);
        let task = from.saturating_add_signed(direction.sign());
        let focus = tasks.get(task).map(|target| match self.focus {
            Some(spot) if tasks[from].blank == target.blank => Spot {
                task,
                column: spot.column.min(self.reach(task) - 1),
            },
            _ => Spot { task, column: 0 },
        });
        self.move_to(focus);
    }
}

/// Whether a space belongs to what is being typed, as in `(0, a)`.
fn is_unfinished(text: &str) -> bool {
    let is_open =
        |(open, close): (char, char)| text.starts_with(open) && !text[1..].contains(close);
    text.ends_with(',')
        || [('(', ')'), ('{', '}'), ('\'', '\''), ('"', '"')]
            .into_iter()
            .any(is_open)
}

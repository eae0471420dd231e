//! Pseudocode, with the values of its variables beside it or under it.

use super::view::{Pieces, Viewable};
use super::window::follow_line;
use super::{Cell, Line, More, Piece, Role, Scroll, Size, SizeHint, Viewport, clip, line_width};

/// The room that is kept for a value, whatever it is at this step, so that the panes stay put.
const VALUE_ROOM: usize = 3;
/// The same where the values have a column to themselves.
const VALUE_COLUMN: usize = 9;
const GAP: usize = 2;
const FEWEST_LINES: usize = 3;

pub struct Variable {
    pub name: &'static str,
    pub value: Cell,
}

impl Variable {
    fn width_with(&self, value: usize) -> usize {
        Cell::new(self.name).width() + " = ".len() + value
    }

    fn line(&self, longest_value: usize) -> Line {
        let value = Cell {
            text: clip(&self.value.text, longest_value),
            ink: self.value.ink,
        };
        vec![Cell::label(self.name), Cell::faint(" = "), value]
    }
}

pub struct Code {
    lines: Vec<Line>,
    current: usize,
    variables: Vec<Variable>,
    width: usize,
}

impl Code {
    pub fn new(code: Vec<Cell>, current: Option<usize>, variables: Vec<Variable>) -> Self {
        let mut lines = Vec::new();
        for (index, code) in code.into_iter().enumerate() {
            if current == Some(index) {
                lines.push(vec![
                    Cell::sign("▶ ").role(Role::Marked),
                    code.role(Role::Marked),
                ]);
            } else {
                lines.push(vec![Cell::new("  "), code]);
            }
        }
        let width = lines
            .iter()
            .map(|line| line_width(line))
            .fold(0, usize::max);
        Self {
            lines,
            current: current.unwrap_or(0),
            variables,
            width,
        }
    }

    fn size_with_column(&self) -> Size {
        let column = self
            .variables
            .iter()
            .map(|variable| GAP + variable.width_with(VALUE_COLUMN))
            .fold(0, usize::max);
        Size {
            width: self.width + column,
            height: self.lines.len().max(self.variables.len()),
        }
    }

    /// The lines that are kept for the variables under the code.
    fn rows_kept(&self, width: usize) -> usize {
        let mut rows = 0;
        let mut free = 0;
        for variable in &self.variables {
            let needed = variable.width_with(VALUE_ROOM);
            if needed > free {
                rows += 1;
                free = width;
            }
            free = free.saturating_sub(needed + GAP);
        }
        rows
    }

    fn rows_of_variables(&self, width: usize, longest_value: usize) -> Vec<Line> {
        let mut rows: Vec<Line> = Vec::new();
        for variable in &self.variables {
            let mut line = variable.line(longest_value);
            let padding = VALUE_ROOM.saturating_sub(variable.value.width());
            match rows.last_mut() {
                Some(row) if line_width(row) + GAP + line_width(&line) + padding <= width => {
                    row.push(Cell::from(" ".repeat(GAP)));
                    row.append(&mut line);
                }
                _ => rows.push(line),
            }
            rows.last_mut()
                .expect("a row was just written")
                .push(Cell::from(" ".repeat(padding)));
        }
        rows
    }

    fn with_column(&self, width: usize) -> Vec<Line> {
        let mut lines = self.lines.clone();
        lines.resize(self.size_with_column().height, Line::new());
        for (line, variable) in lines.iter_mut().zip(&self.variables) {
            line.push(Cell::from(" ".repeat(self.width + GAP - line_width(line))));
            line.extend(variable.line(width - self.width - GAP - variable.width_with(0)));
        }
        lines
    }
}

impl Viewable for Code {
    fn size_hint(&self) -> SizeHint {
        let under = |width: usize| Size {
            width,
            height: self.lines.len() + self.rows_kept(width),
        };
        let in_one_row: usize = self
            .variables
            .iter()
            .map(|variable| variable.width_with(VALUE_ROOM) + GAP)
            .sum();
        let shapes = vec![
            under(self.width),
            under(self.width.max(in_one_row.saturating_sub(GAP))),
            self.size_with_column(),
        ];
        let height = self.lines.len().min(FEWEST_LINES) + self.rows_kept(self.width);
        SizeHint::new(
            shapes,
            Size {
                width: self.width,
                height,
            },
        )
    }

    /// It fills its room, so that it starts at the top left.
    fn viewport(&self, room: Size, scroll: &mut Scroll) -> Viewport {
        if self.size_with_column().fits(room) {
            return Viewport {
                pieces: vec![Piece::Lines(self.with_column(room.width))],
                size: room,
                more: More::default(),
            };
        }
        let kept = self.rows_kept(room.width).min(room.height - 1);
        let seen = follow_line(
            self.current,
            self.lines.len(),
            room.height - kept,
            &mut scroll.down,
        );
        let mut lines = self.lines[seen.clone()].to_vec();
        if room.height > lines.len() + kept {
            lines.push(Line::new());
        }
        // Long values take any further rows, and are shortened where there are none.
        let free = room.height - lines.len();
        let mut longest_value = room.width;
        let mut rows = self.rows_of_variables(room.width, longest_value);
        while rows.len() > free && longest_value > VALUE_ROOM {
            longest_value = (longest_value * 3 / 4).max(VALUE_ROOM);
            rows = self.rows_of_variables(room.width, longest_value);
        }
        lines.extend(rows.into_iter().take(free));
        Viewport {
            pieces: vec![Piece::Lines(lines)],
            size: room,
            more: More::rows(&seen, self.lines.len()),
        }
    }

    fn whole(&self, width: usize) -> Pieces<'_> {
        let lines = [
            self.lines.clone(),
            self.rows_of_variables(width.min(self.width), width),
        ]
        .concat();
        Box::new(std::iter::once(Piece::Lines(lines)))
    }
}

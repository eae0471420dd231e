//! A grid of character cells. It joins lines that meet, and sets the marks that stand in for
//! colour.

use compact_str::CompactString;
use unicode_width::UnicodeWidthStr;

use crate::board::{Cell, Ink, Role, Size, clip};
use crate::input::graphemes;
use crate::text::{Locale, glyphs};

const UP: u8 = 1;
const DOWN: u8 = 2;
const LEFT: u8 = 4;
const RIGHT: u8 = 8;
/// The sign for each set of directions.
const JOINTS: [&str; 16] = [
    " ", "│", "│", "│", "─", "╯", "╮", "┤", "─", "╰", "╭", "├", "─", "┴", "┬", "┼",
];
const ASCII_JOINTS: [&str; 16] = [
    " ", "|", "|", "|", "-", "+", "+", "+", "-", "+", "+", "+", "-", "+", "+", "+",
];

#[derive(Clone, Copy, Debug)]
pub struct Marks {
    /// Whether there is no colour, so that roles must be spelt out: `A=`, `[2]`.
    pub spelt: bool,
    /// Whether the current cells are marked. On a finished table there is no such thing.
    pub current: bool,
}

#[derive(Clone, Debug, Default)]
enum Content {
    #[default]
    Empty,
    Lines(u8),
    Text(CompactString),
    /// The second half of a wide symbol.
    Covered,
}

pub struct Canvas {
    pub size: Size,
    marks: Marks,
    joints: &'static [&'static str; 16],
    spots: Vec<(Content, Ink)>,
}

impl Canvas {
    pub fn new(size: Size, marks: Marks) -> Self {
        let joints = if Locale::is_ascii() {
            &ASCII_JOINTS
        } else {
            &JOINTS
        };
        Self {
            size,
            marks,
            joints,
            spots: vec![Default::default(); size.width * size.height],
        }
    }

    /// What has been painted on a row: each symbol with its column and ink.
    pub fn row(&self, y: usize) -> impl Iterator<Item = (usize, &str, Ink)> {
        let spots = self.spots[y * self.size.width..][..self.size.width]
            .iter()
            .enumerate();
        spots.filter_map(|(x, (content, ink))| match content {
            Content::Empty | Content::Covered => None,
            Content::Lines(directions) => Some((x, self.joints[usize::from(*directions)], *ink)),
            Content::Text(symbol) => Some((x, symbol.as_str(), *ink)),
        })
    }

    /// If a line runs through a cell, the ways it leaves the cell's middle, as steps right and
    /// down.
    pub fn line_ends(
        &self,
        x: usize,
        y: usize,
    ) -> Option<impl Iterator<Item = (isize, isize)> + use<>> {
        let Content::Lines(directions) = self.spots[y * self.size.width + x].0 else {
            return None;
        };
        let ends = [
            (UP, (0, -1)),
            (DOWN, (0, 1)),
            (LEFT, (-1, 0)),
            (RIGHT, (1, 0)),
        ]
        .into_iter();
        Some(
            ends.filter(move |(direction, _)| directions & direction != 0)
                .map(|(_, end)| end),
        )
    }

    pub fn spells_marks(&self) -> bool {
        self.marks.spelt
    }

    pub fn marks_current(&self) -> bool {
        self.marks.current
    }

    fn spot(&mut self, x: isize, y: usize) -> Option<&mut (Content, Ink)> {
        let x = usize::try_from(x).ok().filter(|&x| x < self.size.width)?;
        self.spots.get_mut(y * self.size.width + x)
    }

    fn set(&mut self, x: isize, y: usize, content: Content, ink: Ink) {
        if let Some(spot) = self.spot(x, y) {
            *spot = (content, ink);
        }
    }

    /// Writes text, and returns the column after it. What falls off the canvas is dropped.
    pub fn write(&mut self, mut x: isize, y: usize, text: &str, mut ink: Ink) -> isize {
        ink.current &= self.marks.current;
        for symbol in graphemes(text) {
            let width = if symbol.len() == 1 {
                1
            } else {
                symbol.width() as isize
            };
            if x >= 0 && x + width <= self.size.width as isize {
                for offset in 0..width {
                    let content = if offset == 0 {
                        Content::Text(symbol.into())
                    } else {
                        Content::Covered
                    };
                    self.set(x + offset, y, content, ink);
                }
            }
            x += width;
        }
        x
    }

    /// Writes a cell with its marks, which stand in the columns on either side of it if those are
    /// free.
    pub fn write_marked(&mut self, x: isize, y: usize, cell: &Cell) {
        if cell.is_empty() {
            return;
        }
        let end = self.write(x, y, &cell.text, cell.ink);
        let (before, after) = self.marks_of(cell.ink);
        let ink = Ink {
            role: plain_form(cell.ink.role),
            ..cell.ink
        };
        for (x, mark) in [(x - 1, before), (end, after)] {
            if let Some((Content::Empty | Content::Lines(_), _)) = self.spot(x, y) {
                self.write(x, y, mark, ink);
            }
        }
    }

    /// Where marks are spelt out, writes a cell's over whatever is beside it.
    pub fn write_marks_over(&mut self, x: isize, y: usize, cell: &Cell) {
        if self.marks.spelt {
            let (before, after) = self.marks_of(cell.ink);
            self.write(x - 1, y, before, cell.ink);
            self.write(x + cell.width() as isize, y, after, cell.ink);
        }
    }

    /// Writes cells that run on, within `width` columns.
    pub fn write_line(&mut self, mut x: isize, y: usize, line: &[Cell], width: usize) {
        let end = x + width as isize;
        for (index, cell) in line.iter().enumerate() {
            let has_marks =
                self.marks.spelt || matches!(cell.ink.role, Role::Mismatched | Role::Untouched);
            let (before, after) = if has_marks {
                self.marks_of(cell.ink)
            } else {
                ("", "")
            };
            let text: CompactString = [before, &cell.text, after].into_iter().collect();
            let room = (end - x).max(0) as usize;
            if text.width() > room
                || text.width() == room && line[index + 1..].iter().any(|cell| !cell.is_empty())
            {
                self.write(x, y, &clip(&(text + "  "), room), cell.ink);
                return;
            }
            x = self.write(x, y, &text, cell.ink);
        }
    }

    fn marks_of(&self, ink: Ink) -> (&'static str, &'static str) {
        let ascii = self.joints == &ASCII_JOINTS;
        let current = ink.current && self.marks.current;
        let padding = if current && !self.marks.spelt {
            " "
        } else {
            ""
        };
        match ink.role {
            Role::Mismatched => (padding, if ascii { "!" } else { "≠" }),
            Role::Untouched => (padding, if ascii { "." } else { "·" }),
            Role::Matched if self.marks.spelt => ("", "="),
            _ if current && self.marks.spelt => ("[", "]"),
            _ => (padding, padding),
        }
    }

    /// A horizontal line between two columns, both included.
    pub fn across(&mut self, y: usize, from: isize, to: isize, role: Role) {
        for x in from.min(to)..from.max(to) {
            self.join(x, y, RIGHT, role);
            self.join(x + 1, y, LEFT, role);
        }
    }

    /// A vertical line between two rows, both included.
    pub fn down(&mut self, x: isize, from: usize, to: usize, role: Role) {
        for y in from..to {
            self.join(x, y, DOWN, role);
            self.join(x, y + 1, UP, role);
        }
    }

    fn join(&mut self, x: isize, y: usize, direction: u8, role: Role) {
        let Some((content, ink)) = self.spot(x, y) else {
            return;
        };
        match content {
            Content::Empty => *content = Content::Lines(direction),
            Content::Lines(directions) => *directions |= direction,
            Content::Text(_) | Content::Covered => return,
        }
        *ink = role.into();
    }

    /// Writes one of the program's own signs.
    pub fn sign(&mut self, x: isize, y: usize, sign: &str, role: Role) {
        self.write(x, y, &glyphs(sign), role.into());
    }
}

/// The colour of a role without its underline or stroke, which would blur a mark.
fn plain_form(role: Role) -> Role {
    match role {
        Role::Matched => Role::Good,
        Role::Mismatched => Role::Alert,
        other => other,
    }
}

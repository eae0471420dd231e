//! The smallest thing on a board: some text, and what it means at this step.

use std::fmt::Display;

use compact_str::{CompactString, ToCompactString};
use unicode_width::UnicodeWidthStr;

use super::Shade;
use crate::input::graphemes;
use crate::text::{Sentence, glyphs};

/// What a cell means. Each front end decides how that looks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Role {
    #[default]
    Plain,
    /// A heading or an index.
    Label,
    /// Background: not reached yet, or no longer of interest.
    Faint,
    /// A value that should catch the eye.
    Strong,
    /// On the current path, or in the current word.
    Marked,
    /// Found, finished or right.
    Good,
    /// A clash, a repeat or a dead end.
    Alert,
    Matched,
    Mismatched,
    /// A letter of the pattern that was not compared.
    Untouched,
    /// The upper and the lower dot of a picture's cell.
    Dots(Shade, Shade),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ink {
    pub role: Role,
    /// Being read, or just written.
    pub current: bool,
}

impl From<Role> for Ink {
    fn from(role: Role) -> Self {
        Self {
            role,
            current: false,
        }
    }
}

/// Its text is ready to draw: the user's symbols in it have been made visible.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub text: CompactString,
    pub ink: Ink,
}

/// Cells that run on without a gap.
pub type Line = Vec<Cell>;

impl Cell {
    pub fn new(text: impl Display) -> Self {
        Self {
            text: text.to_compact_string(),
            ink: Ink::default(),
        }
    }

    /// A sign of the program's own, which may have to be written in ASCII.
    pub fn sign(sign: &str) -> Self {
        Self::new(glyphs(sign))
    }

    pub fn label(text: impl Display) -> Self {
        Self::new(text).role(Role::Label)
    }

    pub fn faint(text: impl Display) -> Self {
        Self::new(text).role(Role::Faint)
    }

    /// A sentence, with its values standing out.
    pub fn line_of(sentence: &Sentence) -> Line {
        sentence
            .parts()
            .map(|(text, is_value)| Self::new(text).role_if(is_value, Role::Strong))
            .collect()
    }

    pub fn role(mut self, role: Role) -> Self {
        self.ink.role = role;
        self
    }

    pub fn role_if(self, condition: bool, role: Role) -> Self {
        if condition { self.role(role) } else { self }
    }

    pub fn current_if(mut self, condition: bool) -> Self {
        self.ink.current |= condition;
        self
    }

    pub fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub fn width(&self) -> usize {
        if self.text.is_ascii() {
            self.text.len()
        } else {
            self.text.width()
        }
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self {
            text: text.into(),
            ink: Ink::default(),
        }
    }
}

/// The columns that the widest of some texts takes.
pub fn widest(texts: impl IntoIterator<Item: AsRef<str>>) -> usize {
    texts
        .into_iter()
        .map(|text| Cell::new(text.as_ref()).width())
        .fold(0, usize::max)
}

pub fn line_width(line: &[Cell]) -> usize {
    line.iter().map(Cell::width).sum()
}

/// The columns that a number takes.
pub fn digits(number: usize) -> usize {
    number.checked_ilog10().map_or(1, |log| log as usize + 1)
}

/// `text` within `width` columns, with an ellipsis if something had to go.
pub fn clip(text: &str, width: usize) -> CompactString {
    if text.width() <= width {
        return text.into();
    }
    let ellipsis = if width > 3 {
        glyphs("…")
    } else {
        glyphs("⋯")
    };
    let Some(room) = width.checked_sub(ellipsis.width()) else {
        return CompactString::default();
    };
    [start_within(text, room), &ellipsis].into_iter().collect()
}

fn start_within(text: &str, width: usize) -> &str {
    let mut used = 0;
    let fits = |symbol: &&str| {
        used += symbol.width();
        used <= width
    };
    &text[..graphemes(text).take_while(fits).map(str::len).sum()]
}

/// Breaks a line at its spaces, and inside a word only if the word is wider than a whole line.
pub fn wrap(line: &[Cell], width: usize) -> Vec<Line> {
    let mut lines = Wrapped {
        done: Vec::new(),
        open: Line::new(),
        used: 0,
        width: width.max(2),
    };
    // A word may run through several cells.
    let mut word = Line::new();
    for cell in line {
        // A short value such as `T[5] = A` is not broken.
        let is_unit = cell.ink.role == Role::Strong && cell.width() <= width / 3;
        for part in cell.text.split_inclusive(|sign| sign == ' ' && !is_unit) {
            word.push(Cell {
                text: part.into(),
                ink: cell.ink,
            });
            if part.ends_with(' ') {
                lines.add_word(&word);
                word.clear();
            }
        }
    }
    lines.add_word(&word);
    lines.break_line();
    lines.done
}

struct Wrapped {
    done: Vec<Line>,
    open: Line,
    used: usize,
    width: usize,
}

impl Wrapped {
    fn add_word(&mut self, word: &[Cell]) {
        let inked: usize = word.iter().map(|part| part.text.trim_end().width()).sum();
        if self.used + inked > self.width && inked <= self.width {
            self.break_line();
        }
        for part in word {
            let mut rest = part.text.as_str();
            while !rest.is_empty() {
                let fitting = start_within(rest, self.width.saturating_sub(self.used));
                let taken = if rest[fitting.len()..] == *" " {
                    // A last space may hang over the edge.
                    rest
                } else if fitting.is_empty() && self.used == 0 {
                    // A symbol that is wider than the line must still go somewhere.
                    graphemes(rest).next().unwrap_or(rest)
                } else {
                    fitting
                };
                self.add(taken, part.ink);
                rest = &rest[taken.len()..];
                if !rest.is_empty() {
                    self.break_line();
                }
            }
        }
    }

    fn add(&mut self, text: &str, ink: Ink) {
        self.used += text.width();
        match self.open.last_mut() {
            Some(last) if last.ink == ink => last.text.push_str(text),
            _ => self.open.push(Cell {
                text: text.into(),
                ink,
            }),
        }
    }

    fn break_line(&mut self) {
        if let Some(last) = self.open.last_mut() {
            last.text.truncate(last.text.trim_end().len());
            self.done.push(std::mem::take(&mut self.open));
        }
        self.used = 0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn wraps_at_spaces_and_keeps_a_value_with_its_comma() {
        let line = [
            Cell::new("one two "),
            Cell::new("AB").role(Role::Strong),
            Cell::new(", 0123456789012"),
        ];
        let texts: Vec<String> = wrap(&line, 10)
            .iter()
            .map(|l| l.iter().map(|c| c.text.as_str()).collect())
            .collect();
        assert_eq!(texts, ["one two", "AB, 012345", "6789012"]);
    }

    #[test]
    fn clips_by_display_width() {
        assert_eq!(clip("漢字漢字", 6), "漢字…");
        assert_eq!(clip("abc", 3), "abc");
        assert_eq!(clip("abc", 0), "");
    }
}

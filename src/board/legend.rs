//! What the marks on a board mean.

use super::{Cell, Line, Role};
use crate::text::text;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Matched,
    Mismatched,
    /// Known to match, without being compared.
    Known,
    Untouched,
    Current,
}

impl Mark {
    pub const ALL: [Self; 5] = [
        Self::Matched,
        Self::Mismatched,
        Self::Known,
        Self::Untouched,
        Self::Current,
    ];

    pub fn sample(self) -> Cell {
        let letter = Cell::new("A");
        match self {
            Self::Matched => letter.role(Role::Matched),
            Self::Mismatched => letter.role(Role::Mismatched),
            Self::Known => letter,
            Self::Untouched => letter.role(Role::Untouched),
            Self::Current => letter.current_if(true),
        }
    }

    pub fn meaning(self) -> String {
        match self {
            Self::Matched => text!("mark-matched"),
            Self::Mismatched => text!("mark-mismatched"),
            Self::Known => text!("mark-known"),
            Self::Untouched => text!("mark-untouched"),
            Self::Current => text!("mark-current"),
        }
    }
}

/// Each mark, followed by its meaning.
pub fn legend(marks: &[Mark]) -> Line {
    let mut line = Line::new();
    for (index, mark) in marks.iter().enumerate() {
        let end = if index + 1 < marks.len() { ", " } else { "" };
        line.extend([
            mark.sample(),
            Cell::faint(format_args!(" {}{end}", mark.meaning())),
        ]);
    }
    line
}

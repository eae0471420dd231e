//! A page to read, which lies over the screen until it is closed.

use crate::board::Prose;
use crate::keys::{Action, Direction, Move};

pub enum Reading {
    Keys,
    Notes { title: String, prose: Prose },
}

pub struct Overlay {
    pub reading: Reading,
    /// The lines that have been scrolled away.
    pub scroll: usize,
    /// The lines that were in sight when it was last drawn.
    pub page: usize,
}

impl Overlay {
    pub fn new(reading: Reading) -> Self {
        Self {
            reading,
            scroll: 0,
            page: 1,
        }
    }

    /// Takes a key's action, and says whether the page stays open.
    pub fn take(&mut self, action: Action) -> bool {
        let (lines, direction) = match action {
            Action::Close | Action::Help | Action::Notes | Action::Open => return false,
            Action::Go(Move::Row, direction) => (1, direction),
            Action::Go(Move::End, direction) => (usize::MAX, direction),
            Action::Go(_, direction) => (self.page.saturating_sub(1).max(1), direction),
            _ => return true,
        };
        self.scroll = match direction {
            Direction::Forward => self.scroll.saturating_add(lines),
            Direction::Back => self.scroll.saturating_sub(lines),
        };
        true
    }
}

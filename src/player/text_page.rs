//! A lesson of a deck that is only text.

use super::job::Place;
use crate::keys::{Action, Direction, Move};

pub struct TextPage {
    pub place: Place,
    /// The lines that have been scrolled away.
    pub scroll: usize,
}

impl TextPage {
    /// Takes a key's action, and returns the lesson that it leads to, if any.
    pub fn act(&mut self, action: Action) -> Option<Place> {
        match action {
            Action::Go(Move::Row, Direction::Forward) => self.scroll += 1,
            Action::Go(Move::Row, Direction::Back) => self.scroll = self.scroll.saturating_sub(1),
            Action::Lesson(direction) | Action::Go(Move::Step, direction) => {
                return self.place.neighbour(direction);
            }
            _ => {}
        }
        None
    }
}

//! From a comparison, the choice of the algorithm whose own lesson is to be opened.

use super::app::Reply;
use super::text_field::Typing;
use crate::keys::{Action, Direction, Move};
use crate::lessons::{self, About, Entry};

pub struct Choice {
    pub entries: Vec<&'static Entry>,
    pub selected: usize,
}

impl Choice {
    /// Only a comparison has something to choose from.
    pub fn of(about: &About) -> Option<Self> {
        let entries: Vec<_> = about
            .contestants
            .iter()
            .filter_map(|contestant| lessons::find(contestant.name))
            .collect();
        (!entries.is_empty()).then_some(Self {
            entries,
            selected: 0,
        })
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<&'static Entry> {
        let count = self.entries.len();
        match typing.action() {
            Some(Action::Go(Move::Row, Direction::Forward)) => {
                self.selected = (self.selected + 1) % count
            }
            Some(Action::Go(Move::Row, Direction::Back)) => {
                self.selected = (self.selected + count - 1) % count
            }
            Some(Action::Open) => return Reply::Submit(self.entries[self.selected]),
            _ => return Reply::Pass,
        }
        Reply::Stay
    }
}

//! The menu of lecture examples.

use std::sync::Arc;

use crossterm::event::KeyCode;

use super::app::Reply;
use super::job::Place;
use super::keys::Action;
use super::playhead::{Direction, Move};
use super::text_field::{TextField, Typing};
use crate::deck::{Deck, Slide};
use crate::lessons::{About, REGISTRY};
use crate::practice::folded;

const PAGE: isize = 10;

pub struct Item {
    pub about: &'static About,
    pub course: String,
    place: Place,
}

impl Item {
    pub fn slide(&self) -> &Slide {
        &self.place.0.slides[self.place.1]
    }
}

pub struct Menu {
    items: Vec<Item>,
    /// An index into the items that are shown.
    pub selected: usize,
    /// `Some` while the filter has the cursor.
    pub filter: Option<TextField>,
}

impl Menu {
    /// Starts at the first example of the given command.
    pub fn new(command: Option<&str>) -> Self {
        let courses: Vec<Arc<Deck>> = Deck::courses().into_iter().map(Arc::new).collect();
        let places = || courses.iter().flat_map(|course| (0..course.slides.len()).map(move |index| (course, index)));
        let examples_of = |about: &'static About| {
            let own = places().filter(|(course, index)| {
                course.slides[*index].entry().is_some_and(|entry| entry.about.name == about.name)
            });
            own.map(move |(course, index)| Item { about, course: course.title(), place: (Arc::clone(course), index) })
        };
        let items: Vec<Item> = REGISTRY.iter().flat_map(|entry| examples_of(&entry.about)).collect();
        let selected = items.iter().position(|item| Some(item.about.name) == command).unwrap_or(0);
        Self { items, selected, filter: None }
    }

    pub fn shown(&self) -> Vec<&Item> {
        let filter = folded(self.filter.as_ref().map_or("", TextField::text));
        let is_wanted = |item: &&Item| {
            let (Item { about, course, .. }, slide) = (item, item.slide());
            let text = folded(&[&about.title(), &about.topic.title(), course, &slide.title(), slide.run()].join(" "));
            filter.split_whitespace().all(|word| text.contains(word))
        };
        self.items.iter().filter(|item| filter.is_empty() || is_wanted(item)).collect()
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Place> {
        if self.filter.as_mut().is_some_and(|filter| filter.take(typing)) {
            self.selected = 0;
            return Reply::Stay;
        }
        let sign = |direction| if direction == Direction::Forward { 1 } else { -1 };
        match (typing.code(), typing.action()) {
            (Some(KeyCode::Char('/')), _) => (self.filter, self.selected) = (Some(TextField::default()), 0),
            (Some(KeyCode::PageDown), _) => self.select(PAGE),
            (Some(KeyCode::PageUp), _) => self.select(-PAGE),
            (_, Some(Action::Go(Move::Row, direction))) => self.select(sign(direction)),
            (_, Some(Action::Go(Move::End, direction))) => self.select(sign(direction) * isize::MAX),
            (_, Some(Action::Go(Move::Phase, direction))) => self.select_topic(direction),
            (_, Some(Action::Open | Action::Go(Move::Step, Direction::Forward))) => {
                return self.shown().get(self.selected).map_or(Reply::Stay, |item| Reply::Submit(item.place.clone()));
            }
            (_, Some(Action::Close)) if self.filter.is_some() => (self.filter, self.selected) = (None, 0),
            _ => return Reply::Pass,
        }
        Reply::Stay
    }

    fn select(&mut self, by: isize) {
        self.selected = self.selected.saturating_add_signed(by).min(self.shown().len().saturating_sub(1));
    }

    fn select_topic(&mut self, direction: Direction) {
        let shown = self.shown();
        let mut starts =
            (0..shown.len()).filter(|&index| index == 0 || shown[index - 1].about.topic != shown[index].about.topic);
        let start = match direction {
            Direction::Forward => starts.find(|&start| start > self.selected),
            Direction::Back => starts.rfind(|&start| start < self.selected),
        };
        self.selected = start.unwrap_or(0);
    }
}

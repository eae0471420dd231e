//! The menu: practice, and the lecture examples.

use std::sync::Arc;

use crossterm::event::KeyCode;

use super::app::Reply;
use super::job::Place;
use super::text_field::{TextField, Typing};
use crate::deck::Deck;
use crate::exercise::folded;
use crate::keys::{Action, Direction, Move};
use crate::lessons::{About, Entry, REGISTRY};
use crate::practice::log::Record;
use crate::practice::{Standing, State};
use crate::text::{glyphs, text};

const PAGE: isize = 10;

/// What an item opens.
#[derive(Clone)]
pub enum Target {
    Practice,
    Slide(Place),
}

pub struct Item {
    pub topic: String,
    /// The digit that leads to its topic.
    pub digit: char,
    pub command: &'static str,
    pub title: String,
    pub course: String,
    pub summary: String,
    /// What could be typed after `chalkstep` in its place.
    pub run: String,
    pub is_mastered: bool,
    /// The lesson's own title, which the filter also looks in.
    lesson: String,
    target: Target,
}

impl Item {
    fn practice(records: &[Record]) -> Self {
        let lessons = REGISTRY
            .iter()
            .map(|entry| &entry.about)
            .filter(|about| about.has_exercise());
        let mastered = lessons
            .clone()
            .filter(|about| is_mastered(about, records))
            .count();
        Self {
            topic: text!("topic-practice"),
            digit: '0',
            command: "practice",
            title: text!("practice-menu", mastered, lessons = lessons.count()),
            course: String::new(),
            summary: text!("practice-summary"),
            run: "practice".to_owned(),
            is_mastered: false,
            lesson: String::new(),
            target: Target::Practice,
        }
    }

    fn example(about: &About, place: Place, records: &[Record]) -> Self {
        Self {
            topic: about.topic.title(),
            digit: about.topic.digit(),
            command: about.name,
            title: place.slide().title(),
            course: place.deck.title(),
            summary: about.summary(),
            run: glyphs(place.slide().run()).into_owned(),
            is_mastered: is_mastered(about, records),
            lesson: about.title(),
            target: Target::Slide(place),
        }
    }
}

fn is_mastered(about: &About, records: &[Record]) -> bool {
    Standing::of(about.name, records).state() == State::Mastered
}

pub struct Menu {
    items: Vec<Item>,
    /// An index into the items that are shown.
    pub selected: usize,
    /// `Some` while the filter has the cursor.
    pub filter: Option<TextField>,
}

impl Menu {
    /// Starts at the first example of the given command, or else at the first of all.
    pub fn new(command: Option<&str>, records: &[Record]) -> Self {
        let courses = Deck::courses().map(Arc::new);
        let mut items = vec![Item::practice(records)];
        for Entry { about, .. } in REGISTRY {
            for course in &courses {
                for (index, slide) in course.slides.iter().enumerate() {
                    if slide
                        .entry()
                        .is_some_and(|entry| entry.about.name == about.name)
                    {
                        items.push(Item::example(
                            about,
                            Place {
                                deck: Arc::clone(course),
                                index,
                            },
                            records,
                        ));
                    }
                }
            }
        }
        let selected = items
            .iter()
            .position(|item| Some(item.command) == command)
            .unwrap_or(1);
        Self {
            items,
            selected,
            filter: None,
        }
    }

    pub fn shown(&self) -> Vec<&Item> {
        let filter = folded(self.filter.as_ref().map_or("", TextField::text));
        let is_wanted = |item: &&Item| {
            let Item {
                lesson,
                topic,
                course,
                title,
                run,
                ..
            } = item;
            let text = folded(&format!("{lesson} {topic} {course} {title} {run}"));
            filter.split_whitespace().all(|word| text.contains(word))
        };
        self.items
            .iter()
            .filter(|item| filter.is_empty() || is_wanted(item))
            .collect()
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Target> {
        if let Some(filter) = &mut self.filter
            && filter.take(typing)
        {
            self.select_named_command();
            return Reply::Stay;
        }
        match (typing.code(), typing.action()) {
            (Some(KeyCode::Char('/')), _) => self.set_filter(Some(TextField::default())),
            (Some(KeyCode::Char(digit @ '0'..='9')), _) => self.select_digit(digit),
            (Some(KeyCode::PageDown), _) => self.select(PAGE),
            (Some(KeyCode::PageUp), _) => self.select(-PAGE),
            (_, Some(Action::Go(Move::Row, direction))) => self.select(direction.sign()),
            (_, Some(Action::Go(Move::End, direction))) => {
                self.select(direction.sign() * isize::MAX)
            }
            (_, Some(Action::Go(Move::Phase, direction))) => self.select_topic(direction),
            (_, Some(Action::Open | Action::Go(Move::Step, Direction::Forward))) => {
                if let Some(item) = self.shown().get(self.selected) {
                    return Reply::Submit(item.target.clone());
                }
            }
            (_, Some(Action::Close)) if self.filter.is_some() => self.set_filter(None),
            _ => return Reply::Pass,
        }
        Reply::Stay
    }

    fn set_filter(&mut self, filter: Option<TextField>) {
        self.filter = filter;
        self.selected = 0;
    }

    fn select(&mut self, by: isize) {
        self.selected = self
            .selected
            .saturating_add_signed(by)
            .min(self.shown().len().saturating_sub(1));
    }

    /// `lcs` should find that lesson before any other that has these letters somewhere.
    fn select_named_command(&mut self) {
        let typed = folded(self.filter.as_ref().map_or("", TextField::text));
        let shown = self.shown();
        let named = shown
            .iter()
            .position(|item| item.command.starts_with(typed.trim()));
        self.selected = named.unwrap_or(0);
    }

    fn select_digit(&mut self, digit: char) {
        if let Some(start) = self.shown().iter().position(|item| item.digit == digit) {
            self.selected = start;
        }
    }

    fn select_topic(&mut self, direction: Direction) {
        let shown = self.shown();
        let mut starts = (0..shown.len())
            .filter(|&index| index == 0 || shown[index - 1].topic != shown[index].topic);
        let start = match direction {
            Direction::Forward => starts.find(|&start| start > self.selected),
            Direction::Back => starts.rfind(|&start| start < self.selected),
        };
        self.selected = start.unwrap_or(0);
    }
}

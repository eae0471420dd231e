//! A deck: a list of lessons with their titles. The menu's examples are decks.

use anyhow::Result;
use serde::Deserialize;

use crate::assets;
use crate::cli::{Reach, Request};
use crate::lessons::{self, Entry};
use crate::words::{has_message, say, visible};

/// The decks under `assets/decks/`, in the menu's order.
const COURSES: [&str; 3] = ["elte", "slovak", "umea"];

#[derive(Clone, Debug, Deserialize)]
pub struct Deck {
    title: String,
    #[serde(rename = "lesson")]
    pub slides: Vec<Slide>,
}

#[derive(Clone, Debug, Deserialize)]
pub struct Slide {
    title: String,
    pub run: String,
}

impl Deck {
    pub fn courses() -> Vec<Self> {
        let course = |name: &&str| toml::from_str(assets::text(&format!("decks/{name}.toml"))?).ok();
        COURSES.iter().filter_map(course).collect()
    }

    pub fn title(&self) -> String {
        translated(&self.title)
    }
}

impl Slide {
    pub fn title(&self) -> String {
        translated(&self.title)
    }

    pub fn entry(&self) -> Option<&'static Entry> {
        lessons::find(self.run.split_whitespace().next()?)
    }

    pub fn request(&self) -> Result<Request> {
        Request::parse_line(&self.run)?.with_input(&Reach::Deck)
    }
}

/// The built-in decks name messages, so that the menu follows the language.
fn translated(title: &str) -> String {
    let is_built_in = ["course-", "example-"].iter().any(|prefix| title.starts_with(prefix)) && has_message(title);
    if is_built_in { say!(title) } else { visible(title).into_owned() }
}

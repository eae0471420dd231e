//! A deck: a list of lessons with their titles. The menu's examples are decks too.

mod file;

pub use file::{TomlFile, command_of};

use std::path::Path;

use anyhow::Result;
use itertools::Itertools;
use serde::{Deserialize, Deserializer};
use toml::Spanned;

use crate::lessons::{self, Entry, Run};
use crate::request::{InputPolicy, Request};
use crate::text::{bail, error, has_message, look_up, text, visible};
use crate::trace::Progress;
use crate::{assets, limits};

/// The decks under `assets/decks/`, in the menu's order.
const COURSES: [&str; 4] = ["elte", "slovak", "umea", "beyond"];

/// The only version of the file format so far. Every later release must still read it.
const FORMAT: i64 = 1;

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Deck {
    #[serde(rename = "format")]
    _format: i64,
    #[serde(default)]
    title: String,
    #[serde(rename = "lesson", default)]
    #[serde(deserialize_with = "placed_slides")]
    pub slides: Vec<Slide>,
    /// Where it was read from, unless it is built in.
    #[serde(skip)]
    file: Option<TomlFile>,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Slide {
    #[serde(default)]
    title: String,
    /// Without it, the lesson is a page of text.
    run: Option<Spanned<String>>,
    note: Option<String>,
    phase: Option<Spanned<String>>,
    /// Where it starts in the file.
    #[serde(skip)]
    offset: usize,
}

fn placed_slides<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<Slide>, D::Error> {
    let slides = Vec::<Spanned<Slide>>::deserialize(deserializer)?.into_iter();
    Ok(slides
        .map(|slide| Slide {
            offset: slide.span().start,
            ..slide.into_inner()
        })
        .collect())
}

/// A lesson that is ready to be shown.
pub struct Opened {
    pub request: Request,
    pub run: Run,
    /// The step to show, if one was asked for.
    pub step: Option<usize>,
}

impl Opened {
    pub fn new(request: Request, progress: &Progress) -> Result<Self> {
        Self::within(request, limits::RECORDED_STEPS, progress)
    }

    fn within(request: Request, limit: usize, progress: &Progress) -> Result<Self> {
        let run = request.open_even_if_failing(limit, progress)?;
        if request.practice.exercise {
            run.exercise()?;
        }
        let mut step = request.output.step;
        if let Some(phase) = &request.output.phase {
            step = step.or(Some(start_of(&run, phase)?));
        }
        Ok(Self { step, request, run })
    }
}

impl Deck {
    pub fn courses() -> [Self; COURSES.len()] {
        COURSES.map(|name| {
            toml::from_str(assets::text(&format!("decks/{name}.toml")))
                .expect("a built-in deck is well formed")
        })
    }

    pub fn read(path: &Path) -> Result<Self> {
        Self::parse(TomlFile::read(path)?)
    }

    pub fn parse(file: TomlFile) -> Result<Self> {
        let deck: Self = file.parse(FORMAT, |offset, cause| file.error_at(offset, cause))?;
        if deck.slides.is_empty() {
            bail!("error-deck-empty", name = file.name);
        }
        Ok(Self {
            file: Some(file),
            ..deck
        })
    }

    pub fn is_built_in(&self) -> bool {
        self.file.is_none()
    }

    pub fn title(&self) -> String {
        translated(&self.title)
    }

    /// Opens a lesson, unless it is a page of text. An error names the lesson and the line.
    pub fn open(&self, index: usize, progress: &Progress) -> Result<Option<Opened>> {
        self.open_within(index, limits::RECORDED_STEPS, progress)
    }

    /// The same, for at most `limit` steps.
    pub fn open_within(
        &self,
        index: usize,
        limit: usize,
        progress: &Progress,
    ) -> Result<Option<Opened>> {
        let slide = &self.slides[index];
        if slide.run.is_none() {
            if slide.whole_note().trim().is_empty() || slide.has_phase() {
                return Err(self.blame(index, error!("error-deck-no-run")));
            }
            return Ok(None);
        }
        let policy = self
            .file
            .as_ref()
            .map_or(InputPolicy::Deck(None), TomlFile::policy);
        let open = || {
            Opened::within(
                Request::parse_shown(slide.run())?.with_input(&policy)?,
                limit,
                progress,
            )
        };
        let mut opened = open().map_err(|cause| self.blame(index, cause))?;
        if let Some(phase) = &slide.phase {
            let start = start_of(&opened.run, phase.get_ref())
                .map_err(|cause| self.locate(cause, index, phase.span().start))?;
            opened.step = Some(start);
        }
        Ok(Some(opened))
    }

    /// Says which lesson an error is in.
    pub fn blame(&self, index: usize, cause: anyhow::Error) -> anyhow::Error {
        let slide = &self.slides[index];
        self.locate(
            cause,
            index,
            slide
                .run
                .as_ref()
                .map_or(slide.offset, |run| run.span().start),
        )
    }

    fn locate(&self, cause: anyhow::Error, index: usize, offset: usize) -> anyhow::Error {
        let Some(file) = &self.file else { return cause };
        error!(
            "error-deck-lesson",
            name = file.name,
            line = file.line_at(offset),
            number = index + 1,
            title = self.slides[index].title(),
            cause = cause.to_string()
        )
    }
}

fn start_of(run: &Run, phase: &str) -> Result<usize> {
    Ok(run.timeline().phases[run.phases_named(phase)?[0]].first_step)
}

impl Slide {
    pub fn title(&self) -> String {
        if self.title.is_empty() && self.run.is_none() {
            text!("deck-text-page")
        } else if self.title.is_empty() {
            translated(self.run())
        } else {
            translated(&self.title)
        }
    }

    pub fn run(&self) -> &str {
        self.run
            .as_ref()
            .map_or("", |run| command_of(run.get_ref()))
    }

    pub fn has_phase(&self) -> bool {
        self.phase.is_some()
    }

    /// As it was written, and not yet harmless.
    pub fn whole_note(&self) -> &str {
        self.note.as_deref().unwrap_or_default()
    }

    pub fn note(&self) -> Option<String> {
        let on_one_line = self.note.as_ref()?.split_whitespace().join(" ");
        Some(visible(&on_one_line).into_owned())
    }

    pub fn entry(&self) -> Option<&'static Entry> {
        lessons::find(self.run().split_whitespace().next()?)
    }
}

/// The built-in decks name messages, so that the menu follows the language.
fn translated(title: &str) -> String {
    let is_built_in = title.starts_with("course-") || title.starts_with("example-");
    if is_built_in && has_message(title) {
        look_up(title, &[]).plain()
    } else {
        visible(title).into_owned()
    }
}

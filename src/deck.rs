//! A deck: a list of lessons with their titles. The menu's examples are decks too.
//!
//! A deck may come from anyone. Its lines go through the command-line parser and never a shell, it writes nothing,
//! and it reads only files inside its own folder.

use std::path::{Path, PathBuf};

use anyhow::Result;
use serde::Deserialize;
use toml::Spanned;

use crate::assets;
use crate::cli::{Reach, Request};
use crate::input::{Input, InputOptions, Source};
use crate::lessons::{self, Entry, Run};
use crate::limits;
use crate::trace::Progress;
use crate::words::{fault, has_message, refuse, say, visible};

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
    pub slides: Vec<Slide>,
    /// Where it was read from, unless it is built in.
    #[serde(skip)]
    origin: Option<Origin>,
}

#[derive(Clone, Debug)]
struct Origin {
    name: String,
    folder: PathBuf,
    text: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Slide {
    #[serde(default)]
    title: String,
    run: Spanned<String>,
    note: Option<String>,
    phase: Option<Spanned<String>>,
}

impl Deck {
    pub fn courses() -> Vec<Self> {
        let course = |name: &&str| toml::from_str(assets::text(&format!("decks/{name}.toml"))?).ok();
        COURSES.iter().filter_map(course).collect()
    }

    pub fn read(path: &Path) -> Result<Self> {
        let source = Source::file(path)?;
        let text = Input::new(&InputOptions::default(), Some(&source)).written(None)?.unwrap_or_default();
        let folder = std::path::absolute(path)?.parent().map(Path::canonicalize).transpose()?.unwrap_or_default();
        Self::parse(source.name, folder, text)
    }

    pub fn parse(name: String, folder: PathBuf, text: String) -> Result<Self> {
        let malformed = |error: toml::de::Error| {
            fault!(
                "error-deck",
                name,
                line = line_at(&text, error.span().unwrap_or(0..0).start),
                cause = error.message()
            )
        };
        // The version comes first: a newer deck may have keys that would otherwise be called mistakes.
        match text.parse::<toml::Table>().map_err(malformed)?.get("format") {
            Some(toml::Value::Integer(FORMAT)) => {}
            Some(toml::Value::Integer(format)) => {
                refuse!("error-deck-format", name, format = format.to_string(), known = FORMAT.to_string())
            }
            _ => refuse!("error-deck-no-format", name),
        }
        let deck: Self = toml::from_str(&text).map_err(malformed)?;
        if deck.slides.is_empty() {
            refuse!("error-deck-empty", name);
        }
        Ok(Self { origin: Some(Origin { name, folder, text }), ..deck })
    }

    pub fn is_built_in(&self) -> bool {
        self.origin.is_none()
    }

    pub fn title(&self) -> String {
        translated(&self.title)
    }

    /// Opens a lesson, and says at which step it starts, if the deck does. An error names the lesson and the line.
    pub fn open(&self, index: usize, progress: &Progress) -> Result<(Request, Run, Option<usize>)> {
        let slide = &self.slides[index];
        let located = |place: &Spanned<String>, cause: anyhow::Error| match &self.origin {
            Some(Origin { name, text, .. }) => {
                fault!(
                    "error-deck-lesson",
                    name,
                    line = line_at(text, place.span().start),
                    number = index + 1,
                    title = slide.title(),
                    cause = cause.to_string()
                )
            }
            None => cause,
        };
        let open = || {
            let request = Request::parse_shown(slide.run())?
                .with_input(&Reach::Deck(self.origin.as_ref().map(|origin| origin.folder.clone())))?;
            request.open(limits::RECORDED_STEPS, progress).map(|run| (request, run))
        };
        let (request, run) = open().map_err(|cause| located(&slide.run, cause))?;
        let step = slide
            .phase
            .as_ref()
            .map(|phase| start_of(&run, phase.get_ref()).map_err(|cause| located(phase, cause)))
            .transpose()?;
        let step = step.or(request.output()?.step);
        Ok((request, run, step))
    }
}

/// A phase goes by its name in the trace, or by its title on the screen.
fn start_of(run: &Run, wanted: &str) -> Result<usize> {
    let phases = &run.timeline().phases;
    let is_wanted = |&phase: &usize| {
        [phases[phase].name, &run.lesson.phase_title(phase)]
            .iter()
            .any(|name| name.replace('-', " ") == wanted.replace('-', " "))
    };
    let names = || phases.iter().map(|phase| phase.name).collect::<Vec<_>>().join(", ");
    let phase = (0..phases.len())
        .find(is_wanted)
        .ok_or_else(|| fault!("error-deck-phase", phase = wanted, phases = names()))?;
    Ok(phases[phase].first_step)
}

fn line_at(text: &str, offset: usize) -> usize {
    1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count()
}

impl Slide {
    pub fn title(&self) -> String {
        translated(if self.title.is_empty() { self.run() } else { &self.title })
    }

    pub fn run(&self) -> &str {
        let run = self.run.get_ref().trim();
        run.strip_prefix("chalkstep ").unwrap_or(run)
    }

    pub fn note(&self) -> Option<String> {
        self.note.as_ref().map(|note| visible(&note.split_whitespace().collect::<Vec<_>>().join(" ")).into_owned())
    }

    pub fn entry(&self) -> Option<&'static Entry> {
        lessons::find(self.run().split_whitespace().next()?)
    }
}

/// The built-in decks name messages, so that the menu follows the language.
fn translated(title: &str) -> String {
    let is_built_in = ["course-", "example-"].iter().any(|prefix| title.starts_with(prefix)) && has_message(title);
    if is_built_in { say!(title) } else { visible(title).into_owned() }
}

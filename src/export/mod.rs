//! Printed formats. Each is a file here, and a line in [`Format`].

mod beamer;
pub mod file;
pub mod handout;
mod html;
pub mod json;
mod latex;
mod markdown;
mod page;
mod svg;
mod tex;
mod text;

use std::io::{self, Write};
use std::path::Path;

use anyhow::Result;
use clap::ValueEnum;
use handout::Block;

use crate::cli::Request;
use crate::lessons::Run;
use crate::limits;
use crate::paint::Theme;
use crate::trace::Progress;
use crate::words::fault;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// The finished table of every phase
    Text,
    /// One object with the result
    Json,
    /// JSON Lines, one for each step
    Trace,
    /// GitHub tables, with trees in code blocks
    Markdown,
    /// A document for pdflatex
    Latex,
    /// A slide for each row of the run
    Beamer,
    /// One page that steps through the run
    Html,
    /// The board as a picture
    Svg,
}

type Writer = fn(&Run, &Page, &mut dyn Write) -> io::Result<()>;
/// Writes a document that does not move, such as a worksheet.
pub type Typesetter = fn(&[Block]) -> String;

impl Format {
    /// The first is the one that new files get.
    pub fn extensions(self) -> &'static [&'static str] {
        match self {
            Self::Text => &["txt"],
            Self::Json => &["json"],
            Self::Trace => &["jsonl"],
            Self::Markdown => &["md", "markdown"],
            Self::Latex => &["tex"],
            Self::Beamer => &["beamer.tex"],
            Self::Html => &["html", "htm"],
            Self::Svg => &["svg"],
        }
    }

    /// What writes a recorded run, and how many steps that may have. JSON needs no recording.
    fn writer(self) -> Option<(Writer, usize)> {
        Some(match self {
            Self::Json => return None,
            Self::Text => (text::write, limits::RECORDED_STEPS),
            Self::Trace => (json::write_trace, limits::RECORDED_STEPS),
            Self::Markdown => {
                (|run, page, out| handout::write(run, page, out, markdown::typeset), limits::TYPESET_STEPS)
            }
            Self::Latex => (|run, page, out| handout::write(run, page, out, latex::typeset), limits::TYPESET_STEPS),
            Self::Beamer => (beamer::write, limits::TYPESET_STEPS),
            Self::Html => (page::write, limits::TYPESET_STEPS),
            Self::Svg => (svg::write, limits::TYPESET_STEPS),
        })
    }

    pub fn typesetter(self) -> Option<Typesetter> {
        match self {
            Self::Markdown => Some(markdown::typeset),
            Self::Latex => Some(latex::typeset),
            Self::Html => Some(html::typeset),
            _ => None,
        }
    }

    pub fn all_extensions() -> String {
        Self::value_variants().iter().map(|format| format!(".{}", format.extensions()[0])).collect::<Vec<_>>().join(" ")
    }

    pub fn of_path(path: &Path) -> Result<Self> {
        let name = path.to_string_lossy();
        let fits = |format: &Self| {
            format.extensions().iter().any(|extension| name.to_lowercase().ends_with(&format!(".{extension}")))
        };
        Self::value_variants()
            .iter()
            .copied()
            .rfind(fits)
            .ok_or_else(|| fault!("error-unknown-extension", name, extensions = Self::all_extensions()))
    }
}

/// How a run is to be printed.
#[derive(Clone, Copy, Debug)]
pub struct Page {
    /// The last step to show, if not the last there is.
    pub step: Option<usize>,
    pub width: usize,
    /// The colours of text that goes to a terminal.
    pub theme: Option<Theme>,
}

impl Page {
    fn last_step(&self, run: &Run) -> usize {
        self.step.map_or(run.steps(), |step| step.min(run.steps()))
    }
}

/// Something that can no longer fail, except in being written.
pub enum Document {
    Result(serde_json::Value, Vec<String>),
    Run(Run, Writer),
}

pub fn prepare(format: Format, request: &Request, progress: &Progress) -> Result<Document> {
    match format.writer() {
        Some((writer, limit)) => Ok(Document::Run(request.open(limit, progress)?, writer)),
        None => request.solve().map(|(solved, notices)| Document::Result(json::object(request, solved), notices)),
    }
}

impl Document {
    pub fn text(run: Run) -> Self {
        Self::Run(run, text::write)
    }

    pub fn notices(&self) -> &[String] {
        match self {
            Self::Result(_, notices) => notices,
            Self::Run(run, _) => &run.notices,
        }
    }

    pub fn write(&self, page: &Page, out: &mut dyn Write) -> io::Result<()> {
        match self {
            Self::Result(object, _) => json::write_line(object, out),
            Self::Run(run, writer) => writer(run, page, out),
        }
    }
}

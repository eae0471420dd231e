//! Printed formats. Each is a file here, and a line in [`Format`].

mod handout;
pub mod json;
mod text;

use std::io::{self, Write};

use anyhow::Result;

use crate::cli::Request;
use crate::lessons::Run;
use crate::limits;
use crate::paint::Theme;
use crate::trace::Progress;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// The finished table of every phase
    Text,
    /// One object with the result
    Json,
    /// JSON Lines, one for each step
    Trace,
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

type Writer = fn(&Run, &Page, &mut dyn Write) -> io::Result<()>;

pub fn prepare(format: Format, request: &Request) -> Result<Document> {
    let writer: Writer = match format {
        Format::Text => text::write,
        Format::Trace => json::write_trace,
        Format::Json => {
            let (solved, notices) = request.solve()?;
            return Ok(Document::Result(json::object(request, solved), notices));
        }
    };
    Ok(Document::Run(request.open(limits::RECORDED_STEPS, &Progress::default())?, writer))
}

impl Document {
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

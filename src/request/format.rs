//! The formats that can be asked for. `export` has a writer for each.

use std::path::Path;

use anyhow::Result;
use clap::ValueEnum;
use itertools::Itertools;

use crate::text::bail;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    /// The finished table of every phase
    Text,
    /// One object with the result
    Json,
    /// JSON Lines, one for each step
    Trace,
    /// A handout with GitHub tables, and trees in code blocks
    Markdown,
    /// A handout for pdflatex
    Latex,
    /// Slides of the steps that matter
    Beamer,
    /// One page that steps through the run
    Html,
    /// The board as a picture
    Svg,
}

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

    pub fn all_extensions() -> String {
        Self::value_variants()
            .iter()
            .map(|format| format!(".{}", format.extensions()[0]))
            .join(" ")
    }

    /// The format that was named, or else the one of the file's extension.
    pub fn chosen(named: Option<Self>, path: Option<&Path>) -> Result<Self> {
        match (named, path) {
            (Some(format), _) => Ok(format),
            (None, Some(path)) => Self::of_path(path),
            (None, None) => Ok(Self::Text),
        }
    }

    pub fn of_path(path: &Path) -> Result<Self> {
        let name = path.to_string_lossy();
        let has_extension =
            |extension: &&str| name.to_lowercase().ends_with(&format!(".{extension}"));
        // Backwards, so that `.beamer.tex` is tried before `.tex`.
        for &format in Self::value_variants().iter().rev() {
            if format.extensions().iter().any(has_extension) {
                return Ok(format);
            }
        }
        bail!(
            "error-unknown-extension",
            name,
            extensions = Self::all_extensions()
        )
    }
}

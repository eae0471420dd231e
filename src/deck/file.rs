//! A TOML file of command lines, as decks and exams are.
//!
//! It may come from anyone. Its lines go through the command-line parser and never a shell, it
//! writes nothing, and it reads only files inside its own folder.

use std::path::{Path, PathBuf};

use anyhow::Result;
use serde::de::DeserializeOwned;

use crate::arguments::Arguments;
use crate::input::{Input, Source};
use crate::request::InputPolicy;
use crate::text::{bail, error};

#[derive(Clone, Debug)]
pub struct TomlFile {
    pub name: String,
    pub folder: PathBuf,
    pub text: String,
}

impl TomlFile {
    pub fn read(path: &Path) -> Result<Self> {
        let source = Source::file(path)?;
        let name = source.name.clone();
        let text = Input::new(Arguments::default(), Some(source))
            .file_text()?
            .unwrap_or_default();
        let folder = match std::path::absolute(path)?.parent() {
            Some(folder) => folder.canonicalize()?,
            None => PathBuf::new(),
        };
        Ok(Self { name, folder, text })
    }

    /// The version comes first: a newer file may have keys that would otherwise be called mistakes.
    /// `locate` makes an error of a mistake, given its place in the text.
    pub fn parse<Contents: DeserializeOwned>(
        &self,
        known: i64,
        locate: impl Fn(usize, &str) -> anyhow::Error,
    ) -> Result<Contents> {
        let malformed = |error: toml::de::Error| {
            locate(error.span().map_or(0, |span| span.start), error.message())
        };
        let name = &self.name;
        let table: toml::Table = self.text.parse().map_err(malformed)?;
        match table.get("format") {
            Some(&toml::Value::Integer(format)) if format == known => {
                toml::from_str(&self.text).map_err(malformed)
            }
            Some(toml::Value::Integer(format)) => {
                bail!(
                    "error-deck-format",
                    name,
                    format = format.to_string(),
                    known = known.to_string()
                )
            }
            _ => bail!("error-deck-no-format", name),
        }
    }

    pub fn policy(&self) -> InputPolicy {
        InputPolicy::Deck(Some(self.folder.clone()))
    }

    pub fn line_at(&self, offset: usize) -> usize {
        1 + self
            .text
            .bytes()
            .take(offset)
            .filter(|&byte| byte == b'\n')
            .count()
    }

    pub fn error_at(&self, offset: usize, cause: &str) -> anyhow::Error {
        error!(
            "error-deck",
            name = self.name,
            line = self.line_at(offset),
            cause
        )
    }
}

/// A `run` line without the program's name, which people copy from a terminal.
pub fn command_of(run: &str) -> &str {
    let run = run.trim();
    run.strip_prefix("chalkstep ").unwrap_or(run)
}

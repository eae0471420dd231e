//! The dialog that saves the board on screen.

use std::path::PathBuf;

use anyhow::Result;
use crossterm::event::KeyCode;

use super::app::Reply;
use super::job::Outcome;
use super::stage::Stage;
use super::text_field::{TextField, Typing};
use crate::export::{Document, Page, file};
use crate::request::{Format, Request};
use crate::text::text;
use crate::trace::Progress;

pub struct Saving {
    pub name: TextField,
    pub error: Option<String>,
    /// Whether the user has been told that a file of this name exists.
    has_warned: bool,
    /// With the step on screen.
    request: Request,
}

/// A submitted dialog.
pub struct Save {
    name: String,
    request: Request,
}

impl Save {
    fn path(&self) -> PathBuf {
        match (self.name.strip_prefix("~/"), std::env::home_dir()) {
            (Some(rest), Some(home)) => home.join(rest),
            _ => PathBuf::from(&self.name),
        }
    }

    pub fn run(self, progress: &Progress) -> Result<Outcome> {
        let path = self.path();
        let document = Document::prepare(Format::of_path(&path)?, &self.request, progress)?;
        file::save(
            &document,
            &Page::of(&self.request.output),
            &path,
            &self.request,
            progress,
        )?;
        Ok(Outcome::Done(text!("save-done", name = self.name)))
    }
}

impl Saving {
    pub fn new(stage: &Stage) -> Self {
        let mut request = stage.request.clone();
        request.output.step = Some(stage.step);
        let name = format!("{}-{}.txt", stage.run.about.name, stage.step);
        Self {
            name: TextField::new(name),
            error: None,
            has_warned: false,
            request,
        }
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Save> {
        match typing.code() {
            Some(KeyCode::Esc) => return Reply::Pass,
            Some(KeyCode::Enter) => {
                let save = Save {
                    name: self.name.text().trim().to_owned(),
                    request: self.request.clone(),
                };
                if self.has_warned || !save.path().exists() {
                    return Reply::Submit(save);
                }
                self.error = Some(text!("save-exists"));
                self.has_warned = true;
            }
            _ => {
                let was_taken = self.name.take(typing);
                if was_taken {
                    self.error = None;
                    self.has_warned = false;
                }
            }
        }
        Reply::Stay
    }
}

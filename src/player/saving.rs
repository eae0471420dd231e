//! The dialog that saves the board on screen.

use std::path::PathBuf;

use anyhow::Result;
use crossterm::event::KeyCode;

use super::app::Reply;
use super::job::Outcome;
use super::stage::Stage;
use super::text_field::{TextField, Typing};
use crate::cli::Request;
use crate::export::{self, Format, Page, file};
use crate::trace::Progress;
use crate::words::say;

pub struct Saving {
    pub name: TextField,
    pub error: Option<String>,
    /// The file that the user has been told exists.
    warned_of: Option<PathBuf>,
    request: Request,
    step: usize,
}

impl Saving {
    pub fn new(stage: &Stage) -> Self {
        let name = TextField::new(format!("{}-{}.txt", stage.run.about.name, stage.step));
        Self { name, error: None, warned_of: None, request: stage.request.clone(), step: stage.step }
    }

    pub fn take(&mut self, typing: Typing<'_>) -> Reply<impl FnOnce(&Progress) -> Result<Outcome> + Send + use<>> {
        match typing.code() {
            Some(KeyCode::Esc) => return Reply::Pass,
            Some(KeyCode::Enter) => {}
            _ => {
                if self.name.take(typing) {
                    (self.error, self.warned_of) = (None, None);
                }
                return Reply::Stay;
            }
        }
        let name = self.name.text().trim().to_owned();
        let path = name
            .strip_prefix("~/")
            .and_then(|rest| Some(std::env::home_dir()?.join(rest)))
            .unwrap_or_else(|| PathBuf::from(&name));
        if path.exists() && self.warned_of.replace(path.clone()).as_ref() != Some(&path) {
            self.error = Some(say!("save-exists"));
            return Reply::Stay;
        }
        let (request, step) = (self.request.clone(), Some(self.step));
        Reply::Submit(move |progress: &Progress| {
            let document = export::prepare(Format::of_path(&path)?, &request, progress)?;
            file::save(
                &document,
                &Page { step, width: request.output()?.width.into(), theme: None },
                &path,
                &request,
                progress,
            )?;
            Ok(Outcome::Done(say!("save-done", name)))
        })
    }
}

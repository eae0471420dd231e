//! What is on screen, and which part of it gets a key.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::Result;
use crossterm::event::{Event, KeyCode};

use super::choice::Choice;
use super::form::Form;
use super::job::{Job, Outcome};
use super::keys::{Action, Key};
use super::menu::Menu;
use super::playhead::Direction;
use super::quizzing::Score;
use super::saving::Saving;
use super::stage::Stage;
use super::text_field::Typing;
use crate::cli::{Request, fresh_seed};
use crate::deck::Deck;
use crate::paint::Theme;
use crate::trace::Progress;
use crate::words::say;

/// Work that takes longer than this shows its progress.
const PATIENCE: Duration = Duration::from_millis(if cfg!(test) { 60_000 } else { 200 });
const PROGRESS_INTERVAL: Duration = Duration::from_millis(50);

pub enum Opening {
    Menu,
    Lesson(Box<Request>),
    Deck(Arc<Deck>),
}

/// What has the keys in place of the stage.
pub enum Dialog {
    Menu(Menu),
    Form(Box<Form>),
    Score(Score),
    Saving(Box<Saving>),
    Choice(Choice),
}

/// What a dialog wants after a key.
pub enum Reply<T> {
    Stay,
    Submit(T),
    /// The key is not the dialog's own.
    Pass,
}

pub struct App {
    pub theme: Theme,
    pub stage: Option<Stage>,
    pub dialog: Option<Dialog>,
    /// How far the help is scrolled, if it is open.
    pub help: Option<usize>,
    pub loading: Option<Job>,
    failure: Option<anyhow::Error>,
    has_quit: bool,
}

impl App {
    pub fn new(opening: Opening, theme: Theme) -> Self {
        let mut app =
            Self { theme, stage: None, dialog: None, help: None, loading: None, failure: None, has_quit: false };
        match opening {
            Opening::Menu => app.dialog = Some(Dialog::Menu(Menu::new(None))),
            Opening::Lesson(request) => app.load(|progress| Outcome::lesson(*request, None, progress)),
            Opening::Deck(deck) => app.load(|progress| Outcome::slide((deck, 0), progress)),
        }
        app
    }

    pub fn is_over(&self) -> bool {
        self.has_quit || self.stage.is_none() && self.dialog.is_none() && self.loading.is_none()
    }

    /// The error that left nothing to show.
    pub fn take_failure(&mut self) -> Result<()> {
        self.failure.take().map_or(Ok(()), Err)
    }

    /// When [`Self::tick`] has something to do. `None` lets the player sleep.
    pub fn next_tick(&self) -> Option<Instant> {
        match self.loading {
            Some(_) => Some(Instant::now() + PROGRESS_INTERVAL),
            None => self.stage.as_ref()?.autoplay.next_move,
        }
    }

    /// Lets time pass, and says whether the screen has changed.
    pub fn tick(&mut self, now: Instant) -> bool {
        if self.loading.is_some() {
            self.finish_loading(Duration::ZERO);
            return true;
        }
        self.stage.as_mut().is_some_and(|stage| stage.tick(now))
    }

    /// Takes an event, and says whether the screen may have changed.
    pub fn handle(&mut self, event: &Event) -> bool {
        let typing = match event {
            Event::Key(key) if !key.is_release() => Key::of(key).map(Typing::Key),
            Event::Paste(text) => Some(Typing::Paste(text)),
            _ => None,
        };
        typing.map(|typing| self.take(typing)).is_some() || event.is_resize()
    }

    fn take(&mut self, typing: Typing<'_>) {
        if let Some(stage) = &mut self.stage {
            stage.remark = None;
        }
        match typing.action() {
            _ if typing == Typing::Key(Key::Ctrl('c')) => self.has_quit = true,
            action if self.loading.is_some() => match action {
                Some(Action::Close) => self.loading = None,
                Some(Action::Quit) => self.has_quit = true,
                _ => {}
            },
            action if self.help.is_some() => self.help_takes(action),
            _ if self.dialog_takes(typing) => {}
            Some(action) => self.act(action),
            None => {
                if let (Typing::Key(Key::Plain(KeyCode::Char(digit @ '0'..='9'))), Some(stage), None) =
                    (typing, &mut self.stage, &self.dialog)
                {
                    stage.type_digit(digit as usize - '0' as usize);
                }
            }
        }
    }

    fn help_takes(&mut self, action: Option<Action>) {
        match action {
            Some(Action::Quit) => self.has_quit = true,
            Some(Action::Close | Action::Help | Action::Open) => self.help = None,
            Some(Action::Go(_, Direction::Forward)) => self.help = self.help.map(|scroll| scroll + 1),
            Some(Action::Go(_, Direction::Back)) => self.help = self.help.map(|scroll| scroll.saturating_sub(1)),
            _ => {}
        }
    }

    fn dialog_takes(&mut self, typing: Typing<'_>) -> bool {
        match &mut self.dialog {
            None => return self.stage.as_mut().is_some_and(|stage| stage.question_takes(typing)),
            Some(Dialog::Score(score)) => match (score.take(typing), &mut self.stage) {
                (Reply::Submit(step), Some(stage)) => {
                    step.into_iter().for_each(|step| stage.ask(step));
                    self.dialog = None;
                }
                (Reply::Pass, _) => return false,
                _ => {}
            },
            Some(Dialog::Menu(menu)) => match menu.take(typing) {
                Reply::Pass => return false,
                Reply::Stay => {}
                Reply::Submit(place) => self.load(|progress| Outcome::slide(place, progress)),
            },
            Some(Dialog::Form(form)) => match form.take(typing) {
                Reply::Pass => return false,
                Reply::Stay => {}
                Reply::Submit(edit) => {
                    self.load(move |progress| Outcome::lesson(edit.request()?, edit.phase, progress))
                }
            },
            Some(Dialog::Choice(choice)) => match (choice.take(typing), &self.stage) {
                (Reply::Pass, _) => return false,
                (Reply::Submit(entry), Some(stage)) => {
                    let request = stage.request.clone();
                    self.load(move |progress| Outcome::lesson(request.for_lesson(entry)?, None, progress));
                }
                _ => {}
            },
            Some(Dialog::Saving(saving)) => match saving.take(typing) {
                Reply::Pass => return false,
                Reply::Stay => {}
                Reply::Submit(save) => self.load(save),
            },
        }
        true
    }

    fn act(&mut self, action: Action) {
        if let (Action::Help | Action::Menu | Action::Edit | Action::Save, Some(stage)) = (action, &mut self.stage) {
            stage.autoplay.stop();
        }
        match (action, &self.dialog, &mut self.stage) {
            (Action::Quit, ..) => self.has_quit = true,
            (Action::Help, ..) => self.help = Some(0),
            (Action::Close | Action::Menu, Some(_), Some(_)) => self.dialog = None,
            (Action::Menu, None, Some(stage)) => {
                self.dialog = Some(Dialog::Menu(Menu::new(Some(stage.run.about.name))))
            }
            (Action::Edit, None, Some(stage)) => self.dialog = Some(Dialog::Form(Box::new(Form::new(&stage.request)))),
            (Action::Random, None | Some(Dialog::Score(_)), Some(stage)) => {
                let request = stage.request.clone();
                self.load(move |progress| {
                    Outcome::lesson(request.without_input()?.invented(fresh_seed())?, None, progress)
                });
            }
            (Action::Save, None, Some(stage)) => self.dialog = Some(Dialog::Saving(Box::new(Saving::new(stage)))),
            (Action::Lesson(direction), None, Some(stage)) => {
                let by = if direction == Direction::Forward { 1 } else { -1 };
                let next = stage.place.clone().and_then(|(deck, index)| Some((deck, index.checked_add_signed(by)?)));
                match next.filter(|(deck, index)| *index < deck.slides.len()) {
                    Some(place) => self.load(|progress| Outcome::slide(place, progress)),
                    None => stage.remark = Some(say!("deck-no-further-lesson")),
                }
            }
            (Action::Open, None, Some(stage)) if stage.quiz.is_none() => {
                stage.autoplay.stop();
                self.dialog = Choice::of(stage.run.about).map(Dialog::Choice);
            }
            (_, None, Some(stage)) => {
                stage.act(action);
                if matches!(action, Action::Go(_, Direction::Forward) | Action::Open) {
                    self.dialog = stage.score().map(Dialog::Score);
                }
            }
            _ => {}
        }
    }

    fn load(&mut self, work: impl FnOnce(&Progress) -> Result<Outcome> + Send + 'static) {
        self.loading = Some(Job::start(work));
        self.finish_loading(PATIENCE);
    }

    fn finish_loading(&mut self, patience: Duration) {
        let Some(outcome) = self.loading.as_ref().and_then(|job| job.wait(patience)) else { return };
        self.loading = None;
        match (outcome, &mut self.dialog, &mut self.stage) {
            (Ok(Outcome::Lesson(lesson, step, place)), ..) => {
                let mut stage = Stage::new(lesson.0, lesson.1, step, self.stage.as_ref());
                let was_chosen = matches!(self.dialog.take(), Some(Dialog::Choice(_)));
                stage.comparison = self.stage.take().filter(|_| was_chosen).map(Box::new);
                if place.is_some() && stage.request.practice().is_ok_and(|options| options.quiz) && stage.quiz.is_none()
                {
                    stage.act(Action::Quiz);
                }
                stage.place = place.or(stage.place);
                self.stage = Some(stage);
            }
            (Ok(Outcome::Done(remark)), _, stage) => {
                stage.iter_mut().for_each(|stage| stage.remark = Some(remark.clone()));
                self.dialog = None;
            }
            (Err(error), Some(Dialog::Form(form)), _) => form.error = Some(error.to_string()),
            (Err(error), Some(Dialog::Saving(saving)), _) => saving.error = Some(error.to_string()),
            (Err(error), dialog, Some(stage)) => {
                stage.remark = Some(error.to_string());
                dialog.take_if(|dialog| matches!(dialog, Dialog::Choice(_)));
            }
            (Err(error), ..) => (self.failure, self.dialog) = (Some(error), None),
        }
    }
}

//! What is on screen, and which part of it gets a key.

use std::sync::Arc;
use std::time::{Duration, Instant};

use anyhow::Result;
use crossterm::event::{Event, KeyCode};

use super::choice::Choice;
use super::form::Form;
use super::job::{Job, Outcome, Place};
use super::menu::{Menu, Target};
use super::overlay::{Overlay, Reading};
use super::practising::Practice;
use super::quizzing::Score;
use super::saving::Saving;
use super::stage::Stage;
use super::text_field::Typing;
use super::text_page::TextPage;
use crate::deck::{Deck, Opened};
use crate::keys::{Action, Direction, Key};
use crate::lessons::Entry;
use crate::paint::Theme;
use crate::practice::log::Log;
use crate::practice::{Dealer, Stop};
use crate::request::{Request, fresh_seed};
use crate::text::text;
use crate::trace::Progress;

/// Work that takes longer than this shows its progress. Tests always wait for it.
const PATIENCE: Duration = Duration::from_millis(if cfg!(test) { 60_000 } else { 200 });
const PROGRESS_INTERVAL: Duration = Duration::from_millis(50);

pub enum Opening {
    Menu,
    Lesson(Box<Request>),
    Deck(Arc<Deck>),
    Practice(Box<Dealer>),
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

impl<T> Reply<T> {
    /// Hands on what was submitted, and says whether the dialog took the key.
    fn on_submit(self, submit: impl FnOnce(T)) -> bool {
        match self {
            Self::Pass => return false,
            Self::Stay => {}
            Self::Submit(value) => submit(value),
        }
        true
    }
}

pub struct App {
    pub theme: Theme,
    pub stage: Option<Stage>,
    /// It covers the stage, which keeps its settings for the next lesson.
    pub text_page: Option<TextPage>,
    pub dialog: Option<Dialog>,
    pub overlay: Option<Overlay>,
    pub loading: Option<Job>,
    pub(super) log: Log,
    failure: Option<anyhow::Error>,
    has_quit: bool,
}

impl App {
    pub fn new(opening: Opening, theme: Theme, log: Log) -> Self {
        let mut app = Self {
            theme,
            stage: None,
            text_page: None,
            dialog: None,
            overlay: None,
            loading: None,
            log,
            failure: None,
            has_quit: false,
        };
        match opening {
            Opening::Menu => app.open_menu(),
            Opening::Lesson(request) => app.load_lesson(|| Ok(*request), None),
            Opening::Practice(dealer) => app.start_practice(*dealer),
            Opening::Deck(deck) => app.load_slide(Place { deck, index: 0 }),
        }
        app
    }

    pub fn is_over(&self) -> bool {
        let shows_nothing = self.stage.is_none()
            && self.text_page.is_none()
            && self.dialog.is_none()
            && self.loading.is_none();
        self.has_quit || shows_nothing
    }

    /// The error that left nothing to show.
    pub fn take_failure(&mut self) -> Result<()> {
        match self.failure.take() {
            Some(error) => Err(error),
            None => Ok(()),
        }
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
        match event {
            Event::Key(event)
                if !event.is_release()
                    && let Some(key) = Key::of(event) =>
            {
                self.take(Typing::Key(key))
            }
            Event::Paste(text) => self.take(Typing::Paste(text)),
            Event::Resize(..) => {}
            _ => return false,
        }
        true
    }

    /// A key goes to the topmost thing that wants it.
    fn take(&mut self, typing: Typing<'_>) {
        if let Some(stage) = &mut self.stage {
            stage.remark = None;
        }
        let action = typing.action();
        if typing == Typing::Key(Key::Ctrl('c')) {
            self.has_quit = true;
        } else if self.loading.is_some() {
            self.loading_takes(action);
        } else if self.overlay.is_some() {
            self.overlay_takes(action);
        } else if self.dialog_takes(typing) {
            // It was text, or a move within the dialog.
        } else if let Some(action) = action {
            self.act(action);
        } else if self.dialog.is_none()
            && let Some(stage) = &mut self.stage
            && let Some(KeyCode::Char(sign)) = typing.code()
            && let Some(digit) = sign.to_digit(10)
        {
            stage.type_digit(digit as usize);
        }
    }

    fn loading_takes(&mut self, action: Option<Action>) {
        match action {
            Some(Action::Close) => self.loading = None,
            Some(Action::Quit) => self.has_quit = true,
            _ => {}
        }
    }

    fn overlay_takes(&mut self, action: Option<Action>) {
        match action {
            Some(Action::Quit) => self.has_quit = true,
            Some(action) => {
                self.overlay.take_if(|overlay| !overlay.take(action));
            }
            None => {}
        }
    }

    /// Says whether a dialog, or else an exercise or a quiz's question, took the key.
    fn dialog_takes(&mut self, typing: Typing<'_>) -> bool {
        match &mut self.dialog {
            None if self.text_page.is_some() => false,
            None => self.stage_takes(typing),
            Some(Dialog::Menu(menu)) => menu
                .take(typing)
                .on_submit(|target| self.open_target(target)),
            Some(Dialog::Form(form)) => form
                .take(typing)
                .on_submit(|edit| self.load(|progress| edit.open(progress))),
            Some(Dialog::Saving(saving)) => saving
                .take(typing)
                .on_submit(|save| self.load(|progress| save.run(progress))),
            Some(Dialog::Choice(choice)) => choice
                .take(typing)
                .on_submit(|entry| self.open_contestant(entry)),
            Some(Dialog::Score(score)) => score
                .take(typing)
                .on_submit(|missed| self.leave_score(missed)),
        }
    }

    fn stage_takes(&mut self, typing: Typing<'_>) -> bool {
        let Some(stage) = &mut self.stage else {
            return false;
        };
        if stage.shows_exercise()
            && let Some(exercising) = &mut stage.exercising
        {
            exercising.take(typing).on_submit(|wish| self.grant(wish))
        } else {
            stage.question_takes(typing)
        }
    }

    fn open_menu(&mut self) {
        let command = self.stage.as_ref().map(|stage| stage.run.about.name);
        self.dialog = Some(Dialog::Menu(Menu::new(command, &self.log.read().records)));
    }

    fn open_target(&mut self, target: Target) {
        match target {
            Target::Slide(place) => self.load_slide(place),
            Target::Practice => match Dealer::new(&[], fresh_seed()) {
                Ok(dealer) => self.start_practice(dealer),
                Err(error) => self.show_error(error),
            },
        }
    }

    fn open_contestant(&mut self, entry: &'static Entry) {
        if let Some(stage) = &self.stage {
            let request = stage.request.for_lesson(entry);
            self.load_lesson(|| Ok(request), None);
        }
    }

    /// Closes the score, and asks a missed question again if one was chosen.
    fn leave_score(&mut self, missed: Option<Stop>) {
        self.dialog = None;
        if let Some(stage) = &mut self.stage
            && let Some(stop) = missed
        {
            stage.ask(stop);
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Quit => self.has_quit = true,
            Action::Help => self.overlay = Some(Overlay::new(Reading::Keys)),
            _ => {}
        }
        if let Some(page) = &mut self.text_page {
            match (action, &self.dialog) {
                (Action::Close | Action::Menu, Some(_)) => self.dialog = None,
                (Action::Menu, None) => self.open_menu(),
                (_, None) if let Some(place) = page.act(action) => self.load_slide(place),
                _ => {}
            }
            return;
        }
        let Some(stage) = &mut self.stage else { return };
        if matches!(
            action,
            Action::Help | Action::Notes | Action::Menu | Action::Edit | Action::Save
        ) {
            stage.autoplay.stop();
        }
        match (action, &self.dialog) {
            (Action::Quit | Action::Help, _) => {}
            (Action::Close | Action::Menu, Some(_)) => self.dialog = None,
            (Action::Random, None | Some(Dialog::Score(_))) => self.load_another(),
            (_, Some(_)) => {}
            (Action::Menu, None) => self.open_menu(),
            (Action::Notes, None) => {
                let title = text!("notes-title", lesson = stage.run.about.title());
                self.overlay = Some(Overlay::new(Reading::Notes {
                    title,
                    prose: stage.run.notes(),
                }));
            }
            // In practice, the board is for after the marks.
            (Action::Close, None) if stage.shows_exercise() && stage.practice.is_some() => {
                self.open_menu()
            }
            (Action::Edit, None) => {
                self.dialog = Some(Dialog::Form(Box::new(Form::new(&stage.request))))
            }
            (Action::Save, None) => {
                self.dialog = Some(Dialog::Saving(Box::new(Saving::new(stage))))
            }
            (Action::Lesson(direction), None) => match stage
                .place
                .as_ref()
                .and_then(|place| place.neighbour(direction))
            {
                Some(place) => self.load_slide(place),
                None => stage.remark = Some(text!("deck-no-further-lesson")),
            },
            (Action::Open, None) if stage.quiz.is_none() => {
                stage.autoplay.stop();
                self.dialog = Choice::of(stage.run.about).map(Dialog::Choice);
            }
            (Action::Go(_, Direction::Forward) | Action::Open, None) => {
                stage.act(action);
                self.dialog = stage.score().map(Dialog::Score);
            }
            (_, None) => stage.act(action),
        }
    }

    pub(super) fn load_lesson(
        &mut self,
        request: impl FnOnce() -> Result<Request> + Send + 'static,
        practice: Option<Practice>,
    ) {
        self.load(|progress| {
            let opened = Box::new(Opened::new(request()?, progress)?);
            Ok(Outcome::Lesson {
                opened,
                place: None,
                practice: practice.map(Box::new),
            })
        });
    }

    fn load_slide(&mut self, place: Place) {
        self.load(|progress| {
            Ok(match place.deck.open(place.index, progress)? {
                Some(opened) => Outcome::lesson(opened, Some(place)),
                None => Outcome::TextPage(place),
            })
        });
    }

    fn load(&mut self, work: impl FnOnce(&Progress) -> Result<Outcome> + Send + 'static) {
        self.loading = Some(Job::start(work));
        self.finish_loading(PATIENCE);
    }

    fn finish_loading(&mut self, patience: Duration) {
        let Some(outcome) = self.loading.as_ref().and_then(|job| job.wait(patience)) else {
            return;
        };
        self.loading = None;
        match outcome {
            Ok(Outcome::Lesson {
                opened,
                place,
                practice,
            }) => self.show_lesson(*opened, place, practice),
            Ok(Outcome::TextPage(place)) => {
                if let Some(stage) = &mut self.stage {
                    stage.autoplay.stop();
                }
                self.text_page = Some(TextPage { place, scroll: 0 });
            }
            Ok(Outcome::Done(remark)) => {
                self.dialog = None;
                if let Some(stage) = &mut self.stage {
                    stage.remark = Some(remark);
                }
            }
            Err(error) => self.show_error(error),
        }
    }

    fn show_lesson(
        &mut self,
        opened: Opened,
        place: Option<Place>,
        practice: Option<Box<Practice>>,
    ) {
        self.text_page = None;
        let before = self.stage.take();
        let mut stage = Stage::new(opened, place, before.as_ref());
        if let Some(Dialog::Choice(_)) = self.dialog.take() {
            stage.comparison = before.map(Box::new);
        }
        stage.practice = practice.map(|practice| *practice);
        self.stage = Some(stage);
    }

    /// An error is shown where its cause was typed. With nothing on screen, it ends the player.
    fn show_error(&mut self, error: anyhow::Error) {
        match (&mut self.dialog, &mut self.stage) {
            (Some(Dialog::Form(form)), _) => form.show_error(&error),
            (Some(Dialog::Saving(saving)), _) => saving.error = Some(error.to_string()),
            (dialog, Some(stage)) => {
                stage.remark = Some(error.to_string());
                if let Some(Dialog::Choice(_)) = dialog {
                    *dialog = None;
                }
            }
            (_, None) => {
                self.failure = Some(error);
                self.dialog = None;
            }
        }
    }
}

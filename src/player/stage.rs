//! A lesson on screen: the step it stands at, and how its panes are looked at.

use std::time::Instant;

use super::exercising::Exercising;
use super::job::Place;
use super::playhead::{self, Autoplay};
use super::practising::Practice;
use super::quizzing::Asking;
use crate::board::{Arranger, Board, Pane, Role, Scroll};
use crate::deck::Opened;
use crate::keys::Action;
use crate::lessons::{Caption, Run};
use crate::practice::{Quiz, Stop};
use crate::request::Request;
use crate::text::{Sentence, decimal, text};

const LARGEST_COUNT: usize = 999_999_999;
/// For when the panes are only counted.
const ANY_WIDTH: usize = 80;

pub struct Stage {
    pub request: Request,
    pub run: Run,
    pub step: usize,
    pub place: Option<Place>,
    /// The comparison that this lesson was opened from, as it was left.
    pub comparison: Option<Box<Stage>>,
    pub autoplay: Autoplay,
    /// The number typed before a key.
    pub count: Option<usize>,
    pub viewing: Viewing,
    /// A word on the last key, in place of the bottom bar until the next one.
    pub remark: Option<String>,
    pub quiz: Option<Quiz>,
    pub asking: Option<Asking>,
    /// A question that is no longer asked, but whose board stays, because the usual one would give
    /// an answer away.
    pub held: Option<Stop>,
    /// What the quiz has to say about the last reply.
    pub feedback: Option<(Sentence, Role)>,
    /// Why the last answer is what it is, if the step's own sentence does not say so.
    pub reason: Option<Sentence>,
    pub exercising: Option<Exercising>,
    /// The practice that dealt this exercise.
    pub practice: Option<Practice>,
}

#[derive(Default)]
pub struct Viewing {
    /// `None` until the user has chosen a pane; the main one is meant then.
    pub focus: Option<usize>,
    pub is_zoomed: bool,
    pub shows_pseudocode: bool,
    /// Whether the screen was large enough for extra panes when it was last drawn.
    pub has_room_for_extras: bool,
    pub scrolls: Vec<Scroll>,
    pub arranger: Arranger,
}

impl Viewing {
    pub fn focused(&self, panes: &Board<'_>) -> usize {
        let main = || panes.iter().position(Pane::is_main).unwrap_or(0);
        self.focus
            .filter(|&focus| focus < panes.len())
            .unwrap_or_else(main)
    }

    pub fn scroll_of(&mut self, pane: usize) -> &mut Scroll {
        self.scrolls
            .resize(self.scrolls.len().max(pane + 1), Scroll::default());
        &mut self.scrolls[pane]
    }
}

impl Stage {
    /// A new lesson keeps the settings of the one before it, and its place unless it has its own.
    pub fn new(opened: Opened, place: Option<Place>, before: Option<&Self>) -> Self {
        let Opened { request, run, step } = opened;
        let mut autoplay = before.map_or_else(Autoplay::default, |before| before.autoplay);
        autoplay.stop();
        let has_quiz = match before {
            None => request.practice.quiz,
            Some(before) if place.is_none() => before.quiz.is_some(),
            // A quiz that a deck's line has turned on is for that lesson alone.
            Some(before) => {
                let was_for_one_lesson = before.place.is_some() && before.request.practice.quiz;
                request.practice.quiz || (before.quiz.is_some() && !was_for_one_lesson)
            }
        } && !request.practice.exercise;
        let viewing = Viewing {
            shows_pseudocode: before.is_none_or(|before| before.viewing.shows_pseudocode),
            ..Viewing::default()
        };
        let mut stage = Self {
            step: step.unwrap_or(0).min(run.steps()),
            quiz: has_quiz.then(|| Quiz::new(&run)),
            request,
            run,
            place: place.or_else(|| before?.place.clone()),
            comparison: None,
            autoplay,
            count: None,
            viewing,
            remark: has_quiz.then(|| text!("quiz-on")),
            asking: None,
            held: None,
            feedback: None,
            reason: None,
            exercising: None,
            practice: None,
        };
        stage.show_exercise(stage.shows_exercise());
        stage
    }

    pub fn type_digit(&mut self, digit: usize) {
        let so_far = self.count.unwrap_or(0);
        self.count = Some(
            so_far
                .saturating_mul(10)
                .saturating_add(digit)
                .min(LARGEST_COUNT),
        );
    }

    pub fn act(&mut self, action: Action) {
        let count = self.count.take();
        match action {
            Action::Go(movement, direction) => {
                self.autoplay.stop();
                match playhead::destination(
                    self.run.timeline(),
                    self.step,
                    movement,
                    direction,
                    count,
                ) {
                    Some(step) => self.advance_to(step),
                    None => self.remark = Some(text!("no-further-landmark")),
                }
            }
            Action::Play if self.autoplay.next_move.is_some() => self.autoplay.stop(),
            Action::Play => {
                self.autoplay.start(Instant::now());
                self.advance_to(if self.step == self.run.steps() {
                    0
                } else {
                    self.step + 1
                });
            }
            Action::Faster => self.change_speed(1),
            Action::Slower => self.change_speed(-1),
            Action::NextPane => {
                let panes = self.panes(ANY_WIDTH);
                let next = (self.viewing.focused(&panes) + 1) % panes.len();
                drop(panes);
                self.viewing.focus = Some(next);
            }
            Action::Quiz if self.quiz.is_some() => {
                self.quiz = None;
                self.go_to(self.step);
                self.remark = Some(text!("quiz-off"));
            }
            Action::Quiz => {
                self.quiz = Some(Quiz::new(&self.run));
                self.remark = Some(text!("quiz-on"));
            }
            Action::Open if self.quiz.is_some() => {
                self.advance_to(self.run.steps());
                if self.asking.is_none() && self.score().is_none() {
                    self.remark = Some(text!("quiz-no-question"));
                }
            }
            Action::Exercise => self.show_exercise(!self.shows_exercise()),
            Action::Zoom => self.viewing.is_zoomed = !self.viewing.is_zoomed,
            Action::Scroll { right, down } => {
                let times = count.unwrap_or(1) as isize;
                let focused = self.viewing.focused(&self.panes(ANY_WIDTH));
                let scroll = self.viewing.scroll_of(focused);
                scroll.right = scroll.right.saturating_add(right * times);
                scroll.down = scroll.down.saturating_add(down * times);
            }
            Action::Pseudocode => self.viewing.shows_pseudocode = !self.viewing.shows_pseudocode,
            Action::Close if count.is_some() => {}
            Action::Close if self.shows_exercise() => self.show_exercise(false),
            Action::Close if self.viewing.is_zoomed => self.viewing.is_zoomed = false,
            Action::Close if self.is_marked() => self.show_exercise(true),
            Action::Close if let Some(comparison) = self.comparison.take() => *self = *comparison,
            Action::Close => {
                self.autoplay.stop();
                self.viewing.focus = None;
                self.viewing.scrolls.clear();
            }
            _ => {}
        }
    }

    pub fn pace(&self) -> String {
        text!("playing", rate = decimal(self.autoplay.rate()))
    }

    fn change_speed(&mut self, by: isize) {
        self.autoplay.change_speed(by);
        // While it plays, the bottom bar shows the pace anyway.
        if self.autoplay.next_move.is_none() {
            self.remark = Some(self.pace());
        }
    }

    pub fn caption(&self) -> Caption {
        match self.quiz {
            Some(_) => self.run.caption_in_quiz(self.step),
            None => self.run.caption(self.step),
        }
    }

    /// The panes on screen. A statement among them is wrapped to `width`.
    pub fn panes(&self, width: usize) -> Board<'_> {
        let mut panes = match self.quiz {
            Some(_) => self.quiz_board(width),
            None => self.run.board(self.step),
        };
        if self.shows_pseudocode() {
            panes.extend(self.run.pseudocode(self.step));
        }
        // An earlier table might answer a question.
        if self.viewing.has_room_for_extras && self.quiz.is_none() {
            panes.extend(self.run.extras(self.step, &panes));
        }
        panes
    }

    fn shows_pseudocode(&self) -> bool {
        self.viewing.shows_pseudocode && !matches!(self.stop(), Some(Stop::Task(_)))
    }

    /// The view follows the action again after any move, so a step looks the same however it was
    /// reached.
    pub fn go_to(&mut self, step: usize) {
        let timeline = self.run.timeline();
        if timeline.phase_at(step) != timeline.phase_at(self.step)
            || (step == 0) != (self.step == 0)
        {
            self.viewing.focus = None;
        }
        self.viewing.scrolls.clear();
        self.asking = None;
        self.held = None;
        self.feedback = None;
        self.reason = None;
        self.step = step.min(timeline.steps);
    }

    /// Moves on if autoplay is due, and says whether it was.
    pub fn tick(&mut self, now: Instant) -> bool {
        let Some(steps) = self.autoplay.due(now) else {
            return false;
        };
        self.advance_to(self.run.steps().min(self.step + steps));
        if self.step == self.run.steps() {
            self.autoplay.stop();
        }
        true
    }
}

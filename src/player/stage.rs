//! A lesson on screen: the step it stands at, and how its panes are looked at.

use std::time::Instant;

use super::job::Place;
use super::keys::Action;
use super::layout::Arranger;
use super::playhead::{self, Autoplay};
use super::quizzing::Asking;
use crate::board::{Board, Role, Scroll};
use crate::cli::Request;
use crate::lessons::{Caption, Run};
use crate::practice::Quiz;
use crate::words::{Sentence, say};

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
    /// What the quiz has to say about the last reply.
    pub feedback: Option<(Sentence, Role)>,
}

pub struct Viewing {
    /// `None` until the user has chosen a pane; the main one is meant then.
    pub focus: Option<usize>,
    pub is_zoomed: bool,
    pub shows_pseudocode: bool,
    pub scrolls: Vec<Scroll>,
    pub arranger: Arranger,
}

impl Viewing {
    pub fn focused(&self, panes: &Board<'_>) -> usize {
        let main = || panes.iter().position(|pane| pane.is_main).unwrap_or(0);
        self.focus.filter(|&focus| focus < panes.len()).unwrap_or_else(main)
    }

    pub fn panes<'a>(&self, run: &Run, mut panes: Board<'a>, caption: &Caption) -> Board<'a> {
        panes.extend(self.shows_pseudocode.then(|| run.pseudocode(caption)));
        panes
    }

    pub fn scroll_of(&mut self, pane: usize) -> &mut Scroll {
        self.scrolls.resize(self.scrolls.len().max(pane + 1), Scroll::default());
        &mut self.scrolls[pane]
    }
}

impl Stage {
    /// A new lesson keeps the settings of the one before it.
    pub fn new(request: Request, run: Run, step: usize, before: Option<&Self>) -> Self {
        let mut autoplay = before.map_or_else(Autoplay::default, |before| before.autoplay);
        autoplay.stop();
        let shows_pseudocode = before.is_none_or(|before| before.viewing.shows_pseudocode);
        let viewing = Viewing {
            focus: None,
            is_zoomed: false,
            shows_pseudocode,
            scrolls: Vec::new(),
            arranger: Arranger::default(),
        };
        let has_quiz =
            before.map_or_else(|| request.practice().is_ok_and(|options| options.quiz), |before| before.quiz.is_some());
        let (quiz, remark) = (has_quiz.then(Quiz::default), has_quiz.then(|| say!("quiz-on")));
        Self {
            request,
            step: step.min(run.steps()),
            run,
            place: before.and_then(|before| before.place.clone()),
            comparison: None,
            autoplay,
            count: None,
            viewing,
            remark,
            quiz,
            asking: None,
            feedback: None,
        }
    }

    pub fn type_digit(&mut self, digit: usize) {
        self.count = Some(self.count.unwrap_or(0).saturating_mul(10).saturating_add(digit).min(999_999_999));
    }

    pub fn act(&mut self, action: Action) {
        let count = self.count.take();
        match action {
            Action::Go(movement, direction) => {
                self.autoplay.stop();
                match playhead::destination(self.run.timeline(), self.step, movement, direction, count) {
                    Some(step) => self.advance_to(step),
                    None => self.remark = Some(say!("no-further-landmark")),
                }
            }
            Action::Play if self.autoplay.next_move.is_some() => self.autoplay.stop(),
            Action::Play => {
                self.autoplay.start(Instant::now());
                self.advance_to(if self.step == self.run.steps() { 0 } else { self.step + 1 });
            }
            Action::Faster | Action::Slower => {
                self.autoplay.change_speed(if action == Action::Faster { 1 } else { -1 });
                self.remark = self.autoplay.next_move.is_none().then(|| self.pace());
            }
            Action::NextPane => {
                let (focused, panes) = self.focused_of_all();
                self.viewing.focus = Some((focused + 1) % panes);
            }
            Action::Quiz => {
                self.quiz = self.quiz.is_none().then(Quiz::default);
                self.remark = Some(if self.quiz.is_some() { say!("quiz-on") } else { say!("quiz-off") });
            }
            Action::Open if self.quiz.is_some() => {
                self.advance_to(self.run.steps());
                self.remark = (self.asking.is_none() && self.score().is_none()).then(|| say!("quiz-no-question"));
            }
            Action::Zoom => self.viewing.is_zoomed ^= true,
            Action::Scroll { right, down } => {
                let (times, focused) = (count.unwrap_or(1) as isize, self.focused_of_all().0);
                let scroll = self.viewing.scroll_of(focused);
                scroll.right = scroll.right.saturating_add(right * times);
                scroll.down = scroll.down.saturating_add(down * times);
            }
            Action::Pseudocode => self.viewing.shows_pseudocode ^= true,
            Action::Close if count.is_some() => {}
            Action::Close if self.viewing.is_zoomed => self.viewing.is_zoomed = false,
            Action::Close if let Some(comparison) = self.comparison.take() => *self = *comparison,
            Action::Close => {
                self.autoplay.stop();
                (self.viewing.focus, self.viewing.scrolls) = (None, Vec::new());
            }
            _ => {}
        }
    }

    pub fn pace(&self) -> String {
        say!("playing", rate = self.autoplay.rate().to_string())
    }

    fn focused_of_all(&self) -> (usize, usize) {
        let panes =
            self.viewing.panes(&self.run, self.run.lesson.board(self.step), &self.run.lesson.caption(self.step));
        (self.viewing.focused(&panes), panes.len())
    }

    /// The view follows the action again after any move, so a step looks the same however it was reached.
    pub fn go_to(&mut self, step: usize) {
        let timeline = self.run.timeline();
        if timeline.phase_at(step) != timeline.phase_at(self.step) {
            self.viewing.focus = None;
        }
        self.viewing.scrolls.clear();
        (self.asking, self.feedback) = (None, None);
        self.step = step.min(timeline.steps);
    }

    /// Moves on if autoplay is due, and says whether it was.
    pub fn tick(&mut self, now: Instant) -> bool {
        let Some(steps) = self.autoplay.due(now) else { return false };
        self.advance_to(self.run.steps().min(self.step + steps));
        if self.step == self.run.steps() {
            self.autoplay.stop();
        }
        true
    }
}

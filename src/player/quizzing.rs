//! The quiz in the player: stops before a question, takes the reply, and keeps the score.

use crossterm::event::KeyCode;

use super::app::Reply;
use super::keys::Action;
use super::playhead::{Direction, Move};
use super::stage::Stage;
use super::text_field::{TextField, Typing};
use crate::board::Role;
use crate::practice::Verdict;
use crate::words::{Sentence, tell};

/// A question that has the cursor.
pub struct Asking {
    pub step: usize,
    pub reply: TextField,
    has_had_hint: bool,
}

impl Stage {
    /// Moves towards a step, but not past a question. A single step first shows the board before the question, so
    /// that its sentence can be read.
    pub fn advance_to(&mut self, target: usize) {
        let stop = self.quiz.as_ref().and_then(|quiz| quiz.next_stop(&self.run, self.step + 1..=target));
        self.go_to(stop.map_or(target, |step| step - 1));
        if let Some(step) = stop {
            self.autoplay.stop();
            self.ask(step);
        }
    }

    pub fn ask(&mut self, step: usize) {
        self.go_to(step - 1);
        self.asking = Some(Asking { step, reply: TextField::default(), has_had_hint: false });
    }

    /// Says whether a question took the key.
    pub fn question_takes(&mut self, typing: Typing<'_>) -> bool {
        let Some(asking) = &mut self.asking else { return false };
        match typing.code() {
            Some(KeyCode::Esc) => (self.asking, self.feedback) = (None, None),
            Some(KeyCode::Enter) => self.submit(),
            _ => drop(asking.reply.take(typing)),
        }
        true
    }

    fn submit(&mut self) {
        let (Some(asking), Some(quiz)) = (&mut self.asking, &mut self.quiz) else { return };
        let Some(question) = self.run.lesson.question(asking.step) else { return };
        let reply = asking.reply.text().trim();
        let (feedback, is_right) = match (!reply.is_empty()).then(|| question.judge(reply)) {
            Some(Verdict::Unreadable(help)) => return self.feedback = Some((help, Role::Marked)),
            Some(Verdict::Wrong(hint)) if !asking.has_had_hint => {
                quiz.record(asking.step, false, false);
                (asking.has_had_hint, asking.reply) = (true, TextField::default());
                return self.feedback = Some((tell!("quiz-not-yet").then(hint), Role::Alert));
            }
            Some(Verdict::Right) => (tell!("quiz-right"), true),
            Some(Verdict::AlsoValid(note)) => (note.then(tell!("quiz-here", answer = question.answer)), true),
            Some(Verdict::Wrong(_)) | None => (tell!("quiz-answer", answer = question.answer), false),
        };
        quiz.record(asking.step, is_right, true);
        let settled_at = question.settled_at.unwrap_or(asking.step);
        drop(question);
        self.go_to(settled_at);
        self.feedback = Some((feedback, if is_right { Role::Good } else { Role::Alert }));
    }

    /// The score, once the quiz has reached the end.
    pub fn score(&self) -> Option<Score> {
        let quiz = self
            .quiz
            .as_ref()
            .filter(|quiz| quiz.asked() > 0 && self.step == self.run.steps() && self.feedback.is_none())?;
        let prompt = |step: usize| Some((step, self.run.lesson.question(step)?.prompt));
        Some(Score { asked: quiz.asked(), missed: quiz.missed().into_iter().filter_map(prompt).collect(), selected: 0 })
    }
}

pub struct Score {
    pub asked: usize,
    pub missed: Vec<(usize, Sentence)>,
    pub selected: usize,
}

impl Score {
    /// Submits the step of a missed question to go back to.
    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Option<usize>> {
        match typing.action() {
            Some(Action::Go(Move::Row, Direction::Forward)) => {
                self.selected = (self.selected + 1).min(self.missed.len().saturating_sub(1))
            }
            Some(Action::Go(Move::Row, Direction::Back)) => self.selected = self.selected.saturating_sub(1),
            Some(Action::Open) => return Reply::Submit(self.missed.get(self.selected).map(|&(step, _)| step)),
            _ => return Reply::Pass,
        }
        Reply::Stay
    }
}

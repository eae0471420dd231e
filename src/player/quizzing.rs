//! The quiz in the player: stops before a question, takes the reply, and keeps the score.

use crossterm::event::KeyCode;

use super::app::Reply;
use super::stage::Stage;
use super::text_field::{TextField, Typing};
use crate::board::{Board, Listing, Pane, Role};
use crate::exercise::layout::statement_lines;
use crate::exercise::{Question, Verdict};
use crate::keys::{Action, Key, Move};
use crate::practice::Stop;
use crate::text::{Sentence, sentence, text};

/// A question that has the cursor.
pub struct Asking {
    pub stop: Stop,
    pub reply: TextField,
    has_had_hint: bool,
}

impl Stage {
    /// Moves towards a step, but not past a question.
    pub fn advance_to(&mut self, target: usize) {
        if let Some(quiz) = &self.quiz
            && let Some(stop) = quiz.next_stop(&self.run, self.step + 1..=target)
        {
            self.autoplay.stop();
            self.ask(stop);
        } else {
            self.go_to(target);
        }
    }

    /// Asks a question, over the board of the step before the one that it holds back.
    pub fn ask(&mut self, stop: Stop) {
        self.go_to(stop.step(&self.run) - 1);
        self.asking = Some(Asking {
            stop,
            reply: TextField::default(),
            has_had_hint: false,
        });
    }

    /// The question whose board is shown.
    pub fn stop(&self) -> Option<Stop> {
        self.asking.as_ref().map(|asking| asking.stop).or(self.held)
    }

    pub fn question(&self, stop: Stop) -> Option<Question<'_>> {
        self.quiz.as_ref()?.question(&self.request, &self.run, stop)
    }

    pub(super) fn quiz_board(&self, width: usize) -> Board<'_> {
        let own_board = match (self.stop(), &self.quiz) {
            (Some(Stop::Task(task)), Some(quiz)) => {
                let lines = statement_lines(&quiz.statement_for(task), width);
                Some(vec![Pane::main(
                    text!("pane-exercise"),
                    Listing::of_lines(lines),
                )])
            }
            (stop, _) => stop.and_then(|stop| self.question(stop)?.board),
        };
        own_board.unwrap_or_else(|| self.run.board_in_quiz(self.step))
    }

    /// Says whether a question took the key.
    pub fn question_takes(&mut self, typing: Typing<'_>) -> bool {
        let Some(asking) = &mut self.asking else {
            return false;
        };
        match typing.code() {
            // The board can still be scrolled.
            None if matches!(typing, Typing::Key(Key::Shift(_))) => return false,
            Some(KeyCode::Esc) => {
                self.held = Some(asking.stop);
                self.asking = None;
                self.feedback = None;
            }
            Some(KeyCode::Enter) => self.submit(),
            _ => {
                asking.reply.take(typing);
            }
        }
        true
    }

    fn submit(&mut self) {
        let Some(asking) = &self.asking else { return };
        let Asking {
            stop, has_had_hint, ..
        } = *asking;
        let Some(question) = self.question(stop) else {
            return;
        };
        // An empty reply gives up. A space may be a symbol, so nothing is trimmed.
        let verdict = Some(asking.reply.text())
            .filter(|reply| !reply.is_empty())
            .map(|reply| question.judge(reply));
        let answer = question.answer.clone();
        let settled_at = question.settled_at;
        let reason = question.reason.clone();
        drop(question);

        let Some(quiz) = &mut self.quiz else { return };
        let is_right = matches!(verdict, Some(Verdict::Right | Verdict::AlsoValid(_)));
        let feedback = match verdict {
            Some(Verdict::Unreadable(help)) => {
                self.feedback = Some((help, Role::Marked));
                return;
            }
            Some(Verdict::Wrong(hint)) if !has_had_hint => {
                quiz.record_miss(stop);
                self.asking = Some(Asking {
                    stop,
                    reply: TextField::default(),
                    has_had_hint: true,
                });
                self.feedback = Some((sentence!("quiz-not-yet").then(hint), Role::Alert));
                return;
            }
            Some(Verdict::Right) => sentence!("quiz-right"),
            Some(Verdict::AlsoValid(note)) => note.then(sentence!("quiz-here", answer)),
            Some(Verdict::Wrong(_)) | None => sentence!("quiz-answer", answer),
        };
        quiz.settle(stop, is_right);
        match stop {
            Stop::Step(step) => self.go_to(settled_at.unwrap_or(step)),
            Stop::Task(_) => {
                self.asking = None;
                self.held = Some(stop);
            }
        }
        self.reason = reason;
        self.feedback = Some((feedback, if is_right { Role::Good } else { Role::Alert }));
    }

    /// What stands under the board, after any feedback.
    pub fn sentence(&self) -> Sentence {
        match (&self.reason, self.held) {
            (Some(reason), _) => reason.clone(),
            (None, Some(Stop::Task(_))) => Sentence::default(),
            (None, _) => self.caption().sentence,
        }
    }

    /// The score, once the quiz has reached the end.
    pub fn score(&self) -> Option<Score> {
        let quiz = self.quiz.as_ref()?;
        if quiz.asked() == 0 || self.step < self.run.steps() || self.feedback.is_some() {
            return None;
        }
        let with_prompt = |stop: Stop| Some((stop, self.question(stop)?.prompt));
        Some(Score {
            asked: quiz.asked(),
            missed: quiz.missed().filter_map(with_prompt).collect(),
            selected: 0,
        })
    }
}

pub struct Score {
    pub asked: usize,
    /// Each missed question with its prompt.
    pub missed: Vec<(Stop, Sentence)>,
    pub selected: usize,
}

impl Score {
    /// Submits a missed question to go back to.
    pub fn take(&mut self, typing: Typing<'_>) -> Reply<Option<Stop>> {
        match typing.action() {
            Some(Action::Go(Move::Row, direction)) => {
                let last = self.missed.len().saturating_sub(1);
                self.selected = self
                    .selected
                    .saturating_add_signed(direction.sign())
                    .min(last);
                Reply::Stay
            }
            Some(Action::Open) => {
                Reply::Submit(self.missed.get(self.selected).map(|&(stop, _)| stop))
            }
            _ => Reply::Pass,
        }
    }
}

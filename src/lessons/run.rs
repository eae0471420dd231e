//! A lesson with its trace, ready to be shown. Front ends ask it by step, and it hands the lesson a
//! cursor.

use std::cell::OnceCell;

use anyhow::Result;
use itertools::Itertools;
use serde_json::Value;

use super::entry::Counted;
use super::pseudocode::Dialect;
use super::{About, Caption, Frame, Importance, Lesson, Problem, Theory, Variables, theory};
use crate::algorithms::Symbol;
use crate::board::{Board, Line, Pane, Prose, Rank};
use crate::exercise::{Effort, Exercise, Parts, Question};
use crate::input::Input;
use crate::limits;
use crate::text::{Sentence, bail, look_up, text};
use crate::trace::{Counter, Timeline, Trace};

/// A large screen shows the tables of at most this many earlier phases.
const EARLIER_PHASES: usize = 3;
const EARLIER_TABLES: usize = 2;

pub struct Run {
    pub about: &'static About,
    /// What the user should know about how the input was read.
    pub notices: Vec<String>,
    /// What the input was made up from, if it was.
    pub seed: Option<u64>,
    /// Why the run ends without a result, if it does.
    pub failure: Option<String>,
    dialect: Dialect,
    side_notes: OnceCell<Prose>,
    input_bytes: usize,
    recording: Box<dyn AnyRecording>,
}

impl Run {
    pub(super) fn new<P: Problem>(
        lesson: Box<dyn Lesson<P::Event, P::Phase>>,
        trace: Trace<P::Event, P::Phase>,
        input: Input,
    ) -> Self {
        Self {
            about: &P::ABOUT,
            notices: input.take_notices(),
            seed: None,
            failure: None,
            dialect: Dialect::of(&input),
            side_notes: OnceCell::new(),
            input_bytes: input.len(),
            recording: Box::new(Recording::<P> {
                lesson,
                trace,
                input,
                solved: OnceCell::new(),
            }),
        }
    }

    pub fn timeline(&self) -> &Timeline {
        self.recording.timeline()
    }

    pub fn steps(&self) -> usize {
        self.timeline().steps
    }

    pub fn board(&self, step: usize) -> Board<'_> {
        if step > 0 {
            return self.recording.board(step);
        }
        let mut board = vec![Pane::main(text!("pane-problem"), self.introduction())];
        board.extend(self.given_panes());
        board
    }

    pub fn introduction(&self) -> Prose {
        let adds =
            |line: &String| line.contains("+=") || (line.contains("++") && !line.contains("(++"));
        let listings = self
            .timeline()
            .phases
            .iter()
            .unique_by(|phase| phase.name)
            .map(|phase| self.code(&self.caption(phase.first_step)));
        self.recording
            .theory()
            .introduction()
            .prose(listings.flatten().any(|line| adds(&line)))
    }

    /// The introduction for print, where there is no pseudocode.
    pub fn problem(&self) -> Prose {
        self.recording.theory().introduction().problem()
    }

    /// What the marks and signs on the boards mean.
    pub fn legend(&self) -> Vec<Line> {
        self.recording.theory().introduction().legend()
    }

    pub fn idea(&self) -> Sentence {
        self.recording.theory().notes().idea
    }

    /// Input that stands beside the introduction.
    pub fn given_panes(&self) -> Board<'_> {
        self.recording.given_panes()
    }

    pub fn notes(&self) -> Prose {
        theory::all_notes(self.recording.theory())
    }

    /// What a large screen adds to a step's `board`: tables of earlier phases, and notes.
    pub fn extras<'a>(&'a self, step: usize, board: &[Pane<'_>]) -> Board<'a> {
        let timeline = self.timeline();
        let mut extras: Board<'a> = Vec::new();
        for phase in (0..timeline.phase_at(step)).rev().take(EARLIER_PHASES) {
            for pane in self
                .board(*timeline.steps_of(phase).end())
                .into_iter()
                .rev()
            {
                let is_new =
                    |others: &[Pane<'_>]| others.iter().all(|other| other.title != pane.title);
                if pane.is_kept
                    && pane.is_of_later_use
                    && extras.len() < EARLIER_TABLES
                    && is_new(board)
                    && is_new(&extras)
                {
                    extras.insert(0, pane);
                }
            }
        }
        let notes = self
            .side_notes
            .get_or_init(|| theory::side_notes(self.recording.theory()));
        extras.push(Pane::aside(text!("pane-notes"), notes.clone()));
        extras
            .into_iter()
            .map(|pane| pane.ranked(Rank::Extra))
            .collect()
    }

    pub fn caption(&self, step: usize) -> Caption {
        self.recording.caption(step)
    }

    pub fn board_in_quiz(&self, step: usize) -> Board<'_> {
        if step == 0 {
            self.board(step)
        } else {
            self.recording.board_in_quiz(step)
        }
    }

    pub fn caption_in_quiz(&self, step: usize) -> Caption {
        self.recording.caption_in_quiz(step)
    }

    /// The pseudocode of a step, with its line marked and its variables. Step 0 has none.
    pub fn pseudocode(&self, step: usize) -> Option<Pane<'static>> {
        let before = self.variables(step.checked_sub(1)?);
        Some(
            self.caption(step)
                .pseudocode_pane(&self.dialect, self.variables(step), &before),
        )
    }

    pub fn variables(&self, step: usize) -> Variables {
        self.recording.variables(step)
    }

    pub fn code(&self, caption: &Caption) -> Vec<String> {
        caption.code(&self.dialect)
    }

    #[cfg(test)]
    pub fn current_line(&self, caption: &Caption) -> Option<usize> {
        caption.current_line(&self.dialect)
    }

    pub fn question(&self, step: usize) -> Option<Question<'_>> {
        self.recording.question(step)
    }

    pub fn convention(&self) -> String {
        self.recording.convention()
    }

    /// The result. The first call solves the problem again.
    pub fn parts(&self) -> Parts<'_> {
        self.recording.parts()
    }

    /// The exercise on this input, unless that is more than anyone would work by hand.
    pub fn exercise(&self) -> Result<Exercise> {
        if !self.about.has_exercise() {
            bail!("error-no-exercise", command = self.about.name);
        }
        self.exercise_on_paper()
    }

    /// The same, which a comparison has too.
    pub fn exercise_on_paper(&self) -> Result<Exercise> {
        self.refuse_failure()?;
        if self.steps() <= limits::EXERCISE_STEPS && self.input_bytes <= limits::EXERCISE_BYTES {
            let exercise = self.recording.exercise()?;
            if exercise.widest_table() <= limits::EXERCISE_COLUMNS {
                return Ok(exercise);
            }
        }
        bail!("error-exercise-too-large")
    }

    pub fn refuse_failure(&self) -> Result<()> {
        match &self.failure {
            Some(failure) => Err(anyhow::Error::msg(failure.clone())),
            None => Ok(()),
        }
    }

    pub fn effort(&self) -> Effort {
        self.recording.effort()
    }

    /// `Some` if a worked solution shows this step beside the finished boards.
    pub fn solution_frame(&self, step: usize) -> Option<Frame> {
        self.recording.solution_frame(step)
    }

    pub fn importance(&self, step: usize) -> Importance {
        self.recording.importance(step)
    }

    /// A step's event as JSON, with its symbol spelt out.
    pub fn event(&self, step: usize) -> Value {
        self.recording.event(step)
    }

    /// The tables that a phase leaves.
    pub fn finished_panes(&self, phase: usize) -> Board<'_> {
        let mut panes = self.board(*self.timeline().steps_of(phase).end());
        panes.retain(|pane| pane.is_kept);
        panes
    }

    /// The phases that have this name in the trace, or this title on the screen. There is at least one.
    pub fn phases_named(&self, wanted: &str) -> Result<Vec<usize>> {
        let phases = &self.timeline().phases;
        let is_wanted = |name: &str| name.replace('-', " ") == wanted.replace('-', " ");
        let named: Vec<usize> = (0..phases.len())
            .filter(|&index| is_wanted(phases[index].name) || is_wanted(&self.phase_title(index)))
            .collect();
        if named.is_empty() {
            bail!(
                "error-deck-phase",
                phase = wanted,
                phases = phases.iter().map(|phase| phase.name).unique().join(", ")
            );
        }
        Ok(named)
    }

    /// The title of a phase, by its index.
    pub fn phase_title(&self, phase: usize) -> String {
        phase_title(self.timeline().phases[phase].name)
    }
}

pub(super) fn phase_title(phase: impl Into<&'static str>) -> String {
    look_up(&format!("phase-{}", phase.into()), &[]).plain()
}

struct Recording<P: Problem> {
    lesson: Box<dyn Lesson<P::Event, P::Phase>>,
    trace: Trace<P::Event, P::Phase>,
    /// A solution can take as much memory as the trace, and the player never needs it. So the
    /// input is kept in its place.
    input: Input,
    solved: OnceCell<Counted<P>>,
}

impl<P: Problem> Recording<P> {
    fn solved(&self) -> &Counted<P> {
        self.solved.get_or_init(|| {
            Counted::run(&self.input, Counter::default())
                .expect("this input was solved when it was recorded")
        })
    }
}

/// A recording whose types have been forgotten.
trait AnyRecording: Send {
    fn timeline(&self) -> &Timeline;
    fn board(&self, step: usize) -> Board<'_>;
    fn theory(&self) -> &dyn Theory;
    fn given_panes(&self) -> Board<'_>;
    fn variables(&self, step: usize) -> Variables;
    fn caption(&self, step: usize) -> Caption;
    fn question(&self, step: usize) -> Option<Question<'_>>;
    fn convention(&self) -> String;
    fn board_in_quiz(&self, step: usize) -> Board<'_>;
    fn caption_in_quiz(&self, step: usize) -> Caption;
    fn solution_frame(&self, step: usize) -> Option<Frame>;
    fn importance(&self, step: usize) -> Importance;
    fn parts(&self) -> Parts<'_>;
    fn exercise(&self) -> Result<Exercise>;
    fn effort(&self) -> Effort;
    fn event(&self, step: usize) -> Value;
}

impl<P: Problem> AnyRecording for Recording<P> {
    fn timeline(&self) -> &Timeline {
        &self.trace.timeline
    }

    fn board(&self, step: usize) -> Board<'_> {
        self.lesson.board(self.trace.cursor(step))
    }

    fn caption(&self, step: usize) -> Caption {
        self.lesson.caption(self.trace.cursor(step))
    }

    fn question(&self, step: usize) -> Option<Question<'_>> {
        self.lesson.question(self.trace.cursor(step))
    }

    fn convention(&self) -> String {
        self.lesson.convention()
    }

    fn theory(&self) -> &dyn Theory {
        &*self.lesson
    }

    fn given_panes(&self) -> Board<'_> {
        self.lesson.given_panes()
    }

    fn variables(&self, step: usize) -> Variables {
        self.lesson.variables(self.trace.cursor(step))
    }

    fn board_in_quiz(&self, step: usize) -> Board<'_> {
        self.lesson.board_in_quiz(self.trace.cursor(step))
    }

    fn caption_in_quiz(&self, step: usize) -> Caption {
        self.lesson.caption_in_quiz(self.trace.cursor(step))
    }

    fn solution_frame(&self, step: usize) -> Option<Frame> {
        self.lesson.solution_frame(self.trace.cursor(step))
    }

    fn importance(&self, step: usize) -> Importance {
        self.lesson.importance(self.trace.cursor(step))
    }

    fn parts(&self) -> Parts<'_> {
        let solved = self.solved();
        solved.problem.parts(&solved.solution, &self.trace)
    }

    fn exercise(&self) -> Result<Exercise> {
        let solved = self.solved();
        solved.problem.exercise(&solved.solution)
    }

    fn effort(&self) -> Effort {
        let solved = self.solved();
        solved.problem.effort(&solved.solution, &self.trace)
    }

    fn event(&self, step: usize) -> Value {
        let mut event = serde_json::json!(self.trace.event(step));
        if let Some(alphabet) = self.lesson.alphabet()
            && let Some(symbol) = event.get_mut("symbol")
            && let Some(index) = symbol.as_u64()
        {
            *symbol = alphabet.text(Symbol::at(index as usize)).into();
        }
        event
    }
}

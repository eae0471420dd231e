//! The three traits that make a lesson.

use anyhow::Result;
use serde::Serialize;
use strum::VariantNames;

use super::{About, Caption, Frame, Importance, Theory, Variables};
use crate::arguments::{Arguments, Given, value_label};
use crate::board::Board;
use crate::exercise::{Effort, Exercise, Parts, Question, Rng};
use crate::input::{Alphabet, Input};
use crate::text::Variant;
use crate::trace::{Cursor, Sink, StepKind, Trace};

/// One input for one algorithm.
pub trait Problem: Sized + Send + 'static {
    const ABOUT: About;
    /// Its JSON is a line of `--format trace`.
    type Event: Copy + Send + Serialize;
    /// An enum of the lesson's phases. A phase's title is the message `phase-NAME`.
    type Phase: Copy + Send + Into<&'static str> + VariantNames;
    /// What the algorithm returns.
    type Solution: Send;

    fn read(input: &Input) -> Result<Self>;

    /// Runs the algorithm. It is called more than once, and must emit the same events each time.
    fn solve(&self, trace: &mut impl Sink<Self::Event>) -> Result<Self::Solution>;

    /// The result. `trace` is for finding the step that settles an entry, inside `settled_by`: it
    /// is empty if the run was only counted.
    fn parts<'a>(
        &'a self,
        solution: &'a Self::Solution,
        trace: &'a Trace<Self::Event, Self::Phase>,
    ) -> Parts<'a>;

    /// What a person is asked: a statement, and tasks that name parts of the result.
    fn exercise(&self, solution: &Self::Solution) -> Result<Exercise>;

    /// How much work the exercise is.
    fn effort(&self, solution: &Self::Solution, trace: &Trace<Self::Event, Self::Phase>) -> Effort;

    /// Places an event on the timeline. The first event of a run must open a phase.
    fn step_kind(event: Self::Event) -> StepKind<Self::Phase>;

    /// Makes the lesson, which keeps what it needs to draw any step at once.
    fn teach(
        self,
        solution: Self::Solution,
        trace: &Trace<Self::Event, Self::Phase>,
    ) -> Box<dyn Lesson<Self::Event, Self::Phase>>;

    /// Why the input gives no result, if it could only be worked on up to some point. The player
    /// shows the steps so far, and everywhere else it is an error.
    fn failure(&self, _: &Self::Solution) -> Option<String> {
        None
    }

    /// What is written to the file that an argument with the role `Destination` names.
    fn product(_: &Self::Solution) -> &[u8] {
        &[]
    }

    /// Other options under which `--check` runs the problem again, to see whether they give the
    /// reply.
    fn other_conventions() -> Vec<Vec<Given>> {
        Vec::new()
    }
}

/// A recorded run, explained. Everything here is a function of the step alone.
pub trait Lesson<Event, Phase>: Theory + Send {
    /// The board after a step. Step 0 shows the problem, and no board.
    fn board<'a>(&'a self, now: Cursor<'a, Event, Phase>) -> Board<'a>;

    /// What a step did, and why. Step 0 says what is about to happen.
    fn caption(&self, now: Cursor<'_, Event, Phase>) -> Caption;

    /// The variables of the step's pseudocode, as they are after it.
    fn variables(&self, now: Cursor<'_, Event, Phase>) -> Variables;

    /// Input that stands beside the problem at step 0, because words cannot give it.
    fn given_panes(&self) -> Board<'_> {
        Vec::new()
    }

    /// What the quiz asks before it shows a step, if the step is a real decision.
    fn question<'a>(&'a self, now: Cursor<'a, Event, Phase>) -> Option<Question<'a>>;

    /// The board while the quiz is on, if the usual one would answer a later question.
    fn board_in_quiz<'a>(&'a self, now: Cursor<'a, Event, Phase>) -> Board<'a> {
        self.board(now)
    }

    /// The same for the caption.
    fn caption_in_quiz(&self, now: Cursor<'_, Event, Phase>) -> Caption {
        self.caption(now)
    }

    /// `Some` if a worked solution shows this step.
    fn solution_frame(&self, _: Cursor<'_, Event, Phase>) -> Option<Frame> {
        None
    }

    fn importance(&self, _: Cursor<'_, Event, Phase>) -> Importance {
        Importance::Usual
    }

    /// The convention in force, where courses differ.
    fn convention(&self) -> String {
        String::new()
    }

    /// The alphabet of the events' `symbol` fields, if they have any, so that the trace can spell
    /// them.
    fn alphabet(&self) -> Option<&Alphabet> {
        None
    }
}

/// Makes up exercises.
pub trait Generate: Problem {
    /// The arguments of an exam-sized input that holds what is worth learning. `conventions` are
    /// those that the user gave. What a seed gives is promised for good.
    fn generate(rng: &mut Rng, conventions: &Arguments) -> Vec<Given>;

    /// The same for exams and practice, where no usual task may always have the same answer. What a
    /// seed gives here is not promised.
    fn generate_variant(rng: &mut Rng, conventions: &Arguments) -> Vec<Given> {
        Self::generate(rng, conventions)
    }

    /// Whether a run holds what the generator promises. A test asks this of many seeds.
    #[cfg(test)]
    fn has_feature(
        &self,
        solution: &Self::Solution,
        trace: &Trace<Self::Event, Self::Phase>,
    ) -> bool;
}

/// A choice as the board names it.
pub fn choice_label(choice: impl clap::ValueEnum) -> String {
    value_label(&variant(choice).0)
}

/// A choice's name on the command line, which picks a variant of a message.
pub fn variant(choice: impl clap::ValueEnum) -> Variant {
    let value = choice
        .to_possible_value()
        .expect("no variant of a choice is skipped");
    Variant(value.get_name().to_owned())
}

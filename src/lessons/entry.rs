//! A line of the registry: a [`Problem`] whose types have been forgotten.

use anyhow::Result;
use clap::{ArgMatches, Args, Command, FromArgMatches};
use serde_json::Value;

use super::{Lesson, Problem};
use crate::input::Input;
use crate::practice::{Dice, Invented};
use crate::trace::{Counter, Progress, Trace};
use crate::words::say;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Matching,
    Coding,
    Trees,
    Coins,
    Comparisons,
}

impl Topic {
    pub fn title(self) -> String {
        match self {
            Self::Matching => say!("topic-matching"),
            Self::Coding => say!("topic-coding"),
            Self::Trees => say!("topic-trees"),
            Self::Coins => say!("topic-coins"),
            Self::Comparisons => say!("topic-comparisons"),
        }
    }
}

/// What the command line, the menu and the form need to know of a lesson.
#[derive(Debug)]
pub struct About {
    /// The command. The lesson's title and summary are the messages `NAME-title` and `NAME-summary`.
    pub name: &'static str,
    pub topic: Topic,
    /// The arguments of the lecture's example.
    pub example: &'static str,
    /// The argument that `--file` or a pipe stands in for.
    pub main: &'static str,
    /// An argument that makes the command complete without the main one.
    pub enough: Option<&'static str>,
    /// The shared options that bear on this lesson, which the form offers.
    pub shared: &'static [&'static str],
    /// Other options under which `--check` accepts an answer.
    pub conventions: &'static [&'static str],
    /// The options that a decoder takes from its encoder's JSON, unless they are given.
    pub inherited: &'static [&'static str],
    /// The commands that it compares, each of which can be opened on the same input.
    pub contestants: &'static [&'static str],
    /// Whether an argument such as `-3,5` is a value, and not an option.
    pub has_signed_numbers: bool,
    /// Whether an item of the main argument may hold spaces, so that the form must quote it.
    pub has_spaced_items: bool,
}

impl About {
    pub(super) const fn new(name: &'static str, topic: Topic, example: &'static str) -> Self {
        Self {
            name,
            topic,
            example,
            main: "text",
            enough: None,
            shared: &["alphabet", "ignore_spaces", "ignore_case"],
            conventions: &[],
            inherited: &[],
            contestants: &[],
            has_signed_numbers: false,
            has_spaced_items: false,
        }
    }

    pub fn title(&self) -> String {
        say!(&format!("{}-title", self.name))
    }

    pub fn summary(&self) -> String {
        say!(&format!("{}-summary", self.name))
    }
}

/// A lesson's own way round the step limit, as the context of that error.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Cure(pub String);

pub struct Solved {
    pub steps: usize,
    pub result: Value,
}

/// Runs a problem from its parsed arguments, within a limit of steps. Past the limit, the error is `Stopped`.
type Runner<T> = fn(&ArgMatches, &Input<'_>, usize, &Progress) -> Result<T>;

#[derive(Debug)]
pub struct Entry {
    pub about: About,
    pub add_arguments: fn(Command) -> Command,
    pub invent: fn(&ArgMatches, &mut Dice) -> Result<Invented>,
    pub solve: Runner<Solved>,
    pub teach: Runner<Box<dyn Lesson>>,
}

impl Entry {
    pub(super) const fn of<P: Problem>() -> Self {
        Self {
            about: P::ABOUT,
            add_arguments: P::Options::augment_args,
            invent: invent::<P>,
            solve: solve::<P>,
            teach: teach::<P>,
        }
    }
}

fn read<P: Problem>(arguments: &ArgMatches, input: &Input<'_>) -> Result<P> {
    P::read(P::Options::from_arg_matches(arguments)?, input)
}

fn invent<P: Problem>(arguments: &ArgMatches, dice: &mut Dice) -> Result<Invented> {
    Ok(P::invent(dice, &P::Options::from_arg_matches(arguments)?))
}

fn solve<P: Problem>(arguments: &ArgMatches, input: &Input<'_>, limit: usize, progress: &Progress) -> Result<Solved> {
    let problem = read::<P>(arguments, input)?;
    let mut counter = Counter::with_limit(limit).reporting_to(progress);
    let solution = problem.solve(&mut counter)?;
    Ok(Solved { steps: counter.steps(), result: problem.result(&solution) })
}

/// Counting first enforces the limit before any memory is taken, and gives the recording its exact size.
fn teach<P: Problem>(
    arguments: &ArgMatches,
    input: &Input<'_>,
    limit: usize,
    progress: &Progress,
) -> Result<Box<dyn Lesson>> {
    let problem = read::<P>(arguments, input)?;
    let mut counter = Counter::with_limit(limit).reporting_to(progress);
    problem.solve(&mut counter)?;
    progress.expect(counter.steps());

    let mut trace = Trace::with_capacity(counter.steps());
    let solution = problem.solve(&mut trace.recorder(P::beat, progress))?;
    progress.reach(counter.steps())?;
    Ok(Box::new(problem.teach(solution, trace)))
}

//! Marks a set of responses by one convention, and says what is wrong with the wrong ones.

use anyhow::Result;

use super::convention::{Convention, Finding, Paper, Response, Trial, best_trial};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Case, Mistake};
use crate::input::options::{IGNORE_CASE, IGNORE_SPACES};
use crate::lessons::Run;
use crate::limits;
use crate::request::Request;
use crate::text::{Sentence, text};
use crate::trace::Progress;

/// A wrong table is explained by another convention if that leaves at most this part of its wrong
/// entries: a third.
const NEARER_BY: usize = 3;

pub enum Mark {
    Right,
    /// With the name of the convention.
    RightOtherwise(String),
    Wrong(Fault),
    Unreadable(anyhow::Error),
}

pub struct Fault {
    /// What would make the response right.
    pub rival: Option<Rival>,
    pub remarks: Vec<String>,
    /// The share of its entries that are right.
    pub share: f64,
    /// `None` if the response was judged by the person's own earlier one, which no step shows.
    pub explanation: Option<Explanation>,
}

pub struct Rival {
    pub name: String,
    pub refusal: Refusal,
}

/// Why another convention did not make a response right.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Refusal {
    Strict,
    Lone,
    /// The other responses do not follow it.
    Mixed,
    /// It makes it another problem, as reading the input in another way does.
    OtherInput,
}

/// The step that settles the first wrong entry.
pub struct Explanation {
    /// The options to add, for the run that has this step.
    pub options: Vec<Given>,
    pub step: usize,
    pub sentence: Sentence,
}

pub struct Marker<'a> {
    pub request: &'a Request,
    pub run: &'a Run,
    pub case: Case,
    /// Whether only the convention in force earns a mark. Another is still named.
    pub is_strict: bool,
}

impl Marker<'_> {
    /// A mark for each response.
    pub fn mark(&self, responses: &[Response]) -> Result<Vec<Mark>> {
        let lenient = Paper {
            responses,
            case: self.case,
            is_strict: false,
        };
        let parts = self.run.parts();
        let in_force = lenient.trial(Convention::default(), &parts);
        if in_force
            .findings
            .iter()
            .all(|finding| matches!(finding, Finding::Exact))
        {
            return Ok(responses.iter().map(|_| Mark::Right).collect());
        }

        let mut trials = lenient.trials(&[], &parts);
        for options in self.other_options() {
            if let Ok(solved) = self
                .with_options(&options)
                .and_then(|request| request.solve())
            {
                trials.extend(lenient.trials(&options, &solved.parts()));
            }
        }
        trials.sort_by_key(|trial| trial.convention.distance());
        let is_lone: Vec<bool> = responses
            .iter()
            .map(|response| parts.of(response.key).is_lone())
            .collect();
        let taken = if self.is_strict {
            Convention::default()
        } else {
            best_trial(&trials, &is_lone).convention.clone()
        };

        // The steps that explain mistakes are those of the convention that was taken.
        let other_run = self.run_under(&taken)?;
        let run = other_run.as_ref().unwrap_or(self.run);
        let paper = Paper {
            is_strict: self.is_strict,
            ..lenient
        };
        let marking = Marking {
            marker: self,
            paper,
            trials: &trials,
            taken: &taken,
            run,
            is_lone,
        };
        let findings = paper.trial(taken.clone(), &run.parts()).findings;
        let marks = findings
            .into_iter()
            .enumerate()
            .map(|(index, finding)| match finding {
                Finding::Exact if matches!(in_force.findings[index], Finding::Exact) => Mark::Right,
                Finding::Exact if taken.distance() == 0 => Mark::Right,
                Finding::Exact => Mark::RightOtherwise(taken.name()),
                Finding::AlsoRight(name) => Mark::RightOtherwise(name),
                Finding::Wrong(mistake) => Mark::Wrong(marking.fault(index, mistake)),
                Finding::Unreadable(error) => Mark::Unreadable(error),
            });
        Ok(marks.collect())
    }

    /// The lesson's other conventions, each cut down to the options that change something.
    fn other_options(&self) -> Vec<Vec<Given>> {
        let arguments = &self.request.arguments;
        let mut others: Vec<Vec<Given>> = Vec::new();
        for mut options in (self.request.entry.other_conventions)() {
            options.retain(|given| {
                arguments.value_or_default(given.argument).as_ref() != Some(&given.value)
            });
            if !options.is_empty() && !others.contains(&options) {
                others.push(options);
            }
        }
        others
    }

    /// `None` if that is the run in force.
    fn run_under(&self, convention: &Convention) -> Result<Option<Run>> {
        if convention.options.is_empty() {
            return Ok(None);
        }
        Ok(Some(
            self.with_options(&convention.options)?
                .open(limits::RECORDED_STEPS, &Progress::default())?,
        ))
    }

    fn with_options(&self, options: &[Given]) -> Result<Request> {
        self.request
            .with_arguments(Arguments(options.to_vec()), self.request.arguments.clone())
    }

    /// The option that would make another problem, for which a response is right.
    fn other_problem(&self, response: &Response) -> Option<String> {
        let about = &self.request.entry.about;
        let mut candidates = vec![
            (IGNORE_SPACES.on(), self.case),
            (IGNORE_CASE.on(), Case::Ignored),
        ];
        candidates.retain(|(option, _)| about.shared_options.contains(&option.argument));
        candidates.extend(
            about
                .other_problems
                .iter()
                .map(|switch| (switch.on(), self.case)),
        );

        let makes_it_right = |(option, case): &(Given, Case)| {
            let paper = Paper {
                responses: std::slice::from_ref(response),
                case: *case,
                is_strict: true,
            };
            let solved = self
                .with_options(std::slice::from_ref(option))
                .and_then(|request| request.solve());
            solved.is_ok_and(|solved| {
                let parts = solved.parts();
                parts.find(response.key).is_some()
                    && paper.trial(Convention::default(), &parts).findings[0].is_right()
            })
        };
        candidates.retain(|(option, _)| !self.request.arguments.has(option.argument));
        let (option, _) = candidates.into_iter().find(makes_it_right)?;
        Some(option.to_string())
    }
}

/// A paper whose convention has been settled.
struct Marking<'a> {
    marker: &'a Marker<'a>,
    paper: Paper<'a>,
    /// The nearest to the convention in force come first.
    trials: &'a [Trial],
    taken: &'a Convention,
    /// The run of that convention.
    run: &'a Run,
    is_lone: Vec<bool>,
}

impl Marking<'_> {
    fn fault(&self, index: usize, mut mistake: Mistake) -> Fault {
        if let Some(earlier) = mistake.follows {
            mistake.remarks.insert(0, text!("check-follows", earlier));
            return Fault {
                rival: None,
                remarks: mistake.remarks,
                share: mistake.share,
                explanation: None,
            };
        }
        let rival = self.rival(index);
        if rival.is_none()
            && let Some(fault) = self.fault_by_nearer_convention(index, &mistake)
        {
            return fault;
        }
        Fault {
            rival,
            ..explained(mistake, self.taken, self.run)
        }
    }

    fn rival(&self, index: usize) -> Option<Rival> {
        let Some(trial) = self
            .trials
            .iter()
            .find(|trial| trial.findings[index].is_right())
        else {
            let name = self.marker.other_problem(&self.paper.responses[index])?;
            return Some(Rival {
                name,
                refusal: Refusal::OtherInput,
            });
        };
        let name = match &trial.findings[index] {
            Finding::AlsoRight(name) => name.clone(),

            _ => trial.convention.name(),
        };
        let refusal = if self.paper.is_strict {
            Refusal::Strict
        } else if self.is_lone[index] && self.taken.distance() == 0 {
            Refusal::Lone
        } else {
            Refusal::Mixed
        };
        Some(Rival { name, refusal })
    }

    /// A table that starts with −1 and has one slip should be told of the slip.
    fn fault_by_nearer_convention(&self, index: usize, mistake: &Mistake) -> Option<Fault> {
        let wrong_entries = |trial: &&Trial| match &trial.findings[index] {
            Finding::Wrong(other) => other.wrong_entries,
            _ => usize::MAX,
        };
        let nearest = self.trials.iter().min_by_key(wrong_entries)?;
        if self.paper.is_strict || wrong_entries(&nearest) > mistake.wrong_entries / NEARER_BY {
            return None;
        }
        let convention = &nearest.convention;
        let other_run = self.marker.run_under(convention).ok()?;
        let run = other_run.as_ref().unwrap_or(self.marker.run);
        let Finding::Wrong(mut nearer) = self
            .paper
            .trial(convention.clone(), &run.parts())
            .findings
            .swap_remove(index)
        else {
            return None;
        };
        nearer
            .remarks
            .insert(0, text!("check-nearer", convention = convention.name()));
        Some(explained(nearer, convention, run))
    }
}

/// `run` is that of the convention.
fn explained(mistake: Mistake, convention: &Convention, run: &Run) -> Fault {
    let step = mistake.step.unwrap_or(run.steps());
    let explanation = Explanation {
        options: convention.options.clone(),
        step,
        sentence: run.caption(step).sentence,
    };
    Fault {
        rival: None,
        remarks: mistake.remarks,
        share: mistake.share,
        explanation: Some(explanation),
    }
}

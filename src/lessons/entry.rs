//! A line of the registry: a [`Problem`] whose types have been forgotten.

use anyhow::Result;

use super::{About, Generate, Problem, Run};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Parts, Rng};
use crate::input::Input;
use crate::limits;
use crate::trace::{Counter, Progress, Stopped, Trace};

/// A lesson's own way round the step limit. Attach it to the error as its context.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct LimitHint(pub String);

/// `solve` and `record` take a limit of steps. Past it, the error is `Stopped`.
#[derive(Debug)]
pub struct Entry {
    pub about: About,
    pub other_conventions: fn() -> Vec<Vec<Given>>,
    pub generate: fn(&mut Rng, &Arguments) -> Vec<Given>,
    pub generate_variant: fn(&mut Rng, &Arguments) -> Vec<Given>,
    pub solve: fn(Input, usize) -> Result<Solved>,
    pub record: fn(Input, usize, &Progress) -> Result<Run>,
    #[cfg(test)]
    pub phase_names: &'static [&'static str],
    #[cfg(test)]
    pub has_feature: fn(Input) -> Result<bool>,
}

impl Entry {
    pub(super) const fn of<P: Generate>() -> Self {
        Self {
            about: P::ABOUT,
            other_conventions: P::other_conventions,
            generate: P::generate,
            generate_variant: P::generate_variant,
            solve: solve::<P>,
            record: record::<P>,
            #[cfg(test)]
            phase_names: <P::Phase as strum::VariantNames>::VARIANTS,
            #[cfg(test)]
            has_feature: has_feature::<P>,
        }
    }
}

/// A run that was only counted, for its result.
pub struct Solved {
    pub steps: usize,
    pub notices: Vec<String>,
    result: Box<dyn AnySolution>,
}

impl Solved {
    pub fn parts(&self) -> Parts<'_> {
        self.result.parts()
    }

    pub fn product(&self) -> &[u8] {
        self.result.product()
    }
}

trait AnySolution {
    fn parts(&self) -> Parts<'_>;
    fn product(&self) -> &[u8];
}

/// A problem with its solution.
pub(super) struct Counted<P: Problem> {
    pub problem: P,
    pub solution: P::Solution,
    steps: usize,
    empty_trace: Trace<P::Event, P::Phase>,
}

impl<P: Problem> Counted<P> {
    pub fn run(input: &Input, mut counter: Counter) -> Result<Self> {
        let problem = P::read(input)?;
        let solution = problem.solve(&mut counter)?;
        Ok(Self {
            problem,
            solution,
            steps: counter.steps(),
            empty_trace: Trace::with_capacity(0),
        })
    }
}

impl<P: Problem> AnySolution for Counted<P> {
    fn parts(&self) -> Parts<'_> {
        self.problem.parts(&self.solution, &self.empty_trace)
    }

    fn product(&self) -> &[u8] {
        P::product(&self.solution)
    }
}

fn solve<P: Problem>(input: Input, limit: usize) -> Result<Solved> {
    let counted = Counted::<P>::run(&input, Counter::with_limit(limit))?;
    if let Some(failure) = counted.problem.failure(&counted.solution) {
        return Err(anyhow::Error::msg(failure));
    }
    Ok(Solved {
        steps: counted.steps,
        notices: input.take_notices(),
        result: Box::new(counted),
    })
}

/// Most runs are short, and are recorded at once: room that is never written to costs no memory. A
/// long one is counted first, which enforces the limit before it takes more.
fn record<P: Problem>(input: Input, limit: usize, progress: &Progress) -> Result<Run> {
    let problem = P::read(&input)?;
    let record = |steps: usize| {
        let mut trace = Trace::with_capacity(steps);
        let solution = problem.solve(&mut trace.recorder(P::step_kind, progress))?;
        trace.finish();
        anyhow::Ok((solution, trace))
    };
    let (solution, trace) = match record(limit.min(limits::UNCOUNTED_STEPS)) {
        Err(error) if error.is::<Stopped>() => {
            let mut counter = Counter::with_limit(limit).reporting_to(progress);
            problem.solve(&mut counter)?;
            progress.restart(counter.steps());
            record(counter.steps())?
        }
        recorded => recorded?,
    };
    progress.report(trace.last_step())?;
    let failure = problem.failure(&solution);
    let lesson = problem.teach(solution, &trace);
    let mut run = Run::new::<P>(lesson, trace, input);
    run.failure = failure;
    Ok(run)
}

#[cfg(test)]
fn has_feature<P: Generate>(input: Input) -> Result<bool> {
    let problem = P::read(&input)?;
    let mut trace = Trace::with_capacity(limits::EXERCISE_STEPS);
    let solution = problem.solve(&mut trace.recorder(P::step_kind, &Progress::default()))?;
    Ok(problem.has_feature(&solution, &trace))
}

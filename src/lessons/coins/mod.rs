//! Coin change, by four methods.

mod call_tree;
mod calls;
mod greedy;
mod practice;
mod result;
mod table;
mod task;
mod theory;

use anyhow::{Context, Result};

use super::{About, Lesson, LimitHint, Problem, Topic};
use crate::algorithms::coins::{self, Answers, Event, Payment};
use crate::exercise::{Effort, Exercise, Parts};
use crate::input::Input;
use crate::input::options::ORIGIN;
use crate::text::text;
use crate::trace::{Cursor, Sink, StepKind, Trace};
use task::{AMOUNT, KINDS, METHOD, Method, sum};

pub use task::Coins;

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Pay,
    Calls,
    Fill,
    WalkBack,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub enum Solution {
    Greedy(Payment),
    Recursion(Answers),
    Table(Answers),
}

impl Solution {
    fn payment(&self) -> &Payment {
        match self {
            Self::Greedy(payment) => payment,
            Self::Recursion(answers) | Self::Table(answers) => answers.payment(),
        }
    }
}

impl Problem for Coins {
    const ABOUT: About = About {
        shared_options: &[&ORIGIN.declaration],
        has_signed_numbers: true,
        ..About::new(
            "coins",
            Topic::Coins,
            "6 --coins 1,3,4",
            &[&AMOUNT.declaration, &KINDS.declaration, &METHOD.declaration],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        Ok(Self {
            amount: task::read_amount(&input.written(&AMOUNT)?.unwrap_or_default())?,
            coins: task::read_coins(
                &input.unpunctuated(&input.arguments.get(&KINDS).unwrap_or_default()),
            )?,
            method: input.arguments.get(&METHOD),
            origin: input.origin(),
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let amount = self.amount;
        let kinds = &self.coins;
        Ok(match self.method {
            Method::Greedy => Solution::Greedy(coins::greedy(amount, kinds, trace)?),
            Method::Recursive => {
                let answers = coins::recursive(amount, kinds, trace);
                Solution::Recursion(answers.with_context(|| LimitHint(text!("cure-memo")))?)
            }
            Method::Memo => Solution::Recursion(coins::memo(amount, kinds, trace)?),
            Method::Table => Solution::Table(coins::table(amount, kinds, trace)?),
        })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        result::parts(self, solution, trace)
    }

    fn exercise(&self, _: &Solution) -> Result<Exercise> {
        Ok(self.state())
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::GreedyBegun => StepKind::opens(Phase::Pay),
            Event::CallsBegun => StepKind::opens(Phase::Calls),
            Event::TableBegun => StepKind::opens(Phase::Fill),
            Event::WalkBegun => StepKind::opens(Phase::WalkBack),
            Event::Called { .. } | Event::Tried { .. } => StepKind::STEP,
            Event::Answered { amount } => StepKind::STEP.landmark_if(amount > 0),
            Event::Paid { .. } | Event::Walked { .. } | Event::Returned { call: 0 } => {
                StepKind::CLOSES_ROW.landmark()
            }
            Event::Returned { .. } | Event::Wrote { .. } | Event::Finished => StepKind::CLOSES_ROW,
        }
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        match solution {
            Solution::Greedy(payment) => Box::new(greedy::GreedyLesson::new(self, payment, trace)),
            Solution::Recursion(answers) => Box::new(calls::CallsLesson::new(self, answers, trace)),
            Solution::Table(answers) => Box::new(table::TableLesson::new(self, answers, trace)),
        }
    }

    /// The unit is a row of the board: an amount, a call, or a coin that is paid.
    fn effort(&self, _: &Solution, trace: &Trace<Event, Phase>) -> Effort {
        let rows = trace.timeline.row_ends.len();
        match self.method {
            Method::Table => Effort::new(self.amount as usize, 0),
            Method::Greedy => Effort::new(rows, 0),
            Method::Recursive | Method::Memo => Effort::new(rows, 6 + rows / 2),
        }
    }
}

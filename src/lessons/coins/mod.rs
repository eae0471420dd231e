//! Coin change, by four methods.

mod calls;
mod greedy;
mod practice;
mod table;

use anyhow::{Context, Result};
use serde_json::{Value, json};

use super::{About, Caption, Cure, Lesson, Problem, Record, Topic, choice_name};
use crate::algorithms::coins::{self, Answers, Event, Payment};
use crate::board::{Board, Cell};
use crate::input::Input;
use crate::input::lists::{self, excerpt};
use crate::limits;
use crate::trace::{Beat, Sink, Trace};
use crate::words::{Sentence, fault, grouped, own, refuse, say, tell};

/// A sum is written with at most this many terms.
const MOST_TERMS: usize = 8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Method {
    /// Pay the largest coin that fits, again and again
    Greedy,
    /// Try every coin, and recurse on the rest
    Recursive,
    /// The same, remembering answers
    Memo,
    /// Fill a table from 0 up, then walk back
    #[default]
    Table,
}

#[derive(clap::Args)]
pub struct Options {
    /// The amount to pay
    amount: Option<String>,

    /// The kinds of coin; there is any number of each
    #[arg(id = "kinds", long = "coins", value_name = "1,3,4")]
    coins: Option<String>,

    /// How to find the coins
    #[arg(long, value_enum, default_value_t)]
    method: Method,
}

pub struct Coins {
    amount: u32,
    coins: Vec<u32>,
    method: Method,
    origin: usize,
}

pub enum Solution {
    Greedy(Payment),
    Exact(Answers),
}

impl Solution {
    fn payment(&self) -> &Payment {
        match self {
            Self::Greedy(payment) => payment,
            Self::Exact(answers) => answers.payment(),
        }
    }
}

fn read_amount(written: &str) -> Result<u32> {
    let (written, limit) = (written.trim(), grouped(limits::AMOUNT));
    let is_whole = !written.is_empty() && written.bytes().all(|byte| byte.is_ascii_digit());
    match written.parse().ok().filter(|&amount| amount as usize <= limits::AMOUNT) {
        Some(amount) => Ok(amount),
        None if is_whole => refuse!("error-amount-too-large", amount = excerpt(written), limit),
        None => refuse!("error-amount", amount = excerpt(written)),
    }
}

fn read_coins(list: &str) -> Result<Vec<u32>> {
    let coin = |(index, coin): (usize, &str)| {
        coin.parse()
            .ok()
            .filter(|&coin| coin > 0)
            .ok_or_else(|| fault!("error-coin", coin = excerpt(coin), number = index + 1))
    };
    let coins: Vec<u32> = lists::items(list).enumerate().map(coin).collect::<Result<_>>()?;
    match coins.len() {
        0 => refuse!("error-no-coins"),
        count if count > limits::KINDS_OF_COIN => refuse!("error-too-many-coins", count, limit = limits::KINDS_OF_COIN),
        _ => Ok(coins),
    }
}

impl Problem for Coins {
    const ABOUT: About = About {
        main: "amount",
        shared: &["origin"],
        has_signed_numbers: true,
        ..About::new("coins", Topic::Coins, "6 --coins 1,3,4")
    };
    type Options = Options;
    type Event = Event;
    type Solution = Solution;

    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        let amount = read_amount(&input.written(options.amount)?.unwrap_or_default())?;
        Ok(Self {
            amount,
            coins: read_coins(&options.coins.unwrap_or_default())?,
            method: options.method,
            origin: input.options.origin(),
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let Self { amount, ref coins, .. } = *self;
        Ok(match self.method {
            Method::Greedy => Solution::Greedy(coins::greedy(amount, coins, trace)?),
            Method::Recursive => {
                Solution::Exact(coins::recursive(amount, coins, trace).with_context(|| Cure(say!("cure-memo")))?)
            }
            Method::Memo => Solution::Exact(coins::memo(amount, coins, trace)?),
            Method::Table => Solution::Exact(coins::table(amount, coins, trace)?),
        })
    }

    fn result(&self, solution: &Solution) -> Value {
        let mut result = json!({ "count": solution.payment().count(), "paid": solution.payment().paid() });
        match solution {
            Solution::Greedy(payment) => result["left"] = payment.left().into(),
            Solution::Exact(answers) if self.method != Method::Table => result["calls"] = answers.calls().into(),
            Solution::Exact(_) => {}
        }
        result
    }

    fn beat(event: &Event) -> Beat {
        match *event {
            Event::GreedyBegun => Beat::phase("pay"),
            Event::CallsBegun => Beat::phase("calls"),
            Event::TableBegun => Beat::phase("fill"),
            Event::WalkBegun => Beat::phase("walk-back"),
            Event::Called { .. } | Event::Tried { .. } => Beat::STEP,
            Event::Answered { amount } => Beat::STEP.landmark_if(amount > 0),
            Event::Paid { .. } | Event::Walked { .. } | Event::Returned { call: 0 } => Beat::CLOSES_ROW.landmark(),
            Event::Returned { .. } | Event::Wrote { .. } | Event::Finished => Beat::CLOSES_ROW,
        }
    }

    fn teach(self, solution: Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let payment = solution.payment().clone();
        let method: Box<dyn MethodLesson> = match (solution, self.method) {
            (Solution::Greedy(_), _) => Box::new(greedy::Greedy::new(&self)),
            (Solution::Exact(answers), Method::Table) => Box::new(table::Filling { answers }),
            (Solution::Exact(answers), _) => Box::new(calls::Calls::new(&self, answers, &trace)),
        };
        CoinsLesson { change: Change { problem: self, payment, trace }, method }
    }
}

/// What every method's lesson has to go by.
struct Change {
    problem: Coins,
    payment: Payment,
    trace: Trace<Event>,
}

trait MethodLesson: Send {
    fn board<'a>(&'a self, change: &'a Change, step: usize) -> Board<'a>;
    fn caption(&self, change: &Change, step: usize) -> Caption;

    /// The fewest coins for an amount that the method has met.
    fn fewest(&self, _amount: u32) -> Option<u32> {
        None
    }

    /// The amount of a call, unless it repeats an earlier one.
    fn fresh_amount(&self, _change: &Change, _call: u32) -> Option<u32> {
        None
    }
}

impl Change {
    fn coin_list(&self) -> String {
        let coins = self.problem.coins.iter().take(MOST_TERMS).map(u32::to_string);
        coins
            .chain((self.problem.coins.len() > MOST_TERMS).then(|| own("…").into_owned()))
            .collect::<Vec<_>>()
            .join(", ")
    }

    fn tell_task(&self) -> Sentence {
        tell!("coins-task", amount = self.problem.amount, coins = self.coin_list())
    }

    /// The result of an exact method.
    fn tell_optimum(&self) -> Sentence {
        match self.payment.count() {
            Some(count) => tell!("coins-optimum", count, amount = self.problem.amount, sum = sum(self.payment.paid())),
            None => tell!("coins-no-solution", amount = self.problem.amount),
        }
    }
}

/// `4 + 1 + 1`, or `25×4 + 1×2` if that would be long.
fn sum(paid: &[u32]) -> String {
    let mut terms: Vec<String> = paid.iter().take(MOST_TERMS + 1).map(u32::to_string).collect();
    if terms.len() > MOST_TERMS {
        let mut sorted = paid.to_vec();
        sorted.sort_unstable_by(|a, b| b.cmp(a));
        terms = sorted
            .chunk_by(u32::eq)
            .map(|run| format!("{}{}{}", run.len(), own("×"), run[0]))
            .take(MOST_TERMS + 1)
            .collect();
        terms.iter_mut().skip(MOST_TERMS).for_each(|further| *further = own("…").into_owned());
    }
    if terms.is_empty() { "0".to_owned() } else { terms.join(" + ") }
}

/// A number of coins, which is infinite for an amount that cannot be paid.
fn count_cell(count: Option<u32>) -> Cell {
    count.map_or_else(|| Cell::sign("∞"), Cell::new)
}

struct CoinsLesson {
    change: Change,
    method: Box<dyn MethodLesson>,
}

impl Lesson for CoinsLesson {
    fn record(&self) -> &dyn Record {
        &self.change.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        self.method.board(&self.change, step)
    }

    fn caption(&self, step: usize) -> Caption {
        self.method.caption(&self.change, step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let paid = self.change.payment.paid();
        (!paid.is_empty()).then(|| (say!("outcome-paid"), sum(paid))).into_iter().collect()
    }

    fn convention(&self) -> String {
        let problem = &self.change.problem;
        say!(
            "convention-coins",
            method = choice_name(problem.method),
            amount = problem.amount,
            coins = self.change.coin_list()
        )
    }
}

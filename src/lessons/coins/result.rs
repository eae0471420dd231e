//! The parts of the result of coin change, and the judging of any payment.

use itertools::Itertools;

use super::practice::best_payment;
use super::{Coins, Method, Phase, Solution, sum};
use crate::algorithms::coins::{Answers, Event};
use crate::exercise::answers::{Answer, Count, List, Number, Optional, Set};
use crate::exercise::{Case, Judgement, Notation, Part, Parts, PrintedLine};
use crate::limits;
use crate::text::{Message, message, text};
use crate::trace::Trace;

/// The number of a coin in the list, if there is one to choose.
type Choice = Optional<'-'>;

pub fn parts<'a>(
    task: &'a Coins,
    solution: &'a Solution,
    trace: &'a Trace<Event, Phase>,
) -> Parts<'a> {
    let payment = solution.payment();
    let last_cell_written =
        |()| trace.find_last(|event| matches!(event, Event::TableBegun | Event::Wrote { .. }));
    let mut parts = Parts::default();
    parts.add(Part::new("count", Count::of(payment.count())).settled_by(last_cell_written));
    parts.add(task.paid_part(solution, trace));
    match solution {
        Solution::Greedy(_) => parts.add(Part::new("left", Number::from(payment.left()))),
        Solution::Recursion(answers) => {
            parts.add(Part::new("calls", Number::from(answers.calls())))
        }
        Solution::Table(answers) => {
            let counts =
                List::new(|| (0..=task.amount).map(|amount| Count::of(answers.fewest(amount))));
            parts.add(task.by_amount(Part::new("table", counts).also_named(&["coins"]), trace));
            parts.add(task.by_amount(task.choice_part(answers), trace));
        }
    }
    parts
}

/// Writes `3×4` out as `4 4 4`.
fn without_products(written: &str) -> String {
    let tight = written.split(['×', '*', 'x']).map(str::trim).join("×");
    let mut coins = 0;
    let mut terms = Vec::new();
    for term in tight.split(['+', ',', ' ']) {
        if let Some((count, coin)) = term.split_once('×')
            && let (Ok(count), Ok(coin)) = (count.parse::<usize>(), coin.parse::<u32>())
            && count <= limits::AMOUNT - coins
        {
            coins += count;
            terms.push(format!("{coin} ").repeat(count));
        } else {
            terms.push(term.to_owned());
        }
    }
    terms.join(" ")
}

impl Coins {
    fn paid_part<'a>(
        &'a self,
        solution: &'a Solution,
        trace: &'a Trace<Event, Phase>,
    ) -> Part<'a, Set<'a, Number>> {
        let paid = solution.payment().paid();
        let as_sum = move || {
            if paid.is_empty() {
                Vec::new()
            } else {
                vec![PrintedLine::new(text!("outcome-paid"), sum(paid))]
            }
        };
        let pays = move |wanted: Number| {
            let is_wanted = |place: usize| Number::from(self.coins[place]) == wanted;
            trace.find(|event| match (event, solution) {
                (Event::Paid { coin, .. }, _) => is_wanted(coin.into()),
                (Event::Walked { amount }, Solution::Table(answers)) => {
                    answers.choice(amount).is_some_and(is_wanted)
                }
                _ => false,
            })
        };
        let as_coins = |written: &str| match Count::of(None::<u32>).read(written, Case::Kept) {
            Ok(Optional(None)) => String::new(),
            _ => without_products(written),
        };
        Part::new("paid", Set(List::of_numbers(paid.iter().copied())))
            .printed_as(as_sum)
            .settled_by(pays)
            .rewritten_by(as_coins)
            .judged_by(|reply| self.judge_payment(reply))
    }

    /// Any fewest coins that add up are right, unless the method is greedy.
    fn judge_payment(&self, reply: &[Number]) -> Option<Judgement> {
        let paid: Vec<i64> = reply
            .iter()
            .map(|coin| coin.whole())
            .collect::<Option<_>>()?;
        let exists = |coin: i64| self.coins.iter().any(|&known| i64::from(known) == coin);
        if let Some(coin) = paid.iter().find(|&&coin| !exists(coin)) {
            return Some(Judgement::Wrong(text!(
                "judge-no-such-coin",
                coin = coin.to_string()
            )));
        }
        let sum: i64 = paid.iter().sum();
        let fewest = best_payment(self.amount, &self.coins).count();
        let is_best = sum == i64::from(self.amount) && Some(paid.len()) == fewest;
        let flaw = match self.method {
            Method::Greedy if is_best => text!("judge-not-greedy"),
            // Greedy itself may pay too many coins, or too little.
            Method::Greedy => return None,
            _ if is_best => return Some(Judgement::AlsoRight(text!("rival-fewest-coins"))),
            _ if sum != i64::from(self.amount) => text!(
                "judge-wrong-sum",
                sum = sum.to_string(),
                amount = self.amount
            ),
            _ => text!("judge-not-fewest", count = paid.len(), fewest = fewest?),
        };
        Some(Judgement::Wrong(flaw))
    }

    fn choice_part<'a>(&'a self, answers: &'a Answers) -> Part<'a, List<'a, Choice>> {
        let choices = |write: fn(&Self, Option<usize>) -> Option<usize>| {
            List::new(move || {
                (0..=self.amount).map(move |amount| Choice::of(write(self, answers.choice(amount))))
            })
        };
        let notation = |name: Message| Notation {
            subject: "choice",
            name,
        };
        let adapt = move |reply: &Vec<Choice>| {
            let chosen: Vec<Choice> = (0..=self.amount)
                .map(|amount| self.choice_near(reply.get(amount as usize), amount, answers))
                .collect();
            List::new(move || chosen.clone().into_iter())
        };
        Part::new("choice", choices(|_, place| Some(place? + 1)))
            .or(
                notation(message!("rival-choice-from-zero")),
                choices(|_, place| place),
            )
            .or(
                notation(message!("rival-choice-zero-for-none")),
                choices(|_, place| Some(place.map_or(0, |place| place + 1))),
            )
            .or(
                notation(message!("rival-choice-by-value")),
                choices(|task, place| Some(task.coins[place?] as usize)),
            )
            .adapted_by(message!("rival-other-choice"), adapt)
    }

    /// The choice that was given if it is as good as ours, or else ours.
    fn choice_near(&self, given: Option<&Choice>, amount: u32, answers: &Answers) -> Choice {
        let place = given.and_then(|Optional(number)| (*number)?.index()?.checked_sub(1));
        let place = place
            .filter(|&place| self.is_best_coin(place, amount, answers))
            .or(answers.choice(amount));
        Choice::of(place.map(|place| place + 1))
    }

    /// Whether the coin at a place of the list is among the fewest that pay an amount.
    pub(super) fn is_best_coin(&self, place: usize, amount: u32, answers: &Answers) -> bool {
        let rest = self
            .coins
            .get(place)
            .and_then(|&coin| amount.checked_sub(coin));
        let count = rest.and_then(|rest| answers.fewest(rest));
        count.is_some_and(|count| Some(count + 1) == answers.fewest(amount))
    }

    /// Completes a part that has an entry for each amount.
    fn by_amount<'a, const SIGN: char>(
        &'a self,
        part: Part<'a, List<'a, Optional<SIGN>>>,
        trace: &'a Trace<Event, Phase>,
    ) -> Part<'a, List<'a, Optional<SIGN>>> {
        let written = |amount: usize| {
            trace.find_nth(amount, |event| {
                matches!(event, Event::TableBegun | Event::Wrote { .. })
            })
        };
        part.settled_by(written).judged_by(|reply| {
            (reply.len() == self.amount as usize)
                .then(|| Judgement::Wrong(text!("judge-from-amount-zero")))
        })
    }
}

//! Questions and exercises for coin change, and the judging of any payment.

use serde_json::Value;

use super::greedy::Turn;
use super::{Coins, CoinsLesson, Method, Options, count_cell};
use crate::algorithms::coins::{self, Event};
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::trace::Counter;
use crate::words::{Sentence, say, tell};

impl CoinsLesson {
    fn cell_question(&self, amount: u32, prompt: Sentence) -> Option<Question<'_>> {
        let fewest = self.method.fewest(amount);
        let greedy = coins::greedy(amount, &self.change.problem.coins, &mut Counter::default()).ok()?.count();
        let question = Question::number(prompt, count_cell(fewest).text, tell!("hint-coin-cell"));
        let question = question.mistake(fewest.map_or(0, |count| count - 1), tell!("hint-coin-itself"));
        Some(question.mistake(count_cell(greedy.map(|count| count as u32)).text, tell!("hint-not-greedy")))
    }
}

impl Practice for CoinsLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let (trace, coins) = (&self.change.trace, &self.change.problem.coins);
        // With one coin that fits, there is nothing to choose.
        let fitting = |amount: u32| {
            Some(coins.iter().filter(|&&coin| coin <= amount).count())
                .filter(|&fitting| fitting > 1 || coins.len() == 1)
        };
        match (trace.at(step.checked_sub(1)?)?, trace.at(step)?) {
            (_, Event::Paid { .. }) => {
                let turn = Turn::at(&self.change, step)?;
                Some(Question::number(
                    tell!("ask-how-many", coin = turn.coin, left = turn.before),
                    turn.count(),
                    tell!("hint-how-many"),
                ))
            }
            (Event::TableBegun | Event::Wrote { .. }, Event::Tried { amount, .. }) => {
                let settled_at = step + fitting(amount)?;
                Some(
                    self.cell_question(amount, tell!("ask-coin-cell", cell = format!("coins[{amount}]"), amount))?
                        .settled_at(Some(settled_at)),
                )
            }
            (_, Event::Returned { call }) => {
                let amount =
                    self.method.fresh_amount(&self.change, call).filter(|&amount| fitting(amount).is_some())?;
                self.cell_question(amount, tell!("ask-coin-cell", cell = format!("coins({amount})"), amount))
            }
            _ => None,
        }
    }

    fn step_for(&self, key: &str, _: Entry<'_>) -> Option<usize> {
        Some(self.change.trace.timeline.start_of("walk-back")? - 1).filter(|_| key == "count")
    }

    fn judge(&self, key: &str, answer: &Value) -> Option<Result<String, String>> {
        let problem = &self.change.problem;
        let paid: Vec<i64> =
            answer.as_array().filter(|_| key == "paid")?.iter().map(Value::as_i64).collect::<Option<_>>()?;
        let fewest = coins::table(problem.amount, &problem.coins, &mut Counter::default()).ok()?.payment().count();
        if let Some(coin) = paid.iter().find(|&&coin| !problem.coins.iter().any(|&known| i64::from(known) == coin)) {
            return Some(Err(say!("judge-no-such-coin", coin = coin.to_string())));
        }
        Some(match paid.iter().sum::<i64>() {
            sum if sum != i64::from(problem.amount) => {
                Err(say!("judge-wrong-sum", sum = sum.to_string(), amount = problem.amount))
            }
            _ if Some(paid.len()) != fewest => {
                Err(say!("judge-not-fewest", count = paid.len(), fewest = fewest.unwrap_or(0)))
            }
            _ if problem.method == Method::Greedy => Err(say!("judge-not-greedy")),
            _ => Ok(say!("rival-fewest-coins")),
        })
    }
}

/// Coins on which greedy loses, with an amount small enough for the plain recursion's tree.
impl Invent<Options> for Coins {
    fn invent(dice: &mut Dice, options: &Options) -> Invented {
        let (amount, kinds) = dice.until(|dice| {
            let mut kinds: Vec<u32> = dice.distinct(3, 1..=12).into_iter().map(|coin| coin as u32).collect();
            kinds.sort_unstable();
            let (amount, trace) =
                (dice.roll(6..=if options.method == Method::Memo { 12 } else { 18 }) as u32, &mut Counter::default());
            let (greedy, best) = (
                coins::greedy(amount, &kinds, trace).ok()?.count(),
                coins::table(amount, &kinds, trace).ok()?.payment().count()?,
            );
            let calls = match options.method {
                Method::Recursive | Method::Memo => {
                    coins::recursive(amount, &kinds, &mut Counter::with_limit(46)).ok()?.calls()
                }
                Method::Greedy | Method::Table => usize::MAX,
            };
            (greedy.is_none_or(|greedy| greedy > best)
                && kinds[2] < amount
                && calls > 9
                && amount / kinds[0] < 7 + 12 * u32::from(calls == usize::MAX))
            .then_some((amount, kinds))
        });
        vec![("amount", amount.to_string()), ("kinds", kinds.iter().map(u32::to_string).collect::<Vec<_>>().join(","))]
    }
}

//! Questions and exercises for coin change.

use itertools::Itertools;

use super::task::count_cell;
use super::{AMOUNT, Coins, KINDS, METHOD, Method};
use crate::algorithms::coins::{self, Payment};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Exercise, Head, Question, Rng, Task};
use crate::lessons::Generate;
use crate::text::{sentence, text};
use crate::trace::Counter;

const NO_LIMIT: &str = "a counter without a limit never stops a run";

/// The steps of a plain recursion whose tree still fits the screen.
const MOST_RECURSION_STEPS: usize = 46;

pub fn best_payment(amount: u32, kinds: &[u32]) -> Payment {
    let answers = coins::table(amount, kinds, &mut Counter::default()).expect(NO_LIMIT);
    answers.payment().clone()
}

fn greedy_count(amount: u32, kinds: &[u32]) -> Option<usize> {
    coins::greedy(amount, kinds, &mut Counter::default())
        .expect(NO_LIMIT)
        .count()
}

impl Coins {
    /// How few coins pay an amount? `cell` is what the method calls that number.
    pub(super) fn fewest_question(
        &self,
        cell: String,
        amount: u32,
        fewest: Option<u32>,
    ) -> Option<Question<'static>> {
        // With only one of several coins to choose from, there is nothing to decide.
        let fitting = self.coins.iter().filter(|&&coin| coin <= amount).count();
        if fitting <= 1 && self.coins.len() > 1 {
            return None;
        }
        let prompt = sentence!("ask-coin-cell", cell, amount);
        let Some(fewest) = fewest else {
            return Some(Question::number(
                prompt,
                count_cell(None).text,
                sentence!("hint-every-rest"),
            ));
        };
        let mut question = Question::number(prompt, fewest, sentence!("hint-coin-cell"))
            .mistake(count_cell(None).text, sentence!("hint-can-be-paid"))
            .mistake(fewest - 1, sentence!("hint-coin-itself"));
        if let Some(count) = greedy_count(amount, &self.coins) {
            question = question.mistake(count, sentence!("hint-not-greedy"));
        }
        Some(question)
    }

    pub(super) fn state(&self) -> Exercise {
        let amount = self.amount;
        let coins = self.coins.iter().join(", ");
        let task = sentence!("state-coins", amount, coins);
        let paid = |question| Task::line("paid", question, text!("outcome-paid"));
        match self.method {
            Method::Greedy => {
                let mut exercise = Exercise::new(task.then(sentence!("state-greedy")));
                exercise.ask(paid(sentence!("task-greedy-paid")).quizzed());
                exercise.ask(Task::line(
                    "left",
                    sentence!("task-left"),
                    text!("label-left"),
                ));
                exercise.offer(Task::line(
                    "count",
                    sentence!("task-greedy-count"),
                    text!("label-coins"),
                ));
                exercise
            }
            Method::Recursive | Method::Memo => {
                let mut exercise = Exercise::new(task.then(sentence!(
                    "state-recursion",
                    memo = self.method == Method::Memo
                )));
                let call = format!("coins({amount})");
                exercise.ask(Task::line("count", sentence!("task-count", call), &call).quizzed());
                exercise.ask(Task::line(
                    "calls",
                    sentence!("task-calls"),
                    text!("pane-calls"),
                ));
                exercise.offer(paid(sentence!("task-walk-back", amount)));
                exercise
            }
            Method::Table => {
                let amounts = vec![Head::new("i", 0..=amount)];
                let mut exercise = Exercise::new(task.then(sentence!("state-coin-table")));
                exercise.ask(
                    Task::line("table", sentence!("task-coin-table"), "coins[i]")
                        .under(amounts.clone())
                        .quizzed(),
                );
                // The result numbers the coins from 1, which a board that starts at 0 would not explain.
                if self.origin == 1 {
                    exercise.ask(
                        Task::line("choice", sentence!("task-choice"), "choice[i]")
                            .under(amounts)
                            .quizzed(),
                    );
                }
                exercise.ask(paid(sentence!("task-walk-back", amount)));
                let call = format!("coins[{amount}]");
                exercise.offer(
                    Task::line("count", sentence!("task-count", call), &call).needing(&["table"]),
                );
                exercise
            }
        }
    }
}

/// Whether the amount can be paid, but greedy needs more coins for it or gets stuck.
fn greedy_loses(amount: u32, kinds: &[u32]) -> bool {
    let Some(fewest) = best_payment(amount, kinds).count() else {
        return false;
    };
    greedy_count(amount, kinds).is_none_or(|count| count > fewest)
}

/// Whether the method's board is neither trivial nor too large. `kinds` is in rising order.
fn has_exam_size(amount: u32, kinds: &[u32], method: Method) -> bool {
    let depth = amount / kinds[0];
    match method {
        Method::Greedy | Method::Table => depth < 19,
        Method::Recursive | Method::Memo => {
            let answers = coins::recursive(
                amount,
                kinds,
                &mut Counter::with_limit(MOST_RECURSION_STEPS),
            );
            depth < 7 && answers.is_ok_and(|answers| answers.calls() > 9)
        }
    }
}

impl Generate for Coins {
    fn generate(rng: &mut Rng, conventions: &Arguments) -> Vec<Given> {
        let method = conventions.get(&METHOD);
        let largest_amount = if method == Method::Memo { 12 } else { 18 };
        rng.until(|rng| {
            let kinds: Vec<u32> = rng
                .distinct(3, 1..=12)
                .into_iter()
                .map(|coin| coin as u32)
                .sorted()
                .collect();
            let amount = rng.number(6..=largest_amount) as u32;
            let is_worth_setting = kinds[2] < amount
                && greedy_loses(amount, &kinds)
                && has_exam_size(amount, &kinds, method);
            is_worth_setting.then(|| {
                vec![
                    AMOUNT.with(amount.to_string()),
                    KINDS.with(kinds.iter().join(",")),
                ]
            })
        })
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        _: &Self::Solution,
        _: &crate::trace::Trace<Self::Event, Self::Phase>,
    ) -> bool {
        greedy_loses(self.amount, &self.coins)
    }
}

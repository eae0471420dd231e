//! The table of `coins` and `choice`, and the walk back.

mod board;

use itertools::Itertools;

use super::task::count_cell;
use super::{Coins, Now, Phase};
use crate::algorithms::coins::{Answers, Event};
use crate::board::Board;
use crate::exercise::Question;
use crate::lessons::{Caption, Introduction, Lesson, Notes, Pseudocode, Theory, Variables};
use crate::text::{Sentence, glyphs, sentence};
use crate::trace::{StepSet, Trace};

const FILL: Pseudocode = Pseudocode("coins-table");
const WALK: Pseudocode = Pseudocode("coins-walk");

pub struct TableLesson {
    task: Coins,
    answers: Answers,
    /// The steps that pay a coin on the walk back.
    payments: StepSet,
}

/// The coin to pay first for an amount.
struct FirstCoin {
    value: u32,
    /// As in `d[2] = 3`.
    name: String,
    /// As in `choice[6] = 2`.
    entry: String,
}

impl TableLesson {
    pub fn new(task: Coins, answers: Answers, trace: &Trace<Event, Phase>) -> Self {
        // The walk is short, and comes last.
        let walk = trace
            .iter()
            .rev()
            .take_while(|&(_, event)| event != Event::WalkBegun);
        let payments = walk
            .filter(|(_, event)| matches!(event, Event::Walked { .. }))
            .map(|(step, _)| step)
            .sorted()
            .collect();
        Self {
            task,
            answers,
            payments,
        }
    }

    /// What paying the coin at a place of the list first comes to.
    fn candidate(&self, amount: u32, place: usize) -> Option<u32> {
        let rest = amount.checked_sub(self.task.coins[place])?;
        Some(1 + self.answers.fewest(rest)?)
    }

    /// The best candidate among the coins before a place.
    fn best_before(&self, amount: u32, place: usize) -> Option<u32> {
        (0..place)
            .filter_map(|earlier| self.candidate(amount, earlier))
            .min()
    }

    fn entry(&self, amount: u32) -> String {
        format!(
            "coins[{amount}] = {}",
            count_cell(self.answers.fewest(amount)).text
        )
    }

    fn coin_name(&self, place: usize) -> String {
        format!(
            "d[{}] = {}",
            place + self.task.origin,
            self.task.coins[place]
        )
    }

    fn first_coin(&self, amount: u32) -> Option<FirstCoin> {
        let place = self.answers.choice(amount)?;
        Some(FirstCoin {
            name: self.coin_name(place),
            value: self.task.coins[place],
            entry: format!("choice[{amount}] = {}", place + self.task.origin),
        })
    }

    fn trial_sentence(&self, amount: u32, place: usize, better: bool) -> Sentence {
        let coin = self.task.coins[place];
        let rest = amount - coin;
        let outcome = match (
            self.candidate(amount, place),
            self.best_before(amount, place),
        ) {
            (None, _) => sentence!("table-dead-end"),
            (Some(count), None) => sentence!("table-first-way", count),
            (Some(count), Some(best)) => sentence!("table-compared", count, best, better),
        };
        sentence!(
            "table-tried",
            amount,
            coin = self.coin_name(place),
            rest,
            entry = self.entry(rest)
        )
        .then(outcome)
    }

    fn writing_sentence(&self, amount: u32) -> Sentence {
        let entry = self.entry(amount);
        match self.first_coin(amount) {
            Some(coin) => sentence!(
                "table-wrote",
                amount,
                entry,
                choice = coin.entry,
                coin = coin.name
            ),
            None => {
                let fits = self.task.coins.iter().any(|&coin| coin <= amount);
                sentence!("table-unreachable", amount, entry, fits)
            }
        }
    }

    /// Which coin is paid first? It is a question only if several fit.
    fn choice_question(&self, amount: u32) -> Option<Question<'_>> {
        let Coins { coins, origin, .. } = &self.task;
        let chosen = self.answers.choice(amount)?;
        coins.iter().filter(|&&coin| coin <= amount).nth(1)?;
        let prompt = sentence!("ask-choice", cell = format!("choice[{amount}]"), amount);
        let mut question = Question::number(prompt, chosen + origin, sentence!("hint-choice"));
        for place in 0..coins.len() {
            if self.task.is_best_coin(place, amount, &self.answers) {
                question = question.also(place + origin, sentence!("also-other-choice"));
            }
        }
        Some(question.mistake(coins[chosen], sentence!("hint-choice-not-value")))
    }

    fn result_sentence(&self) -> Sentence {
        let whole = self.task.amount as usize;
        // A coin is tried for every amount from its own value on.
        let count: usize = self
            .task
            .coins
            .iter()
            .map(|&coin| (whole + 1).saturating_sub(coin as usize))
            .sum();
        let cost = sentence!("table-cost", count, bound = whole * self.task.coins.len());
        self.task
            .optimum_sentence(self.answers.payment())
            .then(cost)
    }
}

impl Lesson<Event, Phase> for TableLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        match now.phase {
            Phase::WalkBack => self.walking_board(now),
            _ => self.filling_board(now.event),
        }
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let Some(event) = now.event else {
            return FILL.line("start", sentence!("table-intro"));
        };
        match event {
            Event::Tried {
                amount,
                coin,
                better,
            } => {
                let trial = self.trial_sentence(amount, coin.into(), better);
                if better {
                    FILL.line("better", trial)
                } else {
                    FILL.line("try", trial)
                }
            }
            Event::Wrote { amount } => FILL.line("write", self.writing_sentence(amount)),
            Event::WalkBegun => {
                let payable = self.answers.payment().count().is_some();
                WALK.line(
                    "start",
                    sentence!(
                        "table-walk-begun",
                        entry = self.entry(self.task.amount),
                        payable
                    ),
                )
            }
            Event::Walked { amount } => {
                let FirstCoin {
                    value: coin,
                    name,
                    entry: choice,
                } = self
                    .first_coin(amount)
                    .expect("the walk meets only amounts that can be paid");
                let difference = format!("{amount} {} {coin} = {}", glyphs("−"), amount - coin);
                WALK.line(
                    "pay",
                    sentence!("table-walked", choice, coin = name, difference),
                )
            }
            Event::Finished => WALK.line("loop", self.result_sentence()),
            _ => FILL.line("start", sentence!("table-begun", entry = self.entry(0))),
        }
    }

    /// Before the first coin is tried for an amount: what will one of its two cells hold? They take
    /// turns.
    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let Event::Tried { amount, .. } = now.event? else {
            return None;
        };
        if let Event::Tried { .. } = now.earlier().next()? {
            return None;
        }
        let by_choice = if amount % 2 == 1 {
            self.choice_question(amount)
        } else {
            None
        };
        let cell = format!("coins[{amount}]");
        let question = by_choice.or_else(|| {
            self.task
                .fewest_question(cell, amount, self.answers.fewest(amount))
        })?;
        Some(
            question.settled_at(
                now.find_ahead(|event| event == Event::Wrote { amount })?
                    .step,
            ),
        )
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let whole = self.task.amount;
        let (amount, place, best) = match now.event {
            Some(Event::Tried { amount, coin, .. }) => (
                Some(amount),
                Some(usize::from(coin)),
                Some(self.best_before(amount, usize::from(coin) + 1)),
            ),
            Some(Event::Wrote { amount }) => {
                (Some(amount), None, Some(self.answers.fewest(amount)))
            }
            Some(Event::WalkBegun) => (Some(whole), None, None),
            Some(Event::Walked { amount }) => {
                let place = self.answers.choice(amount);
                (
                    place.map(|place| amount - self.task.coins[place]),
                    place,
                    None,
                )
            }
            _ => (None, None, None),
        };
        Variables::default()
            .with("S", whole)
            .maybe("i", amount)
            .maybe("j", place.map(|place| place + self.task.origin))
            .maybe("best", best.map(|best| count_cell(best).text))
    }

    fn convention(&self) -> String {
        self.task.convention()
    }
}

impl Theory for TableLesson {
    fn introduction(&self) -> Introduction {
        self.task.introduction()
    }

    fn notes(&self) -> Notes {
        self.task.notes(self.answers.payment())
    }
}

//! The amount and the coins: how they are read, and how every method speaks of them.

use anyhow::Result;
use itertools::Itertools;

use crate::algorithms::coins::Payment;
use crate::arguments::{Argument, ArgumentRole, Choice, Text};
use crate::board::Cell;
use crate::input::lists::{self, excerpt};
use crate::lessons::variant;
use crate::limits;
use crate::text::{Sentence, abridged, bail, glyphs, grouped, sentence, text};

/// A sum, or a list of coins, is written with at most this many terms.
const MOST_TERMS: usize = 8;

pub const AMOUNT: Argument<Text> =
    Argument::text("amount", ArgumentRole::Input, "The amount to pay").positional();
pub const KINDS: Argument<Text> = Argument::text(
    "kinds",
    ArgumentRole::Input,
    "The kinds of coin; there is any number of each",
)
.long("coins")
.value_name("1,3,4");
pub const METHOD: Argument<Choice<Method>> =
    Argument::choice("method", ArgumentRole::Convention, "How to find the coins");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Method {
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

pub struct Coins {
    pub amount: u32,
    pub coins: Vec<u32>,
    pub method: Method,
    pub origin: usize,
}

pub fn read_amount(written: &str) -> Result<u32> {
    let written = written.trim();
    if let Ok(amount) = written.parse::<u32>()
        && amount as usize <= limits::AMOUNT
    {
        return Ok(amount);
    }
    let is_whole = !written.is_empty() && written.bytes().all(|byte| byte.is_ascii_digit());
    if is_whole {
        bail!(
            "error-amount-too-large",
            amount = excerpt(written),
            limit = grouped(limits::AMOUNT)
        );
    }
    bail!("error-amount", amount = excerpt(written))
}

pub fn read_coins(list: &str) -> Result<Vec<u32>> {
    let mut coins = Vec::new();
    for written in lists::items(list) {
        match written.parse() {
            Ok(coin) if coin > 0 => coins.push(coin),
            _ => bail!(
                "error-coin",
                coin = excerpt(written),
                number = coins.len() + 1
            ),
        }
    }
    if coins.is_empty() {
        bail!("error-no-coins");
    }
    if coins.len() > limits::KINDS_OF_COIN {
        bail!(
            "error-too-many-coins",
            count = coins.len(),
            limit = limits::KINDS_OF_COIN
        );
    }
    Ok(coins)
}

impl Coins {
    pub fn largest_coin(&self) -> u32 {
        self.coins.iter().copied().fold(0, u32::max)
    }

    pub fn coin_list(&self) -> String {
        abridged(&self.coins, MOST_TERMS, ", ")
    }

    pub fn convention(&self) -> String {
        text!(
            "convention-coins",
            method = variant(self.method),
            amount = self.amount,
            coins = self.coin_list()
        )
    }

    /// The result of an exact method.
    pub fn optimum_sentence(&self, payment: &Payment) -> Sentence {
        match payment.count() {
            Some(count) => sentence!(
                "coins-optimum",
                count,
                amount = self.amount,
                sum = sum(payment.paid())
            ),
            None => sentence!("coins-no-solution", amount = self.amount),
        }
    }
}

/// `4 + 1 + 1`, or `25×4 + 1×2` if that would be long.
pub fn sum(paid: &[u32]) -> String {
    if paid.is_empty() {
        return "0".to_owned();
    }
    if paid.len() <= MOST_TERMS {
        return paid.iter().join(" + ");
    }
    let runs = paid.iter().sorted_unstable().rev().dedup_with_count();
    let terms = runs.map(|(count, coin)| format!("{count}{}{coin}", glyphs("×")));
    abridged(terms, MOST_TERMS, " + ")
}

/// A number of coins, which is infinite for an amount that cannot be paid.
pub fn count_cell(count: Option<u32>) -> Cell {
    match count {
        Some(count) => Cell::new(count),
        None => Cell::sign("∞"),
    }
}

//! Coin change: pay an amount with the fewest coins, when there is any number of each.
//!
//! For 6 with the coins 1, 3 and 4, [`greedy`] pays 4 + 1 + 1, and the exact methods pay 3 + 3.
//! Among equally good coins those take the first in the order given. A coin of 0 is never used.
//!
//! With the amount `n` and `k` kinds of coin, [`greedy`] takes `k` turns, [`recursive`] up to
//! exponentially many calls in `n`, and [`memo`] and [`table`] O(n·k) time.
//!
//! ```
//! use chalkstep::algorithms::coins;
//!
//! let greedy = coins::greedy(6, &[1, 3, 4], &mut Vec::new())?;
//! let exact = coins::table(6, &[1, 3, 4], &mut Vec::new())?;
//!
//! assert_eq!(greedy.paid(), [4, 1, 1]);
//! assert_eq!(exact.payment().paid(), [3, 3]);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

use std::cmp::Reverse;

use crate::trace::{Sink, Traced};

/// One step of any of the methods. `coin` is a place in the list of coins, and calls are numbered
/// from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(tag = "event", rename_all = "kebab-case")]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant names its fields")]
pub enum Event {
    /// Greedy has paid nothing yet.
    GreedyBegun,
    /// As many of `coin` as fit were paid, which leaves `left`.
    Paid { coin: u16, left: u32 },
    /// No call has been made yet.
    CallsBegun,
    /// There was a call for `amount`, which has to make calls of its own.
    Called { amount: u32 },
    /// There was a call for `amount`, answered at once: it is 0, or it is in the memo.
    Answered { amount: u32 },
    /// Call number `call` has heard from all its own calls.
    Returned { call: u32 },
    /// The table holds `coins[0] = 0`.
    TableBegun,
    /// `coin` was tried for `amount`, and was `better` than all before it or not.
    Tried {
        amount: u32,
        coin: u16,
        better: bool,
    },
    /// The table's cells for `amount` were written.
    Wrote { amount: u32 },
    /// The walk back stands at the whole amount.
    WalkBegun,
    /// The choice for `amount` was paid.
    Walked { amount: u32 },
    /// The method has its answer.
    Finished,
}

/// The coins that were paid, and what could not be.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Payment {
    paid: Vec<u32>,
    left: u32,
}

impl Payment {
    /// The coins, in the order paid.
    pub fn paid(&self) -> &[u32] {
        &self.paid
    }

    /// What is still owed.
    pub fn left(&self) -> u32 {
        self.left
    }

    /// The number of coins, if they pay the whole amount.
    pub fn count(&self) -> Option<usize> {
        if self.left == 0 {
            Some(self.paid.len())
        } else {
            None
        }
    }
}

/// Pays as many of the largest coin as fit, and repeats.
pub fn greedy(amount: u32, coins: &[u32], trace: &mut impl Sink<Event>) -> Traced<Payment> {
    let mut largest_first = usable(coins);
    largest_first.sort_by_key(|coin| Reverse(coin.value));
    let mut payment = Payment {
        paid: Vec::new(),
        left: amount,
    };
    trace.emit(Event::GreedyBegun)?;
    for coin in largest_first {
        if payment.left == 0 {
            break;
        }
        while coin.value <= payment.left {
            payment.paid.push(coin.value);
            payment.left -= coin.value;
        }
        trace.emit(Event::Paid {
            coin: coin.place,
            left: payment.left,
        })?;
    }
    trace.emit(Event::Finished)?;
    Ok(payment)
}

#[derive(Clone, Copy)]
struct Coin {
    /// Its place in the list that was given.
    place: u16,
    value: u32,
}

fn usable(coins: &[u32]) -> Vec<Coin> {
    let numbered = (0..=u16::MAX)
        .zip(coins)
        .map(|(place, &value)| Coin { place, value });
    numbered.filter(|coin| coin.value > 0).collect()
}

/// The fewest coins for an amount, and which coin to pay first.
#[derive(Clone, Copy, Debug)]
struct Best {
    count: u32,
    coin: u16,
}

impl Best {
    /// The amount cannot be paid. Its count stands for ∞.
    const NONE: Self = Self {
        count: u32::MAX,
        coin: 0,
    };

    /// Tries paying `coin` and then the `rest`, and says whether that is strictly better.
    fn offer(&mut self, rest: Self, coin: u16) -> bool {
        let count = rest.count.saturating_add(1);
        let is_better = count < self.count;
        if is_better {
            *self = Self { count, coin };
        }
        is_better
    }
}

/// What an exact method found, for each amount that it met.
#[derive(Clone, Debug)]
pub struct Answers {
    best: Vec<Best>,
    payment: Payment,
    calls: usize,
}

impl Answers {
    fn new(amount: u32) -> Self {
        let mut best = vec![Best::NONE; amount as usize + 1];
        best[0].count = 0;
        Self {
            best,
            payment: Payment {
                paid: Vec::new(),
                left: amount,
            },
            calls: 0,
        }
    }

    /// The fewest coins for an amount, if it was met and can be paid.
    pub fn fewest(&self, amount: u32) -> Option<u32> {
        let count = self.best.get(amount as usize)?.count;
        if count == Best::NONE.count {
            None
        } else {
            Some(count)
        }
    }

    /// The place in the list of the coin to pay first.
    pub fn choice(&self, amount: u32) -> Option<usize> {
        match self.fewest(amount)? {
            0 => None,
            _ => Some(self.best[amount as usize].coin.into()),
        }
    }

    /// The payment of the whole amount.
    pub fn payment(&self) -> &Payment {
        &self.payment
    }

    /// How many calls a recursive method made, the first and those answered from the memo included.
    pub fn calls(&self) -> usize {
        self.calls
    }

    /// Pays the choice for what is left, if there is one, and returns what was left before.
    fn pay_next(&mut self, coins: &[u32]) -> Option<u32> {
        let amount = self.payment.left;
        let value = coins[self.choice(amount)?];
        self.payment.paid.push(value);
        self.payment.left -= value;
        Some(amount)
    }
}

/// `coins(i) = 1 + min coins(i − d)` over the coins that fit, computed afresh in every call.
pub fn recursive(amount: u32, coins: &[u32], trace: &mut impl Sink<Event>) -> Traced<Answers> {
    recurse(amount, coins, false, trace)
}

/// The same recursion, remembering its answers.
pub fn memo(amount: u32, coins: &[u32], trace: &mut impl Sink<Event>) -> Traced<Answers> {
    recurse(amount, coins, true, trace)
}

/// A call that is waiting for its own calls.
struct Frame {
    call: u32,
    amount: u32,
    /// The place of the coin that is being tried, among the usable ones.
    trying: usize,
    best: Best,
}

/// The stack is our own, because a coin of 1 makes it as deep as the amount is large.
fn recurse(
    whole: u32,
    coins: &[u32],
    remembers: bool,
    trace: &mut impl Sink<Event>,
) -> Traced<Answers> {
    let usable = usable(coins);
    let mut answers = Answers::new(whole);
    let mut is_known = vec![false; whole as usize + 1];
    is_known[0] = true;
    let mut stack: Vec<Frame> = Vec::new();
    trace.emit(Event::CallsBegun)?;

    let mut next_call = Some(whole);
    while let Some(amount) = next_call.take() {
        let call = answers.calls as u32;
        answers.calls += 1;
        // The answer that the call on top of the stack is waiting for, once there is one.
        let mut returned = None;
        if is_known[amount as usize] {
            trace.emit(Event::Answered { amount })?;
            returned = Some(answers.best[amount as usize]);
        } else {
            stack.push(Frame {
                call,
                amount,
                trying: 0,
                best: Best::NONE,
            });
            trace.emit(Event::Called { amount })?;
        }

        // Calls return, one after another, until one has a further coin to try.
        while let Some(frame) = stack.last_mut() {
            if let Some(rest) = returned {
                frame.best.offer(rest, usable[frame.trying].place);
                frame.trying += 1;
            }
            while frame.trying < usable.len() && usable[frame.trying].value > frame.amount {
                frame.trying += 1;
            }
            if let Some(coin) = usable.get(frame.trying) {
                next_call = Some(frame.amount - coin.value);
                break;
            }
            answers.best[frame.amount as usize] = frame.best;
            is_known[frame.amount as usize] = remembers;
            trace.emit(Event::Returned { call: frame.call })?;
            returned = Some(frame.best);
            stack.pop();
        }
    }

    while answers.pay_next(coins).is_some() {}
    trace.emit(Event::Finished)?;
    Ok(answers)
}

/// Fills the table from 0 up, and then walks back along the choices.
pub fn table(whole: u32, coins: &[u32], trace: &mut impl Sink<Event>) -> Traced<Answers> {
    let mut answers = Answers::new(whole);
    let usable = usable(coins);
    trace.emit(Event::TableBegun)?;
    for amount in 1..=whole {
        let mut best = Best::NONE;
        for coin in &usable {
            if coin.value <= amount {
                let rest = answers.best[(amount - coin.value) as usize];
                let better = best.offer(rest, coin.place);
                trace.emit(Event::Tried {
                    amount,
                    coin: coin.place,
                    better,
                })?;
            }
        }
        answers.best[amount as usize] = best;
        trace.emit(Event::Wrote { amount })?;
    }
    trace.emit(Event::WalkBegun)?;
    while let Some(amount) = answers.pay_next(coins) {
        trace.emit(Event::Walked { amount })?;
    }
    trace.emit(Event::Finished)?;
    Ok(answers)
}

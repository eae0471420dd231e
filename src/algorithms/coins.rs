//! Coin change: pay an amount with the fewest coins, when there is any number of each.
//!
//! For 6 with the coins 1, 3 and 4, [`greedy`] pays 4 + 1 + 1, and the exact methods pay 3 + 3. Among equally good
//! coins those take the first in the order given. A coin of 0 is never used.

use crate::trace::{Sink, Traced};

/// One step of any of the methods. `coin` is a place in the list of coins, and calls are numbered from 0.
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
    Tried { amount: u32, coin: u16, better: bool },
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
        (self.left == 0).then_some(self.paid.len())
    }
}

/// Pays as many of the largest coin as fit, and repeats.
pub fn greedy(amount: u32, coins: &[u32], trace: &mut impl Sink<Event>) -> Traced<Payment> {
    let mut largest_first: Vec<(u16, u32)> = numbered(coins).collect();
    largest_first.sort_by_key(|&(_, value)| std::cmp::Reverse(value));
    let mut payment = Payment { paid: Vec::new(), left: amount };
    trace.emit(Event::GreedyBegun)?;
    for (coin, value) in largest_first {
        if payment.left == 0 {
            break;
        }
        payment.paid.extend(std::iter::repeat_n(value, (payment.left / value) as usize));
        payment.left %= value;
        trace.emit(Event::Paid { coin, left: payment.left })?;
    }
    trace.emit(Event::Finished)?;
    Ok(payment)
}

fn numbered(coins: &[u32]) -> impl Iterator<Item = (u16, u32)> {
    (0..=u16::MAX).zip(coins.iter().copied()).filter(|&(_, value)| value > 0)
}

/// The fewest coins for an amount, and which coin to pay first. Worse is greater, and `NONE` is worst.
#[derive(Clone, Copy, Debug)]
struct Best {
    count: u32,
    coin: u16,
}

impl Best {
    const NONE: Self = Self { count: u32::MAX, coin: 0 };

    /// Only a strictly smaller count replaces the one so far.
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
        Self { best, payment: Payment { paid: Vec::new(), left: amount }, calls: 0 }
    }

    /// The fewest coins for an amount, if it was met and can be paid.
    pub fn fewest(&self, amount: u32) -> Option<u32> {
        Some(self.best.get(amount as usize)?.count).filter(|&count| count < u32::MAX)
    }

    /// The place in the list of the coin to pay first.
    pub fn choice(&self, amount: u32) -> Option<usize> {
        self.fewest(amount).filter(|&count| count > 0).map(|_| self.best[amount as usize].coin.into())
    }

    /// The payment of the whole amount.
    pub fn payment(&self) -> &Payment {
        &self.payment
    }

    /// How many calls a recursive method made, the first and those answered from the memo included.
    pub fn calls(&self) -> usize {
        self.calls
    }

    /// Pays the choice for what is left, and returns that amount.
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
    recurse::<false>(amount, coins, trace)
}

/// The same recursion, remembering its answers.
pub fn memo(amount: u32, coins: &[u32], trace: &mut impl Sink<Event>) -> Traced<Answers> {
    recurse::<true>(amount, coins, trace)
}

/// A call that is waiting for its own calls.
struct Frame {
    call: u32,
    amount: u32,
    /// The coins before this place have been tried.
    tried: usize,
    best: Best,
}

/// The stack is our own, because a coin of 1 makes it as deep as the amount is large.
fn recurse<const REMEMBERS: bool>(whole: u32, coins: &[u32], trace: &mut impl Sink<Event>) -> Traced<Answers> {
    let mut answers = Answers::new(whole);
    let mut is_known = vec![false; whole as usize + 1];
    is_known[0] = true;
    let (mut stack, mut next_call) = (Vec::<Frame>::new(), Some(whole));
    trace.emit(Event::CallsBegun)?;
    loop {
        let answered = match next_call {
            Some(amount) if is_known[amount as usize] => {
                trace.emit(Event::Answered { amount })?;
                Some(amount)
            }
            Some(amount) => {
                stack.push(Frame { call: answers.calls as u32, amount, tried: 0, best: Best::NONE });
                trace.emit(Event::Called { amount })?;
                None
            }
            None => {
                let Some(Frame { call, amount, best, .. }) = stack.pop() else { break };
                (answers.best[amount as usize], is_known[amount as usize]) = (best, REMEMBERS);
                trace.emit(Event::Returned { call })?;
                Some(amount)
            }
        };
        answers.calls += usize::from(next_call.is_some());
        let Some(caller) = stack.last_mut() else { break };
        if let Some(rest) = answered {
            caller.best.offer(answers.best[rest as usize], caller.tried as u16 - 1);
        }
        let fitting =
            (caller.tried..coins.len().min(u16::MAX.into())).find(|&coin| (1..=caller.amount).contains(&coins[coin]));
        caller.tried = fitting.map_or(caller.tried, |coin| coin + 1);
        next_call = fitting.map(|coin| caller.amount - coins[coin]);
    }
    while answers.pay_next(coins).is_some() {}
    trace.emit(Event::Finished)?;
    Ok(answers)
}

/// Fills the table from 0 up, and then walks back along the choices.
pub fn table(whole: u32, coins: &[u32], trace: &mut impl Sink<Event>) -> Traced<Answers> {
    let mut answers = Answers::new(whole);
    trace.emit(Event::TableBegun)?;
    for amount in 1..=whole {
        let mut best = Best::NONE;
        for (coin, value) in numbered(coins).filter(|&(_, value)| value <= amount) {
            let better = best.offer(answers.best[(amount - value) as usize], coin);
            trace.emit(Event::Tried { amount, coin, better })?;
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

//! The problem of coin change, and its notes, for each method.

use super::task::{Coins, Method};
use crate::algorithms::coins::Payment;
use crate::lessons::{Introduction, Notes};
use crate::text::sentence;

impl Coins {
    pub fn introduction(&self) -> Introduction {
        let terms = match self.method {
            Method::Greedy => vec![sentence!("term-left")],
            Method::Recursive => vec![
                sentence!("term-coins-call"),
                sentence!("term-infinite"),
                sentence!("term-call-tree"),
            ],
            Method::Memo => vec![
                sentence!("term-coins-call"),
                sentence!("term-infinite"),
                sentence!("term-call-tree"),
                sentence!("term-memo"),
            ],
            Method::Table => vec![
                sentence!("term-coin-number", origin = self.origin),
                sentence!("term-coins-table"),
                sentence!("term-choice"),
                sentence!("term-infinite"),
            ],
        };
        Introduction {
            task: sentence!("problem-coins"),
            given: vec![
                sentence!("given-amount", amount = self.amount),
                sentence!(
                    "given-coins",
                    m = self.coins.len(),
                    coins = self.coin_list()
                ),
            ],
            terms,
            marks: &[],
        }
    }

    pub fn notes(&self, best: &Payment) -> Notes {
        let is_greedy = self.method == Method::Greedy;
        Notes {
            idea: if is_greedy {
                sentence!("greedy-idea")
            } else {
                sentence!("coins-idea")
            },
            example: self.optimum_sentence(best),
            why_it_is_right: if is_greedy {
                sentence!("greedy-why")
            } else {
                sentence!("coins-why")
            },
            cost: sentence!("coins-analysis"),
            uses: sentence!("coins-uses"),
            other_books: sentence!("coins-books"),
        }
    }
}

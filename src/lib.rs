//! The algorithms behind the `chalkstep` program: string matching, compression, trees and
//! dynamic programming, each written as the textbook has it, with an event for every step.
//!
//! Give an algorithm a [`Sink`](trace::Sink), and it tells the sink what it does:
//!
//! ```
//! use chalkstep::algorithms::Symbol;
//! use chalkstep::algorithms::matching::kmp::{self, Event};
//!
//! let pattern = Symbol::from_chars("ABABBABA");
//! let text = Symbol::from_chars("ABABABBABABBABABA");
//!
//! let mut events = Vec::new();
//! let table = kmp::Table::build(&pattern, &mut events)?;
//! let matches = kmp::search(&table, &text, &mut events)?;
//!
//! assert_eq!(table.next(), [0, 0, 1, 2, 0, 1, 2, 3]);
//! assert_eq!(matches.shifts(), [2, 7]);
//! assert_eq!(events.iter().filter(|event| matches!(event, Event::Compared { .. })).count(), 19);
//! # Ok::<(), chalkstep::trace::Stopped>(())
//! ```

pub mod algorithms;
pub mod trace;

mod arena;
mod arguments;
mod assets;
mod board;
mod cli;
mod deck;
mod exam;
mod exercise;
mod export;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod history;
mod input;
mod keys;
mod lessons;
mod limits;
mod paint;
mod player;
mod practice;
mod request;
#[cfg(test)]
mod testing;
mod text;

pub use cli::run;

//! Practice: questions, fresh inputs, and checking an answer. The lessons supply the substance, through
//! [`Practice`] and [`Invent`]; nothing here knows an algorithm.

pub mod check;
mod dice;
mod question;
mod quiz;
mod reading;
pub mod worksheet;

use serde_json::Value;

pub use dice::{Dice, Invented};
pub use question::{Question, Verdict};
pub use quiz::Quiz;
pub use reading::{folded, unshown};

/// An entry of a list or of a table in a result.
#[derive(Clone, Copy, Debug)]
pub enum Entry<'a> {
    Index(usize),
    Symbol(&'a str),
}

pub trait Practice {
    /// What to ask before a step, if the step is a real decision.
    fn question(&self, step: usize) -> Option<Question<'_>>;

    /// The step that settles an entry of a result. Without one, the last step explains it.
    fn step_for(&self, _key: &str, _entry: Entry<'_>) -> Option<usize> {
        None
    }

    /// What other conventions make of a result's `value`, each with its name.
    fn rivals(&self, _key: &str, _value: &Value) -> Vec<(String, Value)> {
        Vec::new()
    }

    /// For a key with many right answers: why this one is right too, or why it is not.
    fn judge(&self, _key: &str, _answer: &Value) -> Option<Result<String, String>> {
        None
    }
}

pub trait Invent<Options> {
    /// Arguments for an exam-sized input that holds what is worth learning. What a seed gives is promised for good.
    fn invent(dice: &mut Dice, options: &Options) -> Invented;
}

//! Practice that the matchers share.

use serde_json::Value;

use super::alignments::{Alignments, Sighted, Sighting};
use crate::algorithms::Symbol;
use crate::practice::{Dice, Entry, Invented, Question};
use crate::words::{say, tell};

/// A pattern, and a text that it has been planted in, for which `is_instructive` holds.
pub fn invent(
    dice: &mut Dice,
    letters: usize,
    lengths: [usize; 2],
    is_instructive: impl Fn(&[Symbol], &[Symbol]) -> bool,
) -> Invented {
    let [m, n] = lengths;
    let (pattern, text) = dice.until(|dice| {
        let (pattern, mut text) = (dice.text(m..=m + 1, letters.min(3)), dice.text(n..=n + 1, letters));
        let shift = dice.roll(2..=text.len() - pattern.len());
        text[shift..shift + pattern.len()].copy_from_slice(&pattern);
        is_instructive(&pattern, &text).then_some((pattern, text))
    });
    vec![("pattern", dice.spell(&pattern)), ("text", dice.spell(&text))]
}

pub fn shifts_from_one(key: &str, value: &Value) -> Vec<(String, Value)> {
    let raised = || value.as_array().into_iter().flatten().filter_map(|shift| Some(shift.as_u64()? + 1)).collect();
    ["shifts", "spurious"].contains(&key).then(|| (say!("rival-shifts-from-one"), raised())).into_iter().collect()
}

impl<Event: Sighted> Alignments<Event> {
    pub fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        if let ("shifts", Entry::Index(index)) = (key, entry) { self.found.nth(index) } else { None }
    }

    /// Before the first comparison of a row: how many will it take?
    pub fn cost_question(&self, step: usize) -> Option<Question<'_>> {
        let compared = |step: usize| {
            self.trace.at(step)?.sighting().filter(|sighting| matches!(sighting, Sighting::Compared { .. }))
        };
        let shift = compared(step).filter(|_| self.rows.contains(step))?.shift();
        let count =
            (step..).take_while(|&step| compared(step).is_some_and(|sighting| sighting.shift() == shift)).count();
        let question = Question::number(
            tell!("ask-row-cost", shift, pattern = self.search.quote_pattern(self.search.pattern.len())),
            count,
            tell!("hint-row-cost"),
        );
        Some(question.mistake(count - 1, tell!("hint-mismatch-counts")).settled_at(Some(step + count - 1)))
    }
}

/// The `next` table as other books print it.
pub fn other_next_tables(key: &str, value: &Value) -> Vec<(String, Value)> {
    let next: Vec<i64> = value.as_array().into_iter().flatten().filter_map(Value::as_i64).collect();
    let Some((_, but_last)) = next.split_last().filter(|_| key == "next") else { return Vec::new() };
    let after_minus_one = |rest: &[i64]| (say!("rival-next-from-minus-one"), [&[-1], rest].concat().into());
    let lowered = (say!("rival-next-lowered"), next.iter().map(|length| length - 1).collect());
    vec![lowered, after_minus_one(but_last), after_minus_one(&next), after_minus_one(&next[1..])]
}

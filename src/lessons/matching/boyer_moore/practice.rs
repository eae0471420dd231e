//! Boyer–Moore's questions and exercises.

use serde_json::Value;

use super::{BoyerMoore, BoyerMooreLesson};
use crate::algorithms::matching::boyer_moore::{self, Event};
use crate::lessons::matching::{SearchOptions, practice};
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::words::tell;

impl Practice for BoyerMooreLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        match self.grid.trace.at(step)? {
            Event::Suffix { j, shift } => {
                let prompt = tell!("ask-good-suffix", letter = self.grid.search.pattern_at(j as usize));
                Some(Question::number(prompt, shift, tell!("hint-good-suffix")))
            }
            Event::Moved { bad, good } => {
                Some(Question::number(tell!("ask-jump"), good.max(bad.max(0) as u32), tell!("hint-longer-jump")))
            }
            Event::Shared(event) => self.shifts().question(event),
            Event::SuffixesBegun | Event::Restarted { .. } => None,
        }
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        match (key, entry) {
            ("good_suffix", Entry::Index(j)) => {
                Some(self.suffixes_begun() + self.grid.search.pattern.len().saturating_sub(j))
            }
            _ => self.shifts().step_for(entry).or_else(|| self.grid.step_for(key, entry)),
        }
    }

    fn rivals(&self, key: &str, value: &Value) -> Vec<(String, Value)> {
        practice::shifts_from_one(key, value)
    }
}

/// A match, a jump that the bad letter wins, and one that the good suffix wins.
impl Invent<SearchOptions> for BoyerMoore {
    fn invent(dice: &mut Dice, _: &SearchOptions) -> Invented {
        practice::invent(dice, 4, [5, 20], |pattern, text| {
            let mut events = Vec::new();
            let searched = boyer_moore::search(pattern, text, &mut events);
            let lead =
                |event: &Event| if let Event::Moved { bad, good } = *event { Some(bad - good as i32) } else { None };
            let leads: Vec<i32> = events.iter().filter_map(lead).collect();
            searched.is_ok_and(|(_, matches)| leads.len() + matches.shifts().len() <= 6)
                && leads.iter().any(|&lead| lead > 0)
                && leads.iter().any(|&lead| lead < 0)
        })
    }
}

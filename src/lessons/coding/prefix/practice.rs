//! Questions and exercises for given prefix codes.

use super::{Decode, DecodeOptions, Encode, EncodeOptions, PrefixLesson};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code;
use crate::algorithms::coding::prefix::Event;
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question};
use crate::words::tell;

const LETTERS: usize = 5;

impl Practice for PrefixLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        match (self.trace.at(step.checked_sub(1)?)?, self.trace.at(step)?) {
            (
                Event::Ended { .. } | Event::Clashed { .. },
                Event::Followed { symbol, .. } | Event::Added { symbol, .. },
            ) => {
                let ended_at = self.ended_at[symbol.index()];
                let clashes = matches!(self.trace.at(ended_at + 1), Some(Event::Clashed { .. }));
                let question = Question::yes_or_no(
                    tell!("ask-prefix-rule", word = self.named_word(symbol)),
                    !clashes,
                    tell!("hint-prefix-rule"),
                );
                Some(question.settled_at(Some(ended_at + usize::from(clashes))))
            }
            (Event::Coding(code::Event::EncodingBegun), _) if self.sent.text.len() <= 20 => {
                let question =
                    Question::number(tell!("ask-total-bits"), self.sent.encoded_len, tell!("hint-total-bits"));
                Some(question.settled_at(Some(self.trace.timeline.steps)))
            }
            (_, Event::Counted { position, ways }) => {
                Some(Question::number(tell!("ask-ways", number = position + 1), ways, tell!("hint-ways")))
            }
            (_, Event::Coding(event)) => self.sent.decoding_question(event, step),
            _ => None,
        }
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        let timeline = &self.trace.timeline;
        if key == "prefix_free" { Some(*timeline.steps_of(0).end()) } else { self.sent.step_for(key, entry, timeline) }
    }
}

/// A code with words of several lengths, as `--codes` takes it, and a text with its encoding.
fn invent(dice: &mut Dice, breaks_prefix_rule: bool) -> (String, String, String) {
    let mut words = dice.until(|dice| {
        let mut words = vec![String::new()];
        while words.len() < LETTERS {
            let split = words.swap_remove(dice.roll(0..=words.len() - 1));
            words.extend(["0", "1"].map(|bit| format!("{split}{bit}")));
        }
        Some(words).filter(|words| words.iter().any(|word| word.len() == 4))
    });
    words = dice.distinct(LETTERS, 0..=LETTERS - 1).into_iter().map(|place| words[place].clone()).collect();
    if let Some(longest) = words.iter_mut().rfind(|word| breaks_prefix_rule && word.len() == 4) {
        longest.pop();
    }
    let text = dice.text(7..=9, LETTERS);
    let codes: Vec<String> = words
        .iter()
        .enumerate()
        .map(|(letter, word)| format!("{}={word}", dice.spell(&[Symbol::at(letter)])))
        .collect();
    (codes.join(","), dice.spell(&text), text.iter().map(|symbol| words[symbol.index()].as_str()).collect())
}

impl Invent<EncodeOptions> for Encode {
    fn invent(dice: &mut Dice, _: &EncodeOptions) -> Invented {
        let breaks_prefix_rule = dice.roll(0..=2) == 0;
        let (codes, text, _) = invent(dice, breaks_prefix_rule);
        vec![("text", text), ("codes", codes)]
    }
}

impl Invent<DecodeOptions> for Decode {
    fn invent(dice: &mut Dice, _: &DecodeOptions) -> Invented {
        let (codes, _, bits) = invent(dice, false);
        vec![("signs", bits), ("codes", codes)]
    }
}

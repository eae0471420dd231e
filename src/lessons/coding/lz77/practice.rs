//! LZ77's questions and exercises.

use super::lesson::{Lz77Lesson, Placed};
use super::{Decode, DecodeOptions, Encode, EncodeOptions, Sight};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz77::Triple;
use crate::input::tuples;
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question, Verdict, unshown};
use crate::trace::Counter;
use crate::words::{say, tell};

/// `offset length symbol`, from `(3,4,b)`, `3, 4, b` or `3 4 b`.
fn read_triple(reply: &str) -> Option<String> {
    let reply = reply.trim();
    let mut rest = reply.strip_prefix('(').and_then(|inside| inside.strip_suffix(')')).unwrap_or(reply);
    let mut numbers = [0_u32; 2];
    for number in &mut numbers {
        let (digits, after) = rest.trim_start().split_at(rest.trim_start().find(|sign: char| !sign.is_ascii_digit())?);
        (*number, rest) = (digits.parse().ok()?, after.trim_start().strip_prefix([',', ';']).unwrap_or(after));
    }
    Some(format!("{} {} {}", numbers[0], numbers[1], unshown(rest).replace([' ', '_'], "").to_lowercase()))
}

impl Lz77Lesson {
    fn triple_question(&self, placed: &Placed, window: usize) -> Question<'_> {
        let (copy, right) = (placed.copy.clone(), self.triple(placed));
        let prompt = tell!("ask-triple", number = copy.start + 1);
        let ending = read_triple(&right).and_then(|right| Some(right.split_once(' ')?.1.to_owned()));
        let copies_the_same = move |reply: &str| {
            let offset = reply.split_once(' ').filter(|(_, rest)| Some(*rest) == ending.as_deref());
            let offset = offset.and_then(|(offset, _)| offset.parse().ok());
            offset.is_some_and(|offset: usize| {
                (1..=window.min(copy.start)).contains(&offset)
                    && self.text[copy.start - offset..].starts_with(&self.text[copy.clone()])
            })
        };
        Question::new(prompt, right, tell!("hint-triple"), say!("form-triple"), read_triple)
            .when(copies_the_same, Verdict::AlsoValid(tell!("also-farther-repeat")))
    }
}

impl Practice for Lz77Lesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let placed = self.placed(step).filter(|placed| !placed.copy.is_empty())?;
        let question = match self.sight {
            Some(sight) => self.triple_question(&placed, sight.window as usize),
            None => {
                let answer = self.alphabet.show_all(&self.text[placed.copy.start..=placed.copy.end]);
                Question::word(tell!("ask-copy", triple = self.triple(&placed)), answer, tell!("hint-copy"))
            }
        };
        Some(question.showing(self.board_at(step - 1, false)))
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        let Entry::Index(index) = entry else { return None };
        let settles =
            |step: usize, placed: Placed| if key == "text" { placed.copy.end >= index } else { step == index + 2 };
        (2..self.triples() + 2).find(|&step| self.placed(step).is_some_and(|placed| settles(step, placed)))
    }
}

/// A copy that overlaps its own output, and one from far back.
fn invent(dice: &mut Dice) -> (Vec<Symbol>, Vec<Triple>) {
    dice.until(|dice| {
        let text = dice.text(15..=18, 3);
        let triples = Sight::USUAL.encode(&text, &mut Counter::default()).ok()?;
        let overlaps = triples.iter().any(|&(offset, length, _)| (2..length).contains(&offset) && offset < 5);
        let reaches_far = triples.iter().any(|&(offset, length, _)| offset > 4 && length > 1);
        (overlaps && reaches_far && triples.len() <= 7).then_some((text, triples))
    })
}

impl Invent<EncodeOptions> for Encode {
    fn invent(dice: &mut Dice, _: &EncodeOptions) -> Invented {
        let text = invent(dice).0;
        vec![("text", dice.spell(&text))]
    }
}

impl Invent<DecodeOptions> for Decode {
    fn invent(dice: &mut Dice, _: &DecodeOptions) -> Invented {
        let triples = invent(dice).1;
        let written =
            |&(offset, length, symbol): &Triple| tuples::write([offset, length], Some(&dice.spell(&[symbol])));
        vec![("triples", triples.iter().map(written).collect::<Vec<_>>().join(" "))]
    }
}

//! LZ77's questions and exercises.

use super::lesson::{Lz77Lesson, PlacedTriple};
use super::{Decode, Encode, Now, TRIPLES, WindowLimits};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz77::Triple;
use crate::arguments::{Arguments, Given};
use crate::exercise::{Question, Rng, Verdict};
use crate::input::tuples;
use crate::lessons::Generate;
use crate::lessons::coding::{TEXT, quiz_reader};
use crate::text::{sentence, text};

/// How a reply differs from the triple that is output.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Slip {
    OutOfWindow,
    TooLong,
    NoRepeat,
    TooShort,
    WrongSymbol,
    /// It is as good.
    OtherRepeat,
}

impl Lz77Lesson {
    pub(super) fn ask<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let triple = self.current_triple(now)?;
        if triple.copy.is_empty() {
            return None;
        }
        let question = match self.limits {
            Some(limits) => self.triple_question(triple, limits),
            None => {
                let prompt = sentence!("ask-copy", triple = self.show(&triple));
                let answer = self.alphabet.show_all(self.string_of(&triple));
                Question::word(
                    prompt,
                    answer,
                    quiz_reader(&self.alphabet),
                    sentence!("hint-copy"),
                )
            }
        };
        Some(question.showing(self.board_marking(now.before(), None)))
    }

    fn triple_question(&self, triple: PlacedTriple, limits: WindowLimits) -> Question<'_> {
        let prompt = sentence!("ask-triple", number = triple.copy.start + 1);
        let reader = quiz_reader(&self.alphabet);
        let mut question = Question::tuple::<2>(
            prompt,
            self.show(&triple),
            reader,
            sentence!("hint-triple"),
            text!("form-triple"),
        );
        let verdicts = [
            (
                Slip::OutOfWindow,
                Verdict::Wrong(sentence!(
                    "hint-triple-window",
                    most = limits.window.min(triple.copy.start)
                )),
            ),
            (
                Slip::TooLong,
                Verdict::Wrong(sentence!("hint-triple-too-long", most = limits.lookahead)),
            ),
            (
                Slip::NoRepeat,
                Verdict::Wrong(sentence!("hint-triple-no-repeat")),
            ),
            (
                Slip::TooShort,
                Verdict::Wrong(sentence!("hint-triple-too-short")),
            ),
            (
                Slip::WrongSymbol,
                Verdict::Wrong(sentence!("hint-triple-symbol")),
            ),
            (
                Slip::OtherRepeat,
                Verdict::AlsoValid(sentence!("also-farther-repeat")),
            ),
        ];
        for (slip, verdict) in verdicts {
            let triple = triple.clone();
            question = question.when(
                move |reply| self.slip_in(reply, &triple, limits) == Some(slip),
                verdict,
            );
        }
        question
    }

    /// `reply` has been read into the form `(3,4,b)`.
    fn slip_in(&self, reply: &str, triple: &PlacedTriple, limits: WindowLimits) -> Option<Slip> {
        let mut numbers = reply
            .trim_start_matches('(')
            .split(',')
            .map(str::parse::<usize>);
        let offset = numbers.next()?.ok()?;
        let length = numbers.next()?.ok()?;
        let start = triple.copy.start;
        let given = PlacedTriple {
            offset,
            copy: start..start + length,
        };
        Some(if length == 0 {
            Slip::TooShort
        } else if !(1..=limits.window.min(start)).contains(&offset) {
            Slip::OutOfWindow
        } else if length > limits.lookahead || given.copy.end >= self.text.len() {
            Slip::TooLong
        } else if !limits.allows_copy(&self.text, given.copy.clone(), offset) {
            Slip::NoRepeat
        } else if length < triple.copy.len() {
            Slip::TooShort
        } else if self.show(&given) == reply {
            Slip::OtherRepeat
        } else {
            Slip::WrongSymbol
        })
    }
}

/// Whether there are few triples, among them a copy that overlaps its own output, and one from far
/// back.
fn is_worth_setting<S>(triples: &[(u32, u32, S)]) -> bool {
    let overlaps = triples
        .iter()
        .any(|&(offset, length, _)| (2..length).contains(&offset) && offset < 5);
    let reaches_far = triples
        .iter()
        .any(|&(offset, length, _)| offset > 4 && length > 1);
    overlaps && reaches_far && triples.len() <= 7
}

fn triples_of(text: &[Symbol]) -> Vec<Triple> {
    WindowLimits::USUAL
        .encode(text, &mut Vec::new())
        .expect("a list takes any number of events")
}

fn random_text(rng: &mut Rng) -> Vec<Symbol> {
    rng.until(|rng| {
        let text = rng.text(15..=18, 3);
        is_worth_setting(&triples_of(&text)).then_some(text)
    })
}

impl Generate for Encode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let text = random_text(rng);
        vec![TEXT.with(rng.spell(&text))]
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        triples: &Vec<Triple>,
        _: &crate::trace::Trace<Self::Event, Self::Phase>,
    ) -> bool {
        is_worth_setting(triples)
    }
}

impl Generate for Decode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let mut written = Vec::new();
        for (offset, length, symbol) in triples_of(&random_text(rng)) {
            written.push(tuples::write([offset, length], Some(&rng.spell(&[symbol]))));
        }
        vec![TRIPLES.with(written.join(" "))]
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        _: &Vec<Symbol>,
        _: &crate::trace::Trace<Self::Event, Self::Phase>,
    ) -> bool {
        is_worth_setting(&self.triples)
    }
}

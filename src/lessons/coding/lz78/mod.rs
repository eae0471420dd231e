//! LZ78, both ways.

mod decoding;
mod encoding;
mod phrase_trie;
mod phrases;
mod practice;
mod theory;

use anyhow::Result;
use itertools::Itertools;

use super::{TEXT, decoded_part, decoded_task, explain, total_bits_task};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz78::{self, Event, Pair};
use crate::algorithms::coding::{Error, width_for};
use crate::arguments::{Argument, ArgumentRole};
use crate::exercise::answers::{Item, List, Number};
use crate::exercise::{Effort, Exercise, Notation, Part, Parts, Task};
use crate::input::tuples::{self, Tuple};
use crate::input::{Alphabet, Input, SymbolText, printed};
use crate::lessons::{About, Lesson, Problem, Topic};
use crate::text::{bail, message, sentence, text};
use crate::trace::{Cursor, Sink, StepKind, Trace};
use crate::{arguments, limits};
use decoding::DecodingLesson;
use encoding::EncodingLesson;
use phrases::{Phrases, Widths};

const PAIRS: Argument<arguments::List> = Argument::list(
    "pairs",
    ArgumentRole::Input,
    "The pairs to decode, as 0h 0o 2w or as (0,h) (0,o) (2,)",
)
.positional();

const BINARY_NUMBERS: Notation = Notation {
    subject: "pairs",
    name: message!("rival-binary-numbers"),
};

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Encode,
    Decode,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Encode {
    alphabet: Alphabet,
    text: Vec<Symbol>,
}

impl Problem for Encode {
    const ABOUT: About = About::new(
        "lz78",
        Topic::Coding,
        "'how now brown cow in town.'",
        &[&TEXT.declaration],
    );
    type Event = Event;
    type Phase = Phase;
    type Solution = Vec<Pair>;

    fn read(input: &Input) -> Result<Self> {
        let SymbolText { alphabet, text } = input.symbol_text(&TEXT)?;
        Ok(Self { alphabet, text })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Vec<Pair>> {
        Ok(lz78::encode(&self.text, trace)?)
    }

    fn parts<'a>(&'a self, pairs: &'a Vec<Pair>, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let tuples = |write_number: fn(u32) -> u32| {
            List::new(move || {
                pairs
                    .iter()
                    .map(move |pair| tuple(&self.alphabet, pair, write_number))
            })
        };
        // A reply's digits are read as a decimal number, whatever they stand for.
        let in_binary = |number: u32| format!("{number:b}").parse().unwrap_or(u32::MAX);
        let widths = Widths::of(&self.alphabet, pairs);
        let mut parts = Parts::default();
        parts.add(
            Part::new("pairs", tuples(|number| number))
                .also_named(&["encoded"])
                .or(BINARY_NUMBERS, tuples(in_binary))
                .labelled(text!("outcome-encoded"))
                .printed_last()
                .settled_by(|index| trace.find_nth(index, outputs_pair)),
        );
        parts.add(
            Part::new("total_bits", Number::from(widths.bits(pairs)))
                .printed_as(move || vec![widths.size_line(pairs, self.text.len())]),
        );
        parts
    }

    fn exercise(&self, _: &Vec<Pair>) -> Result<Exercise> {
        let opening = sentence!("state-lz78", text = self.alphabet.show_all(&self.text));
        let mut exercise = Exercise::new(opening.then(sentence!("state-lz78-pairs")));
        let pairs = Task::line("pairs", sentence!("task-pairs"), text!("heading-pair"));
        exercise.ask(pairs.numbered(text!("heading-phrase"), 1).quizzed());
        exercise.ask(total_bits_task(sentence!(
            "task-lz78-bits",
            symbol = width_for(self.alphabet.len())
        )));
        Ok(exercise)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        step_kind(event)
    }

    fn teach(self, pairs: Vec<Pair>, trace: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(EncodingLesson::new(
            Phrases::new(self.alphabet, self.text, pairs, trace),
            trace,
        ))
    }

    /// The unit is a pair.
    fn effort(&self, pairs: &Vec<Pair>, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(pairs.len(), 0)
    }
}

pub struct Decode {
    alphabet: Alphabet,
    pairs: Vec<Pair>,
}

impl Problem for Decode {
    const ABOUT: About = About {
        shared_options: &[],
        ..About::new(
            "lz78-decode",
            Topic::Coding,
            "'0h 0o 0w 0␣ 0n 2w 4b 0r 6n 4c 6␣ 0i 5␣ 0t 9.'",
            &[&PAIRS.declaration],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Vec<Symbol>;

    fn read(input: &Input) -> Result<Self> {
        let list = printed::encoded_part(input.list(&PAIRS)?, "pairs");
        let mut written =
            input.read_or_unpunctuate(&list, |list| tuples::read::<1>(list, "(0,a)"))?;
        if let Some(decimal) = from_binary(&written).filter(|_| input.may_guess()) {
            input.notify_guess(text!("guess-binary-numbers"));
            written = decimal;
        }
        for (index, pair) in written.iter().enumerate() {
            // Only the last pair may lack its symbol, and only if it stands for something.
            let may_be_bare = index + 1 == written.len() && pair.numbers != [0];
            if pair.symbol.is_none() && !may_be_bare {
                bail!("error-lz78-no-symbol", number = index + 1);
            }
        }
        let symbols = written.iter().filter_map(|pair| pair.symbol.as_deref());
        let alphabet = input.alphabet_of(message!("the-list"), symbols)?;
        let pairs = written
            .iter()
            .map(|pair| (pair.numbers[0], pair.symbol_in(&alphabet)))
            .collect();
        Ok(Self { alphabet, pairs })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Vec<Symbol>> {
        match lz78::decode(&self.pairs, limits::DECODED_SYMBOLS, trace) {
            Ok(text) => Ok(text),
            Err(Error::NoEntry { position, entries }) => {
                let (phrase, _) = self.pairs[position];
                bail!(
                    "error-lz78-not-yet",
                    phrase,
                    number = position + 1,
                    last = entries - 1
                )
            }
            Err(other) => Err(explain(other)),
        }
    }

    fn parts<'a>(&'a self, text: &'a Vec<Symbol>, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let step_writing = |index: usize| {
            trace.find(|event| matches!(event, Event::Wrote { end } if end as usize > index))
        };
        let mut parts = Parts::default();
        parts.remark(Widths::of(&self.alphabet, &self.pairs).size_line(&self.pairs, text.len()));
        parts.add(decoded_part(&self.alphabet, text).settled_by(step_writing));
        parts
    }

    fn exercise(&self, _: &Vec<Symbol>) -> Result<Exercise> {
        let pairs = self
            .pairs
            .iter()
            .map(|pair| tuple(&self.alphabet, pair, |number| number).show())
            .join(" ");
        let mut exercise = Exercise::new(sentence!("state-lz78-decode", pairs));
        exercise.say(sentence!("state-lz78-pairs"));
        exercise.ask(decoded_task());
        Ok(exercise)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        step_kind(event)
    }

    fn teach(
        self,
        text: Vec<Symbol>,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(DecodingLesson::new(Phrases::new(
            self.alphabet,
            text,
            self.pairs,
            trace,
        )))
    }

    /// The unit is a pair.
    fn effort(&self, _: &Vec<Symbol>, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(self.pairs.len(), 2 + self.pairs.len() / 2)
    }
}

fn tuple(alphabet: &Alphabet, &(phrase, symbol): &Pair, write_number: fn(u32) -> u32) -> Tuple<1> {
    Tuple {
        numbers: [write_number(phrase)],
        symbol: symbol.map(|symbol| alphabet.text(symbol).into()),
    }
}

/// The pairs with their numbers read in binary, if only that makes each name an earlier phrase.
fn from_binary(pairs: &[Tuple<1>]) -> Option<Vec<Tuple<1>>> {
    let is_valid = |pairs: &[Tuple<1>]| {
        pairs
            .iter()
            .zip(0..)
            .all(|(pair, phrases)| pair.numbers[0] <= phrases)
    };
    if is_valid(pairs) {
        return None;
    }
    let reread = |pair: &Tuple<1>| {
        Some(Tuple {
            numbers: [u32::from_str_radix(&pair.numbers[0].to_string(), 2).ok()?],
            ..pair.clone()
        })
    };
    pairs
        .iter()
        .map(reread)
        .collect::<Option<Vec<_>>>()
        .filter(|pairs| is_valid(pairs))
}

fn outputs_pair(event: Event) -> bool {
    matches!(event, Event::Output { .. } | Event::RanOut { .. })
}

#[inline(always)]
fn step_kind(event: Event) -> StepKind<Phase> {
    match event {
        Event::EncodingBegun => StepKind::opens(Phase::Encode),
        Event::DecodingBegun => StepKind::opens(Phase::Decode),
        Event::Descended { .. } => StepKind::STEP,
        Event::Output { .. } | Event::Wrote { .. } | Event::RanOut { .. } => {
            StepKind::CLOSES_ROW.landmark()
        }
        Event::Finished => StepKind::CLOSES_ROW,
    }
}

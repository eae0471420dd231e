//! LZ77, both ways.

mod board;
mod candidates;
mod lesson;
mod practice;
mod result;
mod theory;
mod window;

use anyhow::Result;
use itertools::Itertools;

use super::{TEXT, decoded_part, decoded_task, explain, fixed_bits, size_line, total_bits_task};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz77::{self, Event, Largest, OpenTriple, Triple};
use crate::algorithms::coding::{Error, width_for};
use crate::arguments::{Argument, ArgumentRole};
use crate::exercise::answers::Item;
use crate::exercise::{Effort, Exercise, Parts, PrintedLine, Task};
use crate::input::tuples::{self, Tuple};
use crate::input::{Alphabet, Input, SymbolText, printed};
use crate::lessons::{About, Lesson, Problem, Topic};
use crate::text::{bail, message, sentence, text};
use crate::trace::{Cursor, Sink, StepKind, Trace};
use crate::{arguments, limits};
use lesson::Lz77Lesson;
use theory::MOST_TRIPLES_GIVEN;
use window::{LOOKAHEAD, WINDOW};

pub use window::WindowLimits;

const TRIPLES: Argument<arguments::List> = Argument::list(
    "triples",
    ArgumentRole::Input,
    "The triples to decode, as (0,0,a) (1,1,c)",
)
.positional();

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
    limits: WindowLimits,
    origin: usize,
}

impl Problem for Encode {
    const ABOUT: About = About::new(
        "lz77",
        Topic::Coding,
        "aacaacabcabaaac --window 7 --lookahead 6",
        &[
            &TEXT.declaration,
            &WINDOW.declaration,
            &LOOKAHEAD.declaration,
        ],
    );
    type Event = Event;
    type Phase = Phase;
    type Solution = Vec<Triple>;

    fn read(input: &Input) -> Result<Self> {
        let SymbolText { alphabet, text } = input.symbol_text(&TEXT)?;
        let limits = WindowLimits::read(&input.arguments, text.len())?;
        Ok(Self {
            alphabet,
            text,
            limits,
            origin: input.origin(),
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Vec<Triple>> {
        Ok(self.limits.encode(&self.text, trace)?)
    }

    fn parts<'a>(&'a self, triples: &'a Vec<Triple>, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        result::parts(self, triples, trace)
    }

    fn exercise(&self, _: &Vec<Triple>) -> Result<Exercise> {
        let WindowLimits { window, lookahead } = self.limits;
        let mut exercise = Exercise::new(sentence!(
            "state-lz77",
            text = self.alphabet.show_all(&self.text)
        ));
        exercise.say(sentence!("state-lz77-triples").then(sentence!(
            "state-lz77-choice",
            window,
            lookahead
        )));
        exercise.ask(
            Task::line(
                "triples",
                sentence!("task-triples"),
                text!("heading-triple"),
            )
            .numbered(String::new(), 1)
            .quizzed(),
        );
        exercise.ask(total_bits_task(sentence!(
            "task-lz77-bits",
            symbol = width_for(self.alphabet.len())
        )));
        Ok(exercise)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        step_kind(event)
    }

    fn teach(
        self,
        triples: Vec<Triple>,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        let mut lesson =
            Lz77Lesson::new(self.alphabet, self.text, &triples, Some(self.limits), trace);
        lesson.origin = self.origin;
        Box::new(lesson)
    }

    /// The unit is a triple.
    fn effort(&self, triples: &Vec<Triple>, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(triples.len(), 0)
    }
}

pub struct Decode {
    alphabet: Alphabet,
    triples: Vec<OpenTriple>,
}

impl Problem for Decode {
    const ABOUT: About = About {
        shared_options: &[],
        ..About::new(
            "lz77-decode",
            Topic::Coding,
            "'(0,0,a) (1,1,c) (3,4,b) (3,3,a) (1,2,c)'",
            &[&TRIPLES.declaration],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Vec<Symbol>;

    fn read(input: &Input) -> Result<Self> {
        let list = printed::encoded_part(input.list(&TRIPLES)?, "triples");
        let mut written =
            input.read_or_unpunctuate(&list, |list| tuples::read::<2>(list, "(1,1,c)"))?;
        // A last `(0,0,EOF)` only says that the text has ended.
        if written.len() > 1 {
            written.pop_if(|last| last.numbers[1] == 0 && last.symbol.is_none());
        }
        let symbols = written.iter().filter_map(|triple| triple.symbol.as_deref());
        let alphabet = input.alphabet_of(message!("the-list"), symbols)?;
        let mut triples = Vec::new();
        for triple in &written {
            let [offset, length] = triple.numbers;
            let symbol = triple.symbol_in(&alphabet);
            if symbol.is_none() && (triples.len() + 1 < written.len() || length == 0) {
                bail!("error-lz77-no-symbol", number = triples.len() + 1);
            }
            triples.push((offset, length, symbol));
        }
        Ok(Self { alphabet, triples })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Vec<Symbol>> {
        match lz77::decode_open(self.triples.iter().copied(), limits::DECODED_SYMBOLS, trace) {
            Ok(text) => Ok(text),
            Err(Error::NoEntry { position, entries }) => {
                let (offset, ..) = self.triples[position];
                bail!(
                    "error-lz77-offset",
                    number = position + 1,
                    offset,
                    written = entries
                )
            }
            Err(other) => Err(explain(other)),
        }
    }

    fn parts<'a>(&'a self, text: &'a Vec<Symbol>, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let step_writing = |index: usize| {
            let triple = lz77::ends(&self.triples).position(|end| end > index)?;
            trace.find_nth(triple, is_triple)
        };
        let mut parts = Parts::default();
        parts.remark(size(&self.alphabet, &self.triples, text.len()));
        parts.add(decoded_part(&self.alphabet, text).settled_by(step_writing));
        parts
    }

    fn exercise(&self, _: &Vec<Symbol>) -> Result<Exercise> {
        let triples = self
            .triples
            .iter()
            .map(|triple| tuple(&self.alphabet, triple).show())
            .join(" ");
        let mut exercise = Exercise::new(sentence!("state-lz77-decode", triples));
        exercise.say(sentence!("state-lz77-triples"));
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
        let given = self.triples.iter().take(MOST_TRIPLES_GIVEN + 1);
        let first_triples = given
            .map(|triple| tuple(&self.alphabet, triple).show())
            .collect();
        let mut lesson = Lz77Lesson::new(self.alphabet, text, &self.triples, None, trace);
        lesson.first_triples = first_triples;
        Box::new(lesson)
    }

    /// The unit is a triple.
    fn effort(&self, _: &Vec<Symbol>, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(self.triples.len(), 0)
    }
}

fn tuple(
    alphabet: &Alphabet,
    &(offset, length, symbol): &(u32, u32, impl Into<Option<Symbol>> + Copy),
) -> Tuple<2> {
    Tuple {
        numbers: [offset, length],
        symbol: symbol.into().map(|symbol| alphabet.text(symbol).into()),
    }
}

fn is_triple(event: Event) -> bool {
    matches!(event, Event::Output { .. } | Event::Wrote { .. })
}

fn triple_bits(alphabet: &Alphabet, largest: Largest) -> usize {
    largest.offset_bits() + largest.length_bits() + width_for(alphabet.len())
}

/// The bits of the triples for a text of so many symbols. A last one without a symbol does not pay
/// for one.
fn total_bits<S>(alphabet: &Alphabet, triples: &[(u32, u32, S)], symbols: usize) -> usize {
    let bare = lz77::ends(triples).last().map_or(0, |end| end - symbols);
    triples.len() * triple_bits(alphabet, Largest::of(triples)) - bare * width_for(alphabet.len())
}

fn size<S>(alphabet: &Alphabet, triples: &[(u32, u32, S)], symbols: usize) -> PrintedLine {
    let bits = total_bits(alphabet, triples, symbols);
    size_line(text!(
        "size-against-fixed",
        bits,
        fixed = fixed_bits(alphabet, symbols)
    ))
}

#[inline(always)]
fn step_kind(event: Event) -> StepKind<Phase> {
    match event {
        Event::EncodingBegun => StepKind::opens(Phase::Encode),
        Event::DecodingBegun => StepKind::opens(Phase::Decode),
        Event::Output { length, .. } | Event::Wrote { length, .. } => {
            StepKind::ROW.landmark_if(length > 0)
        }
        Event::Finished => StepKind::ROW,
    }
}

//! The fixed-length code: why ⌈lg d⌉ bits, the table, encoding and decoding.

mod lesson;
mod theory;

use anyhow::Result;

use super::view::{self, BINARY, CodingEvent, CodingView};
use super::{TEXT, explain, not_a_byte, size_line, total_bits_task};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::{self, Code};
use crate::algorithms::coding::fixed::{self, Event};
use crate::algorithms::coding::width_for;
use crate::arguments::{Argument, ArgumentRole, Arguments, Given, Switch};
use crate::exercise::answers::Number;
use crate::exercise::{Effort, Exercise, Head, Part, Parts, Rng, Task};
use crate::input::{Alphabet, Input, NamedText};
use crate::lessons::coding::sums::product;
use crate::lessons::{About, Generate, Lesson, Problem, Topic};
use crate::text::{sentence, text};
use crate::trace::{Sink, StepKind, Trace};
use lesson::FixedLesson;

const ASCII: Argument<Switch> = Argument::switch(
    "ascii",
    ArgumentRole::Convention,
    "Use each symbol's 8-bit value",
);

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    CodeTable,
    Encode,
    Decode,
}

pub struct Fixed {
    alphabet: Alphabet,
    text: Vec<Symbol>,
    /// Each symbol's byte, with `--ascii`.
    bytes: Option<Vec<(Symbol, u8)>>,
}

pub struct Solution {
    code: Code,
    bits: Vec<bool>,
}

impl Fixed {
    fn width(&self) -> usize {
        if self.bytes.is_some() {
            8
        } else {
            width_for(self.alphabet.len())
        }
    }
}

/// The byte of each symbol that has one, which every symbol of the text must.
fn bytes_of(alphabet: &Alphabet, text: &str) -> Result<Vec<(Symbol, u8)>> {
    let all_bytes = Alphabet::of_bytes();
    all_bytes.cut(text).map_err(not_a_byte)?;
    let mut bytes = Vec::new();
    for symbol in alphabet.symbols() {
        if let Some(byte) = all_bytes.find(alphabet.text(symbol)) {
            bytes.push((symbol, byte.index() as u8));
        }
    }
    Ok(bytes)
}

impl CodingEvent for Event {
    fn coding(self) -> Option<code::Event> {
        match self {
            Self::Coding(event) => Some(event),
            _ => None,
        }
    }
}

impl Problem for Fixed {
    const ABOUT: About = About::new(
        "fixed",
        Topic::Coding,
        "ABRAKADABRA",
        &[&TEXT.declaration, &ASCII.declaration],
    );
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let written = input.required_text(&TEXT)?;
        let (alphabet, [text]) = input.symbols([NamedText::main(&written)])?;
        let mut bytes = None;
        if input.arguments.get(&ASCII) {
            bytes = Some(bytes_of(&alphabet, &written)?);
        }
        Ok(Self {
            alphabet,
            text,
            bytes,
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let code = match &self.bytes {
            Some(bytes) => fixed::byte_table(bytes, trace)?,
            None => fixed::table(&Vec::from_iter(self.alphabet.symbols()), trace)?,
        };
        let bits = code::encode(&code, &self.text, trace).map_err(explain)?;
        fixed::decode(&code, &bits, trace).map_err(explain)?;
        trace.emit(Event::Finished)?;
        Ok(Solution { code, bits })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let width_found =
            |()| trace.find_last(|event| matches!(event, Event::TableBegun | Event::Tried { .. }));
        let word_assigned = |text: String| {
            let wanted = self.alphabet.find(&text)?;
            trace.find(|event| matches!(event, Event::Assigned { symbol, .. } if symbol == wanted))
        };
        let size = || {
            vec![size_line(text!(
                "fixed-size",
                sum = product(self.text.len(), self.width()),
                ascii = self.bytes.is_some()
            ))]
        };

        let mut parts = Parts::default();
        parts.add(Part::new("width", Number::from(self.width())).settled_by(width_found));
        parts.add(
            Part::new("codes", view::code_words(&self.alphabet, &solution.code))
                .settled_by(word_assigned),
        );
        parts.add(view::bits_part(&solution.bits, BINARY, trace));
        parts.add(Part::new("total_bits", Number::from(solution.bits.len())).printed_as(size));
        parts
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        let text = self.alphabet.show_all(&self.text);
        let mut exercise = Exercise::new(sentence!("state-fixed", text));
        let mut heads = vec![view::symbols_head(&self.alphabet, &solution.code)];
        if let Some(bytes) = &self.bytes {
            heads.push(Head::new(
                text!("heading-value"),
                bytes.iter().map(|&(_, byte)| byte),
            ));
        } else {
            exercise
                .ask(Task::line("width", sentence!("task-width"), text!("label-width")).quizzed());
        }
        let question = sentence!("task-fixed-codes", ascii = self.bytes.is_some());
        exercise.ask(
            Task::line("codes", question, text!("heading-code"))
                .needing(&["width"])
                .under(heads)
                .quizzed(),
        );
        exercise.ask(view::bits_task());
        exercise.ask(total_bits_task(sentence!("task-total-bits")));
        Ok(exercise)
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        match event {
            Event::TableBegun => StepKind::opens(Phase::CodeTable),
            Event::Tried { enough, .. } => StepKind::ROW.landmark_if(enough),
            Event::Assigned { .. } | Event::Cut { .. } | Event::Finished => StepKind::CLOSES_ROW,
            Event::Coding(event) => view::step_kind(event, Phase::Encode, Phase::Decode),
        }
    }

    fn teach(self, solution: Solution, _: &Trace<Event, Phase>) -> Box<dyn Lesson<Event, Phase>> {
        let Solution { code, bits } = solution;
        Box::new(FixedLesson {
            width: self.width(),
            is_ascii: self.bytes.is_some(),
            symbols: code.words().map(|(symbol, _)| symbol).collect(),
            coding: CodingView::new(self.alphabet, code, BINARY)
                .with_encoding(self.text, bits.len()),
        })
    }

    /// The unit is a symbol.
    fn effort(&self, _: &Solution, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(self.text.len(), 0)
    }
}

/// An alphabet whose size is not a power of two.
impl Generate for Fixed {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let letters = rng.number(5..=6);
        let text = rng.text(9..=12, letters);
        vec![TEXT.with(rng.spell(&text))]
    }

    #[cfg(test)]
    fn has_feature(&self, _: &Solution, _: &Trace<Event, Phase>) -> bool {
        !self.alphabet.len().is_power_of_two()
    }

    /// Three letters take two bits each, and five or six take three.
    fn generate_variant(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let letters = [3, 5, 6][rng.index(3)];
        let text = rng.text(10..=12, letters);
        vec![TEXT.with(rng.spell(&text))]
    }
}

//! The command `deflate`.

use anyhow::Result;
use itertools::Itertools;

use super::lesson::DeflateLesson;
use super::{Phase, common_parts, names, statement, step_kind};
use crate::algorithms::coding::deflate::{self, Archive, Compressed, Event, Table};
use crate::arguments::{Argument, ArgumentRole, Arguments, Given, Text};
use crate::exercise::answers::{CodeWord, Map};
use crate::exercise::{Effort, Exercise, Part, Parts, Rng};
use crate::input::Input;
use crate::lessons::coding::TEXT;
use crate::lessons::{About, Generate, Lesson, Problem, Topic};
use crate::text::bail;
use crate::trace::{Sink, StepKind, Trace};

const WRITE: Argument<Text> = Argument::text(
    "write",
    ArgumentRole::Destination,
    "Write the gzip file; - is standard output",
)
.value_name("PATH");

pub struct Deflate {
    text: Vec<u8>,
    origin: usize,
}

impl Problem for Deflate {
    const ABOUT: About = About {
        shared_options: &[],
        ..About::new(
            "deflate",
            Topic::Coding,
            "'ABRAKADABRA ABRAKADABRA'",
            &[&TEXT.declaration, &WRITE.declaration],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Compressed;

    fn read(input: &Input) -> Result<Self> {
        let text = match (input.file_bytes()?, input.arguments.get(&TEXT)) {
            (Some(bytes), _) => bytes.to_vec(),
            (None, Some(typed)) => typed.into_bytes(),
            (None, None) => bail!("error-empty-text"),
        };
        Ok(Self {
            text,
            origin: input.origin(),
        })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Compressed> {
        Ok(deflate::deflate(&self.text, trace)?)
    }

    fn parts<'a>(
        &'a self,
        compressed: &'a Compressed,
        trace: &'a Trace<Event, Phase>,
    ) -> Parts<'a> {
        let words = compressed
            .first_code
            .iter()
            .sorted_by_key(|word| word.number);
        let numbers: Vec<String> = words.clone().map(|word| word.number.to_string()).collect();
        let entries = numbers
            .iter()
            .zip(words)
            .map(|(number, &word)| (number.as_str(), CodeWord(names::spell(word))));
        let coded = |wanted: String| {
            trace.find(|event| matches!(event, Event::Coded { table: Table::Literals, number, .. } if number.to_string() == wanted))
        };
        let mut parts = common_parts(
            compressed.file.len(),
            compressed.crc,
            &compressed.blocks,
            trace,
        );
        parts.add(Part::new("codes", Map::by_name(entries)).settled_by(coded));
        parts
    }

    fn exercise(&self, compressed: &Compressed) -> Result<Exercise> {
        Ok(statement::canonical_code(
            &self.text,
            &compressed.first_code,
        ))
    }

    /// The unit is a code word.
    fn effort(&self, compressed: &Compressed, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(compressed.first_code.len(), compressed.first_code.len())
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        step_kind(event)
    }

    fn teach(
        self,
        compressed: Compressed,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        let mut lesson = DeflateLesson::new(
            Archive::new(&compressed.file),
            self.text,
            compressed.blocks,
            trace,
        );
        lesson.origin = self.origin;
        Box::new(lesson)
    }

    fn product(compressed: &Compressed) -> &[u8] {
        &compressed.file
    }
}

/// Whether a repeat is put off, and a few words have three different lengths.
fn is_worth_setting(text: &[u8]) -> bool {
    let mut events = Vec::new();
    let Ok(Compressed { first_code, .. }) = deflate::deflate(text, &mut events) else {
        return false;
    };
    let words = events
        .iter()
        .filter(|event| matches!(event, Event::Coded { .. }))
        .count();
    let is_lazy = events
        .iter()
        .any(|event| matches!(event, Event::PutOff { .. }));
    is_lazy && words <= 9 && first_code.iter().map(|word| word.length).dedup().count() >= 3
}

impl Generate for Deflate {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let text = rng.until(|rng| {
            let text = rng.text(17..=20, 4);
            is_worth_setting(&names::capitals(&text)).then_some(text)
        });
        vec![TEXT.with(rng.spell(&text))]
    }

    #[cfg(test)]
    fn has_feature(&self, _: &Compressed, _: &Trace<Event, Phase>) -> bool {
        is_worth_setting(&self.text)
    }
}

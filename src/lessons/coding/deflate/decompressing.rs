//! The command `inflate`.

use anyhow::Result;
use itertools::Itertools;

use super::lesson::DeflateLesson;
use super::{Phase, common_parts, damage, names, statement, step_kind};
use crate::algorithms::coding::deflate::{self, Archive, Container, Error, Event, Kind};
use crate::arguments::{Argument, ArgumentRole, Arguments, Given, List, Text};
use crate::exercise::{Effort, Exercise, Parts, Rng};
use crate::input::{Alphabet, Input, NamedText, SymbolText, encoding, lists};
use crate::lessons::coding::decoded_part;
use crate::lessons::{About, Generate, Lesson, Problem, Topic};
use crate::limits;
use crate::text::bail;
use crate::trace::{Counter, Sink, StepKind, Trace};

const HEX_BYTES: Argument<List> = Argument::list(
    "hex_bytes",
    ArgumentRole::Input,
    "The compressed bytes in hexadecimal, as 1f 8b 08",
)
.positional()
.value_name("HEX");
const WRITE: Argument<Text> = Argument::text(
    "write",
    ArgumentRole::Destination,
    "Write the decompressed bytes; - is standard output",
)
.value_name("PATH");

/// The bytes of the gzip files that we write, before the blocks and after them.
const GZIP_HEADER: usize = 10;
const GZIP_TRAILER: usize = 8;

pub struct Inflate {
    archive: Archive,
}

pub struct Solution {
    bytes: Vec<u8>,
    /// The same, if they are a short text.
    text: Option<SymbolText>,
    blocks: Vec<Kind>,
    damage: Option<String>,
}

/// A file is known by its first bytes. Any other may hold hexadecimal digits, or bare blocks.
fn archive_in(file: &[u8], input: &Input) -> Result<Archive> {
    let archive = Archive::new(file);
    // A zlib stream has no signature, so digits may look like its header.
    if !matches!(archive.container, Container::Zlib | Container::Bare) {
        return Ok(archive);
    }
    if let Ok(decoded) = encoding::decode(file, None, "")
        && let Ok(bytes) = lists::hex_bytes(&decoded.text)
        && !bytes.is_empty()
    {
        return Ok(Archive::new(&bytes));
    }
    if archive.container == Container::Bare
        && let Err(Error::Unreadable { byte, cause }) =
            deflate::inflate(&archive, limits::DECODED_SYMBOLS, &mut Counter::default()).outcome
        && cause.is_damage()
    {
        bail!(
            "error-not-compressed",
            name = input.source_name().unwrap_or_default(),
            cause = damage::explain(byte, cause)
        );
    }
    Ok(archive)
}

fn short_text(bytes: &[u8]) -> Option<SymbolText> {
    let text = str::from_utf8(bytes)
        .ok()
        .filter(|text| (1..=limits::EXERCISE_BYTES).contains(&text.len()))?;
    let (alphabet, [text]) = Alphabet::read(None, [NamedText::main(text)]).ok()?;
    Some(SymbolText { alphabet, text })
}

impl Problem for Inflate {
    const ABOUT: About = About {
        shared_options: &[],
        ..About::new(
            "inflate",
            Topic::Coding,
            "1f8b08000000000000ff 73740a72f4767401510a486c00 dcae920117000000",
            &[&HEX_BYTES.declaration, &WRITE.declaration],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Solution;

    fn read(input: &Input) -> Result<Self> {
        let archive = match input.file_bytes()? {
            Some(file) => archive_in(file, input)?,
            None => Archive::new(&lists::hex_bytes(&input.list(&HEX_BYTES)?)?),
        };
        if archive.bytes.is_empty() {
            bail!("error-no-entries", example = "4b 04 00");
        }
        Ok(Self { archive })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let inflated = deflate::inflate(&self.archive, limits::DECODED_SYMBOLS, trace);
        let damage = match inflated.outcome {
            Ok(()) => None,
            Err(Error::Stopped(stopped)) => return Err(stopped.into()),
            Err(Error::Unreadable { byte, cause }) if cause.is_damage() => {
                Some(damage::explain(byte, cause))
            }
            Err(Error::Unreadable { cause, .. }) => {
                return Err(anyhow::Error::msg(damage::describe(cause)));
            }
        };
        Ok(Solution {
            text: short_text(&inflated.text),
            bytes: inflated.text,
            blocks: inflated.blocks,
            damage,
        })
    }

    fn parts<'a>(&'a self, solution: &'a Solution, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let mut parts = common_parts(
            solution.bytes.len(),
            crc32fast::hash(&solution.bytes),
            &solution.blocks,
            trace,
        );
        if let Some(SymbolText { alphabet, text }) = &solution.text {
            let step_writing = |index: usize| {
                let byte = alphabet.spell(text.get(..index)?).len();
                let mut written = 0;
                trace.find(|event| {
                    written += super::lesson::bytes_written_by(event);
                    written > byte
                })
            };
            parts.add(decoded_part(alphabet, text).settled_by(step_writing));
        }
        parts
    }

    fn exercise(&self, solution: &Solution) -> Result<Exercise> {
        if solution.text.is_none() || !matches!(solution.blocks[..], [Kind::Fixed | Kind::Dynamic])
        {
            bail!("error-inflate-exercise");
        }
        let mut events = Vec::new();
        self.solve(&mut events)?;
        Ok(statement::decoding(&self.archive.bytes, &events))
    }

    /// The unit is a code word.
    fn effort(&self, _: &Solution, trace: &Trace<Event, Phase>) -> Effort {
        let words = trace.steps_where(|event| {
            matches!(
                event,
                Event::Literal { .. } | Event::Length { .. } | Event::Distance { .. }
            )
        });
        Effort::new(words.len(), words.len())
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        step_kind(event)
    }

    fn teach(
        self,
        solution: Solution,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        let mut lesson = DeflateLesson::new(self.archive, solution.bytes, solution.blocks, trace);
        lesson.damage = solution.damage;
        Box::new(lesson)
    }

    fn failure(&self, solution: &Solution) -> Option<String> {
        solution.damage.clone()
    }

    fn product(solution: &Solution) -> &[u8] {
        &solution.bytes
    }
}

/// Whether there are few words, among them a copy that overlaps itself and one with extra bits.
fn is_worth_setting(events: &[Event]) -> bool {
    let literals = events
        .iter()
        .filter(|event| matches!(event, Event::Literal { .. }))
        .count();
    let mut repeats = Vec::new();
    for event in events {
        if let Event::Distance {
            length, distance, ..
        } = *event
        {
            repeats.push((length, distance));
        }
    }
    literals <= 6
        && repeats.len() == 2
        && repeats
            .iter()
            .any(|&(length, distance)| distance < length && distance <= 4)
        && repeats.iter().any(|&(_, distance)| distance > 4)
}

impl Generate for Inflate {
    /// The bare block of a text in capitals.
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        rng.until(|rng| {
            let mut events = Vec::new();
            let file =
                deflate::compress(&names::capitals(&rng.text(12..=15, 3)), &mut events).ok()?;
            let block = &file[GZIP_HEADER..file.len() - GZIP_TRAILER];
            is_worth_setting(&events)
                .then(|| vec![HEX_BYTES.with(block.iter().map(|&byte| names::hex(byte)).join(" "))])
        })
    }

    #[cfg(test)]
    fn has_feature(&self, solution: &Solution, trace: &Trace<Event, Phase>) -> bool {
        solution.blocks == [Kind::Fixed]
            && is_worth_setting(&trace.iter().map(|(_, event)| event).collect_vec())
    }
}

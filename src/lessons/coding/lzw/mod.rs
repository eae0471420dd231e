//! LZW, both ways: the initial dictionary, then the lecture's table a row at a time.

mod board;
mod caption;
mod lesson;
mod practice;
mod result;
mod settings;
mod size;
mod statement;
mod theory;

use anyhow::Result;

use super::{TEXT, decoded_part, explain, not_a_byte, size_line};
use crate::algorithms::Symbol;
use crate::algorithms::coding::Error;
use crate::algorithms::coding::lzw::{Dictionary, Event};
use crate::arguments::{Argument, ArgumentRole, Given};
use crate::exercise::answers::{Hex, List, Number, Text};
use crate::exercise::{Effort, Exercise, Part, Parts};
use crate::input::options::{ALPHABET, BYTES};
use crate::input::{Input, SymbolText, UnknownSymbol, lists, printed};
use crate::lessons::{About, Lesson, Problem, Topic};
use crate::text::{bail, error, text, visible_symbol};
use crate::trace::{Sink, StepKind, Trace};
use crate::{arguments, limits};
use lesson::{Direction, LzwLesson};
use result::entries_part;
use settings::{ASCII, BITS, FIRST_CODE, GROW, HEX, SEVEN_BIT, STOP_CODE, Settings, character_set};

pub use settings::{USUAL_BITS, USUAL_FIRST_CODE};

const CODES: Argument<arguments::List> = Argument::list(
    "codes",
    ArgumentRole::Input,
    "The codes to decode; they need --alphabet, --ascii or --seven-bit",
)
.positional();

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Dictionary,
    Encode,
    Decode,
}

pub struct Encode {
    settings: Settings,
    text: Vec<Symbol>,
}

pub struct Encoded {
    dictionary: Dictionary,
    codes: Vec<u32>,
}

fn not_ascii(unknown: UnknownSymbol<'_>) -> anyhow::Error {
    error!(
        "error-not-seven-bit",
        symbol = visible_symbol(unknown.symbol),
        position = unknown.position + 1
    )
}

impl Problem for Encode {
    const ABOUT: About = About::new(
        "lzw",
        Topic::Coding,
        "COCOA_AND_BANANAS --alphabet _ABCDNOS --first-code 0",
        &[
            &TEXT.declaration,
            &FIRST_CODE.declaration,
            &BITS.declaration,
            &ASCII.declaration,
            &SEVEN_BIT.declaration,
            &STOP_CODE.declaration,
            &HEX.declaration,
            &GROW.declaration,
        ],
    );
    type Event = Event;
    type Phase = Phase;
    type Solution = Encoded;

    fn read(input: &Input) -> Result<Self> {
        let SymbolText { alphabet, text } = if let Some(alphabet) = character_set(&input.arguments)
        {
            let refusal = if input.arguments.get(&SEVEN_BIT) {
                not_ascii
            } else {
                not_a_byte
            };
            let text = alphabet
                .cut(&input.required_text(&TEXT)?)
                .map_err(refusal)?;
            SymbolText { alphabet, text }
        } else {
            input.symbol_text(&TEXT)?
        };
        let settings = Settings::new(&input.arguments, alphabet)?;
        Ok(Self { settings, text })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Encoded> {
        let mut dictionary = self.settings.initial.clone();
        let codes = dictionary.encode(&self.text, trace).map_err(explain)?;
        Ok(Encoded { dictionary, codes })
    }

    fn parts<'a>(&'a self, solution: &'a Encoded, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let alphabet = &self.settings.alphabet;
        let size = self.settings.size(&solution.codes, self.text.len());
        let codes = solution.codes.iter().copied();

        let mut parts = Parts::default();
        if self.settings.is_hex {
            parts.add(self.codes_part(
                List::new(move || codes.clone().map(|code| Hex(code.into()))),
                trace,
            ));
        } else {
            parts.add(self.codes_part(List::of_numbers(codes), trace));
        }
        parts.add(entries_part(&self.settings, &solution.dictionary, trace));
        parts.add(
            Part::new("total_bits", Number::from(size.bits))
                .printed_as(move || vec![size_line(size.note())]),
        );
        if !self.settings.has_character_set {
            parts.add(Part::new(
                "alphabet",
                Text::new(alphabet, Vec::from_iter(alphabet.symbols())),
            ));
        }
        parts
    }

    fn exercise(&self, solution: &Encoded) -> Result<Exercise> {
        Ok(self.state(solution))
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        step_kind(event)
    }

    fn teach(
        self,
        solution: Encoded,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(LzwLesson::new(
            Direction::Encoding,
            self.settings,
            self.text,
            &solution.codes,
            trace,
        ))
    }

    fn other_conventions() -> Vec<Vec<Given>> {
        vec![vec![FIRST_CODE.with(0)], vec![FIRST_CODE.with(1)]]
    }

    /// The unit is a code.
    fn effort(&self, solution: &Encoded, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(solution.codes.len(), 0)
    }
}

pub struct Decode {
    settings: Settings,
    codes: Vec<u32>,
}

pub struct Decoded {
    dictionary: Dictionary,
    text: Vec<Symbol>,
}

fn read_codes(input: &Input) -> Result<Vec<u32>> {
    let written = input.list(&CODES)?;
    let codes = match printed::encoded_in_json(&written, "codes") {
        Some(numbers) => lists::whole_numbers(&numbers)?,
        None => {
            let list = input.unpunctuated(&printed::encoded_part(written, "codes"));
            if input.arguments.get(&HEX) {
                lists::hex_numbers(&list)?
            } else {
                lists::whole_numbers(&list)?
            }
        }
    };
    if codes.is_empty() {
        bail!("error-no-entries", example = "3 6 8");
    }
    Ok(codes)
}

impl Problem for Decode {
    const ABOUT: About = About {
        inherited_options: &[
            &FIRST_CODE.declaration,
            &BITS.declaration,
            &ASCII.declaration,
            &SEVEN_BIT.declaration,
            &STOP_CODE.declaration,
            &HEX.declaration,
            &GROW.declaration,
            &ALPHABET.declaration,
            &BYTES.declaration,
        ],
        shared_options: &[&ALPHABET.declaration],
        ..About::new(
            "lzw-decode",
            Topic::Coding,
            "3 6 8 1 0 1 5 4 0 2 13 18 7 --alphabet _ABCDNOS --first-code 0",
            &[
                &CODES.declaration,
                &FIRST_CODE.declaration,
                &BITS.declaration,
                &ASCII.declaration,
                &SEVEN_BIT.declaration,
                &STOP_CODE.declaration,
                &HEX.declaration,
                &GROW.declaration,
            ],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Decoded;

    fn read(input: &Input) -> Result<Self> {
        let alphabet = if let Some(characters) = character_set(&input.arguments) {
            characters
        } else {
            let (given, []) = input.symbols([])?;
            given
        };
        if alphabet.len() == 0 {
            bail!("error-lzw-no-alphabet");
        }
        let codes = read_codes(input)?;
        let settings = Settings::new(&input.arguments, alphabet)?;
        if let Some(stop) = settings.stop_code() {
            let code = settings.show(stop);
            match codes.iter().position(|&code| code == stop) {
                Some(position) if position + 1 < codes.len() => {
                    bail!("error-lzw-after-stop", code, number = position + 1)
                }
                Some(0) => bail!("error-empty-text"),
                Some(_) => {}
                None => input.notify(text!("notice-no-stop-code", code)),
            }
        }
        Ok(Self { settings, codes })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Decoded> {
        let mut dictionary = self.settings.initial.clone();
        match dictionary.decode(&self.codes, limits::DECODED_SYMBOLS, trace) {
            Ok(text) => Ok(Decoded { dictionary, text }),
            Err(Error::NoEntry { position, entries }) => {
                Err(self
                    .settings
                    .no_such_code(self.codes[position], position, entries))
            }
            Err(other) => Err(explain(other)),
        }
    }

    fn parts<'a>(&'a self, solution: &'a Decoded, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let alphabet = &self.settings.alphabet;
        let step_writing = |index: usize| {
            trace.find(|event| matches!(event, Event::Wrote { end, .. } if end as usize > index))
        };
        let mut parts = Parts::default();
        parts.remark(size_line(
            self.settings.size(&self.codes, solution.text.len()).note(),
        ));
        parts.add(decoded_part(alphabet, &solution.text).settled_by(step_writing));
        parts.add(entries_part(&self.settings, &solution.dictionary, trace));
        parts
    }

    fn exercise(&self, solution: &Decoded) -> Result<Exercise> {
        Ok(self.state(solution))
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        step_kind(event)
    }

    fn teach(
        self,
        solution: Decoded,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        Box::new(LzwLesson::new(
            Direction::Decoding,
            self.settings,
            solution.text,
            &self.codes,
            trace,
        ))
    }

    /// The unit is a code.
    fn effort(&self, _: &Decoded, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(self.codes.len(), 0)
    }
}

/// A row ends with its entry, or with its code if it adds none.
#[inline(always)]
fn step_kind(event: Event) -> StepKind<Phase> {
    match event {
        Event::Initialized => StepKind::opens(Phase::Dictionary),
        Event::EncodingBegun => StepKind::opens(Phase::Encode),
        Event::DecodingBegun => StepKind::opens(Phase::Decode),
        Event::Output { .. } | Event::Wrote { .. } | Event::Stopped { .. } => StepKind::CLOSES_ROW,
        Event::Added { .. } => StepKind::EXTENDS_ROW,
        Event::Filled => StepKind::EXTENDS_ROW.landmark(),
        Event::Unknown { .. } => StepKind::STEP.landmark(),
        Event::Grew { .. } | Event::Finished => StepKind::STEP,
    }
}

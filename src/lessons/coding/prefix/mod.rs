//! Given prefix codes, Morse among them: the trie being built, then encoding or decoding.

mod board;
mod caption;
mod given_code;
mod lesson;
mod practice;
mod readings;
mod theory;

use anyhow::Result;

use super::view::{self, CodingEvent, explain_decoding_error};
use super::{TEXT, explain, fixed_bits, size_line};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code;
use crate::algorithms::coding::prefix::{Event, Trie};
use crate::arguments::{Argument, ArgumentRole};
use crate::exercise::answers::{List, Number, Set, Word, YesOrNo};
use crate::exercise::{Effort, Exercise, Part, Parts, PrintedLine};
use crate::input::options::ALPHABET;
use crate::input::{Alphabet, Input, graphemes, lists, printed};
use crate::lessons::{About, Lesson, Problem, Topic};
use crate::text::text;
use crate::trace::{Cursor, Sink, StepKind, Trace};
use crate::{arguments, limits};
use given_code::{CODES, GivenCode};
use lesson::PrefixLesson;

const MOST_READINGS: usize = 20;

const SIGNS: Argument<arguments::List> = Argument::list(
    "signs",
    ArgumentRole::Input,
    "The bits to decode, or Morse's dots and dashes; spaces are ignored",
)
.positional()
.value_name("BITS");

#[derive(Clone, Copy, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    CodeTrie,
    Encode,
    Decode,
    Readings,
}

type Now<'a> = Cursor<'a, Event, Phase>;

pub struct Encode {
    given: GivenCode,
    text: Vec<Symbol>,
}

pub struct Encoded {
    trie: Trie,
    bits: Vec<bool>,
}

impl Problem for Encode {
    const ABOUT: About = About::new(
        "prefix",
        Topic::Coding,
        "ABRACADABRA --codes A=00,B=10,C=010,D=011,R=11",
        &[&TEXT.declaration, &CODES.declaration],
    );
    type Event = Event;
    type Phase = Phase;
    type Solution = Encoded;

    fn read(input: &Input) -> Result<Self> {
        let given = GivenCode::read(input)?;
        let text = given.cut(&input.required_text(&TEXT)?)?;
        Ok(Self { given, text })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Encoded> {
        let trie = Trie::build(&self.given.words, trace)?;
        let bits = code::encode(&self.given.code(), &self.text, trace).map_err(explain)?;
        trace.emit(Event::Finished)?;
        Ok(Encoded { trie, bits })
    }

    fn parts<'a>(&'a self, solution: &'a Encoded, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let Encoded { trie, bits } = solution;
        let size = || {
            vec![size_line(size_note(
                &self.given.alphabet,
                self.text.len(),
                bits.len(),
            ))]
        };
        let mut parts = Parts::default();
        parts.add(prefix_free_part(trie, trace));
        parts.add(view::bits_part(bits, self.given.signs, trace));
        parts.add(Part::new("total_bits", Number::from(bits.len())).printed_as(size));
        parts
    }

    fn exercise(&self, _: &Encoded) -> Result<Exercise> {
        Ok(self.state())
    }

    fn step_kind(event: Event) -> StepKind<Phase> {
        step_kind(event)
    }

    fn teach(
        self,
        solution: Encoded,
        trace: &Trace<Event, Phase>,
    ) -> Box<dyn Lesson<Event, Phase>> {
        let mut lesson = PrefixLesson::new(self.given, solution.trie, trace);
        lesson.coding = lesson.coding.with_encoding(self.text, solution.bits.len());
        Box::new(lesson)
    }

    /// The unit is a symbol.
    fn effort(&self, _: &Encoded, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(self.text.len(), 0)
    }
}

pub struct Decode {
    given: GivenCode,
    bits: Vec<bool>,
}

pub struct Decoded {
    trie: Trie,
    /// There is exactly one if the prefix rule holds.
    readings: Vec<Vec<Symbol>>,
}

impl Decode {
    /// The step that lists a reading, or that decodes the first symbol which it has wrong.
    fn step_parting_from(
        &self,
        given: &str,
        solution: &Decoded,
        trace: &Trace<Event, Phase>,
    ) -> Option<usize> {
        let alphabet = &self.given.alphabet;
        if !solution.trie.clashes().is_empty() {
            let index = solution
                .readings
                .iter()
                .position(|reading| alphabet.spell(reading) == given)?;
            return trace.find_nth(index, |event| matches!(event, Event::Read { .. }));
        }
        let expected = solution.readings[0]
            .iter()
            .map(|&symbol| alphabet.text(symbol));
        let agreeing = expected
            .zip(graphemes(given))
            .take_while(|(expected, given)| expected == given);
        view::step_decoding(trace, agreeing.count())
    }

    fn printed_lines(&self, solution: &Decoded) -> Vec<PrintedLine> {
        let alphabet = &self.given.alphabet;
        let mut lines = Vec::new();
        for (index, reading) in solution.readings.iter().enumerate() {
            let label = if solution.trie.clashes().is_empty() {
                lines.push(size_line(size_note(
                    alphabet,
                    reading.len(),
                    self.bits.len(),
                )));
                text!("outcome-decoded")
            } else {
                text!("outcome-reading", number = index + 1)
            };
            lines.push(PrintedLine::new(label, alphabet.show_all(reading)));
        }
        lines
    }
}

impl Problem for Decode {
    const ABOUT: About = About {
        inherited_options: &[&CODES.declaration],
        shared_options: &[&ALPHABET.declaration],
        ..About::new(
            "prefix-decode",
            Topic::Coding,
            "01011011010000101001011011010 --codes A=010,B=11,C=00,D=10,R=011",
            &[&SIGNS.declaration, &CODES.declaration],
        )
    };
    type Event = Event;
    type Phase = Phase;
    type Solution = Decoded;

    fn read(input: &Input) -> Result<Self> {
        let given = GivenCode::read(input)?;
        let written = printed::encoded_part(input.list(&SIGNS)?, "bits");
        let bits = lists::bits(&written, given.signs)?;
        Ok(Self { given, bits })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Decoded> {
        let trie = Trie::build(&self.given.words, trace)?;
        let readings = if trie.clashes().is_empty() {
            code::decode(trie.tree(), &self.bits, trace).map(|text| vec![text])
        } else {
            trie.readings(&self.bits, MOST_READINGS, limits::DECODED_SYMBOLS, trace)
        };
        let readings = readings
            .map_err(|error| explain_decoding_error(error, &self.bits, self.given.signs))?;
        trace.emit(Event::Finished)?;
        Ok(Decoded { trie, readings })
    }

    fn parts<'a>(&'a self, solution: &'a Decoded, trace: &'a Trace<Event, Phase>) -> Parts<'a> {
        let readings = List::new(|| {
            solution
                .readings
                .iter()
                .map(|reading| Word(self.given.alphabet.spell(reading)))
        });
        let mut parts = Parts::default();
        parts.add(prefix_free_part(&solution.trie, trace));
        let mut readings = Part::new("readings", Set(readings))
            .also_named(&["text", "decoded"])
            .printed_as(|| self.printed_lines(solution))
            .settled_by(|Word(reading)| self.step_parting_from(&reading, solution, trace));
        if solution.trie.clashes().is_empty() {
            // There is one reading, so a space does not start another.
            let space = if self.given.alphabet.find(" ").is_some() {
                "␣"
            } else {
                ""
            };
            readings = readings.rewritten_by(move |written| written.replace(' ', space));
        }
        parts.add(readings);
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
        let mut lesson = PrefixLesson::new(self.given, solution.trie, trace);
        let mut decoded = Vec::new();
        if lesson.is_prefix_free() {
            decoded = solution
                .readings
                .into_iter()
                .next()
                .expect("a prefix code has one reading");
        } else {
            lesson.readings = solution.readings;
        }
        lesson.coding = lesson.coding.with_decoding(self.bits, decoded);
        Box::new(lesson)
    }

    /// The unit is a bit.
    fn effort(&self, _: &Decoded, _: &Trace<Event, Phase>) -> Effort {
        Effort::new(self.bits.len(), 0)
    }
}

fn prefix_free_part<'a>(trie: &Trie, trace: &'a Trace<Event, Phase>) -> Part<'a, YesOrNo> {
    Part::new("prefix_free", YesOrNo(trie.clashes().is_empty()))
        .settled_by(|()| trace.find(|event| event == Event::TrieFinished))
}

fn size_note(alphabet: &Alphabet, symbols: usize, bits: usize) -> String {
    text!(
        "size-against-fixed",
        bits,
        fixed = fixed_bits(alphabet, symbols)
    )
}

#[inline(always)]
fn step_kind(event: Event) -> StepKind<Phase> {
    match event {
        Event::TrieBegun => StepKind::opens(Phase::CodeTrie),
        Event::CountingBegun => StepKind::opens(Phase::Readings),
        Event::Followed { .. } | Event::Added { .. } => StepKind::STEP,
        Event::Clashed { .. } | Event::Read { .. } => StepKind::ROW.landmark(),
        Event::Ended { .. } | Event::TrieFinished | Event::Counted { .. } | Event::Finished => {
            StepKind::CLOSES_ROW
        }
        Event::Coding(event) => view::step_kind(event, Phase::Encode, Phase::Decode),
    }
}

impl CodingEvent for Event {
    fn coding(self) -> Option<code::Event> {
        match self {
            Self::Coding(event) => Some(event),
            _ => None,
        }
    }
}

//! LZW, both ways: the initial dictionary, then the lecture's table a row at a time.

mod board;
mod caption;
mod practice;
mod settings;

pub use settings::{USUAL_BITS, USUAL_FIRST_CODE};

use std::ops::Range;

use anyhow::Result;
use serde_json::{Value, json};
use settings::{Settings, SettingsOptions};

use super::{explain, not_a_byte};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lzw::{Dictionary, Event};
use crate::algorithms::coding::{Error, width_for};
use crate::board::Board;
use crate::input::{Alphabet, Input, lists, printed};
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic};
use crate::limits;
use crate::trace::{Beat, Sink, StepSet, Trace};
use crate::words::{refuse, say};

#[derive(clap::Args)]
pub struct EncodeOptions {
    /// The text to encode
    text: Option<String>,
    #[command(flatten)]
    settings: SettingsOptions,
}

pub struct Encode {
    settings: Settings,
    text: Vec<Symbol>,
}

impl Problem for Encode {
    const ABOUT: About = About {
        conventions: &["--first-code 0", "--first-code 1"],
        ..About::new("lzw", Topic::Coding, "COCOA_AND_BANANAS --alphabet _ABCDNOS --first-code 0")
    };
    type Options = EncodeOptions;
    type Event = Event;
    type Solution = (Dictionary, Vec<u32>);

    fn read(options: EncodeOptions, input: &Input<'_>) -> Result<Self> {
        let written = input.required_text(options.text)?;
        let (alphabet, text) = if options.settings.ascii {
            let alphabet = Alphabet::of_bytes();
            let text = alphabet.cut(&written).map_err(not_a_byte)?;
            (alphabet, text)
        } else {
            input.symbols([("the-text", &written)]).map(|(alphabet, [text])| (alphabet, text))?
        };
        Ok(Self { settings: Settings::new(&options.settings, alphabet)?, text })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        let mut dictionary = self.settings.initial.clone();
        let codes = dictionary.encode(&self.text, trace).map_err(explain)?;
        Ok((dictionary, codes))
    }

    fn result(&self, (dictionary, codes): &Self::Solution) -> Value {
        let total_bits = codes.len() * self.settings.bits as usize;
        let Settings { alphabet, is_ascii, .. } = &self.settings;
        let mut result =
            json!({ "codes": codes, "entries": self.settings.entries(dictionary), "total_bits": total_bits });
        if !is_ascii {
            result["alphabet"] = alphabet.symbols().map(|symbol| alphabet.text(symbol)).collect::<String>().into();
        }
        result
    }

    fn beat(event: &Event) -> Beat {
        beat(*event)
    }

    fn teach(self, _: Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        LzwLesson::new(self.settings, self.text, trace)
    }
}

#[derive(clap::Args)]
pub struct DecodeOptions {
    /// The codes to decode; they need --alphabet or --ascii
    codes: Vec<String>,
    #[command(flatten)]
    settings: SettingsOptions,
}

pub struct Decode {
    settings: Settings,
    codes: Vec<u32>,
}

impl Problem for Decode {
    const ABOUT: About = About {
        main: "codes",
        inherited: &["first_code", "bits", "ascii", "alphabet", "bytes"],
        shared: &["alphabet"],
        ..About::new("lzw-decode", Topic::Coding, "3 6 8 1 0 1 5 4 0 2 13 18 7 --alphabet _ABCDNOS --first-code 0")
    };
    type Options = DecodeOptions;
    type Event = Event;
    type Solution = (Dictionary, Vec<Symbol>);

    fn read(options: DecodeOptions, input: &Input<'_>) -> Result<Self> {
        let alphabet = if options.settings.ascii { Alphabet::of_bytes() } else { input.symbols([])?.0 };
        if alphabet.len() == 0 {
            refuse!("error-lzw-no-alphabet");
        }
        let codes = lists::whole_numbers(&printed::encoded_part(input.list(&options.codes)?, "codes"))?;
        if codes.is_empty() {
            refuse!("error-no-entries", example = "3 6 8");
        }
        Ok(Self { settings: Settings::new(&options.settings, alphabet)?, codes })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        let mut dictionary = self.settings.initial.clone();
        let text = dictionary.decode(&self.codes, limits::DECODED_SYMBOLS, trace).map_err(|error| match error {
            Error::NoEntry { position, entries } => self.settings.no_such_code(self.codes[position], position, entries),
            other => explain(other),
        })?;
        Ok((dictionary, text))
    }

    fn result(&self, (dictionary, text): &Self::Solution) -> Value {
        json!({ "text": self.settings.alphabet.spell(text), "entries": self.settings.entries(dictionary) })
    }

    fn beat(event: &Event) -> Beat {
        beat(*event)
    }

    fn teach(self, (_, text): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        LzwLesson::new(self.settings, text, trace)
    }
}

/// A row ends with its entry, or with its code if it adds none; [`LzwLesson::new`] knows which.
fn beat(event: Event) -> Beat {
    match event {
        Event::Initialized => Beat::phase("dictionary"),
        Event::EncodingBegun => Beat::phase("encode"),
        Event::DecodingBegun => Beat::phase("decode"),
        Event::Unknown { .. } | Event::Filled => Beat::STEP.landmark(),
        _ => Beat::STEP,
    }
}

/// Both directions cut the same text into the same words, and entry `k` is word `k` with the symbol after it.
/// So every string on the board is a slice of the text, and the lesson keeps no dictionary.
struct LzwLesson {
    settings: Settings,
    text: Vec<Symbol>,
    trace: Trace<Event>,
    /// The steps that output or read a code, and those that add an entry.
    coded: StepSet,
    added: StepSet,
    longest_word: usize,
    largest_code: u32,
}

impl LzwLesson {
    fn new(mut settings: Settings, text: Vec<Symbol>, mut trace: Trace<Event>) -> Self {
        let (mut coded, mut added, mut row_ends) = (StepSet::default(), StepSet::default(), StepSet::default());
        let (mut start, mut longest_word, mut largest_code) = (0, 0, 0);
        row_ends.push(1);
        for (step, event) in trace.iter() {
            match event {
                Event::Output { code, end } | Event::Wrote { code, end } => {
                    coded.push(step);
                    (start, longest_word, largest_code) = (end, longest_word.max(end - start), largest_code.max(code));
                }
                Event::Added { .. } => added.push(step),
                Event::Filled => {}
                _ => continue,
            }
            if !matches!(trace.at(step + 1), Some(Event::Added { .. } | Event::Filled)) {
                row_ends.push(step);
            }
        }
        trace.timeline.row_ends = row_ends;
        settings.alphabet = settings.alphabet.narrowed_to(&text);
        Self { settings, text, trace, coded, added, longest_word: longest_word as usize, largest_code }
    }

    fn is_decoding(&self) -> bool {
        self.trace.timeline.phases[1].name == "decode"
    }

    /// The code of a word, and where it ends.
    fn code_and_end(&self, word: usize) -> (u32, usize) {
        match self.trace.nth(&self.coded, word) {
            Some(Event::Output { code, end } | Event::Wrote { code, end }) => (code, end as usize),
            _ => (0, self.text.len()),
        }
    }

    fn start_of(&self, word: usize) -> usize {
        word.checked_sub(1).map_or(0, |before| self.code_and_end(before).1)
    }

    fn word(&self, word: usize) -> Range<usize> {
        self.start_of(word)..self.code_and_end(word).1
    }

    fn entry(&self, entry: usize) -> Range<usize> {
        self.start_of(entry)..self.code_and_end(entry).1 + 1
    }

    fn quote(&self, slice: Range<usize>) -> String {
        self.settings.alphabet.quote(&self.text[slice])
    }

    fn fixed_bits(&self, symbols: usize) -> usize {
        symbols * width_for(self.settings.alphabet.len())
    }

    fn least_width(&self) -> usize {
        width_for(self.largest_code as usize + 1)
    }

    fn size_note(&self) -> String {
        let (count, width, least) = (self.coded.len(), self.settings.bits as usize, self.least_width());
        say!(
            "lzw-size",
            count,
            width,
            bits = count * width,
            least,
            least_bits = count * least,
            fixed = self.fixed_bits(self.text.len())
        )
    }
}

impl Lesson for LzwLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.trace.timeline.phase_name(step) {
            "encode" => self.encoding_board(step),
            "decode" => self.decoding_board(step),
            _ => self.initial_board(step),
        }
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let codes =
            || (0..self.coded.len()).map(|word| self.code_and_end(word).0.to_string()).collect::<Vec<_>>().join(" ");
        let last = match self.is_decoding() {
            true => (say!("outcome-decoded"), self.settings.alphabet.show_all(&self.text)),
            false => (say!("outcome-encoded"), codes()),
        };
        vec![(say!("outcome-size"), self.size_note()), last]
    }

    fn convention(&self) -> String {
        say!("convention-lzw", first = self.settings.first_code, bits = self.settings.bits)
    }
}

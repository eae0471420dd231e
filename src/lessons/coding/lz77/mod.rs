//! LZ77, both ways.

mod lesson;
mod practice;

use anyhow::Result;
use lesson::Lz77Lesson;
use serde_json::{Value, json};

use super::explain;
use crate::algorithms::Symbol;
use crate::algorithms::coding::Error;
use crate::algorithms::coding::lz77::{self, Event, Triple};
use crate::input::{Alphabet, Input, printed, tuples};
use crate::lessons::{About, Lesson, Problem, Topic};
use crate::limits;
use crate::trace::{Beat, Sink, Trace};
use crate::words::{fault, grouped, refuse};

/// How far the encoder looks back, and how far ahead.
#[derive(Clone, Copy, clap::Args)]
#[command(about = None, long_about = None)]
pub struct Sight {
    /// How far back a repeat may start
    #[arg(long, value_name = "N", default_value_t = Sight::USUAL.window)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    window: u32,

    /// How long a repeat may be
    #[arg(long, value_name = "N", default_value_t = Sight::USUAL.lookahead)]
    #[arg(value_parser = clap::value_parser!(u32).range(1..))]
    lookahead: u32,
}

impl Sight {
    pub const USUAL: Self = Self { window: 4095, lookahead: 15 };

    fn within_limits(self, length: usize) -> Result<Self> {
        let bounds = [
            ("window", self.window, limits::LZ77_WINDOW_BY_LENGTH),
            ("lookahead", self.lookahead, limits::LZ77_LOOKAHEAD_BY_LENGTH),
        ];
        for (option, value, product) in bounds {
            let limit = product / length as u64;
            if u64::from(value).min(length as u64) > limit {
                refuse!("error-lz77-too-far", option, limit = grouped(limit as usize));
            }
        }
        Ok(self)
    }

    pub fn encode(self, text: &[Symbol], trace: &mut impl Sink<Event>) -> Result<Vec<Triple>> {
        Ok(lz77::encode(text, self.window as usize, self.lookahead as usize, trace)?)
    }
}

#[derive(clap::Args)]
pub struct EncodeOptions {
    /// The text to encode
    text: Option<String>,

    #[command(flatten)]
    sight: Sight,
}

pub struct Encode {
    alphabet: Alphabet,
    text: Vec<Symbol>,
    sight: Sight,
}

impl Problem for Encode {
    const ABOUT: About = About::new("lz77", Topic::Coding, "aacaacabcabaaac --window 7 --lookahead 6");
    type Options = EncodeOptions;
    type Event = Event;
    type Solution = Vec<Triple>;

    fn read(options: EncodeOptions, input: &Input<'_>) -> Result<Self> {
        let (alphabet, [text]) = input.symbols([("the-text", &input.required_text(options.text)?)])?;
        Ok(Self { sight: options.sight.within_limits(text.len())?, alphabet, text })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Vec<Triple>> {
        self.sight.encode(&self.text, trace)
    }

    fn result(&self, triples: &Vec<Triple>) -> Value {
        let triple = |&(offset, length, symbol): &Triple| json!([offset, length, self.alphabet.text(symbol)]);
        Value::from_iter([("triples", triples.iter().map(triple).collect::<Value>())])
    }

    fn beat(event: &Event) -> Beat {
        beat(*event)
    }

    fn teach(self, triples: Vec<Triple>, trace: Trace<Event>) -> impl Lesson + 'static {
        Lz77Lesson::new(self.alphabet, self.text, &triples, Some(self.sight), trace)
    }
}

#[derive(clap::Args)]
pub struct DecodeOptions {
    /// The triples to decode, as (0,0,a) (1,1,c)
    triples: Vec<String>,
}

pub struct Decode {
    alphabet: Alphabet,
    triples: Vec<Triple>,
}

impl Problem for Decode {
    const ABOUT: About = About {
        main: "triples",
        shared: &[],
        ..About::new("lz77-decode", Topic::Coding, "'(0,0,a) (1,1,c) (3,4,b) (3,3,a) (1,2,c)'")
    };
    type Options = DecodeOptions;
    type Event = Event;
    type Solution = Vec<Symbol>;

    fn read(options: DecodeOptions, input: &Input<'_>) -> Result<Self> {
        let written = tuples::read::<2>(&printed::encoded_part(input.list(&options.triples)?, "triples"), "(1,1,c)")?;
        let symbols = written.iter().filter_map(|triple| triple.symbol.as_deref());
        let alphabet = Alphabet::of_list(input.given_alphabet().as_deref(), "the-list", symbols)?;
        let triple = |(index, triple): (usize, &tuples::Tuple<2>)| {
            let symbol = triple.symbol.as_deref().and_then(|symbol| alphabet.find(symbol));
            let symbol = symbol.ok_or_else(|| fault!("error-lz77-no-symbol", number = index + 1))?;
            Ok((triple.numbers[0], triple.numbers[1], symbol))
        };
        Ok(Self { triples: written.iter().enumerate().map(triple).collect::<Result<_>>()?, alphabet })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Vec<Symbol>> {
        lz77::decode(&self.triples, limits::DECODED_SYMBOLS, trace).map_err(|error| match error {
            Error::NoEntry { position, entries } => {
                fault!("error-lz77-offset", number = position + 1, offset = self.triples[position].0, written = entries)
            }
            other => explain(other),
        })
    }

    fn result(&self, text: &Vec<Symbol>) -> Value {
        json!({ "text": self.alphabet.spell(text) })
    }

    fn beat(event: &Event) -> Beat {
        beat(*event)
    }

    fn teach(self, text: Vec<Symbol>, trace: Trace<Event>) -> impl Lesson + 'static {
        Lz77Lesson::new(self.alphabet, text, &self.triples, None, trace)
    }
}

fn beat(event: Event) -> Beat {
    match event {
        Event::EncodingBegun => Beat::phase("encode"),
        Event::DecodingBegun => Beat::phase("decode"),
        Event::Output { length, .. } | Event::Wrote { length, .. } => Beat::ROW.landmark_if(length > 0),
        Event::Finished => Beat::ROW,
    }
}

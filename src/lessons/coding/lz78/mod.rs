//! LZ78, both ways.

mod decoding;
mod encoding;

use anyhow::Result;
use compact_str::CompactString;
use serde_json::{Value, json};

use super::explain;
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz78::{self, Event, Pair};
use crate::algorithms::coding::{Error, width_for};
use crate::input::{Alphabet, Input, printed, tuples};
use crate::lessons::{About, Lesson, Problem, Topic};
use crate::limits;
use crate::practice::{Dice, Invent, Invented};
use crate::trace::{Beat, Sink, Trace};
use crate::words::{fault, refuse, say};

#[derive(clap::Args)]
pub struct EncodeOptions {
    /// The text to encode
    text: Option<String>,
}

pub struct Encode {
    alphabet: Alphabet,
    text: Vec<Symbol>,
}

impl Problem for Encode {
    const ABOUT: About = About::new("lz78", Topic::Coding, "'how now brown cow in town.'");
    type Options = EncodeOptions;
    type Event = Event;
    type Solution = Vec<Pair>;

    fn read(options: EncodeOptions, input: &Input<'_>) -> Result<Self> {
        let (alphabet, [text]) = input.symbols([("the-text", &input.required_text(options.text)?)])?;
        Ok(Self { alphabet, text })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Vec<Pair>> {
        Ok(lz78::encode(&self.text, trace)?)
    }

    fn result(&self, pairs: &Vec<Pair>) -> Value {
        let pair = |&(phrase, symbol): &Pair| json!([phrase, symbol.map(|symbol| self.alphabet.text(symbol))]);
        Value::from_iter([("pairs", pairs.iter().map(pair).collect::<Value>())])
    }

    fn beat(event: &Event) -> Beat {
        beat(*event)
    }

    fn teach(self, pairs: Vec<Pair>, trace: Trace<Event>) -> impl Lesson + 'static {
        encoding::EncodingLesson::new(Phrases::new(self.alphabet, self.text, pairs), trace)
    }
}

#[derive(clap::Args)]
pub struct DecodeOptions {
    /// The pairs to decode, as 0h 0o 2w or as (0,h) (0,o) (2,)
    pairs: Vec<String>,
}

pub struct Decode {
    alphabet: Alphabet,
    pairs: Vec<Pair>,
}

impl Problem for Decode {
    const ABOUT: About = About {
        main: "pairs",
        shared: &[],
        ..About::new("lz78-decode", Topic::Coding, "'0h 0o 0w 0␣ 0n 2w 4b 0r 6n 4c 6␣ 0i 5␣ 0t 9.'")
    };
    type Options = DecodeOptions;
    type Event = Event;
    type Solution = Vec<Symbol>;

    fn read(options: DecodeOptions, input: &Input<'_>) -> Result<Self> {
        let written = tuples::read::<1>(&printed::encoded_part(input.list(&options.pairs)?, "pairs"), "(0,a)")?;
        let lacks_symbol = |(index, pair): (usize, &tuples::Tuple<1>)| {
            pair.symbol.is_none() && (index + 1 < written.len() || pair.numbers == [0])
        };
        if let Some(index) = written.iter().enumerate().position(lacks_symbol) {
            refuse!("error-lz78-no-symbol", number = index + 1);
        }
        let symbols = written.iter().filter_map(|pair| pair.symbol.as_deref());
        let alphabet = Alphabet::of_list(input.given_alphabet().as_deref(), "the-list", symbols)?;
        let pairs = written
            .iter()
            .map(|pair| (pair.numbers[0], pair.symbol.as_deref().and_then(|symbol| alphabet.find(symbol))));
        Ok(Self { pairs: pairs.collect(), alphabet })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Vec<Symbol>> {
        lz78::decode(&self.pairs, limits::DECODED_SYMBOLS, trace).map_err(|error| match error {
            Error::NoEntry { position, entries } => {
                fault!("error-lz78-not-yet", phrase = self.pairs[position].0, number = position + 1, last = entries - 1)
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
        decoding::DecodingLesson::new(Phrases::new(self.alphabet, text, self.pairs), trace)
    }
}

fn beat(event: Event) -> Beat {
    match event {
        Event::EncodingBegun => Beat::phase("encode"),
        Event::DecodingBegun => Beat::phase("decode"),
        Event::Descended { .. } => Beat::STEP,
        Event::Output { .. } | Event::Wrote { .. } | Event::RanOut { .. } => Beat::CLOSES_ROW.landmark(),
        Event::Finished => Beat::CLOSES_ROW,
    }
}

/// A text and its pairs. Phrase `k` is made by `pairs[k - 1]`.
struct Phrases {
    alphabet: Alphabet,
    text: Vec<Symbol>,
    pairs: Vec<Pair>,
    number_bits: usize,
}

impl Phrases {
    fn new(alphabet: Alphabet, text: Vec<Symbol>, mut pairs: Vec<Pair>) -> Self {
        pairs.shrink_to_fit();
        Self { number_bits: lz78::number_bits(&pairs), alphabet, text, pairs }
    }

    /// A pair as the board shows it: `(2,w)`.
    fn pair(&self, index: usize) -> String {
        let (phrase, symbol) = self.pairs[index];
        format!("({phrase},{})", symbol.map_or("", |symbol| self.alphabet.show(symbol)))
    }

    fn printed_pairs(&self) -> String {
        let printed =
            |&(phrase, symbol): &Pair| tuples::write([phrase], symbol.map(|symbol| self.alphabet.text(symbol)));
        self.pairs.iter().map(printed).collect::<Vec<CompactString>>().join(" ")
    }

    fn symbol_bits(&self) -> usize {
        width_for(self.alphabet.len())
    }

    /// The size of the first `count` pairs. Only the last of all can lack its symbol.
    fn bits(&self, count: usize) -> usize {
        let bare = usize::from(count == self.pairs.len() && self.pairs[count - 1].1.is_none());
        count * self.number_bits + (count - bare) * self.symbol_bits()
    }

    fn size_status(&self, pairs: usize, symbols: usize) -> String {
        say!("status-bits-against", bits = self.bits(pairs), fixed = symbols * self.symbol_bits())
    }

    fn size_outcome(&self) -> (String, String) {
        (
            say!("outcome-size"),
            say!(
                "size-against-fixed",
                bits = self.bits(self.pairs.len()),
                fixed = self.text.len() * self.symbol_bits()
            ),
        )
    }

    fn convention(&self) -> String {
        say!("convention-lz78", number = self.number_bits, symbol = self.symbol_bits())
    }
}

/// A text with a phrase of three symbols, which ends inside a known phrase.
fn invent(dice: &mut Dice) -> (Vec<Symbol>, Vec<Pair>) {
    dice.until(|dice| {
        let text = dice.text(16..=20, 3);
        let pairs = lz78::encode(&text, &mut Vec::new()).ok()?;
        let is_third_level =
            |&(earlier, symbol): &Pair| symbol.is_some() && earlier > 0 && pairs[earlier as usize - 1].0 > 0;
        (pairs.last()?.1.is_none() && pairs.iter().any(is_third_level)).then_some((text, pairs))
    })
}

impl Invent<EncodeOptions> for Encode {
    fn invent(dice: &mut Dice, _: &EncodeOptions) -> Invented {
        let text = invent(dice).0;
        vec![("text", dice.spell(&text))]
    }
}

impl Invent<DecodeOptions> for Decode {
    fn invent(dice: &mut Dice, _: &DecodeOptions) -> Invented {
        let pairs = invent(dice).1;
        let written =
            |&(earlier, symbol): &Pair| tuples::write([earlier], symbol.map(|symbol| dice.spell(&[symbol])).as_deref());
        vec![("pairs", pairs.iter().map(written).collect::<Vec<_>>().join(" "))]
    }
}

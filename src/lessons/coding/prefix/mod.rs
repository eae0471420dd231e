//! Given prefix codes, Morse among them: the trie being built, then encoding or decoding.

mod board;
mod caption;
mod practice;
mod words;

use anyhow::Result;
use serde_json::{Value, json};
use words::{CodesOption, Words};

use super::explain;
use super::transmission::{self, Transmission, explain_decoding_error, spell};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::{self, Code};
use crate::algorithms::coding::prefix::{Event, Trie};
use crate::board::{Board, Extent};
use crate::input::{Alphabet, Input, lists, printed};
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic};
use crate::limits;
use crate::trace::{Beat, Sink, StepSet, Trace};
use crate::words::say;

const MOST_READINGS: usize = 20;

#[derive(clap::Args)]
pub struct EncodeOptions {
    /// The text to encode
    text: Option<String>,
    #[command(flatten)]
    codes: CodesOption,
}

pub struct Encode {
    words: Words,
    text: Vec<Symbol>,
}

impl Problem for Encode {
    const ABOUT: About = About::new("prefix", Topic::Coding, "ABRACADABRA --codes A=00,B=10,C=010,D=011,R=11");
    type Options = EncodeOptions;
    type Event = Event;
    type Solution = (Trie, Vec<bool>);

    fn read(options: EncodeOptions, input: &Input<'_>) -> Result<Self> {
        let words = Words::read(options.codes, input)?;
        Ok(Self { text: words.cut(&input.required_text(options.text)?)?, words })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        let trie = Trie::build(&self.words.list, trace)?;
        let bits = code::encode(&self.words.code(), &self.text, trace).map_err(explain)?;
        trace.emit(Event::Finished)?;
        Ok((trie, bits))
    }

    fn result(&self, (trie, bits): &Self::Solution) -> Value {
        json!({ "prefix_free": trie.clashes().is_empty(), "bits": spell(bits, self.words.signs), "total_bits": bits.len() })
    }

    fn beat(event: &Event) -> Beat {
        beat(*event)
    }

    fn teach(self, (trie, bits): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        PrefixLesson::new(self.words, trie, Vec::new(), trace, |sent| sent.encoding(self.text, bits.len()))
    }
}

#[derive(clap::Args)]
pub struct DecodeOptions {
    /// The bits to decode, or Morse's dots and dashes; spaces are ignored
    #[arg(id = "signs", value_name = "BITS")]
    signs: Vec<String>,
    #[command(flatten)]
    codes: CodesOption,
}

pub struct Decode {
    words: Words,
    bits: Vec<bool>,
}

impl Problem for Decode {
    const ABOUT: About = About {
        main: "signs",
        inherited: &["codes"],
        shared: &["alphabet"],
        ..About::new("prefix-decode", Topic::Coding, "01011011010000101001011011010 --codes A=010,B=11,C=00,D=10,R=011")
    };
    type Options = DecodeOptions;
    type Event = Event;
    type Solution = (Trie, Vec<Vec<Symbol>>);

    fn read(options: DecodeOptions, input: &Input<'_>) -> Result<Self> {
        let words = Words::read(options.codes, input)?;
        let written = printed::encoded_part(input.list(&options.signs)?, "bits");
        Ok(Self { bits: lists::bits(&written, words.signs)?, words })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Self::Solution> {
        let trie = Trie::build(&self.words.list, trace)?;
        let readings = match trie.clashes() {
            [] => code::decode(trie.tree(), &self.bits, trace).map(|text| vec![text]),
            _ => trie.readings(&self.bits, MOST_READINGS, limits::DECODED_SYMBOLS, trace),
        };
        let readings = readings.map_err(|error| explain_decoding_error(error, &self.bits, self.words.signs))?;
        trace.emit(Event::Finished)?;
        Ok((trie, readings))
    }

    fn result(&self, (trie, readings): &Self::Solution) -> Value {
        let readings: Vec<String> = readings.iter().map(|reading| self.words.alphabet.spell(reading)).collect();
        json!({ "prefix_free": trie.clashes().is_empty(), "readings": readings })
    }

    fn beat(event: &Event) -> Beat {
        beat(*event)
    }

    fn teach(self, (trie, mut readings): Self::Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let decoded = if trie.clashes().is_empty() { readings.pop().unwrap_or_default() } else { Vec::new() };
        PrefixLesson::new(self.words, trie, readings, trace, |sent| sent.decoding(self.bits, decoded))
    }
}

fn beat(event: Event) -> Beat {
    match event {
        Event::TrieBegun => Beat::phase("code-trie"),
        Event::CountingBegun => Beat::phase("readings"),
        Event::Followed { .. } | Event::Added { .. } => Beat::STEP,
        Event::Clashed { .. } | Event::Read { .. } => Beat::ROW.landmark(),
        Event::Ended { .. } | Event::TrieFinished | Event::Counted { .. } | Event::Finished => Beat::CLOSES_ROW,
        Event::Coding(event) => transmission::beat(event),
    }
}

struct PrefixLesson {
    trace: Trace<Event>,
    trie: Trie,
    sent: Transmission,
    /// In the order given, which is the order of insertion.
    symbols: Vec<Symbol>,
    /// Of bits that a broken prefix rule leaves open.
    readings: Vec<Vec<Symbol>>,
    added: StepSet,
    /// For each symbol, the step at which its word is in the trie.
    ended_at: Vec<usize>,
    extent: Extent,
}

impl PrefixLesson {
    fn new(
        words: Words,
        trie: Trie,
        readings: Vec<Vec<Symbol>>,
        trace: Trace<Event>,
        send: impl FnOnce(Transmission) -> Transmission,
    ) -> Self {
        let (mut added, mut ended_at) = (StepSet::default(), vec![0; words.alphabet.len()]);
        for (step, event) in trace.iter().take_while(|&(_, event)| event != Event::TrieFinished) {
            match event {
                Event::Added { .. } => added.push(step),
                Event::Ended { symbol, .. } => ended_at[symbol.index()] = step,
                _ => {}
            }
        }
        let (symbols, code): (_, Code) = (words.list.iter().map(|&(symbol, _)| symbol).collect(), words.code());
        let sent = send(Transmission::new(words.alphabet, code, words.signs));
        let mut lesson = Self { trace, trie, sent, symbols, readings, added, ended_at, extent: Extent::default() };
        let extent = Extent::of(&lesson.forest(usize::MAX));
        lesson.extent = extent;
        lesson
    }

    fn size_note(&self) -> String {
        let (symbols, bits) = match self.sent.text.len() {
            0 => (self.sent.decoded().len(), self.sent.received.len()),
            symbols => (symbols, self.sent.encoded_len),
        };
        if symbols == 0 {
            String::new()
        } else {
            say!("size-against-fixed", bits, fixed = self.sent.fixed_bits(symbols))
        }
    }
}

impl Lesson for PrefixLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.trace.timeline.phase_name(step) {
            "encode" => self.encoding_board(step),
            "decode" => self.decoding_board(step),
            "readings" => self.readings_board(step),
            _ => self.building_board(step),
        }
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        let reading = |(index, reading): (usize, &Vec<Symbol>)| {
            (say!("outcome-reading", number = index + 1), self.sent.alphabet.show_all(reading))
        };
        self.readings.iter().enumerate().map(reading).chain(self.sent.outcome(self.size_note())).collect()
    }

    fn convention(&self) -> String {
        let [zero, one] = self.sent.signs.map(String::from);
        say!("convention-signs", zero, one)
    }

    fn alphabet(&self) -> Option<&Alphabet> {
        Some(&self.sent.alphabet)
    }
}

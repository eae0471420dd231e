//! Huffman's code: count, merge, read the codes, encode, decode.

mod board;
mod caption;
mod counting;
mod merges;
mod practice;

use anyhow::Result;
use counting::Counting;
use merges::Merges;
use serde_json::{Value, json};

use super::transmission::{self, BINARY, Transmission, codes_json, explain_decoding_error, spell};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::{self, Code, CodeTree};
use crate::algorithms::coding::huffman::{self, Event, Left, Ties};
use crate::algorithms::coding::{entropy, width_for};
use crate::board::{Board, Extent};
use crate::input::weights::{self, Unit};
use crate::input::{Alphabet, Input, assignments, lists};
use crate::lessons::{About, Caption, Lesson, Problem, Record, Topic, choice_name};
use crate::trace::{Beat, Sink, Trace};
use crate::words::say;

const CONVENTIONS: &[&str] = &[
    "--ties alphabetical --left lighter",
    "--ties shallow --left lighter",
    "--ties oldest --left lighter",
    "--ties newest --left lighter",
    "--ties alphabetical --left heavier",
    "--ties shallow --left heavier",
    "--ties oldest --left heavier",
    "--ties newest --left heavier",
    "--ties alphabetical --left alphabetical",
    "--ties shallow --left alphabetical",
    "--ties oldest --left alphabetical",
    "--ties newest --left alphabetical",
];

#[derive(clap::Args)]
pub struct Options {
    /// The text to encode
    text: Option<String>,

    /// The symbols' weights in place of a text, as counts or decimals
    #[arg(long, value_name = "A=5,B=2", conflicts_with_all = ["text", "file"], allow_hyphen_values = true)]
    weights: Option<String>,

    /// Among equal weights, which tree comes first
    #[arg(long, value_enum, default_value_t)]
    ties: Ties,

    /// Which of the two lightest trees becomes the left child
    #[arg(long, value_enum, default_value_t)]
    left: Left,

    /// Decode these bits, and not the encoded text
    #[arg(long, value_name = "BITS")]
    decode: Option<String>,
}

pub struct Huffman {
    alphabet: Alphabet,
    /// Empty when the weights are given.
    text: Vec<Symbol>,
    given_weights: Vec<(Symbol, u64)>,
    unit: Unit,
    ties: Ties,
    left: Left,
    to_decode: Option<Vec<bool>>,
}

pub struct Solution {
    weights: Vec<(Symbol, u64)>,
    tree: CodeTree,
    code: Code,
    bits: Vec<bool>,
    decoded: Vec<Symbol>,
}

impl Solution {
    fn total_bits(&self) -> u128 {
        let cost = |&(symbol, weight): &(Symbol, u64)| Some(u128::from(weight) * self.code.word(symbol)?.len() as u128);
        self.weights.iter().filter_map(cost).sum()
    }

    fn entropy(&self) -> f64 {
        entropy(self.weights.iter().map(|&(_, weight)| weight))
    }
}

impl Problem for Huffman {
    const ABOUT: About = About {
        enough: Some("weights"),
        conventions: CONVENTIONS,
        ..About::new("huffman", Topic::Coding, "ABRAKADABRA")
    };
    type Options = Options;
    type Event = Event;
    type Solution = Solution;

    fn read(options: Options, input: &Input<'_>) -> Result<Self> {
        let Options { text, weights, ties, left, decode } = options;
        let to_decode = decode.map(|bits| lists::bits(&bits, BINARY)).transpose()?;
        let Some(weights) = weights else {
            let (alphabet, [text]) = input.symbols([("the-text", &input.required_text(text)?)])?;
            return Ok(Self {
                alphabet,
                text,
                given_weights: Vec::new(),
                unit: Unit::default(),
                ties,
                left,
                to_decode,
            });
        };
        let entries = assignments::read(&weights, "A=5", |symbol| input.argument(symbol))?;
        let (weights, unit) = weights::read(&entries)?;
        let symbols = || entries.iter().map(|entry| entry.symbol.as_str());
        let alphabet = Alphabet::of_list(input.given_alphabet().as_deref(), "the-weights", symbols())?;
        let mut given_weights: Vec<_> = symbols().filter_map(|symbol| alphabet.find(symbol)).zip(weights).collect();
        given_weights.sort_unstable();
        Ok(Self { alphabet, text: Vec::new(), given_weights, unit, ties, left, to_decode })
    }

    fn solve(&self, trace: &mut impl Sink<Event>) -> Result<Solution> {
        let has_text = !self.text.is_empty();
        let weights = if has_text { huffman::count(&self.text, trace)? } else { self.given_weights.clone() };
        let tree = huffman::merge(&weights, self.ties, self.left, trace)?;
        let code = huffman::read_code(&tree, trace)?;
        let explain = |error, bits: &[bool]| explain_decoding_error(error, bits, BINARY);
        let bits = if has_text {
            code::encode(&code, &self.text, trace).map_err(|error| explain(error, &[]))?
        } else {
            Vec::new()
        };
        let decoded = match self.to_decode.as_deref().unwrap_or(&bits) {
            [] => Vec::new(),
            received => code::decode(&tree, received, trace).map_err(|error| explain(error, received))?,
        };
        trace.emit(Event::Finished)?;
        Ok(Solution { weights, tree, code, bits, decoded })
    }

    fn result(&self, solution: &Solution) -> Value {
        let frequency = |&(symbol, weight): &(Symbol, u64)| (self.alphabet.text(symbol), self.unit.json(weight));
        let mut result = json!({
            "frequencies": solution.weights.iter().map(frequency).collect::<Value>(),
            "codes": codes_json(&self.alphabet, &solution.code, BINARY),
            "total_bits": self.unit.json(solution.total_bits()),
            "entropy": solution.entropy(),
        });
        if !self.text.is_empty() {
            result["bits"] = spell(&solution.bits, BINARY).into();
        }
        if self.to_decode.is_some() {
            result["decoded"] = self.alphabet.spell(&solution.decoded).into();
        }
        result
    }

    #[inline(always)]
    fn beat(event: &Event) -> Beat {
        match *event {
            Event::CountingBegun => Beat::phase("count"),
            Event::Queued => Beat::phase("merge"),
            Event::WalkBegun => Beat::phase("codes"),
            Event::Counted { .. } | Event::Assigned { .. } | Event::Finished => Beat::CLOSES_ROW,
            Event::Joined { .. } | Event::Lone => Beat::CLOSES_ROW.landmark(),
            Event::Took { .. } | Event::Visited { .. } => Beat::STEP,
            Event::Coding(event) => transmission::beat(event),
        }
    }

    fn teach(self, solution: Solution, trace: Trace<Event>) -> impl Lesson + 'static {
        let total_weight: u64 = solution.weights.iter().map(|&(_, weight)| weight).sum();
        let sizes = Sizes {
            huffman: solution.total_bits(),
            fixed: u128::from(total_weight) * width_for(self.alphabet.len()) as u128,
            entropy_bound: solution.entropy() * self.unit.to_f64(total_weight),
        };
        let Solution { weights, tree, code, bits, decoded } = solution;
        let mut lesson = HuffmanLesson {
            counting: Counting::new(&self.text, &weights),
            merges: Merges::new(tree, &weights, &trace),
            sent: Transmission::new(self.alphabet, code, BINARY)
                .encoding(self.text, bits.len())
                .decoding(self.to_decode.unwrap_or(bits), decoded),
            extents: Default::default(),
            unit: self.unit,
            ties: self.ties,
            left: self.left,
            sizes,
            trace,
        };
        lesson.extents = lesson.measure();
        lesson
    }
}

/// The size of the text, or of the weights, under each code.
struct Sizes {
    huffman: u128,
    fixed: u128,
    entropy_bound: f64,
}

struct HuffmanLesson {
    trace: Trace<Event>,
    counting: Counting,
    merges: Merges,
    sent: Transmission,
    /// Of the forest while it is merged, and of the finished tree.
    extents: [Extent; 2],
    sizes: Sizes,
    unit: Unit,
    ties: Ties,
    left: Left,
}

impl Lesson for HuffmanLesson {
    fn record(&self) -> &dyn Record {
        &self.trace
    }

    fn board(&self, step: usize) -> Board<'_> {
        match self.trace.timeline.phase_name(step) {
            "count" => vec![self.counting.pane(&self.sent, step.saturating_sub(1))],
            "merge" => self.merging_board(step),
            "codes" => self.codes_board(step),
            "encode" => self.encoding_board(step),
            _ => self.decoding_board(step),
        }
    }

    fn caption(&self, step: usize) -> Caption {
        self.explain(step)
    }

    fn outcome(&self) -> Vec<(String, String)> {
        self.sent.outcome(self.size_note())
    }

    fn convention(&self) -> String {
        say!("convention-huffman", ties = choice_name(self.ties), left = choice_name(self.left))
    }
}

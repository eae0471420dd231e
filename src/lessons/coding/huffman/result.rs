//! The parts of Huffman's result.

use super::{Huffman, Phase, Solution, any_code};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::Code;
use crate::algorithms::coding::huffman::Event;
use crate::algorithms::coding::{entropy, width_for};
use crate::exercise::answers::{Bits, CodeWord, Decimal, Map, Number, Text};
use crate::exercise::{Judgement, Part, Parts};
use crate::input::lists;
use crate::input::weights::Unit;
use crate::lessons::coding::size_line;
use crate::lessons::coding::sums::{hundredths, sum, tenths};
use crate::lessons::coding::view::{self, BINARY};
use crate::text::{Figure, Sentence, decimal, glyphs, sentence, text};
use crate::trace::Trace;

/// The sum of each symbol's weight times the length of its word.
pub fn weighted_length(code: &Code, weights: &[(Symbol, u64)]) -> u128 {
    let words = weights.iter().zip(code.words());
    words
        .map(|(&(_, weight), (_, word))| u128::from(weight) * word.len() as u128)
        .sum()
}

/// The size of the text, or of the weights, under each code.
#[derive(Clone, Copy)]
pub struct Sizes {
    pub unit: Unit,
    pub huffman: u128,
    total_weight: u64,
    width: usize,
    pub entropy: f64,
    entropy_bound: f64,
    /// The bits for one symbol.
    pub average: f64,
}

impl Sizes {
    pub fn of(problem: &Huffman, solution: &Solution) -> Self {
        let total_weight: u64 = solution.weights.iter().map(|&(_, weight)| weight).sum();
        let huffman = weighted_length(&solution.code, &solution.weights);
        let unit = problem.unit;
        Self {
            unit,
            huffman,
            total_weight,
            width: width_for(problem.alphabet.len()),
            entropy: entropy(&solution.weights),
            entropy_bound: entropy(&solution.weights) * unit.to_f64(total_weight),
            average: huffman as f64 / total_weight as f64,
        }
    }

    /// A weight, or a number of bits, as it is shown.
    pub fn show(self, amount: impl Into<u128>) -> String {
        decimal(self.unit.write(amount))
    }

    fn fixed(self) -> String {
        self.show(u128::from(self.total_weight) * self.width as u128)
    }

    fn note(self) -> String {
        text!(
            "huffman-size",
            bits = Figure(self.show(self.huffman)),
            fixed = self.fixed(),
            bound = tenths(self.entropy_bound)
        )
    }

    /// `terms` are the bits that each symbol takes in all.
    pub fn sentence(self, terms: impl Iterator<Item = u128>) -> Sentence {
        let times = format!("{} {}", self.show(self.total_weight), glyphs("×"));
        sentence!(
            "huffman-result",
            sum = sum(terms.map(|bits| self.show(bits)), self.show(self.huffman)),
            fixed = format!("{times} {} = {}", self.width, self.fixed()),
            bound = format!(
                "{times} {} = {}",
                hundredths(self.entropy),
                tenths(self.entropy_bound)
            )
        )
    }

    fn number(self, amount: impl Into<u128>) -> Number {
        Number::parse_or_divide(&self.unit.write(amount)).expect("a unit writes numbers")
    }
}

impl Huffman {
    fn frequencies_part<'a>(
        &'a self,
        solution: &Solution,
        sizes: Sizes,
        trace: &'a Trace<Event, Phase>,
    ) -> Part<'a, Map<Number>> {
        let frequencies = solution
            .weights
            .iter()
            .map(|&(symbol, weight)| (symbol, sizes.number(weight)));
        let last_counted = |text: String| {
            let symbol = self.alphabet.find(&text)?;
            let counted = trace.find_last(|event| match event {
                Event::Counted { position, .. } => self.text[position as usize] == symbol,
                _ => false,
            });
            // A symbol that is never counted has its weight from the start.
            counted.or_else(|| {
                trace.find(|event| matches!(event, Event::CountingBegun | Event::Queued))
            })
        };
        Part::new("frequencies", Map::by_symbol(&self.alphabet, frequencies))
            .also_named(&["weights"])
            .settled_by(last_counted)
    }

    fn codes_part<'a>(
        &'a self,
        solution: &'a Solution,
        sizes: Sizes,
        trace: &'a Trace<Event, Phase>,
    ) -> Part<'a, Map<CodeWord>> {
        let assigned = |text: String| {
            let symbol = self.alphabet.find(&text)?;
            trace.find(|event| match event {
                Event::Assigned { node } => solution.tree.symbol(node) == Some(symbol),
                _ => false,
            })
        };
        let judge = move |reply: &Map<CodeWord>| {
            let code = any_code::read_code(reply, &self.alphabet, &solution.weights)?;
            Some(any_code::judge_code(
                &code,
                &self.alphabet,
                &solution.weights,
                sizes,
            ))
        };
        Part::new("codes", view::code_words(&self.alphabet, &solution.code))
            .also_named(&["code"])
            .settled_by(assigned)
            .judged_by(judge)
    }

    fn bits_part<'a>(
        &'a self,
        solution: &'a Solution,
        codes: &Part<'a, Map<CodeWord>>,
        trace: &'a Trace<Event, Phase>,
    ) -> Part<'a, Bits<'a>> {
        let by_their_code = |reply: Map<CodeWord>| {
            let code = any_code::read_code(&reply, &self.alphabet, &solution.weights)?;
            let bits = self
                .text
                .iter()
                .filter_map(|&symbol| code.word(symbol))
                .flatten();
            Some(Bits {
                bits: bits.copied().collect(),
                signs: BINARY,
            })
        };
        let by_any_code = |reply: &String| {
            let bits = lists::bits(reply, BINARY).ok()?;
            let is_right = bits.len() == solution.bits.len()
                && any_code::fits_some_code(&self.text, &solution.weights, &bits);
            is_right.then(|| Judgement::AlsoRight(text!("rival-optimal-code")))
        };
        view::bits_part(&solution.bits, BINARY, trace)
            .following(codes, by_their_code)
            .judged_by(by_any_code)
    }

    fn decoded_part<'a>(
        &'a self,
        solution: &'a Solution,
        codes: &Part<'a, Map<CodeWord>>,
        trace: &'a Trace<Event, Phase>,
    ) -> Part<'a, Text<'a>> {
        let by_their_code = |reply: Map<CodeWord>| {
            let code = any_code::read_code(&reply, &self.alphabet, &solution.weights)?;
            Some(Text::new(
                &self.alphabet,
                any_code::decode(&code, self.to_decode.as_ref()?)?,
            ))
        };
        let decoded = Part::new("decoded", Text::new(&self.alphabet, &solution.decoded))
            .settled_by(|index| view::step_decoding(trace, index))
            .following(codes, by_their_code);
        if solution.decoded == self.text {
            decoded
        } else {
            decoded.labelled(text!("outcome-decoded"))
        }
    }
}

pub fn parts<'a>(
    problem: &'a Huffman,
    solution: &'a Solution,
    trace: &'a Trace<Event, Phase>,
) -> Parts<'a> {
    let sizes = Sizes::of(problem, solution);
    let codes = problem.codes_part(solution, sizes, trace);
    let bits = problem.bits_part(solution, &codes, trace);
    let decoded = problem.decoded_part(solution, &codes, trace);
    // The board shows the bound for the whole text, which is easily copied in place of the entropy.
    let entropy =
        Part::new("entropy", Decimal::rough(entropy(&solution.weights))).judged_by(move |reply| {
            reply
                .rounds(sizes.entropy_bound, 1)
                .then(|| Judgement::Wrong(text!("judge-whole-text")))
        });

    let mut parts = Parts::default();
    parts.add(problem.frequencies_part(solution, sizes, trace));
    parts.add(codes);
    parts.add(
        Part::new("total_bits", sizes.number(sizes.huffman))
            .printed_as(move || vec![size_line(sizes.note())]),
    );
    parts.add(entropy);
    parts.add(Part::new("average_bits", Decimal::new(sizes.average)));
    if !problem.text.is_empty() {
        parts.add(bits);
    }
    if problem.to_decode.is_some() {
        parts.add(decoded);
    }
    parts
}

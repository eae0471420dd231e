//! A text cut into phrases, and what their pairs cost. Phrase 0 is empty, and phrase `k` is made by
//! the `k`th pair.

use std::ops::Range;

use itertools::Itertools;

use super::Phase;
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz78::{self, Event, Pair};
use crate::algorithms::coding::width_for;
use crate::exercise::PrintedLine;
use crate::input::Alphabet;
use crate::lessons::coding::size_line;
use crate::lessons::coding::sums::{at_fixed_length, product_of_fields, why_it_grew};
use crate::text::{Sentence, sentence, text};
use crate::trace::{StepSet, Trace};

/// The bits of a pair's two fields.
#[derive(Clone, Copy)]
pub struct Widths {
    number: usize,
    symbol: usize,
}

impl Widths {
    pub fn of(alphabet: &Alphabet, pairs: &[Pair]) -> Self {
        Self {
            number: lz78::number_bits(pairs),
            symbol: width_for(alphabet.len()),
        }
    }

    pub fn bits(self, pairs: &[Pair]) -> usize {
        let whole = pairs.len() * (self.number + self.symbol);
        // Only the last pair can lack its symbol.
        if matches!(pairs.last(), Some((_, None))) {
            whole - self.symbol
        } else {
            whole
        }
    }

    pub fn fixed_bits(self, symbols: usize) -> usize {
        symbols * self.symbol
    }

    pub fn size_line(self, pairs: &[Pair], symbols: usize) -> PrintedLine {
        size_line(text!(
            "size-against-fixed",
            bits = self.bits(pairs),
            fixed = self.fixed_bits(symbols)
        ))
    }

    pub fn convention(self) -> String {
        text!(
            "convention-lz78",
            number = self.number,
            symbol = self.symbol
        )
    }
}

pub struct Phrases {
    pub alphabet: Alphabet,
    pub text: Vec<Symbol>,
    pub pairs: Vec<Pair>,
    pub widths: Widths,
    /// The length of the text after each phrase.
    ends: StepSet,
    /// The steps that output a pair, or write its phrase.
    pub steps: StepSet,
}

impl Phrases {
    pub fn new(
        alphabet: Alphabet,
        text: Vec<Symbol>,
        mut pairs: Vec<Pair>,
        trace: &Trace<Event, Phase>,
    ) -> Self {
        let mut ends = StepSet::default();
        let mut steps = StepSet::default();
        let mut length = 0;
        for (step, event) in trace.iter() {
            match event {
                Event::Descended { .. } => {
                    length += 1;
                    continue;
                }
                Event::Output { .. } => length += 1,
                Event::RanOut { .. } => {}
                Event::Wrote { end } => length = end as usize,
                Event::EncodingBegun | Event::DecodingBegun | Event::Finished => continue,
            }
            ends.push(length);
            steps.push(step);
        }
        pairs.shrink_to_fit();
        Self {
            widths: Widths::of(&alphabet, &pairs),
            alphabet,
            text,
            pairs,
            ends,
            steps,
        }
    }

    pub fn pair(&self, phrase: usize) -> Pair {
        self.pairs[phrase - 1]
    }

    /// The phrase that this one extends.
    pub fn earlier(&self, phrase: usize) -> usize {
        let (earlier, _) = self.pair(phrase);
        earlier as usize
    }

    /// The symbol that a phrase adds, as it is shown. The last may add none.
    pub fn show_symbol(&self, phrase: usize) -> &str {
        match self.pair(phrase) {
            (_, Some(symbol)) => self.alphabet.show(symbol),
            (_, None) => "",
        }
    }

    /// As in `(2,w)`.
    pub fn show_pair(&self, phrase: usize) -> String {
        format!("({},{})", self.earlier(phrase), self.show_symbol(phrase))
    }

    pub fn end_of(&self, phrase: usize) -> usize {
        match phrase {
            0 => 0,
            _ => self.ends.nth(phrase - 1).expect("every phrase has an end"),
        }
    }

    /// Where a phrase other than the empty one stands in the text.
    pub fn span(&self, phrase: usize) -> Range<usize> {
        self.end_of(phrase - 1)..self.end_of(phrase)
    }

    pub fn longest(&self) -> usize {
        let ends = std::iter::once(0).chain(self.ends.iter());
        ends.tuple_windows()
            .map(|(start, end)| end - start)
            .fold(0, usize::max)
    }

    pub fn quote(&self, span: Range<usize>) -> String {
        self.alphabet.quote(&self.text[span])
    }

    /// What the first `count` pairs cost, as a sum.
    pub fn sum_for(&self, count: usize) -> String {
        let Widths { number, symbol } = self.widths;
        let unused = count * (number + symbol) - self.widths.bits(&self.pairs[..count]);
        product_of_fields(count, &[number, symbol], unused)
    }

    pub fn bits_term(&self) -> Sentence {
        let largest = self
            .pairs
            .iter()
            .map(|&(earlier, _)| earlier)
            .fold(0, u32::max);
        sentence!(
            "term-pair-bits",
            number = self.widths.number,
            largest,
            symbol = self.widths.symbol
        )
    }

    pub fn size_status(&self, count: usize) -> String {
        text!("status-bits", bits = self.sum_for(count))
    }

    pub fn size_sentence(&self) -> Sentence {
        let count = self.pairs.len();
        let result = sentence!(
            "lz78-result",
            sum = self.sum_for(count),
            fixed = at_fixed_length(&self.alphabet, self.text.len())
        );
        why_it_grew(
            &self.alphabet,
            self.text.len(),
            count,
            self.widths.bits(&self.pairs),
        )
        .into_iter()
        .fold(result, Sentence::then)
    }
}

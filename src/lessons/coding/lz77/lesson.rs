//! What the LZ77 lessons keep of a run, and what each step says.

use std::ops::Range;

use super::candidates::Limit;
use super::{Now, Phase, WindowLimits, is_triple, total_bits, triple_bits};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lz77::{self, Event, Largest};
use crate::algorithms::coding::width_for;
use crate::board::Board;
use crate::exercise::Question;
use crate::input::Alphabet;
use crate::lessons::coding::sums::{at_fixed_length, product_of_fields, why_it_grew};
use crate::lessons::{Caption, Lesson, Pseudocode, Variables};
use crate::text::{Sentence, Variant, sentence, text};
use crate::trace::{StepSet, Trace};

const ENCODE: Pseudocode = Pseudocode("lz77-encode");
const DECODE: Pseudocode = Pseudocode("lz77-decode");

/// A triple at its place in the text. Its own symbol is at `copy.end`.
#[derive(Clone)]
pub struct PlacedTriple {
    pub offset: usize,
    pub copy: Range<usize>,
}

impl PlacedTriple {
    /// All that it stands for: the copy and its own symbol.
    pub fn span(&self) -> Range<usize> {
        self.copy.start..self.copy.end + 1
    }

    /// What is copied.
    pub fn source(&self) -> Range<usize> {
        self.copy.start - self.offset..self.copy.end - self.offset
    }
}

pub struct Lz77Lesson {
    pub alphabet: Alphabet,
    pub text: Vec<Symbol>,
    /// The decoder has none.
    pub limits: Option<WindowLimits>,
    /// The step of each triple, and the length of the text after it.
    pub steps: StepSet,
    ends: StepSet,
    pub largest: Largest,
    pub total_bits: usize,
    /// What the encoder's first position is called.
    pub origin: usize,
    /// Those that the decoder's problem shows, and one more if there are more.
    pub first_triples: Vec<String>,
}

impl Lz77Lesson {
    pub fn new<S>(
        alphabet: Alphabet,
        text: Vec<Symbol>,
        triples: &[(u32, u32, S)],
        limits: Option<WindowLimits>,
        trace: &Trace<Event, Phase>,
    ) -> Self {
        Self {
            total_bits: total_bits(&alphabet, triples, text.len()),
            ends: lz77::ends(triples).map(|end| end.min(text.len())).collect(),
            alphabet,
            text,
            limits,
            steps: trace.steps_where(is_triple),
            largest: Largest::of(triples),
            origin: 0,
            first_triples: Vec::new(),
        }
    }

    pub fn is_encoder(&self) -> bool {
        self.limits.is_some()
    }

    /// The number of symbols that the first `triples` triples stand for.
    pub fn covered_by(&self, triples: usize) -> usize {
        match triples {
            0 => 0,
            _ => self.ends.nth(triples - 1).expect("every triple has an end"),
        }
    }

    pub fn triple(&self, now: Now<'_>, index: usize) -> PlacedTriple {
        let Some(Event::Output { offset, length } | Event::Wrote { offset, length }) =
            now.trace.nth_of(&self.steps, index)
        else {
            unreachable!("only triples of the run are looked up")
        };
        let start = self.covered_by(index);
        PlacedTriple {
            offset: offset as usize,
            copy: start..start + length as usize,
        }
    }

    /// The triple that this step outputs or writes.
    pub fn current_triple(&self, now: Now<'_>) -> Option<PlacedTriple> {
        self.steps
            .contains(now.step)
            .then(|| self.triple(now, self.steps.count_before(now.step)))
    }

    /// All that a triple stands for. The last may have no symbol of its own.
    pub fn string_of(&self, triple: &PlacedTriple) -> &[Symbol] {
        &self.text[triple.copy.start..triple.span().end.min(self.text.len())]
    }

    /// As in `(3,4,b)`.
    pub fn show(&self, triple: &PlacedTriple) -> String {
        let symbol = self
            .text
            .get(triple.copy.end)
            .map_or("", |&symbol| self.alphabet.show(symbol));
        format!("({},{},{symbol})", triple.offset, triple.copy.len())
    }

    /// The bits of an offset, of a length and of a symbol.
    pub fn field_widths(&self) -> [usize; 3] {
        [
            self.largest.offset_bits(),
            self.largest.length_bits(),
            width_for(self.alphabet.len()),
        ]
    }

    /// The bits of the first `count` triples, as a sum.
    pub fn sum_for(&self, count: usize) -> String {
        let unused =
            (count * triple_bits(&self.alphabet, self.largest)).saturating_sub(self.total_bits);
        product_of_fields(count, &self.field_widths(), unused)
    }

    fn output_sentence(&self, limits: WindowLimits, placed: &PlacedTriple) -> Sentence {
        let triple = self.show(placed);
        let candidates = self.candidates(limits, placed);
        let has_lost_one = candidates
            .last()
            .is_some_and(|last| last.limit == Limit::Window);
        if placed.copy.is_empty() {
            let limit = candidates
                .first()
                .map_or(Limit::Differs, |first| first.limit);
            return sentence!(
                "lz77-no-match",
                limit = Variant::of(limit),
                symbol = self.alphabet.show(self.text[placed.copy.start]),
                triple
            );
        }
        let copy = self.alphabet.quote(&self.text[placed.copy.clone()]);
        let found = sentence!(
            "lz77-match",
            copy,
            offset = placed.offset,
            limit = Variant::of(candidates[0].limit),
            triple
        );
        if has_lost_one {
            found.then(sentence!("lz77-lost"))
        } else if placed.copy.len() > placed.offset {
            found.then(sentence!("lz77-overlap"))
        } else {
            found
        }
    }

    fn triple_caption(&self, placed: &PlacedTriple) -> Caption {
        if let Some(limits) = self.limits {
            return ENCODE.line("output", self.output_sentence(limits, placed));
        }
        let triple = self.show(placed);
        if placed.copy.is_empty() {
            return DECODE.line("write", sentence!("lz77-literal", triple));
        }
        let offset = placed.offset;
        let copy = self.alphabet.quote(&self.text[placed.copy.clone()]);
        let mut copied = if placed.copy.end == self.text.len() {
            sentence!("lz77-copied-last", triple, offset, copy)
        } else {
            sentence!("lz77-copied", triple, offset, copy)
        };
        if placed.copy.len() > offset {
            copied = copied.then(sentence!("lz77-overlap"));
        }
        DECODE.line("copy", copied)
    }

    pub fn size_sentence(&self) -> Sentence {
        let count = self.steps.len();
        let result = sentence!(
            "lz77-result",
            sum = self.sum_for(count),
            fixed = at_fixed_length(&self.alphabet, self.text.len())
        );
        why_it_grew(&self.alphabet, self.text.len(), count, self.total_bits)
            .into_iter()
            .fold(result, Sentence::then)
    }

    fn result_sentence(&self) -> Sentence {
        if self.is_encoder() {
            return self.size_sentence();
        }
        let text = self.alphabet.quote_text(&self.text);
        sentence!(
            "dictionary-decoded",
            text,
            sum = self.sum_for(self.steps.len()),
            fixed = at_fixed_length(&self.alphabet, self.text.len())
        )
    }
}

impl Lesson<Event, Phase> for Lz77Lesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        self.board_marking(now, self.current_triple(now))
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        if let Some(triple) = self.current_triple(now) {
            return self.triple_caption(&triple);
        }
        let listing = if self.is_encoder() { ENCODE } else { DECODE };
        match now.event {
            None if self.is_encoder() => ENCODE.line("start", sentence!("lz77-intro")),
            None => DECODE.line("start", sentence!("lz77-decode-intro")),
            Some(Event::Finished) => listing.line("loop", self.result_sentence()),
            Some(_) => listing.line("start", sentence!("lz77-begun")),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        self.ask(now)
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        self.values(now)
    }

    fn convention(&self) -> String {
        match self.limits {
            Some(WindowLimits { window, lookahead }) => text!("convention-lz77", window, lookahead),
            None => text!("convention-lz77-decode"),
        }
    }
}

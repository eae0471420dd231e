//! The parts of the encoder's result. Any repeat of the longest length is right.

use super::{Encode, Phase, is_triple, size, total_bits, tuple};
use crate::algorithms::coding::lz77::{Event, Triple};
use crate::exercise::answers::{List, Number};
use crate::exercise::{Part, Parts};
use crate::input::tuples::Tuple;
use crate::text::{message, text};
use crate::trace::Trace;

impl Encode {
    /// The right triples that are nearest to a reply: ours, but with its own wherever those are
    /// as good.
    fn adapted(&self, triples: &[Triple], reply: &[Tuple<2>]) -> Vec<Tuple<2>> {
        let mut adapted = Vec::new();
        let mut start = 0;
        for (index, triple) in triples.iter().enumerate() {
            let own = tuple(&self.alphabet, triple);
            let length = own.numbers[1] as usize;
            let is_as_good = |given: &&Tuple<2>| {
                let [offset, copied] = given.numbers.map(|number| number as usize);
                let covers_the_same = match given.symbol {
                    Some(_) => copied == length && given.symbol == own.symbol,
                    None => copied == length + 1 && start + copied == self.text.len(),
                };
                covers_the_same
                    && self
                        .limits
                        .allows_copy(&self.text, start..start + copied, offset)
            };
            adapted.push(reply.get(index).filter(is_as_good).unwrap_or(&own).clone());
            start += length + 1;
        }
        adapted
    }

    fn bits_of(&self, reply: &[Tuple<2>]) -> usize {
        let triples: Vec<_> = reply
            .iter()
            .map(
                |&Tuple {
                     numbers: [offset, length],
                     ..
                 }| (offset, length, ()),
            )
            .collect();
        total_bits(&self.alphabet, &triples, self.text.len())
    }
}

pub fn parts<'a>(
    problem: &'a Encode,
    triples: &'a [Triple],
    trace: &'a Trace<Event, Phase>,
) -> Parts<'a> {
    let alphabet = &problem.alphabet;
    let answer = List::new(move || triples.iter().map(move |triple| tuple(alphabet, triple)));
    let adapt = move |reply: &Vec<Tuple<2>>| {
        let adapted = problem.adapted(triples, reply);
        List::new(move || adapted.clone().into_iter())
    };
    let encoded = Part::new("triples", answer)
        .also_named(&["encoded"])
        .labelled(text!("outcome-encoded"))
        .printed_last()
        .settled_by(|index| trace.find_nth(index, is_triple))
        .adapted_by(message!("rival-other-repeats"), adapt);
    let bits = total_bits(alphabet, triples, problem.text.len());
    let total_bits = Part::new("total_bits", Number::from(bits))
        .printed_as(move || vec![size(alphabet, triples, problem.text.len())])
        .following(&encoded, |reply| Some(problem.bits_of(&reply).into()));

    let mut parts = Parts::default();
    parts.add(encoded);
    parts.add(total_bits);
    parts
}

//! Huffman's questions and exercises.

use itertools::Itertools;

use super::{Huffman, HuffmanLesson, Now};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code;
use crate::algorithms::coding::huffman::{self, Event, Left, Ties};
use crate::arena::NodeId;
use crate::arguments::{Arguments, Given};
use crate::exercise::{Question, Rng, Verdict, with_real_symbols};
use crate::input::graphemes;
use crate::input::lists::is_separator;
use crate::lessons::Generate;
use crate::lessons::coding::TEXT;
use crate::text::{sentence, text};
use crate::trace::Counter;

const LETTERS: usize = 5;

impl HuffmanLesson {
    pub(super) fn ask<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        match now.event? {
            Event::Took { first, second } => self.merge_question(first.into(), second.into()),
            Event::Assigned { node } if self.merges.leaves > 1 => {
                Some(self.word_question(node.into()))
            }
            Event::Coding(_) if !self.coding.is_round_trip() => self.coding.decoding_question(now),
            Event::Coding(code::Event::DecodingBegun) => self.coding.fresh_decoding_question(),
            _ => None,
        }
    }

    fn word_question(&self, leaf: NodeId) -> Question<'_> {
        let word = self.coding.word(self.merges.symbol_of(leaf));
        let backwards: String = word.chars().rev().collect();
        let prompt = sentence!("ask-code-word", symbol = self.name(leaf));
        Question::bits(prompt, word, sentence!("hint-code-word"))
            .mistake(backwards, sentence!("hint-root-first"))
    }

    /// Which two trees are joined? With only two left, that is no decision.
    fn merge_question(&self, first: NodeId, second: NodeId) -> Option<Question<'_>> {
        let merges = self.merges.before_taking(first);
        let queue: Vec<NodeId> = self.merges.queue(merges).collect();
        if queue.len() <= 2 {
            return None;
        }

        // A reply is read as the numbers of two nodes, such as `2 5`.
        let read = move |reply: &str| {
            let trees = self.trees_named(reply, &queue)?;
            Some(trees.iter().map(|tree| tree.number()).join(" "))
        };
        let weights = &self.merges.weights;
        let is_as_light = move |reply: &str| {
            let trees = reply
                .split(' ')
                .filter_map(|number| number.parse::<u32>().ok());
            let weight: u64 = trees.map(|tree| weights[tree.into()]).sum();
            weight == weights[first] + weights[second]
        };
        let answer = format!("{} {}", self.name(first), self.name(second));
        let question = Question::new(
            sentence!("ask-merge"),
            answer,
            sentence!("hint-merge"),
            text!("form-two-trees"),
            read,
        )
        .when(is_as_light, Verdict::AlsoValid(sentence!("also-other-tie")))
        .showing(self.unsorted_board(merges, Vec::new()));
        Some(question)
    }

    /// The two trees whose symbols a reply names. One symbol of a tree is enough.
    fn trees_named(&self, reply: &str, queue: &[NodeId]) -> Option<[NodeId; 2]> {
        if self.coding.alphabet.has_names {
            let trees = reply
                .split(is_separator)
                .filter_map(|name| self.tree_holding(name, queue));
            return trees.sorted().dedup().collect_array();
        }
        // Punctuation and weights are skipped only if they cannot be taken as symbols.
        for skipped in [" ", " ,;+/()0123456789"] {
            let symbols = graphemes(reply).filter(|symbol| !skipped.contains(symbol));
            let trees = symbols.filter_map(|symbol| self.tree_holding(symbol, queue));
            if let Some(pair) = trees.sorted().dedup().collect_array() {
                return Some(pair);
            }
        }
        // The middle one of three words is taken for an "and".
        let [first, _, second] = reply.split_whitespace().collect_array()?;
        self.trees_named(&format!("{first} {second}"), queue)
    }

    fn tree_holding(&self, typed: &str, queue: &[NodeId]) -> Option<NodeId> {
        let typed = with_real_symbols(typed);
        let mut readings = vec![typed.clone(), typed.to_uppercase()];
        if typed == "_" {
            readings.push(" ".to_owned());
        }
        let symbol = readings
            .iter()
            .find_map(|reading| self.coding.alphabet.find(reading))?;
        queue
            .iter()
            .copied()
            .find(|&tree| self.merges.symbols(tree).contains(&symbol))
    }
}

/// Whether the second lightest leaf ties with the third, which decides the first merge.
fn starts_with_a_tie(weights: &[(Symbol, u64)]) -> bool {
    let sorted: Vec<u64> = weights.iter().map(|&(_, weight)| weight).sorted().collect();
    sorted[1] == sorted[2]
}

/// A tie that decides which trees are joined, and a code word of four bits.
impl Generate for Huffman {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let text = rng.until(|rng| {
            let text = rng.text(12..=15, LETTERS);
            let counter = &mut Counter::default();
            let weights = huffman::count(&text, counter).ok()?;
            let tree = huffman::merge(&weights, Ties::Alphabetical, Left::Lighter, counter).ok()?;
            let is_deep = (0..LETTERS).any(|leaf| tree.path(NodeId::at(leaf)).len() == 4);
            (starts_with_a_tie(&weights) && is_deep).then_some(text)
        });
        vec![TEXT.with(rng.spell(&text))]
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        solution: &Self::Solution,
        _: &crate::trace::Trace<Event, Self::Phase>,
    ) -> bool {
        starts_with_a_tie(&solution.weights)
            && solution.code.words().any(|(_, word)| word.len() == 4)
    }
}

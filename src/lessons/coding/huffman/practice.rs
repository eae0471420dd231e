//! Huffman's questions and exercises, and the judging of any code.

use serde_json::Value;

use super::{Huffman, HuffmanLesson, Options};
use crate::algorithms::coding::huffman::{self, Event, Left, Ties};
use crate::board::{NodeId, Pane, Tree};
use crate::input::graphemes;
use crate::practice::{Dice, Entry, Invent, Invented, Practice, Question, Verdict, unshown};
use crate::words::{say, tell, visible_symbol};

impl HuffmanLesson {
    /// The two trees whose symbols a reply names. One symbol of a tree is enough, and weights are skipped.
    fn trees_named(&self, reply: &str, queue: &[NodeId]) -> Option<String> {
        let alphabet = &self.sent.alphabet;
        let find = |sign: &str| {
            alphabet
                .find(sign)
                .or_else(|| alphabet.find(&sign.to_uppercase()))
                .or_else(|| (sign == "_").then(|| alphabet.find(" "))?)
        };
        let tree_of = |sign: &str| {
            let symbol = find(&unshown(sign))?;
            queue.iter().position(|&tree| self.merges.symbols(tree).any(|held| held == symbol))
        };
        let named = |skips: &str| {
            let mut places: Vec<usize> =
                graphemes(reply).filter(|sign| !skips.contains(sign)).filter_map(tree_of).collect();
            places.sort_unstable();
            places.dedup();
            if let [first, second] = places[..] { Some(format!("{first} {second}")) } else { None }
        };
        let without_conjunction = || match reply.split_whitespace().collect::<Vec<_>>()[..] {
            [first, _, second] => self.trees_named(&format!("{first} {second}"), queue),
            _ => None,
        };
        named(" ").or_else(|| named(" ,;+/()0123456789")).or_else(without_conjunction)
    }

    fn merge_question(&self, first: u32, second: u32) -> Option<Question<'_>> {
        let merges = self.merges.before_taking(first);
        let queue: Vec<NodeId> = self.merges.queue(merges).collect();
        let weights: Vec<u64> = queue.iter().map(|&tree| self.merges.weights[tree]).collect();
        let lightest = weights[0] + weights.get(2).and(weights.get(1))?;
        let is_as_light = move |places: &str| {
            places.split(' ').filter_map(|place| weights.get(place.parse::<usize>().ok()?)).sum::<u64>() == lightest
        };
        // In the queue's own order, the answer would simply be the first two.
        let mut forest = self.forest(merges, Vec::new());
        forest.roots.sort_by_key(|&tree| self.merges.symbols(tree).min());
        let answer = format!("{} {}", self.name(first as usize), self.name(second as usize));
        let question =
            Question::new(tell!("ask-merge"), answer, tell!("hint-merge"), say!("form-two-trees"), move |reply| {
                self.trees_named(reply, &queue)
            });
        let board = vec![Pane::main(say!("pane-trees-unsorted"), Tree::new(forest, self.extents[0]))];
        Some(question.when(is_as_light, Verdict::AlsoValid(tell!("also-other-tie"))).showing(board))
    }
}

impl Practice for HuffmanLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        match self.trace.at(step)? {
            Event::Took { first, second } => self.merge_question(first, second),
            Event::Assigned { node } if self.merges.leaves > 1 => {
                let word = self.sent.word(self.merges.tree.symbol(node)?);
                let question = Question::bits(
                    tell!("ask-code-word", symbol = self.name(node as usize)),
                    word.clone(),
                    tell!("hint-code-word"),
                );
                Some(question.mistake(word.chars().rev().collect::<String>(), tell!("hint-root-first")))
            }
            // Decoding what has just been encoded would ask for the text itself.
            Event::Coding(event) if !self.sent.is_round_trip() => self.sent.decoding_question(event, step),
            _ => None,
        }
    }

    fn step_for(&self, key: &str, entry: Entry<'_>) -> Option<usize> {
        let Entry::Symbol(symbol) = entry else { return self.sent.step_for(key, entry, &self.trace.timeline) };
        let symbol = self.sent.alphabet.find(symbol)?;
        match key {
            "codes" => self
                .merges
                .assigned_at
                .get(self.merges.tree.nodes.iter().position(|leaf| leaf.symbol == Some(symbol))?)
                .copied(),
            _ => Some(self.sent.text.iter().rposition(|&counted| counted == symbol).map_or(1, |position| position + 2)),
        }
    }

    fn judge(&self, key: &str, answer: &Value) -> Option<Result<String, String>> {
        let given = answer.as_object().filter(|given| key == "codes" && given.len() == self.merges.leaves)?;
        let word_of = |leaf: usize| {
            let symbol = self.sent.alphabet.text(self.merges.tree.symbol(leaf as u32)?);
            let word = given.get(symbol)?.as_str().filter(|word| word.chars().all(|bit| "01".contains(bit)))?;
            Some((word, symbol, self.merges.weights[leaf]))
        };
        let mut words: Vec<(&str, &str, u64)> = (0..self.merges.leaves).map(word_of).collect::<Option<_>>()?;
        words.sort_unstable();
        if let Some(pair) = words.windows(2).find(|pair| pair[1].0.starts_with(pair[0].0)) {
            let [shorter, longer] =
                [pair[0], pair[1]].map(|(word, symbol, _)| format!("{} = {word}", visible_symbol(symbol)));
            return Some(Err(say!("judge-not-prefix-free", shorter, longer)));
        }
        let total: u128 = words.iter().map(|&(word, _, weight)| word.len() as u128 * u128::from(weight)).sum();
        let [bits, least] = [total, self.sizes.huffman].map(|size| self.unit.write(size));
        Some(if total == self.sizes.huffman {
            Ok(say!("rival-optimal-code"))
        } else {
            Err(say!("judge-not-optimal", bits, least))
        })
    }
}

/// A tie that decides which trees are joined, and at least three lengths of code word.
impl Invent<Options> for Huffman {
    fn invent(dice: &mut Dice, _: &Options) -> Invented {
        let text = dice.until(|dice| {
            let text = dice.text(12..=15, 5);
            let weights = huffman::count(&text, &mut Vec::new()).ok()?;
            let mut counts: Vec<u64> = weights.iter().map(|&(_, count)| count).collect();
            counts.sort_unstable();
            let tree = huffman::merge(&weights, Ties::Alphabetical, Left::Lighter, &mut Vec::new()).ok()?;
            (counts[1] == counts[2] && (0..5).any(|leaf| tree.path(leaf).len() == 4)).then_some(text)
        });
        vec![("text", dice.spell(&text))]
    }
}

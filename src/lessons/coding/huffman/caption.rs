//! What each step of Huffman's code says.

use itertools::Itertools;

use super::HuffmanLesson;
use crate::algorithms::Symbol;
use crate::algorithms::coding::huffman::Event;
use crate::arena::NodeId;
use crate::lessons::coding::view::DECODE;
use crate::lessons::{Caption, Pseudocode, variant};
use crate::text::{Sentence, glyphs, sentence};

const COUNT: Pseudocode = Pseudocode("huffman-count");
const MERGE: Pseudocode = Pseudocode("huffman-merge");
const WALK: Pseudocode = Pseudocode("huffman-codes");

/// A tree is named by at most this many of its symbols.
const LONGEST_NAME: usize = 8;

impl HuffmanLesson {
    pub(super) fn explain(&self, event: Option<Event>) -> Caption {
        let Self { coding, merges, .. } = self;
        let Some(event) = event else {
            let first_listing = if coding.text.is_empty() { MERGE } else { COUNT };
            return first_listing.line("start", sentence!("huffman-intro"));
        };
        match event {
            Event::CountingBegun => COUNT.line(
                "start",
                sentence!("huffman-counting-begun", count = coding.text.len()),
            ),
            Event::Counted { position, count } => {
                let symbol = coding.alphabet.show(coding.text[position as usize]);
                COUNT.line("count", sentence!("huffman-counted", symbol, count))
            }
            Event::Queued => {
                MERGE.line("start", sentence!("huffman-queued", count = merges.leaves))
            }
            Event::Took { first, second } => {
                MERGE.line("take", self.taken_sentence(first.into(), second.into()))
            }
            Event::Joined { node } => MERGE.line("join", self.joined_sentence(node.into())),
            Event::Lone => MERGE.line(
                "lone",
                sentence!("huffman-lone", symbol = self.name(NodeId::FIRST)),
            ),
            Event::WalkBegun => WALK.line("start", sentence!("huffman-walk-begun")),
            Event::Visited { node } | Event::Assigned { node } => self.explain_walk(node.into()),
            Event::Coding(event) => coding.caption(event),
            Event::Finished if coding.decoded().is_empty() => {
                WALK.line("end", self.size_sentence())
            }
            Event::Finished => {
                let text = coding.alphabet.quote_text(coding.decoded());
                DECODE.line(
                    "end",
                    sentence!("huffman-decoded", text).then(self.size_sentence()),
                )
            }
        }
    }

    /// The same, without a word on the order of the trees that still wait.
    pub(super) fn explain_in_quiz(&self, event: Option<Event>) -> Caption {
        match event {
            Some(Event::Took { first, second }) => {
                MERGE.line("take", self.lightest_sentence(first.into(), second.into()))
            }
            Some(Event::Joined { node }) => MERGE.line("join", self.sum_sentence(node.into())),
            _ => self.explain(event),
        }
    }

    pub(super) fn size_sentence(&self) -> Sentence {
        self.sizes
            .sentence((0..self.merges.leaves).map(|leaf| self.bits_for(NodeId::at(leaf))))
    }

    /// A tree goes by the symbols it holds.
    pub(super) fn name(&self, node: NodeId) -> String {
        let alphabet = &self.coding.alphabet;
        let symbols: Vec<Symbol> = self.merges.symbols(node).take(LONGEST_NAME + 1).collect();
        if symbols.len() <= LONGEST_NAME {
            alphabet.show_all(&symbols)
        } else {
            alphabet.show_all(&symbols[..LONGEST_NAME - 1]) + &glyphs("…")
        }
    }

    fn lightest_sentence(&self, first: NodeId, second: NodeId) -> Sentence {
        sentence!(
            "huffman-took",
            first = self.name(first),
            second = self.name(second),
            a = self.weight(first),
            b = self.weight(second)
        )
    }

    fn taken_sentence(&self, first: NodeId, second: NodeId) -> Sentence {
        let merges = &self.merges;
        let reason = match merges.queue(merges.before_taking(first)).nth(2) {
            Some(third) if merges.weights[third] == merges.weights[second] => sentence!(
                "huffman-tie",
                rival = self.name(third),
                weight = self.weight(third),
                ties = variant(self.ties)
            ),
            _ => sentence!("huffman-why-lightest"),
        };
        self.lightest_sentence(first, second).then(reason)
    }

    fn sum_sentence(&self, node: NodeId) -> Sentence {
        let [left, right] = self.merges.tree.nodes[node]
            .children()
            .collect_array()
            .expect("a merge joins two trees");
        let sum = format!(
            "{} + {} = {}",
            self.weight(left),
            self.weight(right),
            self.weight(node)
        );
        sentence!(
            "huffman-joined",
            left = self.name(left),
            right = self.name(right),
            sum
        )
    }

    fn joined_sentence(&self, node: NodeId) -> Sentence {
        let merges = &self.merges;

        let mut queue = merges.queue(merges.up_to(node));
        // `take_while` uses up the new tree itself, so its follower comes next.
        let before = queue.by_ref().take_while(|&tree| tree != node).last();
        let after = queue.next();
        let place = match (
            before.map(|tree| self.name(tree)),
            after.map(|tree| self.name(tree)),
        ) {
            (Some(before), Some(after)) => sentence!("huffman-queued-between", before, after),
            (Some(before), None) => sentence!("huffman-queued-last", before),
            (None, Some(after)) => sentence!("huffman-queued-first", after),
            (None, None) => sentence!("huffman-tree-complete"),
        };
        let ties_with = |tree: Option<NodeId>| {
            tree.is_some_and(|tree| merges.weights[tree] == merges.weights[node])
        };
        let placed = self.sum_sentence(node).then(place);
        if ties_with(before) || ties_with(after) {
            placed.then(sentence!(
                "huffman-placed-by-tie",
                ties = variant(self.ties)
            ))
        } else {
            placed
        }
    }

    fn explain_walk(&self, node: NodeId) -> Caption {
        let bits = self.merges.tree.path(node);
        let right = bits.last() == Some(&true);
        let path = self.coding.quote(&bits);
        if self.merges.tree.nodes[node].symbol.is_some() {
            let symbol = self.name(node);
            WALK.line(
                "leaf",
                sentence!("huffman-assigned", right, symbol, word = path),
            )
        } else {
            let weight = self.weight(node);
            let visited = sentence!("huffman-visited", right, weight, path);
            if right {
                WALK.line("right", visited)
            } else {
                WALK.line("left", visited)
            }
        }
    }
}

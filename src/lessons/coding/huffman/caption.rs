//! What each step of Huffman's code says.

use super::HuffmanLesson;
use crate::algorithms::Symbol;
use crate::algorithms::coding::huffman::Event;
use crate::board::NodeId;
use crate::lessons::coding::tenths;
use crate::lessons::{Caption, choice_name};
use crate::words::{Figure, Sentence, own, tell};

/// A tree is named by at most this many of its symbols.
const LONGEST_NAME: usize = 8;

impl HuffmanLesson {
    pub(super) fn explain(&self, step: usize) -> Caption {
        let Self { sent, merges, .. } = self;
        let counting = |line, sentence| Caption::new("huffman-count", line, sentence);
        let merging = |line, sentence| Caption::new("huffman-merge", line, sentence);
        let walking = |line, sentence| Caption::new("huffman-codes", line, sentence);
        let Some(event) = self.trace.at(step) else {
            let intro = tell!("huffman-intro");
            return if sent.text.is_empty() { merging("start", intro) } else { counting("start", intro) };
        };
        match event {
            Event::CountingBegun => counting("start", tell!("huffman-counting-begun", count = sent.text.len())),
            Event::Counted { position, count } => counting(
                "count",
                tell!("huffman-counted", symbol = sent.alphabet.show(sent.text[position as usize]), count),
            ),
            Event::Queued => merging("start", tell!("huffman-queued", count = merges.leaves)),
            Event::Took { first, second } => merging("take", self.tell_taken(first, second)),
            Event::Joined { node } => merging("join", self.tell_joined(node)),
            Event::Lone => merging("lone", tell!("huffman-lone", symbol = self.name(0))),
            Event::WalkBegun => walking("start", tell!("huffman-walk-begun")),
            Event::Visited { node } => {
                let path = merges.tree.path(node);
                let right = path.last() == Some(&true);
                let sentence =
                    tell!("huffman-visited", right, weight = self.weight(node as usize), path = sent.quote(&path));
                walking(if right { "right" } else { "left" }, sentence)
            }
            Event::Assigned { node } => {
                let path = merges.tree.path(node);
                let right = path.last() == Some(&true);
                walking(
                    "leaf",
                    tell!("huffman-assigned", right, symbol = self.name(node as usize), word = sent.quote(&path)),
                )
            }
            Event::Coding(event) => sent.caption(event, &merges.tree),
            Event::Finished if sent.decoded().is_empty() => walking("end", self.tell_size()),
            Event::Finished => {
                let decoded = tell!("huffman-decoded", text = sent.alphabet.quote_text(sent.decoded()));
                Caption::new("code-decode", "end", decoded.then(self.tell_size()))
            }
        }
    }

    /// A tree goes by the symbols it holds.
    pub(super) fn name(&self, node: NodeId) -> String {
        let symbols: Vec<Symbol> = self.merges.symbols(node).take(LONGEST_NAME + 1).collect();
        match symbols.len() {
            ..=LONGEST_NAME => self.sent.alphabet.show_all(&symbols),
            _ => self.sent.alphabet.show_all(&symbols[..LONGEST_NAME - 1]) + &own("…"),
        }
    }

    fn weight(&self, node: NodeId) -> String {
        self.unit.write(self.merges.weights[node])
    }

    fn tell_taken(&self, first: u32, second: u32) -> Sentence {
        let third = self.merges.queue(self.merges.before_taking(first)).nth(2);
        let (first, second) = (first as usize, second as usize);
        let (a, b) = (self.weight(first), self.weight(second));
        let taken = tell!("huffman-took", first = self.name(first), second = self.name(second), a, b);
        taken.then(match third.filter(|&third| self.merges.weights[third] == self.merges.weights[second]) {
            Some(rival) => tell!("huffman-tie", rival = self.name(rival), weight = b, ties = choice_name(self.ties)),
            None => tell!("huffman-why-lightest"),
        })
    }

    fn tell_joined(&self, node: u32) -> Sentence {
        let [left, right] = self.merges.tree.nodes[node as usize].children.map(|child| child.unwrap_or(0) as usize);
        let sum = format!("{} + {} = {}", self.weight(left), self.weight(right), self.weight(node as usize));
        let joined = tell!("huffman-joined", left = self.name(left), right = self.name(right), sum);

        let queue: Vec<NodeId> = self.merges.queue(self.merges.number_of(node)).collect();
        let place = queue.iter().position(|&waiting| waiting == node as usize).unwrap_or(0);
        let neighbour = |place: usize| queue.get(place).map(|&node| self.name(node));
        joined.then(match (place.checked_sub(1).and_then(neighbour), neighbour(place + 1)) {
            (Some(before), Some(after)) => tell!("huffman-queued-between", before, after),
            (Some(before), None) => tell!("huffman-queued-last", before),
            (None, Some(after)) => tell!("huffman-queued-first", after),
            (None, None) => tell!("huffman-tree-complete"),
        })
    }

    fn tell_size(&self) -> Sentence {
        let [bits, fixed] = [self.sizes.huffman, self.sizes.fixed].map(|size| self.unit.write(size));
        tell!("huffman-result", bits = Figure(bits), fixed, bound = tenths(self.sizes.entropy_bound))
    }
}

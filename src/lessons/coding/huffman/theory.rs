//! Huffman's problem, its variables and its notes.

use super::{HuffmanLesson, Now, Phase};
use crate::algorithms::coding::huffman::Event;
use crate::arena::NodeId;
use crate::lessons::coding::sums::hundredths;
use crate::lessons::coding::{fixed_length_term, given_text};
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{Sentence, abridged, glyphs, sentence};

const MOST_WEIGHTS_GIVEN: usize = 8;

impl Theory for HuffmanLesson {
    fn introduction(&self) -> Introduction {
        let coding = &self.coding;
        let has_text = !coding.text.is_empty();
        let input = if has_text {
            given_text(&coding.alphabet, &coding.text)
        } else {
            let leaves = (0..self.merges.leaves).map(|leaf| self.label(NodeId::at(leaf)).text);
            sentence!(
                "given-weights",
                weights = abridged(leaves, MOST_WEIGHTS_GIVEN, "  ")
            )
        };
        Introduction {
            task: sentence!("problem-huffman"),
            given: vec![input],
            terms: vec![
                sentence!("term-weight"),
                sentence!("term-code-tree"),
                sentence!("term-queue"),
                fixed_length_term(&coding.alphabet),
                sentence!("term-entropy"),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let average = sentence!(
            "huffman-example",
            d = self.merges.leaves,
            merges = self.merges.count(),
            average = hundredths(self.sizes.average)
        );
        Notes {
            idea: sentence!("huffman-idea"),
            example: average
                .then(self.entropy_sentence())
                .then(self.size_sentence()),
            why_it_is_right: sentence!("huffman-why"),
            cost: sentence!("huffman-analysis"),
            uses: sentence!("huffman-uses"),
            other_books: sentence!("huffman-books"),
        }
    }
}

impl HuffmanLesson {
    fn entropy_sentence(&self) -> Sentence {
        let total = self.weight(self.merges.tree.root);
        let term = |leaf: usize| {
            let weight = self.weight(NodeId::at(leaf));
            format!(
                "{weight} {times} lg({total} {by} {weight})",
                times = glyphs("×"),
                by = glyphs("÷")
            )
        };
        let terms = abridged((0..self.merges.leaves).map(term), MOST_WEIGHTS_GIVEN, " + ");
        sentence!(
            "huffman-entropy",
            sum = format!(
                "({terms}) {} {total} = {}",
                glyphs("÷"),
                hundredths(self.sizes.entropy)
            )
        )
    }

    pub(super) fn values(&self, now: Now<'_>) -> Variables {
        let coding = &self.coding;
        let tree = &self.merges.tree;
        let label = |node: NodeId| self.label(node).text.to_string();
        let none = Variables::default();
        match now.phase {
            Phase::Count => none.maybe(
                "c",
                match now.event {
                    Some(Event::Counted { position, .. }) => {
                        Some(coding.alphabet.show(coding.text[position as usize]))
                    }
                    _ => None,
                },
            ),
            Phase::Merge => {
                let taken: Vec<NodeId> = match now.event {
                    Some(Event::Took { first, second }) => vec![first.into(), second.into()],
                    Some(Event::Joined { node }) => tree.nodes[node.into()].children().collect(),
                    _ => Vec::new(),
                };
                let name = |place: usize| taken.get(place).map(|&node| self.name(node));
                none.maybe("x", name(0)).maybe("y", name(1))
            }
            Phase::Codes => {
                let node = self.node_walked_to(now.event);
                let path = node
                    .map(|node| tree.path(node))
                    .filter(|path| !path.is_empty());
                none.maybe("node", node.map(label))
                    .maybe("path", path.map(|path| coding.quote(&path)))
            }
            Phase::Encode | Phase::Decode => coding.variables(now.event, tree, label),
        }
    }
}

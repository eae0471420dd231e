//! The problem of a given code, its variables and its notes.

use super::lesson::PrefixLesson;
use super::{Now, Phase};
use crate::algorithms::coding::prefix::Event;
use crate::arena::NodeId;
use crate::lessons::coding::{fixed_length_term, given_text};
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{abridged, grouped, sentence, text};

const MOST_WORDS_GIVEN: usize = 8;
const MOST_SIGNS_GIVEN: usize = 44;

impl Theory for PrefixLesson {
    fn introduction(&self) -> Introduction {
        let coding = &self.coding;
        let is_decoding = coding.text.is_empty();
        let input = if is_decoding {
            sentence!(
                "given-bits",
                n = grouped(coding.received.len()),
                bits = abridged(
                    coding
                        .received
                        .iter()
                        .map(|&bit| coding.signs[usize::from(bit)]),
                    MOST_SIGNS_GIVEN,
                    ""
                )
            )
        } else {
            given_text(&coding.alphabet, &coding.text)
        };
        let words = self
            .symbols
            .iter()
            .map(|&symbol| self.named_word(symbol).replace(" = ", "="));
        Introduction {
            task: sentence!("problem-prefix", decoding = is_decoding),
            given: vec![
                input,
                sentence!(
                    "given-code",
                    words = abridged(words, MOST_WORDS_GIVEN, ", ")
                ),
            ],
            terms: vec![
                sentence!("term-code-word"),
                sentence!("term-prefix-rule"),
                sentence!("term-code-trie"),
                sentence!("term-leaf"),
                fixed_length_term(&coding.alphabet),
            ],
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        Notes {
            idea: sentence!("prefix-idea"),
            example: match self.trie.clashes() {
                [] => sentence!("prefix-trie-finished", free = true),
                _ => self.clash_sentence(0),
            },
            why_it_is_right: sentence!("prefix-why"),
            cost: sentence!("prefix-analysis"),
            uses: sentence!("prefix-uses"),
            other_books: sentence!("prefix-books"),
        }
    }
}

impl PrefixLesson {
    /// A node goes by the signs that lead to it.
    fn node_name(&self, node: NodeId) -> String {
        let path = self.trie.tree().path(node);
        if path.is_empty() {
            text!("the-root")
        } else {
            self.coding.quote(&path)
        }
    }

    pub(super) fn values(&self, now: Now<'_>) -> Variables {
        let coding = &self.coding;
        let tree = self.trie.tree();
        match now.phase {
            Phase::Encode | Phase::Decode => {
                coding.variables(now.event, tree, |node| self.node_name(node))
            }
            Phase::Readings => {
                let place = match now.event {
                    Some(Event::Counted { position, .. }) => Some(position + 1),
                    _ => None,
                };
                Variables::default()
                    .maybe("i", place)
                    .with("n", coding.received.len())
            }
            Phase::CodeTrie => {
                let (symbol, node) = Self::word_at_work(now).unzip();
                let sign = node
                    .and_then(|node| tree.path(node).pop())
                    .map(|bit| coding.signs[usize::from(bit)]);
                Variables::default()
                    .maybe("symbol", symbol.map(|symbol| coding.alphabet.show(symbol)))
                    .maybe("word", symbol.map(|symbol| coding.word(symbol)))
                    .maybe("bit", sign)
                    .maybe("node", node.map(|node| self.node_name(node)))
            }
        }
    }
}

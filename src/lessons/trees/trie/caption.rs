//! What each step of a trie says.

use super::{Answer, Event, Now, Operation, TrieLesson};
use crate::algorithms::Symbol;
use crate::algorithms::trees::trie;
use crate::board::clip;
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, Variant, sentence, visible};

const INSERT: Pseudocode = Pseudocode("trie-insert");
const SEARCH: Pseudocode = Pseudocode("trie-search");
const DELETE: Pseudocode = Pseudocode("trie-delete");
const COMPLETE: Pseudocode = Pseudocode("trie-complete");
const LONGEST_PREFIX: Pseudocode = Pseudocode("trie-longest-prefix");

const LONGEST_VALUE: usize = 30;

fn listing(operation: Operation) -> Pseudocode {
    match operation {
        Operation::Build | Operation::Insert => INSERT,
        Operation::Search | Operation::Spell => SEARCH,
        Operation::Delete => DELETE,
        Operation::Complete => COMPLETE,
        Operation::LongestPrefix => LONGEST_PREFIX,
    }
}

impl TrieLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let item = self.items.item_at(now.step);
        let word = self.plan.quote(self.plan.word(item));
        let opening = match now.event {
            None => sentence!("trie-intro"),
            Some(Event::Begun(_)) => {
                let operation = if now.phase == Operation::Build {
                    Operation::Insert
                } else {
                    now.phase
                };
                sentence!("trie-begun", operation = Variant::of(operation), word)
            }
            Some(Event::Retried) => sentence!(
                "trie-retried",
                word,
                lower = self.plan.quote(self.word_walked(now))
            ),
            Some(Event::Trie(event)) => return self.explain_trie(now, event),
            Some(Event::Answered) => {
                return listing(now.phase).line("answer", self.answer_sentence(now, item));
            }
            Some(Event::Finished) => sentence!(
                "trie-result",
                words = self.history.word_count(now.step),
                nodes = self.history.shape.len(now.step)
            ),
        };
        listing(now.phase).line("start", opening)
    }

    /// Adds an item's value, if it has one.
    fn with_value(&self, sentence: Sentence, item: usize) -> Sentence {
        match self.plan.value(item) {
            Some(value) => sentence.then(sentence!(
                "trie-value",
                value = clip(&visible(value), LONGEST_VALUE)
            )),
            None => sentence,
        }
    }

    /// The current item's word, in lower case once it has been retried.
    pub(super) fn word_walked(&self, now: Now<'_>) -> &[Symbol] {
        let item = self.items.item_at(now.step);
        let start = now
            .so_far()
            .find(|event| matches!(event, Event::Begun(_) | Event::Retried));
        match self.plan.lower_case(item) {
            Some(lower_case) if start == Some(Event::Retried) => lower_case,
            _ => self.plan.word(item),
        }
    }

    fn explain_trie(&self, now: Now<'_>, event: trie::Event) -> Caption {
        let history = &self.history;
        let listing = listing(now.phase);
        let marker = self.plan.has_end_marker;
        let deleting = now.phase == Operation::Delete;
        let prefix = |node: u32| self.plan.quote(&history.spell(node.into()));
        let symbol = |node: u32| self.plan.alphabet.show(history.symbol(node.into()));
        match event {
            trie::Event::Followed { node } => listing.line(
                "follow",
                sentence!(
                    "trie-followed",
                    symbol = symbol(node),
                    prefix = prefix(node)
                ),
            ),
            trie::Event::Stuck { node } => {
                let depth = history.spell(node.into()).len();
                let symbol = self.plan.alphabet.show(self.word_walked(now)[depth]);
                listing.line("stuck", sentence!("trie-stuck", symbol, deleting))
            }
            trie::Event::Added { node } => INSERT.line(
                "add",
                sentence!("trie-added", symbol = symbol(node), prefix = prefix(node)),
            ),
            trie::Event::Marked { node, new } => {
                let marked = sentence!("trie-marked", word = prefix(node), new, marker);
                INSERT.line(
                    "mark",
                    self.with_value(marked, self.items.item_at(now.step)),
                )
            }
            trie::Event::Checked { node, word: true } => listing.line(
                "check",
                sentence!("trie-is-word", word = prefix(node), marker),
            ),
            trie::Event::Checked { node, word: false } => listing.line(
                "check",
                sentence!("trie-only-prefix", word = prefix(node), marker, deleting),
            ),
            trie::Event::Unmarked { node } => DELETE.line(
                "unmark",
                sentence!("trie-unmarked", word = prefix(node), marker),
            ),
            trie::Event::Removed { node } => {
                DELETE.line("remove", sentence!("trie-removed", prefix = prefix(node)))
            }
            trie::Event::Kept { node: 0 } => DELETE.line("climb", sentence!("trie-kept-root")),
            trie::Event::Kept { node } => {
                let ends_word = history.giver(node.into(), now.step).is_some();
                DELETE.line(
                    "climb",
                    sentence!("trie-kept", prefix = prefix(node), word = ends_word),
                )
            }
            trie::Event::Extended { node } => COMPLETE.line(
                "extend",
                sentence!(
                    "trie-extended",
                    symbol = symbol(node),
                    prefix = prefix(node)
                ),
            ),
            trie::Event::Listed { node } => {
                COMPLETE.line("answer", sentence!("trie-listed", word = prefix(node)))
            }
            trie::Event::Passed { node } => {
                LONGEST_PREFIX.line("pass", sentence!("trie-passed", word = prefix(node)))
            }
        }
    }

    fn answer_sentence(&self, now: Now<'_>, item: usize) -> Sentence {
        let word = self.plan.quote(self.plan.word(item));
        match self.answers.to(item).expect("every query is answered") {
            &Answer::Search { giver } => {
                let mut verdict = sentence!("trie-searched", word, found = giver.is_some());
                if let Some(giver) = giver {
                    verdict = self.with_value(verdict, giver);
                }
                let cost = self.cost(now, item);
                verdict.then(sentence!(
                    "trie-cost",
                    steps = cost.edges,
                    words = cost.words
                ))
            }
            Answer::Complete(Some(completion)) => sentence!(
                "trie-completed",
                word,
                longer = self.plan.quote(completion.extends_to()),
                count = completion.words().len()
            ),
            Answer::Complete(None) => sentence!("trie-no-completion", word),
            Answer::LongestPrefix(Some(prefix)) => {
                let longest = self.plan.quote(&self.plan.word(item)[..prefix.length]);
                self.with_value(sentence!("trie-longest", word, longest), prefix.giver)
            }
            Answer::LongestPrefix(None) => sentence!("trie-no-prefix", word),
            &Answer::Spell { is_known } => sentence!("trie-spelt", word, known = is_known),
        }
    }
}

//! What each step of a trie says.

use super::plan::Kind;
use super::{Answer, Event, TrieLesson};
use crate::algorithms::Symbol;
use crate::algorithms::trees::trie;
use crate::board::clip;
use crate::lessons::{Caption, choice_name};
use crate::words::{Sentence, own, tell, visible};

const LONGEST_VALUE: usize = 30;

impl TrieLesson {
    pub(super) fn explain(&self, step: usize) -> Caption {
        let (kind, item) = (self.plan.operations[self.trace.timeline.phase_at(step)].0, self.item_at(step));
        let kind = if kind == Kind::Build { Kind::Insert } else { kind };
        let listing = match kind {
            Kind::Build | Kind::Insert => "trie-insert",
            Kind::Search | Kind::Spell => "trie-search",
            Kind::Delete => "trie-delete",
            Kind::Complete => "trie-complete",
            Kind::LongestPrefix => "trie-longest-prefix",
        };
        let word = self.quote(self.plan.word(item));
        let (line, sentence) = match self.trace.at(step) {
            None => ("start", tell!("trie-intro")),
            Some(Event::Begun { .. }) => ("start", tell!("trie-begun", operation = choice_name(kind), word)),
            Some(Event::Retried) => (
                "start",
                tell!("trie-retried", word, lower = self.quote(self.plan.lower_case(item).unwrap_or_default())),
            ),
            Some(Event::Trie(event)) => self.explain_trie(step, event, kind),
            Some(Event::Answered) => ("answer", self.tell_answer(item, word)),
            Some(Event::Finished) => {
                ("start", tell!("trie-result", words = self.history.words(step, step), nodes = self.nodes))
            }
        };
        Caption::new(listing, line, sentence)
    }

    pub(super) fn quote(&self, word: &[Symbol]) -> String {
        if word.is_empty() { own("ε").into_owned() } else { self.plan.alphabet.quote(word) }
    }

    fn with_value(&self, sentence: Sentence, item: usize) -> Sentence {
        match self.plan.value(item) {
            Some(value) => sentence.then(tell!("trie-value", value = clip(&visible(value), LONGEST_VALUE))),
            None => sentence,
        }
    }

    /// The symbol that a walk found no edge for, after `depth` that it did.
    fn missing_symbol(&self, step: usize, depth: usize) -> String {
        let item = self.item_at(step);
        let is_retry = self.trace.at(step - 1 - depth.min(step - 1)) == Some(Event::Retried);
        let word = self.plan.lower_case(item).filter(|_| is_retry).unwrap_or(self.plan.word(item));
        self.quote(&word[depth..=depth])
    }

    fn explain_trie(&self, step: usize, event: trie::Event, kind: Kind) -> (&'static str, Sentence) {
        use trie::Event as Trie;
        let (history, marker) = (&self.history, self.plan.has_end_marker);
        let path = |node: u32| history.spell(history.shown(node));
        let prefix = |node: u32| self.quote(&path(node));
        let symbol =
            |node: u32| history.symbol(history.shown(node)).map_or("", |symbol| self.plan.alphabet.show(symbol));
        match event {
            Trie::Followed { node } => ("follow", tell!("trie-followed", symbol = symbol(node), prefix = prefix(node))),
            Trie::Stuck { node } => {
                let symbol = self.missing_symbol(step, path(node).len());
                ("stuck", tell!("trie-stuck", symbol, deleting = kind == Kind::Delete))
            }
            Trie::Added { node } => ("add", tell!("trie-added", symbol = symbol(node), prefix = prefix(node))),
            Trie::Marked { node, new } => {
                ("mark", self.with_value(tell!("trie-marked", word = prefix(node), new, marker), self.item_at(step)))
            }
            Trie::Checked { node, word: true } => ("check", tell!("trie-is-word", word = prefix(node), marker)),
            Trie::Checked { node, .. } => {
                ("check", tell!("trie-only-prefix", word = prefix(node), marker, deleting = kind == Kind::Delete))
            }
            Trie::Unmarked { node } => ("unmark", tell!("trie-unmarked", word = prefix(node), marker)),
            Trie::Removed { node } => ("remove", tell!("trie-removed", prefix = prefix(node))),
            Trie::Kept { node: 0 } => ("climb", tell!("trie-kept-root")),
            Trie::Kept { node } => (
                "climb",
                tell!("trie-kept", prefix = prefix(node), word = history.mark(history.shown(node), step).is_some()),
            ),
            Trie::Extended { node } => ("extend", tell!("trie-extended", symbol = symbol(node), prefix = prefix(node))),
            Trie::Listed { node } => ("answer", tell!("trie-listed", word = prefix(node))),
            Trie::Passed { node } => ("pass", tell!("trie-passed", word = prefix(node))),
        }
    }

    fn tell_answer(&self, item: usize, word: String) -> Sentence {
        match self.answer(item) {
            Some(&Answer::Search(found)) => {
                let (verdict, (steps, words)) =
                    (tell!("trie-searched", word, found = found.is_some()), self.costs(item));
                found.map_or(verdict.clone(), |giver| self.with_value(verdict, giver)).then(tell!(
                    "trie-cost",
                    steps,
                    words
                ))
            }
            Some(Answer::Complete(Some(completion))) => {
                tell!(
                    "trie-completed",
                    word,
                    longer = self.quote(completion.extends_to()),
                    count = completion.words().len()
                )
            }
            Some(&Answer::LongestPrefix(Some((length, giver)))) => self
                .with_value(tell!("trie-longest", word, longest = self.quote(&self.plan.word(item)[..length])), giver),
            Some(Answer::Complete(None)) => tell!("trie-no-completion", word),
            Some(&Answer::Spell { is_known }) => tell!("trie-spelt", word, known = is_known),
            Some(Answer::LongestPrefix(None)) | None => tell!("trie-no-prefix", word),
        }
    }
}

//! The trie's questions and exercises.

use itertools::Itertools;

use super::{Answer, DELETE, Event, Now, Operation, SEARCH, TrieLesson, WORDS, WordTrie};
use crate::algorithms::Symbol;
use crate::algorithms::trees::trie;
use crate::arguments::{Arguments, Given};
use crate::exercise::{Case, Question, Rng, SymbolReader};
use crate::lessons::Generate;
use crate::text::{abridged, sentence};

/// A reason names at most this many nodes.
const MOST_NODES_NAMED: usize = 5;

impl TrieLesson {
    /// Right after a word is taken up: what will come of it?
    pub(super) fn ask(&self, now: Now<'_>) -> Option<Question<'_>> {
        let Event::Begun(_) = now.earlier().next()? else {
            return None;
        };
        let item = self.items.item_at(now.step);
        let work = self.work_on(now, item);
        let events = work.clone().filter_map(|step| now.trace.event(step));
        let word = self.plan.quote(self.plan.word(item));
        let question = match now.phase {
            // All of the first word is new.
            Operation::Build if item == 0 => return None,
            Operation::Build | Operation::Insert => {
                let added: Vec<u32> = events
                    .filter_map(|event| match event {
                        Event::Trie(trie::Event::Added { node }) => Some(node),
                        _ => None,
                    })
                    .collect();
                Question::number(
                    sentence!("ask-trie-added", word),
                    added.len(),
                    sentence!("hint-trie-added"),
                )
                .mistake(added.len() + 1, sentence!("hint-trie-marker"))
                .because(sentence!(
                    "reason-trie-added",
                    count = added.len(),
                    nodes = self.name_nodes(&added)
                ))
            }
            Operation::Delete => {
                let removed: Vec<u32> = events
                    .filter_map(|event| match event {
                        Event::Trie(trie::Event::Removed { node }) => Some(node),
                        _ => None,
                    })
                    .collect();
                Question::number(
                    sentence!("ask-trie-removed", word),
                    removed.len(),
                    sentence!("hint-trie-removed"),
                )
                .because(sentence!(
                    "reason-trie-removed",
                    count = removed.len(),
                    nodes = self.name_nodes(&removed)
                ))
            }
            _ => self.query_question(item)?,
        };
        Some(question.settled_at(work.last()?))
    }

    /// A node goes by the path that leads to it.
    fn name_nodes(&self, nodes: &[u32]) -> String {
        let names = nodes
            .iter()
            .map(|&node| self.plan.quote(&self.history.spell(node.into())));
        abridged(names, MOST_NODES_NAMED, ", ")
    }

    fn query_question(&self, item: usize) -> Option<Question<'_>> {
        let alphabet = &self.plan.alphabet;
        let reader = SymbolReader::new(Case::Forgiven, alphabet.texts());
        let written = |word: &[Symbol]| {
            if self.plan.is_routing {
                self.plan.spell(word)
            } else {
                alphabet.show_all(word)
            }
        };
        let word = self.plan.quote(self.plan.word(item));
        let is_stored = |is_yes: bool| {
            Question::yes_or_no(
                sentence!("ask-trie-found", word),
                is_yes,
                sentence!("hint-trie-found"),
            )
        };
        match self.answers.to(item)? {
            Answer::Search { giver } => Some(is_stored(giver.is_some())),
            &Answer::Spell { is_known } => Some(is_stored(is_known)),
            Answer::Complete(Some(completion)) if !completion.extends_to().is_empty() => {
                let longer = written(completion.extends_to());
                Some(Question::word(
                    sentence!("ask-trie-extends", word),
                    longer,
                    reader,
                    sentence!("hint-trie-extends"),
                ))
            }
            Answer::LongestPrefix(Some(prefix)) => {
                let longest = written(&self.plan.word(item)[..prefix.length]);
                Some(Question::word(
                    sentence!("ask-trie-longest", word),
                    longest,
                    reader,
                    sentence!("hint-trie-found"),
                ))
            }
            _ => None,
        }
    }
}

/// A word that starts another, which is then deleted, and a search for a prefix that is no word.
impl Generate for WordTrie {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        rng.until(|rng| {
            let words: Vec<Vec<Symbol>> = (0..5).map(|_| rng.text(3..=4, 2)).collect();
            let short_word = &words[0][..2];
            let only_a_prefix = &words[1][..2];
            if !words.iter().all_unique() || short_word == only_a_prefix {
                return None;
            }
            let mut given: Vec<Given> = words
                .iter()
                .map(|word| WORDS.with(rng.spell(word)))
                .collect();
            given.extend([
                WORDS.with(rng.spell(short_word)),
                SEARCH.with(rng.spell(only_a_prefix)),
                DELETE.with(rng.spell(&words[0])),
                SEARCH.with(rng.spell(short_word)),
            ]);
            Some(given)
        })
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        _: &Self::Solution,
        trace: &crate::trace::Trace<Event, Operation>,
    ) -> bool {
        let deletes =
            trace.find(|event| matches!(event, Event::Trie(trie::Event::Unmarked { .. })));
        let meets_prefix = trace
            .find(|event| matches!(event, Event::Trie(trie::Event::Checked { word: false, .. })));
        deletes.is_some() && meets_prefix.is_some()
    }

    /// The searches are for other words, and in another order, so that their answers differ.
    fn generate_variant(rng: &mut Rng, conventions: &Arguments) -> Vec<Given> {
        let mut given = Arguments(Self::generate(rng, conventions));
        let operations = given.take_operations();
        let [only_a_prefix, deletion, _] = &operations[..] else {
            unreachable!("a search, a deletion and a search are generated")
        };
        let mut searches = vec![
            only_a_prefix.clone(),
            SEARCH.with(deletion.value.to_string()),
        ];
        searches.push(SEARCH.with(given.0[rng.number(1..=given.0.len() - 1)].value.to_string()));
        let mut shuffled: Vec<Given> = rng
            .distinct(3, 0..=2)
            .into_iter()
            .map(|index| searches[index].clone())
            .collect();
        shuffled.insert(rng.number(1..=2), deletion.clone());
        [given.0, shuffled].concat()
    }
}

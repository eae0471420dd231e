//! The trie's questions and exercises.

use super::plan::{Kind, Options};
use super::{Answer, Event, TrieLesson, Words};
use crate::algorithms::trees::trie;
use crate::practice::{Dice, Invent, Invented, Practice, Question};
use crate::words::tell;

impl Practice for TrieLesson {
    fn question(&self, step: usize) -> Option<Question<'_>> {
        let Event::Begun { operation, .. } = self.trace.at(step.checked_sub(1)?)? else { return None };
        let (item, alphabet) = (self.item_at(step), &self.plan.alphabet);
        let (last, symbols) = (self.last_step_of(item), self.plan.word(item));
        let count = |wanted: fn(&trie::Event) -> bool| {
            (step..=last)
                .filter(|&step| matches!(self.trace.at(step), Some(Event::Trie(event)) if wanted(&event)))
                .count()
        };
        let word = self.quote(symbols);
        let question = match (operation, self.answer(item)) {
            (Kind::Build | Kind::Insert, _) if item > 0 => {
                let added = count(|event| matches!(event, trie::Event::Added { .. }));
                Question::number(tell!("ask-trie-added", word), added, tell!("hint-trie-added"))
                    .mistake(added + 1, tell!("hint-trie-marker"))
            }
            (Kind::Delete, _) => {
                let removed = count(|event| matches!(event, trie::Event::Removed { .. }));
                Question::number(tell!("ask-trie-removed", word), removed, tell!("hint-trie-removed"))
            }
            (_, Some(Answer::Search(found))) => {
                Question::yes_or_no(tell!("ask-trie-found", word), found.is_some(), tell!("hint-trie-found"))
            }
            (_, Some(Answer::Spell { is_known })) => {
                Question::yes_or_no(tell!("ask-trie-found", word), *is_known, tell!("hint-trie-found"))
            }
            (_, Some(Answer::Complete(Some(completion)))) if !completion.extends_to().is_empty() => Question::word(
                tell!("ask-trie-extends", word),
                alphabet.show_all(completion.extends_to()),
                tell!("hint-trie-extends"),
            ),
            (_, Some(Answer::LongestPrefix(Some((length, _))))) => Question::word(
                tell!("ask-trie-longest", word),
                alphabet.show_all(&symbols[..*length]),
                tell!("hint-trie-found"),
            ),
            _ => return None,
        };
        Some(question.settled_at(Some(last)))
    }
}

/// A word that starts another, which is then deleted, and a search for a prefix that is no word.
impl Invent<Options> for Words {
    fn invent(dice: &mut Dice, _: &Options) -> Invented {
        let words = dice.until(|dice| {
            let mut words: Vec<_> = (0..5).map(|_| dice.text(3..=4, 2)).collect();
            words.push(words[0][..2].to_vec());
            let is_new = |(index, word): (usize, &Vec<_>)| !words[..index].contains(word);
            (words.iter().enumerate().all(is_new) && words[1][..2] != words[0][..2]).then_some(words)
        });
        let operations = [("search", &words[1][..2]), ("delete", &words[0]), ("search", &words[5])];
        words
            .iter()
            .map(|word| ("words", &word[..]))
            .chain(operations)
            .map(|(id, word)| (id, dice.spell(word)))
            .collect()
    }
}

//! Questions and exercises for given prefix codes.

use itertools::Itertools;

use super::{CODES, Decode, Decoded, Encode, GivenCode, MOST_READINGS, Now, PrefixLesson, SIGNS};
use crate::algorithms::Symbol;
use crate::algorithms::coding::prefix::Event;
use crate::arguments::{Arguments, Given};
use crate::exercise::answers::spell_bits;
use crate::exercise::{Exercise, Head, Question, Rng, Task};
use crate::lessons::Generate;
use crate::lessons::coding::{TEXT, total_bits_task, view};
use crate::text::{sentence, text};

const LETTERS: usize = 5;
const LONGEST_WORD: usize = 4;

impl GivenCode {
    fn table(&self) -> Vec<Head> {
        let symbols = self
            .words
            .iter()
            .map(|&(symbol, _)| self.alphabet.show(symbol));
        let words = self
            .words
            .iter()
            .map(|(_, word)| spell_bits(word, self.signs));
        vec![
            Head::new(text!("heading-symbol"), symbols),
            Head::new(text!("heading-code"), words),
        ]
    }
}

fn prefix_rule_task() -> Task {
    Task::line(
        "prefix_free",
        sentence!("task-prefix-free"),
        text!("label-prefix-free"),
    )
    .quizzed()
}

impl Encode {
    pub(super) fn state(&self) -> Exercise {
        let mut exercise = Exercise::new(sentence!(
            "state-prefix",
            text = self.given.alphabet.show_all(&self.text)
        ));
        exercise.give(self.given.table());
        exercise.ask(prefix_rule_task());
        exercise.ask(view::bits_task());
        exercise.ask(total_bits_task(sentence!("task-total-bits")));
        exercise
    }
}

impl Decode {
    pub(super) fn state(&self, solution: &Decoded) -> Exercise {
        let mut exercise = Exercise::new(sentence!(
            "state-prefix-decode",
            bits = spell_bits(&self.bits, self.given.signs)
        ));
        exercise.give(self.given.table());
        if solution.trie.clashes().is_empty() {
            exercise.ask(Task::line(
                "readings",
                sentence!("task-text"),
                text!("pane-text"),
            ));
        } else if solution.readings.len() < MOST_READINGS {
            exercise.ask(Task::line(
                "readings",
                sentence!("task-readings"),
                text!("pane-readings"),
            ));
        } else {
            // The list of readings has been cut short, so it cannot be asked for.
            exercise.ask(prefix_rule_task());
            return exercise;
        }
        exercise.offer(prefix_rule_task());
        exercise
    }
}

impl PrefixLesson {
    pub(super) fn ask(&self, now: Now<'_>) -> Option<Question<'_>> {
        match now.event? {
            Event::Followed { symbol, node } | Event::Added { symbol, node } => {
                let tree = self.trie.tree();
                let is_first_sign = tree.nodes[node.into()].parent == Some(tree.root);
                // The first word has nothing to clash with.
                if !is_first_sign || symbol == self.symbols[0] {
                    return None;
                }
                let insertion = self.insertions[symbol.index()];
                let prompt = sentence!("ask-prefix-rule", word = self.named_word(symbol));
                let question = Question::yes_or_no(
                    prompt,
                    insertion.clashed_at.is_none(),
                    sentence!("hint-prefix-rule"),
                );
                Some(question.settled_at(insertion.clashed_at.unwrap_or(insertion.ended_at)))
            }
            Event::Counted { position, ways } => {
                let prompt = sentence!("ask-ways", number = position + 1);
                Some(Question::number(prompt, ways, sentence!("hint-ways")))
            }
            _ => self.coding.decoding_question(now),
        }
    }
}

/// A word for each letter, of several lengths, that keep the prefix rule.
fn random_words(rng: &mut Rng) -> Vec<String> {
    let words = rng.until(|rng| {
        let mut words = vec![String::new()];
        while words.len() < LETTERS {
            let split = words.swap_remove(rng.index(words.len()));
            words.extend([format!("{split}0"), format!("{split}1")]);
        }
        words
            .iter()
            .any(|word| word.len() == LONGEST_WORD)
            .then_some(words)
    });
    let order = rng.distinct(LETTERS, 0..=LETTERS - 1);
    order
        .into_iter()
        .map(|place| words[place].clone())
        .collect()
}

fn codes_argument(rng: &Rng, words: &[String]) -> Given {
    let entry =
        |(letter, word): (usize, &String)| format!("{}={word}", rng.spell(&[Symbol::at(letter)]));
    CODES.with(words.iter().enumerate().map(entry).join(","))
}

/// One code in three breaks the prefix rule.
impl Generate for Encode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let breaks_prefix_rule = rng.number(0..=2) == 0;
        let mut words = random_words(rng);
        if breaks_prefix_rule
            && let Some(longest) = words.iter_mut().rfind(|word| word.len() == LONGEST_WORD)
        {
            longest.pop();
        }
        let text = rng.text(7..=9, LETTERS);
        vec![TEXT.with(rng.spell(&text)), codes_argument(rng, &words)]
    }

    #[cfg(test)]
    fn has_feature(&self, _: &Self::Solution, _: &crate::trace::Trace<Event, Self::Phase>) -> bool {
        self.given
            .words
            .iter()
            .any(|(_, word)| word.len() == LONGEST_WORD)
    }
}

impl Generate for Decode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let words = random_words(rng);
        let text = rng.text(7..=9, LETTERS);
        let bits = text.iter().map(|symbol| &words[symbol.index()]).join("");
        vec![SIGNS.with(bits), codes_argument(rng, &words)]
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        solution: &Self::Solution,
        _: &crate::trace::Trace<Event, Self::Phase>,
    ) -> bool {
        let has_long_word = self
            .given
            .words
            .iter()
            .any(|(_, word)| word.len() == LONGEST_WORD);
        has_long_word && solution.trie.clashes().is_empty()
    }
}

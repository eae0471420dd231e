//! LZW's questions and exercises.

use std::ops::Range;

use itertools::Itertools;

use super::lesson::Moment;
use super::settings::{HEX, character_set, initial_dictionary, show_code};
use super::{CODES, Decode, Encode};
use crate::algorithms::Symbol;
use crate::algorithms::coding::lzw::{Dictionary, Event};
use crate::arguments::{Arguments, Given};
use crate::exercise::{Question, Rng};
use crate::input::lists::hex_number;
use crate::input::options::ALPHABET;
use crate::lessons::Generate;
use crate::lessons::coding::{TEXT, quiz_reader};
use crate::text::{Sentence, sentence, text};

const LETTERS: usize = 3;

impl<'a> Moment<'a> {
    pub(super) fn question(self) -> Option<Question<'a>> {
        let before = self.before();
        let question = match self.now.event? {
            Event::Grew { .. } | Event::Output { .. } => {
                let is_word_begun = matches!(before.now.event, Some(Event::Grew { .. }));
                if is_word_begun {
                    return None;
                }
                before.output_question()?
            }
            Event::Added { code } => {
                let word = self.word(before.entries);
                let hint = sentence!("hint-lzw-entry", decoding = self.is_decoding());
                Question::word(
                    sentence!("ask-lzw-entry", code = self.show(code)),
                    self.spell(word.entry()),
                    quiz_reader(&self.lesson.settings.alphabet),
                    hint,
                )
                .mistake(self.spell(word.span), sentence!("hint-lzw-one-more"))
            }
            Event::Unknown { .. } => before
                .string_question(sentence!("hint-lzw-unknown"))
                .settled_at(self.lesson.coded.nth(before.words)?),
            // Looking up a single symbol is no decision.
            Event::Wrote { .. }
                if self.latest_word().span.len() > 1 && !self.follows_unknown_code() =>
            {
                before.string_question(sentence!("hint-lzw-look-up"))
            }
            _ => return None,
        };
        // The dictionary's mark may stand on the very entry that is asked for.
        let mut board = before.board();
        board.last_mut()?.view = before.dictionary(self.lesson.added.len(), None).into();
        Some(question.showing(board))
    }

    fn spell(self, span: Range<usize>) -> String {
        self.lesson
            .settings
            .alphabet
            .show_all(&self.lesson.text[span])
    }

    /// Which code is output next?
    fn output_question(self) -> Option<Question<'a>> {
        let settings = &self.lesson.settings;
        let word = self.word(self.words);
        let prompt = sentence!(
            "ask-lzw-output",
            symbol = self.quote_symbol(word.span.start)
        );
        let answer = self.show(word.code);
        let hint = sentence!("hint-lzw-output");
        let question = if settings.is_hex {
            let read = |reply: &str| Some(show_code(hex_number(reply)?.into(), true));
            Question::new(prompt, answer, hint, text!("convention-hex"), read)
        } else {
            Question::number(prompt, answer, hint)
        };
        let question = question
            .mistake(
                self.show(settings.code_of(self.lesson.text[word.span.start])),
                sentence!("hint-lzw-longer-word"),
            )
            .mistake(
                self.show(settings.new_code(self.entries)),
                sentence!("hint-lzw-not-the-new-code"),
            );
        Some(question.settled_at(self.lesson.coded.nth(self.words)?))
    }

    /// What does the next code stand for?
    fn string_question(self, hint: Sentence) -> Question<'a> {
        let word = self.word(self.words);
        Question::word(
            sentence!("ask-lzw-string", code = self.show(word.code)),
            self.spell(word.span),
            quiz_reader(&self.lesson.settings.alphabet),
            hint,
        )
    }
}

/// Whether a text is short to encode, and its decoding meets a code that is not in the dictionary
/// yet, though not at the very start.
fn has_late_unknown_code(text: &[Symbol]) -> bool {
    let mut dictionary = Dictionary::new(LETTERS as u32, 1, 12).expect("12 bits hold the letters");
    let mut events = Vec::new();
    let Ok(codes) = dictionary.encode(text, &mut Vec::new()) else {
        return false;
    };
    let is_decoded = dictionary.decode(&codes, usize::MAX, &mut events).is_ok();
    let is_late_and_unknown = |event: &Event| matches!(event, Event::Unknown { code: 6.. });
    is_decoded && codes.len() <= 11 && events.iter().any(is_late_and_unknown)
}

fn random_text(rng: &mut Rng) -> Vec<Symbol> {
    rng.until(|rng| {
        let text = rng.text(14..=17, LETTERS);
        has_late_unknown_code(&text).then_some(text)
    })
}

impl Generate for Encode {
    fn generate(rng: &mut Rng, _: &Arguments) -> Vec<Given> {
        let text = random_text(rng);
        vec![TEXT.with(rng.spell(&text))]
    }

    #[cfg(test)]
    fn has_feature(&self, _: &Self::Solution, _: &crate::trace::Trace<Event, Self::Phase>) -> bool {
        has_late_unknown_code(&self.text)
    }
}

impl Generate for Decode {
    fn generate(rng: &mut Rng, conventions: &Arguments) -> Vec<Given> {
        let mut text = random_text(rng);
        let mut symbols = rng.given_letters.unwrap_or(LETTERS);
        let characters = character_set(conventions);
        if let Some(characters) = &characters {
            text = Symbol::from_chars(&rng.spell(&text));
            symbols = characters.len();
        }
        let dictionary = initial_dictionary(conventions, symbols);
        let codes = match dictionary
            .and_then(|mut dictionary| Ok(dictionary.encode(&text, &mut Vec::new())?))
        {
            Ok(codes) => codes,
            // These settings are impossible. Any code will do, since reading them will say why.
            Err(_) => vec![1],
        };
        let mut written = codes
            .iter()
            .map(|&code| show_code(code.into(), conventions.get(&HEX)));
        let mut given = vec![CODES.with(written.join(" "))];
        if characters.is_none() && rng.given_letters.is_none() {
            let letters: Vec<Symbol> = (0..LETTERS).map(Symbol::at).collect();
            given.push(ALPHABET.with(rng.spell(&letters)));
        }
        given
    }

    #[cfg(test)]
    fn has_feature(
        &self,
        _: &Self::Solution,
        trace: &crate::trace::Trace<Event, Self::Phase>,
    ) -> bool {
        trace
            .find(|event| matches!(event, Event::Unknown { .. }))
            .is_some()
    }
}

//! The decoding table `t(1), t(2), …`.

use super::{Now, Phase, Phrases};
use crate::algorithms::coding::lz78::Event;
use crate::board::{Board, Cell, Heading, Pane, Role, Table, digits};
use crate::exercise::Question;
use crate::lessons::coding::sums::at_fixed_length;
use crate::lessons::coding::{decoded_pane, quiz_reader};
use crate::lessons::{Caption, Lesson, Pseudocode, Variables};
use crate::text::{Sentence, glyphs, sentence, text};

const DECODE: Pseudocode = Pseudocode("lz78-decode");

pub struct DecodingLesson {
    pub phrases: Phrases,
    longest: usize,
}

impl DecodingLesson {
    pub(super) fn new(phrases: Phrases) -> Self {
        Self {
            longest: phrases.longest(),
            phrases,
        }
    }

    /// The phrase that a step writes, if it writes one.
    fn written_at(&self, now: Now<'_>) -> Option<usize> {
        let steps = &self.phrases.steps;
        steps.contains(now.step).then(|| steps.count_to(now.step))
    }

    fn quote(&self, phrase: usize) -> String {
        match phrase {
            0 => glyphs("ε").into_owned(),
            _ => self.phrases.quote(self.phrases.span(phrase)),
        }
    }

    fn writing_sentence(&self, phrase: usize) -> Sentence {
        let named = |phrase: usize| format!("t({phrase}) = {}", self.quote(phrase));
        let pair = self.phrases.show_pair(phrase);
        let from = self.phrases.earlier(phrase);
        match self.phrases.show_symbol(phrase) {
            "" => sentence!("lz78-wrote-last", pair, earlier = named(from)),
            symbol => sentence!(
                "lz78-wrote",
                pair,
                from,
                earlier = named(from),
                symbol,
                phrase = named(phrase)
            ),
        }
    }
}

impl Lesson<Event, Phase> for DecodingLesson {
    fn board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let phrases = &self.phrases;
        let count = phrases.pairs.len();
        let done = phrases.steps.count_to(now.step);
        let current = self.written_at(now);
        let source = current.map(|phrase| phrases.earlier(phrase));
        let row = move |phrase: usize| {
            let is_source = source == Some(phrase);
            let pair = if phrase == 0 {
                String::new()
            } else {
                phrases.show_pair(phrase)
            };
            let string = if phrase <= done {
                self.quote(phrase)
            } else {
                String::new()
            };
            vec![
                Cell::label(phrase).current_if(is_source),
                Cell::from(pair).role_if(phrase > done, Role::Faint),
                Cell::from(string)
                    .role(if is_source { Role::Marked } else { Role::Good })
                    .current_if(current == Some(phrase)),
            ]
        };
        let headings = [
            Heading::number("i", digits(count)),
            Heading::text(
                text!("heading-pair"),
                "(,)".len() + digits(count) + phrases.alphabet.width(),
            ),
            Heading::text("t(i)", phrases.alphabet.quote_width(self.longest)),
        ];
        let table = Pane::main(
            text!("pane-decoding"),
            Table::new(headings, count + 1, row).focus(done),
        )
        .status(phrases.size_status(done));
        let fresh = match current {
            Some(phrase) => phrases.span(phrase),
            None => phrases.end_of(done)..phrases.end_of(done),
        };
        vec![decoded_pane(&phrases.alphabet, &phrases.text, fresh), table]
    }

    fn caption(&self, now: Now<'_>) -> Caption {
        let phrases = &self.phrases;
        if let Some(phrase) = self.written_at(now) {
            return DECODE.line("write", self.writing_sentence(phrase));
        }
        match now.event {
            None => DECODE.line("start", sentence!("lz78-decode-intro")),
            Some(Event::Finished) => {
                let text = phrases.alphabet.quote_text(&phrases.text);
                DECODE.line(
                    "loop",
                    sentence!(
                        "dictionary-decoded",
                        text,
                        sum = phrases.sum_for(phrases.pairs.len()),
                        fixed = at_fixed_length(&phrases.alphabet, phrases.text.len())
                    ),
                )
            }
            Some(_) => DECODE.line("start", sentence!("lz78-decoding-begun")),
        }
    }

    fn question<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        let phrases = &self.phrases;
        let phrase = self.written_at(now)?;
        let earlier = phrases.earlier(phrase);
        if earlier == 0 {
            return None;
        }
        let prompt = sentence!("ask-phrase", pair = phrases.show_pair(phrase), phrase);
        let answer = phrases
            .alphabet
            .show_all(&phrases.text[phrases.span(phrase)]);
        let question = Question::word(
            prompt,
            answer,
            quiz_reader(&phrases.alphabet),
            sentence!("hint-phrase", earlier),
        );
        Some(question.mistake(self.quote(earlier), sentence!("hint-phrase-symbol")))
    }

    fn variables(&self, now: Now<'_>) -> Variables {
        let phrase = self.written_at(now);
        Variables::default()
            .maybe("i", phrase)
            .maybe("k", phrase.map(|phrase| self.phrases.earlier(phrase)))
            .maybe(
                "c",
                phrase
                    .map(|phrase| self.phrases.show_symbol(phrase))
                    .filter(|symbol| !symbol.is_empty()),
            )
    }

    fn convention(&self) -> String {
        self.phrases.widths.convention()
    }
}

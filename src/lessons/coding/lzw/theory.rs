//! LZW's problem, its variables and its notes, both ways.

use super::lesson::{Direction, LzwLesson, Moment};
use crate::algorithms::coding::lzw::Event;
use crate::lessons::coding::{fixed_length_term, given_text};
use crate::lessons::{Introduction, Notes, Theory, Variables};
use crate::text::{abridged, grouped, sentence};

pub const MOST_CODES_GIVEN: usize = 16;

impl Theory for LzwLesson {
    fn introduction(&self) -> Introduction {
        let settings = &self.settings;
        let mut terms = vec![
            sentence!("term-dictionary"),
            sentence!("term-new-code"),
            sentence!(
                "term-maxcode",
                bits = settings.bits,
                most = settings.show(settings.max_code())
            ),
            fixed_length_term(&settings.alphabet),
        ];
        if self.direction == Direction::Encoding {
            terms.insert(1, sentence!("term-lzw-word"));
            return Introduction {
                task: sentence!("problem-lzw"),
                given: vec![given_text(&settings.alphabet, &self.text)],
                terms,
                marks: &[],
            };
        }
        terms.insert(1, sentence!("term-lzw-strings"));
        let codes = abridged(
            self.first_codes.iter().map(|&code| settings.show(code)),
            MOST_CODES_GIVEN,
            " ",
        );
        Introduction {
            task: sentence!("problem-lzw-decode"),
            given: vec![sentence!("given-codes", codes)],
            terms,
            marks: &[],
        }
    }

    fn notes(&self) -> Notes {
        let learnt = sentence!(
            "lzw-example",
            entries = grouped(self.added.len()),
            longest = self.longest_word
        );
        Notes {
            idea: sentence!("lzw-idea"),
            example: learnt.then(self.size_sentence()),
            why_it_is_right: sentence!("lzw-why"),
            cost: sentence!("lzw-analysis"),
            uses: sentence!("lzw-uses"),
            other_books: sentence!("lzw-books"),
        }
    }
}

impl Moment<'_> {
    pub(super) fn variables(self) -> Variables {
        let settings = &self.lesson.settings;
        let own = if self.is_decoding() {
            self.decoder_variables()
        } else {
            self.encoder_variables()
        };
        own.with("new", self.show(settings.new_code(self.entries)))
            .with("MAXCODE", self.show(settings.max_code()))
    }

    fn encoder_variables(self) -> Variables {
        let start = self.length_of(self.words);
        let (word, next) = match self.now.event {
            Some(Event::EncodingBegun) => (Some(0..1), None),
            Some(Event::Grew { position, .. }) => {
                (Some(start..position as usize + 1), Some(position as usize))
            }
            Some(Event::Output { .. } | Event::Added { .. } | Event::Filled) => {
                (Some(self.latest_word().span), Some(start))
            }
            _ => (None, None),
        };
        let next = next.filter(|&position| position < self.lesson.text.len());
        Variables::default()
            .maybe("w", word.map(|span| self.quote(span)))
            .maybe("c", next.map(|position| self.quote_symbol(position)))
    }

    fn decoder_variables(self) -> Variables {
        let string = |words_back: usize| {
            Some(self.quote(self.word(self.words.checked_sub(words_back)?).span))
        };
        let (code, current, last) = match self.now.event {
            Some(Event::Unknown { code } | Event::Stopped { code }) => {
                (Some(code), None, string(1))
            }
            Some(Event::Finished) => (None, None, string(1)),
            _ => (
                (self.words > 0).then(|| self.latest_word().code),
                string(1),
                string(2),
            ),
        };
        Variables::default()
            .maybe("k", code.map(|code| self.show(code)))
            .maybe("s", current)
            .maybe("last", last)
    }
}

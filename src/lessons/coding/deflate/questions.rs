//! The quiz on DEFLATE.

use super::lesson::DeflateLesson;
use super::{Now, names};
use crate::algorithms::coding::deflate::canonical::Word;
use crate::algorithms::coding::deflate::{Event, Field, Kind, Table};
use crate::exercise::{Case, Question, SymbolReader};
use crate::text::sentence;

/// A longer copy is too much to type.
const LONGEST_COPY_ASKED: usize = 12;

impl DeflateLesson {
    pub(super) fn ask<'a>(&'a self, now: Now<'a>) -> Option<Question<'a>> {
        match (now.earlier().next()?, now.event?) {
            // The step before has shown this repeat already.
            (Event::PutOff { .. }, _) => None,
            (_, Event::PutOff { .. }) => Some(Question::yes_or_no(
                sentence!(
                    "ask-take-repeat",
                    byte = names::show_byte(self.text[self.found.span(now).start])
                ),
                false,
                sentence!("hint-take-repeat"),
            )),
            (_, Event::Matched { length, distance }) => {
                let question = Question::numbers_in_order(
                    sentence!("ask-repeat"),
                    format!("{length} {distance}"),
                    sentence!("hint-repeat"),
                );
                Some(question.mistake(
                    format!("{distance} {length}"),
                    sentence!("hint-repeat-order"),
                ))
            }
            (
                Event::Coded { .. },
                Event::Coded {
                    table: Table::Literals,
                    number,
                    length,
                    word,
                },
            ) => Some(Question::bits(
                sentence!(
                    "ask-canonical-word",
                    symbol = names::full_name(Table::Literals, number)
                ),
                names::spell(Word {
                    number,
                    length,
                    value: word,
                }),
                sentence!("hint-canonical-word"),
            )),
            _ if self.is_encoder => None,
            (
                _,
                Event::Field {
                    field: Field::Kind,
                    start,
                    ..
                },
            ) => Some(Question::one_of(
                sentence!("ask-block-kind"),
                &Kind::ALL.map(names::kind_name),
                self.number_at(start as usize, 2) as usize,
                sentence!("hint-block-kind"),
            )),
            (Event::ContentsBegun { .. } | Event::Distance { .. }, Event::Literal { byte, .. }) => {
                Some(Question::number(
                    sentence!("ask-next-symbol"),
                    byte,
                    sentence!("hint-next-symbol"),
                ))
            }
            (
                _,
                Event::Distance {
                    length, distance, ..
                },
            ) => {
                let copy = str::from_utf8(&self.text[self.coded.span(now)]).ok()?;
                let is_typable = copy.len() <= LONGEST_COPY_ASKED
                    && copy
                        .bytes()
                        .all(|byte| byte.is_ascii_graphic() || byte == b' ');
                is_typable.then(|| {
                    let reader = SymbolReader::new(Case::Forgiven, [copy]);
                    let prompt = sentence!("ask-inflate-copy", length, distance);
                    Question::word(
                        prompt,
                        names::quote(copy.as_bytes()),
                        reader,
                        sentence!("hint-inflate-copy"),
                    )
                })
            }
            _ => None,
        }
    }
}

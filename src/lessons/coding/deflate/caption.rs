//! What each step says.

use super::code_board::prices;
use super::file_board::run_name;
use super::lesson::{Code, DeflateLesson, Piece, symbol_of, whole_phase};
use super::text_board::{FIXED_RANGES, fixed_range_of};
use super::{Now, Phase, names};
use crate::algorithms::coding::deflate::canonical::Word;
use crate::algorithms::coding::deflate::symbols::{RUN_OF_SAME, distance_symbol, length_symbol};
use crate::algorithms::coding::deflate::{Container, Event, Field, Table};
use crate::lessons::{Caption, Pseudocode, Variables};
use crate::text::{Sentence, Variant, grouped, sentence};

const REPEATS: Pseudocode = Pseudocode("deflate-repeats");
const OWN_CODE: Pseudocode = Pseudocode("deflate-own-code");
const CANONICAL: Pseudocode = Pseudocode("deflate-canonical");
const KIND: Pseudocode = Pseudocode("deflate-kind");
const FILE: Pseudocode = Pseudocode("deflate-file");
const LENGTHS: Pseudocode = Pseudocode("deflate-lengths");
const WRITE: Pseudocode = Pseudocode("deflate-write");
const READ: Pseudocode = Pseudocode("deflate-read");

impl DeflateLesson {
    pub(super) fn explain(&self, now: Now<'_>) -> Caption {
        let writing = self.is_encoder;
        let contents = if writing { WRITE } else { READ };
        let Some(event) = now.event else {
            return if writing {
                REPEATS.line("start", sentence!("deflate-intro"))
            } else {
                FILE.line("header", sentence!("inflate-intro"))
            };
        };
        match event {
            Event::RepeatsBegun => REPEATS.line(
                "start",
                sentence!("deflate-repeats-begun", first = now.phase_index() == 0),
            ),
            Event::Unmatched => {
                let number = self.text[self.found.span(now).start];
                REPEATS.line(
                    "literal",
                    sentence!("deflate-unmatched", byte = names::show_byte(number), number),
                )
            }
            Event::PutOff { length, longer, .. } => {
                let start = self.found.span(now).start;
                let here = names::quote(&self.text[start..][..length.into()]);
                let later = names::quote(&self.text[start + 1..][..longer.into()]);
                REPEATS.line(
                    "put-off",
                    sentence!(
                        "deflate-put-off",
                        here,
                        length,
                        later,
                        longer,
                        byte = names::show_byte(self.text[start])
                    ),
                )
            }
            Event::Matched { length, distance } => REPEATS.line(
                "match",
                sentence!(
                    "deflate-matched",
                    copy = names::quote(&self.text[self.found.span(now)]),
                    distance,
                    repeat = names::show_repeat(length.into(), distance.into()),
                    first = names::full_name(Table::Literals, length_symbol(length)),
                    second = names::full_name(Table::Distances, distance_symbol(distance)),
                ),
            ),
            Event::CountingBegun => OWN_CODE.line("count", sentence!("deflate-counting-begun")),
            Event::Counted {
                table,
                number,
                count,
            } => OWN_CODE.line(
                "count",
                sentence!(
                    "deflate-counted",
                    symbol = names::full_name(table, number),
                    count
                ),
            ),
            Event::TreesBegun => OWN_CODE.line("build", sentence!("deflate-trees-begun")),
            Event::Halved { depth, .. } => {
                OWN_CODE.line("halve", sentence!("deflate-halved", depth))
            }
            Event::Measured {
                table,
                number,
                length,
            } => OWN_CODE.line(
                "depth",
                sentence!(
                    "deflate-measured",
                    symbol = names::full_name(table, number),
                    length,
                    table = Variant::of(table)
                ),
            ),
            Event::CodesBegun => CANONICAL.line("start", sentence!("deflate-codes-begun", writing)),
            Event::Coded {
                table,
                number,
                length,
                word,
            } => {
                let coded = coding_sentence(
                    now,
                    table,
                    Word {
                        number,
                        length,
                        value: word,
                    },
                );
                if table == Table::Lengths {
                    LENGTHS.line("code", coded)
                } else {
                    CANONICAL.line("assign", coded)
                }
            }
            Event::PricingBegun => KIND.line("start", sentence!("deflate-pricing-begun")),
            Event::Priced { kind, bits } => KIND.line(
                "price",
                sentence!(
                    "deflate-priced",
                    kind = Variant::of(kind),
                    bits = grouped(bits as usize)
                ),
            ),
            Event::Chose { kind } => {
                let bits = prices(now)
                    .iter()
                    .filter(|price| price.kind == kind)
                    .map(|price| price.bits)
                    .sum();
                KIND.line(
                    "choose",
                    sentence!(
                        "deflate-chose",
                        kind = Variant::of(kind),
                        bits = grouped(bits)
                    ),
                )
            }
            Event::FileBegun { container } => FILE.line(
                "header",
                sentence!("deflate-file-begun", container = Variant::of(container)),
            ),
            Event::Field { field, start, bits } => field_line(
                now,
                field,
                self.field_sentence(field, start as usize, bits as usize),
            ),
            Event::BlockBegun => FILE.line("block", sentence!("deflate-block-begun")),
            Event::LengthCodeBegun => LENGTHS.line("given", sentence!("deflate-length-code-begun")),
            Event::LengthOfLength {
                start,
                number,
                length,
            } => {
                let bits = names::bits_of(&self.archive.bytes, start as usize..start as usize + 3);
                LENGTHS.line(
                    "given",
                    sentence!(
                        "deflate-length-of-length",
                        bits,
                        symbol = names::full_name(Table::Lengths, number.into()),
                        length
                    ),
                )
            }
            Event::LengthsBegun => LENGTHS.line("runs", sentence!("deflate-lengths-begun")),
            Event::Lengths {
                number,
                length,
                count,
                ..
            } => LENGTHS.line("runs", self.run_sentence(now, number.into(), length, count)),
            Event::ContentsBegun { kind } => contents.line(
                "start",
                sentence!("deflate-contents-begun", kind = Variant::of(kind)),
            ),
            Event::Literal { byte, .. } => contents.line(
                "literal",
                self.word_sentence(now)
                    .then(sentence!("deflate-literal", byte = names::show_byte(byte))),
            ),
            Event::Length { number, length, .. } => contents.line(
                "length",
                self.value_sentence(now, Table::Literals, number, length),
            ),
            Event::Distance {
                number,
                length,
                distance,
                ..
            } => {
                let mut said = self.value_sentence(now, Table::Distances, number.into(), distance);
                if !writing {
                    let copy = names::quote(&self.text[self.coded.span(now)]);
                    said = said.then(sentence!(
                        "inflate-copied",
                        copy,
                        overlaps = length > distance
                    ));
                }
                contents.line("distance", said)
            }
            Event::Stored { length, .. } => {
                contents.line("start", sentence!("deflate-stored", count = length))
            }
            Event::BlockEnded { .. } => contents.line(
                "end",
                self.word_sentence(now)
                    .then(sentence!("deflate-block-ended")),
            ),
            Event::ChecksumBegun => FILE.line(
                "checksum",
                sentence!(
                    "deflate-checksum-begun",
                    bare = self.archive.container == Container::Bare
                ),
            ),
            Event::Damaged { .. } => {
                let mut caption = self.explain(now.before());
                caption.sentence = sentence!(
                    "inflate-damaged",
                    cause = self.damage.clone().unwrap_or_default()
                );
                caption
            }
            Event::Finished => FILE.line("checksum", self.result_sentence()),
        }
    }

    fn piece_of(&self, now: Now<'_>, code: &Code) -> Piece {
        now.event
            .and_then(|event| code.piece(event))
            .expect("this step takes a word")
    }

    /// Which word a symbol has. In the fixed code, that is worked out from its range's first word.
    fn word_sentence(&self, now: Now<'_>) -> Sentence {
        let (table, number) = now
            .event
            .and_then(symbol_of)
            .expect("this step takes a word");
        let code = Code::at(now);
        let word = names::spell(code.word(table, number));
        let symbol = names::symbol_number(table, number);
        let writing = self.is_encoder;
        if let Code::Own(_) = code {
            return sentence!("deflate-own-word", word, symbol, writing);
        }
        let (_, first, _) = FIXED_RANGES[fixed_range_of(table, number)];
        let sum = format!(
            "{} + {}",
            names::spell(code.word(table, first)),
            number - first
        );
        sentence!("deflate-fixed-word", word, sum, symbol, writing)
    }

    /// A word, and how its extra bits pick a value.
    fn value_sentence(&self, now: Now<'_>, table: Table, number: u16, value: u16) -> Sentence {
        let values = table.values(number).expect("this symbol stands for values");
        let meaning = names::meaning(table, number);
        let extra = names::bits_of(
            &self.archive.bytes,
            self.piece_of(now, &Code::at(now)).extra,
        );
        self.word_sentence(now).then(if extra.is_empty() {
            sentence!("deflate-exact-value", meaning)
        } else {
            sentence!(
                "deflate-extra-value",
                meaning,
                extra,
                count = values.extra_bits,
                sum = format!("{} + {} = {value}", values.least, value - values.least)
            )
        })
    }

    fn run_sentence(&self, now: Now<'_>, number: u16, length: u8, count: u8) -> Sentence {
        let count_of = |(_, event)| match event {
            Event::Lengths { count, .. } => usize::from(count),
            _ => 0,
        };
        let first = whole_phase(now)
            .take_while(|&(step, _)| step < now.step)
            .map(count_of)
            .sum();
        let symbols = run_name(first, count.into(), self.literals_given(now));
        let word = if number < RUN_OF_SAME {
            self.word_sentence(now)
        } else {
            self.value_sentence(now, Table::Lengths, number, count.into())
        };
        word.then(sentence!("deflate-run", symbols, length))
    }

    pub(super) fn result_sentence(&self) -> Sentence {
        let text = grouped(self.text.len());
        let file = self.archive.bytes.len();
        if let Some(cause) = &self.damage {
            sentence!("inflate-damaged", cause)
        } else if self.is_encoder {
            sentence!(
                "deflate-result",
                text,
                file = grouped(file),
                grew = file >= self.text.len()
            )
        } else {
            sentence!("inflate-result", text, blocks = self.blocks.len())
        }
    }

    pub(super) fn values(&self, now: Now<'_>) -> Variables {
        let (length, distance) = match now.event {
            Some(
                Event::PutOff {
                    length, distance, ..
                }
                | Event::Matched { length, distance }
                | Event::Distance {
                    length, distance, ..
                },
            ) => (Some(length), Some(distance)),
            Some(Event::Length { length, .. }) => (Some(length), None),
            Some(Event::Measured { length, .. } | Event::Coded { length, .. }) => {
                (Some(length.into()), None)
            }
            _ => (None, None),
        };
        let word = match now.event {
            Some(Event::Coded {
                number,
                length,
                word,
                ..
            }) => Some(names::spell(Word {
                number,
                length,
                value: word,
            })),
            _ => None,
        };
        let symbol = now
            .event
            .and_then(symbol_of)
            .map(|(table, number)| names::symbol_number(table, number));
        Variables::default()
            .maybe("s", symbol)
            .with("i", self.found.span(now).start + self.origin)
            .maybe("len", length)
            .maybe("dist", distance)
            .maybe("w", word)
    }
}

fn coding_sentence(now: Now<'_>, table: Table, word: Word) -> Sentence {
    let symbol = names::full_name(table, word.number);
    match now.earlier().next() {
        Some(Event::Coded {
            table: own,
            number,
            length,
            word: value,
        }) if own == table => {
            let before = names::spell(Word {
                number,
                length,
                value,
            });
            let next = names::spell(Word {
                number,
                length,
                value: value + 1,
            });
            let sum = format!("{before} + 1 = {next}");
            sentence!(
                "deflate-next-word",
                symbol,
                sum,
                zeros = word.length - length,
                word = names::spell(word)
            )
        }
        _ => sentence!(
            "deflate-first-word",
            symbol,
            word = names::spell(word),
            table = Variant::of(table)
        ),
    }
}

fn field_line(now: Now<'_>, field: Field, sentence: Sentence) -> Caption {
    match (now.phase, field) {
        (Phase::Header, _) => FILE.line("header", sentence),
        (Phase::Checksum, _) => FILE.line("checksum", sentence),
        (_, Field::Last | Field::Kind) => FILE.line("kind", sentence),
        (_, Field::Padding | Field::StoredLength | Field::Complement) => {
            FILE.line("stored", sentence)
        }
        _ => FILE.line("dynamic", sentence),
    }
}

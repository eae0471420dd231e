//! What each step of LZW says.

use super::lesson::{LzwLesson, Moment};
use crate::algorithms::coding::lzw::Event;
use crate::lessons::coding::sums::{at_fixed_length, why_it_grew};
use crate::lessons::{Caption, Pseudocode};
use crate::text::{Sentence, sentence};

const ENCODE: Pseudocode = Pseudocode("lzw-encode");
const DECODE: Pseudocode = Pseudocode("lzw-decode");

impl Moment<'_> {
    pub(super) fn caption(self) -> Caption {
        let settings = &self.lesson.settings;
        let listing = if self.is_decoding() { DECODE } else { ENCODE };
        let Some(event) = self.now.event else {
            let intro = if self.is_decoding() {
                sentence!("lzw-decode-intro")
            } else {
                sentence!("lzw-intro")
            };
            return listing.line("start", intro);
        };
        match event {
            Event::Initialized => {
                let initialized = sentence!(
                    "lzw-initialized",
                    count = settings.alphabet.len(),
                    first = self.show(settings.first_code),
                    next = self.show(settings.new_code(0)),
                    bits = settings.bits,
                    most = self.show(settings.max_code())
                );
                let stop = settings
                    .stop_code()
                    .map(|code| sentence!("lzw-stop-kept", code = self.show(code)));
                listing.line("start", stop.into_iter().fold(initialized, Sentence::then))
            }
            Event::EncodingBegun => ENCODE.line(
                "start",
                sentence!("lzw-encoding-begun", symbol = self.quote_symbol(0)),
            ),
            Event::Grew { position, code } => {
                let position = position as usize;
                let longer = self.quote(self.length_of(self.words)..position + 1);
                ENCODE.line(
                    "grow",
                    sentence!(
                        "lzw-grew",
                        next = self.quote_symbol(position),
                        longer,
                        code = self.show(code)
                    ),
                )
            }
            Event::Output { .. } => self.output_caption(),
            Event::DecodingBegun => DECODE.line("loop", sentence!("lzw-decoding-begun")),
            Event::Unknown { code } => {
                let last = self.quote(self.latest_word().span);
                DECODE.line(
                    "unknown",
                    sentence!("lzw-unknown", code = self.show(code), last),
                )
            }
            Event::Wrote { .. } => self.writing_caption(),
            Event::Added { code } => listing.line("add", self.entry_sentence(code)),
            Event::Filled => listing.line(
                "add",
                sentence!(
                    "lzw-filled",
                    most = self.show(settings.max_code()),
                    bits = settings.bits
                ),
            ),
            Event::Stopped { code } => listing.line(
                "stop",
                sentence!(
                    "lzw-stopped",
                    code = self.show(code),
                    decoding = self.is_decoding()
                ),
            ),
            Event::Finished if self.is_decoding() => {
                let text = settings.alphabet.quote_text(&self.lesson.text);
                DECODE.line(
                    "loop",
                    sentence!(
                        "dictionary-decoded",
                        text,
                        sum = self.lesson.total_sum(),
                        fixed = at_fixed_length(&settings.alphabet, self.lesson.text.len())
                    ),
                )
            }
            Event::Finished => ENCODE.line("last", self.lesson.size_sentence()),
        }
    }

    fn output_caption(self) -> Caption {
        let latest = self.latest_word();
        let code = self.show(latest.code);
        let word = self.quote(latest.span.clone());
        if latest.span.end == self.lesson.text.len() {
            return ENCODE.line("last", sentence!("lzw-output-last", word, code));
        }
        let mut output = sentence!(
            "lzw-output",
            next = self.quote_symbol(latest.span.end),
            longer = self.quote(latest.entry()),
            word,
            code
        );
        let settings = &self.lesson.settings;
        let index = self.words - 1;
        if settings.grows && (index == 0 || settings.width_at(index) > settings.width_at(index - 1))
        {
            output = output.then(sentence!(
                "lzw-width",
                largest = self.show(settings.largest_code_at(index)),
                width = settings.width_at(index)
            ));
        } else if self.words > self.lesson.added.len() {
            output = output.then(sentence!("lzw-no-room"));
        }
        ENCODE.line("output", output)
    }

    fn writing_caption(self) -> Caption {
        let latest = self.latest_word();
        let code = self.show(latest.code);
        let string = self.quote(latest.span);
        if self.follows_unknown_code() {
            let last = self.before().latest_word().span;
            let first = self.quote_symbol(last.start);
            return DECODE.line(
                "unknown",
                sentence!(
                    "lzw-worked-out",
                    code,
                    first,
                    last = self.quote(last),
                    string
                ),
            );
        }
        let mut wrote = sentence!("lzw-wrote", code, string);
        if self.words == 1 {
            wrote = wrote.then(sentence!("lzw-first-adds-nothing"));
        }
        DECODE.line("look-up", wrote)
    }

    fn entry_sentence(self, code: u32) -> Sentence {
        let code = self.show(code);
        let word = self.word(self.entries - 1);
        let entry = self.quote(word.entry());
        let next = self.quote_symbol(word.span.end);
        if self.is_decoding() {
            sentence!(
                "lzw-rebuilt",
                entry,
                code,
                last = self.quote(word.span),
                next
            )
        } else {
            sentence!("lzw-added", entry, code, next)
        }
    }
}

impl LzwLesson {
    pub(super) fn total_sum(&self) -> String {
        self.settings
            .sum_for(self.coded.len(), self.stopped_at.is_some())
    }

    pub(super) fn size_sentence(&self) -> Sentence {
        let size = self.size;
        let alphabet = &self.settings.alphabet;
        let mut result = sentence!(
            "lzw-result",
            sum = self.total_sum(),
            fixed = at_fixed_length(alphabet, self.text.len())
        );
        result = why_it_grew(alphabet, self.text.len(), size.codes, size.bits)
            .into_iter()
            .fold(result, Sentence::then);
        if size.least_bits() < size.bits {
            result = result.then(sentence!(
                "lzw-least-width",
                least = size.least_width,
                most = self.settings.show((1_u64 << size.least_width) - 1)
            ));
        }
        result
    }
}

//! What each step of LZW says.

use super::LzwLesson;
use crate::algorithms::coding::lzw::Event;
use crate::lessons::Caption;
use crate::words::{Sentence, tell};

impl LzwLesson {
    pub(super) fn explain(&self, step: usize) -> Caption {
        let (settings, decoding) = (&self.settings, self.is_decoding());
        let (done, added) = (self.coded.count_to(step), self.added.count_to(step));
        let symbol = |position: usize| self.quote(position..position + 1);
        let (line, sentence) = match self.trace.at(step) {
            None => ("start", if decoding { tell!("lzw-decode-intro") } else { tell!("lzw-intro") }),
            Some(Event::Initialized) => {
                let (first, next) = (settings.first_code, settings.new_code(0));
                (
                    "start",
                    tell!(
                        "lzw-initialized",
                        count = settings.alphabet.len(),
                        first,
                        next,
                        bits = settings.bits,
                        most = settings.max_code()
                    ),
                )
            }
            Some(Event::EncodingBegun) => ("start", tell!("lzw-encoding-begun", symbol = symbol(0))),
            Some(Event::Grew { position, code }) => {
                let (start, position) = (self.start_of(done), position as usize);
                ("grow", tell!("lzw-grew", next = symbol(position), longer = self.quote(start..position + 1), code))
            }
            Some(Event::Output { code, end }) if end as usize == self.text.len() => {
                ("last", tell!("lzw-output-last", word = self.quote(self.word(done - 1)), code))
            }
            Some(Event::Output { code, end }) => {
                let (word, longer) = (self.quote(self.word(done - 1)), self.quote(self.entry(done - 1)));
                let output = tell!("lzw-output", next = symbol(end as usize), longer, word, code);
                ("output", if done > self.added.len() { output.then(tell!("lzw-no-room")) } else { output })
            }
            Some(Event::DecodingBegun) => ("loop", tell!("lzw-decoding-begun")),
            Some(Event::Unknown { code }) => {
                ("unknown", tell!("lzw-unknown", code, last = self.quote(self.word(done - 1))))
            }
            Some(Event::Wrote { code, .. }) if matches!(self.trace.at(step - 1), Some(Event::Unknown { .. })) => {
                let (last, string) = (self.word(done - 2), self.quote(self.word(done - 1)));
                ("unknown", tell!("lzw-worked-out", code, first = symbol(last.start), last = self.quote(last), string))
            }
            Some(Event::Wrote { code, .. }) => {
                let wrote = tell!("lzw-wrote", code, string = self.quote(self.word(done - 1)));
                ("look-up", if done == 1 { wrote.then(tell!("lzw-first-adds-nothing")) } else { wrote })
            }
            Some(Event::Added { code }) => {
                let (entry, last) = (self.entry(added - 1), self.quote(self.word(added - 1)));
                let (next, entry) = (symbol(entry.end - 1), self.quote(entry));
                (
                    "add",
                    if decoding {
                        tell!("lzw-rebuilt", entry, code, last, next)
                    } else {
                        tell!("lzw-added", entry, code, next)
                    },
                )
            }
            Some(Event::Filled) => ("add", tell!("lzw-filled", most = settings.max_code(), bits = settings.bits)),
            Some(Event::Finished) if decoding => {
                let (text, fixed) = (settings.alphabet.quote_text(&self.text), self.fixed_bits(self.text.len()));
                ("loop", tell!("lzw-decoded", text, count = done, bits = done * settings.bits as usize, fixed))
            }
            Some(Event::Finished) => ("last", self.tell_size()),
        };
        Caption::new(if decoding { "lzw-decode" } else { "lzw-encode" }, line, sentence)
    }

    fn tell_size(&self) -> Sentence {
        let (count, width, least) = (self.coded.len(), self.settings.bits as usize, self.least_width());
        let (bits, fixed) = (count * width, self.fixed_bits(self.text.len()));
        let mut sentence = tell!("lzw-result", count, width, bits, fixed);
        if bits > fixed {
            sentence = sentence.then(tell!("dictionary-grows-text"));
        }
        if least < width { sentence.then(tell!("lzw-least-width", least, bits = count * least)) } else { sentence }
    }
}

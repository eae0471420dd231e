//! Bits being decoded by a walk down a code tree.

use itertools::Itertools;

use super::{CodingEvent, CodingView, quote};
use crate::algorithms::Symbol;
use crate::algorithms::coding::Error;
use crate::algorithms::coding::code::{CodeTree, Event};
use crate::arena::NodeId;
use crate::board::{Cell, Pane, Role, Strip};
use crate::exercise::Question;
use crate::lessons::coding::quiz_reader;
use crate::text::{Sentence, error, sentence, text};
use crate::trace::{Cursor, Trace};

/// The quiz makes up bits for at most this many symbols.
const FRESH_SYMBOLS: usize = 4;

/// Says where some bits could not be decoded.
pub fn explain_decoding_error(error: Error, bits: &[bool], signs: [char; 2]) -> anyhow::Error {
    match error {
        Error::Unfinished { start } => error!(
            "error-bits-unfinished",
            rest = quote(&bits[start..], signs),
            position = start + 1
        ),
        Error::DeadEnd { start, position } => error!(
            "error-bits-dead-end",
            start = quote(&bits[start..=position], signs),
            position = position + 1
        ),
        other => crate::lessons::coding::explain(other),
    }
}

/// The step that writes a symbol of the decoded text.
pub fn step_decoding(trace: &Trace<impl CodingEvent, impl Copy>, index: usize) -> Option<usize> {
    trace.find_nth(index, is_decoded)
}

fn is_decoded(event: impl CodingEvent) -> bool {
    matches!(event.coding(), Some(Event::Decoded { .. }))
}

impl CodingView {
    /// Where the walk stands after an event.
    pub fn walk_after(event: Option<impl CodingEvent>, tree: &CodeTree) -> Option<NodeId> {
        match event?.coding()? {
            Event::DecodingBegun => Some(tree.root),
            Event::Walked { node, .. } | Event::Decoded { node, .. } => Some(node.into()),
            Event::EncodingBegun | Event::Encoded { .. } => None,
        }
    }

    /// The bits, with each decoded symbol under the last bit of its word.
    pub fn decoding_pane(&self, event: Option<impl CodingEvent>) -> Pane<'_> {
        // An event of the lesson's own comes after the last bit.
        let mut read = self.received.len();
        let mut current = None;
        match event.and_then(CodingEvent::coding) {
            Some(Event::DecodingBegun) => read = 0,
            Some(Event::Walked { position, .. } | Event::Decoded { position, .. }) => {
                current = Some(position as usize);
                read = position as usize + 1;
            }
            _ => {}
        }
        let current_word = current.map(|position| self.word_at(position));

        let token = move |position: usize| {
            let word = self.word_at(position);
            // Finished words take turns in two colours, so that they can be told apart.
            let role = if position >= read {
                Role::Faint
            } else if current_word == Some(word) {
                Role::Marked
            } else if word % 2 == 1 {
                Role::Label
            } else {
                Role::Plain
            };
            let sign = self.signs[usize::from(self.received[position])];
            let is_decoded = position < read && self.word_ends.contains(position);
            let symbol = if is_decoded {
                self.alphabet.show(self.decoded()[word])
            } else {
                ""
            };
            [
                Cell::new(sign)
                    .role(role)
                    .current_if(current == Some(position)),
                Cell::new(symbol).role(Role::Good),
            ]
        };
        let strip = Strip::equal(self.received.len(), self.alphabet.width(), token);
        let status = text!("status-symbols", count = self.word_ends.count_before(read));
        Pane::result(text!("pane-decoding"), strip.focus(read.saturating_sub(1)))
            .printed_under(text!("printed-decoding"))
            .status(status)
    }

    /// The index of the code word that a bit belongs to.
    fn word_at(&self, position: usize) -> usize {
        self.word_ends.count_before(position)
    }

    /// The position of the first bit of that word.
    fn word_start(&self, position: usize) -> usize {
        let end_of_word_before = position
            .checked_sub(1)
            .and_then(|before| self.word_ends.latest(before));
        match end_of_word_before {
            Some(end) => end + 1,
            None => 0,
        }
    }

    /// Which way a bit turns, and where that leads.
    pub(super) fn bit_sentence(&self, position: usize) -> Sentence {
        let is_one = self.received[position];
        let turn = sentence!(
            "code-turn",
            bit = self.quote(&[is_one]),
            number = position + 1,
            right = is_one
        );
        let path = self.quote(&self.received[self.word_start(position)..=position]);
        if self.word_ends.contains(position) {
            let symbol = self.alphabet.show(self.decoded()[self.word_at(position)]);
            turn.then(sentence!("code-decoded", symbol, word = path))
        } else {
            turn.then(sentence!("code-walked", path))
        }
    }

    /// At the first bit of a code word that has more than one: which symbol comes next?
    pub fn decoding_question(
        &self,
        now: Cursor<'_, impl CodingEvent, impl Copy>,
    ) -> Option<Question<'_>> {
        let Event::Walked { position, .. } = now.event?.coding()? else {
            return None;
        };
        let position = position as usize;
        if position != self.word_start(position) {
            return None;
        }
        let prompt = sentence!("ask-decode", number = position + 1);
        let symbol = self.alphabet.show(self.decoded()[self.word_at(position)]);
        let question = Question::word(
            prompt,
            symbol.to_owned(),
            quiz_reader(&self.alphabet),
            sentence!("hint-decode"),
        );
        Some(question.settled_at(now.find_ahead(is_decoded)?.step))
    }

    /// Decoding what has just been encoded would ask for the text itself, so this asks for other
    /// bits: those of the text's last few symbols, backwards.
    pub fn fresh_decoding_question(&self) -> Option<Question<'_>> {
        let symbols: Vec<Symbol> = self
            .text
            .iter()
            .rev()
            .copied()
            .unique()
            .take(FRESH_SYMBOLS)
            .collect();
        if symbols.len() < 2 {
            return None;
        }
        let words: Vec<String> = symbols.iter().map(|&symbol| self.word(symbol)).collect();
        let prompt = sentence!("ask-decoding", bits = words.concat());
        let answer = self.alphabet.show_all(&symbols);
        let question = Question::word(
            prompt,
            answer,
            quiz_reader(&self.alphabet),
            sentence!("hint-decoding"),
        );
        Some(question.because(sentence!("reason-decoding", words = words.join(" "))))
    }
}

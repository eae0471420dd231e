//! A text being encoded.

use super::{CodingEvent, CodingView};
use crate::algorithms::Symbol;
use crate::algorithms::coding::code::Event;
use crate::board::{Board, Cell, Pane, Strip};
use crate::exercise::answers::Bits;
use crate::exercise::{Part, Task};
use crate::lessons::coding::sums::fixed_status;
use crate::lessons::coding::text_pane;
use crate::text::{Sentence, sentence, text};
use crate::trace::Trace;

/// The encoded text as a part of the result. A bit is settled by the step that writes its code
/// word.
pub fn bits_part<'a, E: CodingEvent, Phase: Copy>(
    bits: &'a [bool],
    signs: [char; 2],
    trace: &'a Trace<E, Phase>,
) -> Part<'a, Bits<'a>> {
    let step_writing = |index: usize| {
        trace.find(|event| match event.coding() {
            Some(Event::Encoded { bits, .. }) => bits as usize > index,
            _ => false,
        })
    };
    Part::new(
        "bits",
        Bits {
            bits: bits.into(),
            signs,
        },
    )
    .also_named(&["encoded"])
    .labelled(text!("outcome-encoded"))
    .printed_last()
    .settled_by(step_writing)
}

pub fn bits_task() -> Task {
    Task::line("bits", sentence!("task-bits"), text!("outcome-encoded"))
        .needing(&["width", "codes"])
}

impl CodingView {
    /// The symbol that an event encodes.
    pub fn symbol_encoded(&self, event: Option<impl CodingEvent>) -> Option<Symbol> {
        match event?.coding()? {
            Event::Encoded { position, .. } => Some(self.text[position as usize]),
            _ => None,
        }
    }

    /// The text, and under it the code words so far. `reminder` says what else a real file would
    /// need.
    pub fn encoding_panes(&self, event: Option<impl CodingEvent>, reminder: String) -> Board<'_> {
        // An event of the lesson's own comes after the last symbol.
        let mut symbols = self.text.len();
        let mut bits = self.encoded_len;
        let mut current = None;
        match event.and_then(CodingEvent::coding) {
            Some(Event::EncodingBegun) => {
                symbols = 0;
                bits = 0;
            }
            Some(Event::Encoded {
                position,
                bits: so_far,
            }) => {
                current = Some(position as usize);
                symbols = position as usize + 1;
                bits = so_far as usize;
            }
            _ => {}
        }

        let token = move |position: usize| {
            let symbol = self.text[position];
            [
                Cell::label(self.alphabet.show(symbol)),
                Cell::from(self.word(symbol)).current_if(current == Some(position)),
            ]
        };
        // A wide symbol may need more columns than its code word.
        let width = self.encoded_len + (self.alphabet.width() - 1) * self.text.len();
        let strip = Strip::varied(self.text.len(), width, token).written(symbols);
        let status = text!("status-bits", bits);
        vec![
            text_pane(&self.alphabet, &self.text, symbols..symbols, current)
                .status(fixed_status(&self.alphabet, symbols))
                .room_for_status(&fixed_status(&self.alphabet, self.text.len())),
            Pane::main(text!("pane-encoded"), strip)
                .printed_under(text!("printed-encoding"))
                .status(status)
                .for_this_phase_only()
                .note(Cell::faint(reminder)),
        ]
    }

    pub(super) fn encoded_sentence(&self, position: usize, bits: u32) -> Sentence {
        let symbol = self.text[position];
        let word = self.bits_of(symbol);
        sentence!(
            "code-encoded",
            symbol = self.alphabet.show(symbol),
            word = self.quote(word),
            length = word.len(),
            bits
        )
    }
}

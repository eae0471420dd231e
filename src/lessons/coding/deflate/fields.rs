//! The fields of headers and trailers: their values, their table, and what each is for.

use super::lesson::{Code, DeflateLesson};
use super::{Now, Phase, names};
use crate::algorithms::coding::deflate::{Container, Event, Field, Kind};
use crate::board::{Board, Cell, Heading, Line, Pane, Role, Strip, Table, clip, widest};
use crate::exercise::answers::Checksum;
use crate::text::{Sentence, Variant, abridged, sentence, text, visible};

const LONGEST_VALUE: usize = 24;
/// A PNG may have any number of chunks. The widths of so many rows are measured.
const MEASURED_ROWS: usize = 16;
/// A longer file is not shown whole at the end.
const LONGEST_DUMP: usize = 1_000;

impl DeflateLesson {
    /// At most 32 bits of the file, the lowest first.
    pub(super) fn number_at(&self, start: usize, bits: usize) -> u32 {
        let digits = names::bits_of(&self.archive.bytes, start..start + bits);
        digits
            .chars()
            .rev()
            .fold(0, |number, digit| number << 1 | u32::from(digit == '1'))
    }

    fn field_value(&self, field: Field, start: usize, bits: usize) -> String {
        let bytes = &self.archive.bytes[start / 8..(start + bits) / 8];
        let number = || self.number_at(start, bits);
        // Names are only shown, and never opened.
        let words = |bytes: &[u8]| {
            let start = &bytes[..bytes.len().min(8 * LONGEST_VALUE)];
            clip(
                &visible(String::from_utf8_lossy(start).trim_end_matches('\0')),
                LONGEST_VALUE,
            )
            .into()
        };
        match field {
            Field::Name | Field::Comment => words(bytes),
            Field::Chunk | Field::ImageData => words(&bytes[4..8]),
            Field::Kind => format!(
                "{} ({})",
                number(),
                names::kind_name(Kind::ALL[number() as usize])
            ),
            Field::Crc | Field::PromisedCrc => Checksum(number()).to_string(),
            Field::Adler => Checksum(number().swap_bytes()).to_string(),
            Field::LiteralCount => format!("{} + 257 = {}", number(), number() + 257),
            Field::DistanceCount => format!("{} + 1 = {}", number(), number() + 1),
            Field::LengthCount => format!("{} + 4 = {}", number(), number() + 4),
            Field::Sizes => format!(
                "{}, {}",
                self.number_at(start, 32),
                self.number_at(start + 32, 32)
            ),
            Field::Signature
            | Field::Window
            | Field::Flags
            | Field::Maker
            | Field::Extra
            | Field::HeaderCrc => abridged(
                bytes.iter().map(|&byte| names::hex(byte)),
                LONGEST_VALUE / 3,
                " ",
            ),
            Field::Version
            | Field::Method
            | Field::Time
            | Field::Last
            | Field::Padding
            | Field::StoredLength
            | Field::Complement
            | Field::Size => number().to_string(),
        }
    }

    pub(super) fn field_sentence(&self, field: Field, start: usize, bits: usize) -> Sentence {
        let value = self.field_value(field, start, bits);
        let is_zero = bits <= 32 && self.number_at(start, bits) == 0;
        match field {
            Field::Last => sentence!("deflate-last", last = !is_zero),
            Field::Kind => {
                let kind = Variant::of(Kind::ALL[self.number_at(start, bits) as usize]);
                sentence!(
                    "deflate-kind",
                    bits = names::bits_of(&self.archive.bytes, start..start + bits),
                    value,
                    kind
                )
            }
            Field::Method if is_zero => sentence!("deflate-no-method"),
            Field::Crc | Field::Adler => {
                sentence!("deflate-checksum", value, writing = self.is_encoder)
            }
            Field::Flags if matches!(self.archive.container, Container::Zlib | Container::Png) => {
                sentence!("deflate-zlib-flags", value)
            }
            _ => sentence!("deflate-field", field = Variant::of(field), value),
        }
    }

    pub(super) fn fields_board<'a>(&'a self, now: Now<'a>) -> Board<'a> {
        let steps = now.trace.timeline.steps_of(now.phase_index());
        let is_field = |step: &usize| matches!(now.trace.event(*step), Some(Event::Field { .. }));
        // A phase's fields follow each other.
        let fields = match (steps.clone().find(is_field), steps.rev().find(is_field)) {
            (Some(first), Some(last)) => first..last + 1,
            _ => 0..0,
        };
        let rows = fields.len();
        let done = (fields.start..fields.end.min(now.step.saturating_add(1))).len();
        let row = move |row: usize| {
            let step = fields.clone().nth(row);
            let Some(Event::Field { field, start, bits }) =
                step.and_then(|step| now.trace.event(step))
            else {
                unreachable!("each row is a field")
            };
            let value = self.field_value(field, start as usize, bits as usize);
            vec![
                Cell::from(text!("deflate-field-name", field = Variant::of(field))),
                Cell::faint(bits),
                Cell::from(value)
                    .role(Role::Strong)
                    .current_if(step == Some(now.step)),
            ]
        };
        let measured: Vec<Line> = (0..rows.min(MEASURED_ROWS)).map(&row).collect();
        let width = |column: usize| widest(measured.iter().map(|row| &row[column].text));
        let headings = [
            Heading::text(text!("heading-field"), width(0)),
            Heading::number(text!("heading-bits"), width(1)),
            Heading::text(text!("heading-value"), width(2)),
        ];
        let title = text!("pane-fields", phase = Variant::of(now.phase));
        let table = Pane::result(title, Table::new(headings, rows, row).written(done));

        let mut board = vec![self.file_pane(now, &Code::Fixed)];
        if rows > 0 {
            board.push(table.for_this_phase_only().left_out_of_solution());
        }
        if now.phase == Phase::Checksum {
            board.extend(self.outcome_pane(now));
        }
        board
    }

    /// What has been made: the file, or the text.
    fn outcome_pane(&self, now: Now<'_>) -> Option<Pane<'_>> {
        if !self.is_encoder {
            let letter = |position: usize| [Cell::from(names::show_byte(self.text[position]))];
            let strip = Strip::equal(self.coded.covered(now.step), self.byte_width, letter);
            return Some(Pane::aside(text!("pane-text"), strip));
        }
        let file = &self.archive.bytes;
        let written = match now.later().find_map(super::lesson::start_of) {
            Some(next) => next / 8,
            None => file.len(),
        };
        let strip = Strip::equal(file.len(), 2, |offset| {
            [Cell::from(names::hex(file[offset]))]
        })
        .written(written);
        (file.len() <= LONGEST_DUMP)
            .then(|| Pane::result(text!("pane-whole-file"), strip).left_out_of_solution())
    }
}

//! DEFLATE, both ways. The two share one lesson, since writing a file and reading it show the same
//! bits.

use crate::algorithms::coding::deflate::{Event, Field, Kind};
use crate::exercise::answers::{self, Checksum, List, Number};
use crate::exercise::{Part, Parts, PrintedLine};
use crate::text::{abridged, text};
use crate::trace::{Cursor, StepKind, Trace};

mod caption;
mod code_board;
mod compressing;
mod damage;
mod decompressing;
mod fields;
mod file_board;
mod lesson;
mod names;
mod questions;
mod statement;
mod text_board;
mod theory;

pub use compressing::Deflate;
pub use decompressing::Inflate;

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr, strum::VariantNames)]
#[strum(serialize_all = "kebab-case")]
pub enum Phase {
    Repeats,
    Count,
    Huffman,
    Codes,
    Kind,
    Header,
    Block,
    LengthCode,
    Lengths,
    Contents,
    Checksum,
}

const MOST_BLOCKS_PRINTED: usize = 20;

type Now<'a> = Cursor<'a, Event, Phase>;

#[inline(always)]
fn step_kind(event: Event) -> StepKind<Phase> {
    match event {
        Event::RepeatsBegun => StepKind::opens(Phase::Repeats),
        Event::CountingBegun => StepKind::opens(Phase::Count),
        Event::TreesBegun => StepKind::opens(Phase::Huffman),
        Event::CodesBegun => StepKind::opens(Phase::Codes),
        Event::PricingBegun => StepKind::opens(Phase::Kind),
        Event::FileBegun { .. } => StepKind::opens(Phase::Header),
        Event::BlockBegun => StepKind::opens(Phase::Block),
        Event::LengthCodeBegun => StepKind::opens(Phase::LengthCode),
        Event::LengthsBegun => StepKind::opens(Phase::Lengths),
        Event::ContentsBegun { .. } => StepKind::opens(Phase::Contents),
        Event::ChecksumBegun => StepKind::opens(Phase::Checksum),
        Event::Length { .. } => StepKind::OPENS_ROW,
        Event::Distance { .. } => StepKind::CLOSES_ROW.landmark(),
        Event::PutOff { .. }
        | Event::Matched { .. }
        | Event::Halved { .. }
        | Event::Damaged { .. } => StepKind::ROW.landmark(),
        _ => StepKind::ROW,
    }
}

/// The parts that both results have.
fn common_parts<'a>(
    size: usize,
    crc: u32,
    blocks: &'a [Kind],
    trace: &'a Trace<Event, Phase>,
) -> Parts<'a> {
    let name = |&kind: &Kind| answers::Word(<&str>::from(kind).to_owned());
    let states_a_kind = |event| {
        matches!(
            event,
            Event::Field {
                field: Field::Kind,
                ..
            }
        )
    };
    let printed = move || {
        let names = blocks.iter().map(|&kind| names::kind_name(kind));
        vec![PrintedLine::new(
            text!("outcome-blocks"),
            abridged(names, MOST_BLOCKS_PRINTED, ", "),
        )]
    };

    let mut parts = Parts::default();
    parts.add(Part::new("size", Number::from(size)).labelled(text!("outcome-bytes")));
    parts.add(Part::new("crc32", Checksum(crc)).labelled("CRC-32".to_owned()));
    parts.add(
        Part::new("blocks", List::new(move || blocks.iter().map(name)))
            .printed_as(printed)
            .settled_by(move |block| trace.find_nth(block, states_a_kind)),
    );
    parts
}

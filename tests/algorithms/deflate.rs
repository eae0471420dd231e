//! DEFLATE against flate2, both ways.

use std::io::{Read, Write};

use chalkstep::algorithms::coding::deflate::{Cause, Error, Event, Kind, compress, decompress};
use chalkstep::trace::Counter;
use flate2::write::{DeflateEncoder, GzEncoder, ZlibEncoder};
use flate2::{Compression, GzBuilder};
use proptest::prelude::*;

use crate::seeded;

fn read(file: &[u8]) -> Result<Vec<u8>, Error> {
    decompress(file, 1 << 24, &mut Counter::default())
}

fn cause(file: &[u8]) -> (usize, Cause) {
    match read(file) {
        Err(Error::Unreadable { byte, cause, .. }) => (byte, cause),
        other => panic!("{other:?}"),
    }
}

fn read_by_flate2(file: &[u8]) -> std::io::Result<Vec<u8>> {
    let mut text = Vec::new();
    flate2::read::MultiGzDecoder::new(file).read_to_end(&mut text)?;
    Ok(text)
}

fn gzip(text: &[u8], level: u32) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::new(level));
    encoder.write_all(text).unwrap();
    encoder.finish().unwrap()
}

/// Compresses, has both decoders read the file, and returns the events.
fn round_trip(text: &[u8]) -> Vec<Event> {
    let mut events = Vec::new();
    let file = compress(text, &mut events).unwrap();
    assert!(read_by_flate2(&file).unwrap() == text && read(&file).unwrap() == text);

    // The prices are exact: the blocks that were chosen make up the file.
    let mut prices = Vec::new();
    let mut total = 0;
    for event in &events {
        match *event {
            Event::Priced { bits, .. } => prices.push(bits as usize),
            Event::Chose { .. } => total += prices.drain(..).min().unwrap(),
            _ => {}
        }
    }
    assert_eq!(file.len(), 10 + total.div_ceil(8) + 8);
    events
}

fn noise(length: usize) -> Vec<u8> {
    let mut state = 1_u64;
    let next = move || {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1);
        (state >> 56) as u8
    };
    std::iter::repeat_with(next).take(length).collect()
}

fn bytes() -> impl Strategy<Value = Vec<u8>> {
    let piece = (1..=255_u8, 1..40_usize).prop_flat_map(|(letters, times)| {
        prop::collection::vec(0..=letters, 0..60).prop_map(move |piece| piece.repeat(times))
    });
    prop::collection::vec(piece, 0..8).prop_map(|pieces| pieces.concat())
}

/// Bits in the order they are read.
fn packed(bits: &str) -> Vec<u8> {
    let bits: Vec<u8> = bits
        .bytes()
        .filter(|&sign| sign != b' ')
        .map(|sign| sign - b'0')
        .collect();
    bits.chunks(8)
        .map(|byte| byte.iter().rev().fold(0, |value, bit| value << 1 | bit))
        .collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn what_is_written_is_read(text in bytes()) {
        round_trip(&text);
    }

    #[test]
    fn what_flate2_writes_is_read(text in bytes(), level in 0..10_u32, flush_every in 1..3_000_usize) {
        let mut zlib = ZlibEncoder::new(Vec::new(), Compression::new(level));
        let mut bare = DeflateEncoder::new(Vec::new(), Compression::new(level));
        let mut named = GzBuilder::new().filename("a").comment("b").extra([1, 2]).write(Vec::new(), Compression::new(level));
        for piece in text.chunks(flush_every) {
            for encoder in [&mut zlib as &mut dyn Write, &mut bare, &mut named] {
                encoder.write_all(piece).unwrap();
                encoder.flush().unwrap();
            }
        }
        let named = named.finish().unwrap();
        prop_assert_eq!(read(&[&named[..], &named].concat()).unwrap(), text.repeat(2));
        for file in [zlib.finish().unwrap(), bare.finish().unwrap(), named] {
            prop_assert_eq!(&read(&file).unwrap(), &text);
        }
    }

    #[test]
    fn a_changed_bit_is_noticed_as_flate2_notices_it(text in bytes(), place: prop::sample::Index, bit in 0..8_u32) {
        let mut file = gzip(&text, 6);
        let byte: usize = 2 + place.index(file.len() - 2);
        file[byte] ^= 1_u8 << bit;
        prop_assert_eq!(read(&file).ok(), read_by_flate2(&file).ok());
    }

    #[test]
    fn a_cut_is_named_where_it_is(text in bytes(), level in 0..10_u32, place: prop::sample::Index) {
        let file = gzip(&text, level);
        let end = 2 + place.index(file.len() - 2);
        prop_assert_eq!(cause(&file[..end]), (end, Cause::Cut));
    }
}

#[test]
fn noise_is_stored_and_the_whole_window_is_used() {
    let noise = noise(100_000);
    let kinds = round_trip(&noise)
        .into_iter()
        .filter_map(|event| match event {
            Event::Chose { kind, .. } => Some(kind),
            _ => None,
        });
    assert_eq!(Vec::from_iter(kinds), [Kind::Stored; 4]);
    let events = round_trip(&noise[..32_768].repeat(3));
    assert!(events.iter().any(|event| matches!(
        event,
        Event::Matched {
            length: 258,
            distance: 32_768,
            ..
        }
    )));
    round_trip(&noise[..32_769].repeat(2));
    round_trip(b"");
    round_trip(b"a");
}

#[test]
fn no_word_passes_fifteen_bits() {
    // Fibonacci's counts make the deepest tree. The pairs between them keep repeats away.
    let counts = [1, 2, 3, 5, 8, 13, 21, 34, 55, 89];
    let mut skewed = (240..250)
        .zip(counts)
        .flat_map(|(byte, count)| std::iter::repeat_n(byte, count));
    let mut text = Vec::new();
    for first in 0..120 {
        for second in 120..240 {
            text.extend([first, second]);
            text.extend(skewed.next());
        }
    }
    let events = round_trip(&text);
    assert!(
        events
            .iter()
            .any(|event| matches!(event, Event::Halved { depth: 16.., .. }))
    );
    assert!(
        !events
            .iter()
            .any(|event| matches!(event, Event::Coded { length: 16.., .. }))
    );
}

#[test]
fn a_repeat_gives_way_to_a_longer_one() {
    let events = round_trip(b"abc-bcde+abcde");
    let taken: Vec<&Event> = events
        .iter()
        .filter(|event| matches!(event, Event::PutOff { .. } | Event::Matched { .. }))
        .collect();
    assert!(matches!(
        taken[..],
        [
            Event::PutOff {
                length: 3,
                distance: 9,
                longer: 4,
                ..
            },
            Event::Matched {
                length: 4,
                distance: 6,
                ..
            }
        ]
    ));
}

#[test]
fn each_impossible_block_is_named() {
    let dynamic = "1 01 00000 00000 0000";
    for (bits, byte, expected) in [
        ("1 11".to_owned(), 0, Cause::Kind),
        (
            format!("1 00 00000 {}", "0".repeat(32)),
            3,
            Cause::Complement,
        ),
        ("1 10 11000110".to_owned(), 0, Cause::NoSuchWord),
        (
            "1 10 01110001 0000001 11110".to_owned(),
            2,
            Cause::NoSuchWord,
        ),
        ("1 01 01111 00000 0000".to_owned(), 0, Cause::TooManyLengths),
        (format!("{dynamic} 100 100 100 000"), 2, Cause::TooManyWords),
        (format!("{dynamic} 100 010 000 000"), 2, Cause::TooFewWords),
        (
            format!("{dynamic} 100 100 000 000 0 00"),
            3,
            Cause::NothingToRepeat,
        ),
        (
            format!("{dynamic} 000 100 100 000 1 1111111 1 1111111"),
            4,
            Cause::TooManyLengths,
        ),
        (
            format!("{dynamic} 000 100 100 000 1 1111111 1 1011011"),
            3,
            Cause::NoEnd,
        ),
    ] {
        assert_eq!(cause(&packed(&bits)), (byte, expected), "{bits}");
    }
    let before_start = cause(&packed("1 10 01110001 0000001 00001"));
    assert!(matches!(
        before_start,
        (
            2,
            Cause::BeforeStart {
                distance: 2,
                written: 1,
                ..
            }
        )
    ));
}

#[test]
fn the_output_keeps_to_its_limit() {
    let file = gzip(&[7; 1_000], 9);
    assert!(decompress(&file, 1_000, &mut Vec::new()).is_ok());
    assert!(matches!(
        decompress(&file, 999, &mut Vec::new()),
        Err(Error::Unreadable {
            cause: Cause::TooLong,
            ..
        })
    ));
}

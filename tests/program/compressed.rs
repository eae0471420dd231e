//! Real gzip, ZIP and PNG files, sound and damaged, and `--write`.

use std::fs;
use std::io::{Read, Write};

use flate2::Compression;
use flate2::write::{DeflateEncoder, GzEncoder, ZlibEncoder};
use serde_json::json;

use crate::{assert_refused, chalkstep, check, output_of, result_of};

const TEXT: &[u8] = b"ABRAKADABRA ABRAKADABRA";
const CRC: &str = "0192aedc";

fn gzip(text: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(text).unwrap();
    encoder.finish().unwrap()
}

/// One file of a ZIP archive. The flag 8 puts its checksum and sizes after its data.
fn zip_file(name: &str, flags: u16, method: u16, text: &[u8]) -> Vec<u8> {
    let mut data = text.to_vec();
    if method == 8 {
        let mut encoder = DeflateEncoder::new(Vec::new(), Compression::default());
        encoder.write_all(text).unwrap();
        data = encoder.finish().unwrap();
    }
    let facts = [crc32fast::hash(text), data.len() as u32, text.len() as u32]
        .map(u32::to_le_bytes)
        .concat();
    let (before, after) = match flags & 8 {
        0 => (facts, Vec::new()),
        _ => (vec![0; 12], [b"PK\x07\x08", &facts[..]].concat()),
    };
    let settings = [20, flags, method, 0, 0].map(u16::to_le_bytes).concat();
    let lengths = [name.len() as u16, 0].map(u16::to_le_bytes).concat();
    [
        b"PK\x03\x04",
        &settings[..],
        &before,
        &lengths,
        name.as_bytes(),
        &data,
        &after,
    ]
    .concat()
}

fn zip(files: &[Vec<u8>]) -> Vec<u8> {
    [&files.concat()[..], b"PK\x05\x06", &[0; 18]].concat()
}

/// Its image data is cut into chunks of five bytes.
fn png() -> Vec<u8> {
    let chunk = |kind: &[u8], data: &[u8]| {
        let body = [kind, data].concat();
        [
            &(data.len() as u32).to_be_bytes()[..],
            &body,
            &crc32fast::hash(&body).to_be_bytes(),
        ]
        .concat()
    };
    let mut encoder = ZlibEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(TEXT).unwrap();
    let data: Vec<u8> = encoder
        .finish()
        .unwrap()
        .chunks(5)
        .flat_map(|data| chunk(b"IDAT", data))
        .collect();
    [
        b"\x89PNG\r\n\x1a\n",
        &chunk(b"IHDR", &[0; 13])[..],
        &data,
        &chunk(b"IEND", b""),
    ]
    .concat()
}

fn flipped(mut file: Vec<u8>, from_end: usize) -> Vec<u8> {
    let byte = file.len() - from_end;
    file[byte] ^= 1;
    file
}

#[test]
fn the_example_has_its_bytes() {
    check(
        "deflate",
        json!({"size": 31, "crc32": CRC, "blocks": ["fixed"]}),
    );
    check(
        "deflate AABABBACAADACBABDAAACCAB",
        json!({"blocks": ["dynamic"], "codes": {"65": "0", "66": "100", "67": "101", "68": "110", "256": "1110", "257": "1111"}}),
    );
    for hex in [
        "4b 04 00",
        "4B0400",
        "0x4b, 0x4, 0x0",
        r"'\x4b\x04\x00'",
        "[4b:04:00]",
    ] {
        check(&format!("inflate {hex}"), json!({"text": "a", "size": 1}));
    }
}

#[test]
fn every_container_is_read() {
    let folder = zip_file("notes/", 0, 0, b"");
    for file in [
        [gzip(&TEXT[..9]), gzip(&TEXT[9..]), vec![0; 7]].concat(),
        png(),
        zip(&[
            folder,
            zip_file("notes/a", 0, 8, TEXT),
            zip_file("b", 0, 8, b"b"),
        ]),
        zip(&[zip_file("a", 8, 8, TEXT)]),
        zip(&[zip_file("a", 0, 0, TEXT)]),
        zip(&[zip_file("a", 8, 0, TEXT)]),
        "\u{feff}73 74 0A 72 F4 76 74 01\r\n51 0A 48 6C 00\r\n".into(),
    ] {
        let result = result_of(chalkstep("inflate").write_stdin(file));
        assert_eq!(
            (&result["size"], &result["crc32"]),
            (&json!(23), &json!(CRC))
        );
    }
}

#[test]
fn damage_is_named_with_its_byte_in_the_file() {
    let sound = gzip(TEXT);
    let png = png();
    let archive = zip(&[zip_file("a", 0, 8, TEXT)]);
    for (file, cause) in [
        (
            sound[..15].to_vec(),
            "at byte 15, the data is cut off".to_owned(),
        ),
        (
            flipped(sound.clone(), 8),
            format!(
                "at byte {}, the checksum is 0192aedd, but the data gives {CRC}",
                sound.len() - 8
            ),
        ),
        (
            flipped(sound.clone(), 4),
            "the size is given as 22".to_owned(),
        ),
        (
            [&sound[..], b"more"].concat(),
            format!("at byte {}, the compressed data has ended", sound.len()),
        ),
        (
            png[..60].to_vec(),
            "at byte 60, the data is cut off".to_owned(),
        ),
        (
            flipped(png.clone(), 13),
            format!("at byte {}, the checksum", png.len() - 16),
        ),
        (archive[..archive.len() - 1].to_vec(), "cut off".to_owned()),
        (
            flipped(archive.clone(), archive.len() - 14),
            "at byte 14, the checksum".to_owned(),
        ),
        (zip(&[zip_file("a", 1, 8, TEXT)]), "encrypted".to_owned()),
        (
            zip(&[zip_file("a", 0, 12, TEXT)]),
            "method 12 (bzip2)".to_owned(),
        ),
        (zip(&[]), "holds no file".to_owned()),
        (
            b"plain words".to_vec(),
            "is not a gzip, zlib, PNG or ZIP file".to_owned(),
        ),
        (gzip(&vec![0; 1 << 20]).repeat(17), "16 MiB".to_owned()),
    ] {
        assert_refused(chalkstep("inflate --format json").write_stdin(file), &cause);
    }
    assert_refused(
        chalkstep("inflate --format text").write_stdin(&sound[..15]),
        "cut off",
    );
}

#[test]
fn what_is_written_comes_back() {
    let folder = tempfile::tempdir().unwrap();
    let bytes = b"\xff\xfe\r\n\0 e\xcc\x81\n\n";
    fs::write(folder.path().join("in"), bytes).unwrap();
    output_of(chalkstep("deflate --file in --write in.gz").current_dir(&folder));
    output_of(chalkstep("inflate --file in.gz --write out").current_dir(&folder));
    assert_eq!(fs::read(folder.path().join("out")).unwrap(), bytes);

    let piped = chalkstep("deflate --write -")
        .write_stdin("\n")
        .output()
        .unwrap()
        .stdout;
    let mut text = String::new();
    flate2::read::GzDecoder::new(&piped[..])
        .read_to_string(&mut text)
        .unwrap();
    assert_eq!(text, "\n");
}

#[test]
fn nothing_is_written_that_should_not_be() {
    let folder = tempfile::tempdir().unwrap();
    let archive = zip(&[zip_file("../\u{1b}[2Jout", 0, 8, TEXT)]);
    let inner = folder.path().join("inner");
    fs::create_dir(&inner).unwrap();
    fs::write(inner.join("a.zip"), &archive).unwrap();
    fs::write(inner.join("cut.gz"), &gzip(TEXT)[..20]).unwrap();
    fs::write(
        inner.join("deck.toml"),
        "format = 1\n[[lesson]]\nrun = 'deflate A --write out'",
    )
    .unwrap();
    fs::write(
        inner.join("exam.toml"),
        "format = 1\n[[exercise]]\nrun = 'deflate --write out'",
    )
    .unwrap();

    for (line, cause) in [
        ("inflate --file a.zip --write ./a.zip", "a.zip"),
        ("inflate --file cut.gz --write a.zip", "cut off"),
        ("deflate A --write out.md -o out.md", "--output"),
        ("play deck.toml --format markdown", "--write"),
        ("worksheet --exam exam.toml -o sheets", "--write"),
    ] {
        assert_refused(chalkstep(line).current_dir(&inner), cause);
    }
    let board = output_of(chalkstep("inflate --file a.zip").current_dir(&inner));
    assert!(board.contains("../␛[2Jout"), "{board}");
    assert_eq!(fs::read(inner.join("a.zip")).unwrap(), archive);
    assert_eq!(
        [&inner, folder.path()].map(|folder| fs::read_dir(folder).unwrap().count()),
        [4, 1]
    );
}

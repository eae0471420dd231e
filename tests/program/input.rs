//! Files and pipes, as people save and send them.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::{PROGRAM, assert_refused, chalkstep, check, output_of, result_of};

pub fn piped(line: &str, bytes: impl Into<Vec<u8>>) -> Value {
    result_of(chalkstep(line).write_stdin(bytes))
}

#[test]
fn a_pipe_is_the_main_input() {
    assert_eq!(piped("huffman", "ABRAKADABRA\r\n\n")["total_bits"], 23);
    assert_eq!(piped("kmp AB --file -", "AAB")["shifts"], json!([1]));
    assert_eq!(piped("kmp AB", "AAB"), json!({ "next": [0, 0] }));
}

#[test]
fn an_empty_pipe_runs_the_lecture_example_and_says_so() {
    let assert = chalkstep("huffman --ties shallow")
        .write_stdin("")
        .assert()
        .success();
    assert!(String::from_utf8_lossy(&assert.get_output().stderr).contains("lecture example"));
    assert!(String::from_utf8_lossy(&assert.get_output().stdout).contains("ties: shallow"));
}

#[test]
fn every_way_of_saving_a_text_gives_the_same_result() {
    let text = "Árvíztűrő tükörfúrógép\nés öt szép szűzlány őrült írót nyúz.";
    let expected = piped("huffman", text);
    let windows = text.replace('\n', "\r\n") + "\r\n";
    let utf16 = |to_bytes: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{windows}")
            .encode_utf16()
            .flat_map(to_bytes)
            .collect()
    };
    let savings: [Vec<u8>; 6] = [
        format!("\u{feff}{windows}").into(),
        text.replace('\n', "\r").into(),
        text.replace('Á', "A\u{301}")
            .replace('ő', "o\u{30b}")
            .into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        encoding_rs::WINDOWS_1250.encode(&windows).0.into(),
    ];
    for saved in savings {
        assert_eq!(piped("huffman", saved), expected);
    }
}

#[test]
fn a_code_page_can_be_named() {
    assert_eq!(
        piped("huffman --encoding cp1250", [0xf5])["codes"],
        json!({ "ő": "0" })
    );
    assert_eq!(
        piped("huffman --encoding latin-1", [0xf5])["codes"],
        json!({ "õ": "0" })
    );
    assert_refused(
        chalkstep("huffman --encoding klingon").write_stdin("a"),
        "not a known encoding",
    );
}

#[test]
fn bytes_are_taken_exactly() {
    let frequencies = json!({ "\0": 1, "\n": 1, "\r": 1, "ÿ": 1 });
    assert_eq!(
        piped("huffman --bytes", *b"\0\xff\r\n")["frequencies"],
        frequencies
    );
    assert_refused(chalkstep("huffman").write_stdin(*b"ab\0cd"), "--bytes");
}

#[test]
fn a_symbol_is_what_a_person_sees() {
    check("kmp É 'E\u{301}👨‍👩‍👧É'", json!({ "shifts": [0, 2] }));
    check(
        "kmp 'a b' 'A B a b' --ignore-spaces --ignore-case",
        json!({ "shifts": [0, 2] }),
    );
}

#[test]
fn json_names_a_file_and_not_its_contents() {
    let mut file = tempfile::NamedTempFile::new().unwrap();
    file.write_all(b"AAB").unwrap();
    let object: Value = output_of(chalkstep("kmp AB --format json --file").arg(file.path()))
        .parse()
        .unwrap();
    assert_eq!(
        object["input"],
        json!({ "pattern": "AB", "file": file.path(), "origin": 1 })
    );
    assert_eq!(object["command"], "kmp");
}

#[test]
fn control_characters_never_reach_the_output() {
    for format in ["text", "json", "trace"] {
        let printed = output_of(
            chalkstep("huffman --format")
                .arg(format)
                .write_stdin("\u{1b}[2J\u{7}\u{9b}\u{202e}\u{7f}"),
        );
        assert!(
            !printed.contains(|sign: char| sign.is_control() && sign != '\n' || sign == '\u{202e}'),
            "{printed:?}"
        );
    }
}

#[test]
fn colour_is_printed_only_when_asked_for() {
    assert!(
        output_of(chalkstep("kmp AB AB --color always").env("NO_COLOR", "1"))
            .contains("\u{1b}[32m")
    );
    assert!(!output_of(&mut chalkstep("kmp AB AB")).contains('\u{1b}'));
}

#[test]
fn printed_boards_grow_in_step_with_the_input() {
    for line in ["kmp abd --file -", "huffman"] {
        let size = |times: usize| {
            output_of(chalkstep(line).write_stdin("abracadabra abd ".repeat(times))).len()
        };
        assert!(size(400) < 12 * size(40), "{line}");
    }
}

#[test]
fn a_closed_pipe_ends_the_program_quietly() {
    let mut command = Command::new(PROGRAM);
    command
        .args(["huffman", &"abc".repeat(5000), "--format", "trace"])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

fn png(width: u32, pixels: &[[u8; 2]]) -> Vec<u8> {
    let image =
        image::GrayAlphaImage::from_raw(width, pixels.len() as u32 / width, pixels.concat())
            .unwrap();
    let mut bytes = std::io::Cursor::new(Vec::new());
    image.write_to(&mut bytes, image::ImageFormat::Png).unwrap();
    bytes.into_inner()
}

#[test]
fn pictures_come_as_text_netpbm_or_png() {
    // Just darker than half, just lighter, transparent black, and black that is mostly opaque.
    let shades = png(2, &[[127, 255], [128, 255], [0, 0], [0, 200]]);
    for saved in [
        &b"#.\r\n.#\r\n"[..],
        b"1,0\n0,1",
        b"\xef\xbb\xbfP1\r\n2 2\r\n1 0\r\n0 1",
        b"P4 2 2 \x80\x40",
        &shades,
    ] {
        assert_eq!(piped("quadtree", saved)["tree"], "GBWWB");
    }
    assert_refused(chalkstep("quadtree").write_stdin(&shades[..45]), "damaged");
    assert_refused(
        chalkstep("quadtree").write_stdin("P4 100000 100000 x"),
        "the limit is 4,096",
    );
    assert_refused(
        chalkstep("quadtree").write_stdin(png(4097, &[[0, 0]; 4097])),
        "the limit is 4,096",
    );
    assert_refused(
        chalkstep("quadtree").write_stdin(*b"II*\0\x08\0\0\0"),
        "TIFF",
    );
}

#[test]
fn a_decoder_takes_its_settings_from_its_encoders_json_and_its_text_in_any_language() {
    let pairs = [
        (
            "lzw BBCB --first-code 0 --alphabet ABC --format json",
            "lzw-decode --alphabet ABC",
            "text",
        ),
        ("lzw BBCB --bits 2 --format json", "lzw-decode", "text"),
        ("lzw BBCB --ascii --format json", "lzw-decode", "text"),
        (
            "prefix BBCB --codes B=1,C=01 --format json",
            "prefix-decode",
            "readings",
        ),
        ("huffman BBCB --format json", "prefix-decode", "readings"),
        ("lz77 BBCB --lang hu", "lz77-decode", "text"),
        ("lz78 BBCB --lang sk --glyphs ascii", "lz78-decode", "text"),
    ];
    for (encoder, decoder, key) in pairs {
        let result = result_of(chalkstep(decoder).write_stdin(output_of(&mut chalkstep(encoder))));
        assert_eq!(
            result[key].get(0).unwrap_or(&result[key]),
            "BBCB",
            "{encoder}"
        );
    }
}

#[test]
fn a_surprising_reading_of_the_input_is_named() {
    let note = |line| String::from_utf8(chalkstep(line).output().unwrap().stderr).unwrap();
    assert!(note("horspool ABC").contains("TEXT was not given"));
    assert!(note("bst 10 9 100 --search x").contains("compare as words"));
    assert_eq!(note("bst a b --search x"), "");
}

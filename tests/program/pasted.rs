//! Input in the forms that people have it in, and the notes that say how it was read.

use std::fs;

use serde_json::{Value, json};

use crate::input::piped;
use crate::{assert_refused, chalkstep, check, output_of};

fn notes(line: &str, input: &str) -> String {
    let output = chalkstep(line).write_stdin(input).output().unwrap();
    assert!(output.status.success(), "{line}");
    String::from_utf8(output.stderr).unwrap()
}

/// A guess gives one result and a note that names `--literal`, which gives another and no note.
#[track_caller]
fn assert_guessed(line: &str, file: &str, key: &str, guessed: Value, literal: Value) {
    let literally = format!("{line} --literal");
    assert_eq!(piped(line, file)[key], guessed);
    assert!(notes(line, file).contains("--literal"));
    assert_eq!(piped(&literally, file)[key], literal);
    assert_eq!(notes(&literally, file), "");
}

#[test]
fn fasta_is_read_as_its_sequence() {
    let file = ">GATC phage\r\nTTGA\r\nTCGATC\r\n";
    assert_guessed(
        "kmp GATC -f -",
        file,
        "shifts",
        json!([2, 6]),
        json!([1, 19]),
    );
    assert_eq!(
        piped("kmp GATC -f - --bytes", file)["shifts"],
        json!([1, 21])
    );
    assert_eq!(
        piped("kmp GATC -f -", ">a\nTTGA\n>b\nTCGATC")["shifts"],
        json!([7])
    );
    assert_eq!(notes("kmp a -f -", "> a quoted line\nand the reply"), "");
}

#[test]
fn numbers_stay_numbers_under_a_header_and_among_punctuation() {
    assert_guessed(
        "bst",
        "key\n10\n9\n",
        "inorder",
        json!(["9", "10"]),
        json!(["10", "9", "key"]),
    );
    check(
        "bst '10，9、100。'",
        json!({ "inorder": ["9", "10", "100"] }),
    );
    assert!(notes("bst 10 9 and 100", "").contains("‘and’"));
}

#[test]
fn word_lists_come_in_several_forms() {
    assert_guessed(
        "trie",
        "2\ncat/SM\ndog/S\n",
        "words",
        json!(["cat", "dog"]),
        json!(["2", "cat/SM", "dog/S"]),
    );
    assert_guessed(
        "trie",
        "to tea ten",
        "words",
        json!(["tea", "ten", "to"]),
        json!(["to tea ten"]),
    );
    let table = piped("trie --search hund", "\"hund\"\t\"dog\"\nkatt\tcat\n");
    assert_eq!(table["answers"][0]["value"], "dog");
}

#[test]
fn a_routing_table_is_stored_as_bits() {
    let table = "0.0.0.0/0=out\n10.0.0.0/8=a\n10.16.0.0/12=b\n";
    let answers = piped(
        "trie --longest-prefix 10.31.2.3 --longest-prefix 10.32.0.1 --longest-prefix 11.0.0.1",
        table,
    )["answers"]
        .take();
    assert_eq!(
        answers,
        json!([{ "word": "10.16.0.0/12", "value": "b" }, { "word": "10.0.0.0/8", "value": "a" }, { "word": "0.0.0.0/0", "value": "out" }])
    );
}

#[test]
fn a_table_of_weights_is_read_however_it_was_saved() {
    for table in [
        "A,45\nB,13\nC,1200\n",
        "\u{feff}symbol,count\r\n\"A\",\"45\"\r\nB,13\r\nC,\"1,200\"\r\n,\r\n",
        "sep=;\nJel;Darab;Arány\nA;45;3,6%\nB;13;1,0%\nC;1 200;95,4%\nÖsszesen;1 258;100%\n",
        "1\tA\t45\n2\tB\t13\n3\tC\t1200\n",
        "A,B,C\n45,13,1200\n",
    ] {
        assert_eq!(
            piped("huffman --weights-file -", table)["frequencies"],
            json!({ "A": 45, "B": 13, "C": 1200 }),
            "{table}"
        );
    }
    assert!(notes("huffman", "A,45\nB,13\nC,12\n").contains("--weights-file"));
    assert_refused(
        chalkstep("huffman --weights-file -").write_stdin("A,1\nB,x\nC,2\nD,3"),
        "line 2",
    );
}

#[test]
fn a_deck_reads_weights_only_from_its_own_folder() {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("week")).unwrap();
    fs::write(folder.path().join("secret.csv"), "A,1\nB,2\n").unwrap();
    fs::write(folder.path().join("week/own.csv"), "A,1\nB,2\n").unwrap();
    let play = |file: &str| {
        let deck = folder.path().join("week/deck.toml");
        fs::write(
            &deck,
            format!("format = 1\n[[lesson]]\nrun = 'huffman --weights-file {file}'"),
        )
        .unwrap();
        let mut command = chalkstep("play");
        command.arg(deck);
        command
    };
    play("own.csv").assert().success();
    assert_refused(&mut play("../secret.csv"), "folder");
}

#[test]
fn weights_keep_their_meaning() {
    for (weights, frequencies) in [
        ("1/5 2/3", json!({ "1": 5, "2": 3 })),
        ("5,2,1", json!({ "A": 5, "B": 2, "C": 1 })),
        ("0,5; 0,25", json!({ "A": 0.5, "B": 0.25 })),
        ("A=45,000", json!({ "A": 45 })),
        (
            "{'a': 5, ' ': 2, ',': 1}",
            json!({ "a": 5, " ": 2, ",": 1 }),
        ),
    ] {
        check(
            &format!("huffman --weights {}", shlex::try_quote(weights).unwrap()),
            json!({ "frequencies": frequencies }),
        );
    }
    assert!(notes("huffman --weights A=45,000", "").contains("45000"));
    // In floating point a tenth and two tenths are more than three tenths, and the tie would go.
    let codes =
        |weights: &str| piped(&format!("huffman --weights '{weights}'"), "")["codes"].take();
    assert_eq!(codes("1/10 2/10 3/10 4/10"), codes("1 2 3 4"));
    assert_eq!(codes("1/3 1/3 1/6 1/6"), codes("2 2 1 1"));
}

#[test]
fn an_encoders_json_keeps_its_settings_as_powershell_saves_it() {
    let json = format!(
        "\u{feff}{}",
        output_of(&mut chalkstep("lzw ABABCB --first-code 2 --format json"))
    );
    let utf16: Vec<u8> = json.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for saved in [json.into_bytes(), utf16] {
        assert_eq!(piped("lzw-decode", saved)["text"], "ABABCB");
    }
}

#[test]
fn only_keys_are_read_as_negative_numbers() {
    let folder = tempfile::tempdir().unwrap();
    chalkstep("bst -3 1 -o -5.txt")
        .current_dir(&folder)
        .assert()
        .success();
    assert!(folder.path().join("-5.txt").exists());
    check("bst -1a b", json!({ "inorder": ["-1a", "b"] }));
}

#[test]
fn pictures_come_as_jpeg_gif_bmp_and_nested_lists() {
    let image = image::RgbImage::from_fn(16, 16, |x, y| {
        image::Rgb([if x < 8 && y < 8 { 0 } else { 255 }; 3])
    });
    for format in [
        image::ImageFormat::Jpeg,
        image::ImageFormat::Gif,
        image::ImageFormat::Bmp,
    ] {
        let mut saved = std::io::Cursor::new(Vec::new());
        image.write_to(&mut saved, format).unwrap();
        let saved = saved.into_inner();
        assert_eq!(
            piped("quadtree", saved.clone())["tree"],
            "GBWWW",
            "{format:?}"
        );
        assert_refused(
            chalkstep("quadtree").write_stdin(&saved[..saved.len() / 2]),
            "damaged",
        );
    }
    check("quadtree '[[1, 0], [0, 0]]'", json!({ "tree": "GBWWW" }));
    check(
        "octree '[[[1,0],[0,0]],[[0,0],[0,1]]]'",
        json!({ "tree": "GBWWWWWWB" }),
    );
}

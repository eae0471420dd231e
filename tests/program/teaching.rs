//! Exports, worksheets, decks and languages.

use std::fs;
use std::path::Path;

use assert_cmd::Command;
use serde_json::Value;

use crate::{assert_refused, chalkstep, output_of};

fn within(folder: impl AsRef<Path>, line: &str) -> Command {
    let mut command = chalkstep(line);
    command.current_dir(folder);
    command
}

#[test]
fn the_extension_picks_the_format() {
    let folder = tempfile::tempdir().unwrap();
    for (name, start) in [
        ("a.md", "# Huffman"),
        ("a.tex", "\\documentclass[a4"),
        ("a.beamer.tex", "\\documentclass[aspect"),
        ("a.HTML", "<!DOCTYPE"),
        ("a.svg", "<svg"),
        ("a.json", "{\"command"),
    ] {
        assert_eq!(
            output_of(&mut within(&folder, &format!("huffman AB -o {name}"))),
            ""
        );
        assert!(
            fs::read_to_string(folder.path().join(name))
                .unwrap()
                .starts_with(start),
            "{name}"
        );
    }
    assert_refused(&mut within(&folder, "huffman AB -o a.doc"), "--format");
    assert_refused(
        &mut within(&folder, "huffman AB -o none/a.md"),
        "cannot write",
    );
    assert_refused(
        &mut within(&folder, "huffman --file a.json -o ./a.json"),
        "is the input",
    );
    assert_refused(
        within(&folder, "huffman -o a.md").write_stdin("ab".repeat(5000)),
        "limit of 10,000 steps",
    );
    assert!(
        fs::read_to_string(folder.path().join("a.md"))
            .unwrap()
            .contains("| A |")
    );
}

#[test]
fn a_users_text_stays_text() {
    let printed = |format: &str| {
        output_of(
            chalkstep("lzw-decode 1 2 3 4 5 6 7 8 9 10 11 --alphabet '\\input{<b>|' --format")
                .arg(format),
        )
    };
    assert!(
        printed("latex").contains(r"\textbackslash{}input\{\textless{}b\textgreater{}\textbar{}")
    );
    assert!(printed("markdown").contains(r"\\input{&lt;b&gt;\|"));
    assert!(!printed("html").contains("<b>") && !printed("svg").contains("<b>"));
    assert!(output_of(&mut chalkstep("bst '```' a --format markdown")).contains("````text"));
}

#[test]
fn worksheets_differ_repeat_by_seed_and_keep_existing_files() {
    let folder = tempfile::tempdir().unwrap();
    let line = "worksheet kmp 'lzw --first-code 0' --count 3 --seed 7 --format markdown --output";
    let read = |name: &str| fs::read_to_string(folder.path().join(name)).unwrap();
    within(&folder, &format!("{line} a")).assert().success();
    within(&folder, &format!("{line} b")).assert().success();
    assert_eq!(read("a/sheet-03.md"), read("b/sheet-03.md"));
    assert!(
        read("a/sheet-01.md").contains("| code | 0 | 1 |")
            && !read("a/sheet-01.md").contains("S = ")
            && read("a/solution-01.md").contains("S = ")
    );
    let answers: Value = read("a/answers.json").parse().unwrap();
    let pattern = |sheet: usize| &answers["sheets"][sheet]["exercises"][0]["input"];
    assert_ne!(pattern(0), pattern(1));
    assert!(read("a/sheet-02.md").contains(pattern(1)["pattern"].as_str().unwrap()));

    fs::write(folder.path().join("a/solution-02.md"), "mine").unwrap();
    assert_refused(&mut within(&folder, &format!("{line} a")), "--force");
    assert_eq!(read("a/solution-02.md"), "mine");
}

#[test]
fn a_deck_prints_its_lessons_and_stays_in_its_folder() {
    let outside = tempfile::tempdir().unwrap();
    let folder = outside.path().join("deck");
    fs::create_dir(&folder).unwrap();
    fs::write(outside.path().join("secret"), "secret").unwrap();
    fs::write(folder.join("text"), "ABAB").unwrap();
    let play = |lesson: &str| {
        fs::write(
            folder.join("week.toml"),
            format!(
                "\u{feff}format = 1\r\ntitle = 'Week'\r\n[[lesson]]\r\ntitle = 'First'\r\n{lesson}"
            ),
        )
        .unwrap();
        within(&outside, "play deck/week.toml")
    };
    let printed = output_of(&mut play(
        "run = 'kmp AB --file text'\nnote = 'Mind $(this)'\nphase = 'search'",
    ));
    assert!(
        ["1. First", "Mind $(this)", "S = {0, 2}"]
            .iter()
            .all(|part| printed.contains(part)),
        "{printed}"
    );

    assert_refused(
        &mut play("run = 'huffman --file ../secret'"),
        "line 5, lesson 1 (‘First’): ‘../secret’ is not a file in the deck's folder",
    );
    assert_refused(
        &mut play(&format!(
            "run = 'huffman --file {}'",
            outside.path().join("secret").display()
        )),
        "deck's folder",
    );
    #[cfg(unix)]
    std::os::unix::fs::symlink("../secret", folder.join("link")).unwrap();
    assert_refused(&mut play("run = 'huffman --file link'"), "deck's folder");
    assert_refused(&mut play("run = 'huffman --file -'"), "standard input");
    assert_refused(
        &mut play("run = 'huffman -o out.txt'"),
        "--output cannot be used",
    );
    assert_refused(&mut play("run = 'worksheet kmp'"), "no command");
    assert_refused(&mut play("run = 'kmp'\nphase = 'sort'"), "line 6");
    assert_refused(&mut play("run = 'kmp'\nnotes = 'x'"), "line 6");
    fs::write(folder.join("new.toml"), "format = 2\nslides = []").unwrap();
    assert_refused(&mut within(&folder, "play new.toml"), "has format 2");
}

#[test]
fn the_language_comes_from_the_option_or_the_locale() {
    assert!(
        output_of(&mut chalkstep("huffman AB --lang hu"))
            .to_lowercase()
            .contains("kódtáblázat")
    );
    assert!(output_of(chalkstep("bst 1").env("LC_ALL", "sv_SE.UTF-8")).contains("sökträd"));
    assert!(
        output_of(&mut chalkstep("lzw AB --lang sk"))
            .to_lowercase()
            .contains("slovník")
    );
    let error = chalkstep("kmp '' --lang sk").output().unwrap().stderr;
    assert!(String::from_utf8(error).unwrap().contains("vzorka"));
}

#[test]
fn completions_and_the_manual_know_every_command() {
    assert!(output_of(&mut chalkstep("completions bash")).contains("--first-code"));
    assert!(output_of(&mut chalkstep("man")).contains("first\\-code"));
    assert!(output_of(&mut chalkstep("worksheet --help")).contains("chalkstep worksheet kmp"));
}

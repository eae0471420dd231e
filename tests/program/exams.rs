//! From an exam's file to marks.

use std::fs;

use assert_cmd::Command;
use tempfile::TempDir;

use crate::{assert_refused, chalkstep, output_of};

const EXAM: &str = r#"format = 1
title = 'Test <b> \input{x} & 100%'
date = 2026-05-14
[[exercise]]
run = "kmp ABABBABA ABABABBABABBABABA"
points = { next = 4, shifts = 2 }
[[exercise]]
run = "huffman --file text.txt"
points = { codes = 2.5, bits = 1 }
text = "Show every merge."
[[exercise]]
run = "avl"
points = { height = 1 }
"#;
const HEADER: &str = "sheet,name,1.next,1.shifts,2.codes,2.bits,3.height";
const CODES: &str = "A=0 B=110 D=1110 K=1111 R=10";
const BITS: &str = "01101001111011100110100";

struct Room(TempDir);

impl Room {
    fn new() -> Self {
        let room = Self(tempfile::tempdir().unwrap());
        room.write("test.toml", EXAM);
        room.write("text.txt", "ABRAKADABRA\n");
        room
    }

    fn with_sheets() -> Self {
        let room = Self::new();
        room.run("worksheet --exam test.toml --count 3 --seed 7 -o exam")
            .assert()
            .success();
        // Marking needs nothing but answers.json.
        fs::remove_file(room.0.path().join("text.txt")).unwrap();
        room
    }

    fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(name), contents).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn run(&self, line: &str) -> Command {
        let mut command = chalkstep(line);
        command.current_dir(&self.0);
        command
    }

    fn mark(&self, responses: impl AsRef<[u8]>, options: &str) -> Command {
        self.write("in.csv", responses);
        self.run(&format!("mark exam/answers.json in.csv {options}"))
    }

    /// The marks of one row, after its sheet and name.
    fn marks(&self, cells: &str, options: &str) -> String {
        let table = output_of(&mut self.mark(format!("{HEADER}\n1,N,{cells}\n"), options));
        table
            .lines()
            .nth(1)
            .unwrap()
            .strip_prefix("1,N,")
            .unwrap()
            .to_owned()
    }
}

#[test]
fn an_exam_is_written_with_all_that_a_class_needs() {
    let room = Room::with_sheets();
    assert_eq!(
        room.read("exam/responses.csv"),
        format!("{HEADER}\n1,,,,,,\n2,,,,,,\n3,,,,,,\n")
    );
    let sheet = room.read("exam/sheet-02.tex");
    for part in [
        r"Test \textless{}b\textgreater{} \textbackslash{}input\{x\} \& 100\%",
        "(6 points)",
        "Show every merge.",
        "10.5 points",
    ] {
        assert!(sheet.contains(part), "{part}");
    }
    assert!(!sheet.contains(BITS) && !sheet.contains("Comparisons"));
    assert!(room.read("exam/solution-02.tex").contains("has tipped"));
    assert_eq!(
        room.read("exam/all-sheets.tex")
            .matches("\\newleaf{Sheet")
            .count(),
        3
    );
    assert_eq!(
        room.read("exam/all-solutions.tex")
            .matches("\\newleaf{Solution")
            .count(),
        3
    );
    assert_eq!(room.read("exam/key.tex").matches(BITS).count(), 1);
}

#[test]
fn a_mistake_in_an_exam_names_its_exercise_and_line_and_writes_nothing() {
    let room = Room::new();
    for (old, new, cause) in [
        (
            "shifts = 2",
            "shift = 2",
            "line 6, exercise 1: there is no part ‘shift’ to ask for; choose from next, shifts, comparisons",
        ),
        ("bits = 1", "bits = -1", "line 9, exercise 2: the points"),
        ("bits = 1", "bits = nan", "line 9, exercise 2: the points"),
        (
            "height = 1",
            "",
            "line 13, exercise 3: no part has any points",
        ),
        ("text = ", "txet = ", "line 10, exercise 2: unknown field"),
        ("text.txt", "../text.txt", "line 8, exercise 2"),
        (
            "\"avl\"",
            "\"avl -o out.txt\"",
            "line 12, exercise 3: --output",
        ),
        ("\"avl\"", "\"lzw --bits 1\"", "line 12, exercise 3"),
        (
            "date = 2026-05-14",
            "lang = 'de'",
            "line 3: there is no such language",
        ),
        ("format = 1", "format = 2", "format 2"),
    ] {
        room.write("test.toml", EXAM.replace(old, new));
        assert_refused(&mut room.run("worksheet --exam test.toml -o exam"), cause);
        assert!(!room.0.path().join("exam").exists());
    }
    room.write("test.toml", EXAM);
    fs::create_dir_all(room.0.path().join("exam/key.tex")).unwrap();
    assert_refused(
        &mut room.run("worksheet --exam test.toml -o exam --force"),
        "key.tex",
    );
    assert_eq!(fs::read_dir(room.0.path().join("exam")).unwrap().count(), 1);
}

#[test]
fn responses_that_are_filled_in_stay_with_their_answers() {
    let room = Room::new();
    let again = |seed: u32| {
        room.run(&format!(
            "worksheet kmp 'huffman AB' --count 2 --seed {seed} -o exam --force"
        ))
    };
    again(1).assert().success();
    again(2).assert().success();
    let filled = room
        .read("exam/responses.csv")
        .replace("\n2,,", "\n2,Ann,")
        .replace(',', ";");
    room.write("exam/responses.csv", &filled);
    let answers = room.read("exam/answers.json");
    assert_refused(&mut again(3), "never replaced");
    again(2).assert().success();
    assert_eq!(
        [
            room.read("exam/responses.csv"),
            room.read("exam/answers.json")
        ],
        [filled, answers]
    );
}

#[test]
fn marks_follow_the_statement_unless_asked_otherwise() {
    let room = Room::with_sheets();
    let right = format!("0 0 1 2 0 1 2 3,\"2,7\",{CODES},'{BITS},");
    assert_eq!(room.marks(&right, ""), "4,2,2.5,1,0,9.5,");
    let slips = "0 0 1 2 0 1 2 0,2 8,A=0 B=110 D=1110 K=1111 R=11,1,99";
    assert_eq!(room.marks(slips, ""), "0,0,0,0,0,0,");
    assert_eq!(room.marks(slips, "--partial"), "3.5,1,2,0,0,6.5,");
    let other_book = "-1 -1 0 1 -1 0 1 2,,A=1 B=001 D=0001 K=0000 R=01,10010110000100011001011,";
    assert!(
        room.marks(other_book, "")
            .starts_with("0,0,0,0,0,0,\"1.next: follows a convention")
    );
    assert!(
        room.marks(other_book, "--any-convention")
            .starts_with("4,0,2.5,1,0,7.5,")
    );
}

#[test]
fn what_a_spreadsheet_has_damaged_is_left_to_the_teacher() {
    let room = Room::with_sheets();
    let marks = room.marks(&format!("120123,07-Feb,{CODES},1.1E+21,many"), "");
    assert!(marks.starts_with(",,2.5,,,2.5,"), "{marks}");
    assert_eq!(marks.matches("not marked").count(), 4);
}

#[test]
fn responses_are_read_however_they_were_saved() {
    let room = Room::with_sheets();
    let clean = output_of(&mut room.mark(
        format!("{HEADER}\n3,Győző,00120123,\"2,7\",,,\n1,=1+1,,2,,,\n"),
        "",
    ));
    assert!(
        clean.contains("\n3,Győző,4,2,0,0,0,6,\n1,'=1+1,0,"),
        "{clean}"
    );
    let saved = "Second test;;;\r\n\r\nID;3.height;1.S;Name; Sheet;1.next;2.codes;2.bits;Seat\r\nx;;2,7;Győző;03;00120123;;;\r\n;;;;;;;;\r\ny;;2;=1+1;1,0\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{}", saved.replace(';', "\t"))
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for bytes in [
        saved.as_bytes(),
        &utf16,
        &encoding_rs::WINDOWS_1250.encode(saved).0,
    ] {
        assert_eq!(output_of(&mut room.mark(bytes, "")), clean);
    }
    for (rows, cause) in [
        ("1,A,,,,,\n\n4,B,0,,,,", "row 4: there is no sheet ‘4’"),
        (",A,0,,,,", "row 2: there is no sheet"),
        ("1,A,0,2,7,x,y,z", "row 2: it has more cells"),
        ("1,A,\"0,,,,\n2,B,,,,,", "row 2: a quote is not closed"),
    ] {
        assert_refused(&mut room.mark(format!("{HEADER}\n{rows}\n"), ""), cause);
    }
    assert_refused(&mut room.mark("sheet,name,1.entries\n", ""), "another exam");
}

#[test]
fn marks_and_feedback_replace_nothing_unasked() {
    let room = Room::with_sheets();
    let responses = format!("{HEADER}\n2,../Ann,0 0 1 2 0 1 2 0,,,,\n2,Bob,,,,,\n3,,,,,,\n");
    let options = "-o marks.csv --feedback out";
    let summary = room
        .mark(&responses, options)
        .assert()
        .success()
        .stdout("")
        .get_output()
        .stderr
        .clone();
    assert!(
        String::from_utf8(summary)
            .unwrap()
            .contains("right: 0 of 2")
    );
    let feedback = room.read("out/feedback-02.txt");
    assert!(
        feedback.contains("../Ann") && feedback.contains("0 0 1 2 0 1 2 3"),
        "{feedback}"
    );
    assert!(room.read("out/feedback-02-2.txt").contains("Bob"));
    room.mark(&responses, options).assert().success();
    room.write("marks.csv", "corrected by hand");
    assert_refused(&mut room.mark(&responses, options), "--force");
    assert_refused(
        &mut room.mark(&responses, "-o in.csv --force"),
        "is the input",
    );
}

/// As the first release wrote it: without points, and without the order of the trie's operations.
#[test]
fn the_answers_of_the_first_release_are_marked() {
    let room = Room::new();
    fs::create_dir(room.0.path().join("exam")).unwrap();
    room.write(
        "exam/answers.json",
        r#"{"seed": 7, "sheets": [{"sheet": 1, "exercises": [
        {"command": "lzw-decode", "input": {"codes": ["2 0 1 2 6 5 4 3 3 0 0"], "first_code": 0, "bits": 12, "alphabet": "ABC", "origin": 1, "seed": 343689},
         "steps": 25, "result": {"text": "CABCCCBCABCACAAA", "entries": ["CA", "AB", "BC", "CC", "CCB", "BCA", "ABC", "CAC", "CAA", "AA"]}},
        {"command": "trie", "input": {"words": ["BABA", "BBAA", "BAA", "ABA", "BBBA", "BA"], "search": ["BB", "BA"], "delete": ["BABA"], "origin": 1, "seed": 799563},
         "steps": 53, "result": {"words": ["ABA", "BA", "BAA", "BBAA", "BBBA"], "nodes": 12, "answers": [{"found": false, "value": null}, {"found": true, "value": null}]}}]}]}"#,
    );
    let table = output_of(&mut room.mark(
        "sheet,name,1.text,2.answers,2.nodes\n1,Ann,CABCCCBCABCACAAA,no yes,11\n",
        "",
    ));
    assert_eq!(
        table,
        "sheet,name,1.text,2.answers,2.nodes,total,remarks\n1,Ann,1,1,0,2,\n"
    );
}

#[test]
fn a_deck_is_one_document() {
    let room = Room::new();
    room.write("week.toml", "format = 1\ntitle = 'Week <b>'\n[[lesson]]\ntitle = 'Hello'\nnote = 'Only $text'\n[[lesson]]\nrun = 'kmp'\n[[lesson]]\nrun = 'huffman --exercise'");
    for name in ["a.tex", "a.beamer.tex", "a.md", "a.html", "a.txt"] {
        room.run(&format!("play week.toml -o {name}"))
            .assert()
            .success();
        let document = room.read(name);
        for part in ["1. Hello", "text", "{2,", "Fill in the code words"] {
            assert!(
                document.contains(part) || document.contains(&part.replace("{2,", "{2{,}")),
                "{name}: {part}"
            );
        }
        assert!(
            !document.contains(BITS) && (name == "a.txt" || !document.contains("<b>")),
            "{name}"
        );
    }
    assert_refused(&mut room.run("play week.toml -o a.svg"), "--format");
    assert_refused(
        &mut room.run("play week.toml --format text -o week.toml"),
        "is the input",
    );
    room.write("week.toml", "format = 1\n[[lesson]]\ntitle = 'Empty'");
    assert_refused(
        &mut room.run("play week.toml"),
        "line 2, lesson 1 (‘Empty’): it needs a run line",
    );
}

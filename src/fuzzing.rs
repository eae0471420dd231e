//! Feeds arbitrary bytes to each parser, and shows whatever comes of it. The fuzzer and a property
//! test share this.

use std::sync::Arc;

use anyhow::Result;

use crate::board::{Scroll, Size};
use crate::deck::{Deck, TomlFile};
use crate::exam::plan::Plan;
use crate::exam::record::Record;
use crate::exam::responses::Responses;
use crate::input::Source;
use crate::practice::check::check_all;
use crate::practice::log;
use crate::request::{InputPolicy, Request};
use crate::trace::Progress;

/// Each parser, with a command line that reaches it. `@` stands for the data; without one, it is
/// the file.
pub const PARSERS: &[(&str, &[&str])] = &[
    ("text", &["kmp", "ab", "--file=-", "--ignore-case"]),
    ("weights", &["huffman", "--weights=@"]),
    ("code-words", &["prefix-decode", "0110", "--codes=@"]),
    (
        "bits",
        &["prefix-decode", "--file=-", "--codes=a=0,b=01,c=11"],
    ),
    (
        "numbers",
        &["lzw-decode", "--file=-", "--alphabet=abc", "--bits=4"],
    ),
    ("pairs", &["lz78-decode", "--file=-"]),
    ("keys", &["avl", "--file=-", "--delete=@"]),
    (
        "words",
        &[
            "trie",
            "a",
            "--insert=@",
            "--spell=@",
            "--complete=a",
            "--delete=@",
        ],
    ),
    ("picture", &["quadtree", "--file=-"]),
    ("volume", &["octree", "10", "01", "--query=@"]),
    ("coins", &["coins", "12", "--coins=@", "--method=memo"]),
    ("triples", &["lz77-decode", "--file=-"]),
    ("deck", &["play", "@"]),
    ("exam", &["worksheet", "--exam", "@"]),
    ("exam-answers", &["mark", "@", "responses.csv"]),
    ("responses", &["mark", "answers.json", "@"]),
    ("code-answers", &["huffman", "abca", "--check=codes=@"]),
    ("list-answers", &["borders", "aba", "--check=borders=@"]),
    (
        "named-answers",
        &["compare-codes", "ab", "--check=total_bits=@"],
    ),
    (
        "tree-answers",
        &[
            "avl",
            "1",
            "2",
            "3",
            "--search=2",
            "--check=tree=@",
            "--check=answers=@",
        ],
    ),
    (
        "letter-answers",
        &["quadtree", "10", "01", "--check=tree=@"],
    ),
    (
        "coin-answers",
        &[
            "coins",
            "6",
            "--coins=1,3",
            "--check=paid=@",
            "--check=choice=@",
        ],
    ),
    (
        "tuple-answers",
        &["lz77", "aabab", "--check=triples=@", "--check=total_bits=9"],
    ),
    ("replies", &["lz77", "aabab"]),
    ("tree-replies", &["avl", "1", "3", "2", "--search=2"]),
    ("log", &["practice"]),
    ("weight-table", &["huffman", "--weights-file=-"]),
    ("weights-as-text", &["huffman", "--file=-"]),
    (
        "word-list",
        &["trie", "--file=-", "--longest-prefix=10.0.0.1"],
    ),
    (
        "table-entries",
        &["avl", "--file=-", "--with-values", "--insert=@"],
    ),
    (
        "hex-codes",
        &[
            "lzw-decode",
            "--file=-",
            "--seven-bit",
            "--hex",
            "--stop-code",
            "--grow",
        ],
    ),
    ("layers", &["octree", "--file=-"]),
    ("bytes", &["deflate", "--file=-"]),
    ("compressed", &["inflate", "--file=-"]),
    ("hex-bytes", &["inflate", "@"]),
];

const MOST_STEPS: usize = 20_000;
const STEPS_SHOWN: usize = 5;
const ROOM: Size = Size {
    width: 40,
    height: 9,
};

/// Returns whether the data was taken. It must never panic or hang.
pub fn feed(parser: &[&str], data: &[u8]) -> bool {
    let text = String::from_utf8_lossy(data);
    if parser == ["practice"] {
        return log::parse(data, "data").notices.is_empty();
    }
    if parser == ["play", "@"] {
        return Deck::parse(toml_file(&text)).is_ok();
    }
    if parser == ["worksheet", "--exam", "@"] {
        return Plan::of_exam(toml_file(&text)).is_ok();
    }
    if parser == ["mark", "@", "responses.csv"] {
        let record = Record::parse(&text, "data");
        return record.is_ok_and(|record| {
            record
                .sheets
                .iter()
                .flat_map(|sheet| &sheet.exercises)
                .all(|exercise| exercise.request().is_ok())
        });
    }
    if parser == ["mark", "answers.json", "@"] {
        return Responses::parse(&text, "data".to_owned()).is_ok();
    }
    let words: Vec<String> = parser.iter().map(|word| word.replace('@', &text)).collect();
    show(&words, data).is_ok()
}

fn show(words: &[String], data: &[u8]) -> Result<()> {
    let file = Source {
        name: "data".to_owned(),
        path: None,
        bytes: Arc::new(data.to_vec()),
    };
    let request = Request::parse(words)?.with_input(&InputPolicy::Form(Some(file)))?;
    let run = request.open_even_if_failing(MOST_STEPS, &Progress::default())?;
    let steps = (0..run.steps()).step_by(run.steps().div_ceil(STEPS_SHOWN));
    for step in steps.chain([run.steps()]) {
        run.caption(step);
        if let Some(question) = run.question(step) {
            question.judge(&String::from_utf8_lossy(data));
        }
        for pane in run.board(step) {
            pane.view.viewport(ROOM, &mut Scroll::default());
        }
    }
    run.refuse_failure()?;
    run.parts().into_printed_lines();
    let verdicts = check_all(&request, &run)?;
    anyhow::ensure!(verdicts.iter().all(|verdict| !verdict.unreadable));
    Ok(())
}

fn toml_file(text: &str) -> TomlFile {
    TomlFile {
        name: "data".to_owned(),
        folder: "no such folder".into(),
        text: text.to_owned(),
    }
}

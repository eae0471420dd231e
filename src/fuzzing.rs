//! Feeds arbitrary bytes to each parser, and shows whatever comes of it. The fuzzer and a property test share this.

use std::sync::Arc;

use crate::board::{Scroll, Size};
use crate::cli::{Reach, Request};
use crate::deck::Deck;
use crate::input::Source;
use crate::lessons::Run;
use crate::practice::check::Checker;
use crate::trace::Progress;

/// Each parser, with a command line that reaches it. `@` stands for the data; without one, it is the file.
pub const PARSERS: &[(&str, &[&str])] = &[
    ("text", &["kmp", "ab", "--file=-", "--ignore-case"]),
    ("weights", &["huffman", "--weights=@"]),
    ("code-words", &["prefix-decode", "0110", "--codes=@"]),
    ("bits", &["prefix-decode", "--file=-", "--codes=a=0,b=01,c=11"]),
    ("numbers", &["lzw-decode", "--file=-", "--alphabet=abc", "--bits=4"]),
    ("pairs", &["lz78-decode", "--file=-"]),
    ("keys", &["avl", "--file=-", "--delete=@"]),
    ("words", &["trie", "a", "--insert=@", "--spell=@", "--complete=a", "--delete=@"]),
    ("picture", &["quadtree", "--file=-"]),
    ("volume", &["octree", "10", "01", "--query=@"]),
    ("coins", &["coins", "12", "--coins=@", "--method=memo"]),
    ("triples", &["lz77-decode", "--file=-"]),
    ("deck", &["play", "@"]),
    ("code-answers", &["huffman", "abca", "--check=codes=@"]),
    ("list-answers", &["borders", "aba", "--check=borders=@"]),
    ("named-answers", &["compare-codes", "ab", "--check=total_bits=@"]),
    ("replies", &["lz77", "aabab"]),
];

const MOST_STEPS: usize = 20_000;

/// Returns whether the data was taken. It must never panic or hang.
pub fn feed(parser: &[&str], data: &[u8]) -> bool {
    let words: Vec<String> = parser.iter().map(|word| word.replace('@', &String::from_utf8_lossy(data))).collect();
    if let [command, text] = &words[..]
        && command == "play"
    {
        return Deck::parse("data".to_owned(), "no such folder".into(), text.clone()).is_ok();
    }
    let file = Source { name: "data".to_owned(), path: None, bytes: Arc::new(data.to_vec()) };
    let request = Request::parse(&words).and_then(|request| request.with_input(&Reach::Form(Some(file))));
    let Ok(request) = request else { return false };
    let Ok(run) = request.open(MOST_STEPS, &Progress::default()) else { return false };
    for step in (0..run.steps()).step_by(run.steps().div_ceil(5)).chain([run.steps()]) {
        run.lesson.caption(step);
        run.lesson.question(step).map(|question| question.judge(&String::from_utf8_lossy(data)));
        for pane in run.lesson.board(step) {
            pane.view.cut(Size { width: 40, height: 9 }, &mut Scroll::default());
        }
    }
    run.lesson.outcome();
    reads_checks(&request, &run).is_ok()
}

fn reads_checks(request: &Request, run: &Run) -> anyhow::Result<()> {
    for typed in request.practice()?.check {
        Checker { request, run, result: &request.solve()?.0.result, is_strict: false }.check(&typed)?;
    }
    Ok(())
}

//! The built program, from the outside.

use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Duration;

use chalkstep::algorithms::coding::deflate;
use chalkstep::trace::Counter;
use tempfile::NamedTempFile;

use crate::terminal::Terminal;
use crate::{race, report, timed, verdict};

const PROGRAM: &str = env!("CARGO_BIN_EXE_chalkstep");

fn file(contents: impl AsRef<[u8]>) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, contents).unwrap();
    file
}

/// The variable `LESSONS` may name the only lessons to measure.
fn is_wanted(lesson: &str) -> bool {
    std::env::var("LESSONS").map_or(true, |wanted| wanted.split(' ').any(|name| name == lesson))
}

fn path(file: &NamedTempFile) -> &str {
    file.path().to_str().unwrap()
}

pub fn frames(_: &str) {
    let this = std::env::current_exe().unwrap();
    let ours = || Terminal::open(PROGRAM, &["kmp"]);
    let minimal = || Terminal::open(this.to_str().unwrap(), &["minimal"]);
    report(
        "Start to first frame / minimal program",
        race(61, || ours().time_to_open, || minimal().time_to_open),
        "ms",
        Some(1.25),
    );
    let mut ours = ours();
    let mut minimal = minimal();
    let mut turn = 0;
    let step = || {
        turn += 1;
        ours.press(if turn / 45 % 2 == 0 { "l" } else { "h" })
    };
    report(
        "Key to frame / minimal program",
        race(901, step, || minimal.press("l")),
        "ms",
        Some(2.0),
    );
    std::thread::sleep(Duration::from_millis(100));
    let before = ours.processor_time();
    std::thread::sleep(Duration::from_secs(2));
    let idle = (ours.processor_time() - before) as f64;
    println!(
        "| Processor time in 2 idle seconds | {idle} ns | | | {} |",
        verdict(idle, 0.0)
    );
}

/// Jumps to steps all over the run, and times either the jump or the key after it.
fn wander(terminal: &mut Terminal, after: &'static str) -> impl FnMut() -> Duration {
    let mut turn = 0_usize;
    move || {
        turn += 1;
        terminal.press(&format!(
            "{}G{after}",
            ((turn as f64 * 0.618_034).fract() * terminal.steps as f64) as usize
        ))
    }
}

fn json(arguments: &[&str]) -> serde_json::Value {
    let output = Command::new(PROGRAM)
        .args(arguments)
        .args(["--format", "json"])
        .output()
        .unwrap();
    serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["result"].take()
}

/// A text lesson's arguments, and its input: the text, or for a decoder the text's encoding.
type Case = (Vec<String>, NamedTempFile);

fn case(arguments: &[&str], input: NamedTempFile) -> Case {
    (
        arguments.iter().map(|&word| word.to_owned()).collect(),
        input,
    )
}

fn result(encoder: &[&str], book: &str) -> serde_json::Value {
    json(&[encoder, &["--file", path(&file(book))]].concat())
}

fn text_cases(book: &str) -> Vec<Case> {
    let mut cases = Vec::new();
    for matcher in [
        "brute-force",
        "quicksearch",
        "kmp",
        "horspool",
        "boyer-moore",
        "rabin-karp",
        "automaton",
        "compare-search",
    ] {
        cases.push(case(&[matcher, "the "], file(book)));
    }
    for code in [
        "fixed",
        "huffman",
        "lzw",
        "lz78",
        "lz77",
        "deflate",
        "compare-codes",
    ] {
        cases.push(case(&[code], file(book)));
    }
    let codes = format!("--codes={}", result(&["huffman"], book)["codes"]);
    cases.push(case(&["prefix", &codes], file(book)));
    cases
}

fn decoder_cases(book: &str) -> Vec<Case> {
    let result = |encoder: &[&str]| result(encoder, book);
    let encoded = |result: &serde_json::Value| file(result.to_string().trim_matches('"'));
    let huffman = result(&["huffman"]);
    let codes = format!("--codes={}", huffman["codes"]);
    vec![
        case(&["prefix-decode", &codes], encoded(&huffman["bits"])),
        case(
            &["lzw-decode", "--ascii"],
            encoded(&result(&["lzw", "--ascii", "--bytes"])["codes"]),
        ),
        case(&["lz78-decode"], encoded(&result(&["lz78"])["pairs"])),
        case(&["lz77-decode"], encoded(&result(&["lz77"])["triples"])),
        case(
            &["inflate"],
            file(deflate::compress(book.as_bytes(), &mut Counter::default()).unwrap()),
        ),
    ]
}

fn words((arguments, input): &Case) -> Vec<&str> {
    arguments
        .iter()
        .map(String::as_str)
        .chain(["--file", path(input)])
        .collect()
}

fn report_keys(name: &str, large: &mut Terminal, small: &mut Terminal) {
    for (measure, after) in [("key", "l"), ("jump", "")] {
        let times = race(61, wander(large, after), wander(small, after));
        report(
            &format!("{name}: {measure} / lecture example"),
            times,
            "ms",
            Some(1.5),
        );
    }
}

pub fn books(book: &str) {
    let text = file(book);
    let gzip = || {
        timed(|| {
            Command::new("gzip")
                .args(["-6", "-c", path(&text)])
                .stdout(Stdio::null())
                .status()
        })
    };
    for case in text_cases(book).into_iter().chain(decoder_cases(book)) {
        let words = words(&case);
        if !is_wanted(words[0]) {
            continue;
        }
        let name = format!("`{}`", words[0]);
        let open = || Terminal::open(PROGRAM, &words);
        report(
            &format!("{name}: opening / gzip -6"),
            race(7, || open().time_to_open, gzip),
            "ms",
            Some(1.0),
        );

        let mut large = open();
        let mut small = Terminal::open(PROGRAM, &words[..1]);
        report_keys(&name, &mut large, &mut small);
        let bytes =
            (large.resident_bytes() - small.resident_bytes()) / large.steps.max(book.len()) as f64;
        println!(
            "| {name}: resident bytes a step or symbol | | | {bytes:.1} | {} |",
            verdict(bytes, 16.0)
        );
    }
}

/// Large alphabets, trees and tables.
pub fn large(book: &str) {
    let symbols: String = ('\u{4e00}'..).take(12_000).collect();
    let keys: String = (0..100_000_u64)
        .map(|key| format!("{}\n", key * key * 7919 % 1_000_003))
        .collect();
    let book_words: String = book
        .split_whitespace()
        .flat_map(|word| [word, "\n"])
        .collect();
    let start = |length: usize| book.chars().take(length).collect::<String>();
    let page = start(2_000);
    let other_page: String = page.chars().rev().collect();
    let chapter = start(100_000);
    let equal_letters = "a".repeat(100_000);
    let transformed = result(&["bwt"], &chapter);
    let last_column = transformed["last"].as_str().unwrap();
    let row = transformed["row"].to_string();
    let items = |factor: usize| {
        (1..=400)
            .map(|item| (item * factor % 97 + 1).to_string())
            .collect::<Vec<_>>()
            .join(",")
    };
    let cases: [(&[&str], &str, &str); 17] = [
        (&["huffman"], "12,000 symbols", &symbols),
        (&["fixed"], "12,000 symbols", &symbols),
        (&["lz78"], "12,000 symbols", &symbols),
        (&["bst"], "100,000 keys", &keys),
        (&["avl"], "100,000 keys", &keys),
        (&["red-black"], "100,000 keys", &keys),
        (&["splay"], "100,000 keys", &keys),
        (&["btree"], "100,000 keys", &keys),
        (&["bplus"], "100,000 keys", &keys),
        (&["heap"], "100,000 keys", &keys),
        (&["trie"], "the text's words", &book_words),
        (&["lcs", &page], "4 million cells", &other_page),
        (&["edit-distance", &page], "4 million cells", &other_page),
        (
            &["knapsack", "--weights", &items(31), "--values", &items(59)],
            "4 million cells",
            "10000",
        ),
        (&["bwt"], "100,000 letters of text", &chapter),
        (&["bwt"], "100,000 equal letters", &equal_letters),
        (
            &["bwt-decode", "--row", &row],
            "100,000 letters",
            last_column,
        ),
    ];
    for (arguments, what, input) in cases {
        let lesson = arguments[0];
        if !is_wanted(lesson) {
            continue;
        }
        let case = case(arguments, file(input));
        let mut large = Terminal::open(PROGRAM, &words(&case));
        let name = format!("`{lesson}` on {what}");
        println!(
            "| {name}: opening | {} ms | | | |",
            large.time_to_open.as_millis()
        );
        report_keys(&name, &mut large, &mut Terminal::open(PROGRAM, &[lesson]));
    }
}

/// The time to print JSON, and the most memory taken by then.
fn json_cost(case: &Case) -> (Duration, f64) {
    let mut command = Command::new(PROGRAM);
    command
        .args(words(case))
        .args(["--format", "json"])
        .stdout(Stdio::piped());
    let mut peak = 0.0;
    let time = timed(|| {
        let mut child = command.spawn().unwrap();
        let mut output = child.stdout.take().unwrap();
        // The result is complete once it starts to come, and the full pipe then holds the process.
        output.read_exact(&mut [0]).unwrap();
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        peak = status
            .lines()
            .find_map(|line| {
                line.strip_prefix("VmHWM:")?
                    .split_whitespace()
                    .next()?
                    .parse::<f64>()
                    .ok()
            })
            .unwrap_or(f64::NAN);
        std::io::copy(&mut output, &mut std::io::sink()).unwrap();
        child.wait()
    });
    (time, peak / 1024.0)
}

/// A decoder's larger input would pass the limit, so decoders get a tenth of both.
pub fn scaling(book: &str) {
    let sized = |times: usize| {
        let tenth = &book[..book.floor_char_boundary(book.len() / 10)];
        let mut all = text_cases(&book.repeat(times));
        all.extend(decoder_cases(&tenth.repeat(times)));
        all
    };
    for (small, large) in sized(1).iter().zip(&sized(10)) {
        let name = &small.0[0];
        if !is_wanted(name) {
            continue;
        }
        let times = race(3, || json_cost(large).0, || json_cost(small).0);
        report(
            &format!("`{name}`: JSON time on ten times the input"),
            times,
            "ms",
            Some(12.0),
        );
        let peaks = [large, small].map(|case| json_cost(case).1);
        report(
            &format!("`{name}`: JSON memory on ten times the input"),
            peaks,
            "MB",
            Some(12.0),
        );
    }
}

//! The built program, from the outside.

use std::io::Read;
use std::process::{Command, Stdio};
use std::time::Duration;

use tempfile::NamedTempFile;

use crate::terminal::Terminal;
use crate::{race, report, timed, verdict};

const PROGRAM: &str = env!("CARGO_BIN_EXE_chalkstep");

/// Without this, glibc keeps large blocks that were freed, and they count as resident.
const RETURNS_FREED_MEMORY: &str = "MALLOC_MMAP_THRESHOLD_=65536";

fn file(contents: impl AsRef<[u8]>) -> NamedTempFile {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, contents).unwrap();
    file
}

fn path(file: &NamedTempFile) -> &str {
    file.path().to_str().unwrap()
}

pub fn frames(_: &str) {
    let this = std::env::current_exe().unwrap();
    let (ours, minimal) =
        (|| Terminal::open(PROGRAM, &["kmp"]), || Terminal::open(this.to_str().unwrap(), &["minimal"]));
    report(
        "Start to first frame / minimal program",
        race(61, || ours().time_to_open, || minimal().time_to_open),
        "ms",
        Some(2.0),
    );
    let (mut ours, mut minimal, mut turn) = (ours(), minimal(), 0);
    let step = || {
        turn += 1;
        ours.press(if turn / 45 % 2 == 0 { "l" } else { "h" })
    };
    report("Key to frame / minimal program", race(901, step, || minimal.press("l")), "ms", Some(2.0));
    std::thread::sleep(Duration::from_millis(100));
    let before = ours.processor_time();
    std::thread::sleep(Duration::from_secs(2));
    let idle = (ours.processor_time() - before) as f64;
    println!("| Processor time in 2 idle seconds | {idle} ns | | | {} |", verdict(idle, 0.0));
}

/// Jumps to steps all over the run, and times either the jump or the key after it.
fn wander(terminal: &mut Terminal, after: &'static str) -> impl FnMut() -> Duration {
    let mut turn = 0_usize;
    move || {
        turn += 1;
        terminal.press(&format!("{}G{after}", ((turn as f64 * 0.618_034).fract() * terminal.steps as f64) as usize))
    }
}

fn json(arguments: &[&str]) -> serde_json::Value {
    let output = Command::new(PROGRAM).args(arguments).args(["--format", "json"]).output().unwrap();
    serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["result"].take()
}

pub fn books(book: &str) {
    let text = file(book);
    let encoded = |encoder: &[&str], key: &str| {
        file(json(&[encoder, &["--file", path(&text)]].concat())[key].to_string().trim_matches('"'))
    };
    let huffman = json(&["huffman", "--file", path(&text)]);
    let codes = format!("--codes={}", huffman["codes"]);
    let (bits, lzw, lz78) =
        (encoded(&["huffman"], "bits"), encoded(&["lzw", "--ascii", "--bytes"], "codes"), encoded(&["lz78"], "pairs"));
    let lz77 = encoded(&["lz77"], "triples");
    // Each lesson's arguments, its input, and whether its opening has a target.
    let lessons: &[(&[&str], &NamedTempFile, bool)] = &[
        (&["brute-force", "the "], &text, true),
        (&["quicksearch", "the "], &text, true),
        (&["kmp", "the "], &text, true),
        (&["fixed"], &text, true),
        (&["prefix", &codes], &text, true),
        (&["huffman"], &text, true),
        (&["lzw"], &text, true),
        (&["lz78"], &text, true),
        (&["prefix-decode", &codes], &bits, false),
        (&["lzw-decode", "--ascii"], &lzw, false),
        (&["lz78-decode"], &lz78, false),
        (&["horspool", "the "], &text, false),
        (&["boyer-moore", "the "], &text, false),
        (&["rabin-karp", "the "], &text, false),
        (&["lz77"], &text, false),
        (&["lz77-decode"], &lz77, false),
        (&["compare-search", "the "], &text, false),
        (&["compare-codes"], &text, false),
    ];
    for &(arguments, input, has_target) in lessons {
        let (name, open) = (arguments[0], || Terminal::open(PROGRAM, &[arguments, &["--file", path(input)]].concat()));
        let gzip = || timed(|| Command::new("gzip").args(["-6", "-c", path(&text)]).stdout(Stdio::null()).status());
        report(
            &format!("`{name}`: opening 1 MB / gzip -6"),
            race(7, || open().time_to_open, gzip),
            "ms",
            has_target.then_some(2.0),
        );
        let (mut large, mut small) = (open(), Terminal::open(PROGRAM, &[name]));
        for (measure, after) in [("key", "l"), ("jump", "")] {
            let times = race(101, wander(&mut large, after), wander(&mut small, after));
            report(&format!("`{name}`: {measure} in 1 MB / lecture example"), times, "ms", Some(2.0));
        }
        // The input is kept as its bytes, and the text as symbols of four bytes each.
        let kept = input.as_file().metadata().unwrap().len() as f64 + 4.0 * book.len() as f64;
        let [held, resident] = [&[RETURNS_FREED_MEMORY][..], &[]].map(|settings| {
            let open = |arguments: &[&str]| Terminal::open("env", &[settings, &[PROGRAM], arguments].concat());
            let (large, small) = (open(&[arguments, &["--file", path(input)]].concat()), open(&[name]));
            (large.resident_bytes() - small.resident_bytes() - kept) / large.steps as f64
        });
        println!("| `{name}`: bytes a step | {held:.1} held | {resident:.1} resident | | {} |", verdict(held, 16.0));
    }
}

/// The time to print JSON, and the most memory taken by then.
fn json_cost(arguments: &[&str], input: &NamedTempFile) -> (Duration, f64) {
    let mut command = Command::new(PROGRAM);
    command.args(arguments).args(["--format", "json", "--file", path(input)]).stdout(Stdio::piped());
    let mut peak = 0.0;
    let time = timed(|| {
        let mut child = command.spawn().unwrap();
        let mut output = child.stdout.take().unwrap();
        // The result is complete once it starts to come, and the full pipe then holds the process.
        output.read_exact(&mut [0]).unwrap();
        let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
        peak = status
            .lines()
            .find_map(|line| line.strip_prefix("VmHWM:")?.split_whitespace().next()?.parse::<f64>().ok())
            .unwrap_or(f64::NAN);
        std::io::copy(&mut output, &mut std::io::sink()).unwrap();
        child.wait()
    });
    (time, peak / 1024.0)
}

pub fn scaling(book: &str) {
    let (small, large) = (file(book), file(book.repeat(10)));
    for arguments in [&["kmp", "e"][..], &["huffman"], &["lzw"], &["lz78"], &["lz77"]] {
        let times = race(3, || json_cost(arguments, &large).0, || json_cost(arguments, &small).0);
        report(&format!("`{}`: JSON time, 10 MB / 1 MB", arguments[0]), times, "ms", Some(12.0));
        let peaks = [&large, &small].map(|input| json_cost(arguments, input).1);
        report(&format!("`{}`: JSON memory, 10 MB / 1 MB", arguments[0]), peaks, "MB", Some(12.0));
    }
}

//! Measures each pair in one run, and prints the ratios that are in `docs/performance.md`.
//!
//! `BOOK=path cargo bench` uses the first megabyte of a text of your own; an argument picks the
//! groups to run.

#![allow(clippy::print_stdout, reason = "the table is what this is for")]

mod book;
mod loops;
#[cfg(target_os = "linux")]
mod minimal;
#[cfg(target_os = "linux")]
mod program;
#[cfg(target_os = "linux")]
mod terminal;

use std::time::{Duration, Instant};

/// Measures something on the book, and prints its rows.
type Group = fn(&str);

fn main() {
    let wanted: Vec<String> = std::env::args()
        .skip(1)
        .filter(|argument| !argument.starts_with('-'))
        .collect();
    #[cfg(target_os = "linux")]
    if wanted == ["minimal"] {
        return minimal::run();
    }
    let book = book::text();
    println!("| Measure | Ours | Against | Ratio | Target |\n|---|--:|--:|--:|---|");
    let groups: &[(&str, Group)] = &[
        ("loops", loops::measure),
        #[cfg(target_os = "linux")]
        ("frames", program::frames),
        #[cfg(target_os = "linux")]
        ("books", program::books),
        #[cfg(target_os = "linux")]
        ("large", program::large),
        #[cfg(target_os = "linux")]
        ("scaling", program::scaling),
    ];
    for (name, measure) in groups {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            measure(&book);
        }
    }
}

fn timed<T>(work: impl FnOnce() -> T) -> Duration {
    let start = Instant::now();
    std::hint::black_box(work());
    start.elapsed()
}

/// The median time of each, in milliseconds. They take turns, so that a busy moment hits both
/// alike.
fn race(
    rounds: usize,
    mut ours: impl FnMut() -> Duration,
    mut theirs: impl FnMut() -> Duration,
) -> [f64; 2] {
    let times: (Vec<_>, Vec<_>) = (0..rounds).map(|_| (ours(), theirs())).unzip();
    [times.0, times.1].map(|mut times| {
        times.sort_unstable();
        times[rounds / 2].as_secs_f64() * 1e3
    })
}

fn verdict(value: f64, target: f64) -> String {
    format!(
        "≤ {target}{}",
        if value > target { ", **missed**" } else { "" }
    )
}

fn report(measure: &str, [ours, theirs]: [f64; 2], unit: &str, target: Option<f64>) {
    let target = target
        .map(|target| verdict(ours / theirs, target))
        .unwrap_or_default();
    println!(
        "| {measure} | {ours:.2} {unit} | {theirs:.2} {unit} | {:.2} | {target} |",
        ours / theirs
    );
}

//! The algorithms with their sinks, against loops that explain nothing.

use std::io::{Read, Write};

use chalkstep::algorithms::Symbol;
use chalkstep::algorithms::coding::deflate;
use chalkstep::algorithms::coding::lzw::Dictionary;
use chalkstep::algorithms::matching::{
    boyer_moore, brute_force, horspool, kmp, quicksearch, rabin_karp,
};
use chalkstep::trace::{Counter, Sink};

use crate::{race, report, timed};

const PATTERN: &[u8] = b"the ";
const ROUNDS: usize = 41;

fn bare_kmp(pattern: &[Symbol], next: &[isize], text: &[Symbol]) -> Vec<usize> {
    let mut shifts = Vec::new();
    let mut i = 0;
    let mut j = 0;
    while i < text.len() {
        if text[i] == pattern[j] {
            i += 1;
            j += 1;
            if j == pattern.len() {
                shifts.push(i - j);
                j = next[j - 1] as usize;
            }
        } else if j == 0 {
            i += 1;
        } else {
            j = next[j - 1] as usize;
        }
    }
    shifts
}

fn kmp_with(table: &kmp::Table, text: &[Symbol], mut sink: impl Sink<kmp::Event>) -> impl Sized {
    (kmp::search(table, text, &mut sink), sink)
}

fn measure_deflate(book: &[u8]) {
    let counter = || Counter::with_limit(250_000_000);
    let by_flate2 = || {
        let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::new(6));
        encoder.write_all(book).unwrap();
        encoder.finish().unwrap()
    };
    let times = race(
        ROUNDS,
        || timed(|| deflate::compress(book, &mut counter())),
        || timed(by_flate2),
    );
    report("`deflate`, counting sink / flate2", times, "ms", Some(1.5));

    let file = by_flate2();
    let ours = || deflate::decompress(&file, usize::MAX, &mut counter()).unwrap();
    let theirs = || flate2::bufread::GzDecoder::new(&file[..]).read_to_end(&mut Vec::new());
    assert_eq!(ours(), book);
    report(
        "`inflate`, counting sink / flate2",
        race(ROUNDS, || timed(ours), || timed(theirs)),
        "ms",
        Some(3.0),
    );
}

pub fn measure(book: &str) {
    let symbols = |bytes: &[u8]| -> Vec<Symbol> { bytes.iter().map(|&byte| byte.into()).collect() };
    let pattern = std::hint::black_box(symbols(PATTERN));
    let text = symbols(book.as_bytes());
    let counter = || Counter::with_limit(250_000_000);
    let mut counted = counter();
    let table = kmp::Table::build(&pattern, &mut counter()).unwrap();
    assert_eq!(
        kmp::search(&table, &text, &mut counted).unwrap().shifts(),
        bare_kmp(&pattern, table.next(), &text)
    );

    let bare = || timed(|| bare_kmp(&pattern, table.next(), &text));
    report(
        "KMP, counting sink / bare loop",
        race(
            ROUNDS,
            || timed(|| kmp_with(&table, &text, counter())),
            bare,
        ),
        "ms",
        Some(1.2),
    );
    let recording = || timed(|| kmp_with(&table, &text, Vec::with_capacity(counted.steps())));
    report(
        "KMP, recording sink / bare loop",
        race(ROUNDS, recording, bare),
        "ms",
        Some(4.0),
    );

    let lzw = || {
        timed(|| {
            Dictionary::new(256, 0, 12)
                .unwrap()
                .encode(&text, &mut counter())
        })
    };
    let weezl =
        || timed(|| weezl::encode::Encoder::new(weezl::BitOrder::Msb, 8).encode(book.as_bytes()));
    report(
        "LZW at 12 bits, counting sink / weezl",
        race(ROUNDS, lzw, weezl),
        "ms",
        Some(1.0),
    );

    measure_deflate(book.as_bytes());

    let memmem = || timed(|| memchr::memmem::find_iter(book.as_bytes(), PATTERN).count());
    let hashing = std::hint::black_box(rabin_karp::Hashing::new(256, 13.try_into().unwrap()));
    let matchers: &[(&str, &dyn Fn())] = &[
        ("brute-force", &|| {
            drop(std::hint::black_box(brute_force::search(
                &pattern,
                &text,
                &mut counter(),
            )))
        }),
        ("quicksearch", &|| {
            drop(std::hint::black_box(quicksearch::search(
                &pattern,
                &text,
                &mut counter(),
            )))
        }),
        ("kmp", &|| {
            drop(std::hint::black_box(kmp::search(
                &table,
                &text,
                &mut counter(),
            )))
        }),
        ("horspool", &|| {
            drop(std::hint::black_box(horspool::search(
                &pattern,
                &text,
                &mut counter(),
            )))
        }),
        ("boyer-moore", &|| {
            drop(std::hint::black_box(boyer_moore::search(
                &pattern,
                &text,
                &mut counter(),
            )))
        }),
        ("rabin-karp", &|| {
            drop(std::hint::black_box(rabin_karp::search(
                &pattern,
                &text,
                hashing,
                &mut counter(),
            )))
        }),
    ];
    for (name, search) in matchers {
        report(
            &format!("`{name}`, counting sink / memmem"),
            race(ROUNDS, || timed(search), memmem),
            "ms",
            None,
        );
    }
}

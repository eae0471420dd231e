//! Fuzzes the parser that the variable `PARSER` names. `docs/architecture.md` says how to run it.

#![no_main]

use std::sync::LazyLock;

use chalkstep::fuzzing::{PARSERS, feed};

static PARSER: LazyLock<&[&str]> = LazyLock::new(|| {
    let wanted = std::env::var("PARSER").unwrap_or_default();
    PARSERS
        .iter()
        .find(|(name, _)| *name == wanted)
        .expect("PARSER names one of fuzzing::PARSERS")
        .1
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    feed(&PARSER, data);
});

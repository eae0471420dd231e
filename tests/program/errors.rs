//! Bad input gets status 2 and an error that names the cause.

use crate::{assert_refused, chalkstep};

#[test]
fn bad_input_is_named() {
    for case in include_str!("errors.txt").lines() {
        let (line, cause) = case.split_once(" => ").unwrap();
        assert_refused(&mut chalkstep(line), cause);
    }
}

#[test]
fn escape_sequences_in_arguments_are_shown_and_not_sent() {
    assert_refused(&mut chalkstep("huffman --file '\u{1b}[2J'"), "␛[2J");
    assert_refused(&mut chalkstep("huffman --ties '\u{1b}[2J'"), "␛[2J");
    assert_refused(&mut chalkstep("'\u{1b}[2J'"), "␛[2J");
}

#[test]
fn limits_name_themselves() {
    assert_refused(
        chalkstep("kmp").arg("a".repeat(10_001)),
        "the limit is 10,000",
    );
    assert_refused(
        chalkstep("huffman").write_stdin(vec![b'a'; (16 << 20) + 1]),
        "16 MiB",
    );
    #[cfg(unix)]
    assert_refused(&mut chalkstep("huffman --file /dev/zero"), "16 MiB");
}

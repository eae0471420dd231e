//! The lessons beyond the lectures, and the comparisons.

use serde_json::json;

use crate::{assert_refused, chalkstep, check, output_of, result_of};

const GENE: &str = "GCAGAGAG GCATCGCAGAGAGTATACAGTACG";

#[test]
fn matchers() {
    check(
        &format!("horspool {GENE}"),
        json!({ "shift": { "A": 1, "C": 6, "G": 2, "T": 8 }, "comparisons": 21 }),
    );
    check(
        &format!("boyer-moore {GENE}"),
        json!({ "good_suffix": [7, 7, 7, 2, 7, 4, 7, 1], "comparisons": 17 }),
    );
    check(
        &format!("kmp {GENE} --strong"),
        json!({ "next": [0, 0, -1, 1, -1, 1, -1, 1], "comparisons": 26 }),
    );
}

#[test]
fn rabin_karp_reads_digits_as_decimal_and_letters_by_their_place() {
    check(
        "rabin-karp 31415 2359023141526739921",
        json!({ "shifts": [6], "spurious": [12] }),
    );
    check(
        "rabin-karp 26 3141592653589793 --modulus 11",
        json!({ "shifts": [6], "spurious": [3, 4, 5] }),
    );
    check(
        "rabin-karp BA ABACB --modulus 2",
        json!({ "shifts": [1], "spurious": [0, 3] }),
    );
}

#[test]
fn lz77_decodes_what_it_prints() {
    let triples = json!([
        [0, 0, "a"],
        [1, 1, "c"],
        [3, 4, "b"],
        [3, 3, "a"],
        [1, 2, "c"]
    ]);
    check(
        "lz77 aacaacabcabaaac --window 7 --lookahead 6",
        json!({ "triples": triples }),
    );
    for format in ["text", "json"] {
        let printed = output_of(&mut chalkstep(&format!(
            "lz77 '(a, b) (a, b), \"é\" 11' --format {format}"
        )));
        assert_eq!(
            result_of(chalkstep("lz77-decode").write_stdin(printed))["text"],
            "(a, b) (a, b), \"é\" 11"
        );
    }
}

#[test]
fn lz77_sees_any_distance_in_a_short_text_but_not_in_a_long_one() {
    let line = "lz77 --window 4000000000 --lookahead 4000000000";
    check(
        &format!("{line} aaab"),
        json!({ "triples": [[0, 0, "a"], [1, 2, "b"]] }),
    );
    assert_refused(
        chalkstep(line).write_stdin("a".repeat(1 << 17)),
        "--lookahead can be at most 65,536",
    );
}

#[test]
fn the_race_counts_what_each_lesson_counts() {
    let counts = json!({ "brute-force": 30, "kmp": 27, "quicksearch": 15, "horspool": 21, "boyer-moore": 17 });
    check(
        &format!("compare-search {GENE}"),
        json!({ "shifts": [5], "comparisons": counts }),
    );
}

#[test]
fn the_codes_compared_take_the_bits_that_their_lessons_say() {
    let bits = json!({ "fixed": 33, "huffman": 23, "lzw": 36, "lz78": 35, "lz77": 48 });
    let tables = json!({ "fixed": 40, "huffman": 49, "lzw": 0, "lz78": 0, "lz77": 0 });
    check(
        "compare-codes ABRAKADABRA",
        json!({ "total_bits": bits, "table_bits": tables }),
    );
    for (text, command) in ["banana", "a", "abababababab"]
        .into_iter()
        .flat_map(|text| [(text, "lz78"), (text, "lz77")])
    {
        let bits =
            &result_of(&mut chalkstep(&format!("compare-codes {text}")))["total_bits"][command];
        assert!(
            output_of(&mut chalkstep(&format!("{command} {text}")))
                .contains(&format!("Size: {bits} "))
        );
    }
}

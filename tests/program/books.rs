//! Other books' worked examples, typed as those books print them.

use serde_json::json;

use crate::{assert_refused, chalkstep, check, output_of, result_of};

fn assert_average(weights: &str, expected: f64) {
    let result = result_of(chalkstep("huffman --weights").arg(weights));
    let average = result["average_bits"].as_f64().unwrap();
    assert!((average - expected).abs() < 1e-9, "{weights}: {average}");
}

#[test]
fn goodrich_and_tamassia() {
    check(
        "kmp abacab abacaabaccabacabaabb --first --origin 0",
        json!({ "next": [0, 0, 1, 0, 1, 2], "shifts": [10], "comparisons": 19 }),
    );
    check(
        "boyer-moore abacab abacaabadcabacabaabb --rule last-occurrence --first",
        json!({ "last": { "a": 4, "b": 5, "c": 3, "d": -1 }, "comparisons": 13 }),
    );
}

#[test]
fn sedgewick_and_wayne() {
    check(
        "boyer-moore NEEDLE FINDINAHAYSTACKNEEDLEINA --rule last-occurrence --first",
        json!({ "shifts": [15] }),
    );
    check(
        "rabin-karp '2 6 5 3 5' '3 1 4 1 5 9 2 6 5 3 5 8 9 7 9 3' --ignore-spaces --radix 10 --modulus 997 --first",
        json!({ "pattern_hash": 613, "hashes": [508, 201, 715, 971, 442, 929, 613] }),
    );
    check(
        "lzw ABRACADABRABRABRA --seven-bit --stop-code --hex --bits 8",
        json!({ "codes": [65, 66, 82, 65, 67, 65, 68, 129, 131, 130, 136, 65, 128], "total_bits": 104 }),
    );
    check(
        "lzw-decode 41 42 81 83 80 --seven-bit --stop-code --hex",
        json!({ "text": "ABABABA" }),
    );
}

#[test]
fn levitin() {
    check(
        "horspool BARBER JIM_SAW_ME_IN_A_BARBERSHOP --first",
        json!({ "shifts": [16], "comparisons": 12 }),
    );
    check(
        "boyer-moore BAOBAB BESS_KNEW_ABOUT_BAOBABS --first",
        json!({ "shifts": [16], "comparisons": 12 }),
    );
    check(
        "avl 5, 6, 8, 3, 2, 4, 7.",
        json!({ "tree": "5(3(2,4),7(6,8))" }),
    );
}

#[test]
fn yan_weimin() {
    check(
        "kmp abaabc abaabaabcabaabc --first",
        json!({ "shifts": [3], "comparisons": 10 }),
    );
    check(
        "bst （45，24，53，45，12，24，90） --duplicates ignore",
        json!({ "tree": "45(24(12,-),53(-,90))" }),
    );
}

#[test]
fn georgia_tech_waterloo_and_umea() {
    check(
        "boyer-moore sell 'She sells seashells by the seashore.' --rule last-occurrence",
        json!({ "shifts": [4], "comparisons": 20 }),
    );
    check(
        "lzw 'YO! YOU! YOUR YOYO!' --seven-bit",
        json!({ "codes": [89, 79, 33, 32, 128, 85, 130, 132, 82, 131, 79, 128, 33] }),
    );
    check(
        "bst 8=åtta 3=tre --with-values --search 3",
        json!({ "answers": [{ "found": true, "path": ["8", "3"], "value": "tre" }] }),
    );
}

#[test]
fn wikipedia() {
    check(
        "lzw 'TOBEORNOTTOBEORTOBEORNOT#' --alphabet '#ABCDEFGHIJKLMNOPQRSTUVWXYZ' --first-code 0 --grow",
        json!({ "total_bits": 96 }),
    );
}

#[test]
fn weights_as_each_book_writes_them() {
    // Cormen, Leiserson, Rivest and Stein; Rosen; Cover and Thomas; MacKay; Sayood.
    assert_average("f:5 e:9 c:12 b:13 d:16 a:45", 2.24);
    assert_average(
        "A: 0.08, B: 0.10, C: 0.12, D: 0.15, E: 0.20, F: 0.35.",
        2.45,
    );
    assert_average("0.25, 0.25, 0.2, 0.15, 0.15", 2.3);
    assert_average("{1/2, 1/4, 1/8, 1/8}", 1.75);
    assert_average(
        "P(a1) = 0.2, P(a2) = 0.4, P(a3) = 0.2, P(a4) = 0.1, P(a5) = 0.1",
        2.2,
    );
    // Kleinberg and Tardos; Abelson and Sussman.
    assert_average("fa = .32, fb = .25, fc = .20, fd = .18, fe = .05.", 2.23);
    assert_average("((A 4) (B 2) (C 1) (D 1))", 1.75);
}

#[test]
fn pairs_and_triples_as_each_book_writes_them() {
    // Sayood, twice; Cover and Thomas; MacKay.
    check(
        "lz77-decode '⟨0, 0, C(r)⟩ ⟨0, 0, C(a)⟩ ⟨2, 4, C(d)⟩'",
        json!({ "text": "rararad" }),
    );
    check(
        "lz78-decode '⟨0, C(w)⟩ ⟨0, C(a)⟩ ⟨0, C(b)⟩ ⟨3, C(a)⟩'",
        json!({ "text": "wabba" }),
    );
    check(
        "lz78-decode '(0,A),(0,B),(2,A),(2,B),(1,B),(4,A),(5,A),(3,A)'",
        json!({ "text": "ABBABBABBBAABABAA" }),
    );
    check(
        "lz78-decode '(,1) (0,0) (01,1) (10,1) (100,0) (010,0) (001,0)'",
        json!({ "text": "1011010100010" }),
    );
}

#[test]
fn a_search_that_stops_early_agrees_with_the_whole_one_so_far() {
    for matcher in [
        "brute-force",
        "kmp",
        "kmp --strong",
        "quicksearch",
        "horspool",
        "boyer-moore",
        "boyer-moore --rule last-occurrence",
        "rabin-karp",
    ] {
        let first = result_of(&mut chalkstep(&format!(
            "{matcher} abab cabaababab --first"
        )));
        let cut = result_of(&mut chalkstep(&format!("{matcher} abab cabaabab")));
        assert_eq!(first, cut, "{matcher}");
        assert_eq!(first["shifts"], json!([4]));
        check(
            &format!("{matcher} abab cabaababab"),
            json!({ "shifts": [4, 6] }),
        );
    }
}

#[test]
fn the_checker_names_a_search_that_stops_early_but_does_not_accept_it() {
    let output = chalkstep("kmp abaabc abaabaabcabaabc --check comparisons=10")
        .output()
        .unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stdout).contains("--first"));
}

#[test]
fn every_lzw_convention_decodes_what_it_printed() {
    let text = "TOBEORNOTTOBEORTOBEORNOT";
    for options in [
        "--seven-bit --hex",
        "--ascii --stop-code --grow",
        "--alphabet TOBERN --stop-code --hex --bits 4",
    ] {
        let printed = output_of(&mut chalkstep(&format!("lzw {text} {options}")));
        assert_eq!(
            result_of(chalkstep(&format!("lzw-decode {options}")).write_stdin(printed))["text"],
            text
        );
        let json = output_of(&mut chalkstep(&format!(
            "lzw {text} {options} --format json"
        )));
        assert_eq!(
            result_of(chalkstep("lzw-decode").write_stdin(json))["text"],
            text
        );
    }
    assert_refused(
        &mut chalkstep("lzw-decode 1 3 2 --alphabet AB --stop-code"),
        "more codes follow",
    );
}

#[test]
fn growing_codes_stop_growing_when_the_dictionary_is_full() {
    // The largest codes are 1, 2, 3, 4, 5, 6, 7 and 7 again.
    check(
        &format!("lzw {} --grow --bits 3", "a".repeat(35)),
        json!({ "codes": [1, 2, 3, 4, 5, 6, 7, 7], "total_bits": 20 }),
    );
}

#[test]
fn hexadecimal_answers_are_read_in_hexadecimal() {
    let line = "lzw ABABABA --seven-bit --stop-code --hex --check";
    chalkstep(line)
        .arg("codes=41 0x42 81 83 80")
        .assert()
        .success();
    chalkstep(line)
        .arg("codes=65 66 129 131 128")
        .assert()
        .code(1);
}

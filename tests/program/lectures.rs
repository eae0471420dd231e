//! The lectures' values, as literals.

use serde_json::json;

use crate::{chalkstep, check, output_of, result_of};

#[test]
fn kmp() {
    assert_eq!(result_of(&mut chalkstep("kmp ABABBABA")), json!({ "next": [0, 0, 1, 2, 0, 1, 2, 3] }));
    check("kmp ABABBABA ABABABBABABBABABA", json!({ "shifts": [2, 7], "comparisons": 19 }));
    check(
        "kmp BABABBAB ABABABABBABABABBAB --origin 0",
        json!({ "next": [0, 0, 1, 2, 3, 1, 2, 3], "shifts": [3, 10], "comparisons": 20 }),
    );
    check("kmp ABC AB", json!({ "shifts": [] }));
}

/// The last number of each row of the printed alignment grid.
fn row_costs(line: &str) -> Vec<usize> {
    let text = output_of(&mut chalkstep(line));
    let rows = text.lines().skip_while(|row| !row.contains("T[i]")).skip(2).take_while(|row| !row.contains("S = "));
    rows.map(|row| row.split_whitespace().last().unwrap().parse().unwrap()).collect()
}

#[test]
fn alignment_rows_cost_what_the_notes_say() {
    assert_eq!(row_costs("kmp ABABBABA ABABABBABABBABABA"), [5, 6, 5, 2, 1]);
    assert_eq!(row_costs("kmp BABABBAB ABABABABBABABABBAB"), [1, 6, 5, 3, 5, 0]);
}

#[test]
fn huffman() {
    check(
        "huffman ABRAKADABRA",
        json!({
            "frequencies": { "A": 5, "B": 2, "D": 1, "K": 1, "R": 2 },
            "codes": { "A": "0", "B": "110", "D": "1110", "K": "1111", "R": "10" },
            "bits": "01101001111011100110100",
            "total_bits": 23,
        }),
    );
    let umea = json!({ "codes": { "A": "0", "B": "100", "C": "110", "D": "111", "R": "101" } });
    check("huffman ABRACADABRA --ties oldest --left alphabetical", umea);
    check("huffman --weights A=5,B=2,D=1,K=1,R=2 --decode '110 0 10 1111 0'", json!({ "decoded": "BARKA" }));
    check("huffman fffff", json!({ "codes": { "f": "0" }, "entropy": 0.0 }));
    check("huffman AABC", json!({ "entropy": 1.5 }));
}

#[test]
fn decimal_weights_add_exactly() {
    let codes = json!({ "a": "100", "b": "101", "c": "11", "d": "0" });
    check("huffman --weights 'a=0,1; b=0,2; c=0,3; d=0,3'", json!({ "codes": codes, "total_bits": 1.8 }));
}

#[test]
fn bracket_notation() {
    let lines = "
 ⟨(D/1), (K/1), (B/2), (R/2), (A/5)⟩
 ⟨(B/2), [(D/1)2(K/1)], (R/2), (A/5)⟩
 ⟨(R/2), {(B/2)4[(D/1)2(K/1)]}, (A/5)⟩
 ⟨(A/5), ((R/2)6{(B/2)4[(D/1)2(K/1)]})⟩
 [(A/5)11((R/2)6{(B/2)4[(D/1)2(K/1)]})]
";
    assert!(output_of(&mut chalkstep("huffman ABRAKADABRA")).contains(lines));
}

//! The lectures' values, as literals.

use serde_json::json;

use crate::{chalkstep, check, output_of, result_of};

#[test]
fn kmp() {
    assert_eq!(
        result_of(&mut chalkstep("kmp ABABBABA")),
        json!({ "next": [0, 0, 1, 2, 0, 1, 2, 3] })
    );
    check(
        "kmp ABABBABA ABABABBABABBABABA",
        json!({ "shifts": [2, 7], "comparisons": 19 }),
    );
    check(
        "kmp BABABBAB ABABABABBABABABBAB --origin 0",
        json!({ "next": [0, 0, 1, 2, 3, 1, 2, 3], "shifts": [3, 10], "comparisons": 20 }),
    );
    check("kmp ABC AB", json!({ "shifts": [] }));
}

/// The last number of each row of the printed alignment grid.
fn row_costs(line: &str) -> Vec<usize> {
    let text = output_of(&mut chalkstep(line));
    let rows = text
        .lines()
        .skip_while(|row| !row.contains("T[i]"))
        .skip(2)
        .take_while(|row| !row.is_empty());
    rows.map(|row| row.split_whitespace().last().unwrap().parse().unwrap())
        .collect()
}

#[test]
fn alignment_rows_cost_what_the_notes_say() {
    assert_eq!(row_costs("kmp ABABBABA ABABABBABABBABABA"), [5, 6, 5, 2, 1]);
    assert_eq!(
        row_costs("kmp BABABBAB ABABABABBABABABBAB"),
        [1, 6, 5, 3, 5, 0]
    );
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
    check(
        "huffman ABRACADABRA --ties oldest --left alphabetical",
        umea,
    );
    check(
        "huffman --weights A=5,B=2,D=1,K=1,R=2 --decode '110 0 10 1111 0'",
        json!({ "decoded": "BARKA" }),
    );
    check(
        "huffman fffff",
        json!({ "codes": { "f": "0" }, "entropy": 0.0 }),
    );
    check("huffman AABC", json!({ "entropy": 1.5 }));
}

#[test]
fn decimal_weights_add_exactly() {
    let codes = json!({ "a": "100", "b": "101", "c": "11", "d": "0" });
    check(
        "huffman --weights 'a=0,1; b=0,2; c=0,3; d=0,3'",
        json!({ "codes": codes, "total_bits": 1.8 }),
    );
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

#[test]
fn window_matchers() {
    check(
        "brute-force BABA ABABBABABAB",
        json!({ "shifts": [4, 6], "comparisons": 18 }),
    );
    let shift = json!({ "A": 1, "B": 5, "C": 4, "D": 2 });
    check(
        "quicksearch CADA ADABABCADABCABADACADADA",
        json!({ "shift": shift, "shifts": [6, 17], "comparisons": 15 }),
    );
    assert_eq!(
        row_costs("quicksearch CADA ADABABCADABCABADACADADA"),
        [1, 1, 4, 3, 1, 4, 1]
    );
}

#[test]
fn borders() {
    check(
        "borders BABABBAB",
        json!({ "borders": [[0], [0], [1, 0], [2, 0], [3, 1, 0], [1, 0], [2, 0], [3, 1, 0]] }),
    );
}

#[test]
fn fixed_and_prefix_codes() {
    let codes = json!({ "A": "000", "B": "001", "D": "010", "K": "011", "R": "100" });
    check(
        "fixed ABRAKADABRA",
        json!({ "width": 3, "codes": codes, "total_bits": 33 }),
    );
    check("fixed AB --ascii", json!({ "bits": "0100000101000010" }));
    check(
        "prefix ABRACADABRA --codes A=00,B=10,C=010,D=011,R=11",
        json!({ "prefix_free": true, "total_bits": 24 }),
    );
    check(
        "prefix-decode 01011011010000101001011011010 --codes A=010,B=11,C=00,D=10,R=011",
        json!({ "readings": ["ABRACADABRA"] }),
    );
    check(
        "prefix-decode 001 --codes a=0,b=1,c=01",
        json!({ "prefix_free": false, "readings": ["aab", "ac"] }),
    );
    check(
        "prefix-decode 1 --codes a=0,b=01",
        json!({ "readings": [] }),
    );
    check(
        "prefix-decode '· −' --codes A=.-,E=.,T=-",
        json!({ "readings": ["A", "ET"] }),
    );
}

#[test]
fn a_dead_end_after_many_choices_is_found_at_once() {
    check(
        &format!("prefix-decode {}1 --codes a=0,b=00", "0".repeat(500)),
        json!({ "readings": [] }),
    );
}

#[test]
fn lzw() {
    let entries = [
        "CO", "OC", "COA", "A_", "_A", "AN", "ND", "D_", "_B", "BA", "ANA", "ANAS",
    ];
    check(
        "lzw COCOA_AND_BANANAS --alphabet _ABCDNOS --first-code 0",
        json!({ "codes": [3, 6, 8, 1, 0, 1, 5, 4, 0, 2, 13, 18, 7], "entries": entries }),
    );
    check(
        "lzw-decode '[3, 6, 8, 1, 0, 1, 5, 4, 0, 2, 13, 18, 7]' --alphabet _ABCDNOS --first-code 0",
        json!({ "text": "COCOA_AND_BANANAS", "entries": entries }),
    );
    check(
        "lzw ABABABABABAB --bits 2",
        json!({ "codes": [1, 2, 3, 3, 3, 3, 3], "entries": ["AB"], "total_bits": 14 }),
    );
    check("lzw AAA --ascii", json!({ "codes": [65, 256] }));
}

#[test]
fn lz78() {
    check(
        "lz78 banana",
        json!({ "pairs": [[0, "b"], [0, "a"], [0, "n"], [2, "n"], [2, null]] }),
    );
    assert!(
        output_of(&mut chalkstep("lz78 'how now brown cow in town.'"))
            .contains("0h 0o 0w 0␣ 0n 2w 4b 0r 6n 4c 6␣ 0i 5␣ 0t 9.")
    );
}

#[test]
fn a_decoder_takes_its_encoders_output_as_it_stands() {
    let text = "a (1, \"2\");\tb_a \\ a (1, 11);\n".repeat(5) + "a";
    let pairs = [
        ("lz78", "lz78-decode"),
        ("lzw --ascii", "lzw-decode --ascii"),
    ];
    for ((encoder, decoder), looks) in pairs.into_iter().flat_map(|pair| {
        ["--width 30", "--format json", "--glyphs ascii"].map(|looks| (pair, looks))
    }) {
        let printed =
            output_of(chalkstep(&format!("{encoder} {looks}")).write_stdin(text.as_str()));
        assert_eq!(
            result_of(chalkstep(decoder).write_stdin(printed))["text"],
            text,
            "{encoder} {looks}"
        );
    }
    let printed = output_of(&mut chalkstep("prefix ABBA --codes A=0,B=10"));
    assert_eq!(
        result_of(chalkstep("prefix-decode --codes A=0,B=10").write_stdin(printed))["readings"],
        json!(["ABBA"])
    );
}

#[test]
fn search_trees() {
    let lecture = "bst 8 3 10 1 6 14 4 7 13";
    let answers = json!([{ "found": true, "path": ["8", "3", "6", "4"] }, { "found": false, "path": ["8", "10"] }]);
    check(
        &format!("{lecture} --search 4,9"),
        json!({ "height": 3, "balanced": false, "answers": answers }),
    );
    check(
        &format!("{lecture} --delete 3"),
        json!({ "preorder": ["8", "4", "1", "6", "7", "10", "14", "13"] }),
    );
    check(
        &format!("{lecture} --delete 3 --replace predecessor"),
        json!({ "preorder": ["8", "1", "6", "4", "7", "10", "14", "13"] }),
    );
    check(
        "bst 5 3 3 8 --delete 5 --replace predecessor",
        json!({ "preorder": ["8", "3", "3"] }),
    );
    check(
        "bst 1 --delete 1",
        json!({ "inorder": [], "height": -1, "balanced": true }),
    );
    check(
        "bst 10.3 -2 9.2 -3 --insert -1,-4",
        json!({ "inorder": ["-4", "-3", "-2", "-1", "9.2", "10.3"] }),
    );
    check(
        "bst b Á a A --order descending",
        json!({ "inorder": ["b", "a", "Á", "A"] }),
    );
    check(
        "avl 1 2 3 7 6 5 4",
        json!({ "preorder": ["3", "2", "1", "6", "5", "4", "7"] }),
    );
}

#[test]
fn tries() {
    let answers = json!([{ "found": true, "value": "12" }, { "found": true, "value": "5" }, { "found": false, "value": null }]);
    check("trie", json!({ "nodes": 11, "answers": answers }));
    check(
        "trie hell hello --delete hello",
        json!({ "words": ["hell"], "nodes": 5 }),
    );
    check(
        "trie hell hello --delete hell",
        json!({ "words": ["hello"], "nodes": 6 }),
    );
    check(
        "trie 'a$' --search a",
        json!({ "answers": [{ "found": false, "value": null }] }),
    );
    check(
        "trie 'ice cream=glass, kall' --longest-prefix 'ice creams'",
        json!({ "answers": [{ "word": "ice cream", "value": "glass, kall" }] }),
    );
    let answers = json!([{ "extends_to": "hel", "words": ["hell", "help"] }, { "extends_to": null, "words": [] }, { "unknown": ["Helo"] }]);
    check(
        "trie help hell --complete h --complete x --spell 'Help, Helo!'",
        json!({ "answers": answers }),
    );
}

#[test]
fn region_trees() {
    let answers = json!([{ "black": true, "path": [1, 3] }, { "black": false, "path": [2] }]);
    check(
        "quadtree",
        json!({ "size": 4, "tree": "GBGWWWBWGWWBB", "nodes": 13, "answers": answers }),
    );
    check(
        "quadtree 111 111 111",
        json!({ "size": 4, "tree": "GBGBWBWGBBWWGBWWW" }),
    );
    check(
        "octree 10 00 / 00 01 --query 1,1,1",
        json!({ "tree": "GBWWWWWWB", "answers": [{ "black": true, "path": [7] }] }),
    );
}

#[test]
fn coin_change() {
    check(
        "coins 6 --coins 1,3,4",
        json!({ "count": 2, "paid": [3, 3] }),
    );
    check(
        "coins 6 --coins 1,3,4 --method greedy",
        json!({ "count": 3, "paid": [4, 1, 1], "left": 0 }),
    );
    check(
        "coins 6 --coins 1,3,4 --method recursive",
        json!({ "count": 2, "calls": 24 }),
    );
    check(
        "coins 6 --coins 1,3,4 --method memo",
        json!({ "count": 2, "calls": 14 }),
    );
    check("coins 3 --coins 2", json!({ "count": null, "paid": [] }));
    assert!(
        output_of(&mut chalkstep("coins 100 --coins 40,60,70 --method greedy"))
            .contains("stuck with 30 left")
    );
}

#[test]
fn depth_does_not_overflow_the_stack() {
    check(
        "coins 200000 --coins 1 --method memo",
        json!({ "count": 200_000 }),
    );
    let sorted: Vec<String> = (0..3000).map(|key| key.to_string()).collect();
    assert_eq!(
        result_of(chalkstep("bst").write_stdin(sorted.join("\n")))["height"],
        2999
    );
    assert_eq!(
        result_of(chalkstep("trie").write_stdin("a".repeat(200_000)))["nodes"],
        200_001
    );
}

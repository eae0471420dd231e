//! What the tables and the Burrows–Wheeler transform take from files and pipes.

use crate::{chalkstep, output_of};

#[test]
fn the_way_back_takes_all_that_the_transform_prints() {
    let text = "to be or not to be: that is the question. ".repeat(4);
    for options in ["", "--format json", "--lang hu", "--width 40"] {
        let printed = output_of(chalkstep(&format!("bwt {options}")).write_stdin(text.as_str()));
        let decoded = output_of(chalkstep("bwt-decode --format json").write_stdin(printed));
        assert!(
            decoded.contains(&format!("\"text\":\"{text}\"")),
            "{options}: {decoded}"
        );
    }
}

#[test]
fn a_file_of_two_lines_gives_both_strings() {
    let compared =
        output_of(chalkstep("edit-distance --format json").write_stdin("kitten\r\nsitting\r\n"));
    assert!(compared.contains("\"distance\":3"), "{compared}");
    chalkstep("lcs").write_stdin("kitten\n").assert().code(2);
}

#[test]
fn an_input_that_the_example_fills_in_is_named() {
    let output = chalkstep("knapsack --weights 1,2 --values 3,4")
        .output()
        .unwrap();
    assert!(String::from_utf8_lossy(&output.stderr).contains("CAPACITY was not given"));
}
